"""Finds a marked passage in a document's text, by its words, since another source may number the text otherwise."""

import re

from patviewer.casework.document_notes import Passage
from patviewer.model.documents import FullText

Span = tuple[int, int, int]  # paragraph, start, end; paragraphs count through the description and on through the claims

_OWN_NUMBER = re.compile(r"^(?:\[\w+\]|\d+\.)\s+")


def locate(passage: Passage, text: FullText) -> list[Span]:
    """A passage has one line for each paragraph. Where its words recur, its place decides."""
    lines = [_OWN_NUMBER.sub("", line.strip()) for line in passage.text.splitlines() if line.strip()]
    paragraphs = [*(each.text for each in text.description), *(each.text for each in text.claims)]
    starts = [
        first
        for first in range(len(paragraphs) - len(lines) + 1)
        if all(line in paragraphs[index] for index, line in enumerate(lines, first))
    ]
    if not starts:
        return []
    # Paragraphs are cited in brackets, and claims are not.
    numbers = [*(f"[{each.number}]" for each in text.description), *(str(each.number) for each in text.claims)]
    named = re.findall(r"\[\w+\]|\d+", passage.place)[:1]
    first = next((index for index in starts if numbers[index] in named), starts[0])
    offsets = [(index, paragraphs[index].find(line), line) for index, line in enumerate(lines, first)]
    return [(index, start, start + len(line)) for index, start, line in offsets]
