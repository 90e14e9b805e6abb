"""PageViewReq and DocViewReq. Their replies are the files themselves."""

from dataclasses import dataclass
from enum import StrEnum

from lxml.builder import E

from patviewer.model.documents import FullText
from patviewer.sources.depatis.envelope import attribute, flag, leaf
from patviewer.sources.depatis.faults import BadParameterError
from patviewer.sources.depatis.options import RESOLUTIONS
from patviewer.system.markup import Element, text_of

LANGUAGES = ("de", "en")


class Format(StrEnum):
    GIF = "gif"  # for single pages only
    TIFF = "tif"
    PDF = "pdf"
    BACON = "bac"
    TEXT = "txt"


@dataclass(frozen=True)
class ViewRequest:
    doc_id: str
    format: Format
    dpi: int
    page: int | None = None  # None orders the whole document
    language: str = "de"  # of a whole PDF's bookmarks
    no_access_control: bool = False


def write_request(order: ViewRequest) -> Element:
    document = leaf("DocId", order.doc_id)
    image = E.ImageFmt(Type=order.format.value), E.Resolution(Dpi=str(order.dpi))
    access = flag("NoAccessControl", order.no_access_control)
    if order.page is not None:
        return E.PageViewReq(document, leaf("PageNo", order.page), *image, *access)
    language = [E.Lang(lang=order.language)] if order.format is Format.PDF else []
    return E.DocViewReq(document, *image, *access, *language)


def read_request(request: Element) -> ViewRequest:
    single, page = request.tag == "PageViewReq", text_of(request.find("PageNo"))
    formats = [each.value for each in Format if single or each is not Format.GIF]
    wanted = _one_of("ImageFmt Type", attribute(request, "ImageFmt", "Type").lower(), formats)
    dpi = _one_of("Resolution Dpi", attribute(request, "Resolution", "Dpi"), list(map(str, RESOLUTIONS)))
    language = _one_of("Lang lang", attribute(request, "Lang", "lang") or LANGUAGES[0], list(LANGUAGES))
    if single and not (page.isdecimal() and len(page) < 100):
        raise BadParameterError("{} muss eine ganze Zahl sein.", "PageNo")
    return ViewRequest(
        text_of(request.find("DocId")), Format(wanted), int(dpi), int(page) if single else None, language
    )


def _one_of(name: str, value: str, allowed: list[str]) -> str:
    if value not in allowed:
        raise BadParameterError("{} muss einen dieser Werte haben: {}.", name, ", ".join(allowed))
    return value


def write_text(doc_id: str, text: FullText) -> Element:
    """The specification gives no DTD for it. This is WIPO ST.36, in the wrapper that DPMA is reported to use."""
    paragraphs = (
        leaf("heading" if each.heading else "p", each.text, **({"num": each.number} if each.number else {}))
        for each in text.description
    )
    body = E("application-body", E.description(*paragraphs))
    for language in dict.fromkeys(claim.language for claim in text.claims):
        claims = (
            E.claim(*(leaf("claim-text", line) for line in claim.text.split("\n")), num=str(claim.number))
            for claim in text.claims
            if claim.language == language
        )
        body.append(E.claims(*claims, lang=language))
    return E.DocInfoRes(E.Result(leaf("DocId", doc_id), body))
