"""Names the colours, counts their matches, and takes the user's own terms."""

from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QColor, QIcon, QKeyEvent, QPainter, QPixmap
from PySide6.QtWidgets import QLineEdit, QMenu, QToolBar

from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.ui.framework.controls import plain_tip
from patviewer.ui.panels.reading.context import ReadingContext
from patviewer.ui.panels.reading.stepping import MatchNavigator
from patviewer.ui.state.highlights import HighlightTerm

_LONGEST_LABEL = 150
_SWATCH = 24


class Legend(QToolBar):
    left = Signal()

    def __init__(self, context: ReadingContext, stepper: MatchNavigator) -> None:
        super().__init__(tr("Highlights"), movable=False, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setObjectName("legend")
        self.setAccessibleName(tr("Highlights"))
        self.setIconSize(QSize(12, 12))
        self.toggleViewAction().setVisible(False)
        self._context = context
        self._stepper = stepper
        self.chips: dict[HighlightTerm, QAction] = {}
        self.entry = QLineEdit(placeholderText=tr("Highlight a term"))
        self.entry.setFixedWidth(170)
        self.entry.setAccessibleName(tr("Highlight a term"))
        self.entry.returnPressed.connect(self._add)
        self.addWidget(self.entry)
        stepper.tallied.connect(self._count)
        self.hide()

    def ask(self, suggestion: str) -> None:
        self.entry.setText(suggestion)
        self.show()
        self.activateWindow()
        self.entry.setFocus()

    def follow_terms(self) -> None:
        for action in self.chips.values():
            self.removeAction(action)
            action.deleteLater()
        self.chips = {term: self._chip(term) for term in self._context.highlights.terms}
        self.setVisible(bool(self.chips) or self.entry.hasFocus())
        self._count()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._leave()
        else:
            super().keyPressEvent(event)

    def _add(self) -> None:
        try:
            if text := self.entry.text().strip():
                self._context.highlights.add(text)
        except InputError as error:
            self._context.events.notice.emit(str(error))
        else:
            self._leave()

    def _leave(self) -> None:
        self.entry.clear()
        self.left.emit()
        self.setVisible(bool(self.chips))

    def _chip(self, term: HighlightTerm) -> QAction:
        highlights, action, menu = self._context.highlights, QAction(_swatch(term), "", self), QMenu(self)
        action.destroyed.connect(menu.deleteLater)
        if term.shown:
            step = partial(self._stepper.step, term=highlights.shown.index(term))
            action.triggered.connect(lambda: step(1))
            menu.addAction(tr("Next highlight"), lambda: step(1))
            menu.addAction(tr("Previous highlight"), lambda: step(-1))
        else:
            action.triggered.connect(lambda: highlights.show(term, True))
        menu.addAction(tr("Hide") if term.shown else tr("Show"), lambda: highlights.show(term, not term.shown))
        menu.addAction(tr("Remove"), lambda: highlights.remove(term))
        action.setMenu(menu)
        origin = tr("Your own term") if term.own else tr("From the query")
        action.setToolTip(plain_tip(f"{term.label}\n{origin}"))
        self.addAction(action)
        if button := self.widgetForAction(action):
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        return action

    def _count(self) -> None:
        shown, counted = self._context.highlights.shown, self._context.cursor.document and self._stepper.complete
        for term, action in self.chips.items():
            label = self.fontMetrics().elidedText(term.label, Qt.TextElideMode.ElideRight, _LONGEST_LABEL)
            if term not in shown:
                count = tr("hidden")
            else:
                count = str(self._stepper.counts[shown.index(term)]) if counted else "…"
            action.setIconText(f"{label} ({count})".replace("&", "&&"))
            action.setText(action.iconText())


def _swatch(term: HighlightTerm) -> QIcon:
    pixmap = QPixmap(_SWATCH, _SWATCH)
    pixmap.fill(QColor(term.colour).darker(140))
    with QPainter(pixmap) as painter:
        painter.fillRect(pixmap.rect().adjusted(2, 2, -2, -2), QColor(term.colour if term.shown else "white"))
    return QIcon(pixmap)
