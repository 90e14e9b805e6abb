"""The syntax of other search tools, which EQL would take for plain words without a murmur."""

import re
from collections.abc import Iterator, Sequence

from patviewer.eql.keywords import SCOPES
from patviewer.eql.lexer import Sort, Token
from patviewer.model.language import tr

_IKOFAX = re.compile(r"(.*)/(ti|ab|pa|in|pn|ic)", re.IGNORECASE)
_CQL_JOINS = {"all": " and ", "any": " or ", "within": "-"}


def foreign_habits(tokens: Sequence[Token]) -> tuple[str, ...]:
    """Warnings, not errors: Al/Ti is an alloy, and lb/in a unit."""
    return tuple(
        tr("“{text}” is searched as words; as a scope it is written {eql}.", text=text, eql=eql)
        for text, eql in _suspects(tokens)
    )


def _suspects(tokens: Sequence[Token]) -> Iterator[tuple[str, str]]:
    for place, token in enumerate(tokens):
        if token.sort is not Sort.WORD or token.keyword:
            continue
        if ikofax := _IKOFAX.fullmatch(token.text):
            yield token.text, f"{ikofax[2].lower()}:{ikofax[1] or '(…)'}"
        elif token.text.lower() in SCOPES and len(following := tokens[place + 1 : place + 3]) == 2:
            relation, value = following
            if value.sort is Sort.PHRASE and (join := _CQL_JOINS.get(relation.text.lower())):
                yield f"{token.text} {relation.text} {value.text}", f"{token.text}:({join.join(value.value.split())})"
