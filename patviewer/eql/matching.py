"""Where a query's words stand in a text, for highlighting."""

import functools
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from patviewer.eql.shapes import name_orders
from patviewer.eql.spelling import fold_foreign, pattern_of, tokens
from patviewer.eql.tree import NAME_SCOPES, And, Near, Node, Not, Or, Phrase, Query, Scope, Words, inner_parts
from patviewer.model.errors import InputError
from patviewer.model.language import tr

_CHUNK = re.compile(r"[^\s\x00-/:-@\[-`{-\x7f]+")
_CLUSTER = re.compile("[0-9]?[⁰¹²³⁴-⁹]+|.[\u0300-\u036f\u3099\u309a\uff9e\uff9f]*")
_ALTERNATIVES = re.compile(r"[,;|]|\s+or\s+", re.IGNORECASE)


@dataclass(frozen=True)
class Concept:
    """One thing that is searched for, in all its wordings."""

    label: str
    phrases: tuple[Phrase, ...]  # folded
    is_name: bool = False


class Match(NamedTuple):
    start: int
    end: int
    concept_index: int


_Wording = tuple[Scope, Phrase]
_Word = tuple[str, int, int]


def concepts(query: Query) -> tuple[Concept, ...]:
    """The text that is wanted, in the query's order. Alternatives, and so synonyms, are one concept."""
    found: dict[frozenset[Phrase], Concept] = {}
    for group in _groups(query.root, wanted=True):
        concept = _concept([words for _, words in group], all(scope in NAME_SCOPES for scope, _ in group))
        found.setdefault(frozenset(concept.phrases), concept)
    return tuple(concept for concept in found.values() if concept.phrases)


def concept_of(text: str) -> Concept:
    """A user's own word or phrase, with wildcards. Commas or `or` part its alternatives."""
    concept = _concept([tuple(part.replace('"', " ").split()) for part in _ALTERNATIVES.split(text)], is_name=False)
    if not concept.phrases:
        raise InputError(tr("Expected a word with a letter or a digit."))
    return concept


def find(concepts: Sequence[Concept], text: str) -> list[Match]:
    """In order and without overlap. Of those that start at one word the longest wins, then the first concept."""
    if not concepts:
        return []
    finder = _finder(tuple(concepts))
    words = list(_words(text))
    matches, free = [], 0
    for place, (word, start, _) in enumerate(words):
        if place < free:
            continue
        for index, rest in finder.starting_with(word):
            ahead = words[place + 1 : place + 1 + len(rest)]
            if len(ahead) == len(rest) and all(p.fullmatch(w[0]) for p, w in zip(rest, ahead, strict=True)):
                free = place + 1 + len(rest)
                matches.append(Match(start, words[free - 1][2], index))
                break
    return matches


def _groups(node: Node, wanted: bool) -> Iterator[list[_Wording]]:
    match node:
        case Not(part):
            yield from _groups(part, not wanted)
        case Or(parts) if wanted:
            near = [part for part in parts if isinstance(part, Near)]
            yield [(part.scope, part.words) for part in parts if isinstance(part, Words)]
            yield [(part.scope, part.left) for part in near]
            yield [(part.scope, part.right) for part in near]
            for part in parts:
                if not isinstance(part, Words | Near):
                    yield from _groups(part, wanted)
        case And(parts) | Or(parts):
            for part in parts:
                yield from _groups(part, wanted)
        case Words() | Near() if wanted:
            yield from _groups(Or((node,)), wanted)
        case _:
            for part in inner_parts(node):
                yield from _groups(part, wanted)


def _concept(wordings: Iterable[Phrase], is_name: bool) -> Concept:
    labels: dict[Phrase, str] = {}
    for words in wordings:
        if phrase := tokens(words):
            labels.setdefault(phrase, " ".join(words))
    return Concept(", ".join(labels.values()), tuple(labels), is_name)


class _Finder:
    """Remembers which phrases can start with a word, since texts repeat their words."""

    def __init__(self, concepts: tuple[Concept, ...]) -> None:
        phrases = [
            (index, [pattern_of(token, concept.is_name) for token in phrase])
            for index, concept in enumerate(concepts)
            for typed in concept.phrases
            for phrase in (name_orders(typed) if concept.is_name else [typed])
        ]
        self._phrases = sorted(phrases, key=lambda each: -len(each[1]))
        self.starting_with = functools.lru_cache(maxsize=50_000)(self._starting_with)

    def _starting_with(self, word: str) -> tuple[tuple[int, list[re.Pattern[str]]], ...]:
        return tuple((index, patterns[1:]) for index, patterns in self._phrases if patterns[0].fullmatch(word))


_finder = functools.lru_cache(maxsize=4)(_Finder)


def _words(text: str) -> Iterator[_Word]:
    for chunk in _CHUNK.finditer(text):
        if chunk[0].isascii():
            yield chunk[0].lower(), chunk.start(), chunk.end()
        else:
            offset = chunk.start()
            yield from ((word, offset + start, offset + end) for word, start, end in _foreign_words(chunk[0]))


@functools.lru_cache(maxsize=20_000)
def _foreign_words(chunk: str) -> tuple[_Word, ...]:
    """Folding changes lengths, so each folded letter keeps the place of the character that it came from."""
    letters = [(letter, found) for found in _CLUSTER.finditer(chunk) for letter in fold_foreign(found[0]).lower()]
    return tuple(
        (word[0], letters[word.start()][1].start(), letters[word.end() - 1][1].end())
        for word in re.finditer(r"\S+", "".join(letter for letter, _ in letters))
    )
