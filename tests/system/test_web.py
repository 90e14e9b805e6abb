import ssl

import pytest
import trustme

from patviewer.model.errors import InputError
from patviewer.model.progress import Progress
from patviewer.system.transport import MissingError, SourceError, Transport, check_address
from patviewer.system.web import Request, Web
from tests.support.services import Answer, always, flood, in_turn, standing_in


def moved(url):
    return Answer(status=307, headers={"Location": url})


def test_one_connection_serves_many_requests():
    with standing_in(always(b"ok")) as server:
        web = Web("It")
        assert [web.get(server.url, Progress()) for _ in range(5)] == [b"ok"] * 5
    assert len({call.port for call in server.calls}) == 1


@pytest.mark.parametrize("private", [{"headers": {"Authorization": "Basic eDp5"}}, {"body": b"a query"}])
def test_logins_and_queries_follow_a_redirect_only_on_their_own_host(private):
    with standing_in(always(b"there")) as other, standing_in(in_turn(moved("/next"), moved(other.url))) as server:
        with pytest.raises(SourceError, match="redirects to another host"):
            Web("It").fetch(Request(server.url, **private), Progress())
        assert ([call.path for call in server.calls], other.calls) == (["/", "/next"], [])
        assert Web("It").get(server.url, Progress()) == b"there"


def test_a_download_appears_whole_or_not_at_all(tmp_path):
    target = tmp_path / "downloads" / "file.zip"
    with standing_in(in_turn(Answer(status=404), Answer(misbehave=flood), Answer(b"all of it"))) as server:
        for error in (MissingError, SourceError):
            with pytest.raises(error):
                Web("It").download(server.url, target, Progress(), limit=1 << 20)
            assert list(target.parent.iterdir()) == []
        Web("It").download(server.url, target, Progress())
    assert target.read_bytes() == b"all of it"


def test_a_proxy_is_used_when_set_and_the_systems_never_for_loopback(monkeypatch):
    with standing_in(always(b"proxied")) as proxy, standing_in(always(b"direct")) as server:
        monkeypatch.setenv("http_proxy", proxy.url)
        assert Web("It").get(server.url, Progress()) == b"direct"
        assert Web("It", Transport(proxy=proxy.url)).get(server.url, Progress()) == b"proxied"


def test_a_private_authority_and_a_client_certificate(tmp_path):
    authority, certificate, key = (str(tmp_path / name) for name in ("ca.pem", "certificate.pem", "key.pem"))
    issuer = trustme.CA()
    issued = issuer.issue_cert("127.0.0.1")
    issuer.cert_pem.write_to_path(authority)
    issued.cert_chain_pems[0].write_to_path(certificate)
    issued.private_key_pem.write_to_path(key)
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH, cafile=authority)
    context.load_cert_chain(certificate, key)
    context.verify_mode = ssl.CERT_REQUIRED
    with standing_in(always(b"in"), context) as server:
        for lacking in (Transport(certificate, key), Transport(ca_bundle=authority)):
            with pytest.raises(SourceError, match=r"No secure connection|broke off"):
                Web("It", lacking).get(server.url, Progress())
        assert Web("It", Transport(certificate, key, authority)).get(server.url, Progress()) == b"in"


@pytest.mark.parametrize(
    "url", ["localhost", "ftp://localhost", "http://", "http://localhost:x", "http://a:pw@localhost"]
)
def test_a_bad_address_is_refused_without_repeating_a_password(url):
    with pytest.raises(InputError) as caught:
        check_address(url)
    assert "pw" not in str(caught.value)
