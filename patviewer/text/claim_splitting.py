"""Tells claims apart where they come as one run of text, as from a PDF, from OCR or from OPS."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

_NUMBER = re.compile(
    r"(?:(?<![\w,/(-])(?<!\d\.)(?P<first>\d{1,3}|(?<=\s)[lI](?=\. ))(?:\s?\.?\s?[-–]\s?(?P<last>\d{1,3}))?"
    r"(?:\s?[.．、](?:\)|\s?-(?=\s))?|\)|(?=\s\(\s?[Cc]ancel))"
    r"|(?:[【\[]|(?<!\S)(?=Claim\s\d+[.:]))(?:請求項|청구항|Claim|Anspruch|Revendication)\s?(?P<named>\d{1,3})[】\].:])"
    r"\s*(?=(?:\d\d?\s+)*(?:[^\W\d_a-zà-ÿ]|[(\[\"“]\s?[^\W\d])|(?:\d[\d,]*|[a-z]{1,4})-[^\W\d])"
)
_MENTION = re.compile(
    r"(?:\b(?:claims?|revendications?|figs?\.?|figures?|no[.:]?|table|example|formula|step|to|or|and|bis|oder|und|à|ou)"
    r"|anspr\w+)\s*$",
    re.IGNORECASE,
)
_HEADING = (
    r"(?:what\s+(?:is|we|i)\s+claim(?:ed)?(?:\s+as\s+new)?[^.:]{0,120}|the\s+invention\s+claimed\s+is|(?:we|i)\s+claim"
    r"|it\s+is\s+claimed|(?:amended\s+|patent\s+)?claims?|(?:patent|schutz)?anspr(?:üche|uch)|revendications?"
    r"|特許請求の範囲|权\s*利\s*要\s*求\s*书)"
)
# Page furniture, such as line numbers, may stand between a heading and the first claim.
_HEADING_BEFORE = re.compile(_HEADING + r"[\s:：.,\-—】\d]*$", re.IGNORECASE)
_BARE_HEADING = re.compile(r"(?:Claims|CLAIMS?|(?:[Ww]e|I) claim|[Aa]nsprüche|ANSPRÜCHE|R(?i:evendications))\s*$")
_SENTENCE_END = re.compile(r"(?<!\bFig)(?<!\bFIG)(?<!\bN[Oo])(?<!\bwt)(?<!\bGew)(?<!\b[^\W\d])\.(?=\s+[^\sa-z(%])|。")
_REFERS = re.compile(r"(?:claim|anspruch|revendication|权利要求)\s*\d", re.IGNORECASE)
_LOOK_BACK = 200
_SMALL_GAP = 3


@dataclass(frozen=True)
class ClaimSpan:
    """Where one claim lies in the run. A range of cancelled claims has a `last` above its number."""

    number: int
    last: int
    start: int  # of its number
    body: int
    end: int = 0


def leading_number(text: str) -> ClaimSpan | None:
    match = _NUMBER.match(text)
    return _cut(match) if match else None


def split_claims(run: str, *, among_description: bool = False) -> list[list[ClaimSpan]]:
    """One list for each set of claims, since a granted EP has three. What lies between the cuts is no claim."""
    found = [_cut(match) for match in _NUMBER.finditer(run) if not _is_mention(run, match)]
    if among_description:
        found = found[_first_of_claims(run, found) :]
    sets = _chains(run, found)
    starts = [cut.start for cuts in sets for cut in cuts]
    ends = dict(zip(starts, [*starts[1:], len(run)], strict=False))
    return [
        [
            ClaimSpan(cut.number, cut.last, cut.start, cut.body, _end(run, cut.body, ends[cut.start], cut is cuts[-1]))
            for cut in cuts
        ]
        for cuts in sets
    ]


def without_heading(text: str) -> str:
    """Drops the words that announce the claims from the end of the text before them."""
    match = _HEADING_BEFORE.search(text, max(0, len(text) - _LOOK_BACK))
    in_sentence = match and text[: match.start()].rstrip()[-1:].isalpha()
    return text[: match.start()] if match and not in_sentence else text


def _cut(match: re.Match[str]) -> ClaimSpan:
    digits = match["first"] or match["named"]
    number = int(digits) if digits.isdigit() else 1
    return ClaimSpan(number, max(number, int(match["last"] or 0)), match.start(), match.end())


def _before(run: str, position: int, length: int = _LOOK_BACK) -> str:
    return run[max(0, position - length) : position]


def _is_mention(run: str, match: re.Match[str]) -> bool:
    """Tells "as in claim 1. The bolt" from "Claims 1. A bolt"."""
    before = _before(run, match.start(), 20)
    return bool(_MENTION.search(before)) and not (_cut(match).number == 1 and _BARE_HEADING.search(before))


def _announced(run: str, cut: ClaimSpan) -> bool:
    return cut.number == 1 and bool(_HEADING_BEFORE.search(_before(run, cut.start)))


def _first_of_claims(run: str, found: Sequence[ClaimSpan]) -> int:
    """By the heading; or else, as US applications have none, the last 1 whose successors speak of claim 1."""
    ones = [index for index, cut in enumerate(found) if cut.number == 1]
    twos = [index for index, cut in enumerate(found) if cut.number == 2]

    def has_dependants(index: int) -> bool:
        return any(cut.number > 1 and _REFERS.search(run, cut.body, cut.body + 200) for cut in found[index : index + 4])

    def is_announced(index: int) -> bool:
        return _announced(run, found[index]) and (has_dependants(index) or found[index].start > len(run) / 2)

    candidates = chain(filter(is_announced, ones), filter(has_dependants, [*reversed(ones), *reversed(twos)]))
    return next(candidates, len(found))


def _chains(run: str, found: Sequence[ClaimSpan]) -> list[list[ClaimSpan]]:
    sets: list[list[ClaimSpan]] = []
    for index, cut in enumerate(found):
        reached, following = sets[-1][-1].last if sets else 0, found[index + 1 : index + 40]
        if cut.number == 1 and (not sets or _starts_again(run, cut, reached, following)):
            sets.append([cut])
        elif cut.number == reached + 1 or _bridges_gap(cut, reached, following):
            if not sets:
                sets.append([])
            sets[-1].append(cut)
    return sets


def _starts_again(run: str, cut: ClaimSpan, reached: int, following: Sequence[ClaimSpan]) -> bool:
    """A new set of claims, rather than a numbered list within a claim, after which the old count goes on."""
    if _announced(run, cut):
        return True
    if _before(run, cut.start).rstrip().endswith((":", ";", ",")):
        return False
    count = 1
    for other in following:
        if other.number == count + 1:
            count += 1
        elif other.number == reached + 1:
            return False
        elif other.number == 1:
            break
    return count > 1


def _bridges_gap(cut: ClaimSpan, reached: int, following: Sequence[ClaimSpan]) -> bool:
    """OCR loses a number now and then, and cancelled claims are left out."""
    soon = [other.number for other in following[:4]]
    if cut.number <= reached or any(reached < number < cut.number for number in soon) or (not reached and 1 in soon):
        return False
    return bool(reached and cut.number <= reached + _SMALL_GAP) or cut.last + 1 in soon[:2]


def _end(run: str, body: int, limit: int, is_last: bool) -> int:
    """Drawings or a search report may follow the last claim, but a claim is one sentence."""
    if is_last and (match := _SENTENCE_END.search(run, body, limit)):
        return match.end()
    return body + len(without_heading(run[body:limit])) if is_last else limit
