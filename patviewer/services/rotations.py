"""The store of page rotations: as the user turned each page, or failing that as recognition suggests."""

from collections.abc import Iterable
from contextlib import closing

from patviewer.model.documents import Document
from patviewer.model.language import tr_noop
from patviewer.model.moves import Move
from patviewer.model.numbers import LocalId, PublicationNumber
from patviewer.model.rotations import Rotation, names_of
from patviewer.system.database import Database, UserWork
from patviewer.system.home import Home

_MIGRATIONS = [
    [
        """CREATE TABLE rotations (
            document TEXT NOT NULL, page INTEGER NOT NULL, degrees INTEGER NOT NULL, own INTEGER NOT NULL,
            PRIMARY KEY (document, page)
        ) WITHOUT ROWID"""
    ]
]


class RotationStore:
    """Holds no connection between calls, and makes no file until a page is turned."""

    def __init__(self, home: Home) -> None:
        self.database = Database(
            home.data / "rotations.sqlite", _MIGRATIONS, UserWork(tr_noop("The store of turned pages"))
        )

    def all(self) -> list[Rotation]:
        return self._select("")

    def degrees(self, document: Document, page: int) -> int:
        found = (self._select("WHERE document = ? AND page = ?", name, page) for name in names_of(document))
        return next((each.degrees for rotations in found for each in rotations), 0)

    def suggest(self, document: Document, rotations: Iterable[Rotation]) -> None:
        """Leaves out the pages that the user turned while rotations went by the document's number."""
        turned = {each.page for each in self._select("WHERE document = ? AND own", str(document.key))}
        self.save(each for each in rotations if each.page not in turned)

    def follow(self, moves: Iterable[Move]) -> None:
        """Those kept under a number go to the file that it has shown. Doing that twice changes nothing."""
        if not self.database.path.exists():
            return
        with closing(self.database), self.database.writing() as connection:
            for move in moves:
                if move.shown and isinstance(move.old, PublicationNumber):
                    names = [str(LocalId(move.shown.id)), str(move.old)]
                    connection.execute("UPDATE OR IGNORE rotations SET document = ? WHERE document = ?", names)
                    connection.execute("DELETE FROM rotations WHERE document = ?", names[1:])

    def save(self, rotations: Iterable[Rotation]) -> None:
        with closing(self.database), self.database.writing() as connection:
            connection.executemany(
                """INSERT INTO rotations VALUES (?, ?, ?, ?)
                ON CONFLICT DO UPDATE SET degrees = excluded.degrees, own = excluded.own WHERE excluded.own >= own""",
                [(each.document, each.page, each.degrees, each.own) for each in rotations],
            )

    def _select(self, condition: str, *values: str | int) -> list[Rotation]:
        if not self.database.path.exists():
            return []
        with closing(self.database), self.database.reading() as connection:
            rows = connection.execute(f"SELECT document, page, degrees, own FROM rotations {condition}", values)
            return [Rotation(document, page, degrees, bool(own)) for document, page, degrees, own in rows]
