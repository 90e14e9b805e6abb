import pymupdf
import pytest

from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.model.structure import Section, Structure
from patviewer.model.unread import UnreadReason, page_ranges
from patviewer.ocr.layer_text import layer_text
from patviewer.ocr.layers import Verdict, layers_of
from patviewer.text.garbling import is_garbled
from tests.support.scans import PROSE, drawing_page, scan_page, text_page

SHIFTED = "".join(chr(ord(letter) - 29) if letter.isalpha() else letter for letter in PROSE * 2)


@pytest.mark.parametrize(
    ("text", "garbled"),
    [
        (PROSE, False),
        ("Het deksel wordt door een veer op de behuizing gehouden, zodat het niet verloren kan gaan. " * 3, False),
        (
            "Pokrywa przytrzymywana sprężyną zamyka obudowę, dzięki czemu nie można jej zgubić podczas pracy. " * 3,
            False,
        ),
        ("Крышка удерживается на корпусе пружиной, так что её нельзя потерять при работе. " * 3, False),
        ("本发明涉及一种用于容器的盖子，其特征在于包括弹簧和壳体。" * 5, False),
        ("gcatgcgcta ggcctagcga tgcaccggtc 60 Gly Cys Pro Val Met Phe Lys Trp " * 8, False),
        ("1 108.870 3.50 1.7738 47.2 L11 -1.8521E-07 " * 12, False),
        ("1H NMR (CDCl3) δ: 7.32 (s, 1H), 7.15 (d, J=8.1 Hz, 2H), 3.01 (m, 4H); MS m/z 312 " * 5, False),
        (SHIFTED, True),
        ("\ufffd\ufffd\ufffd \ufffd\ufffd " * 30, True),
        ("".join(chr(0xE000 + ord(letter)) if letter != " " else " " for letter in PROSE), True),
        (("Крышка удерживается на корпусе пружиной. " * 3).encode("cp1251").decode("latin-1"), True),
        ('!"#$ %&#" $*@! #"!&% ' * 10, True),
        ("tlIe hOus1ng lS cl0sed bV c0veR wh1ch heLd spr1ng caNnot l0st wHen l1fted " * 4, True),
    ],
)
def test_garbled_words_are_told_from_odd_ones(text, garbled):
    assert is_garbled(text.split()) is garbled


def read(pdf, structure=None):
    files = [PageFile(content, index) for content in [pdf.tobytes(deflate=True)] for index in range(len(pdf))]
    layers = layers_of(files)
    return layers, layer_text(layers, files, structure or Structure())


def test_each_page_has_its_verdict_and_a_poor_layer_gives_no_words():
    pdf = pymupdf.open()
    text_page(pdf, PROSE * 2)
    text_page(pdf, "Nothing further follows here.")
    pdf.new_page()
    scan_page(pdf, PROSE * 6, layer=PROSE * 6)
    scan_page(pdf, PROSE * 6).insert_text((60, 30), "Exhibit 1005, downloaded from the register. " * 6, fontsize=4)
    scan_page(pdf, PROSE * 6, layer=SHIFTED)
    scan_page(pdf, PROSE * 6, layer="The housing")
    scan_page(pdf, "Nothing further follows here.", layer="Nothing further follows here.")
    layers, text = read(pdf, Structure.of({Section.DESCRIPTION: range(1, 9)}))
    assert [layer.verdict for layer in layers] == [*[Verdict.GOOD] * 4, "absent", "poor", "poor", "good"]
    assert [(each.page, each.reason) for each in text.unread] == [(5, "no_layer"), (6, "poor_layer"), (7, "poor_layer")]
    assert SHIFTED.split()[1] not in " ".join(paragraph.text for paragraph in text.description)


def test_one_sheets_header_tells_the_sheets_without_a_layer_from_the_text_without_one():
    pdf = pymupdf.open()
    text_page(pdf, PROSE * 2)
    scan_page(pdf, PROSE)
    drawing_page(pdf, header="U.S. Patent Sheet 2 of 2")
    text_page(pdf, PROSE * 2)
    scan_page(pdf, PROSE)
    assert [each.page for each in read(pdf)[1].unread] == [5]


def test_a_damaged_page_is_unread_and_the_others_are_read():
    pdf = pymupdf.open()
    for _ in range(3):
        text_page(pdf, PROSE * 2)
    for stream in pdf[1].get_contents():
        pdf.update_stream(stream, b"no deflated data", compress=False)
        pdf.xref_set_key(stream, "Filter", "/FlateDecode")
    text = read(pdf)[1]
    assert [(each.page, each.reason) for each in text.unread] == [(2, UnreadReason.FAILED)]
    assert " ".join(paragraph.text for paragraph in text.description).count("force of 20 N") == 4


def test_pages_are_named_in_ranges():
    assert page_ranges([9, 1, 3, 4, 7, 8]) == "1, 3, 4, 7–9"


@pytest.mark.parametrize(
    ("name", "unread"),
    [("US6717577 - Vertex Cache.pdf", [21, 22]), ("9201224.pdf", [14, 15]), ("EP2390376_A1.pdf", [])],
)
def test_real_layers_that_stop(services, shared, name, unread):
    route, document = services.documents.find(str(shared / "data/documents/pdf" / name), "library", Progress())
    assert [each.page for each in services.text.unread_pages(route, document, Progress())] == unread


@pytest.mark.parametrize(("section", "unread"), [(Section.DESCRIPTION, [2]), (Section.ABSTRACT, [])])
def test_a_picture_for_a_page_of_the_description_is_unread(section, unread):
    pdf = pymupdf.open()
    text_page(pdf, PROSE * 2)
    picture = drawing_page(pymupdf.open()).get_pixmap(dpi=100)
    text_page(pdf, "", header="EP 9 123 456 A1").insert_image((60, 100, 530, 740), pixmap=picture)
    structure = Structure.of({Section.CLAIMS: [1], section: [2]})
    assert [each.page for each in read(pdf, structure)[1].unread] == unread
