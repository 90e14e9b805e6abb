import os
import sqlite3
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import PurePath

import pymupdf
import pytest

from patviewer.formats.import_items import ImportItem, PendingRead
from patviewer.library import import_workers
from patviewer.library.records import pack_text, unpack_text
from patviewer.model.documents import FullText, Paragraph
from patviewer.model.outcomes import Result
from patviewer.model.progress import Progress
from patviewer.services.imports import ImportService, import_paths
from patviewer.system.home import Home
from tests.support.patents import EP_XML, SEQUENCES, picture, us_grant, write_files


@pytest.fixture
def use_workers(monkeypatch):
    def use_workers():
        monkeypatch.setattr(import_workers, "READERS", replace(import_workers.READERS, processes=2))
        monkeypatch.setattr(import_workers, "_WORTH_BYTES", -1)
        monkeypatch.setattr(import_workers, "_CHUNK_BYTES", 4000)

    return use_workers


def tables_of(home):
    with closing(sqlite3.connect(home.data / "library/library.sqlite")) as db:
        db.execute("CREATE VIRTUAL TABLE temp.terms USING fts5vocab(main, words, instance)")
        names = ("document", "content", "file", "original", "page", "label", "vocabulary", "gap", "terms")
        return {name: db.execute(f"SELECT * FROM {name}").fetchall() for name in names}


def test_workers_store_and_report_what_one_process_does(tmp_path, use_workers):
    with pymupdf.open() as pdf:
        pdf.new_page().insert_text((72, 72), "A wedge of oak holds the peg in its place.")
        typed = pdf.tobytes()
    grants = [us_grant(serial) for serial in range(9000001, 9000009)]
    odd = [grants[0], grants[1].replace("Oak", "Ash"), grants[2].replace("</claims>", ""), SEQUENCES]
    files = {"a/weekly.xml": "".join([*grants[:4], *odd, *grants[4:]]), "a/US9000002B2.pdf": typed}
    files |= {"a/cut.pdf": typed[:-40], "b/a.xml": EP_XML, "b/imgf0001.tif": picture(), "c/a.xml": us_grant(9000010)}
    paths = [write_files(tmp_path / "in", files)]
    alone = import_paths(one := Home.under(tmp_path / "one"), paths, Progress())
    use_workers()
    assert import_paths(several := Home.under(tmp_path / "several"), paths, Progress()) == alone
    assert {each.result for each in alone} == set(Result)
    assert tables_of(several) == tables_of(one)


def test_a_file_that_crashes_its_reader_costs_only_itself(use_workers):
    use_workers()
    reads = {"a": list, "crash": partial(os._exit, 1), "b": list}
    items = [ImportItem(PurePath(name), PendingRead(read, 1)) for name, read in reads.items()]
    (only,) = import_workers.read_pending(items, 1)
    assert (only.what.file, only.what.result) == ("crash", Result.FAILED)


def test_the_window_s_background_process_can_have_workers(stores, tmp_path):
    padded = us_grant().replace("<abstract>", f"<!--{' ' * import_workers._WORTH_BYTES}--><abstract>")
    (outcome,) = ImportService(stores).import_paths([write_files(tmp_path / "in", {"a.xml": padded})], Progress())
    assert outcome.result is Result.IMPORTED


def test_text_with_a_lone_surrogate_is_stored():
    text = FullText((Paragraph("a\ud800ü\0"),))
    assert unpack_text(pack_text(text)) == text
