"""From what the user named, files or numbers, to documents."""

import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import groupby
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Any

from patviewer.formats.saved_list import SavedList
from patviewer.library import saved_lists
from patviewer.library.opening import MAX_OPENED, FileScan, OpenedFile, ScannedDocument, scan_files
from patviewer.library.store import Library
from patviewer.model.bibliography import Bibliography
from patviewer.model.documents import Document, FullText
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.hits import HitList
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber, RefusedNumberError, parse_key, stored_key
from patviewer.model.outcomes import Outcome, Result, nothing_found
from patviewer.model.progress import Progress
from patviewer.services.lanes import PAGES
from patviewer.services.stores import Stores
from patviewer.sources.routing import Route
from patviewer.system.home import Home

if TYPE_CHECKING:
    from patviewer.formats.lists.tables import ListChoice, ListPreview
    from patviewer.system.files import File

Decode = Callable[[Callable[[], Any]], Any]

_QUOTED = 120
_PAGES_AT_ONCE = 12  # so that a page turn never waits long for its worker


@dataclass(frozen=True)
class OpenResult:
    hits: HitList
    bibliographies: Mapping[DocumentKey, Bibliography] = field(default_factory=dict)  # what the rows of a hit list tell
    problems: tuple[Outcome, ...] = ()
    files: tuple[Path, ...] = ()  # that the documents and hit lists came from
    in_doubt: tuple[Path, ...] = ()  # tables whose columns or encoding the user should choose

    @classmethod
    def of_list(cls, saved: SavedList) -> "OpenResult":
        problems = tuple(Outcome(saved.name, Result.SKIPPED, str(row)) for row in saved.rejected)
        return cls(saved.hits, {row.number: row.bibliography for row in saved.rows}, problems)

    @classmethod
    def joined(cls, parts: Sequence["OpenResult"]) -> "OpenResult":
        keys = tuple(dict.fromkeys(key for part in parts for key in part.hits.keys))
        return cls(
            HitList(keys, len(keys), warnings=tuple(warning for part in parts for warning in part.hits.warnings)),
            {key: bibliography for part in parts for key, bibliography in part.bibliographies.items()},
            tuple(problem for part in parts for problem in part.problems),
            tuple(dict.fromkeys(path for part in parts for path in part.files)),
            tuple(path for part in parts for path in part.in_doubt),
        )


class DocumentService:
    def __init__(self, stores: Stores) -> None:
        self._stores = stores
        self._decode = partial(stores.pool.run, PAGES)
        self.on_remark: Callable[[str], object] = lambda remark: None  # hears those of a document that `find` gives

    def open(self, names: Sequence[str]) -> OpenResult:
        return open_names(self._stores, names, self._decode)

    def open_text(self, text: str) -> OpenResult:
        return self._stores.pool.run(PAGES, partial(open_text, text))

    def open_saved_lists(self, digests: Sequence[str]) -> OpenResult:
        return self._stores.pool.run(PAGES, partial(open_saved_lists, self._stores.home, digests))

    def preview_list(self, path: Path, encoding: str) -> "ListPreview":
        return self._stores.pool.run(PAGES, partial(preview_list, path, encoding))

    def open_list(self, path: Path, choice: "ListChoice", keep: bool) -> OpenResult:
        return self._stores.pool.run(PAGES, partial(open_list, self._stores.home, path, choice, keep))

    def find(self, name: str, source: str, progress: Progress) -> tuple[Route, Document]:
        """The document that a file or a number stands for, and the route to its pages."""
        key = key_for(self._stores, name, self._decode)
        route = self._stores.sources.route(source)
        document = route.document(key, progress)
        for remark in document.remarks:
            self.on_remark(remark)
        return route, document

    def open_files(self) -> dict[DocumentKey, tuple[Path, ...]]:
        """The documents that are open and not imported, each with the paths that it came from."""
        return self._stores.sources.opened.paths()


def open_names(stores: Stores, names: Sequence[str], decode: Decode) -> OpenResult:
    """In their order. Files named in a row are read together, since they may be the pages of one document."""
    parts = []
    for are_files, group in groupby(names, _exists):
        if are_files:
            parts.append(_open_files(stores, [Path(name) for name in group], decode))
        else:
            parts += (_open_stored(stores, name) or _open_number(name) for name in group)
    return OpenResult.joined(parts)


def open_text(text: str) -> OpenResult:
    """Pasted numbers, or the rows of a table."""
    from patviewer.formats.lists.tables import read_text, why_no_hits

    opened = OpenResult.of_list(saved := read_text(text))
    if opened.hits.keys:
        return opened
    if len(text.split("\n")) == 1 and text.strip() and not any(row.reason for row in saved.rejected):
        return _open_number(text.strip()[:_QUOTED])
    return OpenResult(HitList(), problems=(Outcome("", Result.FAILED, why_no_hits(saved)),))


def preview_list(path: Path, encoding: str) -> "ListPreview":
    from patviewer.formats.lists import tables

    with _naming(path) as file:
        return tables.preview_list(file, encoding)


def open_list(home: Home, path: Path, choice: "ListChoice", keep: bool) -> OpenResult:
    """If the library has the list, or is to `keep` it, the user's choice takes the place of an earlier guess."""
    from patviewer.formats.lists.tables import read_list

    with _naming(path) as file:
        saved = replace(read_list(file, choice), is_chosen=True, in_doubt=False)
    with Stores(home) as stores:
        if keep:
            saved_lists.keep(stores.library, saved)
        if any(each.digest == saved.digest for each in saved_lists.contents(stores.library)):
            saved_lists.renew(stores.library, saved)
    return OpenResult.of_list(saved)


@contextmanager
def _naming(path: Path) -> Iterator["File"]:
    from patviewer.system.files import File, cause_of

    try:
        yield File.on_disk(path)
    except (InputError, OSError) as error:
        raise InputError(f"{path.name}: {cause_of(error)}") from error


def open_saved_lists(home: Home, digests: Sequence[str]) -> OpenResult:
    """Takes a home, since a long list is unpacked in a worker. What was not understood was told at the import."""
    with Stores(home) as stores:
        lists = [replace(saved_lists.load(stores.library, digest), rejected=()) for digest in digests]
    return OpenResult.joined(list(map(OpenResult.of_list, lists)))


def key_for(stores: Stores, name: str, decode: Decode) -> DocumentKey:
    """Of the document that a number or a file stands for; of the first, where a file holds several."""
    opened = open_names(stores, [name], decode)
    if not opened.hits.keys:
        raise InputError(describe(opened.problems[0]))
    key = opened.hits.keys[0]
    if key in opened.bibliographies and key not in stores.sources.opened.paths():
        raise InputError(tr("{file} is a hit list, not a document.", file=name))
    return key


def describe(problem: Outcome) -> str:
    return f"{PurePath(problem.file).name}: {problem.detail}" if problem.file else problem.detail


def _exists(name: str) -> bool:
    try:
        return bool(name) and Path(name).exists()
    except OSError:  # too long for a file's name
        return False


def _open_stored(stores: Stores, name: str) -> OpenResult | None:
    """An earlier release may have stored a document under a number that is now refused, or read otherwise."""
    key = stored_key(name)
    if isinstance(key, PublicationNumber) and PublicationNumber.try_parse(name) != key and name.isalnum():
        with suppress(PatviewerError, OSError):
            if (stored := stores.library.documents([key]).get(key)) and stored.key == key:
                return OpenResult(HitList.of((key,)))
    return None


def _open_number(name: str) -> OpenResult:
    try:
        return OpenResult(HitList.of((parse_key(name),)))
    except RefusedNumberError as error:
        cause = str(error)
    except InputError:
        cause = tr("“{name}” is neither a file nor a publication number.", name=name)
    return OpenResult(HitList(), problems=(Outcome("", Result.FAILED, cause),))


def _open_files(stores: Stores, paths: list[Path], decode: Decode) -> OpenResult:
    paths = [path.parent if path.name.lower() == "pag.lst" else path for path in paths]
    scan: FileScan = decode(partial(scan_files, paths))
    in_order = sorted(scan.documents, key=lambda seen: min(map(paths.index, seen.paths), default=0))
    files = [_opened_file(stores.library, seen, decode) for seen in in_order]
    keys = tuple(map(stores.sources.opened.add, files))
    problems = tuple(problem for problem in scan.problems if problem.result is Result.FAILED)
    if not (keys or scan.lists or problems):
        problems = (nothing_found(paths[0], scan.problems),)
    cut = tr("Only the first documents were opened, at most {limit}; import the files to see all.", limit=MAX_OPENED)
    hits = HitList(keys, len(keys), warnings=() if scan.complete else (cut,))
    sources = tuple(path.absolute() for path in paths) if keys or scan.lists else ()
    in_doubt = tuple(path for path in paths if path in scan.in_doubt)
    return OpenResult.joined(
        [OpenResult(hits, problems=problems, files=sources, in_doubt=in_doubt), *map(OpenResult.of_list, scan.lists)]
    )


def _opened_file(library: Library, seen: ScannedDocument, decode: Decode) -> OpenedFile:
    """A file that was imported before shows its own pages, with what has been corrected and recognised since."""
    file = OpenedFile(seen.document, seen.pages, _LazyText(seen, decode), seen.paths)
    with suppress(PatviewerError, OSError):  # a library that cannot be read is no reason to refuse the file
        stored = library.documents([seen.local_id]).get(seen.local_id)
        if stored and stored.page_count == seen.document.page_count:
            return replace(file, document=stored, text=partial(library.text, stored.file_key))
    return file


class _LazyText:
    def __init__(self, sighting: ScannedDocument, decode: Decode) -> None:
        self._sighting = sighting
        self._decode = decode
        self._text = None if sighting.text_layer else sighting.text
        self._lock = threading.Lock()

    def __call__(self) -> FullText:
        with self._lock:
            if self._text is None:
                self._text = self._read()
            return self._text

    def _read(self) -> FullText:
        from patviewer.ocr.layer_text import layer_text
        from patviewer.ocr.layers import Layer, layers_of

        files = self._sighting.pages
        layers: list[Layer] = []
        for start in range(0, len(files), _PAGES_AT_ONCE):
            layers += self._decode(partial(layers_of, files[start : start + _PAGES_AT_ONCE]))
        text: FullText = self._decode(partial(layer_text, layers, files, self._sighting.document.structure))
        return text
