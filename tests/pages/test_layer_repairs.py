import pymupdf
import pytest
from lxml import etree

from patviewer.formats.xml.body import full_text
from patviewer.model.page_files import PageFile
from patviewer.pages.layer_repairs import repaired
from patviewer.pages.symbol_fonts import meanings_in
from patviewer.pages.words import read_words
from patviewer.sources.plain_text import read_full_text


@pytest.mark.parametrize(
    ("layer", "words"),
    [
        ("?oating ?rst de?ned re?ect ?eld modi?ed con?ict", "floating first defined reflect field modified conflict"),
        (
            "di?erent su?icient ef?cient ba?e (?exible) speci? cation",
            "different sufficient efficient baffle (flexible) specifi cation",
        ),
        ("quantiZer shoWs tWo neW hardWare proceSS", "quantizer shows two new hardware process"),
        (
            "the lens of Said group Which has a Surface facing us",
            "the lens of said group which has a surface facing us",
        ),
        ("dried at 200C and at 37 0 C or 20oC or 550˚C", "dried at 20°C and at 37 ° C or 20°C or 550°C"),
        ("the value of 0t is 44 um or 44 Çm", "the value of α is 44 μm or 44 μm"),
        ("an N><N matrix", "an N×N matrix"),
        ("5 \uf06dm", "5 μm"),
    ],
)
def test_what_is_repaired(layer, words):
    assert repaired(layer) == words


@pytest.mark.parametrize(
    "words",
    [
        "Why? It is at search.php?term=bolt",
        "10 kW 5 mV 3 keV pH mAbs mmWave DirectX PowerShell McWilliams",
        "the Si content and the Sn content and the Zn content by Smith in the United States",
        "the transform unit 300C and block (200C)",
        "die Welle 10 um die Achse",
    ],
)
def test_what_is_printed_that_way_stays(words):
    assert repaired(words) == words


def test_symbol_fonts_go_by_their_names():
    assert "m386".translate(meanings_in("ABCDEF+MathematicalPi1")) == "μ×°±"
    assert "ma[01]".translate(meanings_in("SymbolMT")) == "μα[01]"
    assert meanings_in("SegoeUISymbol") is meanings_in("ArialMT") is None


@pytest.mark.parametrize(
    ("rise", "small", "word"), [(4, "5", "10⁵"), (4, "-3", "10⁻³"), (4, "x", "10^x"), (-2, "5", "105")]
)
def test_a_superscript_on_a_page_keeps_its_value(rise, small, word):
    with pymupdf.open() as pdf:
        page = pdf.new_page()
        page.insert_text((100, 100), "about 10", fontsize=11)
        page.insert_text((100 + pymupdf.get_text_length("about 10", fontsize=11), 100 - rise), small, fontsize=7)
        assert [each.text for each in read_words(PageFile(pdf.tobytes())).words] == ["about", word]


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("10<sup>5</sup> Pa", "10⁵ Pa"),
        ("10<sup>−<i>3</i></sup> and 2<sup>k+1</sup>", "10⁻³ and 2^(k+1)"),
        ("10<sup>2.5</sup>", "10^(2.5)"),
        ("the 2<sup>nd</sup> H<sub>2</sub>O at 20<sup>o</sup>C<sup>®</sup>", "the 2nd H2O at 20°C®"),
    ],
)
def test_a_superscript_in_xml_keeps_its_value(markup, text):
    xml = f"<text><description><p>{markup}</p></description></text>"
    assert full_text(etree.fromstring(xml), [], "en").description[0].text == text
    assert read_full_text(etree.fromstring(xml)).description[0].text == text
