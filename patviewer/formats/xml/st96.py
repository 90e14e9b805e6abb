"""WIPO ST.96: the publications of the JPO and others, and the papers of a USPTO file wrapper."""

import re
from collections.abc import Iterable
from dataclasses import replace

from lxml import etree

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.xml.body import abstracts, full_text
from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.model.symbols import ClassSymbol
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import cited_number, distinct, iso_date, number_of, symbols_in

ROOTS = re.compile(r"\w*(?:Patent|UtilityModel)Publication|(?:Claims|Specification|Abstract)Document|ApplicationBody")
# Its marks for text under their names in ST.36, which `body` reads.
_BODY_TAGS = {"P": "p", "Heading": "heading", "Claim": "claim", "ClaimText": "claim-text", "Br": "br", "LI": "li"}
_BODY_TAGS |= {"Sup": "sup", "Sub": "sub", "ClaimReference": "claim-ref", "Table": "tables", "UL": "ul", "OL": "ol"}
_BODY_ATTRIBUTES = {"pNumber": "num", "languageCode": "lang", "idrefs": "idref"}
# Running heads, line numbers, struck words and what describes a claim or an image are no part of the text.
_NOT_TEXT = ("BoundaryData", "BoundaryDataBag", "Del", "DeletedText", "Image", "ClaimLabelText", "ClaimNumber")
_NOT_TEXT_IN_CLAIMS = ("ClaimTypeCategory", "ClaimStatusCategory")
_PRINTED_NUMBER = re.compile(r"\[ ?(\d{3,6}) ?\]\s*")
_STATUS = re.compile(
    r"(?i)(?:Claim \d+ ?)?[.:]? ?"
    r"\((?:original|new|withdrawn|(?:currently|previously) \w+|withdrawn[ -]+\w+ \w+)\)[.:]?\s*"
)
_KINDS_OF_ROOTS = {"UnexaminedPatent": "A", "InternationalPatent": "A", "RegisteredUtilityModel": "U"}


def read(root: Element) -> ParsedDocument:
    for element in root.iter("*"):
        for name, value in element.items():
            plain = name.rpartition("}")[2]
            element.set(_BODY_ATTRIBUTES.get(plain, plain), value)
    return _read_paper(root) if str(root.tag).endswith("Document") else _read_publication(root)


def _read_publication(root: Element) -> ParsedDocument:
    head = next((child for child in root if str(child.tag).endswith("BibliographicData")), root)
    language = root.get("lang", "").lower()
    own = next((child for child in head if str(child.tag).endswith("PublicationIdentification")), None)
    application = head.find("ApplicationIdentification")
    office = _value(own, "IPOfficeCode") or _value(head, "IPOfficeCode") or _value(root, "IPOfficeCode")
    kind = _value(own, "PatentDocumentKindCode") or _KINDS_OF_ROOTS.get(str(root.tag).removesuffix("Publication"), "")
    number = number_of(office, _value(own, "PublicationNumber", "PatentNumber"), kind)
    titles = (Wording(text_of(each), each.get("lang", language).lower()) for each in head.iter("InventionTitle"))
    bibliography = Bibliography(
        titles=distinct(title for title in titles if title.text),
        applicants=distinct(map(_name, head.iter("Applicant"))) or distinct(map(_name, head.iter("Assignee", "Owner"))),
        inventors=distinct(map(_name, head.iter("Inventor"))),
        language=language,
        published=iso_date(_value(own, "PublicationDate") or _value(head, "PublicationDate")),
        filed=iso_date(_value(application, "FilingDate")),
        application_country=_value(application, "IPOfficeCode") or office,
        application_number=_value(application, "ApplicationNumberText", "ST13ApplicationNumber"),
        priorities=tuple(map(_priority, head.iter("PriorityClaim"))),
        ipc=_classes(head.iter("IPCRClassification", "IPCClassification")),
        cpc=_classes(head.iter("CPCClassification")),
        citations=distinct(map(_cited, head.iter("PatentCitation"))),
        literature=distinct(map(text_of, head.iter("NPLCitation"))),
    )
    _as_st36(root)
    summaries = abstracts(root.iterchildren("Abstract"), language)
    text = full_text(root.iterchildren("Description"), root.iterchildren("Claims"), language)
    return ParsedDocument("", number, replace(bibliography, abstracts=summaries), text)


def _read_paper(root: Element) -> ParsedDocument:
    """One paper as it was filed. It has no publication number, and its text is the office's OCR."""
    application = _value(root, "ApplicationNumberText", "ApplicationNumber")
    is_abstract = _value(root, "DocumentCode") == "ABST" or root.tag == "AbstractDocument"
    received = _value(root, "MailRoomDate", "OfficialDate")
    _as_st36(root)
    bibliography = Bibliography(
        abstracts=abstracts([root], "en") if is_abstract and root.find(".//p") is not None else (),
        language="en",
        application_country="US",
        application_number=application,
    )
    has_claims = root.find(".//claim") is not None
    text = full_text([] if is_abstract or has_claims else [root], [root] if has_claims else [], "en")
    # The numbers in the markup count the paragraphs of the paper; those to cite are printed in its text.
    printed = ((each, _PRINTED_NUMBER.match(each.text)) for each in text.description)
    description = (
        replace(each, text=each.text[m.end() if m else 0 :], number=m[1] if m else "") for each, m in printed
    )
    claims = (
        replace(each, text=each.text[m.end() :]) if (m := _STATUS.match(each.text)) else each for each in text.claims
    )
    remark = tr(
        "A paper of {date} in US application {number}, no publication. The office has read its text by OCR.",
        date=received or "?",
        number=application or "?",
    )
    text = replace(text, description=tuple(each for each in description if each.text), claims=tuple(claims))
    return ParsedDocument("", None, bibliography, text, remarks=distinct([remark]))


def _as_st36(root: Element) -> None:
    for claim in list(root.iter("Claim")):
        is_cancelled = _value(claim, "ClaimStatusCategory").lower().startswith("cancel")
        claim.set("num", _value(claim, "ClaimNumber"))
        if is_cancelled or claim.get("id", "").startswith("UNKNOWN"):  # the USPTO's mark of what precedes the claims
            claim.clear(keep_tail=True)
            claim.tag = "removed"
    for element in root.iter("BoundaryData"):
        element.tail = " " + (element.tail or "")
    for part in root:
        if part.tag != "Drawings":
            etree.strip_elements(part, *_NOT_TEXT, *_NOT_TEXT_IN_CLAIMS, with_tail=False)
    for element in root.iter(*_BODY_TAGS):
        element.tag = _BODY_TAGS[str(element.tag)]


def _value(parent: Element | None, *tags: str) -> str:
    """Of the first element under it that has the first of these names."""
    found = (text_of(each) for tag in tags for each in (() if parent is None else parent.iter(tag)))
    return next(filter(None, found), "")


def _name(party: Element) -> str:
    whole = _value(party, "EntityName", "OrganizationStandardName", "PersonFullName")
    return whole or " ".join(filter(None, (_value(party, tag) for tag in ("FirstName", "MiddleName", "LastName"))))


def _priority(claim: Element) -> Priority:
    number = _value(claim, "ApplicationNumberText", "ST13ApplicationNumber")
    return Priority(_value(claim, "IPOfficeCode"), number, iso_date(_value(claim, "FilingDate")))


def _classes(elements: Iterable[Element]) -> tuple[ClassSymbol, ...]:
    def line(element: Element) -> str:
        names = (("Section", "CPCSection"), ("Class",), ("Subclass",), ("MainGroup",), ("Subgroup",))
        parts = [_value(element, *tags) for tags in names]
        return "{}{}{}{}/{}".format(*parts) if all(parts) else ";".join(map(str, element.itertext()))

    return symbols_in(";".join(map(line, elements)))


def _cited(citation: Element) -> PublicationNumber | None:
    if serial := _value(citation, "DocumentNumber", "PublicationNumber", "PatentNumber"):
        return number_of(_value(citation, "IPOfficeCode"), serial, _value(citation, "PatentDocumentKindCode"))
    return cited_number(_value(citation, "PatentCitationText") or text_of(citation))
