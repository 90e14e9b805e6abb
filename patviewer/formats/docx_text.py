"""The text of a DOCX file as Word would print it, with tracked changes accepted."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from lxml import etree

from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.pages.symbol_fonts import PRIVATE_SYMBOLS

LARGEST = 60_000_000

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_SIGNS = {f"{_W}tab": " ", f"{_W}br": "\n", f"{_W}cr": "\n", f"{_W}noBreakHyphen": "-"}
_RAISED = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")
_PRIVATE = 0xF000
_SYMBOL_FONT = PRIVATE_SYMBOLS | {code - _PRIVATE: meaning for code, meaning in PRIVATE_SYMBOLS.items()}
# How the parts of an equation are written in one line.
_EQUATION = {"num": "({})/", "den": "({})", "sup": "^({})", "rad": "√({})", "d": "({})"}
_ROMAN_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")


def docx_text(content: bytes, name: str) -> str:
    """A line for each paragraph. What is struck through or hidden is left out."""
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:

            def part(member: str) -> etree._Element:
                if member not in archive.namelist() and not member.endswith("document.xml"):
                    return etree.Element("none")
                with archive.open(member) as stream:
                    return etree.fromstring(stream.read(LARGEST), parser)

            body, lists = part("word/document.xml"), _ListNumbers(part("word/numbering.xml"), part("word/styles.xml"))
    except (zipfile.BadZipFile, KeyError, etree.XMLSyntaxError, OSError, RuntimeError, EOFError, zlib.error) as error:
        raise InputError(tr("{file} is damaged, or is no DOCX file.", file=name)) from error
    etree.strip_elements(body, f"{_W}txbxContent", _FALLBACK, with_tail=False)
    lines = []
    for paragraph in body.iter(f"{_W}p"):
        text = "".join(_letters(paragraph))
        # A paragraph that is only struck through keeps its number on the page, so the later ones keep theirs.
        is_struck = any(_is_on(run, "strike") or _is_on(run, "dstrike") for run in paragraph.iter(f"{_W}r"))
        if text.strip():
            lines.append(lists.label(paragraph) + text)
        elif is_struck:
            lists.label(paragraph)
    return "\n".join(lines)


def _letters(element: etree._Element) -> Iterator[str]:
    for child in element:
        if child.tag in (f"{_W}r", f"{_M}r"):
            yield _run_text(child)
        elif child.tag not in (f"{_W}del", f"{_W}moveFrom"):
            text = "".join(_letters(child))
            yield text and _EQUATION.get(str(child.tag).removeprefix(_M), "{}").format(text)


def _run_text(run: etree._Element) -> str:
    if any(_is_on(run, name) for name in ("strike", "dstrike", "vanish")):
        return ""
    text = "".join(map(_piece, run))
    text = text.translate(_SYMBOL_FONT if _value(run, "rPr/rFonts", "ascii") == "Symbol" else PRIVATE_SYMBOLS)
    return text.translate(_RAISED) if _value(run, "rPr/vertAlign") == "superscript" else text


def _piece(element: etree._Element) -> str:
    if element.tag in (f"{_W}t", f"{_M}t"):
        return element.text or ""
    if element.tag == f"{_W}sym":
        code = element.get(f"{_W}char", "")
        is_known = element.get(f"{_W}font") == "Symbol" and re.fullmatch("[Ff0]0[0-9A-Fa-f]{2}", code)
        return chr(int(code, 16) | _PRIVATE) if is_known else "\N{REPLACEMENT CHARACTER}"
    return _SIGNS.get(str(element.tag), "")


def _is_on(run: etree._Element, name: str) -> bool:
    return run.find(f"{_W}rPr/{_W}{name}") is not None and _value(run, f"rPr/{name}") not in ("0", "false", "off")


def _value(element: etree._Element | None, path: str, attribute: str = "val") -> str:
    found = None if element is None else element.find("/".join(_W + name for name in path.split("/")))
    return "" if found is None else found.get(_W + attribute, "")


def _number(text: str) -> int:
    return int(text) if re.fullmatch("[0-9]{1,6}", text) else 1


class _ListNumbers:
    """Counts the paragraphs of Word's automatic lists, whose numbers are not in the text.

    Lists with one definition share their count, unless one says that it starts again.
    """

    def __init__(self, numbering: etree._Element, styles: etree._Element) -> None:
        definitions = {each.get(f"{_W}abstractNumId"): each for each in numbering.iter(f"{_W}abstractNum")}
        self._levels: dict[tuple[str, str], tuple[str, etree._Element]] = {}
        self._restarts: dict[tuple[str, str], int] = {}
        for each in numbering.iter(f"{_W}num"):
            own, shared = each.get(f"{_W}numId", ""), _value(each, "abstractNumId")
            for level in (*definitions.get(shared, each).iter(f"{_W}lvl"), *each.iter(f"{_W}lvl")):
                self._levels[own, level.get(f"{_W}ilvl", "")] = shared, level
            for override in each.iter(f"{_W}lvlOverride"):
                if start := _value(override, "startOverride"):
                    self._restarts[own, override.get(f"{_W}ilvl", "")] = _number(start)
        self._styles = {each.get(f"{_W}styleId"): each for each in styles.iter(f"{_W}style")}
        self._next: dict[str, dict[str, int]] = {}  # by definition and level

    def label(self, paragraph: etree._Element) -> str:
        style = self._styles.get(_value(paragraph, "pPr/pStyle"))
        holders = (paragraph, style, self._styles.get(_value(style, "basedOn")))
        holder = next((each for each in holders if _value(each, "pPr/numPr/numId")), None)
        depth = _value(holder, "pPr/numPr/ilvl") or "0"
        if (key := (_value(holder, "pPr/numPr/numId"), depth)) not in self._levels:
            return ""
        shared, level = self._levels[key]
        counts = self._next.get(shared, {})
        number = self._restarts.pop(key, counts.get(depth, _number(_value(level, "start"))))
        self._next[shared] = {above: count for above, count in counts.items() if above < depth} | {depth: number + 1}
        return _label(level, number, is_top=depth == "0")


def _label(level: etree._Element, number: int, *, is_top: bool) -> str:
    style, pattern = _value(level, "numFmt"), _value(level, "lvlText")
    if style == "none":
        return ""
    if style.endswith(("Letter", "Roman")) and 1 <= number <= 26:  # claims refer to their steps by these
        sign = (
            chr(ord("a") + number - 1) if style.endswith("Letter") else "x" * (number // 10) + _ROMAN_UNITS[number % 10]
        )
        return re.sub(r"(?:%\d\W?)*%\d", sign.upper() if style.startswith("upper") else sign, pattern) + " "
    if not is_top or not style.startswith(("decimal", "custom")):
        return "- "
    return f"[{number:04}] " if re.match(r"\[0*%", pattern) else f"{number}. "
