"""The lanes of the process pool. The launch loads this before the first page, so it needs little."""

import os

from patviewer.model.language import tr_noop
from patviewer.system.pool import Lane
from patviewer.system.processes import IDLE

CORES = (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()) or 1

# Short work on page files, which the user waits for.
PAGES = Lane(
    "pages",
    processes=min(3, max(2, (os.cpu_count() or 2) - 1)),
    niceness=3,
    failure=tr_noop("The decoder gave up on this page."),
    timeout=60,
    preload=("pymupdf", "patviewer.pages.rendering"),
)
OCR = Lane(
    "ocr",
    processes=CORES,
    niceness=IDLE,
    failure=tr_noop("The recognition gave up on this page."),
    timeout=300,
    grace=0,
    variables=(("OMP_THREAD_LIMIT", "1"), ("OPENBLAS_NUM_THREADS", "1")),
)
# Indexes the library and the schemes for finding from running text.
EMBEDDING = Lane(
    "embedding",
    processes=1,
    niceness=IDLE,
    failure=tr_noop("The background process stopped unexpectedly."),
    grace=1,
    reused=False,
    variables=(("OPENBLAS_NUM_THREADS", "1"),),
)
# Imports, downloads and exports.
JOBS = Lane(
    "jobs",
    processes=4,
    niceness=12,
    failure=tr_noop("The background process stopped unexpectedly."),
    grace=1,
    reused=False,
)
