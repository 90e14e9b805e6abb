"""What the words of one page say about its place in the document: headings, headers and INID codes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from patviewer.model.geometry import PageWord
from patviewer.model.structure import Section
from patviewer.text.boxes import turned_box
from patviewer.text.columns import TextLine, lines_of

_HEADER = 0.125  # of the page's height
_TOP = 0.2
# OCR often makes a 1 of the opening bracket.
_INID = re.compile(r"[(\[【1] ?(1[0-29]|2[12]|3[02]|4[35]|5[1-8]|7[1-6]|8[14]) ?[)\]】]")
_FRONT_WORDS = re.compile(
    r"int\.? ?c[l1i]|applica(?:nt|tion n)|inventor|appl\. no|filed|priorit|anmeld|erfinder|déposant|date de|publication"
    r"|申请|发明|заявк|автор|發明|申請|公告",
    re.IGNORECASE,
)
_CONTINUED_FRONT = re.compile(r"\bPage \d{1,2}\b|フロントページの続き")
OLD_MASTHEAD = re.compile(
    r"united states [\d, ]*patent of+ice|of letters patent|patent specification|patentschrift|brevet d.invention", re.I
)
_ABSTRACT_ON_FRONT = re.compile(r"[(\[【] ?57 ?[)\]】]|ABSTRACT")
SHEET_HEADER = re.compile(
    r"sheet ?[\dlI]+ ?of|sheets?\W{1,3}sheet|U\. ?S\. ?Patent\b.{0,30}\d{4}|Patent Application Publication"
    r"|zeichnungen (seite|blatt)|anhängende zeichnungen|说明书附图",
    re.IGNORECASE,
)
_US_TEXT_HEADER = re.compile(r"\bUS ?[\d,./ ]{9,14} ?[AB][\dl]")
_SHEET_COUNT = re.compile(r"\W{0,2}\d{1,3} ?/ ?\d{1,3}\W{0,2}")

# On every page of their section.
_HEADERS = {
    Section.SEARCH_REPORT: r"search report|recherchenbericht|rapport de recherche|documents considered to be",
    Section.CORRECTIONS: r"certificate of correction",
    Section.CLAIMS: r"权利要求书",
    Section.DESCRIPTION: r"说明书(?!附图|摘要)",
}
# A line of their own.
_HEADINGS = {
    Section.DESCRIPTION: r"description|beschreibung|(technical )?field( of (the )?invention)?"
    r"|background( art| of the invention)?|cross.references? to related.*|technisches gebiet|domaine technique"
    r"|[\[(]0001[\])] .*|【発明の詳細な説明】",
    Section.CLAIMS: r"(patent |the )?claims?|(patent|schutz)?anspr(ü|u|ue|ii|û)che?|revendications?|【特許請求の範囲】"
    r"|claims for the following contracting.*|patentansprüche für (folgenden?|d..) vertragsstaat.*",
    Section.ABSTRACT: r"abstract( of the disclosure)?|zusammenfassung|abr[ée]g[ée]",
    Section.AMENDMENT: r"amended claims.*|geänderte (patent)?ansprüche.*|revendications modifi[ée]es.*",
    Section.CITED_REFERENCES: r"references cited in the description|in der beschreibung aufgeführte dokumente"
    r"|zitate enthalten in der beschreibung|r[ée]f[ée]rences cit[ée]es dans la description",
    Section.DRAWINGS: r"(【図[０-９Ａ-Ｚ]+】 ?)+",
}
_HEADING_PATTERNS = {section: re.compile(rf"(?:{pattern}) ?[:.]?", re.I) for section, pattern in _HEADINGS.items()}
_CLAIMING = re.compile(r"\b(?:(?:is|invention) claimed|(?:we|i) (?:do )?claim)\b", re.IGNORECASE)
_CLAIMING_BEYOND_DOUBT = re.compile(
    r"\b(?:We|WE|I) (?i:claim) ?[:;—]|(?i:\bclaimed is ?:|\bwhat\W+(?:we|i) (?:do )?claim)"
)
_FIRST_CLAIM = re.compile(r"\W{0,2}(?:claim )?[1lI] ?[.,)\]]|\W{0,2}1 [A-Z]|【請求項", re.IGNORECASE)
_DEPENDENT_CLAIM = re.compile(
    r"^[2-4] ?[.)] (?s:.){0,120}?\b"
    r"(?:(?:of|to|in|by)\sclaim|(?:nach|gemä\w+)\s(?:patent)?an(?:-\n)?spruch|revendication)\s[1-3]\b",
    re.IGNORECASE | re.MULTILINE,
)
_SPACED_OUT = re.compile(r"(?:\w{1,2} ){4,}\w{1,2}\W*")


@dataclass(frozen=True)
class SectionHeading:
    section: Section
    at_top: bool  # so that the section before it has nothing on this page


@dataclass(frozen=True)
class Cues:
    words: int = 0
    headings: tuple[SectionHeading, ...] = ()
    front_page: bool = False
    continued_front: bool = False
    masthead: bool = False  # of an old patent, whose description starts right under it
    abstract: bool = False
    sheet: bool = False  # a header that only drawing sheets have
    us_header: bool = False  # without the sheet's, it is that of a page of text, however many formulae it has
    counted: bool = False  # "2/7", which PCT sheets have, and every page of a recent DE document
    first_claims: bool = False  # claim 1 and one that depends on it, whatever their heading


def cues_of(words: Sequence[PageWord], rotation: int = 0) -> Cues:
    lines = lines_of([replace(word, box=turned_box(word.box, rotation)) for word in words] if rotation else words)
    text = "\n".join(line.text for line in lines)
    head = [line.text for line in lines if line.middle < _HEADER]
    header = " ".join(head).replace("\u3000", "")
    front_page = is_front_page(text, len(words))
    return Cues(
        words=max(len(words), len(text) // 6),  # Chinese has no blanks
        headings=tuple(_headings(lines)),
        front_page=front_page,
        continued_front=bool(_CONTINUED_FRONT.search(header)),
        masthead=not front_page
        and bool(OLD_MASTHEAD.search(" ".join(line.text for line in lines if line.middle < 0.3))),
        abstract=bool(_ABSTRACT_ON_FRONT.search(text)),
        sheet=not front_page
        and any(len(line) < 110 and SHEET_HEADER.search(line.replace("\u3000", "")) for line in head),
        us_header=bool(_US_TEXT_HEADER.search(header)),
        counted=any(_SHEET_COUNT.fullmatch(line.text) for line in lines if line.middle < _TOP),
        first_claims=bool(_DEPENDENT_CLAIM.search(text)) and any(_FIRST_CLAIM.match(line.text) for line in lines),
    )


def is_front_page(text: str, words: int) -> bool:
    codes, labels = set(_INID.findall(text)), {label.lower() for label in _FRONT_WORDS.findall(text)}
    return (len(codes) >= 3 and len(labels) >= 2) or (len(labels) >= 4 and words < 600) or "(57)【要約】" in text


def _headings(lines: Sequence[TextLine]) -> Iterator[SectionHeading]:
    for section, pattern in _HEADERS.items():
        for line in lines:
            text = line.text.replace("\u3000", "")
            # A sentence of the description may speak of a search report, but not in capitals.
            if line.middle < _TOP and (found := re.search(pattern, text, re.IGNORECASE)) and _is_header(found[0], line):
                yield SectionHeading(section, at_top=True)
                return
    above = 0  # words
    for index, line in enumerate(lines):
        if found_section := _section(line.text, lines[index + 1 : index + 5]):
            yield SectionHeading(found_section, at_top=above < 4)
        above += len(line.text) // 6 if line.middle > _HEADER or len(line.text) > 40 or above else 0


def _is_header(found: str, line: TextLine) -> bool:
    return found.isupper() if found.isascii() else line.middle < 0.08


def _section(text: str, following: Sequence[TextLine]) -> Section | None:
    numbered = any(_FIRST_CLAIM.match(line.text) for line in following)
    if _CLAIMING_BEYOND_DOUBT.search(text) or (numbered and _CLAIMING.search(text)):
        return Section.CLAIMS
    if _SPACED_OUT.fullmatch(text):
        text = text.replace(" ", "")
    if text[0].islower():  # the last word of a sentence
        return None
    for section, pattern in _HEADING_PATTERNS.items():
        if pattern.fullmatch(text):
            return section if section is not Section.CLAIMS or numbered or text[-1] != "." else None
    return None
