"""Further terms for one word of a query: translations, synonyms, and the compounds that the library has."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

from patviewer.eql.printer import print_phrase
from patviewer.eql.spelling import tokens
from patviewer.eql.syntax import Syntax
from patviewer.eql.tree import PROSE_SCOPES, Near, NestedNear, Node, Or, Query, Scope, Span, Together, Words, terms
from patviewer.language.data import DataState, LanguageAids
from patviewer.language.dictionary import Dictionary
from patviewer.language.texts import TextReader
from patviewer.language.words import ENGLISH, GERMAN, all_words, folded, stem
from patviewer.library import search_vocabulary
from patviewer.library.search import search
from patviewer.model.errors import InputError
from patviewer.model.hits import SearchLimits
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.services.search.compiling import typed_query
from patviewer.services.stores import Stores

_WORD_OR_PHRASE = re.compile(r'["“„][^"“”„]*["“”]|(?:[^\W_]|[*?#$!])+(?:-[^\W_]+)*')
_MOST_EACH = 12
_MOST_COMPOUNDS = 30
_MOST_TRIED = 300
_LEAST_WEIGHT = 0.03
_RARE = 0.15  # beside its use in the other language: spring is also a German imperative
_COUNTING = SearchLimits(hits=1, seconds=2)


class OfferKind(StrEnum):
    TRANSLATION = "translation"
    SYNONYM = "synonym"
    COMPOUND = "compound"


@dataclass(frozen=True)
class TermOffer:
    text: str
    kind: OfferKind
    language: str
    count: int  # of the library's documents that have it, in the fields in which the word is searched


@dataclass(frozen=True)
class TermOffers:
    span: Span
    typed: str
    count: int
    offers: tuple[TermOffer, ...]
    notes: tuple[str, ...] = ()

    def with_chosen(self, chosen: Sequence[TermOffer]) -> str:
        """What takes the word's place in the query."""
        others = (print_phrase(tuple(re.findall(r"[^\W_]+", each.text))) for each in chosen)
        return f"({' or '.join([self.typed, *others])})" if chosen else self.typed


def offers_for(
    stores: Stores, text: str, position: int, syntax: Syntax | None, aids: LanguageAids, progress: Progress
) -> TermOffers:
    query = typed_query(stores, text, syntax)
    span, scopes = _word_at(query, text, position)
    typed = text[span.start : span.end]
    phrase, locales = " ".join(re.findall(r"[^\W_]+", typed)), {name: value[:2] for name, value in query.locales}
    wanted, dictionary = locales.get("dataSourceLocale"), aids.reader.dictionary
    languages = _languages_of(phrase, locales, dictionary)
    found = list(_from_dictionary(dictionary, phrase, languages, wanted)) if dictionary else []
    has_library = stores.library.database.path.exists()

    def count(words: Sequence[str]) -> int:
        root = Or(tuple(Words(scope, tuple(words)) for scope in scopes))
        return search(stores.library, Query(root), _COUNTING, progress).total if has_library else 0

    offers = [TermOffer(*each, count(re.findall(r"[^\W_]+", each[0]))) for each in found]
    offers.sort(key=lambda each: not each.count)
    if has_library and wanted in (None, GERMAN):
        heads = [phrase] if GERMAN in languages or not dictionary else []
        heads += [each.text for each in offers if (each.kind, each.language) == (OfferKind.TRANSLATION, GERMAN)][:3]
        words = _compounds(stores, heads, dictionary)
        compounds = (TermOffer(word, OfferKind.COMPOUND, GERMAN, count([word])) for word in words)
        offers += sorted((each for each in compounds if each.count), key=lambda each: -each.count)[:_MOST_COMPOUNDS]
    known = {tokens(term.words) for term in terms(query.root) if isinstance(term, Words)}
    unique: dict[tuple[str, ...], TermOffer] = {}
    for offer in offers:
        unique.setdefault(tokens([offer.text]), offer)
    new = tuple(offer for key, offer in unique.items() if key not in known)
    own = count(re.findall(r"(?:[^\W_]|[*?#])+", re.sub("[$!]", "*", typed)))
    return TermOffers(span, typed, own, new, tuple(_notes(aids, locales)))


def _word_at(query: Query, text: str, position: int) -> tuple[Span, list[Scope]]:
    """The one at the cursor, or else the last before it, with the fields in which it is searched."""
    searched = [each for each in _phrases(query.root) if each[0] in PROSE_SCOPES]
    found = None
    for match in _WORD_OR_PHRASE.finditer(text):
        words = all_words(match[0])
        scopes = [
            scope
            for scope, phrase, span in searched
            if words
            and all_words(" ".join(phrase)) == words
            and (not span.end or span.start < match.end() <= span.end + 1)
        ]
        if scopes and (found is None or match.start() <= position):
            found = Span(*match.span()), list(dict.fromkeys(scopes))
    if found is None:
        raise InputError(tr("Put the cursor on a word that is searched in the text."))
    return found


def _phrases(root: Node) -> Iterator[tuple[Scope, tuple[str, ...], Span]]:
    for term in terms(root):
        if isinstance(term, Words):
            yield term.scope, term.words, term.span
        elif isinstance(term, Near):
            yield from ((term.scope, side, Span()) for side in (term.left, term.right))
        elif isinstance(term, NestedNear | Together):
            for part in term.parts if isinstance(term, Together) else (term.left, term.right):
                yield from _phrases(part)


def _languages_of(phrase: str, locales: dict[str, str], dictionary: Dictionary | None) -> list[str]:
    """Of a word that both have, such as Gift, the locales tell the language, if they agree."""
    both = [ENGLISH, GERMAN]
    if dictionary is None:
        return both
    listed = [each for each in both if dictionary.lists(folded(phrase), each)]
    listed = listed or [each for each in both if dictionary.translations(phrase, each)] or [GERMAN]
    stated = {locales[name] for name in ("userLocale", "systemLocale") if name in locales}
    if len(stated) == 1 and stated <= set(listed):
        return list(stated)
    weights = {each: dictionary.commonness(folded(phrase), each) for each in listed}
    usual = [each for each in listed if each in stated or weights[each] >= _RARE * max(weights.values())]
    return sorted(usual, key=lambda each: (each != locales.get("userLocale"), -weights[each]))


def _from_dictionary(
    dictionary: Dictionary, phrase: str, languages: Sequence[str], wanted: str | None
) -> Iterator[tuple[str, OfferKind, str]]:
    """A source whose language is stated gets terms in that language only."""
    for language in languages:
        other = GERMAN if language == ENGLISH else ENGLISH
        translations = dictionary.translations(phrase, language)
        if not translations and language == GERMAN and (parts := dictionary.parts(folded(phrase))):
            translations = ((" ".join(map(TextReader(dictionary).gloss, parts)), 1.0),)
        for kind, its_language, weighted in (
            (OfferKind.TRANSLATION, other, translations),
            (OfferKind.SYNONYM, language, dictionary.synonyms(phrase, language)),
        ):
            if wanted in (None, its_language):
                yield from (
                    (each, kind, its_language) for each, weight in weighted[:_MOST_EACH] if weight >= _LEAST_WEIGHT
                )


def _compounds(stores: Stores, heads: Sequence[str], dictionary: Dictionary | None) -> list[str]:
    """The dictionary tells a part from letters that merely occur: Rad is in Zahnrad, and not in Gradient."""
    stores.library.update_index()
    found: list[str] = []
    with stores.library.database.reading() as db:
        for head in (folded(each) for each in heads if each.isalpha() and len(each) > 2):
            root = stem(head, GERMAN)
            words = search_vocabulary.containing(db, root if len(root) > 2 else head)
            longer = sorted((word for word in words if len(word) > len(head) + 2 and word.isalpha()), key=len)
            found += [word for word in longer[:_MOST_TRIED] if _has_part(folded(word), head, dictionary)]
    return list(dict.fromkeys(found))[:_MOST_TRIED]


def _has_part(word: str, head: str, dictionary: Dictionary | None) -> bool:
    root = stem(head, GERMAN)
    if dictionary is None:
        return stem(word, GERMAN) != root and (word.startswith(head) or stem(word, GERMAN).endswith(root))
    if dictionary.lists(word, ENGLISH):
        return False
    return any(
        stem(part, GERMAN) == root or _has_part(part, head, dictionary)
        for part in dictionary.parts(word)
        if len(part) < len(word)
    )


def _notes(aids: LanguageAids, locales: dict[str, str]) -> Iterator[str]:
    if aids.dictionary_state is not DataState.READY:
        yield from aids.notes(GERMAN, needs_model=False)
    for name, language in locales.items():
        if language not in (ENGLISH, GERMAN) and name != "systemLocale":
            yield tr("The dictionary has German and English, and not the language of {locale}.", locale=name)
