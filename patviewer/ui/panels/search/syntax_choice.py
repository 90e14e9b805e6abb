"""The button that says in which language the query is written, for where the text does not tell."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QToolButton

from patviewer.eql.syntax import Syntax
from patviewer.model.language import tr


class SyntaxChoice(QToolButton):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.syntax: Syntax | None = None
        self.setMenu(menu := QMenu(self))
        group = QActionGroup(self)
        self.choices = {each: menu.addAction(each.label if each else tr("Automatic")) for each in (None, *Syntax)}
        for syntax, action in self.choices.items():
            action.setCheckable(True)
            group.addAction(action)
            action.triggered.connect(lambda _=False, syntax=syntax: self.choose(syntax))
        self._show()

    def choose(self, syntax: Syntax | None) -> None:
        if syntax is not self.syntax:
            self.syntax = syntax
            self._show()
            self.changed.emit()

    def _show(self) -> None:
        action = self.choices[self.syntax]
        action.setChecked(True)
        self.setText(tr("Syntax: {name}", name=action.text()))
