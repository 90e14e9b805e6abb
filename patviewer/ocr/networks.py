"""The two PP-OCR networks that RapidOCR ships: one finds lettering among line work, one reads a line of it."""

import functools
from dataclasses import dataclass
from itertools import groupby
from statistics import fmean

import cv2
import numpy as np
import onnxruntime
from numpy.typing import NDArray

from patviewer.ocr.connected_components import Components, Grey, Runs
from patviewer.ocr.engines import network

Rectangle = tuple[int, int, int, int]  # left, top, right, bottom, in pixels

_LINE_HEIGHT = 48
_FINDER_GRID = 32
_LIKELY = 0.25
_LAST_LATIN = "\u017f"
_MARKS = "′″’‘“”«»–—°±×µ"
# The Greek letters that no Latin one looks like, and the signs of formulae.
_SIGNS = "αβγδεζηθλμξπρστφχψωΓΔΘΛΠΣΦΨΩ≤≥≦≧≠≈∞→√‰℃"


@dataclass(frozen=True)
class ReadToken:
    text: str
    start: float  # in shares of the line's width
    end: float
    confidence: float


@dataclass(frozen=True)
class ReadLetter:
    text: str  # may be a blank
    position: float  # in shares of the line's width
    confidence: float


@functools.cache
def _session(task: str) -> onnxruntime.InferenceSession:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.log_severity_level = 4
    onnxruntime.disable_telemetry_events()
    cv2.setNumThreads(1)
    return onnxruntime.InferenceSession(str(network(task)), options, providers=["CPUExecutionProvider"])


def _infer(task: str, grey: Grey, width: int, height: int) -> NDArray[np.float32]:
    shrinking = height < grey.shape[0]
    sized = cv2.resize(grey, (width, height), interpolation=cv2.INTER_AREA if shrinking else cv2.INTER_LINEAR)
    planes = np.repeat((sized.astype(np.float32) / 127.5 - 1)[None, None], 3, axis=1)
    session = _session(task)
    return np.asarray(session.run(None, {session.get_inputs()[0].name: planes})[0][0], np.float32)


def find_lettering(grey: Grey, scale: float) -> list[Rectangle]:
    """The network sees the image at that scale."""
    height, width = (max(1, round(side * scale / _FINDER_GRID)) * _FINDER_GRID for side in grey.shape)
    likelihood = _infer("det", grey, width, height)[0]
    cores = Components.of(Runs.of(likelihood > _LIKELY))
    across, down = grey.shape[1] / width, grey.shape[0] / height
    found = []
    for x, y, w, h in zip(cores.left, cores.top, cores.width, cores.height, strict=True):
        if min(w, h) >= 3:
            rim = 0.75 * w * h / (w + h) + 1  # it marks the core of a line only
            left, top = max(0, round((x - rim) * across)), max(0, round((y - rim) * down))
            found.append((left, top, round((x + w + rim) * across), round((y + h + rim) * down)))
    return found


@functools.cache
def _alphabet(more: str | None) -> tuple[NDArray[np.int64], list[str]]:
    """Latin letters and `more`, so that hatching is not read as Chinese; with None, all. The first is the blank."""
    letters = ["", *_session("rec").get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
    kept = [n for n, letter in enumerate(letters) if more is None or letter <= _LAST_LATIN or letter in _MARKS + more]
    return np.array(kept), [letters[index] for index in kept]


def read_letters(grey: Grey) -> list[ReadLetter]:
    """Of an image that holds one upright line of prose, with its Greek letters and signs."""
    return _letters(grey, _SIGNS)[0]


def read_line(grey: Grey, *, any_script: bool = False) -> list[ReadToken]:
    """The words of an image that holds one upright line. The network also knows Chinese and Japanese."""
    letters, step = _letters(grey, None if any_script else "")
    words = (list(word) for is_blank, word in groupby(letters, lambda letter: letter.text == " ") if not is_blank)
    return [
        ReadToken(
            "".join(letter.text for letter in word),
            max(0, word[0].position - 1.5 * step),
            min(1, word[-1].position + 1.5 * step),
            fmean(letter.confidence for letter in word),
        )
        for word in words
    ]


def _letters(grey: Grey, more: str | None) -> tuple[list[ReadLetter], float]:
    """And the width of one of the network's steps."""
    width = min(3200, max(16, round(grey.shape[1] * _LINE_HEIGHT / grey.shape[0])))
    kept, alphabet = _alphabet(more)
    scores = _infer("rec", grey, width, _LINE_HEIGHT)[:, kept]
    best = scores.argmax(axis=1)
    letters = [
        ReadLetter(alphabet[letter], (step + 0.5) / len(best), float(scores[step, letter]))
        for step, letter in enumerate(best)
        if letter and (step == 0 or letter != best[step - 1])
    ]
    return letters, 1 / len(best)
