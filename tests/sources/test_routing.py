"""Which source is asked, with whose consent, and what the cache and the library keep."""

import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import keyring
import pytest

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.model.bibliography import Bibliography
from patviewer.model.documents import FullText, Paragraph
from patviewer.model.errors import CancelledError, InputError, NotFoundError
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.services.stores import Stores
from patviewer.sources.configuration import Endpoint
from patviewer.sources.links import depatisnet_link, espacenet_link
from patviewer.sources.logins import Login, Logins
from patviewer.sources.offline import OfflineJob, keep_offline, pending
from patviewer.sources.source import ConsentNeededError, SourceError
from tests.support.services import Answer, Ops, always, forwarding, publication_server, reset, standing_in, texts_of

number = PublicationNumber.parse
EPS = "European Publication Server"
GRANT, SAMPLE = number("EP9000001B1"), number("XX1000002A1")


@pytest.fixture
def eps(monkeypatch):
    with standing_in(publication_server("EP9000001NWB1", "EP9000002W1A9")) as server:
        monkeypatch.setenv("PATVIEWER_EPS_URL", server.url)
        yield server


@pytest.fixture
def archive(samples_url):
    with standing_in(forwarding(samples_url)) as server:
        yield server


def document(stores, key, source="library"):
    return stores.sources.route(source).document(key, Progress())


def test_nothing_online_is_contacted_until_it_is_allowed(home, stores, eps):
    with pytest.raises(ConsentNeededError, match=f'not found in the library; --source "{EPS}"'):
        document(stores, GRANT)
    with pytest.raises(NotFoundError, match=r"not found in the library\.$"):
        document(stores, number("FR1A"))
    assert eps.calls == []
    stores.sources.decide(EPS, agreed=True)
    with Stores(home) as later:
        assert document(later, GRANT).origin == EPS


def test_a_refused_source_is_not_offered_again_but_may_be_named(stores, eps):
    stores.sources.decide(EPS, agreed=False)
    with pytest.raises(NotFoundError, match=r"not found in the library\.$"):
        document(stores, GRANT)
    assert document(stores, GRANT, "eps").page_count == 3


def test_the_publication_server_finds_the_kind_and_brings_pdf_and_xml_once(stores, eps):
    route = stores.sources.route("eps")
    found = route.document(GRANT.without_kind(), Progress())
    assert (found.key, found.bibliography.title, found.structure.pages(Section.CLAIMS)) == (
        GRANT,
        "Folding ladder",
        (3,),
    )
    assert texts_of(route.page(found, 2, 100, Progress()).content) == ["Rungs"]
    assert route.text(found, Progress()).claims[0].text == "A ladder that folds."
    assert [call.path[-17:] for call in eps.calls] == [
        *(f"NW{kind}/document.pdf" for kind in ("A1", "A2", "B1")),
        "NWB1/document.xml",
    ]
    assert route.document(number("EP9000002A9"), Progress()).page_count == 3


@pytest.mark.parametrize(
    ("body", "error"),
    [
        (b"<html>Published by WIPO</html>", NotFoundError),
        (b"<html>You are banned</html>", SourceError),
        (b"%PDF-1.4 nonsense %%EOF", SourceError),
    ],
)
def test_the_publication_servers_web_pages_are_not_documents(stores, eps, body, error):
    eps.script = always(body)
    with pytest.raises(error):
        document(stores, GRANT, "eps")
    assert stores.sources.cache.size() == 0


def test_a_list_never_downloads_from_the_publication_server(stores, eps):
    assert "when you open it" in str(stores.sources.route("eps").brief([GRANT], Progress())[GRANT])
    assert eps.calls == []


def test_the_library_comes_first_and_reading_it_contacts_nobody(samples, archive):
    route = samples.sources.route(archive.url)
    found = route.document(SAMPLE, Progress())
    route.page(found, 1, 100, Progress()), route.text(found, Progress())
    assert (found.origin, archive.calls) == ("library", [])


def test_text_from_the_library_joins_pages_from_a_service(stores, eps):
    text = FullText((Paragraph("Mine"),))
    stores.library.add(ParsedDocument("00" * 32, GRANT, Bibliography(inventors=("Ada",)), text))
    route = stores.sources.route("eps")
    found = route.document(GRANT, Progress())
    assert (found.origin, found.bibliography.inventors, route.text(found, Progress())) == (EPS, ("Ada",), text)


def test_a_source_that_fails_is_passed_over_and_blamed_only_if_none_has_it(stores, archive):
    with standing_in(always(status=500)) as broken:
        spare = Endpoint("Off", archive.url, enabled=False)
        stores.sources.save([Endpoint("Broken", broken.url), spare, Endpoint("Sound", archive.url)])
        assert document(stores, SAMPLE).origin == "Sound"
        with pytest.raises(SourceError, match="Broken answered with HTTP status 500"):
            document(stores, number("XX5A"))


def test_work_under_way_survives_other_settings_but_not_a_withdrawal(stores, eps):
    stores.sources.decide(EPS, agreed=True)
    route = stores.sources.route()
    stores.sources.decide("EPO OPS", agreed=True)
    assert route.document(GRANT, Progress()).origin == EPS
    stores.sources.decide(EPS, agreed=False)
    with pytest.raises(ConsentNeededError):
        route.document(number("EP9000002A9"), Progress())


def test_an_unknown_source_lists_the_known_ones(stores):
    with pytest.raises(InputError, match="EPO OPS"):
        stores.sources.route("nonesuch")


def test_what_was_fetched_opens_without_the_server(home, archive):
    def look(dpi):
        with Stores(home) as stores:
            route = stores.sources.route(archive.url)
            found = route.document(SAMPLE, Progress())
            return found, route.page(found, 1, dpi, Progress()), route.text(found, Progress())

    before = look(100)
    archive.script = always(misbehave=reset)
    assert look(75) == look(300) == before


def test_zooming_fetches_a_sharper_page_and_each_only_once(stores, archive):
    source = stores.sources.source(archive.url)
    for dpi in (90, 100, 75, 280, 150):
        with ThreadPoolExecutor(4) as pool:
            assert all(
                page.dpi >= dpi
                for page in pool.map(source.page, *zip(*[(SAMPLE, 1, dpi, Progress())] * 4, strict=True))
            )
    assert [call.body.split(b'Dpi="')[1][:3] for call in archive.calls] == [b"100", b"300"]


def test_a_password_goes_to_the_keyring_and_only_to_its_own_server(home, stores, archive, monkeypatch):
    vault = {}
    monkeypatch.setattr(keyring, "set_password", lambda _, account, secret: vault.update({account: secret}))
    monkeypatch.setattr(keyring, "get_password", lambda _, account: vault.get(account))
    endpoint = Endpoint("Office", archive.url, user="ada")
    stores.sources.save([endpoint])
    assert stores.sources.logins.keep(endpoint, Login("ada", "sesame"))
    with Stores(home) as later:
        document(later, SAMPLE, "office")
    assert archive.calls[0].headers["Authorization"] == "Basic YWRhOnNlc2FtZQ=="
    assert Logins().find(replace(endpoint, url="http://localhost:1")) is None
    assert not any(b"sesame" in path.read_bytes() for path in home.data.rglob("*") if path.is_file())
    assert json.loads(*vault.values()) == ["ada", "sesame"]


def test_without_a_keyring_the_environment_serves(stores, archive, monkeypatch):
    stores.sources.save([Endpoint("My office", archive.url, user="ada")])
    with pytest.raises(SourceError, match="set PATVIEWER_PASSWORD_MY_OFFICE"):
        document(stores, SAMPLE)
    monkeypatch.setenv("PATVIEWER_PASSWORD_MY_OFFICE", "sesame")
    assert document(stores, SAMPLE).origin == "My office"


def keep(stores, job, progress):
    note = stores.home.data / "note.json"
    return keep_offline(stores.sources.route(job.source), stores.library, lambda work: work(), note, job, progress)


def test_keeping_offline_brings_pages_sections_and_text(samples, stores, archive):
    kept = keep(stores, OfflineJob((SAMPLE, number("XX5A")), archive.url), Progress())
    assert (kept.count, [str(key) for key, _ in kept.problems], kept.unfinished) == (1, ["XX5A"], False)
    ours, theirs = (each.library.documents([SAMPLE])[SAMPLE] for each in (stores, samples))
    assert (ours.page_count, ours.structure, ours.bibliography) == (
        theirs.page_count,
        theirs.structure,
        theirs.bibliography,
    )
    assert stores.library.text(SAMPLE).claims
    assert not any(b"PageViewReq" in call.body for call in archive.calls)
    assert pending(stores.home.data / "note.json") is None


def test_keeping_offline_resumes_after_a_cancel_and_a_failure(stores, ops_key, monkeypatch):
    job, progress, usual = OfflineJob(tuple(number(f"EP900000{n}A1") for n in (1, 2, 3)), "ops"), Progress(), Ops()

    def script(call):
        if "9000002" in call.path:
            progress.cancel()
        return Answer(status=500) if broken and "9000003" in call.path and call.query == {"Range": "3"} else usual(call)

    with standing_in(script) as server:
        monkeypatch.setenv("PATVIEWER_OPS_URL", server.url)
        broken = True
        with pytest.raises(CancelledError):
            keep(stores, job, progress)
        assert (stores.library.count(), pending(stores.home.data / "note.json")) == (1, job)
        assert keep(stores, job, Progress()).unfinished
        broken, before = False, len(server.calls)
        assert keep(stores, job, Progress()).count == 3
    assert [call.query["Range"] for call in server.calls[before:] if call.query] == ["3"]
    assert texts_of(stores.library.page(job.keys[2], 1).content.read_bytes()) == [
        f"9000003 page {n}" for n in (1, 2, 3)
    ]


def test_links_spell_the_number_as_each_site_does():
    assert depatisnet_link(number("US20110002889A1")).endswith("docid=US020110002889A1")
    assert espacenet_link(number("US20110002889A1")).endswith("q=pn%3DUS2011002889A1")
