from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from patviewer.casework.cases import CaseDetails, parse_day
from patviewer.casework.claims import format_claims, parse_claims, read_claims
from patviewer.casework.document_notes import Reference
from patviewer.casework.matrix import Matrix
from patviewer.model.errors import InputError
from tests.support.cases import cited, ep


@pytest.mark.parametrize("text", ["1-3, 7", "7;1 – 3", " 1,2,3 and 7 ", "1 bis 3 und 7", "1 to 3,\u00a07,"])
def test_claims_as_people_write_them(text):
    assert parse_claims(text) == (1, 2, 3, 7)


@pytest.mark.parametrize("text", ["3-1", "0", "one", "1-", "1-100000", "1.5", "²", "9" * 5000])
def test_what_names_no_claims_is_refused(text):
    with pytest.raises(InputError, match="names no claims"):
        parse_claims(text)


@given(st.sets(st.integers(1, 40)))
def test_printed_claims_read_back(numbers):
    assert parse_claims(format_claims(numbers)) == tuple(sorted(numbers))


@pytest.mark.parametrize(
    ("text", "wordings"),
    [
        ("", {}),
        ("3", {1: "", 2: "", 3: ""}),
        ("1-2, 5", {1: "", 2: "", 5: ""}),
        (
            "Claims\r\n1. A bolt\r\n(2) with a nut.\r\n 2. As in claim\r\n1.",
            {1: "A bolt (2) with a nut.", 2: "As in claim 1."},
        ),
        ("1. A gap of\n2.5 mm.\n4. After cancelled ones.", {1: "A gap of 2.5 mm.", 4: "After cancelled ones."}),
        ("1. See figure\n7. Then.\n2. Next.", {1: "See figure 7. Then.", 2: "Next."}),
        ("Anspruch 1: Bolzen\nAnspruch 2: Mutter", {1: "Bolzen", 2: "Mutter"}),
        ("\ufeff1. A bolt\n2. A nut", {1: "A bolt", 2: "A nut"}),
    ],
)
def test_pasted_claims(text, wordings):
    assert read_claims(text) == wordings


def test_claims_without_numbers_are_refused():
    with pytest.raises(InputError, match="Begin each claim"):
        read_claims("A bolt with a nut.")


@pytest.mark.parametrize("text", ["2021-03-04", "2021-3-4", "20210304", "04.03.2021", "4. 3. 2021", "2021/03/04"])
def test_days(text):
    assert parse_day(text) == date(2021, 3, 4)


@pytest.mark.parametrize("text", ["04/03/2021", "2021-02-30", "4.3.21", "2021111", "March"])
def test_doubtful_days_are_refused(text):
    with pytest.raises(InputError, match="not a date"):
        parse_day(text)


@pytest.mark.parametrize(
    ("document_notes", "warnings"),
    [
        ([cited(ep(1), ("X", [1, 2, 3]))], []),
        ([cited(ep(1), ("Y", [1, 2, 3])), cited(ep(2), ("Y", [1, 2, 3]))], []),
        ([cited(ep(1), ("Y", [1, 2, 3])), cited(ep(2), ("Y", [1]))], ["EP0000001A1 is the only Y for claims 2, 3"]),
        ([cited(ep(1), ("Y", [1, 2, 3]), ("Y", [1]))], ["EP0000001A1 is the only Y for claims 1-3"]),
        ([cited(ep(1), ("A", [2, 9]))], ["no citation: 1, 3", "not in the case: 9"]),
        ([cited(ep(1), ("X", [1, 2, 3]), published=date(2020, 1, 1))], ["is it P or E?"]),
        ([cited(ep(1), ("XP", [1, 2, 3]), published=date(2020, 1, 1))], []),
        ([cited(ep(1), ("X", [1, 2, 3]), published=date(2019, 12, 31))], []),
    ],
)
def test_warnings(document_notes, warnings):
    known = Reference(published=date(2001, 1, 1))
    document_notes = [each if each.reference.published else replace(each, reference=known) for each in document_notes]
    given = Matrix.of(CaseDetails(priority=date(2020, 1, 1), claims="3"), document_notes).warnings()
    assert len(given) == len(warnings)
    assert all(part in warning for part, warning in zip(warnings, given, strict=True))


def test_the_matrix_has_a_category_for_each_document_and_claim():
    matrix = Matrix.of(CaseDetails(claims="3"), [cited(ep(1), ("A", [3])), cited(ep(2), ("DX", [1]), ("Y", [1, 2]))])
    cells = [[matrix.cell(notes, claim) for claim in matrix.claims] for notes in matrix.documents]
    assert cells == [["X,Y,D", "Y", ""], ["", "", "A"]]
