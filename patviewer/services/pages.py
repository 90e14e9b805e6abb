"""Renders, encodes and binds pages, and keeps which way up each is shown."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from patviewer.model.documents import Document
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.model.rotations import Rotation
from patviewer.model.structure import Section
from patviewer.pages.rasters import ImageFormat, Raster, RenderRequest
from patviewer.pages.rendering import render
from patviewer.services.lanes import PAGES
from patviewer.services.stores import Stores
from patviewer.sources.routing import Route


class PageService:
    renders_at_once = PAGES.processes

    def __init__(self, stores: Stores) -> None:
        self._stores = stores
        self._pool = stores.pool

    def render(self, request: RenderRequest, *, first: bool = False) -> Raster:
        """`first` is for the page on screen, which jumps the queue."""
        return self._pool.run(PAGES, partial(render, request), first=first)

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
