"""Hit lists from reference managers: RIS, BibTeX, EndNote's tagged text and the Web of Science's Derwent records."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from patviewer.formats.lists.columns import Dialect, ListColumn
from patviewer.formats.lists.numbers import rejection
from patviewer.formats.lists.rows import number_of_cell
from patviewer.formats.saved_list import Row, SavedList
from patviewer.model.language import tr
from patviewer.model.number_rules import OFFICES
from patviewer.model.numbers import PublicationNumber


@dataclass
class _Reference:
    line: int
    kind: str
    fields: dict[str, list[str]] = field(default_factory=dict)

    def values(self, names: str) -> list[str]:
        return [value for name in names.split() for value in self.fields.get(name, ()) if value]


@dataclass(frozen=True)
class _Style:
    """The names of its fields, the best first. Managers disagree on where a patent's number goes."""

    numbers: str
    remarks: str  # free text and links, which count only where no field above has a number
    office: str
    columns: Mapping[ListColumn, str]


def _columns(*names: str) -> dict[ListColumn, str]:
    order = ("TITLE", "ABSTRACT", "INVENTORS", "APPLICANTS", "PUBLISHED")
    return {ListColumn[column]: name for column, name in zip(order, names, strict=True)}


_RIS = _Style("PN SN IS VL M1 AN", "UR N1 L1 ID", "CY PP", _columns("TI T1", "AB N2", "AU A1", "A2 PB", "DA Y1"))
_ENDNOTE = _Style("@ N V M", "U Z", "C", _columns("T", "X", "A", "I E", "8"))
_DERWENT = _Style("PN", "", "", _columns("TI", "AB", "AU", "AE", ""))
_BIBTEX = _Style(
    "number patentnumber patent_number",
    "note url howpublished journal publisher",
    "location nationality country address type",
    _columns("title", "abstract", "author inventor", "holder assignee", "date"),
)
# The line that starts an entry, a line that holds a field, and the style.
_TAGGED = (
    (re.compile(r"^ *TY {1,2}[-–] *(\w*)", re.M), re.compile(r" *([A-Z][A-Z\d]) {1,2}[-–](.*)"), _RIS),
    (re.compile(r"^%0 (\w+)", re.M), re.compile(r"%(\S) (.*)"), _ENDNOTE),
    (re.compile(r"^PT (P) *$", re.M), re.compile(r"([A-Z][A-Z\d])(?: |$)(.*)"), _DERWENT),
)
_BIB_ENTRY = re.compile(r"^[ \t]*@(?!comment|string|preamble)(\w+)\s*[{(]", re.M | re.I)
_BIB_FIELD = re.compile(r"(?<![\w-])([\w-]{1,40})\s*=\s*")
_BIB_SIGN = re.compile(r'\\.|[{}",]', re.S)
_ACCENTS = dict(
    zip("`'^~=u.\"rHvck", "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328", strict=True)
)
_ACCENT = re.compile(r"""\\([`'^~=."]|[urHvck](?![a-z]))[\s{]*\\?([A-Za-z])""")
_LETTERS = {"ss": "ß", "o": "ø", "O": "Ø", "l": "ł", "L": "Ł", "ae": "æ", "AE": "Æ", "aa": "å", "AA": "Å", "mu": "µ"}
_COMMAND = re.compile(r"\\([A-Za-z]+) ?|\\(.)|[{}$]", re.S)
_PLACES = {"united states": "US", "usa": "US", "germany": "DE", "deutschland": "DE", "france": "FR", "japan": "JP"}
_PLACES |= {"china": "CN", "中国": "CN", "europe": "EP", "european union": "EP", "eu": "EP", "uk": "GB", "korea": "KR"}
_PLACES |= {"united kingdom": "GB", "world intellectual property organization": "WO", "wipo": "WO"}
_LITERATURE = re.compile(r"(?i)jour|article|book|chap|conf|cpaper|proceedings|incollection|thes|thesis|rprt|report")


def is_references(text: str) -> bool:
    return any(start.search(text) for start in (_BIB_ENTRY, *(start for start, _, _ in _TAGGED)))


def read_references(text: str) -> SavedList:
    """One hit an entry."""
    tagged = next((each for each in _TAGGED if each[0].search(text)), None)
    style, entries = (tagged[2], _tagged_entries(text, *tagged[:2])) if tagged else (_BIBTEX, _bibtex_entries(text))
    rows, rejected = [], []
    for entry in entries:
        record = {column: _joined(column, entry.values(names), style) for column, names in style.columns.items()}
        number = _number(entry, style)
        if isinstance(number, PublicationNumber):
            rows.append(Row(number, Dialect(None, False).bibliography(record)))
        else:
            rejected.append(rejection(entry.line, record[ListColumn.TITLE] or entry.kind, [number]))
    return SavedList(tuple(rows), tuple(rejected))


def _joined(column: ListColumn, values: Sequence[str], style: _Style) -> str:
    if column in (ListColumn.INVENTORS, ListColumn.APPLICANTS):
        names = ";".join(value for value in values if value != "Google Patents")
        return names.replace("\n", ";" if style is _DERWENT else " ")
    return next(iter(values), "")


def _number(entry: _Reference, style: _Style) -> PublicationNumber | str:
    """An article's issue or ISSN is no patent's number, nor is a patent that its note names."""
    is_patent = entry.kind.lower() in ("p", "pat", "patent") or "patent" in " ".join(entry.values("journal JO")).lower()
    if _LITERATURE.search(entry.kind) and not (is_patent and not entry.values("volume VL")):
        return tr("This entry is literature, not a patent.")
    places = (re.sub(r"^(?:patent|patreq|country)", "", place.lower()) for place in entry.values(style.office))
    office = next((code for place in places if (code := _PLACES.get(place, place.upper())) in OFFICES), "")
    found = [number_of_cell(" ".join(value.split()), office) for value in entry.values(style.numbers)]
    found += map(number_of_cell, entry.values(style.remarks))
    numbers = [each for each in found if isinstance(each, PublicationNumber)]
    if not numbers:
        return next(filter(None, found), "")
    return max((number for number in numbers if numbers[0].covers(number)), key=lambda number: len(number.kind))


def _tagged_entries(text: str, start: re.Pattern[str], tag: re.Pattern[str]) -> list[_Reference]:
    entries: list[_Reference] = []
    pieces: list[tuple[_Reference, str, list[str]]] = []
    for line, content in enumerate(text.split("\n"), 1):
        if begun := start.match(content):
            entries.append(_Reference(line, begun[1]))
        if entries and (match := tag.fullmatch(content)):
            pieces.append((entries[-1], match[1], [match[2].strip()]))
        elif pieces:  # a field goes on in the lines without a tag
            pieces[-1][2].append(content.strip())
    for entry, name, lines in pieces:
        entry.fields.setdefault(name, []).append("\n".join(lines).strip())
    return entries


def _bibtex_entries(text: str) -> Iterator[_Reference]:
    starts = list(_BIB_ENTRY.finditer(text))
    line, counted = 1, 0
    for start, end in zip(starts, (*(each.start() for each in starts[1:]), len(text)), strict=True):
        line, counted = line + text.count("\n", counted, start.start()), start.start()
        entry, at = _Reference(line, start[1]), start.end()
        while name := _BIB_FIELD.search(text, at, end):
            at = _end_of_value(text, name.end(), end)
            value = text[name.end() : at].strip()
            value = value[1:-1] if value.startswith('"') and value.endswith('"') else value
            values = re.split(r"\s+and\s+(?![^{}]{0,200}\}\})", value) if name[1].lower() in _PARTIES else [value]
            entry.fields[name[1].lower()] = list(map(_plain_text, values))
        yield entry


_PARTIES = ("author", "inventor", "holder")


def _end_of_value(text: str, start: int, end: int) -> int:
    depth, is_quoted = 0, False
    for sign in _BIB_SIGN.finditer(text, start, end):
        depth += {"{": 1, "}": -1}.get(sign[0], 0)
        is_quoted ^= sign[0] == '"' and depth == 0
        if depth < 0 or (sign[0] == "," and depth == 0 and not is_quoted):
            return sign.start()
    return end


def _plain_text(latex: str) -> str:
    text = _ACCENT.sub(lambda match: match[2] + _ACCENTS[match[1]], latex)
    text = _COMMAND.sub(lambda match: match[2] or _LETTERS.get(match[1], ""), text)
    return unicodedata.normalize("NFC", " ".join(text.replace("~", " ").split()))
