"""Classification symbols."""

import re
import unicodedata
from dataclasses import dataclass
from enum import StrEnum

from patviewer.model.errors import InputError
from patviewer.model.language import tr


class Scheme(StrEnum):
    CPC = "cpc"
    IPC = "ipc"
    USPC = "uspc"


_SEPARATORS = str.maketrans(dict.fromkeys("‐‑‒–—−:_\\⁄", "/") | {"-": "/"})
# A version as front pages print it, the rest of an ST.8 record, or the punctuation of a list.
_TRAILER = re.compile(
    r"(?<=\d) ?[(\[](?:\d{4}\.\d\d|[A-Z]{2}(?:[,; ]+[A-Z]{2})*)[)\]].*|\s*[(\[]\d{4}\.\d\d[)\]].*"
    r"|(?<=\d)\s+(?:19|20)\d\d(?:\.\d\d|\d{4}.*)$|[\s,;/.]+$"
)
# As copied from a text: in brackets or quotation marks, or after the scheme's name.
_LEADER = re.compile(r"^(?:CPC|IPC|USPC|ECLA|INV\.?|ADD\.?|(?:INT|U\.? ?S)\.? ?CL\.?)[\s/=]*")
_WRAPPED = re.compile(r"""[(\[{"'“„‘](.*)[)\]}"'”“’][.,;]?""")
_BLANK_FOR_SLASH = re.compile(r"^([A-HY]\s*\d\d\s*[A-Z]\s*\d{1,4})\s+(?=\d{2,6}$)")
_NORMAL_GROUP = re.compile(r"[A-HY]\d\d[A-Z][1-9]\d{0,3}/\d\d(?:\d{0,3}[1-9])?", re.ASCII)
# WIPO's 14 characters, and Derwent's A01B000102 and A01B-001/02.
_PADDED = re.compile(r"([A-HY]\d\d[A-Z])(?:(\d{4})(\d{6})|(0\d{3})(\d{2,5})|/(\d{1,4})/(\d{2,6}))")
_UPPER_LEVEL = re.compile(r"[A-HY](?:\d\d[A-Z]?)?")
_GROUP = re.compile(r"([A-HY]\d\d[A-Z])0*(\d{1,4})(?:/(\d{1,6})((?:[A-Z]\d{0,2}){0,6}))?")
_US_CLASS = r"(\d{1,3}|D\d{1,2}|PLT|G9B)"
_US_SUBCLASS = r"(?:(FOR|DIG|E)\.?)?(\d{0,3})(?:\.(\d{0,3}))?([A-Z]{0,2})"
_US_WRITTEN = re.compile(rf"{_US_CLASS}(?:/{_US_SUBCLASS})?")
_US_IDENTIFIER = re.compile(rf"C{_US_CLASS}S(?:(FOR|DIG)(\d{{3}})|(\d{{3}})(\d{{3}}))")
_US_COLUMNS = re.compile(r"(\d{3}|D\d\d|PLT)(\d{3})(\d{3})([A-Z]{0,2})")  # 106287100
_ECLA_TAIL = re.compile(r"(?<=/\d\d)(\d*)[A-Z].*")


@dataclass(frozen=True, order=True)
class ClassSymbol:
    """A symbol at any level, in its normal form: `A`, `A01B`, `A01B1`, `A01B1/02`, `B65D81/38B4`, `106/287.1`."""

    text: str

    @classmethod
    def parse(cls, text: str) -> "ClassSymbol":
        symbol = cls.try_parse(text)
        if symbol is None:
            raise InputError(tr("“{text}” is not a class symbol such as F16B35/04.", text=text.strip()))
        return symbol

    @classmethod
    def try_parse(cls, text: str) -> "ClassSymbol | None":
        if _NORMAL_GROUP.fullmatch(text):
            return cls(text)
        written = _LEADER.sub("", unicodedata.normalize("NFKC", text).upper().translate(_SEPARATORS).strip())
        written = _TRAILER.sub("", wrapped[1] if (wrapped := _WRAPPED.fullmatch(written)) else written)
        packed = "".join(_BLANK_FOR_SLASH.sub(r"\1/", written).split())
        normal = (_international(packed) or _american(packed)) if packed.isascii() else None
        return cls(normal) if normal else None

    def __str__(self) -> str:
        return self.text

    @property
    def printed(self) -> str:
        """As on a front page: `A01B 1/02`."""
        return re.sub(r"^([A-Z]\d\d[A-Z])(?=\d)", r"\1 ", self.text)

    @property
    def padded(self) -> str:
        """WIPO's 14 characters for a group, `A01B0001020000`; other levels as they are."""
        match = re.fullmatch(r"([A-Z]\d\d[A-Z])(\d+)(?:/(\d+))?", self.text)
        return f"{match[1]}{match[2]:0>4}{match[3] or '':0<6}" if match else self.text

    @property
    def is_uspc(self) -> bool:
        """Whether only the USPC can have it. `D21` is a design class and a class of the IPC, so it is not."""
        return not _UPPER_LEVEL.fullmatch(self.text) and not _GROUP.fullmatch(self.text)

    def levels(self) -> tuple["ClassSymbol", ...]:
        """Every symbol under which this one is autoposted, itself last: A, A01, A01B, A01B1, A01B1/02."""
        head = self.text.partition("/")[0]
        if self.is_uspc:  # an alpha subclass, such as 123/41R, is a part of 123/41
            cuts: tuple[str, ...] = (head, re.sub(r"(?<=\d)[A-Z]+$", "", self.text) if "/" in self.text else head)
        else:
            cuts = (head[:1], head[:3], head[:4], head, _ECLA_TAIL.sub(r"\1", self.text))
        return tuple(ClassSymbol(text) for text in dict.fromkeys((*cuts, head, self.text)))


def _international(packed: str) -> str | None:
    if _UPPER_LEVEL.fullmatch(packed):
        return packed
    if match := _PADDED.fullmatch(packed):
        subclass, group, subgroup = filter(None, match.groups())
        return f"{subclass}{int(group)}/{_subgroup(subgroup)}"
    if match := _GROUP.fullmatch(packed):
        subclass, group, subgroup, ecla = match.groups()
        return f"{subclass}{group}/{_subgroup(subgroup)}{ecla}" if subgroup else subclass + group
    return None


def _subgroup(digits: str) -> str:
    """The digits after the slash read as decimals, and at least two are written."""
    return digits.rstrip("0").ljust(2, "0")


def _american(packed: str) -> str | None:
    if match := _US_IDENTIFIER.fullmatch(packed):
        main, series, whole, decimals, letters = match[1], match[2], match[3] or match[4], match[5], ""
    elif match := _US_COLUMNS.fullmatch(packed):
        main, series, whole, decimals, letters = match[1], "", match[2], match[3], match[4]
    elif match := _US_WRITTEN.fullmatch(packed):
        main, series, whole, decimals, letters = match.groups()
        if "/" in packed and not (whole or decimals):
            return None
    else:
        return None
    main = re.sub(r"^(D?)0+(?=\d)", r"\1", main)
    fraction = f".{decimals or ''}".rstrip("0").rstrip(".")
    subclass = f"{series or ''}{(whole or '').lstrip('0')}{fraction}{letters or ''}"
    return f"{main}/{subclass}" if subclass else main
