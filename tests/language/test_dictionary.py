import gzip

import pytest

from patviewer.language import ding
from patviewer.language.dictionary import Dictionary
from patviewer.language.texts import TextReader
from patviewer.language.wordpiece import WordPieces
from patviewer.model.errors import InputError
from patviewer.model.progress import Progress
from tests.support.language import DING


def built(folder, content):
    (folder / "source").write_bytes(content)
    ding.build(folder / "source", folder / "built", Progress())
    return Dictionary(folder / "built")


@pytest.fixture(scope="module")
def dictionary(tmp_path_factory):
    return built(tmp_path_factory.mktemp("ding"), DING.encode())


@pytest.mark.parametrize(
    ("word", "language", "expected"),
    [
        ("Leiter", "de", ["ladder", "boss"]),
        ("Feder", "de", ["spring", "feather"]),
        ("Tritt", "de", ["rung", "step"]),
        ("Rädern", "de", ["wheels"]),
        ("klappt", "de", ["fold"]),
        ("fold", "en", ["klappen", "falten", "klappend", "geklappt"]),
        ("digging iron", "en", ["Spaten"]),
        ("drüben", "de", []),
    ],
)
def test_translations_come_without_remarks_and_the_likeliest_first(dictionary, word, language, expected):
    assert [phrase for phrase, _ in dictionary.translations(word, language)] == expected


@pytest.mark.parametrize(
    ("word", "parts"),
    [
        ("zahnrad", ("zahn", "rad")),
        ("klappleiter", ("klappen", "leiter")),
        ("sicherheitssprossengelenks", ("sicherheit", "sprossen", "gelenk")),
        ("gradient", ()),
        ("leiter", ()),
    ],
)
def test_compounds(dictionary, word, parts):
    assert dictionary.parts(word) == parts


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("Klappleiter", "de"),
        ("folding ladder", "en"),
        ("gift", "en"),
        ("Gift", "de"),
        ("eine Pumpe mit Ventil", "de"),
        ("une échelle pour les jardins avec une charnière", "other"),
        ("折りたたみ式はしご", "other"),
        ("12 ½", "en"),
    ],
)
def test_the_language_is_told_even_of_one_word(dictionary, text, language):
    assert TextReader(dictionary).language(text) == language


@pytest.mark.parametrize(
    "content",
    [
        gzip.compress(DING.encode()),
        DING.replace("\n", "\r\n").encode("utf-8-sig"),
        DING.encode("latin-1"),
        DING.encode("utf-16"),
    ],
    ids=["gzip", "windows", "latin-1", "utf-16"],
)
def test_the_file_as_people_save_it(tmp_path, dictionary, content):
    other = built(tmp_path, content)
    assert (other.version, other.size) == ("test 1", dictionary.size)
    assert other.translations("teeth", "en") == (("Zähne", 1),)


@pytest.mark.parametrize("content", [gzip.compress(DING.encode())[:-30], b"<html>Log in</html>", b""])
def test_another_file_is_refused_and_leaves_nothing(tmp_path, content):
    with pytest.raises(InputError, match=r"damaged or incomplete|not the Ding"):
        built(tmp_path, content)
    assert not (tmp_path / "built").exists()


def test_word_pieces():
    pieces = WordPieces(["[UNK]", "[CLS]", "[SEP]", "lad", "##der", "##d", "-", "fold", "cafe"])
    assert pieces.encode("Ladder-fold CAFÉ ladx", 20) == [1, 3, 4, 6, 7, 8, 0, 2]
    assert pieces.encode("ladder ladder", 4) == [1, 3, 4, 2]
