"""A document's text, from the words of its pages."""

from collections.abc import Sequence
from dataclasses import replace

from patviewer.model.documents import FullText
from patviewer.model.geometry import PageText
from patviewer.model.structure import Structure
from patviewer.text import running_text
from patviewer.text.plain_lines import body_text

# Raise it with any change that would read a document otherwise. Stored text is then made again.
VERSION = 1


def full_text_of(pages: Sequence[PageText], structure: Structure) -> FullText:
    """`pages` has an entry for each page of the file, drawing sheets too; an empty one where nothing was read."""
    text = running_text.full_text_of([body_text(page) for page in pages], structure)
    return replace(text, recognised=any(page.recognised for page in pages), version=VERSION)
