"""OCR of many documents of the library."""

from collections.abc import Iterable
from dataclasses import replace

from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.ocr.engines import require_engines
from patviewer.services.stores import Stores
from patviewer.services.text.page_order import PageOrder, from_visible
from patviewer.services.text.parallel import as_done
from patviewer.services.text.recognising import Readers, Recognition, recognise
from patviewer.services.text.scans import DocumentPages
from patviewer.sources.source import LIBRARY


def recognise_documents(
    stores: Stores, keys: Iterable[DocumentKey], readers: Readers, progress: Progress, order: PageOrder = from_visible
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
