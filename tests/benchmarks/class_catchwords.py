"""How often a search for a catchword gives WIPO's subclass among the first three matches.

python -m tests.benchmarks.class_catchwords [FOLDER]    the folder holds schemes/; default ../shared/data
"""

import random
import re
import sys
import tempfile
from pathlib import Path

from lxml import etree

from patviewer.classification.search.finding import find
from patviewer.classification.search.request import ClassRequest
from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme
from patviewer.services.imports import import_paths
from patviewer.services.stores import Stores
from patviewer.system.home import Home

DATA = Path(__file__).resolve().parents[3] / "shared/data"


def catchwords(file):
    """WIPO's one-line catchwords with their subclasses. The weights were chosen on the first 500, so not those."""
    chosen = []
    for entry in etree.parse(file).getroot():
        words, places = entry.find("{*}CWIndication"), entry.findall("{*}CWReferences/{*}sref")
        if words is not None and places and not len(words) and re.fullmatch("[A-Z ]+", words.text or ""):
            chosen.append((words.text.lower(), {place.get("ref")[:4] for place in places}))
    random.Random(1).shuffle(chosen)
    return chosen[500:1500]


def report_words(index, chosen):
    """How often a search in the titles alone leads to a subclass that WIPO gives for those words."""
    answered = first = three = 0
    for words, subclasses in chosen:
        hits = find(index, ClassRequest(Scheme.CPC, words, with_catchwords=False, limit=3)).hits
        right = [hit.entry.symbol.text[:4] in subclasses for hit in hits]
        answered, first, three = answered + bool(hits), first + any(right[:1]), three + any(right)
    print(f"{'CPC by catchword':22} n {len(chosen)}: with hits {answered}, right first {first}, in three {three}")


def main(data):
    with tempfile.TemporaryDirectory() as folder, Stores(Home.under(Path(folder))) as stores:
        import_paths(stores.home, [data / "schemes"], Progress())
        report_words(stores.classes, catchwords(next((data / "schemes").glob("*catchwordindex*"))))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else DATA)
