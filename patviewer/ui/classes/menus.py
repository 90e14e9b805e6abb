"""The panel's two drop-down buttons: the edition with its languages, and the bookmarks."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QMenu, QToolButton

from patviewer.classification.entries import Holding
from patviewer.classification.titles import short_title
from patviewer.model.language import tr
from patviewer.ui.classes.browsing import Browsing, Place
from patviewer.ui.desk import Desk
from patviewer.ui.shell.controls import plain_tip
from patviewer.ui.shell.icons import icon

_TITLE_PIXELS = 380


def menu_button(icon_name: str, title: str, menu: QMenu) -> QToolButton:
    button = QToolButton(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setIcon(icon(icon_name))
    button.setToolTip(plain_tip(title))
    button.setAccessibleName(title)
    button.setMenu(menu)
    return button


class EditionButton(QToolButton):
    def __init__(self, desk: Desk, browsing: Browsing) -> None:
        super().__init__(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self._desk = desk
        self._browsing = browsing
        self._menu = QMenu(self)
        self._menu.aboutToShow.connect(self._fill)
        self.setMenu(self._menu)
        self.setAccessibleName(tr("Edition"))
        browsing.scheme_changed.connect(self._label)

    def _label(self) -> None:
        stock = self._browsing.stock
        text = "–"
        if holding := stock.holding:
            language = holding.edition.language
            text = holding.edition.name or tr("undated")
            text += " +" if len(holding.parts) > 1 else ""
            text += f" {language.upper()}" if len(stock.languages) > 1 or language != "en" else ""
        self.setText(text)
        self.setAccessibleDescription("\n".join(_contents(holding)))
        self.setToolTip(plain_tip(self.accessibleDescription()))

    def _fill(self) -> None:
        stock, menu = self._browsing.stock, self._menu
        menu.clear()
        for line in _contents(stock.holding):
            menu.addAction(line).setEnabled(False)
        menu.addSeparator()
        for code in stock.languages if len(stock.languages) > 1 else ():
            name = "English" if code == "en" else QLocale(code).nativeLanguageName().capitalize()
            action = menu.addAction(name, partial(self._browsing.choose_language, code))
            action.setCheckable(True)
            action.setChecked(stock.holding is not None and stock.holding.edition.language == code)
        menu.addSeparator()
        menu.addAction(self._desk.commands.action("classes.download"))


def _contents(holding: Holding | None) -> Iterator[str]:
    if holding is None:
        return
    yield from (tr("{edition}, entries: {count}.", edition=part.label, count=count) for part, count in holding.parts)
    if holding.definitions is not None:
        yield f"{tr('CPC definitions')} {holding.definitions}"
    if holding.catchwords is not None:
        yield f"{tr('IPC catchwords')} {holding.catchwords}"


class BookmarkMenu(QMenu):
    def __init__(self, desk: Desk, browsing: Browsing) -> None:
        super().__init__(desk.window)
        self._desk = desk
        self._browsing = browsing
        self._titles: dict[Place, str] = {}
        self.aboutToShow.connect(self._fill)
        browsing.bookmarks_changed.connect(self._read_titles)
        browsing.scheme_changed.connect(self._read_titles)

    def _read_titles(self) -> None:
        index, places = self._browsing.index, self._browsing.bookmarks
        if places:
            self._desk.tasks.run(lambda _: {place: index.title(*place) or "" for place in places}, self._titles.update)

    def _fill(self) -> None:
        self.clear()
        self.addAction(self._desk.commands.action("classes.bookmark"))
        self.addSeparator()
        for place in self._browsing.bookmarks:
            line = f"{place[0].name} {place[1].printed}   {short_title(self._titles.get(place, ''))}"
            text = self.fontMetrics().elidedText(line, Qt.TextElideMode.ElideRight, _TITLE_PIXELS)
            self.addAction(text.replace("&", "&&"), partial(self._browsing.go, *place))
