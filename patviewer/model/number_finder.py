"""The publication numbers in any text: a list, a letter, a description, a link or a file's name."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from urllib.parse import parse_qsl, unquote_plus

from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.number_heads import Evidence
from patviewer.model.number_rules import ImpossibleNumberError
from patviewer.model.number_scanner import WrittenNumber, scan, whole_number
from patviewer.model.numbers import PublicationNumber, refusal

_LINK = re.compile(r"""(?i)(?:https?://|(?<![\w.])www\.)[^\s<>"{}]+""")
_NORMAL = re.compile(r"[A-Z]{2}[ -]?\d{6,12}(?:[ -]?[A-Z]\d?)?")
_ENTRY = re.compile(r"[^;]+")
_DIGIT = re.compile(r"\d")
# Sites that give a number without its office, or in pieces. Each is rewritten to the office, the serial and the kind.
_SITES = tuple(
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"uspto\.gov/.{0,80}?(?:downloadPdf/|\b(?:s1|docid|PN|patentnumber)=|PN/)([A-Z]{0,2}\d{5,11})", r"US\1"),
        (r"(?:freepatentsonline\.com|patents\.justia\.com/patent)/((?:D|RE|PP)?\d{5,11})", r"US\1"),
        (r"freepatentsonline\.com/y(\d{4})/(\d{7})", r"US\1\2"),
        (r"/published-data/.{0,20}?/([A-Z]{2})[./](\w{1,14})[./]([A-Z]\d?)\b", r"\1\2\3"),
        (r"j-platpat\.inpit\.go\.jp/.{0,20}?/(?:PU|UT)/JP-([HS]?\d{2,4}-\d{1,6})/[0-9A-F]{0,64}/?1[12]/", r"JP\1"),
    )
)
# These name a file at the office, or a record of the site's own, in a way that looks like a publication.
_NO_PUBLICATION = re.compile(r"(?i)patentscope\.wipo\.int/.{0,60}?docId=(?!WO)|j-platpat\.inpit\.go\.jp/|[?&]AKZ=")
_LONGEST_LINK = 2000


@dataclass(frozen=True)
class NumberMention:
    """Something that is written as a number. It has the number, or else the error that says why it is none."""

    start: int
    end: int
    number: PublicationNumber | None
    error: InputError | None = None


def mentions_in(text: str, known: Evidence = Evidence.PROSE) -> Iterator[NumberMention]:
    """In their order. A link's number covers the whole link."""
    if not _DIGIT.search(text):
        return
    at = 0
    for link in (*_LINK.finditer(text), None):
        piece = text[at : link.start() if link else None]
        for written in scan(piece, known):
            found = _mention(written, piece)
            yield replace(found, start=found.start + at, end=found.end + at)
        if link:
            address = link[0].rstrip(".,;:)]'")
            at = link.start() + len(address)
            yield from (replace(found, start=link.start(), end=at) for found in _in_link(address[:_LONGEST_LINK]))


def mentions_in_line(line: str) -> list[NumberMention]:
    """Of a line or a cell of a list, where a number that stands alone needs less to speak for it."""
    if _NORMAL.fullmatch(line) and (number := PublicationNumber.try_parse(line)):
        return [NumberMention(0, len(line), number)]
    mentions = []
    for piece in _ENTRY.finditer(line):
        written = whole_number(piece[0], Evidence.ASKED)
        found = _mention(written, piece[0], piece[0]) if written else None
        if not (written and found and (written.evidence >= Evidence.ALONE or found.error)):
            return list(mentions_in(line))
        mentions.append(replace(found, start=piece.start(), end=piece.end()))
    return mentions


def numbers_in(text: str, known: Evidence = Evidence.PROSE) -> tuple[PublicationNumber, ...]:
    """Each once."""
    return tuple(dict.fromkeys(found.number for found in mentions_in(text, known) if found.number))


def number_in(text: str) -> PublicationNumber:
    """The one number that the user means by a citation or a link. The error says why there is none."""
    written = whole_number(text, Evidence.ASKED)
    mentions = [_mention(written, text, text)] if written else list(mentions_in(text))
    numbers = list(dict.fromkeys(found.number for found in mentions if found.number))
    if len(numbers) > 1:
        raise InputError(tr("The text names several publications: {numbers}.", numbers=", ".join(map(str, numbers))))
    if not numbers:
        raise next((found.error for found in mentions if found.error), None) or refusal(text)
    return numbers[0]


def _mention(written: WrittenNumber, text: str, quoted: str = "") -> NumberMention:
    try:
        return NumberMention(written.start, written.end, PublicationNumber.of_written(written))
    except ImpossibleNumberError as fault:
        return NumberMention(
            written.start, written.end, None, refusal(quoted or text[written.start : written.end], fault)
        )


def _in_link(address: str) -> list[NumberMention]:
    path, _, query = address.partition("?")
    fields = {name.upper(): value for name, value in parse_qsl(query.replace("&amp;", "&"))}
    plain = unquote_plus(address)
    texts = [match.expand(form).upper() for pattern, form in _SITES if (match := pattern.search(plain))]
    if "CC" in fields and "NR" in fields:  # Espacenet's; the number may hold the kind already
        number = fields["CC"] + fields["NR"].removeprefix(fields["CC"])
        texts.append(number + fields.get("KC", "") * number[-2:].isdigit())
    elif "PN" in fields and "KI" in fields:  # the EPO's publication server
        texts.append(f"EP{fields['PN'].removeprefix('EP')}{fields['KI']}")
    if not texts and not _NO_PUBLICATION.search(plain):
        # A document's page names it in the path; its query may still hold the search that led there.
        texts = [unquote_plus(path), unquote_plus(query)]
    for text in texts:
        if found := [_mention(written, text) for written in scan(text, Evidence.PROSE)]:
            return list({each.number or str(each.error): each for each in found}.values())
    return []
