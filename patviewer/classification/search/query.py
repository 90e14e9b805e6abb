"""The small language of the class search: words, "phrases", prefix*, and, or, not, and brackets."""

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass

from patviewer.classification.lexicon import words_of
from patviewer.model.errors import InputError
from patviewer.model.language import tr

_TOKEN = re.compile(r'"[^"]*"?\*?|[()]|[^\s()"]+')
_QUOTES = str.maketrans(dict.fromkeys("“”„«»", '"'))
_OPERATORS = ("and", "or", "not")
_MOST_TOKENS = 120
_PARAGRAPH_WORDS = 12
_STOP_WORDS = {
    "en": "a an the of for with to in on by at as from into is are be being that which its it their this these",
    "de": "der die das den dem des ein eine einer einem eines für mit von zum zur zu aus und oder in im an auf ist",
    "fr": "le la les l un une de d du des pour avec par et ou à en au aux dans sur est",
}


@dataclass(frozen=True)
class ClassTerm:
    words: tuple[str, ...]  # several make a phrase
    is_prefix: bool = False  # of its last word


@dataclass(frozen=True)
class ClassNot:
    operand: "Query"


@dataclass(frozen=True)
class ClassGroup:
    operands: tuple["Query", ...]
    any_of: bool


Query = ClassTerm | ClassNot | ClassGroup


def stop_words(language: str) -> list[str]:
    """Those that carry no subject."""
    return words_of(_STOP_WORDS.get(language, ""))


def is_paragraph(text: str) -> bool:
    """Running text, such as an abstract or a claim, and not a query."""
    words = words_of(text)
    syntax = sum(word in _OPERATORS for word in words) + text.count("*") + text.translate(_QUOTES).count('"')
    return len(words) >= _PARAGRAPH_WORDS and syntax * 4 < len(words)


def wanted_terms(query: Query, negated: bool = False) -> Iterator[ClassTerm]:
    if isinstance(query, ClassTerm):
        yield from () if negated else (query,)
    elif isinstance(query, ClassNot):
        yield from wanted_terms(query.operand, not negated)
    else:
        for operand in query.operands:
            yield from wanted_terms(operand, negated)


def neighbours(query: Query) -> Iterator[ClassTerm]:
    """As phrases, the pairs of words that were typed side by side."""
    if isinstance(query, ClassGroup):
        for operand in query.operands:
            yield from neighbours(operand)
        for first, second in () if query.any_of else itertools.pairwise(query.operands):
            if isinstance(first, ClassTerm) and isinstance(second, ClassTerm) and not first.is_prefix:
                yield ClassTerm(first.words + second.words, second.is_prefix)


def parse(text: str, language: str) -> Query:
    tokens = [token for token in _TOKEN.findall(text.translate(_QUOTES)) if token in "()" or words_of(token)]
    if len(tokens) > _MOST_TOKENS:
        raise InputError(tr("The search is too long."))
    tokens.reverse()
    query = _without(stop_words(language), _alternatives(tokens))
    if tokens:
        raise InputError(tr("The brackets of the search do not match."))
    if not any(wanted_terms(query)):
        raise InputError(tr("Name at least one word that the class should have."))
    return query


def _take(tokens: list[str], expected: str) -> bool:
    found = bool(tokens) and tokens[-1].lower() == expected
    if found:
        tokens.pop()
    return found


def _alternatives(tokens: list[str]) -> Query:
    operands = [_conjunction(tokens)]
    while _take(tokens, "or"):
        operands.append(_conjunction(tokens))
    return ClassGroup(tuple(operands), any_of=True)


def _conjunction(tokens: list[str]) -> Query:
    operands = [_operand(tokens)]
    while tokens and tokens[-1].lower() not in ("or", ")"):
        _take(tokens, "and")
        operands.append(_operand(tokens))
    return ClassGroup(tuple(operands), any_of=False)


def _without(words: list[str], query: Query) -> Query:
    """Such a word stays where it stands alone, or in a phrase."""
    if isinstance(query, ClassTerm):
        return query
    if isinstance(query, ClassNot):
        return ClassNot(_without(words, query.operand))
    idle = [ClassTerm((word,)) for word in words]
    operands = [_without(words, operand) for operand in query.operands]
    return ClassGroup(tuple([each for each in operands if each not in idle] or operands), query.any_of)


def _operand(tokens: list[str]) -> Query:
    if _take(tokens, "not"):
        return ClassNot(_operand(tokens))
    if _take(tokens, "("):
        inside = _alternatives(tokens)
        if not _take(tokens, ")"):
            raise InputError(tr("The brackets of the search do not match."))
        return inside
    if not tokens or tokens[-1].lower() in (*_OPERATORS, ")"):
        raise InputError(tr("A word is missing in the search."))
    token = tokens.pop()
    bare = token.rstrip('"*')
    if "*" in bare:
        raise InputError(tr("A * can only stand at the end of a word."))
    return ClassTerm(tuple(words_of(token)), "*" in token)
