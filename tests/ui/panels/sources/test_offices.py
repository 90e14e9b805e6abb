"""The USPTO, remarks and families in the window."""

from patviewer.model.numbers import PublicationNumber
from patviewer.sources import uspto
from tests.sources.test_families import MEMBERS
from tests.support.offices import Docdb
from tests.support.services import always, pdf_of, standing_in
from tests.ui.panels.reading.test_details import at, shown
from tests.ui.panels.sources.test_sources import show

number = PublicationNumber.parse


def test_the_uspto_is_asked_only_for_the_document_that_is_opened(start, monkeypatch):
    monkeypatch.setattr(uspto, "_PAUSE_SECONDS", 0)
    with standing_in(always(pdf_of("A page of a patent"))) as server:
        monkeypatch.setenv("PATVIEWER_USPTO_URL", server.url)
        examiner, keys = start(), [number(f"US900000{n}B2") for n in range(6)]
        show(examiner, *keys)
        assert "USPTO (127.0.0.1)" in examiner.window.sources.consent.question.text()
        examiner.click(examiner.window.sources.consent.allow)
        for key in keys:  # as the grid of all hits does
            examiner.context.metadata.answer(key)
        examiner.settle()
        assert [call.path for call in server.calls] == ["/9000000"]
        examiner.press("N")
        assert (examiner.context.cursor.document.key, len(server.calls)) == (keys[1], 2)


def test_details_gives_remarks_and_the_family_when_asked(start, monkeypatch):
    with standing_in(Docdb(*MEMBERS)) as server:
        for name, value in (("URL", server.url), ("KEY", "key"), ("SECRET", "secret")):
            monkeypatch.setenv(f"PATVIEWER_OPS_{name}", value)
        examiner = start("ops")
        show(examiner, number("EP9000001B2"))
        details = shown(examiner, "EPO OPS has no EP9000001B2; this is EP9000001B1.")
        assert "this is EP9000001B1" in examiner.window.status.currentMessage()
        assert not any("family" in call.path for call in server.calls)
        examiner.click(details.viewport(), at(details, "legal"))
        text = shown(examiner, "Family (6), from EPO OPS").toPlainText()
        assert "Earliest\nJP2020000001A\nIn your language\nUS20210000001A1" in text
        assert "FR: LAPSED IN A STATE" in text
        examiner.click(details.viewport(), at(details, "US20210000001A1"))
        assert examiner.context.cursor.document.key == number("US20210000001A1")
        assert examiner.window.status.currentMessage() == ""
