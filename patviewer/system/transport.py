"""How a service is reached, and how that fails. Importing this loads no HTTP library."""

import ipaddress
from dataclasses import dataclass
from urllib.parse import urlsplit

from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.language import tr


class SourceError(PatviewerError):
    """The service could not be reached, or its reply made no sense. Asking again may help."""


class UnreachableError(SourceError):
    """No whole reply came."""


class MissingError(SourceError):
    """HTTP status 404: there is nothing at that address."""


@dataclass(frozen=True)
class Transport:
    """Files are in PEM form. Without a proxy, the system's is used."""

    certificate: str = ""  # the client's
    private_key: str = ""  # where the certificate's file does not hold it
    ca_bundle: str = ""
    proxy: str = ""
    timeout: float = 20.0  # seconds of silence


def is_loopback(host: str) -> bool:
    try:
        return host.lower() == "localhost" or ipaddress.ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return False


def check_address(url: str) -> None:
    try:
        parts = urlsplit(url)
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if "@" in url.partition("//")[2].partition("/")[0]:
        raise InputError(tr("An address must not hold a user name or password."))
    if not usable or any(letter.isspace() for letter in url):
        raise InputError(tr("“{address}” is not an address such as https://host/path.", address=url))
