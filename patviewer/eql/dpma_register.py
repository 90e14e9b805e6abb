"""The syntax tree to the expert syntax of DPMAregister, which DPMAconnectPlus takes: `FIELD=value`."""

import re
from datetime import date

from patviewer.eql.printer import print_node
from patviewer.eql.rules import check_size, ready
from patviewer.eql.shapes import span_of
from patviewer.eql.spelling import has_wildcard, with_digraphs, with_umlauts
from patviewer.eql.targets import RULES, Target
from patviewer.eql.tree import (
    And,
    Class,
    ClassReach,
    Dates,
    Node,
    Not,
    Number,
    Or,
    Phrase,
    Query,
    QueryError,
    Scope,
    Words,
)
from patviewer.model.language import tr

_FIELDS = {
    Scope.TITLE: "TI",
    Scope.ABSTRACT: "AB",
    Scope.INVENTOR: "IN",
    Scope.APPLICANT: "INH",
    Scope.PUBLICATION_NUMBER: "PN",
    Scope.APPLICATION_NUMBER: "AKZ",
    Scope.CITATION: "CT",
    Scope.COUNTRY: "PC",
    Scope.PUBLICATION_DATE: "PUB",
    Scope.IPC: "IC",
}
_RULES = RULES[Target.DPMA]
_WILDCARDS = str.maketrans("*?#", "?#!")
_RESERVED = {"and", "or", "not", "und", "oder", "nicht", "exists"}
_FILE_NUMBER = re.compile(r"(?:DE|EP)?([\d*?#]+)")


def to_dpma_register(query: Query) -> str:
    root = ready(query, _RULES)
    text = _compile(root, bracketed=False)
    check_size(root, _RULES, text)
    return text


def _compile(node: Node, bracketed: bool = True) -> str:
    """No precedence is stated, so every mixture is bracketed."""
    match node:
        case And((*wanted, Not(unwanted))):
            operator, parts = "NOT", [_compile(And(tuple(wanted)) if wanted[1:] else wanted[0]), _compile(unwanted)]
        case And(conjuncts):
            operator, parts = "AND", list(map(_compile, conjuncts))
        case Or(alternatives):
            operator, parts = "OR", list(dict.fromkeys(map(_compile, alternatives)))
        case _:
            operator, parts = _term(node)
    text = f" {operator} ".join(parts)
    return f"({text})" if bracketed and len(parts) > 1 else text


def _term(node: Node) -> tuple[str, list[str]]:
    match node:
        case Words(scope, words) if scope in _FIELDS:
            return "OR", [f"{_FIELDS[scope]}={each}" for each in _spellings(words)]
        case Number(Scope.APPLICATION_NUMBER, text):
            if filing := _FILE_NUMBER.fullmatch(text):  # the register's has a check digit, which the tree's lacks
                return "", [f"AKZ={filing[1].translate(_WILDCARDS)}{'' if has_wildcard(text[-1]) else '#'}"]
        case Number(scope, text) if scope in _FIELDS:
            return "", [f"{_FIELDS[scope]}={text.translate(_WILDCARDS)}"]
        case Class(scope, symbol, reach) if scope in _FIELDS:
            is_open = reach is ClassReach.TRUNCATED or len(symbol.text) <= len("F16B")
            return "", [f"{_FIELDS[scope]}={symbol.text}{'?' if is_open else '' if '/' in symbol.text else '/?'}"]
        case Dates(scope, first, last) if scope in _FIELDS:
            ends = [(">=", first)] * (first != date.min or last == date.max) + [("<=", last)] * (last != date.max)
            return "AND", [f"{_FIELDS[scope]}{sign}{day:%d.%m.}{day.year:04}" for sign, day in ends]
    reason = tr("{target} cannot search {scope}.", target=_RULES.name, scope=print_node(node))
    raise QueryError(reason, span_of(node))


def _spellings(words: Phrase) -> list[str]:
    """Whether the register folds umlauts is not known, and DEPATIS does not."""
    spellings = dict.fromkeys(" ".join(map(spell, words)) for spell in (str, with_digraphs, with_umlauts))
    return [
        f'"{each}"' if " " in each or each.lower() in _RESERVED else each.translate(_WILDCARDS) for each in spellings
    ]
