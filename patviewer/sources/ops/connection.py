"""Requests to OPS: with a token that renews itself, within the allowances, and with its faults as sentences."""

import json
import math
import re
import threading
import time
from collections.abc import Mapping

from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.sources.configuration import Endpoint
from patviewer.sources.logins import Login, secret_variable
from patviewer.sources.ops.throttle import Throttle
from patviewer.sources.reply_checks import read_xml, root_of, unexpected
from patviewer.sources.source import SourceError
from patviewer.system.markup import Element, text_of
from patviewer.system.web import Reply, Request, Web

_RENEW_EARLY = 0.9
_LONGEST_WAIT_SECONDS = 65
_POLL_SECONDS = 0.04
_ATTEMPTS = 3
_ASK_FOR_LESS = re.compile(rb"LimitedServerResources|smaller\s+chunks", re.IGNORECASE)


class TooMuchError(SourceError):
    """OPS asks for the same in smaller parts."""


class Connection:
    def __init__(self, endpoint: Endpoint, login: Login | None) -> None:
        if login is None:
            message = tr("{source} needs a key, which is free: enter it under Sources, or set {key} and {secret}.")
            raise SourceError(
                message.format(source=endpoint.name, key=endpoint.user_variable, secret=secret_variable(endpoint))
            )
        self._name, self._address, self._login = endpoint.name, endpoint.address, login
        self._web = Web(endpoint.name, endpoint.transport, retry_unit=0.001)
        self._throttle = Throttle()
        self._lock = threading.Lock()
        self._token, self._expires = "", 0.0

    def close(self) -> None:
        self._web.close()

    def ask(
        self,
        service: str,
        path: str,
        progress: Progress,
        body: str | None = None,
        accept: str = "application/xml",
        divisible: bool = False,
    ) -> bytes | None:
        """None where OPS has nothing. `service` is the name under which the request is throttled.

        A `divisible` request that is too much raises `TooMuchError`, and is not repeated as it is.
        """
        refusal = _ASK_FOR_LESS if divisible else None
        url, refused = f"{self._address}/rest-services/{path}", ""
        for _ in range(_ATTEMPTS):
            token = self.token(progress, refused)
            self._wait(service, progress)
            headers = {"Authorization": f"Bearer {token}", "Accept": accept}
            headers |= {"Content-Type": "text/plain"} if body else {}
            reply = self._web.fetch(Request(url, body.encode() if body else None, headers, refusal=refusal), progress)
            suspended = service in self._throttle.hear(reply.headers)
            if not refused and (reply.status == 401 or (reply.status == 400 and b"access_token" in reply.content)):
                refused = token
            elif not (suspended and reply.status == 403):
                break
        if refusal and reply.status in (500, 503) and refusal.search(reply.content):
            raise TooMuchError(tr("{source} is too busy for a request of this size.", source=self._name))
        return self._content(reply, service)

    def token(self, progress: Progress, refused: str = "") -> str:
        while not self._lock.acquire(timeout=_POLL_SECONDS):
            progress.check()
        try:
            if self._token == refused or time.monotonic() >= self._expires:
                self._log_in(progress)
            return self._token
        finally:
            self._lock.release()

    def _log_in(self, progress: Progress) -> None:
        headers = {"Content-Type": "application/x-www-form-urlencoded", **self._login.header}
        request = Request(f"{self._address}/auth/accesstoken", b"grant_type=client_credentials", headers)
        reply = self._web.fetch(request, progress)
        if reply.status in (400, 401):
            raise SourceError(tr("{source} does not accept the key and the secret.", source=self._name))
        if fault := self._fault(reply, "other"):
            raise fault
        self._web.require_success(reply)
        try:
            granted = json.loads(reply.content)
            self._token, seconds = str(granted["access_token"]), float(granted["expires_in"])
        except (ValueError, KeyError, TypeError):
            raise unexpected(reply.content, self._name) from None
        self._expires = time.monotonic() + seconds * _RENEW_EARLY

    def _wait(self, service: str, progress: Progress) -> None:
        while seconds := self._throttle.claim(service):
            if seconds > _LONGEST_WAIT_SECONDS:
                message = tr("{source} asks for a pause of {minutes} min.")
                raise SourceError(message.format(source=self._name, minutes=math.ceil(seconds / 60)))
            progress.sleep(seconds)

    def _content(self, reply: Reply, service: str) -> bytes | None:
        # A 404 without a fault in it is a wrong address, and must not pass for "no hits".
        if reply.status == 404 and root_of(reply.content) == "fault":
            return None
        if fault := self._fault(reply, service):
            raise fault
        self._web.require_success(reply)
        return reply.content

    def _fault(self, reply: Reply, service: str) -> PatviewerError | None:
        if quota := reply.headers.get("X-Rejection-Reason"):
            return SourceError(tr("The quota at {source} is used up ({quota}).", source=self._name, quota=quota))
        if root_of(reply.content) not in ("fault", "error"):
            return None
        said = read_xml(reply.content, ("fault", "error"), _fields, self._name)
        detail = f"{said.get('message', '').rstrip('.')} ({said.get('code', reply.status)})"
        if service == "search" and reply.status in (400, 413) and said.get("code", "").startswith("CLIENT."):
            return InputError(tr("{source} rejected the query: {detail}.", source=self._name, detail=detail))
        return SourceError(tr("{source} ran into an error: {detail}.", source=self._name, detail=detail))


def _fields(fault: Element) -> Mapping[str, str]:
    return {
        name: text_of(element) for name in ("code", "message") if (element := fault.find(f"{{*}}{name}")) is not None
    }
