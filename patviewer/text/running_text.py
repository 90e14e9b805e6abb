"""Paragraphs and claims from the plain text of pages."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, chain, pairwise

from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.structure import Section, Structure

# Line, page and column numbers, and running heads.
_FURNITURE = re.compile(
    r"^(?:\d{1,3}|\d+/\d+ ?页?|\( ?\d+ ?\)|[A-Z]{2} [\d ,/-]{6,} ?[A-Z][\dl]?(?: [\d.]{8,10})?"
    r"|[A-Z][a-z]{2}\.? \d\d? ?, \d{4})\n",
    re.MULTILINE,
)
_WIDE = "\u3000-\u9fff\uff00-\uffef"
_BROKEN_WORD = re.compile(r"-\n(?<=[a-zäöüßéè]-\n)(?=[a-zäöüßéè])(?!(?:und|oder|and|or) )")
_BROKEN_WIDE = re.compile(f"\n(?<=[{_WIDE}]\n)")
_NUMBERED = re.compile(r"^[\[【(] ?([0０]\d{3,4}|[1-9]\d{3}(?= ?[\]】])) ?[\]】)] ?", re.MULTILINE)
_CLAIMS_HEADINGS = (
    (
        "en",
        r"claims|what is claimed(?: is)?|(?:we|i) claim(?: as (?:my|our) invention)?"
        r"|what (?:we|i) claim is|the invention claimed is|it is claimed",
    ),
    ("de", r"(?:patent|schutz)?anspr[üuû]che"),
    ("fr", r"revendications"),
    ("", r"【特許請求の範囲】|(?:【57】)?申請專利範圍"),
)
_CLAIMS_HEADING = re.compile(
    "^(?:" + "|".join(f"({pattern})" for _, pattern in _CLAIMS_HEADINGS) + r") ?[:;.]?\n(?=1 ?[.．)]|【請求項１)",
    re.MULTILINE | re.IGNORECASE,
)
_CLAIM = re.compile(r"^(?:(\d{1,3}) ?[.．](?!\d)|【請求項(\d{1,3})】)\s*", re.MULTILINE)
_FIRST_CLAIM = re.compile(r"^1 ?[.．] ?(?=[^\W\da-z])", re.MULTILINE)
_LONGEST_CLAIM = 6000
_MISSED_CLAIMS = 3  # so many numbers in a row may be misread


@dataclass(frozen=True)
class _Run:
    """Some pages' text in one piece."""

    text: str
    pages: Sequence[int]
    ends: Sequence[int]

    @classmethod
    def of(cls, texts: Sequence[str], pages: Sequence[int]) -> "_Run":
        cleaned = [_cleaned(texts[page - 1]) for page in pages]
        return cls("".join(cleaned), pages, list(accumulate(map(len, cleaned))))

    def page_at(self, offset: int) -> int:
        return self.pages[bisect_right(self.ends, offset)]


def full_text_of(texts: Sequence[str], structure: Structure) -> FullText:
    """`texts` has the lines of each page. What is not told as claims counts as description, so that it is found."""
    claim_pages = [page for page in structure.pages(Section.CLAIMS) if page <= len(texts)]
    described = structure.pages(Section.DESCRIPTION)
    apart = {page for section, pages in structure.parts if section is not Section.CLAIMS for page in pages}
    pages = [n for n in range(1, len(texts) + 1) if n in described or n in claim_pages or n not in apart]
    run = _Run.of(texts, pages if described else range(1, len(texts) + 1))
    starts = dict(zip(run.pages, [0, *run.ends], strict=False))
    first, end = (
        (starts[claim_pages[0]], run.ends[run.pages.index(claim_pages[-1])]) if claim_pages else (0, len(run.text))
    )
    sets = _claim_sets(run.text, first, end, bool(claim_pages)) or [(end, end, "")]
    cuts = [start for start, _, _ in sets[1:]] + [end]
    claims = (_claims(run, body, cut, language) for (_, body, language), cut in zip(sets, cuts, strict=True))
    description = (*_paragraphs(run, 0, sets[0][0]), *_paragraphs(run, end, len(run.text)))
    return FullText(description, tuple(chain.from_iterable(claims)))


def _claim_sets(text: str, start: int, end: int, marked: bool) -> list[tuple[int, int, str]]:
    """Where each set's heading and its claims start, and its language. `marked` says that there are claims here."""
    if headings := list(_CLAIMS_HEADING.finditer(text, start, end)):
        return [(each.start(), each.end(), _CLAIMS_HEADINGS[(each.lastindex or 1) - 1][0]) for each in headings]
    firsts = [match.start() for match in _FIRST_CLAIM.finditer(text, start, end)]
    if marked:
        start = next(iter(firsts), start)
        return [(start, start, "")]
    # A US application has no heading, and its description may number its embodiments like claims.
    return [(at, at, "en") for at in firsts if "claim 1" in text[at : at + _LONGEST_CLAIM]][-1:]


def flowed(lines: str) -> str:
    """Printed lines as running text."""
    lines = _BROKEN_WORD.sub("", lines.replace("\xad\n", ""))
    return (lines if lines.isascii() else _BROKEN_WIDE.sub("", lines)).replace("\n", " ").strip()


def _cleaned(text: str) -> str:
    lines = (" ".join(line.split()) for line in text.splitlines())
    return _FURNITURE.sub("", "".join(f"{line}\n" for line in lines if line))


def _paragraphs(run: _Run, start: int, end: int) -> Iterator[Paragraph]:
    """At the printed paragraph numbers, or else one a page."""
    marks = {match.start(): match for match in _NUMBERED.finditer(run.text, start, end)}
    first, final = min(marks, default=end), max(marks, default=end)
    last = next((offset + 1 for offset in run.ends if offset > final), end)  # it may run on
    breaks = (offset for offset in run.ends if start < offset < end and not first < offset < last)
    for left, right in pairwise(sorted({start, *marks, *breaks, end})):
        mark = marks.get(left)
        if text := flowed(run.text[mark.end() if mark else left : right]):
            yield Paragraph(text, f"{int(mark[1]):04}" if mark else "", page=run.page_at(left))


def _claims(run: _Run, start: int, end: int, language: str) -> Iterator[Claim]:
    marks: list[tuple[int, int, int]] = []
    for match in _CLAIM.finditer(run.text, start, end):
        number, last = int(match[1] or match[2]), marks[-1][0] if marks else 0
        if last < number <= last + _MISSED_CLAIMS:
            marks.append((number, match.start(), match.end()))
    marks = [(0, start, start), *marks, (0, end, end)]
    for (number, left, begin), (_, right, _) in pairwise(marks):
        if text := flowed(run.text[begin:right]):
            yield Claim(number, text, language, page=run.page_at(left))
