"""What a search of the library could not look at, since documents lack it."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntFlag, StrEnum

from patviewer.model.language import tr, tr_noop


class Lack(IntFlag):
    """What one document lacks, wholly or in part. The values are stored."""

    TITLE = 1
    ABSTRACT = 2
    CLAIMS = 4
    DESCRIPTION = 8
    INVENTORS = 16
    APPLICANTS = 32
    PUBLISHED = 64
    FILED = 128
    PRIORITY_DATE = 256
    IPC = 512
    CPC = 1024
    USPC = 2048
    FIRST_OCR = 4096  # of its front page or its claims
    OCR = 8192  # of any page of text


class Aspect(StrEnum):
    """The values are stored, and are the keys of `unsearched`."""

    TEXT = "text"
    DATE = "date"
    IPC = "ipc"
    CPC = "cpc"
    USPC = "uspc"


@dataclass(frozen=True)
class Unsearched:
    aspect: Aspect
    count: int  # of documents
    lacks: Lack  # each of them has at least one of these
    readable: int = 0  # of them, those with pages that OCR has not tried

    def __str__(self) -> str:
        return tr(_WARNINGS[self.aspect], count=self.count)


_WARNINGS = {
    Aspect.TEXT: tr_noop("Documents not searched in full, as they lack the text asked about or part of it: {count}."),
    Aspect.DATE: tr_noop("Documents that the date limit could not judge, as they lack that date: {count}."),
    Aspect.IPC: tr_noop("Documents not searched by IPC, as they have no such class: {count}."),
    Aspect.CPC: tr_noop("Documents not searched by CPC, as they have no such class: {count}."),
    Aspect.USPC: tr_noop("Documents not searched by USPC, as they have no such class: {count}."),
}


def warnings_of(unsearched: Iterable[Unsearched]) -> tuple[str, ...]:
    return tuple(str(each) for each in unsearched if each.count)


def counts_of(unsearched: Iterable[Unsearched]) -> dict[str, int]:
    return {each.aspect.value: each.count for each in unsearched}
