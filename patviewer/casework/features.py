"""The application's claims, broken into features."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate

from patviewer.model.errors import InputError
from patviewer.model.language import tr

_ID_LENGTH = 16
_WORD_START = re.compile(r"(?<=\s)\S")


@dataclass(frozen=True)
class Feature:
    """Its id comes from what it says. So it keeps its cells in whichever claim an amendment puts it."""

    id: str
    text: str  # a stretch of the claim, with the blanks that follow it
    wording: str = ""  # the user's, for the chart
    is_reference: bool = False  # it only names the claims that this one depends on, so no document has to show it

    @classmethod
    def of(cls, text: str) -> "Feature":
        from patviewer.text.claim_features import substance

        return cls(hashlib.sha256(substance(text).encode(errors="replace")).hexdigest()[:_ID_LENGTH], text)

    @property
    def shown_text(self) -> str:
        return self.wording or " ".join(self.text.split())


@dataclass(frozen=True)
class ClaimFeatures:
    number: int
    features: tuple[Feature, ...]
    depends_on: tuple[int, ...] = ()  # alternatives

    @property
    def text(self) -> str:
        return "".join(feature.text for feature in self.features)


@dataclass(frozen=True)
class NumberedFeature:
    claim: int
    index: int  # from 0
    feature: Feature

    @property
    def number(self) -> str:
        return f"{self.claim}.{self.index + 1}"


@dataclass(frozen=True)
class Breakdown:
    claims: tuple[ClaimFeatures, ...] = ()

    @cached_property
    def rows(self) -> tuple[NumberedFeature, ...]:
        return tuple(
            NumberedFeature(claim.number, index, feature)
            for claim in self.claims
            for index, feature in enumerate(claim.features)
        )

    def named(self, number: str) -> NumberedFeature:
        if row := next((row for row in self.rows if row.number == number.strip()), None):
            return row
        if not self.rows:
            raise InputError(tr("The case has no features; give it its application or the text of its claims."))
        raise InputError(tr("The case has no feature {number}.", number=number))

    def amended(self, texts: Mapping[int, str], stated: Mapping[int, tuple[int, ...]] | None = None) -> "Breakdown":
        """For these claims. What the user has split, joined and reworded stays so wherever its words recur."""
        from patviewer.text.claim_tree import ClaimStatus, claim_tree

        numbered = [(number, text) for number, text in sorted(texts.items()) if text.strip()]
        branches = {branch.index: branch for branch in claim_tree(numbered, stated)}
        known = {row.feature.id: row.feature for row in self.rows}
        old = {claim.text: claim.features for claim in self.claims}
        claims = []
        for index, (number, text) in enumerate(numbered):
            features, branch = old.get(text) or tuple(_features(text, known)), branches[index]
            if branch.status is ClaimStatus.DEPENDENT and branch.refers_to:
                features = _with_reference(features)
            claims.append(ClaimFeatures(number, features, branch.refers_to))
        return Breakdown(tuple(claims))

    def split(self, row: NumberedFeature, position: int) -> "Breakdown":
        """At the start of the word in which that letter stands."""
        text = row.feature.text
        starts = [match.start() for match in _WORD_START.finditer(text) if match.start() <= position + 1]
        if not starts or position >= len(text.rstrip()):
            raise InputError(tr("Put the cursor between two words of the feature."))
        first, second = Feature.of(text[: starts[-1]]), Feature.of(text[starts[-1] :])
        return self._replaced(row, 1, (replace(first, wording=row.feature.wording), second))

    def following(self, row: NumberedFeature) -> NumberedFeature:
        if found := next((each for each in self.rows if (each.claim, each.index) == (row.claim, row.index + 1)), None):
            return found
        raise InputError(tr("This is the last feature of its claim."))

    def joined(self, row: NumberedFeature) -> "Breakdown":
        """With the one that follows it."""
        first, second = row.feature, self.following(row).feature
        wording = f"{first.shown_text} {second.shown_text}" if first.wording or second.wording else ""
        return self._replaced(row, 2, (replace(Feature.of(first.text + second.text), wording=wording),))

    def reworded(self, row: NumberedFeature, wording: str) -> "Breakdown":
        wording = " ".join(wording.split())
        is_own = wording != " ".join(row.feature.text.split())
        return self._replaced(row, 1, (replace(row.feature, wording=wording if is_own else ""),))

    def _replaced(self, row: NumberedFeature, count: int, new: Sequence[Feature]) -> "Breakdown":
        def changed(claim: ClaimFeatures) -> ClaimFeatures:
            features = (*claim.features[: row.index], *new, *claim.features[row.index + count :])
            return replace(claim, features=_with_reference(features) if claim.depends_on else features)

        return Breakdown(tuple(changed(claim) if claim.number == row.claim else claim for claim in self.claims))


def _with_reference(features: tuple[Feature, ...]) -> tuple[Feature, ...]:
    from patviewer.text.claim_tree import ends_with_reference

    first = features[0]
    return replace(first, is_reference=len(features) > 1 and ends_with_reference(first.text)), *features[1:]


def _features(text: str, known: Mapping[str, Feature]) -> Iterator[Feature]:
    from patviewer.text.claim_features import split_features

    joints = list(accumulate(map(len, split_features(text))))
    position = 0
    while position < len(text):
        ends = _known_run(text, position, joints, known) or [next(each for each in joints if each > position)]
        for end in ends:
            feature = Feature.of(text[position:end])
            yield replace(feature, wording=known[feature.id].wording) if feature.id in known else feature
            position = end


def _known_run(text: str, start: int, joints: Sequence[int], known: Mapping[str, Feature]) -> list[int]:
    """The ends of known features that reach from here to a joint. Words added to one make it another feature."""
    reach = start + max((len(each.text) for each in known.values()), default=0) * 3 // 2 + 40
    ends = [match.start() for match in _WORD_START.finditer(text, start + 1, reach)] if known else []
    ends += [len(text)] * (bool(known) and len(text) <= reach)
    fitting = [end for end in reversed(ends) if Feature.of(text[start:end]).id in known]
    for end in sorted(fitting, key=lambda end: end not in joints):
        if end in joints:
            return [end]
        if rest := _known_run(text, end, joints, known):
            return [end, *rest]
    return []
