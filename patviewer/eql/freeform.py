"""Sorts text without a scope into numbers, dates, classes and words."""

import re
from collections.abc import Sequence
from datetime import date

from patviewer.eql.dates import has_date_form, read_period
from patviewer.eql.filings import has_filing_form
from patviewer.eql.number_checks import is_application
from patviewer.eql.terms import read_term
from patviewer.eql.tree import Dates, Node, Number, QueryError, Scope, Span, all_of, alternatives, any_of
from patviewer.model.number_finder import mentions_in
from patviewer.model.numbers import PublicationNumber

DEFAULT_TEXT_SCOPES = (Scope.TITLE, Scope.ABSTRACT, Scope.INVENTOR, Scope.APPLICANT)

_YEARS = range(1790, 2100)  # from the first US patent on
# From the subclass down only: H20 and B12 are likelier to be words.
_CLASS = re.compile(r"[A-HY]\s?\d\d\s?[A-Z](?:\s*\d{1,4}\s?(?:/.*|\*)?|/low|\*)?", re.IGNORECASE)
# Five digits or more, since AL2024 is an alloy and RS232 a cable.
_NUMBER = re.compile(r"[A-Z]{2}\s?[A-Z]{0,3}(?:[\s,./-]?\d){5}.*", re.IGNORECASE)
_BARE_NUMBER = re.compile(r"\d{6,}|\d{1,2}(?:,\d{3}){2}")


def guess_scopes(text: str, text_scopes: Sequence[Scope]) -> Sequence[Scope]:
    text = text.strip(" ,;")
    if _is_date(text):
        return (Scope.PUBLICATION_DATE,)
    if _CLASS.fullmatch(text) and _reads_as(Scope.CPC, text):
        return (Scope.IPC, Scope.CPC)
    if _BARE_NUMBER.fullmatch(text) or has_filing_form(text) or _is_cited(text):
        return (Scope.PUBLICATION_NUMBER,)  # `with_numbers_checked` puts an application's right, with its warning
    return text_scopes


def side_by_side(parts: Sequence[Node]) -> Node:
    """The implied operator: `or` among the numbers or dates of one scope, and else `and`."""
    groups: dict[object, list[Node]] = {}
    for place, part in enumerate(parts):
        groups.setdefault(_alternatives_in(part) or place, []).append(part)
    return all_of(all_of(group) if _are_limits(group) else any_of(group) for group in groups.values())


def _alternatives_in(node: Node) -> frozenset[Scope]:
    parts = alternatives(node)
    scopes = [part.scope for part in parts if isinstance(part, Number | Dates)]
    return frozenset(scopes if len(scopes) == len(parts) else ())


def _are_limits(group: Sequence[Node]) -> bool:
    """As in `pd>=2005 pd<=2007`, where `or` would find everything."""
    match group:
        case [Dates(_, first, last), Dates(_, other_first, other_last)]:
            is_open = date.min in (first, other_first) and date.max in (last, other_last)
            return is_open and max(first, other_first) <= min(last, other_last)
        case _:
            return False


def _is_cited(text: str) -> bool:
    if _NUMBER.fullmatch(text) and (PublicationNumber.try_parse(text.rstrip("*?#")) or is_application(text)):
        return True
    found = next(mentions_in(text), None)
    return bool(
        found
        and (found.start, found.end) == (0, len(text))
        and (found.number or " " not in text or is_application(text))
    )


def _is_date(text: str) -> bool:
    """What has a date's dots or slashes is meant as one, even if there is no such day."""
    if not has_date_form(text) or text.startswith("-") or text.endswith("-"):
        return False
    try:
        return all(
            day.year in _YEARS or ("*" in text and day in (date.min, date.max)) for day in read_period(text, Span())
        )
    except QueryError:
        return bool(re.fullmatch(r"\d\d?[./]\d\d?[./]\d{4}|\d{4}-\d\d-\d\d", text))


def _reads_as(scope: Scope, text: str) -> bool:
    try:
        read_term(scope, text, Span())
    except QueryError:
        return False
    return True
