"""The IPC and CPC symbols under (51) and (52). They are set in bold italics, which OCR reads badly."""

import re
from collections.abc import Sequence

from patviewer.model.field_origins import Doubt
from patviewer.model.symbols import ClassSymbol
from patviewer.text.front.fields import CodedField
from patviewer.text.front.values import FieldValue, value_of
from patviewer.text.notation import distinct

# The classes that each section has, or has had.
_CLASSES = re.compile(
    r"A(?:01|2[1-4]|4[1-7]|6[1-3])|B(?:0[1-9]|2[1-9]|3[0-3]|4[1-4]|6[0-8]|8[12])|C(?:0[1-9]|1[0-4]|2[1235]|[34]0)|"
    r"D(?:0[1-7]|10|21)|E(?:0[1-6]|21)|F(?:0[1-5]|1[5-7]|2[1-8]|4[12])|G(?:0[1-9]|1[0126]|21)|H(?:0[1-5]|10)|Y(?:0[24]|10)"
)
_CLASSES_WITH_Q = ("A61", "B23", "B60", "C12", "D06", "F21", "F23", "G01", "G06", "H01", "H04")  # else it is a D
_SYMBOL = re.compile(
    r"(?<![\w/])([A-HY248]) ?([\dOoIlGSQ]{2,3}|[\dO] \d|[0O]T) ?([A-Za-z0])"
    r"\s*([\dOIl]{1,4}) ?/\s*([\dO][\dOIl]{1,5})(?![a-z])"
)
_STROKE = re.compile(r"/\s*\d\d")
_VERSION = re.compile(r"[(1]?[12][09]\d\d[.,] ?\d\d ?\)")
_DIGITS = str.maketrans("OoQIlTGS", "00011165")
_OTHER_SCHEME = re.compile(r"USPC|\bF ?I\b|Field of|U\.? ?S\.? ?C")


def symbols_of(fields: Sequence[CodedField], *, named: str = "") -> FieldValue[tuple[ClassSymbol, ...]] | None:
    """With `named`, only what follows that word: the USPTO prints the CPC under its own classes' code."""
    texts = [_OTHER_SCHEME.split(each.text.partition(named)[2] if named else each.text)[0] for each in fields]
    if fields and not named and not _SYMBOL.search(texts[0]):
        texts[0] = fields[0].beside if _SYMBOL.search(fields[0].beside) else texts[0]
    text = re.sub(r"(?<=[A-Z\d]{4}\s)(\d{1,3})[7,] ?(\d{2,4})(?=\s*\(\d{4}\.)", r"\1?\2", "\n".join(texts))
    if not text.strip() or text.startswith("LOC"):  # a design has a Locarno class
        return None
    symbols = symbols_in_print(text)
    printed = max(len(_STROKE.findall(text)), len(_VERSION.findall(text)))
    is_whole = symbols and len(symbols) >= printed and all(symbols) and not fields[-1].continued
    first = _SYMBOL.search(text)
    if first and not named and (_VERSION.search(text, 0, first.start()) or not symbols[0]):
        return value_of((), fields, Doubt.GARBLED)  # the next one would pass for the main class
    return value_of(distinct(symbols), fields, None if is_whole else Doubt.INCOMPLETE)


def symbols_in_print(text: str) -> list[ClassSymbol | None]:
    """None for each that cannot be one."""
    return [
        _symbol(*parts)
        for parts in _SYMBOL.findall(re.sub(r"(?<=[.…'’\d]\d|[.…'’]{2})(?=[A-H]\d\d ?[A-Z])", " ", text))
    ]


def _symbol(section: str, digits: str, letter: str, group: str, subgroup: str) -> ClassSymbol | None:
    section, digits = {"2": "A", "4": "A", "8": "B"}.get(section, section), digits.replace(" ", "").translate(_DIGITS)
    if len(digits) == 3:  # one character, read twice in two ways
        digits = re.sub(r"(\d)\1", r"\1", digits, count=1)
    letter = {"O": "Q", "0": "Q", "I": "J"}.get(letter.upper(), letter.upper())
    if not _CLASSES.fullmatch(section + digits) or (letter == "Q" and section + digits not in _CLASSES_WITH_Q):
        return None
    return ClassSymbol.try_parse(f"{section}{digits}{letter}{group.translate(_DIGITS)}/{subgroup.translate(_DIGITS)}")
