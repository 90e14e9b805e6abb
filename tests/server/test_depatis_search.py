"""Ikofax as other clients write it, through the real server to the library."""

from datetime import date
from xml.sax.saxutils import escape

import pytest
import requests

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.model.bibliography import Bibliography, Wording
from patviewer.model.numbers import PublicationNumber
from patviewer.model.symbols import ClassSymbol
from patviewer.server.hosting import serving
from patviewer.services.application import Services
from patviewer.sources.depatis.faults import read_error
from patviewer.system.home import Home
from tests.support.depatis_dtd import valid


def document(serial, kind, title, inventors, filed, *ipc, **more):
    symbols = tuple(map(ClassSymbol, ipc))
    bibliography = Bibliography(
        (Wording(title, "de"),), inventors=inventors, filed=filed, published=date(2012, 1, 5), ipc=symbols, **more
    )
    return ParsedDocument(f"{serial:064}"[::-1], PublicationNumber("DE", f"1990000{serial}", kind), bibliography)


@pytest.fixture(scope="module")
def search(tmp_path_factory):
    extra = {"ipc_additional": (ClassSymbol("A01B1/02"),)}
    documents = [
        document(
            1, "A1", "Bolzen mit Kopf", ("Huber, Anna", "Maier, Otto"), date(2009, 11, 30), "F16B35/04", "B25B13/00"
        ),
        document(2, "B4", "Kopf am Bolzen", ("Huber, Otto", "Maier, Anna"), date(2010, 3, 1), "B25B13/00", "F16B35/04"),
        document(3, "U1", "Bolzen mit sehr flachem Kopf", ("Anna Huber",), date(2010, 12, 31), "F16B19/00", **extra),
    ]
    with Services.open(Home.under(tmp_path_factory.mktemp("fields"))) as services, serving(services) as address:
        services.imports.add(documents)

        def search(text):
            body = f"<SearchReq><SearchString>{escape(text)}</SearchString></SearchReq>"
            return valid(requests.post(f"{address}/depatis", body.encode(), timeout=30).content)

        yield search


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("'F16B 35/04'/IC", "12"),
        ("'F16B 35/04'/ICM", "1"),
        ("'F16B 35/04'/ics", "2"),
        ("ICM=F16B?", "13"),
        ("ICS=F16B35/?", "2"),
        ("'A01B 1/02'/ICA", "3"),
        ("'A01B 1/02'/ICM,ICS", ""),
        ("01.03.2010/AD", "2"),
        ("AD>=01.03.2010", "23"),
        ("AD<01.03.2010", "1"),
        ("AD=M11-2009", "1"),
        ("2010/AY", "23"),
        ("AY>2009 AND AD<=30.12.2010", "2"),
        ("2012/AY", ""),
        ("B4/PCOD", "2"),
        ("PCOD=(A1 OR U1)", "13"),
        ("u?/PCOD", "3"),
        ("(Anna(L)Huber)/IN", "13"),
        ("IN=(Huber(L)Otto)", "2"),
        ("(Anna AND Huber)/IN", "123"),
        ("(Bolzen(W)Kopf)/TI", ""),
        ("(Bolzen(1W)Kopf)/TI", "1"),
        ("Bolzen(2W)Kopf/TI", "1"),
        ("TI=(Bolzen(3W)Kopf)", "13"),
        ("(Kopf(3W)Bolzen)/TI", "2"),
        ("(Bolzen(1A)Kopf)/TI", "12"),
    ],
)
def test_fields_and_operators(search, text, expected):
    reply = search(text)
    assert reply.tag == "SearchRes", "".join(reply.itertext())
    assert "".join(sorted(each.text[-3] for each in reply.iterfind("DocId"))) == expected


@pytest.mark.parametrize("text", ["bolzen/BLA", "kopf/ti and bolzen/BLA", "BLA=bolzen", "bolzen/TI,BLA"])
def test_an_unknown_field_is_answered_as_in_the_specification(search, text):
    error = (reply := search(text)).find("ErrorTxt")
    assert dict(error.attrib) == {"Class": "SyntaxError", "Code": "IllegalField"}
    assert "".join(error.itertext()) == "Unbekannter Feldname BLA nach Suchbegriff bolzen"
    assert [(each.get("id"), each.text) for each in error] == [("1", "BLA"), ("2", "bolzen")]
    assert str(read_error(reply, "It")) == "It does not know the field BLA after “bolzen”."


@pytest.mark.parametrize("text", ["31.02.2010/AD", "bald/AY", "(Anna(L)", "Bolzen"])
def test_any_other_fault_is_told_in_german(search, text):
    error = search(text).find("ErrorTxt")
    assert (error.get("Class"), error.get("Code")) == ("SyntaxError", "BadQuery")
    assert error.text.startswith("An Position ")
