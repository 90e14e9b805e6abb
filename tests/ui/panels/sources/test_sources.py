import pymupdf
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QDesktopServices
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QDialogButtonBox, QFileDialog, QLabel, QLineEdit, QMessageBox, QPushButton

from patviewer.demo.archive import sample_documents
from patviewer.model.bibliography import Bibliography, Wording
from patviewer.model.hits import HitList
from patviewer.model.numbers import PublicationNumber
from patviewer.model.structure import Section, Structure
from patviewer.sources.configuration import CACHE_MEGABYTES
from patviewer.ui.panels.sources.dialog import SourcesDialog
from patviewer.ui.panels.sources.ordering import OrderDialog
from patviewer.ui.panels.sources.saving import PagesDialog
from tests.support.services import Ops, always, forwarding, publication_server, stall, standing_in

number = PublicationNumber.parse
SAMPLE = number("XX1000002A1")


@pytest.fixture
def eps(monkeypatch):
    with standing_in(publication_server("EP9000001NWA1")) as server:
        monkeypatch.setenv("PATVIEWER_EPS_URL", server.url)
        yield server


def show(examiner, *keys):
    examiner.context.results.show(HitList.of(keys))
    examiner.settle()
    examiner.context.events.page_focus_wanted.emit()


def run(examiner, command):
    examiner.context.commands.action(command).trigger()
    examiner.settle()


def opened(examiner, kind):
    (dialog,) = (each for each in examiner.window.findChildren(kind) if each.isVisible())
    return dialog


def confirm(examiner, dialog):
    buttons = dialog.findChild(QDialogButtonBox)
    examiner.click(buttons.button(QDialogButtonBox.Ok) or buttons.button(QDialogButtonBox.Save))


def save_to(examiner, path):
    dialog = opened(examiner, QFileDialog)
    dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
    dialog.accept()
    examiner.settle()


def fill(examiner, field, text):
    field.window().activateWindow()
    field.setFocus()
    examiner.until(field.hasFocus)
    field.selectAll()
    examiner.type(text)


def test_the_first_use_of_an_online_source_asks(start, eps):
    examiner = start()
    bar = examiner.window.sources.consent
    assert not bar.isVisible()
    show(examiner, number("EP9000001"))
    assert "European Publication Server (127.0.0.1)" in bar.question.text()
    assert (bar.isVisible(), eps.calls) == (True, [])
    examiner.click(bar.allow)
    assert (examiner.context.cursor.document.page_count, bar.isVisible()) == (3, False)
    assert examiner.window.status.origin.text() == "European Publication Server"
    show(examiner, number("EP9000002"))
    assert not bar.isVisible()


def test_keeping_offline_asks_and_then_goes_on(start, eps, stores):
    stores.library.add_all(sample_documents())
    examiner = start()
    show(examiner, SAMPLE, number("EP9000001A1"))
    examiner.press("Ctrl+D")
    bar = examiner.window.sources.consent
    assert (bar.isVisible(), eps.calls) == (True, [])
    examiner.click(bar.allow)
    assert stores.library.documents([number("EP9000001A1")])[number("EP9000001A1")].page_count == 3


def test_choosing_a_source_to_search_asks_too_and_no_means_no(start, eps, monkeypatch):
    monkeypatch.setenv("PATVIEWER_OPS_KEY", "key")
    monkeypatch.setenv("PATVIEWER_OPS_SECRET", "secret")
    with standing_in(Ops()) as ops:
        monkeypatch.setenv("PATVIEWER_OPS_URL", ops.url)
        examiner = start()
        examiner.context.metadata.use_source("EPO OPS")
        examiner.search("title:ladder")
        assert "until you allow it" in examiner.context.results.message
        examiner.click(examiner.window.sources.consent.refuse)
        assert (examiner.context.metadata.source, examiner.context.services._stores.sources.names()) == (
            "library",
            ["library"],
        )
        assert ops.calls == []


def test_a_key_is_entered_tested_and_used_but_never_written(start, home, eps, monkeypatch):
    with standing_in(Ops()) as ops:
        monkeypatch.setenv("PATVIEWER_OPS_URL", ops.url)
        examiner = start()
        run(examiner, "sources.manage")
        dialog = opened(examiner, SourcesDialog)
        examiner.click_row(dialog.list, dialog.list.model().index(1, 0))
        fill(examiner, dialog.form.user, "key")
        for secret, verdict in (("wrong", "does not accept"), ("secret", "It works")):
            fill(examiner, dialog.form.secret, secret)
            examiner.click(dialog.test)
            assert verdict in dialog.verdict.text()
        examiner.click(dialog.up)
        confirm(examiner, dialog)
        assert "no keyring" in examiner.window.status.currentMessage()
        assert "secret" not in (home.config / "settings.json").read_text()
        show(examiner, number("EP9000002A1"))
        examiner.click(examiner.window.sources.consent.allow)
        assert examiner.context.cursor.document.origin == "EPO OPS"
        run(examiner, "sources.family")
        for _ in range(2):  # "One hit per family" off and on again, which must not fold these
            run(examiner, "hits.fold_families")
        assert [key.serial[-1] for key in examiner.context.results.keys] == ["2", "1", "3"]


def test_a_server_is_added_only_with_a_usable_address(start, samples_url):
    examiner = start()
    run(examiner, "sources.manage")
    dialog = opened(examiner, SourcesDialog)
    examiner.click(dialog.add)
    confirm(examiner, dialog)
    assert dialog.verdict.text() == "Enter the server’s address."
    fill(examiner, dialog.form.url, samples_url)
    examiner.click(dialog.test)
    assert "It works" in dialog.verdict.text()
    confirm(examiner, dialog)
    assert examiner.context.services._stores.sources.names() == ["library", "DEPATISconnect"]
    show(examiner, SAMPLE)
    assert examiner.context.cursor.document.origin == "DEPATISconnect"


def test_a_fault_is_shown_with_retry_until_the_server_is_back(start, samples_url):
    with standing_in(always(b"<html>Please log in</html>")) as server:
        examiner = start(server.url)
        show(examiner, SAMPLE)
        banner = examiner.window.viewer.canvas.banner
        assert "sent a web page instead" in banner.findChild(QLabel).text()
        server.script = forwarding(samples_url)
        examiner.click(banner.findChild(QPushButton))
        assert examiner.context.cursor.document.page_count
        assert not banner.isVisible()


def test_hits_are_kept_offline_and_a_failure_offers_to_retry(start, samples_url):
    with standing_in(forwarding(samples_url)) as server:
        examiner = start(server.url)
        examiner.search("title:bolzen")
        server.script, sound = always(status=500), server.script
        examiner.press("Ctrl+D")
        box = opened(examiner, QMessageBox)
        assert "0 of 2" in box.text()
        assert examiner.context.commands.action("sources.resume").isEnabled()
        server.script = sound
        examiner.click(box.button(QMessageBox.Retry))
    assert (examiner.context.services._stores.library.count(), examiner.context.cursor.document.origin) == (
        2,
        "library",
    )
    assert not examiner.context.commands.action("sources.resume").isEnabled()


def test_sections_are_saved_printed_and_ordered(start, samples_url, tmp_path):
    examiner = start(samples_url)
    show(examiner, SAMPLE)
    document = examiner.context.cursor.document
    chosen = {page for part in (Section.CLAIMS, Section.DRAWINGS) for page in document.structure.pages(part)}
    for command in ("sources.save", "sources.print"):
        run(examiner, command)
        dialog = opened(examiner, PagesDialog)
        for section in (Section.CLAIMS, Section.DRAWINGS):
            dialog.sections[section].click()
        confirm(examiner, dialog)
        if command == "sources.save":
            save_to(examiner, tmp_path / "saved")
    dialog = opened(examiner, QPrintDialog)
    dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
    dialog.done(QPrintDialog.Accepted)
    examiner.settle()
    run(examiner, "sources.order")
    confirm(examiner, opened(examiner, OrderDialog))
    save_to(examiner, tmp_path / "ordered.pdf")
    saved, printed, ordered = (pymupdf.open(tmp_path / f"{name}.pdf") for name in ("saved", "printed", "ordered"))
    assert [len(saved), len(printed), len(ordered)] == [len(chosen), len(chosen), document.page_count]
    assert {"Claims", "Drawings"} <= {title for _, title, _ in saved.get_toc()}
    assert min(printed[0].get_pixmap().samples) < 128


def test_a_document_that_no_source_has_still_opens_in_the_browser(start, monkeypatch):
    visited = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: visited.append(url.toString()) or True)
    examiner = start()
    show(examiner, number("US7318131B2"))
    run(examiner, "sources.depatisnet"), run(examiner, "sources.espacenet")
    assert [url[-11:] for url in visited] == ["007318131B2", "US7318131B2"]


def test_the_cache_is_limited_in_the_settings(start, qtbot):
    examiner = start()
    cache = examiner.context.services._stores.sources.cache
    cache.put("s", {("d", "n"): bytes(3 << 20)})
    qtbot.addWidget(page := examiner.context.settings_pages["Sources"]())
    examiner.until(lambda: page.used.text() == "3 MB")
    page.limit.selectAll()
    qtbot.keyClicks(page.limit, "1")
    qtbot.keyClick(page.limit, Qt.Key_Return)
    examiner.until(lambda: page.used.text() == "0 MB")
    assert examiner.context.services._stores.settings.get(CACHE_MEGABYTES) == 1


def test_a_stalled_server_does_not_hold_up_the_library_and_what_is_learnt_stays(start, stores):
    stores.library.add_all(sample_documents())
    with standing_in(always(misbehave=stall)) as server:
        examiner = start(server.url)
        metadata, missing = examiner.context.metadata, [number(f"US{n}A") for n in range(1, 200)]
        metadata.suggest({missing[0]: Bibliography(titles=(Wording("From a list"),))})
        metadata.want(missing)
        for key in missing[:5]:
            metadata.answer(key)
        examiner.until(lambda: len(server.calls) >= 2)
        examiner.until(lambda: metadata.document(SAMPLE))
        assert (metadata.bibliography(missing[0]).title, metadata.problem(missing[0])) == ("From a list", None)
        stated = metadata.peek(SAMPLE).structure.pages(Section.CLAIMS)
        guess = Structure.of({Section.CLAIMS: [99]}, inferred=True)
        metadata.learn(SAMPLE, structure=guess, bibliography=Bibliography(correction="Learnt"))
        metadata.use_source("library")
        metadata.want(missing[:1])
        metadata.answer(SAMPLE)
        examiner.settle()
        assert metadata.peek(SAMPLE).structure.pages(Section.CLAIMS) == stated
        assert metadata.peek(SAMPLE).bibliography.correction == "Learnt"
        assert "not found in the library" in str(metadata.problem(missing[0]))
