"""Unread pages from the import to the search, with a stand-in for the engine."""

import json
import shutil
import threading
from dataclasses import replace
from datetime import date

import pymupdf
import pytest

from patviewer.cli.main import main
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.library import gaps
from patviewer.model.bibliography import Bibliography, Wording
from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.errors import InputError
from patviewer.model.geometry import PageText
from patviewer.model.numbers import parse_key
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.model.recognition import PageKind, PageLayout, ReadingStamp, RecognisedPage
from patviewer.model.symbols import ClassSymbol
from patviewer.model.unread import UnreadReason
from patviewer.model.unsearched import Lack, counts_of
from patviewer.ocr.tasks import recognise_page
from patviewer.pages.words import read_words
from patviewer.services.imports import import_paths
from patviewer.services.text.library_ocr import recognise_backlog, recognise_documents
from patviewer.services.text.parallel import as_done
from patviewer.services.text.recognising import Readers
from patviewer.system.pool import run_here
from tests.support.scans import CLAIMS, FRONT, PROSE, scan_page, text_page

NUMBER = parse_key("EP9123456A1")
PAGES = (FRONT, f"Description\n[0001] {PROSE * 2}", *[PROSE * 2] * 3, f"Claims\n{CLAIMS}\n3. A vertex of claim 1.")


def write(path, scanned=(), pages=PAGES):
    pdf = pymupdf.open()
    for number, text in enumerate(pages, 1):
        (scan_page if number in scanned else text_page)(pdf, text)
    pdf.set_metadata({"subject": path.name})
    pdf.set_toc([[1, "bibliography", 1], [1, "description", 2], [1, "claims", len(pages)]])
    pdf.save(path)
    return path


class Engine:
    """Reads each page as it was typeset."""

    def __init__(self, trouble=None):
        self.read, self._trouble = [], trouble or {}

    def __call__(self, work, progress):
        if work.func is not recognise_page:
            return run_here(work, progress)
        file = work.args[0]
        self.read.append((pymupdf.open(file.content).metadata["subject"], page := file.index + 1))
        if isinstance(trouble := self._trouble.get(page), Exception):
            raise trouble
        if isinstance(trouble, RecognisedPage):
            return trouble
        if trouble:
            return RecognisedPage(PageLayout(PageKind.TEXT), obstacle=trouble)
        words = read_words(PageFile(text_page(pymupdf.open(), PAGES[page - 1]).parent.tobytes()))
        return RecognisedPage(PageLayout(PageKind.TEXT), replace(words, recognised=True))


def ask(capsys, *words):
    capsys.readouterr()
    assert main([*map(str, words), "--json"]) == 0
    said = capsys.readouterr()
    return json.loads(said.out), said.err


def test_a_layer_that_stops_is_told_everywhere_until_it_is_read(stores, tmp_path, capsys):
    path = write(tmp_path / "cut.pdf", scanned=[5, 6])
    assert ask(capsys, "info", path)[0]["unread_pages"] == [5, 6]
    (imported,) = ask(capsys, "import", path)[0]["imported"]
    assert imported["detail"] == "EP9123456A1. Not read: Pages 5, 6: There is no text layer."
    info, said = ask(capsys, "info", NUMBER)
    assert (info["unread_pages"], info["unread"][0]["reason"], "Pages 5, 6" in said) == ([5, 6], "no_layer", True)
    found, said = ask(capsys, "search", "claims:vertex")
    assert (found["total"], found["unsearched"], found["warnings"]) == (0, {"text": 1}, said.splitlines())
    assert ask(capsys, "read")[0]["waiting_for_ocr"] == 1

    recognise_documents(stores, [NUMBER], Readers(Engine()), Progress())
    found, said = ask(capsys, "search", "claims:vertex")
    assert (found["total"], found["unsearched"], found["warnings"], said) == (1, {"text": 0}, [], "")
    assert ask(capsys, "info", path)[0]["unread_pages"] == []

    case = ask(capsys, "case")[0]["cases"][0]["name"]
    assert [each["unsearched"] for each in ask(capsys, "case", case)[0]["sets"]] == [{"text": 1}, {"text": 0}]
    ask(capsys, "case", "--export", tmp_path / "report.pdf")
    assert (
        " ".join(" ".join(page.get_text() for page in pymupdf.open(tmp_path / "report.pdf")).split()).count(
            "Documents not searched in full"
        )
        == 1
    )


def test_a_page_that_cannot_be_read_stays_unread_with_its_reason(stores, tmp_path, services):
    import_paths(stores.home, [write(tmp_path / "scan.pdf", scanned=range(2, 7))], Progress())
    bare_drawing = RecognisedPage(PageLayout(PageKind.DRAWING), PageText(recognised=True))
    trouble = {2: bare_drawing, 3: InputError("It broke."), 4: UnreadReason.ILLEGIBLE, 5: UnreadReason.BLANK}
    recognise_documents(stores, [NUMBER], Readers(Engine(trouble)), Progress())
    assert [(each.page, each.reason, each.cause) for each in stores.library.unread_pages(NUMBER)] == [
        (2, "illegible", ""),
        (3, "failed", "It broke."),
        (4, "illegible", ""),
    ]
    hits = services.search.run("claims:vertex", "library", Progress()).hits
    assert (hits.keys, hits.unsearched[0].count, hits.unsearched[0].readable) == ((NUMBER,), 1, 0)


def test_all_front_pages_and_claims_come_before_any_description(stores, tmp_path):
    def bring(name):
        import_paths(stores.home, [write(tmp_path / name, scanned=range(1, 7))], Progress())

    def must_wait():
        if len(engine.read) == 4 and not (tmp_path / "b.pdf").exists():
            bring("b.pdf")
        return False

    bring("a.pdf")
    engine = Engine()
    assert recognise_backlog(stores, Lack.OCR, Readers(engine), Progress(), len, must_wait) == 2
    assert [f"{name[0]}{page}" for name, page in engine.read[:7]] == ["a1", "a2", "a6", "a3", "b1", "b2", "b6"]
    assert len(engine.read) == len(set(engine.read)) == 12


def test_work_runs_side_by_side():
    together = threading.Barrier(2, timeout=30)
    assert sorted(as_done(lambda n: together.wait() * 0 + n * n, range(4), 2, Progress())) == [
        (n, n * n) for n in range(4)
    ]


WHOLE = FullText((Paragraph("A rivet."),), (Claim(1, "A rivet."),))
KNOWN = Bibliography(
    (Wording("Rivet"),), (Wording("A rivet."),), published=date(2001, 2, 3), ipc=(ClassSymbol("F16B"),)
)


@pytest.fixture
def stocked(stores):
    documents = [
        (KNOWN, WHOLE),
        (replace(KNOWN, abstracts=(), cpc=(ClassSymbol("F16B"),), filed=date(2000, 1, 1)), WHOLE),
        (replace(KNOWN, published=None), replace(WHOLE, claims=())),
        (Bibliography(), FullText()),
    ]
    stores.library.add_all(
        ParsedDocument(str(n) * 64, parse_key(f"EP900000{n}A1"), *parts) for n, parts in enumerate(documents)
    )


def test_only_what_the_query_touches_is_counted(stocked, services):
    expected = {
        "title:rivet": {"text": 1},
        "abstract:rivet": {"text": 2},
        "rivet": {"text": 2},
        "description:rivet": {"text": 1},
        "fullText:rivet": {"text": 2},
        "claims:rivet and abstract:head": {"text": 3},
        "pd<2005": {"date": 2},
        "ipc:F16B not pd:1999": {"date": 2, "ipc": 1},
        "filingDate:2000": {"date": 3},
        "cpc:F16B or title:nut": {"text": 1, "cpc": 3},
        "pn:EP9000001": {},
        "set:1 and pd:2001": {"text": 1, "date": 2},
        "set:7 or set:10": {"text": 1, "date": 2, "cpc": 3},
    }
    run = services.search.run
    assert {query: counts_of(run(query, "library", Progress()).hits.unsearched) for query in expected} == expected
    (undated,) = run("pd<2005", "library", Progress()).hits.unsearched
    assert set(map(str, services.search.unsearched(undated).keys)) == {"EP9000002A1", "EP9000003A1"}


def test_the_counts_follow_every_change(stocked, stores):
    def undated():
        with stores.library.database.reading() as db:
            return gaps.count(db, Lack.PUBLISHED)

    library, bare, other = stores.library, parse_key("EP9000003A1"), parse_key("EP9000002A1")
    document = library.documents([bare])[bare]
    library.correct(bare, bare, KNOWN, document.structure)
    assert undated() == 1
    library.rebuild_index()
    assert undated() == 1
    library.remove(other)
    assert undated() == 0


def as_an_earlier_version_left_it(stores, text, number=None):
    with stores.library.changing() as change:
        row, old = change.publication(NUMBER)
        (file,) = old.files
        document = replace(file.document, bibliography=Bibliography((Wording("Debris"),), applicants=("Wrong",)))
        file = replace(file, document=document, text=text, provenance=replace(file.provenance, reading=ReadingStamp()))
        change.update(row, old, replace(old, key=number or old.key, files=(file,)))
    stores.follow_moves()


def test_earlier_text_is_read_again_and_corrections_stay(stores, tmp_path, capsys, services):
    import_paths(stores.home, [write(tmp_path / "old.pdf")], Progress())
    as_an_earlier_version_left_it(stores, FullText((Paragraph("com prises"),)), wrong := parse_key("EP0123456A1"))
    seen = stores.library.documents([wrong])[wrong]
    services.library.correct(seen, wrong, replace(seen.bibliography, applicants=("Mine",)), seen.structure)
    (warning,) = services.search.run("claims:vertex", "library", Progress()).hits.warnings
    assert "as an earlier version read them: 1" in warning

    found, said = ask(capsys, "search", "claims:vertex")
    assert ([(hit["number"], hit["title"]) for hit in found["hits"]], said) == (
        [("EP9123456A1", "Housing with a captive cover")],
        "",
    )
    assert stores.library.documents([NUMBER])[NUMBER].bibliography.applicants == ("Mine",)


@pytest.mark.parametrize("loss", ["ocr", "pages"])
def test_reading_again_loses_no_text_when_its_source_is_gone(stores, tmp_path, capsys, loss):
    import_paths(stores.home, [write(tmp_path / "old.pdf", scanned=range(2, 7))], Progress())
    as_an_earlier_version_left_it(stores, FullText((Paragraph("A grommet."),), recognised=True))
    if loss == "pages":
        shutil.rmtree(stores.library.copies.folder)
    assert ask(capsys, "read")[0]["read_again"] == 1
    found = ask(capsys, "search", "description:grommet")[0]
    assert (found["total"], found["unsearched"]) == (1, {"text": 1})


def test_xml_that_an_earlier_version_did_not_keep_is_read_again_when_it_comes_again(stores):
    parsed = ParsedDocument("a" * 64, NUMBER, KNOWN, FullText((Paragraph("at 105 K/s"),)))
    stores.library.add(parsed)
    today = replace(parsed, text=FullText((Paragraph("at 10⁵ K/s"),)), original=b"<xml/>")
    addition = stores.library.add(today)
    assert (addition.is_new, stores.library.text(NUMBER)) == (False, today.text)
    assert stores.library.original(addition.file_id) == b"<xml/>"
