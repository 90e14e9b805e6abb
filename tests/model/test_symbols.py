import pytest
from hypothesis import given
from hypothesis import strategies as st

from patviewer.model.errors import InputError
from patviewer.model.symbols import ClassSymbol

WRITTEN = {
    "A01B1/02": [
        *("a01b 1/02", "A01B0001020000", "A01B   1/02", "A01B1-02", "A01B 1/02 (2006.01)", "A 01 B 1/02"),
        *(
            "A01B 001/02",
            "A01B 1 02",
            "A01B1:02",
            "A01B 1 / 02;",
            "Ａ０１Ｂ　１／０２",
            "A01B\u00a01–02",
            "A01B1/020000",
        ),
        *("{A01B1/02}", "[A01B 1/02],", "“A01B1/02”", "CPC: A01B1/02", "Int. Cl. A01B 1/02 (2006.01)", "A01B1/02."),
        *("A01B1/02 (EP)", "A01B1/02 (EP,US)", "INV. A01B1/02", "A01B 1/02 20060101AFI20051008RMEP", "A01B-001/02"),
        *("ADD. A01B 1/02", "A01B000102"),
        "A01B   1/02        20060101AFI20051008RMEP",
    ],
    "G03G15/00": ["G03G 15/00 (2006.01)", "G03G0015000000", "G03G 15/00 2006.01"],
    "A01D2075/203": ["A01D 2075/203", "A01D2075203000"],
    "A01B1": ["a01b 1", "A01B1/"],
    "B65D81/38B4": ["B65D81/38B4", "b65d 81/38 b4"],
    "106/287.1": [
        "106/287.1",
        "106287100",
        "C106S287100",
        "106/287.100",
        "106 / 287.10",
        "106-287.1",
        "U.S. Cl. 106/287.1",
    ],
    "106": ["106", "C106S000000"],
    "2/1": ["002/001", "C002S001000", "2/1."],
    "75/.5": ["75/.5", "75/0.5", "C075S000500"],
    "D9/716": ["D09/716", "CD09S716000"],
    "106/FOR100": ["106/FOR 100", "C106SFOR100", "106/FOR.100"],
    "123/41R": ["123/41 r"],
    "257/E21.001": ["257/E21.001"],
    "PLT/263": ["plt/263"],
}


@pytest.mark.parametrize(("normal", "typed"), [(normal, form) for normal, forms in WRITTEN.items() for form in forms])
def test_symbols_as_people_write_them(normal, typed):
    assert str(ClassSymbol.parse(typed)) == normal


@pytest.mark.parametrize("typed", ["", "spade", "Z01B", "A01B/02", "A01B12345/00", "1066", "106/x", "A٠١B"])
def test_what_is_no_symbol_is_refused(typed):
    with pytest.raises(InputError, match="not a class symbol"):
        ClassSymbol.parse(typed)


@pytest.mark.parametrize(
    "levels",
    [
        "A A63 A63B A63B49 A63B49/02",
        "B B65 B65D B65D81 B65D81/38 B65D81/38B4",
        "106 106/287.1",
        "D14 D14/138",
        "123 123/41 123/41R",
        "D D21",
    ],
)
def test_autoposting(levels):
    assert " ".join(map(str, ClassSymbol.parse(levels.split()[-1]).levels())) == levels


@given(st.from_regex(r"[A-H][0-9]{2}[A-Z][1-9][0-9]{0,3}/[0-9]{2,6}", fullmatch=True))
def test_every_form_of_a_group_reads_back(text):
    symbol = ClassSymbol.parse(text)
    assert {ClassSymbol.parse(form) for form in (symbol.text, symbol.printed, symbol.padded)} == {symbol}
