import pymupdf
import pytest

from patviewer.model.page_files import PageFile
from patviewer.model.structure import Section, Structure
from patviewer.ocr.tasks import cues_in_layer, layout_of
from patviewer.text.section_inference import PageFacts, infer_structure
from tests.support.scans import CLAIMS, FRONT, PROSE, drawing_page, scanned, text_page

BODY = PROSE * 6
GERMAN = "Die Erfindung betrifft einen Deckel, der mit einer Feder an dem Gehäuse gehalten ist. " * 15
GERMAN_CLAIMS = "1. Deckel mit einer Feder.\n2. Deckel nach Anspruch 1, der rund ist."
SHEET = None

LAYOUTS = {
    "EP": (
        [
            FRONT,
            f"Description\n{BODY}",
            f"{BODY}\nClaims\n{CLAIMS}",
            SHEET,
            SHEET,
            ("EUROPEAN SEARCH REPORT", BODY),
            f"REFERENCES CITED IN THE DESCRIPTION\n{PROSE}",
        ],
        "bibliography 1; abstract 1; description 2 3; claims 3; drawings 4 5; search_report 6; cited_references 7",
    ),
    "US": (
        [
            FRONT,
            ("Page 2", BODY),
            ("U.S. Patent Sheet 1 of 1", SHEET),
            BODY,
            f"{BODY}\nWhat is claimed is:\n{CLAIMS}",
            ("CERTIFICATE OF CORRECTION", PROSE),
        ],
        "bibliography 1 2; abstract 1; description 4 5; claims 5; drawings 3; corrections 6",
    ),
    "DE, claims first": (
        [FRONT, f"P a t e n t a n s p r ü c h e\n{GERMAN_CLAIMS}", f"Beschreibung\n{GERMAN}", GERMAN, SHEET],
        "bibliography 1; abstract 1; description 3 4; claims 2; drawings 5",
    ),
    "DE, with citations before the claims": (
        [
            FRONT,
            f"Beschreibung\n{GERMAN}",
            f"ZITATE ENTHALTEN IN DER BESCHREIBUNG\n{GERMAN[:200]}",
            f"Patentansprüche\n{GERMAN_CLAIMS}",
            ("Anhängende Zeichnungen", SHEET),
            GERMAN[:300],
            SHEET,
        ],
        "bibliography 1; abstract 1; description 2; claims 4; drawings 5 6 7; cited_references 3",
    ),
    "US, whose description speaks of what is claimed": (
        [FRONT, f"{BODY}\nThis does not limit what is claimed.\n{PROSE}", BODY, f"We claim:\n{CLAIMS}"],
        "bibliography 1; abstract 1; description 2 3; claims 4",
    ),
    "WO, with a table for a sheet": (
        [FRONT, BODY, f"CLAIMS\n{CLAIMS}", ("1/2", SHEET), ("2/2", PROSE), ("INTERNATIONAL SEARCH REPORT", BODY)],
        "bibliography 1; abstract 1; description 2; claims 3; drawings 4 5; search_report 6",
    ),
    "as filed, claims without a heading": (
        [BODY, f"{BODY}\n{CLAIMS}", f"Abstract\n{PROSE}"],
        "abstract 3; description 1 2; claims 2",
    ),
    "claims in two languages without headings": (
        [FRONT, BODY, f"{GERMAN}\n{GERMAN_CLAIMS}", CLAIMS],
        "bibliography 1; abstract 1; description 2 3; claims 3 4",
    ),
    "a formula in the description": (
        [FRONT, f"Description\n{BODY}", SHEET, f"{BODY}\nClaims\n{CLAIMS}"],
        "bibliography 1; abstract 1; description 2 3 4; claims 4",
    ),
    "no patent": ([f"Description\n{BODY}", BODY], ""),
    "blank": (["", ""], ""),
}


def typeset(pages):
    pdf = pymupdf.open()
    for page in pages:
        header, text = page if isinstance(page, tuple) else ("", page)
        if text is SHEET:
            drawing_page(pdf, header=header)
        else:
            text_page(pdf, text, header=header)
    return pdf


def inferred(content, count):
    files = [PageFile(content, index) for index in range(count)]
    return infer_structure([PageFacts(cues_in_layer(file), layout_of(file).kind) for file in files])


def spelt(structure):
    return "; ".join(" ".join(map(str, (section, *pages))) for section, pages in structure.parts)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_sections_follow_from_the_text_layer(layout):
    pages, expected = LAYOUTS[layout]
    structure = inferred(typeset(pages).tobytes(), len(pages))
    assert (spelt(structure), structure.inferred) == (expected, bool(expected))


def test_an_unread_scan_gives_its_drawings_and_nothing_else():
    assert spelt(inferred(scanned(typeset([FRONT, BODY, SHEET, SHEET])), 4)) == "drawings 3 4"


def test_what_was_stated_is_never_overruled():
    guess = Structure.of({Section.BIBLIOGRAPHY: [1, 2], Section.DRAWINGS: [1, 4]}, inferred=True)
    bookmarks = Structure.of({Section.CLAIMS: [3]})
    assert bookmarks.completed_by(guess) is bookmarks

    completed = Structure.of({Section.BIBLIOGRAPHY: [1]}).completed_by(guess)
    assert (spelt(completed), completed.inferred) == ("bibliography 1; drawings 4", True)
    better = Structure.of({Section.BIBLIOGRAPHY: [2], Section.DRAWINGS: [5]}, inferred=True)
    assert spelt(completed.completed_by(better)) == "bibliography 1; drawings 5"
