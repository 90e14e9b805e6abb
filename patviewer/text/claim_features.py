"""Splits a claim into features at its own indents and joints, in English, German and French."""

import re
from collections.abc import Iterator
from itertools import pairwise

from patviewer.text.claim_tree import language_of

_AND = r"(?:and/or|und/oder|et/ou|and|und|sowie|et|or|oder|ou)"
_JOINT = (
    r"(?:wherein|whereby|whereas|characteri[sz]ed,?\s+(?:in\s+that|by)|the\s+improvement\s+(?:comprising|wherein)"
    r"|wobei|dadurch\s+gekennzeichnet(?:,?\s+da(?:ss|ß))?|gekennzeichnet\s+durch"
    r"|d a d u r c h\s+g e k e n n z e i c h n e t(?: ?,\s+da(?:ss|ß))?"
    r"|caract[ée]ris[ée]e?s?\s+(?:en\s+ce\s+qu(?:e|['’])|par))"
)
# These are also plain grammar, and so are joints only after a comma, a conjunction or a claim's number.
_WEAK_JOINT = (
    r"(?:in\s+which|in\s+that|further\s+(?:comprising|including)|da(?:ss|ß)|bei\s+(?:de[mr]|denen|welche[mr])|worin"
    r"|(?:ferner|weiterhin|weiter)\s+(?:umfassend|aufweisend|mit)"
    r"|dans\s+(?:lequel|laquelle|lesquel(?:le)?s)|en\s+ce\s+qu(?:e|['’])|comprenant\s+en\s+outre)"
)
_INTRODUCTION = (
    r"(?:comprising|comprises|including|consisting\s+of|having|umfassend|aufweisend|mit|comprenant|comportant)"
)
_BULLET = r"(?:[-–—•·▪*]\s|\(?(?:[a-z]|[ivx]{1,4})\)\s|[a-z]\.\s|\[\d\d?\]\s)"
_NEW_ITEM = {
    "en": r"an?|the|said|each|at\s+least\s+(?:one|two)|means",
    "de": r"(?:mit\s+)?(?:(?:mindestens|zumindest|wenigstens)\s+)?(?:ein(?:e[mnrs]?)?|zwei|mehreren?)",
    "fr": r"une?|des|ledit|ladite|lesdite?s|chaque|au\s+moins\s+(?:une?|deux)",
}
_FURTHER = r"(?:(?:further|ferner|weiter(?:hin)?)\s+(?=charac|dadurch|gekenn))"
_END = r"(?:(?<=['’])|\b)"
_JOINTS = re.compile(
    rf"(?<!\S)(?:{_AND},?\s+)?{_FURTHER}?{_JOINT}{_END}"
    rf"|(?:(?<=[,\d]\s)(?:{_AND}\s+)?|(?<!\S){_AND}\s+){_WEAK_JOINT}{_END}",
    re.IGNORECASE,
)
_CHARACTERISING = re.compile(r"gekennzeichnet|characteri[sz]ed|caract[ée]ris", re.IGNORECASE)
_CONSEQUENCE = re.compile(r"\b(?:so|derart|dergestalt|solche\w*|weise|ausge\w+t)\b[^,;]*,\s$", re.IGNORECASE)
# In "Si: 2% or less" the colon is within the feature.
_NO_SYMBOL = r"(?<!\b[A-Z])(?<!\b[A-Z][A-Za-z])(?<!\b[A-Z]{3})"
_PUNCTUATION = re.compile(rf"(?:;|{_NO_SYMBOL}(?:(?<!\d):|:(?!\s*\d)))\s+(?:{_AND},?[^\S\n]*\n\s*)?|[；：]\s*")
_ITEM = re.compile(rf"(?:,|\b{_AND}|\b{_INTRODUCTION}|\bsteps\s+of)\s+(?=\(?(?:[a-h]|[ivx]{{1,4}})\)\s\w|[-–•]\s\w)")
_CLOSES_LINE = re.compile(rf"(?:[,;:]|[,;]\s*{_AND}|\b{_JOINT})\s*$", re.IGNORECASE)
_ENUMERATIONS = {
    language: re.compile(rf",\s+(?=(?:{_AND}\s+)?(?:{item})\s)|\s(?=(?:und|sowie)\s+(?:mit|umfassend)\s(?:{item})\s)")
    for language, item in _NEW_ITEM.items()
}
# "to receive, from the bus, a signal" enumerates nothing.
_INSERTION = re.compile(r",\s(?:from|by|via|to|at|in|on|for|with|using|based\s+on)\s[^,]*,\s+$")
_OPENS_ITEM = re.compile(rf"(?:{_AND}|{'|'.join(_NEW_ITEM.values())}|\w+ing|(?-i:[A-Z]\w*))\b", re.IGNORECASE)
_ANNOUNCES_ITEM = re.compile(rf"\b(?:{_AND}|{_INTRODUCTION}|{_WEAK_JOINT})\s*$", re.IGNORECASE)
_LEAD = re.compile(rf"(?:[\s,;:]+|{_BULLET}|(?:{_FURTHER}?{_JOINT}|{_WEAK_JOINT}|{_AND}){_END})*", re.IGNORECASE)
_ONLY_INTRODUCES = re.compile(rf"{_INTRODUCTION}?", re.IGNORECASE)
_CONJUNCTIONS = frozenset(("and", "und", "sowie", "et"))
_TOKEN = re.compile(r"\d+(?:[.,]\d+)*|\w+|[^\w\s,;:.]")
_STARTS_WITH_BULLET = re.compile(_BULLET)
_EMPTY_WORDS = frozenset(
    """the and said each any one two all are has have having with without from for into onto that this these those
    which wherein whereby being been its their least more than such thereof not can between when about near
    further first second third other plurality comprising comprises comprise including includes include
    consisting characterised characterized according claim claims preceding configured adapted arranged
    provided means der die das den dem des ein eine einer einem einen eines und oder mit von vom zum zur für
    auf aus bei beim ist sind wird werden wobei dass daß dadurch gekennzeichnet durch nach anspruch ansprüche
    ansprüchen vorhergehenden vorstehenden mindestens zumindest wenigstens sich als sowie nicht welche welcher
    welchem umfassend umfasst aufweisend aufweist angeordnet ausgebildet vorgesehen erste ersten erster zweite
    zweiten zweiter jeweils zwischen über gemäß les une dans par pour sur avec qui que est sont aux ledit
    ladite lesdits lesdites dudit lequel laquelle lesquels selon revendication revendications quelconque
    précédentes caractérisé caractérisée comprenant comprend comportant moins chaque étant entre premier
    première deuxième
    """.split()  # noqa: SIM905
)
_LONG = 170  # letters; a feature beyond this is also split where it enumerates
_SHORTEST_PART = 30
_LONGEST_WRAPPED_LINE = 130


def split_features(claim: str) -> list[str]:
    """Each keeps the blanks that follow it, so that together they are the claim exactly."""
    bracketed = _bracketed(claim)
    starts = {start for start in _joints(claim) if not bracketed[start]} | set(_indents(claim))
    enumeration = _ENUMERATIONS.get(language_of(claim))
    for start, end in pairwise([0, *sorted(starts), len(claim)]):
        if enumeration and end - start > _LONG:
            last = start
            for match in enumeration.finditer(claim, start, end):
                is_within = bracketed[match.end()] or _INSERTION.search(
                    claim, max(start, match.start() - 60), match.end()
                )
                if not is_within and min(match.end() - last, end - match.end()) >= _SHORTEST_PART:
                    starts.add(last := match.end())
    features: list[str] = []
    waiting = ""
    for start, end in pairwise(sorted({0, *starts, len(claim)})):
        piece = waiting + claim[start:end]
        words, waiting = substance(piece), ""
        if not words and end < len(claim):
            waiting = piece
        elif features and _ONLY_INTRODUCES.fullmatch(words):
            features[-1] += piece
        else:
            features.append(piece)
    return features


def substance(feature: str) -> str:
    """What it says, without the joint before it, its punctuation, its case and its line ends."""
    lead = _LEAD.match(feature)
    tokens = _TOKEN.findall(feature[lead.end() if lead else 0 :].casefold())
    if tokens and tokens[-1] in _CONJUNCTIONS:
        tokens.pop()
    return " ".join(tokens)


def _joints(claim: str) -> Iterator[int]:
    characterising = _CHARACTERISING.search(claim)
    for match in _JOINTS.finditer(claim):
        start = match.start()
        if match[0].lower().endswith(("dass", "daß")) and "gekennzeichnet" not in match[0].lower():
            is_consequence = match[0][0] in "dD" and _CONSEQUENCE.search(claim, max(0, start - 160), start)
            if is_consequence or not characterising or characterising.start() > start:
                continue
        yield start
    yield from (match.end() for pattern in (_PUNCTUATION, _ITEM) for match in pattern.finditer(claim))


def _indents(claim: str) -> Iterator[int]:
    """Text that was pasted from a page has a line end wherever the page had one; those count only after a mark."""
    lines = claim.split("\n")
    closed = [bool(_CLOSES_LINE.search(line[-60:])) for line in lines]
    is_narrow = max(map(len, lines)) <= _LONGEST_WRAPPED_LINE
    is_wrapped = is_narrow and 2 * sum(closed) < len(lines) - 1
    position = 0
    for line, following, is_closed in zip(lines, lines[1:], closed, strict=False):
        position += len(line) + 1
        is_item = not is_narrow or _ANNOUNCES_ITEM.search(line) or _OPENS_ITEM.match(following.lstrip())
        if is_closed or (is_item and not is_wrapped) or _STARTS_WITH_BULLET.match(following.lstrip()):
            yield position + len(following) - len(following.lstrip())


def _bracketed(claim: str) -> list[bool]:
    """Whether each position is inside brackets. One that is never closed, or was misread, holds nothing."""
    inside = [False] * (len(claim) + 1)
    for match in re.finditer(r"\([^()]{0,120}\)|\[[^\[\]]{0,120}\]", claim):
        inside[match.start() + 1 : match.end()] = [True] * (len(match[0]) - 1)
    return inside


def key_words(feature: str) -> list[str]:
    """The words that are worth searching for: no grammar, no reference signs, none of the words of every claim."""
    words = re.findall(r"[^\W\d_]{3,}(?:-[^\W\d_]+)*", feature.lower())
    return list(dict.fromkeys(word for word in words if word not in _EMPTY_WORDS))
