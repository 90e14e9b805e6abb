from dataclasses import replace
from datetime import date

import pytest

from patviewer.formats.parsed_document import Authority, PageImages, ParsedDocument
from patviewer.model.bibliography import Bibliography, Wording, filled
from patviewer.model.field_origins import Doubt, FieldOrigin, FrontField
from patviewer.model.geometry import Box
from patviewer.model.numbers import PublicationNumber
from tests.support.files import write_pdf

NUMBER = PublicationNumber("US", "9000001", "B2")
DOUBTFUL = (FrontField.NUMBER, FrontField.PUBLISHED, FrontField.TITLE, FrontField.APPLICANTS)
READ = Bibliography(
    titles=(Wording("OAK PIG"),),
    applicants=("Exarnple Ltd",),
    origins=tuple(FieldOrigin(field, 1, Box(0.1, 0.1, 0.4, 0.2), Doubt.GARBLED) for field in DOUBTFUL),
)
XML = ParsedDocument("b" * 64, NUMBER, Bibliography(titles=(Wording("Oak peg"),), published=date(2015, 4, 7)))


@pytest.fixture
def library(services, tmp_path):
    library = services._stores.library
    pages = (PageImages(write_pdf(tmp_path / "a.pdf", ["OAK PEG"]).read_bytes()),)
    library.add(ParsedDocument("a" * 64, NUMBER, READ, images=pages, authority=Authority.FRONT_PAGE))
    return library


def stored(library, key=NUMBER):
    return library.documents([key])[key]


def test_the_offices_data_ends_the_doubts_that_it_speaks_to(library):
    assert stored(library).bibliography.uncertain == DOUBTFUL
    library.add(XML)
    merged = stored(library).bibliography
    assert (merged.title, merged.uncertain) == ("Oak peg", (FrontField.APPLICANTS,))
    assert merged.origin(FrontField.TITLE) is None
    assert merged.origin(FrontField.APPLICANTS).file_id == "a" * 12


def test_an_earlier_reading_of_the_same_pages_ends_no_doubt():
    careless = replace(READ, titles=(Wording("OAK PlG"),)).confirmed(DOUBTFUL)
    assert filled(READ, careless) == READ


def test_a_correction_ends_the_doubt_about_that_field(library, services):
    seen, other = stored(library), replace(NUMBER, serial="9000002")
    services.library.correct(seen, other, replace(seen.bibliography, applicants=("Example Ltd",)), seen.structure)
    assert stored(library, other).bibliography.uncertain == (FrontField.PUBLISHED, FrontField.TITLE)


def test_the_value_that_the_user_saw_is_the_one_confirmed(library, services):
    seen = replace(stored(library), bibliography=replace(READ, titles=(Wording("OAK PEG"),)))
    services.library.confirm(seen, [FrontField.TITLE])
    assert stored(library).bibliography.title == "OAK PEG"


def test_what_the_user_confirmed_stands(library, services):
    services.library.confirm(stored(library), [FrontField.NUMBER, FrontField.TITLE])
    assert stored(library).bibliography.uncertain == (FrontField.PUBLISHED, FrontField.APPLICANTS)
    library.add(XML)
    assert (stored(library).bibliography.title, stored(library).bibliography.published) == ("OAK PIG", date(2015, 4, 7))
