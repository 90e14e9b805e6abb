"""What is still to be read in the library: text of an earlier version, and pages that wait for OCR."""

import logging
import time

from patviewer.library import gaps
from patviewer.model.errors import PatviewerError
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.model.unsearched import Lack
from patviewer.ocr.versions import reading_version
from patviewer.services.stores import Stores
from patviewer.system.home import Home

_LOOKED_UP_AT_ONCE = 100


def count_outdated(stores: Stores) -> int:
    """The documents whose pages an earlier version has read."""
    if not stores.library.database.path.exists():
        return 0
    stores.library.update_index()
    with stores.library.database.reading() as db:
        return gaps.count_older(db, reading_version()) if gaps.has_facsimiles(db) else 0


def read_outdated(home: Home, seconds: float, progress: Progress) -> list[DocumentKey]:
    """For about that long, without OCR. Takes a home, so that it can run in another process."""
    deadline = time.monotonic() + seconds
    done: dict[DocumentKey, bool] = {}
    with Stores(home) as stores:
        total = count_outdated(stores)
        while True:
            with stores.library.database.reading() as db:
                keys = [key for key in gaps.older(db, reading_version(), _LOOKED_UP_AT_ONCE) if key not in done]
            for key in keys:
                progress.report(len(done), total)
                done[key] = _read_again(stores, key)
                if time.monotonic() > deadline:
                    break
            if not keys or time.monotonic() > deadline:
                return [key for key, went_well in done.items() if went_well]


def _read_again(stores: Stores, key: DocumentKey) -> bool:
    from patviewer.services.text.concluding import read_for_library

    publication = stores.library.publication(key)
    try:
        for file in publication.files if publication else ():
            if file.is_outdated:
                read_for_library(stores, file.id, {})
    except (PatviewerError, OSError):
        raise  # the library cannot be written
    except Exception:
        logging.getLogger(__name__).exception("A document could not be read again")  # it keeps its text
        return False
    return True


def count_waiting(stores: Stores, among: Lack | None = None) -> int:
    """The documents with pages of text that OCR has not tried."""
    if not stores.library.database.path.exists():
        return 0
    stores.library.update_index()
    with stores.library.database.reading() as db:
        return gaps.count(db, Lack.OCR, among)


def waiting_for_ocr(stores: Stores, most: int, lack: Lack = Lack.OCR, among: Lack | None = None) -> list[DocumentKey]:
    if not stores.library.database.path.exists():
        return []
    stores.library.update_index()
    with stores.library.database.reading() as db:
        return gaps.keys(db, lack, most, among)
