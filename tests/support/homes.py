"""A home with some of each kind of work, what it holds in a form that can be compared, and ways to damage it."""

import sqlite3
from contextlib import closing
from dataclasses import replace

from patviewer.library import saved_lists
from patviewer.model.bibliography import Wording
from patviewer.model.hits import SearchLimits
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.model.rotations import Rotation
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.application import Services
from patviewer.services.imports import import_paths
from patviewer.services.search.queries import prepare
from patviewer.services.search.synonyms import load_synonyms, save_synonyms
from patviewer.services.stores import Stores
from patviewer.sources.configuration import CACHE_MEGABYTES
from tests.support.cases import ep, worked_case
from tests.support.patents import EP_XML, picture, us_grant, write_files

SCAN, RENUMBERED = ep(1), PublicationNumber.parse("DE102020000001A1")
FILES = {
    "ep/a.xml": EP_XML,
    "ep/imgf0001.tif": picture(70),
    "weekly.xml": "".join(us_grant(serial) for serial in range(9000001, 9000006)),
    "EP0000001A1.tif": picture(81, 82),
    "EP0000002A1.tif": picture(83, 84),
    "nameless.tif": picture(85, 86, 87),
    "hits.txt": "EP0000001A1\nEP0000002A1\n",
}


def fill(home, originals):
    with Stores(home) as stores:
        services = Services(stores)
        outcomes = import_paths(home, [write_files(originals, FILES)], Progress())
        (nameless,) = stores.library.documents(each.key for each in outcomes if "nameless" in each.file).values()
        corrected = replace(nameless.bibliography, titles=(Wording("Corrected wedge"),))
        services.library.correct(nameless, RENUMBERED, corrected, nameless.structure)
        stores.cases.use(case := stores.cases.add(worked_case()))
        for _ in range(2):  # until its references have settled on the library's
            services.cases.load(case)
        stores.rotations.save([Rotation("EP0000001A1", 2, 90, True)])
        stores.bookmarks.toggle(Scheme.CPC, ClassSymbol("F16B35/00"))
        stores.settings.set(CACHE_MEGABYTES, 77)
        save_synonyms(home, "bolt, Bolzen\n")


def library_of(stores):
    library = stores.library
    documents = library.documents(library.keys())
    pages = {
        key: [library.page(key, number + 1).content.read_bytes() for number in range(document.page_count)]
        for key, document in documents.items()
    }
    queries = (prepare(stores, text, "library").query for text in ("claims:peg", "title:wedg*", "ipc:F16B13"))
    return (
        list(documents.items()),
        [library.publication(key, with_text=True) for key in documents],
        pages,
        [stores.sources.source("library").search(query, SearchLimits(), Progress()).keys for query in queries],
        [saved_lists.load(library, each.digest) for each in saved_lists.contents(library)],
    )


def work_in(home):
    with Stores(home) as stores:
        return {
            "library": library_of(stores),
            "cases": [stores.cases.load(each.id) for each in stores.cases.summaries()],
            "marks": (stores.rotations.all(), stores.bookmarks.all()),
            "settings": (stores.settings.get(CACHE_MEGABYTES), load_synonyms(home)),
        }


def zero(path, start, length=4096):
    with path.open("rb+") as file:
        file.seek(start)
        file.write(bytes(length))


def zero_table(path, table):
    with closing(sqlite3.connect(path)) as db:
        (page,) = db.execute("SELECT rootpage FROM sqlite_schema WHERE name = ?", [table]).fetchone()
    zero(path, (page - 1) * 4096)


def execute(path, statement):
    with closing(sqlite3.connect(path)) as db, db:
        db.execute(statement)
