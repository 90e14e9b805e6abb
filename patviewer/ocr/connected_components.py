"""Connected patches of ink. In NumPy alone, since pages are told apart without the OCR engines too."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Grey = NDArray[np.uint8]
Mask = NDArray[np.bool_]
Numbers = NDArray[np.int64]


@dataclass(frozen=True)
class Runs:
    """Horizontal stretches of ink, row by row. An end is the first pixel after."""

    row: Numbers
    start: Numbers
    end: Numbers

    @classmethod
    def of(cls, ink: Mask) -> "Runs":
        padded = np.zeros((ink.shape[0], ink.shape[1] + 2), np.bool_)
        padded[:, 1:-1] = ink
        flat = padded.ravel()
        rows, columns = np.divmod(np.flatnonzero(flat[1:] != flat[:-1]), padded.shape[1])
        return cls(rows[::2], columns[::2], columns[1::2])

    def only(self, chosen: Mask) -> "Runs":
        return Runs(self.row[chosen], self.start[chosen], self.end[chosen])

    def bridged(self, gap: int) -> "Runs":
        """With gaps of up to that many pixels closed, which melts letters into lines."""
        if not len(self.row):
            return self
        apart = (self.row[1:] != self.row[:-1]) | (self.start[1:] - self.end[:-1] > gap)
        first, last = np.append(True, apart), np.append(apart, True)
        return Runs(self.row[first], self.start[first], self.end[last])


@dataclass(frozen=True)
class Components:
    left: Numbers
    top: Numbers
    width: Numbers
    height: Numbers
    area: Numbers
    of_run: Numbers  # the component that each run belongs to

    @classmethod
    def of(cls, runs: Runs) -> "Components":
        roots, of_run = np.unique(_roots(runs), return_inverse=True)
        left, right, bottom = runs.start[roots], runs.end[roots], runs.row[roots]
        np.minimum.at(left, of_run, runs.start)
        np.maximum.at(right, of_run, runs.end)
        np.maximum.at(bottom, of_run, runs.row)
        area = np.bincount(of_run, runs.end - runs.start).astype(np.int64)
        top = runs.row[roots]
        return cls(left, top, right - left, bottom + 1 - top, area, of_run)


def _roots(runs: Runs) -> Numbers:
    """For each run, the first run of its component: union-find, with all unions of a round done at once."""
    stride = int(runs.end.max(initial=0)) + 2
    starts, ends = runs.row * stride + runs.start, runs.row * stride + runs.end
    first = np.searchsorted(ends, starts - stride)
    counts = np.searchsorted(starts, ends - stride, side="right") - first
    root = np.arange(len(starts))
    lower = np.repeat(root, counts)
    upper = np.repeat(first - (np.cumsum(counts) - counts), counts) + np.arange(len(lower))
    while (apart := root[lower] != root[upper]).any():
        lower, upper = lower[apart], upper[apart]
        np.minimum.at(root, np.maximum(root[lower], root[upper]), np.minimum(root[lower], root[upper]))
        while ((higher := root[root]) != root).any():
            root = higher
    return root
