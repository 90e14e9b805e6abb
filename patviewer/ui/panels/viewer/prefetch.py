"""Which pages the next keys will want, the likeliest first."""

from bisect import bisect_left
from collections.abc import Sequence

from patviewer.model.documents import Document
from patviewer.model.structure import Section
from patviewer.sources.local import OpenedFiles
from patviewer.sources.source import LIBRARY
from patviewer.ui.panels.viewer.context import ViewerContext
from patviewer.ui.panels.viewer.render_keys import PageRef
from patviewer.ui.state.cursor import Cursor

_PAGES_AHEAD = 30  # a second of a held key
_PAGES_AHEAD_ONLINE = 16
_PAGES_AT_A_GLANCE = 3
_AHEAD_AT_A_COST = 3  # documents, or screenfuls of pages, from a service that counts requests
_PAGES_BEHIND = 3
_DOCUMENTS_AHEAD = 12
_DOCUMENTS_IN_RESERVE = 3


def documents_beside(context: ViewerContext, cursor: Cursor, direction: int, count: int) -> list[Document]:
    """Those that are known. The others are asked for, a little further ahead than their pages."""
    if costly := context.metadata.route.costly:
        count = min(count, _AHEAD_AT_A_COST)
    keys = context.results.neighbours(cursor.key, direction, count if costly else 2 * count)
    return [
        document for document in [*map(context.metadata.document, keys)][:count] if document and document.page_count
    ]


def pages_ahead(context: ViewerContext, cursor: Cursor, span: int, *, across: bool, lingering: bool) -> list[PageRef]:
    """`span` pages are shown at once; `across` the hit list; `lingering` once the reader has stayed a while."""

    def opening(documents: Sequence[Document], start: int, end: int) -> list[PageRef]:
        return [PageRef.of(each, page) for each in documents for page in cursor.stops(each)[start:end]]

    document, skimming = cursor.document, cursor.by_document
    way = cursor.direction if skimming else 1
    count = _DOCUMENTS_IN_RESERVE if context.metadata.route.online and not skimming else _DOCUMENTS_AHEAD
    coming = documents_beside(context, cursor, way, count) if across else []
    passed = documents_beside(context, cursor, -way, 1) if across else []
    onward, back = _around(cursor, document, 1 if skimming else cursor.direction) if document else ([], [])
    online = document is not None and document.origin not in (LIBRARY, OpenedFiles.name)
    depth = _PAGES_AHEAD_ONLINE if online else _PAGES_AHEAD
    if online and context.metadata.route.costly:
        depth = _AHEAD_AT_A_COST * span
    if skimming and (online or not lingering):
        depth = _PAGES_AT_A_GLANCE * span
    if cursor.lock:
        # The same key runs on through the section, from one document into the next.
        if cursor.direction > 0:
            onward += opening(coming, 0, depth)
        else:
            earlier = coming if skimming else passed
            onward += [PageRef.of(each, page) for each in earlier[:1] for page in cursor.stops(each)[::-1][:depth]]
    near = 2 * span
    known = ((context.metadata.document(key), page) for key, page in cursor.expected)
    expected = [PageRef.of(each, page) for each, page in known if each and page <= each.page_count]
    first = [*expected, *onward[:near], *opening(coming[:1], 0, span), *back[: near - 1]]
    across_list = [*opening(coming[1:], 0, span), *opening(passed, 0, span)]
    starts = _section_starts(document)
    if skimming:
        return [*opening(coming[:2], 0, span), *first, *across_list, *starts, *onward[near:depth]]
    half = max(near, depth // 2)
    return [*first, *onward[near:half], *starts, *across_list, *onward[half:depth], *back[: _PAGES_BEHIND * span]]


def _around(cursor: Cursor, document: Document, direction: int) -> tuple[list[PageRef], list[PageRef]]:
    stops = cursor.stops(document)
    index = bisect_left(stops, cursor.page)
    after = stops[index + (cursor.page in stops) :][:_PAGES_AHEAD]
    before = stops[:index][::-1][:_PAGES_AHEAD]
    onward, back = (after, before) if direction > 0 else (before, after)
    return [PageRef.of(document, page) for page in onward], [PageRef.of(document, page) for page in back]


def _section_starts(document: Document | None) -> list[PageRef]:
    """Where the most used section keys lead."""
    if document is None:
        return []
    firsts = (page for section in (Section.DRAWINGS, Section.CLAIMS) for page in document.structure.pages(section)[:1])
    return [PageRef.of(document, page) for page in firsts if page <= document.page_count]
