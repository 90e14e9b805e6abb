"""The one way from a document's words to its number and bibliography."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from patviewer.model.bibliography import Bibliography
from patviewer.model.geometry import PageText
from patviewer.model.numbers import PublicationNumber
from patviewer.text.front_page import examine_front_page

VERSION = 1  # raise it when the same words give another result


@dataclass(frozen=True)
class FrontPage:
    number: PublicationNumber | None = None  # None where the pages do not state one
    bibliography: Bibliography = field(default_factory=Bibliography)


def read_front(pages: Sequence[PageText], named: PublicationNumber | None = None, name: str = "") -> FrontPage:
    """`pages` starts with page 1, and is empty for an unread page. Only a few are looked at, so it may be lazy.

    `named` is the number that the file's name, folder or source gives, and `name` the file's name.
    """
    printed, bibliography = examine_front_page(pages[0].lines if pages else "")
    return FrontPage(printed.number if printed else None, bibliography)
