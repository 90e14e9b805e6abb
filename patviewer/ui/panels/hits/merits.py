"""Works out, in the background, the merits by which two of the orders sort: nearness, and the count of concepts."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from patviewer.casework.cases import SortOrder
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.hits.context import HitsContext

if TYPE_CHECKING:
    from patviewer.services.finding.sorting import HitMerits

BY_MERIT = (SortOrder.NEARNESS, SortOrder.CONCEPTS)

_GATHER_MS = 400


class MeritKeeper(QObject):
    changed = Signal()

    def __init__(self, context: HitsContext) -> None:
        super().__init__(context.events)
        self._context = context
        self.merits: Mapping[DocumentKey, float] = {}
        self.notes: tuple[str, ...] = ()
        self._working: Progress | None = None
        self._later = QTimer(self, singleShot=True, interval=_GATHER_MS)
        self._later.timeout.connect(self._work)
        for signal in (context.metadata.arrived, context.case.details_changed):
            signal.connect(self._work_later)
        context.events.closing.connect(self._later.stop)

    def restart(self) -> None:
        """For another list or another order."""
        if self._working:
            self._working.cancel()
        self.merits, self.notes, self._working = {}, (), None
        if self._context.results.order in BY_MERIT:
            self.notes = (tr("Sorting…"),)
            self._later.start(0)

    def _work_later(self) -> None:
        if self._context.results.order in BY_MERIT and not self._later.isActive():
            self._later.start(_GATHER_MS)

    def _work(self) -> None:
        context, results = self._context, self._context.results
        if self._working:
            self._work_later()
        elif results.order in BY_MERIT and results.hits:
            keys = results.hits.keys
            try:
                judge = self._judge()
            except PatviewerError as error:
                self._refuse(error)
                return

            def work(progress: Progress) -> "HitMerits":
                return judge({key: known for key in keys if (known := context.metadata.bibliography(key))}, progress)

            self._working = context.tasks.run(
                work, partial(self._take, len(keys)), self._refuse, lane=TaskLane.BACKGROUND
            )

    def _judge(self) -> Callable[..., "HitMerits"]:
        context, details = self._context, self._context.case.details
        if context.results.order is SortOrder.CONCEPTS:
            from patviewer.eql.matching import concepts

            if context.results.search and (searched := concepts(context.results.search.query)):
                return partial(context.finding.by_concepts, searched)
            raise PatviewerError(tr("The hits stay as found, since this list has no words that were searched for."))
        if text := "\n".join(filter(None, (details.subject, next(iter(details.wordings.values()), "")))):
            return partial(context.finding.by_nearness, text)
        raise PatviewerError(tr("The hits stay as found, since the case has no application, claims or subject."))

    def _take(self, count: int, found: "HitMerits") -> None:
        missing = count - len(found.merits)
        unknown = (tr("Hits that come last, since too little is known of them: {count}.", count=missing),)
        self._set(found.merits, (*found.notes, *(unknown if missing else ())))

    def _refuse(self, error: PatviewerError) -> None:
        self._set({}, (str(error),))

    def _set(self, merits: Mapping[DocumentKey, float], notes: tuple[str, ...]) -> None:
        self._working = None
        if (merits, notes) != (self.merits, self.notes):
            self.merits, self.notes = merits, notes
            self.changed.emit()
