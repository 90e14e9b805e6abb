"""A server that misbehaves, asked for a page through the cache."""

import io
import threading
import time

import pytest
from PIL import Image

from patviewer.model.errors import CancelledError, PatviewerError
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.sources.configuration import Endpoint
from patviewer.system.transport import Transport
from tests.support import services
from tests.support.servers import refusing
from tests.support.services import Answer, always, in_turn, pdf_of, standing_in

KEY = PublicationNumber("DE", "1", "A")
PAGE = pdf_of("The page")


def image(kind):
    Image.effect_noise((200, 200), 50).save(file := io.BytesIO(), kind)
    return file.getvalue()


def source(stores, url, timeout=10):
    stores.sources.save([Endpoint("Archive", url, transport=Transport(timeout=timeout))])
    return stores.sources.source("Archive")


FAULTS = {
    "stall": (Answer(misbehave=services.stall), "did not answer in time", 1),
    "drip": (Answer(misbehave=services.drip), "did not answer in time", 1),
    "dripping headers": (Answer(misbehave=services.drip_headers), "did not answer in time", 1),
    "reset": (Answer(misbehave=services.reset), "broke off", 3),
    "429": (Answer(status=429), r"is busy \(HTTP status 429\)", 3),
    "503": (Answer(b"<html>Down</html>", 503), r"is busy \(HTTP status 503\)", 3),
    "503 for an hour": (Answer(status=503, headers={"Retry-After": "3600"}), "is busy", 1),
    "500": (Answer(status=500), "HTTP status 500", 1),
    "401": (Answer(status=401), "check the login", 1),
    "html": (Answer(b"<!DOCTYPE html><html>%PDF- %%EOF</html>", headers={"Content-Type": "image/tiff"}), "web page", 1),
    "ErrorRes": (
        Answer(b'<ErrorRes><ErrorTxt Class="RuntimeError" Code="X">Kaputt</ErrorTxt></ErrorRes>'),
        "Kaputt",
        1,
    ),
    "broken XML": (Answer(b"<ErrorRes><ErrorTxt"), "damaged or incomplete", 1),
    "empty": (Answer(), "something other", 1),
    "half a PDF": (Answer(PAGE[:-60]), "damaged or incomplete", 1),
    "half a TIFF": (Answer(image("TIFF")[:9000]), "damaged or incomplete", 1),
    "half a GIF": (Answer(image("GIF")[:-2] + b"x"), "damaged or incomplete", 1),
    "announced too large": (Answer(misbehave=services.boast), "more than the 32 MB", 1),
    "endless": (Answer(misbehave=services.flood), "more than the 32 MB", 1),
    "redirect loop": (Answer(status=307, headers={"Location": "/again"}), "without end", 5),
}


@pytest.mark.parametrize(("fault", "message", "attempts"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_a_plain_message_and_leaves_nothing_in_the_cache(stores, fault, message, attempts):
    with standing_in(in_turn(fault)) as server:
        archive = source(stores, server.url, 0.5 if "in time" in message else 10)
        with pytest.raises(PatviewerError, match=message) as caught:
            archive.page(KEY, 1, 100, Progress())
        assert "Archive" in str(caught.value)
        assert (len(server.calls), stores.sources.cache.size()) == (attempts, 0)
        server.script = always(PAGE)
        assert archive.page(KEY, 1, 100, Progress()).content == PAGE


def test_a_refused_connection_is_a_plain_message(stores):
    with refusing() as url, pytest.raises(PatviewerError, match="Archive cannot be reached"):
        source(stores, url).page(KEY, 1, 100, Progress())


def test_a_passing_fault_is_not_noticed_and_the_pause_asked_for_is_kept(stores):
    class Patient(Progress):
        def sleep(self, seconds):
            pauses.append(seconds)

    pauses = []
    script = in_turn(Answer(misbehave=services.reset), Answer(status=429, headers={"Retry-After": "3"}), Answer(PAGE))
    with standing_in(script) as server:
        assert source(stores, server.url).page(KEY, 1, 100, Patient()).content == PAGE
    assert pauses == [0.001, 3]


@pytest.mark.parametrize(
    "fault",
    [
        Answer(misbehave=services.stall),
        Answer(misbehave=services.drip),
        Answer(status=429, headers={"Retry-After": "9"}),
    ],
    ids=["stall", "drip", "pause"],
)
def test_a_cancel_does_not_wait_for_the_server(stores, fault):
    progress = Progress()

    def script(call):
        threading.Timer(0.05, progress.cancel).start()
        return fault

    with standing_in(script) as server:
        started = time.monotonic()
        with pytest.raises(CancelledError):
            source(stores, server.url, 60).page(KEY, 1, 100, progress)
        assert time.monotonic() - started < 8  # the benchmark measures how much sooner


WHOLE = {"eps": "EP9000001A1", "uspto": "US9000001B2", "dpma": "DE19900001A1"}
OF_ANY_PDF = ("reset", "429", "503 for an hour", "500", "html", "empty", "half a PDF", "redirect loop")


@pytest.mark.parametrize("kind", WHOLE)
def test_the_same_holds_for_the_services_that_send_whole_pdfs(stores, office, kind):
    server, key = office(kind, None), PublicationNumber.parse(WHOLE[kind])
    service = stores.sources.source(kind)
    more = [(Answer(misbehave=services.boast), "more than the 256 MB", 1), (Answer(image("GIF")), "something other", 1)]
    for fault, message, attempts in [*map(FAULTS.get, OF_ANY_PDF), *more]:
        server.script, server.calls[:] = in_turn(fault), []
        with pytest.raises(PatviewerError, match=f"(?=.*{service.name}).*{message}"):
            service.page(key, 1, 100, Progress())
        assert (len(server.calls), stores.sources.cache.size()) == (attempts, 0)
    progress = Progress()
    server.script = lambda call: progress.cancel() or Answer(misbehave=services.stall)
    with pytest.raises(CancelledError):
        service.page(key, 1, 100, progress)
    server.script = always(PAGE)
    assert services.texts_of(service.page(key, 1, 100, Progress()).content) == ["The page"]
