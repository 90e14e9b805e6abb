import os
import signal
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from functools import partial

import psutil
import pytest

from patviewer.model.errors import CancelledError, PatviewerError
from patviewer.model.progress import Progress
from patviewer.services.lanes import JOBS, OCR, PAGES
from patviewer.system.pool import ProcessPool
from tests.support.waiting import count_to, wait_for

ONE = replace(PAGES, processes=1)


@pytest.fixture
def pool():
    with closing(ProcessPool(yielding=False)) as pool:
        yield pool


def test_a_worker_that_crashes_or_hangs_costs_one_job_and_one_that_dies_idle_none(pool):
    lane = replace(ONE, timeout=1)
    seen = {pool.run(lane, os.getpid)}
    for failure in (partial(os._exit, 1), partial(time.sleep, 30)):
        with pytest.raises(PatviewerError, match="gave up"):
            pool.run(lane, failure)
        seen.add(last := pool.run(lane, os.getpid))
    os.kill(last, signal.SIGTERM)
    while psutil.Process(last).status() != psutil.STATUS_ZOMBIE:
        time.sleep(0.01)
    seen.add(pool.run(lane, os.getpid))
    pool.close()
    assert len(seen) == 4
    assert not any(map(psutil.pid_exists, seen))
    with pytest.raises(CancelledError):
        pool.run(lane, os.getpid)


def test_the_page_on_screen_jumps_the_queue(pool, tmp_path):
    def queued(count):
        while len(workers._queue) != count:
            time.sleep(0.005)

    pool.run(ONE, os.getpid)
    workers = pool._lanes[ONE]
    with ThreadPoolExecutor(3) as threads:
        threads.submit(pool.run, ONE, partial(wait_for, tmp_path / "go"))
        while workers._idle:
            time.sleep(0.005)
        patient = threads.submit(pool.run, ONE, time.monotonic_ns)
        queued(1)
        urgent = threads.submit(pool.run, ONE, time.monotonic_ns, first=True)
        queued(2)
        (tmp_path / "go").touch()
        assert urgent.result() < patient.result()


def test_a_busy_lane_holds_up_no_other(pool, tmp_path):
    with ThreadPoolExecutor(1) as thread:
        busy = thread.submit(pool.run, OCR, partial(wait_for, tmp_path / "go"))
        assert pool.run(ONE, partial(abs, -2)) == 2
        assert not busy.done()
        (tmp_path / "go").touch()


@pytest.mark.skipif(sys.platform == "win32", reason="has no niceness")
def test_ocr_yields_to_others():
    with closing(ProcessPool()) as pool:
        assert pool.run(OCR, partial(os.nice, 0)) == 19


def test_a_crash_or_a_hang_of_ocr_costs_one_piece_of_work(pool):
    with pytest.raises(PatviewerError, match="gave up"):
        pool.run(OCR, partial(os._exit, 1))
    assert pool.run(OCR, partial(abs, -2)) == 2
    with pytest.raises(PatviewerError, match="gave up"):
        pool.run(replace(OCR, timeout=0.1), partial(time.sleep, 600))


def test_a_cancel_does_not_wait_for_the_page(pool):
    worker, progress = pool.run(OCR, os.getpid), Progress()
    threading.Timer(0.05, progress.cancel).start()
    with pytest.raises(CancelledError):
        pool.run(OCR, partial(time.sleep, 600), progress)
    assert not psutil.pid_exists(worker)


def test_a_job_tells_its_steps_and_gives_its_memory_back(pool):
    steps = []
    worker = pool.run_in_steps(JOBS, partial(count_to, 3), Progress(steps.append))
    assert [step.done for step in steps] == [1, 2, 3]
    assert not psutil.pid_exists(worker)


def test_a_released_lane_starts_anew(pool):
    first = pool.run(OCR, os.getpid)
    pool.release(OCR)
    assert not psutil.pid_exists(first)
    assert pool.run(OCR, os.getpid) != first


def test_an_inline_lane_needs_no_process():
    assert ProcessPool(inline=[PAGES]).run(PAGES, os.getpid) == os.getpid()
