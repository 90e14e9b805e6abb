"""What DPMA's two languages, Ikofax and that of DPMAregister, write alike."""

from collections.abc import Callable
from datetime import date

from patviewer.eql.tree import And, Class, ClassReach, Dates, Node, Not, Or

Parts = tuple[str, list[str]]  # a Boolean operator, and what it joins

DPMA_WILDCARDS = str.maketrans("*?#", "?#!")
OPERATOR_WORDS = frozenset(("and", "or", "not", "und", "oder", "nicht"))


def boolean(root: Node, term: Callable[[Node], Parts]) -> str:
    """DPMA states no precedence, so every mixture is bracketed."""

    def write(node: Node, bracketed: bool = True) -> str:
        match node:
            case And((*wanted, Not(unwanted))):
                operator, parts = "NOT", [write(And(tuple(wanted)) if wanted[1:] else wanted[0]), write(unwanted)]
            case And(conjuncts):
                operator, parts = "AND", list(map(write, conjuncts))
            case Or(alternatives):
                operator, parts = "OR", list(dict.fromkeys(map(write, alternatives)))
            case _:
                operator, parts = term(node)
        text = f" {operator} ".join(parts)
        return f"({text})" if bracketed and len(parts) > 1 else text

    return write(root, bracketed=False)


def class_ending(term: Class) -> str:
    """The wildcard that brings in what lies under a class."""
    is_open = term.reach is ClassReach.TRUNCATED or len(term.symbol.text) <= len("F16B")
    return "?" if is_open else "" if "/" in term.symbol.text else "/?"


def comparisons(field: str, term: Dates) -> Parts:
    first, last = term.first, term.last
    ends = [(">=", first)] * (first != date.min or last == date.max) + [("<=", last)] * (last != date.max)
    return "AND", [f"{field}{sign}{day:%d.%m.}{day.year:04}" for sign, day in ends]
