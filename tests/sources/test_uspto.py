from dataclasses import replace

import pymupdf
import pytest

from patviewer.model.errors import InputError
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.sources import offline
from patviewer.sources import uspto as client
from patviewer.sources.configuration import CACHE_MEGABYTES, ENDPOINTS, Endpoint
from patviewer.sources.pacing import Pace
from patviewer.sources.settings_checks import check_settings
from patviewer.sources.source import NotFetchedError
from tests.sources.test_routing import keep
from tests.support.offices import uspto
from tests.support.scans import scan_page
from tests.support.services import Answer, always, in_turn, pdf_of, texts_of

number = PublicationNumber.parse
PDF = pdf_of("", "Second sheet")
KEY = number("US9000001B2")
ADDRESSES = {
    "US223898A": "0223898",
    "US 9,000,001 B2": "9000001",
    "US12000001": "12000001",
    "USD97355S": "D097355",
    "USD1000001S": "D1000001",
    "USRE30001E": "RE30001",
    "USPP1234P": "PP01234",
    "US2011002889A1": "20110002889",
}


def test_a_number_is_asked_for_without_country_and_kind(stores, office):
    server = office("uspto", always(PDF))
    route = stores.sources.route("uspto")
    assert [route.document(number(typed), Progress()).page_count for typed in ADDRESSES] == [2] * len(ADDRESSES)
    assert [call.path[1:] for call in server.calls] == list(ADDRESSES.values())


def test_it_is_contacted_only_when_named_and_once_for_a_document(run, run_json, office, tmp_path, monkeypatch):
    server = office("uspto", uspto(n9000001=PDF))
    monkeypatch.delenv("PATVIEWER_OPS_KEY")
    assert run("info", KEY)[::2] == (
        1,
        'US9000001B2 was not found in the library; --source "USPTO" would look for it online.\n',
    )
    assert server.calls == []
    assert run_json("info", KEY, "--source", "uspto")["pages"] == 2
    assert run("page", KEY, 2, "-o", tmp_path / "page.png", "--source", "uspto", "--dpi", 20)[0] == 0
    assert len(server.calls) == 1


@pytest.mark.parametrize(
    ("typed", "answer", "message"),
    [
        ("US9000002", Answer(status=404), "not found in the library, USPTO"),
        ("US9000002", Answer(status=403), "as it may after heavy use"),
        ("US9000001C1", Answer(PDF), "not found"),  # the reexamination certificate is not the patent
    ],
)
def test_what_it_does_not_give_is_told(run, office, typed, answer, message):
    office("uspto", in_turn(answer))
    status, _, errors = run("info", typed, "--source", "uspto")
    assert (status, message in errors) == (1, True)


def test_without_a_cache_a_page_does_not_cost_the_whole_file(stores, office):
    server = office("uspto", always(PDF))
    stores.settings.set(CACHE_MEGABYTES, 0)
    route = stores.sources.route("uspto")
    page = route.page(route.document(KEY, Progress()), 2, 100, Progress())
    assert (texts_of(page.content), len(server.calls)) == (["Second sheet"], 1)


def test_lists_and_looking_ahead_fetch_nothing_and_keeping_offline_only_some(stores, office, monkeypatch):
    server, keys = office("uspto", always(PDF)), tuple(number(f"US900000{n}B2") for n in (1, 2, 3))
    route = stores.sources.route("uspto")
    for ask in (route.brief, route.info_ahead):
        assert {type(answer) for answer in ask(keys, Progress()).values()} == {NotFetchedError}
    assert server.calls == []
    monkeypatch.setattr(offline, "_ON_DEMAND_AT_ONCE", 2)
    kept = keep(stores, job := offline.OfflineJob(keys, "uspto"), Progress())
    assert (kept.count, kept.unfinished, len(server.calls)) == (2, True, 2)
    assert "not meant for bulk" in kept.problems[0][1]
    assert keep(stores, job, Progress()).count == 3


class Clock(Progress):
    """Its time passes only by sleeping."""

    now = 1000.0

    def sleep(self, seconds):
        self.now += seconds


def test_the_pause_holds_between_processes_and_when_the_clock_is_set_back(tmp_path):
    clock, times = Clock(), []
    (tmp_path / "file").touch()
    for folder, jump in ((tmp_path, 0), (tmp_path, 1), (tmp_path, -500), (tmp_path / "file", 0)):
        clock.now += jump
        pace = Pace(folder, "there", lambda: clock.now)
        pace.wait(3, clock)
        times.append(clock.now)
    pace.wait(3, clock)  # its folder cannot be made
    assert [*times, clock.now] == [1000, 1003, 506, 506, 509]


def test_a_repeated_attempt_keeps_the_pause_too(stores, office, monkeypatch):
    pauses = []
    monkeypatch.setattr(client, "_PAUSE_SECONDS", 3)
    monkeypatch.setattr(Pace, "wait", lambda _, seconds, progress: pauses.append((seconds, len(server.calls))))
    server = office("uspto", in_turn(Answer(status=503), Answer(PDF)))
    stores.sources.route("uspto").document(KEY, Progress())
    assert pauses == [(3, 0), (3, 1)]


@pytest.mark.parametrize(("name", "built_in"), [("uspto", "USPTO (2)"), ("dpma", "DPMAconnectPlus")])
def test_a_users_source_keeps_its_name(stores, services, samples_url, name, built_in):
    mine = Endpoint(name, samples_url)
    stores.settings.set(ENDPOINTS, (mine,))
    endpoints = stores.sources.endpoints()
    assert (stores.sources.endpoint(name.upper()), stores.sources.endpoint(built_in).kind.id) == (mine, name)
    assert services.search.run("title:bolzen", name, Progress()).hits.total == 2
    for each in endpoints:
        check_settings(each, None, [other for other in endpoints if other != each], endpoints)
    with pytest.raises(InputError, match="a name of its own"):
        check_settings(replace(mine, name="ops"), None, [], endpoints)


def test_a_scan_names_its_unread_pages_and_a_layer_is_read_also_when_kept(run_json, services, office):
    words = "The ladder folds at a hinge between two of its rungs, and a spring holds it open."
    with pymupdf.open() as scan:
        scan_page(scan, words * 20)
        office("uspto", uspto(n9000001=scan.tobytes(), n9000002=pdf_of("\n".join([words] * 8))))
    assert run_json("info", KEY, "--source", "uspto")["unread_pages"] == [1]
    assert run_json("info", "US9000002B2", "--source", "uspto")["unread_pages"] == []
    job = offline.OfflineJob((KEY, number("US9000002B2")), "uspto")
    assert services.sources.keep_offline(services.sources.route("uspto"), job, Progress()).count == 2
    found = run_json("search", "description:hinge")
    assert ([hit["number"] for hit in found["hits"]], found["unsearched"]) == (["US9000002B2"], {"text": 1})
