"""A second reading of doubtful words by PP-OCR, which knows Greek letters and signs that Tesseract's data lacks."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from statistics import fmean

import numpy as np

from patviewer.model.geometry import Box, PageWord
from patviewer.ocr.connected_components import Components, Grey, Runs
from patviewer.ocr.networks import ReadLetter, read_letters
from patviewer.ocr.pixels import pixels_of

_INK = 160
_RIM = 5  # pixels
_SURE = 0.9
_SURE_OF_EACH = 0.5
_MOST_GAINED = 3  # letters; more are those of a neighbour
# What an engine makes of α, β, µ, ±, ≤ or a raised digit without doubting it.
_LOOK_ALIKE = re.compile(
    r"""^\W*(?: [aBy]-\w+ | \d*[upy](?:m|g|[lL]|M|F|A|s|mol)(?:/\w+)? | [\d.]*[+<>£=][\d.]*
    | \d*[x*]?10[°”“"'’*?%®-]\S* )\W*$ | -[aB]\W*$""",
    re.VERBOSE,
)
_RAISED = dict(zip("0123456789+-–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻", strict=True))
_USUAL_FORMS = str.maketrans({"℃": "°C", "μ": "µ"})


def corrected(grey: Grey, words: Sequence[PageWord], doubted: Sequence[bool]) -> list[PageWord]:
    """The words keep their boxes. One stays as it is unless the second reading is sure."""
    result: list[PageWord] = []
    for _, group in groupby(zip(words, doubted, strict=True), lambda entry: entry[0].line):
        line, doubts = map(list, zip(*group, strict=True))
        chosen = [at for at, word in enumerate(line) if doubts[at] or _LOOK_ALIKE.search(word.text)]
        for stretch in _stretches(chosen):
            for at, text in _read_again(grey, line, stretch):
                line[at] = replace(line[at], text=text)
        result += line
    return result


def _stretches(chosen: list[int]) -> list[list[int]]:
    """Those that stand so close that one picture serves them."""
    stretches: list[list[int]] = []
    for at in chosen:
        if stretches and at - stretches[-1][-1] <= 2:
            stretches[-1].append(at)
        else:
            stretches.append([at])
    return stretches


def _read_again(grey: Grey, line: list[PageWord], stretch: list[int]) -> Iterator[tuple[int, str]]:
    """With a word either side, which shows the network how large the type is and where its baseline lies."""
    first = max(0, stretch[0] - 1)
    shown = line[first : stretch[-1] + 2]
    left, top, right, bottom = pixels_of(grey, Box.around(word.box for word in shown), _RIM)
    if right <= left or bottom <= top:
        return
    picture = _middle_line(grey[top:bottom, left:right])
    spans = [[(edge * grey.shape[1] - left) / (right - left) for edge in (w.box.left, w.box.right)] for w in shown]
    found: list[list[ReadLetter]] = [[] for _ in shown]
    for letter in _with_superscripts(picture, read_letters(picture)):
        gaps = [max(start - letter.position, letter.position - end) for start, end in spans]
        found[gaps.index(min(gaps))].append(letter)
    for at in stretch:
        letters = [letter for letter in found[at - first] if letter.text != " "]
        confidences = [letter.confidence for letter in letters]
        if letters and fmean(confidences) >= _SURE and min(confidences) >= _SURE_OF_EACH:
            text = "".join(letter.text for letter in found[at - first]).strip().translate(_USUAL_FORMS)
            if " " not in text and abs(len(text) - len(line[at].text)) <= _MOST_GAINED:
                yield at, text


def _middle_line(picture: Grey) -> Grey:
    """Without what the lines above and below have in it, since the boxes of a layer are generous."""
    blots = Components.of(runs := Runs.of(ink := picture < _INK))
    is_cut = ((blots.top == 0) | (blots.top + blots.height == len(picture))) & (blots.height < len(picture) / 2)
    if is_cut.all() or not is_cut.any():
        return picture
    cleaned = picture.copy()
    cleaned[ink] = np.where(np.repeat(is_cut[blots.of_run], runs.end - runs.start), 255, picture[ink])
    top, bottom = blots.top[~is_cut].min(), (blots.top + blots.height)[~is_cut].max()
    return cleaned[max(0, top - _RIM) : bottom + _RIM]


def _with_superscripts(picture: Grey, letters: list[ReadLetter]) -> list[ReadLetter]:
    """The network reads 10⁵ as 105, which is another number."""
    blots = Components.of(Runs.of(picture < _INK))
    tall = blots.height > 0.3 * picture.shape[0]
    if tall.sum() < 2:
        return letters
    bottoms, middles = blots.top + blots.height, blots.left + blots.width / 2
    baseline, size = np.percentile(bottoms[tall], 60), np.percentile(blots.height[tall], 90)
    result, base = list(letters), None
    for at, letter in enumerate(letters):
        blot = (np.abs(middles - letter.position * picture.shape[1]) + 1000 * (blots.area < size / 2)).argmin()
        is_numerator = "/" in (each.text for each in letters[at + 1 : at + 3])
        lift = 0 if base is None else (min(baseline, base) - bottoms[blot]) / size
        if letter.text in _RAISED and lift > (0.3 if letter.text.isdigit() else 0.55) and not is_numerator:
            result[at] = replace(letter, text=_RAISED[letter.text])
        else:
            base = bottoms[blot] if letter.text.isalnum() or letter.text == ")" else None
    return result
