"""What a dialect declares. `clauses.py` cuts a text by it, and `meaning.py` makes the tree."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto

from patviewer.eql.syntax import Syntax
from patviewer.eql.tree import Scope, Span


class Join(Enum):
    OR = auto()
    XOR = auto()
    AND = auto()
    PARAGRAPH = auto()
    ENTRY = auto()  # one name, or else one paragraph
    SENTENCE = auto()
    NEAR = auto()
    COMPOUND = auto()  # as one word or as two

    @property
    def is_boolean(self) -> bool:
        return self in (Join.OR, Join.XOR, Join.AND)


@dataclass(frozen=True)
class Operator:
    join: Join
    distance: int = 0  # the most words between
    ordered: bool = False
    negates: bool = False  # what follows it
    is_implied: bool = False
    warning: str = field(default="", compare=False)


@dataclass(frozen=True)
class Index:
    """What one of the dialect's fields stands for."""

    scopes: tuple[Scope, ...]
    is_wider: bool = False  # the scopes hold more than the field, which a warning says


@dataclass(frozen=True)
class QueryDialect:
    syntax: Syntax
    indexes: Mapping[str, Index]  # by their names in lower case
    prefix: re.Pattern[str]  # a field before its term: the groups `names` and `sign`
    suffix: re.Pattern[str] | None  # a field after its term: the group `names`
    value: re.Pattern[str]  # a term without quotation marks
    operator: re.Pattern[str]  # beyond the English Boolean ones and EQL's own
    read_operator: Callable[[re.Match[str], Span], Operator]
    negation: str  # the words for `not`, as a pattern
    implied: Callable[[], Operator] | None  # between two terms without one; None refuses that
    respell: Callable[[str, str, Scope], str]  # a field's name and a term, to the term as EQL writes it in that scope
    prepare: Callable[[str], str] = str  # blanks out what has no meaning, so that positions hold
    left_to_right: bool = False  # else `and` binds tighter than `or`
    states_precedence: bool = True
    names_sets: bool = False  # whether L3, or 3 alone, is an earlier search
    reorders_names: bool = False  # whether its database writes names in another order than the documents do
    default_scopes: tuple[Scope, ...] = ()  # of words without a field; empty leaves them to the user's setting


def indexes(names: str, *scopes: Scope, is_wider: bool = False) -> dict[str, Index]:
    return dict.fromkeys(names.split(), Index(scopes, is_wider))
