"""Sections from a PDF's bookmarks, in the dialects of the offices and vendors."""

import re
from collections.abc import Callable, Iterable
from functools import partial
from typing import TYPE_CHECKING

from patviewer.model.numbers import PublicationNumber
from patviewer.model.structure import Section, Structure, runs_on
from patviewer.text.running_heads import is_running_head

if TYPE_CHECKING:
    import pymupdf

_NAMES = {
    Section.BIBLIOGRAPHY: r"bib(lio|$|\d)|(wo-)?front|(title|first|cover) page|titel(seite|blatt)|deckblatt|overflow"
    r"|page de garde|données bib|書誌|フロント|著录|扉页|서지|биб",
    Section.ABSTRACT: r"abs(tract|t?$|t?\d)|zusammenfassung|abrégé|要約|(说明书)?摘要|요 ?약|реферат",
    Section.DRAWINGS: r"dra(wing|$|\d)|drw|figure[sn]$|(anh.ngende )?zeichnung|dessin|図面$|(说明书)?附图$"
    r"|도면 ?\d+$|чертеж",
    Section.DESCRIPTION: r"des(cription|c?$|c?\d)|beschreibung|specifications?$|sequen(ce|z).?(list|protokoll)"
    r"|(発明の)?詳細な説明|明細書|说明书|명세서|발명의 설명|описание",
    Section.CLAIMS: r"cla(im|$|\d)|clms?\d*$|(patent|schutz)?anspr(ü|ue)che|revendication"
    r"|(特許)?請求の範囲|权利要求|청구|формула",
    Section.SEARCH_REPORT: r"(wo.|international.|european.)?search.?report|isr$|srep|(internationaler )?recherche"
    r"|rapport de recherche",
    Section.AMENDMENT: r"(wo.)?amend|änderung|geänderte|written.amendment|手続補正",
    Section.CORRECTIONS: r"(wo.|certificate of )?correct|berichtigung|korrektur",
    Section.CITED_REFERENCES: r"cited|references cited|citations?$|entgegenhaltung|zitierte|références citées",
}
_OPENINGS = {
    Section.CLAIMS: re.compile(
        r"(?i:claims?|(?:patent|schutz)?ansprüche|revendications|what is claimed is|(?:we|i) claim):?$"
        r"|1 ?\.(?: \D|$)|【特許請求"
    ),
    Section.DESCRIPTION: re.compile(r"(?i:description|beschreibung)$|\[0001\]|【発明の詳細な説明】|발명의 설명"),
}
_PREFIX = re.compile(r"^((page|seite) \d+ ?[-:] ?|<[^>]*>|[\s【\[]+)+")


def bookmarked_structure(pdf: "pymupdf.Document", number: PublicationNumber | None) -> Structure:
    in_mid_page = partial(_starts_in_mid_page, pdf, number.country if number else "")
    return structure_of(((title, page) for _, title, page in pdf.get_toc()), pdf.page_count, in_mid_page)


def structure_of(
    bookmarks: Iterable[tuple[str, int]],
    page_count: int,
    in_mid_page: Callable[[int, Section], bool] = lambda page, section: False,
) -> Structure:
    """A section runs from its bookmark to the next section's, in whatever order they are listed."""
    starts = {(page, section) for title, page in bookmarks if 0 < page <= page_count and (section := _section(title))}
    if not starts:
        return Structure()
    first = min(page for page, _ in starts)
    if first == 2 or (1, Section.ABSTRACT) in starts:
        starts.add((1, Section.BIBLIOGRAPHY))
    pages = dict(Structure.from_starts(starts, page_count, in_mid_page).parts)
    if on_front_page := [
        page for page, section in starts if section is Section.ABSTRACT and (page, Section.BIBLIOGRAPHY) in starts
    ]:
        front = pages[Section.BIBLIOGRAPHY]
        pages[Section.ABSTRACT] = (*on_front_page, *(page for page in pages[Section.ABSTRACT] if page not in front))
    if all(page == 1 for page, _ in starts) and Section.BIBLIOGRAPHY in pages:
        pages[Section.BIBLIOGRAPHY] = (1,)  # pages merged from OPS keep only the first page's bookmarks
    return Structure.of(pages)


def _starts_in_mid_page(pdf: "pymupdf.Document", country: str, page: int, section: Section) -> bool:
    """Whether other text stands before the section on its first page. For a scan, the office's habit decides."""
    sheet = pdf[page - 1]
    width, height = sheet.rect.width, sheet.rect.height
    blocks = sorted((left > 0.48 * width, top, text) for left, top, _, _, text, *_ in sheet.get_text("blocks"))
    lines = [
        line.strip() for _, top, text in blocks for line in text.splitlines() if top > 0.06 * height or len(text) > 60
    ]
    lines = [line for line in lines if not is_running_head(line)]
    opening = next((index for index, line in enumerate(lines) if _OPENINGS[section].match(line)), None)
    return runs_on(country) if opening is None else opening > 0 and (runs_on(country) or not country or opening > 2)


def _section(title: str) -> Section | None:
    name = _PREFIX.sub("", title.lower()).strip("\0 】]\r\n")
    if re.match(r"description of", name):  # a heading within the description
        return None
    return next((section for section, pattern in _NAMES.items() if re.match(pattern, name)), None)
