"""The syntax tree to the syntax of Lucene's classic query parser. A field is named after its scope."""

import re
from dataclasses import replace
from datetime import date

from patviewer.eql.dates import compact
from patviewer.eql.rules import check_size, ready, typed_names
from patviewer.eql.shapes import name_orders
from patviewer.eql.spelling import WILDCARDS
from patviewer.eql.targets import RULES, Target
from patviewer.eql.terms import lacks_kind_digit
from patviewer.eql.tree import (
    And,
    Class,
    ClassReach,
    Dates,
    Near,
    Node,
    Not,
    Number,
    Or,
    Query,
    Scope,
    Term,
    Words,
    any_of,
    rewrite,
)

_EVERYTHING = "*:*"
_RESERVED = {"AND", "OR", "NOT", "TO"}
_AS_REGEX = str.maketrans({"*": ".*", "?": ".?", "#": "."})


def to_lucene(query: Query) -> str:
    rules = RULES[Target.LUCENE]
    root = ready(query, rules)
    names = typed_names(root)

    def spelled_out(term: Term) -> Node:
        if isinstance(term, Words) and term in names:
            return any_of(replace(term, words=order) for order in name_orders(term.words))
        return replace(term, text=f"{term.text}?") if isinstance(term, Number) and lacks_kind_digit(term) else term

    text = _compile(rewrite(root, spelled_out), bracketed=False)
    check_size(root, rules, text)
    return text


def _compile(node: Node, bracketed: bool = True) -> str:
    """Lucene's NOT only takes away from what stands beside it, and its operators have no precedence."""
    match node:
        case Not():
            return _compile(And((node,)), bracketed)
        case And(conjuncts):
            operator = "AND"
            parts = [_EVERYTHING] if all(isinstance(part, Not) for part in conjuncts) else []
            for part in sorted(conjuncts, key=lambda part: isinstance(part, Not)):
                parts.append(f"NOT {_compile(part.part)}" if isinstance(part, Not) else _compile(part))
        case Or(alternatives):
            operator, parts = "OR", list(map(_compile, alternatives))
        case Near(scope, (left,), (right,), distance):
            # Swapping two words uses up some of the slop, so each order is asked for by itself.
            pairs = dict.fromkeys((f"{left} {right}", f"{right} {left}"))
            operator, parts = "OR", [f'{scope}:"{pair}"~{distance}' for pair in pairs]
        case _:
            return _term(node)
    text = f" {operator} ".join(parts)
    return f"({text})" if bracketed and len(parts) > 1 else text


def _term(node: Node) -> str:
    match node:
        case Words(scope, (word,)) | Number(scope, word):
            return f"{scope}:{_word(word)}"
        case Words(scope, words):
            return f'{scope}:"{" ".join(words)}"'
        case Dates(scope, first, last):
            start, end = ("*" if day in (date.min, date.max) else compact(day) for day in (first, last))
            return f"{scope}:[{start} TO {end}]"
        case Class(scope, symbol, reach):
            is_open = reach is ClassReach.TRUNCATED or (len(symbol.text) <= len("F16B") and scope is not Scope.USPC)
            text = symbol.text + ("*" if is_open else "" if "/" in symbol.text else "/*")
            return f"{scope}:" + re.sub("/", r"\\/", text)
    raise AssertionError(f"the rules let {node} through")


def _word(word: str) -> str:
    """Lucene's ? is exactly one character and may not come first; a regular expression says the rest."""
    if "?" in word or word[0] in WILDCARDS:
        return f"/{word.translate(_AS_REGEX)}/"
    return f'"{word}"' if word in _RESERVED else word.replace("#", "?")
