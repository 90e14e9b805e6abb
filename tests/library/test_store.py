from dataclasses import replace

import pytest

from patviewer.formats.parsed_document import Authority, PageImages, ParsedDocument
from patviewer.library.additions import Addition
from patviewer.model.bibliography import Bibliography, Wording
from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.errors import NotFoundError
from patviewer.model.numbers import LocalId, PublicationNumber
from patviewer.model.structure import Section, Structure

NUMBER = PublicationNumber("EP", "9000001", "A1")
OTHER = PublicationNumber("EP", "9123456", "B1")
TEXT = FullText((Paragraph("Oak.", "0001", page=2),), (Claim(2, "A peg\nof oak.", "en", (1,), 3),))
SCAN = ParsedDocument(
    "a" * 64, None, images=(PageImages(b"scan", 3),), authority=Authority.FRONT_PAGE, label="scan.pdf"
)
XML = ParsedDocument("b" * 64, NUMBER, Bibliography((Wording("Peg"),), inventors=("A",), applicants=("B",)), TEXT)


def claims_on(page, *, inferred=False):
    return Structure.of({Section.CLAIMS: [page]}, inferred=inferred)


@pytest.fixture
def library(stores):
    return stores.library


def stored(library, key):
    return library.documents([key])[key]


def test_text_comes_back_as_it_went_in(library):
    assert library.text(library.add(XML).key) == TEXT


def test_a_correction_wins_over_a_later_import_and_over_recognition(library):
    library.add(replace(SCAN, number=NUMBER, bibliography=Bibliography(inventors=("misread",))))
    library.correct(NUMBER, NUMBER, Bibliography((Wording("Mine"),)), claims_on(2))
    library.add(XML)
    library.add(replace(SCAN, digest="c", number=NUMBER, structure=claims_on(1)))
    library.amend(NUMBER, number=OTHER, structure=claims_on(3, inferred=True))
    found = stored(library, NUMBER)
    assert found.bibliography == Bibliography((Wording("Mine"),), applicants=("B",))
    assert found.structure == claims_on(2)


def test_a_correction_keeps_what_was_found_while_it_was_typed(library):
    seen = stored(library, key := library.add(SCAN).key)
    library.amend(key, bibliography=Bibliography(language="en"), structure=claims_on(3, inferred=True))
    found = stored(library, library.correct(key, NUMBER, Bibliography(inventors=("Mine",)), seen.structure, seen))
    assert found.bibliography == Bibliography(inventors=("Mine",), language="en")
    assert found.structure == claims_on(3, inferred=True)


def test_recognition_fills_gaps_only(library):
    library.add_all([XML, replace(SCAN, number=NUMBER)])
    seen = Bibliography((Wording("Pcg"),), language="en")
    recognised = FullText((Paragraph("a much longer text than the XML has"),), recognised=True)
    library.amend(NUMBER, bibliography=seen, structure=claims_on(3, inferred=True), text=recognised)
    found = stored(library, NUMBER)
    assert (found.bibliography.title, found.bibliography.language, library.text(NUMBER)) == ("Peg", "en", TEXT)
    assert found.structure == claims_on(3, inferred=True)


@pytest.mark.parametrize(("recognised", "kept"), [(OTHER, OTHER), (replace(NUMBER, serial="9000007"), NUMBER)])
def test_a_recognised_number_beats_the_name_unless_one_digit_differs(library, recognised, kept):
    library.add(replace(SCAN, number=NUMBER, number_from_name=True))
    assert library.amend(NUMBER, number=recognised) == kept


@pytest.mark.parametrize("has_it", [False, True])
def test_recognition_takes_a_wrong_kind_code_away(library, has_it):
    if has_it:
        library.add(replace(SCAN, digest="c", number=NUMBER))
    named = library.add(replace(SCAN, number=replace(NUMBER, kind="B1"), number_from_name=True)).key
    assert library.amend(named, number=NUMBER) == (SCAN.local_id if has_it else NUMBER)
    assert not library.documents([named])


def test_a_scan_that_is_given_its_number_joins_the_text(library):
    key = library.add_all([SCAN, XML])[0].key
    assert library.correct(key, NUMBER, Bibliography(inventors=("Mine",)), claims_on(3)) == NUMBER
    found = stored(library, NUMBER)
    assert (found.bibliography.title, found.bibliography.inventors, found.structure) == ("Peg", ("Mine",), claims_on(3))
    assert (library.keys(), library.text(NUMBER), stored(library, key)) == ((NUMBER,), TEXT, found)
    assert library.page(NUMBER, 3).content.read_bytes() == b"scan"
    assert library.add(SCAN) == Addition(NUMBER, key.digest, is_new=False)


def test_only_the_user_gives_a_scan_a_number_that_has_other_pages(library):
    key = library.add_all([SCAN, replace(SCAN, digest="c", number=NUMBER)])[0].key
    assert library.amend(key, number=NUMBER) == key
    assert library.correct(key, NUMBER, Bibliography(), Structure()) == NUMBER
    assert [file.id for file in library.publication(NUMBER).files] == [key.digest, "c"]


def test_a_wrong_number_can_be_taken_away(library):
    library.add(replace(SCAN, number=NUMBER))
    assert library.correct(NUMBER, None, Bibliography(), Structure()) == LocalId("a" * 12)
    assert not library.documents([NUMBER])


def test_removal_takes_the_copy_once_no_document_needs_it(library):
    first, second = (each.key for each in library.add_all([SCAN, replace(SCAN, digest="c", number=NUMBER)]))
    copy = library.page(first, 1).content
    library.remove(first)
    assert copy.exists()
    library.remove(second)
    assert (copy.exists(), library.count()) == (False, 0)
    with pytest.raises(NotFoundError):
        library.remove(second)
    assert library.add(SCAN) == Addition(first, first.digest)
