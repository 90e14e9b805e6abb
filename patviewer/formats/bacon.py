"""BACON files: one for a document, for each page, or for many documents. The records say which page is whose."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial

from patviewer.formats.file_names import number_of_file
from patviewer.formats.import_items import ItemsRead, ReadOptions, attempt, failure
from patviewer.formats.parsed_document import Authority, PageImages, ParsedDocument
from patviewer.model.bibliography import Bibliography
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.structure import Section, Structure
from patviewer.pages.bacon import BaconFrame, is_bacon, misfit, page_of, read_frames
from patviewer.system.files import MAX_WHOLE, File, Folder, too_large

_SUFFIXES = (".bac", ".bacon", ".st33")  # a file so named is read as one, to say where it does not fit
_NAMED_PAGES = 10


@dataclass
class _Gathered:
    """The frames of one document, by page and frame, each with its records as they came."""

    files: dict[int, File] = field(default_factory=dict)
    frames: dict[tuple[int, int], tuple[BaconFrame, bytes]] = field(default_factory=dict)


def find(folder: Folder, options: ReadOptions) -> ItemsRead:
    files = [file for file in folder if is_bacon(file.head) or (file.head and file.path.suffix.lower() in _SUFFIXES)]
    documents: dict[object, list[_Gathered]] = {}
    held = 0
    for file in files:
        try:
            if (held := held + file.size) > MAX_WHOLE:
                held -= file.size
                raise too_large(MAX_WHOLE)
            for key, frames in _frames_by_document(file).items():
                _gather(documents.setdefault(key, []), file, frames)
        except (InputError, OSError) as error:
            yield failure(file.path, error, file.size * file.share)
    for copies in documents.values():
        for gathered in copies:
            yield attempt(list(gathered.files.values()), partial(_document, gathered))
    return files


def _frames_by_document(file: File) -> dict[object, dict[tuple[int, int], tuple[BaconFrame, bytes]]]:
    content = file.read()
    frames = read_frames(content)
    documents: dict[object, dict[tuple[int, int], tuple[BaconFrame, bytes]]] = {}
    for frame, end in zip(frames, [*(each.offset for each in frames[1:]), len(content)], strict=True):
        label = frame.label
        own = documents.setdefault(label.number or (number_of_file(file.path), label.page_count), {})
        if own.setdefault((label.page, frame.frame), (frame, content[frame.offset : end]))[0].tiff != frame.tiff:
            raise misfit(frame.offset, tr("page {page} has come before, with another image", page=label.page))
    return documents


def _gather(copies: list[_Gathered], file: File, frames: dict[tuple[int, int], tuple[BaconFrame, bytes]]) -> None:
    """Files make one document as long as they do not contradict each other. Another scan of it is kept apart."""

    def agrees(copy: _Gathered) -> bool:
        return all(copy.frames[place][0].tiff == frames[place][0].tiff for place in frames.keys() & copy.frames.keys())

    if (gathered := next(filter(agrees, copies), None)) is None:
        copies.append(gathered := _Gathered())
    gathered.files[id(file)] = file
    gathered.frames |= frames


def _document(gathered: _Gathered) -> ParsedDocument:
    files = list(gathered.files.values())
    by_number: dict[int, list[BaconFrame]] = {}
    for page, frame in sorted(gathered.frames):
        by_number.setdefault(page, []).append(gathered.frames[page, frame][0])
    pages = list(by_number.values())
    original = b"".join(gathered.frames[place][1] for place in sorted(gathered.frames))
    first, path = pages[0][0].label, files[0].path
    flagged = {
        section: [n for n, frames in enumerate(pages, 1) if any(section in each.label.sections for each in frames)]
        for section in Section
    }
    untried = tr("BACON is read by a layout that has not been tried on an office's file; check the pages.")
    return ParsedDocument(
        hashlib.sha256(original).hexdigest(),
        first.number or number_of_file(path),
        Bibliography(published=first.published),
        images=tuple(PageImages(page_of(frames)) for frames in pages),
        structure=Structure.of(flagged),
        authority=Authority.OFFICE if first.number else Authority.FILE_NAME,
        number_from_name=first.number is None,
        label=(path.parent if len(files) > 1 else path).name,
        original=original,
        remarks=(*_gaps(by_number), untried),
    )


def _gaps(pages: dict[int, list[BaconFrame]]) -> Iterator[str]:
    stated = max(max(frames[0].label.page_count, page) for page, frames in pages.items())
    if len(pages) < stated:
        missing = [page for page in range(1, stated + 1) if page not in pages]
        named = ", ".join(map(str, missing[:_NAMED_PAGES])) + (", …" if missing[_NAMED_PAGES:] else "")
        yield tr(
            "The file has {count} of {total} pages. Missing: {pages}.", count=len(pages), total=stated, pages=named
        )
