"""A whole case in one file, which every later release must read."""

import hashlib
import json
from dataclasses import replace
from pathlib import Path

from patviewer.casework.cases import TAGS, Case
from patviewer.casework.keys import pack
from patviewer.casework.labels import with_labels
from patviewer.casework.records import CASE
from patviewer.casework.sets import without_password
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.system.failures import sentence_of

SUFFIX = ".patcase"

_FORMAT = "patviewer case"
_VERSION = 2  # 1 had no features, cells or labels


def render_case(case: Case) -> bytes:
    record = CASE.write(_portable(case))
    content = {"format": _FORMAT, "version": _VERSION, "sha256": _digest(record), "case": record}
    return json.dumps(content, indent=1).encode()


def read_case(path: Path) -> Case:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(sentence_of(error)) from error
    damaged = InputError(tr("{file} is damaged or incomplete; nothing was taken from it.", file=path.name))
    foreign = InputError(tr("{file} is not a patviewer case file.", file=path.name))
    try:
        parsed = json.loads(content)
    except (ValueError, RecursionError) as error:
        raise (damaged if _FORMAT.encode() in content[:100] else foreign) from error
    if not isinstance(parsed, dict) or parsed.get("format") != _FORMAT:
        raise foreign
    version = parsed.get("version")
    if isinstance(version, int) and version > _VERSION:
        raise InputError(tr("{file} was written by a newer patviewer; please update.", file=path.name))
    if version not in (1, _VERSION) or parsed.get("sha256") != _digest(parsed.get("case")):
        raise damaged
    try:
        case = CASE.read(parsed["case"])
        if _is_sound(case):
            return _portable(replace(case, document_notes=with_labels(case.document_notes)))
    except (InputError, AttributeError, KeyError, TypeError, ValueError) as error:
        raise damaged from error
    raise damaged


def _digest(record: object) -> str:
    """Of the values, not the bytes: a mail program may change line ends, and an editor the encoding."""
    return hashlib.sha256(json.dumps(record, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def _is_sound(case: Case) -> bool:
    """What the types cannot say, but the rest of the program relies on."""
    labels = [notes.d_number for notes in case.document_notes if notes.d_number]
    return (
        [each.number for each in case.sets] == list(range(1, len(case.sets) + 1))
        and all(0 <= each.since < each.number for each in case.sets)
        and all(citation.categories for notes in case.document_notes for citation in notes.citations)
        and all(tag in TAGS for notes in case.document_notes for tag in notes.tags)
        and all(number > 0 for number in case.details.wordings)
        and len(labels) == len(set(labels))
        and all(claim.features for claim in case.breakdown.claims)
    )


def _portable(case: Case) -> Case:
    """Without what belongs to one machine or one person: paths and passwords."""
    sets = tuple(
        replace(each, source=without_password(each.source), sources=tuple(map(without_password, each.sources)))
        for each in case.sets
    )
    document_notes = tuple(
        replace(each, reference=replace(each.reference, source=without_password(each.reference.source), paths=()))
        for each in case.document_notes
    )
    seen = tuple(sorted(case.seen, key=pack))
    application = replace(case.details.application, source=without_password(case.details.application.source), paths=())
    details, listing = replace(case.details, application=application), replace(case.listing, files=())
    return replace(case, details=details, sets=sets, seen=seen, document_notes=document_notes, listing=listing)
