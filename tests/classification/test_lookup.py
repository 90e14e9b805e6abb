import pytest

from patviewer.classification.index import ClassIndex
from patviewer.classification.lookup import locate
from patviewer.model.errors import NotFoundError
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.imports import import_paths
from patviewer.system.home import Home
from tests.support import schemes as files
from tests.support.schemes import item, note

FROZEN = 'status="frozen"'


def group(number, warning="", attributes=""):
    return item(7, f"A01B{number}/00", "Tools", notes=warning and note(warning, "warning"), attributes=attributes)


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    rows = {
        "A01B1/001": "A01B3/00",
        "A01B2/02 - A01B2/08": "A01B3/00, A01B5/00 - A01B7/00;",
        "A01B4/00 and subgroups": "A01B5/00",
        "A01B6/02": "A01C1/00",
    }
    table = "".join(
        f"<row><entry>{a}</entry><entry>covered by</entry><entry>{b}</entry></row>" for a, b in rows.items()
    )
    by_hand = "- A01B8/02 covered by A01B1/00<br/>- A01B8/04 covered by<br/>A01B3/00 A01B8/06 covered by A01B5/00"
    retired = "no longer used for the classification of documents as of 2020-01-01."
    groups = (
        *(group(number) for number in (1, 3, 5)),
        group(7, "Group A01B7/00 is incomplete pending reclassification of documents from groups A01B1/00, A01D9/02."),
        group(9, f"Group A01B9/00 is {retired}The content is being reclassified into groups A01B3/00 and A01B5/00."
              "<br/>Groups A01B1/00 and A01B9/00 should be considered.", FROZEN),
        group(11, f"Groups A01B11/00 - A01B15/00, with the exception of A01B15/00, are {retired} See A01B1/00"),
        *(group(number) for number in (13, 15)),
        group(17, "This group is no longer used for classification. Documents are being reorganised to A01B3/00"),
        group(19, "Group A01B19/00 is no longer used for classification of ropes. They are reclassified to A01B1/00"),
        group(2105, attributes='ipc-concordant="A01B105/00"'),
    )  # fmt: skip
    warnings = note(f"Not in the CPC: <table>{table}</table>", "warning") + note(f"<pre>{by_hand}</pre>", "warning")
    subclasses = item(5, "A01B", "DIGGING", *groups, notes=warnings), item(5, "A01C", "SOWING")
    brought = {
        "a": files.cpc_xml("2030-02-01", item(2, "A", "LIVING", item(4, "A01", "FARMING", *subclasses))),
        "b": files.cpc_xml("2030-02-01", item(5, "B01D", "SORTING", item(7, "B01D1/00", "Sieves"))),
    }
    folder = tmp_path_factory.mktemp("lookup")
    outcomes = import_paths(Home.under(folder), [files.write(folder / "in", brought | files.uspc_files())], Progress())
    assert "Subclasses not imported: 1 (A01C)." in outcomes[0].detail
    return ClassIndex(folder / "schemes")


@pytest.mark.parametrize(
    ("asked", "shown", "successors"),
    [
        ("1/00", "1/00", []),
        ("1/001", "3/00", ["3/00"]),
        ("1/001B2", "3/00", ["3/00"]),
        ("2/04", "3/00", ["3/00", "5/00"]),
        ("4/16", "5/00", ["5/00"]),
        ("8/02", "1/00", ["1/00"]),
        ("8/04", "3/00", ["3/00"]),
        ("8/06", "5/00", ["5/00"]),
        ("A01D9/02", "7/00", ["7/00"]),
        ("9/00", "9/00", ["3/00", "5/00"]),
        ("13/00", "13/00", ["1/00"]),
        ("15/00", "15/00", []),
        ("17/00", "17/00", ["3/00"]),
        ("19/00", "19/00", []),
        ("105/00", "2105/00", []),
    ],
)
def test_a_retired_group_leads_to_the_successors_that_the_warnings_name(index, asked, shown, successors):
    with index.tree(Scheme.CPC) as tree:
        located = locate(tree, ClassSymbol.parse(asked if asked[0] == "A" else f"A01B{asked}"))
    assert (located.entry.symbol.text[4:], [each.text[4:] for each in located.successors]) == (shown, successors)
    assert located.is_exact == (asked == shown)
    assert bool(located.notice) == bool(successors or asked != shown)
    assert all(str(each) in located.notice for each in located.successors)


@pytest.mark.parametrize(
    ("scheme", "asked", "told"),
    [
        ("cpc", "A01C1/00", "^A01C of the CPC has not been imported"),
        ("cpc", "B01F1/00", "^B01F of the CPC has not been imported"),
        ("cpc", "H01L", "^H01L of the CPC has not been imported"),
        ("cpc", "A01B6/02", "lead to A01C1/00. A01C of the CPC has not been imported"),
        ("cpc", "A01Z1/00", "has no class A01Z1/00"),
        ("cpc", "A01B2/10", "has no class A01B2/10"),
        ("cpc", "B01D2/00", "has no class B01D2/00"),
        ("uspc", "15/1", "^15 of the USPC has not been imported"),
        ("uspc", "14/99", "has no class 14/99"),
    ],
)
def test_what_the_files_lack_is_told_from_what_does_not_exist(index, scheme, asked, told):
    with index.tree(Scheme(scheme)) as tree, pytest.raises(NotFoundError, match=told):
        locate(tree, ClassSymbol.parse(asked))


def test_what_lies_under_a_retired_group_is_not_its_successors(index):
    with pytest.raises(NotFoundError, match="lead to A01B3/00, A01B5/00 – A01B7/00"):
        index.below(Scheme.CPC, ClassSymbol("A01B2/04"))


def test_the_real_cpc_names_successors_and_lacks_three_subclasses(real_cpc):
    with ClassIndex(real_cpc[0].data / "schemes").tree(Scheme.CPC) as tree:
        frozen = [ClassSymbol(text) for (text,) in tree.db.execute("SELECT symbol FROM entry WHERE traits & 4")]
        assert len(frozen) > 300
        assert all(locate(tree, symbol).successors for symbol in frozen[::10])
        for old, new in {"A01B69/04": "A01B69/008", "C12P21/08": "C07K16/00", "G06F19/00": "G16Z99/00"}.items():
            assert locate(tree, ClassSymbol(old)).successors == (ClassSymbol(new),)
        assert list(map(str, tree.lacking())) == ["G05B", "H01L", "Y10T"]
