"""The USPTO's image server: each grant and published application as one scanned PDF, without a key."""

import re

from patviewer.model.language import tr
from patviewer.model.number_matching import is_unique_without_kind
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.sources.reply_checks import whole_pdf
from patviewer.sources.source import SourceError, not_found
from patviewer.sources.whole_pdf import PDF_LIMIT, WholePdfClient
from patviewer.system.web import Request

_PAUSE_SECONDS = 3.0  # the USPTO states no rate, and may block heavy use
_WIDTH = 7
_TEST_NUMBER = PublicationNumber("US", "223898", "A")


class UsptoClient(WholePdfClient):
    def check(self, progress: Progress) -> None:
        whole_pdf(self._download(_TEST_NUMBER, progress), self.name)

    def _before_request(self, progress: Progress) -> None:
        self._pace.wait(_PAUSE_SECONDS, progress)

    def _download(self, number: PublicationNumber, progress: Progress) -> bytes:
        # The address takes no kind, so a reexamination certificate's number would bring the patent in its place.
        parts = re.fullmatch(r"([A-Z]*)(\d+)", number.serial)
        if not parts or not is_unique_without_kind(number):
            raise not_found(number, self.name)
        series, digits = parts.groups()
        url = f"{self._address}/{series}{digits.zfill(_WIDTH - len(series))}"
        reply = self._web.fetch(Request(url, limit=PDF_LIMIT), progress)
        if reply.status in (204, 400, 404, 410):
            raise not_found(number, self.name)
        if reply.status in (401, 403):
            message = tr("{source} refused access (HTTP status {status}), as it may after heavy use; try again later.")
            raise SourceError(message.format(source=self.name, status=reply.status))
        self._web.require_success(reply)
        return reply.content
