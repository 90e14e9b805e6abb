"""Frozen dataclasses to JSON values and back, guided by their annotations.

A field that the JSON lacks keeps its default, so adding a field needs no migration. Renaming one does.
A value with a shorter form of its own has `as_json` and `of_json`.
"""

import dataclasses
import functools
import types
import typing
from collections.abc import Callable
from datetime import date
from enum import Enum
from typing import Any, TypeVar

T = TypeVar("T")
_Reader = Callable[[Any], Any]


def to_json(value: object) -> Any:
    if isinstance(value, Enum):
        return value.value
    if hasattr(value, "as_json"):
        return value.as_json()
    if isinstance(value, date):
        return str(value)
    if isinstance(value, tuple):
        return [to_json(item) for item in value]
    if dataclasses.is_dataclass(value):
        pairs = ((field, getattr(value, field.name)) for field in dataclasses.fields(value))
        return {field.name: to_json(item) for field, item in pairs if item != field.default}
    return value


def from_json(kind: type[T], value: Any) -> T:
    """Raises TypeError or ValueError where the value does not fit."""
    return typing.cast(T, _reader(typing.cast(Any, kind))(value))


@functools.cache
def _reader(kind: Any) -> _Reader:
    if hasattr(kind, "of_json"):
        return typing.cast(_Reader, kind.of_json)
    if kind is date:
        return date.fromisoformat
    if typing.get_origin(kind) is tuple:
        return _tuple_reader(typing.get_args(kind))
    if isinstance(kind, types.UnionType):
        options = typing.get_args(kind)
        read = _reader(next(option for option in options if option is not types.NoneType))
        return (lambda value: None if value is None else read(value)) if types.NoneType in options else read
    if issubclass(kind, Enum):
        return typing.cast(_Reader, kind)
    if dataclasses.is_dataclass(kind):
        return _record_reader(kind)
    return functools.partial(_checked, kind)


def _record_reader(kind: Any) -> _Reader:
    fields = {name: _reader(hint) for name, hint in typing.get_type_hints(kind).items()}
    return lambda value: kind(**{k: fields[k](v) for k, v in _checked(dict, value).items() if k in fields})


def _tuple_reader(kinds: tuple[Any, ...]) -> _Reader:
    readers = [_reader(kind) for kind in kinds if kind is not Ellipsis]
    if kinds[-1] is Ellipsis:
        return lambda value: tuple(map(readers[0], _checked(list, value)))
    return lambda value: tuple(read(item) for read, item in zip(readers, value, strict=True))


def _checked(kind: type, value: Any) -> Any:
    if type(value) is not kind and not (kind is float and type(value) is int):
        raise TypeError(f"{value!r} is not a {kind.__name__}")
    return value
