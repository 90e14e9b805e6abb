"""SearchReq and SearchRes."""

from lxml.builder import E

from patviewer.model.errors import InputError
from patviewer.model.hits import Cut, HitList, SearchLimits
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.sources.depatis.envelope import leaf, read_id, write_id
from patviewer.sources.depatis.faults import BadParameterError
from patviewer.system.markup import Element, text_of

_MOST_DIGITS = 100
_FLAGS = {Cut.TIME: "MaxSearchTimeReached", Cut.HITS: "MaxHitsReached"}


def write_request(ikofax: str, limits: SearchLimits) -> Element:
    return E.SearchReq(
        leaf("SearchString", ikofax), leaf("MaxHits", limits.hits), leaf("MaxSearchTime", limits.seconds)
    )


def read_request(request: Element) -> tuple[str, SearchLimits]:
    def limit(tag: str, usual: int) -> int:
        text = text_of(request.find(tag)) or str(usual)
        if not text.isdecimal() or len(text) > _MOST_DIGITS or not int(text):
            raise BadParameterError("{} muss eine positive ganze Zahl sein.", tag)
        return int(text)

    if request.find("SearchString") is None:
        raise BadParameterError("{} fehlt.", "SearchString")
    limits = SearchLimits(limit("MaxHits", SearchLimits.hits), limit("MaxSearchTime", SearchLimits.seconds))
    return text_of(request.find("SearchString")), limits


def write_reply(hits: HitList) -> Element:
    flags = [E(_FLAGS[hits.cut])] if hits.cut else []
    counts = leaf("TotalNrOfHits", hits.total), leaf("NrOfHits", len(hits.keys))
    return E.SearchRes(*counts, *(leaf("DocId", write_id(key)) for key in hits.keys), *flags)


def read_reply(reply: Element) -> tuple[HitList, dict[DocumentKey, str]]:
    """The hits, and how the server spells each."""
    ids = [text_of(element) for element in reply.iterfind("DocId")]
    spellings: dict[DocumentKey, str] = {}
    unreadable = []
    for text in ids:
        try:
            spellings[read_id(text)] = text
        except InputError:
            unreadable.append(text)
    total = max(int(text_of(reply.find("TotalNrOfHits")) or 0), len(ids))
    flagged = next((cut for cut, flag in _FLAGS.items() if reply.find(flag) is not None), None)
    warnings = (tr("Hits left out as unreadable: {ids}", ids=", ".join(unreadable)),) if unreadable else ()
    return HitList(tuple(spellings), total, flagged or (Cut.HITS if total > len(ids) else None), warnings), spellings
