from datetime import date

import pytest

from patviewer.formats.xml import parsing
from patviewer.formats.xml.layouts import read_xml
from patviewer.model.bibliography import Priority
from patviewer.model.documents import Claim, Paragraph
from patviewer.model.errors import InputError
from patviewer.system.files import File
from patviewer.text.notation import us_classes
from tests.support.patents import EP_XML, US_APPLICATION, US_SGML, us_grant, write_files

ST36 = """<patent-document xmlns="urn:example" lang="en"><bibliographic-data><publication-reference><document-id>
<country>WO</country><doc-number>000001</doc-number><kind>A1</kind><date>20040102</date></document-id>
</publication-reference><classification-ipc><main-classification>F16B 13/06</main-classification></classification-ipc>
<invention-title>Peg</invention-title></bibliographic-data></patent-document>"""


def readings(tmp_path, content):
    return list(map(read_xml, parsing.documents_in(File.on_disk(write_files(tmp_path, {"a": content}) / "a"))))


@pytest.mark.parametrize(
    ("xml", "number", "title", "published", "applicants", "classes"),
    [
        (EP_XML, "EP9000001A1", "Dübel", "2020-01-02", ["Beispiel GmbH"], ["F16B13/06"]),
        (US_SGML, "US6000001B1", "α-peg “[Ovalhollow]”", "2001-01-02", ["A. Example"], ["F16B13/06", "2/322"]),
        (US_APPLICATION, "US20020000001A1", "Peg — oak", "2002-01-03", ["A. Example"], ["F16B13/06", "411/80.1"]),
        (us_grant(), "US9000001B2", "Peg 9000001", "2015-04-07", ["Example, Inc."], ["F16B13/06"]),
        (ST36, "WO2004000001A1", "Peg", "2004-01-02", [], ["F16B13/06"]),
    ],
    ids=["EP", "SGML", "2002", "v4", "ST.36"],
)
def test_each_layout_alone_and_end_to_end(tmp_path, xml, number, title, published, applicants, classes):
    first, second = readings(tmp_path, xml + xml)
    front = first.bibliography
    assert (str(first.number), front.title, str(front.published)) == (number, title, published)
    assert (list(front.applicants), list(map(str, front.ipc + front.cpc + front.uspc))) == (applicants, classes)
    assert second.bibliography == front


@pytest.mark.parametrize(
    ("written", "symbol"), [("A45F  504", "A45F5/04"), ("C07D20908", "C07D209/08"), ("G06F015/00", "G06F15/00")]
)
def test_old_ipc_symbols_stand_in_columns(written, symbol):
    assert list(map(str, read_xml(ST36.replace("F16B 13/06", written).encode()).bibliography.ipc)) == [symbol]


def test_text_keeps_its_numbers_lines_and_dependencies():
    ep, sgml, application, grant = (read_xml(xml.encode()) for xml in (EP_XML, US_SGML, US_APPLICATION, us_grant()))
    assert ep.text.description == (
        Paragraph("Feld", heading=True),
        Paragraph("Ein Dübel aus Eiche.\nrund\nglatt", "0001"),
    )
    assert ep.bibliography.priorities == (Priority("DE", "102017000001", date(2017, 3, 5)),)
    assert [str(each.bibliography.citations[0]) for each in (ep, sgml)] == ["US5000001A", "US5000001"]
    assert sgml.text.claims == (Claim(1, "A peg with\na head.", "en"), Claim(2, "The peg of claim 1", "en", (1,)))
    assert application.text.description == (Paragraph("Pegs.", "0001"),)
    assert (grant.text.claims[1].depends_on, grant.bibliography.inventors) == ((1,), ("A. Example",))


@pytest.mark.parametrize(
    ("encoding", "declared"),
    [
        ("utf-8-sig", "UTF-8"),
        ("utf-16", "UTF-8"),
        ("utf-16-be", "UTF-16"),
        ("latin-1", "ISO-8859-1"),
        ("cp1252", "UTF-8"),
    ],
)
def test_a_file_that_an_editor_saved_again_reads_the_same(tmp_path, encoding, declared):
    (saved,) = readings(tmp_path, ("\n" + EP_XML).replace("UTF-8", declared).replace("\n", "\r\n").encode(encoding))
    clean = read_xml(EP_XML.encode())
    assert (saved.bibliography, saved.text) == (clean.bibliography, clean.text)


@pytest.mark.parametrize("block", [7, 64, 1000])
@pytest.mark.parametrize("xml", [us_grant(), US_SGML], ids=["v4", "SGML"])
def test_documents_are_cut_apart_wherever_a_block_ends(tmp_path, monkeypatch, block, xml):
    monkeypatch.setattr(parsing, "_BLOCK", block)
    assert readings(tmp_path, xml * 3) == [read_xml(xml.strip().encode())] * 3


def test_a_document_beyond_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(parsing, "MAX_DOCUMENT", 500)
    with pytest.raises(InputError, match="larger than the limit"):
        readings(tmp_path, us_grant())


def test_neither_a_dtd_nor_an_entity_is_fetched(tmp_path):
    write_files(tmp_path, {"private.txt": "private", "a.dtd": "<!broken"})
    entity = f'<!ENTITY x SYSTEM "{(tmp_path / "private.txt").as_uri()}">'
    xml = us_grant().replace('"us-patent-grant-v45.dtd" [ ]', f'"{(tmp_path / "a.dtd").as_uri()}" [{entity}]')
    assert read_xml(xml.replace("Peg 9000001", "&x;").encode()).bibliography.title == "[x]"


US_CLASSES = {"  2322": "2/322", "705 26": "705/26", "2808012": "280/801.2", "D 6546": "D6/546", " D1106": "D1/106"}
US_CLASSES |= {" 74471XY": "74/471XY", "123 41 R": "123/41R", "340  31": "340/3.1", " 24 305 R": "24/30.5R"}
US_CLASSES |= {"257E21499": "257/E21.499", "128DIG 12": "128/DIG12", "455FOR 121": "455/FOR121", " 75   5": "75/.5"}
US_CLASSES |= {"715700-866": "715/700 715/866", " 52574-5822": "52/574 52/582.2", " 36 25 R- 25 A": "36/25R 36/25A"}
US_CLASSES |= {"128905000": "128/905", "PLT263": "PLT/263", "None": ""}


@pytest.mark.parametrize("field", US_CLASSES)
def test_us_classes_are_cut_before_they_are_trimmed(field):
    assert " ".join(map(str, us_classes([field]))) == US_CLASSES[field]
