import json
from datetime import date

import pytest

from patviewer.model.errors import PatviewerError
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.sources.dpma import client
from patviewer.sources.dpma.file_numbers import file_number
from patviewer.sources.logins import Login
from tests.support.offices import Dpma, dpma_error, dpma_refusal, register_hits, register_record
from tests.support.services import Answer, pdf_of, texts_of

number = PublicationNumber.parse
DPMA = ("--source", "dpma")
PDF, RECORD = "getPatentpublikation_PDF", "getRegisterInfo"


@pytest.fixture
def server(office):
    return office("dpma", Dpma())


@pytest.fixture
def routes(server):
    return server.script.routes


def test_a_document_comes_with_the_registers_data_and_its_own_date(stores, server):
    route = stores.sources.route("dpma")
    grant = route.document(number("DE19900001B4"), Progress())
    data = grant.bibliography
    assert (data.title, data.applicants, data.language) == ("Klappleiter <für> Dächer", ("Beispiel GmbH",), "de")
    assert (data.published, data.filed, str(data.ipc[0])) == (date(2004, 5, 6), date(1999, 1, 4), "E06C1/383")
    assert [(str(each.number), each.published) for each in data.earlier] == [("DE19900001A1", date(2000, 7, 13))]
    assert texts_of(route.page(grant, 1, 100, Progress()).content) == ["DE000019900001B4"]
    assert route.document(number("DE19900001B4"), Progress()) == grant
    assert [call.path for call in server.calls] == [f"/{RECORD}/199000018", f"/{PDF}/DE000019900001B4"]


def test_without_a_kind_the_first_publication_opens_and_a_wrong_one_names_the_others(run, run_json, server):
    assert run_json("info", "DE 199 00 001", *DPMA)["number"] == "DE19900001A1"
    status, _, errors = run("info", "DE19900001C2", *DPMA)
    assert (status, "which has DE19900001A1, DE19900001B4" in errors) == (1, True)


def test_a_file_with_another_number_is_searched_for_and_no_other_files_data_is_taken(run_json, routes):
    routes[PDF] |= dict.fromkeys(("DE000001200001B", "DE000001200002B"), pdf_of("Auslegeschrift"))
    routes[RECORD]["123456785"] = register_record("123456785", [("DE000001200001B", "1965-09-02")])
    routes["search"][""] = register_hits("199000018", "123456785")
    assert run_json("info", "DE1200001B", *DPMA)["published"] == "1965-09-02"
    stranger = run_json("info", "DE1200002B", *DPMA)
    assert (stranger["title"], stranger["pages"], "no data from the register" in stranger["remarks"][0]) == (
        "",
        1,
        True,
    )


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (dpma_error("", "Authentifizierung fehlgeschlagen"), "does not accept the user name and the password"),
        (dpma_error("Document not found"), "not found in the library, DPMAconnectPlus"),
        (dpma_error("Maintenance until noon"), "ran into an error: Maintenance until noon"),
        (dpma_refusal("E001", "Nothing"), "not found in the library, DPMAconnectPlus"),
        (dpma_refusal("E002", "Refused"), "contract with DPMAconnectPlus does not cover this: Refused"),
        (dpma_refusal("Error", "No permission of user=ada"), "does not cover this"),
        (Answer(b"<Error Message_EN="), "damaged or incomplete"),
    ],
)
def test_an_error_with_status_200_is_no_document(run, stores, routes, answer, message):
    routes[PDF][""] = answer
    status, _, errors = run("info", "DE19900002A1", *DPMA)
    assert (status, message in errors, stores.sources.cache.size()) == (1, True, 0), errors


def test_pages_and_data_are_each_given_without_the_other(run_json, routes):
    record, routes[RECORD]["199000018"] = routes[RECORD]["199000018"], Answer(status=500)
    without_data = run_json("info", "DE19900001A1", *DPMA)
    assert (without_data["pages"], "HTTP status 500" in without_data["remarks"][0]) == (2, True)
    routes[RECORD]["199000018"], routes[PDF]["DE000019900001B4"] = record, dpma_refusal("E002", "Refused")
    assert run_json("info", "DE19900001A1", *DPMA)["published"] == "2000-07-13"
    without_pages = run_json("info", "DE19900001B4", *DPMA)
    assert (without_pages["pages"], without_pages["published"]) == (0, "2004-05-06")
    assert "does not cover" in without_pages["remarks"][0]


def test_the_login_is_needed_tested_and_not_tried_twice(run, services, server, monkeypatch):
    endpoint = services.sources.endpoint("dpma")
    services.sources.test(endpoint, None, Progress())
    with pytest.raises(PatviewerError, match="does not accept"):
        services.sources.test(endpoint, Login("ada", "wrong"), Progress())
    assert "--source" in run("info", "DE19900001A1")[2]
    for password, message in (
        ("wrong", "does not accept"),
        ("", "set PATVIEWER_DPMA_USER and PATVIEWER_DPMA_PASSWORD"),
    ):
        monkeypatch.setenv("PATVIEWER_DPMA_PASSWORD", password)
        assert message in run("info", "DE19900001A1", *DPMA)[2]
    assert len(server.calls) == 3


def test_hits_become_publications_and_a_file_without_one_is_named(run_json, server, routes, monkeypatch):
    monkeypatch.setattr(client, "_ALWAYS_LOOKED_UP", 1)
    european = "<document-id><country>EP</country><doc-number>9000001</doc-number></document-id>"
    more = f"<pct-or-regional-publishing-data>{european}</pct-or-regional-publishing-data>"
    routes[RECORD]["6020200000011"] = register_record("6020200000011", more=more)
    routes["search"][""] = register_hits(
        "199000018", "G90000012", "1020200000013", "DD200001", "6020200000011", "E990000011"
    )
    found = run_json("search", "title:tür and ipc:E06C1/38", *DPMA)
    assert server.calls[0].path == "/search/(TI=tür OR TI=tuer) AND IC=E06C1/38"
    assert [hit["number"] for hit in found["hits"]] == [
        "DE19900001A1",
        "DE9000001U1",
        "DE102020000001",
        "DD200001",
        "EP9000001",
    ]
    assert [hit["title"] for hit in found["hits"][:2]] == ["Klappleiter <für> Dächer", "Akte G90000012"]
    assert (found["total"], found["truncated"], len(server.calls)) == (6, True, 4)
    assert "German register only" in found["warnings"][0]
    assert "1 (E990000011)" in found["warnings"][1]


@pytest.mark.parametrize(
    ("reply", "expected"),
    [
        (register_hits(), (0, False, None)),
        (register_hits("199000018", attributes='maxHitsReached="true" Message_EN="Cut"', total=900), (900, True, None)),
        (register_hits("199000018", attributes='maxHitsReached="true" Message_EN="Cut"'), (1, True, True)),
    ],
    ids=["empty", "capped", "capped without a count"],
)
def test_an_empty_and_a_capped_list_are_no_errors(run_json, routes, reply, expected):
    routes["search"][""] = reply
    found = run_json("search", "title:leiter", *DPMA)
    assert (found["total"], found["truncated"], found.get("total_is_ceiling")) == expected


def test_a_refused_query_is_not_no_hits(run, routes):
    routes["search"][""] = register_hits(attributes='Message_DE="Falsch" Message_EN="Not admissible"')
    assert run("search", "title:leiter", *DPMA)[::2] == (2, "DPMAconnectPlus rejected the query: Not admissible.\n")


def test_the_recorded_search_and_record(shared, run, run_json, routes):
    folder = shared / "data/recordings/dpma"
    routes["search"][""] = (folder / "patent_search.xml").read_bytes()
    routes[RECORD]["100273602"] = (folder / "patent_info.xml").read_bytes()
    routes[PDF]["DE000010027360A1"] = pdf_of("Front")
    found = run_json("search", "title:Elektrofahrzeug", *DPMA)
    assert [hit["number"] for hit in found["hits"]] == ["DE8233714U1", "DE8303227U1", "DE8308408U1"]
    assert (found["total"], found["truncated"], found["hits"][0]["title"]) == (3923, True, "Elektrofahrzeug")
    assert [file_number(number(hit["number"])) for hit in found["hits"]] == ["82337144", "83032274", "83084088"]
    info = run_json("info", "DE10027360", *DPMA)
    assert (info["number"], info["published"], info["ipc"]) == ("DE10027360A1", "2000-12-07", ["H02K16/00"])
    assert (info["title"][:7], info["applicants"][0][:5], len(info["inventors"])) == ("Dreh-En", "DENSO", 1)
    family = json.loads(run("family", "DE10027360A1", *DPMA, "--json")[1])
    assert [event["code"] for event in family["events"]] == ["R000", "R004", "R200", "R079", "R119"]
    assert "not its family abroad" in family["warnings"][0]
