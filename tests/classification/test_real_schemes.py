"""Every parent in the real files, against readings that share no code with the product."""

import re
import sqlite3
import zipfile
from contextlib import closing

from patviewer.classification.index import ClassIndex
from patviewer.classification.search.finding import find
from patviewer.classification.search.request import ClassRequest
from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme
from patviewer.services.imports import import_paths


def stored_parents(home, scheme):
    with closing(sqlite3.connect(ClassIndex(home.data / "schemes").tree_path(scheme, "en"))) as db:
        return dict(db.execute("SELECT e.symbol, p.symbol FROM entry e LEFT JOIN entry p ON p.id = e.parent"))


def texts_in(path):
    with zipfile.ZipFile(path) as archive:
        for name in archive.namelist():
            yield archive.read(name).decode()


def test_the_cpc_xml(shared, real_cpc):
    expected = {}
    for text in texts_in(shared / "data/schemes/CPCSchemeXML202105.zip"):
        open_items = []
        for level, symbol in re.findall(
            r'<classification-item [^>]*level="(\d+)"[^>]*><classification-symbol>([^<]*)|</classification-item>', text
        ):
            if not symbol:
                open_items.pop()
                continue
            above = [each for each in open_items if each]
            is_heading = level in ("3", "6")
            if not is_heading and (above or len(symbol) == 1):
                expected[symbol] = above[-1] if above else None
            open_items.append(None if is_heading else symbol)
    assert len(expected) > 230_000
    assert stored_parents(real_cpc[0], Scheme.CPC) == expected
    best = find(ClassIndex(real_cpc[0].data / "schemes"), ClassRequest(Scheme.CPC, "spade teeth")).hits[0]
    assert str(best.entry.symbol) == "A01B1/04"


def test_the_cpc_title_list(shared, home):
    path = shared / "data/schemes/CPCTitleList202505.zip"
    expected, latest = {}, {}
    for line in "\n".join(texts_in(path)).split("\n"):
        if line.strip():
            symbol, dots, _ = line.split("\t", 2)
            depth = 3 + int(dots) if dots else {1: 0, 3: 1, 4: 2}[len(symbol)]
            latest = {level: each for level, each in latest.items() if level < depth}
            expected[symbol] = latest[max(latest)] if latest else None
            latest[depth] = symbol
    import_paths(home, [path], Progress())
    assert len(expected) > 260_000
    assert stored_parents(home, Scheme.CPC) == expected


def test_class_106(shared, home):
    """By the number printed in each parent element, since many of the references beside them have lost a zero."""
    path = shared / "data/schemes/class_106.xml"
    text = path.read_text(encoding="utf-8")
    expected = {"106": None} | {f"106/FOR{number}": "106" for number in re.findall(r'fornnum = "(\d+)"', text)}
    for number, parent in re.findall(r'<subclass subnum ?= ?"([\d.]+)".*?<parent [^>]*>([^<]*)', text, re.DOTALL):
        printed = re.fullmatch(r"subclass\s+([\d.]+)", parent.strip())
        expected[f"106/{float(number):g}"] = f"106/{float(printed[1]):g}" if printed else "106"
    import_paths(home, [path], Progress())
    assert len(expected) == 1130
    assert stored_parents(home, Scheme.USPC) == expected
