"""Terms that other tools take and EQL does not: truncated classes and dates, and wildcards in any order."""

import re

from patviewer.eql.terms import legal_wildcards, read_term
from patviewer.eql.tree import Node, Scope, ScopeKind, Span, any_of

_TRUNCATED = re.compile(r"([^*?#]+)[*?#]+")
_TENTH_OF_A_GROUP = re.compile(r"[A-Z].*/\s?\d", re.IGNORECASE)


def read_value(scope: Scope, text: str, span: Span, sign: str = ":") -> Node:
    """`text` has EQL's wildcards."""
    truncated = _TRUNCATED.fullmatch(text.strip())
    if truncated and scope.kind is ScopeKind.CLASS:
        stem = truncated[1]
        stems = [f"{stem}{digit}" for digit in range(10)] if _TENTH_OF_A_GROUP.fullmatch(stem) else [stem]
        return any_of([read_term(scope, f"{each}*", span, sign) for each in stems])
    if truncated and scope.kind is ScopeKind.DATE and re.fullmatch(r"[0-9]{2,4}|[0-9]{6}", start := truncated[1]):
        return read_term(scope, start if len(start) >= len("YYYY") else f"{start:0<4}-{start:9<4}", span, sign)
    return read_term(scope, legal_wildcards(text), span, sign)
