"""The remote sources as the user has set them up. No secret is among these values."""

import os
from dataclasses import dataclass, field, replace
from itertools import count
from types import SimpleNamespace
from typing import Any, Self, TypeVar, cast
from urllib.parse import urlsplit

from patviewer.model.codecs import FLAG, INTEGER, REAL, TEXT, Codec, Complain, ListOf, Record, Stored
from patviewer.sources.kinds import Option, SourceKind
from patviewer.sources.registry import DEPATISCONNECT, KINDS
from patviewer.system.settings import Setting
from patviewer.system.transport import Transport

T = TypeVar("T")


@dataclass(frozen=True)
class Endpoint:
    """One service at one address."""

    name: str
    url: str = ""  # empty for the address of its kind
    kind: SourceKind = DEPATISCONNECT
    enabled: bool = True
    agreed: bool = False  # that it may be contacted
    transport: Transport = field(default_factory=Transport)
    user: str = ""
    options: frozenset[tuple[str, object]] = frozenset()  # those of its kind that differ from their defaults

    @property
    def address(self) -> str:
        if not self.kind.address:
            return self.url
        return (os.environ.get(self.kind.address_variable) or self.url or self.kind.address).rstrip("/")

    @property
    def host(self) -> str:
        try:
            return urlsplit(self.address).hostname or ""
        except ValueError:
            return ""

    @property
    def searchable(self) -> bool:
        return self.kind.target is not None

    @property
    def user_variable(self) -> str:
        """Empty unless the first part of its login is a secret too."""
        return self.kind.login.user_variable if self.kind.login else ""

    def option(self, option: Option[T]) -> T:
        return cast(T, dict(self.options).get(option.name, option.default))

    def with_option(self, option: Option[T], value: T) -> Self:
        others = {pair for pair in self.options if pair[0] != option.name}
        return replace(self, options=frozenset(others if value == option.default else {*others, (option.name, value)}))


_TRANSPORT = Record(
    Transport,
    certificate=Stored("certificate", TEXT, ""),
    private_key=Stored("private_key", TEXT, ""),
    ca_bundle=Stored("ca_bundle", TEXT, ""),
    proxy=Stored("proxy", TEXT, ""),
    timeout=Stored("patience", REAL, 20.0),
)
_KIND = Stored("interface", Codec(lambda kind: kind.id, lambda stored: KINDS[stored]), "depatisconnect")
_COMMON = {
    "name": Stored("name", TEXT),
    "url": Stored("url", TEXT, ""),
    "kind": _KIND,
    "enabled": Stored("enabled", FLAG, True),
    "agreed": Stored("agreed", FLAG, False),
    "transport": Stored("transport", _TRANSPORT, {}),
    "user": Stored("user", TEXT, ""),
}


class _EndpointCodec(Codec[Endpoint]):
    """The options of its kind are stored beside the common fields. One of an unknown kind is not read at all."""

    def __init__(self) -> None:
        super().__init__(
            lambda endpoint: _record(endpoint.kind).write(_flat(endpoint)),
            lambda stored: _endpoint(_record(_kind_of(stored)).read(stored)),
        )

    def salvage(self, stored: Any, path: str, complain: Complain) -> Endpoint:
        return _endpoint(_record(_kind_of(stored)).salvage(stored, path, complain))

    def merge(self, stored: Any, before: Endpoint, after: Endpoint) -> Any:
        if not _kind_of(stored) is before.kind is after.kind:
            return self.write(after)
        return _record(after.kind).merge(stored, _flat(before), _flat(after))


def _kind_of(stored: Any) -> SourceKind:
    if not isinstance(stored, dict) or (kind := KINDS.get(stored.get(_KIND.name, _KIND.default))) is None:
        raise ValueError("no source of a known kind")
    return kind


def _record(kind: SourceKind) -> Record[SimpleNamespace]:
    options = {each.name: Stored(each.name, each.codec, each.codec.write(each.default)) for each in kind.options}
    return Record(SimpleNamespace, **_COMMON, **options)


def _flat(endpoint: Endpoint) -> SimpleNamespace:
    options = {each.name: endpoint.option(each) for each in endpoint.kind.options}
    return SimpleNamespace(**{name: getattr(endpoint, name) for name in _COMMON}, **options)


def _endpoint(flat: SimpleNamespace) -> Endpoint:
    endpoint = Endpoint(**{name: getattr(flat, name) for name in _COMMON})
    for option in endpoint.kind.options:
        endpoint = endpoint.with_option(option, getattr(flat, option.name))
    return endpoint


ENDPOINTS = Setting("sources.endpoints", ListOf(_EndpointCodec(), named_by="name"), ())
CACHE_MEGABYTES = Setting("sources.cache_megabytes", INTEGER, 1024)


def with_built_in(stored: tuple[Endpoint, ...]) -> tuple[Endpoint, ...]:
    """The stored sources, then the offices' own that they lack. One that needs a key is off until there is one."""
    present = {each.kind for each in stored}
    taken = {each.name.casefold() for each in stored}
    lacking = (kind for kind in KINDS.values() if kind.address and kind not in present)
    added = (Endpoint(_free_name(kind.title, taken), kind=kind) for kind in lacking)
    return *stored, *(
        replace(each, enabled=not each.user_variable or each.user_variable in os.environ) for each in added
    )


def _free_name(title: str, taken: set[str]) -> str:
    """A user's server keeps its name when a later release brings a source of the same one."""
    names = (f"{title} ({number})" if number > 1 else title for number in count(1))
    return next(name for name in names if name.casefold() not in taken)
