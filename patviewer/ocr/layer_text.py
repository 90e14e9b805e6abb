"""A document's text from its layers alone, with the pages that they leave unread."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from patviewer.model.documents import FullText
from patviewer.model.errors import InputError
from patviewer.model.page_files import PageFile
from patviewer.model.recognition import PageKind
from patviewer.model.structure import Section, Structure
from patviewer.model.unread import UnreadPage, holds_text
from patviewer.ocr.layers import HEAD, Layer, Verdict
from patviewer.text.full_text import full_text_of
from patviewer.text.section_cues import Cues, cues_of
from patviewer.text.section_inference import PageFacts, infer_structure, needs_layout

_SHEET_OF = re.compile(r"Sheet ?(\d+) ?[o0]f ?(\d+)")
_MOST_DRAWN = 40  # pages; an import does not wait for more
_PICTURES_IN_A_ROW = 6
_PICTURES = (PageKind.DRAWING, PageKind.PHOTOGRAPH)


def layer_text(layers: Sequence[Layer], files: Sequence[PageFile | None], structure: Structure) -> FullText:
    text = full_text_of([layer.text for layer in layers], structure)
    return replace(text, unread=unread_in(layers, files, structure))


def unread_in(
    layers: Sequence[Layer], files: Sequence[PageFile | None], structure: Structure
) -> tuple[UnreadPage, ...]:
    """Without the pages that only look unread, since they hold a drawing. The cheapest sign of that is tried first."""
    unread = [found for page, layer in enumerate(layers, 1) if (found := layer.unread(page))]
    doubtful = {each.page for each in unread if each.reason.awaits_ocr and holds_text(structure, each.page)}
    if not doubtful or not any(layer.text.words for layer in layers):
        return tuple(unread)
    kinds = _Kinds(files)
    drawn = set(_numbered_sheets(layers) or (_inferred_sheets(layers, kinds) if structure.incomplete else ()))
    # Few words beside a picture: a formula or a figure. After so many of those in a row, the layer is believed.
    pictures = 0
    for page in sorted(doubtful - drawn):
        # In a typeset description, a picture that fills the page is as a rule a table, whose words nobody has read.
        is_table = layers[page - 1].verdict is Verdict.ABSENT and Section.DESCRIPTION in structure.sections_at(page)
        if layers[page - 1].has_own_words and not is_table:
            is_picture = pictures >= _PICTURES_IN_A_ROW or kinds.of(page) in _PICTURES
            pictures = pictures + 1 if is_picture else 0
            drawn |= {page} if is_picture else set()
    return tuple(each for each in unread if each.page not in drawn or not each.reason.awaits_ocr)


def _numbered_sheets(layers: Sequence[Layer]) -> range:
    """One "Sheet 5 of 9" tells where all nine lie. The answer that most headers give is taken."""
    votes: Counter[range] = Counter()
    for page, layer in enumerate(layers, 1):
        if len(layer.text.words) < 300:
            header = " ".join(word.text for word in layer.text.words if word.box.top < HEAD)
            if found := _SHEET_OF.search(header):
                first = page + 1 - int(found[1])
                votes[range(first, first + int(found[2]))] += 1
    sheets = max(votes, key=votes.__getitem__, default=range(0))
    # In an excerpt, or where a sheet is missing, the count would run on into the text.
    after = layers[sheets.stop - 1] if 0 < sheets.stop <= len(layers) else None
    is_whole = sheets.start >= 1 and sheets.stop <= len(layers) + 1
    return sheets if is_whole and (votes[sheets] > 1 or not (after and after.is_short)) else range(0)


def _inferred_sheets(layers: Sequence[Layer], kinds: "_Kinds") -> Sequence[int]:
    cues = [cues_of(layer.text.words) if layer.text.words else Cues() for layer in layers]
    facts = [PageFacts(its, kinds.of(page) if needs_layout(its) else None) for page, its in enumerate(cues, 1)]
    structure = infer_structure(facts)
    return [page for page in structure.pages(Section.DRAWINGS) if not holds_text(structure, page)]


class _Kinds:
    def __init__(self, files: Sequence[PageFile | None]) -> None:
        self._files = files
        self._known: dict[int, PageKind | None] = {}

    def of(self, page: int) -> PageKind | None:
        from patviewer.ocr.page_layout import analyse_layout

        if page not in self._known and len(self._known) < _MOST_DRAWN and (file := self._files[page - 1]):
            try:
                self._known[page] = analyse_layout(file).kind
            except InputError:
                self._known[page] = None
        return self._known.get(page)
