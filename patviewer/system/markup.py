"""XML from outside: parsed without fetching a DTD or an external entity."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from lxml import etree

from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.superscripts import raised
from patviewer.system.encodings import marked_encoding

Element = etree._Element

_SUPERSCRIPTS = ("sup", "SP", "superscript")
_ROOT = re.compile(r"<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)")
_DOCTYPE = re.compile(r"<!DOCTYPE\s+([\w.-]+)", re.IGNORECASE)
_PROLOG = re.compile(r"<!--.*?(?:-->|$)|<\?.*?\?>", re.DOTALL)
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@contextmanager
def _well_formed() -> Iterator[None]:
    try:
        yield
    except etree.XMLSyntaxError as error:
        raise InputError(tr("The XML is not well-formed: {cause}.", cause=error.msg)) from error


def parse_xml(content: bytes) -> Element:
    parser = etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True, remove_comments=True)
    with _well_formed():
        return etree.fromstring(content.lstrip(b" \t\r\n"), parser)


def stream_xml(file: IO[bytes], *tags: str) -> Iterator[tuple[str, Element]]:
    """The `start` and `end` events of the given tags. The caller clears what it has read."""
    with _well_formed():
        yield from etree.iterparse(
            file, ("start", "end"), tag=tags, resolve_entities=False, load_dtd=False, remove_comments=True
        )


def root_name(head: bytes) -> str:
    """The root element's local name, from the first bytes of a file; empty if they are not XML."""
    text = head.decode(marked_encoding(head) or "utf-8", "replace").lstrip()
    bare = _PROLOG.sub("", text) if text.startswith("<") else ""
    match = _ROOT.search(bare) or _DOCTYPE.search(bare)  # a long list of entities may fill the head
    return match[1] if match else ""


def raw_text(element: Element) -> str:
    """All the text inside, as it stands."""
    if len(element):
        return etree.tostring(element, method="text", encoding="unicode", with_tail=False)
    return element.text or ""


def keep_superscripts(part: Element) -> None:
    """Writes them into the text, so that 10<sup>5</sup> does not become 105."""
    for element in part.iter(*_SUPERSCRIPTS):
        before, parent = element.getprevious(), element.getparent()
        lead = (before.tail or raw_text(before)) if before is not None else parent.text if parent is not None else ""
        text = raised(raw_text(element), lead or "")
        del element[:]
        element.text, element.tag = text, "raised"


def text_of(element: Element | None) -> str:
    """All the text inside, with runs of white space folded."""
    return "" if element is None else spaced(raw_text(element))


def spaced(text: str) -> str:
    """With one blank between words. Most text has that already, which is quicker to see than to make."""
    text = text.strip()
    return text if text.isprintable() and "  " not in text else " ".join(text.split())


def writable(text: str) -> str:
    """Without the control characters that XML cannot carry."""
    return _FORBIDDEN.sub(" ", text)
