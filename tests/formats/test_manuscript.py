from datetime import date

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from patviewer.formats.manuscript import read_manuscript

MARCH_4, MARCH_5 = date(2021, 3, 4), date(2020, 3, 5)


@pytest.fixture
def read(tmp_path):
    def read(text):
        (path := tmp_path / "peg.txt").write_text(text, "utf-8")
        return read_manuscript(path)

    return read


@pytest.mark.parametrize(
    ("head", "filed", "priority", "remark"),
    [
        ("Filing date\n4th day of March 2021\nPriorities: 2020-06-01 US; 2020-03-05 EP", MARCH_4, MARCH_5, ""),
        ("Anmeldetag: 4. März 2021\nPrioritäten:\nDE 01.06.2020\nEP 05.03.2020", MARCH_4, MARCH_5, ""),
        ("Date de dépôt : 04/03/2021\nPriorité : FR 20 01234 du 05/03/2020", MARCH_4, MARCH_5, ""),
        ("Filed: 3/24/2021\nPriority: none", date(2021, 3, 24), None, ""),
        ("Filed: March 4, 2021\nPriority: 03/05/2020", MARCH_4, None, "“03/05/2020”"),
        ("This application claims the benefit of No. 62/123,456, filed March 5, 2020.", None, MARCH_5, "description"),
    ],
)
def test_dates_are_read_or_named_as_doubtful(read, head, filed, priority, remark):
    document, _ = read(f"Docket No. 12\nOak peg\n{head}\nClaims\n1. A peg.")
    found = document.bibliography
    earliest = min((each.filed for each in found.priorities), default=None)
    assert (found.title, found.filed, earliest) == ("Oak peg", filed, priority)
    assert [remark in each for each in document.remarks] == [True] * bool(remark)


@pytest.mark.parametrize(
    ("claims", "texts"),
    [
        ("A peg.", ["A peg."]),
        ("**1.** A peg.\n**2.** A cap.\nAbstract: A peg.", ["A peg.", "A cap."]),
        ("1. A peg.\nA B S T R A C T\nA peg.", ["A peg."]),
        ("    1. A peg with\n 5  pins.\n    2. A cap with\n10  holes.", ["A peg with\npins.", "A cap with\nholes."]),
        ("1. A peg.\n- 12 -\n2. A cap.\nDated this 4th day of March\nThe attorney", ["A peg.", "A cap."]),
        ("Claim 1: A peg.\nClaim 2 (currently amended): A [[red]] blue cap.", ["A peg.", "A blue cap."]),
    ],
)
def test_claims_hold_only_their_own_words(read, claims, texts):
    assert [each.text for each in read(f"What I claim is:\n{claims}")[1].claims] == texts


@pytest.mark.parametrize(
    ("rest", "first", "remark"),
    [
        ("Hilfsantrag 1\nAnsprüche\n1. A cap.", "A peg.", "auxiliary request"),
        ("Amended claims\n1. A cap.", "A cap.", "several sets"),
        (
            "2. The peg of claim 1, red.\n2. The peg of claim 1, blue.\n3. The peg of claim 2.",
            "A peg.",
            "Claim 2 seems",
        ),
    ],
)
def test_a_doubt_about_the_claims_is_told(read, rest, first, remark):
    document, text = read(f"Claims\n1. A peg.\n{rest}")
    assert (text.claims[0].text, [remark in each for each in document.remarks]) == (first, [True])


def test_a_docx_reads_as_word_prints_it(tmp_path):
    file = docx.Document()
    numbering = file.part.numbering_part.element
    levels = (("decimal", "[Claim %1]"), ("lowerLetter", "(%2)"))
    definition = "".join(
        f'<w:lvl w:ilvl="{depth}"><w:numFmt w:val="{style}"/><w:lvlText w:val="{text}"/></w:lvl>'
        for depth, (style, text) in enumerate(levels)
    )
    numbering.insert(0, parse_xml(f'<w:abstractNum {nsdecls("w")} w:abstractNumId="90">{definition}</w:abstractNum>'))
    first, pasted = numbering.add_num(90).numId, numbering.add_num(90).numId

    def item(text, list_id, depth=0):
        paragraph = file.add_paragraph(text)
        place = f'<w:numPr {nsdecls("w")}><w:ilvl w:val="{depth}"/><w:numId w:val="{list_id}"/></w:numPr>'
        paragraph._p.get_or_add_pPr().append(parse_xml(place))
        return paragraph

    file.add_paragraph("Claims")
    item("A method of:", first)
    item("drilling; and", first, 1)
    step = item("gluing", first, 1)
    step.add_run(" twice").font.strike = True
    step.add_run(" (ask the client)").font.hidden = True
    step.add_run(" with 5 ")
    step.add_run("m").font.name = "Symbol"
    step.add_run("m.")
    fraction = "<m:f><m:num><m:r><m:t>a</m:t></m:r></m:num><m:den><m:r><m:t>b</m:t></m:r></m:den></m:f>"
    item("The method of claim 1, with ", pasted)._p.append(parse_xml(f"<m:oMath {nsdecls('m')}>{fraction}</m:oMath>"))
    file.save(tmp_path / "peg.docx")
    assert [(each.number, each.text) for each in read_manuscript(tmp_path / "peg.docx")[1].claims] == [
        (1, "A method of:\n(a) drilling; and\n(b) gluing with 5 μm."),
        (2, "The method of claim 1, with (a)/(b)"),
    ]
