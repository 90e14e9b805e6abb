"""Line, column and page numbers that stand alone, which Tesseract often takes for specks."""

import re
from collections.abc import Sequence
from statistics import median

import numpy as np

from patviewer.model.geometry import PageWord
from patviewer.ocr.connected_components import Components, Grey, Runs
from patviewer.ocr.networks import read_line
from patviewer.ocr.pixels import pixels_of, share_of

_INK = 160
_SURE = 0.85
_MOST = 60  # bounds the time on a page of specks
_HEAD, _FOOT = 0.13, 0.88
_GUTTER = 0.45, 0.55
_NUMBER = re.compile(r"[-(\[]?\d{1,4}[-)\]]?")
_FIRST_LINE = 1_000_000  # clear of those of the words


def missed_numbers(grey: Grey, words: Sequence[PageWord]) -> list[PageWord]:
    """Among the ink that none of the words covers."""
    long = [word.box for word in words if len(word.text) > 3]
    if not long:
        return []
    rows, columns = grey.shape
    size = median(box.bottom - box.top for box in long) * rows
    ink = grey < _INK
    for word in words:
        left, top, right, bottom = pixels_of(grey, word.box, 2)
        ink[top:bottom, left:right] = False
    pieces = Components.of(Runs.of(ink).bridged(round(0.6 * size)))
    x, y = (pieces.left + pieces.width / 2) / columns, (pieces.top + pieces.height / 2) / rows
    start, end = np.percentile([box.left for box in long], 2), np.percentile([box.right for box in long], 98)
    placed = (x < start) | (x > end) | (y < _HEAD) | (y > _FOOT) | ((x > _GUTTER[0]) & (x < _GUTTER[1]))
    sized = (pieces.height > 0.45 * size) & (pieces.height < 1.6 * size)
    sized &= (pieces.width > 0.2 * pieces.height) & (pieces.width < 4 * pieces.height)
    found: list[PageWord] = []
    for at in np.flatnonzero(placed & sized)[:_MOST]:
        left, top = int(pieces.left[at]), int(pieces.top[at])
        right, bottom = left + int(pieces.width[at]), top + int(pieces.height[at])
        rim = (bottom - top) // 3
        around = ink[max(0, top - 2 * rim) : bottom + 2 * rim, max(0, left - 2 * rim) : right + 2 * rim]
        if around.sum() > 1.1 * ink[top:bottom, left:right].sum():  # part of a figure
            continue
        tokens = read_line(np.pad(grey[top:bottom, left:right], rim, constant_values=255))
        if len(tokens) == 1 and tokens[0].confidence >= _SURE and _NUMBER.fullmatch(tokens[0].text):
            found.append(PageWord(tokens[0].text, share_of(grey, left, top, right, bottom), _FIRST_LINE + len(found)))
    return found
