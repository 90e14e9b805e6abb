"""The settings that only a DEPATISconnect server has."""

from enum import StrEnum

from patviewer.model.codecs import FLAG, INTEGER, TEXT, member_of
from patviewer.model.language import tr_noop
from patviewer.sources.kinds import Option

RESOLUTIONS = (75, 100, 150, 300)


class PageFormat(StrEnum):
    """What a page is asked for as. The values are stored."""

    PDF = "pdf"
    TIFF = "tif"
    GIF = "gif"
    BACON = "bac"


FORM_FIELD = Option(
    "form_field", TEXT, "", tr_noop("Form field"), when_empty=tr_noop("Empty sends the XML as the body")
)
ID_WIDTH = Option(
    "id_width", INTEGER, 12, tr_noop("Digits of an id"), (("12: DE000019961501A1", 12), ("10: DE0019961501A1", 10))
)
IMAGE_FORMAT = Option(
    "image_format",
    member_of(PageFormat),
    PageFormat.PDF,
    tr_noop("Page format"),
    tuple((each.name, each) for each in PageFormat),
)
BOOKMARK_LANGUAGE = Option(
    "bookmark_language", TEXT, "de", tr_noop("Language of bookmarks"), (("Deutsch", "de"), ("English", "en"))
)
MAX_HITS = Option(
    "max_hits", INTEGER, 0, tr_noop("Most hits allowed"), maximum=1_000_000, when_empty=tr_noop("Not known")
)
MAX_SECONDS = Option(
    "max_seconds",
    INTEGER,
    0,
    tr_noop("Longest search allowed"),
    maximum=3600,
    unit="s",
    when_empty=tr_noop("Not known"),
)
NO_ACCESS_CONTROL = Option(
    "no_access_control", FLAG, False, tr_noop("Ask to lift the country restriction (NoAccessControl)")
)

ALL = (FORM_FIELD, ID_WIDTH, IMAGE_FORMAT, BOOKMARK_LANGUAGE, MAX_HITS, MAX_SECONDS, NO_ACCESS_CONTROL)
