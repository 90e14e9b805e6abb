"""Connects OCR, page analysis and the parts list, and registers their commands."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.ui.framework.commands import Command
from patviewer.ui.framework.menus import Menu
from patviewer.ui.panels.recognition.context import RecognitionContext
from patviewer.ui.panels.recognition.library_reading import LibraryReading
from patviewer.ui.panels.recognition.numerals import FRAMED, Numerals
from patviewer.ui.panels.recognition.ocr import Ocr
from patviewer.ui.panels.recognition.page_analysis import PageAnalysis
from patviewer.ui.panels.recognition.page_links import PageLinks
from patviewer.ui.panels.recognition.panel import PartsPanel
from patviewer.ui.panels.recognition.unread_note import UnreadNote


class RecognitionTools(QObject):
    def __init__(self, context: RecognitionContext) -> None:
        super().__init__(context.events)
        self._context = context
        self.analysis = PageAnalysis(context)
        self.ocr = Ocr(context)
        self.library_reading = LibraryReading(context, self.ocr)
        self.unread_note = UnreadNote(context, self._recognise)
        self.numerals = Numerals(context)
        self.page_links = PageLinks(context, self.numerals)
        context.commands.add(
            Command("recognition.document", tr("Recognise text"), Menu.EDIT, self._recognise, ("Ctrl+R",), "ocr"),
            Command("recognition.hits", tr("Recognise text of all hits"), Menu.EDIT, self._recognise_hits),
        )
        frames = tr("Frame reference numerals")
        context.commands.add(Command("recognition.frames", frames, Menu.VIEW, self._frame, ("Z",), checkable=True))
        context.commands.action("recognition.frames").setChecked(context.settings.get(FRAMED))
        self.panel = PartsPanel(context, self.numerals, self.ocr)
        context.docks.fill("parts", self.panel, self.panel.set_shown)
        context.settings_pages[tr("Recognition")] = self._options
        self.ocr.page_read.connect(self._on_page_read)

    def _recognise(self) -> None:
        if key := self._context.cursor.key:
            self.ocr.request([key])
        else:
            self._context.events.notice.emit(tr("Open a document first."))

    def _recognise_hits(self) -> None:
        if keys := self._context.results.keys:
            self.ocr.request(keys)
        else:
            self._recognise()

    def _frame(self) -> None:
        try:
            self.numerals.toggle_frames()
        except PatviewerError as error:
            self._context.events.notice.emit(str(error))

    def _on_page_read(self) -> None:
        if self.ocr.current:
            self.numerals.refresh(self.ocr.current)

    def _options(self) -> QWidget:
        from patviewer.ui.panels.recognition.options import options_page

        return options_page(self._context, self._on_options)

    def _on_options(self) -> None:
        self.analysis.start_over()
        self.ocr.reconsider()
        self.library_reading.reconsider()
