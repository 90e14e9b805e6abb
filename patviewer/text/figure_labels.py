"""Which figure is on which drawing sheet, by the captions and by the figures that the text names."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import groupby, pairwise

from patviewer.model.documents import Figure
from patviewer.model.geometry import Box, PageWord
from patviewer.text.numeral_locations import captions_on

_WORD = r"(?:F ?[Ii1l|/] ?[GgC6](?: ?(?:URE?|ure?))?|Abb|Фиг|ФИГ|图|図|圖|도면)"
_CAPTION = re.compile(
    rf"(?<![A-Za-z]){_WORD}[ .,_:·-]{{0,4}}(\d{{1,3}}|[Il](?![a-z]{{2}}))"
    r"(?: ?\(([A-Za-z])\)|[ -]?([A-Za-z])(?![\w.]{2}))?"
)
_MENTION = re.compile(r"F(?:IG|ig)(?:URE|ure?|uren)?[Ss]? ?\.? ?(\d{1,3})([A-Za-z]?)\b")
_LOOKALIKES = {"8": "B", "4": "A", "0": "D", "6": "G"}
_WHOLE_SHEET = Box(0, 0, 1, 1)


def figures_on(
    sheets: Mapping[int, Sequence[PageWord]], description: str, unread: Collection[int]
) -> tuple[Figure, ...]:
    """`unread` pages may be sheets too."""
    if not sheets:
        return ()
    named = {(digits + letter).upper(): digits + letter for digits, letter in _MENTION.findall(description)}
    found: dict[tuple[str, int], Figure] = {}
    for page, words in sheets.items():
        for read, box in _captions(words):
            if label := _label(read, named):
                found.setdefault((label.upper(), page), Figure(label, page, box))
    figures = _in_order(list(found.values()))
    return tuple(
        sorted(
            [*figures, *_between(figures, named, list(sheets), unread)], key=lambda each: (each.page, _rank(each.label))
        )
    )


def _rank(label: str) -> tuple[int, str]:
    digits = label.rstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz")
    return int(digits), label[len(digits) :].upper()


def _captions(words: Sequence[PageWord]) -> Iterator[tuple[str, Box]]:
    in_sentences: set[int] = set()
    seen: set[int] = set()
    for _, group in groupby(words, lambda word: word.line):
        line = list(group)
        text = " ".join(word.text for word in line)
        for match in _CAPTION.finditer(text):
            own = line[text.count(" ", 0, match.start()) : text.count(" ", 0, match.end()) + 1]
            # "To Fig. 3" at the edge of a flow chart.
            if re.search(r"(?i)\b(?:to|from|see|of|in|nach|zu|aus|von)\W+$", text[: match.start()]):
                in_sentences.update(map(id, own))
                continue
            seen.update(map(id, own))
            digits = str(int(match[1])) if match[1].isdecimal() else "1"
            yield digits + (match[2] or match[3] or ""), Box.around(word.box for word in own)
    if len(words) < 600:
        for read, caption in captions_on([word for word in words if id(word) not in in_sentences]).items():
            if id(caption[0]) not in seen and re.fullmatch(r"[0-9]{1,3}[a-z]?", read):
                yield read.upper(), Box.around(word.box for word in caption)


def _label(read: str, named: Mapping[str, str]) -> str:
    """As the text writes it. A caption beyond all that the text names is a misreading."""
    if read.upper() in named:
        return named[read.upper()]
    number, letter = _rank(read)
    ranks = [_rank(label) for label in named]
    if not letter and (lettered := read[:-1] + _LOOKALIKES.get(read[-1], "?")) in named:
        return named[lettered]
    if letter and str(number) in named and not any(each == number and other for each, other in ranks) and letter > "F":
        return str(number)
    return read if number and (not ranks or number <= max(ranks)[0] + 2) else ""


def _in_order(figures: Sequence[Figure]) -> list[Figure]:
    """Of the sheets that seem to have one figure, those that lie between its neighbours."""
    kept = []
    for figure in figures:
        rank = _rank(figure.label)
        twins = [each for each in figures if each.label == figure.label and abs(each.page - figure.page) > 1]

        def disorder(page: int, rank: tuple[int, str] = rank) -> int:
            return sum(
                (_rank(each.label) < rank) != (each.page < page)
                for each in figures
                if each.page != page and _rank(each.label) != rank
            )

        if not twins or disorder(figure.page) <= min(disorder(each.page) for each in twins):
            kept.append(figure)
    return kept


def _between(
    figures: Sequence[Figure], named: Mapping[str, str], sheets: Collection[int], unread: Collection[int]
) -> Iterator[Figure]:
    """Figures whose caption was not read, where their neighbours leave them only one sheet to be on."""
    lettered = {number for number, letter in map(_rank, named) if letter}
    pages = {_rank(figure.label): figure.page for figure in figures}
    lettered |= {number for number, letter in pages if letter}
    missing = {
        rank: label
        for label in named.values()
        if (rank := _rank(label)) not in pages and (rank[1] or rank[0] not in lettered)
    }
    numbers = {0, *(number for number, _ in (*pages, *missing))}
    missing = {rank: label for rank, label in missing.items() if rank[0] - 1 in numbers}  # else it was misread
    taken = set(pages.values())
    ends = [((0, ""), min(sheets) - 1), *sorted(pages.items()), ((1000, ""), max(sheets) + 1)]
    for (low, first), (high, last) in pairwise(ends if figures or len(sheets) == 1 else ()):
        if any(first <= page <= last for page in unread):
            continue
        labels = [label for rank, label in sorted(missing.items()) if low < rank < high]
        free = [page for page in range(first + 1, last) if page in sheets and page not in taken]
        possible = [page for page in range(first, last + 1) if page in sheets]
        if len(possible) == 1:
            yield from (Figure(label, possible[0], _WHOLE_SHEET) for label in labels)
        elif len(free) == len(labels) == last - first - 1:
            yield from (Figure(label, page, _WHOLE_SHEET) for label, page in zip(labels, free, strict=True))
