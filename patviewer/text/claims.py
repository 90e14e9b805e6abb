"""Claims with their language and their references, whichever way their text came."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from patviewer.model.documents import Claim
from patviewer.text.claim_splitting import split_claims
from patviewer.text.claim_tree import claim_tree, is_cancelled, language_of


def claims_in(run: str, language: str = "") -> list[Claim]:
    """From text that holds nothing but claims. It stays whole, as claim 0, where they cannot be told apart."""
    claims = []
    for cuts in (sets := split_claims(run)):
        for cut in cuts:
            end = len(run) if cut is sets[-1][-1] else cut.end
            claims.append(
                Claim(cut.number, run[cut.start if cut.last > cut.number else cut.body : end].strip(), language)
            )
    return claims or ([Claim(0, run, language)] if run else [])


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


def _completed(claims: Sequence[Claim]) -> Iterator[Claim]:
    language = claims[0].language or language_of(" ".join(claim.text[:400] for claim in claims[:12]))
    stated = {claim.number: claim.depends_on for claim in claims}
    branches = claim_tree([(claim.number, claim.text) for claim in claims], stated)
    for branch in sorted(branches, key=lambda branch: branch.index):
        yield replace(claims[branch.index], language=language, depends_on=branch.refers_to)
