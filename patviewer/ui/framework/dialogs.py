"""Brings dialogs, Qt's own among them, into line with the theme."""

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QToolButton

from patviewer.ui.framework.icons import icon

# Fusion's outlines vanish in the dark. A sheet for the whole application would slow every paint.
BOX_OUTLINES = """
QCheckBox::indicator:unchecked, QAbstractItemView::indicator:unchecked, QRadioButton::indicator:unchecked {
    border: 1px solid #8a919c; border-radius: 2px; background: palette(base); width: 12px; height: 12px }
QRadioButton::indicator:unchecked { border-radius: 7px }
"""
# For Qt's own file dialog, which stands in where the desktop has none. Its black arrows are lost in the dark.
_FILE_DIALOG_ICONS = {
    "backButton": "arrow-left",
    "forwardButton": "arrow-right",
    "toParentButton": "arrow-up",
    "newFolderButton": "folder-plus-outline",
    "listModeButton": "view-grid-outline",
    "detailModeButton": "format-list-bulleted",
}


def dress_dialog(dialog: QDialog) -> None:
    dialog.setStyleSheet(BOX_OUTLINES)
    for box in dialog.findChildren(QDialogButtonBox):
        for button in box.buttons():
            button.setIcon(QIcon())  # Qt's own are of another set
    for tool in dialog.findChildren(QToolButton):
        if name := _FILE_DIALOG_ICONS.get(tool.objectName()):
            tool.setIcon(icon(name))
