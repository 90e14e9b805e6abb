"""Where the CPC's warnings send the subject of a group that is retired, or that only the IPC has.

They are read when a symbol is looked up, so an index needs nothing that its import did not keep.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from patviewer.classification.entries import Entry, EntryFlag
from patviewer.classification.rendering import html_of, plain_text
from patviewer.classification.snippets import parse_snippets, snippet
from patviewer.classification.tree import Tree
from patviewer.model.symbols import ClassSymbol, Scheme

_SYMBOL = r"\b[A-HY]\d\d(?:[A-Z](?:\d{1,4}/\d{2,6})?)?\b"
_PLACES = re.compile(rf"({_SYMBOL})(?:\s*(?:[-–]|to)\s*({_SYMBOL}))?(,? and (?:its |their )?subgroups)?")
_COVERED = re.compile(r"(.*?)\b(?:covered by|transferred to|replaced by)\b(.*)")
# Older editions lay their rows out by hand: one may run over two lines, or follow the last with only a blank.
_WITHIN_A_ROW = re.compile(r"\n(?=covered by)|(?<=covered by)\n|(?<=[-–,])\n(?!.*covered by)")
_ROW_ENDS = re.compile(rf"(?<=\d) (?=(?:{_SYMBOL}\W*)+covered by)")
# Not "no longer used for classification of vessels that …", which retires only a part of the subject.
_RETIRED = re.compile(r"no longer used(?! for (?:the )?classification of (?!(?:new )?documents?\b))")
_SENTENCE = re.compile(r"(?<=\.)\s*(?=[A-Z][a-z])")
_MOVED = re.compile(r"(?:classified|reclassification|reorganised|transferred|indexed|See)\b(.*)")
_PENDING = re.compile(r"(.*?) incomplete pending re-?classification of documents from (.*)")
_MENTIONS = """
SELECT e.symbol, e.notes_xml || coalesce(h.notes_xml, '') AS xml FROM entry e LEFT JOIN heading h ON h.id = e.heading
WHERE e.id IN (SELECT rowid FROM words WHERE words MATCH :mentions UNION
               SELECT id FROM entry WHERE symbol IN (:subclass, :symbol))
AND xml LIKE :wording ORDER BY e.id
"""


@dataclass(frozen=True)
class GroupRange:
    """A group or a subclass, or the groups from one to another."""

    first: ClassSymbol
    last: ClassSymbol

    def __str__(self) -> str:
        return self.first.text if self.first == self.last else f"{self.first} – {self.last}"


def successors_of(tree: Tree, symbol: ClassSymbol) -> list[GroupRange]:
    """Empty for a group that is in use, and where no warning names one."""
    group, slash, _ = symbol.text.partition("/")
    if tree.scheme is not Scheme.CPC or not slash or symbol.is_uspc:
        return []
    entry = tree.get(symbol)
    in_use = entry is not None and EntryFlag.FROZEN not in entry.traits
    wording = "%no longer%" if in_use else "%warning%"
    # A range names only its ends, which may lie in other main groups.
    mentions = f'notes: ("{group}" OR ("no longer" AND "{group[:4]}" *))'
    values = {"mentions": mentions, "subclass": group[:4], "symbol": symbol.text, "wording": wording}
    named: list[GroupRange] = []
    receiving: list[GroupRange] = []
    for owner, xml in tree.db.execute(_MENTIONS, values).fetchall():
        for warning in _warnings(xml):
            for old, new in (*_retirements(warning, owner, symbol), *(() if entry else _substitutes(warning))):
                named += _places(new) if _names(tree, old, symbol, entry) else []
            for sentence in () if in_use else _sentences(warning):
                if (pending := _PENDING.match(sentence)) and _names(tree, pending[2], symbol, entry):
                    receiving += _places(pending[1])
    return [each for each in dict.fromkeys(named or receiving) if each != GroupRange(symbol, symbol)]


def _warnings(xml: str) -> Iterator[str]:
    """Each paragraph as text, with a line for each row of its table."""
    for paragraph in parse_snippets(xml).iterfind(".//note[@type='warning']/note-paragraph"):
        yield plain_text(html_of(snippet(paragraph), Scheme.CPC))


def _sentences(warning: str) -> list[str]:
    return _SENTENCE.split(" ".join(warning.split()))


def _substitutes(warning: str) -> Iterator[tuple[str, str]]:
    """The rows of "The following IPC groups are not in the CPC scheme"."""
    for line in _ROW_ENDS.sub("\n", _WITHIN_A_ROW.sub(" ", warning)).splitlines():
        if row := _COVERED.match(line):
            yield row[1], row[2]


def _retirements(warning: str, owner: str, symbol: ClassSymbol) -> Iterator[tuple[str, str]]:
    sentences = _sentences(warning)
    for place, sentence in enumerate(sentences):
        if retired := _RETIRED.search(sentence):
            subject, *excepted = re.split(r"\bexcept", sentence[: retired.start()], maxsplit=1)
            if any(each.first == symbol for each in _places("".join(excepted))):
                continue
            rest = (sentence[retired.end() :], *sentences[place + 1 : place + 2])
            moved = next((found[1] for each in rest if (found := _MOVED.search(each)) and _places(found[1])), "")
            yield subject if _places(subject) else owner, moved


def _places(text: str) -> list[GroupRange]:
    return [
        GroupRange(ClassSymbol.parse(first), ClassSymbol.parse(last or first))
        for first, last, _ in _PLACES.findall(text)
    ]


def _names(tree: Tree, text: str, symbol: ClassSymbol, entry: Entry | None) -> bool:
    above = {each.symbol for each in tree.path(entry)} if entry else set()
    for written, until, with_subgroups in _PLACES.findall(text):
        first, last = ClassSymbol.parse(written), ClassSymbol.parse(until or written)
        if first.padded <= symbol.padded <= last.padded and first.text[:4] == symbol.text[:4]:
            return True
        whole_group = last.text.endswith("/00") and symbol.text.startswith(last.text[:-2])
        if with_subgroups and (last in above or (whole_group and not entry)):
            return True
    return False
