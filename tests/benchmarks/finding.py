"""Time for classes, similar documents and passages, as the window asks for them and from the command line.

    python -m tests.benchmarks.finding HOME [--documents 100000]

HOME is a scratch home with the CPC and the language data; it is filled, and can be used again. The library is made of
sentences of real abstracts. The model would take an hour for it, so it reads 300 documents, for its speed and memory,
and the others get their vectors. The peer for `similar` is SQLite's own BM25 on the same abstracts.
"""

import argparse
import itertools
import os
import random
import resource
import statistics
import subprocess
import sys
import time
from datetime import date, timedelta
from pathlib import Path
from unittest import mock

from patviewer.casework.sets import SimilarQuery
from patviewer.classification.search.request import ClassRequest
from patviewer.language.data import LanguageAids
from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme
from patviewer.services.application import Services
from patviewer.services.finding.preparing import build_all, nearness_index
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from tests.benchmarks.finding_baseline import ranker, rows
from tests.support.queries import reading

QUERIES = 30
READ = 300


def documents(count):
    chance, examples = random.Random(1), rows("classes-examples")
    sentences = [sentence for each in examples for sentence in each["abstract"].split(". ")]
    for serial, example in zip(range(1_000_000, 1_000_000 + count), itertools.cycle(examples)):
        abstract = ". ".join([example["abstract"].split(". ")[0], *chance.choices(sentences, k=3)])
        published = date(1985, 1, 1) + timedelta(chance.randrange(14_000))
        yield reading(f"EP{serial}A1", abstract=abstract, published=published, cpc=" ".join(example.get("cpc", [])))


def fill(stores, count):
    described = (
        reading(f"EP{serial}A1", each["title"], description=[paragraph["text"] for paragraph in each["paragraphs"]])
        for serial, each in enumerate(rows("passages-documents"), 3_000_000)
    )
    waiting = itertools.islice(itertools.chain(described, documents(count)), stores.library.count(), None)
    while batch := list(itertools.islice(waiting, 5000)):
        stores.library.add_all(batch)


def index(stores):
    aids, started = stores.language.aids(), time.process_time()
    nearness = nearness_index(stores, aids)
    nearness.update_words(Progress())
    print(f"words indexed in {time.process_time() - started:.0f} s of CPU")
    if aids.embedder and nearness.waiting():
        started = time.process_time()
        vectors = itertools.cycle([aids.embedder.embed(each.bibliography.abstract) for each in documents(READ)])
        print(f"the model reads {READ / (time.process_time() - started):.0f} documents a second")
        with mock.patch.object(LanguageAids, "vector", side_effect=vectors):
            nearness.embed(Progress())
    build_all(stores.home, Progress())
    print(f"peak memory, the import included: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 10} MB")


def report(name, work, cases):
    work(cases[0])
    clocks = []
    for case in cases[1:]:
        started = time.perf_counter(), time.process_time() + sum(os.times()[2:4])
        work(case)
        clocks.append((time.perf_counter() - started[0], time.process_time() + sum(os.times()[2:4]) - started[1]))
    wall, cpu = ([1000 * each for each in column] for column in zip(*clocks, strict=True))
    p95 = (statistics.quantiles(each, n=20, method="inclusive")[-1] for each in (wall, cpu))
    print("{:28}median {:6.0f} ms   p95 {:6.0f}   p95 of CPU {:6.0f}".format(name, statistics.median(wall), *p95))


def measure(services, home, count):
    names, abstracts = (
        [each["text"] for each in rows(f"{name}-queries")[:QUERIES]] for name in ("everyday", "classes")
    )
    numbers = {each["id"]: f"EP{serial}A1" for serial, each in enumerate(rows("passages-documents"), 3_000_000)}
    features = list(
        {each["document"]: (numbers[each["document"]], each["text"]) for each in rows("passages-queries")}.values()
    )

    def classes(text):
        services.schemes.find(ClassRequest(Scheme.CPC, text, with_candidates=True))

    def passages(case):
        """Each of another document, so that nothing is remembered."""
        route, document = services.documents.find(case[0], "library", Progress())
        services.finding.proposed_passages(route, document, case[1], 5, Progress())

    def command(words):
        environment = os.environ | {"PATVIEWER_HOME": str(home)}
        subprocess.run([sys.executable, "-m", "patviewer", *words], env=environment, capture_output=True, check=True)

    report("classes, a name", classes, names)
    report("classes, an abstract", classes, abstracts)
    report("similar", lambda text: services.finding.similar(SimilarQuery(text), Progress()), abstracts)
    report("passages", passages, features)
    report("command: class --find", command, [("class", "--find", text, "--scheme", "cpc") for text in abstracts[:6]])
    report("command: similar", command, [("similar", text) for text in abstracts[:6]])
    report("command: passages", command, [("passages", *case) for case in features[:6]])
    peer = ranker(each.bibliography.abstract for each in documents(count))
    report("peer for similar", lambda text: peer(text, 100), abstracts)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("home", type=Path)
    parser.add_argument("--documents", type=int, default=10_000)
    arguments = parser.parse_args()
    with Stores(Home.under(arguments.home.absolute())) as stores:
        fill(stores, arguments.documents)
    with Stores(Home.under(arguments.home.absolute())) as stores:
        index(stores)
        measure(Services(stores), arguments.home, arguments.documents)


if __name__ == "__main__":
    main()
