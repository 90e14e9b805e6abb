"""Dates and ranges, as they are typed and as they are printed."""

import calendar
import re
from datetime import date, timedelta

from patviewer.eql.tree import QueryError, Span
from patviewer.model.language import tr

Period = tuple[date, date]

_FORMS = tuple(
    re.compile(form, re.ASCII)
    for form in (
        r"(?P<year>\d{4})(?:(?P<month>\d\d)(?P<day>\d\d)?)?",
        r"(?:(?P<day>\d\d?)[/.])?(?P<month>\d\d?)[/.](?P<year>\d{4})",
        r"(?P<year>\d{4})-(?P<month>\d\d)(?:-(?P<day>\d\d))?",
    )
)
_RANGE_SIGN = re.compile(r"-|\.\.")
_RANGE_WORD = re.compile(r"to|bis|:|~", re.IGNORECASE)
_SECOND_LIMIT = re.compile(r"([<>]=?)")
_LONGEST = len("2007-10-24..2007-10-24")


def read_period(text: str, span: Span, sign: str = ":") -> Period:
    """The first and the last day. `sign` is a colon, or a comparison such as >=."""
    text, *limit = _SECOND_LIMIT.split(text.replace("->", "-").replace("≤", "<=").replace("≥", ">="), maxsplit=1)
    if limit and (text or sign == ":") and not _SECOND_LIMIT.search(limit[1]):  # as in pd>=2005<=2007
        periods = [read_period(limit[1], span, limit[0]), *([read_period(text, span, sign)] if text else [])]
        first, last = max(each[0] for each in periods), min(each[1] for each in periods)
        if first > last:
            raise QueryError(tr("The range {text} ends before it starts.", text=text + "".join(limit)), span)
        return first, last
    ends = None if limit else _ends(text)
    if ends is None:
        reason = tr("Expected a date such as 2007, 200710, 20071024 or 24/10/2007, or a range such as 2005-2007.")
        raise QueryError(reason, span)
    try:
        first, last = _days(ends[0])[0] if ends[0] else date.min, _days(ends[1])[1] if ends[1] else date.max
        if first > last and ends[0] and ends[1]:
            raise QueryError(
                tr("The range {text} ends before it starts.", text=text), span, f"{ends[1][0]}-{ends[0][0]}"
            )
        return _compared(first, last, sign)
    except (ValueError, OverflowError) as error:
        raise QueryError(tr("There is no date {text}.", text=text), span) from error


def has_date_form(text: str) -> bool:
    return _ends(text) is not None


def print_period(first: date, last: date) -> str:
    if (first.month, first.day, last.month, last.day) == (1, 1, 12, 31):
        width = len("YYYY")
    elif first.day == 1 and last.day == calendar.monthrange(last.year, last.month)[1]:
        width = len("YYYYMM")
    else:
        width = len("YYYYMMDD")
    start, end = compact(first)[:width], compact(last)[:width]
    if start == end:
        return start
    if (first == date.min) != (last == date.max):
        return f"-{end}" if first == date.min else f"{start}-"
    return f"{start}-{end}"


def compact(day: date) -> str:
    return day.isoformat().replace("-", "")


def _ends(text: str) -> tuple[re.Match[str] | None, re.Match[str] | None] | None:
    """ISO dates have dashes of their own, so every dash is tried as the one that parts a range."""
    text = "".join(text.split()).rstrip(",;")
    if text[:1] + text[-1:] == "[]":
        text = text[1:-1].strip("*")
    text = _RANGE_WORD.sub("..", text)
    if len(text) > _LONGEST:
        return None
    if whole := _form(text):
        return whole, whole
    for sign in _RANGE_SIGN.finditer(text):
        before, after = text[: sign.start()], text[sign.end() :]
        start, end = _form(before), _form(after)
        if (start or end) and (start or not before) and (end or not after):
            return start, end
    return None


def _form(text: str) -> re.Match[str] | None:
    return next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)


def _days(written: re.Match[str]) -> Period:
    year, month, day = int(written["year"]), written["month"], written["day"]
    last_month = int(month or 12)
    last_day = int(day or calendar.monthrange(year, last_month)[1])
    return date(year, int(month or 1), int(day or 1)), date(year, last_month, last_day)


def _compared(first: date, last: date, sign: str) -> Period:
    match sign:
        case ">=":
            return first, date.max
        case ">":
            return last + timedelta(days=1), date.max
        case "<=":
            return date.min, last
        case "<":
            return date.min, first - timedelta(days=1)
        case _:
            return first, last
