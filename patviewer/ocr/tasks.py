"""The work on one page, as another process does it. NumPy and the engines load there, not on import."""

from dataclasses import replace

from patviewer.model.errors import PatviewerError
from patviewer.model.geometry import PageText
from patviewer.model.language import tr
from patviewer.model.page_files import PageFile
from patviewer.model.recognition import Language, PageKind, PageLayout, RecognisedPage
from patviewer.model.unread import UnreadReason
from patviewer.ocr.layers import HEAD, Layer, is_scan, layers_of
from patviewer.pages.decoding import decoding, format_of, open_pdf
from patviewer.pages.originals import original_of
from patviewer.pages.rasters import ImageFormat
from patviewer.pages.words import read_words
from patviewer.text.languages import language_of
from patviewer.text.page_columns import lacks_margins
from patviewer.text.section_cues import Cues, cues_of

_WORDS_OF_A_TEXT = 60
_SCANNED_MASTHEAD = 0.4  # of the page; the JPO sets its abstract under a picture of the rest
_BLACK = 30
_MOST_CUT = 0.05  # of the page's height
_OBSTACLES = {PageKind.BLANK: UnreadReason.BLANK, PageKind.PHOTOGRAPH: UnreadReason.PHOTOGRAPH}


def layout_of(file: PageFile) -> PageLayout:
    from patviewer.ocr.page_layout import analyse_layout

    return analyse_layout(file)


def cues_in_layer(file: PageFile) -> Cues:
    return cues_of(read_words(file).words)


def recognise_page(
    file: PageFile,
    layout: PageLayout | None,
    drawing: bool | None,
    language: Language | None,
    *,
    is_first: bool = False,
) -> RecognisedPage:
    """`drawing` is None where only the page itself can tell."""
    try:
        (layer,) = layers_of([file])
        found = _recognised(file, layer, layout, drawing, language)
        return replace(found, second=_second_reading(file, found, layer.text, is_first=is_first))
    except PatviewerError:
        raise
    except Exception as error:  # the engines fail with types of their own
        raise PatviewerError(tr("The recognition failed: {cause}.", cause=str(error).strip().rstrip("."))) from error


def _second_reading(file: PageFile, found: RecognisedPage, layer: PageText, *, is_first: bool) -> PageText:
    """Of a scanned front page, whose fields go into reports, and cannot be checked against any other text."""
    from patviewer.text.front.reader import front_part

    is_legible = found.layout.kind in (PageKind.TEXT, PageKind.FORM) and not found.layout.rotation
    if not is_legible and found.obstacle is not UnreadReason.ILLEGIBLE:
        return PageText()
    part = front_part(found.text if found.text.words else layer, is_first=is_first)
    if not part or not is_scan(file, _SCANNED_MASTHEAD):
        return PageText()

    from patviewer.ocr.front_reader import SIDE, read_lines
    from patviewer.ocr.pixels import grey_of

    return read_lines(grey_of(file, SIDE), part)


def _recognised(
    file: PageFile, layer: Layer, layout: PageLayout | None, drawing: bool | None, language: Language | None
) -> RecognisedPage:
    if not drawing and not layer.is_short:
        return _checked(file, layer.text, layout or PageLayout(PageKind.TEXT), language)
    layout = layout or layout_of(file)
    if _is_born_digital(file, layer.text):
        return RecognisedPage(layout)
    if layout.kind is PageKind.BLANK or (layout.kind is PageKind.PHOTOGRAPH and not drawing):
        return RecognisedPage(layout, obstacle=_OBSTACLES[layout.kind])
    if drawing:
        return _as_drawing(file, layout)
    page = _as_text(file, layout, language)
    if drawing is None and layout.kind is PageKind.DRAWING and not _is_text(page.text):
        return _as_drawing(file, layout)
    return page


def _checked(file: PageFile, layer: PageText, layout: PageLayout, language: Language | None) -> RecognisedPage:
    """A page that has words enough of its own. It stays without words here if those will do."""
    if not is_scan(file):
        return RecognisedPage(layout)

    from patviewer.ocr.layer_check import leaves_out_prose, with_signs

    if leaves_out_prose(file, layer) and len((page := _as_text(file, layout, language)).text.words) > len(layer.words):
        return page
    mended = with_signs(file, layer)
    if lacks_margins(layer):
        mended = _with_margins(mended or layer, _as_text(file, layout, language).text) or mended
    return RecognisedPage(layout, mended or PageText())


def _with_margins(layer: PageText, read: PageText) -> PageText | None:
    """The layer's words, and what OCR has found beside them: the numbers of page, columns and lines."""
    first = 1 + max(word.line for word in layer.words)
    added = tuple(
        replace(word, line=first + word.line)
        for word in read.words
        if (word.text.isdecimal() or word.box.bottom < HEAD)
        and not any(word.box.overlaps(own.box) for own in layer.words)
    )
    return replace(layer, words=layer.words + added) if added else None


def _is_born_digital(file: PageFile, layer: PageText) -> bool:
    """With no image on it, and lettering below the header, so that it was not turned into curves."""
    if format_of(file.content) is not ImageFormat.PDF or not any(0.12 < word.box.top < 0.9 for word in layer.words):
        return False
    with decoding(), open_pdf(file.content) as pdf:
        return not pdf[file.index].get_image_info()


def _is_text(text: PageText) -> bool:
    cues = cues_of(text.words)
    prose = cues.words > _WORDS_OF_A_TEXT and not cues.sheet and language_of(word.text for word in text.words)
    return cues.front_page or bool(cues.headings or prose)


def _as_text(file: PageFile, layout: PageLayout, language: Language | None) -> RecognisedPage:
    from patviewer.ocr.pixels import grey_of
    from patviewer.ocr.text_reader import SIDE, read_text

    read = read_text(grey := grey_of(file, SIDE), language)
    # What is missing of a cut scan is drawn black.
    if read.text.words and original_of(file).is_faulty and (grey.mean(axis=1) < _BLACK).mean() > _MOST_CUT:
        read = replace(read, obstacle=UnreadReason.PARTLY_ILLEGIBLE)
    if not read.text.words:
        return RecognisedPage(layout, obstacle=UnreadReason.ILLEGIBLE)
    kind = PageKind.TEXT if layout.kind is PageKind.DRAWING else layout.kind
    return replace(read, layout=replace(read.layout, kind=kind))


def _as_drawing(file: PageFile, layout: PageLayout) -> RecognisedPage:
    from patviewer.ocr.drawing_reader import SIDE, read_drawing
    from patviewer.ocr.pixels import grey_of

    text, rotation = read_drawing(grey_of(file, SIDE), layout.rotation)
    return RecognisedPage(PageLayout(PageKind.DRAWING, rotation), text)
