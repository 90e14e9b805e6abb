"""Tells whether a widget can be seen, also inside a tabbed dock."""

from PySide6.QtWidgets import QWidget


def is_on_screen(widget: QWidget) -> bool:
    """Qt calls a dock visible even while another tab covers it, and only moves it out of the window."""
    return widget.isVisible() and widget.mapTo(widget.window(), widget.rect().center()).x() >= 0
