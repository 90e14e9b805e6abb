import pytest

from patviewer.classification.entries import EntryFlag
from patviewer.eql.targets import Target
from patviewer.model.symbols import Scheme
from patviewer.services.search.compiling import translate
from tests.support import schemes as files

IPC = {"ipc.txt": "A01B\tDIGGING\n" + "".join(f"A01B0001{n:02}0000\tTool\n" for n in range(0, 18, 2))}
# It lacks 1/06 and 1/12, has 1/03 of its own in between, and has given 1/16 to a subject of its own.
DOTS = {"00": 0, "02": 1, "03": 2, "04": 3, "08": 2, "10": 1, "14": 1, "16": 2}
CPC_LINES = (f"A01B1/{n}\t{dots}\t{'{Own}' if n in ('03', '16') else 'Tool'}\n" for n, dots in DOTS.items())
CPC = {"CPCTitleList203105/a.txt": "A01B\t\tDIGGING\n" + "".join(CPC_LINES)}


def tree(schemes):
    entries = [schemes.article("ipc", f"A01B1/{n:02}") for n in range(2, 18, 2)]
    return [
        (each.levels[-2].entry.symbol.text[-2:], each.entry.dots, EntryFlag.NESTED_BY_CPC in each.entry.traits)
        for each in entries
    ]


FLAT = [("00", 0, False)] * 8
NESTED = [
    ("00", 1, True),
    ("02", 2, True),
    ("02", 0, False),
    ("02", 2, True),
    ("00", 1, True),
    ("00", 0, False),
    ("00", 1, True),
    ("00", 0, False),
]


@pytest.mark.parametrize("order", [(IPC, CPC), (CPC, IPC)])
def test_shared_groups_are_nested_as_in_the_cpc_for_as_long_as_it_is_there(schemes, order):
    for brought in order:
        schemes.bring(brought)
    assert tree(schemes) == NESTED
    assert schemes.index.contents(Scheme.IPC).nested_by.name == "2031.05"
    schemes.index.remove(Scheme.CPC)
    assert tree(schemes) == FLAT
    assert not list(schemes.index.folder.glob("nested*"))


@pytest.mark.parametrize(
    ("group", "searched", "told"),
    [
        ("02", ["02", "04", "06", "08"], ["follow the CPC"]),
        ("10", ["10"], ["follow the CPC", "The CPC lacks A01B1/12"]),
        ("12", ["12"], ["finds that group alone"]),
    ],
)
def test_low_follows_it_and_says_how_far_it_can_be_trusted(schemes, stores, group, searched, told):
    schemes.bring(IPC | CPC)
    for copy in schemes.index.folder.glob("nested*"):  # as in an index of release 0.1.0
        copy.unlink()
    compiled = translate(stores, f"ipc:A01B1/{group}/low", Target.IKOFAX)
    assert compiled.text == " OR ".join(f"'A01B 1/{each}'/IC" for each in searched)
    assert all(words in note for words, note in zip(told, compiled.notes, strict=True))


def test_an_ipc_with_levels_of_its_own_keeps_them(schemes):
    schemes.bring({"en": files.ipc_xml()} | CPC)
    assert schemes.article("ipc", "A01B1/04").entry.traits == EntryFlag.NONE
    assert schemes.index.contents(Scheme.IPC).nested_by is None


def test_where_the_copy_cannot_be_written_the_flat_list_serves(schemes, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("patviewer.classification.nesting.shutil.copyfile", full)
    schemes.bring(IPC | CPC)
    schemes.index.provide_starter()
    assert tree(schemes) == FLAT
