"""EQL text to its syntax tree."""

import functools
from collections.abc import Iterator, Sequence
from typing import Any, cast

import lark

from patviewer.eql.foreign_syntax import foreign_habits
from patviewer.eql.freeform import DEFAULT_TEXT_SCOPES, guess_scopes, side_by_side
from patviewer.eql.keywords import SET, is_keyword, likely_keyword
from patviewer.eql.lexer import Sort, Token, scan
from patviewer.eql.number_checks import with_numbers_checked
from patviewer.eql.preamble import take_preamble
from patviewer.eql.proximity import near, read_distance, together
from patviewer.eql.shapes import MAX_DEPTH, check_depth, expected_term, too_deep
from patviewer.eql.spelling import WILDCARDS, is_letter
from patviewer.eql.terms import read_set, read_term
from patviewer.eql.tree import (
    Node,
    Query,
    QueryError,
    Scope,
    Span,
    TextUnit,
    UnknownFieldError,
    all_of,
    any_of,
    negation,
)
from patviewer.model.language import tr

MAX_LENGTH = 30_000

# The lexer has already told each term its scope, so a scope only has to stand in the right place.
_GRAMMAR = """
?start: disjunction
?disjunction: conjunction (_OR conjunction)*
?conjunction: sequence (_AND sequence)*
?sequence: signed+
?signed: _NOT signed -> negated
       | paragraph
?paragraph: sentence (_PARAGRAPH sentence)*
?sentence: proximity (_SENTENCE proximity)*
?proximity: operand (NEAR operand)*
?operand: TERM -> term
        | _OPEN disjunction _CLOSE
        | _SCOPE operand
        | _SCOPE _NOT operand -> negated

%declare _OR _AND _NOT NEAR _SENTENCE _PARAGRAPH TERM _OPEN _CLOSE _SCOPE
"""
_TERMS = (Sort.WORD, Sort.PHRASE)


def parse(text: str, text_scopes: Sequence[Scope] = DEFAULT_TEXT_SCOPES) -> Query:
    """`text_scopes` are where words without a scope are searched."""
    check_length(text)
    tokens, source, locales = take_preamble(list(_meaningful(text)))
    parser = _parser().parse_interactive("")
    depth = 0
    beside_near = {place + step for place, token in enumerate(tokens) if token.sort is Sort.NEAR for step in (-1, 1)}
    for place, token in enumerate(tokens):
        depth += (token.sort is Sort.OPEN) - (token.sort is Sort.CLOSE)
        _check(token, depth)
        try:
            parser.feed_token(_terminal(token, text_scopes, place in beside_near))
        except lark.UnexpectedToken as error:
            raise _misplaced(token, tokens[place - 1] if place else None) from error
    try:
        root = cast(Node, parser.feed_token(lark.Token("$END", "")))
    except lark.UnexpectedToken as error:
        raise _unfinished(tokens, depth, len(text)) from error
    check_depth(root, MAX_DEPTH)
    return with_numbers_checked(Query(root, source, locales, foreign_habits(tokens)))


def check_length(text: str) -> None:
    if len(text) > MAX_LENGTH:
        reason = tr("A query can have at most {count} characters.", count=MAX_LENGTH)
        raise QueryError(reason, Span(MAX_LENGTH, len(text)))


def _meaningful(text: str) -> Iterator[Token]:
    """Loose punctuation, as in Procter & Gamble, is not a term."""
    previous = None
    for token in scan(text):
        if token.text == "!" and token.sort is Sort.WORD:
            raise QueryError(tr("Write operators as words: and, or, not."), token.span, "not")
        if token.sort is not Sort.WORD or previous is Sort.SCOPE or any(map(_counts, token.text)):
            previous = token.sort
            yield token


def _counts(character: str) -> bool:
    return is_letter(character) or character in WILDCARDS + "<>=:"


def _check(token: Token, depth: int) -> None:
    match token.sort:
        case Sort.OPEN if depth > MAX_DEPTH:
            raise too_deep(token.span)
        case Sort.CLOSE if depth < 0:
            raise QueryError(tr("This bracket closes nothing."), token.span, "")
        case Sort.UNCLOSED:
            words = token.value.rstrip(") ")
            fix = f'"{words}"{token.value[len(words) :]}' if words else ""
            raise QueryError(tr("Expected a closing quotation mark."), token.span, fix)
        case Sort.SCOPE if not is_keyword(token.keyword):
            likely = likely_keyword(token.keyword)
            reason = tr("“{name}” is not a scope such as title, applicant or ipc.", name=token.text.rstrip(" :=<>"))
            raise UnknownFieldError(reason, token.span, likely and likely + token.sign, token.keyword)


def _terminal(token: Token, text_scopes: Sequence[Scope], is_text: bool) -> lark.Token:
    if token.sort in _TERMS:
        terminal = lark.Token("TERM", "")
        terminal.value = _term(token, text_scopes, is_text)
    elif token.sort is Sort.NEAR and (unit := token.text.partition("/")[2]).isalpha():
        terminal = lark.Token(f"_{unit.upper()}", "")
    else:
        terminal = lark.Token(token.sort if token.sort is Sort.NEAR else f"_{token.sort}", "")
        terminal.value = token
    return terminal


def _term(token: Token, text_scopes: Sequence[Scope], is_text: bool) -> Node:
    if token.keyword == SET:
        return read_set(token.value, token.span, token.sign)
    # Quotation marks keep "2007" a word, but are also what people put around a number with blanks.
    is_text = is_text or (token.sort is Sort.PHRASE and " " not in token.value)
    scopes = token.scopes or (text_scopes if is_text else guess_scopes(token.value, text_scopes))
    return any_of([read_term(scope, token.value, token.span, token.sign) for scope in scopes])


def _misplaced(token: Token, previous: Token | None) -> QueryError:
    if token.sort is Sort.CLOSE:
        if previous and previous.sort not in (Sort.OPEN, Sort.SCOPE):
            return QueryError(expected_term(), previous.span, "")
        return QueryError(expected_term(), token.span)
    meant_as_word = previous and previous.sort is Sort.SCOPE
    return QueryError(expected_term(), token.span, f'"{token.text}"' if meant_as_word else "")


def _unfinished(tokens: Sequence[Token], open_brackets: int, end: int) -> QueryError:
    if tokens and tokens[-1].sort in (*_TERMS, Sort.CLOSE):
        return QueryError(tr("Expected a closing bracket."), Span(end, end), ")" * open_brackets)
    return QueryError(expected_term(), Span(end, end))


class _Builder(lark.Transformer[lark.Token, Node]):
    """Called as each rule is reduced, so nesting costs no recursion."""

    def disjunction(self, parts: list[Node]) -> Node:
        return any_of(parts)

    def conjunction(self, parts: list[Node]) -> Node:
        return all_of(parts)

    def sequence(self, parts: list[Node]) -> Node:
        return side_by_side(parts)

    def paragraph(self, parts: list[Node]) -> Node:
        return together(parts, TextUnit.PARAGRAPH)

    def sentence(self, parts: list[Node]) -> Node:
        return together(parts, TextUnit.SENTENCE)

    def negated(self, parts: list[Node]) -> Node:
        return negation(parts[0])

    def proximity(self, parts: list[Any]) -> Node:
        left, operator, right, *more = parts
        if more:
            reason = tr("“near” joins two terms; for more, write (a near/3 b) and (b near/3 c).")
            raise QueryError(reason, more[0].value.span)
        name, _, digits = operator.value.text.lower().partition("/")
        return near(left, right, read_distance(digits, operator.value.span), ordered=name == "before")

    def term(self, parts: list[lark.Token]) -> Node:
        return cast(Node, parts[0].value)


@functools.cache
def _parser() -> lark.Lark:
    return lark.Lark(_GRAMMAR, parser="lalr", lexer="basic", transformer=_Builder())
