"""Passwords and keys: in the environment or the system's keyring, and nowhere else. The keyring may block."""

import base64
import json
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from patviewer.sources.configuration import Endpoint

_SERVICE = "patviewer"


@dataclass(frozen=True)
class Login:
    user: str = field(repr=False)  # for OPS, the key
    secret: str = field(repr=False)

    @property
    def header(self) -> dict[str, str]:
        return {"Authorization": "Basic " + base64.b64encode(f"{self.user}:{self.secret}".encode()).decode()}


def secret_variable(endpoint: Endpoint) -> str:
    if endpoint.kind.login and endpoint.kind.login.secret_variable:
        return endpoint.kind.login.secret_variable
    if endpoint.name == endpoint.url:
        return "PATVIEWER_PASSWORD"
    return "PATVIEWER_PASSWORD_" + re.sub(r"\W+", "_", endpoint.name.upper()).strip("_")


class Logins:
    def __init__(self) -> None:
        self._unsaved: dict[str, Login] = {}

    def find(self, endpoint: Endpoint) -> Login | None:
        if not endpoint.kind.login or not (endpoint.user_variable or endpoint.user):
            return None
        if login := self._unsaved.get(_account(endpoint)):
            return login
        user = os.environ.get(endpoint.user_variable) if endpoint.user_variable else endpoint.user
        if user and (secret := os.environ.get(secret_variable(endpoint))):
            return Login(user, secret)
        import keyring

        # Back ends raise what their libraries do, and any failure means the same: nothing is stored.
        with suppress(Exception):
            return Login(*json.loads(keyring.get_password(_SERVICE, _account(endpoint)) or ""))
        return None

    def keep(self, endpoint: Endpoint, login: Login) -> bool:
        """False if no keyring has stored it, so that it lasts only until the program ends."""
        import keyring

        self._unsaved[_account(endpoint)] = login
        with suppress(Exception):
            keyring.set_password(_SERVICE, _account(endpoint), stored := json.dumps([login.user, login.secret]))
            return keyring.get_password(_SERVICE, _account(endpoint)) == stored  # some take anything and keep nothing
        return False

    def forget(self, endpoints: Iterable[Endpoint], kept: Iterable[Endpoint]) -> None:
        """The logins of these, unless one that is kept shares it."""
        import keyring

        for account in set(map(_account, endpoints)) - set(map(_account, kept)):
            self._unsaved.pop(account, None)
            with suppress(Exception):
                keyring.delete_password(_SERVICE, account)


def _account(endpoint: Endpoint) -> str:
    """Bound to the server, so that a changed address is never sent the old one's secret."""
    address = urlsplit(endpoint.address)
    return f"{endpoint.user or endpoint.kind.id} at {address.scheme}://{address.netloc}"
