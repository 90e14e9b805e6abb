"""Compares two readings of one front page by different engines, field by field."""

import re
from collections import Counter
from dataclasses import replace
from difflib import get_close_matches

from patviewer.model.bibliography import Wording
from patviewer.model.field_origins import Doubt, FrontField
from patviewer.text.front.values import FieldValue, letters_of
from patviewer.text.plain_letters import plain_letters

_ALIKE = 0.96  # two readings of an abstract seldom agree in every letter
_SPELT = (FrontField.TITLE, FrontField.APPLICANTS, FrontField.INVENTORS)  # no rule can tell a wrong letter in them
_LISTS = (FrontField.CITATIONS, FrontField.IPC, FrontField.CPC, FrontField.PRIORITIES, FrontField.EARLIER)


def compared(
    name: FrontField, first: FieldValue[object] | None, second: FieldValue[object] | None
) -> FieldValue[object] | None:
    """The second engine is the better one, and wins unless its own reading is in doubt."""
    if not (first and first.value and second and second.value):
        only = next((each for each in (second, first) if each and each.value), second or first)
        is_blurred = name in _SPELT and only and not only.doubt and any(each and each.doubt for each in (first, second))
        return replace(only, doubt=Doubt.UNCONFIRMED) if only and is_blurred else only
    if _agree(name, first.value, second.value):
        is_confirmed = second.doubt is Doubt.UNCONFIRMED or not first.doubt
        blanks = [_text(each.value).count(" ") for each in (first, second)]
        best = first if blanks[0] > blanks[1] else second
        if name is FrontField.ABSTRACT:
            best = replace(second, value=_without_stray_accents(second.value, _text(first.value)))
        return replace(best, doubt=None if is_confirmed else second.doubt)
    if name in _SPELT and _agree(name, first.value, (re.sub(r"\b[1Il] ", "", _text(second.value)),)):
        return first  # where two of its boxes overlap, the second engine reads the edge of a letter as a stroke
    if second.doubt and (not first.doubt or (name in _LISTS and len(_text(first.value)) > len(_text(second.value)))):
        return first
    if first.doubt and name in _SPELT:
        return replace(second, doubt=second.doubt or Doubt.UNCONFIRMED)
    if first.doubt or (name in _LISTS and _is_part(first.value, second.value)):
        return second
    return replace(first if _is_part(second.value, first.value) else second, doubt=Doubt.CONTRADICTED)


def _text(value: object) -> str:
    items = value if isinstance(value, tuple) else (value,)
    return items[0].text if isinstance(items[0], Wording) else ";".join(map(str, items))


def _agree(name: FrontField, one: object, other: object) -> bool:
    first, second = (letters_of(plain_letters(_text(each))) for each in (one, other))
    if name is not FrontField.ABSTRACT or first == second:
        return first == second
    ours, theirs = (Counter(text[n : n + 4] for n in range(len(text))) for text in (first, second))
    return 2 * (ours & theirs).total() >= _ALIKE * (len(first) + len(second))


def _without_stray_accents(abstracts: object, other: str) -> object:
    """The second engine takes a speck for an accent. English has none, so there the first one's word is right."""
    if not isinstance(abstracts, tuple) or abstracts[0].language != "en":
        return abstracts
    words = other.split()

    def plain(match: re.Match[str]) -> str:
        return next(iter(get_close_matches(match[0], words, 1, 0.75)), match[0])

    return (replace(abstracts[0], text=re.sub(r"\S*[À-ÖØ-öø-ſ]\S*", plain, abstracts[0].text)), *abstracts[1:])


def _is_part(part: object, whole: object) -> bool:
    """An engine drops a line far more often than it makes one up."""
    if not isinstance(part, tuple) or not isinstance(whole, tuple):
        return False
    if isinstance(part[0], Wording):
        short, long = (letters_of(_text(each)) for each in (part, whole))
        is_cut = short[:12] in long and short[-12:] in long[:-3]
        return len(long) > len(short) + 3 and (is_cut or len(short) < 0.8 * len(long) - 40)
    return {letters_of(str(each)) for each in part} < {letters_of(str(each)) for each in whole}
