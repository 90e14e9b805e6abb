"""A few documents to read, and ways to look at what the window makes of them."""

import io
from datetime import date

import numpy as np
import pymupdf
from PIL import Image
from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QColor, QImage
from PySide6.QtTest import QTest

from patviewer.formats.parsed_document import Authority, PageImages, ParsedDocument
from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.numbers import PublicationNumber
from patviewer.model.structure import Section, Structure
from patviewer.model.symbols import ClassSymbol
from patviewer.ui.panels.reading.block_view.scroll import Point

BOLT, NUT, SCAN = (PublicationNumber.parse(f"XX200000{serial}A1") for serial in (1, 2, 3))
LINE_HEIGHT, FIRST_LINE, LEFT = 40, 100, 72  # in points, on A4
BOLT_PAGES = (
    ("Bolt with a washer",),
    ("[0001] A nut is known from XX2000002A1.", "[0002] The bolts are connected by a wa-", "sher made of steel."),
    ("Nothing of interest here.",),
    ("1. A bolt with a head.", "2. The bolt of claim 1, with a washer."),
    (),
)
FRONT = Bibliography(
    titles=(Wording("Bolt with a <b>washer</b>", "en"), Wording("Bolzen mit Scheibe", "de")),
    abstracts=(Wording("It holds fast.", "en"), Wording("Er hält fest.", "de")),
    applicants=("Example & Sample Ltd",),
    inventors=("Sample, A.",),
    language="en",
    published=date(2020, 3, 4),
    filed=date(2018, 9, 1),
    application_country="XX",
    application_number="18123456",
    application_kind="W",
    priorities=(Priority("DE", "102017000001", date(2017, 9, 2)),),
    ipc=(ClassSymbol("F16B35/04"),),
    ipc_additional=(ClassSymbol("F16B39/24"),),
    ipc_index=(ClassSymbol("B29K105/00"),),
    ipc_search_file=(ClassSymbol("F16B31/02"),),
    ipc_version="2006.01",
    cpc=(ClassSymbol("F16B35/041"),),
    uspc=(ClassSymbol("411/378"),),
    citations=(NUT, *(PublicationNumber.parse(f"XX30000{serial:02}A1") for serial in range(30))),
    literature=("Handbook of bolts",),
    correction="Page 3 replaced",
    family="7654321",
)
NUT_TEXT = FullText(
    (
        Paragraph("Field", heading=True),
        Paragraph("The 𝑥-shaped nut fits the bolt of XX2000001A1.", "0001"),
        *(Paragraph(f"Filler number {number} goes on and on. " * 6, f"{number:04}") for number in range(2, 60)),
        Paragraph("A Schlüssel turns the last bolt.", "0060"),
    ),
    (
        Claim(1, "A nut with a thread.", "en"),
        Claim(2, "A wrench.", "en"),
        Claim(3, "The nut of claim 1, in red.", "en"),
        Claim(4, "The nut of claim 3, in dark red.", "en"),
        Claim(1, "Mutter mit Gewinde.", "de"),
        Claim(2, "Mutter nach Anspruch 1, in Rot.", "de"),
    ),
)


def add_documents(library, *, bolt_text=True):
    """BOLT has pages with words, NUT has text only, and SCAN has blank images and recognised text."""
    with pymupdf.open() as pdf:
        for lines in BOLT_PAGES:
            page = pdf.new_page()
            for row, line in enumerate(lines):
                page.insert_text((LEFT, FIRST_LINE + row * LINE_HEIGHT), line, fontsize=22)
        page.draw_rect((100, 100, 300, 200), fill=(0, 0, 0))
        pages = PageImages(pdf.tobytes(), len(BOLT_PAGES))
    sections = {Section.BIBLIOGRAPHY: [1], Section.DESCRIPTION: [2, 3], Section.CLAIMS: [4], Section.DRAWINGS: [5]}
    text = FullText(
        (Paragraph("The bolts are connected by a washer.", "0002", page=2),),
        (Claim(1, "A bolt with a head.", page=4), Claim(2, "The bolt of claim 1, with a washer.", page=4)),
    )
    library.add(
        ParsedDocument("bolt", BOLT, FRONT, text if bolt_text else FullText(), (pages,), Structure.of(sections))
    )
    library.add(ParsedDocument("nut", NUT, Bibliography((Wording("Nut"),), language="en"), NUT_TEXT))
    Image.new("L", (200, 280), 255).save(image := io.BytesIO(), "GIF")
    recognised = FullText((Paragraph("A rivet holds the plates."),), recognised=True)
    library.add(
        ParsedDocument(
            "scan",
            SCAN,
            Bibliography((Wording("Rivet"),)),
            recognised,
            (PageImages(image.getvalue()),),
            authority=Authority.RECOGNITION,
        )
    )


def open_document(examiner, number):
    examiner.window.files.open([str(number)])
    examiner.until(lambda: examiner.context.cursor.document and examiner.context.cursor.key == number)
    examiner.settle()


def pixels(picture):
    """Rows of RGB, from a widget or an image."""
    image = (picture if isinstance(picture, QImage) else picture.grab().toImage()).convertToFormat(QImage.Format_RGB32)
    return np.array(image.constBits()).reshape(image.height(), image.width(), 4)[..., 2::-1].astype(int)


def painted(widget, colour):
    """The rows and columns of the pixels that have this colour's hue, be it washed over white or darkened."""
    found, wanted = pixels(widget), np.array(QColor(colour).getRgb()[:3])
    spread = np.ptp(found, axis=2, keepdims=True)
    hues = (found - found.min(axis=2, keepdims=True)) / np.maximum(spread, 1)
    near = np.abs(hues - (wanted - wanted.min()) / np.ptp(wanted)).max(axis=2) < 0.04
    return np.nonzero(near & (spread[..., 0] > 40) & (found.max(axis=2) > 170))


def shows(widget, colour):
    return len(painted(widget, colour)[0]) > 25


def canvas(examiner):
    return examiner.window.viewer.canvas.viewport()


def page_area(examiner):
    white = pixels(canvas(examiner)).min(axis=2) == 255
    rows, columns = np.nonzero(white.sum(axis=1) > 50)[0], np.nonzero(white.sum(axis=0) > 50)[0]
    return QRect(QPoint(int(columns[0]), int(rows[0])), QPoint(int(columns[-1]), int(rows[-1])))


def on_page(examiner, x, y):
    """From points on the A4 page to the canvas."""
    area = page_area(examiner)
    return area.topLeft() + QPoint(round(x / 595 * area.width()), round(y / 842 * area.height()))


def on_word(examiner, page, word):
    row, line = next((row, line) for row, line in enumerate(BOLT_PAGES[page - 1]) if word in line)
    before = pymupdf.get_text_length(line[: line.index(word) + len(word) // 2], fontsize=22)
    return on_page(examiner, LEFT + before, FIRST_LINE + row * LINE_HEIGHT - 7)


def in_text(sheet, words, offset=0):
    """Where these words start, once scrolled to."""
    block = next(index for index, block in enumerate(sheet.blocks) if words in block.text)
    point = Point(block, sheet.blocks[block].text.index(words) + offset)
    sheet.bring_into_view(point)
    return sheet.caret_at(point).center().toPoint()


def text_in_view(sheet):
    return [sheet.blocks[index].text for index, _ in sheet.in_view()]


def sheet_of(examiner):
    view = examiner.window.reading.views.reader()
    examiner.until(lambda: view.sheet.blocks)
    return view.sheet


def drag(examiner, widget, start, end, modifiers=Qt.NoModifier):
    QTest.mousePress(widget, Qt.LeftButton, modifiers, start)
    for point in ((start + end) / 2, end):
        QTest.mouseMove(widget, point)
    QTest.mouseRelease(widget, Qt.LeftButton, modifiers, end)
    examiner.settle()
