import pytest
import requests

from patviewer.model.progress import Progress
from patviewer.server.hosting import serving
from patviewer.services.application import Services
from patviewer.services.imports import import_paths
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from tests.support import schemes as files


@pytest.fixture(scope="module")
def get(tmp_path_factory):
    home = Home.under(tmp_path_factory.mktemp("served"))
    brought = files.cpc_files() | files.uspc_files() | {"en": files.ipc_xml(), "fr": files.ipc_xml("FR", "Bêches")}
    import_paths(home, [files.write(home.data / "in", brought)], Progress())
    with Stores(home) as stores, serving(Services(stores)) as address:
        yield lambda route: requests.get(f"{address}/v1.0/{route}", timeout=30)


@pytest.mark.parametrize(
    ("route", "levels"),
    [
        ("CPC/A01B", {"A": 2, "A01": 4, "A01B": 5}),
        ("IPC/A01B%201%2F02", {"A": 2, "A01": 4, "A01B": 5, "A01B1/00": 7, "A01B1/02": 8}),
        ("uspc/14/1.05", {"14": 0, "14/1": 1, "14/1.05": 2}),
        ("CPC/id/0/*", {"A": 2}),
        ("CPC?q=attention", {"A01B": 5}),
        ("CPC?q=teeth&symbol=A01B1/02", {"A01B1/04": 9}),
        ("CPC?q=spade&stem=false", {}),
    ],
)
def test_routes(get, route, levels):
    assert [(each["symbol"], each["level"]) for each in get(route).json()] == list(levels.items())


def test_text_or_the_files_own_xml(get):
    plain, xml = (get(f"CPC/A01B1/00{options}").json() for options in ("", "?f=xml"))
    assert plain[-1]["classTitle"] == "Hand tools (for lawns A01C)"
    assert "Warning\nMoved:" in plain[-2]["notesAndWarnings"]
    assert xml[-1]["classTitle"] in files.cpc_files()["cpc-scheme-A01B.xml"]
    assert xml[-1]["classTitle"].startswith("<class-title>")
    assert xml[-2]["notesAndWarnings"].startswith("<notes-and-warnings>")


def test_children_by_the_id_of_a_look_up(get):
    parent = get("IPC/A01B1/00").json()[-1]["id"]
    assert get(f"IPC/id/{parent}/*?lang=fr").json()[0]["classTitle"] == "Bêches"


@pytest.mark.parametrize(
    ("route", "status"),
    [("CPC/A99", 404), ("CPC/id/999/*", 404), ("ECLA/A", 404), ("CPC/spade", 400), ("CPC?q=(", 400), ("CPC", 400)],
)
def test_refusals_are_json(get, route, status):
    reply = get(route)
    assert reply.status_code == status
    assert reply.json()["error"].endswith(".")


@pytest.mark.parametrize("route", ["", "CPC/id/99999999999/*"])
def test_a_wrong_route_is_answered_in_json_with_the_right_ones(get, route):
    reply = get(route)
    assert reply.status_code == 404
    assert "/v1.0/CPC/A01B" in reply.json()["error"]
