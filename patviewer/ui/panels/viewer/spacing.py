"""The room around and between pages. The canvas and the first page at launch both go by it, so the page stays put."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, QSize
from PySide6.QtWidgets import QScrollBar, QWidget

TOOLS_WIDTH = 60
THUMBNAIL = QSize(112, 180)

_GAP = 6
_SMALLEST_SIDE = 16


def section_bar_height(widget: QWidget) -> int:
    """It must not go with the buttons, or the pages fetched ahead would no longer fit."""
    return widget.fontMetrics().height() + 16


def scroll_bar_width() -> int:
    return QScrollBar().sizeHint().width()


def thumbnails_width() -> int:
    return THUMBNAIL.width() + scroll_bar_width() + 2


def gap_at(ratio: float) -> int:
    return round(_GAP * ratio)


def fit_in(columns: int, room: QSize, gap: int) -> QSize:
    """What each page of a row may take, if the row is to be seen whole."""
    width, height = (room.width() - gap) // columns - gap, room.height() - 2 * gap
    return QSize(max(_SMALLEST_SIDE, width), max(_SMALLEST_SIDE, height))


def place(pages: Sequence[QRect], columns: int, room: QSize, gap: int) -> QSize:
    """Moves the pages into centred rows, and returns the size of the whole, which is at least the room."""
    rows = [pages[start : start + columns] for start in range(0, len(pages), columns)]
    widths = [sum(page.width() + gap for page in row) + gap for row in rows]
    heights = [max(page.height() for page in row) + gap for row in rows]
    whole = QSize(max(widths, default=0), sum(heights) + gap).expandedTo(room)
    top = (whole.height() - sum(heights) + gap) // 2
    for row, width, height in zip(rows, widths, heights, strict=True):
        left = (whole.width() - width) // 2 + gap
        for page in row:
            page.moveTo(left, top + (height - gap - page.height()) // 2)
            left += page.width() + gap
        top += height
    return whole
