"""Finds a document in the first source that has its pages."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from patviewer.model.bibliography import filled
from patviewer.model.documents import Document, FullText
from patviewer.model.errors import NotFoundError, PatviewerError
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.sources.local import LibrarySource
from patviewer.sources.remote import RemoteSource
from patviewer.sources.source import (
    AccessDeniedError,
    Answers,
    ConsentNeededError,
    NotFetchedError,
    OtherKindsError,
    PublishedElsewhereError,
    Source,
    not_found,
    why_no_pages,
)

Answer = Document | PatviewerError


class Route:
    def __init__(
        self, sources: Sequence[Source], others: Callable[[str], Source] | None = None, *, command_line: bool = False
    ) -> None:
        """`others` finds the source of a document that an earlier route answered with."""
        self._command_line = command_line
        self._sources = {source.name: source for source in sources}
        self._others = others or self._sources.__getitem__
        self.remotes = [source for source in self._sources.values() if isinstance(source, RemoteSource)]

    @property
    def online(self) -> bool:
        return any(source.allowed for source in self.remotes)

    @property
    def costly(self) -> bool:
        """Whether `brief` may know less than `info`."""
        return any(source.costly for source in self.remotes)

    def local(self) -> "Route":
        return Route([source for source in self._sources.values() if not isinstance(source, RemoteSource)])

    def source_of(self, document: Document) -> Source:
        return self._sources.get(document.origin) or self._others(document.origin)

    def info(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        return self._ask(keys, progress)

    def info_ahead(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        """For documents that may never be opened: `NotFetchedError` where a source must be asked on demand only."""
        return self._ask(keys, progress, ahead=True)

    def brief(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        """For long lists: the first bibliography found, which may come without its pages."""
        return self._ask(keys, progress, brief=self.costly)

    def document(self, key: DocumentKey, progress: Progress) -> Document:
        answer = self.info([key], progress)[key]
        if isinstance(answer, PatviewerError):
            raise answer
        return answer

    def page(self, document: Document, number: int, dpi: int, progress: Progress) -> PageFile:
        if not document.page_count:
            raise NotFoundError(why_no_pages(document))
        return self.source_of(document).page(_key_at(document.origin, document), number, dpi, progress)

    def text(self, document: Document, progress: Progress) -> FullText:
        """The first there is. Reading a local document never contacts a service."""
        origin = self.source_of(document)
        local = list(self.local()._sources.values())
        if isinstance(origin, RemoteSource):
            sources = [*local, origin, *(each for each in self.remotes if each.allowed and each.covers(document.key))]
        else:
            sources = [origin, *local]
        fault = None
        for source in dict.fromkeys(sources):
            try:
                if text := source.text(_key_at(source.name, document), progress):
                    return text
            except PatviewerError as error:
                progress.check()
                fault = error if source is origin else fault
        if fault:
            raise fault
        return FullText()

    def _ask(
        self, keys: Sequence[DocumentKey], progress: Progress, *, brief: bool = False, ahead: bool = False
    ) -> Answers:
        answers: Answers = {}
        for key, replies in self._hear(keys, progress, brief, ahead).items():
            best, last = _best(replies), next(reversed(replies.values()), None)
            pointer = next((each for each in replies.values() if isinstance(each, PublishedElsewhereError)), None)
            if ahead and isinstance(last, NotFetchedError):
                answers[key] = last
            elif pointer and not brief:
                answers[key] = self._follow(pointer, best, progress, ahead)
            else:
                answers[key] = best or _most_telling(key, replies, self._command_line)
        return answers

    def _follow(
        self, pointer: PublishedElsewhereError, own: Document | None, progress: Progress, ahead: bool
    ) -> Answer:
        """The WO publication in place of a Euro-PCT application, and never without saying so."""
        if (other := pointer.instead) and not is_complete(own):
            replies = self._hear([other], progress, False, ahead)[other]
            own = found if is_complete(found := _best(replies)) else own
            if own is None and type(cause := _most_telling(other, replies, self._command_line)) is not NotFoundError:
                cause.args = (f"{pointer} {cause}",)  # a source that failed, or has yet to be allowed, may have it
                return cause
        if own is None:
            return pointer
        return own if str(pointer) in own.remarks else own.with_remark(str(pointer))

    def _hear(
        self, keys: Sequence[DocumentKey], progress: Progress, brief: bool, ahead: bool
    ) -> dict[DocumentKey, dict[str, Answer]]:
        """Each source's reply in turn, until one is enough."""
        heard: dict[DocumentKey, dict[str, Answer]] = {key: {} for key in keys}
        wanted = list(heard)
        for source in self._sources.values():
            remote = source if isinstance(source, RemoteSource) else None
            if not (asked := [key for key in wanted if remote is None or remote.covers(key)]):
                continue
            spared = bool(ahead and remote and remote.on_demand)
            try:
                replies = (remote.brief if remote and (brief or spared) else source.info)(asked, progress)
            except PatviewerError as error:
                progress.check()
                replies = dict.fromkeys(asked, error)
            for key, reply in replies.items():
                heard[key][source.name] = reply
            enough = {
                k
                for k, reply in replies.items()
                if spared or is_complete(reply) or (brief and isinstance(reply, Document))
            }
            wanted = [key for key in wanted if key not in enough]
        return heard


def is_complete(answer: Answer | None) -> bool:
    return isinstance(answer, Document) and answer.page_count > 0 and not answer.drawings_only


def _key_at(source: str, document: Document) -> DocumentKey:
    """The library is asked for the very file, so that an import meanwhile cannot slip in other pages."""
    return document.file_key if source == document.origin == LibrarySource.name else document.key


def _best(replies: dict[str, Answer]) -> Document | None:
    documents = [reply for reply in replies.values() if isinstance(reply, Document)]
    if not documents:
        return None
    best = max(documents, key=lambda document: (is_complete(document), document.page_count > 0))
    for other in documents:
        if other is not best and other.key == best.key:
            best = replace(best, bibliography=filled(best.bibliography, other.bibliography))
    return best


def _most_telling(key: DocumentKey, replies: dict[str, Answer], command_line: bool) -> PatviewerError:
    """A source that failed might have had it, which says more than that the others do not."""
    errors = {name: reply for name, reply in replies.items() if isinstance(reply, PatviewerError)}
    for error in errors.values():
        if isinstance(error, AccessDeniedError | NotFetchedError | OtherKindsError) or not isinstance(
            error, NotFoundError
        ):
            return error
    unasked = [error.source for error in errors.values() if isinstance(error, ConsentNeededError)]
    searched = (name for name in errors if name not in (*unasked, "file"))
    places = ", ".join(tr("the library") if name == "library" else name for name in searched)
    if not unasked:
        return not_found(key, places)
    if command_line:
        message = '{document} was not found in {places}; --source "{source}" would look for it online.'
    else:
        message = tr("{document} was not found in {places}, and {source} is not contacted until you allow it.")
    needed = ConsentNeededError(message.format(document=key, places=places, source=unasked[0]))
    needed.source = unasked[0]
    return needed
