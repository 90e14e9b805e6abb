"""Full text as services send it: ST.36's element names at any depth, with numbers in the markup or in the text."""

import re
from collections.abc import Iterator

from lxml import etree

from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.system.markup import Element, keep_superscripts, raw_text, spaced, text_of
from patviewer.text.claims import claims_in

_PARAGRAPH_NUMBER = re.compile(r"\[(\d{3,5})\]\s*")
_NUMBERED_LINE = re.compile(r"\n\s*(?=\[\d{4,5}\])")
_BREAK = "\u2028"
_LONGEST_HEADING = 70


def without_namespaces(root: Element) -> Element:
    for element in root.iter(etree.Element):
        element.tag = etree.QName(element).localname
    return root


def read_full_text(root: Element) -> FullText:
    keep_superscripts(without_namespaces(root))
    description = tuple(each for part in root.iter("description") for each in _paragraphs(part))
    claims = tuple(each for part in root.iter("claims") for each in _claims(part))
    if not description and not claims and root.tag not in ("DocInfoRes", "world-patent-data"):
        description = tuple(_paragraphs(root))  # a layout that is not known is still text
    return FullText(description, claims)


def _paragraphs(part: Element) -> Iterator[Paragraph]:
    blocks = [each for each in part.iter("p", "heading") if next(each.iterancestors("p"), None) is None] or [part]
    numbered_in_text = any(_PARAGRAPH_NUMBER.match(text_of(block)) for block in blocks[:20])
    for block in blocks:
        raw = etree.tostring(block, method="text", encoding="unicode", with_tail=False)
        for text in filter(None, (" ".join(piece.split()) for piece in _NUMBERED_LINE.split(raw))):
            if mark := _PARAGRAPH_NUMBER.match(text):
                yield Paragraph(text[mark.end() :], mark[1])
            else:
                short = numbered_in_text and len(text) < _LONGEST_HEADING and text[0].isupper() and text[-1].isalpha()
                yield Paragraph(text, block.get("num", ""), block.tag == "heading" or short)


def _claims(part: Element) -> Iterator[Claim]:
    language = (part.get("lang") or part.get("olan", "")).lower()
    claims = list(part.iter("claim"))
    if not claims or not all(claim.get("num", "").isdecimal() for claim in claims):
        yield from claims_in("\n".join(map(_lines, claims or [part])), language)
        return
    for claim in claims:
        number = int(claim.get("num", ""))
        yield Claim(number, re.sub(rf"\A0*{number} ?\.(?!\d)\s*", "", _lines(claim)), language)


def _lines(claim: Element) -> str:
    """A line for each of its parts, however deep they are nested."""
    for part in claim.iter("claim-text", "br"):
        part.text = _BREAK + (part.text or "")
    return "\n".join(filter(None, map(spaced, raw_text(claim).split(_BREAK))))
