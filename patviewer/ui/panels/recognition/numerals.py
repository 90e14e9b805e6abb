"""The current document's parts, and the ways between its drawings and its text."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QPalette

from patviewer.model.codecs import FLAG
from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.parts import Mention, NumeralLocation, Part, PartsList
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.system.settings import Setting
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.recognition.context import RecognitionContext
from patviewer.ui.state.overlays import Overlay
from patviewer.ui.state.passages import Link

FRAMED = Setting("recognition.frame_numerals", FLAG, False)

_LAYER = "numerals"
_WASH = "#ffe08a"  # on the paper, which is the same in every theme
_CALM_MS = 200


class Numerals(QObject):
    """The list is built only once something needs it: a drawing on screen, the text view, or the panel."""

    changed = Signal()
    picked = Signal(str)  # a sign

    def __init__(self, context: RecognitionContext) -> None:
        super().__init__(context.events)
        self._context = context
        self.answer: PartsList | PatviewerError | None = None
        self._document: Document | None = None
        self._key: DocumentKey | None = None
        self._parts: dict[str, Part] = {}
        self._wanted = False
        self._loading = Progress()
        self._lit: tuple[NumeralLocation, ...] = ()
        self._last_mention: Mention | None = None
        self._last_location: NumeralLocation | None = None
        self._calm = QTimer(self, singleShot=True, interval=_CALM_MS)
        self._calm.timeout.connect(self._load)
        context.cursor.document_changed.connect(self._on_document)
        context.overlays.page_shown.connect(self._on_page_shown)
        context.events.text_changed.connect(self.refresh)
        context.events.closing.connect(self._calm.stop)
        context.passages.linkers.append(self.links)

    def want(self) -> None:
        if self._document and not self._wanted:
            self._wanted = True
            self._calm.start()

    def refresh(self, key: DocumentKey) -> None:
        if key == self._key and self._wanted:
            self._calm.start()

    def toggle_frames(self) -> None:
        settings = self._context.settings
        settings.set(FRAMED, not settings.get(FRAMED))
        self._lit = ()
        self._mark()

    def show_part(self, part: Part) -> None:
        """On the sheet on screen, if it is there; asked again, on its next sheet."""
        page = self._context.cursor.page
        again = (
            self._last_location in part.locations
            and self._last_location is not None
            and self._last_location.page == page
        )
        locations = [
            location for location in part.locations if (location.page > page if again else location.page == page)
        ] or part.locations
        self._light(part.locations, locations[0] if locations else None)
        self.picked.emit(part.sign)

    def show_mention(self, mention: Mention) -> None:
        self._last_mention = mention
        self._context.passages.wanted.emit(self._key, mention.paragraph, mention.start, mention.end)

    def links(self, text: str) -> Iterator[Link]:
        self.want()
        if not isinstance(self.answer, PartsList):
            return
        from patviewer.text.reference_signs import figures_in, sign_spans

        for sign, start, end in sign_spans(text):
            if (part := self._parts.get(sign)) and part.locations:
                yield start, end, _tip(part), partial(self.show_part, part)
        for figure, start, end in figures_in(text):
            if location := self.answer.caption_of(figure):
                yield start, end, tr("Page {page}", page=location.page), partial(self._light, (location,), location)

    def _on_document(self) -> None:
        cursor = self._context.cursor
        if (cursor.key, cursor.document) == (self._key, self._document):
            return
        same, self._key, self._document = cursor.key == self._key, cursor.key, cursor.document
        self._loading.cancel()
        if same and self._wanted:
            self._calm.start()
            return
        self._calm.stop()
        self.answer, self._parts, self._wanted, self._lit = None, {}, False, ()
        self._context.overlays.clear(_LAYER)
        self.changed.emit()

    def _on_page_shown(self, key: DocumentKey, page: int) -> None:
        if key == self._key and self._document and page in self._document.structure.pages(Section.DRAWINGS):
            self.want()

    def _load(self) -> None:
        self._loading.cancel()
        if self._document:
            work = partial(self._build, self._document)
            self._loading = self._context.tasks.run(work, self._keep, self._keep, lane=TaskLane.BACKGROUND)

    def _build(self, document: Document, progress: Progress) -> PartsList:
        return self._context.text.parts(self._context.metadata.route, document, progress)

    def _keep(self, answer: PartsList | PatviewerError) -> None:
        if answer == self.answer:
            return
        self.answer = answer
        self._parts = {part.sign: part for part in answer.parts} if isinstance(answer, PartsList) else {}
        self._mark()
        self.changed.emit()
        self._context.passages.links_changed.emit()

    def _mark(self) -> None:
        if not (self._key and self._document):
            return
        colour = self._context.window.palette().color(QPalette.ColorRole.Highlight).name()
        frame = colour if self._context.settings.get(FRAMED) else ""
        marks: dict[int, list[Overlay]] = {page: [] for page in self._document.structure.pages(Section.DRAWINGS)}
        for location in self._lit:
            marks.setdefault(location.page, []).extend(
                [Overlay(location.box, _WASH), Overlay(location.box, colour, outline=True)]
            )
        for part in self._parts.values():
            tip = _tip(part)
            for location in part.locations:
                mark = Overlay(location.box, frame, outline=True, tip=tip, on_click=partial(self._discuss, part))
                marks.setdefault(location.page, []).append(mark)
        for page, each in marks.items():
            self._context.overlays.set(_LAYER, self._key, page, each)

    def _light(self, locations: tuple[NumeralLocation, ...], target: NumeralLocation | None) -> None:
        self._lit, self._last_location = locations, target
        self._mark()
        if target:
            if target.page != self._context.cursor.page:
                self._context.history.remember()
            self._context.overlays.place_wanted.emit(self._key, target.page, target.box)

    def _discuss(self, part: Part) -> None:
        """Each click goes on to the next mention."""
        self._light(part.locations, None)
        self.picked.emit(part.sign)
        mentions = part.mentions
        if not mentions:
            self._context.events.notice.emit(_tip(part))
            return
        index = (mentions.index(self._last_mention) + 1) % len(mentions) if self._last_mention in mentions else 0
        self.show_mention(mentions[index])
        where = tr("{part}: mention {number} of {count}", part=_tip(part), number=index + 1, count=len(mentions))
        self._context.events.notice.emit(where)


def _tip(part: Part) -> str:
    return f"{part.sign}  {part.name}" if part.name else tr("{sign} is not named in the text.", sign=part.sign)
