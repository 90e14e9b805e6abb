"""Publication numbers in free text: one a line, in a row, or among words and links."""

import re
import unicodedata

from patviewer.formats.saved_list import Rejected, Row, SavedList
from patviewer.model.bibliography import Bibliography
from patviewer.model.numbers import PublicationNumber
from patviewer.text.notation import cited_number, distinct

_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-") | dict.fromkeys("\u200b\u200e\u200f\ufeff\xad"))
_WRITTEN = re.compile(
    r"(?<![^\W_])(?:[A-Z]{2}(?:-[A-Z]\d?-)?[ .-]{0,2}|[a-z]{2}(?=[a-z]{0,2}\d{5})|(?:us|ep|wo|de)[ -])"
    r"(?i:0*(?:RE|PP|[DHSIMX])[ .]?)?"
    r"(?:\d{1,4}(?:[ ,./-]\d{2,4}(?![\d-]|\.\d\d\.)){1,3}|\d{2,4}[ /-]\d{5,7}|\d\d-\d{4}-\d{7}|\d+)(?![\d/])"
    r"(?:[ .-]?\(?[A-Z]\d?\)?(?![\w:]| [a-z])|[ .-]?[A-Za-z]\d\b|[A-Za-z]\b)?"
)
_SHORTEST = 5  # characters; "NO 12" is no patent
_SHOWN = 120


def numbers_in(text: str) -> tuple[PublicationNumber, ...]:
    text = unicodedata.normalize("NFKC", text).translate(_DASHES).strip()
    found = _WRITTEN.findall(text)
    alone = len(found) <= 1 and "\n" not in text and text[:2].isalpha() and not re.search(r"\d{5} \d", text)
    if alone and (whole := cited_number(text)):
        return (whole,)
    return distinct(cited_number(each.upper()) for each in found if len(each.replace(" ", "")) >= _SHORTEST)


def read_numbers(text: str) -> SavedList:
    numbers: list[PublicationNumber] = []
    rejected = []
    for line, content in enumerate(text.splitlines(), 1):
        pieces = [piece for piece in re.split(r";|\t|, ", content) if piece.strip(" ,\"'")]
        found = [numbers_in(piece) for piece in pieces]
        numbers += (number for each in found for number in each)
        if pieces and not any(found):
            rejected.append(rejection(line, content))
        else:  # beside numbers, words are remarks; something with a long run of digits was meant as a number
            missed = (piece for piece, each in zip(pieces, found, strict=True) if not each)
            if meant := [piece for piece in missed if re.search(r"\d{5}|\d[ ,]\d{3}", piece)]:
                rejected.append(rejection(line, " | ".join(meant)))
    return SavedList(tuple(Row(number, Bibliography()) for number in distinct(numbers)), tuple(rejected))


def rejection(line: int, text: str) -> Rejected:
    return Rejected(line, " ".join(text.split())[:_SHOWN])
