"""Definitions and catchwords. Each has a file of its own beside the tree, so they may arrive before or after it."""

import html
import re
import sqlite3
import zlib
from enum import StrEnum

from patviewer.model.symbols import ClassSymbol

_WITHOUT_WORDS = re.compile(r"</?su[bp]>|<(section-title|classification-symbol|definition-title)\b.*?</\1>", re.DOTALL)
_TAG = re.compile(r"<[^>]*>")


class AnnexKind(StrEnum):
    DEFINITIONS = "definitions"
    CATCHWORDS = "catchwords"


class Annex:
    def __init__(self, db: sqlite3.Connection, kind: AnnexKind, language: str) -> None:
        self.db = db
        self.kind = kind
        self.language = language

    def edition(self) -> str:
        return str(self.db.execute("SELECT max(edition) FROM annotation").fetchone()[0])

    def of(self, symbol: ClassSymbol) -> list[str]:
        """As XML."""
        rows = self.db.execute("SELECT xml FROM annotation WHERE symbol = ? ORDER BY id", [symbol.text])
        return [zlib.decompress(xml).decode() for (xml,) in rows]


def words_in(xml: str) -> str:
    return " ".join(html.unescape(_TAG.sub(" ", _WITHOUT_WORDS.sub("", xml))).split())
