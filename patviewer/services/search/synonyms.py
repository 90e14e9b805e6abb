"""The user's lists of synonyms and translations, in one text file that any editor can change."""

import functools
import re
from pathlib import Path

from patviewer.eql.synonyms import Thesaurus, read_groups
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.language import tr
from patviewer.system.atomic import write_atomically
from patviewer.system.encodings import decoded
from patviewer.system.failures import sentence_of, writing_to
from patviewer.system.home import Home

_LARGEST = 5_000_000
_QUOTED_CELL = re.compile(r'(?<![^,;\t\r\n])"[^"]*"(?![^,;\t\r\n])')  # a spreadsheet's, which may hold line breaks
_HEADINGS = {
    *("en", "english", "englisch", "de", "german", "deutsch", "fr", "french", "französisch", "français"),
    *("term", "begriff", "synonym", "synonyms", "synonyme", "translation", "übersetzung"),
}


def synonyms_path(home: Home) -> Path:
    return home.config / "synonyms.txt"


def load_synonyms(home: Home) -> str:
    path = synonyms_path(home)
    return _text_of(path)[0] if path.exists() else ""


def save_synonyms(home: Home, text: str) -> None:
    with writing_to(path := synonyms_path(home)):
        write_atomically(path, text.encode(errors="replace"))


def thesaurus(home: Home) -> Thesaurus:
    return _thesaurus(load_synonyms(home))


def lines_to_add(path: Path, present: str) -> tuple[list[str], str]:
    """The groups of a text or CSV file that the lists lack, and the file's code page if that had to be guessed."""
    text, guess = _text_of(path)
    groups = list(read_groups(_QUOTED_CELL.sub(lambda cell: " ".join(cell[0].split()), text)))
    if groups and all(phrase[0].casefold() in _HEADINGS for phrase in groups[0].phrases):
        del groups[0]
    if not groups:
        raise InputError(tr("{file} has no line with two or more terms, such as bolt, Bolzen.", file=path.name))
    known = set(present.splitlines())
    return [line for line in dict.fromkeys(map(str, groups)) if line not in known], guess


@functools.lru_cache(maxsize=1)
def _thesaurus(text: str) -> Thesaurus:
    return Thesaurus(read_groups(text))


def _text_of(path: Path) -> tuple[str, str]:
    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST + 1)
    except OSError as error:
        raise PatviewerError(sentence_of(error)) from error
    text, guess = decoded(content)
    if len(content) > _LARGEST or "\0" in text:
        raise InputError(tr("{file} is not a text or CSV file of up to 5 MB.", file=path.name))
    return text, guess
