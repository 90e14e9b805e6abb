"""Filing numbers in every form, the parts of the IPC, and what is checked on the text itself."""

from dataclasses import replace
from datetime import date

import pytest

from patviewer.eql.parser import parse
from patviewer.eql.proximity_matching import sentences
from patviewer.formats.xml import ep, st36
from patviewer.library import search_checks
from patviewer.library.search import search
from patviewer.library.store import Library
from patviewer.model.bibliography import Priority
from patviewer.model.hits import SearchLimits
from patviewer.model.progress import Progress
from patviewer.system.markup import parse_xml
from tests.support.queries import reading

# The country, the number as a document has it, the year of filing, and the forms that people search it by.
FILINGS = [
    ("EP", "19750349.3", 2019, "EP19750349; EP20190750349; 19750349.3"),
    ("WO", "PCT/EP03/12345", 2003, "WO2003EP12345; PCT/EP2003/012345; PCT/EP03/12345; EP2003012345W; EP0312345W"),
    ("WO", "JP2019044615", 2019, "PCT/JP2019/044615; WO2019JP44615"),
    ("WO", "2005US123456", 2005, "PCT/US2005/123456"),
    ("US", "201815892232", 2018, "15/892,232; US 15/892,232; US15892232; US201815892232"),
    ("US", "14643719", 2015, "US201514643719; 14/643,719"),
    ("US", "60410 P", 1997, "US 60/060,410; US19970060410P"),
    ("US", "94897697", 1997, "08/948,976; US19970948976"),
    ("DE", "198 24 142", 1998, "DE 198 24 142.9; DE1998124142; DE19981024142"),
    ("DE", "102007030344", 2007, "DE 10 2007 030 344.2; DE20071030344; DE200710030344"),
    ("DE", "202010102258", 2010, "DE201020102258U; DE 20 2010 102 258.1"),
    ("DE", "4331105", 1993, "DE19934331105; DE P4331105.9"),
    ("JP", "31580695", 1995, "JP 7-315806; JP H07-315806; JP19950315806"),
    ("JP", "11-100542", 1999, "JP19990100542; JP10054299"),
    ("JP", "2018214950", 2018, "JP 2018-214950; JP20180214950"),
    ("GB", "0320567", 2003, "GB 0320567.1; GB20030020567"),
    ("FR", "0702912", 2007, "FR 07 02912; FR20070002912"),
    ("CN", "201810358967", 2018, "CN 201810358967.X; CN20181358967"),
    ("KR", "10-2015-0124192", 2015, "KR20150124192; KR1020150124192"),
    ("CA", "2345678", 2001, "CA20012345678"),
    ("IT", "MI2001A000123", 2001, "IT2001MI00123; ITMI20010123; MI2001A000123; IT MI01A000123"),
    ("IT", "2002BG00039", 2002, "BG2002A000039"),
    ("AU", "PQ1234", 2000, "AU2000PQ01234"),
    ("HU", "P0301234", 2003, "HU2003P001234"),
    ("IN", "1234/DEL/2005", 2005, "IN2005DE01234; IN 1234/DEL/2005"),
    ("MX", "PA/a/2005/006297", 2005, "MX2005PA06297"),
    # The same digits as one above, and another filing.
    ("JP", "2019-044615", 2019, "JP20190044615"),
    ("US", "13/643,719", 2012, "US201213643719"),
    ("GB", "0420567", 2004, "GB20040020567"),
]
IPCR = "<classification-ipcr><text>{}        20060101{}20200101BHEP</text></classification-ipcr>"
PARTS = (
    "<classification-ipcr><classification-level>C</classification-level><section>F</section><class>16</class>"
    "<subclass>B</subclass><main-group>39</main-group><subgroup>00</subgroup>"
    "<classification-value>N</classification-value></classification-ipcr>"
)
EP = '<ep-patent-document doc-number="{}" kind="A1" date-publ="{}"><SDOBI>{}</SDOBI></ep-patent-document>'
CLASSED = [
    ep.read(
        parse_xml(
            EP.format(
                "1000001",
                "20200101",
                IPCR.format("F16B  35/04", "AFI")
                + IPCR.format("F16B  39/00", "ALN")
                + "<B800><B860><B861><dnum><anum>US9819910</anum></dnum></B861></B860></B800>",
            ).encode()
        )
    ),
    ep.read(parse_xml(EP.format("1000002", "20000101", "<B511> 7F 16B  35/04   A</B511>").encode())),
    st36.read(
        parse_xml(
            f'<doc country="US" doc-number="7000003" kind="B2"><bibliographic-data><classifications-ipcr>{PARTS}'
            "</classifications-ipcr></bibliographic-data></doc>".encode()
        )
    ),
]
TEXTS = [
    reading(
        "GB2000004A",
        "밸브는 ﾊﾞﾙﾌﾞ",
        abstract="At 10⁵ Pa, NH₃ covers 3 m².",
        description=("The bolt, e.g. Steel, turns in Fig. 3 past a nut. A washer follows.", "The pin holds the bolt."),
        inventors=("ASTON, Eric J.", "DECKER, Sam", "Li Wei"),
        published=date(2010, 1, 1),
        filed=date(2009, 1, 1),
        ipc="A01D34/00",
    )
]


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    library = Library(tmp_path_factory.mktemp("library"))
    filings = [
        reading(f"EP{2_000_000 + row}A1", priorities=(Priority(country, number, date(year, 6, 1)),))
        for row, (country, number, year, _) in enumerate(FILINGS)
    ]
    for place, document in enumerate([*filings, *CLASSED, *TEXTS]):
        library.add(replace(document, digest=str(place)))
    yield library
    library.close()


def run(library, text):
    return search(library, parse(text), SearchLimits(), Progress())


@pytest.mark.parametrize(
    ("row", "form"), [(row, form) for row, (*_, forms) in enumerate(FILINGS) for form in forms.split("; ")]
)
def test_every_form_of_a_filing_finds_it_and_no_other(library, row, form):
    assert list(map(str, run(library, f"pr:{form}").keys)) == [f"EP{2_000_000 + row}A1"]


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("ipc:F16B", "1 2 3"),
        ("ipcai:F16B35/04", "1"),
        ("ipcai:F16B39", ""),
        ("ipcan:F16B", "1"),
        ("ipccn:F16B39/00", "3"),
        ("preIpc:F16B", "2"),
        ("ipcMain:F16B39", "3"),
        ("ipcSecondary:F16B39", "1"),
        ("ap:WO1998US19910 and ap:PCT/US98/19910", "1"),
        ("pn:EP-A-1 000 002 or pn:EP1000001B", "2"),
        ("prd:2009 and ad:2009", "4"),
        ("kind:B?", "3"),
        ('in:"Eric Aston" and in:"aston eric"', "4"),
        ('in:"Eric Decker" or in:"Li Li" or in:(Eric before/0 Aston)', ""),
        ("description:(bolt near/sentence nut)", "4"),
        ("description:(bolt near/sentence washer or nut near/paragraph pin)", ""),
        ("description:(bolt near/paragraph washer and bolt near/sentence (not nut))", "4"),
        ("description:(pin before/2 bolt)", "4"),
        ("description:(bolt before/9 pin or pin before/1 bolt)", ""),
        ("ti:(밸브 バルブ) and ab:(NH3 m2 10⁵)", "4"),
        ("ti:밸 or ab:105", ""),
    ],
)
def test_what_a_query_finds(library, query, found):
    hits = run(library, query)
    assert (" ".join(sorted(key.serial[-1] for key in hits.keys)), hits.warnings) == (found, ())


def test_a_document_that_does_not_tell_its_part_of_the_ipc_is_found_with_a_warning(library):
    hits = run(library, "ipcai:A01D")
    assert (hits.total, [each[-2:] for each in hits.warnings]) == (1, ["1."])
    assert run(library, "preIpc:A01D or ipcan:A01D").total == 0  # a main class of 2010 is neither


def test_text_is_read_only_for_what_the_other_terms_leave(library, monkeypatch):
    read = []
    monkeypatch.setattr(search_checks, "holds_in", lambda term, entries: read.append(term))
    run(library, "description:(bolt near/sentence nut) and country:EP")
    assert not read
    run(library, "description:(bolt near/sentence nut) and country:GB")
    assert len(read) == 1


@pytest.mark.parametrize(
    "cut",
    [
        "It is 2.5 mm long. |See FIG. A and U.S. Pat. No. 5,123,456. |Is it? |Yes, etc. and so on.",
        "Bei 20 °C. |Der 2. Schritt zeigt z. B. Stahl bzw. Eisen im Gehäuse 12. |„Dann“ nicht.",
        "螺栓。|螺母",
    ],
)
def test_sentences(cut):
    assert "|".join(sentences(cut.replace("|", ""))) == cut
