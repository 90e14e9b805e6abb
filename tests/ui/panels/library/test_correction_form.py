from dataclasses import replace
from datetime import date

import pytest

from patviewer.formats.xml.layouts import read_xml
from patviewer.model.bibliography import Priority, Wording
from patviewer.model.documents import Document
from patviewer.model.structure import Section, Structure
from patviewer.model.symbols import ClassSymbol
from patviewer.ui.panels.library.correction_form import FieldError, correction_of, texts_of
from tests.support.patents import EP_XML

READING = read_xml(EP_XML.encode())
DOCUMENT = Document(READING.key, READING.bibliography, 9, Structure.of({Section.CLAIMS: [2, 3, 4, 7]}))


@pytest.mark.parametrize(
    ("field", "text", "value"),
    [
        ("titles", "Nagel", (Wording("A peg", "en"), Wording("Nagel", "de"))),
        ("abstracts", "New.", (Wording("New."),)),
        ("inventors", "B, A.; C;", ("B, A.", "C")),
        ("published", "15.07.2004", date(2004, 7, 15)),
        ("filed", "", None),
        ("ipc", "f16b 35/04, A01B", (ClassSymbol("F16B35/04"), ClassSymbol("A01B"))),
        ("priorities", "us 60/000,001 (2004-07-15)", (Priority("US", "60/000,001", date(2004, 7, 15)),)),
    ],
)
def test_only_the_edited_field_changes(field, text, value):
    correction = correction_of(DOCUMENT, texts_of(DOCUMENT) | {field: text})
    assert correction.bibliography == replace(DOCUMENT.bibliography, **{field: value})
    assert (correction.number, correction.structure) == (DOCUMENT.number, DOCUMENT.structure)


def test_pages_are_ranges():
    assert texts_of(DOCUMENT)["claims"] == "2-4, 7"
    structure = correction_of(DOCUMENT, texts_of(DOCUMENT) | {"drawings": "1 – 2; 8-"}).structure
    assert structure.pages(Section.DRAWINGS) == (1, 2, 8, 9)


@pytest.mark.parametrize(("field", "text"), [("number", "peg"), ("filed", "1/2/2004"), ("cpc", "x"), ("claims", "0")])
def test_a_bad_value_names_its_field(field, text):
    with pytest.raises(FieldError, match=text) as caught:
        correction_of(DOCUMENT, texts_of(DOCUMENT) | {field: text})
    assert caught.value.field == field
