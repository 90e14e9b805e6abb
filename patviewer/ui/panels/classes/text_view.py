"""The chosen class as text, with its references as links and its figures in place."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, QUrl
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QToolTip

from patviewer.classification.entries import flat_notice
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.ui.framework.controls import LinkedText, as_html, plain_tip
from patviewer.ui.panels.classes.browsing import ClassNavigator
from patviewer.ui.panels.classes.context import ClassesContext


class ClassText(LinkedText):
    def __init__(
        self, context: ClassesContext, browsing: ClassNavigator, *, spacious: bool, with_notes: bool = True
    ) -> None:
        super().__init__(tr("The class and its notes"), self._follow)
        self._context = context
        self._browsing = browsing
        self._spacious = spacious
        self._with_notes = with_notes
        self._shown = ""
        self.document().setIndentWidth(26 if spacious else 18)
        self.document().setDocumentMargin(18 if spacious else 6)
        self.highlighted.connect(TitleTips(context, self).tell)
        browsing.page_changed.connect(self.refresh)
        browsing.scheme_changed.connect(self.refresh)

    def refresh(self) -> None:
        if not self.isVisible():
            return
        page, contents = self._browsing.page, self._browsing.status.contents
        if page:
            from patviewer.ui.panels.classes.composing import compose, style_sheet

            self.document().setDefaultStyleSheet(style_sheet(self.palette()))
            markup = compose(page, contents, spacious=self._spacious, with_notes=self._with_notes)
        else:
            markup = self._invitation()
        if markup != self._shown:  # or an import elsewhere would lose the reader's place
            self._shown = markup
            self.setHtml(markup)

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        scheme, _, number = QUrl(name).toString().partition(":")
        page = self._browsing.page
        figures = list(page.figures.values()) if page and scheme == "figure" else []
        return figures[int(number)].image if int(number or 0) < len(figures) else None

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.PaletteChange:
            self._shown = ""
        if event.type() in (QEvent.Type.Show, QEvent.Type.PaletteChange):
            self.refresh()
        return super().event(event)

    def _invitation(self) -> str:
        scheme, status = self._browsing.scheme, self._browsing.status
        commands = [] if scheme is Scheme.USPC else ["classes.download"]
        if not status.contents and (source := self._browsing.schemes.source) and self._browsing.statuses:
            message = status.problem or tr("{source} has not imported the {scheme}.", source=source, scheme=scheme.name)
            return f'<p>{as_html(message)}</p><p><a href="retry:">{as_html(tr("Retry"))}</a></p>'
        if not self._browsing.statuses or (self._browsing.preparing and not status.contents):
            message, commands = tr("Preparing the classification…"), []
        elif not status.contents:
            message = status.problem or tr("The {scheme} has not been imported.", scheme=scheme.name)
            commands.append("file.import")
        elif status.contents.edition.flat:
            message = flat_notice(status.contents)
        else:
            message, commands = tr("Choose a class to read it along its path, with its notes."), []
        titles = {command.name: command.title for command in self._context.commands}
        links = (f'<a href="command:{name}">{as_html(titles[name])}</a>' for name in commands)
        return "".join(f"<p>{part}</p>" for part in (as_html(message), *links))

    def _follow(self, link: str) -> None:
        kind, _, target = link.partition(":")
        if kind == "command":
            self._context.commands.action(target).trigger()
        elif kind == "retry":
            self._browsing.refresh()
        elif kind != "figure":
            self._browsing.go(Scheme(kind), ClassSymbol(target))
        elif page := self._browsing.page:
            from patviewer.ui.panels.classes.figure_dialog import FigureDialog

            FigureDialog(self._context, *list(page.figures.items())[int(target)], self.window()).show()


class TitleTips(QObject):
    """Shows the title of the class that a link leads to."""

    def __init__(self, context: ClassesContext, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self._reading = Progress()

    def tell(self, link: str | QUrl) -> None:
        def show(title: str | None) -> None:
            QToolTip.showText(QCursor.pos(), plain_tip(title or ""), self._context.window)

        self._reading.cancel()
        kind, _, target = QUrl(link).toString().partition(":")
        if kind in tuple(Scheme):
            title = partial(self._context.schemes.title, Scheme(kind), ClassSymbol(target))
            self._reading = self._context.tasks.run(lambda _: title(), show, lane=self._context.lane)
        else:
            show(None)
