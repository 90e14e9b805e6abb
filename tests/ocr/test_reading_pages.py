import random

import numpy as np
import pymupdf
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from patviewer.model.errors import InputError
from patviewer.model.geometry import Box, PageText, PageWord
from patviewer.model.page_files import PageFile
from patviewer.model.recognition import Language, PageKind, PageLayout
from patviewer.model.unread import UnreadReason
from patviewer.ocr.connected_components import Components, Runs
from patviewer.ocr.tasks import layout_of, recognise_page
from patviewer.pages.words import read_words
from patviewer.text.boxes import turned_box
from patviewer.text.columns import lines_of
from patviewer.text.page_columns import lay_out
from tests.support.scans import (
    NUMERALS,
    PROSE,
    drawing_page,
    photograph,
    picture_of,
    scan_page,
    scanned,
    text_page,
    tiff_of,
)


def scan_of(typeset, *arguments, **options):
    return PageFile(scanned([typeset(pymupdf.open(), *arguments, **options)]))


def said(page):
    return " ".join(word.text for word in page.text.words)


@given(st.lists(st.lists(st.booleans(), min_size=9, max_size=9), min_size=1, max_size=9))
def test_blots_are_those_that_a_flood_fill_finds(rows):
    left = {(y, x) for y, row in enumerate(rows) for x, ink in enumerate(row) if ink}
    expected = []
    while left:
        component = [left.pop()]
        for y, x in component:
            near = left & {(y + down, x + across) for down in (-1, 0, 1) for across in (-1, 0, 1)}
            left -= near
            component += near
        ys, xs = zip(*component, strict=True)
        expected.append((min(xs), min(ys), max(xs) - min(xs) + 1, max(ys) - min(ys) + 1, len(component)))
    found = Components.of(Runs.of(np.array(rows)))
    assert sorted(zip(found.left, found.top, found.width, found.height, found.area, strict=True)) == sorted(expected)


def test_columns_are_read_one_after_the_other_without_their_line_numbers():
    def row(line, y, *cells):
        return [PageWord(text, Box(left, y, right, y + 0.01), line) for text, left, right in cells]

    words = row(0, 0.05, ("A", 0.3, 0.4), ("title", 0.41, 0.7))
    for n in range(1, 21):  # each line runs over both columns, as a poor engine has it
        gutter = [(str(n), 0.492, 0.508)] * (n % 5 == 0)
        words += row(n, 0.1 + n / 70, (f"left{n}", 0.1, 0.48), *gutter, (f"right{n}", 0.52, 0.9))
    expected = ["A title", *(f"{side}{n}" for side in ("left", "right") for n in range(1, 21))]
    assert [line.text for line in lines_of(words)] == expected


@pytest.mark.parametrize(
    "head", ["3 EP 1 000 000 A1 4", "WO 2026/044310 PCT/AT2025/060321", "US 2016/0148332 Al May 26, 2016"]
)
def test_running_heads_stay_out_of_the_text(head):
    lines = [head, "- 3 -", "[0012]", "CLAIMS", "The pump 2"]
    words = tuple(PageWord(line, Box(0.1, n / 50, 0.9, n / 50 + 0.01), n) for n, line in enumerate(lines))
    assert [row.text for row in lay_out([PageText(words)])[0].rows] == ["[0012]", "CLAIMS", "The pump 2"]


@pytest.mark.parametrize(
    ("file", "layout"),
    [
        (lambda: scan_of(text_page, PROSE * 8), PageLayout(PageKind.TEXT)),
        (lambda: scan_of(text_page, PROSE), PageLayout(PageKind.TEXT)),
        (lambda: scan_of(drawing_page), PageLayout(PageKind.DRAWING)),
        (lambda: scan_of(drawing_page, turn=90, header="U.S. Patent Sheet 1 of 3"), PageLayout(PageKind.DRAWING, 90)),
        (lambda: scan_of(text_page, ""), PageLayout(PageKind.BLANK)),
        (lambda: PageFile(photograph()), PageLayout(PageKind.PHOTOGRAPH)),
    ],
)
def test_pages_are_told_apart_by_their_look(file, layout):
    assert layout_of(file()) == layout


def test_grey_paper_is_no_photograph():
    page = picture_of(text_page(pymupdf.open(), PROSE * 3)).point(lambda grey: grey * 0.65)
    assert layout_of(PageFile(tiff_of(page))).kind is PageKind.TEXT


@pytest.mark.parametrize(
    ("language", "text"),
    [
        (Language.GERMAN, "Das Gehäuse ist mit einer Öffnung für die größere Feder und dem Deckel versehen."),
        (Language.FRENCH, "Le boîtier est fixé à la pièce par une tête et reçoit le même arbre dans sa cavité."),
    ],
)
def test_accents_survive_a_wrong_guess_of_the_language(language, text):
    page = recognise_page(scan_of(text_page, text), None, False, Language.ENGLISH)
    assert (said(page), page.language, page.text.recognised) == (text, language, True)


def test_two_scanned_columns_are_read_in_order_and_in_place():
    pdf = pymupdf.open()
    second = "A latch is fixed to the side of the case and keeps the lid shut while it is carried about. " * 2
    text_page(pdf, PROSE, second)
    page = recognise_page(PageFile(scanned(pdf)), None, False, Language.ENGLISH)
    assert said(page) == (PROSE + second).strip()
    for word, printed in zip(page.text.words, read_words(PageFile(pdf.tobytes())).words, strict=True):
        assert word.box.overlaps(printed.box)


def test_a_page_fed_upside_down_is_read():
    picture = picture_of(text_page(pymupdf.open(), PROSE * 2)).rotate(180)
    page = recognise_page(PageFile(tiff_of(picture)), None, False, Language.ENGLISH)
    assert (said(page), page.layout.rotation) == ((PROSE * 2).strip(), 180)
    assert page.text.words[0].box.top > 0.8


@pytest.mark.parametrize("turn", [0, 90, 270])
def test_numerals_are_found_whichever_way_the_sheet_lies(turn):
    page = recognise_page(scan_of(drawing_page, turn=turn), None, True, None)
    boxes = {word.text: turned_box(word.box, turn) for word in page.text.words}
    assert page.layout.rotation == turn
    for sign, (x, y) in NUMERALS.items():
        assert (boxes[sign].left < 0.5, boxes[sign].top < 0.47) == (x < 297, y < 400)


def grainy(picture, share):
    specks = np.random.default_rng(1).random((picture.height, picture.width)) < share
    return Image.fromarray(np.where(specks, 0, np.asarray(picture)).astype(np.uint8))


def test_a_grainy_page_is_read():
    picture = grainy(picture_of(text_page(pymupdf.open(), PROSE), dpi=300), 0.01)
    assert "The housing 12 is closed by a cover" in said(recognise_page(PageFile(tiff_of(picture)), None, False, None))


def chinese(pdf):
    page = pdf.new_page()
    letters = "".join(random.Random(1).choices("本发明涉及一种用于容器的盖子其特征在于包括弹簧壳体连接", k=140))
    page.insert_textbox(pymupdf.Rect(60, 110, 540, 400), letters, fontname="china-s", fontsize=12)
    return page


SPANISH = "La tapa se une con el cuerpo por medio del muelle y los pernos para que el usuario pueda abrir las puertas. "


@pytest.mark.parametrize(
    ("file", "obstacle"),
    [
        (lambda: scan_of(text_page, ""), UnreadReason.BLANK),
        (lambda: PageFile(photograph()), UnreadReason.PHOTOGRAPH),
        (lambda: PageFile(tiff_of(Image.new("1", (4000, 9)))), UnreadReason.BLANK),
        (lambda: PageFile(tiff_of(grainy(Image.new("L", (850, 1100), 255), 0.03))), UnreadReason.ILLEGIBLE),
        (lambda: scan_of(chinese), UnreadReason.ILLEGIBLE),
        (lambda: scan_of(text_page, SPANISH * 2), UnreadReason.ILLEGIBLE),
    ],
)
def test_a_page_that_cannot_be_read_gives_no_text_and_a_reason(file, obstacle):
    page = recognise_page(file(), None, None, Language.ENGLISH)
    assert (page.text.words, page.obstacle) == ((), obstacle)


@pytest.mark.parametrize("drawing", [False, True])
def test_a_born_digital_page_is_left_to_its_text_layer(drawing):
    pdf = pymupdf.open()
    drawing_page(pdf) if drawing else text_page(pdf, PROSE * 2)
    page = recognise_page(PageFile(pdf.tobytes()), None, drawing, None)
    assert (page.text.words, page.obstacle) == ((), None)


def test_margin_numbers_signs_and_raised_digits_are_kept():
    page = pymupdf.open().new_page(width=595, height=842)
    lines = [
        "The beads are 44 \xb5m wide, and are held at 37\xb0C \xb1 2\xb0C.",
        *["The cover is held by a spring."] * 9,
    ]
    for number, line in enumerate(lines, 1):
        page.insert_text((120, 120 + 20 * number), line, fontname="tiro", fontsize=12)
        if number % 5 == 0:
            page.insert_text((60, 120 + 20 * number), str(number), fontsize=8)
    page.insert_text((290, 60), "7", fontsize=11)
    page.insert_htmlbox((119, 330, 500, 360), "It is cooled at 10<sup>5</sup> degrees for each second.")
    text = recognise_page(PageFile(scanned([page], dpi=300)), None, False, Language.ENGLISH).text
    assert lines[0] in text.lines
    assert "10⁵ degrees" in text.lines
    assert {word.text for word in text.words if word.box.right < 0.15 or word.box.top < 0.1} == {"5", "10", "7"}


@pytest.mark.parametrize("share", [2, 4])
def test_a_layer_that_leaves_out_lines_is_replaced(share):
    pdf = pymupdf.open()
    scan_page(pdf, PROSE * 4, layer=PROSE * share)
    page = recognise_page(PageFile(pdf.tobytes()), None, False, Language.ENGLISH)
    assert said(page).count("force of 20 N") == (4 if share < 4 else 0)


@pytest.mark.parametrize("encoding", ["/JBIG2Decode", "/FlateDecode"])
def test_a_scan_that_cannot_be_decoded_does_not_pass_for_blank(encoding):
    pdf = pymupdf.open()
    image = scan_page(pdf, PROSE).get_images()[0][0]
    pdf.update_stream(image, b"junk" * 50, compress=False)
    pdf.xref_set_key(image, "Filter", encoding)
    with pytest.raises(InputError, match="this page is lost"):
        recognise_page(PageFile(pdf.tobytes()), None, None, Language.ENGLISH)
