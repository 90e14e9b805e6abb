"""The panel's two drop-down buttons: the edition with its languages, and the bookmarks."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QLocale, Qt, Signal
from PySide6.QtWidgets import QMenu, QToolButton

from patviewer.classification.entries import lacking_notice
from patviewer.classification.titles import short_title
from patviewer.model.language import tr
from patviewer.model.symbols import Scheme
from patviewer.ui.framework.controls import plain_tip
from patviewer.ui.framework.icons import icon
from patviewer.ui.panels.classes.browsing import ClassLocation, ClassNavigator, SchemeStatus
from patviewer.ui.panels.classes.context import ClassesContext

_TITLE_PIXELS = 380


def menu_button(icon_name: str, title: str, menu: QMenu) -> QToolButton:
    button = QToolButton(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setIcon(icon(icon_name))
    button.setToolTip(plain_tip(title))
    button.setAccessibleName(title)
    button.setMenu(menu)
    return button


class EditionButton(QToolButton):
    def __init__(self, context: ClassesContext, browsing: ClassNavigator) -> None:
        super().__init__(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self._context = context
        self._browsing = browsing
        self._menu = QMenu(self)
        self._menu.aboutToShow.connect(self._fill)
        self.setMenu(self._menu)
        self.setAccessibleName(tr("Edition"))
        browsing.scheme_changed.connect(self._label)

    def _label(self) -> None:
        status = self._browsing.status
        text = "–"
        if contents := status.contents:
            language = contents.edition.language
            text = contents.edition.name or tr("undated")
            text += " +" if len(contents.parts) > 1 else ""
            text += f" {language.upper()}" if len(status.languages) > 1 or language != "en" else ""
        self.setText(text)
        self.setAccessibleDescription("\n".join(_contents(status)))
        self.setToolTip(plain_tip(self.accessibleDescription()))

    def _fill(self) -> None:
        status, menu = self._browsing.status, self._menu
        menu.clear()
        for line in _contents(status):
            menu.addAction(line.replace("&", "&&")).setEnabled(False)
        menu.addSeparator()
        for code in status.languages if len(status.languages) > 1 else ():
            name = "English" if code == "en" else QLocale(code).nativeLanguageName().capitalize()
            action = menu.addAction(name, partial(self._browsing.choose_language, code))
            action.setCheckable(True)
            action.setChecked(status.contents is not None and status.contents.edition.language == code)
        menu.addSeparator()
        menu.addAction(self._context.commands.action("classes.download"))


def _contents(status: SchemeStatus) -> Iterator[str]:
    if status.source:
        yield tr("From {source}.", source=status.source)
    if (contents := status.contents) is None:
        return
    yield from (tr("{edition}, entries: {count}.", edition=part.label, count=count) for part, count in contents.parts)
    if contents.definitions is not None:
        name = tr("CPC definitions") if contents.edition.scheme is Scheme.CPC else tr("IPC definitions")
        yield f"{name} {contents.definitions}"
    if contents.catchwords is not None:
        yield f"{tr('IPC catchwords')} {contents.catchwords}"
    if contents.nested_by:
        yield tr("Levels from {edition}.", edition=contents.nested_by.label)
    if contents.lacking:
        yield lacking_notice(contents.lacking)


class BookmarkMenu(QMenu):
    titles_read = Signal()

    def __init__(self, context: ClassesContext, browsing: ClassNavigator) -> None:
        super().__init__(context.window)
        self._context = context
        self._browsing = browsing
        self._titles: dict[ClassLocation, str] = {}
        self.aboutToShow.connect(self._fill)
        browsing.bookmarks_changed.connect(self._read_titles)
        browsing.scheme_changed.connect(self._read_titles)

    def line_of(self, place: ClassLocation) -> str:
        return f"{place[0].name} {place[1].printed}   {short_title(self._titles.get(place, ''))}"

    def _keep_titles(self, titles: dict[ClassLocation, str]) -> None:
        self._titles |= titles
        self.titles_read.emit()

    def _read_titles(self) -> None:
        schemes, places = self._browsing.schemes, self._browsing.bookmarks
        if places:
            self._context.tasks.run(
                lambda _: {place: schemes.title(*place) or "" for place in places},
                self._keep_titles,
                lambda _: None,
                lane=self._context.lane,
            )

    def _fill(self) -> None:
        self.clear()
        self.addAction(self._context.commands.action("classes.bookmark"))
        self.addSeparator()
        for place in self._browsing.bookmarks:
            text = self.fontMetrics().elidedText(self.line_of(place), Qt.TextElideMode.ElideRight, _TITLE_PIXELS)
            self.addAction(text.replace("&", "&&"), partial(self._browsing.go, *place))
