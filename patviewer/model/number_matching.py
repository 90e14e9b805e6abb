"""Decides whether two publication numbers mean the same publication."""

from dataclasses import replace

from patviewer.model.numbers import DocumentKey, PublicationNumber


def is_unique_without_kind(number: PublicationNumber) -> bool:
    """The USPTO gives each publication a number of its own; elsewhere A1 and B1 share one."""
    return number.country == "US" and not number.kind.startswith("C")


def settled_number(printed: PublicationNumber, named: DocumentKey | None) -> PublicationNumber:
    """The front page wins, unless it differs from the name by what looks like one misread digit."""
    if isinstance(named, PublicationNumber) and named.country == printed.country:
        if named.serial == printed.serial:
            return printed if printed.kind else named
        if len(named.serial) == len(printed.serial) and sum(map(str.__ne__, named.serial, printed.serial)) == 1:
            return replace(named, kind=printed.kind or named.kind)
    return printed


def contradicts(printed: PublicationNumber, named: DocumentKey) -> bool:
    """Whether the two cannot be one publication."""
    if not isinstance(named, PublicationNumber):
        return False
    if printed.kind and named.kind:
        return named not in (printed, *printed.aliases())
    return printed.without_kind() != named.without_kind()
