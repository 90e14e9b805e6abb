import csv

import pymupdf
import pytest

from patviewer.casework.cases import Case, CaseDetails
from patviewer.model.numbers import PublicationNumber
from tests.support.cases import cited, ep, worked_case
from tests.support.reports import text_of


def test_searches_are_numbered_within_the_current_case(run, run_json, samples_url):
    assert run_json("case") == {"cases": []}
    assert run_json("search", "title:bolt", "--source", samples_url)["set"] == 1
    run("case", "EP 1", "--use")
    run("search", "ipc:F16B", "--source", samples_url)
    run("search", "title:bolt", "--source", samples_url)
    combined = run_json("search", "set:1 not set:2", "--source", samples_url)
    assert (combined["set"], combined["total"]) == (3, 3)
    assert all(hit["title"] for hit in combined["hits"])
    listed = [(case["name"], case["current"], case["sets"]) for case in run_json("case")["cases"]]
    assert listed == [("EP 1", True, 3), ("Unnamed case", False, 1)]
    assert [(each["query"], each["total"]) for each in run_json("case", "ep 1")["sets"]][:2] == [
        ("ipc:F16B", 5),
        ("title:bolt", 2),
    ]


def test_a_set_as_a_table_that_reads_back_as_a_hit_list(run, run_json, samples_url, tmp_path):
    found = run_json("search", "title:bolt", "--source", samples_url)["hits"]
    run("search", "title:spade", "--source", samples_url)
    for name in ("hits.CSV", "hits.xlsx"):
        assert run("case", "--export", tmp_path / name, "--set", 1, "--source", samples_url)[0] == 0
        listed = run_json("list", tmp_path / name)["hits"]
        assert [(hit["number"], hit["title"]) for hit in listed] == [(hit["number"], hit["title"]) for hit in found]
    with (tmp_path / "hits.CSV").open(encoding="utf-8-sig") as file:
        assert {row["Publication date"] for row in csv.DictReader(file)} == {"2004-09-23", "2019-11-07"}


def test_a_case_goes_to_another_machine(run, run_json, stores, tmp_path, monkeypatch):
    stores.cases.use(stores.cases.add(worked_case()))
    before = run_json("case", worked_case().details.name)
    run("case", "--export", tmp_path / "a.patcase")
    monkeypatch.setenv("PATVIEWER_HOME", str(tmp_path / "elsewhere"))
    assert run_json("case", "--import", tmp_path / "a.patcase") == before
    assert run_json("case", "--import", tmp_path / "a.patcase")["name"] == f"{before['name']} (2)"
    status, _, errors = run("case", before["name"], "--export", tmp_path / "report.pdf")
    assert (status, "Claims with no citation: 6" in errors) == (0, True)
    assert "EP 0 000 001 A1 (ACME GMBH)" in text_of(tmp_path / "report.pdf")


def test_the_cited_documents_as_one_pdf(run, stores, samples_url, tmp_path):
    bolt, nut = map(PublicationNumber.parse, ("XX1000001A1", "XX1000003B1"))
    document_notes = (cited(nut, ("A", [1])), cited(ep(1), ("A", [1])), cited(bolt, ("X", [1])))
    stores.cases.use(stores.cases.add(Case("", CaseDetails("c"), document_notes=document_notes)))
    status, _, errors = run("case", "--cited", tmp_path / "cited.pdf", "--source", samples_url)
    assert (status, errors.startswith("EP0000001A1 was left out.")) == (0, True)
    with pymupdf.open(tmp_path / "cited.pdf") as pdf:
        marks = pdf.get_toc()
    assert [mark[1:] for mark in marks if mark[0] == 1] == [["D1 XX1000001A1 (X)", 1], ["D2 XX1000003B1 (A)", 6]]
    assert [2, "Claims", 3] in marks


@pytest.mark.parametrize(
    ("words", "status", "cause"),
    [
        (["nobody"], 1, "no case “nobody”"),
        (["--use"], 2, "needs the name"),
        (["--export", "a.txt"], 2, "must end in"),
        (["--export", "a.csv"], 1, "no set yet"),
        (["--export", "a.pdf", "--set", "1"], 2, "--set goes with"),
        (["--export", "file/a.docx"], 1, "cannot be written"),
        (["--cited", "a.pdf"], 1, "No document is cited"),
        (["--import", "file"], 2, "not a patviewer case"),
    ],
)
def test_failures_name_their_cause(run, tmp_path, monkeypatch, words, status, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file").touch()
    result = run("case", *words)
    assert (result[0], cause in result[2]) == (status, True), result
