"""Title lists: a symbol and a title on each line. The CPC's has the number of dots between them; the IPC's has not."""

import re
from collections.abc import Iterator, Sequence

from patviewer.classification.drafts import Draft, EditionDraft, GuidanceHeading, edition_in_path, level_above
from patviewer.classification.entries import Edition, SourceRank
from patviewer.classification.readers.batches import each_file, head_text, whole_text
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.system.files import File

# A spreadsheet that saves the list again may quote cells, and separate them by semicolons or commas.
_LINE = re.compile(
    r'\s*"?(?P<symbol>[A-HY](?:\d\d(?:[A-Z](?:\d{10}| *\d{1,4}/\d{2,6})?)?)?)"? *(?P<gap>[\t;,])'
    r'(?: *"?(?P<dots>\d{0,2})(?:\.0)?"? *(?P=gap)(?=.))?(?P<title>.*)'
)
_PADDED = re.compile(r"[A-H]\d\d[A-Z]\d{10}")
_SECTION_PREFIX = re.compile(r"^(?:SECTION|SEKTION) [A-H]\b[\s—–-]*")
_COMMON_WORDS = {"en": r"\b(?:for|with|or|of)\b", "fr": r"\b(?:pour|avec|ou|les)\b", "de": r"\b(?:für|mit|oder|und)\b"}
_SHARE_OF_LINES = 0.7


def is_title_list(file: File) -> bool:
    lines = [line for line in head_text(file).splitlines()[:40] if line.strip(" \t;,")]
    rows = [row for line in lines if (row := _LINE.match(line))]
    # A hit list may begin each line with a class too, but never with a subclass, and seldom with tabs.
    telling = any(len(row["symbol"]) == 4 or (len(row["symbol"]) > 4 and row["gap"] == "\t") for row in rows)
    return telling and len(rows) >= _SHARE_OF_LINES * len(lines)


def edition_of(file: File) -> Edition:
    text = head_text(file)
    rows = [row for line in text.splitlines() if (row := _LINE.match(line))]
    dotted = any(row["dots"] for row in rows)
    ipc = any(_PADDED.match(row["symbol"]) for row in rows) or "ipc" in file.path.name.lower()
    language = max(_COMMON_WORDS, key=lambda code: len(re.findall(_COMMON_WORDS[code], text, re.IGNORECASE)))
    grade = SourceRank.TITLES if dotted else SourceRank.FLAT
    return Edition(Scheme.IPC if ipc else Scheme.CPC, edition_in_path(file.path), grade, language)


def read_scheme(files: Sequence[File], progress: Progress) -> list[EditionDraft]:
    delivery = EditionDraft(edition_of(files[0]))
    each_file(files, lambda file: read_lines(whole_text(file), file.path.name, delivery), progress)
    return [delivery]


def read_lines(text: str, name: str, delivery: EditionDraft) -> None:
    open_groups: list[Draft] = []
    previous: Draft | None = None
    for symbol, dots, title in _rows(text, name, delivery):
        if previous and previous.symbol == symbol:  # a guidance heading repeats its main group's symbol
            previous.heading, previous.title = GuidanceHeading(previous.title), title
            continue
        while open_groups and (open_groups[-1].dots >= dots or open_groups[-1].symbol[:4] != symbol[:4]):
            open_groups.pop()
        parent = open_groups[-1].symbol if open_groups else level_above(symbol)
        previous = Draft(symbol, parent, title, dots)
        delivery.add(previous)
        if "/" in symbol:
            open_groups.append(previous)
    if delivery.edition.flat:
        for draft in delivery.drafts.values():
            draft.dots = 0


def _rows(text: str, name: str, delivery: EditionDraft) -> Iterator[tuple[str, int, str]]:
    unread = []
    for number, line in enumerate(re.split(r"\r\n?|\n", text), 1):
        if row := _LINE.match(line):
            symbol, title = ClassSymbol.parse(row["symbol"]).text, _title(row["title"], row["gap"])
            if "/" in symbol and not (title and (row["dots"] or delivery.edition.flat)):
                raise InputError(tr("Line {line} lacks its title or its number of dots.", line=number))
            is_subgroup = "/" in symbol and not symbol.endswith("/00")
            yield symbol, int(row["dots"] or is_subgroup), title
        elif line.strip(" \t;,"):
            unread.append(number)
    if unread:
        remark = tr(
            "Lines without a symbol in {file}: {count}, from line {line}.", file=name, count=len(unread), line=unread[0]
        )
        delivery.remarks.append(remark)


def _title(cells: str, gap: str) -> str:
    """Titles hold commas and semicolons, but a tab opens a column of the user's own."""
    title = " ".join(cells.partition("\t")[0].rstrip(gap + " ").split())
    if re.fullmatch(r'"(?:[^"]|"")*"', title):
        title = title[1:-1].replace('""', '"').strip()
    title = _PADDED.sub(lambda match: ClassSymbol.parse(match[0]).text, _SECTION_PREFIX.sub("", title))
    return re.sub(r";(?=\w)", "; ", title)
