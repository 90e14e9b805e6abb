"""One import of any mix of schemes, documents and hit lists, told apart by content."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path, PurePath

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.library import gaps
from patviewer.library.additions import Addition
from patviewer.model.language import tr
from patviewer.model.numbers import LocalId, PublicationNumber
from patviewer.model.outcomes import Outcome, Result
from patviewer.model.progress import Progress
from patviewer.model.unread import describe_unread
from patviewer.model.unsearched import Lack
from patviewer.services.lanes import JOBS
from patviewer.services.stores import Stores
from patviewer.system.files import File, Folder, size_on_disk, walk
from patviewer.system.home import Home

_KILOBYTE = 1000


class ImportService:
    def __init__(self, stores: Stores) -> None:
        self._stores = stores

    def import_paths(self, paths: Sequence[Path], progress: Progress) -> list[Outcome]:
        stores = self._stores
        try:
            outcomes = stores.pool.run_in_steps(JOBS, partial(import_paths, stores.home, paths), progress)
        finally:
            stores.follow_moves()
        # The library's copy has the user's corrections, and perhaps another key.
        keys = {outcome.key for outcome in outcomes if outcome.key}
        files = {outcome.file for outcome in outcomes if outcome.key}
        opened = stores.sources.opened.paths().items()
        stores.sources.opened.discard([key for key, its in opened if key in keys or files.issuperset(map(str, its))])
        return outcomes

    def add(self, documents: Sequence[ParsedDocument]) -> None:
        """Documents that come from no file."""
        self._stores.library.add_all(documents)
        self._stores.follow_moves()

    def recognise(self, outcomes: Sequence[Outcome], progress: Progress) -> list[Outcome]:
        """OCR of what an import brought. Also of what was there already, so that an interrupted run can go on."""
        from patviewer.services.text.library_ocr import recognise_documents
        from patviewer.services.text.service import ocr_readers

        stores = self._stores
        stored = stores.library.documents(LocalId(each.file_id) for each in outcomes if each.file_id)
        keys = list(dict.fromkeys(document.file_key for document in stored.values() if document.page_count))
        with ocr_readers(stores) as readers:
            results = dict(zip(keys, recognise_documents(stores, keys, readers, progress), strict=True))

        def told(outcome: Outcome) -> Outcome:
            document = stored.get(LocalId(outcome.file_id))
            if not (result := results.get(document.file_key) if document else None):
                return outcome
            unread = stores.library.unread_pages(result.document.file_key)
            if not (result.pages_read or result.gaps):
                return replace(outcome, unread=unread)
            key = result.document.key
            counted = tr("{document}; pages recognised: {count}.", document=key, count=result.pages_read)
            others = [gap for gap in result.gaps if gap not in unread]
            return replace(outcome, detail=" ".join([counted, *describe_unread(others)]), key=key, unread=unread)

        return list(map(told, outcomes))


def import_paths(home: Home, paths: Sequence[Path], progress: Progress) -> list[Outcome]:
    """Takes a home, so that it can run in another process. Cases follow the library's moves afterwards."""
    from patviewer.classification.importing import import_schemes, scheme_files
    from patviewer.library.importing import import_folders

    outcomes: list[Outcome] = []
    schemes: list[File] = []

    def fail(path: PurePath, cause: str) -> None:
        outcomes.append(Outcome(str(path), Result.FAILED, cause))

    def documents() -> Iterator[Folder]:
        for folder in walk(paths, fail):
            taken = scheme_files(folder)
            schemes.extend(taken)
            ids = set(map(id, taken))
            yield tuple(file for file in folder if id(file) not in ids)

    total, done = size_on_disk(paths) // _KILOBYTE, 0.0
    with Stores(home) as stores:
        with closing(import_folders(stores.library, documents(), set(paths), total * _KILOBYTE)) as batches:
            for batch, weight in batches:
                outcomes += batch
                done += weight / _KILOBYTE
                progress.report(min(int(done), total), total, PurePath(batch[-1].file).name)
        outcomes[:] = _with_unread_pages(stores, _with_final_keys(stores, outcomes))
        if schemes:
            failed = [PurePath(outcome.file) for outcome in outcomes if outcome.result is Result.FAILED]
            outcomes += import_schemes(stores.classes, schemes, progress, failed)
    return outcomes + _unanswered(
        paths, [*(PurePath(each.file) for each in outcomes), *(each.path for each in schemes)]
    )


def _unanswered(paths: Sequence[Path], dealt_with: Sequence[PurePath]) -> list[Outcome]:
    """Says why a folder or an archive has given nothing at all."""
    told = {*dealt_with, *(parent for path in {each.parent for each in dealt_with} for parent in (path, *path.parents))}
    cause = tr("There is nothing to import in it: it is empty, or holds only hidden files or formula images.")
    holders = (path for path in dict.fromkeys(paths) if path.is_dir() or path.suffix.lower() in (".zip", ".tar"))
    return [Outcome(str(path), Result.SKIPPED, cause) for path in holders if path not in told]


def _with_unread_pages(stores: Stores, outcomes: list[Outcome]) -> list[Outcome]:
    """Told at the end, since a later file may bring the text of a scan."""
    ids = [outcome.file_id for outcome in outcomes if outcome.file_id]
    if not ids:
        return outcomes
    with stores.library.database.reading() as db:
        doubtful = gaps.files_lacking(db, ids, Lack.DESCRIPTION)
    unread = {file_id: stores.library.unread_pages(LocalId(file_id)) for file_id in doubtful}
    return [replace(each, unread=unread[each.file_id]) if each.file_id in unread else each for each in outcomes]


def _with_final_keys(stores: Stores, outcomes: list[Outcome]) -> list[Outcome]:
    """A later file of the same import may have completed an earlier one's number, or taken it away."""
    if not stores.library.has_moves():
        return outcomes
    stored = stores.library.documents(LocalId(outcome.file_id) for outcome in outcomes if outcome.file_id)

    def final(outcome: Outcome) -> Outcome:
        document = stored.get(LocalId(outcome.file_id))
        if not document or document.key == outcome.key:
            return outcome
        refused = outcome.key if isinstance(outcome.key, PublicationNumber) and not document.number else None
        detail = str(Addition(document.key, outcome.file_id, refused=refused)) if refused else outcome.detail
        return replace(outcome, key=document.key, detail=detail)

    return list(map(final, outcomes))
