"""Applicants and inventors, from among the addresses under (71) to (76)."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from patviewer.model.field_origins import Doubt
from patviewer.text.front.fields import CodedField, FieldPage
from patviewer.text.front.rows import FrontRow
from patviewer.text.front.values import FieldValue, is_garbled, letters_of, value_of
from patviewer.text.line_joining import flowed

Names = FieldValue[tuple[str, ...]]

_COUNTRY = r"(?:[(\[{]|(?<= )[1l]) ?[A-Z01l][A-Z01l] ?[)\]}]"
_LEGAL_FORM = re.compile(
    r"(?i)(?:inc|incorporated|ltd|llc|llp|lp|sa|sas|spa|srl|nv|bv|co|coltd|corp|limited|plc|pbc|gmbh|ag|kg|ab|as|na|"
    r"sl|sarl|ulc|pc|jr|sr|ii+|iv)"
)
_FIRM_END = re.compile(
    r"(?i)\b(?:corp(?:oration)?|company|co|gmbh|mbh|ag|kg|kgaa|aktiengesellschaft|kaisha|ltd|limited|inc|llc|l\.?p|"
    r"s\.a|s\.a\.s|s\.p\.a|[bne]\. ?v|ab|oy|a/s|se|plc|university|foundation|institute)\.?,?$"
)
_INSTITUTION = re.compile(r"(?i)&|\b(?:universit|institut|college|secretary|department|company|corporation)")
_STATE = re.compile(r"[A-Z]{2}|(?:[A-Z][a-z]{0,4}\. ?)+")
_NOBODY = re.compile(
    r"(?i)nichtnennung|wird später|nicht genannt|gleich |designation of the inventor|waived|不公告|\bnot "
)
_ADDRESS = re.compile(r"(?i)\d|c/o")
_NO_PERSON = r"[\d(]| (?!y )[a-z] | (?!geb|der|den|van|von|del|dos|bin)[a-z]{4,}$"
_AND = re.compile(r"\W*(?:and|und|et)\W*")
_CJK = "\u3040-\u30ff\u4e00-\u9fff"
_LONGEST_NAME = 160


def parties_of(pages: Sequence[FieldPage], office: str) -> tuple[Names | None, Names | None]:
    """The applicants with the assignees, and the inventors."""

    def fields(*codes: int) -> list[CodedField]:
        """WIPO's "Applicant and" or "Inventor; and" shares the names under the next code."""
        every = [each for page in pages for each in page.all(71, 72, 73, 75, 76)]
        pairs = zip(every, [*every[1:], *every[-1:]], strict=True)
        return [following if _AND.fullmatch(each.text) else each for each, following in pairs if each.code in codes]

    inventors = _names(fields(72, 75, 76), office, persons=True)
    applicants, owners = _names(fields(71), office, persons=False), _names(fields(73), office, persons=False)
    if inventors and not inventors.value and any("gleich" in each.text for each in fields(72)):
        inventors = applicants or owners
    if owners and owners.value:
        people = set(map(letters_of, inventors.value if inventors else ()))
        firms = [name for name in (applicants.value if applicants else ()) if letters_of(name) not in people]
        names = _each_once([*firms, *owners.value])
        applicants = value_of(
            names, fields(73, *(71,) * bool(firms)), owners.doubt or (applicants.doubt if applicants else None)
        )
    elif not applicants:
        applicants = owners or (inventors if fields(76) else None)
    if office == "US" and inventors and not inventors.doubt and _contradicts_masthead(pages[0], inventors.value):
        inventors = FieldValue(inventors.value, inventors.page, inventors.box, Doubt.CONTRADICTED)
    return applicants, inventors


def without_place(entry: str) -> str:
    """`Nintendo Co., Ltd., Kyoto`; `Board of Regents, The University of Texas System, Austin, TX`"""
    name, *rest = (part.strip() for part in entry.strip(" ,").split(","))
    kept = max((n for n, part in enumerate(rest, 1) if _belongs_to_name(part, rest[n:])), default=0)
    return ", ".join([name, *rest[:kept]])


def _belongs_to_name(part: str, following: Sequence[str]) -> bool:
    if not following and _STATE.fullmatch(part) and not re.fullmatch(r"(?i)inc\.|ltd\.|jr\.|sr\.", part):
        return False  # CO is Colorado
    is_form = _LEGAL_FORM.fullmatch(letters_of(part)) and part != "CO"
    is_place = not following or _ADDRESS.search(part) or (len(following) == 1 and _STATE.fullmatch(following[0]))
    return bool(is_form or (not is_place and (_FIRM_END.search(part) or _INSTITUTION.search(part))))


def _names(fields: Sequence[CodedField], office: str, *, persons: bool) -> Names | None:
    if not fields:
        return None
    read = [name for each in fields for name in _in_field(each, office, persons)]
    read = [re.sub(r"(?<=\b[A-Z]\.)(?=[A-Z][a-z]{2})", " ", name) for name in read]
    cleaned = [re.sub(r" (?=[,.])", "", " ".join(name.split())).strip(" ,;:•*|") for name in read]
    names = [name for name in cleaned if len(letters_of(name)) > 1 and not _NOBODY.search(name)]
    legible = [name for name in names if len(name) <= _LONGEST_NAME and not is_garbled(name)]
    doubt = None
    is_merged = office == "WO" and sum(each.text.count("; ") for each in fields) > len(read)
    if len(legible) < len(names) or is_merged or any(each.continued for each in fields[-1:]):
        doubt = Doubt.INCOMPLETE
    elif any(re.search(_NO_PERSON if persons else r"\d{4,}\D{12}", name) for name in legible):
        doubt = Doubt.GARBLED
    return value_of(_each_once(legible), fields, doubt)


def _each_once(names: Sequence[str]) -> tuple[str, ...]:
    first: dict[str, str] = {}
    for name in names:
        first.setdefault(letters_of(name), name)
    return tuple(first.values())


def _in_field(field: CodedField, office: str, persons: bool) -> list[str]:
    text = field.text
    if not field.start.label or office == "WO":  # the rest of a label, or one that is not known
        text = re.sub(r"^(?:[^:;\d]{0,30}|[^:;\d]{0,70}\) ?):", "", text).strip()
    if office == "US":
        if field.start.label and ":" not in field.rows[0].text:  # around 1971 the place had a line of its own
            text = re.sub(r"(?m)^([^,\n]+[\w.])\n(?=[^;\n]+, [^;\n]+;?$)", r"\1, ", text)
        return [without_place(entry) for entry in _american(flowed(text))]
    if office == "WO":
        if persons and (latin := re.findall(rf"[{_CJK}]\s?\(([A-Z][^{_CJK}()]{{3,}})\)", text)):
            return list(map(flowed, latin))
        return [
            _international(entry) for entry in re.split(rf"(?:{_COUNTRY}|\([A-Z]{{2}}\.)\.?", text) if _is_entry(entry)
        ]
    if office == "DE":
        return [_german(entry, persons) for entry in flowed(text).split(";")]
    if office == "RU":
        return re.split(_COUNTRY, flowed(text))
    if office == "CN":
        entries = [entry.partition("地址")[0] for entry in text.split("申请人")]
        return text.split() if persons else list(map(flowed, entries))
    if office == "JP":
        return re.sub(r"^\d{9}\s*", "", text).split("\n")[:1]
    if office == "TW":
        listed = text.replace("\n", "") if persons else text.partition("\n")[0]
        return [re.split(r" ?\(|\s[A-Z]", entry.strip())[0] for entry in listed.split(";")]
    if office == "KR":
        return list(_korean(field))
    return [_first_lines(entry, field) for entry in _european(field)]


def _american(text: str) -> list[str]:
    """Each ends with its country or a semicolon, of which OCR seldom loses both. A name may hold a country too."""
    entries = [""]
    for n, part in enumerate(re.split(rf"({_COUNTRY}[;:,.]?|;|:(?= [A-Z]))", text)):
        is_end = n % 2 and ("," in entries[-1] or part[-1] in ";:" or entries[-1] + part == text)
        entries[-1:] = [entries[-1], ""] if is_end else [entries[-1] + part]
    if re.search(_COUNTRY, text) and "," not in entries[-1] and len(entries) > 1:
        entries.pop()  # specks, or a remark
    return [
        entry for entry in entries if not re.match(r"\s*(?:(?:both|all) of|by |[a-z]+ [a-z]+|\(?part |\d+%)", entry)
    ]


def _is_entry(text: str) -> bool:
    return bool(re.search(r"[;\[]", text))


def _international(entry: str) -> str:
    """`NAME [GB/GB]; address`. A name in another script has its Latin form in brackets."""
    name = flowed(re.sub(r"(?<=[A-Z]{2})-\n(?=[A-Z]{2})", "", re.split(r";|\[", entry)[0]))
    latin = re.search(rf"[{_CJK}]\s?\(([^{_CJK}]+)\)", name)
    return (latin[1] if latin else name).lstrip(". ")


def _german(entry: str, is_person: bool) -> str:
    """`Muster, Max, Dr., 80331 München, DE` or `Muster GmbH, 80331 München, DE`"""
    parts = entry.strip().split(",")
    has_first_name = len(parts) > 2 and not _ADDRESS.search(parts[1]) and (is_person or " " not in parts[0].strip())
    is_person = has_first_name and (is_person or len(parts) > 3) and not _LEGAL_FORM.fullmatch(letters_of(parts[1]))
    return ",".join(parts[:2]) if is_person else without_place(entry)


def _korean(field: CodedField) -> Iterator[str]:
    """Names and addresses take turns, and only an address fills its line."""
    is_name = True
    for text, row in field.lines:
        if is_name:
            yield text
        is_name = not is_name and row.right < 0.88


def _european(field: CodedField) -> Iterator[list[tuple[str, FrontRow]]]:
    """An entry starts with a bullet where there are several, and ends with its country."""
    entry: list[tuple[str, FrontRow]] = []
    count = 0
    for text, row in field.lines:
        if bullet := re.match(r"[•·*«»¢+°] ?|[e.-] (?=[A-Z])", text):
            yield from [entry] if entry and not entry[0][0].endswith("States:") and count else []
            entry, count = [], count + 1
        entry.append((text[bullet.end() :] if bullet else text, row))
        if re.search(f"{_COUNTRY}$", text) and len(entry) > 1:
            yield entry
            entry, count = [], count + 1
    if entry and (not count or entry[0][0] != entry[0][1].text):
        yield entry


def _first_lines(entry: Sequence[tuple[str, FrontRow]], field: CodedField) -> str:
    """The name has a line of its own, and runs on only where that is full or ends in mid-air."""
    lines = [entry[0][0]] if entry[0][0] else []
    for (above, above_row), (text, row) in pairwise(entry[:-1] if len(entry) > 1 else entry):
        edge = 0.5 if row.left < 0.45 else 0.9
        is_full = above_row.right + row.words[0].box.right - row.left > edge - 0.02
        is_open = not above or re.search(r"(?i)(?:[-&]|\b(?:and|und|of|for|the|für|der|de|et|la))$", above)
        ends_firm = _FIRM_END.search(text) and (not _FIRM_END.search(above) or len(text) < 16)
        runs_on = is_full and not _FIRM_END.search(above) and not above.endswith(",")
        if _ADDRESS.search(text) or not (is_open or (field.code != 72 and (ends_firm or runs_on))):
            break
        lines.append(text)
    return re.split(r",? c/o", flowed("\n".join(lines)))[0]


def _contradicts_masthead(page: FieldPage, inventors: Sequence[str]) -> bool:
    """It says "et al." of more than one."""
    rows = [row.text for row in page.masthead() if row.y < 0.16]
    return len(inventors) == 1 and any(re.search(r"\bet al\b", row) for row in rows)
