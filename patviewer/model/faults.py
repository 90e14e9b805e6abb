"""Damage that a check, a backup or a restore has come upon."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    file: str
    detail: str  # names the document or the store, and the way out or what was done
    repaired: bool = False
