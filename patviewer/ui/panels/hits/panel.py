"""The Hits panel."""

from PySide6.QtCore import QModelIndex, Qt, QTimer
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QMenu,
    QSizePolicy,
    QTableView,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from patviewer.casework.sets import describe_cut
from patviewer.model.codecs import FLAG
from patviewer.model.hits import total_text
from patviewer.model.language import tr
from patviewer.system.settings import Setting
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.controls import as_html, plain_label, plain_tip, tool_button
from patviewer.ui.framework.menus import Menu
from patviewer.ui.framework.warning_banner import WarningBanner
from patviewer.ui.panels.hits.arrangement import FOLD_FAMILIES, HIDE_SEEN, SKIP_SEEN, SORT_COMMANDS, HitArranger
from patviewer.ui.panels.hits.context import HitsContext
from patviewer.ui.panels.hits.delegate import HitDelegate
from patviewer.ui.panels.hits.frequent import FrequentValues
from patviewer.ui.panels.hits.model import HitModel
from patviewer.ui.panels.hits.unsearched_bar import UnsearchedBar

ONE_LINE = Setting("hits.one_line", FLAG, False)
FREQUENT = Setting("hits.frequent", FLAG, False)

_AFTER_PAINT_MS = 40
_ROWS_AHEAD = 2
_MEMBERS_LINKED = 12


class HitPanel(QWidget):
    def __init__(self, context: HitsContext) -> None:
        super().__init__()
        self._context = context
        self.arrangement = HitArranger(context)
        self.model = HitModel(context, self.arrangement)
        self.summary = plain_label()
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.banner = WarningBanner(room=2)
        self.unsearched = UnsearchedBar(context)
        self.view = _HitView(self.model)
        self._delegate = HitDelegate(self.model, context.highlights, self)
        self.view.setItemDelegate(self._delegate)
        context.commands.add(
            Command(ONE_LINE.name, tr("One line per hit"), Menu.VIEW, self._switch_lines, checkable=True),
            Command(
                FREQUENT.name,
                tr("Most frequent classes, applicants and years"),
                Menu.VIEW,
                self._switch_frequent,
                ("Shift+C",),
                "poll",
                True,
            ),
        )
        self.frequent = FrequentValues(context, self.arrangement.exclude, self)
        self._set_frequent(context.settings.get(FREQUENT))
        self._set_lines(context.settings.get(ONE_LINE))
        self.empty = plain_label(wrap=True, quiet=True)
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        QVBoxLayout(self.view.viewport()).addWidget(self.empty)
        self.family = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True, margin=3)
        self.family.setTextInteractionFlags(
            Qt.TextInteractionFlag.LinksAccessibleByMouse | Qt.TextInteractionFlag.LinksAccessibleByKeyboard
        )
        self.family.setAccessibleName(tr("Family"))
        self.setFocusProxy(self.view)

        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(self._head())
        column.addWidget(self.banner)
        column.addWidget(self.unsearched)
        column.addWidget(self.frequent)
        column.addWidget(self.view, 1)
        column.addWidget(self.family)

        # Whatever a key press changes here waits until the page has been painted.
        self._soon = QTimer(self, singleShot=True, interval=_AFTER_PAINT_MS)
        self._soon.timeout.connect(self._refresh)
        self._followed = context.cursor.key
        self._seen_count: int | None = None
        self.view.selectionModel().currentRowChanged.connect(self._choose)
        self.view.activated.connect(context.events.page_focus_wanted)
        self.family.linkActivated.connect(self._show_member)
        context.results.arranged.connect(self._take_rows)
        context.results.replaced.connect(self._refresh)
        context.results.message_changed.connect(self._refresh)
        context.case.seen_changed.connect(self._recount)
        case = context.case
        for signal in (
            context.cursor.document_changed,
            context.metadata.arrived,
            context.highlights.changed,
            case.notes_changed,
            case.details_changed,
        ):
            signal.connect(self._refresh_soon)
        self._refresh()

    def _head(self) -> QHBoxLayout:
        commands = self._context.commands
        sort = tool_button("sort", tr("Sort hits"), lambda: None)
        sort.setMenu(menu := QMenu(sort))
        sort.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        menu.addActions([commands.action(name) for name in SORT_COMMANDS.values()])
        menu.addSeparator()
        menu.addAction(commands.action(ONE_LINE.name))
        head = QHBoxLayout()
        head.setContentsMargins(6, 0, 0, 0)
        head.addWidget(self.summary, 1)
        for button in (*map(commands.button, (FREQUENT.name, SKIP_SEEN, HIDE_SEEN, FOLD_FAMILIES.name)), sort):
            head.addWidget(button)
        return head

    def _set_lines(self, one_line: bool) -> None:
        self._delegate.one_line = one_line
        self._context.commands.action(ONE_LINE.name).setChecked(one_line)
        self.view.verticalHeader().setDefaultSectionSize(self._delegate.row_height(self.view.font()))

    def _switch_lines(self) -> None:
        self._set_lines(one_line := not self._delegate.one_line)
        self._context.tasks.run(lambda _: self._context.settings.set(ONE_LINE, one_line), lambda _: None)

    def _set_frequent(self, is_on: bool) -> None:
        self._context.commands.action(FREQUENT.name).setChecked(is_on)
        self.frequent.setVisible(is_on)

    def _switch_frequent(self) -> None:
        self._set_frequent(is_on := self.frequent.isHidden())
        self._context.tasks.run(lambda _: self._context.settings.set(FREQUENT, is_on), lambda _: None)

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid() and (key := self.model.keys[index.row()]) != self._context.cursor.key:
            self._context.cursor.show(key)

    def _show_member(self, link: str) -> None:
        for key in self.arrangement.row_layout.family_of(self._context.cursor.key):
            if str(key) == link:
                self._context.history.follow(key)

    def _take_rows(self) -> None:
        bar = self.view.verticalScrollBar()
        scrolled, was_in_sight = bar.value(), self.view.shows_current()
        if self.model.take_keys():
            self.view.updateGeometries()
            bar.setValue(scrolled)
            self._followed = None if was_in_sight else self._followed
        self._recount()

    def _recount(self) -> None:
        self._seen_count = None
        self._refresh_soon()

    def _refresh_soon(self) -> None:
        if not self._soon.isActive():
            self._soon.start()

    def _refresh(self) -> None:
        self._soon.stop()
        self._follow()
        self._summarise()
        self.view.viewport().update()

    def _follow(self) -> None:
        key = self._context.cursor.key
        self.view.select(self._context.results.position(key), scroll=key != self._followed)
        self._followed = key
        others = [as_html(str(member)) for member in self.arrangement.row_layout.family_of(key) if member != key]
        links = [f'<a href="{name}">{name}</a>' for name in others[:_MEMBERS_LINKED]]
        more = ["…"] * (len(others) > _MEMBERS_LINKED)
        self.family.setText(tr("Same family: {documents}", documents=", ".join([*links, *more])))
        self.family.setVisible(bool(others))

    def _summarise(self) -> None:
        results = self._context.results
        hits, hidden, folded = (
            results.hits,
            self.arrangement.row_layout.hidden,
            len(self.arrangement.row_layout.leaders),
        )
        parts, warnings = [], []
        if hits:
            if self._seen_count is None:
                self._seen_count = results.count(self._context.case.seen)
            parts = [
                tr("Set {number}", number=results.set.number) if results.set else "",
                tr("Hits: {total}", total=total_text(hits.total, hits.cut)),
                tr("hidden: {count}", count=hidden) if hidden else tr("seen: {count}", count=self._seen_count),
                tr("folded: {count}", count=folded) if folded else "",
            ]
            since = results.set.since if results.set else 0
            rerun = tr("Only what is new since set {number}.", number=since) if since else ""
            warnings = [describe_cut(hits.cut, len(hits.keys), hits.total), rerun, *hits.warnings]
            warnings += self.arrangement.merits.notes
        self.summary.setText(" · ".join(filter(None, parts)))
        self.summary.setToolTip(plain_tip(self.summary.text()))
        self.banner.warn(list(filter(None, [results.message if results.keys else "", *warnings])))
        self.empty.setText(results.message or self._why_empty())
        self.empty.setVisible(not results.keys)

    def _why_empty(self) -> str:
        if self._context.results.hits is None:
            return tr("The hits of a search appear here.")
        return (
            tr("All these hits have been seen, and seen hits are hidden.")
            if self.arrangement.row_layout.hidden
            else tr("No hits.")
        )


class _HitView(QTableView):
    """A table, since it alone of Qt's views never visits the rows that are out of sight."""

    def __init__(self, model: HitModel) -> None:
        super().__init__(showGrid=False)
        self.setTabKeyNavigation(False)
        self._model = model
        self.setModel(model)
        self.setAccessibleName(tr("Hits"))
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().hide()

    def shows_current(self) -> bool:
        index = self.currentIndex()
        return not index.isValid() or self.viewport().rect().intersects(self.visualRect(index))

    def select(self, row: int | None, *, scroll: bool) -> None:
        if row is None:
            self.selectionModel().clear()
            return
        self.setAutoScroll(False)
        self.setCurrentIndex(self._model.index(row, 0))
        self.setAutoScroll(True)
        if scroll and not QApplication.mouseButtons():  # a row must not move from under a double click
            self.scrollTo(self._model.index(min(row + _ROWS_AHEAD, len(self._model.keys) - 1), 0))
            self.scrollTo(self.currentIndex())

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Qt would make the first row current, and so leave a document that is not in the list."""
        QWidget.focusInEvent(self, event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy) and self.currentIndex().isValid():
            QApplication.clipboard().setText(self._model.hit(self.currentIndex().row()).name)
        else:
            super().keyPressEvent(event)

    def keyboardSearch(self, text: str) -> None:
        """Qt's search by typing would fetch every row."""
