"""The USPTO's "Green Book" text (APS) of the grants from 1976 to 2001: one patent, or a week's."""

import hashlib
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial

from patviewer.formats.import_items import ItemsRead, ReadOptions, attempt, failure
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.xml.parsing import MAX_DOCUMENT, text_blocks
from patviewer.model.bibliography import Bibliography, IpcKind, Priority, Wording
from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.system.encodings import decoded
from patviewer.system.files import File, Folder, too_large
from patviewer.system.markup import writable
from patviewer.text.notation import distinct, iso_date, number_of, old_ipc, us_classes

_START = re.compile(r"(?:^|[\r\n])PATN *[\r\n]+WKU ")
_PATENT = re.compile(rb"(?<![^\r\n])(?=PATN *[\r\n])")
_FIELD = re.compile(r"([A-Z][A-Z\d]{2})(?: {1,2}(.*))?")
_GROUP = re.compile(r"[A-Z]{4}")
_DESCRIPTION = ("GOVT", "PARN", "BSUM", "DRWD", "DETD")
_CLAIM_NUMBER = re.compile(r"(\d{1,4}) ?\.\s+")
_KINDS = {"D": "S", "RE": "E", "PP": "P", "H": "H", "T": "I4", "": "A"}
_FIRST_B_GRANT = 6_167_569  # of 2001, when grants became B1 and B2; the text does not tell which
_RAISED = str.maketrans("0123456789+-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")
_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon"
_LETTERS = {name: chr(ord("α") + at) for at, name in enumerate(f"{_GREEK} phi chi psi omega".split())}
# The text is ASCII, and spells other signs between stops.
_SIGNS = _LETTERS | {name.upper(): letter.upper() for name, letter in _LETTERS.items()}
_SIGNS |= {"degree": "°", "times": "×", "+-": "±", "ltoreq": "≤", "gtoreq": "≥", "ANG": "Å", "RTM": "®", "TM": "™"}
_SIGNS |= {"apprxeq": "≈", "about": "~", "fwdarw": "→", "dbd": "=", "tbd": "≡", "multidot": "·", "infin": "∞"}
_SIGN = re.compile(r"\.(sup|sub)\.([+-]?\d+|[+-]|(?=\w))(?: (?=[A-Z(.,;)]))?|\.([A-Za-z]{2,8}|\+-)\.")


@dataclass
class _Group:
    """A line of four letters, and the fields under it. Their lines stay as they are: blanks count in a class."""

    name: str
    fields: list[tuple[str, list[str]]] = field(default_factory=list)

    def raw(self, *tags: str) -> list[str]:
        return [lines[0] for tag, lines in self.fields if tag in tags]

    def value(self, tag: str) -> str:
        return next((_text(lines) for name, lines in self.fields if name == tag), "")


def find(folder: Folder, options: ReadOptions) -> ItemsRead:
    taken = [file for file in folder if is_green_book(file.head)]
    for file in taken:
        try:
            for content in _patents_in(file):
                yield replace(attempt([file], partial(_labelled, content, file)), weight=len(content) * file.share)
        except (InputError, OSError) as error:
            yield failure(file.path, error)
    return taken


def is_green_book(head: bytes) -> bool:
    return bool(_START.search(decoded(head[:2000])[0]))


def read(content: bytes) -> ParsedDocument:
    groups = _groups(unicodedata.normalize("NFC", writable(decoded(content)[0])))
    patent = next((group for group in groups if group.name == "PATN"), groups[0])
    number = _own_number(patent.value("WKU"))
    if not number:
        raise InputError(tr("“{text}” is not the number of a US patent.", text=patent.value("WKU")[:20]))

    def named(*names: str) -> list[_Group]:
        return [group for group in groups if group.name in names]

    classes = next(iter(named("CLAS")), _Group(""))
    inventors, ipc = distinct(map(_name, named("INVT"))), old_ipc(classes.raw("ICL"))
    abstract = "\n".join(each.text for group in named("ABST") for each in _paragraphs(group) if not each.heading)
    series, serial = patent.value("SRC"), patent.value("APN")[:6]  # the seventh digit is a check digit
    bibliography = Bibliography(
        titles=distinct([Wording(patent.value("TTL"), "en")] if patent.value("TTL") else []),
        abstracts=(Wording(abstract, "en"),) if abstract else (),
        applicants=distinct(_name(group) for group in named("ASSG")) or inventors,
        inventors=inventors,
        language="en",
        published=iso_date(patent.value("ISD")),
        filed=iso_date(patent.value("APD")),
        application_country="US",
        application_number=f"{series:0>2}{serial}" if series.isdigit() else serial,
        priorities=tuple(Priority(g.value("CNT")[:2], g.value("APN"), iso_date(g.value("APD"))) for g in named("PRIR")),
        ipc=ipc,
        ipc_kinds=tuple((symbol, IpcKind.BEFORE_REFORM) for symbol in ipc),
        ipc_version=classes.value("EDF"),
        uspc=us_classes(classes.raw("OCL", "XCL", "UCL")),
        citations=distinct(map(_cited, named("UREF", "FREF"))),
        literature=distinct(each.text for group in named("OREF") for each in _paragraphs(group)),
    )
    description = tuple(each for group in named(*_DESCRIPTION) for each in _paragraphs(group))
    text = FullText(description, tuple(each for group in named("CLMS", "DCLM") for each in _claims(group)))
    return ParsedDocument(hashlib.sha256(content).hexdigest(), number, bibliography, text, original=content)


def _labelled(content: bytes, file: File) -> ParsedDocument:
    return replace(read(content), label=file.path.name)


def _patents_in(file: File) -> Iterator[bytes]:
    """Holds one patent at a time."""
    pending = b""
    for block in text_blocks(file):
        *whole, pending = _PATENT.split(pending + block)
        yield from (each for each in whole if each.startswith(b"PATN"))
        if len(pending) > MAX_DOCUMENT:
            raise too_large(MAX_DOCUMENT)
    yield pending


def _groups(text: str) -> list[_Group]:
    groups: list[_Group] = []
    for line in map(str.rstrip, re.split("[\r\n]+", text)):
        if _GROUP.fullmatch(line) or not groups:
            groups.append(_Group(line))
        elif match := _FIELD.fullmatch(line):
            groups[-1].fields.append((match[1], [match[2] or ""]))
        elif groups[-1].fields:
            groups[-1].fields[-1][1].append(line)
        elif line:  # a heading that has lost its tag
            groups[-1].fields.append(("PAC" if line.isupper() else "PAR", [line]))
    return groups


def _text(lines: list[str]) -> str:
    def sign(match: re.Match[str]) -> str:
        if match[1]:
            return match[2].translate(_RAISED if match[1] == "sup" else {}) + " " * _is_word_end(match)
        return _SIGNS.get(match[3], match[0])

    return _SIGN.sub(sign, " ".join(" ".join(lines).split()))


def _is_word_end(match: re.Match[str]) -> bool:
    """A blank ends an index, also within a formula such as H.sub.2 O. After a power it parts words: 10.sup.5 Pa."""
    return match[1] == "sup" and match[0].endswith(" ") and match.string[match.end()].isalpha()


def _own_number(field: str) -> PublicationNumber | None:
    """The last sign is a check digit."""
    match = re.fullmatch(r"(D|RE|PP|H|T|)0*(\d+)[\d&]", field)
    if not match:
        return None
    return number_of("US", match[1] + match[2], "" if int(match[2]) >= _FIRST_B_GRANT else _KINDS[match[1]])


def _cited(group: _Group) -> PublicationNumber | None:
    """Countries have an X after their code. DT, JA, SW and UK are the codes of the 1970s."""
    code = group.value("CNT")[:2] or "US"
    return number_of({"DT": "DE", "JA": "JP", "SW": "SE", "UK": "GB"}.get(code, code), group.value("PNO"))


def _name(group: _Group) -> str:
    """A person is written as Doe; Jane."""
    last, _, first = group.value("NAM").partition(";")
    return f"{first.strip()} {last}".strip()


def _paragraphs(group: _Group) -> Iterator[Paragraph]:
    for tag, lines in group.fields:
        text = "\n".join(filter(None, (_text([line]) for line in lines))) if tag == "TBL" else _text(lines)
        if text:
            yield Paragraph(text, heading=tag == "PAC")


def _claims(group: _Group) -> Iterator[Claim]:
    """A design's one claim has no number."""
    claims: list[tuple[str, list[str]]] = [("1", [])] if not group.raw("NUM") else []
    for tag, lines in group.fields:
        if tag == "NUM":
            claims.append((lines[0], []))
        elif claims and tag != "STM":
            claims[-1][1].append(_text(lines))
    for position, (stated, features) in enumerate(claims, 1):
        text = "\n".join(filter(None, features))
        printed, digits = _CLAIM_NUMBER.match(text), re.search(r"\d{1,4}", stated)
        if text:
            yield Claim(int(digits[0]) if digits else position, text[printed.end() if printed else 0 :], "en")
