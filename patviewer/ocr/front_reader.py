"""A front page, read by PP-OCR. It is slower than Tesseract, and better with bold italics, digits and CJK."""

from statistics import fmean

import cv2
import numpy as np

from patviewer.model.geometry import PageText, PageWord
from patviewer.ocr.connected_components import Grey
from patviewer.ocr.networks import ReadToken, find_lettering, read_line
from patviewer.ocr.pixels import share_of

SIDE = 3400  # pixels
_FINDER_SCALE = 0.4
_LOWEST = 0.0105  # of the page's height; rows of dots and the lettering of a reduced figure are lower
_LEGIBLE = 0.8
_CLEAR = 0.95
_MASTHEAD = 0.16
_INK = 160
_SLOPES = sorted((step / 500 for step in range(-15, 16)), key=abs)  # up to 1.7°
_MOST_LINES = 400  # twice those of the fullest front page, so that grain cannot take minutes


def read_lines(grey: Grey, down_to: float = 1) -> PageText:
    """The upright lines that start above that share of the page's height, in no order."""
    height, width = grey.shape
    slope = _slope(grey)
    if slope:  # the network reads what is in a box, and that of a slanting line holds its neighbours too
        shear = np.array([[1, 0, 0], [-slope, 1, slope * width / 2]])
        grey = np.asarray(cv2.warpAffine(grey, shear, (width, height), borderValue=(255,)), np.uint8)
    inked = np.flatnonzero((grey[: round(down_to * height)] < _INK).any(axis=1))
    boxes = find_lettering(grey[: inked[-1] + height // 50], _FINDER_SCALE) if len(inked) else []
    boxes = [box for box in boxes if _LOWEST * height <= box[3] - box[1] < 1.5 * (box[2] - box[0])]
    words = []
    for line, (left, top, right, bottom) in enumerate(sorted(boxes, key=lambda box: box[1])[:_MOST_LINES]):
        image = grey[top:bottom, left:right]
        tokens = _tokens(image)
        if top < _MASTHEAD * height and 0 < _confidence(tokens) < _CLEAR and tokens[0].text[:2] in ("19", "20"):
            tokens = _korean_date(image) or tokens
        if _confidence(tokens) >= _LEGIBLE:
            for token in tokens:
                start, end = (left + share * image.shape[1] for share in (token.start, token.end))
                y = top + slope * ((start + end) / 2 - width / 2)
                words.append(PageWord(token.text, share_of(grey, start, y, end, y + len(image)), line))
    return PageText(tuple(words), recognised=True)


def _slope(grey: Grey) -> float:
    """The one along which the ink falls into the sharpest rows."""
    ys, xs = np.nonzero(grey[::2, ::8] < _INK)

    def sharpness(slope: float) -> float:
        rows = np.bincount(np.round(ys - 4 * slope * xs).astype(int) + len(grey))
        return float(np.square(rows, dtype=float).sum())

    return max(_SLOPES, key=sharpness)


def _tokens(image: Grey) -> list[ReadToken]:
    """In a high box, narrow letters come too close for the network, which then drops some."""

    def read(line: Grey) -> list[ReadToken]:
        return [token for token in read_line(line, any_script=True) if token.text.strip(".…•·")]

    tokens = read(image)
    if image.shape[1] < 6 * image.shape[0] or _confidence(tokens) >= _CLEAR:
        return tokens
    return max(tokens, read(np.asarray(cv2.resize(image, None, fx=1.5, fy=1), np.uint8)), key=_confidence)


def _confidence(tokens: list[ReadToken]) -> float:
    return fmean(token.confidence for token in tokens) if tokens else 0


def _korean_date(image: Grey) -> list[ReadToken]:
    """The network does not know the signs for year, month and day, and loses the digits beside them.

    They are higher than the digits, so they can be rubbed out.
    """
    ink = image < _INK
    edges = np.flatnonzero(np.diff(ink.any(axis=0), prepend=False, append=False))
    glyphs = [(left, right, np.flatnonzero(ink[:, left:right].any(axis=1))) for left, right in edges.reshape(-1, 2)]
    cleaned = image.copy()
    for left, right, rows in glyphs:
        top, bottom = glyphs[0][2][[0, -1]]
        if abs(rows[0] - top) + abs(rows[-1] - bottom) > (bottom - top) / 8:
            cleaned[:, left:right] = 255
    tokens = read_line(cleaned)
    digits = "".join(token.text for token in tokens)
    is_date = len(digits) == len("20000131") and digits.isdecimal()
    return [ReadToken(digits, 0, 1, min(token.confidence for token in tokens))] if is_date else []
