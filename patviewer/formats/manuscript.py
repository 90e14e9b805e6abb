"""An unpublished application as its author wrote it: a DOCX or a text file. It is examined, and never imported."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import dropwhile, pairwise
from pathlib import Path

from patviewer.formats.docx_text import LARGEST, docx_text
from patviewer.formats.manuscript_head import head_of
from patviewer.model.bibliography import Wording
from patviewer.model.documents import Claim, Document, Facsimile, FullText, Paragraph
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.numbers import LocalId
from patviewer.system.encodings import decoded, is_text
from patviewer.system.failures import sentence_of
from patviewer.text.typed_claims import typed_claims

SUFFIXES = (".docx", ".txt", ".text", ".md")


def _heading(words: str) -> re.Pattern[str]:
    return re.compile(rf"\W*(?:(?:[IVX]+|\d+)\.\s*)?(?:{words})(?: \([^()]{{1,40}}\))?\W*", re.IGNORECASE)


_CLAIMS = _heading(
    r"(?:amended|new|patent|geänderte|neue)?\s*(?:claims?|(?:patent|schutz)?ansprüche|patentanspruch)|revendications?"
    r"|(?:we|i)\s+claim|what\s+(?:is\s+claimed|(?:we|i)\s+claim)(?:\s+is)?|the\s+claims\s+defining\b.{0,40}"
    r"|the\s+invention\s+claimed\s+is|listing\s+of\s+(?:the\s+)?claims"
)
_ABSTRACT = _heading(r"abstract(?:\s+of\s+the\s+(?:disclosure|invention))?|zusammenfassung|abrégé")
_OTHER_PART = _heading(
    r"description|beschreibung|specification|bezugszeichen(?:liste)?|(?:list\s+of\s+)?reference\s+(?:signs|numerals)"
    r"|drawings|zeichnungen|dessins|remarks(?:\W+arguments)?|sequence\s+listing"
    r"|(?:patent\s+)?application|patentanmeldung"
)
_SIGNATURE = re.compile(r"dated\s+(?:this|\d)|respectfully\s+submitted|mit\s+freundlichen|yours\s+\w+ly", re.IGNORECASE)
_AUXILIARY = _heading(r"(?:\w+\.? )?(?:hilfsantrag|auxiliary request|requête subsidiaire)(?: \w{1,4})?")
_INLINE_ABSTRACT = re.compile(r"^(abstract|zusammenfassung|abrégé) ?: +", re.IGNORECASE | re.MULTILINE)
_LINE_NUMBER = re.compile(r"^ *([1-6]?[05])(?:\t| {2,})", re.MULTILINE)
_LIST_ITEM = re.compile(r"^ *\d?[1-46-9](?:\t| {2,})", re.MULTILINE)  # as in a list of reference signs
_SPACED = re.compile(r"(?:[^\W\d] ){5,}[^\W\d](?: ?:)?")
_UNPRINTED = re.compile(r"\x1b\[[\d;]*m|[\x00\xad\u200b\ufeff]|(?<!\S)\*\*(?=\S)|(?<=\S)\*\*(?![^\s:])")
_PAGE_NUMBER = re.compile(r"[-–] ?\d{1,3} ?[-–]|\d{1,3}(?: ?/ ?\d{1,3})?|(?i:page|seite) \d+(?: (?:of|von|sur) \d+)?")


def read_manuscript(path: Path) -> tuple[Document, FullText]:
    try:
        if path.stat().st_size > LARGEST:
            raise InputError(tr("{file} is too large for an application.", file=path.name))
        content = path.read_bytes()
    except OSError as error:
        raise InputError(sentence_of(error)) from error
    if content.startswith(b"PK"):
        text = docx_text(content, path.name)
    elif is_text(content[:4000]):
        text = decoded(content)[0]
    else:
        raise InputError(tr("{file} is neither a DOCX nor a text file.", file=path.name))
    if not (lines := _lines(text)):
        raise InputError(tr("{file} has no text.", file=path.name))
    description, claims, abstract = _parts(lines)
    wordings = _claims(claims)
    key = LocalId(hashlib.sha256(content).hexdigest()[:12])
    head, remarks = head_of([line for line in description if not _OTHER_PART.fullmatch(line)])
    bibliography = replace(head, abstracts=(Wording(abstract),) if abstract else ())
    document = Document(
        key, bibliography, facsimile=Facsimile.NO, label=path.name, remarks=(*remarks, *_doubts(lines, wordings))
    )
    typed = (Claim(number, wording) for number, wording in wordings.items())
    return document, FullText(tuple(map(_paragraph, description)), tuple(typed))


def _lines(text: str) -> list[str]:
    """Without the numbers in the margin, and with headings such as A N S P R Ü C H E closed up."""
    text = "\n".join(_UNPRINTED.sub("", text).splitlines())
    if {"5", "10"} <= {*(numbers := _LINE_NUMBER.findall(text))} and len(numbers) > len(_LIST_ITEM.findall(text)):
        text = _LINE_NUMBER.sub("", text)
    lines = (" ".join(line.split()) for line in _INLINE_ABSTRACT.sub("\\1\n", text).splitlines())
    return [line.replace(" ", "") if _SPACED.fullmatch(line) else line for line in lines if line]


def _doubts(lines: list[str], claims: dict[int, str]) -> Iterator[str]:
    starts = [each for each, following in pairwise(lines) if _CLAIMS.fullmatch(each) and re.match(r"1\b", following)]
    if any(map(_AUXILIARY.fullmatch, dropwhile(lambda line: not _CLAIMS.fullmatch(line), lines))):
        yield tr("The file has an auxiliary request; only the claims that come first were taken.")
    elif len(starts) > 1:
        yield tr("The file has several sets of claims; the last was taken.")
    for number, text in claims.items():
        if re.search(r"\.\n\d{1,3}\. .{0,100}\b(?:claim|anspr|revendication)", text, re.IGNORECASE):
            yield tr("Claim {number} seems to hold a further claim; check the numbering.", number=number)


def _parts(lines: list[str]) -> tuple[list[str], list[str], str]:
    """Description, claims and abstract. Without a heading, the claims are the last list that refers to itself."""
    headed = [index for index, line in enumerate(lines) if _CLAIMS.fullmatch(line)]
    later = range(headed[0], len(lines)) if headed else ()
    if auxiliary := next((index for index in later if _AUXILIARY.fullmatch(lines[index])), 0):
        lines, headed = lines[:auxiliary], [index for index in headed if index < auxiliary]
    firsts = [index for index, line in enumerate(lines) if re.match(r"(?:claim |anspruch )?1 ?[.):]\s", line, re.I)]
    mentions = re.compile(r"\b(?:claim|anspruch|revendication)\s+1\b", re.IGNORECASE)

    def is_mentioned(at: int) -> bool:
        found = mentions.search(" ".join(lines[at : at + 2]))  # the number may have wrapped
        return found is not None and found.start() < len(lines[at])

    last_mention = max((at for at in range(len(lines)) if is_mentioned(at)), default=0)
    unheaded = [index for index in firsts if index <= last_mention]
    start = headed[-1] if headed else unheaded[-1] if unheaded else len(lines)
    rest, claims = lines[:start], []
    is_signed = False
    for index, line in enumerate(lines[start + bool(headed) :], start + bool(headed)):
        if _ABSTRACT.fullmatch(line) or _OTHER_PART.fullmatch(line):
            rest += lines[index:]
            break
        if not (is_signed := is_signed or bool(_SIGNATURE.match(line))):
            claims.append(line)
    abstracts = [rest[index + 1 : index + 3] for index, line in enumerate(rest) if _ABSTRACT.fullmatch(line)]
    return rest, claims, max(abstracts[-1], key=len, default="") if abstracts else ""


def _claims(lines: list[str]) -> dict[int, str]:
    """A sole claim has no number."""
    text = "\n".join(line for line in lines if not _PAGE_NUMBER.fullmatch(line))
    is_sole = text.endswith(".") and not re.search(r"^\W*\d|\.\n", text)
    return typed_claims(text) or ({1: text} if is_sole else {})


def _paragraph(line: str) -> Paragraph:
    numbered = re.match(r"\[(\d{1,5})\]\s*(?=\S)", line)
    return Paragraph(line[numbered.end() :], numbered[1]) if numbered else Paragraph(line)
