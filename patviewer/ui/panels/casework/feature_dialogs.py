"""The dialogs that split a feature and reword it."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from patviewer.casework.features import NumberedFeature
from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.panels.casework.forms import FormDialog


class _FeatureDialog(FormDialog):
    def __init__(self, row: NumberedFeature, text: str, hint: str, parent: QWidget) -> None:
        super().__init__(tr("Feature {number}", number=row.number), parent)
        self.text = QPlainTextEdit(tabChangesFocus=True)
        self.text.setPlainText(text)
        self.text.setAccessibleName(tr("Feature"))
        self.form.addRow(plain_label(hint, wrap=True, quiet=True))
        self.form.addRow(self.text)
        QShortcut(QKeySequence(Qt.Key.Key_Return), self.text).activated.connect(self.accept)
        self.text.setFocus()


class SplitDialog(_FeatureDialog):
    def __init__(self, row: NumberedFeature, split: Callable[[int], None], parent: QWidget) -> None:
        super().__init__(row, row.feature.text, tr("Put the cursor where the second feature begins."), parent)
        self._split = split
        flags = Qt.TextInteractionFlag
        self.text.setTextInteractionFlags(flags.TextSelectableByKeyboard | flags.TextSelectableByMouse)

    def submit(self) -> None:
        units = self.text.textCursor().selectionStart()  # of UTF-16
        self._split(len(self.text.toPlainText().encode("utf-16-le")[: 2 * units].decode("utf-16-le", "ignore")))


class RewordDialog(_FeatureDialog):
    def __init__(self, row: NumberedFeature, reword: Callable[[str], None], parent: QWidget) -> None:
        hint = tr("The chart shows your wording, and the draft the claim’s. Empty it to get the claim’s back.")
        super().__init__(row, row.feature.shown_text, hint, parent)
        self._reword = reword
        self.text.selectAll()

    def submit(self) -> None:
        self._reword(self.text.toPlainText())
