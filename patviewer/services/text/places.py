"""Where words stand in a document, and how a place on one of its pages is cited. Nothing here starts OCR."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby

from patviewer.model.documents import Document, FullText
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.geometry import Box, PageText
from patviewer.model.language import tr
from patviewer.model.places import Place, PrintedLine
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.services.lanes import PAGES
from patviewer.services.stores import Stores
from patviewer.services.text.page_text import full_text, page_text
from patviewer.services.text.scans import DocumentPages
from patviewer.sources.routing import Route
from patviewer.text.full_text import full_text_of
from patviewer.text.locating import TextMatch, covers, find_words, letters_of, place_of_spans, place_on_page
from patviewer.text.prose import Prose
from patviewer.text.text_places import TextPlaces


@dataclass(frozen=True)
class Occurrence:
    """One place where the words stand."""

    place: Place
    text: str  # as the document has them
    exact: bool  # in every letter
    lines: tuple[PrintedLine, ...] = ()  # none where only a service's text has them


def text_places(stores: Stores, route: Route, document: Document, text: FullText, progress: Progress) -> TextPlaces:
    """Where the office's text is shown, what was read from the pages tells where it is printed."""
    if text.is_placed or not document.page_count or document.drawings_only:
        return TextPlaces(text, text)
    scan = DocumentPages(stores, route, document, progress)
    printed = None
    if scan.in_library:
        publication = stores.library.publication(document.file_key, with_text=True)
        file = publication and publication.file(document.file_id)
        printed = file.text if file else None
    elif stores.recognised.exists:
        printed = stores.recognised.get(FullText, scan.whole())
    return TextPlaces(text, printed if printed and printed.is_placed else text)


def locate(places: TextPlaces, document: Document, words: str) -> list[Occurrence]:
    """Best first: the description and the claims in their order, and then the abstract."""
    if not letters_of(words):
        raise InputError(tr("Give some words to look for."))
    shown = places.shown
    found = [
        (
            match.likeness,
            Occurrence(
                places.place(match.spans),
                _words_of(match, texts),
                match.likeness == 1,
                tuple(places.lines(match.spans)),
            ),
        )
        for texts in [[piece.text for piece in shown.pieces]]
        for match in find_words(texts, words)
    ]
    abstracts = [abstract.text for abstract in document.bibliography.abstracts]
    found += (
        (match.likeness, Occurrence(abstract_place(document), _words_of(match, abstracts), match.likeness == 1))
        for match in find_words(abstracts, words)[:1]
    )
    found.sort(key=lambda pair: -pair[0])
    return [located for likeness, located in found if likeness == 1 or found[0][0] < 1]


def abstract_place(document: Document) -> Place:
    pages = (*document.structure.pages(Section.ABSTRACT), min(document.page_count, 1))
    return Place(0 if document.drawings_only else pages[0], abstract=True)


def boxes_of(
    stores: Stores, route: Route, document: Document, located: Occurrence, progress: Progress
) -> dict[int, tuple[Box, ...]]:
    """By the page, a box for each line, around just those words."""
    boxes = {}
    pages = [(page, [line.box for line in lines]) for page, lines in groupby(located.lines, lambda line: line.page)]
    for page, lines in pages or ([(located.place.page, [])] if located.place.page else []):
        own = page_text(stores, route, document, page, progress)
        words = tuple(word for word in own.words if not lines or any(covers(line, word.box) for line in lines))
        prose = Prose(replace(own, words=words), in_columns=not lines)
        # Of words that run on to another page, this one has only the start or the end.
        rest = located.text if len(pages) < 2 else located.text[:30] if page == pages[0][0] else located.text[-30:]
        match = next(iter(find_words([prose.text], rest)), None)
        if match:
            _, start, end = match.spans[0]
            if len(pages) > 1:
                start, end = start if page == pages[0][0] else 0, end if page == pages[-1][0] else len(prose.text)
            boxes[page] = prose.boxes(start, end)
        elif lines:
            boxes[page] = tuple(lines)
    return boxes


def place_at(
    stores: Stores, route: Route, document: Document, page: int, boxes: Sequence[Box], words: str, progress: Progress
) -> Place:
    """Of words or a region on a page, or with no boxes of the whole page."""
    scan = DocumentPages(stores, route, document, progress)
    text = FullText()
    if scan.is_local:
        text = full_text(stores, route, document, progress)
    printed = text_places(stores, route, document, text, progress).printed
    if not printed.is_placed and not printed.figures and not document.drawings_only:
        printed = _pages_around(scan, page)
    place = place_on_page(printed, page, () if list(boxes) == [Box(0, 0, 1, 1)] else boxes)
    if words and not place.citation:
        abstracts = [abstract.text for abstract in document.bibliography.abstracts]
        if page in (*document.structure.pages(Section.ABSTRACT), 1) and find_words(abstracts, words):
            return Place(page, abstract=True)
        if len(found := find_words([piece.text for piece in text.pieces], words)) == 1 and not text.is_placed:
            return replace(place_of_spans(text, found[0].spans), page=page, last_page=page)
    return place


def _pages_around(scan: DocumentPages, page: int) -> FullText:
    """A service is not asked for the whole document: the neighbours are enough to confirm the page's numbers."""
    pages = [PageText() for _ in scan.numbers]
    for number in range(max(page - 1, 1), min(page + 1, len(pages)) + 1):
        with suppress(PatviewerError):
            pages[number - 1] = page_text(scan.stores, scan.route, scan.document, number, scan.progress)
        scan.progress.check()
    text = scan.stores.pool.run(PAGES, partial(full_text_of, pages, scan.document.structure))
    return replace(text, figures=tuple(figure for figure in text.figures if figure.is_read))


def _words_of(match: TextMatch, texts: Sequence[str]) -> str:
    return "\n".join(texts[index][start:end] for index, start, end in match.spans)
