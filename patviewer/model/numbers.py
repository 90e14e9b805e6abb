"""Publication numbers, as people write them and as DEPATIS pads them."""

import re
import unicodedata
from dataclasses import dataclass, replace

from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.number_rules import OFFICES, NotPublishedError, NumberParts, serial_of

_LOCAL_PREFIX = "file:"
_LONGEST_SERIAL = 14

# Ways of citing, each rewritten to country, serial, kind.
_HABITS = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"[\u2010-\u2015\u2212]", "-"),
        (r"""[\u00ad\u200b-\u200f\ufeff()\[\]"“”„]""", ""),
        (r"(?<=\d)( ?[A-Z]\d?),? (?:(?:19|20)\d\d[-./]?\d\d[-./]?\d\d|\d\d\.\d\d\.\d{4})$", r"\1"),  # a date after it
        (r"^特[開表]([平昭]?) ?([\d -]+)(?:号(?:公報)?)?$", r"JP\1\2 A"),  # as Japanese texts cite
        (r"^JP平", "JPH"),
        (r"^JP昭", "JPS"),
        (r"^UK(?=[ \d])", "GB"),
        (r"^U\. ?S\.", "US"),
        (r"^(?:WO ?)?W[O0](?=[ \d/-])", "WO"),
        (
            r"^([A-Z]{2}) (?:(?:PAT(?:ENT|\.)?|(?:APPLICATION )?PUB(?:LICATION|\.)?|N[OR]\.?) ?)+",
            r"\1 ",
        ),  # US Patent No. 7,318,131
        (r"^([A-Z]{2})[ -](?:[OAP]S)[ -]", r"\1 "),  # DE-OS 1 954 764
        (r"^DE[ -]GM[ -](.*)", r"DE \1 U1"),
        (r"^([A-Z]{2})[ -]([ABCEUTY]\d?)-(.*\d)$", r"\1 \3 \2"),  # EP-A1- 3 109 871
        (r"^(US[ -]*)R E", r"\1RE"),
    )
)
_PLAIN = re.compile(r"(?!UK)[A-Z]{2} ?\d+(?: ?[A-Z]\d?)?")  # most citations, which need none of them
_NUMBER = re.compile(r"([A-Z]{2})[ .,/_-]*(?:0*([A-Z]{1,3}))?[ .-]*(\d[\d .,/'_-]*)(?:([A-Z]) ?(\d)?)?", re.ASCII)
# Serials with letters inside: DE000P0001770BAZ, of the 1950s, and IN9148DEN2014A.
_ODD = re.compile(r"(DE)0*([A-Z]{1,2}\d+[A-Z])(AZ)|(IN)0*([1-9]\d*[A-Z]{2,3}\d{4})([A-Z]\d?)?", re.ASCII)
_APPLICATION = re.compile(
    r"(?:(?:WO|US) ?)?PCT[ /]?[A-Z]{2}.*\d.*"
    r"|WO ?\d{2,4}[A-Z]{2}\d{4,}.*"
    r"|[A-Z]{2}[ A-Z]*[\d ]{6,}\.[\dX](?:-\d\d)?(?: ?[A-Z]\d?)?"  # a check digit
    r"|US ?\d\d/\d{3},?\d{3}(?: ?[A-Z]\d?)?"
)
# Codes for one and the same publication, which offices and databases do not agree on.
_SAME_KINDS = {"AT": (("E", "T", "T1"),), "DE": (("A", "A1"), ("U", "U1")), "US": (("S", "S1"), ("E", "E1"))}


class ApplicationNumberError(InputError):
    """It names a file at an office, from which no publication's number can be worked out."""


@dataclass(frozen=True, order=True)
class PublicationNumber:
    """In its normal form. The kind is empty where it is not known."""

    country: str
    serial: str
    kind: str = ""

    @classmethod
    def parse(cls, text: str) -> "PublicationNumber":
        try:
            number = cls._read(text)
        except NotPublishedError:
            message = tr("“{text}” is an application number, not a publication number.", text=text.strip())
            raise ApplicationNumberError(message) from None
        if number is None:
            raise InputError(tr("“{text}” is not a publication number such as EP1000000A1.", text=text.strip()))
        return number

    @classmethod
    def try_parse(cls, text: str) -> "PublicationNumber | None":
        try:
            return cls._read(text)
        except NotPublishedError:
            return None

    @classmethod
    def _read(cls, text: str) -> "PublicationNumber | None":
        text = " ".join(unicodedata.normalize("NFKC", text).upper().split()).rstrip(".,;")
        if len(text) > 4 * _LONGEST_SERIAL:
            return None
        for pattern, replacement in () if _PLAIN.fullmatch(text) else _HABITS:
            text = pattern.sub(replacement, text)
        if _APPLICATION.fullmatch(text):
            raise NotPublishedError
        if odd := _ODD.fullmatch(text.replace(" ", "")):
            return cls(*filter(None, odd.groups()))
        match = _NUMBER.fullmatch(text)
        if not match or match[1] not in OFFICES:
            return None
        country, letters, digits, kind_letter, kind_digit = match.groups("")
        kind = kind_letter + kind_digit
        serial = serial_of(country, NumberParts(letters, tuple(re.findall(r"\d+", digits)), kind))
        return cls(country, serial, kind) if 0 < len(serial) <= _LONGEST_SERIAL else None

    def __str__(self) -> str:
        return f"{self.country}{self.serial}{self.kind}"

    def depatis(self, width: int = 12) -> str:
        """The serial padded to that width. A longer one is never cut."""
        if self.country == "US" and self.serial.startswith("RE"):
            return f"US{self.serial[2:].zfill(width)}{self.kind or 'E'}"
        if self.country == "IT" and (province := self.serial.rstrip("0123456789")):
            return f"IT{province}{self.serial[len(province) :].zfill(width - len(province))}{self.kind}"
        return f"{self.country}{self.serial.rjust(width, '0')}{self.kind}"

    def without_kind(self) -> "PublicationNumber":
        return replace(self, kind="")

    def aliases(self) -> tuple["PublicationNumber", ...]:
        """The same publication under the kind codes that other databases give it."""
        groups = _SAME_KINDS.get(self.country, ())
        if self.country == "DE" and self.serial.isdecimal() and int(self.serial) < 1_400_000:
            groups = (("A", "B", "C") if int(self.serial) < 1_000_000 else ("A", "B"), ("U", "U1"))
        kinds = next((group for group in groups if self.kind in group), ())
        return tuple(replace(self, kind=kind) for kind in kinds if kind != self.kind)


@dataclass(frozen=True, order=True)
class LocalId:
    """Stands for a document whose number is not known: the start of its file's digest."""

    digest: str

    def __str__(self) -> str:
        return _LOCAL_PREFIX + self.digest


DocumentKey = PublicationNumber | LocalId


def parse_key(text: str) -> DocumentKey:
    """The reverse of `str(key)`; it also takes a number as people write it."""
    text = text.strip()
    if re.fullmatch(_LOCAL_PREFIX + "[0-9a-f]+", text):
        return LocalId(text.removeprefix(_LOCAL_PREFIX))
    return PublicationNumber.parse(text)
