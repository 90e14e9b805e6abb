"""The system's certificates, the proxy, and keyrings that keep nothing."""

import select
import socket
import ssl
import threading
import tomllib
from dataclasses import replace
from pathlib import Path

import keyring
import pytest
import trustme
from keyring.backends import null

from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme
from patviewer.services.application import Services
from patviewer.services.lanes import JOBS
from patviewer.services.stores import Stores
from patviewer.sources.configuration import Endpoint
from patviewer.sources.logins import Login
from patviewer.system.pool import ProcessPool
from patviewer.system.transport import SourceError, Transport
from patviewer.system.web import Web
from tests.support.services import always, standing_in


@pytest.fixture
def signed(tmp_path, monkeypatch):
    """A server with the certificate of an office's own authority, and the file of that authority."""
    monkeypatch.delenv("REQUESTS_CA_BUNDLE", raising=False)
    issuer, context = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    issuer.issue_cert("127.0.0.1").configure_cert(context)
    issuer.cert_pem.write_to_path(authority := str(tmp_path / "ca.pem"))
    with standing_in(always(b"in"), context) as server:
        yield server, authority


def test_an_authority_in_the_systems_store_is_trusted_for_its_own_hosts_only(signed, monkeypatch):
    server, authority = signed
    with pytest.raises(SourceError, match="No secure connection"):
        Web("It").get(server.url, Progress())
    monkeypatch.setenv("SSL_CERT_FILE", authority)  # OpenSSL's store, which requests alone would ignore
    assert Web("It").get(server.url, Progress()) == b"in"
    with pytest.raises(SourceError, match="No secure connection"):
        Web("It").get(server.url.replace("127.0.0.1", "localhost"), Progress())


def test_it_is_trusted_through_a_proxys_tunnel_too(signed, monkeypatch):
    def tunnel():
        with listener.accept()[0] as near, socket.create_connection(("127.0.0.1", port)) as far:
            asked.append(near.recv(4096).split()[:2])
            near.sendall(b"HTTP/1.1 200 OK\r\n\r\n")
            while data := (ready := select.select([near, far], [], [])[0][0]).recv(1 << 16):
                (far if ready is near else near).sendall(data)

    (server, authority), asked = signed, []
    port = int(server.url.rpartition(":")[2])
    monkeypatch.setenv("SSL_CERT_FILE", authority)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=tunnel, daemon=True).start()
        web = Web("It", Transport(proxy=f"http://127.0.0.1:{listener.getsockname()[1]}"))
        assert web.get(server.url, Progress()) == b"in"
        web.close()
    assert asked == [[b"CONNECT", b"127.0.0.1:%d" % port]]


def test_the_scheme_download_takes_the_sources_proxy_and_authority(home, signed, refusing_url):
    def download(transport, mirror):
        first, *others = stores.sources.endpoints()
        stores.sources.save([replace(first, transport=transport), *others])
        Services(stores).schemes.download([Scheme.CPC], Progress(), mirror)

    server, authority = signed
    with Stores(home, pool=ProcessPool(inline=[JOBS])) as stores, standing_in(always()) as proxy:
        download(Transport(ca_bundle=authority, certificate="never-sent.pem"), server.url)
        download(Transport(proxy=proxy.url), refusing_url)
    assert [call.path for call in server.calls + proxy.calls] == ["/cpcSchemeAndDefinitions/bulk"] * 2


def test_a_keyring_that_stores_nothing_does_not_report_success(services, monkeypatch, refusing_url):
    monkeypatch.setattr(keyring.core, "_keyring_backend", null.Keyring())
    endpoint = Endpoint("Office", refusing_url, user="ada")
    assert services.sources.save([endpoint], [], {endpoint: Login("ada", "sesame")}) == [endpoint]


def test_the_urllib3_that_can_shut_a_reply_down_is_required():
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text())["project"]
    assert "urllib3>=2.3" in project["dependencies"]
