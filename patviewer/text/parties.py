"""Names from among the addresses under (71) to (76)."""

import re

from patviewer.text.notation import distinct
from patviewer.text.running_text import flowed

_COUNTRY = r"[(1\[] ?[A-Z]{2}(?:/[A-Z]{2})? ?[)\]]"
_LEGAL_FORM = re.compile(r"(?i)(?:inc|ltd|llc|l\.l\.c|l\.?p|s\.?a|n\.?v|b\.?v|co|corp|limited|plc|jr|sr|ii+)\.?")
_FIRM_END = re.compile(r"(?i)\b(?:corporation|company|gmbh|ag|kg|aktiengesellschaft|kaisha|ltd|limited|inc|s\.a)\.?,?$")
_STRAY = re.compile(r"Primary Examiner|Attorney,|Correspondence Address|Subject to any")
_MISREAD = re.compile(r"[\"”“|?=]|\d{3}[a-z]")
_STREET = re.compile(r"\d|c/o")
_LONGEST_NAME = 120


def names_in(value: str, country: str, *, persons: bool) -> tuple[str, ...]:
    if country == "US":
        names = [_before_address(entry) for entry in _STRAY.split(flowed(value))[0].split(";")]
    elif country == "CN":
        listed = value.partition("地址")[0]
        names = listed.split() if persons else [flowed(listed)]
    elif country == "JP":
        names = [re.sub(r"^\d{9}\s*", "", entry.strip()).partition("\n")[0] for entry in value.split(";")]
    elif country == "TW":
        names = [re.split(r" ?\(|\n[A-Z]", entry)[0].replace("\n", "") for entry in value.split(";")]
    elif country == "WO":
        names = [re.split(r";|\[", entry)[0] for entry in re.split(r"\([A-Z]{2}\)\.", flowed(value)) if ";" in entry]
    elif country == "DE":
        names = [_german(entry, persons) for entry in flowed(value).split(";")]
    else:
        entries = value.split("•") if "•" in value else re.split(f"(?m){_COUNTRY}$", value)[:-1] or [value]
        names = [_first_lines(entry) for entry in entries]
    cleaned = (re.sub(r" (?=[,.])", "", name).strip(" ,;\n") for name in names)
    return distinct(name for name in cleaned if 1 < len(name) <= _LONGEST_NAME and not _MISREAD.search(name))


def _before_address(entry: str) -> str:
    """`Nintendo Co., Ltd., Kyoto (JP)`"""
    name, *rest = (part.strip() for part in re.split(_COUNTRY, entry)[0].split(","))
    while rest and (_LEGAL_FORM.fullmatch(rest[0].replace(" ", ""))):
        name += ", " + rest.pop(0)
    return name


def _german(entry: str, is_person: bool) -> str:
    """`Muster, Max, Dr., 80331 München, DE` or `Muster GmbH, 80331 München, DE`"""
    parts = entry.split(",")
    first_name = len(parts) > 2 and not _STREET.search(parts[1]) and (is_person or " " not in parts[0].strip())
    return ",".join(parts[: 2 if first_name else 1])


def _first_lines(entry: str) -> str:
    """The name has a line of its own, and runs on only where that ends in mid-air."""
    first, _, rest = entry.strip().partition("\n")
    second = rest.partition("\n")[0]
    ends_firm = _FIRM_END.search(second) and not _STREET.search(second) and not first.endswith(",")
    runs_on = first.endswith(("-", "&", " and", " und", " of")) or _LEGAL_FORM.fullmatch(second) or ends_firm
    return flowed(f"{first}\n{second}") if runs_on else first
