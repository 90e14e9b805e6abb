"""The document's own number and date: every place that prints them has a vote."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import date

from patviewer.model.field_origins import Doubt
from patviewer.model.geometry import PageText
from patviewer.model.number_matching import settled_number
from patviewer.model.numbers import PublicationNumber
from patviewer.text.front.fields import MASTHEAD, FieldPage
from patviewer.text.front.offices import fits_weekday, fits_year
from patviewer.text.front.rows import FrontRow, pieces_of, rows_of
from patviewer.text.front.values import AS_DIGITS, FieldValue, T, printed_date
from patviewer.text.notation import number_of

Numbers = list[FieldValue[PublicationNumber]]
Dates = list[FieldValue[date]]

_HEAD = 0.12  # of the page's height
_KIND = r"([ABCEHPSTUY] ?[\dlI]?)(?![\w/])"
_FULL = re.compile(
    rf"(?<![A-Za-z])([A-Z]{{2}}|W0) ?((?:[HSIM] ?)?[\dO][\dOlI ,./-]{{3,}}[\dO]|[\dO]{{4,}}l) ?(?:{_KIND}|(?!\w))"
)
_US = re.compile(
    r"US0*(D|RE|PP|H)?0*(20\d\d[/71]?\d{7}|1?\d{7}|(?<=[DEPH0])\d{4,6})(?:([ABEPSH]\d?)|8([12]))?(?![\d/])"
)
_US_BARE = re.compile(
    r"(?<![\d/-])(?<!\d[,.])(?:(Des|Re|Plant)\.? ?)?((?:\d{1,2} ?[,.] ?)?\d{2,3} ?[,.] ?\d{3})(?![\d/]|,\d)"
)
_DE_BARCODE = re.compile(r"\*(DE)(\d{8,12})([A-Z]\d)(\d{8})?\*")
_JAPANESE = re.compile(r"\(P(\d{4}-\d{1,6}|\d{7})(A)?\)|特[開表]([平昭]?) ?(\d{1,4}-\d{1,6})|特許第(\d{7})")
_BARE = re.compile(r"(?<![\w.,/-])([DIM]?\d[\d ,-]{3,}\d)(?:\s([AB] ?[\dl])\b)?")
_LATIN = str.maketrans("АВСЕ‐‑–—−", "ABCE-----")
_CODE = re.compile(r"[(\[【]\d\d[)\]】]")
_DATED = re.compile(r"\s*(?:\d{4}\. ?\d\d?\. ?\d\d?)?")
_KINDS_BY_WORD = (("Offenlegungsschrift", "A1"), ("Auslegeschrift", "B"))


def numbers_on_front(page: FieldPage) -> Numbers:
    """In the masthead, under the bar code and in the margin."""
    masthead = page.masthead()
    coded = {id(word) for each in page.all(10, 11) for row in each.rows[:3] for word in row.words}
    found = []
    for row in masthead:
        is_own = len(page.codes) > 1 or page.office == "WO" or any(id(word) in coded for word in row.words)
        if is_own or (row is masthead[0] and _alone(row.text)):
            found += _placed(_in_masthead(row.text, page.office), page.number, row)
    for row in page.upright + [row for row in page.pieces if row.right < 0.12 and row.y > MASTHEAD]:
        found += _placed([_alone(row.text)] if page.codes else [], page.number, row)
    found = [each for each in found if each.value.country == page.office] or found
    if page.office and not any(each.value.country == page.office for each in found):
        found = list(_without_country(page, masthead)) or found
    if found and not any(each.value.kind for each in found):
        found = [replace(each, value=replace(each.value, kind=_kind_apart(page))) for each in found]
    return found


def dates_on_front(page: FieldPage, number: PublicationNumber | None) -> Dates:
    found = []
    for row in page.masthead() if page.codes else ():
        after_number = re.search(r"[A-Z]\d? (\d{4}\. ?\d\d?\. ?\d\d?)$", row.text) or _DE_BARCODE.search(row.text)
        if after_number:
            found += _placed([printed_date(after_number.groups("")[-1])], page.number, row)
        elif page.office in ("US", "KR") and row.y < 0.16 and not re.search("(?i)filed", row.text):
            found += _placed([printed_date(row.text)], page.number, row)
    if found and page.office in ("US", "KR"):
        return found if page.office == "US" else found[:1]
    is_report = number is not None and number.kind == "A3"
    for code in (48, *(88,) * is_report, 45, 43, 47):
        for each in page.all(code):
            if day := printed_date(each.text[:160]) or printed_date(each.beside):
                # DPMA's heading has the day that counts, where the page lists several.
                is_other = found and page.office == "DE" and found[0].value != day and len(page.all(43, 45, 47)) > 1
                again = [printed_date(each.text.rpartition("(")[2])] if page.office == "WO" and "(" in each.text else []
                here = [FieldValue(each_day, each.page, each.box) for each_day in (day, *again) if each_day]
                return found if is_other else [*here, *found]
        if code == 45 and page.all(45):  # then (43) is the application's
            break
    return found


def running_head(text: PageText, page: int, country: str) -> tuple[Numbers, Dates]:
    """Without a `country`, only a number that stands by itself counts."""
    pieces = pieces_of(text, _HEAD)[0]
    for row in rows_of(pieces)[:3]:
        parts = [piece.text for piece in pieces if piece.words[0] in row.words]
        number = next(filter(None, map(_alone, [row.text, *parts])), None)
        is_sheet = re.search(r"U\.? ?S\. Patent|Patent Application Pub|Sheet \d", row.text)
        if not number and (country == "US" or is_sheet):
            number = next(_in_masthead(row.text if is_sheet else parts[-1] if len(parts[-1]) < 16 else "", "US"), None)
        if not number and country == "KR":
            number = next(_korean(row.text), None)
        if number and country in ("", number.country):
            day = printed_date(row.text) if number.country in ("US", "DE", "JP") else None
            return _placed([number], page, row), _placed([day], page, row)
    return [], []


def bare_us_numbers(text: str) -> Iterator[PublicationNumber]:
    for prefix, digits in _US_BARE.findall(text):
        serial = re.sub(r"\D", "", digits)
        if number := number_of("US", {"Des": "D", "Re": "RE", "Plant": "PP", "": ""}[prefix] + serial):
            yield number


def elected_number(
    readings: Numbers, dates: Dates, named: PublicationNumber | None, name: str, *, exact: bool
) -> FieldValue[PublicationNumber] | None:
    """`exact` says that the words are the office's own, and no OCR's."""
    if not readings:
        return None
    country = Counter(each.value.country for each in readings).most_common(1)[0][0]
    if not named and (digits := re.search(r"(?<![\d.])\d{1,2},\d{3},\d{3}|(?<![\d.])\d{6,11}(?!\d)", name)):
        is_printed = any(each.value.serial == digits[0].replace(",", "") for each in readings)
        is_whole = re.fullmatch(r"[\d,]+\.\w+", name)
        named = number_of(country, digits[0]) if is_printed or is_whole else None
    hinted = named.without_kind() if named else None
    votes = Counter(each.value.without_kind() for each in readings)
    day = Counter(each.value for each in dates).most_common(1)[0][0] if dates else None

    def support(stem: PublicationNumber) -> float:
        return votes[stem] + 1.5 * (stem == hinted) - 3 * (day is not None and not fits_year(stem, day))

    stem, *rivals = sorted(votes, key=support, reverse=True)
    agreeing = [each for each in readings if each.value.without_kind() == stem]
    kinds = Counter(each.value.kind for each in agreeing if each.value.kind)
    number = replace(stem, kind=max(kinds, key=lambda kind: (len(kind), kinds[kind]), default=""))
    doubt = None
    if stem == hinted:
        number = settled_number(number, named)
    elif votes[stem] == 1 and hinted and hinted.country == stem.country:
        number, doubt = settled_number(number, named), Doubt.CONTRADICTED
        if named and day and not fits_year(number, day) and fits_year(named, day):
            number = named
    elif votes[stem] == 1 and not exact:
        doubt = Doubt.UNCONFIRMED
    if (rivals and support(rivals[0]) >= support(stem) - 0.5) or _is_tie(kinds):
        doubt = Doubt.CONTRADICTED
    if day and support(stem) < 0 and not fits_year(number, day) and not exact:
        doubt = Doubt.IMPLAUSIBLE
    place = max(agreeing, key=lambda each: (-each.page, each.box.top < MASTHEAD, each.box.top))
    return replace(place, value=number, doubt=doubt)


def elected_date(
    readings: Dates, number: FieldValue[PublicationNumber] | None, *, exact: bool
) -> FieldValue[date | None] | None:
    """A date that OCR has read once, and on which that number cannot have appeared, is left out."""
    if not readings:
        return None
    votes = Counter(each.value for each in readings)

    def fits(day: date) -> bool:
        return not number or ((fits_year(number.value, day) or bool(number.doubt)) and fits_weekday(number.value, day))

    day, *rivals = sorted(votes, key=lambda day: (fits(day), votes[day]), reverse=True)
    place = next(each for each in readings if each.value == day)
    if not fits(day) and not exact:
        is_misread = votes[day] == 1 and number and number.value.country == "US"
        return FieldValue(None if is_misread else day, place.page, place.box, Doubt.IMPLAUSIBLE)
    if rivals and fits(rivals[0]) and votes[rivals[0]] == votes[day]:
        return replace(place, doubt=Doubt.CONTRADICTED)
    is_checked = (
        exact or votes[day] > 1 or (number and number.value.country in ("US", "EP") and fits_year(number.value, day))
    )
    return place if is_checked else replace(place, doubt=Doubt.UNCONFIRMED)


def _placed(values: Iterable[T | None], page: int, row: FrontRow) -> list[FieldValue[T]]:
    return [FieldValue(value, page, row.box) for value in values if value]


def _is_tie(kinds: Counter[str]) -> bool:
    counts = sorted(count for kind, count in kinds.items() if len(kind) == 2)
    return len(counts) > 1 and counts[-1] == counts[-2]


def _kind(text: str) -> str:
    return text[:1] + text[1:].strip().translate(AS_DIGITS)


def _in_masthead(text: str, office: str) -> Iterator[PublicationNumber]:
    text = _CODE.sub(" ", text.translate(_LATIN))
    if match := _DE_BARCODE.search(text):
        yield from filter(None, [number_of(match[1], match[2], match[3])])
    elif number := _american(text) or _with_country(text) or _japanese(text):
        yield number
    elif office == "US":
        yield from bare_us_numbers(text)


def _american(text: str) -> PublicationNumber | None:
    start = re.search(r"(?<![A-Za-z])U[Ss] ?(?=[\dODRPH])", text)
    packed = "US" + re.sub(r"[ ,.:]", "", text[start.end() :]).translate(AS_DIGITS) if start else ""
    if not (match := _US.match(packed)):
        return None
    digits = match[2][:4] + match[2][-7:] if len(match[2]) > 8 else match[2]
    if not match[1] and len(digits) < 7:
        return None
    return number_of("US", (match[1] or "") + digits, match[3] or (f"B{match[4]}" if match[4] else ""))


def _with_country(text: str) -> PublicationNumber | None:
    for country, serial, kind in _FULL.findall(" ".join(re.sub(r" \d{4}[-./]\d\d?[-./]\d\d?\b", ";", text).split())):
        country = {"W0": "WO", "DT": "DE"}.get(country, country)
        digits = re.sub(r"[ ,.]", "", serial).translate(AS_DIGITS)
        is_whole = {"EP": r"\d{7}", "WO": r"(?:\d\d){1,2}/\d{5,6}", "US": "$^"}.get(country, ".{5,}")
        if re.fullmatch(is_whole, digits.removeprefix("I") if country == "TW" else digits):
            return number_of(country, digits, _kind(kind))
    return None


def _japanese(text: str) -> PublicationNumber | None:
    if not (match := _JAPANESE.search(text)):
        return None
    era = {"平": "H", "昭": "S"}.get(match[3], "")
    return number_of("JP", match[1] or match[5] or era + match[4], "A" if match[2] or match[4] else "")


def _korean(text: str) -> Iterator[PublicationNumber]:
    for digits in re.findall(r"(?<![\d-])(?:[12]0-)?(?:(?:19|20)\d\d-)?\d{7}(?![\d-])", text):
        kind = "A" if re.fullmatch(r"10-\d{4}-\d{7}", digits) else ""
        yield from filter(None, [number_of("KR", digits, kind)] if "-" in digits else [])


def _alone(text: str) -> PublicationNumber | None:
    """A number with its country that has its line to itself, or shares it with a date."""
    text = re.sub(r"^\(\d+\) ", "", text.translate(_LATIN))
    if re.fullmatch(r"(?:\S ){6,}\S", text):
        text = text.replace(" ", "")
    match = _FULL.match(text) or re.match(r"US ?(?:D|RE|PP) ?[\d,]+ ?[A-Z]\d?", text)
    return (_american(text) or _with_country(text)) if match and _DATED.fullmatch(text, match.end()) else None


def _without_country(page: FieldPage, masthead: Sequence[FrontRow]) -> Iterator[FieldValue[PublicationNumber]]:
    """Some offices print the country under a code of its own, and before the 1990s most printed none."""
    if page.office == "KR":
        for row in masthead:
            yield from _placed(_korean(row.text), page.number, row)
        return
    places = [(each.text, each.rows[0]) for each in page.all(10, 11)]
    places += [
        (row.text, row) for row in masthead if re.search(r"(?i)(?:offenlegungs|auslege|patent)schrift \d", row.text)
    ]
    for text, row in places[:1]:
        if match := _BARE.search(text):
            serial = re.sub("[ ,]", "", match[1])
            yield from _placed([number_of(page.office, serial, _kind(match[2] or ""))], page.number, row)


def _kind_apart(page: FieldPage) -> str:
    """In a box of its own, under (13), or in brackets after the name of the gazette."""
    texts = [piece.text.translate(_LATIN) for piece in page.pieces if piece.y < MASTHEAD]
    patterns = (r"^(?:\(13\) ?)?([ABCU] ?[1-9l])$", r"^[(【]12[)】].*\(([ABUY]\d?)\)", r"^\(([ABUY]\d?)\)$")
    found = (_kind(match[1]) for pattern in patterns for text in texts if (match := re.search(pattern, text)))
    by_word = (kind for word, kind in _KINDS_BY_WORD if any(word in text for text in texts))
    return "" if page.office == "US" else next(found, "") or next(by_word, "")
