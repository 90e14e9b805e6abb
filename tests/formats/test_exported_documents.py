import io

import pytest
from PIL import Image, TiffImagePlugin

from patviewer.formats.detection import read_folder
from patviewer.formats.import_items import ReadOptions
from patviewer.formats.originals import read_original
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.model.outcomes import Result
from patviewer.model.progress import Progress
from patviewer.pages.decoding import open_image
from patviewer.services.imports import import_paths
from patviewer.system.files import walk
from tests.support.patents import write_files

RECORD = """<exch:exchange-document country="DE" doc-number="{}" kind="B" date-publ="19680104" status="{}">
<exch:bibliographic-data><exch:classifications-ipcr><classification-ipcr><text>F16B  13/06        20060101A I</text>
</classification-ipcr></exch:classifications-ipcr><exch:priority-claims><exch:priority-claim sequence="1"
data-format="docdb"><document-id><country>AT</country><doc-number>1266</doc-number><date>19660103</date></document-id>
</exch:priority-claim><exch:priority-claim sequence="1" data-format="epodoc"><document-id>
<doc-number>AT19660000012</doc-number></document-id></exch:priority-claim></exch:priority-claims><exch:parties>
<exch:inventor data-format="docdba"><exch:inventor-name><name>Ann Example</name></exch:inventor-name><residence>
<country>AT</country></residence></exch:inventor></exch:parties>
<exch:invention-title lang="de" data-format="docdba">Duebel</exch:invention-title>
<exch:invention-title lang="de" data-format="original">D&uuml;bel</exch:invention-title></exch:bibliographic-data>
<exch:patent-family><exch:publication-reference><date>19990101</date></exch:publication-reference></exch:patent-family>
</exch:exchange-document>"""
DOCDB = '<exch:exchange-documents xmlns:exch="urn:x">{}</exch:exchange-documents>'
ST96 = """<j:UnexaminedPatentPublication xmlns:j="urn:j" xmlns="urn:p" xmlns:c="urn:c" c:languageCode="ja">
<c:IPOfficeCode>JP</c:IPOfficeCode><j:UnexaminedPatentPublicationBibliographicData><j:PatentPublicationIdentification>
<PublicationNumber>2023000001</PublicationNumber><c:PublicationDate>2023-01-04</c:PublicationDate>
</j:PatentPublicationIdentification><InventionTitle>ボルト</InventionTitle><j:IPCClassification>
<MainClassification>F16B  13/06        20060101AFI20221222BHJP</MainClassification></j:IPCClassification>
<j:Inventor><c:Name><c:EntityName>Ann Example</c:EntityName></c:Name></j:Inventor>
</j:UnexaminedPatentPublicationBibliographicData><j:Description><TechnicalField><c:P c:pNumber="0001">10<c:Sup>5</c:Sup>
Pa</c:P></TechnicalField></j:Description><Claims><Claim><ClaimNumber>1</ClaimNumber>
<ClaimText>A peg.</ClaimText></Claim>
</Claims></j:UnexaminedPatentPublication>"""
PAPER = """<u:ClaimsDocument xmlns:u="urn:u"><u:ApplicationNumberText>16000001</u:ApplicationNumberText><u:Claims>
<u:Claim><u:ClaimNumber>1</u:ClaimNumber><u:ClaimText>1. (Canceled)</u:ClaimText>
<u:ClaimStatusCategory>Canceled</u:ClaimStatusCategory></u:Claim><u:Claim><u:ClaimNumber>2</u:ClaimNumber>
<u:ClaimText>2. (Currently Amended) A
<u:Del>pin</u:Del><u:Ins>peg</u:Ins><u:BoundaryData>Page 2</u:BoundaryData>of oak.
</u:ClaimText>
<u:ClaimStatusCategory>currently amended</u:ClaimStatusCategory></u:Claim></u:Claims></u:ClaimsDocument>"""
GREEN_BOOK = """PATN
WKU  {}
TTL  Peg
ISD  19760106
INVT
NAM  Example; Ann
CLAS
OCL    2161A
ICL  F16B 1306
BSUM
PAR  At 10.sup.5 Pa and 20.degree. C.,
      H.sub.2 O swells it.
CLMS
STM  I claim:
NUM  1.
PAR  1. A peg.
"""
PAGE = """<!DOCTYPE html><html lang="en"><head><title>CN111000001A - Peg - Google Patents</title>
<meta name="DC.title" content="Peg"><meta name="citation_patent_publication_number" content="CN:111000001:A">
<meta name="DC.date" content="2020-04-14"><meta name="DC.contributor" content="Ann Example" scheme="inventor"></head>
<body><ul class="description style-scope" lang="ZH"><li><div num="0001" class="description-line style-scope"><span>
<span class="google-src-text">木</span>Oak.</span></div></li></ul><div class="claims"><div class="claim">
<div num="1" class="claim"><div class="claim-text">1. A peg.</div></div></div></div></body></html>"""


def found(*paths):
    return [item.what for folder in walk(paths, pytest.fail) for item in read_folder(folder, ReadOptions(paths))]


def read(tmp_path, content):
    return found(write_files(tmp_path, {"a": content}) / "a")


@pytest.mark.parametrize(
    ("content", "front", "text"),
    [
        (DOCDB.format(RECORD.format(1200001, "A")), "DE1200001B Dübel 1968-01-04 F16B13/06", []),
        (ST96, "JP2023000001A ボルト 2023-01-04 F16B13/06", ["0001 10⁵ Pa", "1 A peg."]),
        (
            "HHHHHT APS1\n" + GREEN_BOOK.format("039000012"),
            "US3900001A Peg 1976-01-06 F16B13/06 2/161A",
            [" At 10⁵ Pa and 20° C., H2O swells it.", "1 A peg."],
        ),
        (PAGE, "CN111000001A Peg 2020-04-14", ["0001 Oak.", "1 A peg."]),
    ],
    ids=["DOCDB", "ST.96", "Green Book", "Google Patents"],
)
def test_each_kind(tmp_path, content, front, text):
    (document,) = read(tmp_path, content)
    stated = document.bibliography
    assert " ".join(map(str, [document.number, stated.title, stated.published, *stated.ipc, *stated.uspc])) == front
    assert stated.inventors == ("Ann Example",)
    assert [f"{each.number} {each.text}" for each in (*document.text.description, *document.text.claims)] == text
    assert read_original(document.original).text == document.text
    assert bool(document.remarks) == (content is PAGE)


def test_docdb_records_stand_or_fall_alone(tmp_path):
    whole = DOCDB.format(RECORD.format(1200001, "A") + RECORD.format(1200002, "D") + RECORD.format(1200003, "A"))
    first, withdrawn, cut = read(tmp_path, whole[:-100])
    assert [(each.number, str(each.filed)) for each in first.bibliography.priorities] == [("19660000012", "1966-01-03")]
    assert "DE1200002B is withdrawn" in withdrawn.detail
    assert "truncated" in cut.detail


def test_a_week_of_the_green_book(tmp_path):
    week = "".join(map(GREEN_BOOK.format, ["D02394562", "RE028671&", "none", "PP0038010"])).replace("\n", "\r\n")
    results = [str(each.number) if isinstance(each, ParsedDocument) else each.result for each in read(tmp_path, week)]
    assert results == ["USD239456S", "USRE28671E", Result.FAILED, "USPP3801P"]


def test_a_paper_of_a_file_wrapper_is_no_publication(tmp_path):
    (paper,) = read(tmp_path, PAPER)
    assert (paper.number, paper.bibliography.application_number) == (None, "16000001")
    assert [(claim.number, claim.text) for claim in paper.text.claims] == [(2, "A peg of oak.")]


@pytest.mark.parametrize(
    ("frames", "pages"),
    [
        ([(400, 1), (1000, 0), (400, 1), (1001, 2)], [1000, 1001]),
        ([(1000, 0), (100, 0)], [1000]),
        ([(1000, 0), (400, 0)], [1000, 400]),
        ([(100, 1)], [100]),
    ],
)
def test_a_tiffs_previews_are_no_pages(tmp_path, frames, pages):
    with TiffImagePlugin.AppendingTiffWriter(content := io.BytesIO()) as tiff:
        for side, kind in frames:
            Image.new("1", (side, side)).save(tiff, "TIFF", tiffinfo={254: kind})
            tiff.newFrame()
    (images,) = read(tmp_path, content.getvalue())[0].images
    assert [open_image(images.content, index).width for index in range(images.count)] == pages


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({".hidden": "x"}, "nothing to import"),
        ({"a.xml": DOCDB.format("")}, "holds no publication"),
        ({"a.html": "<html><title>Peg - Google Patents</title></html>"}, "no single publication"),
        ({"a.html": PAGE[:-30]}, "truncated"),
        ({"a.csv": "Application number;Title\nJP2017075202;Peg\n"}, "application number"),
    ],
)
def test_what_yields_nothing_says_why(home, tmp_path, files, cause):
    (outcome,) = import_paths(home, [write_files(tmp_path / "in", files)], Progress())
    assert outcome.result in (Result.SKIPPED, Result.FAILED)
    assert cause in outcome.detail


def test_the_real_exports(shared):
    def documents(name):
        return found(shared / "data/exports" / name)

    assert [str(each.number) for each in documents("DE-backfile.xml")] == [f"DE{1258188 + n}B" for n in range(10)]
    (record,), (glove,), (page,) = map(
        documents, ("AP-1206-A_302101161.xml", "greenbook_sample.txt", "US7654321B2.html")
    )
    assert (str(record.number), len(record.bibliography.priorities)) == ("AP1206A", 2)
    assert (
        f"{glove.number} {glove.bibliography.title} {glove.bibliography.published}"
        == "US3930271A Golf glove 1976-01-06"
    )
    assert (str(page.number), len(page.text.claims), len(page.bibliography.citations)) == ("US7654321B2", 26, 34)
    papers = documents("sample_XML4IP.ZIP")
    assert len(papers) == 13
    assert all(each.text or each.bibliography.abstract for each in papers)


def test_the_typed_documents(shared, services):
    typed = shared / "data/typed"
    (picture,) = found(*typed.glob("*.png"))
    assert picture.number is None
    services.imports.add(found(*typed.glob("*.xml")))
    classes = "340/3.1 715/700 715/866 52/574 52/582.2 257/E21.499 128/DIG.12 123/41R 123/41"
    expected = {f"uspc:{symbol}": ["US8000001B2"] for symbol in classes.split()}
    expected |= {"ab:バルブ": ["EP9000003A1"], "ab:NH3": ["US8000003B2"], "ab:105": []}
    assert {query: hits_of(services, query) for query in expected} == expected


def hits_of(services, query):
    return list(map(str, services.search.run(query, "library", Progress()).hits.keys))
