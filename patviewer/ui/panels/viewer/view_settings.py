"""What the user has chosen for the pages, as it is stored."""

from dataclasses import dataclass
from enum import StrEnum

from patviewer.model.codecs import FLAG, Record, Stored, member_of
from patviewer.system.settings import Setting


class PageArrangement(StrEnum):
    SINGLE = "single"
    SPREAD = "spread"
    CONTINUOUS = "continuous"


@dataclass(frozen=True)
class ViewSettings:
    layout: PageArrangement = PageArrangement.SINGLE
    crop: bool = False
    invert: bool = False
    thumbnails: bool = False
    select: bool = False  # dragging selects even where it could pan

    @property
    def columns(self) -> int:
        return 2 if self.layout is PageArrangement.SPREAD else 1


_RECORD = Record(
    ViewSettings,
    layout=Stored("layout", member_of(PageArrangement), "single"),
    crop=Stored("crop", FLAG, False),
    invert=Stored("invert", FLAG, False),
    thumbnails=Stored("thumbnails", FLAG, False),
    select=Stored("select", FLAG, False),
)
VIEW_SETTINGS = Setting("viewer", _RECORD, ViewSettings())
