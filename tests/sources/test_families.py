from datetime import date

import pytest

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.model.bibliography import Bibliography, EarlierPublication, Priority
from patviewer.model.numbers import PublicationNumber
from patviewer.services.families import READ_LANGUAGES
from patviewer.sources import remote
from tests.support.offices import Docdb, DocdbEntry, legal_event
from tests.support.services import Answer, always, replaying

number = PublicationNumber.parse
OPS = ("--source", "ops")
LAPSE = legal_event("PG25", "LAPSED  IN A STATE", "2024-05-31", "FR")
MEMBERS = (
    DocdbEntry("EP.9000001.B1", "20230104", legal=LAPSE + legal_event("17P", "EXAMINATION", "0001-01-01") + LAPSE),
    DocdbEntry("EP.9000001.A1", "20210505", language="FR"),
    DocdbEntry("GB.201900001.D0", "20190213"),
    DocdbEntry("JP.2020000001.A", "20200709"),
    DocdbEntry("DE.602020000001.D1", "20210101"),
    DocdbEntry("US.2021000001.A1", "20210603"),
)


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setenv("LANGUAGE", "en")


def numbers(family):
    return [member["number"] for member in family["members"]]


def test_the_family_of_ops_with_its_events_and_what_to_read(run, run_json, stores, office):
    server = office("ops", Docdb(*MEMBERS))
    family = run_json("family", "EP9000001B1", *OPS)
    assert (len(family["members"]), family["truncated"], family["warnings"]) == (6, False, [])
    assert family["members"][-1] == {"number": "EP9000001B1", "published": "2023-01-04", "language": "fr"}
    assert (family["earliest"], family["readable"]) == ("JP2020000001A", "US20210000001A1")  # a D0 discloses nothing
    assert [(each["date"], each["code"], each["text"], each["country"]) for each in family["events"]] == [
        ("2024-03-01", "17P", "EXAMINATION", ""),
        ("2024-05-31", "PG25", "LAPSED IN A STATE", "FR"),
    ]
    stores.settings.set(READ_LANGUAGES, ("de", "fr", "en"))
    before = len(server.calls)
    assert "EP9000001A1         2021-05-05  fr  in your language" in run("family", "EP9000001B1", *OPS)[1]
    assert len(server.calls) == before
    assert len(run_json("family", "EP9000001B2", *OPS)["members"]) == 6


@pytest.mark.parametrize("attributes", ['truncatedFamily="true"', 'total-result-count="900"'])
def test_a_cut_family_says_so(run_json, office, attributes):
    office("ops", Docdb(*MEMBERS, family_attributes=attributes))
    family = run_json("family", "EP9000001B1", *OPS)
    assert (family["truncated"], "family was cut" in family["warnings"][0]) == (True, True)


def test_missing_events_and_an_old_state_are_told(run, run_json, office, monkeypatch):
    usual = Docdb(*MEMBERS)
    server = office("ops", lambda call: Answer(status=500) if "/legal/" in call.path else usual(call))
    assert "legal events are missing" in run_json("family", "EP9000001B1", *OPS)["warnings"][0]
    server.script = usual
    assert len(run_json("family", "EP9000001B1", *OPS)["events"]) == 2
    assert run("family", "EP9000002B1", *OPS)[::2] == (1, "EP9000002B1 was not found in EPO OPS.\n")
    monkeypatch.setattr(remote, "_FAMILY_FRESH_SECONDS", 0)
    server.script = always(status=500)
    assert "This is the state of 2" in run_json("family", "EP9000001B1", *OPS)["warnings"][0]
    assert "HTTP status 500" in run("family", "EP9000002B1", *OPS)[2]


def test_the_library_knows_relatives_by_priority_number_and_family(run, run_json, stores, office):
    day, server = date(2018, 3, 9), office("ops", Docdb(*MEMBERS))
    wo = EarlierPublication(number("WO2019000001A1"), date(2019, 9, 12))
    held = {
        "DE102018000001A1": Bibliography(application_number="10 2018 000 001.5", filed=day, published=date(2019, 9, 1)),
        "US11000001B2": Bibliography(priorities=(Priority("DE", "DE20181000001", day),), earlier=(wo,)),
        "EP9000001A1": Bibliography(earlier=(wo,), language="de"),
        "EP9000001B1": Bibliography(family="77"),
        "JP3000001B2": Bibliography(family="77"),
        "JP3000001U": Bibliography(family="770"),
        "US11000002B2": Bibliography(
            priorities=(Priority("DE", "102018000002", day), Priority("JP", "2018000001", day))
        ),
    }
    stores.library.add_all(ParsedDocument(f"{n:02}" * 32, number(name), held[name]) for n, name in enumerate(held))
    expected = ["DE102018000001A1", "WO2019000001A1", "EP9000001A1", "EP9000001B1", "JP3000001B2", "US11000001B2"]
    for start in ("DE102018000001A1", "JP3000001B2", "WO2019000001A1"):
        family = run_json("family", start)
        assert (numbers(family), family["events"], family["source"]) == (expected, [], "library")
    assert ["only what the library knows" in family["warnings"][0], "may be earlier" in family["warnings"][1]] == [1, 1]
    assert (numbers(run_json("family", "US11000002B2")), run("family", "US1A")[0]) == (["US11000002B2"], 1)
    assert server.calls == []


def test_the_recorded_families_and_events(shared, run_json, office):
    office("ops", replaying(shared / "data/services/ops/recorded"))
    family = run_json("family", "EP1000000A1", *OPS)
    assert (len(family["members"]), len(family["events"]), family["truncated"]) == (6, 50, False)
    assert all(each["date"] and each["code"] and each["text"] for each in family["events"])
    assert (family["earliest"], family["readable"]) == ("NL1010536C2", "US6093011A")
    assert len(run_json("family", "WO2009085664A2", *OPS)["members"]) == 20
