import itertools
from dataclasses import replace
from datetime import date

import pytest

from patviewer.eql.parser import parse
from patviewer.eql.tree import QueryError, Scope
from patviewer.library import search as searching
from patviewer.library import search_terms
from patviewer.library.search import complete_name, count_in_classes, search
from patviewer.library.store import Library
from patviewer.model.bibliography import Priority
from patviewer.model.errors import CancelledError
from patviewer.model.hits import Cut, SearchLimits
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from tests.support.queries import reading

DOCUMENTS = [
    reading(
        "EP0000001A1",
        ("Schraubbolzen für Türen", "Screw bolt"),
        inventors=("Müller, Anna", "Huber, Josef"),
        applicants=("Siemens AG",),
        ipc="F16B35/00",
        cpc="B65D81/38",
        published=date(2005, 3, 1),
        application_country="EP",
        application_number="05005678.7",
    ),
    reading(
        "GB2000002A",
        "Toe cap",
        claims=("A bolt with a hexagonal nut.",),
        inventors=("MUELLER ANNA",),
        applicants=("Siemens AG", "Simon Ltd"),
        ipc="F16B35/04",
        cpc="B65D81/3804",
        published=date(2007, 10, 24),
        citations="EP0000001A1",
        priorities=(Priority("US", "PCT/US99/09417"), Priority("JP", "D2010-027843")),
    ),
    reading(
        "US7000003B2",
        "Way to fix a café's 螺栓结构",
        inventors=("Bob Muller",),
        applicants=("Siemens Corp.",),
        ipc="F16B3/04",
        uspc="106/287.1",
    ),
]


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    library = Library(tmp_path_factory.mktemp("library"))
    library.add_all(DOCUMENTS)
    yield library
    library.close()


def run(library, text, **limits):
    return search(library, parse(text), SearchLimits(**limits), Progress())


def countries(hits):
    return " ".join(key.country for key in hits.keys)


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("in:Müller", "GB EP US"),
        ("in:Mueller", "GB EP US"),
        ("in:muller", "GB EP US"),
        ("in:Muell*", "GB EP US"),
        ("in:m#ller", "EP US"),
        ("ti:(tueren *bolzen schr*zen)", "EP"),
        ("ti:toe", "GB"),
        ("ti:(cafe 螺栓)", "US"),
        ('in:"anna huber" or in:(anna near/2 huber) or ti:"türen screw"', ""),
        ("in:(anna near/0 müller)", "GB EP"),
        ("claims:(nut near/3 bolt)", "GB"),
        ("claims:(nut near/2 bolt)", ""),
        ("ipc:F16B35", "GB EP"),
        ("ipc:F16B35/00", "EP"),
        ("ipc:F16B3", "US"),
        ("ecla:B65D81/38", "EP"),
        ("ecla:B65D81/38*", "GB EP"),
        ("uspc:106", "US"),
        ("uspc:10", ""),
        ("pn:EP1", "EP"),
        ("pn:(7,000,003 GB 2 000 002 B)", "US"),
        ("pn:GB", "GB"),
        ("ct:EP 0 000 001", "GB"),
        ("ap:EP05005678", "EP"),
        ("ap:050056787", "EP"),
        ("ap:EP20050005678", "EP"),
        ("pr:PCT/US1999/009417", "GB"),
        ("pr:D2010-027843 and pr:JP D2010-027843", "GB"),
        ("pd:-2099", "GB EP"),
        ("not pd:2005", "GB US"),
        ("ti:bolt or not pa:AG", "EP US"),
        ("Siemens 2007 F16B35", "GB"),
    ],
)
def test_what_a_query_finds_newest_first(library, query, found):
    assert countries(run(library, query)) == found


def test_a_list_that_is_cut_says_so_and_keeps_the_total(library):
    hits = run(library, "siemens", hits=2)
    assert (countries(hits), hits.total, hits.cut) == ("GB EP", 3, Cut.HITS)
    assert run(library, "siemens", hits=3).cut is None


@pytest.mark.parametrize(
    ("query", "certain"), [("pn:GB or pn:EP", "GB"), ("pn:GB and pn:EP", ""), ("pn:GB and not pn:GB", "")]
)
def test_out_of_time_gives_only_certain_hits(library, monkeypatch, query, certain):
    """The clock jumps after the first term."""
    ticks = itertools.chain([0, 0], itertools.repeat(61))
    monkeypatch.setattr(searching, "time", type("Clock", (), {"monotonic": lambda: next(ticks)}))
    hits = run(library, query, seconds=60)
    assert (countries(hits), hits.cut) == (certain, Cut.TIME)


def test_a_cancel_stops_a_statement_and_leaves_the_connection_usable(library, monkeypatch):
    progress = Progress()

    def endless(finder, term, scopes):
        progress.cancel()
        finder._db.execute("WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n")

    with monkeypatch.context() as patch:
        patch.setattr(search_terms.TermFinder, "batches", endless)
        with pytest.raises(CancelledError):
            search(library, parse("bolt"), SearchLimits(), progress)
    assert run(library, "bolt").total == 1


def test_a_wildcard_that_expands_too_far_says_so(stores):
    stores.library.add(reading("EP1A1", abstract=" ".join(f"w{n}x" for n in range(20_001))))
    with pytest.raises(QueryError, match=r"\*x stands for more than 20000") as caught:
        run(stores.library, "a or ab:*x")
    assert caught.value.position == len("a or ab:")
    assert run(stores.library, "ab:*99x").total == run(stores.library, "ab:w*").total == 1


def test_a_long_phrase_of_words_with_two_spellings_is_found(stores):
    stores.library.add(reading("EP1A1", "Maß", abstract="1 mass of " * 30))
    assert run(stores.library, f'ab:"{"1 mass of " * 30}"').total == 1


def test_long_and_deep_queries_are_answered(library):
    assert countries(run(library, " or ".join(f"w{n}" for n in range(2500)) + " or toe")) == "GB"
    assert countries(run(library, "ti:x or pa:AG and not (" * 50 + "toe" + ")" * 50)) == "GB"


def test_the_index_follows_changes(stores):
    library, first = stores.library, DOCUMENTS[0]
    library.add(first)
    library.correct(first.number, first.number, replace(first.bibliography, inventors=("Neumann",)), first.structure)
    assert [run(library, query).total for query in ("in:müller", "in:*mann")] == [0, 1]
    library.remove(first.number)
    assert run(library, "in:neumann or ipc:F or pn:EP1 or not ti:x").total == 0


def test_words_of_a_rolled_back_import_are_learnt_again(stores):
    def interrupted():
        yield DOCUMENTS[0]
        raise CancelledError("Cancelled.")

    stores.library.add(DOCUMENTS[1])
    with pytest.raises(CancelledError):
        stores.library.add_all(interrupted())
    stores.library.add(DOCUMENTS[0])
    assert run(stores.library, "ti:schraubbolzen").total == 1


def test_counting_in_classes(library):
    symbols = [ClassSymbol("F16B35"), ClassSymbol("F16B35/04")]
    assert count_in_classes(library, Scheme.IPC, symbols) == 2


@pytest.mark.parametrize(
    ("typed", "names"),
    [("si", ["Siemens AG", "Simon Ltd", "Siemens Corp."]), ("siemens c", ["Siemens Corp."]), ("&", [])],
)
def test_names_are_completed_most_frequent_first(library, typed, names):
    assert complete_name(library, Scope.APPLICANT, typed, 10, Progress()) == names
