"""The client against stand-ins: what it sends, and what it makes of replies."""

import io
import re
from datetime import date
from urllib.parse import parse_qs

import pytest
from lxml import etree

from patviewer.eql.parser import parse
from patviewer.model.bibliography import Priority, Wording
from patviewer.model.documents import Facsimile
from patviewer.model.errors import NotFoundError, PatviewerError
from patviewer.model.hits import Cut, SearchLimits
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.sources.depatis import faults
from patviewer.sources.depatis.view_messages import Format
from patviewer.sources.source import AccessDeniedError, why_no_pages
from tests.support.depatis_dtd import ERROR_CLASSES, valid
from tests.support.servers import depatis_client
from tests.support.services import Answer, always, forwarding, in_turn, standing_in

number = PublicationNumber.parse
ONE, TWO = number("DE19961501A1"), number("DE19961501A5")
SAMPLE = number("XX1000001A1")


@pytest.fixture(scope="module")
def running():
    with standing_in(None) as stand_in:
        yield stand_in


@pytest.fixture
def server(running):
    running.calls.clear()
    return running


def answering(server, reply, **options):
    server.script = reply if callable(reply) else always(reply if isinstance(reply, bytes) else reply.encode())
    return depatis_client("Archive", server.url, **options)


def search(client, query="title:a"):
    return client.search(parse(query), SearchLimits(50, 9), Progress())


def result(content, doc_id="DE0019961501A1"):
    return f"<Result><DocId>{doc_id}</DocId>{content}</Result>"


def error(error_class, code, text=""):
    return f'<ErrorRes><ErrorTxt Class="{error_class}" Code="{code}">{text}</ErrorTxt></ErrorRes>'


def every_request(server, samples_url, **options):
    client = answering(server, forwarding(samples_url), **options)
    search(client, "title:(café or Ω) and publicationDate:2000-2020")
    client.info([SAMPLE, number("XX1000002")], Progress())
    client.page(SAMPLE, 1, 75, Progress())
    client.order(SAMPLE, Format.PDF, 150, Progress())
    client.text(SAMPLE, Progress())
    assert client.order(SAMPLE, Format.BACON, 75, Progress()).startswith(b"PK")
    return [call.body for call in server.calls]


@pytest.mark.parametrize("lifted", [False, True])
def test_every_request_is_valid_and_lifts_access_control_only_when_told(server, samples_url, lifted):
    requests = list(map(valid, every_request(server, samples_url, no_access_control=lifted)))
    assert {each.tag for each in requests} == {"SearchReq", "DocInfoReq", "PageViewReq", "DocViewReq"}
    assert [each.find("NoAccessControl") is not None for each in requests] == [False] + [lifted] * 5


def test_every_request_is_valid_by_the_specifications_own_declarations(shared, server, samples_url):
    text = (shared / "specs/depatisconnect.txt").read_text().replace("*Pub?", "Pub?")
    for misprint, right in {"lcp": "Icp", "Korrlnf": "KorrInf", "ELEMENT AI": "ELEMENT Al", "```": ""}.items():
        text = text.replace(misprint, right)
    for body in every_request(server, samples_url, no_access_control=True):
        request = etree.fromstring(body)
        start = text.index(f"<!ELEMENT {request.tag} ")
        declarations = re.findall(r"<!(?:ELEMENT|ATTLIST) [^>]*>", text[start : text.index("Beispiel für", start)])
        etree.DTD(io.StringIO("\n".join(declarations))).assertValid(request)


def test_the_body_is_latin_1_with_character_references(server):
    search(answering(server, "<SearchRes/>"), "title:(café Ω)")
    (call,) = server.calls
    assert call.body.startswith(b'<?xml version="1.0" encoding="ISO-8859-1"?>')
    assert b"caf\xe9" in call.body
    assert b"&#937;" in call.body or b"&#969;" in call.body
    assert [valid(call.body).findtext(tag) for tag in ("MaxHits", "MaxSearchTime")] == ["50", "9"]


def test_the_transport_settings_shape_the_request(server):
    client = answering(server, "<DocInfoRes/>", form_field="message", id_width=10)
    client.info([TWO], Progress())
    (message,) = parse_qs(server.calls[0].body.decode(), encoding="latin-1")["message"]
    assert valid(message.encode("latin-1")).findtext("DocId") == "DE0019961501A5"


def test_the_servers_own_limits_are_kept(server):
    search(answering(server, "<SearchRes/>", max_hits=20, max_seconds=30))
    assert [valid(server.calls[0].body).findtext(tag) for tag in ("MaxHits", "MaxSearchTime")] == ["20", "9"]


@pytest.mark.parametrize(
    ("total", "flag", "cut"),
    [(1, "", None), (9, "", Cut.HITS), (1, "<MaxHitsReached/>", Cut.HITS), (1, "<MaxSearchTimeReached/>", Cut.TIME)],
)
def test_a_cut_list_is_told_by_either_flag_or_by_the_total(server, total, flag, cut):
    reply = f"<SearchRes><TotalNrOfHits>{total}</TotalNrOfHits><DocId>DE0019961501A1</DocId>{flag}</SearchRes>"
    hits = search(answering(server, reply))
    assert (hits.keys, hits.total, hits.cut) == ((ONE,), total, cut)


def test_odd_ids_cost_no_other_hit_and_go_back_as_they_came(server):
    client = answering(
        server, "<SearchRes><DocId>JP0002084198A</DocId><DocId>QQ00012B</DocId><DocId>?</DocId></SearchRes>"
    )
    hits = search(client)
    assert (list(map(str, hits.keys)), hits.warnings) == (["JPH0284198A", "QQ12B"], ("Hits left out as unreadable: ?",))
    server.script = always(b"<DocInfoRes/>")
    client.info(hits.keys, Progress())
    assert valid(server.calls[1].body).xpath("DocId/text()") == ["JP0002084198A", "QQ00012B"]


def test_every_field_is_read(server):
    content = """<FaxExists Val="yes"/><Bibl><An>7</An><Ad>01.02.1990</Ad><Ac>DE</Ac><Al/><Pub>03.04.1991</Pub>
        <Pd><Prd>05.06.1989</Prd><Prc>JP</Prc><Prn>8</Prn><Part>U</Part></Pd><Pd/><Icm>A01B 1/02</Icm>
        <Ics Id="A01B0003000000"/><Ica>B01D 1/00</Ica><Ici>C12R 1/01</Ici><Iv>5</Iv>
        <In>&#321;ada</In><In>B</In><Pa>C</Pa>
        <Ti lancode="en" olan="DE">Spade</Ti><Ti lancode="de" olan="DE">Spaten</Ti><Ab lancode="de">Gräbt.</Ab>
        <Aart>A</Aart><KorrInf>Seite 2</KorrInf><Ctd>US0002548918A GB 0000123456 A; EP0000666666B1</Ctd>
        <Ctt>Book one\nBook two</Ctt></Bibl><NrFaxPages>10</NrFaxPages><StructInfo Cl="1" Bi="2" Ab="3" De=" 4 5"
        Dr="5" Pts="6" Pa="7" We="8" Sr="9" Eam="10 99" Cor="11 12"/><Icp>F16B 35/04</Icp>"""
    document = answering(server, f"<DocInfoRes>{result(content)}</DocInfoRes>").info([ONE], Progress())[ONE]
    front = document.bibliography
    assert (front.title, front.titles[0], front.abstract) == ("Spaten", Wording("Spade", "en"), "Gräbt.")
    assert (front.filed, front.published) == (date(1990, 2, 1), date(1991, 4, 3))
    assert front.priorities == (Priority("JP", "8", date(1989, 6, 5), "U"),)
    assert list(map(str, front.all_ipc)) == ["A01B1/02", "A01B3/00", "B01D1/00", "C12R1/01", "F16B35/04"]
    assert (front.inventors, front.applicants, front.literature) == (("Łada", "B"), ("C",), ("Book one", "Book two"))
    assert list(map(str, front.citations)) == ["US2548918A", "GB123456A", "EP0666666B1"]
    assert (front.application_number, front.application_kind, front.ipc_version, front.correction) == (
        "7",
        "A",
        "5",
        "Seite 2",
    )
    assert (document.page_count, len(document.structure.parts)) == (12, 11)
    assert [document.structure.pages(part) for part in (Section.AMENDMENT, Section.CORRECTIONS)] == [(10,), (11, 12)]


@pytest.mark.parametrize(("value", "told"), [("no", "no page images"), ("forbidden", "your access does not cover")])
def test_missing_pages_are_explained(server, value, told):
    content = f'<FaxExists Val="{value}"/><NrFaxPages>3</NrFaxPages>'
    document = answering(server, f"<DocInfoRes>{result(content)}</DocInfoRes>").info([ONE], Progress())[ONE]
    assert (document.facsimile, document.page_count) == (Facsimile(value), 0)
    assert told in why_no_pages(document)


def test_long_lists_go_in_batches_and_a_batch_that_fails_for_one_is_split(server):
    def script(call):
        ids = valid(call.body).xpath("DocId/text()")
        if "EP000000000007A1" in ids:
            return Answer(error("NotFoundError", "AccessDenied", "<Param id='1'>EP7</Param>").encode())
        return Answer(f"<DocInfoRes>{''.join(result('', each) for each in ids)}</DocInfoRes>".encode())

    answers = answering(server, script).info([number(f"EP{n}A1") for n in range(1, 121)], Progress())
    assert {str(key): type(a) for key, a in answers.items() if isinstance(a, Exception)} == {
        "EP0000007A1": AccessDeniedError
    }
    assert max(call.body.count(b"<DocId>") for call in server.calls) == 50


def test_the_epos_kind_code_finds_depatiss(server):
    found = f"<DocInfoRes>{result('', 'DE0000121107A')}</DocInfoRes>".encode()
    client = answering(server, in_turn(Answer(b"<DocInfoRes/>"), Answer(found)))
    assert client.info([number("DE121107C")], Progress())[number("DE121107C")].key == number("DE121107A")


def test_each_class_of_error_has_a_type_and_a_sentence_of_its_own(server):
    raised = []
    for name in ERROR_CLASSES:
        with pytest.raises(PatviewerError, match=rf"Archive .*: Wert \{{0\}} zu groß \({name} E7\)\.") as caught:
            search(answering(server, error(name, "E7", 'Wert <Param id="1">{0}</Param> zu groß.')))
        raised.append(caught.type)
    assert len(set(raised)) == 8


def test_ordered_bacon_is_handed_over_unchanged(server):
    client = answering(server, b"PK\x03\x04 whatever")
    assert client.order(ONE, Format.BACON, 300, Progress()) == b"PK\x03\x04 whatever"


def test_full_text_is_found_at_any_depth(server):
    body = """<application-body><description olan="DE"><heading>Feld</heading><p num="0001">Ein <i>Spaten</i>.</p>
        </description><claims olan="DE"><claim num="01"><claim-text><b>1.</b> Spaten</claim-text>
        <claim-text>mit Stiel.</claim-text></claim></claims></application-body>"""
    text = answering(server, f"<DocInfoRes>{result(body)}</DocInfoRes>").text(ONE, Progress())
    assert [(p.text, p.number, p.heading) for p in text.description] == [
        ("Feld", "", True),
        ("Ein Spaten.", "0001", False),
    ]
    assert [(c.number, c.text, c.language) for c in text.claims] == [(1, "Spaten\nmit Stiel.", "de")]


def test_every_example_reply_in_the_specification_is_understood(shared, server):
    text = (shared / "specs/depatisconnect.txt").read_text().replace("```", "")
    pattern = r"<\?xml version[^>]*>\s*<!DOCTYPE (\w+Res) .*?</\1>"
    examples = [match[0].encode("latin-1") for match in re.finditer(pattern, text, re.DOTALL)]
    *searches, full, mixed, syntax, denied = examples
    hits = [search(answering(server, each)) for each in searches]
    assert [(len(h.keys), h.total, h.cut) for h in hits] == [
        (4, 4, None),
        (0, 0, None),
        (2, 2, Cut.TIME),
        (2, 4711, Cut.HITS),
    ]
    document = answering(server, full).info([ONE], Progress())[ONE]
    assert (document.page_count, document.structure.pages(Section.DESCRIPTION)) == (4, (2, 3, 4))
    assert (len(document.structure.parts), len(document.bibliography.all_ipc), document.bibliography.language) == (
        10,
        4,
        "de",
    )
    answers = answering(server, mixed).info([ONE, TWO], Progress())
    assert (answers[ONE].page_count, type(answers[TWO])) == (4, NotFoundError)
    with pytest.raises(faults.QueryRejectedError, match="does not know the field BLA after “bolzen”"):
        search(answering(server, syntax))
    with pytest.raises(AccessDeniedError, match="denies access to GB"):
        answering(server, denied).page(ONE, 1, 75, Progress())
