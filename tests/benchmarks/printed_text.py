"""The import of PDFs with a good text layer against PyMuPDF's extraction of their words, and the time of `locate`."""

import argparse
import os
import random
import statistics
import tempfile
import time
from pathlib import Path

import pymupdf

from patviewer.model.progress import Progress
from patviewer.ocr.layers import Verdict, layers_in
from patviewer.services.application import Services
from patviewer.services.imports import import_paths
from patviewer.system.home import Home

DOCUMENTS = Path(__file__).resolve().parents[3] / "shared/data/documents"


def has_good_layer(path):
    """On most of its pages; drawing sheets have none."""
    with pymupdf.open(path) as pdf:
        return sum(layer.verdict is Verdict.GOOD for layer in layers_in(pdf, range(len(pdf)))) > 0.6 * len(pdf)


def extract(paths):
    for path in paths:
        with pymupdf.open(path) as pdf:
            for page in pdf:
                page.get_text("words")


def clocks():
    """Wall time, and CPU time with that of the workers that have ended."""
    return time.perf_counter(), time.process_time() + sum(os.times()[2:4])


def timed(work, *arguments):
    before = clocks()
    work(*arguments)
    return tuple(end - start for start, end in zip(before, clocks(), strict=True))


def locating(home):
    """For ten words from anywhere in each document, as they stand and with two letters misread."""
    chance, progress, times = random.Random(1), Progress(), {"as they stand": [], "misread": []}
    with Services.open(home) as services:
        for key in services.library.keys():  # noqa: SIM118
            route, document = services.documents.find(str(key), "library", progress)
            pieces = [each.text.split() for each in services.text.full_text(route, document, progress).pieces]
            long = [words for words in pieces if len(words) > 30]
            for words in chance.sample(long, min(5, len(long))):
                quote = " ".join(words[10:20])
                for name, wanted in zip(times, (quote, f"{quote[:9]}q{quote[10:30]}x{quote[31:]}"), strict=True):
                    times[name].append(timed(services.text.locate, route, document, wanted, progress))
    return times


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--documents", type=Path, default=DOCUMENTS, help="a folder with PDFs")
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    paths = list(filter(has_good_layer, sorted(arguments.documents.rglob("*.pdf"))))
    with tempfile.TemporaryDirectory() as folder:
        homes = [Home.under(Path(folder) / str(run)) for run in range(arguments.runs)]
        runs = [(timed(extract, paths), timed(import_paths, home, paths, Progress())) for home in homes]
        for clock, name in enumerate(("wall", "CPU")):
            bare, whole = (statistics.median(run[side][clock] for run in runs) for side in (0, 1))
            print(f"{len(paths)} PDFs, {name}: words {bare:.2f} s, import {whole:.2f} s, {whole / bare:.1f} times")
        for name, times in locating(homes[0]).items():
            for clock, unit in enumerate(("wall", "CPU")):
                each = [1000 * pair[clock] for pair in times]
                print(f"locate, {name}, {unit}: median {statistics.median(each):.0f} ms, at most {max(each):.0f} ms")


if __name__ == "__main__":
    main()
