"""DEPATISnet's two languages: Ikofax (`Bolzen/TI`) and the expert mode (`TI=Bolzen`). The server reads them too."""

import re
from dataclasses import replace
from datetime import date

from patviewer.eql.dates import compact
from patviewer.eql.dialects.clauses import WORD_END
from patviewer.eql.dialects.dialect import Index, Join, Operator, QueryDialect, indexes
from patviewer.eql.dialects.meaning import read_dialect
from patviewer.eql.ikofax import COUNTRY_FIELDS, FIELDS
from patviewer.eql.lexer import COMPARISON
from patviewer.eql.proximity import read_distance
from patviewer.eql.shapes import MAX_DEPTH
from patviewer.eql.syntax import Syntax
from patviewer.eql.targets import RULES, Target
from patviewer.eql.tree import PROSE_SCOPES, Query, QueryError, Scope, ScopeKind, Span
from patviewer.model.language import tr

INDEXES = {
    **{name.lower(): Index((scope,)) for scope, name in (*FIELDS.items(), *COUNTRY_FIELDS.items())},
    **indexes("bi", *PROSE_SCOPES),
    **indexes("py", Scope.PUBLICATION_DATE),
    **indexes("ay", Scope.FILING_DATE),
    **indexes("pry", Scope.PRIORITY_DATE),
    **indexes("icb", Scope.IPC),
    **indexes("mcd mcm mcs mca", Scope.IPC, is_wider=True),  # the reclassified IPC, which documents do not print
}
PROXIMITY = r"\((?:(?P<distance>[0-9]*)(?P<order>[WA])|(?P<unit>[PLSD])|NOTW)\)"
_NAMES = r"[a-z]+(?:\s?,\s?[a-z]+)*"
_UNITS = {"P": Join.PARAGRAPH, "L": Join.ENTRY, "S": Join.SENTENCE, "D": Join.COMPOUND}
_WILDCARDS = str.maketrans("?#!", "*?#")
_PERIOD = re.compile(r"(M|Q|KW|J)([0-9]{0,2})-([0-9]{4})", re.IGNORECASE)
_SEARCH = re.compile(r"\s*search(?=\s*\(|\s+(?!(?:and|or|not|und|oder|nicht)\b)[^\s/=])", re.IGNORECASE)
# The compiler brackets what is taken away, and each term's spellings, so it nests deeper than its query did.
_MAX_DEPTH = 2 * MAX_DEPTH + 10


def _operator(found: re.Match[str], span: Span) -> Operator:
    if found["word"]:
        return Operator(Join.AND if found["word"].upper() == "UND" else Join.OR)
    if found["order"]:
        return Operator(Join.NEAR, read_distance(found["distance"] or "0", span), found["order"].upper() == "W")
    if found["unit"]:
        join = _UNITS[found["unit"].upper()]
        return Operator(join, ordered=join is Join.COMPOUND)
    raise QueryError(tr("{text} cannot be searched here.", text=found[0]), span)


def _implied() -> Operator:
    return Operator(Join.AND, is_implied=True, warning=tr("Terms without an operator were joined by “and”."))


def _respell(name: str, text: str, scope: Scope) -> str:
    if scope.kind is ScopeKind.DATE and (period := _PERIOD.fullmatch(text)):
        return _period(period[1].upper(), int(period[2] or 0), period[3]) or text
    return text.translate(_WILDCARDS)


def _period(unit: str, number: int, year: str) -> str:
    """M11-2009, Q3-2009, KW12-2009 or J-2009; empty if there is no such week."""
    if unit != "KW":
        return {"J": year, "M": f"{year}{number:02}", "Q": f"{year}{3 * number - 2:02}-{year}{3 * number:02}"}[unit]
    try:
        return "-".join(compact(date.fromisocalendar(int(year), number, day)) for day in (1, 7))
    except ValueError:
        return ""


def _without_command(text: str) -> str:
    found = _SEARCH.match(text)
    return " " * found.end() + text[found.end() :] if found else text


DEPATIS = QueryDialect(
    Syntax.IKOFAX,
    INDEXES,
    prefix=re.compile(rf"(?P<names>[a-z]+)\s*(?P<sign>{COMPARISON})", re.IGNORECASE),
    suffix=re.compile(rf"/(?!low\b)\s?(?P<names>{_NAMES}(?:/[a-z]+)*|\({_NAMES}\))(?![\w?#!*/])", re.IGNORECASE),
    value=re.compile(r"""(?:[^\s()/"<>=≤≥|]|/(?=[\d?#!*]|low\b|[A-Z]{2}\d+/))+""", re.IGNORECASE),
    operator=re.compile(rf"(?P<word>und|oder){WORD_END}|{PROXIMITY}(?!\s?/)", re.IGNORECASE),
    read_operator=_operator,
    negation="not|nicht",
    implied=_implied,
    respell=_respell,
    prepare=_without_command,
    states_precedence=False,
)


def read_ikofax(text: str) -> Query:
    """For the server, which cannot ask back or warn: every term needs its field and its operator."""
    if len(text) > RULES[Target.IKOFAX].characters:
        raise QueryError(tr("The query is too long for {target}.", target="DEPATIS"), Span())
    return read_dialect(text, replace(DEPATIS, implied=None), (), _MAX_DEPTH)
