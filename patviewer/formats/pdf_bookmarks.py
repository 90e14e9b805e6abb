"""Sections from a PDF's bookmarks, in the dialects of the offices and vendors."""

import re
from collections.abc import Iterable

from patviewer.model.structure import Section, Structure

_NAMES = {
    Section.BIBLIOGRAPHY: r"bib(lio|$|\d)|(wo-)?front|(title|first|cover) page|titel(seite|blatt)|deckblatt|overflow"
    r"|page de garde|données bib|書誌|フロント|著录|扉页|서지",
    Section.ABSTRACT: r"abs(tract|t?$|t?\d)|zusammenfassung|abrégé|要約|(说明书)?摘要|요약",
    Section.DRAWINGS: r"dra(wing|$|\d)|drw|figure[sn]$|(anh.ngende )?zeichnung|dessin|図面$|(说明书)?附图$|도면$",
    Section.DESCRIPTION: r"des(cription|c?$|c?\d)|beschreibung|specifications?$|sequen(ce|z).?(list|protokoll)"
    r"|(発明の)?詳細な説明|明細書|说明书|명세서",
    Section.CLAIMS: r"cla(im|$|\d)|clms?\d*$|(patent|schutz)?anspr(ü|ue)che|revendication"
    r"|(特許)?請求の範囲|权利要求|청구",
    Section.SEARCH_REPORT: r"(wo.|international.|european.)?search.?report|isr$|srep|(internationaler )?recherche"
    r"|rapport de recherche",
    Section.AMENDMENT: r"(wo.)?amend|änderung|geänderte|written.amendment|手続補正",
    Section.CORRECTIONS: r"(wo.|certificate of )?correct|berichtigung|korrektur",
    Section.CITED_REFERENCES: r"cited|references cited|citations?$|entgegenhaltung|zitierte|références citées",
}
_PREFIX = re.compile(r"^((page|seite) \d+ ?[-:] ?|<[^>]*>|[\s【\[]+)+")


def structure_of(bookmarks: Iterable[tuple[str, int]], page_count: int) -> Structure:
    """A section runs from its bookmark to the page before the next section's, in whatever order they are listed."""
    starts = {(page, section) for title, page in bookmarks if 0 < page <= page_count and (section := _section(title))}
    if not starts:
        return Structure()
    first = min(page for page, _ in starts)
    if first == 2 or (1, Section.ABSTRACT) in starts:
        starts.add((1, Section.BIBLIOGRAPHY))
    pages: dict[Section, list[int]] = {}
    for start, section in starts:
        end = min((page for page, _ in starts if page > start), default=page_count + 1)
        on_front_page = section is Section.ABSTRACT and (start, Section.BIBLIOGRAPHY) in starts
        # Pages merged from OPS keep only the first page's bookmarks.
        if on_front_page or (section is Section.BIBLIOGRAPHY and start == 1 and end > page_count):
            end = start + 1
        pages.setdefault(section, []).extend(range(start, end))
    return Structure.of(pages)


def _section(title: str) -> Section | None:
    name = _PREFIX.sub("", title.lower()).strip("\0 】]\r\n")
    if re.match(r"description of", name):  # a heading within the description
        return None
    return next((section for section, pattern in _NAMES.items() if re.match(pattern, name)), None)
