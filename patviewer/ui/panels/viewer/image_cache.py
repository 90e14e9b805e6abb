"""A cache of rendered pages, within a memory budget."""

from collections import OrderedDict
from collections.abc import Container

from PySide6.QtGui import QTransform

from patviewer.pages.rasters import PageShape
from patviewer.ui.panels.viewer.render_keys import PageImage, PageRef, RenderKey

_SHAPES_KEPT = 5000


class ImageCache:
    def __init__(self, budget_bytes: int) -> None:
        self._budget = budget_bytes
        self.bytes = 0
        self._images: OrderedDict[RenderKey, PageImage] = OrderedDict()
        self._sizes_of: dict[PageRef, set[RenderKey]] = {}
        self._shapes: OrderedDict[tuple[PageRef, bool], PageShape] = OrderedDict()
        self._doubted: set[RenderKey] = set()

    def get(self, render_key: RenderKey) -> PageImage | None:
        if picture := self._images.get(render_key):
            self._images.move_to_end(render_key)
        return picture

    def is_fresh(self, render_key: RenderKey) -> bool:
        return render_key in self._images and render_key not in self._doubted

    def stand_in(self, render_key: RenderKey) -> PageImage | None:
        """The same page at the largest other size; failing that, from before it was rotated."""
        if not (alike := self.alike(render_key)):
            return None
        best = max(alike, key=lambda other: (other.rotation == render_key.rotation, self._images[other].image.width()))
        picture = self._images[best]
        if best.rotation == render_key.rotation:
            return picture
        return PageImage(
            picture.image.transformed(QTransform().rotate(render_key.rotation - best.rotation)), picture.shape
        )

    def alike(self, render_key: RenderKey) -> list[RenderKey]:
        """Those that are here and could stand in for it, itself included."""
        others = self._sizes_of.get(render_key.page_ref, ())
        return [other for other in others if (other.crop, other.invert) == (render_key.crop, render_key.invert)]

    def shape(self, render_key: RenderKey) -> PageShape | None:
        """Known once the page has been rendered at any size."""
        picture = self._images.get(render_key)
        return picture.shape if picture else self._shapes.get((render_key.page_ref, render_key.crop))

    def put(self, render_key: RenderKey, picture: PageImage, spared: Container[RenderKey]) -> None:
        self._drop(render_key)
        self._images[render_key] = picture
        self.bytes += picture.image.sizeInBytes()
        if render_key.tile is None:
            self._sizes_of.setdefault(render_key.page_ref, set()).add(render_key)
            self._shapes[render_key.page_ref, render_key.crop] = picture.shape
            if len(self._shapes) > _SHAPES_KEPT:
                self._shapes.popitem(last=False)
        if self.bytes > self._budget:
            for old in list(self._images):
                if self.bytes <= self._budget:
                    break
                if old not in spared:
                    self._drop(old)

    def invalidate_all(self) -> None:
        """The files may have changed. What is here is still shown, until it has been made again."""
        self._doubted = set(self._images)

    def _drop(self, render_key: RenderKey) -> None:
        if picture := self._images.pop(render_key, None):
            self.bytes -= picture.image.sizeInBytes()
            self._doubted.discard(render_key)
            if render_key.tile is None:
                self._sizes_of[render_key.page_ref].discard(render_key)
                if not self._sizes_of[render_key.page_ref]:
                    del self._sizes_of[render_key.page_ref]
