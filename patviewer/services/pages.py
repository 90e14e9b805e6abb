"""Renders, encodes and binds pages, and keeps which way up each is shown."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from patviewer.model.documents import Document
from patviewer.model.geometry import Box
from patviewer.model.numbers import LocalId
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.model.rotations import Rotation
from patviewer.model.structure import Section
from patviewer.pages.rasters import ImageFormat, Raster, RenderRequest, Resolution
from patviewer.pages.rendering import render
from patviewer.services.lanes import PAGES
from patviewer.services.stores import Stores
from patviewer.sources.routing import Route

_CROP_DPI = 300
_CROP_PIXELS = 4_000_000
_MARGIN = 0.008  # of the page


class PageService:
    renders_at_once = PAGES.processes

    def __init__(self, stores: Stores) -> None:
        self._stores = stores
        self._pool = stores.pool

    def render(self, request: RenderRequest, *, first: bool = False) -> Raster:
        """`first` is for the page on screen, which jumps the queue."""
        return self._pool.run(PAGES, partial(render, request), first=first)

    def crop(
        self,
        route: Route,
        document: Document,
        page: int,
        box: Box,
        progress: Progress,
        *,
        file_id: str = "",
        marked: Sequence[Box] = (),
    ) -> Raster:
        """That part of a page with a margin, upright. `file_id` names another of the publication's files."""
        if file_id not in ("", document.file_id):
            file, rotation = self._stores.library.page(LocalId(file_id), page), 0
        else:
            file, rotation = route.page(document, page, _CROP_DPI, progress), self.rotation(document, page)
        corners = (box.left - 2 * _MARGIN, box.top - _MARGIN), (box.right + 2 * _MARGIN, box.bottom + _MARGIN)
        request = RenderRequest(file, Resolution(_CROP_DPI), rotation, Box.spanning(*corners), pixel_limit=_CROP_PIXELS)
        if not marked:
            return self.render(request)
        from patviewer.pages.marking import render_marked

        return self._pool.run(PAGES, partial(render_marked, request, tuple(marked)))

    def encode(self, page: PageFile, wanted: ImageFormat, dpi: int) -> bytes:
        from patviewer.pages.encoding import encode_page

        return self._pool.run(PAGES, partial(encode_page, page, wanted, dpi))

    def encode_bacon(self, document: Document, number: int, page: PageFile, dpi: int) -> bytes:
        from patviewer.pages.bacon import PageLabel
        from patviewer.pages.encoding import encode_bacon

        published, sections = document.bibliography.published, document.structure.sections_at(number)
        label = PageLabel(document.number, number, document.page_count, published, sections)
        return self._pool.run(PAGES, partial(encode_bacon, page, label, dpi))

    def bind(self, document: Document, pages: Sequence[PageFile], labels: Mapping[Section, str]) -> bytes:
        """All its pages as one PDF, with bookmarks of those names."""
        from patviewer.pages.binding import BoundDocument, bind_pdf

        return self._pool.run(
            PAGES, partial(bind_pdf, [BoundDocument(str(document.key), pages, document.structure)], labels)
        )

    def excerpt(self, route: Route, document: Document, numbers: Sequence[int], progress: Progress) -> bytes:
        """Those pages as one PDF, fetched if need be."""
        from patviewer.sources.gathering import as_pdf

        return as_pdf(route, document, numbers, partial(self._pool.run, PAGES), progress)

    def rotations(self) -> list[Rotation]:
        self._stores.follow_moves()
        return self._stores.rotations.all()

    def rotation(self, document: Document, page: int) -> int:
        self._stores.follow_moves()
        return self._stores.rotations.degrees(document, page)

    def save_rotations(self, rotations: Iterable[Rotation]) -> None:
        self._stores.rotations.save(rotations)
