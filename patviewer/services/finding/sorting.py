"""What a hit list of any source is sorted by: nearness to a text, or the query's concepts that each hit has."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from patviewer.eql.matching import Concept, find
from patviewer.language.comparing import cached_terms, cached_vector
from patviewer.language.data import LanguageAids
from patviewer.language.gists import gist_of
from patviewer.language.scoring import best_first, by_words, fused
from patviewer.language.words import GERMAN
from patviewer.library.store import Library
from patviewer.model.bibliography import Bibliography
from patviewer.model.documents import FullText
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.services.finding.similar import require_subject

_CLOSER_LOOK = 100  # hits, which the model reads in about three seconds


@dataclass(frozen=True)
class HitMerits:
    merits: Mapping[DocumentKey, float]  # the more the better; none for a hit that could not be judged
    notes: tuple[str, ...] = ()


def by_nearness(
    text: str, hits: Mapping[DocumentKey, Bibliography], library: Library, aids: LanguageAids, progress: Progress
) -> HitMerits:
    """By title and abstract. The model looks closer at the best by words."""
    language, reader = require_subject(text, aids), aids.reader
    gists = {}
    for key, bibliography in hits.items():
        progress.check()
        if (gist := gist_of(bibliography, reader, partial(_text_of, library, key))).text:
            gists[key] = gist
    keys, texts = list(gists), list(gists.values())
    bags = [cached_terms(reader, f"{each.title} {each.text}", each.language) for each in texts]
    merits = by_words(reader.terms(text, language), bags, [each.length for each in texts])
    order = best_first(merits, len(keys))
    if keys and (vector := aids.vector(text, language)) is not None:
        leading = order[:_CLOSER_LOOK]
        cosines = np.full(len(leading), np.nan, np.float32)
        for place, index in enumerate(leading):
            progress.check()
            if (other := cached_vector(aids, texts[index].text, texts[index].language)) is not None:
                cosines[place] = other @ vector
        order[: len(leading)] = leading[best_first(fused(merits[leading], cosines), len(leading))]
    notes = aids.notes(language, crosses_languages=any(each.language == GERMAN for each in texts))
    return HitMerits({keys[index]: -place for place, index in enumerate(order)}, tuple(notes))


def by_concepts(
    concepts: Sequence[Concept], hits: Mapping[DocumentKey, Bibliography], library: Library, progress: Progress
) -> HitMerits:
    """In the whole text where the library has it. No service is asked for more than it has told."""
    merits, partly = {}, 0
    for key, bibliography in hits.items():
        progress.check()
        front = (*bibliography.titles, *bibliography.abstracts)
        texts = [*(each.text for each in front), *bibliography.applicants, *bibliography.inventors]
        missing = _missing(concepts, texts)
        if missing:
            text = _text_of(library, key)
            missing, partly = _missing(missing, [piece.text for piece in text.pieces]), partly + (not text)
        merits[key] = len(concepts) - len(missing)
    note = tr("Hits whose concepts were counted in title and abstract only: {count}.", count=partly)
    return HitMerits(merits, (note,) if partly else ())


def _missing(concepts: Sequence[Concept], texts: Sequence[str]) -> list[Concept]:
    """Each is looked for by itself, since a word that belongs to two concepts is marked for only one."""
    return [each for each in concepts if not any(find((each,), text) for text in texts)]


def _text_of(library: Library, key: DocumentKey) -> FullText:
    return library.text(key) if library.database.path.exists() else FullText()
