"""What a front page says of other filings and publications: application, priorities, earlier and cited ones."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from patviewer.model.bibliography import EarlierPublication, Priority
from patviewer.model.field_origins import Doubt
from patviewer.model.number_rules import OFFICES
from patviewer.model.numbers import PublicationNumber
from patviewer.text.front.fields import CodedField, FieldPage
from patviewer.text.front.offices import country_named, fits_weekday, fits_year
from patviewer.text.front.values import AS_DIGITS, FieldValue, printed_date, value_of
from patviewer.text.line_joining import flowed
from patviewer.text.notation import distinct, number_of

_DATE = re.compile(
    r"(?:\d\d?\.? [^\W\d]{3,9} \d{4} )?\(?\d\d\. ?\d\d\. ?(?:\d{4}|\d\d)(?![\d.])\)?|"
    r"[A-Z][a-z]{2,4}[., ]+\d\d?[., ]+\d{4}|"
    r"\(?\d{4} ?[./年년] ?\d\d? ?[./月월] ?\d\d?(?!\d)[日일]?\)?"
)
_FILING = re.compile(r"(?:PCT ?/ ?[A-Z]{2} ?|\b[A-Z]{1,3} ?)?\d[\dA-Z ,./-]*[\dX]")
_PARENT = re.compile(
    r"No\. ?(PCT/ ?[A-Z]{2} ?[\d/ ]{8,12}|\d\d/[\d, ]{6,9}|\d{3},\d{3}),? (?:filed )?(?:on )?([A-Z][a-z]{2}.{6,11}\d)"
)
_US_CITED = re.compile(
    r"^\W?((?:D|RE|Re\. ?|PP)?[\dO]{1,3}(?:[,.] ?[\dO]{3}){1,2}|20[\dO]{2}[/,] ?[\dO]{7})\.? ?([ABES][\dlI]?(?![a-z]))?"
)
_FOREIGN_CITED = re.compile(
    r"^(?:([A-Z]{2}) )?(?:WO[ -]?)?([A-Z]{0,2}[\dO][\dO ,/-]*\d) ?([ABCUTY][\dl]?)?[ *]+\d\d?[/,] ?\d{4}(.*)"
)
_CITED = re.compile(
    r"\b([A-Z]{2})(?:- ?([A-Z]\d?) ?- ?| )((?:[A-Z]{1,2} ?)?\d[\d /-]*\d)(?: ?([ABCUTYSE]\d?)(?![\w-]))?(?![\d.,]\d)"
)
_MONTH_AND_YEAR = re.compile(r"\b(\d\d?)[/,] ?((?:18|19|20)\d\d)\b")
_LITERATURE = re.compile(r"OTHER PUBLICATIONS|•|網路文獻")
_PUBLICATION = re.compile(r"(?<![A-Za-z/])(W[O0]|US|EP|CN|JP|DE) ?([\dO][\dO ,/-]{5,16}[\dO]) ?([ABU][\dlI]?(?!\w))?")


def may_precede(day: date, later: date | None) -> bool:
    """A secrecy order or a chain of continuations can take decades."""
    return not later or 0 <= (later - day).days < 50 * 365


def application_of(page: FieldPage) -> FieldValue[str] | None:
    for field in page.all(21):
        if match := _FILING.search(_DATE.split(field.text)[0] or field.beside) or _FILING.match(field.beside):
            return value_of(match[0].replace(" ", ""), [field])
    return None


def filing_date_of(page: FieldPage, published: date | None) -> FieldValue[date | None] | None:
    """A national phase may give it only with the international application."""
    for field in [*page.all(22), *(page.all(86, 96) if page.office != "US" else ())]:
        if day := printed_date(field.text[:120]) or (printed_date(field.beside) if field.code == 22 else None):
            return value_of(day, [field]) if may_precede(day, published) else value_of(None, [field], Doubt.IMPLAUSIBLE)
    return value_of(None, page.all(22), Doubt.GARBLED) if page.all(22) else None


def priorities_of(
    pages: Sequence[FieldPage], office: str, filed: date | None
) -> FieldValue[tuple[Priority, ...]] | None:
    """With a US document's provisional and parent applications, as the EPO's databases list them."""
    foreign = [each for page in pages for each in page.all(30, 31, 32, 33, *(66,) * (office == "DE"))]
    parents = [each for page in pages for each in page.all(60, 62, 63) if office == "US"]
    found: list[Priority] = []
    expected = 0
    for field in foreign:
        lines = [" ".join(each.text for each in foreign)] if field.code in (31, 32, 33) else field.text.split("\n")
        lines = _by_date(lines)
        found += filter(None, (_priority(line, "DE" if field.code == 66 else "") for line in lines))
        expected += sum(bool(re.search(r"\d{4}", line)) for line in lines)
    for number, day in _PARENT.findall(flowed("\n".join(each.text for each in parents))):
        number = number.replace(" ", "").strip(",")
        found.append(Priority("WO" if number.startswith("PCT") else "US", number, printed_date(day)))
        expected += 1
    possible = [each for each in found if each.filed and may_precede(each.filed, filed)]
    fields = [*foreign, *parents]
    if not possible and not foreign:
        return None
    is_whole = len(possible) >= max(1, expected) and all(each.country for each in possible) and not fields[-1].continued
    return value_of(distinct(possible), fields, None if is_whole else Doubt.INCOMPLETE)


def earlier_of(
    pages: Sequence[FieldPage], number: PublicationNumber | None, published: date | None
) -> FieldValue[tuple[EarlierPublication, ...]] | None:
    fields = [each for page in pages for each in page.all(65, 87, 97) if page is pages[0] or each.start.label]
    fields += [each for each in pages[0].all(64) if number and number.country == "US"]
    found = [each for field in _adjoining(fields) for each in _publications(field, number)]
    for field in pages[0].all(43) if published and (pages[0].all(45, 47, 48, 88)) else ():
        day = printed_date(field.text[:160]) or printed_date(field.beside)
        if day and published and day < published and not (number and number.country in ("US", "WO")):
            fields.append(field)
            undated = next((each for each in found if not each.published), None)
            found = [each for each in found if each is not undated]
            found.append(EarlierPublication(undated.number if undated else _as_application(number, field), day))
    if not fields:
        return None
    possible = [each for each in found if not (each.published and published) or each.published <= published]
    possible = [each for each in possible if not number or each.number != number]
    doubt = None if possible and all(each.published for each in possible) else Doubt.INCOMPLETE
    for each in possible:
        if each.number and each.published and each.number.country in ("US", "WO"):
            is_plausible = fits_year(each.number, each.published) and fits_weekday(each.number, each.published)
            doubt = doubt if is_plausible else Doubt.IMPLAUSIBLE
    return value_of(distinct(sorted(possible, key=lambda each: each.published or date.max)), fields, doubt)


def citations_of(pages: Sequence[FieldPage], office: str) -> FieldValue[tuple[PublicationNumber, ...]] | None:
    fields = [each for page in pages for each in page.all(56)]
    if not fields:
        return None
    if office != "US":
        text = "\n".join(_LITERATURE.split(each.text)[0] for each in fields)
        text = text.replace("\n", " " if office == "RU" else " ; ").replace(" / ", "/")
        found = [
            number_of(cc, digits.replace(" ", ""), early or kind) for cc, early, digits, kind in _CITED.findall(text)
        ]
        return value_of(distinct(found), fields)
    rows = [row.text for each in fields for row in each.rows]
    rows += [row.text for page in pages[1:] for block in page.loose for row in block if not page.all(56)]
    found = list(_cited_by_uspto(rows))
    is_whole = all(found) and not (len(pages) == 1 and pages[0].is_continued)
    return value_of(distinct(found), fields, None if is_whole else Doubt.INCOMPLETE)


def _by_date(lines: Sequence[str]) -> list[str]:
    """WIPO may break an entry, so a line with no date belongs to the next."""
    entries = [""]
    for line in lines:
        entries[-1] += f" {line}"
        entries += [""] * bool(_DATE.search(line) or printed_date(line))
    return entries


def _priority(line: str, country: str) -> Priority | None:
    dates = list(_DATE.finditer(line))
    if not dates:
        return None
    rest = re.sub(r"[.…·]{2,}|[a-z]{7,}", " ", _DATE.sub(" ", line))
    codes = (
        match for match in re.finditer(r"(?<![\w/])[(\[]?([A-Z]{2})U?[)\]]?(?![\w/])", rest) if match[1] in OFFICES
    )
    if code := next(codes, None):
        rest = f"{rest[: code.start()]} ; {rest[code.end() :]}"
    number = max(_FILING.findall(rest), key=len, default="")
    country = code[1] if code else country or country_named(line)
    return Priority(country, number.replace(" ", ""), printed_date(dates[-1][0]))


def _adjoining(fields: Sequence[CodedField]) -> Iterator[str]:
    """DPMA gives the number and the date each a code of its own."""
    for code in dict.fromkeys(each.code for each in fields):
        yield "\n".join(f"{each.text} {each.beside * (not each.text)}" for each in fields if each.code == code)


def _publications(text: str, own: PublicationNumber | None) -> Iterator[EarlierPublication]:
    spaced = _DATE.sub(lambda match: f";{match[0]}", text)
    marks = list(_PUBLICATION.finditer(spaced))
    for n, match in enumerate(marks):
        serial = re.sub("[ ,]", "", match[2]).translate(AS_DIGITS)
        number = number_of(match[1].replace("0", "O"), serial, (match[3] or "").translate(AS_DIGITS))
        end = marks[n + 1].start() if n + 1 < len(marks) else len(spaced)
        day = printed_date(spaced[match.end() : end]) or (printed_date(spaced[: match.start()]) if not n else None)
        yield EarlierPublication(number, day)
    if not marks:
        bare = re.search(r"\d[\d,-]{6,}\d", _DATE.sub("", text))
        number = number_of(own.country, bare[0]) if bare and own and own.country in ("KR", "US", "JP") else None
        if (day := printed_date(text)) or number:
            yield EarlierPublication(number, day)


def _as_application(number: PublicationNumber | None, field: CodedField) -> PublicationNumber | None:
    """The EPO and DPMA publish an application and its patent under one number."""
    if not number or number.country not in ("EP", "DE") or number.kind[:1] not in ("A", "B", "C"):
        return None
    stated = re.search(r"\bA[12]\b", field.text)
    return replace(number, kind=stated[0] if stated else "A" if number.country == "EP" else "A1")


def _cited_by_uspto(rows: Sequence[str]) -> Iterator[PublicationNumber | None]:
    """None for a row that names a document which could not be read. Each has its month, which checks a US number."""
    part = "U.S."
    for row in rows:
        if heading := re.search(r"(U\. ?S\.|FOREIGN) ?PATENT ?DOC|(OTHER) ?PUB", row):
            part = heading[1] or heading[2]
        elif part == "FOREIGN" and _MONTH_AND_YEAR.search(row):
            match = _FOREIGN_CITED.match(row)
            country = (match[1] or country_named(match[4]) or row[:2]) if match else ""
            serial = re.sub(r"[ ,]", "", match[2]).replace("O", "0") if match else ""
            yield number_of(country, serial, (match[3] or "").replace("l", "1")) if match else None
        elif part.startswith("U") and (month := _MONTH_AND_YEAR.search(row, 7)):
            match = _US_CITED.match(row)
            serial = re.sub(r"[ ,./]", "", match[1]).upper().replace("O", "0") if match else ""
            number = number_of("US", serial, (match[2] or "").translate(AS_DIGITS)) if match else None
            yield number if number and fits_year(number, date(int(month[2]), 1 + (int(month[1]) - 1) % 12, 1)) else None
