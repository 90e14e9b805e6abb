"""Pages from a service that is slow, fails, or scales them."""

import re
import threading
from pathlib import Path

import pytest

from patviewer.model.progress import Progress
from patviewer.services.imports import import_paths
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from tests.support.coded_pages import write_coded
from tests.support.slow_archive import slow_archive

NUMBERS = [f"XX{number}00000A1" for number in range(1, 5)]


@pytest.fixture(scope="module")
def archive(tmp_path_factory, coded_files):
    home = Home.under(tmp_path_factory.mktemp("archive"))
    import_paths(home, list(map(Path, coded_files)), Progress())
    with Stores(home) as stores:
        yield stores


def page_order(body):
    """(document, page, dpi), or None for another kind of request."""
    if b"PageViewReq" in body:
        patterns = (rb"XX0*(\d)00000", rb"<PageNo>(\d+)", rb'Dpi="(\d+)')
        return tuple(int(re.search(pattern, body)[1]) for pattern in patterns)
    return None


def shows(reader, page):
    reader.until(lambda: reader.canvas.sharp and reader.context.cursor.page == page)
    assert not reader.canvas.message


def test_fetching_runs_ahead_across_the_hit_list_and_sharpens_on_zoom(read, archive):
    orders = []
    with slow_archive(archive, lambda body: orders.append(page_order(body))) as url:
        reader = read(NUMBERS, url)
        reader.until(lambda: {(2, 1), (3, 1), (4, 1), (1, 6)} <= {order[:2] for order in orders if order})
        reader.examiner.settle()
        fitted = max(order[2] for order in orders if order)
        reader.press(*"+" * 8)
        shows(reader, 1)
        assert max(order[2] for order in orders if order and order[:2] == (1, 1)) >= 300 > fitted


def test_pages_that_hang_hold_up_neither_the_keys_nor_the_page_on_screen(start, archive):
    release, hanging = threading.Event(), []

    def hang(body):
        if (order := page_order(body)) and order[:2] not in ((4, 1), (4, 20)):
            hanging.append(order)
            release.wait(30)

    with slow_archive(archive, hang) as url:
        examiner = start(url)
        canvas, cursor = examiner.window.viewer.canvas, examiner.context.cursor
        examiner.window.files.open(NUMBERS[3:])
        examiner.until(lambda: canvas.sharp and len(hanging) >= 4)
        cursor.go_to_page(2)
        assert canvas.message == "Loading page 2…"
        cursor.go_to_page(20)
        examiner.until(lambda: canvas.sharp)
        assert not release.is_set()
        release.set()
        examiner.settle()


@pytest.mark.parametrize(("kind", "said"), [(b"DocInfoReq", "403"), (b"PageViewReq", "Page 1 cannot be shown")])
def test_a_failure_is_told_with_a_button_to_try_again(read, archive, kind, said):
    broken = [True]
    with slow_archive(archive, lambda body: ("", 403) if broken and kind in body else None) as url:
        reader = read(NUMBERS[:1], url)
        reader.until(reader.canvas.banner.button.isVisible)
        assert said in reader.canvas.message
        broken.clear()
        reader.examiner.click(reader.canvas.banner.button)
        shows(reader, 1)
        assert reader.canvas.hasFocus()
        reader.press("PgDown")
        shows(reader, 2)


def test_a_file_that_is_opened_again_is_drawn_again(read, tmp_path):
    name = str(tmp_path / "XX900000A1.pdf")
    reader = read([write_coded(name, 9, 1)])
    reader.sees((9, 1))
    reader.window.files.open([write_coded(name, 8, 2)])
    reader.sees((8, 1))


def test_a_number_without_its_kind_is_turned_and_shown_like_any_other(read, archive):
    with slow_archive(archive, lambda _: None) as url:
        reader = read(["XX100000"], url)
        shows(reader, 1)
        assert reader.context.overlays.shown == ((reader.context.cursor.key, 1),)
        reader.press("R")
        assert reader.canvas.sheets[0].render_key.rotation == 90
        reader.press("O")
        reader.until(lambda: reader.views.current_view.cell(0).page_ref)
        reader.examiner.settle()
