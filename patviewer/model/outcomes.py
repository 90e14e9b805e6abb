"""What became of each file of an import."""

from dataclasses import dataclass
from enum import StrEnum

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
    unread: tuple[UnreadPage, ...] = ()

    @property
    def told(self) -> str:
        """The detail, and the pages that have given no text."""
        if not self.unread:
            return self.detail
        return " ".join([self.detail.removesuffix(".") + ".", tr("Not read:"), *describe_unread(self.unread)])
