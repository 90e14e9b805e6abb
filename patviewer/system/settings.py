"""The user's choices, in one JSON file. Each feature declares its own `Setting` beside the code that reads it."""

import json
import threading
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

from patviewer.model.language import tr
from patviewer.system.atomic import write_atomically
from patviewer.system.failures import writing_to
from patviewer.system.home import Home
from patviewer.system.records import from_json, to_json

T = TypeVar("T")


@dataclass(frozen=True)
class Setting(Generic[T]):
    name: str
    kind: type[T]
    default: T


class Settings:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._lock = threading.Lock()
        self._set_aside: Path | None = None
        self._values = self._read()

    @classmethod
    def of(cls, home: Home) -> "Settings":
        return cls(home.config / "settings.json")

    @property
    def notice(self) -> str:
        """Empty unless the file was damaged."""
        aside = self._set_aside
        return tr("The settings were damaged and have been set aside as {file}.", file=aside) if aside else ""

    def get(self, setting: Setting[T]) -> T:
        try:
            return from_json(setting.kind, self._values[setting.name])
        except (KeyError, TypeError, ValueError):
            return setting.default

    def set(self, setting: Setting[T], value: T) -> None:
        with self._lock:
            # Read again, so that what another instance or a newer version wrote is kept.
            values = self._read() | {setting.name: to_json(value)}
            with writing_to(self._path):
                write_atomically(self._path, json.dumps(values, indent=2, ensure_ascii=False).encode())
            self._values = values

    def _read(self) -> dict[str, Any]:
        try:
            return from_json(dict, json.loads(self._path.read_bytes()))
        except (FileNotFoundError, NotADirectoryError):
            return {}
        except (TypeError, ValueError):
            self._set_aside = self._path.replace(self._path.with_suffix(".damaged"))
            return {}
