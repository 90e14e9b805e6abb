"""Seeded random queries: they print and parse alike, and every way of answering them agrees."""

import contextlib
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from patviewer.eql.compilers import COMPILERS
from patviewer.eql.dialects.depatis import read_ikofax
from patviewer.eql.forms import FORMS, compose, decompose
from patviewer.eql.ikofax import to_ikofax
from patviewer.eql.parser import parse
from patviewer.eql.printer import to_eql
from patviewer.eql.reading import read_query
from patviewer.eql.syntax import Syntax
from patviewer.eql.tree import Query, QueryError, negation
from patviewer.library.search import search
from patviewer.model.hits import SearchLimits
from patviewer.model.progress import Progress
from patviewer.server.hosting import serving
from patviewer.services.application import Services
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from tests.support.dialects import WRITERS, random_tree
from tests.support.naive_search import holds
from tests.support.queries import DEPATIS_TERMS, trees, world

WORLD = list(world())
PIECES = [
    *[
        "(",
        ")",
        "(",
        ")",
        "and",
        "or",
        "not",
        "near/2",
        "near/",
        "ti:",
        "title=",
        "pn:",
        "pd:",
        "pd>=",
        "ipc:",
        "uspc:",
        "set:",
        "country:",
        "database:",
        "userLocale:",
    ],
    *[
        '"',
        "“",
        "'",
        "*",
        "?",
        "#",
        "-",
        "/",
        "\\",
        ":",
        "{",
        "}",
        "[",
        "]",
        "^",
        "~",
        "+",
        ";",
        "a",
        "b*",
        "Ü",
        "螺",
        "2007",
        "EP",
        "1",
        "000",
        "F16B",
        "35/04",
        "/low",
        "en_GB",
        "NEAR(",
        "%s",
        "\x00",
        "�",
    ],
    " ",
]
soups = st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from(["", " "])).map("".join), max_size=8).map("".join)


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with Stores(Home.under(tmp_path_factory.mktemp("world"))) as stores:
        stores.library.add_all(WORLD)
        yield stores


@pytest.fixture(scope="module")
def remote(archive, tmp_path_factory):
    with serving(Services(archive)) as address, Stores(Home.under(tmp_path_factory.mktemp("client"))) as client:
        yield client.sources.source(f"{address}/depatis")


def expected(root):
    return {each.number for each in WORLD if holds(root, each)}


def found(archive, query):
    hits = search(archive.library, query, SearchLimits(), Progress())
    assert hits.total == len(hits.keys)
    return set(hits.keys)


@settings(max_examples=200)
@given(
    trees(),
    st.sampled_from(["", "library", "My office (test)", "http://127.0.0.1:8/depatis"]),
    st.sampled_from([(), (("userLocale", "de_DE"), ("dataSourceLocale", "en_GB"))]),
)
def test_printing_and_parsing_round_trip(root, source, locales):
    query = Query(root, source, locales)
    assert parse(to_eql(query)) == read_query(to_eql(query)) == query


@settings(max_examples=300)
@given(trees())
def test_the_library_answers_as_the_naive_evaluator_does(archive, root):
    assert found(archive, Query(root)) == expected(root)


@settings(max_examples=100)
@given(trees(DEPATIS_TERMS))
def test_so_does_the_library_behind_client_and_server(remote, root):
    try:
        to_ikofax(Query(root))
    except QueryError:
        root = negation(root)  # of a query and its opposite, DEPATIS can say exactly one
    assert set(remote.search(Query(root), SearchLimits(), Progress()).keys) == expected(root)


@pytest.mark.parametrize("writer", WRITERS, ids=lambda writer: type(writer).__name__)
def test_so_does_each_dialect(archive, writer):
    chance, sizes = random.Random(18), set()
    for _ in range(40):
        text = writer.write(root := random_tree(chance, writer))
        query, told = read_query(text, Syntax(writer.syntax)), read_query(text)
        hits = found(archive, query)
        assert hits == expected(root), text
        assert told == query or "DEPATISnet it means" in told.warnings[-1], text
        sizes.add(len(hits))
    assert len(sizes) > 10  # the queries tell documents apart


@given(trees(), st.sampled_from(FORMS))
def test_a_form_keeps_the_meaning(root, form):
    assert expected(parse(compose(decompose(form, to_eql(Query(root))))).root) == expected(root)


@settings(max_examples=400)
@given(soups)
def test_any_text_is_either_refused_or_searched(archive, text):
    for form in FORMS:
        compose(decompose(form, text))
    with contextlib.suppress(QueryError):
        read_ikofax(text)
    for syntax in (None, *Syntax):
        with contextlib.suppress(QueryError):
            read_query(text, syntax)
    try:
        query = parse(text)
    except QueryError:
        return
    assert parse(to_eql(query)) == query
    for compile_ in (*COMPILERS.values(), lambda query: found(archive, query)):
        with contextlib.suppress(QueryError):
            compile_(query)
    try:
        ikofax = to_ikofax(query)
    except QueryError:
        return
    assert found(archive, read_ikofax(ikofax)) == found(archive, query)
