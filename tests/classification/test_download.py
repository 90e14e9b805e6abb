from datetime import date

import pytest

from patviewer.classification.download import download_schemes
from patviewer.model.errors import CancelledError
from patviewer.model.outcomes import Result
from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme
from tests.support import schemes as files
from tests.support.publishers import BULK, publishing, site
from tests.support.servers import refusing

BOTH = [Scheme.CPC, Scheme.IPC]
SCHEME_ZIP = f"{BULK}/CPCSchemeXML203002.zip"


def test_the_current_editions_arrive(schemes):
    with publishing(site()) as (address, _):
        outcomes = download_schemes(schemes.index, BOTH, address, Progress())
    assert {outcome.result for outcome in outcomes} == {Result.IMPORTED}
    contents = schemes.index.contents(Scheme.CPC)
    assert (contents.edition.name, contents.definitions, contents.catchwords) == ("2030.02", "2030.02", "2030.01")
    assert schemes.index.languages(Scheme.IPC) == ["en", "fr"]
    assert schemes.index.pictures.content("fig1.gif")
    article = schemes.article("ipc", "A01B1/04")
    assert "stony soil" in article.definition
    assert [bool(schemes.index.pictures.as_png(each.files)) for each in article.illustrations] == [True] * 3


def whole_ipc(language):
    sections = (
        f'<ipcEntry kind="s" symbol="{s}"><ipcEntry kind="c" symbol="{s}01"><ipcEntry kind="u" symbol="{s}01B">'
        f'<ipcEntry kind="m" symbol="{s}01B0001000000"/></ipcEntry></ipcEntry></ipcEntry>'
        for s in "ABCDEFGH"
    )
    return f'<IPCScheme edition="{date.today().year}0101" lang="{language}">{"".join(sections)}</IPCScheme>'


@pytest.mark.parametrize(
    ("name", "fault"),
    [
        ("ipc_scheme_images", None),
        ("ipc_scheme_images", b"PK\3\4 cut short"),
        ("ipc_illustrations", None),
        ("ipc_definitions", 500),
        ("ipc_scheme", files.zipped({"EN.xml": whole_ipc("EN"), "FR.xml": whole_ipc("FR")[:-20]})),
    ],
    ids=["missing", "damaged", "list missing", "server error", "one language damaged"],
)
def test_a_package_that_failed_is_fetched_the_next_time_and_no_other(schemes, name, fault):
    def path_of(name):
        return next(path for path in site() if path.endswith(f"/{name}_{date.today().year}0101.zip"))

    pages = site() | {path_of("ipc_scheme"): files.zipped({"EN.xml": whole_ipc("EN"), "FR.xml": whole_ipc("FR")})}
    faulty = {path: page for path, page in (pages | {path_of(name): fault}).items() if page}
    for served, wanted in ((faulty, None), (pages, [path_of(name)]), (pages, [])):
        with publishing(served) as (address, asked):
            download_schemes(schemes.index, [Scheme.IPC], address, Progress())
        assert wanted in (None, asked)


def test_last_years_ipc_at_the_older_address(schemes):
    year = date.today().year - 1
    with publishing(site(year, "/ipc/itos4ipc/ITSupport_and_download_area")) as (address, _):
        download_schemes(schemes.index, [Scheme.IPC], address, Progress())
    assert schemes.index.edition(Scheme.IPC).name == f"{year}.01"


@pytest.mark.parametrize(("sections", "fetched"), [("ABCDEFGH", False), ("A", True)])
def test_an_edition_that_is_here_whole_is_not_fetched_again(schemes, sections, fetched):
    subclasses = (files.item(5, f"{s}01B", "x", files.item(7, f"{s}01B1/00", "y")) for s in sections)
    tops = (files.item(2, s, "z") for s in sections)
    schemes.bring({"cpc": files.cpc_xml("2030-02-01", *tops, *subclasses)})
    with publishing(site()) as (address, asked):
        download_schemes(schemes.index, [Scheme.CPC], address, Progress())
    assert (SCHEME_ZIP in asked) == fetched


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({SCHEME_ZIP: site()[SCHEME_ZIP][:300]}, "truncated"),
        ({SCHEME_ZIP: b"<html>Please log in</html>"}, "no classes"),
        ({"/cpcSchemeAndDefinitions/bulk": b"Moved"}, "no longer offers"),
    ],
)
def test_a_bad_download_leaves_the_cpc_and_does_not_stop_the_ipc(schemes, change, told):
    schemes.bring(files.cpc_files("2020-01-01"))
    with publishing(site() | change) as (address, _):
        first, *_ = download_schemes(schemes.index, BOTH, address, Progress())
    assert first.result is Result.FAILED
    assert told in first.detail
    assert schemes.index.edition(Scheme.CPC).name == "2020.01"
    assert schemes.index.edition(Scheme.IPC)


def test_no_connection(schemes):
    with refusing() as address:
        (outcome,) = download_schemes(schemes.index, [Scheme.IPC], address, Progress())
    assert "cannot be reached" in outcome.detail


def test_a_cancel_ends_a_stalled_download(schemes):
    progress = Progress(lambda step: step.total == 1000 and progress.cancel())
    with publishing(site() | {SCHEME_ZIP: None}) as (address, _), pytest.raises(CancelledError):
        download_schemes(schemes.index, BOTH, address, progress)
    assert schemes.index.edition(Scheme.CPC) is None
