"""Places on a page, in shares of its width and height as the file shows it, before any rotation by the viewer."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby


@dataclass(frozen=True)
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

    @property
    def edges(self) -> tuple[float, float, float, float]:
        return self.left, self.top, self.right, self.bottom

    def contains(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )


@dataclass(frozen=True)
class PageWord:
    text: str
    box: Box
    line: int  # equal for the words of one line


@dataclass(frozen=True)
class PageText:
    words: tuple[PageWord, ...] = ()  # in reading order
    recognised: bool = False  # by OCR

    @property
    def lines(self) -> str:
        lines = groupby(self.words, lambda word: word.line)
        return "\n".join(" ".join(word.text for word in line) for _, line in lines)
