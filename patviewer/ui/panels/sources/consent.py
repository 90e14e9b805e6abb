"""Asks before an online source is first contacted. It blocks nothing, and takes no key from the page."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QToolBar, QWidget

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.sources.source import LIBRARY, ConsentNeededError
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.framework.icons import icon
from patviewer.ui.panels.sources.context import SourcesContext

_ICON = 20


class ConsentBar(QToolBar):
    def __init__(self, context: SourcesContext) -> None:
        super().__init__(tr("Sources"), movable=False)
        self.setObjectName("consent")
        self._context = context
        self._source = ""  # the one in question
        self._then: Callable[[], None] | None = None
        self.question = plain_label(wrap=True)
        self.allow, self.refuse = QPushButton(tr("&Allow")), QPushButton(tr("Switch it &off"))
        self.allow.clicked.connect(partial(self._decide, True))
        self.refuse.clicked.connect(partial(self._decide, False))
        self._sign = QLabel()
        body = QWidget(autoFillBackground=True)
        body.setBackgroundRole(QPalette.ColorRole.Midlight)
        row = QHBoxLayout(body)
        row.setContentsMargins(8, 4, 4, 4)
        for widget in (self._sign, self.question, self.allow, self.refuse):
            row.addWidget(widget, int(widget is self.question))
        body.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 10)  # a tool bar guesses badly at wrapped text
        self.addWidget(body)
        self.toggleViewAction().setVisible(False)
        context.window.addToolBarBreak()
        context.window.addToolBar(self)
        self.hide()
        context.cursor.document_changed.connect(self._follow)
        context.events.consent_wanted.connect(self.ask)
        context.metadata.source_changed.connect(self._follow)
        self._follow()

    def ask(self, source: str, then: Callable[[], None] | None = None) -> None:
        """`then` runs once the user has allowed it."""
        self._source, self._then = source, then
        endpoint = self._context.sources.endpoint(source)
        countries = ", ".join(endpoint.kind.countries)
        if endpoint.searchable or not countries:
            question = tr("Contact {source} ({host})? It will see the queries you send it and the numbers you look up.")
        else:
            question = tr("Contact {source} ({host})? It will see the {countries} numbers you look up.")
        self.question.setText(question.format(source=source, host=endpoint.host, countries=countries))
        self._sign.setPixmap(icon("cloud-question").pixmap(_ICON))
        self.show()

    def _follow(self) -> None:
        if self._then:  # a command waits for the answer
            return
        metadata, answer = self._context.metadata, self._context.cursor.answer
        searched = next((each for each in metadata.route.remotes if each.name == metadata.source), None)
        if searched and not searched.allowed:
            self.ask(searched.name)
        elif isinstance(answer, ConsentNeededError):
            self.ask(answer.source)
        elif answer is not None or self._context.cursor.key is None or not self._source:  # no flicker while one loads
            self._source = ""
            self.hide()

    def _decide(self, agreed: bool) -> None:
        context, source, then = self._context, self._source, self._then
        try:
            context.sources.decide(source, agreed=agreed)
        except PatviewerError as error:
            context.events.notice.emit(str(error))
            return
        self._source, self._then = "", None
        if not agreed and context.metadata.source == source:
            context.metadata.use_source(LIBRARY)
        else:
            context.metadata.reroute()
        if context.cursor.key:
            context.events.page_focus_wanted.emit()
        if agreed and then:
            then()
