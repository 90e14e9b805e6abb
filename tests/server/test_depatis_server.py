import http.client
from urllib.parse import urlsplit

import pytest
import requests

from patviewer.cli.main import main
from patviewer.library.opening import scan_files
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.language import tr
from patviewer.model.structure import Section
from patviewer.server.hosting import MAX_REQUEST_BYTES, serving
from patviewer.services.application import Services
from patviewer.sources.logins import Login
from tests.support.depatis_dtd import valid

ID = "<DocId>XX0001000001A1</DocId>"
INFO = f"<DocInfoReq>{ID}</DocInfoReq>"


def post(url, body, **options):
    return requests.post(url, body.encode(), timeout=30, **options)


def page(doc_id=ID, number=1, kind="gif", dpi=75):
    image = f'<ImageFmt Type="{kind}"/><Resolution Dpi="{dpi}"/>'
    return f"<PageViewReq>{doc_id}<PageNo>{number}</PageNo>{image}</PageViewReq>"


def search(text="bolzen/ti", more=""):
    return f"<SearchReq><SearchString>{text}</SearchString>{more}</SearchReq>"


def test_every_sample_is_described_validly(samples, samples_url):
    ids = "".join(f"<DocId>{key}</DocId>" for key in (*samples.library.keys(), "nonsense"))
    everything = "<BiblValues><AllFields/></BiblValues><NrFaxPages/><StructInfo/><Icp/>"
    reply = valid(post(samples_url, f"<DocInfoReq>{ids}{everything}</DocInfoReq>").content)
    assert (len(reply.findall("Result/Bibl/Pub")), len(reply.findall("Result/ErrorRes"))) == (
        samples.library.count(),
        1,
    )


def test_only_what_was_asked_for_is_sent(samples_url):
    reply = valid(post(samples_url, f"<DocInfoReq>{ID}<BiblValues><Pub/><Icm/></BiblValues></DocInfoReq>").content)
    assert [each.tag for each in reply.iter()] == ["DocInfoRes", "Result", "DocId", "FaxExists", "Bibl", "Pub", "Icm"]
    assert reply.findtext("Result/DocId") == "XX0001000001A1"


def test_a_cut_search_is_flagged(samples_url):
    reply = valid(post(samples_url, search(more="<MaxHits>1</MaxHits>")).content)
    assert [each.text for each in reply][:2] == ["2", "1"]
    assert reply[-1].tag == "MaxHitsReached"


@pytest.mark.parametrize(
    ("kind", "mime"), [("gif", "image/gif"), ("tif", "image/tiff"), ("pdf", "application/pdf"), ("bac", "image/bacon")]
)
def test_pages_have_the_specified_types(samples_url, kind, mime):
    assert post(samples_url, page(kind=kind)).headers["Content-Type"] == mime


@pytest.mark.parametrize(
    ("body", "error_class"),
    [
        ("", "ParamError"),
        ("<SearchReq>", "ParamError"),
        ("<Other/>", "ParamError"),
        ("<SearchReq/>", "ParamError"),
        ("<DocInfoReq/>", "ParamError"),
        (search(more="<MaxHits>-1</MaxHits>"), "ParamError"),
        (search(more="<MaxHits>99999999</MaxHits>"), "MaxHitsError"),
        (search(more="<MaxSearchTime>9999</MaxSearchTime>"), "MaxSearchTimeError"),
        (search("bolzen/BLA"), "SyntaxError"),
        (search("{} ("), "SyntaxError"),
        (page(dpi=600), "ParamError"),
        (page(kind="txt"), "ParamError"),
        (page(number="x"), "ParamError"),
        (page(number=0), "NotFoundError"),
        (page(number=10**30), "NotFoundError"),
        (page("<DocId>XX5A</DocId>"), "NotFoundError"),
        (f'<DocViewReq>{ID}<ImageFmt Type="gif"/><Resolution Dpi="75"/></DocViewReq>', "ParamError"),
    ],
)
def test_a_bad_request_gets_a_valid_error_of_its_class(samples_url, body, error_class):
    assert valid(post(samples_url, body).content).find("ErrorTxt").get("Class") == error_class


@pytest.mark.parametrize(
    ("body", "text", "parameters"),
    [
        (page("<DocId>XX5A</DocId>"), "Dokument XX5A nicht gefunden.", ["XX5A"]),
        (page(number=99), "Dokument XX0001000001A1 hat keine Seite 99.", ["XX0001000001A1", "99"]),
        (page(number="9" * 5000), "PageNo muss eine ganze Zahl sein.", ["PageNo"]),
        ("<SearchReq/>", "SearchString fehlt.", ["SearchString"]),
        (search(more="<MaxHits>999999</MaxHits>"), "MaxHits darf höchstens 100000 sein.", ["100000"]),
        (search("bolzen/ti and"), "Erwartet wird ein Wort", []),
        ("<SearchReq>", "wohlgeformt", []),
    ],
    ids=range(7),
)
def test_errors_are_in_german_with_their_parameters_marked(samples_url, body, text, parameters):
    error = valid(post(samples_url, body).content).find("ErrorTxt")
    assert text in "".join(error.itertext())
    assert "position" not in "".join(error.itertext())
    assert [each.text for each in error] == parameters
    assert tr("The file is empty.") == "The file is empty."


def test_a_bacon_page_follows_the_record(samples, samples_url):
    record = post(samples_url, page(kind="bac", dpi=100)).content
    text = record[:252].decode("cp037")
    assert (int(text[:5]), int.from_bytes(record[250:252]) + 252) == (len(record), len(record))
    assert (text[5:25], text[33:45], record[84:86]) == ("XXA1 100000100010000", "     1000001", b"\0\1")
    assert (text[133], text[187:202]) == ("1", "297210117008271")


def test_a_document_in_bacon_is_a_zip_that_opens_as_the_same_document(samples, samples_url, tmp_path):
    reply = post(samples_url, f'<DocViewReq>{ID}<ImageFmt Type="bac"/><Resolution Dpi="75"/></DocViewReq>')
    assert reply.headers["Content-Type"] == "application/x-zip-compressed"
    (saved := tmp_path / "order.zip").write_bytes(reply.content)
    opened = scan_files([saved]).documents[0].document
    (served,) = samples.library.documents([opened.key]).values()
    assert (str(opened.key), opened.page_count) == ("XX1000001A1", served.page_count)
    assert opened.bibliography.published == served.bibliography.published
    assert opened.structure.pages(Section.CLAIMS) == served.structure.pages(Section.CLAIMS) != ()


def test_no_request_reaches_a_file_outside_the_library(samples_url, tmp_path):
    (outside := tmp_path / "outside.txt").write_text("private")
    entity = (
        f'<!DOCTYPE DocInfoReq [<!ENTITY e SYSTEM "{outside.as_uri()}">]><DocInfoReq><DocId>&e;</DocId></DocInfoReq>'
    )
    for body in (entity, *(page(f"<DocId>{name}</DocId>") for name in (outside, f"file:{outside}", "../outside.txt"))):
        reply = post(samples_url, body).content
        assert b"NotFoundError" in reply
        assert b"private" not in reply
    assert requests.get(samples_url.replace("depatis", "static/outside.txt"), timeout=30).status_code == 404


def test_an_oversized_request_is_refused_unread(samples_url):
    connection = http.client.HTTPConnection(urlsplit(samples_url).netloc, timeout=30)
    connection.request("POST", "/depatis", headers={"Content-Length": MAX_REQUEST_BYTES + 1})
    assert connection.getresponse().status == 413
    connection.close()


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:80"}, 200),
        ({"Host": "[::1]"}, 200),
        ({"Host": "foreign.invalid"}, 403),
        ({"Host": "127.0.0.1.foreign.invalid"}, 403),
        ({"Origin": "https://foreign.invalid"}, 403),
    ],
)
def test_on_loopback_only_this_machines_names_are_answered(samples_url, headers, status):
    assert post(samples_url, INFO, headers=headers).status_code == status


def test_a_login_guards_every_route(samples):
    with serving(Services(samples), login=Login("ada", "sesame")) as address:
        logins = (None, ("ada", "wrong"), ("eve", "sesame"), ("ada", "sesame"))
        assert [post(f"{address}/depatis", INFO, auth=each).status_code for each in logins] == [401, 401, 401, 200]
        assert requests.get(f"{address}/anything", timeout=30).status_code == 401


def test_any_other_address_needs_a_login(samples, capsys):
    with pytest.raises(InputError, match="needs a login"), serving(Services(samples), host="office.invalid"):
        pass
    assert main(["serve", "--host", "office.invalid", "--user", "ada"]) == 2
    assert "PATVIEWER_SERVE_PASSWORD" in capsys.readouterr().err


def test_a_port_in_use_is_a_plain_message(samples, samples_url):
    with pytest.raises(PatviewerError, match="cannot be used"), serving(Services(samples), urlsplit(samples_url).port):
        pass
