"""OCR of many documents of the library."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.model.unsearched import Lack
from patviewer.ocr.engines import require_engines
from patviewer.services.stores import Stores
from patviewer.services.text.backlog import count_waiting, waiting_for_ocr
from patviewer.services.text.page_order import PageOrder, drawings_last, front_and_claims, text_pages
from patviewer.services.text.parallel import as_done
from patviewer.services.text.recognising import Readers, Recognition, recognise
from patviewer.services.text.scans import DocumentPages
from patviewer.sources.source import LIBRARY

_WAIT_SECONDS = 0.3


def recognise_documents(
    stores: Stores, keys: Iterable[DocumentKey], readers: Readers, progress: Progress, order: PageOrder = drawings_last
) -> list[Recognition | None]:
    """For documents of the library; None for one that is gone. Several at once, so that short ones fill the cores."""
    require_engines()
    route, wanted = stores.sources.route().local(), list(keys)

    def read(key: DocumentKey) -> Recognition | None:
        # Each is looked up in its turn, since recognising one may merge it with another.
        if not (document := stores.library.documents([key]).get(key)):
            return None
        its_own = progress if len(wanted) == 1 else progress.silent()
        return recognise(DocumentPages(stores, route, replace(document, origin=LIBRARY), its_own), readers, order=order)

    results = {}
    for key, result in as_done(read, dict.fromkeys(wanted), readers.at_once, progress):
        results[key] = result
        progress.report(len(results), len(wanted), str(key))
    return [results[key] for key in wanted]


def recognise_backlog(
    stores: Stores,
    among: Lack,
    readers: Readers,
    progress: Progress,
    on_read: Callable[[Sequence[DocumentKey]], object],
    must_wait: Callable[[], bool],
) -> int:
    """Front pages and claims of all that wait, also of those that come meanwhile, and then the rest of their text.

    Returns how many documents that was. While `must_wait`, no page is begun.
    """
    begun: set[DocumentKey] = set()
    finished: set[DocumentKey] = set()

    def following(lack: Lack, passed: set[DocumentKey]) -> DocumentKey | None:
        return next((key for key in waiting_for_ocr(stores, len(passed) + 1, lack, among) if key not in passed), None)

    def pages(scan: DocumentPages, visible: Callable[[], int]) -> Iterator[int]:
        for page in (front_and_claims if urgent else text_pages)(scan, visible):
            while must_wait():
                progress.sleep(_WAIT_SECONDS)
            if not urgent and following(Lack.FIRST_OCR, begun):
                finished.discard(key)
                return
            yield page

    read: set[DocumentKey] = set()
    while key := (urgent := following(Lack.FIRST_OCR, begun)) or following(Lack.OCR, finished):
        begun.add(key)
        if not urgent:
            finished.add(key)
        progress.report(len(finished), len(finished) + count_waiting(stores, among))
        for result in filter(None, recognise_documents(stores, [key], readers, progress.silent(), pages)):
            begun.add(result.document.key)
            read.add(result.document.file_key)
            on_read([key, result.document.key])
    return len(read)
