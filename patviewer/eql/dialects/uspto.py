"""The USPTO's Patent Public Search (`mower.ti.`), and the form of its older databases (`TTL/mower`)."""

import re
from dataclasses import replace

from patviewer.eql.dialects.clauses import WORD_END
from patviewer.eql.dialects.dialect import Join, Operator, QueryDialect, indexes
from patviewer.eql.lexer import COMPARISON
from patviewer.eql.proximity import MAX_DISTANCE
from patviewer.eql.syntax import Syntax
from patviewer.eql.tree import NAME_SCOPES, PROSE_SCOPES, QueryError, Scope, ScopeKind, Span
from patviewer.model.language import tr

INDEXES = {
    **indexes("ti ttl", Scope.TITLE),
    **indexes("ab abtx abst", Scope.ABSTRACT),
    **indexes("clm clms cltx clpr dclm", Scope.CLAIMS),
    **indexes("spec bis", Scope.DESCRIPTION),
    **indexes("bsum bstx detd detx drwd", Scope.DESCRIPTION, is_wider=True),
    **indexes("bi", *PROSE_SCOPES),
    **indexes("bic", Scope.TITLE, Scope.ABSTRACT, Scope.CLAIMS),
    **indexes("in inv", Scope.INVENTOR),
    **indexes("innm", *NAME_SCOPES),
    **indexes("as asn asnm aanm", Scope.APPLICANT),
    **indexes("pn did pgnr", Scope.PUBLICATION_NUMBER),
    **indexes("app apnr apsn ap apn pct pcan ptan", Scope.APPLICATION_NUMBER),
    **indexes("pran prn prc prco prcc", Scope.PRIORITY_NUMBER),
    **indexes("urpn uref frpn", Scope.CITATION),
    **indexes("pc", Scope.COUNTRY),
    **indexes("kd", Scope.KIND),
    **indexes("pd py isd", Scope.PUBLICATION_DATE),
    **indexes("ad ay apd afd fd fy", Scope.FILING_DATE),
    **indexes("prad pray pry", Scope.PRIORITY_DATE),
    **indexes("ipc ipcr ipcc cipc cipg cicl", Scope.IPC),
    **indexes("ipcp cipp", Scope.IPC_MAIN),
    **indexes("ipcs cips ipcx", Scope.IPC_SECONDARY),
    **indexes("ipcn cipn", Scope.IPC_ADDITIONAL),
    **indexes("cpc cpcl", Scope.CPC),
    **indexes("cpci cpca cpli cpla cpoi cpoa cpog", Scope.CPC, is_wider=True),
    **indexes("ccls clas icls", Scope.USPC),
    **indexes("ccor cor ccxr cxr cior cixr ior ixr", Scope.USPC, is_wider=True),
}
OLD_INDEXES = {
    **{name: INDEXES[name] for name in "ttl abst spec in aanm pn apn isd pd apd prad cpc cpcl kd".split()},  # noqa: SIM905
    **indexes("aclm", Scope.CLAIMS),
    **indexes("an", Scope.APPLICANT),
    **indexes("dn", Scope.PUBLICATION_NUMBER),
    **indexes("ref fref", Scope.CITATION),
    **indexes("prir", Scope.PRIORITY_NUMBER),
    **indexes("icl", Scope.IPC),
    **indexes("ccl", Scope.USPC),
}
SUFFIX = r"\. ?(?P<names>[a-z]{2,5}(?:, ?[a-z]{2,5})*)\.(?:(?![^\s()|])|(?=(?:and|or|not)[\s(]))"
_NAMED = r"(?:(?P<negated>not)\s+)?(?P<name>adj|near|with|same|xor)(?P<count>[0-9]*)"
_JOINS = {"with": Join.SENTENCE, "same": Join.PARAGRAPH, "xor": Join.XOR}
_WILDCARD = re.compile(r"[$*]([0-9]{1,2})?(?![0-9])|\?")
_QUOTED_DAY = re.compile(r'(?<=[<>=])"([0-9]{4,8})"')
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_AMERICAN_DAY = re.compile(r"(?<![\d/-])([0-9]{1,2}|[a-z]{3,9}|\$)[/-]([0-9]{1,2}|\$)[/-]([0-9]{4})", re.IGNORECASE)


def _operator(found: re.Match[str], span: Span) -> Operator:
    """ADJ3 counts the steps from word to word, so at most two stand between."""
    name, negates = found["name"].lower(), bool(found["negated"])
    count = int(found["count"][:4] or 1)
    if name not in _JOINS and not negates and 0 < count <= MAX_DISTANCE + 1:
        return Operator(Join.NEAR, count - 1, ordered=name == "adj")
    if name not in _JOINS or (negates and name == "xor") or (count != 1 and (negates or name == "xor")):
        raise QueryError(tr("{text} cannot be searched here.", text=found[0]), span)
    if count == 1:
        return Operator(_JOINS[name], negates=negates)
    return Operator(Join.AND, warning=tr("{text} is searched as “and”, which finds more.", text=found[0]))


def _implied() -> Operator:
    warning = tr("Terms without an operator were joined by “or”, as Patent Public Search does unless told otherwise.")
    return Operator(Join.OR, is_implied=True, warning=warning)


def _respell(name: str, text: str, scope: Scope) -> str:
    if scope.kind is ScopeKind.DATE:
        text = _AMERICAN_DAY.sub(_day, text)
    text = _WILDCARD.sub(lambda found: "#" if found[0] == "?" else "?" * int(found[1]) if found[1] else "*", text)
    if name in ("ap", "apn") and re.fullmatch(r"[0-9]{3},?[0-9]{3}", text):
        return f"US*{text}"  # in any series
    is_series = scope in (Scope.PUBLICATION_NUMBER, Scope.CITATION) and re.match(r"(?i)(?:RE|PP|D|H|T) ?[0-9]", text)
    return f"US{text}" if is_series else text


def _day(found: re.Match[str]) -> str:
    """The month comes first, and $ is any."""
    month, day, year = found.groups()
    if month[:3].lower() in _MONTHS:
        month = str(_MONTHS.index(month[:3].lower()) + 1)
    return year if month == day == "$" else f"{year}{month:0>2}" + ("" if day == "$" else f"{day:0>2}")


PUBLIC_SEARCH = QueryDialect(
    Syntax.USPTO,
    INDEXES,
    prefix=re.compile(rf"@(?P<names>[a-z]+)\s*(?P<sign>{COMPARISON})", re.IGNORECASE),
    suffix=re.compile(SUFFIX, re.IGNORECASE),
    value=re.compile(rf"""(?:(?!{SUFFIX})[^\s()"|])+""", re.IGNORECASE),
    operator=re.compile(_NAMED + WORD_END, re.IGNORECASE),
    read_operator=_operator,
    negation="not",
    implied=_implied,
    respell=_respell,
    prepare=lambda text: _QUOTED_DAY.sub(r" \1 ", text),
    names_sets=True,
    reorders_names=True,
    default_scopes=PROSE_SCOPES,
)
OLD_PREFIX = re.compile(r"(?P<names>[A-Z]{2,4}|" + "|".join(f"(?i:{name})" for name in OLD_INDEXES) + ")(?P<sign>/)")
OLD_FORM = replace(
    PUBLIC_SEARCH,
    indexes=OLD_INDEXES,
    prefix=OLD_PREFIX,
    implied=lambda: Operator(Join.AND, is_implied=True),
    left_to_right=True,
    names_sets=False,
)
