"""The publication server's pages for people, and its XML failing apart from its PDF."""

import pytest

from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.sources.offline import OfflineJob
from tests.sources.test_routing import keep
from tests.support.offices import Docdb, DocdbEntry
from tests.support.services import Answer, always, pdf_of, publication_server

EPS = ("--source", "eps")
BAN = b"<html><body>We have seen a very high level of\n data flow to your address.</body></html>"
USUAL = publication_server("EP9000001NWB1", "EP9000002NWA1")


def pointing(link):
    page = f'<!DOCTYPE html><html><a href="{link}">Published by WIPO</a></html>'.encode()
    return lambda call: Answer(page) if "EP9000001NWA2" in call.path else USUAL(call)


@pytest.mark.parametrize("typed", ["EP9000001", "EP9000001A2"])
@pytest.mark.parametrize(
    ("link", "named"),
    [
        ("/search/en/WO2020000001", "as WO2020000001."),
        ("/wo.jsp?WO=1999013800&amp;IA=US1", "as WO1999013800."),
        ("/find?id=WO%2F2020%2F000001", "as WO2020000001."),
        ("/", "under a WO number."),
    ],
)
def test_a_euro_pct_names_its_wo_and_the_grant_does_not_stand_in(run, office, typed, link, named):
    server = office("eps", pointing(link))
    status, _, errors = run("info", typed, *EPS)
    assert (status, errors.startswith("EP9000001A2 has no pages"), named in errors) == (1, True, True)
    assert not any("B1" in call.path for call in server.calls)


def test_the_wo_is_opened_where_an_allowed_source_has_it(run, run_json, stores, office):
    office("eps", pointing("/WO2020000001")), office("ops", Docdb(DocdbEntry("WO.2020000001.A1")))
    assert '--source "EPO OPS" would look for it' in run("info", "EP9000001", *EPS)[2]
    stores.sources.decide("EPO OPS", agreed=True)
    found = run_json("info", "EP9000001", *EPS)
    assert (found["number"], found["pages"]) == ("WO2020000001A1", 3)
    assert found["remarks"] == ["EP9000001A2 has no pages of its own: WIPO published it as WO2020000001."]


def test_a_grant_in_place_of_a_missing_application_is_announced(run, office):
    office("eps", USUAL)
    assert "this is the later grant" in run("info", "EP9000001", *EPS)[2]
    assert run("info", "EP9000001B1", *EPS)[::2] == (0, "")


def test_after_the_ban_page_it_is_not_asked_until_the_user_tests_it(run, services, office):
    server = office("eps", USUAL)
    assert run("info", "EP9000002A1", *EPS)[0] == 0
    server.script, server.calls[:] = always(BAN), []
    for _ in range(2):
        status, _, errors = run("info", "EP9000001", *EPS)
        assert (status, "has blocked your address" in errors, len(server.calls)) == (1, True, 1)
    assert run("info", "EP9000002A1", *EPS)[0] == 0
    server.script = publication_server("EP1000000NWA1", "EP9000001NWB1")
    services.sources.test(services.sources.endpoint("eps"), None, Progress())
    assert run("info", "EP9000001B1", *EPS)[0] == 0


@pytest.mark.parametrize("fault", [Answer(status=500), Answer(b"<ep-patent-document><SDO"), Answer(b"<html>Oh</html>")])
def test_a_failed_xml_does_not_withhold_the_pdf_and_is_asked_for_again(run_json, stores, office, fault):
    server = office("eps", lambda call: fault if call.path.endswith(".xml") else USUAL(call))
    found = run_json("info", "EP9000001B1", *EPS)
    assert (found["pages"], "without its data and text" in found["remarks"][0]) == (3, True)
    kept = keep(stores, OfflineJob((PublicationNumber.parse("EP9000002A1"),), "eps"), Progress())
    assert (kept.count, "without its data and text" in kept.problems[0][1]) == (1, True)
    server.script, server.calls[:] = USUAL, []
    found = run_json("info", "EP9000001B1", *EPS)
    assert (found["title"], found["remarks"], len(server.calls)) == ("Folding ladder", [], 1)


def test_the_description_keeps_the_page_on_which_the_claims_start(run_json, office):
    marks = (("description", 2), ("claims", 3))
    pdf = pdf_of("Front", "Rungs", "[0009] The last paragraph.\nClaims\n1. A ladder.", bookmarks=marks)
    office("eps", lambda call: Answer(pdf) if call.path.endswith(".pdf") else Answer(status=404))
    assert run_json("info", "EP9000001A1", *EPS)["sections"]["description"] == [2, 3]
