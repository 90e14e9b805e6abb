"""From an application to the three outputs, on the command line."""

import json
from pathlib import Path

import docx
import flask
import pytest
from python_calamine import CalamineWorkbook

from patviewer.cli.main import main
from patviewer.server.depatis import routes
from tests.support.charts import CLAIMS
from tests.support.files import write_pdf
from tests.support.reports import text_of

HEAD = "Title: Oak peg\nApplicant: R&D <Pegs> Ltd\nFiling date: 05.01.2031\nPriority: DE, 10.01.2030\n"
DESCRIPTION = "Description\n[0001] A peg is known from EP 9 000 001 A1 and US 9,000,002.\n"
SHARED = Path(__file__).parents[3] / "shared/data"


@pytest.fixture
def run(capsys, home):
    def run(*words, status=0):
        assert main([*map(str, words), "--json"]) == status
        out, err = capsys.readouterr()
        return err if status else json.loads(out)

    return run


@pytest.fixture
def application(tmp_path):
    (path := tmp_path / "peg.txt").write_text(f"{HEAD}{DESCRIPTION}Claims\n{CLAIMS}Abstract\nA peg.", "utf-16")
    return path


@pytest.fixture
def prior(tmp_path):
    pages = ["(11) EP 9 000 001 A1", "Description\n[0001] A dowel is round.\n[0002] Its top is flat and wide."]
    return write_pdf(tmp_path / "EP9000001A1.pdf", pages)


def test_an_unpublished_application_makes_the_case_and_stays_out_of_the_library(run, application, services):
    case = run("case", "Peg", "--application", application)
    assert (case["subject"], case["applicants"], case["claims"]) == ("Oak peg", ["R&D <Pegs> Ltd"], 3)
    assert (case["filed"], case["priority"], case["cites"]) == (
        "2031-01-05",
        "2030-01-10",
        ["EP9000001A1", "US9000002"],
    )
    assert services.library.count() == 0
    run("case", "--export", target := application.with_name("peg.patcase"))
    assert str(application.parent) not in target.read_text()


@pytest.mark.parametrize(("number", "priority"), [("DE 10 2031 000 001.5", "2030-01-10"), ("10 2031 000 777", None)])
def test_another_application_does_not_inherit_the_priority(run, tmp_path, number, priority):
    (first := tmp_path / "first.txt").write_text(f"Aktenzeichen: 10 2031 000 001\n{HEAD}")
    (second := tmp_path / "second.txt").write_text(f"Aktenzeichen: {number}\nAnmeldetag: 05.01.2031")
    run("case", "Peg", "--application", first)
    assert run("case", "Peg", "--application", second)["priority"] == priority


def test_claims_that_word_numbers_by_itself(run, tmp_path):
    document = docx.Document()
    document.add_heading("Patentansprüche")
    document.add_paragraph("Dübel mit", "List Number")
    document.add_paragraph("einem Schaft von 10", "List Bullet").add_run("2").font.superscript = True
    document.add_paragraph("Dübel nach Anspruch 1, wobei er hohl ist.", "List Number")
    document.save(path := tmp_path / "a.docx")
    features = [(each["id"], each["text"]) for claim in run("features", path)["claims"] for each in claim["features"]]
    assert features == [
        ("1.1", "Dübel mit\n"),
        ("1.2", "- einem Schaft von 10²"),
        ("2.1", "Dübel nach Anspruch 1, "),
        ("2.2", "wobei er hohl ist."),
    ]


@pytest.mark.parametrize(("name", "content", "cause"), [("a.docx", b"PK\3\4", "damaged"), ("a.txt", b" ", "no text")])
def test_a_bad_application_makes_no_case(run, tmp_path, name, content, cause):
    (path := tmp_path / name).write_bytes(content)
    assert cause in run("case", "Bad", "--application", path, status=2)
    assert run("case")["cases"] == []


def test_a_document_without_claims_still_makes_a_case(run, prior):
    case = run("case", "Bare", "--application", prior)
    assert (case["application"], case["claims"]) == ("EP9000001A1", 0)
    assert "No claims were found in the application." in case["warnings"]
    assert "has no features" in run("case", "--export", prior.with_name("c.pdf"), "--as", "chart", status=2)


def test_a_quotation_reaches_all_three_outputs(run, application, prior, tmp_path):
    run("case", "Peg", "--application", application)
    cite = "case", "--cite", prior, "--category", "X", "--claims", "1-2"
    run(*cite, "--quote", "top is flat and wide", "--feature", "1.4")
    (citation,) = run(*cite, "--quote", "A dowel is round", "--feature", "1.2")["citations"]
    assert (citation["label"], citation["dating"]) == ("D1", "unknown")
    assert citation["passages"] == ["paragraph [0001]", "paragraph [0002]"]

    def exported(name, *options):
        run("case", "--export", tmp_path / name, *options)
        return text_of(tmp_path / name)

    report = exported("r.docx", "--language", "de")
    assert "R&D <Pegs> Ltd" in report
    assert "Anmeldetag 05.01.2031" in report
    assert "D1 X EP 9 000 001 A1 Absatz [0001]; Absatz [0002]" in report
    assert "1.4 wherein the head is flat. shown paragraph [0002]" in exported("c.pdf", "--as", "chart")
    draft = exported("d.docx", "--as", "draft")
    assert "a shaft (D1: paragraph [0001]); and a head, wherein the head is flat (D1: paragraph [0002])." in draft
    assert "left over from D1: 1.1 A peg comprising (not yet checked) 1.3 and a head (not yet checked) Claim 2" in draft
    run("case", "--export", tmp_path / "c.xlsx", "--as", "chart")
    rows = CalamineWorkbook.from_path(tmp_path / "c.xlsx").get_sheet_by_index(0).to_python()
    assert rows[5] == ["1.4", "wherein the head is flat.", "shown\nparagraph [0002]"]
    assert run("case", "--cited", tmp_path / "cited.pdf")["warnings"] == []
    run("case", "--export", tmp_path / "all.patcase")
    run("case", "Copy", "--import", tmp_path / "all.patcase")
    run("case", "Copy", "--export", tmp_path / "again.docx", "--as", "draft")
    assert text_of(tmp_path / "again.docx").partition("Documents")[2] == draft.partition("Documents")[2]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--category", "X", "--claims", "1", "--quote", "a bicycle with two bells"), "were not found"),
        (("--category", "X", "--claims", "1", "--quote", "round. Its top is not flat and wide"), "It reads"),
        (("--category", "X", "--claims", "1", "--quote", "dowel is round", "--feature", "9.9"), "no feature 9.9"),
        (("--category", "X", "--claims", "1", "--feature", "1.1"), "goes with --quote"),
        (("--category", "Q", "--claims", "1"), "is no category"),
        (("--category", "X"), "needs --claims"),
    ],
)
def test_a_bad_citation_is_refused_whole(run, application, prior, options, cause):
    run("case", "Peg", "--application", application)
    assert cause in run("case", "--cite", prior, *options, status=2)
    assert run("case", "Peg")["citations"] == []


@pytest.mark.skipif(not SHARED.exists(), reason="the reference material is not here")
def test_the_features_of_a_real_application_are_its_claims(run):
    path = SHARED / "printed/DE102013210737A1.pdf"
    claims = ["".join(each["text"] for each in claim["features"]) for claim in run("features", path)["claims"]]
    assert claims == [claim["text"] for claim in run("text", path)["claims"]] != []


def test_an_unpublished_application_is_not_served_even_once_imported(run, services, tmp_path):
    path = write_pdf(tmp_path / "draft.pdf", ["Description\n[0001] A secret peg.", "Claims\n1. A secret peg."])
    key = run("import", path)["imported"][0]["id"]
    client = flask.Flask("test")
    client.register_blueprint(routes(services))

    def is_served():
        asked = (
            "<SearchReq><SearchString>secret/cl</SearchString><MaxHits>9</MaxHits></SearchReq>",
            f'<DocViewReq><DocId>{key}</DocId><ImageFmt Type="pdf"/><Resolution Dpi="75"/></DocViewReq>',
        )
        found, pages = (client.test_client().post("/depatis", data=each).data for each in asked)
        return key.encode() in found, pages.startswith(b"%PDF")

    assert is_served() == (True, True)
    run("case", "Secret", "--application", key)
    assert is_served() == (False, False)
