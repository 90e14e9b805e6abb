"""Which claims refer to which, in English, German and French, and by number in Chinese, Japanese and Korean."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto

_CLAIM = (
    r"(?:(?<!dis)(?<!re)c[l1I]a[il]ms?|anspr(?:u|ü|ue)ch\w*|\brevendications?"
    r"|权利要求|權利要求|請求項|청구항|申請專利範圍第|제(?= ?\d+ ?항)|\bпо пп?\.|\bпункт\w*)"
)
_RANGE = r"(?:[-‐‑–—~～〜]|to|through|thru|bis|à\b|a\b|至|到|から|乃至|내지)"
_LIST = r"(?:[,、，/]|or|and|oder|und|bzw\.|ou|et|或者?|和|又は|または|또는)"
_DIGITS = r"\d{1,3}(?!\d|\.\d|(?-i:[SOlIB]\b)|-(?!to)[a-z]{2}|\s?%)"
_FILLER = r"(?:(?:according\s+to|of|in|nach|dem|selon|la|les)\s+)*"
_NUMBERED = re.compile(
    rf"{_CLAIM}\s*(?:n[or°]s?\.?\s*)?\(?(?P<numbers>(?:{_DIGITS}|(?-i:[lI])\b)"
    rf"(?:\s*(?:{_RANGE}|(?:{_LIST}\s*)+)\s*(?:{_FILLER}{_CLAIM}\s*)?{_DIGITS})*)",
    re.IGNORECASE,
)
_ITEM = re.compile(rf"(\d+|^[lI])(?:\s*{_RANGE}\D*(\d+))?", re.IGNORECASE)
_PRECEDING = re.compile(
    r"(?:\b(?:pre?o?c+e+ding|previous|foregoing|above|prior|earlier|afore\w+)(?:[\s-]+\w+)?\s+claims?\b"
    r"|\bclaims?\s+(?:above|herein\w*)\b"
    r"|\b(?:vor(?:her|an|aus|ig|st|ge|be)|obig|bisherig)\w*\s+(?:\w+\s+)?\w*anspr(?:u|ü|ue)ch\w*"
    r"|\brevendications?\s+(?:pr[ée]c[ée]dentes?|qui\s+pr[ée]c[èe]de\w*|ci-dessus|ant[ée]rieures?)"
    r"|\bpr[ée]c[ée]dentes?\s+revendications?|前述权利要求)(?!\s*\d)",
    re.IGNORECASE,
)
_ILLEGIBLE = re.compile(rf"(?:of|to|in|with|nach|gemäß|selon\s+la)\s*{_CLAIM}\s", re.IGNORECASE)
_NEXT_SENTENCE = re.compile(r"\.(?:\s+|(?=The))(?:The|An?)\s[a-z]")
_JUST_ONE = re.compile(r"\b(?:the|dem|la)\s+$", re.IGNORECASE)
_SEVERAL = re.compile(r"claims|anspr(?:ü|ue)che|revendications", re.IGNORECASE)
_CANCELLED = re.compile(
    r"[\W\d]*(?:cancel+ed|deleted|gestrichen|entfällt|supprimée?s?|annulée?s?|삭제|削除)(?: ?\)|\W*$)", re.IGNORECASE
)
_BROKEN_WORD = re.compile(r"(?<=[^\W\d])[-\u00ad]\s+(?=[a-zäöüé])")
_JOINT = re.compile(
    r"\b(?:compris\w+|includ\w+|contain\w+|having|with(?!\s+(?:any|claim|one))|using|for|of(?=\s+(?:an?|\w+ing)\b)"
    r"|(?<=use\s)of|mit|umfassend|enthaltend|aufweisend|zu[rm]|für|eine[rs]|comprenant|comportant|contenant|muni\w*"
    r"|équipé\w*|pour|d(?=['’]un)|(?<=procédé\s)d[e'’]|(?<=utilisation\s)d[eu'’])\b",
    re.IGNORECASE,
)
_BACK_REFERENCE = re.compile(r"\s*(?:the|said|in|as|according|das|der|die|le|la|l['’])\b", re.IGNORECASE)
_LANGUAGES = {
    "en": frozenset(("the", "of", "and", "wherein", "claim", "comprising")),
    "de": frozenset(("der", "die", "und", "nach", "dass", "wobei", "mit", "eine")),
    "fr": frozenset(("la", "le", "et", "selon", "dans", "une", "les")),
}
_SCRIPTS = {
    "ko": re.compile("[가-힣]"),
    "ja": re.compile("[ぁ-ヿ]"),
    "zh": re.compile("[一-鿿]"),
    "ru": re.compile("[а-яё]"),
}
_STEM = 5


class ClaimStatus(Enum):
    INDEPENDENT = auto()
    DEPENDENT = auto()
    CANCELLED = auto()


@dataclass(frozen=True)
class ClaimReference:
    start: int
    end: int
    number: int


@dataclass(frozen=True)
class Branch:
    index: int  # in the claims given
    status: ClaimStatus
    refers_to: tuple[int, ...]
    depth: int


def claim_tree(claims: Sequence[tuple[int, str]], stated: Mapping[int, tuple[int, ...]] | None = None) -> list[Branch]:
    """From numbers and texts. Each claim comes once: under the first that it refers to, and before its own dependants.

    A claim to another subject that only borrows a definition, "A car with a bolt as in claim 1", is independent.
    What the office's markup has `stated` serves where the wording is not understood.
    """
    index_of = {number: index for index, (number, _) in reversed(list(enumerate(claims)))}
    # A claim is one sentence. A second one is the next claim, whose number OCR has lost.
    texts = [_NEXT_SENTENCE.split(_BROKEN_WORD.sub("", text), 1)[0] for _, text in claims]
    facts: list[tuple[ClaimStatus, tuple[int, ...]]] = []
    parents: dict[int, int] = {}
    last_independent = 0
    for index, text in enumerate(texts):
        numbers, position, any_preceding = _referred(text, [number for number, _ in claims[:index]])
        own = claims[index][0]
        numbers = numbers or (stated or {}).get(own, ())
        numbers = () if own == 1 else tuple([n for n in numbers if n < own] or [n for n in numbers if n in index_of])
        known = [index_of[number] for number in numbers if number in index_of]
        parent = (
            last_independent if any_preceding else next((i for i in known if not _is_under(i, index, parents)), None)
        )
        if is_cancelled(text):
            status = ClaimStatus.CANCELLED
        elif not numbers and own > 1 and (position or _ILLEGIBLE.search(text, 0, 200)):
            status = ClaimStatus.DEPENDENT
        elif not numbers or (known and _has_own_subject(text[:position], [texts[i] for i in known])):
            status = ClaimStatus.INDEPENDENT
            last_independent = last_independent if numbers else index
        else:
            status = ClaimStatus.DEPENDENT
            if parent is not None:
                parents[index] = parent
        facts.append((status, numbers))
    return [Branch(index, *facts[index], depth) for index, depth in _depth_first(len(claims), parents)]


def is_cancelled(text: str) -> bool:
    return bool(_CANCELLED.match(text))


def ends_with_reference(text: str) -> bool:
    """Whether it only names other claims, as “The bolt of claim 1,” does."""
    mentions = [*_NUMBERED.finditer(text), *_PRECEDING.finditer(text)]
    return any(not text[mention.end() :].strip(" \n,;:") for mention in mentions)


def references(text: str) -> Iterator[ClaimReference]:
    """Each number by which the text names a claim."""
    for match in _NUMBERED.finditer(text):
        for digits in re.compile(r"\d+").finditer(text, *match.span("numbers")):
            yield ClaimReference(*digits.span(), int(digits[0]))


def language_of(text: str) -> str:
    """Empty unless it is English, German or French, or its script tells."""
    for language, script in _SCRIPTS.items() if not text.isascii() else ():
        if 10 * len(script.findall(text, 0, 1000)) > min(len(text), 1000):
            return language
    words = re.findall(r"\w+", text[:5000].lower())
    counts = {language: sum(word in common for word in words) for language, common in _LANGUAGES.items()}
    best = max(counts, key=counts.__getitem__)
    return best if counts[best] else ""


def _referred(text: str, earlier: Sequence[int]) -> tuple[tuple[int, ...], int, bool]:
    """The claims named, where the first mention is, and whether it is of all that went before."""
    matches = list(_NUMBERED.finditer(text))
    preceding = _PRECEDING.search(text) if earlier else None
    if preceding and (not matches or preceding.start() < matches[0].start()):
        if _JUST_ONE.search(text, 0, preceding.start()) and not _SEVERAL.search(preceding[0]):
            return (earlier[-1],), preceding.start(), False
        return tuple(earlier), preceding.start(), True
    numbers: list[int] = []
    for match in matches:
        for first, last in _ITEM.findall(match["numbers"]):
            low = int(first) if first.isdigit() else 1
            numbers += range(low, max(low, int(last or 0)) + 1)
    return tuple(dict.fromkeys(numbers)), matches[0].start() if matches else 0, False


def _has_own_subject(opening: str, referred: Sequence[str]) -> bool:
    """Whether the words before the reference name a thing that the claims referred to do not begin with."""
    joint = _JOINT.search(opening)
    if not joint or _BACK_REFERENCE.match(opening):
        return False
    subject = _stems(opening[: joint.start()])
    openings = (text[: match.start() if (match := _JOINT.search(text, 0, 200)) else 200] for text in referred)
    return bool(subject) and not any(subject & _stems(other) for other in openings)


def _stems(text: str) -> set[str]:
    # The ends of the words, since German puts the noun last: Sicherungsbolzen is a Bolzen.
    return {word.rstrip("s")[-_STEM:] for word in re.findall(r"[^\W\d]{3,}", text.lower())} - {"ein", "eine", "une"}


def _is_under(index: int | None, ancestor: int, parents: dict[int, int]) -> bool:
    while index is not None and index != ancestor:
        index = parents.get(index)
    return index == ancestor


def _depth_first(count: int, parents: dict[int, int]) -> Iterator[tuple[int, int]]:
    children: dict[int | None, list[int]] = {}
    for index in reversed(range(count)):
        children.setdefault(parents.get(index), []).append(index)
    stack = [(index, 0) for index in children.get(None, ())]
    while stack:
        index, depth = stack.pop()
        yield index, depth
        stack += [(child, depth + 1) for child in children.get(index, ())]
