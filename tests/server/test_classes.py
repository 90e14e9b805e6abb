import pytest
import requests

from patviewer.model.errors import InputError
from patviewer.model.progress import Progress
from patviewer.server.hosting import serving
from patviewer.services.application import Services
from patviewer.services.imports import import_paths
from patviewer.services.stores import Stores
from patviewer.sources.logins import Login
from patviewer.system.home import Home
from tests.support import schemes as files

PAGE = "https://tools.invalid"


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    home = Home.under(tmp_path_factory.mktemp("served"))
    brought = files.cpc_files() | files.uspc_files() | {"en": files.ipc_xml(), "fr": files.ipc_xml("FR", "Bêches")}
    import_paths(home, [files.write(home.data / "in", brought)], Progress())
    with Stores(home) as stores, serving(Services(stores), origins=[PAGE.upper() + ":443/"]) as address:
        yield Services(stores), address


@pytest.fixture
def get(served):
    return lambda route, at="", **options: requests.get(f"{served[1]}{at}/v1.0/{route}", timeout=30, **options)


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
        ("CPC?q=spade -teeth", {"A01B1/02": 8}),
        ("IPC?q=TextBody:shov?ls", {"A01B1/02": 8}),
        ("USPC?q=SubClassTitle:anchor~1 Level:3", {"14/2": 3}),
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
    [
        ("CPC/A99", 404),
        ("CPC/id/999/*", 404),
        ("ECLA/A", 404),
        ("CPC/spade", 400),
        ("CPC?q=(", 400),
        ("CPC", 400),
        ("CPC?q=Titel:x", 400),
    ],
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


@pytest.mark.parametrize(
    ("at", "route"),
    [
        ("/pat-clas-lookup-web", "CPC/A01B?f=xml"),
        ("/pat-clas-lookup-web", "CPC/id/1/*"),
        ("/pat-clas-search-web", "CPC?q=attention"),
    ],
)
def test_the_specifications_own_addresses(get, at, route):
    assert get(route, at).json() == get(route).json()
    assert get(route, at).json()[0]["symbol"].startswith("A")


def test_a_neighbour_is_never_the_unannounced_answer(get):
    reply = get("CPC/A01B1/029")
    assert (reply.status_code, reply.json()["nearest"]) == (404, "A01B1/02")
    assert "no class A01B1/029" in get("CPC?q=A01B1/029").json()[0]["notice"]
    assert "notice" not in get("CPC/A01B1/02").json()[-1]


def test_a_subclass_without_its_file_is_not_imported_rather_than_empty(get):
    subclass = get("CPC/A01C").json()[-1]
    told = [get(route).json()["error"] for route in ("CPC/A01C1/00", f"CPC/id/{subclass['id']}/*", "CPC?q=A01C1/00")]
    assert {*told, subclass["notice"]} == {"A01C of the CPC has not been imported: the files lack it."}


@pytest.mark.parametrize(
    ("origin", "route", "status", "allowed"),
    [
        (PAGE, "CPC?q=teeth", 200, PAGE),
        (PAGE, "CPC/A99", 404, PAGE),
        (PAGE + ":8443", "CPC/A01B", 403, None),
        ("https://other.invalid", "CPC/A01B", 403, None),
        ("http://localhost:3000", "CPC/A01B", 200, None),
    ],
)
def test_only_pages_that_the_user_named_may_read_the_classes(get, origin, route, status, allowed):
    reply = get(route, "/pat-clas-search-web", headers={"Origin": origin})
    assert (reply.status_code, reply.headers.get("Access-Control-Allow-Origin")) == (status, allowed)
    assert reply.headers["Vary"] == "Origin"


def test_such_a_page_needs_the_login_and_never_gets_the_library(served):
    options = {"headers": {"Origin": PAGE}, "timeout": 30}
    with serving(served[0], login=Login("ada", "sesame"), origins=[PAGE]) as address:
        asked = requests.options(f"{address}/v1.0/CPC/A01B", **options)
        assert "Authorization" in asked.headers["Access-Control-Allow-Headers"]
        assert (asked.status_code, requests.get(f"{address}/v1.0/CPC/A01B", **options).status_code) == (204, 401)
        library = requests.post(f"{address}/depatis", auth=("ada", "sesame"), **options)
        assert (library.status_code, library.headers.get("Access-Control-Allow-Origin")) == (403, None)


@pytest.mark.parametrize("origin", ["*", "tools.invalid", "https://*.invalid", "https://tools.invalid/page.html"])
def test_what_is_no_origin_is_refused(served, origin):
    with pytest.raises(InputError, match="is not an"), serving(served[0], origins=[origin]):
        pass
