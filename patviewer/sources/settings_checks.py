"""What can be told about a source's settings without contacting it."""

from collections.abc import Sequence
from pathlib import Path

from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.sources.configuration import Endpoint
from patviewer.sources.local import LibrarySource, OpenedFiles
from patviewer.sources.logins import Login
from patviewer.sources.registry import KINDS
from patviewer.system.transport import check_address


def check_settings(
    endpoint: Endpoint, login: Login | None, others: Sequence[Endpoint], in_use: Sequence[Endpoint] = ()
) -> None:
    """A source that is `in_use` keeps its name, even if that has since become the short name of a kind."""
    held = {each.name.casefold() for each in in_use if each.kind is endpoint.kind}
    short_names = {kind.id for kind in KINDS.values() if kind.address and kind is not endpoint.kind} - held
    taken = (LibrarySource.name, OpenedFiles.name, *short_names, *(other.name.casefold() for other in others))
    if not endpoint.name or "://" in endpoint.name or endpoint.name.casefold() in taken:
        raise InputError(tr("Give the source a name of its own."))
    if not endpoint.address:
        raise InputError(tr("Enter the server’s address."))
    check_address(endpoint.address)
    if login and not (login.user and login.secret):
        raise InputError(tr("Enter both parts of the login."))
    transport = endpoint.transport
    if transport.proxy:
        check_address(transport.proxy)
    for name in filter(None, (transport.certificate, transport.private_key, transport.ca_bundle)):
        if not Path(name).exists():
            raise InputError(tr("There is no file {file}.", file=name))
