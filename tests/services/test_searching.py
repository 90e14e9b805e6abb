from dataclasses import replace

import pytest

from patviewer.casework.cases import Case
from patviewer.demo.samples import load_samples
from patviewer.demo.typesetting import reading_of
from patviewer.eql.matching import concepts
from patviewer.eql.syntax import Syntax
from patviewer.model.errors import InputError
from patviewer.model.hits import SearchLimits
from patviewer.model.progress import Progress
from patviewer.services.search.running import rerun, run_search
from tests.support.cases import search_set
from tests.support.queries import reading
from tests.support.servers import canned

BOLT, OTHER_BOLT, NUT = "XX1000001A1", "XX1000002A1", "XX1000003B1"


def search(stores, query, source="library", hits=1000):
    return run_search(stores, query, source, SearchLimits(hits), Progress())


def again(stores, number):
    return rerun(stores, number, "library", SearchLimits(), Progress())


def add(stores, number):
    stores.library.add(reading_of(next(each for each in load_samples() if str(each.number) == number)))


def numbers(found):
    return sorted(map(str, found.hits.keys))


def test_sets_combine_across_sources(stores, samples_url):
    add(stores, BOLT)
    search(stores, "ipc:F16B", samples_url)
    words = search(stores, "title:(bolt or nut)", samples_url)
    search(stores, "title:washer")
    found = search(stores, "set:1 and set:2 not set:3")
    assert numbers(found) == [OTHER_BOLT, NUT]
    assert (found.set.number, found.set.sources) == (4, (samples_url, "library"))
    assert concepts(found.search.query) == concepts(words.search.query)
    assert numbers(search(stores, "set:4 and title:tension", samples_url)) == [OTHER_BOLT]
    assert [each.classes_only for each in stores.cases.load(found.case).sets] == [True, *[False] * 4]


def test_combining_a_cut_set_warns(stores, samples_url):
    assert search(stores, "ipc:F16B", samples_url, hits=2).set.cut
    found = search(stores, "set:1 or title:spade", samples_url)
    assert found.hits.cut
    assert "Set 1 was cut" in found.hits.warnings[0]


def test_a_term_with_too_many_hits_still_narrows_a_set_exactly(stores, samples_url):
    search(stores, "title:(bolt or nut or spade)", samples_url)
    found = search(stores, "set:1 and ipc:F16B", samples_url, hits=4)
    assert (numbers(found), found.hits.cut) == ([BOLT, OTHER_BOLT, NUT], None)


def test_a_rerun_shows_only_what_is_new(stores):
    add(stores, BOLT)
    search(stores, "ipc:F16B")
    search(stores, "title:bolt")
    search(stores, "set:1 not set:2")
    add(stores, OTHER_BOLT)
    assert numbers(again(stores, 1)) == [OTHER_BOLT]
    add(stores, NUT)
    assert numbers(again(stores, 4)) == [NUT]
    combined = again(stores, 3)
    assert (numbers(combined), combined.set.number, combined.set.since) == ([NUT], 6, 3)


def test_the_record_spells_out_only_what_was_not_typed(stores):
    assert search(stores, "title:(spade or hoe)").set.resolved == ""
    assert "ipc:F16B35" in search(stores, "F16B35 2007").set.resolved


def test_a_failed_search_is_no_set(stores):
    for query in ("set:1", "title:(bolt"):
        with pytest.raises(InputError):
            search(stores, query)
    assert search(stores, "title:bolt").set.number == 1


def test_an_address_that_only_the_case_names_is_not_contacted(stores):
    with canned(b"") as (url, received):
        foreign = replace(search_set(1, []), source=url, sources=(url,))
        stores.cases.use(stores.cases.add(Case("", sets=(foreign,))))
        with pytest.raises(InputError, match="not set up here"):
            again(stores, 1)
    assert not received


def test_a_damaged_store_does_not_stop_a_search(stores, home):
    add(stores, BOLT)
    (home.data / "cases.sqlite").write_bytes(b"not a database, but somebody's work" * 100)
    found = search(stores, "title:bolt")
    assert (numbers(found), found.set) == ([BOLT], None)
    assert "could not be recorded" in found.hits.warnings[-1]


def test_a_rerun_keeps_the_syntax_that_was_chosen(stores, services):
    first = services.search.run("TI=Bol?", "library", Progress(), Syntax.IKOFAX).set
    stores.library.add(reading("EP1000009A1", "Bolzenschneider"))
    assert list(map(str, services.search.rerun(first.number, "library", Progress()).hits.keys)) == ["EP1000009A1"]


@pytest.mark.parametrize(
    ("query", "total"),
    [("rivet", 2), ("rivet ODER Niet", 2), ("ti:rivet", None), ("rivet ti:head", None), ("head", None)],
)
def test_the_full_text_is_offered_where_bare_words_find_more_in_it(stores, services, query, total):
    stores.library.add_all([reading("EP1000008A1", "Rivet head"), reading("EP1000009A1", description=["A rivet."])])
    offer = services.search.full_text_offer(services.search.run(query, "library", Progress()), Progress())
    assert (offer and offer.total) == total
