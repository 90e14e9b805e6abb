"""Tells the pages that hold description and claims from front pages, drawing sheets and search reports."""

import re
from collections.abc import Sequence
from enum import Enum, auto

from patviewer.model.structure import Section, Structure
from patviewer.text.page_columns import PrintedPage, is_prose
from patviewer.text.rows import TextRow
from patviewer.text.section_cues import OLD_MASTHEAD, SHEET_HEADER, is_front_page

_TEXT = {Section.DESCRIPTION, Section.CLAIMS, Section.AMENDMENT, Section.PROBLEM, Section.PRIOR_ART, Section.EXAMPLE}
_FRONT_GOES_ON = re.compile(r"\bPage ?\d{1,2}\b|フロントページの続き")
_LIST_OF_REFERENCES = re.compile(
    r"References Cited|PATENT DOCUMENTS|OTHER PUBLICATIONS|Application Data|^\(\d\d\) ", re.M
)
_APPENDED = re.compile(
    r"SEARCH REPORT|RECHERCHENBERICHT|RAPPORT DE RECHERCHE|DOCUMENTS CONSIDERED TO BE|CERTIFICATE OF CORRECTION"
    r"|REFERENCES CITED IN THE DESCRIPTION"
    r"|IN DER BESCHREIBUNG AUFGEFÜHRTE|ZITATE ENTHALTEN IN DER|RÉFÉRENCES CITÉES DANS"
)
_DESCRIPTION = re.compile(
    r"(?:Description|Beschreibung|【発明の詳細な説明】|【特許請求の範囲】|【57】申請專利範圍|\(57\) CLAIM)$|\[0001\]"
)
_CAPTION = re.compile(r"\b(?:F[Ii1l][Gg](?:URE?|ure?)?|Abb)\W{0,3}\d|[图図] ?\d|도면 ?\d|Фиг")
_SHEET_COUNT = re.compile(r"^\W{0,2}\d{1,3} ?/ ?\d{1,3}\W{0,2}$", re.M)
_COUNT_OF_CLAIMS = re.compile(r"\b\d+ Claims?\b|\(C[l1I]\. ?\d")
_SENTENCE = re.compile(
    r"[^\W\d_]{2} [a-zäöüéà]{3,}\W?\.$|(?i:claim|anspruch)\w* \d|^\[\d{4}\]|。$|^\d+\. [A-Z]\w* [a-z]{3}"
)
_FRONT_PAGES = 2  # the first may be a cover


class PageRole(Enum):
    TEXT = auto()
    SHEET = auto()
    OTHER = auto()
    UNREAD = auto()


def roles_of(pages: Sequence[PrintedPage], structure: Structure) -> list[PageRole]:
    """Cuts from a page what is front matter. In doubt a page is text, so that its words are found."""
    roles = []
    in_front = in_report = has_text = is_old = False
    for page in pages:
        rows = page.rows
        prose = sum(map(is_prose, rows))
        sections = set(structure.sections_at(page.number))
        stated = sections & set(structure.stated) if structure.inferred else sections
        drawn = sections == {Section.DRAWINGS}
        if not rows:
            role = PageRole.SHEET if drawn or _has_sheet_header(page) else PageRole.UNREAD
        elif not has_text and _is_front(page, rows, stated, follows_front=in_front):
            in_front = True
            role = PageRole.TEXT if _cut_before(page, _description_start(rows)) else PageRole.OTHER
        elif _has_sheet_header(page) or (drawn and (prose < 8 or (prose < 20 and stated and _is_captioned(rows)))):
            role = PageRole.SHEET
        elif _is_appended(page, rows) or (in_report and not stated & _TEXT and _is_form(rows)):
            in_report, role = True, PageRole.OTHER
        elif _is_stated_apart(stated, prose) and not _has_masthead(rows):
            role = PageRole.OTHER
        elif prose < 3 and not stated & _TEXT and _looks_drawn(page, rows):
            role = PageRole.SHEET
        else:
            role = PageRole.TEXT
            if not has_text and _has_masthead(rows):
                is_old = True
                _cut_before(page, _first_of_text(rows))
        has_text |= role is PageRole.TEXT and prose >= 3
        in_front &= role is PageRole.OTHER or role is PageRole.UNREAD
        roles.append(role)
    return _by_neighbours(pages, roles, structure, drawings_first=is_old)


def _by_neighbours(
    pages: Sequence[PrintedPage], roles: list[PageRole], structure: Structure, *, drawings_first: bool
) -> list[PageRole]:
    """Formulae and tables amid the text belong to it. What lies before an American description is drawings."""
    texts = [index for index, role in enumerate(roles) if role is PageRole.TEXT]
    first, last = (
        next((index for index in each if _has_sentences(pages[index].rows)), 0) for each in (texts, texts[::-1])
    )
    has_body = bool(texts) and _has_sentences(pages[first].rows)
    for index in range(first, last) if has_body else range(len(pages)):
        page = pages[index]
        stated = not has_body and Section.DRAWINGS in structure.sections_at(page.number)
        if (
            roles[index] is PageRole.SHEET
            and page.blocks
            and not (stated or _has_sheet_header(page) or _is_captioned(page.rows))
        ):
            roles[index] = PageRole.TEXT
    if drawings_first or PageRole.SHEET in roles[:first]:
        roles[:first] = [PageRole.SHEET if role is PageRole.TEXT else role for role in roles[:first]]
    return roles


def _has_sentences(rows: Sequence[TextRow]) -> bool:
    prose = sum(map(is_prose, rows))
    return prose >= 25 or (
        prose >= 3 and sum(row.text.endswith((".", "。")) and len(row.text) > 20 for row in rows) >= 2
    )


def _is_appended(page: PrintedPage, rows: Sequence[TextRow]) -> bool:
    return bool(_APPENDED.search("\n".join([page.margins.text, *(row.text for row in rows[:4])])))


def _is_stated_apart(stated: set[Section], prose: int) -> bool:
    """A front page's bookmark may reach into a description whose own bookmark was not understood."""
    if not stated or stated & _TEXT or Section.DRAWINGS in stated:
        return False
    return prose < 20 or not stated & {Section.BIBLIOGRAPHY, Section.ABSTRACT}


def _has_sheet_header(page: PrintedPage) -> bool:
    lines = page.margins.text.replace("\u3000", "").split("\n")
    return any(len(line) < 110 and SHEET_HEADER.search(line) for line in lines[:3]) and (
        len(page.words) < 150 or any(re.search(r"(?i)sheet ?\w{1,3} ?of|zeichnungen|附图", line) for line in lines[:2])
    )


def _is_captioned(rows: Sequence[TextRow]) -> bool:
    return any(len(row.text) < 40 and _CAPTION.search(row.text) for row in rows)


def _looks_drawn(page: PrintedPage, rows: Sequence[TextRow]) -> bool:
    captioned = _is_captioned(rows)
    sentences = any(_SENTENCE.search(row.text) for row in rows)
    return bool(page.turn and captioned) or (not sentences and (captioned or _is_debris(page, rows)))


def _is_debris(page: PrintedPage, rows: Sequence[TextRow]) -> bool:
    """What a layer makes of a drawing, or the header alone. A page that was typed has a word or two."""
    words = [word.text for row in rows for word in row.words]
    counted = _SHEET_COUNT.search(page.margins.text)
    return bool(counted) or (
        len(words) < 60
        and 4 * sum(len(word) > 3 and word.isalpha() for word in words) < len(words)
        and all(map(str.isascii, words))
        and not any(word.startswith("[") for word in words)
    )


def _is_form(rows: Sequence[TextRow]) -> bool:
    text = " ".join(row.text for row in rows)
    return bool(re.search(r"PCT/ISA|EPO FORM|(?i:patent (?:family|documents? cited)|Patentfamilie)", text))


def _is_front(page: PrintedPage, rows: Sequence[TextRow], stated: set[Section], *, follows_front: bool) -> bool:
    if page.number > _FRONT_PAGES and not follows_front:
        return False
    if _has_masthead(rows) and not any(re.match(r"[(\[]\d\d[)\]]", row.text) for row in rows):
        return False
    text = "\n".join(row.text for row in rows)
    if Section.BIBLIOGRAPHY in stated or is_front_page(text, len(page.words)):
        return True
    return follows_front and bool(
        _FRONT_GOES_ON.search(page.margins.text) or len(_LIST_OF_REFERENCES.findall(text)) > 1
    )


def _has_masthead(rows: Sequence[TextRow]) -> bool:
    top = " ".join(row.text for row in rows if row.middle < 0.3)
    return bool(OLD_MASTHEAD.search(top) or re.search(r"^Patented [A-Z]|PATENT OFFICE|UNITED STATES PAT", top))


def _description_start(rows: Sequence[TextRow]) -> int:
    """Some front pages have the start of the description under the abstract."""
    return next((index for index, row in enumerate(rows) if _DESCRIPTION.match(row.text)), len(rows))


def _first_of_text(rows: Sequence[TextRow]) -> int:
    """Under the masthead, title and filing data of an old patent."""
    counted = [index for index, row in enumerate(rows[:25]) if row.middle < 0.5 and _COUNT_OF_CLAIMS.search(row.text)]
    across = [index for index, row in enumerate(rows[:25]) if row.middle < 0.45 and not row.side]
    in_columns = any(row.side for row in rows)
    return max([*counted[:1], *(across if in_columns else ())], default=-1) + 1


def _cut_before(page: PrintedPage, index: int) -> bool:
    """Whether anything is left."""
    blocks = []
    for block in page.blocks:
        blocks.append(block[max(index, 0) :])
        index -= len(block)
    page.blocks = [block for block in blocks if block]
    return bool(page.blocks)
