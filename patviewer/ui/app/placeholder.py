"""What stands in the place of the page: the start page, or after a search without hits why that may be."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QStackedWidget, QVBoxLayout, QWidget

from patviewer.casework.sets import source_label
from patviewer.model.language import tr
from patviewer.sources.source import LIBRARY
from patviewer.ui.app.context import AppContext
from patviewer.ui.app.welcome import Welcome
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.framework.warning_banner import WarningBanner, clipped


class Placeholder(QStackedWidget):
    def __init__(self, context: AppContext) -> None:
        super().__init__()
        self._context = context
        self.welcome, self.no_hits = Welcome(context.commands), QWidget()
        self.no_hits.setAutoFillBackground(True)
        self.heading, self.query = plain_label(wrap=True), plain_label(wrap=True)
        font = self.heading.font()
        font.setPointSizeF(font.pointSizeF() * 1.6)
        self.heading.setFont(font)
        self.query.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.reasons, self.advice = WarningBanner(room=5), plain_label(wrap=True)
        column = QVBoxLayout()
        column.setSpacing(12)
        for label in (self.heading, self.query, self.reasons, self.advice):
            label.setFixedWidth(400)
            column.addWidget(label)
        QGridLayout(self.no_hits).addLayout(column, 0, 0, Qt.AlignmentFlag.AlignCenter)
        self.addWidget(self.welcome)
        self.addWidget(self.no_hits)
        context.results.replaced.connect(self._follow)

    def _follow(self) -> None:
        context, results = self._context, self._context.results
        if not (results.search and results.hits is not None and not results.hits.keys):
            self.setCurrentWidget(self.welcome)
            return
        from patviewer.eql.advice import ways_to_widen
        from patviewer.eql.printer import to_eql

        source, query = results.set.source if results.set else context.metadata.source, results.search.query
        self.heading.setText(tr("No hits in {source}", source=clipped(source_label(source), 60)))
        self.query.setText(clipped(to_eql(query), 500))
        self.reasons.warn(warnings := results.hits.warnings)
        ways = [*ways_to_widen(query), tr("Choose another source, to the left of the query.")]
        self.advice.setText("\n\n".join([tr("What to try:"), *ways]))
        self.setCurrentWidget(self.no_hits)
        if source == LIBRARY:
            empty = tr("Your library is empty. Import files, or search another source.")
            library = context.services.library
            context.tasks.run(
                lambda _: library.count(), lambda count: self.reasons.warn(warnings if count else [empty])
            )
