"""Finds a marked passage in a document's text, by its words, since another source may number the text otherwise."""

import re

from patviewer.casework.document_notes import Passage
from patviewer.model.documents import FullText
from patviewer.text.locating import Span, TextMatch, find_words, place_of_spans


def locate(passage: Passage, text: FullText) -> list[Span]:
    """Where its words recur, its place decides."""
    wanted = re.findall(r"\[\w+\]|\d+", passage.place)

    def agreement(match: TextMatch) -> tuple[bool, bool]:
        numbers = re.findall(r"\[\w+\]|\d+", place_of_spans(text, match.spans).citation)
        return bool(wanted) and numbers == wanted, bool(wanted) and numbers[:1] == wanted[:1]

    pieces = [piece.text for piece in text.pieces]
    found = find_words(pieces, passage.text, within_words=True)
    return _with_punctuation(max(found, key=agreement).spans, pieces, passage.text) if found else []


def _with_punctuation(spans: tuple[Span, ...], pieces: list[str], words: str) -> list[Span]:
    """A match runs from letter to letter, and the passage may have had a bracket or a full stop around them."""
    widened = []
    for index, start, end in spans:
        text = pieces[index]
        while start and not text[start - 1].isspace() and text[start - 1 : min(start + 3, end)] in words:
            start -= 1
        while end < len(text) and not text[end].isspace() and text[max(end - 3, start) : end + 1] in words:
            end += 1
        widened.append((index, start, end))
    return widened
