"""The syntax tree to CQL, as the EPO's Open Patent Services speak it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date

from patviewer.eql.dates import compact, print_period
from patviewer.eql.filings import international_number
from patviewer.eql.rules import check_size, ready, typed_names
from patviewer.eql.shapes import gather, name_orders
from patviewer.eql.spelling import with_digraphs, without_accents
from patviewer.eql.targets import RULES, Target
from patviewer.eql.tree import (
    NAME_SCOPES,
    And,
    Class,
    ClassReach,
    Dates,
    Near,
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
from patviewer.model.numbers import PublicationNumber

_INDEXES = {
    Scope.TITLE: "ti",
    Scope.ABSTRACT: "ab",
    Scope.INVENTOR: "in",
    Scope.APPLICANT: "pa",
    Scope.PUBLICATION_NUMBER: "pn",
    Scope.APPLICATION_NUMBER: "ap",
    Scope.PRIORITY_NUMBER: "pr",
    Scope.CITATION: "ct",
    Scope.COUNTRY: "pn",
    Scope.PUBLICATION_DATE: "pd",
    Scope.IPC: "ipc",
    Scope.IPC_CORE: "c",
    Scope.IPC_ADVANCED: "a",
    Scope.IPC_CORE_INVENTION: "ci",
    Scope.IPC_CORE_ADDITIONAL: "cn",
    Scope.IPC_ADVANCED_INVENTION: "ai",
    Scope.IPC_ADVANCED_ADDITIONAL: "an",
    Scope.CPC: "cpc",
}
# One term in a joint index counts once against the service's limits.
_JOINT_INDEXES = {
    "txt": {Scope.TITLE, Scope.ABSTRACT, *NAME_SCOPES},
    "ta": {Scope.TITLE, Scope.ABSTRACT},
    "ia": set(NAME_SCOPES),
}
_RESERVED = {"and", "or", "not", "prox", "sortby", "all", "any", "within"}
# A number in its normal form, and the shorter one under which the EPO may keep it.
_SHORTER = (
    (re.compile(r"(US20\d\d)0(\d{6}(?:[A-Z]\d?)?)"), r"\1\2"),
    (re.compile(r"WO(?:19(\d\d)|20(0[0-2]))0(\d{5}(?:[A-Z]\d?)?)"), r"WO\1\2\3"),
    (re.compile(r"WO20(0[23])(\d{6}(?:[A-Z]\d?)?)"), r"WO\1\2"),
)
_EPODOC_FILINGS = (
    (re.compile(r"PCT([A-Z]{2})(\d{4})0?(\d{5,6})"), r"WO\2\1\3"),
    (re.compile(r"EP(7[89]|[89]\d)(\d{6})"), r"EP19\g<1>0\2"),
    (re.compile(r"EP(\d\d)(\d{6})"), r"EP20\g<1>0\2"),
)


def to_cql(query: Query) -> str:
    rules = RULES[Target.CQL]
    root = ready(query, rules)
    compiler = _Compiler({name.words for name in typed_names(root)})
    text = compiler.compile(root, bracketed=False)
    check_size(root, rules, text, compiler.counts, compiler.negations)
    return text


class _Compiler:
    def __init__(self, names: set[Phrase]) -> None:
        self._names = names
        self.counts: Counter[str] = Counter()
        self.negations = 0

    def compile(self, node: Node, bracketed: bool = True) -> str:
        """OPS reads from left to right, so every mixture is bracketed."""
        match node:
            case And((*wanted, Not(unwanted))):
                self.negations += 1
                left = And(tuple(wanted)) if wanted[1:] else wanted[0]
                operator, parts = "not", [self.compile(left), self.compile(unwanted)]
            case And(conjuncts):
                operator, parts = "and", list(map(self.compile, conjuncts))
            case _:
                operator, parts = "or", []
                for part, scopes in gather(dict.fromkeys(node.parts) if isinstance(node, Or) else [node]):
                    parts += [self.compile(part)] if isinstance(part, And) else self._clauses(part, scopes)
        text = f" {operator} ".join(parts)
        return f"({text})" if bracketed and len(parts) > 1 else text

    def _clauses(self, node: Node, scopes: Sequence[Scope]) -> list[str]:
        match node:
            case Words(_, words):
                orders = name_orders(words) if words in self._names else [words]
                forms = dict.fromkeys(each for order in orders for each in _spellings(order))
                return [self._clause(index, each) for index in _indexes(scopes) for each in forms]
            case Near(_, left, right, distance, ordered):
                return self._pairs(scopes, left, f"distance<={distance}{'/ordered=true' * ordered}", right)
            case Together(_, unit, (Words(_, left), Words(_, right))):
                return self._pairs(scopes, left, f"unit={unit}", right)
            case Number(scope, text):
                return [self._clause(_INDEXES[scope], form) for form in _number_forms(scope, text)]
            case Class(scope, symbol, reach):
                return [self._clause(_INDEXES[scope], symbol.text, "=/low " if reach is ClassReach.LOW else "=")]
            case Dates(scope, first, last):
                return [self._clause(_INDEXES[scope], *_period(first, last))]
        raise AssertionError(f"the rules let {node} through")

    def _pairs(self, scopes: Sequence[Scope], left: Phrase, modifiers: str, right: Phrase) -> list[str]:
        return [
            f"({self._clause(index, one)} prox/{modifiers} {self._clause(index, other)})"
            for index in _indexes(scopes)
            for one in _spellings(left)
            for other in _spellings(right)
        ]

    def _clause(self, index: str, value: str, relation: str = "=") -> str:
        self.counts[index] += 1
        is_plain = re.fullmatch(r"[\w*?#]+", value) and value.lower() not in _RESERVED
        return f"{index}{relation}{value}" if is_plain else f'{index}{relation}"{value}"'


def _indexes(scopes: Sequence[Scope]) -> Iterator[str]:
    left = set(scopes)
    for index, joined in _JOINT_INDEXES.items():
        if joined <= left:
            left -= joined
            yield index
    yield from (_INDEXES[scope] for scope in scopes if scope in left)


def _spellings(words: Phrase) -> list[str]:
    """OPS holds no diacritics: Müller is there as Mueller or as Muller."""
    text = " ".join(words)
    return list(dict.fromkeys(without_accents(each) for each in (with_digraphs(text), text.replace("ß", "ss"))))


def _number_forms(scope: Scope, text: str) -> list[str]:
    if re.fullmatch(r"[A-Z]{2}\*", text):
        return [text[:2]]
    if scope in (Scope.APPLICATION_NUMBER, Scope.PRIORITY_NUMBER):
        text = international_number(text) or text
        return [next((found.expand(form) for each, form in _EPODOC_FILINGS if (found := each.fullmatch(text))), text)]
    if (number := PublicationNumber.try_parse(text)) and str(number) == text:
        text = f"{number.country}{number.docdb_serial}{number.kind}"
    return [text, *(found.expand(form) for each, form in _SHORTER if (found := each.fullmatch(text)))]


def _period(first: date, last: date) -> tuple[str, str]:
    """The value and its relation."""
    if last == date.max:
        return compact(first), ">="
    if first == date.min:
        return compact(last), "<="
    whole = print_period(first, last)
    return (f"{compact(first)} {compact(last)}", " within ") if "-" in whole else (whole, "=")
