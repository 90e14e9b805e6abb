"""What stands above and below a page's text, and the page and column numbers in it."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from patviewer.text.rows import TextRow, side_by_side

_HEAD, _FOOT = 0.135, 0.86
_MONTH = r"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}\.? ?\d"
# Publication, application, page and column numbers, and a date.
_NUMBERS = re.compile(
    rf"(?:[\W\d_]|{_MONTH}|(?:US|EP|WO|W0|DE|PCT|CN|JP|KR|RU|GB|FR|CH|AT|CA|AU|Re|RE)(?![a-z])|(?<=/)[A-Z]{{2}}"
    r"|[A-Z][\dlI]?\b|[Oolis]\b|[Pp]age|Seite|of\b|von\b|Стр|页|공개특허|등록특허|权.?利.?要.?求.?书|说.?明.?书(?:.?附.?图)?)++"
)
_OFFICE_WORDS = re.compile(
    r"(?:SUBSTITUTE|RECTIFIED|AMENDED) SHEET|ERSATZBLATT|FEUILLE DE REMPLACEMENT|CONFIRMATION COPY|BESTÄTIGUNGSKOPIE"
    r"|\bWO ?\d{2,4} ?/ ?\d{5}.*PCT|^US ?[\d,./ ]{9,14} ?[AB][\dlI]\b.{0,18}$|(?i:^att(?:orne)?y\S* docket)"
    r"|U\. ?S ?\. ?Patent\b.{0,30}\d{4}.*Sheet|^Patent Application Publication"
)
_OPENS_TEXT = re.compile(r"\W{0,2}0\d{3}\W{0,2}$|[\[【]|\d{1,3} ?\. ?[A-Z]|.*[^\W\d_]{2}.*[.,;]$|[\d, ]+[.,;]$")
_NUMERAL = re.compile(r"[-–—(\[ ]*(?:[Pp]age |Seite |Стр\.: )?(\d{1,3})(?: ?(?:/|of|von) ?\d{1,3})?[-–—)\]. ]*")
_LOOKALIKES = str.maketrans("OolIS", "00115")
_APART = 0.03


@dataclass(frozen=True)
class Margins:
    text: str = ""  # all that stands at the top of the page, whether or not it is part of the text
    numerals: tuple[tuple[float, int], ...] = ()  # each that stands by itself, after how far across the page it is
    head: Sequence[TextRow] = ()
    foot: Sequence[TextRow] = ()


def repeated_lines(pages: Sequence[Sequence[TextRow]]) -> set[str]:
    """What heads or ends many of the pages, such as an attorney's reference."""
    counts = Counter(key for page in pages for key in {_key(row) for row in page if not 0.1 < row.middle < 0.91})
    written = sum(len(page) > 10 for page in pages)
    return {key for key, count in counts.items() if len(key) > 12 and count >= max(3, written / 2)}


def split_margins(pieces: Sequence[TextRow], repeated: Collection[str]) -> tuple[Margins, list[TextRow]]:
    """The running head and foot, and the pieces that are left."""
    head = side_by_side([piece for piece in pieces if piece.middle < _HEAD])
    foot = side_by_side([piece for piece in pieces if piece.middle > _FOOT])
    above = list(_outermost(head[:4], repeated))
    below = list(_outermost(foot[:-4:-1], repeated))
    top = above[-1].middle + 0.003 if above else -1
    bottom = below[-1].middle - 0.003 if below else 2
    taken = {id(word) for row in (*above, *below) for word in row.words}
    body = [
        piece
        for piece in pieces
        if _HEAD <= piece.middle <= _FOOT
        or (id(piece.words[0]) not in taken and (len(piece.text) > 1 or top < piece.middle < bottom))
    ]
    numerals = tuple(numeral for row in (*above, *below) for numeral in _numerals(row))
    return Margins("\n".join(row.text for row in head[:6]), numerals, above, below[::-1]), body


def is_running_head(line: str) -> bool:
    """Nothing but numbers and dates, or an office's standing words."""
    return not line or bool(
        _OFFICE_WORDS.search(line) or (_NUMBERS.fullmatch(line) and not _OPENS_TEXT.match(line) and line != "1.")
    )


def page_numbers(margins: Mapping[int, Margins], columns: Mapping[int, int]) -> dict[int, int]:
    """The number printed on each page of text. Where that has a column's number, a page's stands in the middle."""
    readings = {
        page: {
            number - page
            for across, number in each.numerals
            if 0.42 < across < 0.58 or _is_corner(across, page, columns)
        }
        for page, each in margins.items()
    }
    return {page: page + shift for page, shift in _agreed(readings).items() if page + shift > 0}


def column_numbers(margins: Mapping[int, Margins], *, expected: bool) -> dict[int, int]:
    """The number of each page's left column. If they are `expected`, the first page's is 1 unless others are read."""
    readings = {
        page: [
            number - (across > 0.5) - 2 * page
            for across, number in each.numerals
            if (0.2 < across < 0.4 and number % 2) or (0.6 < across < 0.8 and not number % 2)
        ]
        for page, each in margins.items()
    }
    shifts = _agreed(readings)
    if expected and margins and not shifts:
        first = min(margins)
        if set(readings[first]) <= {1 - 2 * first} and len(margins) > 1:
            shifts = dict.fromkeys(margins, 1 - 2 * first)
    return {page: 2 * page + shift for page, shift in shifts.items() if 2 * page + shift > 0}


def _is_corner(across: float, page: int, columns: Mapping[int, int]) -> bool:
    return not 0.2 < across < 0.8 and page not in columns


def _agreed(readings: Mapping[int, Collection[int]]) -> dict[int, int]:
    """Each page's distance between its place in the file and its number. One reading alone may be a misreading."""
    pages: dict[int, list[int]] = defaultdict(list)
    for page, shifts in readings.items():
        for shift in shifts:
            pages[shift].append(page)
    best = max(map(len, pages.values()), default=0)
    # A misreading repeats too, as 13 and 15 for 73 and 75, but then amid pages that agree on another.
    runs = sorted((each for each in pages.items() if len(each[1]) >= 2), key=lambda each: -len(each[1]))
    if not runs and best and len(readings) <= 2 and len(pages) == 1:
        runs = list(pages.items())
    agreed: dict[int, int] = {}
    for shift, voters in runs:
        if not any(page in agreed for page in voters):
            agreed |= {page: shift for page in readings if voters[0] <= page <= voters[-1] and page not in agreed}
    if not agreed:
        return {}
    first, last = min(agreed), max(agreed)
    ends = {page: agreed[first if page < first else last] for page in readings if not first <= page <= last}
    lone = {page: next(iter(shifts)) for page, shifts in readings.items() if len(shifts) == 1}
    return agreed | {page: shift for page, shift in ends.items() if len(runs) == 1 or lone.get(page, shift) == shift}


def _key(row: TextRow) -> str:
    return "".join(filter(str.isalpha, row.text)) + f" {round(row.middle * 25)}" + " " * 6


def _outermost(rows: Sequence[TextRow], repeated: Collection[str]) -> Iterator[TextRow]:
    for row in rows:
        text = row.text
        numbers = len(text) < 90 and _NUMBERS.fullmatch(text) and not _OPENS_TEXT.match(text) and _is_sparse(row)
        # Two column numbers, whatever was made of them.
        pair = len(row.words) == 2 and len(text) < 8 and row.right - row.left > 0.3
        if not (numbers or pair or _OFFICE_WORDS.search(text) or _key(row) in repeated):
            return
        yield row


def _is_sparse(row: TextRow) -> bool:
    """Unlike a table's row, or a line of reference numerals."""
    return len(row.words) <= 3 or (len(row.words) <= 16 and any(map(str.isalpha, row.text))) or len(row.text) < 24


def _numerals(row: TextRow) -> Iterator[tuple[float, int]]:
    start = 0
    for index, word in enumerate(row.words, 1):
        if index == len(row.words) or row.words[index].box.left - word.box.right > _APART:
            text = " ".join(each.text for each in row.words[start:index])
            if match := _NUMERAL.fullmatch(text.translate(_LOOKALIKES) if len(text) < 4 else text):
                yield (row.words[start].box.left + word.box.right) / 2, int(match[1])
            start = index
