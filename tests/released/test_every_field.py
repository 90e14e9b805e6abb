"""A home in which 0.1.0 used every stored field, setting, key and dock. All of it must come back."""

import json
import shutil
from dataclasses import fields, replace
from pathlib import Path

import pytest
from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDockWidget

from patviewer.casework.cases import SortOrder
from patviewer.casework.features import Breakdown
from patviewer.library import saved_lists
from patviewer.model.bibliography import Bibliography
from patviewer.model.documents import Document, Facsimile, FileRef, FullText
from patviewer.model.outcomes import Result
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.application import Services
from patviewer.services.stores import Stores
from patviewer.services.text.scans import DocumentPages
from patviewer.sources.configuration import ENDPOINTS
from patviewer.sources.offline import OfflineJob
from patviewer.system.transport import Transport
from patviewer.ui.app.main_window import MainWindow
from tests.released import every_field as expected
from tests.released.every_field import CORRECTED, CUT_SHORT, DRAWINGS, FULL, MERGED, NAMED, NUMBERLESS, REMOTE
from tests.support.settings import declared_settings


@pytest.fixture
def stores(home):
    shutil.unpack_archive(Path(__file__).with_name("0.1.0-every-field.zip"), home.data)
    with Stores(home) as stores:
        yield stores


def stored(stores, key):
    return stores.library.documents([key])[key]


def without_files(case):
    """0.1.0 did not record a document's file, its filing date or its label, nor any features."""
    notes = (
        replace(each, d_number=0, reference=replace(each.reference, file=None, filed=None))
        for each in case.document_notes
    )
    return replace(case, id="", breakdown=Breakdown(), seen=frozenset(case.seen), document_notes=tuple(notes))


def test_the_fixture_leaves_no_field_of_the_bibliography_empty():
    empty = {each.name for each in fields(Bibliography) if not getattr(expected.BIBLIOGRAPHY, each.name)}
    assert empty == {"earlier", "origins", "ipc_kinds", "international_application"}  # which 0.1.0 did not have


@pytest.mark.parametrize("rebuilt", [False, True])
def test_documents_come_back(stores, services, rebuilt):
    if rebuilt:  # which merges each document anew from its files
        stores.library.rebuild_index()
    assert set(stores.library.keys()) == {FULL, MERGED, CORRECTED, DRAWINGS, CUT_SHORT, NAMED, NUMBERLESS}
    full = stored(stores, FULL)
    assert full == Document(FULL, expected.BIBLIOGRAPHY, 3, expected.STRUCTURE, label="full.tif", file_id=full.file_id)
    assert stores.library.text(FULL) == expected.TEXT
    pages = [stores.library.page(FULL, number) for number in (1, 2, 3)]
    assert [width_of(page) for page in pages] == [91, 92, 93]
    corrected = stored(stores, CORRECTED)
    assert (corrected.bibliography, corrected.structure) == (expected.BIBLIOGRAPHY, expected.OWN_STRUCTURE)
    assert (stored(stores, DRAWINGS).drawings_only, stored(stores, DRAWINGS).page_count) == (True, 1)
    assert (stored(stores, MERGED).bibliography.title, stored(stores, MERGED).page_count > 1) == ("Dübel", True)
    assert stores.library.text(MERGED).claims[0].text == "Dübel mit\neinem Kopf."
    assert stored(stores, NUMBERLESS).label == "fax.tif"
    assert set(services.search.run("title:Spreizdübel and cpc:F16B13/061", "library", Progress()).hits.keys) == {
        FULL,
        CORRECTED,
    }


def width_of(page):
    with Image.open(page.content) as image:
        image.seek(page.index)
        return image.width


def test_corrections_still_win(stores):
    corrections = stores.library.publication(CORRECTED).corrections
    assert Bibliography(**corrections) == expected.BIBLIOGRAPHY
    stores.library.amend(CORRECTED, number=FULL, structure=expected.STRUCTURE)
    assert stored(stores, CORRECTED).structure == expected.OWN_STRUCTURE


def test_importing_the_originals_again_brings_back_only_what_was_dropped(stores, services, home):
    """Of the XML, 0.1.0 dropped which part of the IPC a symbol is in."""
    folder = home.data / "originals"
    paths = [path for path in sorted(folder.iterdir()) if path.suffix != ".patcase"]
    results = {Path(each.file).name: each.result for each in services.imports.import_paths(paths, Progress())}
    assert [name for name, result in results.items() if result is not Result.UNCHANGED] == ["whole.pdf", "peg.xml"]
    assert (stored(stores, CUT_SHORT).label, stored(stores, CUT_SHORT).file_count) == ("whole.pdf", 2)


def test_the_offices_data_outlasts_the_pages_that_it_was_merged_with(stores):
    stores.library.remove_file(stored(stores, MERGED).file_id)
    assert (stored(stores, MERGED).bibliography.title, stored(stores, MERGED).page_count) == ("Dübel", 0)
    assert stores.library.text(MERGED).claims


def test_a_document_can_be_taken_out_of_the_old_index(stores, services):
    stores.library.remove(FULL)
    assert services.search.run("title:Spreizdübel", "library", Progress()).hits.keys == (CORRECTED,)


def test_cases_come_back(stores, services, home):
    case = services.cases.load(services.cases.current())
    assert without_files(case) == without_files(expected.CASE)
    assert [notes.d_label for notes in case.document_notes if notes.citations] == ["D1", "D2"]
    assert [claim.text for claim in case.breakdown.claims] == list(case.details.wordings.values())
    portable = replace(expected.CASE, listing=replace(expected.CASE.listing, files=()))
    assert without_files(services.cases.read_file(home.data / "originals/every.patcase")) == without_files(portable)
    orders = list(map(SortOrder, ("found", "newest", "oldest", "number", "title", "applicant")))
    assert [services.cases.load(services.cases.find(order)).place.order for order in orders] == orders


def test_old_marks_and_rotations_go_with_their_file(stores, services):
    scan = stored(stores, NAMED)
    key = services.library.correct(scan, None, scan.bibliography, scan.structure)
    notes = services.cases.load(services.cases.current()).document_notes[-1]
    assert (notes.key, notes.passages[0].file) == (key, FileRef(scan.file_id, "EP9000030A1.tif", 5))
    assert services.pages.rotation(stored(stores, key), 3) == 270


def test_the_smaller_stores_come_back(stores, services):
    assert saved_lists.load(stores.library, expected.SAVED_LIST.digest) == expected.SAVED_LIST
    turned = [
        (stored(stores, FULL), 1),
        (stored(stores, NAMED), 3),
        (stored(stores, NUMBERLESS), 1),
        (Document(REMOTE), 2),
    ]
    assert [services.pages.rotation(*each) for each in turned] == [90, 270, 180, 90]
    assert {each.own for each in services.pages.rotations()} == {True, False}
    symbols = ((Scheme.CPC, "A01B1/02"), (Scheme.IPC, "A01B"), (Scheme.USPC, "106/287.1"))
    assert services.schemes.bookmarks() == [(scheme, ClassSymbol(text)) for scheme, text in symbols]
    assert services.sources.offline_job() == OfflineJob((REMOTE, NUMBERLESS), "Team")
    assert services.search.synonyms().strip() == "plug, Dübel"
    assert services.schemes.title(Scheme.IPC, ClassSymbol("A01B1/02")).startswith("Bêches")
    assert services.schemes.title(Scheme.CPC, ClassSymbol("A01B1/02"))


def test_recognised_pages_come_back(stores):
    route = stores.sources.route()
    pages = DocumentPages(stores, route, route.document(NAMED, Progress()), Progress())
    assert {page: pages.recognised(page) for page in pages.numbers} == expected.RECOGNISED
    assert [pages.layout(page) for page in pages.numbers] == [each.layout for each in expected.RECOGNISED.values()]
    assert stores.recognised.get(FullText, pages.whole()) == expected.TEXT


def test_the_cache_answers_while_its_server_is_gone(stores):
    stores.sources.save([replace(each, transport=Transport(timeout=1)) for each in stores.sources.endpoints()])
    team = stores.sources.source("Team")
    known = Document(REMOTE, expected.BIBLIOGRAPHY, 3, expected.STRUCTURE, Facsimile.FORBIDDEN, "Team", "label", True)
    assert team.page(REMOTE, 2, 300, Progress()).content.startswith(b"GIF")
    assert team.info([REMOTE], Progress()) == {REMOTE: known}
    assert team.text(REMOTE, Progress()) == expected.TEXT


def test_every_setting_comes_back(stores, home):
    written, settings = json.loads((home.config / "settings.json").read_text(encoding="utf-8")), declared_settings()
    assert len(written) == 25
    for name in written:
        value = stores.settings.get(settings[name])
        assert value != settings[name].default or name == "recognition.automatic", name  # which was off in 0.1.0
        assert pruned(settings[name].codec.write(value)) == pruned(written[name]), name
    assert stores.settings.notices == []
    team = stores.settings.get(ENDPOINTS)[0]
    assert team.transport == Transport("me.pem", "me.key", "ca.pem", "http://127.0.0.1:9", 7.0)
    assert len(team.options) == 7


def pruned(value):
    """Without the empty records that 0.1.0 wrote out."""
    if isinstance(value, dict):
        return {name: pruned(each) for name, each in value.items() if each != {}}
    return list(map(pruned, value)) if isinstance(value, list) else value


def test_every_key_and_dock_comes_back(qtbot, stores, home):
    qtbot.addWidget(window := MainWindow.whole(home, Services(stores), "library"))
    window.show()
    chosen = json.loads((home.config / "settings.json").read_text(encoding="utf-8"))["keys.chosen"]
    assert len(chosen) == 165
    assert [[name, list(window.context.commands.keys(name))] for name, _ in chosen] == chosen
    docks = {dock.objectName(): dock for dock in window.findChildren(QDockWidget)}
    area = Qt.DockWidgetArea
    places = {
        area.RightDockWidgetArea: ("classes", "hits"),
        area.BottomDockWidgetArea: ("history", "text"),
        area.LeftDockWidgetArea: ("details", "notes"),
        area.TopDockWidgetArea: ("case",),
    }
    assert {name: window.dockWidgetArea(docks[name]) for names in places.values() for name in names} == {
        name: place for place, names in places.items() for name in names
    }
    assert window.tabifiedDockWidgets(docks["classes"]) == [docks["hits"], docks["features"]]  # which is newer
    assert (docks["case"].isHidden(), docks["parts"].isFloating()) == (True, True)
