"""What would make the window stand still. The times themselves are in the `stalls` benchmark."""

import gc
import subprocess
import sys
import weakref
from contextlib import closing

import pytest
from PySide6.QtCore import Qt

from patviewer.ui.framework.gc_tuner import GcTuner


class Cycle:
    def __init__(self):
        self.itself = self


@pytest.fixture
def collector(qapp):
    with closing(GcTuner(qapp, away_ms=0)) as collector:
        yield collector
    collector.setParent(None)
    gc.unfreeze()


def test_no_collection_walks_a_long_list_as_a_whole(collector):
    walked = []

    def count(phase, details):
        if phase == "start" and details["generation"] == 2:
            walked.append(len(gc.get_objects()))

    gc.collect()
    gc.callbacks.append(count)
    try:
        hits = [Cycle() for _ in range(300_000)]
    finally:
        gc.callbacks.remove(count)
    assert 0 < max(walked) < len(hits) / 5


def test_a_cycle_that_was_set_aside_is_freed_once_the_user_is_elsewhere(collector, qapp, qtbot):
    cycle = Cycle()
    alive = weakref.ref(cycle)
    gc.collect()
    del cycle
    gc.collect()
    assert alive()
    qapp.applicationStateChanged.emit(Qt.ApplicationInactive)
    qtbot.waitUntil(lambda: alive() is None)


def test_no_part_of_the_window_waits_for_a_large_library_to_load():
    script = (
        "import importlib, pkgutil, sys, patviewer.ui, patviewer.sources.offline\n"
        "for each in pkgutil.walk_packages(patviewer.ui.__path__, 'patviewer.ui.'):\n"
        "    importlib.import_module(each.name)\n"
        "print(*sys.modules)"
    )
    loaded = set(subprocess.check_output([sys.executable, "-c", script], text=True).split())
    assert "patviewer.ui.panels.sources.ordering" in loaded
    assert loaded & {"requests", "numpy", "PIL", "pymupdf", "keyring", "docx", "flask"} == set()
