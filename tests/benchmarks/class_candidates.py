"""How often a pasted abstract or claim gives the office's own subclass among the first three candidates,
and a search for a catchword WIPO's.

python -m tests.benchmarks.class_candidates [FOLDER]    the folder holds schemes/ and documents/; default ../shared/data
"""

import random
import re
import sys
import tempfile
import time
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


def cases(library):
    """For each English document with a class: its abstract or else its first claim, and its subclasses."""
    for key, document in sorted(library.documents(library.keys()).items(), key=lambda each: str(each[0])):
        facts = document.bibliography
        text = next((each.text for each in facts.abstracts if each.language == "en"), "")
        if not text and facts.language == "en":
            text = first_claim(library.text(key))
        if text and (symbols := facts.ipc + facts.cpc):
            yield text, [symbol.text[:4] for symbol in symbols]


def first_claim(text):
    return next((each.text for each in text.claims if each.language in ("en", "")), "")


def measure(index, scheme, chosen):
    """How often the main subclass comes first, is among three, and any subclass of the document is among three."""
    first = main = any_of = 0
    for text, subclasses in chosen:
        hits = find(index, ClassRequest(scheme, text, as_text=True)).hits
        three = list(dict.fromkeys(hit.entry.symbol.text[:4] for hit in hits))[:3]
        first += subclasses[0] in three[:1]
        main += subclasses[0] in three
        any_of += bool(set(subclasses) & set(three))
    return first, main, any_of


def report(name, index, scheme, chosen):
    started, count = time.perf_counter(), len(chosen)
    first, main, any_of = (f"{n} ({n / count:.0%})" for n in measure(index, scheme, chosen))
    each = 1000 * (time.perf_counter() - started) / count
    print(f"{name:22} n {count}: main first {first}, main in three {main}, any in three {any_of}; {each:.0f} ms each")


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
    documents = [path for path in (data / "documents").rglob("*") if path.suffix.lower() == ".xml"]
    with tempfile.TemporaryDirectory() as folder, Stores(Home.under(Path(folder))) as stores:
        import_paths(stores.home, documents, Progress())
        chosen, index = list(cases(stores.library)), stores.classes
        index.provide_starter()
        report("bundled IPC list", index, Scheme.IPC, chosen)
        import_paths(stores.home, [data / "schemes"], Progress())
        report("CPC", index, Scheme.CPC, chosen)
        report_words(index, catchwords(next((data / "schemes").glob("*catchwordindex*"))))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else DATA)
