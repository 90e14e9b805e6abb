"""The syntax tree to Ikofax, the language of DEPATIS: `term/FIELD`."""

import re

from patviewer.eql.dpma_syntax import DPMA_WILDCARDS, OPERATOR_WORDS, Parts, boolean, class_ending, comparisons
from patviewer.eql.filings import printed_form
from patviewer.eql.rules import check_size, ready
from patviewer.eql.spelling import with_digraphs, with_umlauts
from patviewer.eql.targets import RULES, Target
from patviewer.eql.terms import lacks_kind_digit
from patviewer.eql.tree import (
    NAME_SCOPES,
    And,
    Class,
    Dates,
    Near,
    NestedNear,
    Node,
    Number,
    Or,
    Phrase,
    Query,
    Scope,
    Together,
    Words,
)

FIELDS = {
    Scope.TITLE: "TI",
    Scope.ABSTRACT: "AB",
    Scope.CLAIMS: "CL",
    Scope.DESCRIPTION: "DE",
    Scope.INVENTOR: "IN",
    Scope.APPLICANT: "PA",
    Scope.PUBLICATION_NUMBER: "PN",
    Scope.APPLICATION_NUMBER: "AN",
    Scope.PRIORITY_NUMBER: "PRN",
    Scope.CITATION: "CT",
    Scope.COUNTRY: "PC",
    Scope.PUBLICATION_DATE: "PUB",
    Scope.FILING_DATE: "AD",
    Scope.PRIORITY_DATE: "PRD",
    Scope.KIND: "PCOD",
    Scope.IPC: "IC",
    Scope.IPC_MAIN: "ICM",
    Scope.IPC_SECONDARY: "ICS",
    Scope.IPC_ADDITIONAL: "ICA",
    Scope.IPC_INDEX: "ICI",
    Scope.IPC_SEARCH_FILE: "ICP",
    Scope.CPC: "CPC",
}
# DEPATIS keeps the country of a filing apart from its number.
COUNTRY_FIELDS = {Scope.APPLICATION_NUMBER: "AC", Scope.PRIORITY_NUMBER: "PRC"}
_RESERVED = OPERATOR_WORDS | {"search"}
_FILING = re.compile(r"(?:PCT)?([A-Z]{2})(\d.*)")


def to_ikofax(query: Query) -> str:
    rules = RULES[Target.IKOFAX]
    root = ready(query, rules)
    text = boolean(root, _term)
    check_size(root, rules, text)
    return text


def _term(node: Node) -> Parts:
    match node:
        case Words(scope) | Near(scope) | NestedNear(scope) | Together(scope):
            return "OR", [f"{each}/{FIELDS[scope]}" for each in _text(node)]
        case Number(scope, text) if scope is Scope.PUBLICATION_NUMBER and lacks_kind_digit(node):
            return "AND", [f"{_word(text[:-1])}/{FIELDS[scope]}", f"{text[-1]}#/{FIELDS[Scope.KIND]}"]
        case Number(scope, text) if lacks_kind_digit(node):
            return "", [f"{text}#/{FIELDS[scope]}"]
        case Number(scope, text) if scope in COUNTRY_FIELDS and (filing := _FILING.fullmatch(printed_form(text))):
            return "AND", [f"{_word(filing[2])}/{FIELDS[scope]}", f"{_word(filing[1])}/{COUNTRY_FIELDS[scope]}"]
        case Number(scope, text):
            return "", [f"{_word(text)}/{FIELDS[scope]}"]
        case Class(scope, symbol):
            return "", [f"'{symbol.printed}{class_ending(node)}'/{FIELDS[scope]}"]
        case Dates(scope):
            return comparisons(FIELDS[scope], node)
    raise AssertionError(f"the rules let {node} through")


def _text(node: Node, beside_near: bool = False) -> list[str]:
    """Its alternatives, without their field."""
    match node:
        case Words(scope, words):
            return _spellings(words, "(L)" if scope in NAME_SCOPES and not beside_near else "(W)")
        case Near(_, left, right):
            return [f"({one}{_operator(node)}{other})" for one in _spellings(left) for other in _spellings(right)]
        case NestedNear(_, left, right):
            return [f"({_operand(left, True)}{_operator(node)}{_operand(right, True)})"]
        case And(parts) | Together(_, _, parts):
            return [f"({'(P)'.join(map(_operand, parts))})"]
        case Or(parts):
            return [each for part in parts for each in _text(part, beside_near)]
    raise AssertionError(f"the rules let {node} through")


def _operand(node: Node, beside_near: bool = False) -> str:
    options = _text(node, beside_near)
    return f"({' OR '.join(options)})" if options[1:] else options[0]


def _operator(term: Near | NestedNear) -> str:
    return f"({term.distance or ''}W)" if term.ordered else f"({term.distance}A)"


def _spellings(words: Phrase, joint: str = "(W)") -> list[str]:
    """DEPATIS does not fold umlauts: Müller does not find Mueller."""
    spellings = dict.fromkeys((words, tuple(map(with_digraphs, words)), tuple(map(with_umlauts, words))))
    return [f"({joint.join(map(_word, each))})" if len(each) > 1 else _word(each[0]) for each in spellings]


def _word(word: str) -> str:
    return f"'{word}'" if word.lower() in _RESERVED else word.translate(DPMA_WILDCARDS)
