import pytest

from patviewer.casework.sets import SimilarQuery
from patviewer.library.nearness import indexing
from patviewer.model.errors import CancelledError, InputError
from patviewer.model.progress import Progress
from patviewer.services.finding.preparing import build_all
from tests.support import language
from tests.support.queries import reading


@pytest.fixture
def finding(services, stores, monkeypatch):
    language.install(stores.home, monkeypatch)
    stores.library.add_all(language.documents())
    return services.finding


def test_embedding_resumes_and_until_then_words_count_and_say_so(finding, stores, monkeypatch):
    def stop(step):
        if len(language.TopicEmbedder.texts) > 4:
            progress.cancel()

    def shovel():
        hits = finding.similar(SimilarQuery("shovel"), Progress()).hits
        return list(map(str, hits.keys)), hits.warnings[0]

    monkeypatch.setattr(indexing, "_SAVED_EVERY", 2)
    stores.library.add_all(reading(f"EP{2000000 + n}A1", f"Pump x{n}") for n in range(10))
    with pytest.raises(CancelledError):
        build_all(stores.home, progress := Progress(stop))
    keys, warning = shovel()
    assert (keys, finding.has_work()) == ([], True)
    assert "the model has yet to read documents: 8." in warning
    language.TopicEmbedder.texts.clear()
    build_all(stores.home, Progress())
    assert (len(language.TopicEmbedder.texts), finding.has_work()) == (8, False)
    assert shovel()[0] == ["EP1000002A1"]


def test_a_ranking_is_a_set_that_can_be_combined_and_rerun(finding, services, stores):
    def run(query):
        return services.search.run(query, "library", Progress())

    found = finding.similar(SimilarQuery("a secret ladder", "claim 1"), Progress())
    assert (found.set.query, found.set.typed) == ("Similar to claim 1", "")
    assert list(map(str, run("set:1 and claims:rope").hits.keys)) == ["EP1000004A1"]
    stores.library.add(reading("EP1000009A1", "Ladder"))
    assert list(map(str, services.search.rerun(1, "library", Progress()).hits.keys)) == ["EP1000009A1"]
    assert services.search.rerun(2, "library", Progress()).hits.keys == ()


def offered(finding, query):
    """The cursor stands at the bar."""
    offers = finding.offers(query.replace("|", ""), query.index("|"), None, Progress())
    return {each.text: (each.kind[0], each.count) for each in offers.offers}


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("whe|el", {"Rad": ("t", 0), "zahnrad": ("c", 1)}),
        (
            "ab:Sprosse| and pd:2003",
            {"rung": ("t", 0), "step": ("t", 0), "Tritt": ("s", 0), "sicherheitssprosse": ("c", 1)},
        ),
        ("ti:(spade| or Spaten)", {"digging iron": ("s", 0)}),
        ("ab:(ladder near/3 hinge|) and dataSourceLocale:de_DE", {"Gelenk": ("t", 1), "Scharnier": ("t", 0)}),
        ("gift|", {"Geschenk": ("t", 0), "present": ("s", 0), "poison": ("t", 0)}),
        ("userLocale:de_DE and systemLocale:de_DE and gift|", {"poison": ("t", 0)}),
        ("userLocale:en_GB and dataSourceLocale:en_US and gift|", {"present": ("s", 0)}),
    ],
)
def test_further_terms(finding, query, expected):
    assert offered(finding, query) == expected


def test_names_and_classes_get_no_further_terms(finding):
    with pytest.raises(InputError, match="Put the cursor on a word"):
        offered(finding, "applicant:Feder| and ipc:A01B")


def test_compounds_are_offered_without_a_dictionary(services, stores):
    stores.library.add_all(language.documents())
    assert offered(services.finding, "Rad|") == {"zahnrad": ("c", 1)}
