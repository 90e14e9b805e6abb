"""Translation of every text that users read."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_override: ContextVar[Callable[[str], str] | None] = ContextVar("translator", default=None)
_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


@contextmanager
def translating(translate: Callable[[str], str]) -> Iterator[None]:
    """In this thread only: a server answers in its client's language."""
    token = _override.set(translate)
    try:
        yield
    finally:
        _override.reset(token)


def tr(template: str, /, **values: object) -> str:
    """Translate a literal, then fill in its {names}. Values are never read as templates."""
    text = (_override.get() or _translate)(template)
    return text.format(**values) if values else text


def tr_noop(template: str) -> str:
    """Mark a literal in a table for translation; `tr` is called on it when it is shown."""
    return template
