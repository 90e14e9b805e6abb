"""The errors of DPMAconnectPlus, which arrive with status 200."""

import re

from patviewer.model.errors import NotFoundError, PatviewerError
from patviewer.model.language import tr
from patviewer.sources.reply_checks import read_xml, root_of
from patviewer.sources.source import AccessDeniedError, SourceError
from patviewer.system.markup import Element, text_of

# An `Error` has no code, so its wording in either language must tell.
_LOGIN = re.compile(r"authenti|login|passwor|anmeldung fehl|credential", re.IGNORECASE)
_RIGHTS = re.compile(r"permission|berechtig|not authori|access denied|forbidden", re.IGNORECASE)
_MISSING = re.compile(
    r"not (?:be )?(?:found|available|exist)|no (?:data|document|record|result)|unknown (?:number|document|file)"
    r"|invalid (?:input|\w* ?number)|nicht (?:gefunden|vorhanden|verfügbar)|keine? (?:daten|dokument|treffer)"
    r"|unbekanntes? (?:akten|dokument|nummer)|ungültige[rs]? (?:eingabe|akten)",
    re.IGNORECASE,
)


class LoginError(SourceError):
    """Every other request would fail too, and might lock the account."""


class UnclearError(SourceError):
    """The service's error in words that are not known here. It may mean no more than that a guessed number is wrong."""


def fault_in(content: bytes, source: str) -> PatviewerError | None:
    """An error that is not known for sure to mean "not there" is a fault, lest it pass for "not found"."""
    if root_of(content) not in ("Error", "Transaction"):
        return None
    code, said, both = read_xml(content, ("Error", "Transaction"), _fields, source)
    if _LOGIN.search(both):
        return LoginError(tr("{source} does not accept the user name and the password.", source=source))
    if code == "E002" or _RIGHTS.search(both):
        return AccessDeniedError(
            tr("Your contract with {source} does not cover this: {detail}.", source=source, detail=said)
        )
    if code == "E001" or _MISSING.search(both):
        return NotFoundError(tr("{source} has no such data: {detail}.", source=source, detail=said))
    return UnclearError(tr("{source} ran into an error: {detail}.", source=source, detail=said))


def message_of(root: Element) -> str:
    return (root.get("Message_EN") or root.get("Message_DE") or "").strip().rstrip(".")


def _fields(root: Element) -> tuple[str, str, str]:
    """The code, the message, and the message in every language."""
    code, text = (text_of(root.find(f".//{{*}}TransactionError{part}")) for part in ("Code", "Text"))
    said = message_of(root) or text.rstrip(".") or code
    return code, said, f"{said} {root.get('Message_DE', '')}"
