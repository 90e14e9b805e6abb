"""Repairs what the makers of text layers get wrong in the same way every time: ligatures, case and signs."""

import re
from functools import partial

from patviewer.model.superscripts import with_degrees
from patviewer.pages.symbol_fonts import PRIVATE_SYMBOLS

_PRIVATE = re.compile("[\uf020-\uf0ff]")
_LOST_LIGATURE = re.compile(r"(?<![^ (\"“‘/-])([A-Za-z-]*)(?<![mp])\?([a-z]+(?:\?[a-z]+)?|(?=-? ))(?![\w=]*=)")
# The letters around a lost ligature tell which it was; the first rule that fits counts. Anything else is fi.
_LIGATURES = tuple(
    (ligature, re.compile(pattern))
    for ligature, pattern in (
        ("ffl", r"(?:ba|mu|shu|ru|wa|ra)\?(?:e[ds]?|ers?|ing)$|^[ae]\?u|^o\?(?:ine|oad)"),
        ("ffi", r"(?:e|su|^di|^o|tra)\?c|^a\?[nxr]|para\?n"),
        (
            "ff",
            r"(?:^di|indi|bu|su|^o|sti|co)\?e|^(?:in)?[ea]\?(?:ec|or|er)|(?:e|su|^di|^o|tra)\?ic|di\?[ur]|^a\?i|^o\?s|sti\?n|sca\?|sta\?$",
        ),
        ("fi", r"i\?(?:ab|e|c)|\?(?:eld|erc|fth|fty)|(?:sul|con|de|pro|bene|satis)\?[^aeiou]"),
        ("fl", r"\?[aeiouy]"),
    )
)
_INNER_CAPITAL = re.compile(r"[WZSVXCK](?<=[a-z].)[a-z]*(?:[WZSVXCK][a-z]*)*(?!\w)")
_WORD_SO_FAR = re.compile(r"(?<![\w'])[A-Z]?[a-z]+$")
_PLAINLY_MISCASED = re.compile(r"[aeiourdt][WZ]|[a-z]{3}S[a-z]*$|[aeiou]S|^[a-z]+[aeiou]X")
_UNIT = re.compile(r"(?:[a-z]|[kKMG]e|[A-Z][a-z])[A-Z][a-z]?|Ma?c[A-Z].*")
_SHORT_WORDS = frozenset(("tWo", "oWn", "aWay", "aXis", "aXes", "uSe", "iS", "aS", "eXit"))
_NEVER_CAPITALISED = re.compile(
    r" (?<=[a-z,] )(?:S(?:aid|uch|o|ome|ame|ince|hown?|hould|et|ide|urface|ignal|pecific)"
    r"|W(?:hich|ith|hen|here|herein|ill|as|ere)) [a-z]"
)
_CAPITALISED = re.compile(
    r" (?<=[a-z,;:] )[SWVZ](?=(?:o|(?<=W)e|[a-z]{2,})[,.;]? (?!et )(?:[a-z(\d]|[SW][a-z]+[,.;]? [a-z]))"
)
_ALPHA = re.compile(r" (?:0[tL]|\(X)(?=[ ,.;-])")


def repaired(words: str) -> str:
    """Takes and gives a page's words with a blank between them. Their count stays the same."""
    if not words.isascii():
        if _PRIVATE.search(words):
            words = words.translate(PRIVATE_SYMBOLS | {0xF020: 0xB7})
        words = words.replace("˚", "°").replace("ºC", "°C")
        if "Ç" in words:
            words = re.sub(r"(?:(?<=\d)|(?<=\d ))Ç(?=[mgLlMs]\b)", "μ", words)
    if "?" in words:
        words = _LOST_LIGATURE.sub(_with_ligature, words)
    words = _in_lower_case(words)
    if "the " in words:  # in German, "um" is a word
        words = _ALPHA.sub(" α", words)
        if " u" in words:
            words = re.sub(r"u(?<=\d u)(?=(?:[mgLlM]|mol|sec)\b)", "μ", words)
    return with_degrees(words.replace("><", "×") if "><" in words and "</" not in words else words)


def _with_ligature(match: re.Match[str]) -> str:
    word = match[0]
    # At a word's end it is a question mark, unless the line breaks there, as in "speci?".
    if not match[2] and not re.search(r"(?:[a-z]{2}[cdnlrst]i|^de|^con|^suf|^ef|^dif|^pro)$", match[1]):
        return word
    while "?" in word:
        part = word.lower().rpartition("-")[2] if "?" in word.rpartition("-")[2] else word.lower()
        word = word.replace("?", next((each for each, rule in _LIGATURES if rule.search(part)), "fi"), 1)
    return word


def _in_lower_case(words: str) -> str:
    """Letters that look alike in both cases. A page has to show the fault often before most capitals are doubted."""
    faulty = len(_NEVER_CAPITALISED.findall(words)) >= 2
    if faulty:
        words = _CAPITALISED.sub(lambda match: match[0].lower(), words)
    return _INNER_CAPITAL.sub(partial(_lowered, faulty), words)


def _lowered(faulty: bool, match: re.Match[str]) -> str:
    start = _WORD_SO_FAR.search(match.string, max(0, match.start() - 25), match.start())
    word = start[0] + match[0] if start else ""
    if not word or (_UNIT.fullmatch(word) and word not in _SHORT_WORDS and not word.endswith(("oW", "eW", "aW"))):
        return match[0]
    # Names such as DirectX and mmWave are printed that way.
    is_word = word[0].islower() and (faulty or _PLAINLY_MISCASED.search(word))
    return (
        match[0].lower()
        if is_word or (re.search("[aeo]W|iZ", word) and (faulty or match[0][1:3] != "or"))
        else match[0]
    )
