"""The lettering on a drawing, and which way up it stands."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from statistics import median

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from patviewer.model.geometry import PageText, PageWord
from patviewer.ocr.connected_components import Components, Grey, Mask, Runs
from patviewer.ocr.networks import ReadToken, Rectangle, find_lettering, read_line
from patviewer.ocr.pixels import share_of, turned
from patviewer.text.boxes import turned_box

SIDE = 2800  # pixels
_FINDER_SCALE = 0.5
_INK = 160
_SURE = 0.75
_SURE_OF_AN_ISLAND = 0.85
_MOST_PIECES = 400  # bounds the time on a page of specks
_MOST_ISLANDS = 80
_DIGIT_HEIGHTS = SIDE / 140, SIDE / 40
_WITNESSES = 20
_HEADER = re.compile(r"patent|public|sheet|\b(US|EP|WO|DE|PCT|CN)\b|\d{4}|\d[ ,]\d{3}|\d ?/ ?\d", re.IGNORECASE)
_CAPTION = re.compile(r"f[il1]g|abb", re.IGNORECASE)
_WORDING = re.compile(r"\d{2,4}[a-z]?|[A-Za-z]{3,}")
# The rules of the offices put the top of a sideways figure at the left. Any other turn needs more evidence.
_PRIORS = {0: 1.0, 90: 0.95, 270: 0.75, 180: 0.5}


@dataclass(frozen=True)
class _Lettering:
    piece: Rectangle
    rotation: int  # at which it was read
    tokens: list[ReadToken]

    @property
    def text(self) -> str:
        return " ".join(token.text for token in self.tokens)


def read_drawing(grey: Grey, guess: int) -> tuple[PageText, int]:
    """The words, and the degrees clockwise that turn the figures upright. A good guess at those saves time."""
    upright = turned(grey, guess)
    pieces = _find(upright)
    rotation = _rotation(upright, pieces, guess)
    if rotation != guess:  # the network finds less when it lies on its side
        upright = turned(grey, rotation)
        pieces = _find(upright)
    # What stands on end is the header of a sideways sheet, or the label of an axis.
    on_end = -rotation % 360 if rotation % 180 else 90
    found = [_read(upright, piece, 0 if _elongation(piece) > 0.4 else on_end, _SURE) for piece in pieces]
    found = _with_islands(upright, [each for each in found if each.tokens])
    words = (word for line, each in enumerate(found) for word in _words(upright, each, line))
    return PageText(tuple(replace(word, box=turned_box(word.box, -rotation)) for word in words), True), rotation


def _find(grey: Grey) -> list[Rectangle]:
    """White margins are cut off first, since the network's time goes with the area."""
    ink = grey < _INK
    rows, columns = np.flatnonzero(ink.any(axis=1)), np.flatnonzero(ink.any(axis=0))
    if not len(rows):
        return []
    x, y = max(0, int(columns[0]) - 40), max(0, int(rows[0]) - 40)
    pieces = find_lettering(grey[y : rows[-1] + 40, x : columns[-1] + 40], _FINDER_SCALE)[:_MOST_PIECES]
    return [_inside(grey, x + left, y + top, x + right, y + bottom) for left, top, right, bottom in pieces]


def _inside(grey: Grey, left: int, top: int, right: int, bottom: int) -> Rectangle:
    return max(0, left), max(0, top), min(grey.shape[1], right), min(grey.shape[0], bottom)


def _elongation(piece: Rectangle) -> float:
    left, top, right, bottom = piece
    return (right - left) / (bottom - top)


def _read(grey: Grey, piece: Rectangle, rotation: int, sure: float) -> _Lettering:
    left, top, right, bottom = piece
    tokens = read_line(turned(grey[top:bottom, left:right], rotation))
    kept = [token for token in tokens if token.confidence >= sure and any(map(str.isalnum, token.text))]
    return _Lettering(piece, rotation, kept)


def _rotation(grey: Grey, pieces: Sequence[Rectangle], guess: int) -> int:
    """The way in which the longer pieces read best. The office's header is upright on any sheet, and has no vote."""
    votes = dict.fromkeys(_PRIORS, 0.0)
    long = [piece for piece in pieces if 1.15 < max(_elongation(piece), 1 / _elongation(piece)) < 7]
    body = [piece for piece in long if turned_box(share_of(grey, *piece), -guess).bottom > 0.12] or long
    # Captions are the largest lettering, and the best witnesses.
    body.sort(key=lambda piece: -min(piece[2] - piece[0], piece[3] - piece[1]))
    for piece in body[:3] + body[3 :: max(1, len(body) // _WITNESSES)]:
        for turn in (0, 180) if _elongation(piece) > 1 else (90, 270):
            read = _read(grey, piece, turn, 0)
            if _WORDING.search(read.text) and not _HEADER.search(read.text):
                # Words may be those of an old sheet's title and signatures, which do not turn with the figure.
                weight = 4 if _CAPTION.match(read.text) else 1 if any(map(str.isdigit, read.text)) else 0.3
                votes[(guess + turn) % 360] += weight * min(token.confidence for token in read.tokens) ** 4
    best = max(votes, key=lambda rotation: votes[rotation] * _PRIORS[rotation])
    return best if votes[best] > 0.55 else guess


def _words(grey: Grey, lettering: _Lettering, line: int) -> Iterator[PageWord]:
    whole = turned_box(share_of(grey, *lettering.piece), lettering.rotation)
    width = whole.right - whole.left
    for token in lettering.tokens:
        part = replace(whole, left=whole.left + token.start * width, right=whole.left + token.end * width)
        yield PageWord(token.text, turned_box(part if len(lettering.tokens) > 1 else whole, -lettering.rotation), line)


def _with_islands(grey: Grey, found: list[_Lettering]) -> list[_Lettering]:
    """The network overlooks many a lone digit, which is easy to find as an island of ink of the right size."""
    components = Components.of(Runs.of(grey < _INK))
    x, y = components.left + components.width / 2, components.top + components.height / 2
    built = (components.width < 1.7 * components.height) & (
        components.area > 0.12 * components.width * components.height
    )
    heights = []
    for each in found:
        left, top, right, bottom = each.piece
        inside = (left < x) & (x < right) & (top < y) & (y < bottom)
        if not each.rotation and re.fullmatch(r"\d{2,3}", each.text):
            heights += [
                height for height in components.height[inside & built] if (bottom - top) / 3 < height < bottom - top
            ]
        built &= ~inside
    least, most = (0.75 * median(heights), 1.4 * median(heights)) if len(heights) >= 3 else _DIGIT_HEIGHTS
    islands = _groups(grey, components, built & (components.height >= least) & (components.height <= most))
    read = (_read(grey, piece, 0, _SURE_OF_AN_ISLAND) for piece in islands[:_MOST_ISLANDS])
    # Hatching, too, is read as a digit now and then, but as a small one.
    sizeable = [each for each in found if len(each.text) > 1 or each.piece[3] - each.piece[1] > 1.2 * least]
    every = [*sizeable, *(each for each in read if each.text[:1].isdigit())]
    return [each for each in every if len(each.text) > 1 or not _is_solid(grey, each.piece)]


def _groups(grey: Grey, components: Components, chosen: Mask) -> list[Rectangle]:
    """Components side by side, where the paper around them is mostly clear; the clearest first."""
    groups: list[list[int]] = []
    indices = np.flatnonzero(chosen)
    for index in indices[np.argsort(components.left[indices])][: 3 * _MOST_PIECES]:
        left, top, height = int(components.left[index]), int(components.top[index]), int(components.height[index])
        right, bottom = left + int(components.width[index]), top + height
        group = next((each for each in groups if max(left - each[2], 2 * abs(top - each[1])) < 0.6 * height), None)
        if group:
            group[1:] = min(top, group[1]), max(right, group[2]), max(bottom, group[3])
        else:
            groups.append([left, top, right, bottom])
    clear = []
    for left, top, right, bottom in groups:
        if _is_dash(grey, (left, top, right, bottom)):
            continue
        rim = (bottom - top) // 4
        piece = _inside(grey, left - rim - rim // 2, top - rim, right + rim + rim // 2, bottom + rim)
        framed, own = grey[piece[1] : piece[3], piece[0] : piece[2]] < _INK, grey[top:bottom, left:right] < _INK
        if (clutter := (framed.sum() - own.sum()) / max(1, framed.size - own.size)) < 0.12:
            clear.append((clutter, piece))
    return [piece for _, piece in sorted(clear)]


def _is_dash(grey: Grey, piece: Rectangle) -> bool:
    """Of a hidden edge, which would be read as a 1."""
    left, top, right, bottom = piece
    height, strip = bottom - top, grey[:, left:right]
    continued = (strip[max(0, top - height) : top] < _INK).any() and (strip[bottom : bottom + height] < _INK).any()
    return _elongation(piece) < (0.4 if continued else 0.2)


def _is_solid(grey: Grey, piece: Rectangle) -> bool:
    """Thicker than any pen, as an arrowhead, which would be read as a 4."""
    left, top, right, bottom = piece
    ink, step = grey[top:bottom, left:right] < _INK, max(2, round((bottom - top) / 4.5))
    return bool(min(ink.shape) > step and sliding_window_view(ink, (step, step)).all(axis=(2, 3)).any())
