"""The bibliography from a front page's text, by the INID codes of WIPO ST.9."""

import re
import unicodedata
from collections.abc import Mapping
from datetime import date
from itertools import accumulate

from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.model.numbers import PublicationNumber
from patviewer.model.symbols import ClassSymbol
from patviewer.text.notation import cited_number, date_in, distinct, number_of, symbols_in
from patviewer.text.parties import names_in
from patviewer.text.printed_number import PrintedNumber, printed_number
from patviewer.text.running_text import flowed

_CODES = r"(1[0-39]|2[1-6]|3[0-3]|4[0-8]|5[1-8]|6[0-6]|7[1-6]|8[1-7]|9[67]|\*\*?)"
# OCR reads an opening bracket as 1. Within a line, a code can be told from a reference sign only by its label.
_CODE = re.compile(
    rf"^[(\[【1] ?{_CODES} ?[)\]】]\s?|\( ?(1[0139]|4[35]) ?\) ?(?=Pub|Pat|Date|[A-Z]{{1,2}}\d?\b|\d \d{{3}} )",
    re.MULTILINE,
)
_LABELS = {
    21: r"App\w?[\W_]+N[oO0][\W_]*|[^\d:]{0,30}:|申请号|出願番号",
    54: r"(?:Title|Titre|Bezeichnung|名 ?稱) ?:|발명의 명칭|发明名称|实用新型名称|【発明の名称】",
    57: r"(?:Abstract|Zusammenfassung|Abrégé|Hauptanspruch) ?:|ABSTRACT|요 ?약|摘要|【要約】",
}
_PARTY_LABEL = r"[^:\n]{0,30}\s?:|출원인|특허권자|발명자|申请人|专利权人|发明人|出願人|発明者"
# In capitals after a column of codes (US), or between the last address and the abstract (EP).
_STRAY_TITLE = re.compile(
    r"(?m)^\(\d\d\)\n((?:[A-Z][A-Z\d ,-]+\n)+)(?=[A-Z][a-z])|\([A-Z]{2}\)\n((?:[^(\n]+\n){1,3})\(57\)"
)
_TITLE_END = re.compile(r"\n(?:\(.{1,2}\) |USPC|CPC)| \(5[1268]\) ")
_ABSTRACT_END = re.compile(
    r"^(?:\d+ ?Claims?\b|权利要求书\d|【選択図】|Related U|"
    r"[A-Z]{2} [\d ,/]{7,} ?[A-Z]\d?$|\(57\)|Printed by|CPC\b|.*\.{6})",
    re.MULTILINE,
)
_CLASS_BY_OCR = re.compile(r"\b([A-HY]) ?([\dO]{2}) ?([A-Z])(?= ?\d{1,4} ?/)")
_US_CITATION = re.compile(r"^((?:D|RE)?\d{1,3}(?:,\d{3}){1,2}|20\d\d/\d{7})(?: ([ABES][\dl]?)\b)?", re.MULTILINE)
_CITATION = re.compile(r"^[A-Z]{2}(?:-[A-Z]\d?-| )[ A-Z]{0,3}\d[\d /-]+(?: ?[A-Z]\d?)?$", re.MULTILINE)
_PRIORITY = re.compile(r"(\d\d\.\d\d\.\d{2,4}) ([A-Z]{2}) (.+)")
_LANGUAGES = (
    ("de", r"Anmeldetag|Anmeldenummer"),
    ("fr", r"Date de d.p.t"),
    ("zh", r"申请号|申請案號"),
    ("ja", r"【要約】|出願番号"),
    ("en", r"Filed|Date of filing|Filing Date"),
)
_LONGEST_TITLE = 8  # lines


def read_front_page(text: str) -> tuple[PublicationNumber | None, Bibliography]:
    printed, bibliography = examine_front_page(text)
    return printed.number if printed else None, bibliography


def examine_front_page(text: str) -> tuple[PrintedNumber | None, Bibliography]:
    lines = (" ".join(line.split()) for line in unicodedata.normalize("NFKC", text).split("\n"))
    text = "\n".join(filter(None, lines))
    fields = _fields(text)
    printed = printed_number(text, fields)
    country = printed.number.country if printed else ""
    language = next((code for code, marks in _LANGUAGES if re.search(marks, text)), "")
    title, abstract = _title(fields, country), _abstract(_value(fields, 57))
    application = re.match(r"[A-Z/]*\d[\d ,./-]*[\dX]", _value(fields, 21))
    inventors, applicants = _parties(fields, country, 72, 75, 76), _parties(fields, country, 71)
    if set(applicants) <= set(inventors):
        applicants = _parties(fields, country, 73) or applicants or _parties(fields, country, 76)
    return printed, Bibliography(
        titles=(Wording(title, language),) if title else (),
        abstracts=(Wording(abstract, language),) if abstract else (),
        applicants=applicants,
        inventors=inventors,
        language=language,
        published=_published(text, fields),
        filed=date_in(flowed(fields.get(22, ""))[:80]),
        application_country=country if application else "",
        application_number=application[0].replace(" ", "") if application else "",
        priorities=tuple(Priority(c, n, date_in(d)) for d, c, n in _PRIORITY.findall(fields.get(30, ""))),
        ipc=_classes(fields.get(51, "")),
        cpc=_classes(fields.get(52, "")),
        citations=_citations(fields.get(56, ""), country),
    )


def _fields(text: str) -> dict[int, str]:
    """The text after the first of each code. The abstract's reference signs look like codes, so it ends warily."""
    marks: list[tuple[int, re.Match[str]]] = []
    for match in _CODE.finditer(text):
        code = int(found) if (found := match[1] or match[2]).isdigit() else 0
        in_abstract = marks and marks[-1][0] == 57
        if not in_abstract or (code not in dict(marks) and re.match(r"[A-Z]\w+\b.{0,30}[:\n]", text[match.end() :])):
            marks.append((code, match))
    fields: dict[int, str] = {}
    ends = [match.start() for _, match in marks[1:]] + [len(text)]
    for (code, match), end in zip(marks, ends, strict=False):
        value = text[match.end() : end].strip()
        if code in (71, 72, 73) and code in fields:
            fields[code] += "\n;" + re.sub(f"^(?:{_PARTY_LABEL})", "", value)
        else:
            fields.setdefault(code, value)
    return _with_labelled(fields, text)


def _with_labelled(fields: dict[int, str], text: str) -> dict[int, str]:
    """OCR may read a column of codes first, and their texts after it; those still have their labels."""
    labels = {21: "Appl\\. ?No", 22: "Filed ?:", 51: ".{0,4}[Ii]nt\\. ?[Cc]", 71: "Applicants? ?:", 72: "Inventors? ?:"}
    starts = "|".join((*labels.values(), "Assignees? ?:", "Related U", "Publication Class", r"\(\d\d\)"))
    for code, label in labels.items():
        if not fields.get(code) and (match := re.search(f"(?ms)^{label}.*?(?=^(?:{starts})|\\Z)", text)):
            fields[code] = match[0]
    if fields.get(54) == "" and (match := _STRAY_TITLE.search(text)):
        fields[54] = match[1] or match[2]
    return fields


def _value(fields: Mapping[int, str], code: int) -> str:
    return re.sub(f"^(?:{_LABELS[code]})", "", fields.get(code, "")).strip()


def _title(fields: Mapping[int, str], country: str) -> str:
    lines = _TITLE_END.split(_value(fields, 54))[0].strip().split("\n")[:_LONGEST_TITLE]
    if country == "US":  # in capitals; what follows has strayed in from the other column
        lines = lines[: next((n for n, line in enumerate(lines) if n and not line.isupper()), len(lines))]
    elif country == "EP" and 45 in fields and len(lines) >= 3:
        # A grant has its title in three languages, each from a new line.
        lengths = list(accumulate(map(len, lines)))
        lines = lines[: 1 + min(range(len(lines) - 2), key=lambda n: abs(3 * lengths[n] - lengths[-1]))]
    elif country == "WO":
        lines = re.split(r"\n(?:Title|Titre|Bezeichnung) ?:", "\n".join(lines))[:1]
    return flowed("\n".join(lines)).rstrip(".")


def _abstract(value: str) -> str:
    if value.startswith(("申請專利範圍", "CLAIM")):  # Taiwan, and a US design, have the claims under this code
        return ""
    text = flowed(_ABSTRACT_END.split(value)[0])
    end = max(text.rfind("."), text.rfind("。"))  # what follows is lettering from the figure
    return re.sub(r" (?=[,.;)])|(?<=\() ", "", text[: end + 1] if end > 0 else text)


def _parties(fields: Mapping[int, str], country: str, *codes: int) -> tuple[str, ...]:
    value = next((fields[code] for code in codes if fields.get(code)), "")
    return names_in(re.sub(f"^(?:{_PARTY_LABEL})", "", value).strip(), country, persons=codes[0] == 72)


def _published(text: str, fields: Mapping[int, str]) -> date | None:
    for code in (48, 45, 43, 47):
        if found := date_in(flowed(fields.get(code, ""))[:120]):
            return found
    if granted := re.search(r"(?i)\bpatent-?ed (.{8,20})", text if len(fields) < 2 else ""):
        return date_in(granted[1])
    # Torn from its label, it stands next to the number, which has it in the running head too.
    beside = re.search(r"(?m)^(?:[A-Z]{2} [\d ,./-]{7,} ?[A-Z][\dl]?|\d,\d{3},\d{3})\s\*?(.{8,16})$", text)
    return date_in(beside[1]) if beside else None


def _classes(value: str) -> tuple[ClassSymbol, ...]:
    return symbols_in(
        _CLASS_BY_OCR.sub(lambda m: m[1] + m[2].replace("O", "0") + m[3].replace("O", "Q"), flowed(value))
    )


def _citations(value: str, country: str) -> tuple[PublicationNumber, ...]:
    if country == "US":
        domestic = _US_CITATION.findall(value.partition("FOREIGN")[0])
        return distinct(number_of("US", serial, kind.replace("l", "1")) for serial, kind in domestic)
    return distinct(map(cited_number, _CITATION.findall(value)))
