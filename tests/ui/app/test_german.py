import runpy
import string
from functools import partial
from pathlib import Path

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QLabel, QLineEdit, QStackedWidget, QWidget

from patviewer.model.errors import InputError
from patviewer.model.language import tr, use_translator
from patviewer.model.symbols import ClassSymbol
from patviewer.services.lanes import PAGES
from patviewer.system.locales import read_catalogue
from patviewer.system.pool import ProcessPool
from patviewer.ui.app.settings_dialog import SettingsDialog
from patviewer.ui.framework.translation import install_translation

TOOL = runpy.run_path(str(Path(__file__).parents[3] / "packaging/translations.py"))
TEXTS = TOOL["texts_in"]([TOOL["SOURCE"]])
NAMES = {"patviewer", "CPC", "IPC", "USPC", "EQL", "USPTO", "Espacenet", "DEPATISnet", "and", "or", "not", "0 MB"}
QT_TEXTS = {"Close", "Float", "Scroll Left", "Scroll Right"}  # in Qt's own catalogue


@pytest.fixture
def german(qapp):
    install_translation(qapp, "de")
    yield
    install_translation(qapp, "en")


def placeholders(template):
    return {name for _, name, _, _ in string.Formatter().parse(template) if name}


def test_every_text_has_a_translation_with_the_same_placeholders():
    metadata = read_catalogue("de")
    assert [text for text in TEXTS if text not in metadata] == []
    assert [text for text in TEXTS if placeholders(text) != placeholders(metadata[text])] == []


def test_the_compiled_catalogue_is_current(german):
    assert {text: tr(text) for text in TEXTS} == read_catalogue("de")
    assert [tr(text) for text in ("Claims", "Description", "Drawings")] == ["Ansprüche", "Beschreibung", "Zeichnungen"]


def test_nothing_in_the_window_bypasses_the_catalogue(start, home, request):
    use_translator(lambda text: f"»{text}")
    request.addfinalizer(partial(use_translator, str))
    examiner = start()
    examiner.press("Ctrl+,")
    window = examiner.window
    for _ in range(window.findChild(SettingsDialog).topics.count()):
        examiner.press("Down")
    assert (
        window.findChild(SettingsDialog).findChild(QStackedWidget).count() == len(examiner.context.settings_pages) + 1
    )
    shown = {each.text() for kind in (QAction, QAbstractButton, QLabel) for each in window.findChildren(kind)}
    shown |= {each.placeholderText() for each in window.findChildren(QLineEdit)}
    shown |= {each.accessibleName() for each in window.findChildren(QWidget)}
    bypassing = {text for text in shown if "»" not in text and any(map(str.isalpha, text))}
    assert bypassing - NAMES - QT_TEXTS - {str(home.data)} == set()


def test_a_worker_reports_in_the_window_language(monkeypatch):
    monkeypatch.setenv("PATVIEWER_WINDOW_LANGUAGE", "de")
    workers = ProcessPool()
    try:
        with pytest.raises(InputError, match="ist kein"):
            workers.run(PAGES, partial(ClassSymbol.parse, "nonsense"))
    finally:
        workers.close()
