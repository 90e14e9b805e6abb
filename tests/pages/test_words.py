import pymupdf
import pytest

from patviewer.model.page_files import PageFile
from patviewer.pages.rasters import RenderRequest, Resolution
from patviewer.pages.rendering import render
from patviewer.pages.words import read_words


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_a_word_lies_where_it_is_drawn_on_a_turned_and_cropped_page(rotation):
    with pymupdf.open() as pdf:
        page = pdf.new_page()
        page.insert_text((120, 200), "bolt", fontsize=30)
        page.set_cropbox((50, 80, 500, 700))
        page.set_rotation(rotation)
        file = PageFile(pdf.tobytes())
    (word,) = read_words(file).words

    def ink(**clip):
        return sum(value < 128 for value in render(RenderRequest(file, Resolution(72), **clip)).pixels)

    assert word.text == "bolt"
    assert (word.box.right - word.box.left) * (word.box.bottom - word.box.top) < 0.01
    assert ink(clip=word.box) == pytest.approx(ink(), rel=0.15)
