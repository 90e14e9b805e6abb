"""Publication numbers in the names of files and folders."""

import re
from pathlib import PurePath

from patviewer.model.numbers import PublicationNumber
from patviewer.text.notation import distinct, number_of

_SERIAL = (
    r"\d{1,3}(?:[ ,.]\d{3}){1,2}(?![ ,.]?\d{3})|\d\d \d{4} \d{3} \d{3}|\d{3} \d\d \d{3}"
    r"|(?:19|20)\d\d[ _-]\d{6,7}|\d\d[_-]\d{5,6}|\d{4,14}"
)
_NAMED = re.compile(
    rf"(?<![A-Z])(?P<country>[A-Z]{{2}})(?P<early>(?<=JP)[ABU](?=_))?(?P<gap>[-_. ]?)"
    rf"(?P<serial>(?:0*(?:D|RE|PP|[HSIM]))?(?:{_SERIAL})|X\d+)(?!\d)(?P<check>\.[\dX](?![\dA-Z]))?"
    r"(?:[-_. ]?(?P<kind>[A-Z]\d?)(?![A-Z\d]))?",
    re.IGNORECASE,
)
_OFFICE_TITLE = re.compile(r"(US)0*((?:D|RE|PP)?\d+)([ABEPS]\d?)(?:19|20)\d{6}|.* - (EP) (\d{7}) ([AB]\d)")
_ANONYMOUS = re.compile(
    r"(?i)(specification|doc(ument)?|publication|patent|original(document)?|full.?(text|image|doc\w*)|download"
    r"|response|pamphlet|scan|main|index|file|pages?|images?|pdf|tiff?s?|drawings|dokument|schrift|)[ _(-]*\d{0,3}\)?"
)
_WORDS = ("AT", "BE", "BY", "DO", "ID", "IN", "IS", "IT", "ME", "MY", "NO", "TO")  # countries only when glued on


def number_in_name(name: str) -> PublicationNumber | None:
    """None also where it names two documents."""
    numbers = distinct(map(_number, _NAMED.finditer(name)))
    return numbers[0] if len({number.without_kind() for number in numbers}) == 1 else None


def number_of_file(path: PurePath) -> PublicationNumber | None:
    """The folder speaks only for a file with no name of its own: a case's folder holds other documents too."""
    name = path.stem if path.suffix[1:].isalpha() or path.suffix.lower() == ".g4" else path.name
    return number_in_name(name) or (number_of_folder(path.parent) if _ANONYMOUS.fullmatch(name) else None)


def number_of_folder(folder: PurePath) -> PublicationNumber | None:
    """Also `US/10826629B1`, and `EP1000000A1/pages`."""
    if folder.name and _ANONYMOUS.fullmatch(folder.name):
        folder = folder.parent
    country = folder.parent.name if re.fullmatch("[A-Z]{2}", folder.parent.name) else ""
    return number_in_name(folder.name) or number_in_name(country + folder.name)


def number_in_title(title: str) -> PublicationNumber | None:
    """From a PDF's own title, as the USPTO and the EPO fill it."""
    match = _OFFICE_TITLE.fullmatch(title)
    return number_of(*filter(None, match.groups())) if match else None


def _number(match: re.Match[str]) -> PublicationNumber | None:
    country, serial = match["country"].upper(), re.sub(r"[ ,._-]", "", match["serial"].upper())
    digits = len(serial.lstrip("0"))
    is_application = (country == "EP" and digits > 7) or (country == "CN" and digits > 9)
    if is_application or (match["check"] and country != "DE") or (match["gap"] and country in _WORDS):
        return None
    if not match["kind"] and re.fullmatch(r"(19|20)\d\d", serial):
        return None  # a year
    kind = match["kind"] or match["early"] or ""
    is_word = len(kind) == 1 and kind.islower() and match[0][-2] == " "
    is_page = kind[:1].upper() == "P" and country != "US"
    return number_of(country, serial, "" if is_word or is_page else kind)
