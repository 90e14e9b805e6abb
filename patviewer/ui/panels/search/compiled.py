"""The query as each target receives it."""

from PySide6.QtGui import QGuiApplication, QShowEvent
from PySide6.QtWidgets import QGridLayout, QPlainTextEdit, QTabBar, QWidget

from patviewer.eql.targets import Target
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.ui.framework.controls import tool_button
from patviewer.ui.panels.search.context import SearchContext
from patviewer.ui.panels.search.editor import QueryEditor

_TARGETS = {"EQL": None, "Ikofax (DEPATIS)": Target.IKOFAX, "CQL (OPS)": Target.CQL, "Lucene": Target.LUCENE}
_LINES = 4


class CompiledQuery(QWidget):
    def __init__(self, context: SearchContext, editor: QueryEditor) -> None:
        super().__init__()
        self._context = context
        self._editor = editor
        self._compiling = Progress()
        self._compiled = ""
        self.tabs = QTabBar(expanding=False, drawBase=False)
        self.tabs.setAccessibleName(tr("Query language"))
        for title in _TARGETS:
            self.tabs.addTab(title)
        self.view = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.view.setPlaceholderText(tr("The query appears here as you write it."))
        self.view.setAccessibleName(tr("Compiled query"))
        self.view.setFixedHeight(_LINES * self.fontMetrics().lineSpacing() + 12)
        self.copy = tool_button("content-copy", tr("Copy"), lambda: QGuiApplication.clipboard().setText(self._compiled))
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 2)
        grid.setVerticalSpacing(0)
        grid.addWidget(self.tabs, 0, 0)
        grid.addWidget(self.copy, 0, 1)
        grid.addWidget(self.view, 1, 0, 1, 2)
        self.tabs.currentChanged.connect(self.refresh)

    def showEvent(self, event: QShowEvent) -> None:
        target = self._context.sources.target(self._context.metadata.source)
        targets = list(_TARGETS.values())
        self.tabs.setCurrentIndex(targets.index(target) if target in targets else 0)
        self.refresh()

    def refresh(self) -> None:
        search, text, syntax = self._context.search, self._editor.text(), self._editor.syntax
        target = list(_TARGETS.values())[self.tabs.currentIndex()]

        def translated(progress: Progress) -> tuple[str, ...]:
            if not text.strip():
                return ("",)
            compiled = search.translate(text, target, syntax)
            return compiled.text, *compiled.notes

        self._compiling.cancel()
        if self.isVisible():
            self._compiling = self._context.tasks.run(translated, lambda lines: self._show(*lines), self._refuse)

    def _refuse(self, error: PatviewerError) -> None:
        self._show("", str(error))

    def _show(self, compiled: str, *notes: str) -> None:
        self._compiled = compiled
        self.copy.setEnabled(bool(compiled))
        self.view.setPlainText("\n".join(filter(None, (compiled, *notes))))
