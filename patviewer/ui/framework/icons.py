"""Icons that follow the theme."""

import functools
import importlib.util
import json
from pathlib import Path

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QIconEngine, QPainter, QPalette, QPixmap
from PySide6.QtWidgets import QApplication

_Role = QPalette.ColorRole


def icon(name: str) -> QIcon:
    """By its name in Material Design Icons."""
    return QIcon(_Glyph(name))


@functools.cache
def _icon_font() -> tuple[str, dict[str, str]]:
    """The family, and each name's code point. Importing QtAwesome would load all its fonts and slow the launch."""
    package = importlib.util.find_spec("qtawesome")
    fonts = Path(package.origin or "" if package else "").parent / "fonts"
    font = QFontDatabase.addApplicationFont(str(next(fonts.glob("materialdesignicons6-webfont*.ttf"))))
    codes = json.loads(next(fonts.glob("materialdesignicons6-webfont-charmap*.json")).read_bytes())
    return QFontDatabase.applicationFontFamilies(font)[0], codes


class _Glyph(QIconEngine):
    """Drawn when it is needed, so it is sharp at any scale and takes the colour of the current theme."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name

    def clone(self) -> QIconEngine:
        return _Glyph(self._name)

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        side = round(min(rect.width(), rect.height()) * painter.device().devicePixelRatioF())
        painter.drawPixmap(rect, self.pixmap(QSize(side, side), mode, state))

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        group = QPalette.ColorGroup.Disabled if mode is QIcon.Mode.Disabled else QPalette.ColorGroup.Active
        role = _Role.HighlightedText if mode is QIcon.Mode.Selected else _Role.ButtonText
        colour = QApplication.palette().color(group, role).name()
        return QPixmap(_drawn(self._name, max(1, min(size.width(), size.height())), colour))


@functools.lru_cache(maxsize=256)
def _drawn(name: str, side: int, colour: str) -> QPixmap:
    family, codes = _icon_font()
    font = QFont(family)
    font.setPixelSize(side)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    pixmap = QPixmap(side, side)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setFont(font)
        painter.setPen(QColor(colour))
        painter.drawText(QRect(QPoint(), pixmap.size()), Qt.AlignmentFlag.AlignCenter, chr(int(codes[name], 16)))
    return pixmap
