"""Whatever is done to the library, in any order, it keeps each file and its index says what its documents say."""

import hashlib
import tempfile
from contextlib import closing, suppress
from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from patviewer.eql.parser import parse
from patviewer.formats.parsed_document import Authority, PageImages, ParsedDocument
from patviewer.library import search_index
from patviewer.library.search import search
from patviewer.library.store import Library
from patviewer.model.bibliography import Bibliography, Wording
from patviewer.model.documents import FullText, Paragraph
from patviewer.model.errors import InputError
from patviewer.model.hits import SearchLimits
from patviewer.model.numbers import LocalId, PublicationNumber
from patviewer.model.progress import Progress
from patviewer.model.structure import Structure
from tests.released.every_field import BIBLIOGRAPHY, FULL, TEXT

NUMBERS = st.sampled_from(
    [None, *map(PublicationNumber.parse, ("US9000001", "US9000001B2", "EP9000001A1", "EP9000001"))]
)
ADD = st.tuples(st.just("add"), NUMBERS, st.integers(0, 3), st.booleans(), st.booleans())
CHANGE = st.tuples(st.sampled_from(["choose", "split", "remove_file", "correct", "amend"]), NUMBERS, st.integers(0, 9))


def parsed(serial, number, pages, by_name=False, unrelated=False):
    return ParsedDocument(
        hashlib.sha256(b"%d" % serial).hexdigest(),
        number,
        Bibliography((Wording(f"title{serial}"),)),
        FullText((Paragraph(f"word{serial}"),)),
        (PageImages(b"pages %d" % serial, pages),) if pages else (),
        authority=Authority.FRONT_PAGE if pages else Authority.OFFICE,
        number_from_name=by_name and bool(pages),
        unrelated=unrelated and by_name,
    )


def hits(library, query):
    return set(search(library, parse(query), SearchLimits(), Progress()).keys)


@given(st.lists(ADD | CHANGE, min_size=5, max_size=14))
def test_no_sequence_of_changes_loses_a_file_or_spoils_the_index(steps):
    with tempfile.TemporaryDirectory() as folder, closing(Library(Path(folder))) as library:
        files = {}
        for serial, (action, number, *rest) in enumerate(steps):
            if action == "add":
                files[library.add(parsed(serial, number, *rest)).file_id] = serial, rest[0]
            elif files:
                change(library, action, number, file_id := list(files)[rest[0] % len(files)])
                if action == "remove_file":
                    del files[file_id]
        publications = [library.publication(key, with_text=True) for key in library.keys()]  # noqa: SIM118
        assert sorted(file.id for each in publications for file in each.files) == sorted(files)
        assert library.documents(library.keys()) == {each.key: each.document() for each in publications}
        for file_id, (serial, pages) in files.items():
            assert not pages or library.page(LocalId(file_id), pages).content.read_bytes() == b"pages %d" % serial
        for serial in range(len(steps)):
            holders = {
                each.key for each in publications if each.text().description[:1] == (Paragraph(f"word{serial}"),)
            }
            assert hits(library, f"description:word{serial}") == holders


def change(library, action, number, file_id):
    key = LocalId(file_id)
    if action == "correct":
        library.correct(key, number, Bibliography(inventors=("Mine",)), Structure())
    elif action == "amend":
        library.amend(key, number=number)
    else:
        with suppress(InputError):  # an only file cannot be split off
            getattr(library, action)(file_id)


def test_an_index_of_other_rules_is_rebuilt_before_it_is_used(stores, monkeypatch):
    library, number = stores.library, PublicationNumber.parse("EP9000001A1")
    with monkeypatch.context() as patch:
        patch.setattr(search_index, "fold_foreign", lambda text: text[::-1])
        library.add(parsed(1, number, 0))
    assert hits(library, "title:title1") == set()
    monkeypatch.setattr(search_index, "VERSION", search_index.VERSION + 1)
    assert hits(library, "title:title1") == {number}
    library.remove(number)
    assert hits(library, "title:title1 or title:1eltit") == set()


def test_what_is_indexed_changes_only_with_the_version(stores):
    """If this fails, raise `search_index.VERSION`, and then put both new values here."""
    odd = Paragraph("Œuvre STRAẞE ﬁne Ünï 日本語 한국어 ½ µm O’Neil co-op")
    stores.library.add(ParsedDocument("a", FULL, BIBLIOGRAPHY, FullText((*TEXT.description, odd), TEXT.claims)))
    with stores.library.database.reading() as db:
        db.execute("CREATE VIRTUAL TABLE temp.indexed USING fts5vocab(main, words, instance)")
        rows = [db.execute(f"SELECT * FROM {table}").fetchall() for table in ("indexed", "label", "vocabulary")]
    assert (search_index.VERSION, hashlib.sha256(repr(rows).encode()).hexdigest()[:12]) == (2, "14c56e6a2ffb")
