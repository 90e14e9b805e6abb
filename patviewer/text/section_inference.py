"""Infers the sections of a document without bookmarks, from the cues and the layout of its pages."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from patviewer.model.recognition import PageKind
from patviewer.model.structure import Section, Structure
from patviewer.text.section_cues import Cues, SectionHeading

_PROSE_WORDS = 150
_READ_WORDS = 25
_LONGEST_FRONT = 4  # pages, unless their headers say that it goes on


@dataclass(frozen=True)
class PageFacts:
    cues: Cues
    kind: PageKind | None  # None where the words tell enough

    def opens(self, *sections: Section) -> bool:
        return any(heading.section in sections for heading in self.cues.headings)


def needs_layout(cues: Cues) -> bool:
    return not (cues.front_page or cues.sheet or cues.us_header) and (cues.words < _PROSE_WORDS or cues.counted)


def infer_structure(facts: Sequence[PageFacts]) -> Structure:
    """Pages that have not been read give drawings at most: any other section needs words to show for it."""
    pages = dict(enumerate(facts, 1))
    drawings = _sheets(pages) or _drawn(pages)
    found: dict[Section, list[int]] = defaultdict(list, {Section.DRAWINGS: drawings})
    if _is_patent(facts):
        front_page = _front(pages, drawings)
        rest = {number: page for number, page in pages.items() if number not in front_page and number not in drawings}
        if front_page and pages[front_page[-1]].opens(Section.DESCRIPTION) and not pages[front_page[-1]].cues.abstract:
            found[Section.DESCRIPTION].append(front_page[-1])
        _follow_headings(rest, found)
        mastheads = [
            number for number, page in rest.items() if page.cues.masthead and number in found[Section.DESCRIPTION]
        ]
        found[Section.BIBLIOGRAPHY] = front_page or mastheads[:1]
        found[Section.ABSTRACT] += [number for number in front_page if pages[number].cues.abstract][:1]
    return Structure.of(found, inferred=True) or Structure()


def _is_patent(facts: Sequence[PageFacts]) -> bool:
    """An article or a data sheet may have a "Description" too."""
    return any(page.cues.front_page or page.cues.masthead for page in facts[:5]) or any(
        page.cues.sheet or page.cues.first_claims or page.opens(Section.CLAIMS) for page in facts
    )


def _sheets(pages: dict[int, PageFacts]) -> list[int]:
    """From the first sheet with a drawing's header to the last, and their neighbours whose header is illegible."""
    headed = [number for number, page in pages.items() if page.cues.sheet] or _counted(pages)
    if not headed:
        return []
    start, end = headed[0], headed[-1]
    while start > 1 and pages[start - 1].kind is PageKind.DRAWING:
        start -= 1
    # A DE document heads only the first sheet, but then no text follows.
    last = any(page.opens(Section.CLAIMS) for number, page in pages.items() if number < start)
    while end < len(pages) and (_looks_drawn(pages[end + 1]) or (last and _may_be_sheet(pages[end + 1]))):
        end += 1
    return [number for number in range(start, end + 1) if number in headed or not _is_prose(pages[number])]


def _counted(pages: dict[int, PageFacts]) -> list[int]:
    """Sheets numbered "2/7" behind claims whose pages are not."""
    claims = next((number for number, page in pages.items() if page.opens(Section.CLAIMS)), None)
    if claims is None or pages[claims].cues.counted:
        return []
    counted = [
        number for number, page in pages.items() if number > claims and page.cues.counted and not page.cues.headings
    ]
    return counted if any(pages[number].kind is PageKind.DRAWING for number in counted) else []


def _drawn(pages: dict[int, PageFacts]) -> list[int]:
    """The longest run of pages that look drawn. Formulae and tables within the description do, too."""
    text = [
        number for number, page in pages.items() if page.opens(Section.DESCRIPTION, Section.CLAIMS) or _is_prose(page)
    ]
    claims = [number for number, page in pages.items() if page.opens(Section.CLAIMS)]
    within = range(text[0], claims[-1] + 1) if claims else ()
    reports = [number for number, page in pages.items() if page.opens(Section.SEARCH_REPORT) and number > 2]
    drawn = {
        number
        for number, page in pages.items()
        if number not in within and not (text and reports and text[0] < reports[0] <= number) and _looks_drawn(page)
    }
    # A sheet with a flow chart or a photograph, among others.
    drawn |= {number for number in pages if {number - 1, number + 1} <= drawn and _may_be_sheet(pages[number])}
    runs = [list(run) for inside, run in groupby(pages, drawn.__contains__) if inside]
    runs = [run for run in runs if len(run) >= 3 or run[0] <= 3 or _is_near_end(run[-1], pages) or within]
    if not runs:
        return []
    best = max(runs, key=lambda run: len(run) - 0.5 * (run == [1]))
    before = pages.get(best[0] - 1)
    if best[0] > 2 and before and before.kind is PageKind.FORM and not before.cues.headings:
        best.insert(0, best[0] - 1)
    return best


def _is_prose(page: PageFacts) -> bool:
    return page.cues.words >= 2 * _PROSE_WORDS and not (page.cues.front_page or page.cues.continued_front)


def _looks_drawn(page: PageFacts) -> bool:
    if page.cues.us_header or any(heading.section is not Section.DRAWINGS for heading in page.cues.headings):
        return False
    return page.kind is PageKind.DRAWING or page.opens(Section.DRAWINGS)


def _may_be_sheet(page: PageFacts) -> bool:
    if page.kind is PageKind.FORM:  # unread, it is more likely the search report
        return page.cues.words > 0 and not page.cues.headings
    return page.kind in (PageKind.TEXT, PageKind.PHOTOGRAPH) and not page.cues.headings


def _is_near_end(number: int, pages: dict[int, PageFacts]) -> bool:
    return sum(page.kind in (PageKind.TEXT, None) for later, page in pages.items() if later > number) <= 2


def _front(pages: dict[int, PageFacts], drawings: Sequence[int]) -> list[int]:
    start = next((number for number in (1, 2) if number in pages and pages[number].cues.front_page), None)
    if start is None:
        return []
    end: int = start
    while end + 1 in pages and pages[end + 1].cues.continued_front and end + 1 not in drawings:
        end += 1
    # What lies between the front page and a description that starts a page soon after is more of the front.
    for number in range(end + 1, min(len(pages), start + _LONGEST_FRONT) + 1):
        headings = [heading for heading in pages[number].cues.headings if heading.section is not Section.ABSTRACT]
        if headings or pages[number].cues.sheet:
            if pages[number].cues.sheet or headings[0] == SectionHeading(Section.DESCRIPTION, at_top=True):
                end = number - 1
            break
        if pages[number].cues.front_page or (pages[number].cues.abstract and not pages[start].cues.abstract):
            end = number
    return list(range(start, end + 1))


def _follow_headings(pages: dict[int, PageFacts], found: dict[Section, list[int]]) -> None:
    """Each page belongs to the section that runs into it, and to those that start on it."""
    implied = _implied_headings(pages)
    has_claims = bool(implied) or any(page.opens(Section.CLAIMS) for page in pages.values())
    current: Section | None = None
    for number, page in pages.items():
        headings = [*implied.get(number, ()), *page.cues.headings]
        # A text layer may skip pages, but only the description lies between the front page and the claims.
        text = page.cues.words >= _READ_WORDS or (has_claims and page.kind is PageKind.TEXT)
        if current is None and text and not (headings and headings[0].at_top):
            current = Section.DESCRIPTION
        here = [current] if current and _runs_into(current, page, number - 1 in found[current], has_claims) else []
        for heading in headings:
            if _may_follow(heading.section, current, found):
                current = heading.section
                here = [current] if heading.at_top else [*here, current]
        for section in here:
            found[section].append(number)


def _implied_headings(pages: dict[int, PageFacts]) -> dict[int, list[SectionHeading]]:
    """Claims whose heading is illegible, and a search report that a PDF with text holds as images."""
    implied = {}
    headed = [number for number, page in pages.items() if page.opens(Section.CLAIMS)]
    numbered = [number for number, page in pages.items() if page.cues.first_claims]
    # A granted EP has them three times in a row.
    last = headed[0] if headed else max(numbered, default=0)
    if (first := min((number for number in numbered if 0 <= last - number <= 2), default=last)) not in (0, *headed):
        implied[first] = [SectionHeading(Section.CLAIMS, at_top=False)]
    claims = min([*headed, *implied], default=None)
    unread = [number for number, page in pages.items() if claims and number > claims and page.cues.words < _READ_WORDS]
    if forms := [number for number in unread if pages[number].kind is PageKind.FORM]:
        start = forms[0]
        while start - 1 in unread:
            start -= 1
        implied[start] = [SectionHeading(Section.SEARCH_REPORT, at_top=True)]
    return implied


def _runs_into(section: Section, page: PageFacts, adjacent: bool, has_claims: bool) -> bool:
    if page.kind is PageKind.BLANK or page.cues.continued_front or section is Section.ABSTRACT:
        return False
    if section is Section.DESCRIPTION:
        return page.cues.words > 0 or has_claims
    # Text does not go on behind the drawings, and an unread page may be anything.
    return adjacent and (page.cues.words > 0 or section is Section.SEARCH_REPORT)


def _may_follow(section: Section, current: Section | None, found: dict[Section, list[int]]) -> bool:
    if section is current or section is Section.DRAWINGS:
        return section is current
    if section is Section.DESCRIPTION:
        return not found[section]
    if section is Section.ABSTRACT:  # in a description, "Zusammenfassung" heads the summary
        return current is Section.CLAIMS
    if section is Section.CLAIMS:
        return not found[section] and current is not Section.SEARCH_REPORT
    return True
