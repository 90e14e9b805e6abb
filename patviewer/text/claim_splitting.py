"""Tells claims apart: in the lines of printed pages, in a service's run of text, and in what a user has pasted."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain, takewhile, zip_longest

_NUMBER = re.compile(
    r"(?:(?<![\w,/(-])(?<!\d\.)(?P<first>\d{1,3}|(?<=\s)[lI](?=\. ))(?:\s?\.?\s?[-–]\s?(?P<last>\d{1,3}))?"
    r"(?:\s?[.．、](?:\)|\s?-(?=\s))?|\)|(?=\s\(\s?[Cc]ancel))"
    r"|(?:[【\[]|(?<!\S)(?=Claim\s\d+[.:]))(?:請求項|청구항|Claim|Anspruch|Revendication)\s?(?P<named>\d{1,3})[】\].:])"
    r"\s*(?=(?:\d\d?\s+)*(?:[^\W\d_a-zà-ÿ]|[(\[\"“]\s?[^\W\d])|(?:\d[\d,]*|[a-z]{1,4})-[^\W\d])"
)
# At the start of a line more can be allowed: OCR loses the full stop, or makes a comma of it.
_LINE_NUMBER = re.compile(
    r"^(?:[^\w\n(\[【]|_){0,3}(?:(?:Claims? )?(?P<first>\d{1,3}|[lI](?=[.,] [A-Z]))"
    r"(?: ?\.? ?(?:[-–—]|to) ?(?P<last>\d{1,3}))?"
    r"(?:[ '’]?[.．、,:;]{1,2}[_'‘’]?(?:\)| ?-(?=\s))?|\)|(?= \( ?[Cc]ancel| (?:The|An?|In an?) [a-z]))"
    r"|[【\[]?(?:請求項|청구항|Claim|CLAIM|Anspruch|Revendication) ?(?P<named>\d{1,3})(?:[】\].:]|$))"
    r"\s*(?=[^\W\d_a-zà-ÿа-я]|[(\[\"“‘'.] ?[^\W\d]|(?:\d[\d,]*|[a-z]{1,4})-[^\W\d])",
    re.MULTILINE,
)
# Typed claims may be numbered in brackets, or start with a small letter.
_ANY_NUMBER = re.compile(
    r"^ *(?:(?i:claim|anspruch) )?[\[(]?(?P<first>\d{1,3})(?P<last>)(?P<named>) ?[.):\]](?!\d)\s*", re.MULTILINE
)
_MISREAD = re.compile(
    r"(?:(?<=\.)|(?<=ed\)))[ .'‘’_-]*?\s+"
    r"(?P<number>(?:\S{1,3} ?[.,] ?(?=[A-Z][a-z ]|\([Cc]ancel)|(?:\S{1,3} )?(?=(?:The|An?|In an?)\s[a-z])))"
)
_MENTION = re.compile(
    r"(?:\b(?:claims?|revendications?|figs?\.?|figures?|no[.:]?|table|example|formula|step|to|or|and|bis|oder|und|à|ou)"
    r"|anspr\w+)\s*$",
    re.IGNORECASE,
)
_HEADING = (
    r"(?:what\s+(?:is|we|i)\s+claim(?:ed)?(?:\s+as\s+new)?[^.:]{0,120}|the\s+invention\s+claimed\s+is|(?:we|i)\s+claim"
    r"|it\s+is\s+claimed|(?:amended\s+|patent\s+)?claims?|(?:patent|schutz)?anspr(?:üche|uch)|revendications?"
    r"|特許請求の範囲|权\s*利\s*要\s*求\s*书|申請專利範圍|청\s*구\s*의?\s*범\s*위|формула\s+изобретения"
    r"|claims\s+for\s+the\s+following[^.]{0,100}|patentansprüche\s+für[^.]{0,100}|revendications\s+pour[^.]{0,100}"
    r"|(?:we|i)\s+(?:do\s+|hereby\s+)?claim(?:\s+as|\s+and|,)[^.:]{0,120}|claims?\s+(?:are|is)(?:\s+as\s+follows)?"
    r"|(?:is|are)\s+claimed(?:\s+(?:are|is))?|letters\s+patent[^.:]{0,50})"
)
_SOLE_HEADING = re.compile(
    r"(?:\b(?:We|I) claim|[Cc]laimed is|[Ww]hat\s(?:we|I)\sclaim[^.:]{0,120}?\bis|Letters\sPatent[^.:]{0,40}?\bis"
    r"|^(?:\(57\) )?(?:CLAIMS?|Claims?|(?:Patent|Schutz)anspr(?:uch|üche)|Формула изобретения))[^\w\n]*\w?\n",
    re.MULTILINE,
)
# Page furniture, such as line numbers, may stand between a heading and the first claim.
_HEADING_BEFORE = re.compile(r"(?:【|\(57\)\s*)?" + _HEADING + r"[\s:：;.,\-—】\d]*$", re.IGNORECASE)
_BARE_HEADING = re.compile(r"(?:Claims|CLAIMS?|(?:[Ww]e|I) claim|[Aa]nsprüche|ANSPRÜCHE|R(?i:evendications))\s*$")
_SENTENCE_END = re.compile(r"(?<!\bFig)(?<!\bFIG)(?<!\bN[Oo])(?<!\bwt)(?<!\bGew)(?<!\b[^\W\d])\.(?=\s+[^\sa-z(%])|。")
_REFERS = re.compile(
    r"(?:claims?|anspruch|revendication|权利要求|請求項|청구항|제|по п\.)\s*\d|preceding\s+claim", re.IGNORECASE
)
_LAST_LINE = re.compile(
    r"(?<!\bFig)(?<!\bFIG)(?<!\bN[Oo])(?<!\bwt)(?<!\bGew)(?<!\bbzw)(?<!\.[^\W\d])\.(?=[ *k]*\n[^a-z(%])|。(?=\n)"
    r"|(?=\n(?:In (?:testimony|witness)|Witnesses))"
)
_CANCELLED = re.compile(r"\(? ?[Cc]ancel+ed ?\)?\.?")
_REMAINS = re.compile(r"\S{1,2} ?[.,]? (?=[A-Z])")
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
    match = _NUMBER.match(text)
    return _cut(match) if match else None


def split_claims(
    run: str, *, in_lines: bool = False, among_description: bool = False, expected: int | None = None
) -> list[list[ClaimSpan]]:
    """One list for each set of claims, since a granted EP has three. What lies between the cuts is no claim.

    `in_lines` says that each claim starts a line. Among the description, they may be `expected` from some position on.
    """
    found = _numbers(run, _LINE_NUMBER if in_lines else _NUMBER)
    if in_lines and not among_description and not any(cut.number == 1 for cut in found):
        found = _numbers(run, _ANY_NUMBER)
    if among_description:
        found = found[_first_of_claims(run, found, expected) :]
    sets = _chains(run, found)
    if among_description:  # a numbered list in an annex is no second set
        sets[1:] = [
            cuts for cuts in sets[1:] if _announced(run, cuts[0]) or any(_refers(run, cut) for cut in cuts[1:4])
        ]
    if in_lines and among_description and (not sets or sets[0][0].number == 2):
        first = _unnumbered_first(run, sets[0][0].start if sets else len(run))
        sets = [[first, *(sets[0] if sets else ())], *sets[1:]] if first else sets
    sets = [_with_misread(run, cuts, in_lines=in_lines) for cuts in sets]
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
    match = _HEADING_BEFORE.search(text, max(0, len(text) - _LOOK_BACK))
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
    return bool(_MENTION.search(before)) and not _BARE_HEADING.search(before)


def _refers(run: str, cut: ClaimSpan) -> bool:
    return bool(_REFERS.search(run, cut.body, cut.body + 250))


def _announced(run: str, cut: ClaimSpan) -> bool:
    return bool(_HEADING_BEFORE.search(_before(run, cut.start)))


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
        return bool(_CANCELLED.match(run, found[index].body))

    def starts_late(index: int) -> bool:
        """Claim 1 is cancelled and left out, or its number is illegible."""
        return has_dependants(index) or _refers(run, found[index])

    def is_under_heading(index: int) -> bool:
        return bool(_SOLE_HEADING.search(run, max(0, found[index].start - _LONGEST_CLAIM), found[index].start))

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
    return next(candidates, len(found))


def _unnumbered_first(run: str, limit: int) -> ClaimSpan | None:
    """Under the heading: a sole claim, which has no number, or one whose number is illegible."""
    headings = list(_SOLE_HEADING.finditer(run, max(0, limit - _LONGEST_CLAIM), limit))
    if not headings or headings[-1].end() >= limit:
        return None
    start = headings[-1].end()
    remains = _REMAINS.match(run, start)
    return ClaimSpan(1, 1, start, remains.end() if remains else start)


def _with_misread(run: str, cuts: Sequence[ClaimSpan], *, in_lines: bool) -> list[ClaimSpan]:
    """A claim is one sentence. Where numbers are missing, and as many sentences start, OCR has misread those."""
    whole: list[ClaimSpan] = []
    for cut, following in zip_longest(cuts, cuts[1:]):
        whole.append(cut)
        if following and following.number == cut.last + 1:
            continue
        limit = following.start if following else _end(run, cut.body, len(run), in_lines) + 20
        starts = [
            match
            for match in _MISREAD.finditer(run, cut.body, limit)
            if not in_lines or run[match.start("number") - 1] == "\n"
        ]
        if following:
            starts = starts if len(starts) == following.number - cut.last - 1 else []
        else:
            starts = [
                each
                for each in starts
                if in_lines and each["number"] and _REFERS.search(run, each.end(), each.end() + 150)
            ]
        whole += (ClaimSpan(n, n, match.start("number"), match.end()) for n, match in enumerate(starts, cut.last + 1))
    return whole if whole[-1] is cuts[-1] else [*whole[:-1], *_with_misread(run, whole[-1:], in_lines=in_lines)]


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
    return bool(_CANCELLED.match(run, cut.body) or _REFERS.search(run, cut.body, cut.body + 120))


def _end(run: str, body: int, limit: int, in_lines: bool) -> int:
    """Drawings, a signature or the description may follow the last claim, but a claim is one sentence."""
    if cancelled := _CANCELLED.match(run, body, limit):
        return cancelled.end()
    if match := (_LAST_LINE if in_lines else _SENTENCE_END).search(run, body, limit):
        return match.end()
    return body + len(without_heading(run[body:limit]))
