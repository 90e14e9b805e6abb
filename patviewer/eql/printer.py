"""The syntax tree to canonical EQL: full scope names, written operators, and brackets around every mixture."""

import re
from collections.abc import Sequence

from patviewer.eql.dates import print_period
from patviewer.eql.keywords import FULL_TEXT, OPERATORS, SET, SOURCE_KEYWORDS
from patviewer.eql.shapes import in_scope
from patviewer.eql.tree import (
    PROSE_SCOPES,
    And,
    Class,
    Dates,
    Near,
    NestedNear,
    Node,
    Not,
    Number,
    Or,
    Phrase,
    Query,
    SetReference,
    TextTerm,
    Together,
    Words,
)


def to_eql(query: Query) -> str:
    preamble = [f"{keyword}:{locale}" for keyword, locale in query.locales]
    if query.source:
        preamble.append(f"{SOURCE_KEYWORDS[0]}:{print_source(query.source)}")
    bracketed = preamble and isinstance(query.root, Or)
    return " and ".join([*preamble, _operand(query.root) if bracketed else print_node(query.root)])


def print_node(node: Node) -> str:
    match node:
        case And(parts):
            return " and ".join(map(_operand, parts))
        case Or(parts):
            return " or ".join(_alternatives(parts))
        case Not(part):
            return f"not {_operand(part)}"
        case SetReference(number):
            return f"{SET}:{number}"
        case _:
            return f"{node.scope}:{print_value(node)}"


def print_value(term: TextTerm | Number | Dates | Class) -> str:
    """What stands after the colon."""
    match term:
        case Words(_, words):
            return print_phrase(words)
        case Near(_, left, right):
            return f"({print_phrase(left)} {_operator(term)} {print_phrase(right)})"
        case NestedNear(_, left, right):
            return f"({_inner(left)} {_operator(term)} {_inner(right)})"
        case Together(_, unit, parts):
            return f"({f' near/{unit} '.join(map(_inner, parts))})"
        case Number(_, text):
            return print_phrase((text,))
        case Dates(_, first, last):
            return print_period(first, last)
        case Class(_, symbol, reach):
            return f"{symbol}{reach}"


def print_phrase(words: Phrase) -> str:
    text = " ".join(words)
    return f'"{text}"' if len(words) > 1 or text.lower() in OPERATORS else text


def print_source(name: str) -> str:
    return name if re.fullmatch(r"\w[\w:/.-]*", name) else f'"{name}"'


def _operand(node: Node) -> str:
    if isinstance(node, Or):
        parts = _alternatives(node.parts)
        return f"({' or '.join(parts)})" if parts[1:] else parts[0]
    return f"({print_node(node)})" if isinstance(node, And) else print_node(node)


def _alternatives(parts: Sequence[Node]) -> list[str]:
    """One text in all four scopes of prose is written once."""
    printed, place = [], 0
    while place < len(parts):
        first, run = parts[place], parts[place : place + len(PROSE_SCOPES)]
        is_run = tuple(part.scope for part in run if isinstance(part, TextTerm)) == PROSE_SCOPES
        if is_run and isinstance(first, TextTerm) and all(in_scope(part, first.scope) == first for part in run):
            printed.append(f"{FULL_TEXT}:{print_value(first)}")
            place += len(run)
        else:
            printed.append(_operand(first))
            place += 1
    return printed


def _operator(term: Near | NestedNear) -> str:
    return f"{'before' if term.ordered else 'near'}/{term.distance}"


def _inner(node: Node) -> str:
    """Within a term, whose scope holds for it."""
    match node:
        case And(parts) | Or(parts):
            return f"({(' and ' if isinstance(node, And) else ' or ').join(map(_inner, parts))})"
        case Not(part):
            return f"(not {_inner(part)})"
        case _:
            assert isinstance(node, TextTerm), "only text stands beside near"
            return print_value(node)
