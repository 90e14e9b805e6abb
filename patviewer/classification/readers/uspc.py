"""The USPTO's class definitions: a file for each class, in something that is nearly XML.

Each subclass is cut out and parsed on its own, so that no defect reaches beyond its record.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from patviewer.classification.drafts import Draft, EditionDraft, GuidanceHeading, branch_of, edition_in_path
from patviewer.classification.entries import Edition, EntryFlag
from patviewer.classification.readers.batches import each_file, head_text, whole_text
from patviewer.classification.rendering import plain_title
from patviewer.classification.snippets import parse_snippets, snippet
from patviewer.model.errors import InputError
from patviewer.model.language import tr, tr_noop
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.system.files import File
from patviewer.system.markup import Element, text_of

_SIGNATURE = re.compile(r"DTD Classification Definitions|<class\s[^>]*classnum\s*=|<subclass\s[^>]*subnum\s*=")
_CLASS = re.compile(r"<class\s.*?(?=<sclasses|<subclass\s|</class>)", re.DOTALL)
_RECORD = re.compile(r"<(subclass|fornart)\s.*?(?:</\1>|(?=<subclass\s|<fornart\s))", re.DOTALL)
_OPEN_GRAPHIC = re.compile(r"(<graphic\b[^>]*?)/?>(?:\s*</graphic>)?")
_NUMBER = r"(\d+(?:\.\d+)?|\.\d+)"
_FOREIGN_ART = GuidanceHeading("FOREIGN ART COLLECTIONS")
_EXAMPLES = 3

_NO_CLASS = tr_noop("Classes without a definition of their own: {count} ({examples}).")
_FROM_ID = tr_noop("Subclass numbers taken from the id: {count} ({examples}).")
_WRONG_ID = tr_noop("Wrong ids corrected: {count} ({examples}).")
_INVALID = tr_noop("Skipped for lack of a valid number: {count} ({examples}).")
_DUPLICATE = tr_noop("Duplicates skipped: {count} ({examples}).")
_WRONG_PARENT = tr_noop("Wrong parent references corrected: {count} ({examples}).")
_INFERRED = tr_noop("Parents inferred: {count} ({examples}).")

Repairs = defaultdict[str, list[str]]


@dataclass(frozen=True)
class _Record:
    symbol: str
    element: Element
    numbered: bool  # False where the number had to be taken from the id


def is_class(file: File) -> bool:
    text = head_text(file)
    return text.lstrip()[:1] in ("<", ">") and bool(_SIGNATURE.search(text))


def read_scheme(files: Sequence[File], progress: Progress) -> list[EditionDraft]:
    delivery = EditionDraft(Edition(Scheme.USPC, edition_in_path(files[0].path)))
    repairs: Repairs = defaultdict(list)
    each_file(files, lambda file: _read_class(whole_text(file), delivery, repairs), progress)
    for main in repairs.get(_NO_CLASS, ()):
        delivery.drafts[main].title = _title_as_cited(main, delivery)
    for kind, symbols in repairs.items():
        examples = ", ".join(symbols[:_EXAMPLES] + ["…"] * (len(symbols) > _EXAMPLES))
        delivery.remarks.append(tr(kind, count=len(symbols), examples=examples))
    return [delivery]


def _title_as_cited(main: str, delivery: EditionDraft) -> str:
    """A class whose file lacks its title is named in the search notes of others."""
    citation = re.compile(rf">{main}</classnum>\s*<subref>\s*(<clstitle>.*?</clstitle>)", re.DOTALL)
    match = next(filter(None, (citation.search(draft.notes_xml) for draft in delivery.drafts.values())), None)
    return text_of(parse_snippets(match[1])) if match else ""


def _read_class(text: str, delivery: EditionDraft, repairs: Repairs) -> None:
    text = _OPEN_GRAPHIC.sub(r"\1/>", text)
    opening = _CLASS.search(text)
    if not re.search(r"</class>" if opening else r"</(?:class|sclasses)>\s*$", text):
        raise InputError(tr("The file breaks off before the end of the class."))
    elements = [element for match in _RECORD.finditer(text) for element in parse_snippets(match[0])[:1]]
    definition = parse_snippets(opening[0] + "</class>")[0] if opening else None
    main = _class_number(definition, elements)
    if definition is None:
        repairs[_NO_CLASS].append(main)
    delivery.add(Draft(main, "", "") if definition is None else _draft(main, "", definition))
    records = _without_duplicates(list(_records(main, elements, repairs)), repairs)
    drafts: dict[str, Draft] = {}
    open_path: list[str] = []
    for record in records.values():
        parent, inferred = _parent(record, main, records, open_path, repairs)
        if record.symbol in _lineage(parent, drafts):  # the references run in a circle
            parent, inferred = main, True
        draft = drafts[record.symbol] = _draft(record.symbol, parent, record.element)
        if inferred:
            draft.traits = EntryFlag.PARENT_INFERRED
            repairs[_INFERRED].append(record.symbol)
        open_path = _lineage(record.symbol, drafts)
    for draft in drafts.values():
        draft.dots = len(_lineage(draft.parent, drafts)) - 1
        delivery.add(draft)


def _lineage(symbol: str, drafts: dict[str, Draft]) -> list[str]:
    line = [symbol]
    while line[-1] in drafts:
        line.append(drafts[line[-1]].parent)
    return line


def _class_number(definition: Element | None, elements: Sequence[Element]) -> str:
    written = [] if definition is None else [f"{definition.get('classnum')}/1", definition.get("id", "")]
    for text in (*written, *(element.get("id", "") for element in elements)):
        if symbol := _symbol(text):
            return branch_of(symbol)
    raise InputError(tr("The file names no class."))


def _symbol(text: str) -> str:
    return str(ClassSymbol.try_parse(text) or "")


def _subclass(main: str, number: str) -> str:
    symbol = _symbol(f"{main}/{number}")
    return symbol if "/" in symbol and not number.strip().startswith("-") else ""


def _records(main: str, elements: Sequence[Element], repairs: Repairs) -> Iterator[_Record]:
    for element in elements:
        number = f"FOR{element.get('fornnum')}" if element.tag == "fornart" else element.get("subnum", "")
        by_number, by_id = _subclass(main, number), _symbol(element.get("id", ""))
        if by_number:
            if by_number != by_id:
                repairs[_WRONG_ID].append(by_number)
            yield _Record(by_number, element, True)
        elif by_id.startswith(f"{main}/"):
            yield _Record(by_id, element, False)
        else:
            repairs[_INVALID].append(element.get("id", main))


def _without_duplicates(records: Sequence[_Record], repairs: Repairs) -> dict[str, _Record]:
    numbered = {record.symbol for record in records if record.numbered}
    kept: dict[str, _Record] = {}
    for record in records:
        if record.symbol in kept or (not record.numbered and record.symbol in numbered):
            repairs[_DUPLICATE].append(record.symbol)
            continue
        kept[record.symbol] = record
        if not record.numbered:
            repairs[_FROM_ID].append(record.symbol)
    return kept


def _parent(
    record: _Record, main: str, records: dict[str, _Record], open_path: Sequence[str], repairs: Repairs
) -> tuple[str, bool]:
    """The parent, and whether it had to be inferred."""

    def named(pattern: str, element: Element | None) -> str:
        match = re.search(pattern + _NUMBER, text_of(element), re.IGNORECASE)
        return _subclass(main, match[1]) if match else ""

    if record.element.tag == "fornart" and record.element.find("parent") is None:
        return main, False
    if (given := record.element.find("parent")) is not None:
        by_reference = _symbol(given.get("ref", ""))
        # References often lose a zero (C106S01550 for 15.05), while the number printed beside them is right.
        candidates = [each for each in (by_reference, named(r"^subclass\s*", given)) if each in records or each == main]
        if candidates:
            parent = next((each for each in candidates if each in open_path), candidates[0])
            if parent != by_reference:
                repairs[_WRONG_PARENT].append(record.symbol)
            return parent, False
    described = named(r"\bunder\s+(?:the\s+)?subclass(?:es)?\s*", record.element.find("scdesc"))
    return described if described in records else main, True


def _draft(symbol: str, parent: str, element: Element) -> Draft:
    draft = Draft(symbol, parent, "", heading=_FOREIGN_ART if element.tag == "fornart" else None)
    for child in element.iterchildren("*"):
        if child.tag in ("title", "sctitle", "fortitle"):
            draft.title, draft.title_xml = plain_title(child, Scheme.USPC).rstrip(": "), snippet(child)
        elif child.tag != "parent":
            draft.notes_xml += snippet(child)
    return draft
