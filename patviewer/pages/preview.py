"""Renders a file's first page for the launch, before `rasters` is loaded."""

from pathlib import Path
from typing import NamedTuple


class Preview(NamedTuple):
    """The pixels of a `Raster`."""

    width: int
    height: int
    channels: int
    pixels: bytes


def render_preview(path: Path, width: int, height: int, crop: bool) -> Preview:
    """Runs in a worker."""
    from patviewer.model.page_files import PageFile
    from patviewer.pages.rasters import Fit, RenderRequest
    from patviewer.pages.rendering import render

    raster = render(RenderRequest(PageFile(path), Fit(width, height), crop=crop))
    return Preview(raster.width, raster.height, raster.channels, raster.pixels)
