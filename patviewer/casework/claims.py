"""Claim numbers, as examiners write them: 1-3, 7."""

import re
from collections.abc import Iterable
from itertools import groupby

from patviewer.model.errors import InputError
from patviewer.model.language import tr

MOST_CLAIMS = 999

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\ufeff]")
_RANGE = re.compile(r"([0-9]{1,9})(?:-([0-9]{1,9}))?")
_DASH = re.compile(r"\s*(?:[-‐-―−]|\bto\b|\bbis\b)\s*")
_BETWEEN = re.compile(r"[\s,;&]+|\band\b|\bund\b")


def parse_claims(text: str) -> tuple[int, ...]:
    numbers: set[int] = set()
    for part in filter(None, _BETWEEN.split(_DASH.sub("-", text.lower()))):
        match = _RANGE.fullmatch(part)
        first, last = (int(match[1]), int(match[2] or match[1])) if match else (0, 0)
        if not 1 <= first <= last <= MOST_CLAIMS:
            raise InputError(tr("“{text}” names no claims; write them as 1-3, 7.", text=part))
        numbers.update(range(first, last + 1))
    return tuple(sorted(numbers))


def format_claims(numbers: Iterable[int]) -> str:
    ordered = enumerate(sorted(set(numbers)))
    runs = ([number for _, number in run] for _, run in groupby(ordered, lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)


def read_claims(text: str) -> dict[int, str]:
    """As `claim_texts`, each on one line."""
    return {number: " ".join(wording.split()) for number, wording in claim_texts(text).items()}


def claim_texts(text: str) -> dict[int, str]:
    """The wording by number, from pasted claims. A bare count, or ranges, give the numbers alone."""
    text = _INVISIBLE.sub("", text).strip()
    if not text:
        return {}
    if re.fullmatch(r"[0-9\s,;‐-―−-]+", text):
        return dict.fromkeys(parse_claims(f"1-{text}" if text.isdigit() else text), "")
    from patviewer.text.typed_claims import typed_claims

    if claims := typed_claims(text):
        return claims
    raise InputError(tr("Begin each claim on a new line with its number (“1. A bolt…”), or give just their count."))
