"""Espacenet's smart search, and the CQL of the EPO's Open Patent Services."""

import re

from patviewer.eql.dialects.clauses import WORD_END
from patviewer.eql.dialects.dialect import Join, Operator, QueryDialect, indexes
from patviewer.eql.keywords import SCOPES
from patviewer.eql.lexer import COMPARISON
from patviewer.eql.proximity import MAX_DISTANCE
from patviewer.eql.syntax import Syntax
from patviewer.eql.tree import FILING_SCOPES, NAME_SCOPES, PROSE_SCOPES, QueryError, Scope, Span
from patviewer.model.language import tr

# EQL's own short names, such as ti and pa, are Espacenet's and need no entry.
INDEXES = {
    **indexes("txt ntxt", Scope.TITLE, Scope.ABSTRACT, *NAME_SCOPES),
    **indexes("ctxt", Scope.TITLE, Scope.ABSTRACT, Scope.CLAIMS),
    **indexes("ftxt extftxt", *PROSE_SCOPES),
    **indexes("nftxt", *PROSE_SCOPES, *NAME_SCOPES),
    **indexes("desc", Scope.DESCRIPTION),
    **indexes("titleandabstract", Scope.TITLE, Scope.ABSTRACT),
    **indexes("inventorandapplicant", *NAME_SCOPES),
    **indexes("num", Scope.PUBLICATION_NUMBER, *FILING_SCOPES),
    **indexes("spn", Scope.PUBLICATION_NUMBER),
    **indexes("sap", Scope.APPLICATION_NUMBER),
    **indexes("spr", Scope.PRIORITY_NUMBER),
    **indexes("ex op rf oc", Scope.CITATION, is_wider=True),
    **indexes("cl", Scope.IPC, Scope.CPC),
    **indexes("cpci cpca cpcc", Scope.CPC, is_wider=True),
    **indexes("a", Scope.IPC_ADVANCED),
    **indexes("c", Scope.IPC_CORE),
    **indexes("ai", Scope.IPC_ADVANCED_INVENTION),
    **indexes("an", Scope.IPC_ADVANCED_ADDITIONAL),
    **indexes("ci", Scope.IPC_CORE_INVENTION),
    **indexes("cn", Scope.IPC_CORE_ADDITIONAL),
}
PROX = r"prox(?:\s?/\s?[a-z]+(?:\s?(?:[<>]=?|[=≤≥])\s?\w+)?)*"
RELATIONS = ("any", "all", "within", "exact", "adj")
_MODIFIER = re.compile(r"/\s?([a-z]+)(?:\s?([<>]=?|[=≤≥])\s?(\w+))?")


def _operator(found: re.Match[str], span: Span) -> Operator:
    """The EPO says only "less than three words apart". That is read as words between, which finds more."""
    join, distance, ordered, warning = Join.NEAR, None, False, ""
    for name, sign, value in _MODIFIER.findall(found[0].lower().replace("≤", "<=")):
        if name == "distance" and sign in ("<", "<=", "=") and re.fullmatch("[0-9]{1,3}", value):
            distance = int(value) - (sign == "<")
            warning = tr("{text} is read as at most that distance.", text=found[0]) if sign == "=" else ""
        elif name == "unit" and sign == "=" and value in ("word", "sentence", "paragraph"):
            join = Join.NEAR if value == "word" else Join[value.upper()]
        elif name in ("ordered", "unordered") and value in ("", "true", "false"):
            ordered = (name == "ordered") is (value != "false")
        else:
            distance = -1
            break
    if found["sort"] or not 0 <= (distance or 0) <= MAX_DISTANCE or (join is not Join.NEAR and distance):
        raise QueryError(tr("{text} cannot be searched here.", text=found[0]), span)
    if join is Join.NEAR:
        return Operator(join, distance or 0, ordered, warning=warning)
    return Operator(join, warning=tr("{text} is searched in either order.", text=found[0]) if ordered else "")


def _prefix() -> re.Pattern[str]:
    known = "|".join(sorted({*INDEXES, *SCOPES}, key=len, reverse=True))
    relation = rf"(?:{'|'.join(RELATIONS)})"
    name = rf"(?:{known})(?=\s+{relation}[\s(\"])|[a-z]+(?=\s+{relation}\s*\"|\s*[<>=≤≥])"
    return re.compile(rf"(?P<names>{name})\s*(?P<sign>{relation}|=\s?/low|==|{COMPARISON})", re.IGNORECASE)


ESPACENET = QueryDialect(
    Syntax.ESPACENET,
    INDEXES,
    prefix=_prefix(),
    suffix=None,
    value=re.compile(r'[^\s()"|]+'),
    operator=re.compile(rf"(?:{PROX}|(?P<sort>sortby)){WORD_END}", re.IGNORECASE),
    read_operator=_operator,
    negation="not",
    implied=lambda: Operator(Join.AND, is_implied=True),
    respell=lambda name, text, scope: text,
    left_to_right=True,
)
