"""From a file with any number of XML documents end to end, to one tree at a time."""

import codecs
import html.entities
import re
import unicodedata
from collections.abc import Iterator
from functools import cache

from lxml import etree

from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.system.encodings import decoded, marked_encoding
from patviewer.system.files import HEAD_BYTES, MEGABYTE, File, too_large
from patviewer.system.markup import Element, root_name

MAX_DOCUMENT = 60 * MEGABYTE  # its tree takes several times that
_BLOCK = 1 * MEGABYTE
_LONGEST_TAG = 100
_PREFIX = re.compile(rb"<(/?)[\w.-]{1,20}:")
_DECLARATION = b"<?xml "
_IN_UTF8 = b'<?xml version="1.0" encoding="UTF-8"'
_ENCODING = re.compile(rb"""<\?xml [^>]*?encoding\s*=\s*["']([\w.-]+)""")
_ENTITY = re.compile(rb"&(?!amp;|lt;|gt;|quot;|apos;)([A-Za-z][\w.]*);")
_DOCTYPE = re.compile(rb"<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>", re.DOTALL)
_SGML_EMPTY = re.compile(
    rb"<((?:CITED-BY-\w+|B\d{3}US(?=>\s*<(?!PDAT|DATE|PARTY|DNUM))|EMI|CUSTOM-CHARACTER|COLSPEC|SPANSPEC|CHEMCDX|CHEMMOL"
    rb"|MATHEMATICA|(?:DEL|INS)-[SE])\b[^>]*)(?<!/)>",
    re.IGNORECASE,
)
_GREEK = "a b g d e z ee th i k l m n x o p r sf s t u ph kh ps oh".split()  # noqa: SIM905 - ISO 8879's names


def documents_in(file: File) -> Iterator[bytes]:
    """Holds one document at a time. One beyond the limit comes cut short, for `parse` to refuse."""
    end = f"</{root_name(file.head)}>".encode()
    pending: list[bytes] = []
    size = 0
    for block in _uncut(text_blocks(file), len(end) + len(_DECLARATION)):
        for piece, ends in _pieces(block, end):
            if size <= MAX_DOCUMENT:
                pending.append(piece)
                size += len(piece)
            if ends:
                document = b"".join(pending).strip()
                if document.endswith(end) or root_name(document[:HEAD_BYTES]):
                    yield document
                pending, size = [], 0


def records_in(file: File, tag: str) -> Iterator[bytes]:
    """The elements of that name under a file's one root, without their prefixes. Holds a block at a time."""
    start, end = (re.compile(pattern % tag.encode()) for pattern in (rb"<%s[\s>]", rb"</%s\s*>"))
    declared = _ENCODING.match(file.head)
    declaration = b'<?xml version="1.0" encoding="%s"?>' % declared[1] if declared else b""
    pending = b""
    for block in _uncut(text_blocks(file), _LONGEST_TAG):
        *records, pending = end.split(pending + _PREFIX.sub(rb"<\1", block))
        for record in records:
            # An element before it that closes itself only says that a number was not found.
            *_, begun = None, *start.finditer(record)
            if begun:
                yield declaration + record[begun.start() :] + b"</%s>" % tag.encode()
        if len(pending) > MAX_DOCUMENT:
            raise too_large(MAX_DOCUMENT)
    if f"</{root_name(file.head)}".encode() not in pending:
        raise InputError(tr("The XML is truncated: its end is missing."))


def parse(content: bytes) -> Element:
    """With the named entities of the USPTO's old layouts resolved, and with no namespace."""
    if len(content) > MAX_DOCUMENT:
        raise too_large(MAX_DOCUMENT)
    content = _as_utf8(content)
    # Accents as signs of their own, as macOS saves them. A stroke after a tag would join its bracket as ≯.
    if b"\xcc" in content and b">\xcc\xb8" not in content:
        content = unicodedata.normalize("NFC", content.decode()).encode()
    is_sgml = content.startswith(b"<!DOCTYPE PATDOC PUBLIC")  # the grants of 2001 leave empty elements open
    if is_sgml:
        content = _SGML_EMPTY.sub(rb"<\1/>", _DOCTYPE.sub(b"", content, 1))
    parser = etree.XMLParser(
        encoding=None if content.startswith(_IN_UTF8) else "utf-8",  # naming it costs a conversion
        resolve_entities=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
        recover=is_sgml and content.rstrip().endswith(b"</PATDOC>"),
    )
    try:
        root = etree.fromstring(_ENTITY.sub(lambda match: _character(match[1]), content), parser)
    except etree.XMLSyntaxError as error:
        if not re.search(rf"</([\w.-]+:)?{root_name(content[:HEAD_BYTES])}\s*>".encode(), content[-200:]):
            raise InputError(tr("The XML is truncated: its end is missing.")) from error
        raise InputError(tr("The XML is not well-formed: {cause}.", cause=error.msg)) from error
    if etree.QName(root).namespace or b"xmlns:exch" in content[:HEAD_BYTES]:
        for element in root.iter("{*}*"):
            element.tag = etree.QName(element).localname
    return root


def text_blocks(file: File) -> Iterator[bytes]:
    """A byte-order mark outranks the declaration, which an editor leaves as it was."""
    marked = marked_encoding(file.head)
    decoder = codecs.getincrementaldecoder(marked)("replace") if marked else None
    with file.open() as stream:
        while block := stream.read(_BLOCK):
            yield decoder.decode(block).encode() if decoder else block


def _uncut(blocks: Iterator[bytes], longest: int) -> Iterator[bytes]:
    """The same bytes with no mark torn in two, and then a declaration, which ends the last document."""
    carried = b""
    for fresh in blocks:
        block = carried + fresh
        cut = block.rfind(b"<", -longest)
        block, carried = (block[:cut], block[cut:]) if cut >= 0 else (block, b"")
        yield block
    yield carried + _DECLARATION


def _pieces(block: bytes, end: bytes) -> Iterator[tuple[bytes, bool]]:
    """Cut before each declaration and after each end tag, with whether a document ends there."""
    for index, part in enumerate(block.split(_DECLARATION)):
        if index:
            yield b"", True
            yield _DECLARATION, False
        *ended, rest = part.split(end)
        yield from ((piece + end, True) for piece in ended)
        yield rest, False


def _as_utf8(content: bytes) -> bytes:
    """Text that is valid UTF-8 is that, whatever it is declared to be."""
    declared = match[1].decode().lower() if (match := _ENCODING.match(content)) else "utf-8"
    if _is_utf8(content) and not declared.startswith("iso-2022"):
        return content
    try:
        return content.decode(declared).encode() if not declared.startswith("utf") else decoded(content)[0].encode()
    except (LookupError, UnicodeError):
        return decoded(content)[0].encode()


def _is_utf8(content: bytes) -> bool:
    try:
        return content.isascii() or bool(content.decode())
    except UnicodeDecodeError:
        return False


@cache
def _character(entity: bytes) -> bytes:
    """One that is not known stays legible by its name."""
    name = entity.decode()
    text = html.entities.html5.get(f"{name};", f"[{name}]")
    if name.endswith("gr") and (letter := name[:-2].lower()) in _GREEK:
        text = chr(ord("α") + _GREEK.index(letter))
        text = text.upper() if name[0].isupper() else text
    return b"".join(b"&#%d;" % ord(each) for each in text)
