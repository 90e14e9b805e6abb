"""What is known about documents, fetched in batches as panels ask."""

from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from patviewer.model.bibliography import Bibliography, filled
from patviewer.model.documents import Document
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.model.structure import Structure
from patviewer.services.sources import SourceService
from patviewer.sources.routing import Route, is_complete
from patviewer.sources.source import LIBRARY, Answers, NotFetchedError
from patviewer.ui.framework.tasks import TaskLane, Tasks

_LOCAL_BATCH = 100
_REMOTE_BATCH = 25


@dataclass
class _FetchQueue:
    """Keys that wait for one kind of look-up, of which only so many run at once."""

    lane: TaskLane
    at_once: int
    waiting: deque[DocumentKey] = field(default_factory=deque)
    running: dict[tuple[DocumentKey, ...], Progress] = field(default_factory=dict)

    def abandon(self) -> list[DocumentKey]:
        keys = [*(key for batch in self.running for key in batch), *self.waiting]
        for progress in self.running.values():
            progress.cancel()
        self.running.clear()
        self.waiting.clear()
        return keys


class MetadataCache(QObject):
    """The library is asked first and apart, so that no server can hold it up, and lists never hold up the page."""

    arrived = Signal(object)  # a collection of keys; Qt would convert a declared list key by key
    source_changed = Signal()  # another one is searched, or they were set up anew

    def __init__(self, sources: SourceService, source: str, tasks: Tasks) -> None:
        super().__init__(tasks)
        self._sources = sources
        self._tasks = tasks
        self.source = sources.resolve(source)
        sources.ask_before_contact()  # that one was named on the command line; any other asks first
        self.route = sources.route(source)
        self._further: tuple[str, ...] = ()
        self._answers: Answers = {}
        self._briefs: Answers = {}  # which may lack their pages
        self._suggested: dict[DocumentKey, Bibliography] = {}
        self._learnt: dict[DocumentKey, tuple[Structure, Bibliography]] = {}
        self._asked: set[DocumentKey] = set()  # in full
        self._listed: set[DocumentKey] = set()  # for a list
        self._new: list[DocumentKey] = []
        self._local, self._local_list = _FetchQueue(TaskLane.LOCAL, 1), _FetchQueue(TaskLane.LOCAL, 1)
        self._remote, self._remote_list = _FetchQueue(TaskLane.NETWORK, 3), _FetchQueue(TaskLane.NETWORK, 2)
        self._on_demand = _FetchQueue(TaskLane.NETWORK, 1)
        self._deferred: set[DocumentKey] = set()  # their source is asked only once they are opened
        self._open: dict[QObject, DocumentKey | None] = {}  # by the cursor that shows it
        self._gather = QTimer(self, singleShot=True, interval=0)
        self._gather.timeout.connect(self._fetch)

    def use_source(self, name: str) -> None:
        """The library stands in for one that has been removed."""
        self.source = name
        self.reroute()

    def also_use(self, names: Sequence[str]) -> None:
        """Further sources for a list that was put together from several."""
        further = tuple(name for name in names if name not in (LIBRARY, self.source))
        if further != self._further:
            self._further = further
            self.route = self.route_with()
            self.refresh()

    def reroute(self) -> None:
        """After the sources' settings have changed."""
        self.source = next(iter(self._existing([self.source])), LIBRARY)
        self.route = self.route_with()
        self.refresh()
        self.source_changed.emit()

    def route_with(self, *names: str) -> Route:
        """The route in use, with these sources first as far as they still exist."""
        return self._sources.route(*self._existing((*names, self.source, *self._further)))

    def answer(self, key: DocumentKey) -> Document | PatviewerError | None:
        """With its pages, which may cost a request. None while it is on its way; `arrived` follows."""
        if key not in self._asked:
            self._asked.add(key)
            self._new.append(key)
            self._gather.start()
        return self._answers.get(key)

    def open(self, cursor: QObject, key: DocumentKey | None) -> Document | PatviewerError | None:
        """As `answer`, for the document that a cursor shows. The one that it showed before is no longer waited for."""
        before, self._open[cursor] = self._open.get(cursor), key
        if before != key:
            if before in self._deferred:
                self._on_demand.abandon()
            self._demand()
        return self.answer(key) if key else None

    def document(self, key: DocumentKey) -> Document | None:
        answer = self.answer(key)
        return answer if isinstance(answer, Document) else None

    def want(self, keys: Iterable[DocumentKey]) -> None:
        """For lists of any length: fetches what is cheap, which `peek` and `bibliography` then tell."""
        if new := [key for key in keys if key not in self._listed and key not in self._asked]:
            self._listed.update(new)
            self._local_list.waiting += new
            self._gather.start()

    def peek(self, key: DocumentKey) -> Document | None:
        """What is known, without fetching."""
        if not isinstance(answer := self._answers.get(key), Document):
            answer = self._briefs.get(key)
        return answer if isinstance(answer, Document) else None

    def problem(self, key: DocumentKey) -> PatviewerError | None:
        """Why it is not known, without fetching."""
        answer = self._answers.get(key) or self._briefs.get(key)
        return answer if isinstance(answer, PatviewerError) else None

    def bibliography(self, key: DocumentKey) -> Bibliography | None:
        """Without fetching. What a hit list said stands in for what no source has told."""
        document, suggested = self.peek(key), self._suggested.get(key)
        if document is None:
            return suggested
        bibliography = document.bibliography
        return filled(bibliography, suggested) if suggested and not bibliography.titles else bibliography

    def suggest(self, bibliographies: Mapping[DocumentKey, Bibliography]) -> None:
        self._suggested.update(bibliographies)
        self.arrived.emit(bibliographies.keys())  # in which a listener finds its own key at once

    def learn(
        self, key: DocumentKey, *, structure: Structure | None = None, bibliography: Bibliography | None = None
    ) -> None:
        """What was read from the pages, for this run. It never overrides what a source states."""
        old_structure, old_bibliography = self._learnt.get(key, (Structure(), Bibliography()))
        self._learnt[key] = structure or old_structure, bibliography or old_bibliography
        self._keep({k: a for k, a in self._answers.items() if isinstance(a, Document) and key in (k, a.key)})

    def refresh(self, keys: Iterable[DocumentKey] | None = None) -> None:
        """Ask again for these, or for all. The documents that are known stay on screen meanwhile."""
        if keys is None:
            stale = list(self._answers.keys() | self._briefs.keys() | self._asked)
            for line in (self._local, self._remote, self._on_demand):
                line.abandon()
            self._new.clear()
            unanswered = [*self._local_list.abandon(), *self._remote_list.abandon()]
            self._listed.clear()
        else:
            stale = unanswered = list(keys)
            self._listed.difference_update(stale)
            for key in stale:
                self._briefs.pop(key, None)
        self._asked.difference_update(stale)
        self._deferred.difference_update(stale)
        for known in (self._answers, self._briefs):
            for key in stale:
                if isinstance(known.get(key), PatviewerError):
                    del known[key]
        self.arrived.emit(stale)
        self.want(unanswered)

    def _existing(self, names: Iterable[str]) -> list[str]:
        found = []
        for name in names:
            with suppress(InputError):  # it has been removed
                found.append(self._sources.resolve(name))
        return found

    def _fetch(self) -> None:
        # The newest first, since a held key asks for many documents of which only the last is looked at.
        self._local.waiting.extendleft(reversed(self._new))
        self._new.clear()
        route = self.route
        self._start(self._local, _LOCAL_BATCH, route.local().info, partial(self._sift, self._remote))
        self._start(self._remote, 1 if route.costly else _REMOTE_BATCH, route.info_ahead, self._defer)
        self._start(self._on_demand, 1, route.info, self._keep_demanded)
        self._start(self._local_list, _LOCAL_BATCH, route.local().info, partial(self._sift, self._remote_list))
        self._start(self._remote_list, _REMOTE_BATCH, route.brief, self._keep_briefs if route.costly else self._keep)

    def _start(
        self,
        line: _FetchQueue,
        size: int,
        look_up: Callable[[Sequence[DocumentKey], Progress], Answers],
        on_answers: Callable[[Answers], None],
    ) -> None:
        def finish(batch: tuple[DocumentKey, ...], result: Answers | PatviewerError) -> None:
            line.running.pop(batch, None)
            on_answers(dict.fromkeys(batch, result) if isinstance(result, PatviewerError) else result)
            self._fetch()

        while line.waiting and len(line.running) < line.at_once:
            batch = tuple(line.waiting.popleft() for _ in range(min(size, len(line.waiting))))
            done = partial(finish, batch)
            line.running[batch] = self._tasks.run(partial(look_up, batch), done, done, lane=line.lane)

    def _sift(self, onward: _FetchQueue, answers: Answers) -> None:
        """What the library lacks goes on to the services. Its text is shown while they are asked for pages."""
        found: Answers = {key: answer for key, answer in answers.items() if isinstance(answer, Document)}
        unsettled = [key for key in answers if not (is_complete(found.get(key)) if self.route.online else key in found)]
        if onward is self._remote:
            onward.waiting.extendleft(reversed(unsettled))
        else:
            onward.waiting += unsettled
        pending = set(unsettled)
        self._keep({key: each for key, each in found.items() if key not in pending or key not in self._answers})

    def _defer(self, answers: Answers) -> None:
        deferred = {key for key, answer in answers.items() if isinstance(answer, NotFetchedError)}
        self._deferred |= deferred
        self._demand()
        needless = {key for key in deferred if key in self._answers or key in self._open.values()}
        self._keep({key: answer for key, answer in answers.items() if key not in needless})

    def _demand(self) -> None:
        line = self._on_demand
        for key in self._deferred.intersection(self._open.values()):
            if key not in line.waiting and (key,) not in line.running:
                if isinstance(self._answers.get(key), NotFetchedError):
                    del self._answers[key]
                line.waiting.append(key)
                self._gather.start()

    def _keep_demanded(self, answers: Answers) -> None:
        self._deferred -= answers.keys()
        self._keep(answers)

    def _keep_briefs(self, answers: Answers) -> None:
        self._briefs |= answers
        for key in answers.keys() - self._asked:
            self._answers.pop(key, None)  # from before a refresh
        self.arrived.emit(list(answers))

    def _keep(self, answers: Answers) -> None:
        for key, answer in answers.items():
            self._answers[key] = self._enriched(key, answer) if isinstance(answer, Document) else answer
        if answers:
            self.arrived.emit(list(answers))

    def _enriched(self, key: DocumentKey, document: Document) -> Document:
        if not (learnt := self._learnt.get(key) or self._learnt.get(document.key)):
            return document
        structure, bibliography = learnt
        structure = document.structure.completed_by(structure) if structure else document.structure
        # What was read from the text layer alone gives way to what OCR has checked.
        is_checked = document.bibliography.origins and bibliography.origins
        best, other = (bibliography, document.bibliography) if is_checked else (document.bibliography, bibliography)
        return replace(document, structure=structure, bibliography=filled(best, other))
