"""The paragraphs and claims of a document that best match a feature."""

from dataclasses import dataclass

from patviewer.casework.document_notes import Passage
from patviewer.language.comparing import compare
from patviewer.language.data import LanguageAids
from patviewer.language.texts import OTHER
from patviewer.language.words import GERMAN
from patviewer.model.documents import Claim, Document, Paragraph
from patviewer.model.errors import NotFoundError
from patviewer.model.language import tr
from patviewer.model.places import Place
from patviewer.model.progress import Progress
from patviewer.services.finding.similar import require_subject
from patviewer.services.text.places import Occurrence, abstract_place
from patviewer.text.claims import in_force
from patviewer.text.text_places import TextPlaces

_CLOSER_LOOK = 12  # paragraphs, which the model reads in about a quarter of a second


@dataclass(frozen=True)
class PassageMatch:
    text: str  # the whole paragraph or claim
    place: Place
    excerpt: Occurrence  # its nearest sentences
    span: tuple[int, int, int]  # of the excerpt: the piece of the text, or -1 for the abstract; start and end
    shares_words: bool


@dataclass(frozen=True)
class PassageMatches:
    found: tuple[PassageMatch, ...]
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class ProposedPassage:
    """Ready for the chart, where only the examiner puts it."""

    passage: Passage
    span: tuple[int, int, int]


def matching_passages(
    places: TextPlaces, document: Document, feature: str, count: int, aids: LanguageAids, progress: Progress
) -> PassageMatches:
    """From the description and the claims; the abstract stands in where there are none."""
    language, shown, reader = require_subject(feature, aids), places.shown, aids.reader
    current = set(map(id, in_force(shown.claims)))
    pieces = [
        (index, piece)
        for index, piece in enumerate(shown.pieces)
        if piece.text.strip() and (id(piece) in current if isinstance(piece, Claim) else not piece.heading)
    ]
    pieces = pieces or [(-1, Paragraph(each.text)) for each in document.bibliography.abstracts if each.text.strip()]
    if not pieces:
        raise NotFoundError(tr("{document} has no text that could be compared.", document=document.key))
    usual = reader.language(" ".join(piece.text[:200] for _, piece in pieces[:: len(pieces) // 10 + 1]))
    texts = [(piece.text, reader.language(piece.text, usual)) for _, piece in pieces]
    found = []
    for likeness in compare(feature, texts, aids, max(_CLOSER_LOOK, count), progress)[:count]:
        index, piece = pieces[likeness.index]
        words, spans = piece.text[likeness.start : likeness.end], [(index, likeness.start, likeness.end)]
        if index < 0:
            excerpt = Occurrence(place := abstract_place(document), words, True)
        else:
            excerpt = Occurrence(places.place(spans), words, True, tuple(places.lines(spans)))
            place = places.place([(index, 0, len(piece.text))])
        found.append(PassageMatch(piece.text, place, excerpt, spans[0], likeness.shares_words))
    warnings = aids.notes(language, crosses_languages=usual == GERMAN)
    if usual == OTHER and language != OTHER:
        warnings.append(tr("The document is neither in German nor in English, so only words spelt alike count."))
    if not any(each.shares_words for each in found):
        warnings.append(tr("No paragraph has a word in common with this text."))
    if pieces[0][0] < 0:
        warnings.append(tr("Only the abstract was compared, since there is no other text."))
    return PassageMatches(tuple(found), tuple(warnings))
