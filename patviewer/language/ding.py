"""Reads the Ding dictionary's text file into an SQLite file that can be looked up at once.

A line is `German :: English`. Each side has senses with `|` between them, and each sense synonyms with `;`.
"""

import gzip
import io
import math
import re
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from patviewer.language.words import ENGLISH, GERMAN, all_words, stem
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.system.atomic import replacing
from patviewer.system.encodings import decoded
from patviewer.system.failures import writing_to

FORMAT = 1

_SCHEMA = """
CREATE TABLE about (version TEXT, senses INTEGER);
CREATE TABLE sense (id INTEGER PRIMARY KEY, de TEXT, en TEXT, weight REAL);
CREATE TABLE headword (language TEXT, stem TEXT, sense INTEGER, PRIMARY KEY (language, stem, sense)) WITHOUT ROWID;
"""
_REMARK = re.compile(r"\{[^}]*\}|\[[^\]]*\]|\([^()]*\)|<[^>]*>|(?<!\S)/[^/|;]+/(?![^\s;])")
_PLACEHOLDER = re.compile(r"\b(?:etw|jd[mns]?|sth|sb)\.(?:[’']s)?/?|\b(?:sich|oneself)\b|(?:^|(?<=[;|]))\s*to\b")
_PHRASE = re.compile(r"[^\W_]+(?:[ -][^\W_]+){0,2}")
_TECHNICAL = re.compile(r"\[(?:techn|mach|electr|chem|phys|comp|auto|constr|telco|textil|aviat|optics|med)\.?\]")
_UNUSUAL = re.compile(r"\[(?:ugs|coll|slang|obs|veraltet|veraltend|archaic|dated|humor|pej|poet|übtr|fig|vulg)\.?\]")
_LARGEST = 200 << 20
_REPORT_EVERY = 5000


def key_of(phrase: str, language: str) -> str:
    return " ".join([stem(word, language) for word in all_words(phrase)])


def build(source: Path, target: Path, progress: Progress) -> None:
    """The source may be gzipped. The target appears only once it is whole."""
    lines = _lines(source)
    version = next((line.partition("::")[2].strip() for line in lines[:5] if line.startswith("# Version")), "")
    with writing_to(target), replacing(target) as scratch, closing(sqlite3.connect(scratch)) as db:
        db.executescript(f"PRAGMA journal_mode = OFF; PRAGMA user_version = {FORMAT}; {_SCHEMA}")
        db.execute("CREATE TEMP TABLE unsorted (language, stem, sense)")
        count = 0
        for start in range(0, len(lines), _REPORT_EVERY):
            progress.report(start, len(lines), tr("Preparing the dictionary"))
            senses = [sense for line in lines[start : start + _REPORT_EVERY] for sense in _senses(line)]
            rows = [(n, ";".join(de), ";".join(en), weight) for n, (de, en, weight) in enumerate(senses, count)]
            db.executemany("INSERT INTO sense VALUES (?, ?, ?, ?)", rows)
            keys = (
                (language, key_of(phrase, language), number)
                for number, (de, en, _) in enumerate(senses, count)
                for language, phrases in ((GERMAN, de), (ENGLISH, en))
                for phrase in phrases
            )
            db.executemany("INSERT INTO unsorted VALUES (?, ?, ?)", keys)
            count += len(senses)
        if not count:
            raise InputError(tr("{file} is not the Ding dictionary.", file=source.name))
        db.execute("INSERT OR IGNORE INTO headword SELECT * FROM unsorted ORDER BY 1, 2, 3")
        db.execute("INSERT INTO about VALUES (?, ?)", [version, count])
        db.commit()


def _lines(source: Path) -> list[str]:
    content = source.read_bytes()
    try:
        if content.startswith(b"\x1f\x8b"):
            content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(_LARGEST)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(tr("{file} is damaged or incomplete.", file=source.name)) from error
    return decoded(content)[0].splitlines()


def _senses(line: str) -> Iterator[tuple[list[str], list[str], float]]:
    """Sentences are left out. A word's main senses have the most examples, so a long line weighs more."""
    german, separator, english = line.partition(" :: ")
    if not separator or line.startswith("#"):
        return
    weight = (1 + math.log1p(german.count("|"))) * (2 if _TECHNICAL.search(german.partition("|")[0]) else 1)
    marked = german.split("|")
    for raw, de, en in zip(marked, _plain(german).split("|"), _plain(english).split("|"), strict=False):
        if (ours := _phrases(de)) and (theirs := _phrases(en)):
            yield ours, theirs, round(weight * (0.2 if _UNUSUAL.search(raw.partition(";")[0]) else 1), 2)


def _plain(side: str) -> str:
    side = _REMARK.sub("", side)
    return _PLACEHOLDER.sub("", _REMARK.sub("", side) if "(" in side else side)


def _phrases(sense: str) -> list[str]:
    return list(dict.fromkeys(filter(_PHRASE.fullmatch, (" ".join(each.split()) for each in sense.split(";")))))
