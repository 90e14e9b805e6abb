from contextlib import ExitStack

import pytest

from patviewer.sources import uspto
from patviewer.sources.registry import KINDS
from patviewer.system import web
from tests.cli.conftest import run, run_json  # noqa: F401 - the sources are tested through the commands
from tests.support.services import standing_in


@pytest.fixture(autouse=True)
def short_backoff(monkeypatch):
    monkeypatch.setattr(web, "_BACKOFF_SECONDS", (0.001, 0.002))


@pytest.fixture
def ops_key(monkeypatch):
    monkeypatch.setenv("PATVIEWER_OPS_KEY", "key")
    monkeypatch.setenv("PATVIEWER_OPS_SECRET", "secret")


@pytest.fixture(autouse=True)
def short_pauses(monkeypatch):
    monkeypatch.setattr(uspto, "_PAUSE_SECONDS", 0)


@pytest.fixture
def office(monkeypatch, ops_key):
    """Starts a stand-in with that script in the place of the kind's own service."""

    def start(kind, script):
        server = servers.enter_context(standing_in(script))
        monkeypatch.setenv(KINDS[kind].address_variable, server.url)
        return server

    monkeypatch.setenv("PATVIEWER_DPMA_USER", "ada")
    monkeypatch.setenv("PATVIEWER_DPMA_PASSWORD", "sesame")
    with ExitStack() as servers:
        yield start
