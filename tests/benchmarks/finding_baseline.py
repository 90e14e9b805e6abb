"""Plain BM25 on the sets for finding, by the measures of score-finding: SQLite's own, with Porter's stems.

    python -m tests.benchmarks.finding_baseline HOME [--halves FOLDER]

HOME has the CPC. `--halves` writes the two halves of the sets there, as folders that score-finding takes.
"""

import argparse
import json
import re
import sqlite3
from collections import Counter
from pathlib import Path
from statistics import mean

from patviewer.classification.titles import split_references
from patviewer.language.words import ENGLISH, is_idle

SETS = Path(__file__).resolve().parents[3] / "shared/data/finding"
HALVES = {"tuning": slice(0, None, 2), "held-out": slice(1, None, 2)}


def rows(name):
    return [json.loads(line) for line in (SETS / f"{name}.jsonl").read_text(encoding="utf-8").splitlines()]


def ranker(texts):
    db = sqlite3.connect(":memory:")
    db.execute("CREATE VIRTUAL TABLE t USING fts5(text, tokenize='porter unicode61')")
    db.executemany("INSERT INTO t (rowid, text) VALUES (?, ?)", enumerate(texts))

    def best(text, count):
        words = {word for word in re.findall(r"[^\W_]+", text.lower()) if not is_idle(word, ENGLISH)}
        match = " OR ".join(f'"{word}"' for word in sorted(words))
        return db.execute("SELECT rowid, -rank FROM t WHERE t MATCH ? ORDER BY rank LIMIT ?", [match, count]).fetchall()

    return best


def among(symbols, query):
    cuts = {"three": lambda each: each[:4], "group_three": lambda each: each.partition("/")[0]}
    return {name: bool({*map(cut, symbols[:3])} & {*map(cut, query["relevant"])}) for name, cut in cuts.items()}


def tasks(home):
    """Each with its queries and its measure."""
    groups = {}
    for symbol, title in sqlite3.connect(home / "schemes/cpc-en.sqlite").execute("SELECT symbol, title FROM entry"):
        if "/" in symbol:
            groups.setdefault(symbol.partition("/")[0], []).append(split_references(title)[0])
    names, by_titles = list(groups), ranker(" ".join(titles) for titles in groups.values())

    def in_scheme(query):
        """A main group is one document, made of its titles."""
        return among([names[row] for row, _ in by_titles(query["text"], 3)], query)

    yield "everyday", "everyday-queries", lambda query: {"three": in_scheme(query)["three"]}
    yield "classes", "classes-queries", in_scheme
    examples = rows("classes-examples")
    by_examples = ranker(each["abstract"] for each in examples)

    def by_neighbours(query):
        votes = Counter()
        for row, score in by_examples(query["text"], 20):
            votes.update({symbol.partition("/")[0]: score for symbol in examples[row].get("cpc", [])})
        return among([symbol for symbol, _ in votes.most_common(3)], query)

    yield "learnt", "classes-queries", by_neighbours
    documents = rows("ranking-documents")
    by_abstracts = ranker(f"{each['title']} {each['abstract']}" for each in documents)

    def cited(query):
        found = (documents[row] for row, _ in by_abstracts(query["text"], -1))
        earlier = [each["id"] for each in found if (each.get("filed") or each["date"]) < query["filed_before"]]
        return {"ten": len({*earlier[:10]} & {*query["relevant"]}) / len({*query["relevant"]})}

    yield "ranking", "ranking-queries", cited
    paragraphs = {each["id"]: each["paragraphs"] for each in rows("passages-documents")}
    by_paragraphs = {name: ranker(each["text"] for each in its) for name, its in paragraphs.items()}

    def passages(query):
        found = by_paragraphs[query["document"]](query["text"], 5)
        right = [paragraphs[query["document"]][row]["id"] in query["relevant"] for row, _ in found]
        return {"first": any(right[:1]), "five": any(right)}

    yield "passages", "passages-queries", passages


def write_halves(folder):
    for half, lines in HALVES.items():
        (folder / half).mkdir(parents=True, exist_ok=True)
        for file in SETS.glob("*.jsonl"):
            whole = file.read_bytes().splitlines(keepends=True)
            (folder / half / file.name).write_bytes(b"".join(whole[lines] if "queries" in file.name else whole))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("home", type=Path)
    parser.add_argument("--halves", type=Path)
    arguments = parser.parse_args()
    if arguments.halves:
        write_halves(arguments.halves)
    for task, queries, measure in tasks(arguments.home):
        for half, lines in HALVES.items():
            scores = list(map(measure, rows(queries)[lines]))
            print(f"{task:9}{half:9}", *(f"{key} {mean(each[key] for each in scores):.2f}" for key in scores[0]))


if __name__ == "__main__":
    main()
