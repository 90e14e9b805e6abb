"""A query in any syntax to the one syntax tree."""

from collections.abc import Sequence
from dataclasses import replace

from patviewer.eql.dialects import depatis, espacenet, uspto
from patviewer.eql.dialects.detection import has_old_fields, marked_dialects, shares_fields
from patviewer.eql.dialects.dialect import QueryDialect
from patviewer.eql.dialects.meaning import read_dialect
from patviewer.eql.freeform import DEFAULT_TEXT_SCOPES
from patviewer.eql.lexer import Token, plain, scan
from patviewer.eql.number_checks import with_numbers_checked
from patviewer.eql.parser import check_length, parse
from patviewer.eql.preamble import take_preamble
from patviewer.eql.printer import print_node
from patviewer.eql.shapes import MAX_DEPTH
from patviewer.eql.syntax import Syntax
from patviewer.eql.tree import Query, QueryError, Scope, UnknownFieldError
from patviewer.model.language import tr

_DIALECTS = {dialect.syntax: dialect for dialect in (espacenet.ESPACENET, depatis.DEPATIS, uspto.PUBLIC_SEARCH)}
_LONGEST_QUOTED = 200


def read_query(text: str, syntax: Syntax | None = None, text_scopes: Sequence[Scope] = DEFAULT_TEXT_SCOPES) -> Query:
    """Without a `syntax` it is told from the text; where that leaves two meanings, a warning says which was taken."""
    check_length(text)
    tokens = list(scan(text))
    if syntax:
        is_old = (
            syntax is Syntax.USPTO and has_old_fields(tokens) and uspto.PUBLIC_SEARCH not in _marked(text, tokens)[:1]
        )
        return _read(text, tokens, uspto.OLD_FORM if is_old else _DIALECTS.get(syntax), text_scopes)
    marked = _marked(text, tokens)
    shared = [espacenet.ESPACENET, depatis.DEPATIS] if shares_fields(tokens) else []
    candidates: Sequence[QueryDialect | None] = marked or [None, *shared]
    readings, errors = [], []
    for dialect in candidates:
        try:
            readings.append(_read(text, tokens, dialect, text_scopes))
        except QueryError as error:
            errors.append(error)
    if not readings:
        raise errors[0] if marked else min(errors, key=lambda error: isinstance(error, UnknownFieldError))
    taken, *others = readings
    # DEPATISnet has no *, so a text with one was not written for it.
    others = [] if marked else [other for other in others if "*" not in text or other.syntax is not Syntax.IKOFAX]
    rivals = {other.root: other for other in reversed(others) if other.root != taken.root}
    return replace(taken, warnings=(*taken.warnings, *(_two_meanings(taken, rival) for rival in rivals.values())))


def is_foreign(text: str, syntax: Syntax | None = None) -> bool:
    """Whether the text would change its meaning if it were cut up as EQL."""
    if syntax:
        return syntax is not Syntax.EQL
    try:
        return read_query(text).syntax is not Syntax.EQL
    except QueryError:
        return bool(_marked(text, list(scan(text))))


def _marked(text: str, tokens: Sequence[Token]) -> list[QueryDialect]:
    return marked_dialects(plain(text), tokens)


def _read(text: str, tokens: Sequence[Token], dialect: QueryDialect | None, text_scopes: Sequence[Scope]) -> Query:
    if dialect is None:
        return parse(text, text_scopes)
    rest, source, locales = take_preamble(tokens)
    characters = list(plain(text))
    for token in set(tokens) - set(rest):
        characters[slice(*token.span)] = " " * len(token.text)
    query = read_dialect("".join(characters), dialect, text_scopes, MAX_DEPTH)
    return with_numbers_checked(replace(query, source=source, locales=locales))


def _two_meanings(taken: Query, rival: Query) -> str:
    other = print_node(rival.root)
    return tr(
        "This was read as {taken}. In {syntax} it means {query}; choose that syntax to search for it.",
        taken=taken.syntax.label,
        syntax=rival.syntax.label,
        query=other if len(other) <= _LONGEST_QUOTED else other[:_LONGEST_QUOTED] + "…",
    )
