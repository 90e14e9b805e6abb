"""The `page` command: writes a page as an image file."""

import io
import os
import sys
import tempfile
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from patviewer.cli.conventions import add_source, emit, open_services
from patviewer.cli.main import DONE
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.progress import Progress
from patviewer.pages.encoding import image_of
from patviewer.pages.rasters import RenderRequest, Resolution
from patviewer.sources.source import why_no_pages
from patviewer.system.atomic import write_atomically
from patviewer.system.failures import writing_to

_MOST_DPI = 100_000
_STANDARD_ERROR = 2


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("document", metavar="FILE|NUMBER")
    parser.add_argument("page", type=int, metavar="N", help="counted from 1")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.png")
    parser.add_argument("--dpi", type=int, default=150, help="150 unless given")
    add_source(parser)


def run(arguments: Namespace) -> int:
    if not 1 <= arguments.dpi <= _MOST_DPI:
        raise InputError(f"A page cannot be written at {arguments.dpi} dpi.")
    with open_services() as services:
        route, document = services.documents.find(arguments.document, arguments.source, Progress())
        if not document.page_count:
            raise PatviewerError(why_no_pages(document))
        if not 1 <= arguments.page <= document.page_count:
            raise InputError(f"There is no page {arguments.page}; the document has {document.page_count}.")
        page = route.page(document, arguments.page, arguments.dpi, Progress())
        if isinstance(page.content, Path) and arguments.output.exists() and arguments.output.samefile(page.content):
            raise InputError(f"{arguments.output} is the document itself, and would be lost.")
        request = RenderRequest(page, Resolution(arguments.dpi), services.pages.rotation(document, arguments.page))
        with _complaints_summed_up():
            raster = services.pages.render(request)
    png = io.BytesIO()
    image_of(raster).save(png, "PNG", dpi=(raster.dpi, raster.dpi))
    _write(arguments.output, png.getvalue())
    data = {"file": str(arguments.output), "width": raster.width, "height": raster.height}
    emit(arguments, data, [f"{arguments.output}: {raster.width} x {raster.height} pixels"])
    return DONE


@contextmanager
def _complaints_summed_up() -> Iterator[None]:
    """libtiff writes a line for each damaged row straight to standard error, and Pillow cannot stop it."""
    with tempfile.TemporaryFile() as complaints, os.fdopen(os.dup(_STANDARD_ERROR), "wb") as original:
        os.dup2(complaints.fileno(), _STANDARD_ERROR)
        try:
            yield
        finally:
            os.dup2(original.fileno(), _STANDARD_ERROR)
        if complaints.tell():
            print("The page's image is damaged, so parts of it may be wrong.", file=sys.stderr)


def _write(target: Path, content: bytes) -> None:
    with writing_to(target):
        if target.parent.is_dir() and (target.is_file() or not target.exists()):
            write_atomically(target.resolve(), content)
        else:  # a pipe or a device, which must not be replaced, or a mistyped folder, which must not be made
            target.write_bytes(content)
