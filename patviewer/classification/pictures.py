"""The figures of all schemes, by file name in any case, and the IPC's list of illustrations."""

import io
import json
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path, PureWindowsPath

from patviewer.classification.entries import Illustration
from patviewer.model.errors import DamagedError
from patviewer.model.symbols import ClassSymbol
from patviewer.system.database import Database

_MIGRATIONS = (
    (
        "CREATE TABLE picture (name TEXT PRIMARY KEY, content BLOB NOT NULL)",
        "CREATE TABLE illustration (symbol TEXT, edition TEXT, label TEXT, of_definition INTEGER, files TEXT)",
        "CREATE INDEX illustration_symbol ON illustration (symbol)",
    ),
)
_PACKAGE_NOTE = ".edition"
_SHOWN_FORMATS = ("GIF", "PNG", "BMP", "TIFF", "JPEG")
_SUFFIXES = (".gif", ".png", ".bmp", ".tif", ".jpg")  # the best first
_DRAWING_SUFFIXES = (".cdx", ".skc")  # for chemists' programs


class FigureStore:
    def __init__(self, path: Path) -> None:
        self._path = path

    def add(self, files: Iterable[tuple[str, bytes]]) -> None:
        """All of them, or none."""
        with self._writing() as db:
            rows = ((_key(name), content) for name, content in files)
            db.executemany("INSERT OR REPLACE INTO picture VALUES (?, ?)", rows)

    def list_illustrations(self, edition: str, illustrations: Sequence[tuple[str, Illustration]]) -> bool:
        """In place of the former list. False if that is of a newer edition, and stays."""
        with self._writing() as db:
            if db.execute("SELECT 1 FROM illustration WHERE edition > ?", [edition]).fetchone():
                return False
            db.execute("DELETE FROM illustration")
            rows = [(symbol, edition, i.label, i.of_definition, json.dumps(i.files)) for symbol, i in illustrations]
            db.executemany("INSERT INTO illustration VALUES (?, ?, ?, ?, ?)", rows)
        return True

    def listed_edition(self) -> str | None:
        """That of the list of illustrations, if there is one."""
        return next((row[0] for row in self._rows("SELECT max(edition) FROM illustration", [])), None)

    def note_package(self, name: str, edition: str) -> None:
        """Figures carry no edition. The note lies among them, so that it is lost if they are."""
        self.add([(f"{name}{_PACKAGE_NOTE}", edition.encode())])

    def package_edition(self, name: str) -> str | None:
        note = self.content(f"{name}{_PACKAGE_NOTE}")
        return note.decode() if note else None

    def illustrations(self, symbol: ClassSymbol) -> list[Illustration]:
        query = "SELECT label, of_definition, files FROM illustration WHERE symbol = ? ORDER BY rowid"
        rows = self._rows(query, [symbol.text])
        return [Illustration(label, bool(kind), tuple(json.loads(files))) for label, kind, files in rows]

    def in_scheme(self, subclass: ClassSymbol) -> dict[str, tuple[str, ...]]:
        """For each of its groups, a file of each illustration that belongs to the scheme and not to a definition."""
        query = "SELECT symbol, files FROM illustration WHERE symbol GLOB ? AND NOT of_definition ORDER BY rowid"
        found: dict[str, tuple[str, ...]] = {}
        for symbol, files in self._rows(query, [f"{subclass}*"]):
            found[symbol] = (*found.get(symbol, ()), *json.loads(files)[:1])
        return found

    def content(self, name: str) -> bytes | None:
        return next((row[0] for row in self._rows("SELECT content FROM picture WHERE name = ?", [_key(name)])), None)

    def versions(self, names: Sequence[str]) -> list[str]:
        """Those files of one picture that are here, in any format, the best for showing first."""
        stems = dict.fromkeys(PureWindowsPath(_key(name)).stem for name in names)
        wanted = [stem + suffix for suffix in (*_SUFFIXES, *_DRAWING_SUFFIXES) for stem in stems]
        spelling = {_key(name): PureWindowsPath(name).name for name in names}
        wanted = list(dict.fromkeys((*wanted, *spelling)))
        query = "SELECT name FROM picture WHERE name IN (SELECT value FROM json_each(?))"
        present = {row[0] for row in self._rows(query, [json.dumps(wanted)])}
        return [spelling.get(name, name) for name in wanted if name in present]

    def as_png(self, names: Sequence[str]) -> bytes | None:
        """The first version that can be decoded, on white."""
        from PIL import Image

        for name in self.versions(names):
            try:
                with Image.open(io.BytesIO(self.content(name) or b""), formats=_SHOWN_FORMATS) as image:
                    sheet = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
            except (OSError, ValueError, Image.DecompressionBombError):
                continue
            sheet.convert("RGB").save(png := io.BytesIO(), "PNG", compress_level=1)
            return png.getvalue()
        return None

    def _rows(self, query: str, values: Sequence[object]) -> list[sqlite3.Row]:
        """A damaged file has no figures, which is no reason to withhold the text."""
        if self._path.exists():
            with (
                suppress(DamagedError),
                closing(Database(self._path, _MIGRATIONS)) as database,
                database.reading() as db,
            ):
                return db.execute(query, values).fetchall()
        return []

    @contextmanager
    def _writing(self) -> Iterator[sqlite3.Connection]:
        with closing(Database(self._path, _MIGRATIONS)) as database:
            if not database.is_sound():
                database.discard()
            with database.writing() as db:
                yield db


def _key(name: str) -> str:
    return PureWindowsPath(name).name.lower()
