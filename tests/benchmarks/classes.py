"""The class index on the real CPC: import time and memory beside a bare lxml parse, then look-ups and searches.

python -m tests.benchmarks.classes [FOLDER]    the folder holds the CPC's archives; default ../shared/data/schemes
"""

import os
import random
import resource
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

from lxml import etree

from patviewer.classification.article import article_of, read_record
from patviewer.classification.index import ClassIndex
from patviewer.classification.lexicon import words_of
from patviewer.classification.search.finding import find
from patviewer.classification.search.query import stop_words
from patviewer.classification.search.request import ClassRequest
from patviewer.classification.titles import short_title
from patviewer.model.symbols import Scheme

SCHEMES = Path(__file__).resolve().parents[3] / "shared/data/schemes"
SAMPLES = 200


def seconds(work, *arguments):
    started = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - started


def parse_only(archive_path):
    with zipfile.ZipFile(archive_path) as archive:
        for name in archive.namelist():
            if name.endswith(".xml"):
                etree.fromstring(archive.read(name))


def import_into(home, *paths):
    command = [sys.executable, "-m", "patviewer", "import", *paths]
    subprocess.run(command, env=os.environ | {"PATVIEWER_HOME": str(home)}, check=True, stdout=subprocess.DEVNULL)


def report(name, work, inputs, target):
    times = sorted(1000 * seconds(work, each) for each in inputs)
    p95 = times[int(0.95 * len(times))]
    print(f"{name:34} median {statistics.median(times):5.1f} ms, p95 {p95:5.1f} ms, n {len(times)}  {target}")


def queries(entries, chance):
    """One to three words of an entry's title, so that common words come up as often as they do in the scheme."""
    for entry in entries:
        words = [w for w in words_of(short_title(entry.title)) if len(w) > 3 and w not in stop_words("en")]
        if words:
            yield " ".join(chance.sample(words, min(len(words), chance.randint(1, 3))))


def main(folder):
    scheme = max(folder.glob("CPCSchemeXML*.zip"))
    with tempfile.TemporaryDirectory() as home:
        bare, ours = seconds(parse_only, scheme), seconds(import_into, home, scheme)
        peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        print(f"import {ours:.1f} s, bare lxml parse {bare:.1f} s: {ours / bare:.1f} times (target 8)")
        print(f"peak memory {peak:.0f} MB (target 500)")
        import_into(home, *folder.glob("FullCPCDefinitionXML*.zip"), *folder.glob("EN_ipc_catchwordindex*"))
        index, chance = ClassIndex(Path(home) / "schemes"), random.Random(1)
        with index.tree(Scheme.CPC) as tree:
            entries = tree.by_ids(chance.sample(range(1, index.contents(Scheme.CPC).parts[0][1]), SAMPLES))
        symbols, texts = [entry.symbol for entry in entries], list(queries(entries, chance))
        parents = [index.path(Scheme.CPC, symbol)[-2].symbol for symbol in symbols]
        report("look-up (the path)", lambda each: index.path(Scheme.CPC, each), symbols, "(target 5)")
        report(
            "look-up with notes and definition",
            lambda each: article_of(read_record(index, Scheme.CPC, each)),
            symbols,
            "",
        )
        report("expand", lambda each: index.children(Scheme.CPC, each), parents, "(target 5)")
        report("word search", lambda each: find(index, ClassRequest(Scheme.CPC, each)), texts, "(target 50)")
        report(
            "with notes and definitions", lambda t: find(index, ClassRequest(Scheme.CPC, t, with_notes=True)), texts, ""
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else SCHEMES)
