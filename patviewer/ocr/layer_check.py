"""Checks somebody's OCR layer against the scan under it: for print that it has left out, and for signs."""

import re

from patviewer.model.geometry import PageText
from patviewer.model.page_files import PageFile
from patviewer.ocr.page_layout import prose_outside
from patviewer.ocr.pixels import grey_of

_SIDE = 3400  # pixels
_MOST_LEFT_OUT = 0.15  # of the page's prose
_MOST_DOUBTED = 12  # words; a page of formulae is beyond both engines
# What OCR programs leave of Greek letters and signs.
_REMAINS = re.compile(
    r"\W*(?:\d*(?:\(\)|\([0DOoPpXx]|[0O][tL.]?\))|[b-z]|[aBy]-[A-Za-z]\w+|/\(\S+|mw|[+it]\d[\d.]*|\d*[up]L?[mgl])[.,;]?"
)
_SIGN = re.compile("[\u0391-\u03c9µ±≤≥°]")


def leaves_out_prose(file: PageFile, layer: PageText) -> bool:
    return prose_outside(file, [word.box for word in layer.words]) > _MOST_LEFT_OUT


def with_signs(file: PageFile, layer: PageText) -> PageText | None:
    """None where a second reading of its doubtful words finds none."""
    doubted = [bool(_REMAINS.fullmatch(word.text)) for word in layer.words]
    if sum(doubted) > _MOST_DOUBTED:  # lone letters are the least likely
        doubted = [doubt and len(word.text.strip(".,;")) > 1 for doubt, word in zip(doubted, layer.words, strict=True)]
    if not 0 < sum(doubted) <= _MOST_DOUBTED:
        return None

    from patviewer.ocr.second_reading import corrected

    read = corrected(grey_of(file, _SIDE), layer.words, doubted)
    words = tuple(new if _SIGN.search(new.text) else old for old, new in zip(layer.words, read, strict=True))
    return PageText(words) if words != layer.words else None
