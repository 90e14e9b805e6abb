from datetime import date

import pytest

from patviewer.eql.parser import parse
from patviewer.model.documents import Facsimile
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.hits import Cut, HitList, SearchLimits
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.sources.ops import replies
from patviewer.sources.ops.numbers import references
from patviewer.sources.ops.throttle import Throttle
from patviewer.sources.plain_text import without_namespaces
from patviewer.sources.source import SourceError
from patviewer.system.markup import parse_xml
from tests.support.services import Answer, Ops, ops_fault, replaying, standing_in, texts_of

number = PublicationNumber.parse
FIRST = number("EP9000001A1")


@pytest.fixture
def server(monkeypatch, ops_key):
    with standing_in(Ops()) as stand_in:
        monkeypatch.setenv("PATVIEWER_OPS_URL", stand_in.url)
        yield stand_in


@pytest.fixture
def ops(stores, server):
    return stores.sources.source("ops")


@pytest.fixture
def recorded(shared, server):
    server.script = replaying(folder := shared / "data/services/ops/recorded")
    return folder


def search(ops, hits=1000):
    return ops.search(parse("title:ladder"), SearchLimits(hits), Progress())


def after_login(server, *answers):
    """These answers, and then the usual ones."""
    usual, left = server.script, list(answers)
    server.script = lambda call: left.pop(0) if left and "auth" not in call.path else usual(call)


@pytest.mark.parametrize(
    ("held", "limit", "found", "last_range"),
    [(230, 1000, 230, "201-230"), (230, 150, 150, "101-150"), (2500, 9999, 2000, "1901-2000")],
)
def test_a_search_is_paged(server, ops, held, limit, found, last_range):
    server.script = Ops(held)
    hits = search(ops, limit)
    assert (len(set(hits.keys)), hits.total, hits.cut) == (found, held, Cut.HITS if found < held else None)
    assert server.calls[-1].query["Range"] == last_range
    assert "ladder" in server.calls[-1].query["q"]


def test_a_404_is_no_hits_unless_it_is_a_wrong_address(server, ops):
    server.script = Ops(0)
    assert search(ops) == HitList()
    after_login(server, Answer(b"<html>No such page</html>", 404))
    with pytest.raises(SourceError, match="404"):
        search(ops)


def test_a_token_is_reused_and_renewed_when_refused_or_run_out(server, ops):
    search(ops), search(ops)
    assert server.script.tokens == 1
    server.script.tokens, server.script.lifetime = 5, "0"
    assert search(ops, 2).total == 3
    assert (server.script.tokens, server.calls[-1].query["Range"]) == (6, "1-2")
    before = len(server.calls)
    search(ops)
    assert [call.path.rpartition("/")[2] for call in server.calls[before:]] == ["accesstoken", "search"]


@pytest.mark.parametrize(("secret", "message"), [("wrong", "does not accept the key"), ("", "needs a key")])
def test_a_bad_key_is_named(monkeypatch, ops, secret, message):
    monkeypatch.setenv("PATVIEWER_OPS_SECRET", secret)
    with pytest.raises(SourceError, match=message):
        search(ops)


@pytest.mark.parametrize(
    ("fault", "error", "message"),
    [
        (ops_fault("CLIENT.InvalidIndex", "No such index", 400), InputError, "rejected the query: No such index"),
        (ops_fault("SERVER.DomainAccess", "Try later", 500), SourceError, r"Try later \(SERVER.DomainAccess\)"),
        (Answer(status=403, headers={"X-Rejection-Reason": "PerHour"}), SourceError, r"quota .* used up \(PerHour\)"),
    ],
)
def test_faults_become_sentences(server, ops, fault, error, message):
    after_login(server, fault)
    with pytest.raises(error, match=message):
        search(ops)


def test_a_suspension_is_sat_out_if_short_and_told_if_long(server, ops):
    def suspended(milliseconds):
        return Answer(
            status=403, headers={"X-Throttling-Control": "busy (search=black:0)", "Retry-After": milliseconds}
        )

    after_login(server, suspended("20"))
    assert search(ops).total == 3
    after_login(server, suspended("600000"))
    with pytest.raises(SourceError, match="pause of 10 min"):
        search(ops)
    assert ops.info([FIRST], Progress())[FIRST].page_count == 3  # the other services go on


def test_the_worst_allowance_of_the_last_minute_holds():
    now = 0
    throttle = Throttle(lambda: now)
    for allowance in (2, 30):
        throttle.hear({"X-Throttling-Control": f"busy (images=green:100, search=green:{allowance})"})
    assert throttle.claim("search") == 0
    now = 10
    assert [throttle.claim(each) for each in ("search", "search", "images")] == [0, 50, 0]
    now = 60
    assert throttle.claim("search") == 0


def test_a_document_with_its_sections_pages_text_and_family(ops):
    answers = ops.info([FIRST.without_kind(), number("EP1A1")], Progress())
    document = answers[FIRST.without_kind()]
    assert isinstance(answers[number("EP1A1")], NotFoundError)
    assert (document.key, document.bibliography.title, document.bibliography.family) == (FIRST, "Ladder 9000001", "77")
    assert document.structure.parts == ((Section.DESCRIPTION, (1, 2)), (Section.DRAWINGS, (3,)))
    assert texts_of(ops.page(FIRST, 2, 100, Progress()).content) == ["9000001 page 2"]
    text = ops.text(FIRST, Progress())
    assert [(p.number, p.text) for p in text.description] == [
        ("", "Field"),
        ("0001", "Ladders."),
        ("0002", "Rungs of 2.5 cm."),
    ]
    assert [(c.number, c.text) for c in text.claims] == [(1, "A ladder as in Fig. 7."), (2, "The ladder of claim 1.")]
    assert len(ops.client().family(FIRST, Progress()).members) == 3


def test_a_long_list_costs_one_request_a_hundred_and_none_the_second_time(server, ops):
    server.script = Ops(150)
    keys = [number(f"EP{serial}A1") for serial in server.script.serials]
    for _ in range(2):
        assert [a.bibliography.title[-3:] for a in ops.brief(keys, Progress()).values()] == [
            k.serial[-3:] for k in keys
        ]
    assert [call.method for call in server.calls] == ["POST"] * 3  # with the login


@pytest.mark.parametrize(
    ("typed", "spellings"),
    [
        ("US20110002889A1", ["US.2011002889.A1", "US.20110002889.A1"]),
        ("WO99/13800A1", ["WO.9913800.A1", "WO.99013800.A1"]),
        ("WO2003043359", ["WO03043359", "WO2003043359"]),
        ("USD668832S1", ["US.D668832.S1", "US.D668832.S"]),
    ],
)
def test_numbers_are_tried_as_the_epo_spells_them(typed, spellings):
    assert [spelling for _, spelling in references(number(typed))] == spellings


def test_a_recorded_document(recorded, ops):
    key = number("WO2010050748A2")
    document = ops.info([key], Progress())[key]
    assert (document.page_count, document.structure.pages(Section.DRAWINGS)) == (12, (8, 9, 10, 11, 12))
    assert (document.bibliography.published, document.bibliography.family) == (date(2010, 5, 6), "42129462")
    (page,) = recorded.glob("*Range=3.pdf")
    assert ops.page(key, 3, 100, Progress()).content == page.read_bytes()


def test_recorded_bibliographies_texts_families_and_searches(recorded, ops):
    key, design = number("EP1000000A1"), number("USD1003906S")
    front = ops.info([key], Progress())[key].bibliography
    assert (front.filed, len(front.titles), len(front.ipc), len(front.cpc)) == (date(1999, 11, 8), 3, 4, 4)
    assert list(map(str, front.citations)) == ["DE3546191A1", "EP0680812A1", "NL9400663A"]
    assert (front.priorities[0].country, len(front.applicants), len(front.inventors)) == ("NL", 1, 1)
    assert ops.info([design], Progress())[design].facsimile is Facsimile.NO
    for document, claims in ((key, 11), (number("WO2009085664A2"), 20)):
        text = ops.text(document, Progress())
        assert [claim.number for claim in text.claims] == list(range(1, claims + 1))
        assert "0002" in [paragraph.number for paragraph in text.description]
    assert len(ops.client().family(key, Progress()).members) == 6
    hits = search(ops, 5)
    assert (str(hits.keys[1]), len(hits.keys), hits.total, hits.cut) == ("USD1116209S", 5, 10000, Cut.CEILING)


def test_every_recorded_bibliography_is_read(shared):
    roots = [without_namespaces(parse_xml(path.read_bytes())) for path in (shared / "data/services").rglob("*.xml")]
    documents = [document for root in roots for document in replies.read_documents(root)]
    assert len(documents) == sum(len(root.findall(".//exchange-document")) for root in roots) > 20
    assert all(each.bibliography.published for each in documents)
    assert all(number(str(each.key)) == each.key for each in documents)
