"""Queries as people write them, each with whether it finds one document."""

from datetime import date
from pathlib import Path

import pytest

from patviewer.eql.reading import read_query
from patviewer.library.search import search
from patviewer.model.bibliography import IpcKind
from patviewer.model.hits import SearchLimits
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol
from patviewer.services.application import Services
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from tests.support.queries import reading

LINES = Path(__file__).with_name("typed_queries.tsv").read_text(encoding="utf-8").splitlines()[1:]
WANTED = PublicationNumber("EP", "3749080", "A1")


@pytest.fixture(scope="module", params=["stand-in", "real"])
def library(request, tmp_path_factory):
    with Stores(Home.under(tmp_path_factory.mktemp("typed"))) as stores:
        if request.param == "real":
            Services(stores).imports.import_paths(
                [request.getfixturevalue("shared") / "data/documents/xml/ep"], Progress()
            )
        else:
            stand_in = reading(
                WANTED,
                "ADAPTIVE CONTROL OF A MOWER",
                applicants=("Firefly Automatix",),
                inventors=("ASTON, Eric", "DECKER, Sam"),
                published=date(2020, 12, 16),
                ipc="A01D34/00",
                ipc_kinds=((ClassSymbol("A01D34/00"), IpcKind.ADVANCED_INVENTION),),
            )
            stores.library.add(stand_in)
        yield stores.library


@pytest.mark.parametrize(("query", "finds"), [line.split("\t") for line in LINES])
def test_the_query_finds_the_document_or_not(library, query, finds):
    assert (WANTED in search(library, read_query(query), SearchLimits(), Progress()).keys) is (finds == "yes")
