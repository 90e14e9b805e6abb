"""`stores-3.zip` has version 3 of the library and of the cases, and a case file of version 2. Never write it again."""

import shutil
from datetime import date
from pathlib import Path

import pytest

from patviewer.casework.document_notes import Finding
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.services.application import Services

NUMBER = PublicationNumber("EP", "9000001", "A1")


@pytest.fixture
def services(home):
    shutil.unpack_archive(Path(__file__).with_name("stores-3.zip"), home.data)
    with Services.open(home) as services:
        yield services


def test_the_text_comes_back_with_its_places(services):
    route, document = services.documents.find(str(NUMBER), "library", Progress())
    (found,) = services.text.locate(route, document, "top is flat", Progress())
    assert (found.place.page, found.place.citation, bool(found.lines)) == (2, "paragraph [0002]", True)
    assert services.search.run("description:dowel", "library", Progress()).hits.keys == (NUMBER,)


@pytest.mark.parametrize("from_file", [False, True])
def test_the_application_the_chart_and_the_labels_come_back(services, home, from_file):
    cases = services.cases
    case = cases.read_file(home.data / "peg.patcase") if from_file else cases.load(cases.current())
    details, (patent, article) = case.details, case.document_notes
    assert (details.filed, details.applicants, details.reviewed) == (date(2031, 1, 5), ("Example Ltd",), (1,))
    assert (details.application.cites, case.breakdown.named("1.2").feature.wording) == ((NUMBER,), "shank")
    assert (patent.d_label, article.d_label, article.literature.journal) == ("D1", "D2", "Joinery")
    (passage,) = patent.passages_of(patent.cell(case.breakdown.named("1.4").feature.id))
    cell = article.cell(case.breakdown.named("2.2").feature.id)
    assert (passage.text, cell.finding, cell.comment) == ("top is flat", Finding.PARTLY, "beech")
    # A feature's id is stored, so the rule that makes it from the words must not change.
    assert all(type(row.feature).of(row.feature.text).id == row.feature.id for row in case.breakdown.rows)
