"""Invented pages, set as the offices set theirs: as words with boxes, or as a PDF."""

import pymupdf

from patviewer.model.geometry import Box, PageText, PageWord

PITCH, TOP, LETTER = 0.0125, 0.11, 0.0066
LEFT, RIGHT, WIDTH = 0.11, 0.53, 0.36
FULL = "the bolt passes through the washer and into the plate"


def at(left, row, text):
    """A line in a row of the page's grid, which counts from 1. Blanks before it are its indent."""
    return left + LETTER * (len(text) - len(text.lstrip())), TOP + (row - 1) * PITCH, text.strip()


def column(left, lines, first=1):
    return [at(left, row, line) for row, line in enumerate(lines, first) if line]


def filled(lines, rows=40):
    """One paragraph more, so that the column has that many rows."""
    return [*lines, "  So " + FULL[:-3], *[FULL] * (rows - len(lines) - 2), "and stays there."]


def line_numbers(left, rows=40, shift=0):
    return [at(left, row, str(row + shift)) for row in range(5, rows + 1, 5)]


def grant_page(first_column, left, right, numbered=True):
    head = [(0.43, 0.06, "US 9,000,001 B2"), (0.29, 0.085, str(first_column)), (0.71, 0.085, str(first_column + 1))]
    return [*head, *column(LEFT, left), *column(RIGHT, right), *(line_numbers(0.492) if numbered else ())]


def typed_page(number, lines):
    head = [(0.1, 0.04, "WO 2099/000001"), (0.7, 0.04, "PCT/EP2098/000001"), (0.48, 0.07, f"- {number} -")]
    return [*head, *column(0.3, lines), *line_numbers(0.08, len(lines))]


def sheet(*captions):
    head = (0.1, 0.06, "U.S. Patent Mar. 11, 2020 Sheet 1 of 2 US 9,000,001 B2")
    return [head, *((0.4, top, caption) for caption, top in captions), (0.3, 0.3, "12")]


def words(lines, across=False):
    """`across` gives what stands at one height as one line, as layers do that run across both columns."""
    found = []
    for index, (left, top, text) in enumerate(sorted(lines, key=lambda line: line[1::-1]) if across else lines):
        for word in text.split(" "):
            box = Box(left, top, left + LETTER * len(word), top + 0.01)
            found.append(PageWord(word, box, round(top * 1000) if across else index))
            left = box.right + LETTER
    return PageText(tuple(found))


def write(path, pages, bookmarks=()):
    with pymupdf.open() as pdf:
        for lines in pages:
            page = pdf.new_page(width=600, height=840)
            shape = page.new_shape()
            for left, top, text in lines:
                shape.insert_text((600 * left, 840 * top + 7), text, fontname="cour", fontsize=LETTER * 1000)
            shape.commit()
        pdf.set_toc([[1, title, page] for title, page in bookmarks])
        pdf.save(path)
    return path


_FIELDS = """(12) United States Patent|(10) Patent No.: US 9,000,001 B2|(45) Date of Patent: Mar. 11, 2020|(54) OAK PEG
(75) Inventors: A. Example, Jena (DE)|(22) Filed: Apr. 22, 2014|(51) Int. Cl. F16B 13/06
(57) ABSTRACT|A peg of seasoned oak that swells in its hole."""
FRONT = column(LEFT, _FIELDS.replace("\n", "|").split("|"))
GRANT = [
    FRONT,
    sheet(("FIG. 1", 0.45), ("FIG. 2A", 0.85)),
    sheet(("FIG. 3", 0.8)),
    grant_page(
        1,
        filled(
            [
                "                  BACKGROUND",
                "",
                "  A dowel comprises a shank, as FIG. 1 and FIG. 2A show,",
                "and FIG. 3 too. The known dowel is held by an epoxy-",
                "based glue, and besides the glue that dowel also com-",
                "prises a wedge.",
            ]
        ),
        [*filled([], 37), "  The wedge is driven into a slot of the shank by a", FULL, FULL[:-9] + "a mallet of"],
    ),
    grant_page(
        3,
        filled(["hornbeam until it is flush."]),
        [
            *filled([], 20),
            "  What is claimed is:",
            "  1. A peg for joining two boards, the peg comprising:",
            "  a shank of oak that is long enough to pass through",
            "    both of the boards; and",
            "  a wedge.",
            "  2. The peg of claim 1, wherein the shank is as in FIG.",
            "3. It has a groove.",
            "  3-5. (canceled)",
            "  6. The peg of claim 1 or 2, with a head of walnut.",
            "                  * * * * *",
        ],
    ),
]
