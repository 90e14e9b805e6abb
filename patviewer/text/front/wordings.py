"""Titles and abstracts, without what stands beside and below them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from patviewer.model.bibliography import Wording
from patviewer.model.field_origins import Doubt
from patviewer.text.front.fields import CodedField, FieldPage, title_before_codes
from patviewer.text.front.labels import OTHER
from patviewer.text.front.rows import FrontRow, box_of, rows_of
from patviewer.text.front.values import FieldValue, is_garbled, letters_of
from patviewer.text.line_joining import Vocabulary, flowed, join_lines

Wordings = FieldValue[tuple[Wording, ...]]
_Line = tuple[str, FrontRow]

_EPO_LANGUAGES = ("de", "en", "fr")
_NEXT_LINE = 0.0215  # at most, from one row to the next
_WORD = re.compile(r"[^\W\dA-Z_]{3,}|[^\0-\u2fff]")
_END = re.compile(r"[.。!?][\"”’)\]]*$")
_NO_ABSTRACT = ("申請專利範圍", "CLAIM")  # Taiwan, and a US design, have the claims under that code
_SMALL_WORDS = ("and", "for")


def titles_of(page: FieldPage, office: str, language: str) -> Wordings | None:
    fields = [each for each in page.all(54) if each.lines]
    uncoded = [(re.sub(r"^\S{0,3}[\d)\]] ", "", row.text), row) for row in title_before_codes(page) if office == "US"]
    if not fields and not uncoded:
        return None
    lines = _close(fields[0].lines if fields else uncoded, 0.03)
    doubt = None
    if office == "US":
        lines = lines[: next((n for n, (text, _) in enumerate(lines) if n and _is_prose(text)), len(lines))]
        titles = [Wording(_unglued(_title(lines), page), language)]
    elif office == "EP" and page.all(45) and len(parts := list(_paragraphs(lines))) > 1:
        languages = sorted(_EPO_LANGUAGES, key=lambda each: each != language)[: 3 if len(parts) == 3 else 1]
        titles = [Wording(_title(part), each) for part, each in zip(parts, languages, strict=False)]
        doubt = None if len(parts) == len(_EPO_LANGUAGES) else Doubt.UNCONFIRMED
    elif office == "WO":
        titles = [Wording(_title(_close(each.lines, 0.018)), each.start.language) for each in fields]
    else:
        titles = [Wording(_title(lines), language)]
    if is_garbled(titles[0].text) or (office == "US" and re.search(r"\d,\d{3},\d{3}", titles[0].text)):
        doubt = Doubt.GARBLED
    elif office != "US" and not (fields[0].start.coded or fields[0].start.label):
        doubt = Doubt.UNCONFIRMED
    return FieldValue(tuple(each for each in titles if each.text), page.number, box_of(row for _, row in lines), doubt)


def abstracts_of(pages: Sequence[FieldPage], office: str, language: str, more: Sequence[str]) -> Wordings | None:
    """`pages` are the front page and those that continue it. `more` lines of the document show how it spells words."""
    fields = [each for page in pages for each in page.all(57) if not each.start.rest.startswith(_NO_ABSTRACT)]
    found = [(each, lines) for each in fields if (lines := _abstract_lines(each, office))]
    if not found:
        return None
    abstracts = []
    for field, lines in found if office == "WO" else found[:1]:
        is_open = field.continued or not _END.search(lines[-1][0])
        is_last = field is [each for each in fields if each.page == field.page][-1]
        following = next((page for page in pages if page.number == field.page + 1), None)
        rest = _continuation(following, office) if following and is_last and (is_open or office == "EP") else []
        texts = [text for text, _ in [*lines, *rest]]
        text = _without_tail(join_lines(texts, Vocabulary([*more, *texts]))[0])
        is_cut = (
            not _END.search(text)
            if rest
            else (field.continued or (is_open and office != "US" and (office == "WO" or pages[0].is_continued)))
        )
        abstracts.append((Wording(text, field.start.language if office == "WO" else language), is_cut))
    (first, is_cut), (field, lines) = abstracts[0], found[0]
    doubt = Doubt.INCOMPLETE if is_cut else Doubt.GARBLED if _has_debris(first.text) else None
    return FieldValue(tuple(each for each, _ in abstracts), field.page, box_of(row for _, row in lines), doubt)


def continues_abstract(page: FieldPage) -> bool:
    return bool(_continuation(page, "US"))


def _close(lines: Sequence[_Line], gap: float) -> list[_Line]:
    ends = (n for n, ((_, above), (_, row)) in enumerate(pairwise(lines), 1) if not 0 <= row.y - above.y < gap)
    return list(lines[: next(ends, len(lines))])


def _is_prose(text: str) -> bool:
    return sum(map(str.islower, text)) > len(text) / 2 or bool(re.match(r"\d+ Claims?\b", text))


def _title(lines: Iterable[_Line]) -> str:
    text = re.sub(r"(?<=[A-Z])-\n", "-", "\n".join(text for text, _ in lines))
    return re.sub(r"^[\s:.|'‘]+|[\s.|'‘_]+$", "", flowed(text))


def _unglued(title: str, page: FieldPage) -> str:
    """OCR loses the blank before a capital A and after a T. The rest of the page tells where."""
    known = {word for piece in page.pieces for word in re.findall(r"\b[A-Za-z][a-z]{4,}(?=[ ,.])", piece.text)}
    known = {form for word in known for form in (word.lower(), word.lower().removesuffix("s"))}

    def split(match: re.Match[str]) -> str:
        word = match[0].lower()
        cuts = (n for n in range(2, len(word) - 1) if word[:n] in known or word[:n] in _SMALL_WORDS)
        cut = next((n for n in cuts if word[n:] in known or word[n:] in _SMALL_WORDS), 0)
        is_word = any(each.startswith(word[:-1]) for each in known)
        return f"{match[0][:cut]} {match[0][cut:]}" if cut and not is_word else match[0]

    return re.sub(r"[A-Z]{7,}", split, title)


def _paragraphs(lines: Sequence[_Line]) -> Iterator[list[_Line]]:
    """A line runs on only from one that is full."""
    part = [lines[0]]
    for (_, above), line in pairwise(lines):
        row = line[1]
        if row.y - above.y > 0.018 or above.right + row.words[0].box.right - row.left < 0.87:
            yield part
            part = []
        part.append(line)
    yield part


def _abstract_lines(field: CodedField, office: str) -> list[_Line]:
    first, *others = field.blocks
    opening = [(field.start.rest, first[0])] if len(letters_of(field.start.rest)) > 1 else []
    if not field.start.label:
        opening = [(re.sub(r"^(?:[^\s:]{5,16} ?:|[A-Z]{7,9}$)", "", text).strip(), row) for text, row in opening]
    lines = _prose([*opening, *((row.text, row) for row in first[1:])], first[0].left)
    for block in others:
        is_level = office == "US" or abs(block[0].y - first[0].y) < 0.03
        is_column = sum(_is_full(row.text, row) for row in block[:4]) >= min(2, len(block) - 1)
        has_room = len(block) > 1 or not lines or not _END.search(lines[-1][0]) or _END.search(block[0].text)
        if is_level and is_column and has_room:
            lines += _prose([(row.text, row) for row in block], block[0].left)
    return [line for line in lines if line[0] not in ("", "(57)")]


def _is_full(text: str, row: FrontRow) -> bool:
    return row.right - row.left > 0.27 and len(_WORD.findall(text)) >= 3


def _prose(lines: Sequence[_Line], margin: float) -> list[_Line]:
    """Up to the last line of prose. A formula in its midst stays, and the lettering of the figure below does not."""
    lefts = sorted(row.left for text, row in lines[:8] if _is_full(text, row))
    margin = lefts[len(lefts) // 3] if lefts else margin
    kept: list[_Line] = []
    between: list[_Line] = []
    for text, row in lines:
        gap = row.y - kept[-1][1].y if kept else 0
        is_aligned = -0.045 < row.left - margin < 0.045
        is_open = not kept or not _END.search(kept[-1][0])
        is_next = (gap < _NEXT_LINE and is_open) or (gap < _NEXT_LINE * (1 + 0.3 * is_open) and _WORD.search(text))
        resumes = _is_full(text, row) and (gap < 0.04 or (is_open and gap < 0.3) or (text[0].islower() and gap < 0.2))
        if is_aligned and (is_next or resumes):
            kept += [*(line for line in between if len(line[0]) > 5 and gap < 0.12), (text, row)]
            between = []
        elif kept:
            between.append((text, row))
    return kept


def _continuation(page: FieldPage, office: str) -> list[_Line]:
    """On the next page it has no code."""
    if office == "WO":
        start = next(
            (piece for piece in page.pieces if piece.right - piece.left > 0.6 and _WORD.search(piece.text)), None
        )
        end = min((each.rows[0].y for each in page.all(57)), default=1) - 0.005
        last = [piece for piece in page.pieces if 0.1 < piece.y < end and piece.left < 0.2 and _END.search(piece.text)]
        top = start.y if start and start.y < end else last[-1].y if last and _WORD.search(last[-1].text) else 1
        blocks = [rows_of(piece for piece in page.pieces if top - 0.005 < piece.y < end)]
    else:
        blocks = [[row for row in block if not _is_head(row)] for block in page.loose]
        blocks = blocks[: 1 if any(each.code != OTHER for each in page.fields) else 2]
    rows = [block for block in blocks if block and (office != "EP" or _is_full(block[0].text, block[0]))]
    return [line for block in rows for line in _prose([(row.text, row) for row in block], block[0].left)]


def _is_head(row: FrontRow) -> bool:
    is_central = 0.4 < row.left < 0.52
    return row.y < 0.11 and row.right - row.left < 0.2 and (is_central or row.y < 0.075 or len(row.text) < 4)


def _without_tail(text: str) -> str:
    """A few signs after the last full stop are specks."""
    end = max(text.rfind("."), text.rfind("。")) + 1
    return text[:end] if end and not _WORD.search(text, end) and len(text) - end < 12 else text


def _has_debris(text: str) -> bool:
    return bool(re.search(r"\b[b-z] [a-z]{2,6} [b-z] \w+ [b-z]\b|\?[a-z]{2}", text))
