"""Between the register's file numbers and publication numbers, as far as one follows from the other."""

import re

from patviewer.model.numbers import PublicationNumber

# The files of European patents with effect in Germany and of PCT applications. They may have no German publication.
_FROM_ABROAD = re.compile(r"(?:11|21|50|60)\d{10}|[56][09]\d{6}")
_FIRST_NUMBER_OF_A_FILE = 1_400_000  # before, a publication had a number of its own


def file_number(number: PublicationNumber) -> str:
    """The likely key of its file in the register, or empty. A German one ends in a check digit, modulo 11."""
    if number.country == "DD":
        return f"DD{number.serial}"
    if number.country != "DE" or not number.serial.isdecimal() or int(number.serial) < _FIRST_NUMBER_OF_A_FILE:
        return ""
    check = -sum(int(digit) * weight for weight, digit in enumerate(reversed(number.serial), 2)) % 11
    return f"{number.serial}{check}" if check < 10 else ""


def publication_of(file: str, *, is_utility_model: bool) -> PublicationNumber | None:
    """A patent's kind is left open, since a quick grant has no A1. None where only the register can tell."""
    if file.startswith("DD"):
        return PublicationNumber.try_parse(file)
    serial = file[:-1]
    if not file.isdecimal() or len(serial) < 7 or (_FROM_ABROAD.fullmatch(serial) and not is_utility_model):
        return None
    return PublicationNumber.try_parse(f"DE{serial}{'U1' if is_utility_model else ''}")
