"""Reference signs and figure captions among the words of a drawing sheet."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import groupby, pairwise

from patviewer.model.geometry import Box, PageWord
from patviewer.text.boxes import around
from patviewer.text.reference_signs import normal_sign

_HEADER = re.compile(
    r"patent|publication|sheets?\b|blatt|seite|\b(US|EP|WO|DE|PCT|CN|JP|No)\b|\d[ ,]\d{3}[ ,]\d{3}"
    r"|\b\d+ ?/ ?\d+$|, \d{4}|^\d \d{3} \d{3}",
    re.IGNORECASE,
)
_CAPTION = re.compile(r"(?:f[il1]?[g9](?:ure?|s)?|abb)\W*(?P<figure>[\dIl/]{1,3}[a-z]?)?\W*", re.IGNORECASE)
_FIGURE = re.compile(r"\W*(\d{1,3}[a-zA-Z]?)\W*")
_NUMERAL = re.compile(r"[1-9]\d{0,3}[a-z]?'{0,2}")
_MEASUREMENT = re.compile(r"[+-]?\d+(?:,\d|\.\d+|[.,\d]*%)")
_LOOKALIKES = str.maketrans("OoDIl|/iZzSsBg", "00011111225589")
_LEADER = "-–—~_.,:;·()[]{}<>=*^\\ "  # the end of a leader line is read as any of these
_TICKS = 4


def captions_on(words: Sequence[PageWord]) -> dict[str, tuple[PageWord, ...]]:
    """The words of each figure's caption."""
    captions: dict[str, tuple[PageWord, ...]] = {}
    for word in words:
        if not (match := _CAPTION.fullmatch(word.text)):
            continue
        if match["figure"]:
            captions.setdefault(re.sub(r"^[Il/]+", lambda ones: "1" * len(ones[0]), match["figure"]).lower(), (word,))
        elif numbers := [
            other for other in words if _FIGURE.fullmatch(other.text) and _gap(word.box, other.box) < 0.03
        ]:
            number = min(numbers, key=lambda other: (other.line != word.line, _gap(word.box, other.box)))
            captions.setdefault(number.text.strip(_LEADER).lower(), (word, number))
    return captions


def signs_on(words: Sequence[PageWord], known: Collection[str], *, bare: bool) -> Iterator[tuple[str, Box]]:
    """Known signs wherever they stand, and other numerals that stand by themselves. A `bare` sheet has no header."""
    if _is_table([word for word in words if word.text not in known]):
        return iter(())
    in_captions = {word for caption in captions_on(words).values() for word in caption}
    by_folded = {sign.lower(): sign for sign in known}
    found: list[tuple[str, Box]] = []
    for _, group in groupby(words, key=lambda word: word.line):
        line = [word for word in group if word not in in_captions]
        if not line or (not bare and _is_furniture(line)):
            continue
        wordy = any(len(word.text) > 1 and word.text.isalpha() for word in line)
        for word in line:
            for piece in re.split(r",(?!\d(?!\d))|;|(?<=\d)[/(](?=\d\d)", normal_sign(word.text)):
                if signs := _known(piece, known, by_folded):
                    found += [(sign, word.box) for sign in signs]
                elif not wordy and _NUMERAL.fullmatch(numeral := piece.strip(_LEADER)):
                    found.append((numeral, word.box))
    ticks = _ticks(found, known)
    return (each for each in found if each not in ticks)


def _is_table(words: Sequence[PageWord]) -> bool:
    """Of measurements, whose whole numbers would match signs by chance."""
    numbers = [word.text for word in words if word.text.lstrip("+-")[:1].isdigit()]
    measured = sum(bool(_MEASUREMENT.fullmatch(number)) for number in numbers)
    return measured >= 8 and 4 * measured > len(numbers)


def _gap(one: Box, other: Box) -> float:
    return max(one.left - other.right, other.left - one.right, one.top - other.bottom, other.top - one.bottom)


def _is_furniture(line: Sequence[PageWord]) -> bool:
    """The office's header, along whichever edge, and the page number under the figures."""
    box = around(word.box for word in line)
    text = " ".join(word.text for word in line)
    at_edge = box.bottom < 0.17 or box.top > 0.88 or box.left > 0.88 or box.right < 0.12
    page_number = box.top > 0.915 and box.left > 0.45 and box.right < 0.55 and len(line) <= 3
    return page_number or (at_edge and bool(_HEADER.search(text)))


def _known(piece: str, known: Collection[str], by_folded: dict[str, str]) -> list[str]:
    """The text's own signs settle what OCR leaves in doubt."""
    text = piece.strip(_LEADER)
    if text in known:
        return [text]
    if not any(map(str.isdigit, text)):
        return []
    digits = text.translate(_LOOKALIKES)
    readings = [text, text[:-1].translate(_LOOKALIKES) + text[-1], digits, text.strip("'/|"), text.lstrip("LJCTrV")]
    if len(text) > 2 and text[-1] == "6":
        readings.append(text[:-1] + "b")
    if len(text) > 1 and text[0] == "7":  # a slanted 1
        readings.append("1" + text[1:])
    for reading in readings:
        if sign := by_folded.get(reading.lower()):
            return [sign]
    # Two numerals that stand close together.
    halves = ((text[:cut], text[cut:]) for cut in range(2, len(text) - 1))
    return next(([first, second] for first, second in halves if first in known and second in known), [])


def _ticks(found: Sequence[tuple[str, Box]], known: Collection[str]) -> set[tuple[str, Box]]:
    """The scale of a graph: numbers in a row or column that rise in equal steps, and that the text mostly ignores."""
    numbers = [(sign, box) for sign, box in found if sign.isdecimal()]
    ticks: set[tuple[str, Box]] = set()
    for _, anchor in numbers:
        row = [each for each in numbers if each[1].top < (anchor.top + anchor.bottom) / 2 < each[1].bottom]
        column = [each for each in numbers if each[1].left < (anchor.left + anchor.right) / 2 < each[1].right]
        for scale in (row, column):
            values = sorted({int(sign) for sign, _ in scale})
            steps = [high - low for low, high in pairwise(values)]
            regular = len(values) >= _TICKS and max(map(steps.count, steps)) >= max(_TICKS - 1, 0.7 * len(steps))
            if regular and 2 * sum(str(value) in known for value in values) <= len(values):
                ticks.update(scale)
    return ticks
