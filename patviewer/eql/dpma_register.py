"""The syntax tree to the expert syntax of DPMAregister, which DPMAconnectPlus takes: `FIELD=value`."""

import re
from functools import partial

from patviewer.eql.dpma_syntax import DPMA_WILDCARDS, OPERATOR_WORDS, Parts, boolean, class_ending, comparisons
from patviewer.eql.printer import print_node
from patviewer.eql.rules import check_size, ready, typed_names
from patviewer.eql.shapes import name_orders, span_of
from patviewer.eql.spelling import has_wildcard, with_digraphs, with_umlauts
from patviewer.eql.targets import RULES, Target
from patviewer.eql.terms import lacks_kind_digit
from patviewer.eql.tree import (
    Class,
    Dates,
    Node,
    Number,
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
    Scope.FILING_DATE: "AT",
    Scope.KIND: "PCOD",
    Scope.IPC: "IC",
    Scope.IPC_MAIN: "ICM",
    Scope.IPC_SECONDARY: "ICS",
}
_RULES = RULES[Target.DPMA]
_RESERVED = OPERATOR_WORDS | {"exists"}
_FILE_NUMBER = re.compile(r"(?:DE|EP)?([\d*?#]+)")


def to_dpma_register(query: Query) -> str:
    root = ready(query, _RULES)
    text = boolean(root, partial(_term, names=typed_names(root)))
    check_size(root, _RULES, text)
    return text


def _term(node: Node, names: set[Words]) -> Parts:
    match node:
        case Words(scope, words) if scope in _FIELDS:
            orders = name_orders(words) if node in names else [words]
            return "OR", [f"{_FIELDS[scope]}={each}" for order in orders for each in _spellings(order)]
        case Number(Scope.APPLICATION_NUMBER, text):
            if filing := _FILE_NUMBER.fullmatch(text):  # the register's has a check digit, which the tree's lacks
                return "", [f"AKZ={filing[1].translate(DPMA_WILDCARDS)}{'' if has_wildcard(text[-1]) else '#'}"]
        case Number(scope, text) if scope in _FIELDS:
            return "", [f"{_FIELDS[scope]}={text.translate(DPMA_WILDCARDS)}{'#' * lacks_kind_digit(node)}"]
        case Class(scope, symbol) if scope in _FIELDS:
            return "", [f"{_FIELDS[scope]}={symbol.text}{class_ending(node)}"]
        case Dates(scope) if scope in _FIELDS:
            return comparisons(_FIELDS[scope], node)
    reason = tr("{target} cannot search {scope}.", target=_RULES.name, scope=print_node(node))
    raise QueryError(reason, span_of(node))


def _spellings(words: Phrase) -> list[str]:
    """Whether the register folds umlauts is not known, and DEPATIS does not."""
    spellings = dict.fromkeys(" ".join(map(spell, words)) for spell in (str, with_digraphs, with_umlauts))
    return [
        f'"{each}"' if " " in each or each.lower() in _RESERVED else each.translate(DPMA_WILDCARDS)
        for each in spellings
    ]
