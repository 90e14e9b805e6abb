"""The XML files of a folder, each document with the images that lie beside it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from patviewer.formats import images
from patviewer.formats.import_items import ImportItem, ItemsRead, PendingRead, ReadOptions, failure
from patviewer.formats.parsed_document import PageImages
from patviewer.formats.xml import docdb
from patviewer.formats.xml.layouts import SEQUENCE_LISTING, named_images, named_pages, read_tree, reader_of
from patviewer.formats.xml.parsing import documents_in, parse, records_in
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.outcomes import Outcome, Result
from patviewer.model.structure import Section, Structure
from patviewer.system.files import HEAD_BYTES, File, Folder
from patviewer.system.markup import Element, root_name


def find(folder: Folder, options: ReadOptions) -> ItemsRead:
    package = Package(folder)
    for file in package.files:
        yield from package.read(file, may_defer=options.may_defer)
    return [*package.files, *package.used]


class Package:
    def __init__(self, folder: Folder) -> None:
        roots = ((file, root_name(file.head)) for file in folder)
        self.files = [file for file, root in roots if reader_of(root) or root in (SEQUENCE_LISTING, *docdb.WRAPPERS)]
        self.used: list[File] = []  # the images that a document names, which are no documents of their own
        self._images = {file.path.name.lower(): file for file in folder if images.is_image(file.head)}

    def read(self, file: File, *, may_defer: bool = False) -> Iterator[ImportItem]:
        """In a weekly file a damaged document costs only itself."""
        passed_over = position = 0
        is_wrapped = root_name(file.head) in docdb.WRAPPERS
        try:
            for position, content in enumerate(records_in(file, docdb.RECORD) if is_wrapped else documents_in(file), 1):
                if b"sequence" in (head := content[:HEAD_BYTES]).lower() and "sequence" in root_name(head).lower():
                    passed_over += 1
                elif may_defer and not self._images:
                    pending = PendingRead(partial(_read_alone, file.holding(content), position), len(content))
                    yield ImportItem(file.path, pending, len(content) * file.share)
                else:
                    yield from self.read_document(file, position, content)
            if not position:
                raise InputError(tr("The XML holds no publication."))
        except (InputError, OSError) as error:
            yield failure(file.path, error)
        if passed_over:
            detail = tr("Sequence listings are passed over: {count}.", count=passed_over)
            yield ImportItem(file.path, Outcome(str(file.path), Result.SKIPPED, detail))

    def read_document(self, file: File, position: int, content: bytes) -> Iterator[ImportItem]:
        weight = len(content) * file.share
        try:
            root = parse(content)
            reading = read_tree(root)
        except InputError as error:
            within = tr("Document {position} in the file: {cause}", position=position, cause=error)
            yield failure(file.path, InputError(within) if position > 1 else error, weight)
            return
        scans: list[PageImages] = []
        sections: dict[Section, list[int]] = {}
        for image, section in self._pages(root, file.place if position == 1 else None):
            weight += image.size * image.share
            try:
                scans.append(replace(images.pages_of(image), count=1))
            except (InputError, OSError) as error:
                yield failure(image.path, error)
            else:
                sections.setdefault(section, []).append(len(scans))
        reading = replace(
            reading,
            digest=images.digest_of(scans, content),
            images=tuple(scans),
            structure=Structure.of(sections),
            drawings_only=set(sections) == {Section.DRAWINGS},
            label=file.path.name,
            original=content,
        )
        yield ImportItem(file.path, reading, weight)

    def _pages(self, root: Element, place: Path | None) -> Iterator[tuple[File, Section]]:
        """`place` is that of the XML, which the user may have named alone."""
        if self._images:
            self.used += filter(None, (self._images.get(name.lower()) for name in named_images(root)))
        for page in named_pages(root) if self._images or place else ():
            if image := self._images.get(page.file.lower()) or _beside(place, page.file):
                yield image, page.section


def _read_alone(file: File, position: int) -> list[ImportItem]:
    """`file` holds one document of its file."""
    with file.open() as stream:
        return list(Package(()).read_document(file, position, stream.read()))


def _beside(place: Path | None, name: str) -> File | None:
    try:
        return File.on_disk(path) if place and (path := place.parent / name).is_file() else None
    except OSError:
        return None
