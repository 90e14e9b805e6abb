"""The printed list of reference signs, cut into its entries."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

_ENGLISH = (
    r"(?:(?:list(?:ing)?|description|explanations?|table|key) (?:of|to) (?:the )?)?"
    r"(?:reference (?:signs?|numerals?|numbers?|characters?|symbols?)(?: and (?:signs|symbols|letters))?)(?: list)?"
)
_HEADING = re.compile(
    rf"(?:{_ENGLISH}:?(?!\s+\d+\w?\s(?:in|of|is|and|to|denotes|designates|indicates|represents|refers)\s)"  # a sentence
    r"(?=[\]\s]*$|\s+(?:\[\d+\] )?\d+\w?\W+\w+(?s:.{0,60})\d)"
    r"|bezugs(?:zeichen|ziffern|nummern)[ -]?(?:liste|aufstellung|verzeichnis)"
    r"|(?:liste|verzeichnis|aufstellung) der (?:verwendeten )?bezugs(?:zeichen|ziffern)"
    r"|liste des (?:signes de |numéros de )?références?(?: numériques)?|符号の説明|附图标记(?:说明|列表)|부호의 설명"
    r"|^\W*(?:bezugs(?:zeichen|ziffern)|legende|légende|nomenclature|(?:signes|numéros) de référence"
    r"|références numériques|parts list|list of (?:parts|elements|components)"
    r"|(?:description|explanation) of (?:the )?(?:symbols|references))"
    r"(?=\W*(?:$|\n)))[:\]】]?",
    re.IGNORECASE,
)
_NARROW = str.maketrans({code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x3000: " ", 0x3001: ","})
_SIGN = r"[A-Z]{0,2}[1-9]\d{0,3}(?:\.\d{1,2}|-\d(?!\d))?(?:[a-zA-Z]| [a-h](?= [A-ZÄÖÜ\d]))?['′’″‴]{0,3}"
_SIGNS = rf"{_SIGN}(?>\s?(?:[,;/–~-]|to|bis|à|and|und|et)\s?{_SIGN}(?![\w.]))*"
_BETWEEN = r"[\s:.…·=–—-]+"
_SIGN_FIRST = re.compile(rf"[•–-]? ?\(?({_SIGNS})\)?{_BETWEEN}(.*[^\W\d_].*)")
_NAME_FIRST = re.compile(rf"([^\W\d_].*?){_BETWEEN}\(?({_SIGNS})\)?\W?")
_RUN_ON = re.compile(rf"(?<![\w.])({_SIGNS}){_BETWEEN}([^\W\d_][^\d;.,\n]*)")
_SENTENCE = re.compile(r"[a-zäöüé]{3}\. [A-ZÄÖÜ][a-z]+ [a-z]")
_LONGEST_NAME = 12  # words
_LEAD = 12  # characters before the first entry


@dataclass(frozen=True)
class ListEntry:
    signs: str  # as long as they are printed
    start: int
    name: str


def list_start(text: str) -> int | None:
    """Where the list begins, if the text has its heading."""
    match = _HEADING.search(text)
    return match.end() if match else None


def list_entries(text: str, start: int = 0) -> list[ListEntry]:
    """One to a line, or run on. Nothing for prose, which ends the list."""
    text = text.translate(_NARROW)
    lines = list(re.compile(r"\S.*").finditer(text, start))
    by_line = [list(_in_line(line[0].strip(), line.start(), is_alone=len(lines) == 1)) for line in lines]
    is_list = 2 * sum(map(bool, by_line)) >= len(lines)
    return [entry for entries in by_line for entry in entries] if is_list else []


def _in_line(line: str, start: int, *, is_alone: bool) -> Iterator[ListEntry]:
    several = list(_RUN_ON.finditer(line))
    match = _SIGN_FIRST.fullmatch(line)
    # In a list with a line for each, a second number is a part of the name: "12 side of the wall 4".
    runs_on = len(several) > 2 or (
        len(several) == 2 and (is_alone or re.search(r"[;,] ?$", line[: several[1].start()]))
    )
    if several and (runs_on or not match) and several[0].start() <= _LEAD and (match or not line[0].isalpha()):
        entries = [ListEntry(each[1], start + each.start(1), each[2].strip()) for each in several]
    elif match:
        entries = [ListEntry(match[1], start + match.start(1), match[2].strip(" .,;"))]
    elif (match := _NAME_FIRST.fullmatch(line)) and len(match[1].split()) <= _LONGEST_NAME / 3:
        entries = [ListEntry(match[2], start + match.start(2), match[1])]
    else:
        entries = []
    return (each for each in entries if len(each.name.split()) <= _LONGEST_NAME and not _SENTENCE.search(each.name))
