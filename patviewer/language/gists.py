"""The few sentences by which a whole document is compared."""

from collections.abc import Callable
from dataclasses import dataclass

from patviewer.language.texts import Terms, TextReader
from patviewer.language.words import ENGLISH, GERMAN
from patviewer.model.bibliography import Bibliography, Wording
from patviewer.model.documents import FullText
from patviewer.text.claims import in_force

_LONGEST = 2500  # characters


@dataclass(frozen=True)
class Gist:
    title: str
    body: str
    language: str

    @property
    def text(self) -> str:
        return ". ".join(filter(None, (self.title, self.body)))

    @property
    def length(self) -> int:
        return self.text.count(" ") + 1

    def terms(self, reader: TextReader) -> Terms:
        """The title counts twice."""
        return reader.terms(f"{self.title} {self.text}", self.language)


def gist_of(bibliography: Bibliography, reader: TextReader, full_text: Callable[[], FullText] = FullText) -> Gist:
    """The title and the abstract, in English where there is a choice. The claims or the description stand in."""
    abstract = _preferred(bibliography.abstracts) or _start_of(full_text())
    body = abstract.text[:_LONGEST].strip() if abstract else ""
    language = reader.language(body) if body else ""
    title = _preferred(bibliography.titles, language)
    text = title.text.strip() if title else ""
    return Gist(text, body, language or reader.language(text))


def _preferred(wordings: tuple[Wording, ...], first: str = "") -> Wording | None:
    order = [first or ENGLISH, ENGLISH, GERMAN]
    stated = (each for each in wordings if each.text.strip())
    return min(stated, key=lambda each: order.index(each.language) if each.language in order else 3, default=None)


def _start_of(text: FullText) -> Wording | None:
    claims = _preferred(tuple(Wording(claim.text, claim.language) for claim in in_force(text.claims)))
    return claims or _preferred((Wording(" ".join(paragraph.text for paragraph in text.description[:12])),))
