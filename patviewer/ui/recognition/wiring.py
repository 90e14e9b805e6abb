from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.ui.desk import Desk
from patviewer.ui.recognition.numerals import FRAMED, Numerals
from patviewer.ui.recognition.ocr import Ocr
from patviewer.ui.recognition.page_links import PageLinks
from patviewer.ui.recognition.panel import PartsPanel
from patviewer.ui.recognition.survey import Survey
from patviewer.ui.shell.commands import Command
from patviewer.ui.shell.menus import Menu


class RecognitionTools(QObject):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._desk = desk
        self.survey = Survey(desk)
        self.ocr = Ocr(desk)
        self.numerals = Numerals(desk)
        self.page_links = PageLinks(desk, self.numerals)
        desk.commands.add(
            Command("recognition.document", tr("Recognise text"), Menu.EDIT, self._recognise, ("Ctrl+R",), "ocr"),
            Command("recognition.hits", tr("Recognise text of all hits"), Menu.EDIT, self._recognise_hits),
        )
        frames = tr("Frame reference numerals")
        desk.commands.add(Command("recognition.frames", frames, Menu.VIEW, self._frame, ("Z",), checkable=True))
        desk.commands.action("recognition.frames").setChecked(desk.workspace.settings.get(FRAMED))
        self.panel = PartsPanel(desk, self.numerals, self.ocr)
        desk.docks.fill("parts", self.panel, self.panel.set_shown)
        desk.settings_pages[tr("Recognition")] = self._options
        self.ocr.page_read.connect(self._on_page_read)

    def _recognise(self) -> None:
        if key := self._desk.cursor.key:
            self.ocr.request([key])
        else:
            self._desk.notice.emit(tr("Open a document first."))

    def _recognise_hits(self) -> None:
        if keys := self._desk.results.keys:
            self.ocr.request(keys)
        else:
            self._recognise()

    def _frame(self) -> None:
        try:
            self.numerals.toggle_frames()
        except PatviewerError as error:
            self._desk.notice.emit(str(error))

    def _on_page_read(self, key: DocumentKey) -> None:
        self.numerals.refresh(key)

    def _options(self) -> QWidget:
        from patviewer.ui.recognition.options import options_page

        return options_page(self._desk, self._on_options)

    def _on_options(self) -> None:
        self.survey.start_over()
        self.ocr.reconsider()
