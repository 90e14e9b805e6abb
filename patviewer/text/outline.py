"""A document's text in the order and the pieces in which it is read."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import accumulate, pairwise

from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.structure import Section
from patviewer.text.claim_splitting import leading_number
from patviewer.text.claim_tree import Branch, ClaimStatus, claim_tree
from patviewer.text.claims import sets_of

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
    breaks: tuple[int, ...] = ()  # as in `Paragraph`


@dataclass(frozen=True)
class Outline:
    blocks: tuple[Block, ...] = ()
    starts: tuple[int, ...] = ()  # of each paragraph and claim of the `FullText`, in the run
    recognised: bool = False

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(block.language for block in self.blocks if block.kind is BlockKind.CLAIM))

    def span_of(self, block: Block, start: int, end: int) -> tuple[int, int, int]:
        """A stretch of a block, as one of the paragraph or claim that the block is from."""
        piece = bisect_right(self.starts, block.start) - 1
        shift = block.start - self.starts[piece]
        return piece, shift + start, shift + end

    def select(self, language: str, *, independent_only: bool = False) -> tuple[Block, ...]:
        def wanted(block: Block) -> bool:
            dependent = block.branch and block.branch.status is not ClaimStatus.INDEPENDENT
            return block.kind is not BlockKind.CLAIM or (
                block.language == language and not (independent_only and dependent)
            )

        return tuple(filter(wanted, self.blocks))


def outline_of(text: FullText, abstract: str = "") -> Outline:
    starts = tuple(accumulate((len(piece.text) + 1 for piece in text.pieces), initial=0))
    parts = {
        Section.ABSTRACT: [Block(abstract, Section.ABSTRACT)] if abstract else [],
        Section.DESCRIPTION: list(map(_paragraph, text.description, starts)),
        Section.CLAIMS: list(_claims(text.claims, starts[len(text.description) :])),
    }
    blocks = (
        piece
        for section, part in parts.items()
        if part
        for block in (Block(section.label, section, BlockKind.SECTION), *part)
        for piece in _chopped(block)
    )
    return Outline(tuple(blocks), starts[:-1], text.recognised)


def passage_of(parts: Sequence[tuple[Block, str]]) -> str:
    """Stretches of successive blocks as one text, with a line and a number for each paragraph or claim."""
    first, opening = parts[0]
    pieces = [_label(first) if len(parts) > 1 and opening == first.text else "", opening]
    for (before, _), (block, text) in pairwise(parts):
        was_chopped = block.continued and block.start == before.start + len(before.text)
        pieces.append(text if was_chopped else f"\n{_label(block)}{text}")
    return "".join(pieces)


def _label(block: Block) -> str:
    if not block.number or block.continued:
        return ""
    return f"{block.number}. " if block.kind is BlockKind.CLAIM else f"[{block.number}] "


def _paragraph(paragraph: Paragraph, start: int) -> Block:
    kind = BlockKind.HEADING if paragraph.heading else BlockKind.PARAGRAPH
    number = paragraph.number if paragraph.number.strip("0") and not paragraph.heading else ""
    return Block(paragraph.text, Section.DESCRIPTION, kind, start, number, breaks=paragraph.breaks)


def _claims(claims: Sequence[Claim], starts: Sequence[int]) -> Iterator[Block]:
    """Each set as a tree, and under a name of its own: `en`, `de`, or `en 2` for amended claims."""
    languages: list[str] = []
    done = 0
    for members in sets_of(claims):
        own, done = starts[done : done + len(members)], done + len(members)
        if not members[0].number:
            yield Block(members[0].text, Section.CLAIMS, start=own[0])
            continue
        languages.append(language := members[0].language)
        name = f"{language} {count}" if (count := languages.count(language)) > 1 else language
        stated = {claim.number: claim.depends_on for claim in members}
        for branch in claim_tree([(claim.number, claim.text) for claim in members], stated):
            yield _claim(members[branch.index], own[branch.index], branch, name)


def _claim(claim: Claim, start: int, branch: Branch, language: str) -> Block:
    cut = leading_number(claim.text)
    number, skip = (f"{cut.number}–{cut.last}", cut.body) if cut and cut.last > cut.number else (str(claim.number), 0)
    text, breaks = claim.text[skip:], () if skip else claim.breaks
    return Block(text, Section.CLAIMS, BlockKind.CLAIM, start + skip, number, False, branch, language, breaks)


def _chopped(block: Block) -> Iterator[Block]:
    text, done = block.text, 0
    while done < len(text):
        end = done + _LONGEST_BLOCK
        if end < len(text):
            stops = (text.rfind(mark, done + _LONGEST_BLOCK // 2, end) + len(mark) for mark in (". ", "。", "; ", " "))
            end = next((position for position in stops if position > done + 2), end)
        start = block.start + done if block.start >= 0 else -1
        whole = not done and end >= len(text)
        breaks = tuple(position - done for position in block.breaks if done < position < end)
        continued = block.continued or done > 0
        yield block if whole else replace(block, text=text[done:end], start=start, continued=continued, breaks=breaks)
        done = end
