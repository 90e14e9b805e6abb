"""A part of a page with some of its words washed in colour. Runs in a worker."""

from collections.abc import Sequence
from dataclasses import replace

from PIL import Image, ImageChops, ImageDraw

from patviewer.model.geometry import Box
from patviewer.pages.rasters import Raster, RenderRequest, turned
from patviewer.pages.rendering import render

_WASH = "#ffd0a1"


def render_marked(request: RenderRequest, boxes: Sequence[Box]) -> Raster:
    raster, clip = render(request), turned(request.clip, request.rotation)
    size = raster.width, raster.height
    page = Image.frombytes("L" if raster.channels == 1 else "RGB", size, raster.pixels).convert("RGB")
    across, down = size[0] / (clip.right - clip.left), size[1] / (clip.bottom - clip.top)
    draw = ImageDraw.Draw(washes := Image.new("RGB", size, "white"))
    for box in (turned(each, request.rotation) for each in boxes):
        corners = ((box.left, box.top), (box.right, box.bottom))
        draw.rectangle([((x - clip.left) * across, (y - clip.top) * down) for x, y in corners], _WASH)
    return replace(raster, channels=3, pixels=ImageChops.multiply(page, washes).tobytes())
