"""A hit list from free text: numbers one a line, in a row, or among words and links."""

import re
from collections.abc import Iterable

from patviewer.formats.saved_list import Rejected, Row, SavedList
from patviewer.model.bibliography import Bibliography
from patviewer.model.language import tr
from patviewer.model.number_finder import NumberMention, mentions_in_line
from patviewer.model.numbers import PublicationNumber
from patviewer.text.notation import distinct

_SHOWN = 120
_BARE_NUMBER = re.compile(r"\s*(?:\d{6,11}|\d{1,2}(?:[ ,]\d{3}){2}|20\d\d/\d{7})(?: ?[A-Z]\d?)?\s*")
_DAY = re.compile(r"\s*(?:19|20)\d\d[01]\d[0-3]\d\s*")


def numbers_of(cell: str) -> tuple[PublicationNumber, ...]:
    """Of a cell or a line that is meant to hold numbers."""
    return distinct(found.number for found in mentions_of(cell))


def mentions_of(cell: str) -> list[NumberMention]:
    return [found for piece in re.split(r"[\t\n|]", cell) if piece for found in mentions_in_line(piece)]


def read_lines(lines: Iterable[tuple[int, str]]) -> SavedList:
    numbers: list[PublicationNumber] = []
    rejected = []
    for line, content in lines:
        mentions = mentions_of(content)
        found = distinct(each.number for each in mentions)
        numbers += found
        reasons = [*reasons_in(mentions), *_without_office(content, found)]
        # Beside numbers, words are remarks.
        if reasons or (not found and re.search(r"[^\W_]", content)):
            rejected.append(rejection(line, content, reasons))
    return SavedList(tuple(Row(number, Bibliography()) for number in numbers), tuple(rejected))


def reasons_in(mentions: Iterable[NumberMention]) -> list[str]:
    return [str(each.error) for each in mentions if each.error]


def rejection(line: int, text: str, reasons: Iterable[str] = ()) -> Rejected:
    return Rejected(line, " ".join(text.split())[:_SHOWN], " ".join(distinct(reasons)[:3]))


def _without_office(line: str, found: Iterable[PublicationNumber]) -> list[str]:
    read = {re.sub(r"\D", "", number.serial).lstrip("0") for number in found}
    pieces = (piece for piece in re.split(r"[;\t|]|, ", line) if _BARE_NUMBER.fullmatch(piece))
    return [
        tr("“{text}” lacks the office's code, such as EP or US.", text=piece.strip())
        for piece in pieces
        if re.sub(r"[A-Z]\d?|\D", "", piece).lstrip("0") not in read and not _DAY.fullmatch(piece)
    ]
