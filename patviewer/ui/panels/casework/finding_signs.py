"""How a finding looks in the window: a sign as well as a colour."""

from PySide6.QtGui import QColor

from patviewer.casework.document_notes import Finding

SIGNS = {Finding.SHOWN: "✓", Finding.PARTLY: "~", Finding.NOT_SHOWN: "×", Finding.UNCHECKED: ""}
WASHES = {
    Finding.SHOWN: QColor(40, 170, 90, 80),
    Finding.PARTLY: QColor(255, 170, 0, 80),
    Finding.NOT_SHOWN: QColor(128, 140, 155, 70),
}
