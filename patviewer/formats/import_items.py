"""One thing that was found among files: a publication, a hit list, or why it is neither."""

from collections.abc import Callable, Collection, Generator, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.saved_list import SavedList
from patviewer.model.errors import InputError
from patviewer.model.outcomes import Outcome, Result
from patviewer.system.files import File, Folder, cause_of


@dataclass(frozen=True)
class PendingRead:
    """The reading of one document, which another process can do."""

    read: Callable[[], list["ImportItem"]]  # picklable, with the content in it
    size: int  # of that content
    is_slow: bool = False  # for its size


@dataclass(frozen=True)
class ImportItem:
    path: PurePath
    what: ParsedDocument | SavedList | Outcome | PendingRead
    weight: float = 0  # the bytes on disk that it stands for


@dataclass(frozen=True)
class ReadOptions:
    named: Collection[Path] = ()  # of a file that the user asked for by name, being unreadable is a failure
    # For an import, which reads everything: the outcome of a file whose digest it has seen. Without it, readers may
    # stop at what is needed to show the pages.
    known: Callable[[PurePath, str], Outcome | None] | None = None
    may_defer: bool = False  # a reader may yield a `PendingRead`


# Yields what it finds among the files of a folder, and returns those that it has dealt with.
ItemsRead = Generator[ImportItem, None, Sequence[File]]
FormatReader = Callable[[Folder, ReadOptions], ItemsRead]


def attempt(
    files: Sequence[File], read: Callable[[], ParsedDocument | SavedList | Outcome | PendingRead]
) -> ImportItem:
    path = files[0].path.parent if len(files) > 1 else files[0].path
    weight = sum(file.size * file.share for file in files)
    try:
        return ImportItem(path, read(), weight)
    except (InputError, OSError) as error:
        return failure(path, error, weight)


def failure(path: PurePath, error: InputError | OSError, weight: float = 0) -> ImportItem:
    return ImportItem(path, Outcome(str(path), Result.FAILED, cause_of(error)), weight)
