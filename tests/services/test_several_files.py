"""No import loses a file, and the user's work stays with the file that it was done on."""

import json
import sqlite3
from dataclasses import replace
from datetime import date

import docx
import pymupdf
import pytest

from patviewer.casework.cases import Case, CaseDetails, Revision
from patviewer.casework.document_notes import Category, Citation, DocumentNotes, Passage, Reference
from patviewer.casework.matrix import Matrix
from patviewer.cli.main import main
from patviewer.model.documents import Document, FullText, Paragraph
from patviewer.model.numbers import LocalId, PublicationNumber
from patviewer.model.outcomes import Result
from patviewer.model.progress import Progress
from patviewer.model.rotations import Rotation
from patviewer.services.application import Services
from patviewer.services.stores import Stores
from tests.support.files import write_pdf
from tests.support.patents import EP_XML, picture, us_grant, write_files

NUMBER = PublicationNumber("EP", "9000001", "A1")
OTHER = PublicationNumber("DE", "19900001", "A1")
FRONT = "(11) EP 9 000 001 A1"
LETTER = "Dear Sir or Madam, please find the fee enclosed."


@pytest.fixture
def bring(services, tmp_path):
    """Imports one file: a PDF of those pages, or that content."""
    folders = (tmp_path / str(number) for number in range(99))

    def bring(name, content, bookmarks=()):
        folder = write_files(next(folders), {name: b"" if isinstance(content, list) else content})
        if isinstance(content, list):
            write_pdf(folder / name, content, list(bookmarks))
        return services.imports.import_paths([folder / name], Progress())[0]

    return bring


@pytest.fixture
def shown(services):
    def shown(key=NUMBER):
        return replace(services.library.documents([key])[key], origin="library")

    return shown


def names(services, key=NUMBER):
    return [file.document.label for file in services.library.publication(key).files]


def cite(services, document, *, bound=True):
    """Page 2, with a tag and a note; and turns that page. Unbound, it is as 0.1.0 wrote it."""
    file = document.file if bound else None
    reference = replace(Reference.of(document), file=file)
    marks = (Passage("p", 2, file=file),), (Citation("c", (Category.X,), (1,), file=file),)
    notes = DocumentNotes(document.key, reference, (1,), "Look", *marks)
    services.cases.use(services.cases.add(Case("", CaseDetails("Mine"), seen=(document.key,), document_notes=(notes,))))
    services.pages.save_rotations([Rotation(str(document.file_key if bound else document.key), 2, 90, own=True)])


def case_of(services):
    return services.cases.load(services.cases.current())


def warnings(services):
    case = case_of(services)
    return [each for each in Matrix.of(case.details, case.document_notes).warnings() if "no priority" not in each]


def run(capsys, *words):
    assert main([*map(str, words), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize("order", [1, -1])
def test_the_whole_document_is_shown_and_its_front_page_kept(services, bring, shown, order):
    files = [("front.pdf", [FRONT]), ("whole.pdf", [FRONT, "b", "c"])][::order]
    _, second = (bring(*file) for file in files)
    assert (shown().label, shown().page_count, shown().file_count) == ("whole.pdf", 3, 2)
    told = (
        "Its pages are shown now; the earlier file is kept (front.pdf" if order > 0 else "another is shown (whole.pdf"
    )
    assert (second.result, told in second.detail, second.noteworthy) == (Result.IMPORTED, True, True)


def test_a_real_front_page_and_then_the_whole_document(shared, tmp_path, capsys):
    whole = next((shared / "data/documents").rglob("US10526338.pdf"))
    with pymupdf.open(whole) as pdf:
        pdf.select([0])
        pdf.save(front := tmp_path / whole.name)
    results = [run(capsys, "import", path) for path in (front, whole, whole, front)]
    assert [(len(each["imported"]), len(each["unchanged"])) for each in results] == [(1, 0), (1, 0), (0, 1), (0, 1)]
    info = run(capsys, "info", "US10526338")
    assert (info["pages"], [(file["pages"], file["shown"]) for file in info["files"]]) == (19, [(1, False), (19, True)])
    assert run(capsys, "info", info["files"][0]["id"])["pages"] == 1


def test_a_bare_scan_completes_a_front_page(bring, shown):
    bring("front.pdf", [FRONT])
    bring("EP9000001A1.tif", picture(81, 82, 83))
    assert (shown().page_count, shown().file_count) == (3, 2)


def test_two_pdfs_under_one_number_are_both_kept(services, bring, shown):
    first = bring("a.pdf", [FRONT, "first"])
    bring("b.pdf", [FRONT, "second"], [("claims", 2)])
    assert (names(services), shown().label) == (["a.pdf", "b.pdf"], "b.pdf")
    page = services.library.page(shown(LocalId(first.file_id)), 2)
    with pymupdf.open(page.content, filetype="pdf") as pdf:
        assert pdf[page.index].get_text().strip() == "first"


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    "patent",
    [("real.pdf", [FRONT, "b"]), ("peg.xml", EP_XML), ("EP9000001A1.tif", picture(81, 82))],
    ids=["pdf", "xml", "scan"],
)
def test_a_misnamed_letter_never_stands_under_the_patents_title(services, bring, patent, order):
    for file in [patent, ("EP9000001A1.pdf", [LETTER, "Yours"], [("claims", 2)])][::order]:
        last = bring(*file)
    assert (names(services), last.noteworthy) == ([patent[0]], True)
    (letter,) = (key for key in services.library.keys() if isinstance(key, LocalId))  # noqa: SIM118
    assert names(services, letter) == ["EP9000001A1.pdf"]


def test_the_report_of_one_import_has_the_final_keys(services, tmp_path):
    write_pdf(write_files(tmp_path / "in", {"a/EP9000001A1.tif": picture(81, 82, 83), "b/x": ""}) / "b/x", [FRONT, "b"])
    scan, real = services.imports.import_paths([tmp_path / "in"], Progress())
    assert (scan.key, real.key, "Kept without a number" in scan.detail) == (LocalId(scan.file_id), NUMBER, True)


@pytest.mark.parametrize("later", ["", "<description><p>See above.</p></description>"], ids=["none", "stub"])
def test_a_later_xml_without_a_description_leaves_the_stored_one(services, stores, bring, shown, later):
    first = bring("a.xml", EP_XML)
    poorer = EP_XML[: EP_XML.index("<description>")] + later + EP_XML[EP_XML.index("<claims") :]
    bring("b.xml", poorer.replace("einem Kopf", "zwei Köpfen").replace("<B541>en</B541><B542>A peg</B542>", ""))
    text = services.library.text(shown())
    assert ("aus Eiche" in text.description[1].text, "zwei Köpfen" in text.claims[0].text) == (True, True)
    assert {title.text for title in shown().bibliography.titles} == {"Dübel", "A peg"}
    assert services.search.run("description:Eiche", "library", Progress()).hits.keys == (NUMBER,)
    assert stores.library.original(first.file_id) == EP_XML.encode()


@pytest.mark.parametrize("bound", [True, False])
def test_a_cited_scan_that_was_misnamed_takes_its_citation_along(services, bring, shown, bound):
    scan = LocalId(bring("EP9000001A1.tif", picture(81, 82, 83)).file_id)
    cite(services, shown(), bound=bound)
    assert "now kept without one" in bring("real.pdf", [FRONT, "b"]).detail
    case = case_of(services)
    (notes,) = case.document_notes
    assert (notes.key, notes.tags, notes.note, notes.passages[0].page, case.seen) == (scan, (1,), "Look", 2, (scan,))
    assert warnings(services) == ["EP9000001A1.tif: Cited as EP9000001A1, which its pages turned out not to be."]
    assert [services.pages.rotation(shown(key), 2) for key in (scan, NUMBER)] == [90, 0]


@pytest.mark.parametrize("bound", [True, False])
def test_a_citation_whose_pages_are_no_longer_shown_says_so(services, bring, shown, tmp_path, bound):
    scan = bring("EP9000001A1.tif", picture(81, 82))
    cite(services, shown(), bound=bound)
    bring("real.pdf", [FRONT, "b"])
    caveat = "Cited from other pages than those now shown (EP9000001A1.tif, pages: 2)."
    assert (warnings(services), services.pages.rotation(shown(), 2)) == ([f"EP9000001A1: {caveat}"], 0)
    services.exports.report(case_of(services), tmp_path / "r.docx", Progress())
    assert caveat in docx.Document(tmp_path / "r.docx").tables[1].cell(1, 2).text
    assert services.exports.cited(case_of(services), "library", tmp_path / "c.pdf", Progress()) == []
    with pymupdf.open(tmp_path / "c.pdf") as pdf:
        assert [page.get_images()[0][2] for page in pdf] == [81, 82]
    services.library.show_file(scan.file_id)
    assert (warnings(services), services.pages.rotation(shown(), 2)) == ([], 90)


def test_a_cited_file_that_is_gone_is_named(services, bring, shown, tmp_path):
    first = bring("a.pdf", [FRONT, "b"])
    cite(services, shown())
    bring("b.pdf", [FRONT, "b", "c"])
    services.library.remove_file(first.file_id)
    (told,) = services.exports.cited(case_of(services), "library", tmp_path / "c.pdf", Progress())
    assert "a.pdf, pages: 2), which are not at hand" in told


def test_the_users_choice_outlasts_a_better_file(services, bring, shown):
    first = bring("a.pdf", [FRONT, "b"])
    services.library.show_file(first.file_id)
    bring("b.pdf", [FRONT, "b", "c"])
    assert shown().label == "a.pdf"


def test_a_file_that_is_split_off_takes_its_own_and_leaves_the_rest(services, stores, bring, shown):
    bring("peg.xml", EP_XML)
    bring("EP9000001A1.tif", picture(81, 82))
    cite(services, shown())
    stores.library.amend(shown().file_key, text=(read := FullText((Paragraph("hinge"),), recognised=True)))
    key = services.library.split_off(shown().file_id)
    stayed, left = case_of(services).document_notes
    assert (stayed.key, stayed.note, stayed.citations, left.key, len(left.citations)) == (NUMBER, "Look", (), key, 1)
    assert (shown().page_count, shown(key).bibliography.title, services.library.text(shown(key))) == (0, "", read)
    assert (warnings(services), services.pages.rotation(shown(key), 2)) == ([], 90)


def by_correction(services, stores, document):
    services.library.correct(document, OTHER, document.bibliography, document.structure)


def by_recognition(services, stores, document):
    stores.library.amend(document.file_key, number=OTHER)


@pytest.mark.parametrize("bound", [True, False])
@pytest.mark.parametrize("name", ["scan.tif", "EP9000001A1.tif", "DE19900001.tif"])
@pytest.mark.parametrize("renumber", [by_correction, by_recognition])
def test_a_new_number_carries_everything(services, stores, bring, shown, renumber, name, bound):
    old = bring(name, picture(81, 82)).key
    cite(services, shown(old), bound=bound)
    services.search.run("not title:x and not title:y or pn:EP* or pn:DE*", "library", Progress())
    renumber(services, stores, shown(old))
    case = case_of(services)
    (notes,) = case.document_notes
    assert (notes.key, notes.tags, notes.note, len(notes.passages), len(notes.citations)) == (OTHER, (1,), "Look", 1, 1)
    assert (case.seen, case.sets[0].keys, services.pages.rotation(shown(OTHER), 2)) == ((OTHER,), (OTHER,), 90)


def test_a_kind_that_an_import_adds_carries_everything(services, bring, shown):
    cite(services, shown(bring("US9000001.tif", picture(81, 82)).key), bound=False)
    key = bring("grant.xml", us_grant()).key
    assert ([each.key for each in case_of(services).document_notes], key.kind) == ([key], "B2")
    assert (warnings(services), services.pages.rotation(shown(key), 2)) == ([], 90)


def test_work_on_a_services_pages_stays_with_the_number(services, bring, shown):
    cite(services, replace(Document(NUMBER, page_count=2), origin="Team"))
    bring("EP9000001A1.pdf", [LETTER])
    bring("real.pdf", [FRONT, "b"])
    assert ([(each.key, each.note) for each in case_of(services).document_notes], warnings(services)) == (
        [(NUMBER, "Look")],
        [],
    )


def test_a_move_is_applied_once_though_the_program_dies_in_between(services, stores, bring, shown, home, monkeypatch):
    def die(_):
        raise KeyboardInterrupt

    bring("EP9000001A1.tif", picture(81, 82))
    cite(services, shown(), bound=False)
    monkeypatch.setattr(stores.rotations, "follow", die)
    with pytest.raises(KeyboardInterrupt):
        by_correction(services, stores, shown())
    later = DocumentNotes(NUMBER, note="On the true EP9000001A1")
    stores.cases.save(stores.cases.current(), [Revision(DocumentNotes(NUMBER), later)])
    with Services(Stores(home)) as restarted:
        assert [each.key for each in case_of(restarted).document_notes] == [OTHER, NUMBER]
        assert restarted.pages.rotation(shown(OTHER), 2) == 90
    assert not stores.library.has_moves()


def test_a_move_waits_while_the_cases_cannot_be_written(services, stores, bring, shown, monkeypatch):
    def full(*_):
        raise sqlite3.OperationalError("database or disk is full")

    bring("EP9000001A1.tif", picture(81, 82))
    cite(services, shown())
    with monkeypatch.context() as patch:
        patch.setattr("patviewer.casework.store.apply_move", full)
        by_correction(services, stores, shown())
    assert stores.library.has_moves()
    assert case_of(services).document_notes[0].key == OTHER


def test_a_corrected_date_reaches_the_command_lines_report(services, bring, shown, tmp_path, capsys):
    bring("real.pdf", [FRONT, "b"])
    cite(services, document := shown())
    services.library.correct(
        document, NUMBER, replace(document.bibliography, published=date(2011, 2, 3)), document.structure
    )
    run(capsys, "case", "--export", tmp_path / "r.docx")
    assert "2011-02-03" in docx.Document(tmp_path / "r.docx").tables[1].cell(1, 2).text
    services.library.remove(NUMBER)
    assert case_of(services).document_notes[0].reference.published == date(2011, 2, 3)
