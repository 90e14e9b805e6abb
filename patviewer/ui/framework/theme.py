"""The light and the dark theme."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from patviewer.model.codecs import TEXT
from patviewer.system.settings import Setting

STYLE = "Fusion"  # the one that takes every colour from the palette
THEME = Setting("window.theme", TEXT, "")  # light, dark, or empty to follow the system

_Role = QPalette.ColorRole
_COLOURS = {
    _Role.Window: ("#f3f4f6", "#2d3137"),
    _Role.WindowText: ("#1c2128", "#e3e6ea"),
    _Role.Base: ("#ffffff", "#1c1e22"),
    _Role.AlternateBase: ("#f6f8fa", "#23262b"),
    _Role.Text: ("#1c2128", "#e3e6ea"),
    _Role.PlaceholderText: ("#5f6873", "#9ba3ae"),
    _Role.Button: ("#f6f7f9", "#3b4048"),
    _Role.ButtonText: ("#1c2128", "#e3e6ea"),
    _Role.Light: ("#ffffff", "#454a53"),
    _Role.Midlight: ("#e6e8ec", "#3a3e46"),
    _Role.Mid: ("#cfd3da", "#131417"),
    _Role.Dark: ("#a4aab4", "#0e0f11"),
    _Role.Highlight: ("#2563b0", "#2f6cbb"),
    _Role.Accent: ("#2563b0", "#4d8fe3"),
    _Role.HighlightedText: ("#ffffff", "#ffffff"),
    _Role.Link: ("#1a5aa8", "#82b6f5"),
    _Role.LinkVisited: ("#1a5aa8", "#82b6f5"),
    _Role.ToolTipBase: ("#ffffff", "#34383f"),
    _Role.ToolTipText: ("#1c2128", "#e3e6ea"),
}
_DISABLED = ("#9aa1ab", "#6c737d")


def apply_theme(application: QApplication, theme: str = "") -> None:
    dark = theme == "dark" if theme else application.styleHints().colorScheme() == Qt.ColorScheme.Dark
    palette = QPalette(QColor(_COLOURS[_Role.Button][dark]), QColor(_COLOURS[_Role.Window][dark]))
    for role, colours in _COLOURS.items():
        palette.setColor(role, QColor(colours[dark]))
    for role in (_Role.WindowText, _Role.Text, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED[dark]))
    application.setPalette(palette)
    if dark:  # a menu on the panels' own ground would have no edge
        palette.setColor(_Role.Base, palette.color(_Role.Button))
    application.setPalette(palette, "QMenu")  # type: ignore[arg-type]  # the stubs say bytes
    for widget in application.allWidgets():
        if sheet := widget.styleSheet():
            widget.setStyleSheet(sheet)  # a sheet holds on to the colours that it was set with
