"""Codecs between frozen values and JSON. Every stored name and default is declared, and none is taken from a class.

So a class or a field may be renamed, and a default in the code changed, without touching what users have stored.
"""

import dataclasses
import math
from collections.abc import Callable
from datetime import date
from enum import Enum
from typing import Any, Generic, NamedTuple, TypeVar

T = TypeVar("T")
U = TypeVar("U")
E = TypeVar("E", bound=Enum)

MISFIT = (TypeError, ValueError)  # what reading raises where the JSON does not fit
Complain = Callable[[str], object]  # takes the path of what was not understood, such as "sources.endpoints[Team].url"
_REQUIRED = object()


class Codec(Generic[T]):
    """Writes one kind of value as JSON, and reads it back."""

    def __init__(self, write: Callable[[T], Any], read: Callable[[Any], T]) -> None:
        self.write = write
        self.read = read

    def salvage(self, stored: Any, path: str, complain: Complain) -> T:
        """Read as much as fits, and complain of the rest. For files that people edit."""
        return self.read(stored)

    def merge(self, stored: Any, before: T, after: T) -> Any:
        """The stored JSON with the change from `before` to `after` made in it, and all else left as it is."""
        return self.write(after)


def _checked(kind: type[T], value: Any) -> T:
    if type(value) is not kind:
        raise TypeError(f"a {type(value).__name__} is not a {kind.__name__}")
    return value


def _real(value: Any) -> float:
    if type(value) is not int and not math.isfinite(_checked(float, value)):
        raise ValueError("not a finite number")
    return float(value)


def _same(value: T) -> T:
    return value


TEXT: Codec[str] = Codec(_same, lambda value: _checked(str, value))
INTEGER: Codec[int] = Codec(_same, lambda value: _checked(int, value))
FLAG: Codec[bool] = Codec(_same, lambda value: _checked(bool, value))
REAL: Codec[float] = Codec(_same, _real)
DAY: Codec[date] = Codec(date.isoformat, date.fromisoformat)


def member_of(kind: type[E]) -> Codec[E]:
    """By the member's value, which the enumeration must spell out."""
    return Codec(lambda member: member.value, kind)


def optional(codec: Codec[T]) -> Codec[T | None]:
    return Codec(
        lambda value: None if value is None else codec.write(value),
        lambda value: None if value is None else codec.read(value),
    )


def pair_of(first: Codec[T], second: Codec[U]) -> Codec[tuple[T, U]]:
    def read(stored: Any) -> tuple[T, U]:
        one, other = _checked(list, stored)
        return first.read(one), second.read(other)

    return Codec(lambda pair: [first.write(pair[0]), second.write(pair[1])], read)


class ListOf(Codec[tuple[T, ...]]):
    """A tuple as a JSON list."""

    def __init__(self, item: Codec[T], named_by: str = "") -> None:
        """`named_by` is the stored field by which the items, if they are records, can be told apart."""
        super().__init__(
            lambda items: list(map(item.write, items)), lambda stored: tuple(map(item.read, _checked(list, stored)))
        )
        self._item = item
        self._named_by = named_by

    def salvage(self, stored: Any, path: str, complain: Complain) -> tuple[T, ...]:
        items = []
        for position, each in enumerate(_checked(list, stored), 1):
            place = f"{path}[{self._name(each) or position}]"
            try:
                items.append(self._item.salvage(each, place, complain))
            except MISFIT:
                complain(place)
        return tuple(items)

    def merge(self, stored: Any, before: tuple[T, ...], after: tuple[T, ...]) -> Any:
        stored = stored if isinstance(stored, list) else []
        misfits = [each for each in stored if not self._fits(each)]
        if not self._named_by:
            return [*self.write(after), *misfits]
        theirs = {self._name(each): each for each in stored if self._fits(each)}
        old = {self._name(self._item.write(item)): item for item in before}
        merged = {}
        for item in after:
            name = self._name(written := self._item.write(item))
            known = name in theirs and name in old
            merged[name] = self._item.merge(theirs[name], old[name], item) if known else written
        added_elsewhere = [each for name, each in theirs.items() if name not in old and name not in merged]
        return [*merged.values(), *added_elsewhere, *misfits]

    def _name(self, stored: Any) -> str:
        return str(stored.get(self._named_by, "")) if isinstance(stored, dict) else ""

    def _fits(self, stored: Any) -> bool:
        try:
            self._item.salvage(stored, "", lambda _: None)
        except MISFIT:
            return False
        return True


class Stored(NamedTuple):
    """One field of a record. The default is JSON: it stands for the field where that is absent, and never changes."""

    name: str
    codec: Codec[Any]
    default: Any = _REQUIRED


class Record(Codec[T]):
    """A dataclass as a JSON object. Each keyword is one of its fields."""

    def __init__(self, kind: type[T], /, **fields: Stored) -> None:
        super().__init__(self._write, self._read)
        if dataclasses.is_dataclass(kind) and (odd := {each.name for each in dataclasses.fields(kind)} ^ fields.keys()):
            raise TypeError(f"{kind.__name__} and its record differ in: {', '.join(sorted(odd))}")
        self._kind = kind
        self.fields = fields
        self._by_name = {each.name: (attribute, each.codec.read) for attribute, each in fields.items()}
        self._defaults = {
            attribute: each.codec.read(each.default)
            for attribute, each in fields.items()
            if each.default is not _REQUIRED
        }

    def salvage(self, stored: Any, path: str, complain: Complain) -> T:
        values, misfits = dict(self._defaults), []
        for name, value in _checked(dict, stored).items():
            try:
                attribute, _ = self._by_name[name]
                values[attribute] = self.fields[attribute].codec.salvage(value, f"{path}.{name}", complain)
            except (KeyError, *MISFIT):
                misfits.append(f"{path}.{name}")
        record = self._made(values)
        for misfit in misfits:
            complain(misfit)
        return record

    def merge(self, stored: Any, before: T, after: T) -> Any:
        if not isinstance(stored, dict):
            return self._write(after)
        merged = dict(stored)
        for attribute, (name, codec, _) in self.fields.items():
            if (old := getattr(before, attribute)) != (new := getattr(after, attribute)):
                merged[name] = codec.merge(stored.get(name), old, new)
        return merged

    def _write(self, value: T) -> dict[str, Any]:
        defaults = self._defaults
        return {
            name: codec.write(item)
            for attribute, (name, codec, _) in self.fields.items()
            if (item := getattr(value, attribute)) != defaults.get(attribute, _REQUIRED)
        }

    def _read(self, stored: Any) -> T:
        values = dict(self._defaults)
        for name, value in _checked(dict, stored).items():
            if known := self._by_name.get(name):
                values[known[0]] = known[1](value)
        return self._made(values)

    def _made(self, values: dict[str, Any]) -> T:
        if len(values) < len(self.fields):
            raise ValueError(f"a field of {self._kind.__name__} is missing")
        return self._kind(**values)
