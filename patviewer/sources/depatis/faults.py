"""ErrorRes: a type for each class of error, and a sentence in the user's language."""

from lxml.builder import E

from patviewer.model.errors import InputError, NotFoundError, PatviewerError
from patviewer.model.language import tr, tr_noop
from patviewer.sources.source import AccessDeniedError, SourceError
from patviewer.system.markup import Element, text_of, writable


class RequestRejectedError(SourceError):
    """ParamError."""


class ServerRuntimeError(SourceError):
    """RuntimeError."""


class ServiceDownError(SourceError):
    """ApplicationError."""


class QueryRejectedError(InputError):
    """SyntaxError."""


class MaxHitsError(PatviewerError):
    """More hits were asked for than the server allows."""


class MaxSearchTimeError(PatviewerError):
    """More time was asked for than the server allows."""


class OutOfRangeError(PatviewerError):
    """A value lies outside what the server allows."""


class BadParameterError(Exception):
    """What a server finds wrong with a request: a German text for `write_error`, then its parameters."""


_CLASSES: dict[str, tuple[type[PatviewerError], str]] = {
    "ParamError": (RequestRejectedError, tr_noop("{source} rejected the request: {detail}.")),
    "RuntimeError": (ServerRuntimeError, tr_noop("{source} ran into an error: {detail}.")),
    "ApplicationError": (ServiceDownError, tr_noop("A service behind {source} is not available: {detail}.")),
    "SyntaxError": (QueryRejectedError, tr_noop("{source} rejected the query: {detail}.")),
    "MaxHitsError": (MaxHitsError, tr_noop("{source} allows fewer hits; set its limit under Sources: {detail}.")),
    "MaxSearchTimeError": (
        MaxSearchTimeError,
        tr_noop("{source} allows less search time; set its limit under Sources: {detail}."),
    ),
    "OutOfRangeError": (OutOfRangeError, tr_noop("{source} finds a value out of range: {detail}.")),
    "NotFoundError": (NotFoundError, tr_noop("{source} did not find it: {detail}.")),
}
# The codes that the specification shows, and the names of their parameters. The server's own text is in German.
_CODES: dict[tuple[str, str], tuple[type[PatviewerError], str, tuple[str, ...]]] = {
    ("SyntaxError", "IllegalField"): (
        QueryRejectedError,
        tr_noop("{source} does not know the field {field} after “{term}”."),
        ("field", "term"),
    ),
    ("NotFoundError", "NotFound"): (NotFoundError, tr_noop("{document} was not found in {source}."), ("document",)),
    ("NotFoundError", "AccessDenied"): (
        AccessDeniedError,
        tr_noop("{source} denies access to {document}."),
        ("document",),
    ),
}


def write_error(error_class: str, code: str, text: str, *parameters: object) -> Element:
    """The specification wants the text in German. Each `{}` in it stands for a parameter."""
    first, *rest = writable(text).split("{}", len(parameters))
    content: list[Element | str] = [first]
    for place, (parameter, after) in enumerate(zip(parameters, rest, strict=True), 1):
        content += [E.Param(writable(str(parameter)), id=str(place)), after]
    return E.ErrorRes(E.ErrorTxt(*content, Class=error_class, Code=code))


def missing_document(doc_id: str) -> Element:
    return write_error("NotFoundError", "NotFound", "Dokument {} nicht gefunden.", doc_id)


def read_error(element: Element, source: str) -> PatviewerError:
    detail = element.find("ErrorTxt")
    if detail is None:
        detail = element
    error_class, code = detail.get("Class", ""), detail.get("Code", "")
    parameters = [text_of(each) for each in sorted(detail.iter("Param"), key=lambda each: each.get("id", ""))]
    kind, template = _CLASSES.get(error_class, (SourceError, _CLASSES["RuntimeError"][1]))
    if known := _CODES.get((error_class, code)):
        kind, wording, names = known
        if len(parameters) == len(names):
            return kind(tr(wording).format(source=source, **dict(zip(names, parameters, strict=True))))
    label = " ".join(filter(None, (error_class, code)))
    said = " ".join(filter(None, (text_of(detail).rstrip("."), label and f"({label})")))
    return kind(tr(template).format(source=source, detail=said))
