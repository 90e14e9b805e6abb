"""Which way up a page is shown."""

from dataclasses import dataclass

from patviewer.model.documents import Document


@dataclass(frozen=True)
class Rotation:
    document: str  # the key of its file; for the pages of a service, and from version 0.1.0, its number
    page: int
    degrees: int  # clockwise
    own: bool  # the user's, which no suggestion replaces


def names_of(document: Document) -> tuple[str, str]:
    """What its rotations may be kept under. New ones take the first."""
    return str(document.file_key), str(document.key)
