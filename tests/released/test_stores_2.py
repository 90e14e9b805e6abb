"""`stores-2.zip` is a home with version 2 of the library and of the cases. Never write it again."""

import shutil
from datetime import date
from pathlib import Path

import pytest

from patviewer.casework.matrix import Matrix
from patviewer.model.numbers import PublicationNumber
from patviewer.services.application import Services

NUMBER = PublicationNumber("EP", "9000001", "A1")


@pytest.fixture
def services(home):
    shutil.unpack_archive(Path(__file__).with_name("stores-2.zip"), home.data)
    with Services.open(home) as services:
        yield services


def test_the_files_the_choice_and_the_correction_come_back(services):
    publication = services.library.publication(NUMBER)
    assert [file.document.label for file in publication.files] == ["a.pdf", "b.pdf", "c.pdf", "peg.xml"]
    document = services.library.documents([NUMBER])[NUMBER]
    assert (document.label, document.bibliography.published) == ("b.pdf", date(2001, 2, 3))


@pytest.mark.parametrize("from_file", [False, True])
def test_citations_still_know_their_files(services, home, from_file):
    cases = services.cases
    case = cases.read_file(home.data / "two.patcase") if from_file else cases.load(cases.current())
    assert Matrix.of(case.details, case.document_notes).warnings()[-2:] == [
        "EP9000001A1.tif: Cited as EP9000001A1, which its pages turned out not to be.",
        "EP9000001A1: Cited from other pages than those now shown (a.pdf, pages: 2).",
    ]
