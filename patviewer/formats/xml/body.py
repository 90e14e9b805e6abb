"""Abstract, description and claims, which every layout marks up alike under other names."""

import re
from collections.abc import Iterable, Iterator

from patviewer.model.bibliography import Wording
from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.system.markup import Element, keep_superscripts, raw_text, spaced, text_of
from patviewer.text.notation import distinct

_BREAK = "\u2028"
_LINES = ("br", "li", "dt", "row", "tr", "claim-text", "CLMSTEP", "ROW")
_CELLS = ("entry", "td", "dt", "dd", "ENTRY")
_HEADINGS = frozenset(("heading", "H"))
_PARAGRAPHS = frozenset(("p", "paragraph", "PARA", "tables", "table-cwu", "CWU", "ul", "ol", "dl", "lists"))
_CLAIM_NUMBER = re.compile(r"(\d{1,4}) ?[.)]+\s*(?:- )?(?!\d)")
_DIGITS = re.compile(r"\d+")


def texts(root: Element, path: str) -> tuple[str, ...]:
    return distinct(map(text_of, root.iterfind(path)))


def joined(element: Element, *paths: str) -> str:
    """A name from its parts."""
    return " ".join(filter(None, (text_of(element.find(path)) for path in paths)))


def abstracts(elements: Iterable[Element], language: str) -> tuple[Wording, ...]:
    found = []
    for element in elements:
        _mark_lines(element)
        text = "\n".join(each.text for each in _paragraphs(element) if not each.heading) or _lines(element)
        found.append(Wording(text, element.get("lang", language).lower()))
    return tuple(wording for wording in found if wording.text)


def full_text(descriptions: Iterable[Element], claim_sets: Iterable[Element], language: str) -> FullText:
    paragraphs: list[Paragraph] = []
    for description in descriptions:
        _mark_lines(description)
        paragraphs += _paragraphs(description)
    claims: list[Claim] = []
    for claim_set in claim_sets:
        _mark_lines(claim_set)
        claims += _claims(claim_set, claim_set.get("lang", language).lower())
    return FullText(tuple(paragraphs), tuple(claims))


def _mark_lines(part: Element) -> None:
    keep_superscripts(part)
    for element in part.iter(_LINES):
        element.text = _BREAK + (element.text or "")
    for element in part.iter(_CELLS):
        element.tail = " "


def _lines(element: Element) -> str:
    text = raw_text(element).strip()
    if _BREAK in text or "\n" in text or "\t" in text or "  " in text:
        return "\n".join(filter(None, map(spaced, text.split(_BREAK))))
    return text


def _paragraphs(parent: Element) -> Iterator[Paragraph]:
    for element in parent:
        tag = element.tag
        if tag in _PARAGRAPHS:
            number = element.get("num", "") if tag == "p" else ""
            if tag == "paragraph" and (printed := element.find("number")) is not None:
                number = text_of(printed).strip("[]. ")
                printed.clear(keep_tail=True)
            if text := _lines(element):
                yield Paragraph(text, number if number.strip("0") else "")
        elif tag in _HEADINGS:
            if text := text_of(element):
                yield Paragraph(text, heading=True)
        else:
            yield from _paragraphs(element)


def _claims(claim_set: Element, language: str) -> Iterator[Claim]:
    """The printed number counts: after cancelled claims it differs from the position."""
    numbers: dict[str, int] = {}
    for position, element in enumerate(claim_set.iter("claim", "CLM"), 1):
        text = _lines(element)
        printed = _CLAIM_NUMBER.match(text)
        stated = printed or _DIGITS.match(element.get("num", ""))
        number = int(stated[stated.lastindex or 0]) if stated else position
        references = element.iter("claim-ref", "CLREF", "dependent-claim-reference")
        parents = (
            numbers.get(target)
            for each in references
            for target in (each.get("idref") or each.get("ID") or each.get("depends_on", "")).split()
        )
        if text:
            yield Claim(number, text[printed.end() if printed else 0 :], language, distinct(parents))
        numbers[element.get("id") or element.get("ID", "")] = number
