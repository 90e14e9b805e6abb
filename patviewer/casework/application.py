"""What a case takes from its application."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from patviewer.casework.cases import Application, CaseDetails
from patviewer.casework.features import Breakdown
from patviewer.model.documents import Claim, Document, FullText
from patviewer.model.field_origins import FrontField
from patviewer.model.language import tr
from patviewer.model.number_finder import numbers_in
from patviewer.model.numbers import PublicationNumber
from patviewer.text.claims import in_force

_TAKEN = (
    FrontField.NUMBER,
    FrontField.APPLICATION,
    FrontField.TITLE,
    FrontField.APPLICANTS,
    FrontField.FILED,
    FrontField.PRIORITIES,
    FrontField.IPC,
)


@dataclass(frozen=True)
class ApplicationDocument:
    document: Document
    text: FullText
    paths: tuple[str, ...] = ()
    unread: tuple[str, ...] = ()  # a sentence for each part that could not be read

    @property
    def claims(self) -> list[Claim]:
        """Of several languages, that of the proceedings."""
        claims = [claim for claim in in_force(self.text.claims) if claim.number]
        languages = [claim.language for claim in claims]
        own = self.document.bibliography.language
        return [claim for claim in claims if claim.language == (own if own in languages else languages[0])]

    @property
    def uncertain(self) -> list[FrontField]:
        return [each for each in self.document.bibliography.uncertain if each in _TAKEN]

    @property
    def remarks(self) -> tuple[str, ...]:
        """What was not read, or of a manuscript is in doubt."""
        return (*(() if self.document.number else self.document.remarks), *self.unread)

    def breakdown(self, before: Breakdown) -> Breakdown:
        claims = self.claims
        texts, stated = {each.number: each.text for each in claims}, {each.number: each.depends_on for each in claims}
        return before.amended(texts, stated) if claims else before

    def details(self, before: CaseDetails) -> CaseDetails:
        """What the document does not say stays as it was, unless that was said of another application."""
        document, bibliography = self.document, self.document.bibliography
        number = bibliography.application_number
        if number and not number.startswith((bibliography.application_country, "PCT")):
            number = f"{bibliography.application_country} {number}"
        if bibliography.filed and before.application.key and _differ(number, before.application.number):
            before = replace(before, subject="", priority=None, applicants=(), classes=(), application=Application())
        cites = self._cites() or before.application.cites
        is_published = bool(document.number and bibliography.published)
        return replace(
            before,
            name=before.name or str(document.number or number or document.label.rpartition(".")[0]),
            subject=bibliography.title or before.subject,
            priority=min((each.filed for each in bibliography.priorities if each.filed), default=before.priority),
            claims=claims_text(self.claims) or before.claims,
            filed=bibliography.filed or before.filed,
            applicants=bibliography.applicants or before.applicants,
            classes=tuple(each.printed for each in bibliography.ipc or bibliography.cpc) or before.classes,
            application=Application(
                number or before.application.number, document.key, document.origin, self.paths, cites, is_published
            ),
        )

    def missing(self, details: CaseDetails) -> list[str]:
        """What the user has to supply or to check."""
        lacking = [] if self.claims else [tr("No claims were found in the application.")]
        if not details.earliest:
            lacking.append(tr("No filing or priority date was found in the application."))
        if self.uncertain:
            fields = ", ".join(each.label for each in self.uncertain)
            lacking.append(tr("Check against the application’s front page: {fields}.", fields=fields))
        return [*lacking, *self.remarks]

    def _cites(self) -> tuple[PublicationNumber, ...]:
        """Those that its description names, and then those on its front page."""
        named: Iterable[PublicationNumber] = (n for each in self.text.description for n in numbers_in(each.text))
        found: dict[PublicationNumber, PublicationNumber] = {}
        for number in (*named, *self.document.bibliography.citations):
            if not found.setdefault(number.without_kind(), number).kind:
                found[number.without_kind()] = number
        if self.document.number:
            found.pop(self.document.number.without_kind(), None)
        return tuple(found.values())


def _differ(one: str, other: str) -> bool:
    """Of application numbers, which are written with or without an office and a check digit."""
    shorter, longer = sorted((re.sub(r"\D", "", each) for each in (one, other)), key=len)
    return shorter not in longer


def claims_text(claims: Sequence[Claim]) -> str:
    return "\n\n".join(f"{claim.number}. " + claim.text.replace("\n", "\n    ") for claim in claims)
