"""Joins and turns boxes on a page."""

from collections.abc import Iterable

from patviewer.model.geometry import Box


def around(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*((box.left, box.top, box.right, box.bottom) for box in boxes), strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


def turned_box(box: Box, degrees: int) -> Box:
    """Where the box lies once its page is turned clockwise."""
    for _ in range(degrees % 360 // 90):
        box = Box(1 - box.bottom, box.left, 1 - box.top, box.right)
    return box
