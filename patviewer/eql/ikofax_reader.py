"""Ikofax to the syntax tree, for the server. It takes what the compiler emits, and what people commonly write."""

import functools
import itertools
import re
from dataclasses import dataclass, replace
from typing import Any, cast

import lark

from patviewer.eql.ikofax import COUNTRY_FIELDS, FIELDS
from patviewer.eql.shapes import MAX_DEPTH, check_depth, proximity, too_deep
from patviewer.eql.targets import RULES, Target
from patviewer.eql.terms import read_term
from patviewer.eql.tree import PROSE_SCOPES, Node, Query, QueryError, Scope, Span, all_of, any_of, negation
from patviewer.model.language import tr

_GRAMMAR = r"""
?start: _SEARCH? disjunction
?disjunction: conjunction (_OR conjunction)*
?conjunction: difference (_AND difference)*
?difference: proximity (_NOT proximity)*
?proximity: phrase (NEAR phrase)?
?phrase: operand (_NEXT operand)*
?operand: value
        | value FIELDS -> fielded
        | VALUE SIGN value -> compared
?value: VALUE -> word
      | "(" disjunction ")"

_SEARCH.2: /search(?=[\s(])/i
_OR.2: /(or|oder)(?=[\s(])/i
_AND.2: /(and|und)(?=[\s(])/i
_NOT.3: /((and|und)\s+)?(not|nicht)(?=[\s(])/i
_NEXT.3: /\(0?W\)(?![\s]*\/)/i
NEAR.3: /\(\d*A\)(?![\s]*\/)/i
FIELDS: /\/\s*[a-z]+(\s*,\s*[a-z]+)*|\/\s*\([a-z]+(\s*,\s*[a-z]+)*\)/i
SIGN: /[<>]=?|=/
VALUE: /'[^']*'|[^\s()\/'<>=]+(\/[\d?]+)?/
%ignore /\s+/
"""
_SCOPES: dict[str, tuple[Scope, ...]] = {
    **{field: (scope,) for scope, field in (*FIELDS.items(), *COUNTRY_FIELDS.items())},
    **dict.fromkeys(("ICB", "ICM", "ICS", "ICA", "ICI", "ICP", "MCD"), (Scope.IPC,)),
    "BI": PROSE_SCOPES,
    "PY": (Scope.PUBLICATION_DATE,),
}
_FILING_FIELDS = {(FIELDS[scope], field) for scope, field in COUNTRY_FIELDS.items()}
_WILDCARDS = str.maketrans("?#!", "*?#")
# The compiler brackets what is taken away, and each term's spellings, so it nests deeper than its query did.
_MAX_DEPTH = 2 * MAX_DEPTH + 10


@dataclass(frozen=True)
class _Value:
    """The field stands after the brackets that it applies to, so values wait for it."""

    text: str
    span: Span


@dataclass(frozen=True)
class _Group:
    operator: str
    parts: tuple["_Part", ...]
    span: Span
    fields: tuple[str, ...] = ()
    sign: str = ":"


_Part = _Value | _Group


def read_ikofax(text: str) -> Query:
    if len(text) > RULES[Target.IKOFAX].characters:
        raise QueryError(tr("The query is too long for {target}.", target="DEPATIS"), Span())
    for depth in itertools.accumulate(1 if bracket == "(" else -1 for bracket in re.findall("[()]", text)):
        if depth > _MAX_DEPTH:
            raise too_deep(Span())
    try:
        root = _node(cast(_Part, _parser().parse(text)), ())
    except lark.UnexpectedInput as error:
        position = max(error.pos_in_stream or 0, 0)
        raise QueryError(tr("Expected Ikofax such as Bolzen/TI."), Span(position, position)) from error
    except RecursionError as error:
        raise too_deep(Span()) from error
    check_depth(root, _MAX_DEPTH)
    return Query(root)


def _span(token: lark.Token) -> Span:
    return Span(token.start_pos or 0, token.end_pos or 0)


class _IkofaxBuilder(lark.Transformer[lark.Token, _Part]):
    def word(self, parts: list[lark.Token]) -> _Part:
        return _Value(parts[0].strip("'").translate(_WILDCARDS), _span(parts[0]))

    def fielded(self, parts: list[Any]) -> _Part:
        return _Group("field", (parts[0],), _span(parts[1]), tuple(re.findall("[A-Z]+", parts[1].upper())))

    def compared(self, parts: list[Any]) -> _Part:
        field, sign, value = parts
        return _Group("field", (value,), _span(field), (field.upper(),), ":" if sign == "=" else str(sign))

    def phrase(self, parts: list[_Part]) -> _Part:
        """In `a(W)b/TI` the field is the whole phrase's."""
        *words, last = parts
        if isinstance(last, _Group) and last.fields:
            return replace(last, parts=(self.phrase([*words, *last.parts]),))
        if not all(isinstance(part, _Value) for part in parts):
            raise QueryError(tr("Expected Ikofax such as Bolzen/TI."), parts[0].span)
        return _Value(" ".join(cast(_Value, part).text for part in parts), parts[0].span)

    def proximity(self, parts: list[Any]) -> _Part:
        left, operator, right = parts
        if isinstance(right, _Group) and right.fields:
            return replace(right, parts=(self.proximity([left, operator, *right.parts]),))
        return _Group(operator[1:-2] or "0", (left, right), _span(operator))

    def difference(self, parts: list[_Part]) -> _Part:
        return _Group("not", tuple(parts), parts[0].span)

    def conjunction(self, parts: list[_Part]) -> _Part:
        match parts:
            case [_Group(_, (_Value() as number,), _, (one,)) as filing, _Group(_, (_Value(country, _),), _, (other,))]:
                if (one, other) in _FILING_FIELDS:
                    return replace(filing, parts=(replace(number, text=country + number.text),))
        return _Group("and", tuple(parts), parts[0].span)

    def disjunction(self, parts: list[_Part]) -> _Part:
        return _Group("or", tuple(parts), parts[0].span)


@functools.cache
def _parser() -> lark.Lark:
    return lark.Lark(_GRAMMAR, parser="lalr", lexer="basic", transformer=_IkofaxBuilder())


def _node(part: _Part, scopes: tuple[Scope, ...], sign: str = ":") -> Node:
    if isinstance(part, _Value):
        if not scopes:
            raise QueryError(tr("Expected Ikofax such as Bolzen/TI."), part.span)
        return any_of([read_term(scope, part.text, part.span, sign) for scope in scopes])
    if part.fields:
        if unknown := [field for field in part.fields if field not in _SCOPES]:
            raise QueryError(tr("There is no field {name}.", name=unknown[0]), part.span)
        return _node(part.parts[0], tuple(scope for field in part.fields for scope in _SCOPES[field]), part.sign)
    nodes = list(map(functools.partial(_node, scopes=scopes, sign=sign), part.parts))
    match part.operator:
        case "or":
            return any_of(nodes)
        case "and":
            return all_of(nodes)
        case "not":
            return all_of([nodes[0], *map(negation, nodes[1:])])
        case distance:
            return proximity(nodes[0], nodes[1], distance, part.span)
