from dataclasses import replace
from datetime import date

import pytest
from PySide6.QtWidgets import QApplication

from patviewer.formats.parsed_document import Authority, PageImages, ParsedDocument
from patviewer.model.bibliography import Bibliography, EarlierPublication, Wording
from patviewer.model.field_origins import Doubt, FieldOrigin, FrontField
from patviewer.model.geometry import Box
from patviewer.model.numbers import PublicationNumber
from patviewer.ui.panels.details.field_check import FieldCheckDialog
from patviewer.ui.panels.library.correction import CorrectionDialog
from tests.support.files import write_pdf
from tests.support.reading import open_document
from tests.ui.panels.reading.test_details import at, shown

NUMBER = PublicationNumber("US", "9000001", "B2")
INKED, BLANK = Box(0.1, 0.08, 0.4, 0.11), Box(0.1, 0.5, 0.4, 0.6)
READ = Bibliography(
    titles=(Wording("OAK <i>PIG"),),
    earlier=(EarlierPublication(PublicationNumber("WO", "2011000001"), date(2011, 11, 3)),),
    origins=(
        FieldOrigin(FrontField.PUBLISHED, 1, BLANK, Doubt.IMPLAUSIBLE),
        FieldOrigin(FrontField.TITLE, 1, INKED, Doubt.CONTRADICTED),
    ),
)


def dialog_of(examiner, kind):
    def found():
        return next(
            (each for each in QApplication.topLevelWidgets() if isinstance(each, kind) and each.isVisible()), None
        )

    examiner.until(found)
    return found()


def has_ink(image):
    return any(
        image.pixelColor(x, y).black() > 128 for x in range(0, image.width(), 3) for y in range(0, image.height(), 3)
    )


@pytest.fixture
def library(examiner, tmp_path):
    library = examiner.context.services._stores.library
    pages = (PageImages(write_pdf(tmp_path / "a.pdf", ["OAK PEG"]).read_bytes()),)
    library.add(ParsedDocument("a" * 64, NUMBER, READ, images=pages, authority=Authority.FRONT_PAGE))
    open_document(examiner, NUMBER)
    return library


def test_a_doubt_leads_to_the_crop_and_is_confirmed_or_corrected_there(examiner, library):
    details = shown(examiner, "Published: illegible")
    assert "2011-11-03  WO2011000001" in details.toPlainText().replace("\xa0", " ")
    examiner.click(details.viewport(), at(details, "uncertain"))
    check = dialog_of(examiner, FieldCheckDialog)
    examiner.until(lambda: not check.crop.image.isNull())
    assert (check.value.toPlainText(), has_ink(check.crop.image)) == ("OAK <i>PIG", True)
    assert Doubt.CONTRADICTED.reason in check.reason.text()

    check.confirm.click()
    examiner.until(lambda: "uncertain" not in details.toPlainText() and not check.crop.image.isNull())
    assert (check.value.toPlainText(), has_ink(check.crop.image), check.confirm.isEnabled()) == (
        "Left empty",
        False,
        False,
    )

    check.correct.click()
    correction = dialog_of(examiner, CorrectionDialog)
    assert correction.focusWidget() is correction.editors["published"]
    correction.editors["published"].setText("2015-04-07")
    correction.editors["earlier"].setText("US 2013/0000001 A1 (2013-01-03)")
    correction._submit()
    assert "illegible" not in shown(examiner, "2015-04-07").toPlainText()
    earlier = (EarlierPublication(PublicationNumber("US", "20130000001", "A1"), date(2013, 1, 3)),)
    expected = replace(READ, published=date(2015, 4, 7), earlier=earlier).confirmed(list(FrontField))
    assert library.documents([NUMBER])[NUMBER].bibliography == expected


def test_confirming_a_field_of_an_open_file_keeps_the_file(examiner, tmp_path):
    page = "United States Patent\n(10) Patent No.: US 9,000,001 B2\n(54) OAK PEG\n(21) Appl. No.: 13/000,001"
    examiner.window.files.open([str(write_pdf(tmp_path / "download.pdf", [page]))])
    details = shown(examiner, "uncertain")
    examiner.click(details.viewport(), at(details, "uncertain"))
    dialog_of(examiner, FieldCheckDialog).confirm.click()
    examiner.until(lambda: "uncertain" not in details.toPlainText())
    assert examiner.context.services.library.documents([NUMBER])[NUMBER].bibliography.uncertain == ()
