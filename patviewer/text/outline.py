"""A document's text in the order and the pieces in which it is read."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import accumulate, groupby, pairwise, zip_longest

from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.language import tr
from patviewer.model.places import ranges
from patviewer.model.structure import Section
from patviewer.text.claim_splitting import ClaimSpan, leading_number, split_claims, without_heading
from patviewer.text.claim_tree import Branch, ClaimStatus, claim_tree, language_of

_MISREAD_NUMBER = re.compile(r"(?<=\.)\s+(?:\w{1,3}\s?[.,]\s*)?(?=(?:The|An?)\s[a-z])")
_LONGEST_BLOCK = 3000  # a block is laid out in one go, so a page-long table must not be one


class BlockKind(Enum):
    SECTION = auto()
    HEADING = auto()
    PARAGRAPH = auto()
    CLAIM = auto()


@dataclass(frozen=True, slots=True)
class Block:
    text: str
    section: Section
    kind: BlockKind = BlockKind.PARAGRAPH
    start: int = -1  # in the run of all paragraphs and claims; -1 for what is not part of it
    number: str = ""  # of the paragraph or claim that this is, or goes on with
    continued: bool = False
    branch: Branch | None = None
    language: str = ""  # of its set of claims


@dataclass(frozen=True)
class Outline:
    blocks: tuple[Block, ...] = ()
    starts: tuple[int, ...] = ()  # of each paragraph and claim of the `FullText`, in the run
    pages: tuple[int, ...] = ()  # on which each of them starts; 0 where that is not known
    recognised: bool = False

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(block.language for block in self.blocks if block.kind is BlockKind.CLAIM))

    def page_of(self, block: Block) -> int:
        return self.pages[bisect_right(self.starts, block.start) - 1] if block.start >= 0 else 0

    def select(self, language: str, *, independent_only: bool = False) -> tuple[Block, ...]:
        def wanted(block: Block) -> bool:
            dependent = block.branch and block.branch.status is not ClaimStatus.INDEPENDENT
            return block.kind is not BlockKind.CLAIM or (
                block.language == language and not (independent_only and dependent)
            )

        return tuple(filter(wanted, self.blocks))


def outline_of(text: FullText, abstract: str = "") -> Outline:
    pieces = [*(paragraph.text for paragraph in text.description), *(claim.text for claim in text.claims)]
    run = " ".join(pieces)
    starts = tuple(accumulate((len(piece) + 1 for piece in pieces), initial=0))
    paragraphs = list(zip(starts, text.description, strict=False))
    border = starts[len(paragraphs)]
    if text.claims:
        claims, before, after = _claims(run, list(zip(starts[len(paragraphs) :], text.claims, strict=False)))
        description = [*_description(run, paragraphs), *before]
    else:
        marked_up = any(paragraph.number and not paragraph.page for paragraph in text.description)
        sets = [] if marked_up else split_claims(run, among_description=True)
        claims, after = _from_run(run, 0, border, sets, "")
        end = len(without_heading(run[: sets[0][0].start])) if sets else border
        kept = [(start, replace(each, text=each.text[: end - start])) for start, each in paragraphs if start < end]
        description = list(_description(run, kept))
    parts = {
        Section.ABSTRACT: [Block(abstract, Section.ABSTRACT)] if abstract else [],
        Section.DESCRIPTION: description,
        Section.CLAIMS: [*_told_apart(claims, {claim.number: claim.depends_on for claim in text.claims}), *after],
    }
    blocks = (
        piece
        for section, part in parts.items()
        if part
        for block in (Block(section.label, section, BlockKind.SECTION), *part)
        for piece in _chopped(block)
    )
    pages = (*(paragraph.page for paragraph in text.description), *(claim.page for claim in text.claims))
    return Outline(tuple(blocks), starts[:-1], pages, text.recognised)


def passage_of(parts: Sequence[tuple[Block, str]]) -> str:
    """Stretches of successive blocks as one text, with a line and a number for each paragraph or claim."""
    first, opening = parts[0]
    pieces = [_label(first) if len(parts) > 1 and opening == first.text else "", opening]
    for (before, _), (block, text) in pairwise(parts):
        was_chopped = block.continued and block.start == before.start + len(before.text)
        pieces.append(text if was_chopped else f"\n{_label(block)}{text}")
    return "".join(pieces)


def place_of(blocks: Sequence[Block]) -> str:
    """As one cites them: `[0012]–[0014]`, `claims 1–3`."""
    places = [tr("abstract")] if any(block.section is Section.ABSTRACT for block in blocks) else []
    if numbers := [block.number for block in blocks if block.kind is BlockKind.PARAGRAPH and block.number]:
        places.append(paragraph_place(numbers))
    if claims := [int(block.number) for block in blocks if block.kind is BlockKind.CLAIM and block.number.isdigit()]:
        places.append(claim_place(claims))
    return ", ".join(places)


def paragraph_place(numbers: Sequence[str]) -> str:
    return "–".join(f"[{number}]" for number in dict.fromkeys((numbers[0], numbers[-1])))


def claim_place(numbers: Sequence[int]) -> str:
    if len(set(numbers)) == 1:
        return tr("claim {number}", number=numbers[0])
    return tr("claims {numbers}", numbers=ranges(numbers))


def _label(block: Block) -> str:
    if not block.number or block.continued:
        return ""
    return f"{block.number}. " if block.kind is BlockKind.CLAIM else f"[{block.number}] "


def _description(run: str, paragraphs: Sequence[tuple[int, Paragraph]]) -> Iterator[Block]:
    for start, paragraph in paragraphs:
        kind = BlockKind.HEADING if paragraph.heading else BlockKind.PARAGRAPH
        number = paragraph.number if paragraph.number.strip("0") and not paragraph.heading else ""
        yield from _slice(run, start, start + len(paragraph.text), Block("", Section.DESCRIPTION, kind, number=number))


def _claims(run: str, claims: Sequence[tuple[int, Claim]]) -> tuple[list[list[Block]], list[Block], list[Block]]:
    """The sets of claims, the end of the description if it came with them, and whatever else was no claim."""
    sets: list[list[Block]] = []
    before: list[Block] = []
    after: list[Block] = []
    for (language, stated), group in groupby(claims, lambda pair: (pair[1].language, bool(pair[1].number))):
        members = list(group)
        start, end = members[0][0], members[-1][0] + len(members[-1][1].text)
        cuts = [] if stated and len(members) > 1 else split_claims(run[start:end])
        if cuts and not (stated and len(cuts[0]) == 1):
            lead_in = len(without_heading(run[start : start + cuts[0][0].start]))
            before += _description(run, [(start, Paragraph(run[start : start + lead_in]))])
            found, rest = _from_run(run, start, end, cuts, language)
            sets += found
            after += rest
        elif stated:
            sets += _as_stated(run, members)
        else:
            after += (Block(claim.text, Section.CLAIMS, start=first) for first, claim in members)
    return sets, before, after


def _as_stated(run: str, claims: Sequence[tuple[int, Claim]]) -> list[list[Block]]:
    sets: list[list[Block]] = []
    for start, claim in claims:
        # The printed number counts: it differs from the position after a range of cancelled claims.
        cut = leading_number(claim.text) or ClaimSpan(claim.number, claim.number, 0, 0)
        if not sets or cut.number == 1:
            sets.append([])
        sets[-1] += _slice(run, start + cut.body, start + len(claim.text), _claim(cut, claim.language))
    return [blocks for blocks in sets if blocks]


def _from_run(
    run: str, offset: int, end: int, sets: Sequence[Sequence[ClaimSpan]], language: str
) -> tuple[list[list[Block]], list[Block]]:
    claims = [
        [block for cut in cuts for block in _slice(run, offset + cut.body, offset + cut.end, _claim(cut, language))]
        for cuts in sets
    ]
    rest: list[Block] = []
    for cuts, following in pairwise([*sets, ()]):
        first, last = offset + cuts[-1].end, offset + following[0].start if following else end
        rest += _slice(run, first, first + len(without_heading(run[first:last])), Block("", Section.CLAIMS))
    return [blocks for blocks in claims if blocks], rest


def _claim(cut: ClaimSpan, language: str) -> Block:
    number = f"{cut.number}–{cut.last}" if cut.last > cut.number else str(cut.number)
    return Block("", Section.CLAIMS, BlockKind.CLAIM, number=number, language=language)


def _told_apart(sets: Sequence[Sequence[Block]], stated: Mapping[int, tuple[int, ...]]) -> Iterator[Block]:
    """Each set as a tree, and under a name of its own: `en`, `de`, or `en 2` for amended claims."""
    languages: list[str] = []
    for blocks in map(_with_misread, sets):
        languages.append(language := blocks[0].language or language_of(" ".join(b.text[:400] for b in blocks[:12])))
        name = f"{language} {count}" if (count := languages.count(language)) > 1 else language
        for branch in claim_tree([(_number(block), block.text) for block in blocks], stated):
            yield replace(blocks[branch.index], branch=branch, language=name)


def _with_misread(claims: Sequence[Block]) -> list[Block]:
    """Where a number is missing, OCR may have read it as a letter, and left its claim inside the one before."""
    blocks = []
    for claim, following in zip_longest(claims, claims[1:]):
        while following and claim.number.isdigit() and _number(following) > _number(claim) + 1:
            if not (match := _MISREAD_NUMBER.search(claim.text)):
                break
            blocks.append(replace(claim, text=claim.text[: match.start()]))
            rest = claim.text[match.end() :]
            claim = replace(claim, text=rest, start=claim.start + match.end(), number=str(_number(claim) + 1))
        blocks.append(claim)
    return blocks


def _number(claim: Block) -> int:
    return int(claim.number.partition("–")[0])


def _slice(run: str, start: int, end: int, like: Block) -> Iterator[Block]:
    text = run[start:end]
    if stripped := text.strip():
        yield replace(like, text=stripped, start=start + len(text) - len(text.lstrip()))


def _chopped(block: Block) -> Iterator[Block]:
    text, done = block.text, 0
    while done < len(text):
        end = done + _LONGEST_BLOCK
        if end < len(text):
            breaks = (text.rfind(mark, done + _LONGEST_BLOCK // 2, end) + len(mark) for mark in (". ", "。", "; ", " "))
            end = next((position for position in breaks if position > done + 2), end)
        start = block.start + done if block.start >= 0 else -1
        whole = not done and end >= len(text)
        yield (
            block if whole else replace(block, text=text[done:end], start=start, continued=block.continued or done > 0)
        )
        done = end
