"""Where OPS's answers would lead to a wrong document or a wrong figure."""

import json
import zlib
from types import SimpleNamespace

import pytest

from patviewer.cli import serve
from patviewer.eql.parser import parse
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.model.documents import Document
from patviewer.model.hits import SearchLimits
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.model.records import DOCUMENT
from patviewer.model.structure import Section
from tests.support.offices import Docdb, image_file
from tests.support.offices import DocdbEntry as Entry
from tests.support.reports import text_of
from tests.support.services import Answer, Ops, ops_fault, texts_of

number = PublicationNumber.parse
OPS = ("--source", "ops")
CERTIFICATE, STUB = image_file("US/9000001/X6", 1), image_file("EP/9000001/A0", 1)
WO = image_file("WO/2020000001/A1", 30)


def opened(stores, office, typed, *entries):
    office("ops", Docdb(*entries))
    route = stores.sources.route("ops")
    return route, route.document(number(typed), Progress())


@pytest.mark.parametrize(
    ("name", "images", "link", "pages", "remark"),
    [
        ("US.9000001.A", CERTIFICATE + image_file("US/9000001/A", 9), "US/9000001/A", 9, "has a certificate"),
        ("US.9000001.A", image_file("US/9000001/X6", 3) + image_file("US/9000001/A", 2), "US/9000001/A", 2, "certif"),
        ("EP.9000001.A1", STUB + WO, "WO/2020000001/A1", 30, "WIPO published it as WO2020000001A1"),
        ("EP.9000001.A1", image_file("EP/9000001/A1", 1) + WO, "WO/2020000001/A1", 30, "WO2020000001A1"),
        ("EP.9000001.A1", WO + image_file("EP/9000001/A1", 20), "EP/9000001/A1", 20, ""),
        ("GB.900001.A", image_file("GB/900001/A", 1), "GB/900001/A", 1, ""),
        ("US.9000001.A", CERTIFICATE, "", 0, "only a cover sheet or a certificate"),
        ("EP.9000001.A1", STUB, "", 0, "only a cover sheet or a certificate"),
    ],
    ids=range(8),
)
def test_a_certificate_or_a_stub_is_not_the_document(stores, office, name, images, link, pages, remark):
    route, document = opened(stores, office, name.replace(".", ""), Entry(name, images=images))
    assert (document.page_count, len(document.remarks)) == (pages, bool(remark))
    assert remark in "".join(document.remarks)
    if pages:
        assert texts_of(route.page(document, 1, 100, Progress()).content) == [f"{link}/fullimage.pdf 1"]


def test_a_stub_that_an_earlier_release_cached_is_asked_for_again(stores, office):
    server, key = office("ops", Docdb(Entry("EP.9000001.A1", images=STUB + WO))), number("EP9000001A1")
    old = zlib.compress(json.dumps(DOCUMENT.write(Document(key, page_count=1))).encode())
    stores.sources.cache.put(server.url, {(str(key), "info"): old, (str(key), "page 1 0 pdf"): b"the stub"})
    route = stores.sources.route("ops")
    assert "WO/" in texts_of(route.page(route.document(key, Progress()), 1, 100, Progress()).content)[0]


@pytest.mark.parametrize(
    ("name", "starts", "description", "claims"),
    [
        ("EP.9000001.A1", {"DESCRIPTION": 2, "CLAIMS": 4, "DRAWINGS": 6}, (2, 3, 4), (4, 5)),
        ("US.9000001.A", {"DRAWINGS": 2, "DESCRIPTION": 4, "CLAIMS": 6}, (4, 5, 6), (6,)),
        ("WO.2020000001.A1", {"DESCRIPTION": 2, "CLAIMS": 4, "DRAWINGS": 6}, (2, 3), (4, 5)),
    ],
)
def test_the_description_keeps_the_page_on_which_the_claims_start(stores, office, name, starts, description, claims):
    entry = Entry(name, images=image_file(name.replace(".", "/"), 6, **starts))
    structure = opened(stores, office, name.replace(".", ""), entry)[1].structure
    assert (structure.pages(Section.DESCRIPTION), structure.pages(Section.CLAIMS)) == (description, claims)


HELD = (
    Entry("EA.012345.B1"),
    Entry("AR.047001.A1"),
    Entry("KR.0120001.B1"),
    Entry("GB.0913001.D0", "20090916", "1"),
    Entry("GB.913001.A", "19621212", "2"),
    Entry("CN.109000001.B", epodoc=False),
    Entry("US.9000001.B2"),
    Entry("EP.9000001.A2", "20100101"),
    Entry("EP.9000001.B1"),
    Entry("EP.9000002.A1"),
    Entry("JP.3000001.U", "19940101", "3"),
    Entry("JP.3000001.B2", "20000101", "4"),
)


@pytest.mark.parametrize(
    ("typed", "link", "remark"),
    [
        ("EA012345B1", "EA/012345/B1", ""),
        ("EA12345", "EA/012345/B1", ""),
        ("AR47001A1", "AR/047001/A1", ""),
        ("KR0120001", "KR/0120001/B1", ""),
        ("GB0913001D0", "GB/0913001/D0", ""),
        ("GB0913001", "GB/0913001/D0", ""),
        ("GB913001", "GB/913001/A", ""),
        ("CN109000001", "CN/109000001/B", ""),
        ("EP9000001A", "EP/9000001/A2", ""),
        ("EP9000001A1", "EP/9000001/A2", "EPO OPS has no EP9000001A1; this is EP9000001A2."),
        ("US9000001A", "US/9000001/B2", "EPO OPS has no US9000001A; this is US9000001B2."),
        ("JP3000001", "JP/3000001/U", "JP3000001 also names JP3000001B2, of another family; this is JP3000001U."),
    ],
)
def test_a_number_finds_its_own_document_or_says_which_it_took(stores, office, typed, link, remark):
    route, document = opened(stores, office, typed, *HELD)
    assert texts_of(route.page(document, 1, 100, Progress()).content) == [f"{link}/fullimage.pdf 1"]
    assert "".join(document.remarks) == remark
    assert route.document(number(typed), Progress()) == document  # from the cache


def test_another_stage_is_named_and_not_opened_and_a_list_spends_no_search(run, stores, office):
    server = office("ops", Docdb(*HELD))
    stores.sources.route("ops").brief([number("EP9000002B1")], Progress())
    assert not any(call.query for call in server.calls)
    assert run("info", "EP9000002B1", *OPS)[::2] == (
        1,
        "EP9000002B1 was not found in EPO OPS, which has EP9000002A1.\n",
    )
    assert run("info", "EP9000001A1", *OPS)[::2] == (0, "EPO OPS has no EP9000001A1; this is EP9000001A2.\n")


@pytest.mark.parametrize(
    ("name", "language", "title"),
    [("DE.19900001.A1", "de", "Leiter"), ("JP.2020000001.A", "ja", "Ladder"), ("EP.9000001.A1", "", "Ladder")],
)
def test_an_english_title_does_not_set_the_language(stores, office, name, language, title):
    data = opened(stores, office, name.replace(".", ""), Entry(name))[1].bibliography
    assert (data.language, data.title) == (language, title)


def test_the_ceiling_is_no_count_and_hits_are_one_to_a_family(run, run_json, office, tmp_path):
    usual = Ops(2)
    office("ops", lambda call: Answer(usual(call).body.replace(b'count="2"', b'count="10000"')))
    found = run_json("search", "title:ladder", *OPS)
    assert (found["total"], found["total_is_ceiling"], found["truncated"]) == (10000, True, True)
    assert "one publication for each family" in found["warnings"][-1]
    assert "of at least 10000 hits" in run("search", "title:ladder", *OPS)[1]
    run("case", "--export", report := tmp_path / "report.docx")
    text = text_of(report)
    assert ("≥ 10000 0 of ≥ 10000" in text, "one publication for each family" in text) == (True, True)


def test_a_request_for_smaller_chunks_is_heeded(stores, office):
    def size(call):
        first, _, last = call.query.get("Range", "1-1").partition("-")
        return max(int(last) - int(first), call.body.count(b",")) + 1

    usual, less = Ops(60), ops_fault("SERVER.LimitedServerResources", "Please request less", 503)
    server = office("ops", lambda call: less if size(call) > 30 else usual(call))
    ops = stores.sources.source("ops")
    keys = ops.search(parse("title:ladder"), SearchLimits(), Progress()).keys
    assert [type(answer) for answer in ops.brief(keys, Progress()).values()] == [Document] * 60
    assert [size(call) for call in server.calls[1:]] == [100, 50, 25, 25, 10, 60, 30, 30]


def test_serve_says_that_it_would_pass_data_on(run, stores, monkeypatch):
    def interrupt(seconds):
        raise KeyboardInterrupt

    monkeypatch.setattr(serve, "time", SimpleNamespace(sleep=interrupt))
    monkeypatch.setattr(serve.signal, "signal", lambda *_: None)
    assert run("serve", "--port", 0)[::2] == (0, "")
    stores.library.add(ParsedDocument("00" * 32, number("EP9000001A1")))
    assert "from EPO OPS or DPMAconnectPlus are served too" in run("serve", "--port", 0)[2]


def test_a_query_for_a_number_keeps_its_zeros(run):
    assert run("eql", "pn:EA012345B1 or citation:GB0913001D0", "--to", "cql")[1] == "pn=EA012345B1 or ct=GB0913001D0\n"
