"""Publication numbers in the names of files and folders."""

import re
from pathlib import PurePath

from patviewer.model.numbers import PublicationNumber
from patviewer.text.notation import number_of

_OFFICE_TITLE = re.compile(r"(US)0*((?:D|RE|PP)?\d+)([ABEPS]\d?)(?:19|20)\d{6}|.* - (EP) (\d{7}) ([AB]\d)")
_ANONYMOUS = re.compile(
    r"(?i)(specification|doc(ument)?|publication|patent|original(document)?|full.?(text|image|doc\w*)|download"
    r"|response|pamphlet|scan|main|index|file|pages?|images?|pdf|tiff?s?|drawings|dokument|schrift|)[ _(-]*\d{0,3}\)?"
)


def number_in_name(name: str) -> PublicationNumber | None:
    """None also where it names two documents."""
    from patviewer.model.number_finder import numbers_in
    from patviewer.model.number_heads import Evidence

    numbers = numbers_in(name, Evidence.NAME)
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
