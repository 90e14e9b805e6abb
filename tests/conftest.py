import ipaddress
import os
import shutil
import socket
from contextlib import closing
from pathlib import Path

from patviewer.services.application import Services

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["PYTHON_KEYRING_BACKEND"] = "keyring.backends.fail.Keyring"  # never the developer's own keyring
os.environ["PATVIEWER_DICTIONARY"] = ""  # nor a dictionary that is installed here

import pytest
from hypothesis import settings

from patviewer.classification.index import ClassIndex
from patviewer.demo.archive import sample_documents
from patviewer.model.progress import Progress
from patviewer.server.hosting import serving
from patviewer.services.imports import import_paths
from patviewer.services.lanes import PAGES
from patviewer.services.stores import Stores
from patviewer.sources.registry import KINDS
from patviewer.system.home import Home
from patviewer.system.pool import ProcessPool
from tests.support.fonts import use_test_fonts
from tests.support.servers import refusing

SHARED = Path(__file__).resolve().parents[2] / "shared"

use_test_fonts()
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


def _require_loopback(host):
    try:
        allowed = host in (None, "localhost") or ipaddress.ip_address(host).is_loopback
    except ValueError:
        allowed = False
    if not allowed:
        pytest.fail(f"Tests reach loopback only, not {host}")


@pytest.fixture(autouse=True, scope="session")
def loopback_only():
    """Refuses every look-up and connection that would leave this machine."""

    def guard(connect):
        def guarded(self, address):
            if self.family in (socket.AF_INET, socket.AF_INET6):
                _require_loopback(address[0])
            return connect(self, address)

        return guarded

    def getaddrinfo(host, *rest, real=socket.getaddrinfo, **options):
        _require_loopback(host)
        return real(host, *rest, **options)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(socket.socket, "connect", guard(socket.socket.connect))
        patch.setattr(socket.socket, "connect_ex", guard(socket.socket.connect_ex))
        patch.setattr(socket, "getaddrinfo", getaddrinfo)
        for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
            patch.delenv(name)
        yield _require_loopback


@pytest.fixture(scope="session")
def refusing_url():
    with refusing() as url:
        yield url


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch, refusing_url):
    for name in [name for name in os.environ if name.startswith("PATVIEWER_") and name != "PATVIEWER_DICTIONARY"]:
        monkeypatch.delenv(name)
    # The guard above does not reach into child processes.
    for name in filter(None, (kind.address_variable for kind in KINDS.values())):
        monkeypatch.setenv(name, refusing_url)
    monkeypatch.setenv("PATVIEWER_HOME", str(tmp_path / "home"))
    return Home.locate()


class _PoolWithSharedDecoders(ProcessPool):
    """Starting the page workers anew would be a third of what a window's test costs."""

    def __init__(self, shared):
        super().__init__()
        self._shared = shared

    def _workers(self, lane):
        return self._shared._workers(lane) if lane is PAGES and not self._closed else super()._workers(lane)


@pytest.fixture(scope="session")
def decoders():
    with closing(ProcessPool()) as pool:
        yield pool


@pytest.fixture
def stores(home, decoders):
    with Stores(home, pool=_PoolWithSharedDecoders(decoders)) as stores:
        yield stores


@pytest.fixture
def services(stores):
    return Services(stores)


@pytest.fixture(scope="session")
def shared():
    if not (SHARED / "data").is_dir():
        pytest.skip("the reference material in ../shared is absent")
    return SHARED


@pytest.fixture(scope="session")
def samples(tmp_path_factory):
    """Stores with the demo's documents. Many tests share it, so none may change it."""
    with Stores(Home.under(tmp_path_factory.mktemp("samples"))) as stores:
        stores.library.add_all(sample_documents())
        yield stores


@pytest.fixture(scope="session")
def samples_url(samples):
    with serving(Services(samples)) as address:
        yield f"{address}/depatis"


@pytest.fixture(scope="session")
def starter_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("starter")
    ClassIndex(folder).provide_starter()
    return folder


@pytest.fixture
def with_starter(home, starter_folder):
    """The home has the bundled IPC, which saves building it in each test."""
    shutil.copytree(starter_folder, home.data / "schemes", dirs_exist_ok=True)


def _imported(tmp_path_factory, path):
    home = Home.under(tmp_path_factory.mktemp("real"))
    return home, import_paths(home, [path], Progress())


@pytest.fixture(scope="session")
def real_cpc(shared, tmp_path_factory):
    """A home with the real CPC, and the outcomes of its import."""
    return _imported(tmp_path_factory, shared / "data/schemes/CPCSchemeXML202105.zip")


@pytest.fixture(scope="session")
def real_documents(shared, tmp_path_factory):
    """A home with every real document, and the outcomes of their import."""
    return _imported(tmp_path_factory, shared / "data/documents")
