"""The path that leads to a class, in two lines of fixed height: the upper levels, and the groups or the class."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLabel, QSizePolicy

from patviewer.classification.entries import Entry
from patviewer.classification.rendering import link
from patviewer.classification.titles import short_title
from patviewer.model.language import tr
from patviewer.ui.framework.controls import as_html, plain_tip

_JOINT = "  ›  "


class PathBar(QLabel):
    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.RichText, margin=5)
        self._path: Sequence[Entry] = ()
        self.setAccessibleName(tr("Path"))
        self.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 12)

    def show_path(self, path: Sequence[Entry]) -> None:
        if path != self._path:
            self._path = path
            self._write()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._write()

    def _write(self) -> None:
        groups = [entry for entry in self._path if "/" in entry.symbol.text] or self._path[1:][-1:]
        lines = (self._line(self._path[: len(self._path) - len(groups)]), self._line(groups))
        self.setText(
            f'<style>a {{ text-decoration: none }}</style><p style="white-space: pre">{"<br>".join(lines)}</p>'
        )
        self.setToolTip(
            plain_tip("\n".join(f"{each.symbol.printed}  {short_title(each.title)}" for each in self._path))
        )

    def _line(self, entries: Sequence[Entry]) -> str:
        """Short titles stay whole, and the long ones share what is left."""
        metrics = self.fontMetrics()
        symbols = [
            each.symbol.printed.rpartition(" ")[2] if n else each.symbol.printed for n, each in enumerate(entries)
        ]
        titles = [short_title(each.title) for each in entries]
        room = self.width() - 24 - metrics.horizontalAdvance(f" {_JOINT}".join(symbols))
        for done, number in enumerate(sorted(range(len(titles)), key=lambda each: len(titles[each]))):
            titles[number] = metrics.elidedText(
                titles[number], Qt.TextElideMode.ElideRight, room // (len(titles) - done)
            )
            room -= metrics.horizontalAdvance(titles[number])
        steps = zip(entries, symbols, titles, strict=True)
        return _JOINT.join(
            f"{link(each.scheme, each.symbol.text, symbol)} {as_html(title)}" for each, symbol, title in steps
        )
