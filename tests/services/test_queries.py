import pytest

from patviewer.eql.printer import to_eql
from patviewer.eql.tree import QueryError, Scope
from patviewer.model.errors import InputError
from patviewer.model.progress import Progress
from patviewer.services.imports import import_paths
from patviewer.services.search.compiling import FREE_TEXT_SCOPES
from patviewer.services.search.completion import suggest
from patviewer.services.search.queries import prepare
from patviewer.services.search.synonyms import save_synonyms
from patviewer.sources.configuration import Endpoint
from patviewer.sources.registry import KINDS
from tests.support.queries import reading
from tests.support.schemes import cpc_files, zipped


@pytest.fixture
def stocked(stores, tmp_path):
    (tmp_path / "cpc.zip").write_bytes(zipped(cpc_files()))
    import_paths(stores.home, [tmp_path / "cpc.zip"], Progress())
    stores.library.add(reading("EP1A1", applicants=("Müller & Söhne GmbH",)))
    stores.sources.save([Endpoint("My Office", "http://127.0.0.1:9/depatis"), Endpoint("EPO", kind=KINDS["ops"])])
    return stores


@pytest.mark.parametrize(
    ("text", "source", "searched"),
    [
        ("cpc:A01B1/02/low", "library", "cpc:A01B1/02 or cpc:A01B1/022 or cpc:A01B1/04"),
        ("cpc:A01B1/06/low", "My Office", "cpc:A01B1/06"),
        ("cpc:A01B1/00/low", "library", "cpc:A01B1 or cpc:A01B2001/08"),
        ("cpc:A01B/low ipc:F16B35/00/low", "library", "cpc:A01B and ipc:F16B35"),
        ("cpc:A01B1/02/low", "EPO", "cpc:A01B1/02/low"),
    ],
)
def test_low_follows_the_schemes_tree(stocked, text, source, searched):
    search = prepare(stocked, text, source)
    assert (to_eql(search.query), search.warnings) == (searched, ())


def test_low_says_when_the_tree_is_not_known(stores, with_starter):
    assert "no levels of subgroups" in prepare(stores, "ipc:F16B35/04/low", "library").warnings[0]
    with pytest.raises(QueryError, match="CPC") as caught:
        prepare(stores, "cpc:F16B35/04/low", "library")
    assert caught.value.fix == "F16B35/04"


def test_the_query_may_choose_the_source(stocked):
    search = prepare(stocked, 'database:"my office" and icai:A01B', "library")
    assert (search.source, search.compiled) == ("My Office", "'A01B?'/IC")
    assert search.warnings == ("DEPATIS has no ipcai; ipc is searched.",)
    with pytest.raises(InputError, match="no source “x”"):
        prepare(stocked, "dataSourceName:x and ti:a", "library")


def test_the_scopes_of_free_words_are_a_setting(stores):
    stores.settings.set(FREE_TEXT_SCOPES, (Scope.CLAIMS,))
    assert prepare(stores, "bolt", "library").eql == "claims:bolt"


def test_synonyms_that_the_source_cannot_take_are_left_out_with_a_warning(stocked):
    save_synonyms(stocked.home, "bolt, *bolzen")
    search = prepare(stocked, "ti:bolt", "EPO")
    assert (search.compiled, search.additions) == ("ti=bolt", ())
    assert search.warnings == ("No synonyms were added. OPS takes wildcards only at the end of a word.",)


@pytest.mark.parametrize(
    ("typed", "completed"),
    [
        ("a and pub|", ["a and publicationDate:", "a and publicationNumber:"]),
        ("abs|tr:a", ["abstract:a"]),
        ("t|", []),
        ("title:pub|", []),
        ("cpc:(a01b 1/02| x)", ["cpc:(A01B1/02 x)", "cpc:(A01B1/022 x)"]),
        ("A01B3|", ["A01B3"]),
        ("pa:muel|", ['pa:"Müller Söhne GmbH"']),
        ('pa:"Müller S|" a', ['pa:"Müller Söhne GmbH" a']),
        ("database:my|", ['database:"My Office"']),
        ("set:|", ["set:2", "set:1"]),
    ],
)
def test_completion(stocked, typed, completed):
    text = typed.replace("|", "")
    found = suggest(stocked, text, typed.index("|"), {1: "a", 2: "b"}, Progress())
    assert [text[: each.span.start] + each.text + text[each.span.end :] for each in found] == completed
