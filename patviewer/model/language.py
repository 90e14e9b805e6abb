"""Translation of every text that users read."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date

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
    if not values:
        return text
    return text.format(**{name: day_text(each) if type(each) is date else each for name, each in values.items()})


def day_text(day: date | None) -> str:
    """As the language writes it; empty for none."""
    if day is None:
        return ""
    return tr("{year}-{month}-{day}", year=f"{day.year:04}", month=f"{day.month:02}", day=f"{day.day:02}")


def tr_noop(template: str) -> str:
    """Mark a literal in a table for translation; `tr` is called on it when it is shown."""
    return template
