"""Keeps names and documents' text from giving orders to the terminal."""

import io
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TextIO

# Control characters but for tab and line feed, and the marks that reverse the order of the text after them.
_ACTIVE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


class _PlainStream:
    """Writes what a terminal would obey as its escape, such as \\x1b."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        is_progress = text == "\r"  # `print` writes its `end` by itself
        self._stream.write(text if is_progress else _ACTIVE.sub(_spelled, text.replace("\r\n", "\n")))
        return len(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


def _spelled(found: re.Match[str]) -> str:
    return ascii(found[0])[1:-1]


@contextmanager
def plain_output() -> Iterator[None]:
    """For whatever is printed within, also into a pipe, which may well end in a terminal."""
    streams = sys.stdout, sys.stderr
    for stream in streams:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    sys.stdout, sys.stderr = (stream and _PlainStream(stream) for stream in streams)
    try:
        yield
    finally:
        sys.stdout, sys.stderr = streams
