"""What each target can search, as data. `rules.adapt` reads it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from patviewer.eql.tree import IPC_PARTS, Scope, TextUnit
from patviewer.model.language import tr_noop


class Target(StrEnum):
    LIBRARY = "library"
    IKOFAX = "ikofax"
    CQL = "cql"
    DPMA = "dpma"
    LUCENE = "lucene"


@dataclass(frozen=True)
class Rules:
    name: str  # as it starts a sentence
    missing: tuple[Scope, ...] = ()  # refused
    stand_ins: Mapping[Scope, Scope] = field(default_factory=dict)  # searched instead, with a warning
    knows_low: tuple[Scope, ...] = ()  # where the target has the scheme's tree itself
    truncates_classes: bool = True
    wildcards_anywhere: bool = True  # else at the end of a word only
    letters_before: Mapping[str, int] = field(default_factory=dict)  # the fewest, by wildcard
    wildcards_in_phrases: bool = True  # and beside `near`
    phrases_beside_near: bool = True
    counts_beside_near: bool = True  # whether `a near/3 a` needs the word twice
    orders: bool = False  # whether it has `before`
    units: tuple[TextUnit, ...] = ()  # in which it can ask for words together
    nests: bool = False  # whether those may be more than two, and a side of `near` may hold another
    negates_in_units: bool = False  # whether it can ask for a sentence or paragraph without a word
    whole_names: bool = False  # whether it finds the words of one name wherever they stand in it
    bare_not: bool = True  # whether a query may ask for all documents but some
    # The rest is counted in the compiled query.
    characters: int = 1_000_000
    terms: int | None = None
    terms_in_field: int | None = None
    negations: int | None = None


_NO_ACCESSION = {Scope.ACCESSION_NUMBER: Scope.PUBLICATION_NUMBER}
_DEPATIS_IPC = (Scope.IPC_MAIN, Scope.IPC_SECONDARY, Scope.IPC_ADDITIONAL, Scope.IPC_INDEX, Scope.IPC_SEARCH_FILE)

RULES = {
    Target.LIBRARY: Rules(
        tr_noop("The library"),
        stand_ins=_NO_ACCESSION,
        counts_beside_near=False,
        orders=True,
        units=tuple(TextUnit),
        nests=True,
        negates_in_units=True,
        whole_names=True,
    ),
    Target.IKOFAX: Rules(
        "DEPATIS",
        missing=(Scope.USPC,),
        stand_ins=_NO_ACCESSION | {part: Scope.IPC for part in IPC_PARTS if part not in _DEPATIS_IPC},
        orders=True,
        units=(TextUnit.PARAGRAPH,),
        nests=True,
        whole_names=True,
        bare_not=False,
    ),
    Target.CQL: Rules(
        "OPS",
        missing=(Scope.CLAIMS, Scope.DESCRIPTION, Scope.USPC, Scope.FILING_DATE, Scope.PRIORITY_DATE, Scope.KIND),
        stand_ins=_NO_ACCESSION | dict.fromkeys((Scope.IPC_BEFORE_REFORM, *_DEPATIS_IPC), Scope.IPC),
        orders=True,
        units=tuple(TextUnit),
        knows_low=(Scope.CPC,),
        truncates_classes=False,
        wildcards_anywhere=False,
        letters_before={"*": 3, "?": 2, "#": 2},
        phrases_beside_near=False,
        bare_not=False,
        terms=20,
        terms_in_field=10,
        negations=1,
    ),
    Target.DPMA: Rules(
        "DPMAregister",
        missing=(Scope.CLAIMS, Scope.DESCRIPTION, Scope.PRIORITY_NUMBER, Scope.PRIORITY_DATE, Scope.CPC, Scope.USPC),
        stand_ins=_NO_ACCESSION | {part: Scope.IPC for part in IPC_PARTS if part not in _DEPATIS_IPC[:2]},
        wildcards_in_phrases=False,
        bare_not=False,
        characters=2000,  # it travels in the address, percent-encoded, and servers take about 8 kB
    ),
    Target.LUCENE: Rules("Lucene", wildcards_in_phrases=False, phrases_beside_near=False),
}
