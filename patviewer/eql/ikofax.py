"""The syntax tree to Ikofax, the language of DEPATIS: `term/FIELD`."""

import re
from datetime import date

from patviewer.eql.filings import international_number
from patviewer.eql.rules import check_size, ready
from patviewer.eql.spelling import with_digraphs, with_umlauts
from patviewer.eql.targets import RULES, Target
from patviewer.eql.terms import lacks_kind_digit
from patviewer.eql.tree import (
    NAME_SCOPES,
    And,
    Class,
    ClassReach,
    Dates,
    Near,
    NestedNear,
    Node,
    Not,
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
_WILDCARDS = str.maketrans("*?#", "?#!")
_RESERVED = {"and", "or", "not", "und", "oder", "nicht", "search"}
_FILING = re.compile(r"(?:PCT)?([A-Z]{2})(\d.*)")


def to_ikofax(query: Query) -> str:
    rules = RULES[Target.IKOFAX]
    root = ready(query, rules)
    text = _compile(root, bracketed=False)
    check_size(root, rules, text)
    return text


def _compile(node: Node, bracketed: bool = True) -> str:
    """DPMA states no precedence, so every mixture is bracketed."""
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
        case Words(scope) | Near(scope) | NestedNear(scope) | Together(scope):
            return "OR", [f"{each}/{FIELDS[scope]}" for each in _text(node)]
        case Number(scope, text) if scope is Scope.PUBLICATION_NUMBER and lacks_kind_digit(node):
            return "AND", [f"{_word(text[:-1])}/{FIELDS[scope]}", f"{text[-1]}#/{FIELDS[Scope.KIND]}"]
        case Number(scope, text) if lacks_kind_digit(node):
            return "", [f"{text}#/{FIELDS[scope]}"]
        case Number(scope, text) if scope in COUNTRY_FIELDS and (
            filing := _FILING.fullmatch(international_number(text) or text)
        ):
            return "AND", [f"{_word(filing[2])}/{FIELDS[scope]}", f"{_word(filing[1])}/{COUNTRY_FIELDS[scope]}"]
        case Number(scope, text):
            return "", [f"{_word(text)}/{FIELDS[scope]}"]
        case Class(scope, symbol, reach):
            is_open = reach is ClassReach.TRUNCATED or len(symbol.text) <= len("F16B")
            rest = "?" if is_open else "" if "/" in symbol.text else "/?"
            return "", [f"'{symbol.printed}{rest}'/{FIELDS[scope]}"]
        case Dates(scope, first, last):
            ends = [(">=", first)] * (first != date.min or last == date.max) + [("<=", last)] * (last != date.max)
            return "AND", [f"{FIELDS[scope]}{sign}{day:%d.%m.}{day.year:04}" for sign, day in ends]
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
    return f"'{word}'" if word.lower() in _RESERVED else word.translate(_WILDCARDS)
