"""What the first lines of an unpublished application say about it: title, applicants, number and dates."""

import re
from collections.abc import Sequence
from datetime import date

from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.model.language import tr
from patviewer.text.notation import calendar_date, date_in, distinct

_LONGEST_TITLE = 250
_HEAD_LINES = 40
_LONGEST_LINE = 3000
_FIELDS = {
    "title": r"title(?:\s+of\s+(?:the\s+)?invention)?|titel|bezeichnung(?:\s+der\s+erfindung)?|titre",
    "applicant": r"applicants?|applicant\(s\)|anmelder(?:in|/in|\(in\))?|demandeurs?|déposante?s?",
    "number": r"(?:international\s+)?app(?:lication|ln?\.?)\s+(?:no\.?|number)|serial\s+no\.?"
    r"|(?:amtliches\s+)?aktenzeichen|anmeldenummer|numéro\s+de\s+dépôt",
    "filed": r"filed(?:\s+on)?|(?:international\s+)?(?:filing|application)\s+date|date\s+of\s+filing"
    r"|(?:internationale[rs]\s+)?anmelde(?:tag|datum)|date\s+de\s+dépôt",
    "priority": r"(?:earliest\s+)?priorit(?:y|ies)(?:\s+(?:dates?|data|claim(?:s|ed)?))?"
    r"|(?:innere\s+|unions)?priorität(?:en|stag|sdatum|sdaten)?|(?:date\s+de\s+)?priorités?",
}
# In a table the name of a field fills a cell, and so a line. Markdown and INID codes may stand around it.
_FIELD = re.compile(
    rf"[#*\s]*(?:\(\d\d\)\s*)?(?:{'|'.join(f'(?P<{k}>{v})' for k, v in _FIELDS.items())})[*\s]*(?::[*\s]*|$)",
    re.IGNORECASE,
)
_OTHER_FIELD = re.compile(r"[^:]{1,40}:|.*\b(?:docket|our\s+ref|unser\s+zeichen)\b", re.IGNORECASE)
_CLAIMS_PRIORITY = re.compile(
    r"(?:application|anmeldung|demande)\b.{0,40}?\b(?:(?:claim(?:s|ing)|beansprucht|nimmt|revendique)\b.{0,60}?"
    r"\b(?:priorit|benefit)|is\s+a\s+(?:continuation|divisional))",
    re.IGNORECASE,
)
_NO_PRIORITY = re.compile(r"\W*(?:none|no|n/a|keine|aucune|néant|not\s+\w+)?\W*", re.IGNORECASE)
_FRENCH = re.compile(r"dépôt|priorité", re.IGNORECASE)
_STROKES = re.compile(r"(?<![\d/])(\d\d?)/(\d\d?)/([12]\d{3})(?![\d/])")
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th|er)\b(?:\s+day)?(?:\s+of)?")
_AFTER_YEAR = re.compile(r"(?<=\b(?:19|20)\d\d)(?=[,;)]|\.?\s|\.$)|(?<=\d{4}-\d\d-\d\d)|;")


def head_of(lines: Sequence[str]) -> tuple[Bibliography, tuple[str, ...]]:
    """With what the user should check. A date that is not beyond doubt is left out. `lines` has no headings."""
    head = [line[:_LONGEST_LINE] for line in lines[:_HEAD_LINES]]
    fields: dict[str, list[str]] = {name: [] for name in _FIELDS}
    free = []
    last, is_waiting, is_french = "", False, False
    for line in head:
        if match := _FIELD.match(line):
            last, is_waiting = match.lastgroup or "", not line[match.end() :]
            is_french = is_french or bool(_FRENCH.search(match[0]))
            fields[last] += filter(None, [line[match.end() :]])
        elif is_waiting or (last == "priority" and _is_further_priority(line)):
            fields[last].append(line)
            is_waiting = False
        else:
            last = ""
            free.append(line)
    stated = [each for each in fields["priority"] if not _NO_PRIORITY.fullmatch(each)]
    in_prose = [] if stated else [line for line in free if _CLAIMS_PRIORITY.search(line)]

    def days(line: str) -> list[date | None]:
        return _dates(line, day_first=is_french) or [None]

    priorities = [day for line in (*stated, *in_prose) for day in days(line)]
    filed = days(fields["filed"][0])[0] if fields["filed"] else None
    doubtful = [line for line in (*fields["filed"][:1], *stated, *in_prose) if not all(days(line))]
    remarks = [
        tr("No date could be read for certain in “{text}”; enter it in the case.", text=each[:200]) for each in doubtful
    ]
    if in_prose and any(priorities):
        remarks.append(tr("The priority date is taken from the description; check it."))
    title = next(iter(fields["title"]), "") or _first_line_as_title(free)
    bibliography = Bibliography(
        titles=(Wording(title),) if title else (),
        applicants=distinct(name.strip() for line in fields["applicant"] for name in line.split(";")),
        filed=filed,
        application_number=next(iter(fields["number"]), ""),
        priorities=tuple(Priority(filed=day) for day in distinct(priorities)),
    )
    return bibliography, tuple(remarks)


def _is_further_priority(line: str) -> bool:
    return len(line) < 100 and not _OTHER_FIELD.match(line) and bool(_dates(line, day_first=False))


def _first_line_as_title(lines: Sequence[str]) -> str:
    first = next((line.strip("#* ") for line in lines if not _OTHER_FIELD.match(line)), "")
    return first if len(first) <= _LONGEST_TITLE and not first.endswith((".", ":")) else ""


def _dates(text: str, *, day_first: bool) -> list[date | None]:
    """None for one such as 03/04/2021, where the month may be either."""
    found: list[date | None] = []
    for match in _STROKES.finditer(text):
        first, second, year = map(int, match.groups())
        readings = distinct(
            (calendar_date(year, second, first), None if day_first else calendar_date(year, first, second))
        )
        found.append(readings[0] if len(readings) == 1 else None)
    parts = _AFTER_YEAR.split(_ORDINAL.sub("", _STROKES.sub(";", text)))
    return [*found, *filter(None, map(date_in, parts))]
