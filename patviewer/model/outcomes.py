"""What became of each file of an import."""

from dataclasses import dataclass
from enum import StrEnum

from patviewer.model.numbers import DocumentKey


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
