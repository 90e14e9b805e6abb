import io

import pymupdf
import pytest
from PIL import Image

from patviewer.model.errors import InputError
from patviewer.model.page_files import PageFile
from patviewer.model.structure import Section, Structure
from patviewer.pages.binding import BoundDocument, bind_pdf, excerpt
from tests.support.services import pdf_of, texts_of

PDF = pdf_of("one", "two", "three")
STRUCTURE = Structure.of({Section.DRAWINGS: [1, 3], Section.CLAIMS: [2, 3]})


def bookmarks(content):
    with pymupdf.open("pdf", content) as pdf:
        return pdf.get_toc()


def test_chosen_pages_keep_their_text_and_their_sections():
    bound = bind_pdf([BoundDocument("It", [PageFile(PDF, 1), PageFile(PDF, 2)], excerpt(STRUCTURE, [2, 3]))])
    assert (texts_of(bound), bookmarks(bound)) == (["two", "three"], [[1, "Claims", 1], [1, "Drawings", 2]])


def test_several_documents_nest_and_an_interrupted_section_starts_again():
    parts = [BoundDocument("D1", [PageFile(PDF)]), BoundDocument("D2", [PageFile(PDF, n) for n in range(3)], STRUCTURE)]
    assert bookmarks(bind_pdf(parts, {Section.CLAIMS: "Ansprüche"})) == [
        *([1, "D1", 1], [1, "D2", 2]),
        *([2, "Drawings", 2], [2, "Ansprüche", 3], [2, "Drawings", 4]),
    ]


@pytest.mark.parametrize(
    ("mode", "options"),
    [
        ("1", {"compression": "group4"}),
        ("1", {"compression": "group4", "tiffinfo": {262: 0}}),
        ("1", {"compression": "group4", "strip_size": 512}),
        ("1", {}),
        ("L", {}),
        ("RGB", {}),
    ],
)
def test_a_fax_keeps_its_true_size_and_its_pixels(mode, options):
    image = Image.new(mode, (408, 98), "white")
    image.paste("black", (0, 0, 204, 98))
    image.save(file := io.BytesIO(), "TIFF", dpi=(204, 98), **options)
    with pymupdf.open("pdf", bind_pdf([BoundDocument("Fax", [PageFile(file.getvalue())])])) as pdf:
        assert tuple(pdf[0].rect) == pytest.approx((0, 0, 144, 72), abs=0.1)
        assert pdf[0].get_images()[0][2:4] == (408, 98)
        assert [pdf[0].get_pixmap().pixel(x, 30)[0] for x in (20, 120)] == [0, 255]


def test_nothing_to_bind_is_an_error():
    with pytest.raises(InputError, match="no pages"):
        bind_pdf([BoundDocument("Empty", [])])
