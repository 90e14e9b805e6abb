"""Leads from the text that is shown to the lines of the pages, and back."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from patviewer.model.documents import Claim, FullText
from patviewer.model.places import Place, PrintedLine, last_page_in, lines_in
from patviewer.text.locating import Span, find_words, lines_of_spans, place_of_spans

_CONTEXT = 70  # letters, which are enough to find a place in another reading of the same text


@dataclass(frozen=True)
class TextPlaces:
    shown: FullText
    printed: FullText  # as read from the pages; the same, unless an office's text is shown

    def place(self, spans: Sequence[Span]) -> Place:
        """The office knows its claims best. Its paragraph numbers count unless the pages show that none are printed."""
        own = place_of_spans(self.shown, spans)
        if self.printed is self.shown or not (there := self._printed_spans(spans)):
            return own
        place = place_of_spans(self.printed, there)
        numbered = any(paragraph.number for paragraph in self.printed.description) or not place.citation
        return replace(place, claims=own.claims, paragraphs=(own.paragraphs or place.paragraphs) if numbered else ())

    def lines(self, spans: Sequence[Span]) -> list[PrintedLine]:
        return lines_of_spans(self.printed, spans if self.printed is self.shown else self._printed_spans(spans))

    def page_at(self, piece: int, position: int) -> int:
        """0 where it is not known."""
        lines = self.lines([(piece, position, position + 1)])
        return lines[0].page if lines else self.shown.pieces[piece].page

    def start_of(self, page: int) -> tuple[int, int] | None:
        """The piece and the position at which a page's text starts. None for a page that has none of it."""
        for index, piece in enumerate(self.printed.pieces):
            if 0 < piece.page <= page <= max(last_page_in(piece.lines), piece.page):
                start = next((line.start for line in lines_in(piece.lines) if line.page >= page), 0)
                if self.printed is self.shown:
                    return index, start
                if found := _counterpart(self.printed, self.shown, index, start):
                    return found
        return None

    def _printed_spans(self, spans: Sequence[Span]) -> list[Span]:
        (index, start, _), (last, _, end) = spans[0], spans[-1]
        one, other = (
            _counterpart(self.shown, self.printed, *each) for each in ((index, start), (last, max(end - 1, 0)))
        )
        if not one or not other or other < one:
            return []
        pieces = self.printed.pieces
        return [
            (each, one[1] if each == one[0] else 0, other[1] + 1 if each == other[0] else len(pieces[each].text))
            for each in range(one[0], other[0] + 1)
        ]


def _counterpart(text: FullText, other: FullText, index: int, position: int) -> tuple[int, int] | None:
    """The same position in another reading, by the words after it or else before it. None unless they are unique."""
    piece, pieces = text.pieces[index], other.pieces
    texts = [each.text if _may_be(piece, each) else "" for each in pieces]
    for reach in (_CONTEXT, 4 * _CONTEXT):
        forward = position + reach <= len(piece.text) or position < len(piece.text) / 2
        words = (
            piece.text[position : position + reach]
            if forward
            else piece.text[max(position + 1 - reach, 0) : position + 1]
        )
        found = find_words(texts, words)
        if len(found) == 1 or (found and found[0].likeness > found[1].likeness + 0.05):
            first, last = found[0].spans[0], found[0].spans[-1]
            return (first[0], first[1]) if forward else (last[0], last[2] - 1)
    return None


def _may_be(piece: object, other: object) -> bool:
    """The summary repeats the claims word for word."""
    if isinstance(piece, Claim) and isinstance(other, Claim):
        return piece.number == other.number
    return isinstance(piece, Claim) == isinstance(other, Claim)
