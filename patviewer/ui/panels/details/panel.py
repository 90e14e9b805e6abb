"""The Details panel."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QPoint, QTimer, QUrl
from PySide6.QtGui import QCursor, QPaintEvent
from PySide6.QtWidgets import QToolTip

from patviewer.model.bibliography import Bibliography
from patviewer.model.documents import Document
from patviewer.model.field_origins import FrontField
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, stored_key
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.ui.framework.controls import LinkedText, as_html, plain_tip
from patviewer.ui.framework.hints import no_bibliography_hint
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.framework.visibility import is_on_screen
from patviewer.ui.panels.details.context import DetailsContext
from patviewer.ui.panels.details.family import FamilySection
from patviewer.ui.panels.details.markup import DetailsMarkup, link

_PAGE_FIRST_MS = 50


class DetailsPanel(LinkedText):
    def __init__(self, context: DetailsContext) -> None:
        super().__init__(tr("Details"), self._follow_link)
        self._context = context
        self._key: DocumentKey | None = None
        self._unfolded: frozenset[str] = frozenset()
        self._stale = True
        self._looking_up: Progress | None = None
        self._timer = QTimer(self, singleShot=True, interval=_PAGE_FIRST_MS)
        self._timer.timeout.connect(self._show)
        for signal in (context.cursor.document_changed, context.highlights.changed, context.history.changed):
            signal.connect(self._show_soon)
        self.family = FamilySection(context, self)
        self.family.changed.connect(self._show_soon)
        self.highlighted.connect(self._explain)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._stale:
            self._show_soon()
        super().paintEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.PaletteChange:
            self._stale = True
        super().changeEvent(event)

    def _show_soon(self) -> None:
        self._stale = True
        if not self._timer.isActive():
            self._timer.start()

    def _show(self) -> None:
        if not is_on_screen(self):
            return
        cursor, scrolled = self._context.cursor, self.verticalScrollBar().value()
        if cursor.key != self._key:
            self._key, self._unfolded, scrolled = cursor.key, frozenset(), 0
        grey = self.palette().placeholderText().color().name()
        layout = DetailsMarkup(grey, self._context.highlights.spans, self._unfolded, family=self.family.markup(grey))
        bibliography = (
            self._context.metadata.bibliography(cursor.key) if cursor.key else None
        )  # a hit list may have told some
        if isinstance(cursor.answer, Document):
            body = layout.of(replace(cursor.answer, bibliography=bibliography or cursor.answer.bibliography))
            if cursor.answer.page_count and not (bibliography and bibliography.titles):
                body += f"<p>{as_html(no_bibliography_hint(self._context.commands))}</p>"
        elif cursor.key:
            why = as_html(str(cursor.answer or tr("Loading…")))
            body = f"<p>{why}</p>{layout.of(Document(cursor.key, bibliography or Bibliography()))}"
        else:
            body = as_html(tr("The bibliography of the document on screen appears here."))
        self.setHtml(self._history_links() + body)
        self.verticalScrollBar().setValue(scrolled)
        self._stale = False

    def _history_links(self) -> str:
        """The way back, while it leads to another document."""
        history, here = self._context.history, self._context.cursor.key
        links = [link("back:", f"← {stop.key}") for stop in history.behind[-1:] if stop.key != here]
        links += [link("forward:", f"{stop.key} →") for stop in history.ahead[-1:] if stop.key != here]
        return f'<p style="margin: 0 0 8px 0">{"&nbsp; &nbsp; ".join(links)}</p>' if links else ""

    def _follow_link(self, address: str) -> None:
        kind, _, target = address.partition(":")
        if kind == "document":
            self._context.history.follow(stored_key(target))
        elif kind == "unfold":
            self._unfolded |= {target}
            self._show()
        elif kind == "family":
            self.family.follow(target)
        elif kind == "check":
            self._check(FrontField(target) if target else None)
        elif kind == "files":
            self._context.commands.action("library.files").trigger()
        elif kind in ("back", "forward"):
            self._context.commands.action(f"go.{kind}").trigger()
        else:
            self._context.events.class_wanted.emit(Scheme(kind), ClassSymbol(target))

    def _check(self, field: FrontField | None) -> None:
        from patviewer.ui.panels.details.field_check import FieldCheckDialog

        document = self._context.cursor.document
        if document and document.bibliography.origins:
            FieldCheckDialog(self, self._context, document, field).show()

    def _explain(self, address: QUrl) -> None:
        """A class's title, for the link under the pointer or the one that Tab has reached."""
        if self._looking_up:
            self._looking_up.cancel()
            self._looking_up = None
            QToolTip.hideText()
        kind, _, target = address.toString().partition(":")
        if kind not in tuple(Scheme):
            return
        scheme, symbol, classes = Scheme(kind), ClassSymbol(target), self._context.schemes

        def show(title: str | None) -> None:
            text = title or tr("The imported {scheme} does not have this class.", scheme=scheme.name)
            QToolTip.showText(self._place_of(address), plain_tip(f"{symbol.printed}\n{text}"), self)

        lane = TaskLane.NETWORK if classes.source else TaskLane.LOCAL
        self._looking_up = self._context.tasks.run(lambda _: classes.title(scheme, symbol), show, lane=lane)

    def _place_of(self, address: QUrl) -> QPoint:
        pointed_at = self.anchorAt(self.viewport().mapFromGlobal(QCursor.pos())) == address.toString()
        return QCursor.pos() if pointed_at else self.viewport().mapToGlobal(self.cursorRect().bottomLeft())
