import importlib.util
import json

import pytest

from patviewer.cli.main import main
from patviewer.model.errors import CancelledError, InputError, PatviewerError
from patviewer.model.geometry import Box, PageText, PageWord
from patviewer.model.numbers import parse_key
from patviewer.model.progress import Progress
from patviewer.model.recognition import PageKind, PageLayout, RecognisedPage
from patviewer.model.rotations import Rotation
from patviewer.model.structure import Section, Structure
from patviewer.model.unread import UnreadReason
from patviewer.ocr.tasks import recognise_page
from patviewer.services.imports import import_paths
from patviewer.services.rotations import RotationStore
from patviewer.services.text.inferring import inferred_structure
from patviewer.services.text.library_ocr import recognise_documents
from patviewer.services.text.page_text import full_text, page_text
from patviewer.services.text.parts import parts_of
from patviewer.services.text.recognising import Readers, recall, recognise
from patviewer.services.text.scans import DocumentPages
from patviewer.system.pool import run_here
from tests.support.scans import opened, patent, scanned


@pytest.fixture(scope="module")
def scan_bytes():
    return scanned(patent())


@pytest.fixture
def scan_file(tmp_path, scan_bytes):
    (tmp_path / "scan.tif").write_bytes(scan_bytes)
    return tmp_path / "scan.tif"


class Engine:
    """Stands in for OCR where the order and the keeping of pages matter, and not their words."""

    def __init__(self, fails=(), sideways=()):
        self.read, self._fails, self._sideways = [], fails, sideways

    def __call__(self, work, progress):
        if work.func is not recognise_page:
            return run_here(work, progress)
        self.read.append(page := work.args[0].index + 1)
        if page in self._fails:
            raise InputError("The file is damaged.")
        if page == 3:
            return RecognisedPage(PageLayout(PageKind.BLANK), obstacle=UnreadReason.BLANK)
        words = enumerate(f"word{page} stands with other words".split(), 1)
        text = PageText(tuple(PageWord(word, Box(n / 10, 0.2, n / 10 + 0.09, 0.215), 0) for n, word in words), True)
        return RecognisedPage(PageLayout(PageKind.TEXT, 90 * (page in self._sideways)), text)


def stored(stores, path):
    import_paths(stores.home, [path], Progress())
    (key,) = stores.library.keys()
    route = stores.sources.route()
    return DocumentPages(stores, route, route.document(key, Progress()), Progress())


def test_a_scan_in_the_library_becomes_searchable_under_its_printed_number(stores, scan_file, capsys):
    key = stored(stores, scan_file).document.key
    (result,) = recognise_documents(stores, [key], Readers(run_here), Progress())

    document = result.document
    assert (str(document.key), document.bibliography.title) == ("EP9123456A1", "Housing with a captive cover")
    assert [document.structure.pages(each) for each in (Section.DESCRIPTION, Section.CLAIMS)] == [(2,), (3,)]
    text = stores.library.text(document.key)
    assert (text.recognised, [claim.number for claim in text.claims]) == (True, [1, 2])
    assert RotationStore(stores.home).degrees(document, 4) == 90
    assert main(["search", "description:lifted"]) == 0
    assert "EP9123456A1" in capsys.readouterr().out

    # The file has the same pages, so nothing is read again for it.
    assert main(["info", str(scan_file), "--ocr", "--json"]) == 0
    info = json.loads(capsys.readouterr().out)
    assert (info["number"], info["ipc"], info["sections_inferred"]) == ("EP9123456A1", ["F16B35/04"], True)
    assert info["numerals"] == [
        {"sign": "7", "name": "", "pages": [4]},
        {"sign": "12", "name": "housing", "pages": [4]},
        {"sign": "14", "name": "cover", "pages": [4]},
        {"sign": "16", "name": "spring", "pages": []},
        {"sign": "18", "name": "", "pages": [4]},
    ]


def test_the_visible_page_goes_first_and_a_cancelled_run_is_resumed(stores, scan_file):
    scan, engine = opened(stores, scan_file), Engine()
    with pytest.raises(CancelledError):
        recognise(scan, engine, lambda: 2, lambda page, found: page == 3 and scan.progress.cancel())
    assert engine.read == [2, 3]
    assert page_text(stores, scan.route, scan.document, 2, Progress()).words[0].text == "word2"

    scan = opened(stores, scan_file)
    recognise(scan, engine, lambda: 2)
    assert engine.read == [2, 3, 4, 1]
    assert "word2" in " ".join(
        each.text for each in full_text(stores, scan.route, scan.document, Progress()).description
    )


def test_a_failing_page_does_not_stop_the_document_and_is_tried_again(stores, scan_file):
    result = recognise(opened(stores, scan_file), Engine(fails=[2]))
    assert list(map(str, result.gaps)) == ["Page 2: The file is damaged.", "Page 3: The page is blank."]
    assert result.pages_read == 2

    recognise(opened(stores, scan_file), engine := Engine())
    assert engine.read == [2]


def test_a_page_opened_alone_does_not_get_the_text_of_its_document(stores, tmp_path):
    folder = tmp_path / "pages"
    folder.mkdir()
    for number, page in enumerate(patent().pages(0, 2), 1):
        (folder / f"0000000{number}.tif").write_bytes(scanned([page]))
    whole = opened(stores, folder)
    recognise(whole, Engine())
    assert (whole.document.page_count, bool(full_text(stores, whole.route, whole.document, Progress()))) == (2, True)

    alone = opened(stores, folder / "00000001.tif")
    assert not full_text(stores, alone.route, alone.document, Progress())


def test_a_served_document_needs_no_ocr_where_its_drawings_have_a_text_layer(stores, samples_url):
    route = stores.sources.route(samples_url)
    scan = DocumentPages(stores, route, route.document(parse_key("XX1000002A1"), Progress()), Progress())
    found = parts_of(scan, run_here)
    assert {part.sign: part.name for part in found.parts if part.locations} == {
        "10": "bolt",
        "12": "head",
        "14": "shank",
        "16": "bore",
        "18": "gauge pin",
        "20": "button",
        "22": "nut",
        "24": "coloured ring",
    }
    assert (found.unread_sheets, [caption.figure for caption in found.captions]) == (0, ["1", "2"])


def test_the_users_sections_and_rotation_stand(stores, scan_file):
    scan = stored(stores, scan_file)
    key, own = scan.document.key, Structure.of({Section.BIBLIOGRAPHY: [2]})
    stores.library.correct(key, None, scan.document.bibliography, own)
    RotationStore(stores.home).save([Rotation(str(key), 2, 180, own=True)])

    result = recognise(scan.of(scan.route.document(key, Progress())), Engine(sideways=[1, 2]))
    assert result.document.structure == own
    assert [RotationStore(stores.home).degrees(stores.library.documents([key])[key], page) for page in (1, 2)] == [
        90,
        180,
    ]


def test_sections_of_a_library_document_are_stored(stores, tmp_path):
    patent().save(tmp_path / "text.pdf")
    scan = stored(stores, tmp_path / "text.pdf")
    recall(scan, run_here)
    structure = scan.route.document(scan.document.key, Progress()).structure
    assert (structure.inferred, structure.pages(Section.CLAIMS), structure.pages(Section.DRAWINGS)) == (
        True,
        (3,),
        (4,),
    )


def test_without_the_engines_drawings_are_still_told_and_ocr_says_what_to_install(stores, scan_file, monkeypatch):
    find = importlib.util.find_spec
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None if name == "tesserocr" else find(name))
    scan = opened(stores, scan_file)
    assert recall(scan, run_here).document.structure.parts == ((Section.DRAWINGS, (4,)),)
    with pytest.raises(PatviewerError, match=r"patviewer\[ocr\]"):
        recognise(scan, run_here)


@pytest.mark.parametrize("name", ["EP1577413_A1.pdf", "EP14720074B1.pdf", "CN/111938604/specification.pdf"])
def test_real_sections_start_where_the_offices_say(stores, shared, name):
    scan = opened(stores, shared / "data/documents/pdf" / name)
    inferred = inferred_structure(scan, run_here)
    assert [(section, inferred.pages(section)[:1]) for section, _ in scan.document.structure.parts] == [
        (section, pages[:1]) for section, pages in scan.document.structure.parts
    ]
