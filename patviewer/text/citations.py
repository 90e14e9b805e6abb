"""The publications that a text names."""

from collections.abc import Iterator
from dataclasses import dataclass

from patviewer.model.numbers import PublicationNumber


@dataclass(frozen=True)
class CitedNumber:
    start: int
    end: int
    number: PublicationNumber


def citations_in(text: str) -> Iterator[CitedNumber]:
    """In running text, a line may break inside a number."""
    from patviewer.model.number_finder import mentions_in

    mentions = mentions_in(text.replace("\n", " "))
    return (CitedNumber(found.start, found.end, found.number) for found in mentions if found.number)
