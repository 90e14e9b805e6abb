"""The bar above the page, with the sections and the page number."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QIcon, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QToolBar

from patviewer.model.documents import Document
from patviewer.model.language import tr
from patviewer.model.structure import Section, Structure
from patviewer.ui.framework.commands import Command, native
from patviewer.ui.framework.controls import plain_label, plain_tip
from patviewer.ui.framework.icons import icon
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.viewer.context import ViewerContext

_KEYS = {
    Section.BIBLIOGRAPHY: ("B",),
    Section.ABSTRACT: ("A",),
    Section.DESCRIPTION: ("E",),
    Section.CLAIMS: ("C",),
    Section.DRAWINGS: ("D",),
    Section.SEARCH_REPORT: ("S",),
}
_ICON = QSize(14, 14)
_SHORTEST = 4  # letters; what still does not fit goes into the bar's menu


def _sections_of_text(document: Document | None) -> tuple[Section, ...]:
    """Where the text view stands in for the pages, it answers to these commands."""
    if document is None or (document.page_count and not document.drawings_only):
        return ()
    return (*([Section.ABSTRACT] if document.bibliography.abstracts else []), Section.DESCRIPTION, Section.CLAIMS)


class SectionBar(QToolBar):
    """A button for each section of the document; those on the page are pressed, and a locked one has a lock."""

    def __init__(self, context: ViewerContext) -> None:
        super().__init__(tr("Sections"))
        self.setAccessibleName(tr("Sections"))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setIconSize(_ICON)
        self._context = context
        self._cursor = context.cursor
        self._shown: tuple[tuple[Section, ...], Section | None, bool] = (tuple(Section), None, True)
        context.commands.add(*(self._command(section) for section in Section))
        self._actions = {section: context.commands.action(f"section.{section}") for section in Section}
        self.addActions(list(self._actions.values()))
        self.inferred = plain_label(tr("inferred"), quiet=True)
        self.inferred.setToolTip(plain_tip(tr("These sections were worked out from the pages, and may be wrong.")))
        self.inferred.setMargin(3)
        self._inferred = self.addWidget(self.inferred)
        for action in self._actions.values():
            self.widgetForAction(action).setFocusPolicy(Qt.FocusPolicy.TabFocus)
        context.cursor.moved.connect(self._follow)
        context.cursor.lock_changed.connect(self._follow)
        self._follow()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_labels()

    def _command(self, section: Section) -> Command:
        def jump() -> None:
            self._cursor.go_to_section(section)
            self._follow()

        keys = _KEYS.get(section, ())
        return Command(f"section.{section}", section.label, Menu.GO, jump, keys, checkable=True, submenu=tr("Sections"))

    def _follow(self) -> None:
        cursor = self._cursor
        structure = cursor.document.structure if cursor.document else Structure()
        present, here = dict(structure.parts), structure.sections_at(cursor.page)
        as_text = _sections_of_text(cursor.document)
        shown = tuple(each for each in Section if each in present or each in as_text or each is cursor.lock)
        for section in shown:
            self._actions[section].setChecked(section in here)
        if (shown, cursor.lock, structure.inferred) == self._shown:
            return
        if (before := self._shown[1]) is not cursor.lock:
            for lock, mark in ((before, QIcon()), (cursor.lock, icon("lock"))):
                if lock:
                    self._actions[lock].setIcon(mark)
        self._shown = shown, cursor.lock, structure.inferred
        for section, action in self._actions.items():
            action.setVisible(section in shown)
        self._inferred.setVisible(structure.inferred)
        self._fit_labels()

    def _fit_labels(self) -> None:
        """The longest names are cut short until all fit."""
        shown, lock, inferred = self._shown
        metrics, labels = self.fontMetrics(), [section.label for section in shown]
        padding = 2 * metrics.horizontalAdvance(" ") + 13
        room = self.width() - 8 - padding * len(shown) - inferred * self.inferred.sizeHint().width()
        room -= (_ICON.width() + 6) * bool(lock)
        for limit in range(max(map(len, labels), default=0), _SHORTEST - 1, -1):
            labels = [label if len(label) <= limit + 1 else label[:limit].rstrip() + "." for label in labels]
            if sum(map(metrics.horizontalAdvance, labels)) <= room:
                break
        for section, label in zip(shown, labels, strict=True):
            keys = self._context.commands.keys(f"section.{section}")
            self._actions[section].setIconText(label)
            self._actions[section].setToolTip(
                plain_tip(f"{section.label} ({native(keys[0])})" if keys else section.label)
            )
