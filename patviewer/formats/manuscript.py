"""An unpublished application as its author wrote it: a DOCX or a text file. It is examined, and never imported."""

import hashlib
import io
import re
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from lxml import etree

from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.model.documents import Claim, Document, Facsimile, FullText, Paragraph
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.numbers import LocalId
from patviewer.system.encodings import decoded, is_text
from patviewer.system.failures import sentence_of
from patviewer.text.notation import date_in
from patviewer.text.typed_claims import typed_claims

SUFFIXES = (".docx", ".txt", ".text", ".md")

_LARGEST = 60_000_000
_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_SIGNS = {f"{_W}tab": " ", f"{_W}br": "\n", f"{_W}cr": "\n", f"{_W}noBreakHyphen": "-"}
_RAISED = str.maketrans("0123456789+-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")
_LONGEST_TITLE = 250
_HEAD_LINES = 40


def _heading(words: str) -> re.Pattern[str]:
    return re.compile(rf"\W*(?:(?:[IVX]+|\d+)\.\s*)?(?:{words})\W*", re.IGNORECASE)


_CLAIMS = _heading(
    r"(?:amended|new|patent|geänderte|neue)?\s*(?:claims?|(?:patent|schutz)?ansprüche|patentanspruch)|revendications?"
    r"|(?:we|i)\s+claim|what\s+is\s+claimed\s+is|the\s+invention\s+claimed\s+is|listing\s+of\s+(?:the\s+)?claims"
)
_ABSTRACT = _heading(r"abstract(?:\s+of\s+the\s+disclosure)?|zusammenfassung|abrégé")
_OTHER_PART = _heading(
    r"description|beschreibung|specification|bezugszeichen(?:liste)?|(?:list\s+of\s+)?reference\s+(?:signs|numerals)"
    r"|drawings|zeichnungen|dessins|remarks|(?:patent\s+)?application|patentanmeldung"
)
_FIELDS = {
    "title": r"title(?:\s+of\s+(?:the\s+)?invention)?|titel|bezeichnung(?:\s+der\s+erfindung)?|titre",
    "applicant": r"applicants?|applicant\(s\)|anmelder(?:in)?|demandeur|déposant",
    "number": r"application\s+(?:no\.?|number)|serial\s+no\.?|aktenzeichen|anmeldenummer|numéro\s+de\s+dépôt",
    "filed": r"filed|filing\s+date|date\s+of\s+filing|anmeldetag|date\s+de\s+dépôt",
    "priority": r"priority(?:\s+date)?|priorität(?:stag|sdatum)?|(?:date\s+de\s+)?priorité",
}
_FIELD = re.compile(rf"(?:{'|'.join(f'(?P<{k}>{v})' for k, v in _FIELDS.items())})\s*:\s*", re.IGNORECASE)


def read_manuscript(path: Path) -> tuple[Document, FullText]:
    try:
        if path.stat().st_size > _LARGEST:
            raise InputError(tr("{file} is too large for an application.", file=path.name))
        content = path.read_bytes()
    except OSError as error:
        raise InputError(sentence_of(error)) from error
    if content.startswith(b"PK"):
        text = _docx_text(content, path.name)
    elif is_text(content[:4000]):
        text = decoded(content)[0]
    else:
        raise InputError(tr("{file} is neither a DOCX nor a text file.", file=path.name))
    lines = [line for each in text.lstrip("\ufeff").splitlines() if (line := " ".join(each.split()))]
    if not lines:
        raise InputError(tr("{file} has no text.", file=path.name))
    description, claims, abstract = _parts(lines)
    key = LocalId(hashlib.sha256(content).hexdigest()[:12])
    document = Document(key, _bibliography(description, abstract), facsimile=Facsimile.NO, label=path.name)
    typed = (Claim(number, wording) for number, wording in typed_claims("\n".join(claims)).items())
    return document, FullText(tuple(map(_paragraph, description)), tuple(typed))


def _parts(lines: list[str]) -> tuple[list[str], list[str], str]:
    """Description, claims and abstract. Without a heading, the claims are the last list that refers to itself."""
    headed = [index for index, line in enumerate(lines) if _CLAIMS.fullmatch(line)]
    firsts = [index for index, line in enumerate(lines) if re.match(r"(?:claim |anspruch )?1 ?[.):]\s", line, re.I)]
    mentions = re.compile(r"\b(?:claim|anspruch|revendication)\s+1\b", re.IGNORECASE)
    unheaded = [index for index in firsts if index == 0 or mentions.search(" ".join(lines[index:]))]
    start = headed[-1] if headed else unheaded[-1] if unheaded else len(lines)
    rest, claims = lines[:start], []
    for index, line in enumerate(lines[start + bool(headed) :], start + bool(headed)):
        if _ABSTRACT.fullmatch(line) or _OTHER_PART.fullmatch(line):
            rest += lines[index:]
            break
        claims.append(line)
    abstracts = [rest[index + 1 : index + 3] for index, line in enumerate(rest) if _ABSTRACT.fullmatch(line)]
    return rest, claims, max(abstracts[-1], key=len, default="") if abstracts else ""


def _bibliography(lines: list[str], abstract: str) -> Bibliography:
    fields: dict[str, str] = {}
    free = []
    head = iter(lines[:_HEAD_LINES])
    for line in head:
        if match := _FIELD.match(line):
            fields.setdefault(match.lastgroup or "", line[match.end() :] or next(head, ""))
        elif not _OTHER_PART.fullmatch(line):
            free.append(line)
    first = free[0].lstrip("# ") if free else ""
    title = fields.get("title") or (first if len(first) <= _LONGEST_TITLE and not first.endswith((".", ":")) else "")
    priority = date_in(fields.get("priority", ""))
    return Bibliography(
        titles=(Wording(title),) if title else (),
        abstracts=(Wording(abstract),) if abstract else (),
        applicants=tuple(filter(None, map(str.strip, fields.get("applicant", "").split(";")))),
        filed=date_in(fields.get("filed", "")),
        application_number=fields.get("number", ""),
        priorities=(Priority(filed=priority),) if priority else (),
    )


def _paragraph(line: str) -> Paragraph:
    numbered = re.match(r"\[(\d{1,5})\]\s*(?=\S)", line)
    return Paragraph(line[numbered.end() :], numbered[1]) if numbered else Paragraph(line)


def _docx_text(content: bytes, name: str) -> str:
    """With tracked changes accepted, and with the numbers that Word's lists would show."""
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:

            def part(member: str) -> etree._Element:
                if member not in archive.namelist() and not member.endswith("document.xml"):
                    return etree.Element("none")
                with archive.open(member) as stream:
                    return etree.fromstring(stream.read(_LARGEST), parser)

            body, lists = part("word/document.xml"), _ListNumbers(part("word/numbering.xml"), part("word/styles.xml"))
    except (zipfile.BadZipFile, KeyError, etree.XMLSyntaxError, OSError, RuntimeError, EOFError, zlib.error) as error:
        raise InputError(tr("{file} is damaged, or is no DOCX file.", file=name)) from error
    etree.strip_elements(body, f"{_W}del", f"{_W}moveFrom", f"{_W}txbxContent", _FALLBACK, with_tail=False)
    texts = ((paragraph, "".join(_letters(paragraph))) for paragraph in body.iter(f"{_W}p"))
    return "\n".join(lists.label(paragraph) + text for paragraph, text in texts if text.strip())


def _letters(paragraph: etree._Element) -> Iterator[str]:
    for run in paragraph.iter(f"{_W}r"):
        text = "".join((each.text or "") if each.tag == f"{_W}t" else _SIGNS.get(str(each.tag), "") for each in run)
        yield text.translate(_RAISED) if _value(run, "rPr/vertAlign") == "superscript" else text


def _value(element: etree._Element | None, path: str) -> str:
    found = None if element is None else element.find("/".join(_W + name for name in path.split("/")))
    return "" if found is None else found.get(f"{_W}val", "")


class _ListNumbers:
    """Counts the paragraphs of Word's automatic lists, whose numbers are not in the text."""

    def __init__(self, numbering: etree._Element, styles: etree._Element) -> None:
        kinds = {each.get(f"{_W}abstractNumId"): each for each in numbering.iter(f"{_W}abstractNum")}
        self._levels = {
            (each.get(f"{_W}numId"), level.get(f"{_W}ilvl")): level
            for each in numbering.iter(f"{_W}num")
            if (kind := kinds.get(_value(each, "abstractNumId"))) is not None
            for level in kind.iter(f"{_W}lvl")
        }
        self._styles = {each.get(f"{_W}styleId"): each for each in styles.iter(f"{_W}style")}
        self._counts: Counter[tuple[str, str]] = Counter()

    def label(self, paragraph: etree._Element) -> str:
        style = self._styles.get(_value(paragraph, "pPr/pStyle"))
        holders = (paragraph, style, self._styles.get(_value(style, "basedOn")))
        holder = next((each for each in holders if _value(each, "pPr/numPr/numId")), None)
        key = _value(holder, "pPr/numPr/numId"), _value(holder, "pPr/numPr/ilvl") or "0"
        if (level := self._levels.get(key)) is None:
            return ""
        if key[1] != "0" or not _value(level, "numFmt").startswith(("decimal", "custom")):
            return "- "
        self._counts[key] += 1
        start = _value(level, "start")
        number = self._counts[key] + (int(start) - 1 if start.isdecimal() else 0)
        return f"[{number:04}] " if _value(level, "lvlText").startswith("[") else f"{number}. "
