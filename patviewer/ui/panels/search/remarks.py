"""The line under the editor: a mistake and its fix, or what the query became."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QPalette, QResizeEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QSizePolicy, QToolButton, QWidget

from patviewer.eql.tree import QueryError
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.services.search.queries import Search, reading_note
from patviewer.ui.framework.commands import native
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.panels.search.colours import mistake_colour
from patviewer.ui.panels.search.syntax_choice import SyntaxChoice

_LONGEST_SHOWN = 1500
_LONGEST_FIX = 30


class QueryStatusLine(QWidget):
    """Always one line high, so that the page does not jump as the user types."""

    fix_wanted = Signal()
    offer_taken = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.text = ""
        self.error: PatviewerError | None = None
        self.label = plain_label(quiet=True)
        self.label.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.label.setMinimumWidth(1)
        self.fix = QToolButton()
        self.fix.hide()
        self.fix.clicked.connect(self.fix_wanted)
        self.offer = QToolButton()
        self.offer.hide()
        self.offer.clicked.connect(self.offer_taken)
        self.syntax = SyntaxChoice()
        self.setFixedHeight(self.fontMetrics().height() + 4)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        row = QHBoxLayout(self)
        row.setContentsMargins(4, 0, 0, 0)
        row.addWidget(self.offer)
        row.addWidget(self.label)
        row.addWidget(self.fix)
        row.addStretch()
        row.addWidget(self.syntax)
        self.clear()

    def clear(self) -> None:
        hint = tr(
            "Type words, numbers, dates and classes as they come, or EQL. {key} completes.", key=native("Ctrl+Space")
        )
        self._show([hint])

    def describe(self, search: Search) -> None:
        notes = [f"⚠ {warning}" for warning in search.warnings]
        notes += [tr("Synonyms: {added}", added="; ".join(search.additions))] if search.additions else []
        is_as_typed = search.eql.lower().split() == search.text.lower().split()
        reading = reading_note(search.query, search.eql) or tr("Read as: {query}", query=search.eql)
        self._show(notes if is_as_typed else [*notes, reading])

    def show_offer(self, title: str) -> None:
        """An empty title takes it away."""
        self.offer.setText(title)
        self.offer.setVisible(bool(title))
        self._elide()

    def complain(self, error: PatviewerError) -> None:
        self._show([f"✕ {error.reason if isinstance(error, QueryError) else error}"], error)

    def withdraw_fix(self) -> None:
        """Once the text has changed, the fix would land in the wrong place."""
        self.error = None
        self.fix.hide()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._elide()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.PaletteChange:
            self._colour()

    def _show(self, notes: list[str], error: PatviewerError | None = None) -> None:
        self.text, self.error = "    ".join(notes), error
        self.label.setToolTip(plain_tip("\n".join(notes)[:_LONGEST_SHOWN]))
        self.label.setAccessibleName(self.text[:_LONGEST_SHOWN])
        fix = error.fix if isinstance(error, QueryError) else None
        if fix is not None:
            shown = fix if len(fix) <= _LONGEST_FIX else fix[:_LONGEST_FIX] + "…"
            title = tr("Write {fix}", fix=shown) if fix else tr("Take it out")
            self.fix.setText(f"{title}   {native('Alt+Return')}".replace("&", "&&"))
            self.fix.setAccessibleName(title)
        self.fix.setVisible(fix is not None)
        self._colour()
        self._elide()

    def _colour(self) -> None:
        palette = QPalette()
        if self.error:
            palette.setColor(QPalette.ColorRole.PlaceholderText, mistake_colour(QApplication.palette()))
        self.label.setPalette(palette)

    def _elide(self) -> None:
        buttons = [each for each in (self.fix, self.offer, self.syntax) if not each.isHidden()]
        room = self.width() - 10 - sum(each.sizeHint().width() + 6 for each in buttons)
        self.label.setText(self.fontMetrics().elidedText(self.text[:_LONGEST_SHOWN], Qt.TextElideMode.ElideRight, room))
