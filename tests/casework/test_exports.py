import csv
import io
import json
import zipfile
from dataclasses import replace
from datetime import date
from pathlib import Path

import pymupdf
import pytest
from python_calamine import CalamineWorkbook

from patviewer.casework.cases import Listing
from patviewer.casework.export import case_file
from patviewer.casework.export.case_file import read_case, render_case
from patviewer.casework.export.hit_table import hit_rows, render_csv, render_xlsx
from patviewer.casework.export.pdf import render_pdf
from patviewer.casework.export.report import search_report
from patviewer.casework.export.word import render_docx
from patviewer.model.bibliography import Bibliography, Wording
from patviewer.model.errors import InputError
from tests.support.cases import AWKWARD, ep, search_set, worked_case
from tests.support.reports import text_of

TODAY = date(2030, 2, 3)
RENDERERS = [(render_docx, "r.docx"), (render_pdf, "r.pdf")]


@pytest.mark.parametrize(("render", "name"), RENDERERS)
def test_the_report(tmp_path, render, name):
    case = worked_case()
    assert "in full" not in str(search_report(case, TODAY))  # though every hit has been seen
    case = replace(case, details=replace(case.details, reviewed=(1,)))
    (tmp_path / name).write_bytes(render(search_report(case, TODAY)))
    text = text_of(tmp_path / name)
    for expected in (
        f"Subject {AWKWARD} Priority date 2015-01-01 Claims 1-6 Fields searched IPC F16B 35 Sources searched Library "
        "Date of the report 2030-02-03",
        f"D1 X,D EP 0 000 001 A1 (ACME GMBH) 2004-09-23 {AWKWARD} page 2; figure 2 1",
        "figure 2; claim 7 2-4",
        "D2 Y EP 0 000 002 A1 2016-01-01 the whole document Not published before the application’s dates. 2, 3",
        "D3 A Handbook of fasteners the whole document It is not known whether it was published in time. 5",
        "D: Cited in the application",
        "D1 EP 0 000 001 A1 X,D Y Y Y",
        "1 ipc:F16B35 The classes were reviewed in full. Library 2030-01-02 2 2 of 2",
        '2 title:"<i>bolt</i>" The list was cut to the first 3 of 4321. Library 2030-01-02 4321 1 of 4321',
    ):
        assert expected in text


@pytest.mark.parametrize(("render", "name"), RENDERERS)
def test_nothing_is_lost_from_a_long_record(tmp_path, render, name):
    queries = [f"title:q{number}x\x0c" for number in range(60)]
    queries[30] = " or ".join(f"w{number}x" for number in range(900))
    queries[40] = "z" * 300
    sets = tuple(search_set(number, [], query) for number, query in enumerate(queries, 1))
    (tmp_path / name).write_bytes(render(search_report(replace(worked_case(), sets=sets), TODAY)))
    words = text_of(tmp_path / name).split()
    assert {word for query in queries if query[0] != "z" for word in query.split()} <= set(words)
    assert "z" * 300 in "".join(words)
    if name.endswith(".pdf"):
        with pymupdf.open(tmp_path / name) as pdf:
            assert all("Query" in page.get_text() for page in pdf.pages(1))
            assert all(word[2] < 545 for page in pdf for word in page.get_text("words"))


TITLES = ["=SUM(A1)", "+1", "-x", "@cmd", " =1", "a;=1", "http://x.invalid", "<r><t>x</t></r>", "{=1}", "007"]


def rows():
    bibliographies = {
        ep(n): Bibliography((Wording(t),), published=date(1880 + 30 * n, 1, 2)) for n, t in enumerate(TITLES)
    }
    return hit_rows(worked_case(), list(bibliographies), bibliographies)


def test_no_cell_of_a_csv_is_a_formula():
    table = list(csv.reader(io.StringIO(render_csv(rows()).decode("utf-8-sig"))))
    assert [row[1] for row in table[1:]] == [*(f"'{title}" for title in TITLES[:5]), *TITLES[5:]]
    assert table[2][-4:] == ["x", "washer; =spring", "X,D 1; Y 2-4", f"'{AWKWARD}"]


def test_every_text_of_an_xlsx_stays_as_it_is():
    content = io.BytesIO(render_xlsx(rows()))
    table = CalamineWorkbook.from_filelike(content).get_sheet_by_index(0).to_python()
    assert [row[1] for row in table[1:]] == TITLES
    assert [row[4] for row in table[1:3]] == ["1880-01-02", date(1910, 1, 2)]
    sheet = zipfile.ZipFile(content).read("xl/worksheets/sheet1.xml")
    assert b"<f" not in sheet
    assert b"hyperlink" not in sheet


def reading(tmp_path, content):
    (path := tmp_path / "a.patcase").write_bytes(content)
    return read_case(path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_case_file_comes_back_however_it_was_saved_again(tmp_path, encoding):
    text = json.dumps(json.loads(render_case(worked_case())), indent=4, ensure_ascii=False, sort_keys=True)
    assert reading(tmp_path, text.replace("\n", "\r\n").encode(encoding)) == worked_case()


def test_a_file_of_version_1_still_opens():
    """Never write this file again: it stands for those that users have."""
    assert read_case(Path(__file__).with_name("version_1.patcase")) == worked_case()


def test_paths_and_passwords_stay_behind():
    found = replace(search_set(1, []), source="http://me:secret@127.0.0.1/", sources=("https://me:secret@127.0.0.1/",))
    assert b"secret" not in render_case(replace(worked_case(), sets=(found,), listing=Listing(files=("/secret.pdf",))))


def with_place(content, place):
    """With a digest that fits."""
    parsed = json.loads(content)
    parsed["case"]["place"] = place
    return json.dumps(parsed | {"sha256": case_file._digest(parsed["case"])}).encode()


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda content: content.replace(b'"version": 2', b'"version": 3'), "newer patviewer"),
        (lambda content: content[: len(content) // 2], "damaged"),
        (lambda content: content.replace(b"Acme", b"Acne"), "damaged"),
        (lambda _: render_case(replace(worked_case(), sets=(search_set(1, [], since=1),))), "damaged"),
        (lambda content: with_place(content, 7), "damaged"),
        (lambda _: b"", "not a patviewer case"),
        (lambda _: b"[1]", "not a patviewer case"),
        (lambda _: b"%PDF-1.7\xff", "not a patviewer case"),
        (lambda _: b"[" * 100_000, "not a patviewer case"),
    ],
)
def test_a_file_that_cannot_be_trusted_is_refused(tmp_path, spoil, message):
    with pytest.raises(InputError, match=message):
        reading(tmp_path, spoil(render_case(worked_case())))


@pytest.mark.parametrize(("render", "name"), RENDERERS)
def test_what_looks_like_an_entity_is_printed_as_typed(tmp_path, render, name):
    typed = "R&amp;D &lt;b&gt; &#65; &#x41; &auml; &copy &amp;amp;"
    case = worked_case()
    (tmp_path / name).write_bytes(
        render(search_report(replace(case, details=replace(case.details, name=typed)), TODAY))
    )
    assert typed in text_of(tmp_path / name)
