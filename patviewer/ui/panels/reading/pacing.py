"""Slows a background loop, so that the GUI thread gets the interpreter."""

import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")

_STINT_SECONDS = 0.002
_LONGEST_REST_SECONDS = 0.02

_quiet_until = 0.0  # shared, or two loops would take turns and leave no rest at all


def paced(items: Iterable[T]) -> Iterator[T]:
    """For a busy loop in a thread: all such loops rest as long as they have worked.

    Painting gives up the interpreter at each call into Qt, and would otherwise wait hundreds of times to get it back.
    """
    global _quiet_until
    since = time.thread_time()
    for item in items:
        yield item
        now = time.monotonic()
        if (worked := time.thread_time() - since) > _STINT_SECONDS:
            _quiet_until = min(max(_quiet_until, now) + worked, now + _LONGEST_REST_SECONDS)
            since = time.thread_time()
        if _quiet_until > now:
            time.sleep(_quiet_until - now)
