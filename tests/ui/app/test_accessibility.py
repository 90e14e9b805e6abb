import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QDialog,
    QDockWidget,
    QKeySequenceEdit,
    QLineEdit,
    QMenuBar,
    QPlainTextEdit,
    QTabBar,
    QTextEdit,
    QWidget,
)

from patviewer.ui.app.settings_dialog import SettingsDialog

CONTROLS = (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QKeySequenceEdit,
    QLineEdit,
    QPlainTextEdit,
    QTextEdit,
)


def controls(root):
    """Without the parts that Qt builds a control from."""

    def is_part(widget):
        parent = widget.parentWidget()
        if widget.objectName().startswith("qt_") or parent is root or parent is None:
            return widget.objectName().startswith("qt_")
        return isinstance(parent, (*CONTROLS, QTabBar, QMenuBar)) or is_part(parent)

    return [widget for widget in root.findChildren(QWidget) if isinstance(widget, CONTROLS) and not is_part(widget)]


def faults(root):
    for widget in controls(root):
        name = widget.accessibleName() or QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)
        place = f"{type(widget).__name__} {name!r} in {type(widget.parentWidget()).__name__}"
        if not name and not widget.isHidden():  # one that comes with its text gets its name then
            yield f"no name: {place}"
        if not widget.focusPolicy() & Qt.FocusPolicy.TabFocus and name != "Suggestions":  # the editor works those
            yield f"not in the tab order: {place}"


@pytest.fixture
def examiner(start, samples_url):
    examiner = start(samples_url)
    examiner.search("ipc:F16B")
    return examiner


def test_every_control_of_the_window_has_a_name_and_takes_the_tab_key(examiner):
    for dock in examiner.window.findChildren(QDockWidget):
        examiner.context.docks.show(dock.objectName())
        examiner.settle()
    examiner.context.commands.action("search.form").trigger()
    assert len(controls(examiner.window)) > 40
    assert list(faults(examiner.window)) == []


@pytest.mark.parametrize("command", ["edit.settings", "sources.manage", "file.open_number", "classes.download"])
def test_so_has_every_control_of_a_dialog(examiner, command):
    examiner.context.commands.action(command).trigger()
    examiner.settle()
    (dialog,) = (dialog for dialog in examiner.window.findChildren(QDialog) if dialog.isVisible())
    if isinstance(dialog, SettingsDialog):
        for row in range(dialog.topics.count()):
            dialog.topics.setCurrentRow(row)
    assert list(faults(dialog)) == []
