import pytest

from tests.support import schemes as files
from tests.support.publishers import publishing, site


@pytest.fixture
def stocked(run, tmp_path):
    brought = files.cpc_files() | files.uspc_files() | files.illustration_files()
    brought |= {"en": files.ipc_xml(), "fr": files.ipc_xml("FR", "Bêches"), "d": files.definitions()}
    assert run("import", files.write(tmp_path / "in", brought))[0] == 0


def test_a_class(stocked, run, run_json):
    data = run_json("class", "a01b", "1/02")
    assert (data["symbol"], data["title"], data["edition"]) == ("A01B1/02", "Spades", "2030.02")
    assert [each["symbol"] for each in data["ancestors"]] == ["A", "A01", "A01B", "A01B1/00"]
    assert data["children"][1] == {"symbol": "A01B1/04", "title": "with teeth"}
    assert "Dibbers A01C" in run("class", "A01B1/02")[1]
    assert run_json("class", "A01B1/02", "--scheme", "IPC", "--language", "fr")["title"] == "Bêches"
    assert run_json("class", "C014S001000")["illustrations"] == ["C014S1-1A.TIF"]
    listed = run_json("class", "A01B1/04", "--scheme", "ipc")["illustrations"]
    assert listed == [f"A01B0001040000_{number}.gif" for number in (0, 1, 10)]


def test_an_ecla_symbol_falls_back_and_says_so(stocked, run):
    status, output, errors = run("class", "A01B1/02B4")
    assert (status, errors) == (0, "The CPC has no class A01B1/02B4; the nearest is A01B1/02.\n")
    assert "Spades" in output


def test_finding(stocked, run, run_json):
    (hit,) = run_json("class", "--find", "spade teeth")["hits"]
    assert hit.pop("why") == ["Title: teeth", "Above it: spades"]
    assert hit == {"symbol": "A01B1/04", "title": "with teeth", "snippet": "«Spades»", "exact": False}
    assert run_json("class", "--find", "peat", "--notes")["total"] == 1
    assert run_json("class", "--find", "spade", "--exact")["total"] == 0
    assert run_json("class", "--find", "14/2")["total"] == 4
    assert "The best 1 of 2" in run("class", "--find", "teeth", "--limit", 1)[1]
    assert "Did you mean: spades" in run("class", "--find", "spaeds")[1]


@pytest.mark.parametrize(
    ("words", "status", "told"),
    [
        (["class", "A01B1/90"], 1, "The CPC has no class A01B1/90."),
        (["class", "spade"], 2, "not a class symbol"),
        (["class"], 2, "either a symbol"),
        (["class", "A01B", "--scheme", "ipc", "--language", "de"], 1, "only here in: en, fr"),
        (["class", "--find", "x", "--limit", "0"], 2, "at least 1"),
        (["schemes", "--remove"], 2, "--scheme"),
        (["schemes", "--download", "--scheme", "uspc"], 2, "from a file"),
        (["schemes", "--download", "--mirror", "nowhere"], 2, "not an address"),
    ],
)
def test_refusals(stocked, run, words, status, told):
    result = run(*words)
    assert result[0] == status
    assert told in result[2]


def test_downloading_listing_and_removing(run, run_json):
    with publishing(site()) as (address, _):
        listed = run_json("schemes", "--download", "--mirror", address)["schemes"]
    assert [(each["scheme"], each["language"], each["entries"]) for each in listed] == [
        ("cpc", "en", 13),
        ("ipc", "en", 10),
        ("ipc", "fr", 10),
    ]
    assert "CPC 2030.02: 13 entries\n  with definitions 2030.02" in run("schemes")[1]
    assert run_json("schemes", "--remove", "--scheme", "cpc")["schemes"] == []
    with publishing({}) as (address, _):
        status, _, errors = run("schemes", "--download", "--scheme", "cpc", "--mirror", address)
    assert status == 1
    assert "404" in errors
