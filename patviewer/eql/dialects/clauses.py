"""Cuts a dialect's text into terms, fields and operators, and groups them.

A field can stand after the bracket that it applies to, so nothing has a meaning until the whole text is read. EQL's
scopes and operators are understood in every dialect, since the window adds terms to what the user has typed.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from patviewer.eql.dialects.dialect import Join, Operator, QueryDialect
from patviewer.eql.keywords import SCOPES
from patviewer.eql.lexer import MINUS, PROXIMITY, read_sign, spaced_end
from patviewer.eql.proximity import read_distance
from patviewer.eql.shapes import expected_term, too_deep
from patviewer.eql.tree import QueryError, Scope, Span
from patviewer.model.language import tr

_NOT_BLANK = re.compile(r"\S")
_LOOSE = re.compile(r"[-&,;.+](?!\S)")  # punctuation that stands alone is no term
WORD_END = r"""(?![^\s()"'])"""
_COMMON = re.compile(
    rf"(?P<AND>(?:and|&&){WORD_END})|(?P<OR>or{WORD_END}|\|\|?)|(?P<NOT>andnot{WORD_END})|(?P<NEAR>{PROXIMITY})",
    re.IGNORECASE,
)
_EQL_SCOPE = re.compile(r"(?P<names>[A-Za-z]+)\s?(?P<sign>:(?:\s?[<>]=?)?)")
_QUOTED = re.compile(r""""(?P<double>[^"]*)"|'(?P<single>[^'"]*)'(?!\w)""")
_LETTERS = re.compile(r"[A-Za-z]{1,8}")
_LONGEST_SPACED = 80
_RANKS = {join: rank for rank, join in enumerate(Join)}


@dataclass(frozen=True)
class FieldMark:
    names: tuple[str, ...]  # as typed
    sign: str  # a colon, a comparison, or a relation such as `any`
    span: Span
    is_eql: bool = False  # written with a colon, so that its terms have EQL's wildcards


@dataclass(frozen=True)
class Clause:
    """A term, or parts with an operator between each two."""

    span: Span
    text: str = ""
    is_quoted: bool = False
    parts: tuple["Clause", ...] = ()
    operators: tuple[Operator, ...] = ()
    mark: FieldMark | None = None
    negated: bool = False
    is_bracketed: bool = False


@dataclass
class _Bracket:
    start: int
    parts: list[Clause] = field(default_factory=list)
    operators: list[Operator] = field(default_factory=list)
    mark: FieldMark | None = None  # these two wait for the next term
    negated: bool = False


def read_clauses(text: str, dialect: QueryDialect, max_depth: int) -> Clause:
    return _ClauseReader(dialect.prepare(text), dialect, max_depth).read()


class _ClauseReader:
    def __init__(self, text: str, dialect: QueryDialect, max_depth: int) -> None:
        self._text = text
        self._dialect = dialect
        self._max_depth = max_depth
        self._negation = re.compile(rf"(?:{dialect.negation}){WORD_END}|{MINUS}", re.IGNORECASE)
        self._position = 0
        self._open = [_Bracket(0)]

    def read(self) -> Clause:
        while start := _NOT_BLANK.search(self._text, self._position):
            self._position = start.start()
            bracket = self._open[-1]
            if len(bracket.parts) > len(bracket.operators):
                self._after_term(bracket)
            elif not self._take(_LOOSE):
                self._before_term(bracket)
        end, bracket = Span(len(self._text), len(self._text)), self._open[-1]
        if len(bracket.parts) == len(bracket.operators):
            raise QueryError(expected_term(), end)
        if missing := len(self._open) - 1:
            raise QueryError(tr("Expected a closing bracket."), end, ")" * missing)
        return self._grouped(bracket.parts, bracket.operators)

    def _take(self, pattern: re.Pattern[str] | None) -> re.Match[str] | None:
        if found := pattern and pattern.match(self._text, self._position):
            self._position = found.end()
        return found or None

    def _after_term(self, bracket: _Bracket) -> None:
        if found := self._take(self._dialect.suffix):
            last = bracket.parts[-1]
            bracket.parts[-1] = _marked(last, FieldMark(_names(found), ":", Span(*found.span())), False)
        elif self._text[self._position] == ")":
            self._close()
        elif not self._take(_LOOSE):
            operator = self._operator() or (self._dialect.implied and self._dialect.implied())
            if not operator:
                raise QueryError(tr("Expected an operator such as AND."), Span(self._position, self._position + 1))
            bracket.operators.append(replace(operator, negates=False))
            bracket.negated = operator.negates

    def _operator(self) -> Operator | None:
        if found := self._take(self._dialect.operator):
            return self._dialect.read_operator(found, Span(*found.span()))
        if self._take(self._negation):
            return Operator(Join.AND, negates=True)
        if not (found := self._take(_COMMON)):
            return None
        if not found["NEAR"]:
            return Operator(Join.OR if found["OR"] else Join.AND, negates=bool(found["NOT"]))
        name, _, reach = found[0].upper().partition("/")
        if reach.isalpha():
            return Operator(Join[reach])
        return Operator(Join.NEAR, read_distance(reach, Span(*found.span())), ordered=name == "BEFORE")

    def _close(self) -> None:
        span = Span(self._position, self._position + 1)
        if len(self._open) == 1:
            raise QueryError(tr("This bracket closes nothing."), span, "")
        self._position += 1
        closed = self._open.pop()
        whole = self._grouped(closed.parts, closed.operators)
        self._add(replace(whole, span=Span(closed.start, span.end), is_bracketed=True) if whole.parts else whole)

    def _before_term(self, bracket: _Bracket) -> None:
        start = self._position
        if self._text[start] == "(":
            if len(self._open) > self._max_depth:
                raise too_deep(Span(start, start + 1))
            self._open.append(_Bracket(start))
            self._position += 1
        elif self._stands_for_itself():
            self._add(self._term(bracket.mark))
        elif self._take(self._negation):
            bracket.negated = not bracket.negated
        elif not bracket.mark and (found := self._take(self._dialect.prefix) or self._take(_EQL_SCOPE)):
            bracket.mark = _prefix(found)
        elif found := _COMMON.match(self._text, start):
            raise QueryError(expected_term(), Span(*found.span()), f'"{found[0]}"' if bracket.mark else "")
        else:
            self._add(self._term(bracket.mark))

    def _stands_for_itself(self) -> bool:
        """As in IN/PC or TI/AB, where a word that has a field after it only looks like a field."""
        value, suffix = _LETTERS.match(self._text, self._position), self._dialect.suffix
        return bool(value and suffix and suffix.match(self._text, value.end()))

    def _term(self, mark: FieldMark | None) -> Clause:
        start = self._position
        if found := self._take(_QUOTED):
            return Clause(Span(*found.span()), found["double"] or found["single"] or "", is_quoted=True)
        if self._text[start] == '"':
            raise QueryError(tr("Expected a closing quotation mark."), Span(start, len(self._text)))
        plain = self._dialect.value.match(self._text, start)
        self._position = max(plain.end() if plain else start, self._spaced_end(mark))
        if self._position == start:
            raise QueryError(expected_term(), Span(start, start + 1))
        return Clause(Span(start, self._position), self._text[start : self._position])

    def _spaced_end(self, mark: FieldMark | None) -> int:
        """Of a number, a symbol or a range, with the blanks that it is printed with."""
        start, scope, suffix = self._position, None, self._dialect.suffix
        if mark:
            name = mark.names[0].lower()
            index = self._dialect.indexes.get(name)
            scope = (index.scopes if index else SCOPES.get(name, (Scope.TITLE,)))[0]
        following = suffix.search(self._text, start, start + _LONGEST_SPACED) if suffix else None
        return spaced_end(scope, self._text, start, following.start() if following else None)

    def _add(self, clause: Clause) -> None:
        bracket = self._open[-1]
        bracket.parts.append(_marked(clause, bracket.mark, bracket.negated))
        bracket.mark, bracket.negated = None, False

    def _grouped(self, parts: Sequence[Clause], operators: Sequence[Operator]) -> Clause:
        """Split at the loosest operators; each piece is grouped in turn."""
        if not operators:
            return parts[0]
        ranks = [0 if self._dialect.left_to_right and each.join.is_boolean else _RANKS[each.join] for each in operators]
        loosest = min(ranks)
        cuts = [place for place, rank in enumerate(ranks) if rank == loosest]
        pieces = []
        for before, last in pairwise([-1, *cuts, len(operators)]):
            first, *rest = parts[before + 1 : last + 1]
            # The `not` of `a not b adj c` takes away all of b adj c.
            moves = bool(rest) and first.negated and not operators[before + 1].join.is_boolean
            piece = self._grouped(
                [replace(first, negated=False) if moves else first, *rest], operators[before + 1 : last]
            )
            pieces.append(replace(piece, negated=True) if moves else piece)
        span = Span(parts[0].span.start, parts[-1].span.end)
        return Clause(span, parts=tuple(pieces), operators=tuple(operators[cut] for cut in cuts))


def _names(found: re.Match[str]) -> tuple[str, ...]:
    return tuple(re.findall(r"[A-Za-z]+", found["names"]))


def _prefix(found: re.Match[str]) -> FieldMark:
    written = " ".join(found["sign"].lower().split())
    sign = written if written == "<>" or re.search("[a-z]", written) else read_sign(written)
    return FieldMark(_names(found), sign, Span(*found.span()), is_eql=written.startswith(":"))


def _marked(clause: Clause, mark: FieldMark | None, negated: bool) -> Clause:
    if mark and clause.mark:
        clause = Clause(clause.span, parts=(clause,))
    return replace(clause, mark=mark or clause.mark, negated=clause.negated != negated)
