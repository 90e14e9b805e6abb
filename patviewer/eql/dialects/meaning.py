"""A dialect's clauses to the syntax tree."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, islice

from patviewer.eql.dialects.clauses import Clause, FieldMark, read_clauses
from patviewer.eql.dialects.dialect import Index, Join, Operator, QueryDialect
from patviewer.eql.dialects.values import read_value
from patviewer.eql.foreign_syntax import stray_signs
from patviewer.eql.freeform import guess_scopes, side_by_side
from patviewer.eql.keywords import SCOPES, SET, likely_keyword
from patviewer.eql.proximity import MAX_NESTING, near, together
from patviewer.eql.shapes import check_depth, span_of, too_deep
from patviewer.eql.terms import read_set
from patviewer.eql.tree import (
    FILING_SCOPES,
    NAME_SCOPES,
    Near,
    Node,
    Number,
    Query,
    QueryError,
    Scope,
    ScopeKind,
    Span,
    Term,
    TextUnit,
    Together,
    UnknownFieldError,
    Words,
    all_of,
    any_of,
    negation,
    rewrite,
    terms,
)
from patviewer.model.language import tr

_SET_NUMBER = re.compile(r"[LS]?([1-9][0-9]{0,2})", re.IGNORECASE)
_MOST_IN_XOR = 2000  # each `xor` doubles its terms
_LISTED = re.compile(r"[A-HY]\d\d[A-Z] \d{1,4}/[^\s,;]+|\S+")  # one of several in quotation marks
_LONGEST_QUOTED = 40


def read_dialect(text: str, dialect: QueryDialect, text_scopes: Sequence[Scope], max_depth: int) -> Query:
    """Without `text_scopes`, every term needs a field."""
    meaning = _Meaning(text, dialect, text_scopes)
    try:
        root = meaning.of(read_clauses(text, dialect, max_depth), None, False)
    except RecursionError as error:
        raise too_deep(Span()) from error
    check_depth(root, max_depth)
    return Query(root, warnings=tuple(meaning.warnings), syntax=dialect.syntax)


class _Meaning:
    def __init__(self, text: str, dialect: QueryDialect, text_scopes: Sequence[Scope]) -> None:
        self._text = text
        self._dialect = dialect
        self._text_scopes = text_scopes and (dialect.default_scopes or text_scopes)
        self.warnings: dict[str, None] = {}

    def of(self, clause: Clause, mark: FieldMark | None, is_text: bool) -> Node:
        """`mark` is the field in force. Beside a proximity operator, a term without one `is_text`."""
        if clause.mark:
            mark = clause.mark
            self._check(mark, clause)
        if not clause.parts:
            node = self._term(clause, mark, is_text)
            if not clause.is_quoted and isinstance(next(terms(node)), Words):
                spelled = self._dialect.respell("", clause.text, Scope.TITLE)
                self.warnings |= dict.fromkeys(stray_signs(spelled))
        else:
            if clause.operators and not clause.operators[0].join.is_boolean:
                is_text = True
                if not mark and (marked := next(_marked_beside_near(clause), None)) and (mark := marked.mark):
                    self._check(mark, marked)
            nodes = []
            for part in clause.parts:  # a comprehension would cost a frame for each level of brackets
                nodes.append(self.of(part, mark, is_text))
            node = self._joined(clause, nodes, mark)
        return negation(node) if clause.negated else node

    def _check(self, mark: FieldMark, clause: Clause) -> None:
        for name in mark.names:
            index = self._index(name, mark)
            if index is None and name.lower() != SET:
                likely = likely_keyword(name) if mark.is_eql else None
                reason = tr("There is no field {name}.", name=name[:_LONGEST_QUOTED])
                term = self._text[slice(*clause.span)]
                raise UnknownFieldError(reason, mark.span, likely and f"{likely}:", name, term)
            if index and index.is_wider:
                warning = tr(
                    "{name} is searched as {scopes}, which holds more.", name=name, scopes=", ".join(index.scopes)
                )
                self.warnings[warning] = None

    def _index(self, name: str, mark: FieldMark) -> Index | None:
        own, scopes = self._dialect.indexes.get(name.lower()), SCOPES.get(name.lower())
        return Index(scopes) if scopes and (mark.is_eql or not own) else own

    def _term(self, clause: Clause, mark: FieldMark | None, is_text: bool) -> Node:
        if mark is None:
            return self._free(clause, is_text)
        if mark.names[0].lower() == SET:
            return read_set(clause.text, clause.span, mark.sign)
        fields = [(name.lower(), index) for name in mark.names if (index := self._index(name, mark))]

        def read(text: str, sign: str) -> Node:
            spellings = (
                (scope, _with_dollars(text) if mark.is_eql else self._dialect.respell(name, text, scope))
                for name, index in fields
                for scope in index.scopes
            )
            return any_of([read_value(scope, spelled, clause.span, sign) for scope, spelled in spellings])

        match mark.sign:
            case "any" | "all":
                listed = [each for each in _LISTED.findall(clause.text) if re.search(r"\w", each)] or [clause.text]
                return (any_of if mark.sign == "any" else all_of)([read(each, ":") for each in listed])
            case "within":
                if any(scope.kind is not ScopeKind.DATE for _, index in fields for scope in index.scopes):
                    raise QueryError(tr("Only dates can be compared."), clause.span)
                return read(re.sub(r"(?<=\d)[\s,;]+(?=\d)", "..", clause.text), ":")
            case "<>":
                return negation(read(clause.text, ":"))
            case "=/low" | "= /low":
                return read(f"{clause.text}/low", ":")
            case sign:
                return read(clause.text, sign if sign[0] in "<>" else ":")

    def _free(self, clause: Clause, is_text: bool) -> Node:
        if not self._text_scopes:
            raise QueryError(tr("Expected Ikofax such as Bolzen/TI."), clause.span)
        is_text = is_text or (clause.is_quoted and " " not in clause.text)
        if self._dialect.names_sets and not is_text and (found := _SET_NUMBER.fullmatch(clause.text)):
            warning = tr(
                "{text} is taken for set {number} of this case; quote it to search for it.",
                text=found[0],
                number=found[1],
            )
            self.warnings[warning] = None
            return read_set(found[1], clause.span)
        scopes = self._text_scopes
        if not is_text:
            guessed = guess_scopes(self._dialect.respell("", clause.text, Scope.TITLE), scopes)
            scopes = scopes if self._dialect.default_scopes and guessed[0].kind is ScopeKind.DATE else guessed
        return any_of([read_value(each, self._dialect.respell("", clause.text, each), clause.span) for each in scopes])

    def _joined(self, clause: Clause, nodes: list[Node], mark: FieldMark | None) -> Node:
        self._warn_about(clause)
        whole, place, steps = nodes[0], 1, 0
        for operator, same in groupby(clause.operators):
            count = len(list(same))
            parts, place = [whole, *nodes[place : place + count]], place + count
            if operator.join.is_boolean:
                is_any = operator.is_implied and mark is not None and mark.sign == "any"
                whole = _boolean(Operator(Join.OR) if is_any else operator, parts)
                continue
            if operator.join in (Join.NEAR, Join.COMPOUND):
                parts = _with_phrases(clause, parts, operator) if steps == 0 else parts
                steps += len(parts) - 1
                if steps > MAX_NESTING:
                    raise too_deep(clause.span, MAX_NESTING)
            whole = self._proximity(operator, parts)
        return whole

    def _warn_about(self, clause: Clause) -> None:
        self.warnings |= dict.fromkeys(each.warning for each in clause.operators if each.warning)
        joins = {each.join for each in clause.operators}
        mixed = (part for part in clause.parts if part.operators and not part.is_bracketed)
        if self._dialect.left_to_right and {Join.AND, Join.OR} <= joins:
            self.warnings[tr("“and” and “or” were read from left to right, as that syntax does.")] = None
        elif (
            not self._dialect.states_precedence
            and Join.OR in joins
            and any(each.operators[0].join is Join.AND for each in mixed)
        ):
            self.warnings[tr("“and” was taken before “or”; brackets leave no doubt.")] = None

    def _proximity(self, operator: Operator, parts: list[Node]) -> Node:
        if operator.join is Join.SENTENCE:
            return together(parts, TextUnit.SENTENCE)
        if operator.join in (Join.PARAGRAPH, Join.ENTRY):
            node = together(parts, TextUnit.PARAGRAPH)
            return rewrite(node, _as_one_name) if operator.join is Join.ENTRY else node
        whole = parts[0]
        for part in parts[1:]:
            joined = near(whole, part, operator.distance, ordered=operator.ordered)
            whole = rewrite(joined, _also_as_one_word) if operator.join is Join.COMPOUND else joined
        return rewrite(whole, _as_one_name) if self._dialect.reorders_names else whole


def _marked_beside_near(clause: Clause) -> Iterator[Clause]:
    """In `a(W)b/TI` the field is the whole phrase's."""
    for part in clause.parts:
        if part.mark:
            yield part
        elif part.operators and not part.is_bracketed:
            yield from _marked_beside_near(part)


def _with_dollars(text: str) -> str:
    return re.sub(r"\$(\d?)", lambda found: "?" * int(found[1]) if found[1] else "*", text)


def _with_phrases(clause: Clause, parts: list[Node], operator: Operator) -> list[Node]:
    """A long row of adjacent words is one phrase, however many they are."""
    if operator != Operator(Join.NEAR, ordered=True) or len(parts) <= MAX_NESTING:
        return parts
    columns = [[term for term in terms(part) if isinstance(term, Words)] for part in parts[:-1]]
    scopes = [term.scope for term in columns[0]]
    is_plain = all(not part.parts and not part.negated for part in clause.parts[: len(columns)])
    if not is_plain or not scopes or any([term.scope for term in column] != scopes for column in columns):
        return parts
    rows = zip(*columns, strict=True)
    return [
        any_of(replace(row[0], words=tuple(word for term in row for word in term.words)) for row in rows),
        parts[-1],
    ]


def _boolean(operator: Operator, parts: list[Node]) -> Node:
    if operator.join is Join.OR:
        return any_of(parts)
    if operator.join is Join.AND:
        return side_by_side(parts) if operator.is_implied else _filing(parts) or all_of(parts)
    whole = parts[0]
    for part in parts[1:]:
        whole = any_of([all_of([whole, negation(part)]), all_of([part, negation(whole)])])
        if next(islice(terms(whole), _MOST_IN_XOR, None), None):
            raise QueryError(tr("“xor” joins too many terms here."), span_of(part))
    return whole


def _filing(parts: Sequence[Node]) -> Node | None:
    """A number and a country, which DEPATIS keeps in two fields, are of one filing."""
    match parts:
        case [Number(scope, serial) as number, Number(other, country)] if scope is other and scope in FILING_SCOPES:
            if serial[0].isdigit() and re.fullmatch(r"[A-Z]{2}\*", country):
                return replace(number, text=country[:2] + serial)
    return None


def _as_one_name(term: Term) -> Term:
    match term:
        case Near(scope, left, right, 0, True) if scope in NAME_SCOPES:
            return Words(scope, left + right, span=term.span)
        case Together(scope, _, parts) if scope in NAME_SCOPES and all(isinstance(part, Words) for part in parts):
            words = tuple(word for part in parts if isinstance(part, Words) for word in part.words)
            return Words(scope, words, span=term.span)
        case _:
            return term


def _also_as_one_word(term: Term) -> Node:
    if not isinstance(term, Words | Near):
        raise QueryError(tr("(D) joins two words."), term.span)
    words = term.words if isinstance(term, Words) else term.left + term.right
    glued = re.sub(r"[*?#]*\*[*?#]*", "*", "".join(words[-2:]))
    return any_of([term, read_value(term.scope, " ".join((*words[:-2], glued)), term.span)])
