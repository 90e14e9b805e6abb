"""Where a page's image is. A render worker needs this, and nothing else of a document."""

from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class PageFile:
    """One page of a PDF, TIFF or GIF, which lies on disk or in memory. The index counts from 0."""

    content: Path | bytes = field(repr=False)
    index: int = 0
    dpi: int = 0  # what a service scaled it to; 0 for the original
