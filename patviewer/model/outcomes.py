"""What became of each file of an import."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from pathlib import PurePath

from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.unread import UnreadPage, describe_unread


class Result(StrEnum):
    IMPORTED = "imported"
    UNCHANGED = "unchanged"
    SKIPPED = "skipped"
    FAILED = "failed"


@dataclass(frozen=True)
class Outcome:
    file: str
    result: Result
    detail: str = ""
    key: DocumentKey | None = None  # the document that the file became
    hit_list: str = ""  # or the hit list, by its digest
    file_at_fault: bool = True  # of a failure; not so when the disk is full
    file_id: str = ""  # by which the library knows the file
    noteworthy: bool = False  # its pages met other pages under the same number
    in_doubt: bool = False  # a table whose columns or encoding the user should choose
    unread: tuple[UnreadPage, ...] = ()

    @property
    def told(self) -> str:
        """The detail, and the pages that have given no text."""
        if not self.unread:
            return self.detail
        return " ".join([self.detail.removesuffix(".") + ".", tr("Not read:"), *describe_unread(self.unread)])


def nothing_found(path: PurePath, skipped: Sequence[Outcome]) -> Outcome:
    """Of a file, an archive or a folder that gave no document, with the cause for the first file in it."""
    causes = [
        f"{PurePath(each.file).name}: {each.detail}" if each.file != str(path) else each.detail for each in skipped
    ]
    return Outcome(str(path), Result.FAILED, " ".join([tr("No document was found in it."), *causes[:1]]))
