"""Another patviewer's index in place of this home's, from the command line down to the real server."""

import json

import pytest
import requests

from patviewer.classification.settings import SOURCE
from patviewer.cli.main import main
from patviewer.eql.targets import Target
from patviewer.model.errors import NotFoundError
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.server.hosting import serving
from patviewer.services.application import Services
from patviewer.services.imports import import_paths
from patviewer.sources.configuration import ENDPOINTS, Endpoint
from patviewer.sources.logins import Login
from patviewer.system.home import Home
from tests.support import schemes as files
from tests.support.servers import canned


@pytest.fixture(scope="module")
def other(tmp_path_factory):
    """Its folder, its services and its address."""
    folder = tmp_path_factory.mktemp("other")
    brought = files.cpc_files() | files.uspc_files() | files.illustration_files() | {"d": files.definitions()}
    brought |= {"en": files.ipc_xml(), "fr": files.ipc_xml("FR", "Bêches"), "c": files.CATCHWORDS}
    import_paths(Home.under(folder), [files.write(folder / "in", brought)], Progress())
    with Services.open(Home.under(folder)) as services, serving(services) as address:
        yield folder, services, address


@pytest.fixture
def ask(capsys):
    def ask(*words):
        status = main(["class", *words, "--json"])
        output, errors = capsys.readouterr()
        return status, json.loads(output or "{}"), errors

    return ask


@pytest.mark.parametrize(
    ("words", "status"),
    [
        ("A01B1/02", 0),
        ("A01B1/02B4", 0),
        ("A01B1/04 --scheme ipc", 0),
        ("A01B1/02 --scheme ipc --language fr", 0),
        ("14/1", 0),
        ("--find spade|-teeth --notes --within A01B", 0),
        ("--find spaeds", 0),
        ("A01C1/00 --scheme cpc", 1),
        ("--find (spade", 2),
    ],
)
def test_it_answers_as_it_does_at_home(other, ask, home, monkeypatch, words, status):
    folder, _, address = other
    words = [word.replace("|", " ") for word in words.split()]
    remote = ask(*words, "--source", address)
    assert not list(home.data.glob("schemes/*"))
    monkeypatch.setenv("PATVIEWER_HOME", str(folder))
    local = ask(*words)
    assert remote[0] == local[0] == status
    own = {"source": "", "advice": ""}  # the advice is about this machine’s language data
    assert remote[1] | own == local[1] | own
    assert remote[2].removeprefix(f"{address}: ") == local[2]


@pytest.mark.parametrize("route", ["/", "/depatis", "/v1.0", "/pat-clas-lookup-web/v1.0/"])
def test_any_of_its_addresses_will_do(other, ask, route):
    assert ask("A01B", "--source", other[2] + route)[1]["title"] == "DIGGING"


def test_the_setting_also_serves_figures_and_low_but_never_the_server(other, services, ask):
    services.settings.set(SOURCE, other[2])
    assert ask("A01B")[1]["source"] == other[2]
    assert ask("A01B", "--scheme", "cpc", "--source", "library")[0] == 1
    assert services.schemes.figure(["A01B0001040000_0.gif"])[0].startswith(b"\x89PNG")
    assert services.schemes.figure_file("A01B0001040000_0.skc") == b"sketch"
    assert "A01B 1/04" in services.search.translate("ipc:A01B1/02/low", Target.IKOFAX).text
    with pytest.raises(NotFoundError):
        services.schemes.local().children(Scheme.CPC, ClassSymbol("A"))
    with serving(services) as own:
        assert requests.get(f"{own}/v1.0/CPC/A01B", timeout=30).status_code == 404


def test_a_login_comes_from_the_environment_or_a_configured_source(other, services, ask, monkeypatch):
    with serving(other[1], login=Login("ada", "sesame")) as address:
        assert "check the login" in ask("A01B", "--source", address)[2]
        services.settings.set(ENDPOINTS, (Endpoint("Team", f"{address}/depatis", user="ada"),))
        monkeypatch.setenv("PATVIEWER_PASSWORD_TEAM", "sesame")
        assert ask("A01B", "--source", "team")[0] == 0
        monkeypatch.setenv("PATVIEWER_USER", "ada")
        monkeypatch.setenv("PATVIEWER_PASSWORD", "sesame")
        assert ask("A01B", "--source", address)[0] == 0


@pytest.mark.parametrize(
    ("body", "status"), [(b"<html>", 200), (b"[]", 200), (b'{"result": 5}', 200), (b'{"error": "Not Found."}', 404)]
)
def test_what_is_no_such_server_is_named_and_this_homes_index_does_not_stand_in(ask, body, status):
    with canned(body, status) as (address, _):
        told = ask("A01B", "--source", address)
    assert told[:2] == (1, {})
    assert "is no patviewer that shares its schemes" in told[2]


@pytest.mark.parametrize("body", [[], {"arguments": ["ecla"], "language": ""}, {"arguments": [], "language": ""}])
def test_a_malformed_question_is_refused(other, body):
    assert requests.post(f"{other[2]}/schemes/1/contents", json=body, timeout=30).status_code == 400
