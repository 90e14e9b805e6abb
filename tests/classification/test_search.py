import pytest
from hypothesis import given
from hypothesis import strategies as st

from patviewer.classification.index import ClassIndex
from patviewer.classification.lexicon import stems_of
from patviewer.classification.lookup import locate
from patviewer.classification.search.finding import complete, find
from patviewer.classification.search.request import ClassRequest, MatchField
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.imports import import_paths
from patviewer.system.home import Home
from tests.support import schemes as files


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    folder = tmp_path_factory.mktemp("search")
    brought = {"d": files.definitions(), "c": files.CATCHWORDS, "ipc.txt": files.IPC_TITLES}
    brought |= files.cpc_files() | {"CPCTitleList203105/a.txt": files.CPC_TITLES, "fr": files.ipc_xml("FR", "Bêches")}
    import_paths(Home.under(folder), [files.write(folder / "in", brought)], Progress())
    return ClassIndex(folder / "schemes", "en")


def found(index, text, scheme=Scheme.CPC, **options):
    return [
        hit.entry.symbol.text.removeprefix("A01B") for hit in find(index, ClassRequest(scheme, text, **options)).hits
    ]


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("a01b 1/0", {}, ["1/00", "1/02", "1/022", "1/04", "1/06"]),
        ("A01B0001040000", {}, ["1/04"]),
        ("A01B1/04B2", {}, ["1/04"]),
        ("A01B9/00", {}, []),
        ("spade", {}, ["1/02"]),
        ("spade", {"stemming": False}, []),
        ("SPADES", {"stemming": False}, ["1/02"]),
        ("spade teeth", {}, ["1/04"]),
        ("the teeth of a spade", {}, ["1/04"]),
        ("teeth not spade", {}, ["2001/08"]),
        ("teeth", {}, ["1/04", "2001/08"]),
        ("teeth", {"within": ClassSymbol("A01B1/02")}, ["1/04"]),
        ("(hoe OR rake) and hand", {}, ["2001/08", "1/06"]),
        ("hand tool", {}, ["1/00", "7/00"]),
        ("“hand tool”", {}, ["1/00"]),
        ('"hand to*', {}, ["1/00"]),
        ("fold*", {}, ["1/022"]),
        ("tio2", {}, ["1/06"]),
        ("lawns", {}, ["1/00"]),
        ("lawns spade", {}, []),
        ("ploughs", {}, ["3/00"]),
        ("mattock", {}, ["1/06"]),
        ("mattock", {"with_catchwords": False}, []),
        ("peat or oxen", {}, []),
        ("peat or oxen", {"with_notes": True}, ["1/02", "3/00"]),
        ("dibber", {"with_notes": True}, ["1/02"]),
        ("subject:NEAR ^'; --", {}, []),
    ],
)
def test_what_a_search_finds(index, text, options, expected):
    assert found(index, text, **options) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("spade -teeth", ["1/02"]),
        ("teeth -spade", ["2001/08"]),
        ("teeth !spade", ["2001/08"]),
        ("teeth –spade", ["2001/08"]),
        ("teeth - spade", ["1/04"]),
        ("hoe -TiO2-", ["1/06"]),
        ('hoe "-TiO2"', ["1/06"]),
        ("teeth OR hoe -spade", ["1/06", "2001/08"]),
        ("teeth -(spade || hoe)", ["2001/08"]),
        ("+teeth rake", ["2001/08", "1/04"]),
        ("+teeth spade", ["1/04", "2001/08"]),
        ("+teeth AND rake", ["2001/08"]),
        ("+teeth NOT rake", ["1/04"]),
        ("spade && teeth", ["1/04"]),
        ("ClassTitle:spade", ["1/02"]),
        ("classtitle: (the spade OR hoe)", ["1/02", "1/06"]),
        ("ClassTitle:spade ClassTitle:teeth", []),
        ("teeth -ClassTitle:spade", ["1/04", "2001/08"]),
        ("ClassTitle:mattock", []),
        ("HText:spade HText:teeth", ["1/04"]),
        ("ClassTitleUnstemmed:spade", []),
        ('ClassTitleUnstemmed:"hand tools"', ["1/00"]),
        ("NotesAndWarnings:oxen", ["3/00"]),
        ("NotesAndWarnings:spade", []),
        ("TextBody:(oxen shares)", ["3/00"]),
        ("sp?de", ["1/02"]),
        ("s*des", ["1/02"]),
        ("*eeth", ["1/04", "2001/08"]),
        ("t?et*", ["1/04", "2001/08"]),
        ("tio?", ["1/06"]),
        ("sp??de", []),
        ("sp\\?de", []),
        ("hand-t??ls", ["1/00"]),
        ("spdae~", ["1/02"]),
        ("spdea~1", []),
        ("spadr~0.8", ["1/02"]),
        ("tio3~1", ["1/06"]),
        ("shares~2", ["3/00", "1/02"]),
        ('"rolling cutting"', []),
        ('"rolling cutting"~1', []),
        ('"rolling cutting"~2', ["5/00"]),
        ("hoe^9 OR spade", ["1/06", "1/02"]),
        ("(hoe)^9 OR spade", ["1/06", "1/02"]),
        ("Symbol:a01b1\\/04", ["1/04"]),
        ('Symbol:"A01B 1/04" OR hoe', ["1/06", "1/04"]),
        ("Symbol:A01B1/0?", ["1/00", "1/02", "1/06", "1/04"]),
        ("Symbol:A01B1/* spade", ["1/02"]),
        ("Symbol:{A01B1/02 TO A01B1/04]", ["1/022", "1/04"]),
        ("teeth Level:8", ["2001/08"]),
        ("Level:[9 TO *]", ["1/022", "1/04"]),
        ("hand Kind:m", ["1/00", "7/00"]),
        ("Kind:s", ["A"]),
        (" ".join(f"ClassTitle:{word}" for word in ["spade"] * 7), ["1/02"]),
    ],
)
def test_lucenes_syntax(index, text, expected):
    assert found(index, text) == expected


@pytest.mark.parametrize(
    ("text", "expected", "notice"),
    [
        ("A01B1/029", ["1/02"], "The CPC has no class A01B1/029; the nearest is A01B1/02."),
        ("B01D1/00", [], "B01D of the CPC has not been imported"),
        ("Titel:spade", [], "“Titel” was searched as a word"),
        ("A01B1/04", ["1/04"], ""),
    ],
)
def test_what_may_not_be_what_was_meant_has_a_notice(index, text, expected, notice):
    told = find(index, ClassRequest(Scheme.CPC, text)).notice
    assert (found(index, text), told[: len(notice) or None]) == (expected, notice)


def test_a_flat_list_reads_a_subgroup_with_the_title_that_it_continues(index):
    assert found(index, "spade teeth", Scheme.IPC) == ["1/04"]


def test_french_has_its_own_stems_and_needs_no_accents(index):
    assert found(ClassIndex(index.folder, "fr"), "beche", Scheme.IPC) == ["1/02"]


@pytest.mark.parametrize(
    ("text", "in_title", "place", "in_snippet"),
    [
        ("spade teeth", ["teeth"], MatchField.ABOVE, ["Spades"]),
        ('"hand tool"', ["Hand tools"], MatchField.ABOVE, []),
        ("sp?de", ["Spades"], MatchField.ABOVE, []),
        ("spdae~", ["Spades"], MatchField.ABOVE, []),
        ('"rolling cutting"~2', ["Rolling", "cutting"], MatchField.ABOVE, []),
        ("lawn", [], MatchField.REFERENCE, ["lawns"]),
        ("mattock", [], MatchField.CATCHWORD, ["MATTOCKS"]),
        ("spade lift*", ["Spades"], MatchField.DEFINITION, ["lifting"]),
        ("oxen", [], MatchField.NOTE, ["Oxen"]),
    ],
)
def test_the_match_is_marked_where_it_is(index, text, in_title, place, in_snippet):
    hit = find(index, ClassRequest(Scheme.CPC, text, with_notes=True)).hits[0]
    title, snippet = ([each.text[start:end] for start, end in each.spans] for each in (hit.title, hit.snippet))
    assert (title, hit.place, snippet) == (in_title, place, in_snippet)


@pytest.mark.parametrize("text", ["teeth", "A01B1/02"])
def test_a_cut_list_tells_its_total(index, text):
    findings = find(index, ClassRequest(Scheme.CPC, text, limit=1))
    assert (len(findings.hits), findings.total) == (1, 2)


@pytest.mark.parametrize(
    ("text", "mended"),
    [("spdaes teeth", "spades teeth"), ("spade snails", ""), ("qqqqq", ""), ("ClassTitle:spdaes", "ClassTitle:spades")],
)
def test_did_you_mean(index, text, mended):
    assert find(index, ClassRequest(Scheme.CPC, text)).correction == mended


@pytest.mark.parametrize(("text", "rest"), [("hand Spa", "des"), ("tool", ""), ("A01B", ""), ("zz", "")])
def test_completion(index, text, rest):
    assert complete(index, ClassRequest(Scheme.CPC, text)) == rest


def test_a_paragraph_gives_candidates(index):
    text = "The invention relates to a device (1) with a rolling disc that cuts turf, and is not harmed by any snail."
    findings = find(index, ClassRequest(Scheme.CPC, text))
    assert findings.are_candidates
    assert [str(hit.entry.symbol) for hit in findings.hits] == ["A01B5/00", "A01P1/00"]
    assert found(index, text, within=ClassSymbol("A01P")) == ["A01P1/00"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("(spade", "brackets"),
        ("spade)", "brackets"),
        ("spade or", "missing"),
        ("not spade", "at least"),
        ("-spade", "at least"),
        ("ClassTitle:", "missing"),
        ("[a TO b]", "Symbol or Level"),
        ("/sp.de/", "Regular"),
        ("sp?de~", "can only follow"),
        ("Level:deep", "number"),
        ("Symbol:spade", "not a class symbol"),
    ],
)
def test_a_bad_search_names_its_fault(index, text, cause):
    with pytest.raises(InputError, match=cause):
        found(index, text)


@given(
    st.lists(
        st.sampled_from(
            [
                *'()"*-+?~^2[]\\{}:ßé字 ',
                "Symbol:",
                "Text:",
                " TO ",
                " or ",
                " not ",
                "spade",
                "teeth",
                "A01B",
                "1/0",
                "\0",
            ]
        )
    )
)
def test_any_text_is_searched_or_refused_in_words(index, pieces):
    try:
        findings = find(index, ClassRequest(Scheme.CPC, "".join(pieces), with_notes=True))
    except (InputError, NotFoundError):
        return
    assert findings.total >= len(findings.hits)


@pytest.mark.parametrize(
    ("asked", "any_level", "nearest"),
    [
        ("A01B1/02B4", False, "A01B1/02"),
        ("A01B1/0229", False, "A01B1/022"),
        ("A01B1/90C", False, "A01B1/00"),
        ("A01B1/90", True, "A01B1/00"),
        ("A01B99/00", True, "A01B"),
    ],
)
def test_the_nearest_class(index, asked, any_level, nearest):
    with index.tree(Scheme.CPC) as tree:
        assert str(locate(tree, ClassSymbol(asked), any_level=any_level).entry.symbol) == nearest


def test_an_unknown_group_is_not_found(index):
    with index.tree(Scheme.CPC) as tree, pytest.raises(NotFoundError, match="no class A01B1/90"):
        locate(tree, ClassSymbol("A01B1/90"))


def test_below_and_its_cover_include_the_2000_series(index):
    with index.tree(Scheme.CPC) as tree:
        assert list(map(str, tree.cover(tree.entry(ClassSymbol("A01B1"))))) == ["A01B1", "A01B2001/08"]
    assert list(map(str, index.below(Scheme.CPC, ClassSymbol("A01B1/02")).symbols)) == [
        "A01B1/02",
        "A01B1/022",
        "A01B1/04",
    ]
    assert [str(entry.symbol) for entry in index.complete(Scheme.CPC, "a01b 1/02")] == ["A01B1/02", "A01B1/022"]


@pytest.mark.parametrize(
    "pair",
    [
        "tyres/tire",
        "moulded/molding",
        "colouring/colored",
        "fibres/fiber",
        "polymerisation/polymerized",
        "aluminium/aluminum",
        "analysing/analyzer",
        "haemoglobin/hemoglobin",
        "sulphates/sulfate",
        "centring/centered",
    ],
)
def test_british_and_american_spellings_are_forms_of_one_word(pair):
    assert len(set(stems_of(pair.split("/"), "en"))) == 1


@pytest.mark.parametrize("pair", ["four/for", "prize/prise", "styrene/stirene", "polymerization/polymer"])
def test_other_words_stay_apart(pair):
    assert len(set(stems_of(pair.split("/"), "en"))) == 2


def test_either_spelling_is_found_and_marked_and_mere_tags_come_last(schemes):
    titles = {"B60C": "VEHICLES", "B60C11/00": "Tyre treads", "Y10S": "TIRES", "Y10S152/00": "Tire treads"}
    lines = [f"{symbol}\t{'0' if '/' in symbol else ''}\t{title}\r\n" for symbol, title in titles.items()]
    schemes.bring({"CPCTitleList203105/a.txt": "".join(lines)})
    hits = find(schemes.index, ClassRequest(Scheme.CPC, "tire tread", as_text=True)).hits
    assert [hit.entry.symbol.text for hit in hits[:2]] == ["B60C11/00", "Y10S152/00"]
    assert hits[0].title.spans == ((0, 4), (5, 11))


def test_a_subjects_home_comes_before_a_use_of_it(schemes):
    lines = ["A61C13/00\t0\tInjection moulding", "B29C45/00\t0\tInjection moulding; Apparatus therefor"]
    lines += [f"B29C45/{number}\t1\tDetails" for number in range(11, 16)]
    schemes.bring({"CPCTitleList203105/a.txt": "A\t\tNECESSITIES\r\n" + "\r\n".join(lines)})
    assert found(schemes.index, "injection molding") == ["B29C45/00", "A61C13/00"]
