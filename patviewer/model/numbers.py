"""Publication numbers, as people write them and as DEPATIS pads them."""

import re
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from patviewer.model.errors import InputError
from patviewer.model.language import tr, tr_noop
from patviewer.model.number_rules import OFFICES, ImpossibleNumberError, NotPublishedError, NumberParts, serial_of

if TYPE_CHECKING:
    from patviewer.model.number_scanner import WrittenNumber

_LOCAL_PREFIX = "file:"
_QUOTED = 80
_PLAIN = re.compile(r"([A-Z]{2})[ -]?(\d{5,14})(?:[ -]?([A-Z]\d?))?", re.ASCII)  # most numbers, which need no scanner
_STORED = re.compile(r"([A-Z]{2})(.*\d|.*\d[A-Z](?=AZ))([A-Z]\d?|AZ|)")
_STORED_WITH_KIND = re.compile(r"([A-Z]{2})(.*\d)([A-Z]\d)")
# The widths to which DOCDB pads. Only in GB do the zeros tell two documents apart, so only there are they kept.
_DOCDB_WIDTHS = {"AR": 6, "BR": 7, "EA": 6, "OA": 5}
# Codes for one and the same publication, which offices and databases do not agree on.
_SAME_KINDS = {"AT": (("E", "T", "T1"),), "DE": (("A", "A1"), ("U", "U1")), "US": (("S", "S1"), ("E", "E1"))}


class RefusedNumberError(InputError):
    """It is written as a number, but no publication can have it. The message says why."""


class ApplicationNumberError(RefusedNumberError):
    """It names a file at an office, from which no publication's number can be worked out."""


@dataclass(frozen=True, order=True)
class PublicationNumber:
    """In its normal form. The kind is empty where it is not known."""

    country: str
    serial: str
    kind: str = ""

    @classmethod
    def parse(cls, text: str) -> "PublicationNumber":
        """Of a text that is one number and nothing else. `number_finder` finds numbers among words."""
        try:
            number = cls._read(text)
        except ImpossibleNumberError as fault:
            raise refusal(text, fault) from None
        if number is None:
            raise refusal(text)
        return number

    @classmethod
    def try_parse(cls, text: str, *, is_field: bool = False) -> "PublicationNumber | None":
        """`is_field`: an office states it as a number, so that it is one however short it is."""
        try:
            return cls._read(text, is_field)
        except ImpossibleNumberError:
            return None

    @classmethod
    def of_written(cls, written: "WrittenNumber") -> "PublicationNumber":
        """Raises `ImpossibleNumberError`."""
        if written.fault:
            raise written.fault
        return cls(written.parts.country, written.serial or serial_of(written.parts), written.parts.kind)

    @classmethod
    def _read(cls, text: str, is_field: bool = False) -> "PublicationNumber | None":
        if (plain := _PLAIN.fullmatch(text)) and plain[1] in OFFICES:
            country, digits, kind = plain.groups("")
            return cls(country, serial_of(NumberParts(country, "", (digits,), kind)), kind)
        from patviewer.model.number_heads import Evidence
        from patviewer.model.number_scanner import whole_number

        written = whole_number(text, Evidence.FIELD if is_field else Evidence.ASKED)
        return cls.of_written(written) if written else None

    def __str__(self) -> str:
        return f"{self.country}{self.serial}{self.kind}"

    def depatis(self, width: int = 12) -> str:
        """The serial padded to that width. A longer one is never cut."""
        if self.country == "US" and self.serial.startswith("RE"):
            return f"US{self.serial[2:].zfill(width)}{self.kind or 'E'}"
        if self.country == "IT" and (province := self.serial.rstrip("0123456789")):
            return f"IT{province}{self.serial[len(province) :].zfill(width - len(province))}{self.kind}"
        return f"{self.country}{self.serial.rjust(width, '0')}{self.kind}"

    @property
    def docdb_serial(self) -> str:
        """With the leading zeros that the EPO's DOCDB keeps."""
        width = _DOCDB_WIDTHS.get(self.country, 0)
        if (self.country, self.kind[:1]) in (("HU", "A"), ("HU", "D"), ("KR", "B"), ("KR", "Y")):
            width = 7 if len(self.serial) == 6 else 0
        return self.serial.zfill(width) if self.serial.isdecimal() else self.serial

    def covers(self, other: "PublicationNumber") -> bool:
        """No kind stands for any kind, and a letter alone for that letter with any digit."""
        return (self.country, self.serial) == (other.country, other.serial) and other.kind.startswith(self.kind)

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


def stored_key(text: str) -> DocumentKey:
    """The reverse of `str(key)` for a key that was stored, whatever today's rules say of its number."""
    if text.startswith(_LOCAL_PREFIX):
        return LocalId(text.removeprefix(_LOCAL_PREFIX))
    match = _STORED_WITH_KIND.fullmatch(text) or _STORED.fullmatch(text)
    return PublicationNumber(*match.groups()) if match else PublicationNumber(text[:2], text[2:])


def refusal(text: str, fault: ImpossibleNumberError | None = None) -> InputError:
    """Says why the text names no publication."""
    text = " ".join(text.split())[:_QUOTED]
    if isinstance(fault, NotPublishedError):
        return ApplicationNumberError(tr("“{text}” is an application number, not a publication number.", text=text))
    if fault:
        template = tr_noop("“{text}” is not a publication number such as EP1000000A1: {reason}.")
        return RefusedNumberError(tr(template, text=text, reason=fault))
    return InputError(tr("“{text}” is not a publication number such as EP1000000A1.", text=text))
