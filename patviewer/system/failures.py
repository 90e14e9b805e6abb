"""What the system says of a file, as a sentence."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr


def sentence_of(error: OSError) -> str:
    cause = f"{error.strerror or error}."
    return f"{error.filename}: {cause}" if error.filename else cause


@contextmanager
def writing_to(path: Path) -> Iterator[None]:
    """A full disk and its like name this file, where the system would name a scratch file or none."""
    import sqlite3

    try:
        yield
    except (sqlite3.DatabaseError, OSError) as error:
        cause = getattr(error, "strerror", None) or error
        raise PatviewerError(tr("{file} cannot be written: {cause}.", file=path, cause=cause)) from error
