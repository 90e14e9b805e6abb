"""What panels lay over the pages, and what the user has selected there. The viewer paints both."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from PySide6.QtCore import QObject, Signal

from patviewer.model.geometry import Box
from patviewer.model.numbers import DocumentKey


@dataclass(frozen=True)
class Overlay:
    box: Box
    colour: str  # #rrggbb; empty for one that shows only under the pointer
    outline: bool = False  # a frame instead of a wash
    tip: str = ""
    on_click: Callable[[], object] | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Selection:
    """A passage, or a region if it has no text."""

    key: DocumentKey
    page: int  # 0 for a passage of the text view, which has no boxes
    boxes: tuple[Box, ...] = ()
    text: str = ""
    place: str = ""  # as one cites it, where more than the page is known: "paragraph [0012]", "claim 3"
    settled: bool = True  # False while the place is still being looked up


class Overlays(QObject):
    changed = Signal()
    selection_changed = Signal()
    page_shown = Signal(object, int)  # key and page: the viewer has it on screen, so its marks are wanted
    glanced = Signal(object)  # the key of the current document, once a grid shows something of it
    dragged = Signal(object, int, object, object, bool)  # key, page, (x, y) from, (x, y) to, and True for a region
    place_wanted = Signal(object, int, Box)  # key, page: go there and bring the box into view

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._layers: dict[str, dict[tuple[DocumentKey, int], tuple[Overlay, ...]]] = {}
        self._panes: dict[object, Sequence[tuple[DocumentKey, int]]] = {}
        self.selection: Selection | None = None

    @property
    def shown(self) -> tuple[tuple[DocumentKey, int], ...]:
        """The pages on screen in every pane, the current one first."""
        return tuple(dict.fromkeys(place for places in self._panes.values() for place in places))

    def note_shown(self, pane: object, places: Sequence[tuple[DocumentKey, int]]) -> None:
        before, self._panes[pane] = self._panes.get(pane, ()), places
        for place in places:
            if place not in before:
                self.page_shown.emit(*place)

    def set(self, layer: str, key: DocumentKey, page: int, marks: Sequence[Overlay]) -> None:
        pages = self._layers.setdefault(layer, {})
        if pages.get((key, page), ()) != tuple(marks):
            pages[key, page] = tuple(marks)
            self.changed.emit()

    def clear(self, layer: str) -> None:
        if self._layers.pop(layer, None):
            self.changed.emit()

    def on(self, key: DocumentKey, page: int) -> list[Overlay]:
        return [mark for pages in self._layers.values() for mark in pages.get((key, page), ())]

    def select(self, selection: Selection | None) -> None:
        self.selection = selection
        self.selection_changed.emit()
