"""Syntax colours, and the wavy line under a mistake."""

from typing import TYPE_CHECKING

from PySide6.QtGui import QColor, QFont, QPalette, QSyntaxHighlighter, QTextCharFormat
from PySide6.QtWidgets import QPlainTextEdit

from patviewer.eql.tree import ScopeKind, Span

if TYPE_CHECKING:
    from patviewer.eql.lexer import Token

# On a light and on a dark background.
_OPERATOR = ("#8a3ba8", "#d2a0ee")
_PHRASE = ("#1c7a3a", "#7fd69b")
_VALUE = ("#9a4f00", "#f0b46c")
_MISTAKE = ("#c4261d", "#ff8a80")
_LONGEST_COLOURED = 10_000  # colouring runs at every key


def mistake_colour(palette: QPalette) -> QColor:
    return _colour(_MISTAKE, palette)


def qt_position(text: str, position: int) -> int:
    """Qt counts in UTF-16, where an emoji or a mathematical letter is two."""
    return position if text.isascii() else len(text[:position].encode("utf-16-le", "surrogatepass")) // 2


class QueryColours(QSyntaxHighlighter):
    def __init__(self, editor: QPlainTextEdit) -> None:
        super().__init__(editor.document())
        self._editor = editor
        self.mistake: Span | None = None

    def highlightBlock(self, text: str) -> None:
        if not text:
            return
        from patviewer.eql.lexer import scan  # not needed to start the window

        mistake = self.mistake
        for token in scan(text[:_LONGEST_COLOURED]):
            style = self._style(token)
            # What is missing at the end is shown on the last token.
            if (
                mistake
                and token.span.start < mistake.end
                and token.span.end > min(mistake.start, len(text.rstrip()) - 1)
            ):
                style.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
                style.setUnderlineColor(mistake_colour(self._editor.palette()))
            start, end = (qt_position(text, position) for position in token.span)
            self.setFormat(start, end - start, style)

    def _style(self, token: "Token") -> QTextCharFormat:
        from patviewer.eql.lexer import Sort

        style, palette = QTextCharFormat(), self._editor.palette()
        if token.sort is Sort.SCOPE:
            style.setForeground(palette.link())
        elif token.sort in (Sort.AND, Sort.OR, Sort.NOT, Sort.NEAR):
            style.setForeground(_colour(_OPERATOR, palette))
            style.setFontWeight(QFont.Weight.DemiBold)
        elif token.sort in (Sort.PHRASE, Sort.UNCLOSED):
            style.setForeground(_colour(_PHRASE, palette))
        elif token.sort is Sort.WORD and token.scopes and token.scopes[0].kind is not ScopeKind.TEXT:
            style.setForeground(_colour(_VALUE, palette))
        return style


def _colour(pair: tuple[str, str], palette: QPalette) -> QColor:
    return QColor(pair[palette.base().color().lightnessF() < 0.5])
