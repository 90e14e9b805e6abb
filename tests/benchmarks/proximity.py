"""Time of the searches that read their candidates' text, beside the same words joined by `and`.

python -m tests.benchmarks.proximity [--documents 10000] [--keep FOLDER]
"""

import argparse
import random
import tempfile
from collections import defaultdict
from pathlib import Path

from patviewer.services.stores import Stores
from patviewer.system.home import Home
from tests.benchmarks.search import Language, figures, fill, ours, timed

ROUNDS = 60


def queries(language):
    chance = random.Random(5)
    for _ in range(ROUNDS):
        one, other = language.term(chance), language.term(chance)
        for operator in ("and", "near/3", "before/3", "near/sentence"):
            yield operator, f"claims:({one} {operator} {other})"
        group = chance.choice(language.groups)
        yield "sentence, class", f"claims:({one} near/sentence {other}) and ipc:{group[:4]}"
        yield "name", f'inventor:"{language.text(chance, 2)}"'


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--documents", type=int, default=10_000)
    parser.add_argument("--keep", type=Path, help="the folder of the search benchmark's libraries")
    arguments, language, times = parser.parse_args(), Language(), defaultdict(list)
    with (
        tempfile.TemporaryDirectory() as scratch,
        Stores(Home.under((arguments.keep or Path(scratch)) / str(arguments.documents))) as stores,
    ):
        fill(stores, language, arguments.documents)
        ours(stores, "title:warm")
        for kind, text in queries(language):
            times[kind].append(timed(ours, stores, text))
    print(f"{arguments.documents:,} documents; ms  median     p95")
    for kind, each in times.items():
        print(f"{kind:20}{figures(each)}")


if __name__ == "__main__":
    main()
