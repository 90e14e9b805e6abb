"""Publication numbers as the EPO's databases spell them."""

from collections.abc import Iterator
from dataclasses import replace

from patviewer.model.numbers import PublicationNumber


def references(number: PublicationNumber) -> Iterator[tuple[str, str]]:
    """The format and the spelling under which OPS may know it, the likeliest first."""
    for each in (number, *number.aliases()):
        for serial in serials(each):
            yield ("docdb", f"{each.country}.{serial}.{each.kind}") if each.kind else ("epodoc", each.country + serial)


def serials(number: PublicationNumber) -> tuple[str, ...]:
    serial, year = number.serial, number.serial[:4]
    if number.country == "US" and len(serial) == 11 and serial[4] == "0":
        return year + serial[5:], serial
    if number.country == "WO" and year < "2004":
        short = serial[2:4] + serial[5:]  # five digits until the middle of 2002
        return (short, serial[2:]) if year < "2003" and serial[4] == "0" else (serial[2:], serial)
    # Without its zeros it may be another document. In some offices only certain kinds have them.
    kinds = (number.kind,) if number.kind else ("", "A", "B")
    return tuple(dict.fromkeys(replace(number, kind=kind).docdb_serial for kind in kinds))
