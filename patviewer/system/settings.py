"""The declaration of a setting. Each stands beside the code that reads it, and is named in `services.settings`."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from patviewer.model.codecs import Codec

T = TypeVar("T")


@dataclass(frozen=True)
class Setting(Generic[T]):
    name: str  # as it is stored
    codec: Codec[T]
    default: T
