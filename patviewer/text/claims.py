"""Claims with their language and their references, whichever way their text came."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, groupby

from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.text.claim_splitting import ClaimSpan, split_claims, without_heading
from patviewer.text.claim_tree import claim_tree, is_cancelled, language_of


def claims_in(run: str, language: str = "") -> list[Claim]:
    """From text that holds nothing but claims. It stays whole, as claim 0, where they cannot be told apart."""
    cuts = [cut for each in split_claims(run) for cut in each]
    claims = [_claim(run, cut, len(run) if cut is cuts[-1] else cut.end, language) for cut in cuts]
    return claims or ([Claim(0, run, language)] if run else [])


def with_claims(text: FullText) -> FullText:
    """Completes text that came as such. Its claims may be in one piece, or at the end of the description."""
    if text.is_placed and all(claim.lines for claim in text.claims):
        return text
    description, claims = list(text.description), []
    for (language, stated), group in groupby(text.claims, lambda claim: (claim.language, bool(claim.number))):
        members = list(group)
        run = " ".join(claim.text for claim in members)
        sets = [] if stated and len(members) > 1 else split_claims(run)
        if not sets or (stated and len(sets[0]) == 1):
            claims += members
        else:
            before, found, after = _cut(run, sets, language, members[0].page)
            description += (Paragraph(each, page=members[0].page) for each in (before, after) if each)
            claims += found
    if not claims and not any(each.number and not each.page for each in description):
        description, claims = _from_description(description)
    return replace(text, description=tuple(description), claims=completed(claims))


def sets_of(claims: Sequence[Claim]) -> list[list[Claim]]:
    """A granted EP has a set for each language, and an application may have amended ones."""
    sets: list[list[Claim]] = []
    for claim in claims:
        if not sets or claim.language != sets[-1][-1].language or claim.number == 1 or not sets[-1][-1].number:
            sets.append([])
        sets[-1].append(claim)
    return sets


def completed(claims: Sequence[Claim]) -> tuple[Claim, ...]:
    """What the markup states is kept. The rest is read from the wording."""
    return tuple(claim for each in sets_of(claims) for claim in _completed(each))


def in_force(claims: Sequence[Claim]) -> list[Claim]:
    """The first set in each language, without its cancelled claims."""
    first: dict[str, list[Claim]] = {}
    for each in sets_of(claims):
        first.setdefault(each[0].language, each)
    return [claim for each in first.values() for claim in each if not is_cancelled(claim.text)]


def _claim(run: str, cut: ClaimSpan, end: int, language: str, page: int = 0) -> Claim:
    """A range of cancelled claims keeps its numbers."""
    return Claim(cut.number, run[cut.start if cut.last > cut.number else cut.body : end].strip(), language, page=page)


def _cut(run: str, sets: Sequence[Sequence[ClaimSpan]], language: str, page: int) -> tuple[str, list[Claim], str]:
    """What comes before the claims, they themselves, and whatever else was no claim."""
    limits = [*(cuts[0].start for cuts in sets[1:]), len(run)]
    rest = (without_heading(run[cuts[-1].end : limit]).strip() for cuts, limit in zip(sets, limits, strict=True))
    claims = [_claim(run, cut, cut.end, language, page) for cuts in sets for cut in cuts]
    return without_heading(run[: sets[0][0].start]).strip(), claims, " ".join(filter(None, rest))


def _from_description(description: list[Paragraph]) -> tuple[list[Paragraph], list[Claim]]:
    run = " ".join(each.text for each in description)
    if not (sets := split_claims(run, among_description=True)):
        return description, []
    starts = list(accumulate((len(each.text) + 1 for each in description), initial=0))
    page = description[bisect_right(starts, sets[0][0].start) - 1].page
    _, claims, after = _cut(run, sets, "", page)
    end = len(without_heading(run[: sets[0][0].start]))
    cut = (
        replace(each, text=each.text[: max(end - start, 0)].strip())
        for start, each in zip(starts, description, strict=False)
    )
    return [each for each in (*cut, Paragraph(after, page=page)) if each.text], claims


def _completed(claims: Sequence[Claim]) -> Iterator[Claim]:
    language = claims[0].language or language_of(" ".join(claim.text[:400] for claim in claims[:12]))
    stated = {claim.number: claim.depends_on for claim in claims}
    branches = claim_tree([(claim.number, claim.text) for claim in claims], stated)
    for branch in sorted(branches, key=lambda branch: branch.index):
        yield replace(claims[branch.index], language=language, depends_on=branch.refers_to)
