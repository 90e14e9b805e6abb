"""Small invented patents, typeset and then scanned."""

import functools
import io
import operator
import random

import pymupdf
from PIL import Image

from patviewer.model.progress import Progress
from patviewer.services.documents import key_for
from patviewer.services.text.scans import DocumentPages

PROSE = (
    "The housing 12 is closed by a cover 14, which is held on the housing 12 by the spring 16 so that it cannot "
    "be lost. When the cover 14 is lifted, the spring 16 pulls it back with a force of 20 N. "
)
FRONT = """(19) European Patent Office
(11) EP 9 123 456 A1
(12) EUROPEAN PATENT APPLICATION
(43) Date of publication: 07.11.2019
(51) Int Cl.: F16B 35/04
(71) Applicant: Example Fasteners Ltd
(72) Inventor: Sample, A.
(54) Housing with a captive cover
(57) A housing has a cover that is held by a spring."""
CLAIMS = "1. A housing (12) with a cover (14).\n2. The housing of claim 1, with a spring (16) for the cover."
NUMERALS = {"12": (120, 250), "14": (440, 250), "18": (440, 560), "7": (120, 560)}


def text_page(pdf, *columns, header="", size=11):
    page = pdf.new_page(width=595, height=842)
    page.insert_text((200, 50), header, fontsize=11)
    width = 480 / len(columns)
    for index, text in enumerate(columns):
        area = pymupdf.Rect(65 + index * width, 110, 65 + (index + 1) * width - 20, 790)
        assert page.insert_textbox(area, text, fontsize=size, lineheight=1.4) >= 0
    return page


def drawing_page(pdf, numerals=NUMERALS, *, header="", caption="Fig. 1", turn=0):
    """`turn` is what the page needs, clockwise, to stand upright."""
    figure = pymupdf.open()
    sheet = figure.new_page(width=595, height=842)
    sheet.draw_circle((297, 400), 110, width=1.2)
    sheet.draw_polyline([(200, 300), (400, 330), (380, 520), (220, 480), (200, 300)], width=1.2)
    for sign, (x, y) in numerals.items():
        sheet.insert_text((x, y), sign, fontsize=20)
        sheet.draw_line((x + 10, y + (10 if y < 400 else -24)), (297 + (x - 297) / 3, 400 + (y - 400) / 3), width=0.6)
    sheet.insert_text((260, 660), caption, fontsize=28)
    page = pdf.new_page(width=595, height=842)
    page.show_pdf_page(page.rect, figure, 0, rotate=turn)
    page.insert_text((120, 50), header, fontsize=11)
    return page


def patent():
    """Front page, description, claims, and a sideways drawing."""
    pdf = pymupdf.open()
    text_page(pdf, FRONT)
    text_page(pdf, f"Description\n[0001] {PROSE}\n[0002] The cover 14 is shown in Fig. 1 from above.")
    text_page(pdf, f"Claims\n{CLAIMS}")
    drawing_page(pdf, turn=90)
    return pdf


def picture_of(page, dpi=200):
    pixels = page.get_pixmap(dpi=dpi, colorspace="gray")
    return Image.frombytes("L", (pixels.width, pixels.height), pixels.samples)


def tiff_of(*pictures, **options):
    saved = io.BytesIO()
    pictures[0].save(saved, "TIFF", save_all=True, append_images=pictures[1:], dpi=(200, 200), **options)
    return saved.getvalue()


def scanned(pages, dpi=200):
    """A TIFF in black and white."""
    pictures = [picture_of(page, dpi).point(lambda grey: 255 * (grey > 150), "1") for page in pages]
    return tiff_of(*pictures, compression="group4")


def photograph():
    shades = Image.frombytes("L", (12, 16), random.Random(1).randbytes(12 * 16))
    return tiff_of(shades.resize((600, 800), Image.Resampling.BICUBIC))


def opened(stores, path):
    route, progress = stores.sources.route(), Progress()
    return DocumentPages(stores, route, route.document(key_for(stores, str(path), operator.call), progress), progress)


def scan_page(pdf, text, *, layer=""):
    """A picture of that text, with somebody's OCR hidden on it."""
    page = pdf.new_page(width=595, height=842)
    page.insert_image(page.rect, stream=_png_of(text))
    page.insert_textbox(pymupdf.Rect(65, 110, 525, 790), layer, fontsize=11, lineheight=1.4, render_mode=3)
    return page


@functools.cache
def _png_of(text):
    saved = io.BytesIO()
    picture_of(text_page(pymupdf.open(), text)).point(lambda grey: 255 * (grey > 150), "1").save(saved, "PNG")
    return saved.getvalue()
