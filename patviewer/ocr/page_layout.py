"""Tells text, drawings, forms, photographs and blank pages apart by their ink, without reading a letter."""

from collections.abc import Sequence

import numpy as np

from patviewer.model.geometry import Box
from patviewer.model.page_files import PageFile
from patviewer.model.recognition import PageKind, PageLayout
from patviewer.ocr.connected_components import Components, Grey, Mask, Numbers, Runs
from patviewer.ocr.pixels import grey_of, pixels_of

# Every length below is in pixels of a page of this size, which is about 140 dpi.
_SIDE = 1600
_INK = 170
_DARK = 60  # nothing is known of a page that is mostly black, so it is not blank
_RIM = 0.025  # scanners leave black edges
_HEADER = 0.11
_LETTER = 45
_WORD_GAP = 18
_RULE = 60
_TILE = 16


def analyse_layout(file: PageFile) -> PageLayout:
    grey = grey_of(file, _SIDE)
    down, across = (round(side * _RIM) for side in grey.shape)
    grey = grey[down : grey.shape[0] - down, across : grey.shape[1] - across]
    if min(grey.shape) < _TILE:
        return PageLayout(PageKind.BLANK)
    if _is_photograph(grey) or np.median(grey[::8, ::8]) < _DARK:
        return PageLayout(PageKind.PHOTOGRAPH)
    ink = grey < min(_INK, 0.75 * np.median(grey[::8, ::8]))
    runs = Runs.of(ink)
    components = Components.of(runs)
    size = np.maximum(components.width, components.height)
    if (size >= 7).sum() < 4 and size.max(initial=0) < 3 * _LETTER:
        return PageLayout(PageKind.BLANK)
    kind = _kind(ink, runs, components)
    return PageLayout(kind, 90 if kind is PageKind.DRAWING and _is_sideways(components, ink.shape[0]) else 0)


def _is_photograph(grey: Grey) -> bool:
    """Shades over most of the page. A scan on grey or yellowed paper has one shade, with print on it."""
    rows, columns = (side // _TILE for side in grey.shape)
    palest = grey[: rows * _TILE, : columns * _TILE].reshape(rows, _TILE, columns, _TILE).max(axis=(1, 3))
    return bool((palest < 0.8 * np.percentile(palest, 95)).mean() > 0.3)


def prose_outside(file: PageFile, boxes: Sequence[Box]) -> float:
    """The share of the page's lines of prose that those boxes leave bare."""
    grey = grey_of(file, _SIDE)
    ink = grey < _INK
    whole = _prose(ink)
    for box in boxes:
        left, top, right, bottom = pixels_of(grey, box, 4)
        ink[top:bottom, left:right] = False
    return _prose(ink) / max(whole, 1)


def _prose(ink: Mask) -> float:
    runs = Runs.of(ink)
    return _length_of_prose(ink, runs, Components.of(runs))


def _letters(components: Components) -> Mask:
    return (components.height <= _LETTER) & (components.width <= 4 * _LETTER)


def _length_of_prose(ink: Mask, runs: Runs, components: Components) -> float:
    """Of all its lines together, in page heights."""
    lines = Components.of(runs.only(_letters(components)[components.of_run]).bridged(_WORD_GAP))
    prose = (lines.width > 14 * lines.height.clip(10)) & (lines.height >= 7) & (lines.height < 1.4 * _LETTER)
    prose &= (lines.area > 0.35 * lines.width * lines.height) & (lines.top > 0.5 * _HEADER * ink.shape[0])
    return float(lines.width[prose].sum() / _SIDE)


def _kind(ink: Mask, runs: Runs, components: Components) -> PageKind:
    letters, text = _letters(components), _length_of_prose(ink, runs, components)
    large = (components.height > 1.5 * _LETTER) & (components.width > _LETTER)
    covered = (components.width * components.height)[large].sum() / ink.size
    frame = large & (components.width > 0.68 * ink.shape[1])
    if frame.any() and text > 0.5 and _ruled(ink, runs.only(frame[components.of_run])) > 0.9:
        return PageKind.FORM
    if text > 5 or text > 12 * covered + 0.8 or (covered < 0.01 and text > 0.25):
        return PageKind.TEXT
    body = letters & (components.top > _HEADER * ink.shape[0])
    if (
        covered < 0.01
        and not _is_sideways(components, ink.shape[0])
        and components.area[body].sum() > 0.9 * components.area[components.top > _HEADER * ink.shape[0]].sum()
    ):
        return PageKind.TEXT
    return PageKind.DRAWING


def _ruled(ink: Mask, runs: Runs) -> float:
    """The share of the runs' ink that lies in level or upright rules."""
    lengths = runs.end - runs.start
    reach = _RULE // 3
    middle = (runs.start + runs.end) // 2
    above, below = (ink[(runs.row + step).clip(0, ink.shape[0] - 1), middle] for step in (-reach, reach))
    return float(lengths[(lengths > _RULE) | ((above | below) & (lengths < 10))].sum() / lengths.sum())


def _is_sideways(components: Components, page_height: int) -> bool:
    """Letters are taller than wide, and stand beside one another on a common line."""
    size = np.maximum(components.width, components.height)
    letters = (size >= 9) & (size <= 1.4 * _LETTER) & (np.minimum(components.width, components.height) >= 0.3 * size)
    letters &= (components.area > 0.2 * components.width * components.height) & (components.top > _HEADER * page_height)
    chosen = np.flatnonzero(letters)
    chosen = chosen[np.argsort(-size[chosen])[:600]]
    left, top, width, height = (
        each[chosen] for each in (components.left, components.top, components.width, components.height)
    )
    level, upright = _pairs(left, top, width, height), _pairs(top, left, height, width)
    return upright >= 2 and upright > 1.8 * level


def _pairs(start: Numbers, base: Numbers, breadth: Numbers, height: Numbers) -> int:
    """How many letters have a neighbour of their own height, if lines run along `start`."""
    tall = height >= 0.95 * breadth
    gap = start[None, :] - (start + breadth)[:, None]
    near = (gap > -0.25 * height[:, None]) & (gap < 0.5 * height[:, None])
    alike = np.abs(height[None, :] - height[:, None]) < 0.2 * height[:, None]
    aligned = np.abs(base[None, :] - base[:, None]) < 0.2 * height[:, None]
    return int((near & alike & aligned & tall[None, :] & tall[:, None]).any(axis=1).sum())
