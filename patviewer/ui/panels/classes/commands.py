"""What can be done with the chosen class."""

from functools import partial

from PySide6.QtCore import QObject

from patviewer.model.language import tr
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.icons import icon
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.classes.browsing import ClassNavigator
from patviewer.ui.panels.classes.collector import ClassCollector
from patviewer.ui.panels.classes.context import ClassesContext
from patviewer.ui.panels.classes.downloading import ask_to_download, settings_page
from patviewer.ui.panels.classes.reading_window import ReadingWindow

_NEED_A_CLASS = (
    "to_query",
    "to_query_alone",
    "to_new_group",
    "print",
    "save_pdf",
    "list",
    "list_below",
    "bookmark",
    "read",
)


class ClassCommands(QObject):
    def __init__(self, context: ClassesContext, browsing: ClassNavigator, collector: ClassCollector) -> None:
        super().__init__(browsing)
        self._context = context
        self._browsing = browsing
        self._window: ReadingWindow | None = None
        self._collector = collector
        offer, search = self._collect, self._list
        table = (
            ("to_query", tr("Add to the basket, with all under it"), partial(offer, True), "Q", "basket-plus-outline"),
            ("to_query_alone", tr("Add to the basket, alone"), partial(offer, False), "Shift+Q", ""),
            ("to_new_group", tr("Add to the basket, joined with “and”"), partial(offer, True, True), "Alt+Q", ""),
            ("list", tr("List its documents"), partial(search, False), "Ctrl+Return", "format-list-bulleted"),
            ("list_below", tr("List them, with all under it"), partial(search, True), "Ctrl+Shift+Return", "file-tree"),
            ("read", tr("Read in a large window"), self._read, "Ctrl+Shift+K", "arrow-expand"),
            ("bookmark", tr("Bookmark this class"), browsing.toggle_bookmark, "Ctrl+B", "star-outline"),
            ("back", tr("Back to the class before"), browsing.go_back, "Ctrl+[", "arrow-left"),
            ("forward", tr("Forward again"), browsing.go_forward, "Ctrl+]", "arrow-right"),
            ("print", tr("Print its subclass…"), partial(self._print, False), "", "printer-outline"),
            ("save_pdf", tr("Save its subclass as PDF…"), partial(self._print, True), "", "file-pdf-box"),
        )
        context.commands.add(
            *(
                Command(
                    f"classes.{name}",
                    title,
                    Menu.SEARCH,
                    run,
                    (key,) if key else (),
                    sign,
                    name == "bookmark",
                    tr("Class"),
                )
                for name, title, run, key, sign in table
            )
        )
        title, download = tr("Get classification schemes…"), partial(ask_to_download, context)
        context.commands.add(Command("classes.download", title, Menu.FILE, download, icon="cloud-download-outline"))
        context.settings_pages[tr("Classification")] = partial(settings_page, context)
        for signal in (browsing.page_changed, browsing.scheme_changed, browsing.bookmarks_changed):
            signal.connect(self._update)
        self._update()

    def _collect(self, with_below: bool, as_new_group: bool = False) -> None:
        if place := self._browsing.chosen:
            self._collector.add(*place, with_below=with_below, as_new_group=as_new_group)

    def _list(self, with_below: bool) -> None:
        if page := self._browsing.page:
            self._collector.list_documents(page.term_with_below if with_below else page.term)

    def _print(self, as_pdf: bool) -> None:
        from patviewer.ui.panels.classes.outline import holds_groups
        from patviewer.ui.panels.classes.printing import ask_and_print_subclass, ask_and_save_subclass

        levels = self._browsing.page.article.levels if self._browsing.page else ()
        places = ((level.entry.scheme, level.entry.symbol) for level in levels)
        if subclass := next((place for place in places if holds_groups(*place)), None):
            (ask_and_save_subclass if as_pdf else ask_and_print_subclass)(self._context, subclass)
        else:
            self._context.events.notice.emit(tr("Choose a subclass, or a group in it."))

    def _read(self) -> None:
        self._window = self._window or ReadingWindow(self._context, self._browsing)
        self._window.show()
        self._window.activateWindow()

    def _update(self) -> None:
        browsing, action = self._browsing, self._context.commands.action
        for name in _NEED_A_CLASS:
            action(f"classes.{name}").setEnabled(browsing.page is not None)
        action("classes.back").setEnabled(bool(browsing.behind))
        action("classes.forward").setEnabled(bool(browsing.ahead))
        marked = browsing.page is not None and browsing.page.place in browsing.bookmarks
        action("classes.bookmark").setChecked(marked)
        action("classes.bookmark").setIcon(icon("star" if marked else "star-outline"))
