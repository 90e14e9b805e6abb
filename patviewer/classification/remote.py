"""Puts questions to the index of another patviewer."""

import json
import re
from collections.abc import Mapping, Sequence
from typing import TypeVar

from patviewer.classification.questions import ROUTE, Question
from patviewer.model.codecs import MISFIT
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.system.locales import spoken_language
from patviewer.system.transport import SourceError, Transport, check_address
from patviewer.system.web import Request, Web

R = TypeVar("R")

# Any address that the server prints or the manual gives for it leads to the same place.
_ANY_ROUTE = re.compile(
    r"(?:/depatis|(?:/pat-clas-(?:lookup|search)-web)?/v1\.0(?:/(?:CPC|IPC|USPC))?)?/*$", re.IGNORECASE
)
_ERRORS = {"input": InputError, "not found": NotFoundError}


class RemoteIndex:
    """Any thread may use it. Nothing is cached, since the other side may import at any time."""

    def __init__(self, name: str, url: str, transport: Transport, login: Mapping[str, str]) -> None:
        check_address(url)
        self.name = name
        self._address = _ANY_ROUTE.sub("", url, count=1) + ROUTE
        self._headers = {"Content-Type": "application/json", **login}
        self._web = Web(name, transport)

    def close(self) -> None:
        self._web.close()

    def ask(self, question: Question[..., R], arguments: Sequence[object], language: str) -> R:
        """`language` is the scheme's. Notices and errors come in that of this program."""
        written = [codec.write(value) for codec, value in zip(question.arguments, arguments, strict=True)]
        body = json.dumps({"arguments": written, "language": language}).encode()
        headers = {**self._headers, "Accept-Language": spoken_language()}
        reply = self._web.fetch(Request(f"{self._address}/{question.name}", body, headers), Progress())
        try:
            content = json.loads(reply.content)
            if reply.status == 200:
                return question.result.read(content["result"])
            if content["kind"]:
                raise _ERRORS.get(content["kind"], SourceError)(f"{self.name}: {content['error']}")
        except (KeyError, *MISFIT):
            pass
        if reply.status not in (200, 404, 405):
            self._web.require_success(reply)
        raise SourceError(tr("{source} is no patviewer that shares its schemes, or an older one.", source=self.name))
