import io
import re

import pytest
from PIL import Image

from patviewer.classification.entries import EntryFlag
from patviewer.classification.index import ClassIndex
from patviewer.classification.rendering import plain_text
from patviewer.classification.search.finding import find
from patviewer.classification.search.request import ClassRequest
from patviewer.model.outcomes import Result
from patviewer.model.symbols import ClassSymbol, Scheme
from tests.support import schemes as files


def test_cpc_titles_keep_braces_references_and_figures(schemes):
    schemes.bring({"any name.zip": files.zipped(files.cpc_files())})
    assert schemes.path("cpc", "A01B1/022") == ["A", "A01", "A01B", "A01B1/00", "A01B1/02", "A01B1/022"]
    assert schemes.title("cpc", "A01B1") == "Hand tools (for lawns A01C)"
    assert schemes.title("cpc", "A01B1/022") == "{folding}"
    assert schemes.title("cpc", "A01B1/06") == "Hoes of TiO2 [IMAGE cpc-sch-A01B-0001.gif]"
    assert "TiO<sub>2</sub>" in schemes.article("cpc", "A01B1/06").levels[-1].title
    assert schemes.article("cpc", "A01B1/04").concordance == "A01B1/04"
    assert EntryFlag.INDEXING in schemes.article("cpc", "A01B2001/08").entry.traits


def test_cpc_headings_are_headings_and_repeated_levels_merge(schemes):
    schemes.bring(files.cpc_files())
    assert [(e.title[:5], e.heading) for e in schemes.children("cpc", "A01B")] == [
        ("Hand ", ""),
        ("Fixed", "Ploughs"),
        ("Rolli", "Ploughs"),
        ("Tool ", ""),
    ]
    section, main_class, subclass, group = schemes.article("cpc", "A01B5/00").levels
    assert (main_class.heading, main_class.title) == ("THE LAND", "FARMING")
    assert "Of all sections" in section.notes
    assert "Oxen" in group.notes
    assert plain_text(subclass.notes).splitlines() == [
        *("Warning", "Moved:", "A01B1/06 covered by A01B1/04"),
        *("Note", "Attention to <b>stones</b>."),
    ]
    assert "<b>" not in subclass.notes
    assert '<a href="ipc:A01B1/06">' in subclass.notes


def test_the_cpc_layout_of_2013_lists_its_sections_without_titles(schemes):
    old = {name.removeprefix("cpc-"): xml for name, xml in files.cpc_files("2013-09-01").items()}
    schemes.bring({"a.xml": files.cpc_xml("2013-09-01", files.item(2, "A"))} | old)
    assert [level.title for level in schemes.article("cpc", "A01B").levels] == ["LIVING", "FARMING", "DIGGING"]


def test_a_subclass_file_alone_gets_the_levels_above_it(schemes):
    schemes.bring({"scheme-A01B.xml": files.cpc_files()["cpc-scheme-A01B.xml"]})
    assert schemes.path("cpc", "A01B3/00") == ["A", "A01", "A01B", "A01B3/00"]


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.encode(),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("cp1252"),
        lambda text: text.replace("\r\n", "\r").encode(),
        lambda text: text.replace("\r\n", "\tmy remark\n").encode(),
        lambda text: ("Symbol\tLevel\tTitle\n\n" + text.replace("\r\n", "\t\n")).encode(),
        lambda text: "\n".join('"{}";"{}";"{}"'.format(*line.split("\t")) for line in text.splitlines()).encode(),
    ],
)
def test_the_cpc_title_list_however_it_was_saved(schemes, saved):
    schemes.bring({"cpc-section-A_20310501.txt": saved(files.CPC_TITLES)})
    assert schemes.index.edition(Scheme.CPC).label == "CPC 2031.05 (title list)"
    assert schemes.path("cpc", "A01B1/04") == ["A", "A01", "A01B", "A01B1/00", "A01B1/02", "A01B1/04"]
    assert schemes.title("cpc", "A01B1/02") == "Spades; Größe “XL”"
    assert schemes.article("cpc", "A01B1/04").figures == ["cpc-sch-A01B-0001.gif"]
    assert '<a href="cpc:A01C">' in schemes.article("cpc", "A01B1/00").levels[-1].title


def test_the_ipc_title_list_is_flat_and_says_so(schemes):
    schemes.bring({"list.txt": files.IPC_TITLES})
    assert schemes.index.edition(Scheme.IPC).flat
    assert schemes.path("ipc", "A01B1/04") == ["A", "A01", "A01B", "A01B1/00", "A01B1/04"]
    assert [(entry.title, entry.heading) for entry in schemes.children("ipc", "A01B")] == [
        ("Hand tools (for lawns A01G3/06)", ""),
        ("Fixed shares", "Ploughs"),
    ]
    assert schemes.title("ipc", "A") == "LIVING"


@pytest.mark.parametrize("xml", [files.ipc_xml(), files.ipc_2013_xml()], ids=["today", "2013"])
def test_ipc_master_files(schemes, xml):
    schemes.bring({"scheme": xml})
    assert schemes.path("ipc", "A01B1/04") == ["A", "A01", "A01B", "A01B1/00", "A01B1/02", "A01B1/04"]
    assert schemes.article("ipc", "A01B1/04").entry.dots == 2
    assert schemes.title("ipc", "A01B1/00") == "Hand tools (for lawns A01G3/06; ploughs A01B3/00-A01B5/00)"
    assert schemes.title("ipc", "A01B1/06") == "Hoes of α-iron [IMAGE fig1.gif]"
    assert [entry.heading for entry in schemes.children("ipc", "A01B")] == ["", "Ploughs", "Ploughs", ""]
    levels = schemes.article("ipc", "A01B1/02").levels
    assert [plain_text(level.notes) for level in levels[2:]] == [
        "Index\nTOOLS A01B1/00",
        "",
        "Note\nShovels are covered.",
    ]


def test_each_language_is_kept(schemes):
    schemes.bring({"old": files.ipc_2013_xml()})
    schemes.bring({"new": files.ipc_xml("FR", "Pelles")})
    titles = {
        code: ClassIndex(schemes.index.folder, code).title(Scheme.IPC, ClassSymbol("A01B1/02"))
        for code in ("", "en", "fr", "de", "es")
    }
    assert titles == {"": "Spades", "en": "Spades", "fr": "Pelles", "de": "Spaten", "es": "Spades"}


def test_the_richest_language_is_shown_unless_english_is_as_rich(schemes):
    many = "".join(f"B01B{number:04}000000\tPots\n" for number in range(1, 30))
    schemes.bring({"list": files.IPC_TITLES + many, "fr": files.ipc_xml("FR", "Bêches")})
    assert schemes.index.edition(Scheme.IPC).language == "fr"
    schemes.bring({"en": files.ipc_xml()})
    assert schemes.index.edition(Scheme.IPC).language == "en"


def colour_of(png):
    return Image.open(io.BytesIO(png)).getpixel((0, 0))


def test_illustrations_come_in_sequence_and_fall_back_to_bmp(schemes):
    schemes.bring({"pictures.zip": files.zipped(files.illustration_files())})
    schemes.bring({"scheme": files.ipc_xml()})
    listed, pictures = schemes.article("ipc", "A01B1/04").illustrations, schemes.index.pictures
    assert [(each.label[15:], each.of_definition) for each in listed] == [("0", False), ("1", False), ("10", True)]
    assert [colour_of(pictures.as_png(each.files)) for each in listed] == [(255, 0, 0), (0, 0, 255), (0, 128, 0)]
    assert [name[-3:] for name in pictures.versions(listed[0].files)] == ["gif", "bmp", "cdx", "skc"]
    assert pictures.content("A01B0001040000_0.cdx") == b"VjCD0100 molecule"


def test_figures_are_told_from_the_pages_of_a_document(schemes, stores):
    figures = {f"drawings/fig{number}.gif": files.picture() for number in range(12)}
    pages = {f"EP1000000A1/fig{number}.gif": files.picture(size=(900, 1200)) for number in range(100, 112)}
    schemes.bring(figures | pages)
    assert schemes.index.pictures.content("FIG1.GIF")
    assert not schemes.index.pictures.content("fig100.gif")
    assert stores.library.count() == 1


def test_a_hit_list_that_begins_with_classes_is_no_title_list(schemes):
    schemes.bring({"hits.csv": "IPC;Number\n" + "".join(f"A01B1/02;EP100000{number}A1\n" for number in range(9))})
    assert not schemes.index.languages(Scheme.CPC)


def test_uspc_survives_every_known_defect(schemes):
    outcomes = schemes.bring({"classdefs.zip": files.zipped(files.uspc_files())})
    assert {outcome.result for outcome in outcomes} == {Result.IMPORTED}
    symbols = schemes.index.below(Scheme.USPC, ClassSymbol("14")).symbols[1:]
    assert {symbol.text[3:]: schemes.path("uspc", symbol.text)[-2] for symbol in symbols} == {
        "1": "14",
        "1.05": "14/1",
        "1.1": "14/1.05",
        "1.5": "14/1",
        "2": "14/1.5",
        "3": "14",
        "4": "14/1",
        "21": "14",
        "22": "14",
        "23": "14/22",
        "30": "14/31",
        "31": "14",
        "FOR100": "14",
    }
    inferred = [s.text for s in symbols if EntryFlag.PARENT_INFERRED in schemes.article("uspc", s.text).entry.traits]
    assert inferred == ["14/2", "14/3", "14/31"]
    assert schemes.title("uspc", "14/1") == "“Spans” α + [odd] R&D"
    assert schemes.title("uspc", "14/21") == "Piers"
    assert schemes.article("uspc", "14/1.1").entry.dots == 2
    assert [str(entry.symbol) for entry in schemes.children("uspc")] == ["14", "560", "D9"]
    assert [entry.title for entry in schemes.children("uspc", "560")] == ["Esters"]
    assert schemes.title("uspc", "560") == "Organic Compounds"
    assert '<a href="uspc:560">' in schemes.article("uspc", "14/1.5").levels[-1].notes
    assert schemes.path("uspc", "D09") == ["D9"]
    (figure,) = schemes.article("uspc", "C014S001000").figures
    assert colour_of(schemes.index.pictures.as_png([figure])) == (255, 0, 0)
    for told in (
        "USPC 2013.08",
        "Wrong ids corrected: 1 (14/22)",
        "taken from the id: 1 (14/4)",
        "valid number: 1 (C014S028**2)",
        "Duplicates skipped: 3 (14/21, 14/23, 560/1)",
        "references corrected: 2 (14/1.1, 14/23)",
        "Parents inferred: 4",
        "of their own: 1 (560)",
    ):
        assert told in outcomes[0].detail


def test_the_ipcs_definitions_are_its_own_in_each_language(schemes):
    french = files.ipc_definitions(language="FR", statement="Dents")
    trees = {"en": files.ipc_xml(), "fr": files.ipc_xml("FR")} | files.cpc_files()
    schemes.bring(trees | {"a": files.ipc_definitions(), "b": french, "c": files.definitions()})
    definition = schemes.article("ipc", "A01B1/04").definition
    assert plain_text(definition).splitlines() == [
        "Definition statement",
        "Tines for stony soil <b>[IMAGE A01B0001040000_10.gif]here",
        "Limiting references",
        "Mattocks A01B1/06",
    ]
    assert re.findall('href="(.*?)"', definition) == ["ipc:A01B1/06"]
    assert schemes.article("cpc", "A01B1/04").definition == schemes.article("ipc", "A01B1/02").definition == ""
    assert find(schemes.index, ClassRequest(Scheme.IPC, "stony", with_notes=True)).total == 1
    schemes.index.language = "fr"
    assert "Dents" in schemes.article("ipc", "A01B1/04").definition
