"""Whether words that were found in spite of some wrong letters are the words that were asked for."""

import re
import unicodedata
from difflib import SequenceMatcher

_TOKEN = re.compile(r"\d+(?:\.\d+)*|[^\W\d_]+")
_LIGATURE = re.compile(r"ff[il]?|f[il]")
_LOOK_ALIKE = str.maketrans("oli", "011")


def is_quotation(words: str, found: str, *, exact: bool) -> bool:
    """OCR misreads a letter here and there. It does not make 80 of 60 for certain, nor "less" of "more"."""
    asked, printed = _tokens(words), _tokens(found)
    if exact:  # in its letters and digits; a decimal point may still differ
        return all(each in "".join(printed) for each in asked if each[0].isdigit())
    changes = SequenceMatcher(None, asked, printed, autojunk=False).get_opcodes()
    return all(_may_be_misread("".join(asked[a:b]), "".join(printed[c:d])) for _, a, b, c, d in changes)


def _tokens(text: str) -> list[str]:
    plain = "".join(each for each in unicodedata.normalize("NFKD", text).casefold() if not unicodedata.combining(each))
    return _TOKEN.findall(re.sub(r"(?<=\d) ?[.,] ?(?=\d)", ".", plain))


def _may_be_misread(asked: str, printed: str) -> bool:
    if asked.translate(_LOOK_ALIKE) == printed.translate(_LOOK_ALIKE) or _LIGATURE.sub("", asked) == printed:
        return True
    if not asked and re.fullmatch(r"[\d.]+", printed):  # reference signs, which quotations often leave out
        return True
    shorter, longer = sorted((asked, printed), key=len)
    has_prefix = longer.endswith(shorter) and len(longer) > len(shorter) + 1  # locked, unlocked
    if not shorter or has_prefix or re.search(r"\d", asked):
        return False
    same = sum(block.size for block in SequenceMatcher(None, asked, printed, autojunk=False).get_matching_blocks())
    return len(longer) - same <= max(1, (len(longer) + 3) // 4)
