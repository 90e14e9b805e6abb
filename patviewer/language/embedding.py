"""Turns an English text into a vector whose direction stands for its meaning."""

from collections.abc import Iterable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from patviewer.language.wordpiece import WordPieces

Vector = NDArray[np.float32]

DIMENSIONS = 384
_MOST_PIECES = 192
_BYTE_SCALE = 400.0  # hardly any component of a unit vector with so many dimensions exceeds 127 / 400


class Embedder:
    """Any number of threads may share one."""

    def __init__(self, model: Path, vocabulary: Path) -> None:
        import onnxruntime

        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        options.log_severity_level = 4
        self._session = onnxruntime.InferenceSession(str(model), options, providers=["CPUExecutionProvider"])
        self._pieces = WordPieces(vocabulary.read_text(encoding="utf-8").split("\n"))

    def embed(self, text: str) -> Vector:
        """Of length 1. There are no batches: the model quantises one as a whole, so its texts alter each other."""
        numbers = np.array([self._pieces.encode(text, _MOST_PIECES)], np.int64)
        inputs = {"input_ids": numbers, "attention_mask": np.ones_like(numbers), "token_type_ids": numbers * 0}
        mean = self._session.run(None, inputs)[0][0].mean(axis=0)
        return np.asarray(mean / np.linalg.norm(mean), np.float32)


def packed(vectors: Iterable[Vector]) -> bytes:
    """A byte for each component."""
    return b"".join(np.clip(np.rint(each * _BYTE_SCALE), -127, 127).astype(np.int8).tobytes() for each in vectors)


def cosines(vectors: bytes, other: Vector) -> Vector:
    """Of packed vectors with one that is not."""
    rows = np.frombuffer(vectors, np.int8).reshape(-1, DIMENSIONS)
    return np.asarray(np.einsum("ij,j->i", rows, other / np.float32(_BYTE_SCALE)), np.float32)


def unpacked(vectors: bytes) -> Vector:
    """A row for each."""
    return np.asarray(np.frombuffer(vectors, np.int8).reshape(-1, DIMENSIONS) / _BYTE_SCALE, np.float32)
