"""What the user has chosen for the pages, as it is stored."""

from dataclasses import dataclass
from enum import StrEnum

from patviewer.system.settings import Setting


class Layout(StrEnum):
    SINGLE = "single"
    SPREAD = "spread"
    CONTINUOUS = "continuous"


@dataclass(frozen=True)
class Choices:
    layout: Layout = Layout.SINGLE
    crop: bool = False
    invert: bool = False
    thumbnails: bool = False
    select: bool = False  # dragging selects even where it could pan

    @property
    def columns(self) -> int:
        return 2 if self.layout is Layout.SPREAD else 1


CHOICES = Setting("viewer", Choices, Choices())
