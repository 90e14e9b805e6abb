"""The text of the current document, fetched only once someone looks at it, and where the terms fall in it."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from patviewer.model.documents import Document
from patviewer.model.errors import PatviewerError
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.reading.context import ReadingContext
from patviewer.ui.panels.reading.pacing import paced
from patviewer.ui.panels.reading.term_matcher import Matches, TermMatcher

if TYPE_CHECKING:
    from patviewer.text.outline import Block, Outline
    from patviewer.text.text_places import TextPlaces

    _Loaded = tuple[Outline, TextPlaces | None, str]


class DocumentText(QObject):
    changed = Signal()  # other blocks
    searched = Signal()

    def __init__(self, context: ReadingContext) -> None:
        super().__init__(context.events)
        self._context = context
        self.document: Document | None = None
        self.outline: Outline | None = None
        self.places: TextPlaces | None = None
        self.error = ""
        self.blocks: tuple[Block, ...] = ()
        self.language = ""  # of the claims; the user's choice holds for the next document too, if it has that language
        self.independent_only = False
        self.matcher = TermMatcher()
        self.finds: dict[int, Matches] | None = None  # by block, where it has any
        self._chosen_language = ""
        self._claims: dict[str, Block] = {}
        self._loading: Progress | None = None
        self._searching: Progress | None = None
        context.cursor.document_changed.connect(self._follow)

    def want(self) -> None:
        """`changed` follows with the text, and `searched` after it."""
        if self.document and self.outline is None and not self._loading:
            work = partial(self._load, self.document)
            self._loading = self._context.tasks.run(work, self._keep, self._fail, lane=TaskLane.NETWORK)

    def use(self, matcher: TermMatcher) -> None:
        self.matcher = matcher
        self._search()

    def choose(self, language: str, independent_only: bool) -> None:
        if language != self.language:
            self._chosen_language = language
        self.independent_only = independent_only
        self._arrange()

    def claim(self, number: int) -> "Block | None":
        """In the language that is shown."""
        return self._claims.get(str(number))

    def text_changed(self, key: DocumentKey | None) -> None:
        """What is on screen stays until the new text has come."""
        if self.document and key in (None, self.document.key) and (self.outline or self._loading):
            if self._loading:
                self._loading.cancel()
            work = partial(self._load, self.document)
            self._loading = self._context.tasks.run(work, self._keep, self._fail, lane=TaskLane.NETWORK)

    def _follow(self) -> None:
        if self._context.cursor.document is not self.document or not self.document:
            if self._loading:
                self._loading.cancel()
            self.document, self.outline, self.error, self._loading = self._context.cursor.document, None, "", None
            self.places = None
            self._arrange()

    def _load(self, document: Document, progress: Progress) -> "_Loaded":
        from patviewer.model.documents import FullText
        from patviewer.text.outline import outline_of

        try:
            places, error = self._context.text.places(self._context.metadata.route, document, progress), ""
        except PatviewerError as failure:
            places, error = None, str(failure)
        progress.check()
        return outline_of(places.shown if places else FullText(), document.bibliography.abstract), places, error

    def _keep(self, loaded: "_Loaded") -> None:
        self._loading = None
        outline, self.places, error = loaded
        if (outline, error) != (self.outline, self.error):
            self.outline, self.error = outline, error
            self._arrange()

    def _fail(self, error: PatviewerError) -> None:
        from patviewer.text.outline import Outline

        self._keep((Outline(), None, str(error)))

    def _arrange(self) -> None:
        self.blocks, self._claims = (), {}
        if self.outline and self.document:
            offered = self.outline.languages or ("",)
            preferred = (self._chosen_language, self.document.bibliography.language, offered[0])
            self.language = next(language for language in preferred if language in offered)
            self.blocks = self.outline.select(self.language, independent_only=self.independent_only)
            claims = (block for block in self.outline.blocks if block.branch and not block.continued)
            self._claims = {block.number: block for block in claims if block.language == self.language}
        self._search()
        self.changed.emit()

    def _search(self) -> None:
        if self._searching:
            self._searching.cancel()
        self.finds = self._searching = None
        if self.outline and self.matcher:
            self._searching = self._context.tasks.run(partial(_search, self.blocks, self.matcher), self._note)

    def _note(self, finds: dict[int, Matches]) -> None:
        self.finds, self._searching = finds, None
        self.searched.emit()


def _search(blocks: "tuple[Block, ...]", matcher: TermMatcher, progress: Progress) -> dict[int, Matches]:
    from patviewer.text.outline import BlockKind

    finds, done, length = {}, 0, sum(len(block.text) for block in blocks)
    for index, block in paced(enumerate(blocks)):
        progress.check()
        if block.kind is not BlockKind.SECTION and (spans := matcher.find(block.text, block.breaks)):
            finds[index] = Matches.of(spans, partial(_share, done, length))
        done += len(block.text)
    return finds


def _share(before: int, length: int, position: int) -> float:
    return (before + position) / length
