"""A page of text, read by Tesseract. PyPI has no French data for it, so PP-OCR reads French lines again."""

import functools
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from statistics import fmean

import numpy as np
from tesserocr import PSM, RIL, PyTessBaseAPI, iterate_level

from patviewer.model.geometry import PageText, PageWord
from patviewer.model.recognition import Language, PageKind, PageLayout, RecognisedPage
from patviewer.model.unread import UnreadReason
from patviewer.ocr.connected_components import Components, Grey, Runs
from patviewer.ocr.engines import tesseract_data
from patviewer.ocr.margin_numbers import missed_numbers
from patviewer.ocr.networks import read_line
from patviewer.ocr.pixels import pixels_of, share_of, turned
from patviewer.ocr.second_reading import corrected
from patviewer.text.boxes import around, turned_box
from patviewer.text.columns import TextLine, lines_of, words_of
from patviewer.text.languages import is_foreign, language_of

SIDE = 3400  # pixels, which is about 300 dpi
_DPI = 300
_DATA = {Language.ENGLISH: "eng", Language.GERMAN: "deu", Language.FRENCH: "eng", None: "eng+deu"}
_LEGIBLE = 60  # of Tesseract's confidence, which runs to 100
_CLEAN = 80
_SURE = 0.9  # of PP-OCR's, which runs to 1
_MOST_RESCUED = 200  # lines
_WORDS_OF_A_LINE = 5  # fewer may be the lettering of a figure
_INK = 160
_MOST_BLOTS = 20_000  # the densest page of print has half as many
_SPECKS = (3, 9)  # pixels; the larger size takes the dots of the letters with it


@dataclass(frozen=True)
class _Passage:
    words: tuple[PageWord, ...]
    confidences: tuple[float, ...]

    @property
    def language(self) -> Language | None:
        return language_of(word.text for word in self.words)

    def corrected(self, grey: Grey) -> list[PageWord]:
        return corrected(grey, self.words, [confidence < _CLEAN for confidence in self.confidences])

    def lines(self) -> list["_Passage"]:
        rated = zip(self.words, self.confidences, strict=True)
        return [_Passage(*zip(*line, strict=True)) for _, line in groupby(rated, key=lambda entry: entry[0].line)]

    @classmethod
    def joined(cls, parts: Sequence["_Passage"]) -> "_Passage":
        words = tuple(word for part in parts for word in part.words)
        return cls(words, tuple(confidence for part in parts for confidence in part.confidences))


def read_text(grey: Grey, expected: Language | None) -> RecognisedPage:
    """The words in reading order, the language that the page ends in, and the turn that it was read at."""
    rotation = 0
    grey = _without_specks(grey)
    passages, is_whole = _legible(grey, expected)
    if not passages and (rotation := _orientation(grey)):
        grey = turned(grey, rotation)
        passages, is_whole = _legible(grey, expected)
    if not passages:
        return RecognisedPage(PageLayout(PageKind.TEXT), obstacle=UnreadReason.ILLEGIBLE)
    words: list[PageWord] = []
    language = language_of(word.text for passage in passages for word in passage.words) or expected
    for passage in passages:
        language = passage.language or language
        if language is Language.FRENCH:
            words += _in_french(grey, passage)
        elif language and expected and _DATA[language] != _DATA[expected]:
            words += _again(grey, passage, language)
        else:
            words += passage.corrected(grey)
    ordered = _in_order([*words, *missed_numbers(grey, words)])
    placed = tuple(replace(word, box=turned_box(word.box, -rotation)) for word in ordered)
    obstacle = None if is_whole else UnreadReason.PARTLY_ILLEGIBLE
    return RecognisedPage(PageLayout(PageKind.TEXT, rotation), PageText(placed, recognised=True), language, obstacle)


def _in_order(words: list[PageWord]) -> tuple[PageWord, ...]:
    """The numbers in the margins come last, each as a line of its own."""
    lines = lines_of(words)
    placed = {word.box for line in lines for word in line.words}
    return words_of([*lines, *(TextLine((word,)) for word in words if word.box not in placed)])


def _without_specks(grey: Grey) -> Grey:
    """Tesseract takes minutes over a page of grain. A blank page stands in for one that cannot be cleaned."""
    ink = grey < _INK
    runs = Runs.of(ink)
    components = Components.of(runs)
    if len(components.area) <= _MOST_BLOTS:
        return grey
    size = np.maximum(components.width, components.height)
    speck = next((speck for speck in _SPECKS if (size > speck).sum() <= _MOST_BLOTS / 2), SIDE)
    ink[ink] = np.repeat(size[components.of_run] > speck, runs.end - runs.start)
    return np.where(ink, 0, 255).astype(np.uint8)


@functools.cache
def _engine(data: str) -> PyTessBaseAPI:
    api = PyTessBaseAPI(path=str(tesseract_data()), lang=data)
    api.SetVariable("tessedit_do_invert", "0")
    api.SetVariable("debug_file", os.devnull)
    return api


def _show(api: PyTessBaseAPI, grey: Grey, mode: int) -> None:
    height, width = grey.shape
    api.SetPageSegMode(mode)
    api.SetImageBytes(grey.tobytes(), width, height, 1, width)
    api.SetSourceResolution(_DPI)


def _legible(grey: Grey, language: Language | None) -> tuple[list[_Passage], bool]:
    """And whether that is all. Nothing, where most is beyond the engine: it makes up Latin letters for any script."""
    api = _engine(_DATA[language])
    _show(api, grey, PSM.AUTO)
    passages = list(_passages(api, grey))
    confidences = _Passage.joined(passages).confidences
    # A PCT front page may mix English with another script, and then only its cleanest lines are to be trusted.
    mixed = 5 * sum(confidence < _LEGIBLE for confidence in confidences) > len(confidences)
    kept: list[_Passage] = []
    doubted: list[_Passage] = []
    for passage in passages:
        is_doubted = mixed or fmean(passage.confidences) < _LEGIBLE
        lines = passage.lines()
        sure = [line for line in lines if not is_doubted or fmean(line.confidences) >= _CLEAN]
        kept += [_Passage.joined(sure)] if sure else []
        doubted += [line for line in lines if line not in sure]
    sure_words = _Passage.joined(kept)
    is_ours = 3 * len(sure_words.words) > len(confidences) and sure_words.language is not None
    lost = 0
    for count, line in enumerate(doubted):
        if count < _MOST_RESCUED and (is_ours or _is_of_figures(line)) and (rescued := _rescued(grey, line)):
            kept.append(rescued)
        elif len(line.words) >= _WORDS_OF_A_LINE:
            lost += len(line.words)
    words = [word.text for passage in kept for word in passage.words]
    enough = 3 * len(words) > len(confidences)
    return kept if enough and not is_foreign(words) else [], 4 * lost <= len(confidences)


def _is_of_figures(line: _Passage) -> bool:
    text = "".join(word.text for word in line.words)
    return len(text) > 3 and 2 * sum(map(str.isdigit, text)) > len(text)


def _rescued(grey: Grey, line: _Passage) -> _Passage | None:
    """Tesseract doubts the small figures of a table, which PP-OCR reads well."""
    words = list(_by_network(grey, line.words, least=_SURE))
    is_whole = sum(len(word.text) for word in words) > 0.8 * sum(len(word.text) for word in line.words)
    return _Passage(tuple(words), (100,) * len(words)) if is_whole else None


def _passages(api: PyTessBaseAPI, grey: Grey, x: int = 0, y: int = 0) -> Iterator[_Passage]:
    """What the engine was shown starts at that pixel of the page."""
    api.Recognize()
    found: list[tuple[int, PageWord, float]] = []
    passage = line = 0
    results = api.GetIterator()
    for result in iterate_level(results, RIL.WORD) if results else ():
        passage += result.IsAtBeginningOf(RIL.PARA)
        line += result.IsAtBeginningOf(RIL.TEXTLINE)
        if not result.Empty(RIL.WORD) and (text := result.GetUTF8Text(RIL.WORD).strip()):
            left, top, right, bottom = result.BoundingBox(RIL.WORD)
            word = PageWord(text, share_of(grey, x + left, y + top, x + right, y + bottom), line)
            found.append((passage, word, result.Confidence(RIL.WORD)))
    for _, group in groupby(found, key=lambda entry: entry[0]):
        _, words, confidences = zip(*group, strict=True)
        yield _Passage(words, confidences)


def _orientation(grey: Grey) -> int:
    api = _engine("osd")
    _show(api, grey, PSM.OSD_ONLY)
    found = api.DetectOrientationScript()
    return -int(found["orient_deg"]) % 360 if found else 0


def _again(grey: Grey, passage: _Passage, language: Language) -> list[PageWord]:
    api = _engine(_DATA[language])
    left, top, right, bottom = pixels_of(grey, around(word.box for word in passage.words), 4)
    _show(api, grey[top:bottom, left:right], PSM.SINGLE_BLOCK)
    words = [word for each in _passages(api, grey, left, top) for word in each.corrected(grey)]
    # Line numbers of their own, clear of those of the first reading.
    return [replace(word, line=passage.words[0].line * 1000 + word.line) for word in words] or list(passage.words)


def _in_french(grey: Grey, passage: _Passage) -> Iterator[PageWord]:
    for line in passage.lines():
        yield from list(_by_network(grey, line.words)) or line.words


def _by_network(grey: Grey, line: Sequence[PageWord], least: float = 0) -> Iterator[PageWord]:
    """Nothing, unless PP-OCR is that sure of the line."""
    left, top, right, bottom = pixels_of(grey, around(word.box for word in line), 5)
    tokens = read_line(grey[top:bottom, left:right])
    if not tokens or fmean(token.confidence for token in tokens) < least:
        return
    if len(tokens) == len(line):
        yield from (replace(word, text=token.text) for word, token in zip(line, tokens, strict=True))
    else:
        for token in tokens:
            start, end = (left + share * (right - left) for share in (token.start, token.end))
            yield PageWord(token.text, share_of(grey, start, top, end, bottom), line[0].line)
