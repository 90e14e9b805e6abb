"""HTTP with bounds: on time, on size and on retries. A cancel takes effect at once, whatever the server does."""

import io
import os
import re
import ssl
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from email.utils import parsedate_to_datetime
from pathlib import Path
from typing import IO, Any
from urllib.parse import urljoin, urlsplit

import requests
import truststore
import urllib3
from requests.adapters import HTTPAdapter

from patviewer import __version__
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.system.atomic import replacing
from patviewer.system.transport import MissingError, SourceError, Transport, UnreachableError, is_loopback

MEGABYTE = 1 << 20

_CONNECT_SECONDS = 6
_BACKOFF_SECONDS = (0.2, 0.6)
_LONGEST_PAUSE_SECONDS = 10
_SLOWEST_BYTES_A_SECOND = 4096
_POLL_SECONDS = 0.04
_CHUNK_BYTES = 1 << 15
_CONNECTIONS = 24
_REDIRECTS = 5
_BUSY = (429, 502, 503, 504)


@dataclass(frozen=True)
class Request:
    """A POST if it has a body."""

    url: str
    body: bytes | None = field(default=None, repr=False)
    headers: Mapping[str, str] = field(default_factory=dict, repr=False)
    limit: int = 64 * MEGABYTE
    extra_seconds: float = 0  # for which the server may think before it answers
    refusal: re.Pattern[bytes] | None = None  # in a “busy” reply, it shows that the same request would fail again


@dataclass(frozen=True)
class Reply:
    status: int
    headers: Mapping[str, str]  # whatever the case of the names
    content: bytes = field(default=b"", repr=False)


class _DroppedError(UnreachableError):
    """Worth another try, since it failed fast."""


class _SystemTrustAdapter(HTTPAdapter):
    """Trusts the system's authorities beside the bundle in use, since an office's proxy signs with its own."""

    def init_poolmanager(self, *arguments: Any, **options: Any) -> None:
        super().init_poolmanager(*arguments, **options, ssl_context=_system_trust())

    def proxy_manager_for(self, proxy: str, **options: Any) -> Any:
        if proxy.lower().startswith("https:"):
            options["proxy_ssl_context"] = _system_trust()
        return super().proxy_manager_for(proxy, **options, ssl_context=_system_trust())


def _system_trust() -> ssl.SSLContext:
    return truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)


class Web:
    """One service's connections, kept alive and shared by any number of threads. Errors call it by `name`."""

    def __init__(
        self,
        name: str,
        transport: Transport | None = None,
        *,
        retry_unit: float = 1.0,
        before_attempt: Callable[[Progress], None] = Progress.check,
    ) -> None:
        """`retry_unit` is what 1 means in the service's Retry-After, in seconds. `before_attempt` may wait or raise."""
        self._before_attempt = before_attempt
        self._name = name
        self._transport = transport or Transport()
        self._retry_unit = retry_unit
        self._session = requests.Session()
        self._session.trust_env = False  # or a .netrc would replace the login
        self._session.headers["User-Agent"] = f"patviewer/{__version__}"
        for scheme in ("http://", "https://"):
            self._session.mount(scheme, _SystemTrustAdapter(pool_maxsize=_CONNECTIONS))

    def close(self) -> None:
        self._session.close()

    def fetch(self, request: Request, progress: Progress) -> Reply:
        """The last reply, whatever its status, since services explain their errors in the content."""
        sink = io.BytesIO()
        reply = self._persist(request, sink, progress, report=False)
        return replace(reply, content=sink.getvalue())

    def get(self, url: str, progress: Progress) -> bytes:
        reply = self.fetch(Request(url), progress)
        self.require_success(reply)
        return reply.content

    def download(self, url: str, target: Path, progress: Progress, limit: int = 2048 * MEGABYTE) -> None:
        """Reports bytes as steps. The target appears only once it is whole."""
        with replacing(target) as scratch, scratch.open("wb") as sink:
            self.require_success(self._persist(Request(url, limit=limit), sink, progress, report=True))

    def require_success(self, reply: Reply) -> None:
        if reply.status == 200:
            return
        if reply.status in (401, 403):
            template = tr("{source} refused access (HTTP status {status}); check the login.")
        elif reply.status in (429, 503):
            template = tr("{source} is busy (HTTP status {status}); try again later.")
        else:
            template = tr("{source} answered with HTTP status {status}.")
        error = MissingError if reply.status == 404 else SourceError
        raise error(template.format(source=self._name, status=reply.status))

    def _persist(self, request: Request, sink: IO[bytes], progress: Progress, *, report: bool) -> Reply:
        for pause in _BACKOFF_SECONDS:
            try:
                reply = self._follow(request, sink, progress, report)
            except _DroppedError:
                progress.sleep(pause)
                continue
            asked = self._asked_pause(reply)
            if reply.status not in _BUSY or asked > _LONGEST_PAUSE_SECONDS or _is_refused(request, sink):
                return reply
            progress.sleep(max(pause, asked))
        return self._follow(request, sink, progress, report)

    def _asked_pause(self, reply: Reply) -> float:
        value = reply.headers.get("Retry-After", "0").strip()
        try:
            return (
                int(value) * self._retry_unit
                if value.isdecimal()
                else parsedate_to_datetime(value).timestamp() - time.time()
            )
        except ValueError:
            return 0

    def _follow(self, request: Request, sink: IO[bytes], progress: Progress, report: bool) -> Reply:
        self._before_attempt(progress)
        # A login, a certificate and a query are each meant for one host only.
        private = request.body is not None or "Authorization" in request.headers or self._transport.certificate
        for _ in range(_REDIRECTS):
            reply = self._once(request, sink, progress, report)
            if reply.status not in (301, 302, 303, 307, 308) or "Location" not in reply.headers:
                return reply
            target = urljoin(request.url, reply.headers["Location"])
            old, new = urlsplit(request.url), urlsplit(target)
            downgraded = new.scheme not in (old.scheme, "https")
            if downgraded or (private and new.netloc.lower() != old.netloc.lower()):
                message = tr("{source} redirects to another host, {host}, which is not followed.")
                raise SourceError(message.format(source=self._name, host=new.hostname))
            request = replace(request, url=target, body=None if reply.status == 303 else request.body)
        raise SourceError(tr("{source} redirects without end.", source=self._name))

    def _once(self, request: Request, sink: IO[bytes], progress: Progress, report: bool) -> Reply:
        progress.check()
        sink.seek(0)
        sink.truncate()
        timeout, started = self._transport.timeout + request.extra_seconds, time.monotonic()
        exchange = _Exchange(self._session, self._transport, request, sink, timeout)
        exchange.start()
        try:
            while not exchange.finished.wait(_POLL_SECONDS):
                progress.check()
                if report:
                    progress.report(exchange.received, exchange.announced)
                # A drip never trips the socket's timeout, so time must be earned with bytes.
                if time.monotonic() - started > timeout + exchange.received / _SLOWEST_BYTES_A_SECOND:
                    raise self._explain(TimeoutError(), request)
        finally:
            exchange.abandon()
        if isinstance(exchange.outcome, Exception):
            raise self._explain(exchange.outcome, request) from exchange.outcome
        return exchange.outcome

    def _explain(self, error: Exception, request: Request) -> Exception:
        name, cause = self._name, error.args[0] if error.args else None
        if isinstance(error, OverflowError):
            size = max(request.limit // MEGABYTE, 1)
            return SourceError(tr("{source} sent more than the {size} MB allowed.", source=name, size=size))
        if isinstance(error, TimeoutError | requests.Timeout) or isinstance(cause, urllib3.exceptions.ReadTimeoutError):
            return UnreachableError(tr("{source} did not answer in time.", source=name))
        if isinstance(error, requests.exceptions.SSLError):
            return SourceError(tr("No secure connection to {source}; check the certificates.", source=name))
        if isinstance(error, requests.exceptions.ProxyError):
            return UnreachableError(tr("The proxy for {source} cannot be reached, or refused.", source=name))
        if isinstance(cause, urllib3.exceptions.ProtocolError | urllib3.exceptions.DecodeError):
            return _DroppedError(tr("The connection to {source} broke off.", source=name))
        if isinstance(error, requests.ConnectionError):
            return _DroppedError(tr("{source} cannot be reached.", source=name))
        if isinstance(error, ValueError):
            return SourceError(tr("The address or login of {source} is not usable.", source=name))
        return SourceError(tr("{source} cannot be used: {cause}.", source=name, cause=str(error).rstrip(".")))


class _Exchange(threading.Thread):
    """One request and its reply. Sockets cannot be interrupted, so the caller waits for this thread, or leaves it."""

    def __init__(
        self, session: requests.Session, transport: Transport, request: Request, sink: IO[bytes], timeout: float
    ) -> None:
        super().__init__(name="web", daemon=True)
        self._session, self._transport, self._request = session, transport, request
        self._sink, self._timeout = sink, timeout
        self._response: requests.Response | None = None
        self._abandoned = False
        self.finished = threading.Event()
        self.received = self.announced = 0
        self.outcome: Reply | Exception = TimeoutError()

    def run(self) -> None:
        try:
            with self._send() as self._response:
                self.outcome = self._receive(self._response)
        except Exception as error:  # noqa: BLE001 - raised again by the thread that waits
            self.outcome = error
        self.finished.set()

    def abandon(self) -> None:
        self._abandoned = True
        if self._response is not None and not self.finished.is_set():
            with suppress(OSError, ValueError, RuntimeError):  # it has just ended by itself
                self._response.raw.shutdown()

    def _send(self) -> requests.Response:
        transport, request = self._transport, self._request
        pair = (transport.certificate, transport.private_key or transport.certificate)
        return self._session.request(
            "GET" if request.body is None else "POST",
            request.url,
            data=request.body,
            headers=request.headers,
            timeout=(_CONNECT_SECONDS, self._timeout),
            allow_redirects=False,
            stream=True,
            proxies=_proxies(transport, request.url),
            verify=transport.ca_bundle or os.environ.get("REQUESTS_CA_BUNDLE") or True,
            cert=pair if transport.certificate else None,
        )

    def _receive(self, response: requests.Response) -> Reply:
        length = response.headers.get("Content-Length", "")
        self.announced = int(length) if length.isdecimal() else 0
        if self.announced > self._request.limit:
            raise OverflowError
        for chunk in response.iter_content(_CHUNK_BYTES):
            self.received += len(chunk)
            if self._abandoned or self.received > self._request.limit:
                raise OverflowError
            self._sink.write(chunk)
        return Reply(response.status_code, response.headers)


def _is_refused(request: Request, sink: IO[bytes]) -> bool:
    return bool(request.refusal and isinstance(sink, io.BytesIO) and request.refusal.search(sink.getvalue()))


def _proxies(transport: Transport, url: str) -> dict[str, str]:
    if transport.proxy:
        return {"all": transport.proxy}
    return {} if is_loopback(urlsplit(url).hostname or "") else requests.utils.get_environ_proxies(url)
