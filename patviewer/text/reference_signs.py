"""Reference signs in running text, and the names that go with them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from string import ascii_lowercase

from patviewer.model.recognition import Language
from patviewer.text.reference_sign_words import ARTICLES, FRENCH_JOINS, FUNCTION_WORDS, NOT_PARTS, UNITS
from patviewer.text.sign_lists import list_entries, list_start

_PRIMES = str.maketrans({"′": "'", "’": "'", "‘": "'", "´": "'", "`": "'", "″": "''", "”": "''", '"': "''", "‴": "'''"})
_SIGN = r"(?:[A-Z]{1,2})?[1-9]\d{0,3}(?:\.\d{1,2}|-\d(?!\d))?[a-zA-Z]?(?:['′’″‴]{1,3}(?!s\b))?(?![\w]|[.,]\d{3}|\.\d)"
_RANGE = r"\s?(?:[-–—~]|to|through|bis|à)\s?"
_JOIN = r"\s?(?:[,;]\s?(?:and|or)?|and/or|and|or|und|oder|bzw\.|sowie|et|ou)\s?"
# Possessive, or a long row of numbers would be tried in every way that its blanks can be shared out.
_SIGNS = rf"{_SIGN}(?>(?:{_RANGE}|{_JOIN}){_SIGN})*+"
_MENTION = re.compile(rf"(?<=[^\W\d_])(?:\s?(?P<bracket>\()\s?|\s)(?P<signs>{_SIGNS})")
_ONE_SIGN = re.compile(_SIGN)
_ONE_RANGE = re.compile(_RANGE)
_PLAIN = re.compile(r"(\d+)([a-zA-Z]?)'*")
_QUANTITY = re.compile(rf"\s?(?:{UNITS})|[,:]\d|-[A-Z]?[a-z(]|\s?(?:[-–]|to|bis)\s?[\d.]|\s\d{{3}}\b|,? lines? \d")
_WORD_BEFORE = re.compile(r"(?:^|(?<=[\W_]))([^\W\d_]+(?:-[^\W\d_]+)*(?:['’]s)?)['’]?\s?$")
_DENOTED = re.compile(
    rf"(?:(?i:numerals?|reference (?:sign|number|character)|bezugszeichen|bezugsziffer|référence)\s"
    r"|^|(?<=[a-z]{4}[.;] ))"
    rf"({_SIGN})\s(?:in (?i:fig(?:ure|\.)?) ?\d+[a-zA-Z]?\s)?"
    r"(?:denotes|designates|indicates|represents|refers to|is|bezeichnet|désigne)\s"
    r"(?:an?|the|eine?n?|d(?:ie|en|as)|une?|l[ea])\s((?:[^\W\d_][\w-]*\s?){1,4})"
)
_FIGURE = r"\d{1,3}(?:[a-zA-Z](?![a-z]))?"
_FIGURES = re.compile(
    rf"\b(?:fig(?:ure?[sn]?|s)?|abb(?:ildung(?:en)?)?)\s?\.?\s?{_FIGURE}(?>(?:{_RANGE}|{_JOIN}){_FIGURE}\b)*+",
    re.IGNORECASE,
)
_LONGEST_NAME = 4  # words
_LONGEST_RANGE = 30


class SignEvidence(IntEnum):
    TENTATIVE = 0  # a sign only if a drawing shows it: "L1", "12.1", a year, the inside of a range
    WEAK = 1  # "housing 12", which may also be "yields 12"
    STRONG = 2  # "the housing 12", "housing (12)"


@dataclass(frozen=True)
class NamedSign:
    sign: str
    name: str
    start: int
    end: int
    evidence: SignEvidence
    alone: bool  # not one of several behind a plural


def normal_sign(text: str) -> str:
    return text.translate(_PRIMES)


def signs_in(text: str, language: Language | None) -> Iterator[NamedSign]:
    for match in _MENTION.finditer(text):
        if _QUANTITY.match(text, match.end()):
            continue
        name, introduced = _name(text[max(0, match.start() - 90) : match.start()], language)
        bracketed = bool(match["bracket"]) and text[match.end() :].lstrip()[:1] in (")", ",", ";")
        if name and (bracketed or not match["bracket"]):
            evidence = SignEvidence.STRONG if introduced or bracketed else SignEvidence.WEAK
            yield from _each(match["signs"], match.start("signs"), name, evidence)
    for match in _DENOTED.finditer(text):
        words = []
        for word in match[2].split():
            if word.lower() in FUNCTION_WORDS or word.lower() in ARTICLES:
                break
            words.append(word)
        if words:
            yield from _each(match[1], match.start(1), " ".join(words), SignEvidence.STRONG)


def sign_spans(text: str) -> Iterator[tuple[str, int, int]]:
    """Each sign as it is written in a paragraph, and where."""
    start = list_start(text)
    listed = listed_signs(text, start or 0) if start is not None or text[:1].isdigit() else []
    for named in listed or signs_in(text, None):
        if normal_sign(text[named.start : named.end]) == named.sign:
            yield named.sign, named.start, named.end


def listed_signs(text: str, start: int) -> list[NamedSign]:
    """Those of a printed list. Each is beyond doubt, however it is written."""
    found = []
    for entry in list_entries(text, start):
        signs = re.sub(r"(\d) ([a-h])\b", r"\1\2 ", entry.signs)  # "1 a", in as many characters
        for named in _each(signs, entry.start, entry.name, SignEvidence.STRONG):
            is_printed = signs[named.start - entry.start :].startswith(named.sign.rstrip("'"))
            found.append(replace(named, evidence=SignEvidence.STRONG) if is_printed else named)
    return found


def figures_in(text: str) -> Iterator[tuple[str, int, int]]:
    """Each figure that the text names, and where."""
    for match in _FIGURES.finditer(text):
        for index, figure in enumerate(re.finditer(_FIGURE, match[0])):
            yield figure[0].lower(), match.start() + (figure.start() if index else 0), match.start() + figure.end()


def _each(signs: str, offset: int, name: str, evidence: SignEvidence) -> Iterator[NamedSign]:
    found = list(_ONE_SIGN.finditer(signs))
    for before, match in zip([None, *found], found, strict=False):
        sign, start, end = normal_sign(match[0]), offset + match.start(), offset + match.end()
        if before and _ONE_RANGE.fullmatch(signs, before.end(), match.start()):
            for inner, certain in _between(normal_sign(before[0]), sign):
                yield NamedSign(
                    inner, name, offset + before.end(), start, evidence if certain else SignEvidence.TENTATIVE, False
                )
        plain = _PLAIN.fullmatch(sign)
        doubtful = not plain or sign in ("2D", "3D") or 1800 <= int(plain[1]) < 2100
        yield NamedSign(sign, name, start, end, SignEvidence.TENTATIVE if doubtful else evidence, len(found) == 1)
        if doubtful and (short := re.fullmatch(r"(\d)-(\d)", sign)):  # "3-5" is a range more often than a sign
            yield from (
                NamedSign(str(n), name, start, end, SignEvidence.TENTATIVE, False)
                for n in range(int(short[1]), int(short[2]) + 1)
            )


def _between(first: str, last: str) -> list[tuple[str, bool]]:
    """The inside of a range. "12a to 12d" has all its letters, but "10 to 16" may mean the even numbers only."""
    low, high = _PLAIN.fullmatch(first), _PLAIN.fullmatch(last)
    if not (low and high):
        return []
    if low[1] == high[1] and low[2] and high[2]:
        letters = ascii_lowercase[ascii_lowercase.index(low[2].lower()) + 1 : ascii_lowercase.index(high[2].lower())]
        certain = high[2].lower() < "k"  # "12a to 12n" stands for any number of them
        return [(low[1] + (letter if low[2].islower() else letter.upper()), certain) for letter in letters]
    inside = range(int(low[1]) + 1, int(high[1]))
    return [(str(number), False) for number in inside] if len(inside) <= _LONGEST_RANGE else []


def _name(before: str, language: Language | None) -> tuple[str, bool]:
    """The name that ends the text, and whether an article introduces it."""
    words: list[str] = []
    introduced = False
    while len(words) <= _LONGEST_NAME + (language is Language.FRENCH) and (match := _WORD_BEFORE.search(before)):
        word, before = match[1], before[: match.start()]
        lower = word.lower()
        if language is Language.FRENCH and lower in FRENCH_JOINS and words:
            words.insert(0, match[0].strip())
        elif lower in ARTICLES or (language is Language.FRENCH and lower == "l"):
            introduced = True
            break
        elif lower in FUNCTION_WORDS or (
            language is Language.GERMAN and words and word[0].isupper() and before.strip()
        ):
            break
        else:
            words.insert(0, word)
    if not words or words[-1].lower() in NOT_PARTS or len(words[-1]) < 3 - words[-1].isupper():
        return "", False
    if language is Language.GERMAN and not words[-1][0].isupper():
        return "", False
    return _worded(words, language, introduced), introduced


def _worded(words: list[str], language: Language | None, introduced: bool) -> str:
    if language is Language.GERMAN:
        # Of the words before the noun, one inflected adjective at most.
        adjective = re.fullmatch(r"[a-zäöü]\w+e[mnrs]?", words[-2]) if len(words) > 1 and introduced else None
        return f"{adjective[0]} {words[-1]}" if adjective else words[-1]
    if language is Language.FRENCH:
        while words[0].rstrip("'’").lower() in FRENCH_JOINS:
            words = words[1:]
        return re.sub(r"(?<=['’]) ", "", " ".join(words))
    words = words[-_LONGEST_NAME:] if introduced else words[-3:]
    return " ".join(word.lower() if word.istitle() else word for word in words)
