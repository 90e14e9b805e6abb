"""The parts list, and where the text mentions the chosen part."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QModelIndex, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QListWidget,
    QPushButton,
    QSplitter,
    QTreeView,
    QVBoxLayout,
    QWidget,
)

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr, tr_noop
from patviewer.model.parts import Mention, Part, PartsList
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.panels.recognition.context import RecognitionContext
from patviewer.ui.panels.recognition.numerals import Numerals
from patviewer.ui.panels.recognition.ocr import Ocr
from patviewer.ui.panels.recognition.parts_model import PartsModel

_SCOPES: tuple[tuple[str, Callable[[Part, int], bool]], ...] = (
    (tr_noop("All parts"), lambda part, page: True),
    (tr_noop("On this page"), lambda part, page: page in part.pages),
    (tr_noop("Only in the text"), lambda part, page: not part.locations),
    (tr_noop("Only in the drawings"), lambda part, page: not part.mentions),
)
_CALM_MS = 60
_GAPS_SHOWN = 4


class PartsPanel(QWidget):
    def __init__(self, context: RecognitionContext, numerals: Numerals, ocr: Ocr) -> None:
        super().__init__()
        self._context = context
        self._numerals = numerals
        self._ocr = ocr
        self._shown = False
        self._sign = ""  # the chosen one
        self._model = PartsModel(self)
        self.filter = QLineEdit(placeholderText=tr("Sign or name"), clearButtonEnabled=True)
        self.filter.setAccessibleName(tr("Sign or name"))
        self.scope = QComboBox()
        self.scope.setAccessibleName(tr("Parts to list"))
        self.scope.addItems([tr(title) for title, _ in _SCOPES])
        self.table = QTreeView(rootIsDecorated=False, uniformRowHeights=True, allColumnsShowFocus=True)
        self.table.setAccessibleName(tr("Parts"))
        self.table.setModel(self._model)
        self.mentions = QListWidget()
        self.mentions.setAccessibleName(tr("Mentions in the text"))
        self.mentions.setWordWrap(True)
        self.mentions.setAlternatingRowColors(True)
        self.mentions.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.message = plain_label(wrap=True, quiet=True)
        self.recognise = QPushButton(tr("Recognise text"))
        self.recognise.setAccessibleName(tr("Recognise text"))
        self._lay_out()
        self.setFocusProxy(self.table)

        self._calm = QTimer(self, singleShot=True, interval=_CALM_MS)
        self._calm.timeout.connect(self._fill)
        self._reveal = QTimer(self, singleShot=True, interval=0)  # once the mentions have taken their room
        self._reveal.timeout.connect(lambda: self.table.scrollTo(self.table.currentIndex()))
        for signal in (numerals.changed, ocr.changed, context.cursor.moved):
            signal.connect(self._fill_soon)
        self.filter.textChanged.connect(self._fill)
        self.filter.returnPressed.connect(lambda: self._show_part(self._model.index(0, 0)))
        self.scope.currentIndexChanged.connect(self._fill)
        self.table.selectionModel().currentRowChanged.connect(self._on_row)
        self.table.clicked.connect(self._show_part)
        self.table.installEventFilter(self)
        self.mentions.itemClicked.connect(self._show_mention)
        self.mentions.installEventFilter(self)
        self.recognise.clicked.connect(context.commands.action("recognition.document").trigger)
        numerals.picked.connect(self._choose)

    def set_shown(self, shown: bool) -> None:
        self._shown = shown
        self._reveal.start()
        self._fill_soon()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Not the views' `activated`, which some desktops also send with a click."""
        entered = isinstance(event, QKeyEvent) and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not entered or event.type() != QEvent.Type.KeyPress:
            return False
        if watched is self.table:
            self._show_part(self.table.currentIndex())
        else:
            self._show_mention()
        return True

    def _lay_out(self) -> None:
        header = self.table.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        metrics = self.fontMetrics()
        header.resizeSection(0, metrics.horizontalAdvance("0" * 8))
        header.resizeSection(2, metrics.horizontalAdvance(tr("only in the text") + "00"))
        row = QHBoxLayout()
        row.addWidget(self.filter, 1)
        row.addWidget(self.scope)
        lists = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        lists.addWidget(self.table)
        lists.addWidget(self.mentions)
        lists.setSizes([300, 150])
        self.mentions.hide()
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.addLayout(row)
        column.addWidget(self.message)
        column.addWidget(self.recognise)
        column.addWidget(lists, 1)

    def _fill_soon(self) -> None:
        if self._shown:
            self._calm.start()

    def _fill(self) -> None:
        self._numerals.want()
        answer, page = self._numerals.answer, self._context.cursor.page
        known = answer if isinstance(answer, PartsList) else None
        in_scope, wanted = _SCOPES[self.scope.currentIndex()][1], self.filter.text().strip().casefold()
        parts = [
            part
            for part in (known.parts if known else ())
            if in_scope(part, page) and (part.sign.casefold().startswith(wanted) or wanted in part.name.casefold())
        ]
        if self._model.show(parts, known or PartsList()):
            self._choose(self._sign)
        self.message.setText("\n".join(self._messages()))
        self.message.setVisible(bool(self.message.text()))
        document = self._context.cursor.document
        readable = bool(document and document.page_count) and self._ocr.current != self._context.cursor.key
        self.recognise.setVisible(readable and known is not None and (known.unread_sheets > 0 or not known.has_text))

    def _messages(self) -> list[str]:
        answer, key = self._numerals.answer, self._context.cursor.key
        if not self._context.cursor.document or key is None:
            return [tr("The reference numerals of the open document are listed here, with the parts they stand for.")]
        if answer is None or isinstance(answer, PatviewerError):
            return [str(answer or tr("Looking for reference numerals…"))]
        messages = []
        if self._ocr.current == key:
            messages.append(tr("The pages are being recognised…"))
        elif not answer.has_text:
            messages.append(tr("The document has no text to name its parts."))
        elif answer.unread_sheets:
            messages.append(tr("Scanned drawing sheets not yet recognised: {count}.", count=answer.unread_sheets))
        elif not self._model.rows:
            messages.append(tr("No part matches.") if answer.parts else tr("No reference numerals were found."))
        gaps = self._ocr.gaps.get(key, ())
        return [*messages, *map(str, gaps[:_GAPS_SHOWN]), *["…"] * (len(gaps) > _GAPS_SHOWN)]

    def _choose(self, sign: str) -> None:
        self._sign = sign
        row = next((row for row, part in enumerate(self._model.rows) if part.sign == sign), -1)
        self.table.setCurrentIndex(self._model.index(row, 0))
        self.mentions.setVisible(row >= 0 and self.mentions.count() > 0)
        self._reveal.start()

    def _on_row(self, index: QModelIndex) -> None:
        self.mentions.clear()
        if index.isValid():
            part = self._model.rows[index.row()]
            self._sign = part.sign
            self.mentions.addItems([_described(mention) for mention in part.mentions])
        self.mentions.setVisible(self.mentions.count() > 0)

    def _show_part(self, index: QModelIndex) -> None:
        if index.isValid():
            self._numerals.show_part(self._model.rows[index.row()])

    def _show_mention(self) -> None:
        if (row := self.mentions.currentRow()) >= 0:
            self._numerals.show_mention(self._model.rows[self.table.currentIndex().row()].mentions[row])


def _described(mention: Mention) -> str:
    if mention.claim:
        return tr("Claim {number}: {text}", number=mention.claim, text=mention.context)
    return f"[{mention.number}] {mention.context}" if mention.number else mention.context
