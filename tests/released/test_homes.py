"""Each ZIP here is a home as that release wrote it. Never write one again: add one when a format changes."""

import shutil
from datetime import date
from pathlib import Path

import pytest

from patviewer.casework.document_notes import Category
from patviewer.classification.bookmarks import Bookmarks
from patviewer.model.documents import FullText
from patviewer.model.hits import SearchLimits
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.pages.rasters import Fit, RenderRequest
from patviewer.pages.rendering import render
from patviewer.services.rotations import RotationStore
from patviewer.services.search.running import run_search
from patviewer.services.stores import Stores
from patviewer.sources.configuration import ENDPOINTS

BOLT = PublicationNumber("XX", "1000002", "A1")


@pytest.fixture
def released(home):
    shutil.unpack_archive(Path(__file__).with_name("0.1.0.zip"), home.data)
    with Stores(home) as stores:
        yield stores


def test_the_library_opens_whole(released):
    bolt = released.library.documents([BOLT])[BOLT]
    assert (bolt.bibliography.title, bolt.bibliography.published) == ("A corrected title", date(2019, 11, 7))
    assert bolt.structure.pages(Section.DRAWINGS) == (4, 5)
    assert len(released.library.text(BOLT).claims) == 4
    assert render(RenderRequest(released.library.page(BOLT, 5), Fit(0, 200))).height == pytest.approx(200, abs=1)
    query = 'title:corrected and claims:"g*ge pin" and ipc:F16B31 and pd:2019'
    assert run_search(released, query, "library", SearchLimits(), Progress()).hits.keys == (BOLT,)


def test_the_case_opens_whole(released):
    case = released.cases.load(released.cases.current())
    (notes,), (found,) = case.document_notes, case.sets
    assert (case.details.name, case.details.priority) == ("XX 2030 1", date(2030, 1, 2))
    assert (found.number, found.query, found.keys) == (1, "title:bolt", (BOLT,))
    assert (notes.tags, notes.note, notes.passages[0].place) == ((2,), "Prüfen", "[0003]")
    assert (notes.citations[0].categories, notes.citations[0].claims) == ((Category.X,), (1, 2))
    assert BOLT in case.seen


def test_the_smaller_stores_open_whole(released):
    assert released.settings.get(ENDPOINTS)[0].name == "Team"
    assert RotationStore(released.home).degrees(released.library.documents([BOLT])[BOLT], 4) == 90
    assert Bookmarks(released.home.data).all() == [(Scheme.IPC, ClassSymbol("F16B31/02"))]
    assert released.recognised.get(FullText, "sample").claims[0].number == 1
