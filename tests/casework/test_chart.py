from dataclasses import replace
from datetime import date

import pytest

from patviewer.casework.cases import CaseDetails, Revision
from patviewer.casework.chart import Chart, carried_over
from patviewer.casework.claims import claim_texts
from patviewer.casework.dating import dating_of, dating_on
from patviewer.casework.document_notes import Category, ChartCell, Citation, DocumentNotes, Finding, Passage
from patviewer.casework.export.wording import place_text
from patviewer.casework.features import Breakdown
from patviewer.casework.labels import relabelled
from patviewer.casework.literature import Literature
from patviewer.casework.matrix import Matrix
from patviewer.model.bibliography import EarlierPublication
from patviewer.model.errors import InputError
from patviewer.model.language import translating
from patviewer.model.numbers import PublicationNumber
from patviewer.system.locales import translator_for
from tests.support.charts import BREAKDOWN, CLAIM_1, CLAIMS, DETAILS, case_with, showing

BETWEEN, AFTER = date(2010, 6, 1), date(2012, 1, 1)


def cited(*categories):
    return {"citations": (Citation("c", tuple(map(Category, categories)), (1, 2, 3)),)}


@pytest.mark.parametrize(
    ("documents", "claim", "proposed"),
    [
        ([showing(1, CLAIM_1)], 1, ["X: EP9000001A1"]),
        ([showing(1, CLAIM_1)], 2, []),
        ([showing(1, "2.2")], 2, []),
        ([showing(1, f"{CLAIM_1} 3.2")], 3, ["X: EP9000001A1"]),
        ([showing(1, CLAIM_1), showing(2, "2.2"), showing(3, "3.2")], 2, ["Y: EP9000001A1 + EP9000002A1"]),
        ([showing(1, CLAIM_1, BETWEEN)], 1, ["X,P: EP9000001A1"]),
        ([showing(1, CLAIM_1, AFTER, date(2009, 1, 1))], 1, ["E: EP9000001A1"]),
        ([showing(1, CLAIM_1, AFTER, date(2009, 1, 1)), showing(2, "2.2")], 2, []),
        ([showing(1, CLAIM_1, AFTER)], 1, []),
    ],
)
def test_what_the_chart_proposes(documents, claim, proposed):
    assert list(map(str, Chart(case_with(*documents)).proposals(claim))) == proposed


def test_a_feature_that_is_shown_in_part_is_left_over():
    notes = showing(1, CLAIM_1).with_cell(ChartCell(BREAKDOWN.named("1.4").feature.id, Finding.PARTLY))
    chart = Chart(case_with(notes))
    assert (chart.summary(2, notes), chart.proposals(1)) == ("Left: 1.4, 2.2", [])


def test_a_proposal_says_what_it_does_not_know():
    assert Chart(case_with(showing(1, CLAIM_1, None))).conclusion(1).endswith("Check the dates first.")
    orphan = replace(case_with(showing(1, "2.2")), breakdown=Breakdown(BREAKDOWN.claims[1:]))
    assert Chart(orphan).conclusion(2) == "It depends on claim 1, whose features the case lacks."


def test_amended_claims_keep_the_cells_of_unchanged_features():
    text = "1. A peg comprising: a shaft; and a round head, wherein the head is flat, and wherein the shaft is oak."
    notes = showing(1, f"{CLAIM_1} 2.2")
    chart = Chart(replace(case_with(notes), breakdown=BREAKDOWN.amended(claim_texts(text))))
    assert [row.feature.shown_text for row in chart.left(1, notes)] == ["and a round head,"]


def test_the_users_splits_joins_and_wording_outlast_an_amendment():
    edited = BREAKDOWN.split(row := BREAKDOWN.named("1.4"), row.feature.text.index("is flat"))
    edited = edited.joined(edited.named("1.1"))
    edited = edited.reworded(edited.named("1.2"), "head")
    assert edited.claims[0].text == BREAKDOWN.claims[0].text
    amended = edited.amended(claim_texts(CLAIMS.replace("is flat.", "is flat; and a cap.")))
    texts = [each.shown_text for each in amended.claims[0].features]
    assert texts == ["A peg comprising: a shaft;", "head", "wherein the head", "is flat;", "and a cap."]


@pytest.mark.parametrize("position", [0, 99])
def test_a_feature_is_split_only_between_words(position):
    with pytest.raises(InputError, match="between two words"):
        BREAKDOWN.split(BREAKDOWN.named("1.4"), position)


def test_joined_features_keep_what_was_attached():
    first, second = (BREAKDOWN.named(number).feature for number in ("1.2", "1.3"))
    notes = showing(1, "").with_cell(ChartCell(first.id, Finding.SHOWN, ("p",), "the pin"))
    joined = BREAKDOWN.joined(BREAKDOWN.named("1.2")).named("1.2").feature
    cell = carried_over(notes, [first, second], [joined]).cell(joined.id)
    assert (cell.finding, cell.passages, cell.comment) == (Finding.PARTLY, ("p",), "the pin")


@pytest.mark.parametrize(
    ("published", "filed", "dating"),
    [
        (date(2010, 1, 9), None, "prior"),
        (date(2010, 1, 10), None, "intermediate"),
        (date(2011, 1, 5), date(2011, 1, 4), "filed_earlier"),
        (date(2011, 1, 5), date(2011, 1, 5), "later"),
        (None, date(2001, 1, 1), "unknown"),
    ],
)
def test_the_five_datings(published, filed, dating):
    assert (dating_on(DETAILS, published, filed), dating_on(CaseDetails(), published, filed)) == (dating, "unknown")


@pytest.mark.parametrize(("published", "dating"), [("2009", "prior"), ("2010", "unknown"), ("02.2010", "intermediate")])
def test_literature_is_dated_only_as_far_as_its_date_tells(published, dating):
    assert dating_of(DETAILS, showing(1, "", literature=Literature(published=published))) == dating


@pytest.mark.parametrize(
    ("notes", "warning"),
    [
        (showing(1, "", **cited("X")), None),
        (showing(1, "", None, **cited("X")), "not known well enough"),
        (showing(1, "", BETWEEN, **cited("X")), "is it P?"),
        (showing(1, "", BETWEEN, **cited("X", "P")), None),
        (showing(1, "", AFTER, date(2009, 1, 1), **cited("X", "P")), "is it E?"),
        (showing(1, "", AFTER, date(2011, 6, 1), **cited("E")), "not published before"),
        (showing(1, "", **cited("X", "P")), "neither P nor E"),
    ],
)
def test_a_category_that_its_dates_contradict_is_warned_of(notes, warning):
    assert [warning in each for each in Matrix.of(DETAILS, [notes]).warnings()] == [True] * bool(warning)


def test_an_earlier_publication_in_time_is_named():
    notes, earlier = showing(1, "", AFTER, **cited("A")), PublicationNumber("WO", "2009090001", "A1")
    notes = replace(notes, reference=replace(notes.reference, earlier=(EarlierPublication(earlier, date(2009, 7, 1)),)))
    (warning,) = Matrix.of(DETAILS, [notes]).warnings()
    assert "published earlier as WO 2009/090001 A1, on 2009-07-01" in warning


@pytest.mark.parametrize(("number", "warns"), [("US9000001B2", True), ("US20050000001A1", False)])
def test_a_paragraph_that_a_us_patent_does_not_print_is_warned_of(number, warns):
    passages = (Passage("p", 0, place="paragraph [0016]"),)
    notes = replace(showing(1, "", **cited("X")), key=PublicationNumber.parse(number), passages=passages)
    assert ["columns and lines" in each for each in Matrix.of(DETAILS, [notes]).warnings()] == [True] * warns


def test_labels_change_only_when_the_user_asks(stores):
    def labels():
        return [notes.d_number for notes in stores.cases.load("c").document_notes]

    first, second = showing(1, "", **cited("A"), d_number=1), showing(2, "", **cited("X"), d_number=1)
    for notes in (first, second):  # as two instances would, at once
        stores.cases.save("c", [Revision(DocumentNotes(notes.key), notes)])
    assert labels() == [1, 2]
    stores.cases.save("c", [Revision(first, replace(first, citations=()))])
    stores.cases.save("c", [Revision(DocumentNotes((third := showing(3, "", **cited("X"))).key), third)])
    assert labels() == [1, 2, 3]
    assert [notes.d_number for notes in relabelled(stores.cases.load("c").document_notes)] == [0, 1, 2]


@pytest.mark.parametrize(
    ("english", "german"),
    [
        ("paragraphs [0011]-[0013], figure 3A", "Absätze [0011]-[0013], Figur 3A"),
        ("page 2, left column, line 5 to page 3", "Seite 2, linke Spalte, Zeile 5 bis Seite 3"),
        ("the line at the top", "the line at the top"),
    ],
)
def test_a_place_is_written_in_the_language_of_the_output(english, german):
    with translating(translator_for("de")):
        assert place_text(english) == german
    assert place_text(german) == english


def test_literature_is_cited_after_st_14():
    literature = Literature("Muster, E.", "On pegs", "Joinery", "7", "2004-03", "12-15", "10.1000/peg")
    assert str(literature) == "MUSTER, E.: On pegs. Joinery, vol. 7, 2004-03, pages 12-15, DOI 10.1000/peg"
