"""Claims as people type or paste them, each beginning a line with its number."""

import re

from patviewer.text.claim_splitting import split_claims
from patviewer.text.claim_tree import is_cancelled

_HEAD = re.compile(r"^([0-9]{1,3})\.[^\S\n]+(?=\S)", re.MULTILINE)
_STATUS = re.compile(
    r"^[(\[](?:original|new|amended|withdrawn(?:\W+(?:currently\s+)?amended)?|(?:currently|previously)\s+(?:amended|presented)"
    r"|neu|geändert|unverändert)[)\]]\s*",
    re.IGNORECASE,
)
_NAMED_HEAD = re.compile(r"^[^\S\n]*(?:Claim|Anspruch) ([0-9]{1,3}) ?(\([A-Za-zä ]{3,30}\))[.:]?", re.MULTILINE)
_DELETED = re.compile(r" ?\[\[[^\[\]]*\]\]")  # how a US amendment marks a short deletion


def typed_claims(text: str) -> dict[int, str]:
    """By rising number, with their line ends. Cancelled claims are left out."""
    text = _NAMED_HEAD.sub(r"\1. \2", _DELETED.sub("", text))
    _, *pieces = _HEAD.split(text)
    numbers, bodies = list(map(int, pieces[::2])), pieces[1::2]
    is_indented = all(line[:1].isspace() or not line or _HEAD.match(line) for line in text.splitlines())
    # The Text panel puts each claim under the one that it depends on, so its numbers are complete but do not rise.
    is_complete = sorted(numbers) == list(range(1, len(numbers) + 1)) and numbers != sorted(numbers)
    if numbers and len(set(numbers)) == len(numbers) and (is_complete or (is_indented and numbers == sorted(numbers))):
        found = dict(zip(numbers, map(_tidy, bodies), strict=True))
    else:
        found = _split(_tidy(text))
    return {number: _STATUS.sub("", found[number]) for number in sorted(found) if not is_cancelled(found[number])}


def _tidy(text: str) -> str:
    return "\n".join(filter(None, (" ".join(line.split()) for line in text.splitlines())))


def _split(lines: str) -> dict[int, str]:
    if not (sets := split_claims(lines, in_lines=True)):
        return {}
    # The last claim keeps all that was typed after it, unless that is the same claims in another language.
    ends = [*(cut.start for cut in sets[0][1:]), sets[0][-1].end if len(sets) > 1 else len(lines)]
    return {cut.number: lines[cut.body : end].strip() for cut, end in zip(sets[0], ends, strict=True)}
