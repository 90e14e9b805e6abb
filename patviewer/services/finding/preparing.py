"""Builds what finding needs, ahead of time or just before an answer: the dictionary, the words, and the vectors."""

from contextlib import suppress

from patviewer.classification.search.title_vectors import TitleVectors
from patviewer.language.data import DataState, LanguageAids
from patviewer.library.nearness.blocks import DamagedIndexError
from patviewer.library.nearness.indexing import NearnessIndex
from patviewer.model.errors import PatviewerError
from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme
from patviewer.services.finding.patience import Patience
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from patviewer.system.locks import exclusively
from patviewer.system.processes import IDLE, lower_priority

_INDEXED_ON_DEMAND = 200  # documents, whose words an answer indexes in passing
_MOST_EMBEDDED = {Patience.WINDOW: 5, Patience.COMMAND: 6000}  # documents


def aids_of(stores: Stores, patience: Patience, progress: Progress) -> LanguageAids:
    if patience is Patience.COMMAND:
        stores.language.prepare(progress)
    return stores.language.aids()


def nearness_index(stores: Stores, aids: LanguageAids) -> NearnessIndex:
    return NearnessIndex(stores.home.cache / "nearness", stores.library, aids)


def title_vectors(stores: Stores) -> TitleVectors:
    return TitleVectors(stores.home.cache / "nearness")


def catch_up(index: NearnessIndex, patience: Patience, progress: Progress, most_blocks: int | None = None) -> bool:
    """Whether the words are in step with the library. The model reads what is left, if that is little enough."""
    try:
        is_in_step = index.update_words(progress, most_blocks)
    except DamagedIndexError:
        is_in_step = index.update_words(progress, most_blocks)
    if is_in_step and 0 < index.waiting() <= _MOST_EMBEDDED[patience] and index.aids.embedder:
        if patience is Patience.WINDOW:
            index.embed(progress)
        else:
            _embed_alone(index, progress)
    return is_in_step


def has_work(stores: Stores) -> bool:
    """Whether `build_all` would do anything that an answer in the window does not do by itself."""
    aids = stores.language.aids()
    if aids.dictionary_state is DataState.UNPREPARED:
        return True
    count = stores.library.count() if stores.library.database.path.exists() else 0
    if count > (0 if aids.model_files else _INDEXED_ON_DEMAND):
        index = nearness_index(stores, aids)
        try:
            if not index.update_words(Progress(), most_blocks=0) or (
                index.waiting() and aids.model_state is DataState.READY
            ):
                return True
        except DamagedIndexError:
            return True
    return aids.model_state is DataState.READY and bool(_schemes_waiting(stores))


def build_when_idle(home: Home, progress: Progress) -> None:
    """For a process of its own. A command's processes do not yield by themselves."""
    lower_priority(IDLE)
    build_all(home, progress)


def build_all(home: Home, progress: Progress) -> None:
    with Stores(home) as stores:
        aids = aids_of(stores, Patience.COMMAND, progress)
        index = nearness_index(stores, aids) if stores.library.database.path.exists() else None
        if index:
            catch_up(index, Patience.WINDOW, progress)
        if embedder := aids.embedder:
            for scheme in _schemes_waiting(stores):
                with stores.classes.tree(scheme) as tree:
                    title_vectors(stores).build(tree, embedder, progress)
            if index:
                _embed_alone(index, progress)


def _embed_alone(index: NearnessIndex, progress: Progress) -> None:
    """Two processes would each do all of it."""
    with exclusively(index.folder / "documents.lock", progress):
        index.embed(progress)


def _schemes_waiting(stores: Stores) -> list[Scheme]:
    waiting = []
    for scheme in (Scheme.CPC, Scheme.IPC, Scheme.USPC):
        with suppress(PatviewerError), stores.classes.tree(scheme) as tree:
            waiting += [scheme] if title_vectors(stores).is_waiting(tree) else []
    return waiting
