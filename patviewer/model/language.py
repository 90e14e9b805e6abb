"""Translation of every text that users read."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(template: str, /, **values: object) -> str:
    """Translate a literal, then fill in its {names}. Values are never read as templates."""
    text = _translate(template)
    return text.format(**values) if values else text


def tr_noop(template: str) -> str:
    """Mark a literal in a table for translation; `tr` is called on it when it is shown."""
    return template
