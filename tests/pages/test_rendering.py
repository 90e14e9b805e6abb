import io
from dataclasses import astuple, replace

import numpy as np
import pymupdf
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from patviewer.model.errors import InputError
from patviewer.model.geometry import Box
from patviewer.model.page_files import PageFile
from patviewer.pages.rasters import WHOLE_PAGE, Fit, RenderRequest, Resolution, Tile, turned
from patviewer.pages.rendering import render


def tiff(image, dpi):
    file = io.BytesIO()
    image.save(file, "TIFF", compression="group4", dpi=dpi)
    return PageFile(file.getvalue())


def test_a_fax_has_its_true_shape_and_can_be_turned():
    page = tiff(Image.new("1", (408, 392), 1), (204, 98))
    upright, turned = (render(RenderRequest(page, Resolution(50), rotation)) for rotation in (0, 90))
    assert (upright.width, upright.height, turned.width, turned.height) == (100, 200, 200, 100)


@pytest.mark.parametrize("content", [b"<html>", b"%PDF-1.4 and no more", b"II*\0\xff\xff\xff\xff", b"GIF89a"])
@pytest.mark.filterwarnings("ignore:Corrupt EXIF")
def test_a_broken_page_is_a_plain_error(content):
    with pytest.raises(InputError):
        render(RenderRequest(PageFile(content), Resolution(72)))


def pdf_of(image, rotation=0, cropped=False):
    file = io.BytesIO()
    image.save(file, "PDF", resolution=300)
    with pymupdf.open("pdf", file.getvalue()) as pdf:
        if cropped:
            pdf[0].set_cropbox(pdf[0].rect + (7, 11, -5, -3))  # noqa: RUF005 - a rectangle, not a tuple
        pdf[0].set_rotation(rotation)
        return PageFile(pdf.tobytes())


def gif(image):
    file = io.BytesIO()
    image.save(file, "GIF")
    return PageFile(file.getvalue(), dpi=300)


def grey(raster):
    return np.frombuffer(raster.pixels, np.uint8).reshape(raster.height, raster.width, -1)[:, :, 0].astype(int)


def blocks():
    image = Image.new("1", (600, 900), 1)
    image.paste(0, (150, 180, 300, 450))
    image.paste(0, (390, 600, 450, 720))
    return image


KINDS = {"tiff": tiff(blocks(), (300, 300)), "pdf": pdf_of(blocks()), "gif": gif(blocks())}
AWKWARD = [*KINDS.values(), pdf_of(blocks(), 90, cropped=True), tiff(blocks(), (204, 98))]


@pytest.mark.parametrize("pack", [lambda image: tiff(image, (300, 300)), pdf_of, gif])
def test_hairlines_survive_shrinking(pack):
    image = Image.new("1", (2500, 2500), 1)
    for x in range(12, 2500, 25):
        image.paste(0, (x, 0, x + 1, 2500))
    row = grey(render(RenderRequest(pack(image), Fit(700, 700))))[350]
    assert len("".join("x" if value < 240 else " " for value in row).split()) == 100


@given(
    page=st.sampled_from(AWKWARD),
    rotation=st.sampled_from([0, 90, 180, 270]),
    dpi=st.floats(40, 400),
    clip=st.sampled_from([WHOLE_PAGE, Box(0.1, 0.15, 0.83, 0.9), Box(0.4, 0.3, 1, 1)]),
    corner=st.tuples(st.floats(0, 0.9), st.floats(0, 0.9)),
)
def test_a_tile_is_that_part_of_the_whole(page, rotation, dpi, clip, corner):
    request = RenderRequest(page, Resolution(dpi), rotation, clip)
    whole = render(request)
    assert (whole.width, whole.height) == whole.shape.pixels_at(dpi, rotation)
    left, top = int(corner[0] * whole.width), int(corner[1] * whole.height)
    part = grey(render(replace(request, tile=Tile(left, top, 200, 200))))
    expected = grey(whole)[top : top + 200, left : left + 200]
    assert part.shape == expected.shape
    assert np.mean(abs(part - expected) > 128) < 0.04


@pytest.mark.parametrize("page", KINDS.values(), ids=KINDS)
@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_a_clip_names_the_same_ink_at_any_rotation(page, rotation):
    raster = render(RenderRequest(page, Fit(90, 90), rotation, Box(0.27, 0.22, 0.48, 0.48)))
    assert grey(raster).max() < 10
    turned_box = turned(Box(0.27, 0.22, 0.48, 0.48), rotation)
    whole = grey(render(RenderRequest(page, Resolution(100), rotation)))
    assert whole[int(turned_box.top * len(whole)), int(turned_box.left * len(whole[0]))] < 10


def test_cropping_ignores_specks_and_the_scanners_edge_but_not_a_hairline():
    image = Image.new("1", (2400, 3000), 1)
    assert render(RenderRequest(tiff(image, (300, 300)), Fit(99, 99), crop=True)).shape.box == WHOLE_PAGE
    for ink in ((0, 0, 18, 3000), (200, 200, 204, 204), (600, 600, 1200, 1500), (700, 2400, 1800, 2401)):
        image.paste(0, ink)
    box = render(RenderRequest(tiff(image, (300, 300)), Fit(99, 99), crop=True)).shape.box
    assert astuple(box) == pytest.approx((0.235, 0.185, 0.765, 0.815), abs=0.01)


def test_size_is_bounded():
    raster = render(RenderRequest(KINDS["pdf"], Resolution(9000), pixel_limit=60_000))
    assert (raster.width, raster.height, round(raster.dpi)) == (200, 300, 100)
    with pytest.raises(InputError, match="too large"):
        render(RenderRequest(KINDS["pdf"], Resolution(9000)))


def test_colour_on_a_scan_is_kept():
    with pymupdf.open("pdf", KINDS["pdf"].content) as pdf:
        pdf[0].draw_rect((0, 0, 20, 20), color=None, fill=(1, 0, 0))
        assert render(RenderRequest(PageFile(pdf.tobytes()), Resolution(72))).pixels[:3] == b"\xff\0\0"


def test_a_file_that_has_gone_is_named(tmp_path):
    with pytest.raises(InputError, match=r"gone\.pdf"):
        render(RenderRequest(PageFile(tmp_path / "gone.pdf"), Resolution(72)))


def test_a_fax_without_a_unit_has_its_true_shape_too():
    file = io.BytesIO()
    Image.new("1", (408, 392), 1).save(file, "TIFF", x_resolution=204, y_resolution=98, resolution_unit=1)
    raster = render(RenderRequest(PageFile(file.getvalue()), Fit(200, 200)))
    assert (raster.width, raster.height) == (100, 200)


def test_a_page_whose_scan_is_lost_does_not_pass_for_an_empty_one():
    with pymupdf.open("pdf", KINDS["pdf"].content) as pdf:
        pdf.update_object(pdf[0].get_images()[0][0], "null")
        pdf.new_page()
        content = pdf.tobytes()
    with pytest.raises(InputError, match="damaged"):
        render(RenderRequest(PageFile(content), Resolution(72)))
    assert grey(render(RenderRequest(PageFile(content, 1), Resolution(72)))).min() == 255
