"""Changes one clause of a query, and leaves the rest as the user typed it."""

import re

from patviewer.eql.forms import conjoin
from patviewer.eql.syntax import Syntax

_OPERATOR_BEFORE = re.compile(r"\s*(?<![^\s()])(and\s+not|and|or|not)\s*$", re.IGNORECASE)
_OPERATOR_AFTER = re.compile(r"\s*(?:and|or)(?![^\s(])", re.IGNORECASE)


def replace_clause(text: str, old: str, new: str, syntax: Syntax | None = None) -> str:
    """Where the query lacks the old clause, the new one is joined with `and`. An empty one takes its operator along."""
    found = _find(text, old)
    if found is None:
        return text if _find(text, new) else conjoin([text, new], syntax)
    before, after = text[: found.start()], text[found.end() :]
    if new:
        return before + new + after
    while before.rstrip().endswith("(") and after.lstrip().startswith(")"):
        before, after = before.rstrip()[:-1], after.lstrip()[1:]
    leading, trailing = _OPERATOR_BEFORE.search(before), _OPERATOR_AFTER.match(after)
    if leading and not (trailing and leading[1].lower() == "or"):  # `or` binds last, and must go on parting the rest
        return (before[: leading.start()] + after).strip()
    return (before + after[trailing.end() if trailing else 0 :].lstrip()).strip()


def _find(text: str, clause: str) -> re.Match[str] | None:
    """Whole, so that cpc:A01B1/02 is not found in cpc:A01B1/022."""
    return re.search(rf"(?<![^\s(]){re.escape(clause)}(?![^\s)])", text) if clause else None
