"""The settings file: JSON that several instances write, and that people edit."""

import json
import threading
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Any, TypeVar

from patviewer.model.codecs import MISFIT
from patviewer.model.errors import PatviewerError
from patviewer.model.language import tr
from patviewer.system.atomic import write_atomically
from patviewer.system.failures import writing_to
from patviewer.system.settings import Setting

T = TypeVar("T")

_LOCK_SECONDS = 10


class SettingsStore:
    """What it does not understand it names in a notice, leaves in the file, and replaces by the default in use."""

    def __init__(self, path: Path, names: Collection[str]) -> None:
        self._path = path
        self._lock = threading.RLock()
        self._notices: dict[str, None] = {}
        self._listener: Callable[[str], object] | None = None
        self._values = self._load()
        for name in self._values:
            if name not in names:
                self._complain(name)

    @property
    def notices(self) -> list[str]:
        """So far: a value is judged when it is first read."""
        return list(self._notices)

    def on_notice(self, listener: Callable[[str], object]) -> None:
        """It hears the earlier notices at once, and each later one in whichever thread reads the setting."""
        self._listener = listener
        if self._notices:
            listener(" ".join(self._notices))

    def get(self, setting: Setting[T]) -> T:
        values = self._values
        if setting.name in values:
            try:
                return setting.codec.salvage(values[setting.name], setting.name, self._complain)
            except MISFIT:
                self._complain(setting.name)
        return setting.default

    def set(self, setting: Setting[T], value: T, before: T | None = None) -> None:
        """Writes only what differs from `before`, which is the value that the change began with."""
        before = self.get(setting) if before is None else before
        name = setting.name
        self.revise(lambda values: values | {name: setting.codec.merge(values.get(name), before, value)})

    def revise(self, change: Callable[[dict[str, Any]], dict[str, Any]]) -> None:
        """Changes the file's JSON, while no other instance can."""
        with writing_to(self._path), self._exclusive():
            values = change(self._read_or_set_aside())
            # A path that is not UTF-8 holds surrogates, which come out as the escapes that JSON has for them.
            content = json.dumps(values, indent=2, ensure_ascii=False).encode(errors="backslashreplace")
            write_atomically(self._path, content)
            self._values = values

    def reload(self) -> None:
        self._values = self._load()

    def _load(self) -> dict[str, Any]:
        try:
            if (values := self._read()) is not None:
                return values
            with self._exclusive():
                return self._read_or_set_aside()
        except (OSError, PatviewerError):
            self._tell(tr("The settings in {file} cannot be read, so the defaults are in use.", file=self._path))
            return {}

    def _read(self) -> dict[str, Any] | None:
        """None if the file is damaged."""
        try:
            content = self._path.read_bytes()
        except (FileNotFoundError, NotADirectoryError):
            return {}
        try:
            values = _parsed(content)
        except (ValueError, RecursionError):
            return None
        return values if isinstance(values, dict) else None

    def _read_or_set_aside(self) -> dict[str, Any]:
        if (values := self._read()) is not None:
            return values
        places = (self._path.with_suffix(f".damaged{f'-{n}' if n > 1 else ''}") for n in count(1))
        aside = self._path.replace(next(place for place in places if not place.exists()))
        self._tell(tr("The settings were damaged and have been set aside as {file}.", file=aside))
        return {}

    @contextmanager
    def _exclusive(self) -> Iterator[None]:
        import filelock  # slow to load, and the launch only reads

        self._path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with self._lock, filelock.FileLock(self._path.with_suffix(".lock"), _LOCK_SECONDS):
                yield
        except filelock.Timeout as error:
            raise PatviewerError(tr("Another patviewer does not let go of {file}.", file=self._path)) from error

    def _complain(self, name: str) -> None:
        message = tr("The setting “{name}” in {file} is not understood. It stays in the file, and is not used.")
        self._tell(message.format(name=name, file=self._path))

    def _tell(self, notice: str) -> None:
        if notice not in self._notices:
            self._notices[notice] = None
            if self._listener:
                self._listener(notice)


def _parsed(content: bytes) -> object:
    try:
        return json.loads(content)
    except UnicodeDecodeError:  # an editor has saved it in a code page
        from patviewer.system.encodings import decoded

        return json.loads(decoded(content)[0])
