"""A document's fields as text that the user edits, and back."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from itertools import groupby
from typing import Any

from patviewer.model.bibliography import Bibliography, EarlierPublication, Priority, Wording
from patviewer.model.documents import Document
from patviewer.model.errors import InputError
from patviewer.model.language import tr, tr_noop
from patviewer.model.numbers import PublicationNumber
from patviewer.model.structure import Section, Structure
from patviewer.model.symbols import ClassSymbol
from patviewer.text.notation import date_in, distinct

NUMBER = "number"


class FieldError(InputError):
    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


@dataclass(frozen=True)
class Correction:
    number: PublicationNumber | None
    bibliography: Bibliography
    structure: Structure


def _items(text: str) -> tuple[str, ...]:
    return distinct(item.strip() for item in text.split(";"))


def _date(text: str) -> date | None:
    found = date_in(text)
    if text and not found:
        raise InputError(tr("“{text}” is not a date such as 2004-07-15.", text=text))
    return found


def _symbols(text: str) -> tuple[ClassSymbol, ...]:
    return distinct(map(ClassSymbol.parse, _items(text.replace(",", ";"))))


def _priority(text: str) -> Priority:
    match = re.fullmatch(r"([A-Za-z]{2}) ?(.*?) *(?:\((.+)\))?", text)
    if not match or not (match[2] or match[3]):
        raise InputError(tr("“{text}” is not a priority such as DE 10200401 (2004-07-15).", text=text))
    return Priority(match[1].upper(), match[2], _date(match[3] or ""))


def _earlier(text: str) -> EarlierPublication:
    number, _, day = (part.strip() for part in text.partition("("))
    return EarlierPublication(PublicationNumber.parse(number) if number else None, _date(day.rstrip(")")))


# The fields of the bibliography that are a line of text: each one's label and reader.
FIELDS: dict[str, tuple[str, Callable[[str], Any]]] = {
    "titles": (tr_noop("Title"), str),
    "applicants": (tr_noop("Applicants"), _items),
    "inventors": (tr_noop("Inventors"), _items),
    "published": (tr_noop("Published"), _date),
    "filed": (tr_noop("Filed"), _date),
    "application_number": (tr_noop("Application number"), str),
    "priorities": (tr_noop("Priorities"), lambda text: tuple(map(_priority, _items(text)))),
    "earlier": (tr_noop("Earlier publications"), lambda text: tuple(map(_earlier, _items(text)))),
    "ipc": ("IPC", _symbols),
    "cpc": ("CPC", _symbols),
    "uspc": ("USPC", _symbols),
    "citations": (tr_noop("Citations"), lambda text: tuple(map(PublicationNumber.parse, _items(text)))),
    "language": (tr_noop("Language"), str.lower),
    "abstracts": (tr_noop("Abstract"), str),
}


def texts_of(document: Document) -> dict[str, str]:
    bibliography = document.bibliography
    values = {name: getattr(bibliography, name) for name in FIELDS} | {
        "titles": bibliography.title,
        "abstracts": bibliography.abstract,
    }
    sections = {section.value: _ranges(document.structure.pages(section)) for section in Section}
    return {NUMBER: str(document.number or ""), **{name: _text(value) for name, value in values.items()}, **sections}


def correction_of(document: Document, texts: Mapping[str, str]) -> Correction:
    """A field that was not edited keeps its value, even one that its text cannot spell exactly."""
    number, bibliography, pages = document.number, document.bibliography, dict(document.structure.parts)
    for name, before in texts_of(document).items():
        if (text := texts[name].strip()) == before.strip():
            continue
        try:
            if name == NUMBER:
                number = PublicationNumber.parse(text) if text else None
            elif name in ("titles", "abstracts"):
                bibliography = replace(bibliography, **{name: _reworded(getattr(bibliography, name), before, text)})  # type: ignore[arg-type]
            elif name in FIELDS:
                bibliography = replace(bibliography, **{name: FIELDS[name][1](text)})
            else:
                pages[Section(name)] = _pages(text, document.page_count)
        except InputError as error:
            raise FieldError(name, str(error)) from error
    return Correction(number, bibliography, Structure.of(pages))


def _text(value: object) -> str:
    if isinstance(value, tuple):
        return "; ".join(map(_text, value))
    if isinstance(value, EarlierPublication):
        return " ".join(filter(None, (str(value.number or ""), f"({value.published})" if value.published else "")))
    if isinstance(value, Priority):
        return f"{value.country} {value.number}" + (f" ({value.filed})" if value.filed else "")
    return value.printed if isinstance(value, ClassSymbol) else str(value or "")


def _reworded(wordings: tuple[Wording, ...], old: str, new: str) -> tuple[Wording, ...]:
    """Those in other languages stay."""
    changed = (replace(each, text=new) if each.text == old else each for each in wordings or (Wording(old),))
    return tuple(each for each in changed if each.text)


def _ranges(pages: Iterable[int]) -> str:
    runs = ([page for _, page in run] for _, run in groupby(enumerate(pages), lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def _pages(text: str, count: int) -> tuple[int, ...]:
    """`7-` runs to the end."""
    pages: list[int] = []
    for part in re.sub(r"\s*[-–]\s*", "-", text).replace(",", " ").replace(";", " ").split():
        match = re.fullmatch(r"(\d{1,6})(?:(-)(\d{1,6})?)?", part)
        first, last = (int(match[1]), int(match[3] or (count if match[2] else match[1]))) if match else (0, 0)
        if not 1 <= first <= last <= count:
            raise InputError(tr("“{text}” is not a page or a range of pages within 1-{count}.", text=part, count=count))
        pages += range(first, last + 1)
    return tuple(pages)
