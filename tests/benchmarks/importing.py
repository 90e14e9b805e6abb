"""Import against bare parsing of the same files, and the memory that a weekly file takes.

The weekly file is the USPTO documents of a folder, repeated under new numbers. Each run is a process of its own, and
CPU time and memory are those of all its workers too. Repeated documents have a smaller vocabulary than a real week.
"""

import argparse
import itertools
import multiprocessing
import os
import re
import sqlite3
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing, suppress
from pathlib import Path

import psutil
import pymupdf
from lxml import etree

from patviewer.model.outcomes import Result
from patviewer.model.progress import Progress
from patviewer.services.imports import import_paths
from patviewer.system.home import Home

DOCUMENTS = Path(__file__).resolve().parents[3] / "shared/data/documents"


def write_weekly(documents, target, megabytes):
    files = [path for path in sorted(documents.rglob("*")) if path.suffix.lower() == ".xml"]
    parts = (b"<?xml " + part for path in files for part in path.read_bytes().split(b"<?xml ")[1:])
    utility = [part for part in parts if b"<us-bibliographic-data" in part and b'appl-type="design"' not in part]
    with target.open("wb") as file:
        for serial, part in enumerate(itertools.cycle(utility), 7_000_000):
            if file.tell() > megabytes * 1e6:
                return target
            file.write(re.sub(rb"<doc-number>\w+", b"<doc-number>%d" % serial, part, count=1))
    raise SystemExit(f"{documents} has no USPTO XML of version 4.")


def bare_pdfs(paths):
    for path in paths:
        with pymupdf.open(path) as pdf:
            for page in pdf:
                page.get_text()


def trees(path):
    rest = b""
    with path.open("rb") as file:
        while (block := file.read(1 << 20)) or rest:
            *whole, rest = (rest + (block or b"<?xml ")).split(b"<?xml ")
            yield from (etree.fromstring(b"<?xml " + part) for part in filter(None, whole))


def bare_weekly(paths):
    for _ in trees(paths[0]):
        pass


def least_weekly(paths):
    """What any searchable library must do: no fields, no paragraphs, no compression, and one commit."""
    with tempfile.TemporaryDirectory() as folder, closing(sqlite3.connect(Path(folder) / "least.sqlite")) as db:
        db.execute("CREATE VIRTUAL TABLE words USING fts5(text, columnsize=0, tokenize=ascii)")
        db.execute("INSERT INTO words (words, rank) VALUES ('hashsize', 32000000)")
        texts = ([etree.tostring(root, method="text", encoding="unicode")] for root in trees(paths[0]))
        db.executemany("INSERT INTO words VALUES (?)", texts)
        db.commit()


def imported(paths):
    with tempfile.TemporaryDirectory() as folder:
        outcomes = import_paths(Home.under(Path(folder)), paths, Progress())
    assert all(outcome.result is Result.IMPORTED for outcome in outcomes), outcomes


def timed(work, paths):
    wall, cpu = time.perf_counter(), sum(os.times()[:4])
    work(paths)
    return time.perf_counter() - wall, sum(os.times()[:4]) - cpu


def megabytes_of(process):
    """With its workers."""
    total = 0
    for each in (process, *process.children(recursive=True)):
        with suppress(psutil.NoSuchProcess):
            total += each.memory_info().rss
    return total / 1e6


def measure(work, paths):
    """Seconds of wall time and of CPU time, and the megabytes of memory at each moment."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        process = psutil.Process(pool.submit(os.getpid).result())
        future, memory = pool.submit(timed, work, paths), []
        while not future.done():
            memory.append(megabytes_of(process))
            time.sleep(0.2)
        return future.result(), memory


def compare(name, paths, peers):
    (wall, cpu), memory = measure(imported, paths)
    size = sum(path.stat().st_size for path in paths) / 1e6
    quarter = max(memory[: len(memory) // 4 + 1])
    print(
        f"{name}, {size:.0f} MB: import {wall:.2f} s, CPU {cpu:.2f} s; "
        f"memory {quarter:.0f} MB in the first quarter, {max(memory):.0f} MB at most"
    )
    for label, peer in peers.items():
        (its_wall, its_cpu), _ = measure(peer, paths)
        print(
            f"  {label}: {its_wall:.2f} s, CPU {its_cpu:.2f} s; "
            f"import takes {wall / its_wall:.2f} times the wall time and {cpu / its_cpu:.2f} times the CPU time"
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--documents", type=Path, default=DOCUMENTS, help="a folder with PDFs and USPTO XML")
    parser.add_argument("--megabytes", type=int, default=200, help="the size of the weekly file")
    arguments = parser.parse_args()
    pdfs = sorted(arguments.documents.rglob("*.pdf"))
    compare(f"{len(pdfs)} PDFs", pdfs, {"PyMuPDF's text extraction": bare_pdfs})
    with tempfile.TemporaryDirectory() as folder:
        weekly = write_weekly(arguments.documents, Path(folder) / "weekly.xml", arguments.megabytes)
        peers = {"lxml's parsing alone": bare_weekly, "lxml's parsing, with the text put into FTS5": least_weekly}
        compare("A weekly file", [weekly], peers)


if __name__ == "__main__":
    main()
