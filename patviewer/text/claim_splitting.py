"""Tells claims apart: in the lines of printed pages, in a service's run of text, and in what a user has pasted."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, takewhile, zip_longest

from patviewer.text.claim_patterns import (
    ANY_NUMBER,
    BARE_HEADING,
    CANCELLED,
    HEADING_BEFORE,
    LAST_LINE,
    LINE_NUMBER,
    MENTION,
    MISREAD,
    MISREAD_LINE,
    NEW_SENTENCE,
    NUMBER,
    REFERS,
    REMAINS,
    SENTENCE_END,
    SET_HEADING,
    SOLE_HEADING,
)
from patviewer.text.claim_tree import language_of

_LONGEST_CLAIM = 6000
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
    match = NUMBER.match(text)
    return _cut(match) if match else None


def split_claims(
    run: str, *, in_lines: bool = False, among_description: bool = False, expected: int | None = None
) -> list[list[ClaimSpan]]:
    """One list for each set of claims, since a granted EP has three. What lies between the cuts is no claim.

    `in_lines` says that each claim starts a line. Among the description, they may be `expected` from some position on.
    """
    found = _numbers(run, LINE_NUMBER if in_lines else NUMBER)
    if in_lines and not among_description and not any(cut.number == 1 for cut in found):
        found = _numbers(run, ANY_NUMBER)
    if in_lines and among_description:
        found = sorted([*found, *_lost_firsts(run, found)], key=lambda cut: cut.start)
    if among_description:
        found = found[_first_of_claims(run, found, expected) :]
    sets = _chains(run, found)
    if among_description:  # a numbered list in an annex is no second set
        sets[1:] = [
            cuts for cuts in sets[1:] if _announced(run, cuts[0]) or any(_refers(run, cut) for cut in cuts[1:8])
        ]
    if in_lines and among_description and (not sets or sets[0][0].number == 2):
        first = _unnumbered_first(run, sets[0][0].start if sets else len(run))
        sets = [[first, *(sets[0] if sets else ())], *sets[1:]] if first else sets
    ends = [*(cuts[0].start for cuts in sets[1:]), len(run)]
    sets = [_with_misread(run, cuts, end, in_lines=in_lines) for cuts, end in zip(sets, ends, strict=False)]
    starts = [cut.start for cuts in sets for cut in cuts]
    limits = dict(zip(starts, [*starts[1:], len(run)], strict=False))
    return [
        [
            replace(cut, end=_end(run, cut.body, limits[cut.start], in_lines) if cut is cuts[-1] else limits[cut.start])
            for cut in cuts
        ]
        for cuts in sets
    ]


def without_heading(text: str) -> str:
    """Drops the words that announce the claims from the end of the text before them."""
    match = HEADING_BEFORE.search(text, max(0, len(text) - _LOOK_BACK))
    before = text[: match.start()] if match else ""
    in_sentence = before.rstrip()[-1:].isalpha() and not (match and before.endswith("\n") and not match[0].islower())
    return text[: match.start()] if match and not in_sentence else text


def _numbers(run: str, pattern: re.Pattern[str]) -> list[ClaimSpan]:
    return [_cut(match) for match in pattern.finditer(run) if not _is_mention(run, match)]


def _cut(match: re.Match[str]) -> ClaimSpan:
    digits = match["first"] or match["named"]
    number = int(digits) if digits.isdigit() else 1
    return ClaimSpan(number, max(number, int(match["last"] or 0)), match.start(), match.end())


def _before(run: str, position: int, length: int = _LOOK_BACK) -> str:
    return run[max(0, position - length) : position]


def _is_mention(run: str, match: re.Match[str]) -> bool:
    """Tells "as in claim 1. The bolt" from "Claims 1. A bolt"."""
    before = _before(run, match.start(), 20)
    return bool(MENTION.search(before)) and not BARE_HEADING.search(before)


def _refers(run: str, cut: ClaimSpan) -> bool:
    return bool(REFERS.search(run, cut.body, cut.body + 250))


def _announced(run: str, cut: ClaimSpan) -> bool:
    return bool(HEADING_BEFORE.search(_before(run, cut.start)))


def _first_of_claims(run: str, found: Sequence[ClaimSpan], expected: int | None) -> int:
    """By the heading; or else, as US applications have none, the last 1 whose successors refer to claims."""
    ones = [index for index, cut in enumerate(found) if cut.number == 1]
    there = [index for index in ones if expected is not None and found[index].start >= expected]

    def has_dependants(index: int) -> bool:
        own = found[index].number
        soon = takewhile(lambda cut: cut.number > own, found[index + 1 : index + 5])
        return any(_refers(run, cut) for cut in soon)

    def is_announced(index: int) -> bool:
        cut = found[index]
        late = cut.start > len(run) / 2 or index in there
        return (late or has_dependants(index) or cut.start < _LOOK_BACK) and _announced(run, cut)

    def is_cancelled(index: int) -> bool:
        return bool(CANCELLED.match(run, found[index].body))

    def starts_late(index: int) -> bool:
        """Claim 1 is cancelled and left out, or its number is illegible."""
        return has_dependants(index) or _refers(run, found[index])

    def is_under_heading(index: int) -> bool:
        return bool(SOLE_HEADING.search(run, max(0, found[index].start - _LONGEST_CLAIM), found[index].start))

    candidates = chain(
        filter(is_cancelled, ones),
        (index for index in there if is_announced(index) or has_dependants(index)),
        (index for index in ones if has_dependants(index) and is_announced(index)),
        filter(has_dependants, reversed(ones)),
        filter(is_announced, ones),
        there,
        (index for index in range(len(found)) if found[index].number <= 3 and is_under_heading(index)),
        filter(starts_late, range(len(found))),
    )
    first = next(candidates, len(found))
    # A layer may have lost the headings of a granted EP's three sets.
    for index in reversed([index for index in ones if index < first < len(found)]):
        here, later = found[index].body, found[first].body
        languages = {language_of(run[here : min(here + 600, later)]), language_of(run[later : later + 600])}
        if len(languages - {""}) < 2 or not has_dependants(index):
            break
        first = index
    return first


def _unnumbered_first(run: str, limit: int) -> ClaimSpan | None:
    """Under the heading: a sole claim, which has no number, or one whose number is illegible."""
    headings = list(SOLE_HEADING.finditer(run, max(0, limit - _LONGEST_CLAIM), limit))
    if not headings or headings[-1].end() >= limit:
        return None
    start = headings[-1].end()
    remains = REMAINS.match(run, start)
    return ClaimSpan(1, 1, start, remains.end() if remains else start)


def _lost_firsts(run: str, found: Sequence[ClaimSpan]) -> Iterator[ClaimSpan]:
    for heading in SET_HEADING.finditer(run):
        start = heading.end()
        if not any(cut.number == 1 and 0 <= cut.start - start < 3 * _LOOK_BACK for cut in found):
            yield ClaimSpan(1, 1, start, start)


def _with_misread(run: str, cuts: Sequence[ClaimSpan], limit: int, *, in_lines: bool) -> list[ClaimSpan]:
    """A claim is one sentence. Where numbers are missing, and as many sentences start, OCR has misread those."""
    whole: list[ClaimSpan] = []
    for cut, following in zip_longest(cuts, cuts[1:]):
        whole.append(cut)
        starts: list[re.Match[str]] = []
        if not following:
            starts = _starts_after(run, cut.body, limit) if in_lines else []
        elif missing := following.number - cut.last - 1:
            ways = [(MISREAD,), *([(MISREAD_LINE,), (MISREAD, NEW_SENTENCE)] if in_lines else ())]
            readings = (_starts(run, cut.body, following.start, each, in_lines=in_lines) for each in ways)
            starts = next((each for each in readings if len(each) == missing), [])
        whole += (ClaimSpan(n, n, match.start("number"), match.end()) for n, match in enumerate(starts, cut.last + 1))
    return whole


def _starts(
    run: str, start: int, end: int, patterns: Sequence[re.Pattern[str]], *, in_lines: bool
) -> list[re.Match[str]]:
    found = {
        match.start("number"): match for pattern in reversed(patterns) for match in pattern.finditer(run, start, end)
    }
    return [found[place] for place in sorted(found) if not in_lines or run[place - 1] == "\n"]


def _starts_after(run: str, body: int, limit: int) -> list[re.Match[str]]:
    """The sentences that follow the last number without a break, as far as they or the next refer to a claim."""
    sentences: list[re.Match[str]] = []
    claims = 0
    while len(sentences) < claims + 2:
        end = _end(run, body, limit, True)
        starts = _starts(run, max(body, end - 1), min(limit, end + 30), (MISREAD, NEW_SENTENCE), in_lines=True)
        if not starts or starts[0].start("number") > end + 8 or SET_HEADING.match(run, starts[0].start("number")):
            break
        sentences.append(starts[0])
        body = starts[0].end()
        if REFERS.search(run, body, min(body + 150, _end(run, body, limit, True))):
            claims = len(sentences)
    return sentences[:claims]


def _chains(run: str, found: Sequence[ClaimSpan]) -> list[list[ClaimSpan]]:
    sets: list[list[ClaimSpan]] = []
    for index, cut in enumerate(found):
        reached, following = sets[-1][-1].last if sets else 0, found[index + 1 : index + 40]
        if cut.number == 1 and (not sets or _starts_again(run, cut, reached, following)):
            sets.append([cut])
        elif (
            cut.number == reached + 1
            or _bridges_gap(cut, reached, following)
            or (reached and _is_late(run, cut, reached, following))
        ):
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
    return cut.number <= (reached + _SMALL_GAP if reached else 2 * bool(soon)) or cut.last + 1 in soon[:2]


def _is_late(run: str, cut: ClaimSpan, reached: int, following: Sequence[ClaimSpan]) -> bool:
    """The last claim, after others that are cancelled and left out."""
    if cut.number <= reached or any(reached < other.number <= cut.number for other in following):
        return False
    return bool(CANCELLED.match(run, cut.body) or REFERS.search(run, cut.body, cut.body + 120))


def _end(run: str, body: int, limit: int, in_lines: bool) -> int:
    """Drawings, a signature or the description may follow the last claim, but a claim is one sentence."""
    if cancelled := CANCELLED.match(run, body, limit):
        return cancelled.end()
    if match := (LAST_LINE if in_lines else SENTENCE_END).search(run, body, limit):
        return match.end()
    return body + len(without_heading(run[body:limit]))
