import pytest

from patviewer.model.errors import InputError
from patviewer.services.search.compiling import ENHANCE
from patviewer.services.search.queries import prepare
from patviewer.services.search.synonyms import lines_to_add, save_synonyms

LISTS = """# fasteners
bolt, Bolzen, boulon
screw, schraub*
lock washer, Sicherungsscheibe
Tür, door
applicant: IBM, International Business Machines
"""
CLEAN = ["bolt, Bolzen, boulon", "nut, écrou, Schlüssel Mutter", "applicant: IBM, Big Blue"]


@pytest.fixture
def listed(stores):
    save_synonyms(stores.home, LISTS)
    return stores


@pytest.mark.parametrize(
    ("text", "eql", "additions"),
    [
        ("ti:BOLZEN", "title:BOLZEN or title:bolt or title:boulon", ("BOLZEN + bolt, boulon",)),
        ("not ti:tuer", "not (title:tuer or title:door)", ("tuer + door",)),
        ("ti:door*", "title:door* or title:Tür", ("door* + Tür",)),
        ("ti:Schraube", "title:Schraube or title:screw or title:schraub*", ("Schraube + screw, schraub*",)),
        ("ti:lock-washer", 'title:"lock washer" or title:Sicherungsscheibe', ('"lock washer" + Sicherungsscheibe',)),
        ("ti:(door near/1 x)", "title:(door near/1 x) or title:(Tür near/1 x)", ("door + Tür",)),
        ("in:bolt ti:IBM", "inventor:bolt and title:IBM", ()),
        (
            "pa:ibm",
            'applicant:ibm or applicant:"International Business Machines"',
            ('ibm + "International Business Machines"',),
        ),
    ],
)
def test_terms_are_enhanced_by_scope(listed, text, eql, additions):
    search = prepare(listed, text, "library")
    assert (search.eql, search.additions) == (eql, additions)


def test_one_switch_turns_it_off(listed):
    listed.settings.set(ENHANCE, False)
    assert prepare(listed, "ti:bolt", "library").eql == "title:bolt"


def test_a_faulty_list_warns_and_the_search_goes_on(stores):
    save_synonyms(stores.home, "bolt, Bolzen\nnut**, Mutter")
    search = prepare(stores, "ti:bolt", "library")
    assert search.eql == "title:bolt"
    assert "Line 2 of the synonyms" in search.warnings[0]


@pytest.mark.parametrize(
    "content",
    [
        "\n".join(CLEAN).encode(),
        "\r\n\r\n".join(CLEAN).encode("utf-8-sig"),
        "\r".join(CLEAN).replace(", ", "\t").encode("utf-16"),
        "\r\n".join(["sep=;", "My lists;;", *CLEAN, ";;"]).replace(", ", ";").encode("cp1252"),
        "\n".join('"' + line.replace(", ", '","') + '",,' for line in CLEAN).encode(),
        "\n".join(CLEAN).replace(" ", "\u00a0").replace("Bolzen", "„Bolzen“").encode(),
        "\n".join(["English,Deutsch,FR", *CLEAN]).replace("Big Blue", '"Big\nBlue"').replace(", ", ",").encode(),
    ],
    ids=["clean", "marked", "unicode text", "German Excel", "quoted", "typographic", "heading and line break"],
)
def test_a_list_as_people_save_it(tmp_path, content):
    (tmp_path / "list.csv").write_bytes(content)
    assert lines_to_add(tmp_path / "list.csv", "")[0] == CLEAN
    assert lines_to_add(tmp_path / "list.csv", CLEAN[0])[0] == CLEAN[1:]


@pytest.mark.parametrize(
    ("content", "reason"),
    [(b"bolt\nnut", "no line with two"), (b"PK\3\4\0\0\0\1" * 9, "not a text"), (b"a,b\nipc: A, B", "Line 2.*ipc")],
)
def test_what_is_no_list_is_refused(tmp_path, content, reason):
    (tmp_path / "list").write_bytes(content)
    with pytest.raises(InputError, match=reason):
        lines_to_add(tmp_path / "list", "")
