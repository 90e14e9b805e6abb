"""Time from a query's text to its first 100 hits and its total, in generated libraries.

The peer is what a programmer would write by hand on the same index: one SQL statement for the count and one for the
hits, with no parsing and no umlauts. It cannot do leading wildcards.

    python -m tests.benchmarks.search [--documents 100000 1000000] [--keep FOLDER]

It also gives each library's size on disk, and the window's start on it beside that on an empty home. Making a large
library takes long, so it has to be asked for. With --keep, a run that was interrupted goes on where it stopped.
"""

import argparse
import itertools
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from datetime import date, timedelta
from pathlib import Path

from patviewer.model.hits import SearchLimits
from patviewer.model.progress import Progress
from patviewer.services.search.queries import prepare
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from tests.support.queries import reading
from tests.support.servers import refusing

VOCABULARY, STREAM = 300_000, 6_000_000
TITLE, ABSTRACT, CLAIM, CLAIMS = 8, 110, 45, 10  # in words, and claims a document
ROUNDS, STARTS = 25, 7
TEXT = "id IN (SELECT rowid FROM words WHERE words MATCH '{}')"
CLASS = "id IN (SELECT document FROM label WHERE scope = 'ipc' AND value BETWEEN '{0}' AND '{0}~')"


class Language:
    """Made-up words with Zipf's frequencies: the first stands in every document, the 1,000th in one of thirty."""

    def __init__(self):
        chance = random.Random(1)
        onsets = [*"bdfghklmnprstwz", "sch", "st", "br"]
        syllables = [
            a + b + c for a in onsets for b in [*"aeiou" * 4, "ü", "ei"] for c in ("", "n", "r", "l", "s", "t")
        ]
        words = {}
        while len(words) < VOCABULARY:
            words["".join(chance.choices(syllables, k=1 + (len(words) > 100) + chance.randrange(3)))] = None
        self.words = list(words)
        weights = list(itertools.accumulate(1 / rank**1.05 for rank in range(1, VOCABULARY + 1)))
        self.stream = chance.choices(self.words, cum_weights=weights, k=STREAM)
        self.groups = [
            f"{section}{number:02}{subclass}{group}"
            for section in "ABCFGH"
            for number in range(1, 11)
            for subclass in "BCDF"
            for group in range(1, 26)
        ]

    def text(self, chance, length):
        start = chance.randrange(STREAM - length)
        return " ".join(self.stream[start : start + length])

    def term(self, chance):
        """From a word in nearly every document to a rare one, evenly on a logarithmic scale."""
        return self.words[int(10 * 3000 ** chance.random())]

    def documents(self, first, count):
        for serial in range(1_000_000 + first, 1_000_000 + count):
            chance = random.Random(serial)
            yield reading(
                f"EP{serial}A1",
                self.text(chance, TITLE),
                abstract=self.text(chance, ABSTRACT),
                claims=[self.text(chance, CLAIM) for _ in range(CLAIMS)],
                applicants=(self.text(chance, 2),),
                inventors=(self.text(chance, 2), self.text(chance, 2)),
                published=date(1985, 1, 1) + timedelta(chance.randrange(14_000)),
                ipc=" ".join(f"{group}/{chance.randrange(20):02}" for group in chance.choices(self.groups, k=3)),
            )

    def queries(self):
        """Each with its kind, and the peer's condition."""
        chance = random.Random(3)
        for _ in range(ROUNDS):
            a, b, c = (self.term(chance) for _ in range(3))
            phrase, group, year = self.text(chance, 2), chance.choice(self.groups), chance.randrange(1985, 2015)
            symbol = group[: chance.choice((1, 3, 4, None))]
            dates = f"published BETWEEN '{year}' AND '{year + 9}-12-31'"
            yield "word", f"claims:{a}", TEXT.format(f"claims:{a}")
            yield "word", f"{a} {b}", TEXT.format(f"{{title abstract inventor applicant}}:({a} {b})")
            yield "word", f"claims:(({a} or {b}) not {c})", TEXT.format(f"claims:(({a} OR {b}) NOT {c})")
            yield "phrase", f'abstract:"{phrase}"', TEXT.format(f'abstract:"{phrase}"')
            yield "phrase", f"claims:({b} near/3 {c})", TEXT.format(f"claims:NEAR({b} {c}, 3)")
            yield "wildcard", f"claims:{b[:5]}*", TEXT.format(f"claims:{b[:5]}*")
            yield "wildcard", f"ta:{c[:3]}#{c[4:]}?", None
            yield "wildcard", f"ta:*{chance.choice(self.words[1000:])[-6:]}", None
            yield "class", f"ipc:{symbol}", CLASS.format(symbol + "/" * (len(symbol) > 4))
            yield "date", f"pd:{year}-{year + 9}", dates
            mixed = f"{TEXT.format(f'{{title abstract}}:{a[:5]}*')} AND {CLASS.format(group[:4])} AND {dates}"
            yield "mixed", f"ta:{a[:5]}* and ipc:{group[:4]} and pd:{year}-{year + 9}", mixed


def fill(stores, language, count):
    documents = language.documents(stores.library.count(), count)
    while batch := list(itertools.islice(documents, 5000)):
        stores.library.add_all(batch)
        print(f"{stores.library.count():,} of {count:,}", end="\r", file=sys.stderr)
    stores.library.update_index()  # of a library that was kept


def timed(work, *arguments):
    start = time.perf_counter()
    work(*arguments)
    return (time.perf_counter() - start) * 1000


def ours(stores, text):
    query = prepare(stores, text, "library").query
    return stores.sources.source("library").search(query, SearchLimits(hits=100), Progress())


def peer(stores, condition):
    with stores.library.database.reading() as db:
        db.execute(f"SELECT count(*) FROM document WHERE {condition}").fetchall()
        db.execute(f"SELECT key FROM document WHERE {condition} ORDER BY published DESC, key LIMIT 100").fetchall()


def figures(times):
    return f"{statistics.median(times):8.1f}{statistics.quantiles(times, n=20, method='inclusive')[-1]:8.1f}"


def measure(stores, language):
    ours(stores, "title:warm")
    mine, theirs = defaultdict(list), defaultdict(list)
    for kind, text, condition in language.queries():
        mine[kind].append(timed(ours, stores, text))
        if condition:
            theirs[kind].append(timed(peer, stores, condition))
    print(f"\n{stores.library.count():,} documents; ms   median     p95    peer:  median     p95")
    for times in (mine, theirs):
        times["all"] = list(itertools.chain(*times.values()))
    for kind, times in mine.items():
        print(f"{kind:10}{len(times):4} queries{figures(times)}{'':9}{figures(theirs[kind])}")


def report_size(folder, count):
    database = (folder / "library.sqlite").stat().st_size
    whole = sum(path.stat().st_size for path in folder.rglob("*") if path.is_file())
    print(f"On disk: {whole / 1e6:,.0f} MB, {whole / count / 1e3:.1f} kB each; the database {database / 1e6:,.0f} MB")


def compare_starts(home, empty):
    """The two take turns. The first start of each builds the bundled IPC, and is left out."""
    times = {home: [], empty: []}
    with refusing() as dead:
        for each in [*times] * (1 + STARTS):
            variables = {"PATVIEWER_HOME": str(each.data), "PATVIEWER_OPS_URL": dead, "PATVIEWER_EPS_URL": dead}
            command = [sys.executable, "-m", "tests.benchmarks.window_start", str(time.time())]
            printed = subprocess.check_output(command, env={"QT_QPA_PLATFORM": "offscreen"} | os.environ | variables)
            times[each].append([float(number) for number in printed.split()])
    for place, moment in enumerate(("ready for keys", "idle")):
        full, bare = (statistics.median(run[place] for run in runs[1:]) for runs in times.values())
        print(f"The window is {moment} after {full:.0f} ms, and with an empty library after {bare:.0f} ms")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--documents", type=int, nargs="+", default=[10_000])
    parser.add_argument("--keep", type=Path, help="a folder in which the libraries stay for the next run")
    arguments = parser.parse_args()
    language = Language()
    with tempfile.TemporaryDirectory() as scratch:
        for count in arguments.documents:
            with Stores(Home.under((arguments.keep or Path(scratch)) / str(count))) as stores:
                fill(stores, language, count)
                measure(stores, language)
            report_size(stores.home.data / "library", count)
            compare_starts(stores.home, Home.under(Path(scratch) / "empty"))


if __name__ == "__main__":
    main()
