"""A page's words as plain lines."""

import re
from itertools import groupby

from patviewer.model.geometry import PageText
from patviewer.text.columns import TextLine

# Publication, application, page and column numbers, and a date.
_RUNNING_HEAD = re.compile(r"(?:[\W\d]|[A-Z]{2,3}(?![A-Za-z])|[A-Z][\dl]\b|[A-Z][a-z]{2}\.? \d)++")
_HEAD = 0.125


def body_text(text: PageText) -> str:
    """Without the running head, which would land in the midst of a paragraph."""
    lines = (TextLine(tuple(words)) for _, words in groupby(text.words, lambda word: word.line))
    return "\n".join(line.text for line in lines if not _is_running_head(line))


def _is_running_head(line: TextLine) -> bool:
    return line.middle < _HEAD and not line.text.startswith("[") and bool(_RUNNING_HEAD.fullmatch(line.text))
