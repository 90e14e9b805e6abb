"""The two PP-OCR networks that RapidOCR ships: one finds lettering among line work, one reads a line of it."""

import functools
from dataclasses import dataclass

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


@dataclass(frozen=True)
class ReadToken:
    text: str
    start: float  # in shares of the line's width
    end: float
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
def _alphabet() -> tuple[NDArray[np.int64], list[str]]:
    """Latin letters alone, so that hatching is not read as Chinese. The first is the network's blank."""
    letters = ["", *_session("rec").get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
    kept = [index for index, letter in enumerate(letters) if letter <= _LAST_LATIN or letter in _MARKS]
    return np.array(kept), [letters[index] for index in kept]


def read_line(grey: Grey) -> list[ReadToken]:
    """The words of an image that holds one upright line."""
    width = min(3200, max(16, round(grey.shape[1] * _LINE_HEIGHT / grey.shape[0])))
    kept, letters = _alphabet()
    scores = _infer("rec", grey, width, _LINE_HEIGHT)[:, kept]
    best = scores.argmax(axis=1)
    words: list[list[int]] = [[]]
    for step, letter in enumerate(best):
        if letters[letter] == " ":
            words.append([])
        elif letter and (step == 0 or letter != best[step - 1]):
            words[-1].append(step)
    return [
        ReadToken(
            "".join(letters[best[step]] for step in steps),
            max(0, steps[0] - 1) / len(best),
            min(len(best), steps[-1] + 2) / len(best),
            float(scores[steps].max(axis=1).mean()),
        )
        for steps in words
        if steps
    ]
