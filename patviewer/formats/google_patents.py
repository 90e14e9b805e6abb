"""A publication's page that was saved from Google Patents: as its source, as the browser shows it, or as MHTML."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from lxml import etree

from patviewer.formats.import_items import ItemsRead, ReadOptions, attempt
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.xml.body import abstracts, full_text
from patviewer.formats.xml.parsing import MAX_DOCUMENT
from patviewer.model.bibliography import Bibliography, EarlierPublication, Wording
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.number_finder import numbers_in
from patviewer.model.numbers import PublicationNumber
from patviewer.model.symbols import ClassSymbol
from patviewer.system.encodings import decoded
from patviewer.system.files import File, Folder, too_large
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import cited_number, distinct, iso_date

_PAGE = re.compile(r"(?i)<(?:!doctype )?html|^Snapshot-Content-Location:", re.MULTILINE)
_MARK = re.compile(r"- Google\s+Patents|patents\.google\.com/patent/|citation_patent_")
# The page's classes under their names in ST.36, which `body` reads.
_BODY_TAGS = {"description-paragraph": "p", "description-line": "p", "claim-text": "claim-text"}
_MOST_SHOWN = 20_000


def find(folder: Folder, options: ReadOptions) -> ItemsRead:
    taken = [file for file in folder if is_saved_page(file.head)]
    for file in taken:
        yield attempt([file], partial(_read_file, file))
    return taken


def is_saved_page(head: bytes) -> bool:
    text = decoded(head)[0]
    return bool(_PAGE.search(text[:2000]) and _MARK.search(text))


def read(content: bytes) -> ParsedDocument:
    root = etree.fromstring(
        _html_of(content).encode(), etree.HTMLParser(encoding="utf-8", no_network=True, remove_comments=True)
    )
    number = None if root is None else _number(root)
    if not number:
        raise InputError(tr("This page from Google Patents shows no single publication. Save a publication's page."))
    is_translated = _drop_originals(root)
    parts = {name: _part(root, name) for name in ("abstract", "description", "claims")}
    own = next((part.get("lang", "") for found in parts.values() for part in found if part.get("lang")), "")
    language = root.get("lang", "en")[:2] if is_translated else own.lower()
    for part in (part for found in parts.values() for part in found):
        part.set("lang", language)
        _as_st36(part)
    summaries = abstracts(parts["abstract"], language) or _wordings(_meta(root, "DC.description"), language)
    text = full_text(parts["description"], parts["claims"], language)
    bibliography = replace(_bibliography(root, number, language), abstracts=summaries)
    remark = tr("Its text is Google's machine translation, not the publication's wording.") if is_translated else ""
    digest = hashlib.sha256(content).hexdigest()
    return ParsedDocument(digest, number, bibliography, text, original=content, remarks=distinct([remark]))


def _read_file(file: File) -> ParsedDocument:
    if file.size > MAX_DOCUMENT:
        raise too_large(MAX_DOCUMENT)
    content = file.read()
    document = read(content)
    if "</html>" not in _html_of(content)[-_MOST_SHOWN:].lower():
        raise InputError(tr("The page is truncated: its end is missing."))
    return replace(document, label=file.path.name)


def _html_of(content: bytes) -> str:
    if b"Snapshot-Content-Location:" in content[:2000]:
        from email import message_from_bytes

        pages = (part for part in message_from_bytes(content).walk() if part.get_content_type() == "text/html")
        payload = next((part.get_payload(decode=True) for part in pages), b"")
        content = payload if isinstance(payload, bytes) else b""
    return decoded(content)[0] or "<html/>"


def _meta(root: Element, name: str, scheme: str | None = None) -> tuple[str, ...]:
    found = (each for each in root.iterfind(f".//meta[@name='{name}']") if each.get("scheme") == scheme)
    return distinct(" ".join(each.get("content", "").split()) for each in found)


def _items(root: Element, name: str) -> Iterator[Element]:
    return root.iterfind(f".//*[@itemprop='{name}']")


def _item(root: Element, name: str) -> str:
    """The page's own stand in its first list; later ones are those of other publications."""
    found = root.find(f".//dl/*[@itemprop='{name}']")
    if found is None:
        found = root.find(f".//dl/dd/*[@itemprop='{name}']")
    return text_of(found)


def _number(root: Element) -> PublicationNumber | None:
    """The page's title has the kind code, which its meta tags may lack."""
    stated = [*_meta(root, "citation_patent_number"), *_meta(root, "citation_patent_publication_number")]
    found = distinct(cited_number(text.replace(":", " ")) for text in (_item(root, "publicationNumber"), *stated))
    titled = numbers_in(text_of(root.find(".//title")).partition(" - ")[0])
    return next((each for each in titled if found and found[0].covers(each)), found[0] if found else None)


def _wordings(texts: tuple[str, ...], language: str) -> tuple[Wording, ...]:
    return tuple(Wording(text, language) for text in texts[:1])


def _bibliography(root: Element, number: PublicationNumber, language: str) -> Bibliography:
    dates = (_item(root, "publicationDate"), *_meta(root, "DC.date", "issue"), *_meta(root, "DC.date"))
    filed = (_item(root, "filingDate"), *_meta(root, "DC.date", "dateSubmitted"))
    published = next(filter(None, map(iso_date, dates)), None)
    application = next(iter(_meta(root, "citation_patent_application_number")), "").partition(":")
    rows = [*_items(root, "backwardReferences"), *_items(root, "backwardReferencesOrig")]
    cited = [text_of(next(_items(row, "publicationNumber"), None)) for row in rows]
    cited = cited or [text.replace(":", " ") for text in _meta(root, "DC.relation", "references")]
    family = re.search(r"ID=(\d+)", text_of(next(_items(root, "family"), None))[:200])
    return Bibliography(
        titles=_wordings(_meta(root, "DC.title"), language),
        applicants=distinct(map(text_of, root.iterfind(".//dl/dd[@itemprop='assigneeOriginal']")))
        or _meta(root, "DC.contributor", "assignee"),
        inventors=_meta(root, "DC.contributor", "inventor"),
        language=language,
        published=published,
        filed=next(filter(None, map(iso_date, filed)), None),
        application_country=application[0],
        application_number=application[2],
        ipc=_classes(root, is_cpc=False),
        cpc=_classes(root, is_cpc=True),
        citations=distinct(map(cited_number, cited)),
        literature=distinct(
            text_of(next(_items(row, "title"), None)) for row in _items(root, "detailedNonPatentLiterature")
        ),
        family=family[1] if family else "",
        earlier=tuple(
            each for each in _publications(root) if published and each.published and each.published < published
        ),
    )


def _publications(root: Element) -> Iterator[EarlierPublication]:
    for row in _items(root, "pubs"):
        number, day = (text_of(next(_items(row, name), None)) for name in ("publicationNumber", "publicationDate"))
        yield EarlierPublication(cited_number(number), iso_date(day))


def _classes(root: Element, *, is_cpc: bool) -> tuple[ClassSymbol, ...]:
    """Each class is shown with its ancestors, and marked as the leaf. Older pages mark no scheme, and show the CPC."""
    marks_scheme = next(_items(root, "IsCPC"), None) is not None
    leaves = (next(leaf.iterancestors()) for leaf in _items(root, "Leaf"))
    own = (each for each in leaves if (next(_items(each, "IsCPC"), None) is not None or not marks_scheme) == is_cpc)
    return distinct(ClassSymbol.try_parse(text_of(next(_items(each, "Code"), None))) for each in own)


def _has_class(element: Element, name: str) -> bool:
    return name in element.get("class", "").split()


def _drop_originals(root: Element) -> bool:
    """A translated page has each sentence twice. True if it is one."""
    originals = [each for each in root.iter("span") if _has_class(each, "google-src-text")]
    for each in originals:
        each.clear(keep_tail=True)
    return bool(originals)


def _part(root: Element, name: str) -> list[Element]:
    found = (each for each in root.iter(name, "div", "ul", "ol") if each.tag == name or _has_class(each, name))
    return [first] if (first := next(found, None)) is not None else []


def _as_st36(part: Element) -> None:
    for element in part.iterdescendants("div", "li", "claim"):
        names = element.get("class", "").split()
        if "claim" in names and element.get("num"):
            element.tag = "claim"
        else:
            is_summary = "abstract" in names
            element.tag = next((_BODY_TAGS[name] for name in names if name in _BODY_TAGS), "p" if is_summary else "div")
    for paragraph in part.iter("p"):
        if not paragraph.get("num", "").isdigit():  # p-0002 is no printed number
            paragraph.set("num", "")
