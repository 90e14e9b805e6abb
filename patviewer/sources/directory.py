"""Every source, by name."""

import os
import threading
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from patviewer.eql.targets import Target
from patviewer.library.store import Library
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.sources.cache import Cache
from patviewer.sources.configuration import ENDPOINTS, Endpoint, with_built_in
from patviewer.sources.local import LibrarySource, OpenedFiles
from patviewer.sources.logins import Login, Logins
from patviewer.sources.pacing import Pace
from patviewer.sources.remote import RemoteSource
from patviewer.sources.routing import Route
from patviewer.sources.source import LIBRARY, Client, ClientSetup, Decode, Source
from patviewer.sources.source_cache import SourceCache
from patviewer.system.settings_store import SettingsStore
from patviewer.system.transport import Transport, check_address, is_loopback


class SourceDirectory:
    """Nothing here contacts a service. A source does so once it is asked, and only if it is allowed."""

    def __init__(self, library: Library, cache: Cache, settings: SettingsStore, decode: Decode, paces: Path) -> None:
        self.opened = OpenedFiles()
        self.logins = Logins()
        self.cache = cache
        self.naming_allows = True  # as on the command line; the window asks instead
        self._library = LibrarySource(library)
        self._settings = settings
        self._decode = decode
        self._paces = paces
        self._remotes: dict[str, RemoteSource] = {}
        self._named: set[tuple[str, str]] = set()
        self._lock = threading.Lock()

    def endpoints(self) -> tuple[Endpoint, ...]:
        return with_built_in(self._settings.get(ENDPOINTS))

    def names(self) -> list[str]:
        """What can be searched."""
        return [LIBRARY, *(each.name for each in self.endpoints() if each.enabled and each.searchable)]

    def known(self, names: Sequence[str], *allowed: str) -> list[str]:
        """A case can come from elsewhere, so an address that only the case names is never contacted."""
        known = {*self.names(), *allowed}
        return [name for name in dict.fromkeys(names) if name in known]

    def endpoint(self, name: str) -> Endpoint:
        """A URL is taken as a DEPATISconnect endpoint."""
        if "://" in name:
            check_address(name)
            return Endpoint(name, name, user=os.environ.get("PATVIEWER_USER", ""))
        endpoints = self.endpoints()
        # A name that the user has given comes before the short name of a kind.
        named = [each for each in endpoints if each.name.casefold() == name.casefold()]
        for each in named or [each for each in endpoints if each.kind.address and each.kind.id == name.casefold()]:
            return each
        names = ", ".join([LIBRARY, *(each.name for each in endpoints)])
        raise InputError(tr("There is no source “{name}”; use a URL or one of: {names}.", name=name, names=names))

    def download_transport(self) -> Transport:
        """For downloads that belong to no source: the sources' proxy and CA bundle, but never a client certificate.

        The offices' own services come first, since they too lie beyond the office's network.
        """
        ranked = sorted(self.endpoints(), key=lambda each: (not each.enabled, not each.kind.address))
        transports = [each.transport for each in ranked]
        return Transport(
            proxy=next((each.proxy for each in transports if each.proxy), ""),
            ca_bundle=next((each.ca_bundle for each in transports if each.ca_bundle), ""),
        )

    def target(self, name: str) -> Target | None:
        """The language in which it is searched; None if it cannot be."""
        return Target.LIBRARY if name.casefold() == LIBRARY else self.endpoint(name).kind.target

    def source(self, name: str) -> Source:
        if name.casefold() in (LIBRARY, OpenedFiles.name):
            return self._library if name.casefold() == LIBRARY else self.opened
        remote = self._remote(self.endpoint(name))
        if self.naming_allows:
            self._allow_for_this_run(remote)
        return remote

    def route(self, name: str = LIBRARY, *more: str) -> Route:
        """Where documents come from while that source is the one searched."""
        enabled = (self._remote(endpoint) for endpoint in self.endpoints() if endpoint.enabled)
        sources: list[Source] = [self.opened, self._library, *map(self.source, (name, *more)), *enabled]
        return Route(sources, self.source, command_line=self.naming_allows)

    def save(self, endpoints: Sequence[Endpoint], before: Sequence[Endpoint] | None = None) -> None:
        """`before` is the list that was edited. Earlier routes no longer contact a source that has changed."""
        self._settings.set(ENDPOINTS, tuple(endpoints), self.endpoints() if before is None else tuple(before))
        endpoints = self.endpoints()
        with self._lock:
            for remote in self._remotes.values():
                remote.close()  # its login may have changed
            known = {name: each for name, each in self._remotes.items() if each.endpoint in endpoints or "://" in name}
            for name in self._remotes.keys() - known.keys():
                self._remotes[name].allowed = False
            self._remotes = known

    def decide(self, name: str, *, agreed: bool) -> None:
        """The user's answer to whether it may be contacted. A refused source is switched off."""
        endpoints = self.endpoints()
        if any(each.name == name for each in endpoints):
            self.save([replace(e, agreed=agreed, enabled=agreed) if e.name == name else e for e in endpoints])
        elif agreed:  # a bare URL
            self._allow_for_this_run(self._remote(self.endpoint(name)))

    def connect(self, endpoint: Endpoint, login: Login | None = None) -> Client:
        """Past consent, for the source itself and for a test that the user has asked for."""
        check_address(endpoint.address)
        cache = SourceCache(self.cache, endpoint.address)
        login, pace = login or self.logins.find(endpoint), Pace(self._paces, endpoint.address)
        return endpoint.kind.connect(ClientSetup(endpoint, login, cache, self._decode, pace))

    def close(self) -> None:
        for remote in self._remotes.values():
            remote.close()
        self.cache.close()

    def _allow_for_this_run(self, remote: RemoteSource) -> None:
        self._named.add((remote.name, remote.endpoint.address))
        remote.allowed = True

    def _remote(self, endpoint: Endpoint) -> RemoteSource:
        with self._lock:
            known = self._remotes.get(endpoint.name)
            if known is None or known.endpoint != endpoint:
                here = endpoint.kind.serves_libraries and is_loopback(endpoint.host)
                allowed = here or endpoint.agreed or (endpoint.name, endpoint.address) in self._named
                cache = SourceCache(self.cache, endpoint.address)
                known = RemoteSource(endpoint, cache, partial(self.connect, endpoint), allowed=allowed)
                self._remotes[endpoint.name] = known
            return known
