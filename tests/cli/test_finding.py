"""`similar`, `passages`, `class --find` for plain words, and `language-data`."""

import json

import pytest

from patviewer.language.data import PREPARED_DICTIONARY
from tests.support import language, schemes
from tests.support.publishers import publishing
from tests.support.queries import reading

LADDER, SPADE, GERMAN, ROPE = "EP1000001A1", "EP1000002A1", "DE1000003A1", "EP1000004A1"


@pytest.fixture
def library(stores):
    stores.library.add_all(language.documents())
    return stores.library


@pytest.fixture
def data(home, monkeypatch):
    return language.install(home, monkeypatch)


@pytest.fixture
def cpc(home, run_json, tmp_path):
    schemes.write(tmp_path / "cpc", schemes.cpc_files())
    run_json("import", tmp_path / "cpc")
    return lambda text, *more: run_json("class", "--find", text, "--scheme", "cpc", *more)


def numbers(found):
    return [hit["number"] for hit in found["hits"]]


def states(found):
    return found["model"]["state"], found["dictionary"]["state"]


def test_words_alone_work_and_say_what_would_be_better(library, run_json):
    found = run_json("similar", "ladders with a hinged rung")
    assert numbers(found) == [LADDER, ROPE]
    assert found["set"] == 1
    advice, wordless = found["warnings"]
    assert all(words in advice for words in ("Only words", "Without the dictionary", "language-data --download"))
    assert wordless == "Documents not compared, as they have no title and no text: 1."


def test_the_language_data_finds_other_words_and_the_other_language(library, data, run_json):
    assert numbers(run_json("similar", "shovel")) == [SPADE]
    assert numbers(run_json("similar", "safety rung and toothed wheel"))[0] == GERMAN
    assert numbers(run_json("similar", "Spaten mit Feder"))[0] == SPADE
    assert numbers(run_json("similar", "--document", LADDER))[:2] in ([GERMAN, ROPE], [ROPE, GERMAN])


def test_before_leaves_out_that_day_and_counts_the_undated(library, data, run_json):
    found = run_json("similar", "ladder", "--before", "1.1.2003")
    assert (numbers(found), found["unsearched"]) == ([LADDER], {"date": 1})
    assert len(numbers(run_json("similar", "ladder", "--limit", 2))) == 2


def test_the_index_follows_the_library_and_reads_nothing_twice(library, data, run_json):
    run_json("similar", "spade")
    library.remove(reading(SPADE).key)
    library.add(reading("EP1000009A1", "Shovel"))
    language.TopicEmbedder.texts.clear()
    assert numbers(run_json("similar", "spade")) == ["EP1000009A1"]
    assert language.TopicEmbedder.texts == ["Shovel", "spade"]


def test_a_damaged_index_is_made_again(library, home, run_json):
    before = numbers(run_json("similar", "ladder"))
    (index,) = (home.cache / "nearness").glob("*.sqlite")
    index.write_bytes(b"x" * 5000)
    assert numbers(run_json("similar", "ladder")) == before != []


@pytest.mark.parametrize(
    ("feature", "paragraph"),
    [("a hinged rung", 1), ("jede Sprosse an einem Gelenk geklappt wird", 1), ("Deckelfeder", 2), ("cover", 2)],
)
def test_passages(library, data, run_json, feature, paragraph):
    found = run_json("passages", LADDER, feature)["passages"]
    assert (len(found), found[0]["text"]) == (5, language.PARAGRAPHS[paragraph])
    assert found[0]["citation"]


def test_passages_say_when_they_have_little_to_go_by(library, run, run_json):
    assert "No paragraph has a word in common" in " ".join(run_json("passages", LADDER, "laser")["warnings"])
    assert "Only the abstract" in " ".join(run_json("passages", SPADE, "spring")["warnings"])
    assert run("passages", "EP1000005A1", "spring")[::2] == (1, "EP1000005A1 has no text that could be compared.\n")


@pytest.mark.parametrize("text", ["", " \n", "of the (12)"])
def test_a_text_without_a_subject_is_refused(library, run, text):
    for command in (["similar"], ["passages", LADDER]):
        assert run(*command, text) == (2, "", "Give some words that tell the subject.\n")


def test_another_language_is_compared_by_its_words(library, data, run_json):
    found = run_json("similar", "une spade pour les jardins avec une lame")
    assert numbers(found) == [SPADE]
    assert found["warnings"][0].startswith("Only German and English are covered")


@pytest.mark.parametrize(
    ("name", "keep", "told"),
    [
        ("model_quantized.onnx", 0.5, "model is damaged"),
        ("vocab.txt", None, "model is damaged"),
        (PREPARED_DICTIONARY, 0.5, "dictionary is damaged"),
        (PREPARED_DICTIONARY, 0, "dictionary is damaged"),
    ],
)
def test_damaged_language_data_leaves_the_words(library, data, run_json, name, keep, told):
    content = (data / name).read_bytes()
    (data / name).unlink() if keep is None else (data / name).write_bytes(content[: int(keep * len(content))])
    found = run_json("similar", "spade")
    assert numbers(found) == [SPADE]
    assert told in found["warnings"][0]
    assert "damaged" in states(run_json("language-data"))


def test_plain_words_give_exact_matches_and_then_candidates_with_reasons(cpc):
    found = cpc("garden spade")
    assert (found["candidates"], found["hits"][0]["symbol"]) == (True, "A01B1/02")
    assert (found["hits"][0]["exact"], found["hits"][0]["why"]) == (False, ["Title: spades"])
    assert "language-data" in found["advice"]
    assert [(hit["symbol"], hit["exact"]) for hit in cpc("hand tools")["hits"]][:2] == [
        ("A01B1/00", True),
        ("A01B7/00", False),
    ]
    for strict in ("garden and spade", '"garden spade"', "+garden +spade"):
        assert cpc(strict)["hits"] == []


def test_classes_by_the_dictionary_the_model_and_the_library(cpc, data, stores):
    def first(text):
        return next((hit["symbol"], hit["why"]) for hit in cpc(text)["hits"])

    assert first("Spaten") == (
        "A01B1/02",
        ["Title: spades", "Above it: digging", "By the dictionary: spades, digging", "Near in meaning"],
    )
    assert cpc("stairway")["hits"] == []
    stores.library.add_all(language.documents())
    assert first("stairway") == ("A01B7/00", [f"Similar documents in this main group: {LADDER}"])


def test_download_and_remove(home, monkeypatch, run, run_json):
    files = language.published_files(monkeypatch)
    assert states(run_json("language-data")) == ("missing", "missing")
    assert "huggingface.co and ftp.tu-chemnitz.de" in run("language-data")[1]
    with publishing(files) as (url, asked):
        for _ in range(2):
            assert states(run_json("language-data", "--download", "--mirror", url)) == ("ready", "ready")
    assert asked == list(files)
    assert states(run_json("language-data", "--remove")) == ("missing", "missing")


def test_a_wrong_model_is_not_kept_and_leaves_the_dictionary(home, monkeypatch, run):
    files = language.published_files(monkeypatch)
    with publishing(files | {next(iter(files)): b"half"}) as (url, _):
        status, output, errors = run("language-data", "--download", "--mirror", url, "--json")
    assert (status, states(json.loads(output))) == (1, ("missing", "ready"))
    assert "model_quantized.onnx is damaged or incomplete." in errors


def test_a_folder_stands_in_and_mends_damage(home, data, tmp_path, run_json):
    (tmp_path / "stick/onnx").mkdir(parents=True)
    for name, content in {**language.MODEL, "de-en.txt": language.DING.encode()}.items():
        (tmp_path / "stick/onnx" / name).write_bytes(content)
    for name in ("vocab.txt", PREPARED_DICTIONARY):
        (data / name).write_bytes(b"x")
    assert states(run_json("language-data", "--download", "--mirror", tmp_path / "stick")) == ("ready", "ready")


def test_an_installed_dictionary_needs_no_download(library, monkeypatch, tmp_path, run_json):
    (tmp_path / "de-en").write_text(language.DING, encoding="utf-8")
    monkeypatch.setenv("PATVIEWER_DICTIONARY", str(tmp_path / "de-en"))
    assert states(run_json("language-data")) == ("missing", "unprepared")
    assert numbers(run_json("similar", "Spaten")) == [SPADE]
