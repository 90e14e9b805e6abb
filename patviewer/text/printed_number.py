"""The document's own number among all those on its front page, which may have been through OCR."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from patviewer.model.numbers import PublicationNumber
from patviewer.text.notation import number_of

_DIGITS = str.maketrans("OoIl", "0011")
_KIND = r"([ABCEHPSTUY] ?[\dlI]?)(?![\w/])"
_OWN = re.compile(rf"(?<![A-Za-z])([A-Z]{{2}}) ?((?:D|RE|PP|H|S)? ?\d[\d ,./-]{{3,}}\d)\s?(?:{_KIND})?")
_BARCODES = (
    re.compile(r"\*([A-Z]{2})(\d{9,12})([A-Z]\d?)\*"),
    re.compile(r"^(US) ?([O0 ]{1,3}(?:D|RE|PP)?[\dO ]{5,9}|2[\dO ]{10,11})([ABEPS][\dlI]?)$", re.MULTILINE),
)
_ALONE = re.compile(rf"^([A-Z]{{2}}) ((?:D|RE|PP)?\d[\d ,./-]{{4,}}\d) ?{_KIND}(?: [\d.]{{8,10}})?$", re.MULTILINE)
_BARE = re.compile(r"^(?:[^\d\n]{0,40}[:：] ?|[^\d\n]{0,25} )?\n?([DIM]?\d[\d ,.-]{3,}\d)(?:\s([AB] ?\d)\b)?", re.M)
_OLD_US = re.compile(r"^(?:No\. ?)?(\d,\d{3},\d{3}|\d{3},\d{3})\.?(?:$| (?=Patented|Specification))", re.MULTILINE)
_OFFICES = (
    ("EP", r"European Patent Office|Europ.isches Patenta"),
    ("US", r"(?i:United States (?:Design )?Patent)|U\.S\. PATENT DOCUMENTS|U\.?S\. Cl\."),
    ("TW", r"中華民國"),
    ("DE", r"(?i:Deutsches Patent|Bundesrepublik Deutschland)"),
    ("FR", r"R.PUBLIQUE FRAN.AISE"),
    ("GB", r"UK Patent"),
    ("KR", r"대한민국"),
)
_HEADING_LINES = 12
_US_MARKS = re.compile(r"(?i)patented|filed [a-z]{3}|sheets?.sheet")
_LABEL = re.compile(r"Ver.ffentlichungsnummer|Publication number|Num.ro de publication")


@dataclass(frozen=True)
class PrintedNumber:
    number: PublicationNumber
    sure: bool  # printed twice, so that it is no misreading
    rivals: tuple[PublicationNumber, ...] = ()  # other readings of it


def printed_number(text: str, fields: Mapping[int, str]) -> PrintedNumber | None:
    """`fields` has the text after each INID code."""
    cited = "".join(fields.get(code, "") for code in (30, 56, 62, 65, 87, 97))
    found = [*_coded(fields), *_barcodes(text), *_international(text, fields)]
    alone = list(_alone(text, cited))
    # With nothing to confirm it, such a line counts only if it is the one number on a front page, or its heading.
    is_front = len(fields) > 1 or _ALONE.match(text)
    if found or (is_front and len({number.without_kind() for number in alone}) == 1):
        found += alone
    if not found:
        bare = next(_bare(text, fields), None)
        return PrintedNumber(bare, False) if bare else None
    stem, votes = Counter(number.without_kind() for number in found).most_common(1)[0]
    kinds = [number.kind for number in found if number.without_kind() == stem]
    return PrintedNumber(replace(stem, kind=max(kinds, key=len)), votes > 1, tuple(found))


def _number(country: str, serial: str, kind: str) -> PublicationNumber | None:
    serial = re.sub(r"[ ,.]", "", serial).translate(_DIGITS)
    serial = serial.lstrip("0") if country == "US" else serial
    return number_of(country, serial, kind[:1] + kind[1:].strip().translate(_DIGITS))


def _coded(fields: Mapping[int, str]) -> Iterator[PublicationNumber]:
    for code in (10, 11):
        head = "\n".join(fields.get(code, "").split("\n")[:3])
        if (match := _OWN.search(head)) and (number := _number(*match.groups(""))):
            yield number
            return


def _barcodes(text: str) -> Iterator[PublicationNumber]:
    for pattern in _BARCODES:
        if (match := pattern.search(text)) and (number := _number(*match.groups())):
            yield number


def _international(text: str, fields: Mapping[int, str]) -> Iterator[PublicationNumber]:
    """WIPO prints it beside the date, and labels it in any of ten languages. A national phase has it under (87)."""
    heading = "\n".join(text.split("\n")[:_HEADING_LINES])
    is_wipos = re.search(r"(?i)WIPO|\(PCT\)", heading) and 87 not in fields
    if is_wipos and (match := re.search(rf"\b(WO) (\d{{2,4}}/\d{{5,6}}) {_KIND}", heading)):
        yield from filter(None, [_number(*match.groups())])


def _alone(text: str, cited: str) -> Iterator[PublicationNumber]:
    """On a line of its own: in the margin, or torn from its label. So are citations, but those follow their code."""
    lines = list(_ALONE.finditer(text))
    counts = Counter(match[0] for match in lines)
    own = (match for match in lines if counts[match[0]] > cited.count(match[0]))
    yield from filter(None, (_number(*match.groups()) for match in own))


def _bare(text: str, fields: Mapping[int, str]) -> Iterator[PublicationNumber]:
    """Some offices print country and kind under codes of their own, and before the 1990s most printed neither."""
    coded = re.fullmatch("[A-Z]{2}", fields.get(19, ""))
    country = coded[0] if coded else next((code for code, marks in _OFFICES if re.search(marks, text)), "")
    labelled = _LABEL.search(text)
    match = _BARE.match(fields.get(11) or (text[labelled.end() :] if labelled else "")) if country else None
    if match:
        kind = match[2] or fields.get(13, "").partition("\n")[0]
        yield from filter(None, [number_of(country, re.sub(r"[ ,.]", "", match[1]), kind.replace(" ", ""))])
    if country in ("", "US") and _US_MARKS.search(text) and (match := _OLD_US.search(text)):
        yield from filter(None, [_number("US", match[1], "")])
