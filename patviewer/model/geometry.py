"""Places on a page, in shares of its width and height as the file shows it, before any rotation by the viewer."""

from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby, repeat
from typing import TypeVar

_Value = TypeVar("_Value", "Box", "PageWord")


@dataclass(frozen=True, slots=True)
class Box:
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, boxes: Iterable["Box"]) -> "Box":
        lefts, tops, rights, bottoms = zip(*((box.left, box.top, box.right, box.bottom) for box in boxes), strict=True)
        return cls(min(lefts), min(tops), max(rights), max(bottoms))

    @classmethod
    def spanning(cls, one: tuple[float, float], other: tuple[float, float]) -> "Box":
        """Between two corners, as far as it lies on the page."""
        (left, right), (top, bottom) = (
            sorted(min(max(end, 0.0), 1.0) for end in ends) for ends in zip(one, other, strict=True)
        )
        return cls(left, top, right, bottom)

    def __reduce__(self) -> tuple[type, tuple[float, ...]]:
        return Box, (self.left, self.top, self.right, self.bottom)

    @property
    def edges(self) -> tuple[float, float, float, float]:
        return self.left, self.top, self.right, self.bottom

    def contains(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )


@dataclass(frozen=True, slots=True)
class PageWord:
    text: str
    box: Box
    line: int  # equal for the words of one line

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return PageWord, (self.text, self.box, self.line)


@dataclass(frozen=True)
class PageText:
    words: tuple[PageWord, ...] = ()  # in reading order
    recognised: bool = False  # by OCR

    @classmethod
    def of_lists(cls, texts: Sequence[str], edges: Sequence[Iterable[float]], lines: Iterable[int]) -> "PageText":
        """From a list for each field. `edges` has the lefts, the tops, the rights and the bottoms."""
        return cls(_filled(PageWord, len(texts), (texts, _filled(Box, len(texts), edges), lines)))

    @property
    def lines(self) -> str:
        lines = groupby(self.words, lambda word: word.line)
        return "\n".join(" ".join(word.text for word in line) for _, line in lines)


def _filled(kind: type[_Value], count: int, values: Sequence[Iterable[object]]) -> tuple[_Value, ...]:
    """Sets one field of them all at a time. A frozen class's own constructor takes four times as long."""
    made = tuple(map(object.__new__, repeat(kind, count)))
    for name, each in zip(kind.__slots__, values, strict=True):
        deque(map(getattr(kind, name).__set__, made, each), maxlen=0)
    return made
