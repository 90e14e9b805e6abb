"""The hit list's most frequent classes, applicants and years. A click narrows the list, or fills the basket."""

from collections.abc import Callable, Set
from functools import partial

from PySide6.QtCore import QEvent, Qt, QTimer, QUrl
from PySide6.QtGui import QCursor, QHideEvent, QShowEvent
from PySide6.QtWidgets import QToolTip, QWidget

from patviewer.casework.frequent import Facet, FacetValue, Frequencies, count_values
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.ui.framework.controls import LinkedText, as_html, plain_tip
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.hits.context import HitsContext

_ROWS = 15
_ROWS_IN_SIGHT = 5
_GATHER_MS = 300


class FrequentValues(LinkedText):
    """`exclude` is told which hits are not to be shown."""

    def __init__(self, context: HitsContext, exclude: Callable[[Set[DocumentKey]], object], parent: QWidget) -> None:
        super().__init__(tr("Most frequent"), self._follow)
        self.setParent(parent)
        self._context, self._exclude = context, exclude
        self._chosen: list[FacetValue] = []
        self._found = Frequencies()
        self._linked: list[FacetValue] = []
        self._counting: Progress | None = None
        self._hover = Progress()
        self._later = QTimer(self, singleShot=True, interval=_GATHER_MS)
        self.document().setDocumentMargin(4)
        self.setFixedHeight((_ROWS_IN_SIGHT + 2) * self.fontMetrics().lineSpacing() + 14)
        self._later.timeout.connect(self._catch_up)
        self.highlighted.connect(self._explain)
        context.results.replaced.connect(self._begin)
        context.metadata.arrived.connect(self._count_later)
        context.events.closing.connect(self._later.stop)

    def showEvent(self, event: QShowEvent) -> None:
        self._count()

    def hideEvent(self, event: QHideEvent) -> None:
        if self.isHidden() and self._chosen:  # itself, not with its panel: nothing would say why hits are missing
            self._chosen = []
            self._count()

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.Resize):
            QTimer.singleShot(0, self, self._write)
        return super().event(event)

    def _begin(self) -> None:
        self._chosen, self._found = [], Frequencies()
        self._stop()
        self._write()
        if self.isVisible():
            self._count()

    def _count_later(self) -> None:
        if (self.isVisible() or self._chosen) and not self._later.isActive():
            self._later.start()

    def _catch_up(self) -> None:
        """Work under way is left to finish, or a steady stream of arrivals would never let it."""
        self._later.start() if self._counting else self._count()

    def _stop(self) -> None:
        if self._counting:
            self._counting.cancel()
        self._counting = None

    def _count(self) -> None:
        context = self._context
        keys = context.results.hits.keys if context.results.hits else ()
        context.metadata.want(keys)
        count = partial(count_values, keys, context.metadata.bibliography, tuple(self._chosen), _ROWS)
        self._stop()
        self._counting = context.tasks.run(lambda _: count(), self._take)

    def _take(self, found: Frequencies) -> None:
        self._counting, self._found = None, found
        self._exclude(found.excluded)
        self._write()

    def _write(self) -> None:
        found, self._linked = self._found, []
        titles = {Facet.CLASS: tr("Classes"), Facet.APPLICANT: tr("Applicants"), Facet.YEAR: tr("Years")}
        quiet = f'style="color: {self.palette().placeholderText().color().name()}"'
        head = "".join(f'<td colspan="2" {quiet}>{as_html(titles[facet])}</td>' for facet in Facet)
        rows = []
        for row in range(max(map(len, found.values.values()), default=0)):
            columns = (found.values[facet][row : row + 1] for facet in Facet)
            rows.append("".join(self._cells(*each[0], quiet) if each else "<td></td><td></td>" for each in columns))
        table = "".join(f"<tr>{row}</tr>" for row in (head, *rows))
        scrolled = self.verticalScrollBar().value()
        self.setHtml(
            f'<div>{self._summary()}</div><table width="100%" cellspacing="0" style="white-space: pre">{table}</table>'
        )
        self.verticalScrollBar().setValue(scrolled)

    def _summary(self) -> str:
        found = self._found
        parts = [self._link("narrow", each, f"{each.label} ✕") for each in self._chosen]
        parts.append(as_html(tr("Counted: {count} of {total} listed", count=found.counted, total=found.listed)))
        if found.unknown:
            parts.append(as_html(tr("without details: {count}", count=found.unknown)))
        return " · ".join(parts)

    def _cells(self, value: FacetValue, count: int, quiet: str) -> str:
        metrics, label = self.fontMetrics(), value.label
        if value.facet is Facet.APPLICANT:
            others = metrics.horizontalAdvance("+ H04W 2000/0000  000   000   2000  000  ") + 12
            label = metrics.elidedText(label, Qt.TextElideMode.ElideRight, max(self.viewport().width() - others, 60))
        add = f"{self._link('collect', value, '+')} " if value.place else ""
        return f'<td>{add}{self._link("narrow", value, label)}</td><td align="right" {quiet}> {count}   </td>'

    def _link(self, action: str, value: FacetValue, label: str) -> str:
        self._linked.append(value)
        weight = ' style="font-weight: 600"' if value in self._chosen else ""
        return f'<a href="{action}:{len(self._linked) - 1}"{weight}>{as_html(label)}</a>'

    def _follow(self, link: str) -> None:
        action, _, number = link.partition(":")
        value = self._linked[int(number)]
        if action == "collect" and value.place:
            self._context.events.basket_wanted.emit(*value.place)
        else:
            self._chosen.remove(value) if value in self._chosen else self._chosen.append(value)
            self.verticalScrollBar().setValue(0)
            self._count()

    def _explain(self, link: QUrl) -> None:
        def show(title: str | None) -> None:
            QToolTip.showText(QCursor.pos(), plain_tip(f"{value.label} {title or ''}\n{does}"), self)

        self._hover.cancel()
        action, _, number = link.toString().partition(":")
        if not action:
            QToolTip.hideText()
            return
        value, schemes = self._linked[int(number)], self._context.schemes
        narrows = tr("Show the other hits again") if value in self._chosen else tr("Show only these hits")
        does = tr("Add to the basket") if action == "collect" else narrows
        if place := value.place:
            self._hover = self._context.tasks.run(lambda _: schemes.title(*place), show, lane=TaskLane.NETWORK)
        else:
            show(None)
