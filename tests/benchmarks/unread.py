"""`import --ocr` on every core beside one, and what counting the unsearched documents adds to a search."""

import argparse
import os
import random
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from patviewer.eql.parser import parse
from patviewer.services.search.unsearched import count_unsearched, list_unsearched
from patviewer.services.stores import Stores
from patviewer.services.text.backlog import count_outdated
from patviewer.system.home import Home

PDFS = Path(__file__).resolve().parents[3] / "shared/data/documents/pdf"
SCANS = {"One scan of 12 pages": ["6744570.pdf"], "Three short scans": ["1843519.pdf", "528155.pdf", "1792917.pdf"]}
QUERY = "fullText:valve and pd<2005 and (ipc:F16K or cpc:F16K)"


def import_on(cores, names):
    """Seconds on the clock, and of the processors."""
    with tempfile.TemporaryDirectory() as home:
        start, used = time.perf_counter(), sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        subprocess.run(
            [sys.executable, "-m", "patviewer", "import", "--ocr", *(PDFS / name for name in names)],
            env=os.environ | {"PATVIEWER_HOME": home},
            preexec_fn=lambda: os.sched_setaffinity(0, cores),
            stdout=subprocess.DEVNULL,
            check=True,
        )
        return time.perf_counter() - start, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - used


def cores():
    if not PDFS.is_dir():
        sys.exit(f"The reference material is not in {PDFS}.")
    every = sorted(os.sched_getaffinity(0))
    for title, names in SCANS.items():
        (one, one_used), (all_of, used) = import_on(every[:1], names), import_on(every, names)
        print(f"{title:22}{one:6.1f} s on one core, {all_of:5.1f} s on {len(every)}, ratio {one / all_of:.2f}", end="")
        print(f" (processor time {one_used:.1f} and {used:.1f} s)", flush=True)


def counting(size=1_000_000):
    """Only the tables that the counts read are filled, with every combination of lacks: the worst case."""
    chance = random.Random(1)
    with tempfile.TemporaryDirectory() as folder, Stores(Home.under(Path(folder))) as stores:
        stores.library.update_index()
        with stores.library.database.writing() as db:
            db.executemany("INSERT INTO document VALUES (?, ?, '', '')", ((n, f"EP{n:07}A1") for n in range(size)))
            db.executemany("INSERT INTO gap VALUES (?, ?, 99)", ((n, chance.getrandbits(14)) for n in range(size)))
        root = parse(QUERY).root
        first = count_unsearched(stores.library, root)[0]
        for title, work in {
            "Counting": lambda: (count_unsearched(stores.library, root), count_outdated(stores)),
            "Opening a count": lambda: list_unsearched(stores.library, first),
        }.items():
            times = []
            for _ in range(9):
                start = time.process_time()
                work()
                times.append(1000 * (time.process_time() - start))
            print(f"{title:22}{statistics.median(times):6.1f} ms of processor time among {size:,} documents")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["cores", "counting"])
    {"cores": cores, "counting": counting}[parser.parse_args().what]()
