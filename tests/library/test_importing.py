import gzip
import io
import re
import sqlite3
import subprocess
import sys
import tarfile
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pymupdf
import pytest
from PIL import Image

from patviewer.formats import images
from patviewer.library import saved_lists
from patviewer.model.errors import CancelledError, PatviewerError
from patviewer.model.numbers import LocalId, PublicationNumber
from patviewer.model.outcomes import Result
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.services.imports import import_paths
from patviewer.services.stores import Stores
from tests.support.files import write_pdf
from tests.support.patents import EP_XML, SEQUENCES, picture, us_grant, write_files, zipped

PAGE_LIST = '<DOC DOCID="WO 2020000001A1">\n<DP N=1 IMA=1.tif BD=1>\n<DP N=2 IMA=2.tif DR=1>'


@pytest.fixture
def bring(home, tmp_path):
    def bring(files, folder="in"):
        return import_paths(home, [write_files(tmp_path / folder, files)], Progress())

    return bring


@pytest.fixture
def pdf(tmp_path):
    return lambda *arguments: write_pdf(tmp_path / "made.pdf", *arguments).read_bytes()


def document(stores, number):
    key = PublicationNumber.parse(number)
    return stores.library.documents([key])[key]


def widths(stores, key):
    count = stores.library.documents([key])[key].page_count
    found = []
    for page in (stores.library.page(key, number) for number in range(1, count + 1)):
        with Image.open(page.content) as image:
            image.seek(page.index)
            found.append(image.width)
    return found


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_xml_and_pdf_become_one_document_once(stores, bring, pdf, order):
    parts = [
        {"EP9000001A1.pdf": pdf(["(54) Misread", "b", "c"], [("bibliography", 1), ("claims", 2)])},
        {"peg.xml": EP_XML, "imgf0001.tif": picture()},
    ]
    for result in (Result.IMPORTED, Result.UNCHANGED):
        assert [o.result for n in order for o in bring(parts[n], str(n))] == [result, result]
    peg = document(stores, "EP9000001")
    assert (peg.bibliography.title, peg.page_count, peg.structure.pages(Section.CLAIMS)) == ("Dübel", 3, (2, 3))
    assert stores.library.text(peg.key).claims[0].text == "Dübel mit\neinem Kopf."
    assert len([file for file in (stores.home.data / "library/files").rglob("*") if file.is_file()]) == 2


def test_a_us_number_without_its_kind_merges(stores, bring, pdf):
    bring({"US9000001.pdf": pdf(["a"]), "grant.xml": us_grant()})
    assert list(map(str, stores.library.keys())) == ["US9000001B2"]
    assert document(stores, "US9000001").page_count == 1


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_a_file_whose_name_lies_does_not_take_the_place_of_the_real_one(stores, bring, pdf, order):
    parts = [{"EP9000001A1.pdf": pdf(["a", "b"])}, {"real.pdf": pdf(["(11) EP 9 000 001 A1"])}]
    for n in order:
        bring(parts[n], str(n))
    found = stores.library.documents(stores.library.keys()).values()
    assert {(str(each.number), each.page_count) for each in found} == {("EP9000001A1", 1), ("None", 2)}


def test_the_original_is_neither_touched_nor_needed(stores, bring, tmp_path):
    (outcome,) = bring({"scan.tif": (content := picture(81, 82))})
    assert [file.read_bytes() for file in (tmp_path / "in").iterdir()] == [content]
    (tmp_path / "in/scan.tif").unlink()
    assert widths(stores, outcome.key) == [81, 82]
    assert stores.library.documents([outcome.key])[outcome.key].label == "scan.tif"


def test_a_folder_of_pages_is_read_in_natural_order(stores, bring):
    pages = {"p10.gif": picture(90, format="GIF"), "p2.g4": picture(82, compression="group4")}
    (outcome,) = bring(pages | {"p1.tif": picture(81, compression="group3", tiffinfo={266: 2})}, "DE19900001A1")
    assert (str(outcome.key), widths(stores, outcome.key)) == ("DE19900001A1", [81, 82, 90])


def test_images_that_are_named_for_different_documents_stay_apart(bring):
    names = ["EP9000001A1_1.tif", "EP9000001A1_2.tif", "EP9000002A1.tif", "5000001.tif", "5000002.tif"]
    keys = [outcome.key for outcome in bring({name: picture(80 + n) for n, name in enumerate(names)})]
    assert [isinstance(key, LocalId) or str(key) for key in keys] == [True, True, "EP9000001A1", "EP9000002A1"]


def test_photos_are_pages_too(stores, bring):
    files = {"1.png": picture(format="PNG"), "2.jpg": picture(format="JPEG")}
    (first,), (second,) = bring(files), bring(files)
    assert second.result is Result.UNCHANGED
    assert stores.library.page(first.key, 2).content.read_bytes().startswith(b"%PDF")


def test_a_wipo_package_has_its_sections_from_the_page_list(stores, bring):
    bring({"p.zip": zipped({"Pag.lst": PAGE_LIST, "2.tif": picture(82), "1.tif": picture(81), "fp.g4": picture()})})
    found = document(stores, "WO2020000001A1")
    assert (found.structure.pages(Section.DRAWINGS), widths(stores, found.key)) == ((2,), [81, 82])
    assert stores.library.count() == 1


def test_a_uspto_package_within_archives_has_its_drawings_as_pages(stores, bring):
    stem = "US09000001-20150407"
    inner = zipped({f"{stem}.XML": us_grant(), f"{stem}-D00001.TIF": picture(81), f"{stem}-C00001.TIF": picture()})
    with tarfile.open(fileobj=(packed := io.BytesIO()), mode="w") as tar:
        entry = tarfile.TarInfo("week/all.zip")
        entry.size = len(outer := zipped({f"UTIL/{stem}.ZIP": inner}))
        tar.addfile(entry, io.BytesIO(outer))
    (outcome,) = bring({"week.tar": packed.getvalue()})
    found = document(stores, "US9000001B2")
    assert (found.drawings_only, found.structure.pages(Section.DRAWINGS)) == (True, (1,))
    assert widths(stores, outcome.key) == [81]


def test_in_a_weekly_file_a_bad_document_costs_only_itself(bring):
    outcomes = bring({"ipg.xml": SEQUENCES + us_grant(9000001) + us_grant(9000002)[:500] + us_grant(9000003)})
    assert [(outcome.result, outcome.detail) for outcome in outcomes] == [
        (Result.IMPORTED, "US9000001B2"),
        (Result.FAILED, "Document 3 in the file: The XML is truncated: its end is missing."),
        (Result.IMPORTED, "US9000003B2"),
        (Result.SKIPPED, "Sequence listings are passed over: 1."),
    ]


def test_a_document_that_has_lost_its_start_is_reported(bring):
    outcomes = bring({"ipg.xml": us_grant(9000001) + "\0" * 50 + us_grant(9000002)[200:] + us_grant(9000003)})
    assert [outcome.result for outcome in outcomes] == [Result.IMPORTED, Result.FAILED, Result.IMPORTED]


def test_a_hit_list_is_kept_with_its_rows(stores, bring):
    files = {"hits.csv": "Publication number;Title\nEP9000001A1;Peg\nnone;Bolt\n"}
    kept, rejected = bring(files)
    assert rejected.detail == "Row 3 was not understood: none | Bolt"
    assert saved_lists.load(stores.library, kept.hit_list).rows[0].bibliography.title == "Peg"
    assert (bring(files)[0].result, stores.library.count()) == (Result.UNCHANGED, 0)


def encrypted_pdf():
    with pymupdf.open() as made:
        made.new_page()
        return made.tobytes(encryption=pymupdf.PDF_ENCRYPT_AES_256, user_pw="secret")


def encrypted_zip():
    content = bytearray(zipped({"a.xml": EP_XML}))
    content[content.rindex(b"PK\x01\x02") + 8] |= 1
    return bytes(content)


def packed_by(method):
    with zipfile.ZipFile(content := io.BytesIO(), "w", method) as archive:
        archive.writestr("a.xml", EP_XML)
    return content.getvalue()


def tarred(*texts):
    with tarfile.open(fileobj=(content := io.BytesIO()), mode="w") as archive:
        for number, text in enumerate(texts):
            member = tarfile.TarInfo(f"{number}.xml")
            member.size = len(text.encode())
            archive.addfile(member, io.BytesIO(text.encode()))
    return content.getvalue()


def nested(depth):
    return zipped({"a.zip": nested(depth - 1)} if depth > 1 else {"a.xml": EP_XML})


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.pdf", b"", "empty"),
        ("a.pdf", b"<!DOCTYPE html><html>No %PDF-1.4 here</html>", "web page"),
        ("a.pdf", b"EP9000001A1", "named as a PDF"),
        ("a.pdf", encrypted_pdf, "password"),
        ("a.pdf", lambda: encrypted_pdf()[:-200], "truncated"),
        ("a.tif", lambda: picture()[:-300], "truncated"),
        ("a.tif", lambda: picture(80, 80, compression="group4")[:-60], "truncated"),
        ("a.gif", lambda: picture(format="GIF")[:-40], "truncated"),
        ("a.xml", EP_XML[:-30], "truncated"),
        ("a.xml", EP_XML.replace("</heading>", ""), "not well-formed"),
        ("a.xlsx", lambda: zipped({"[Content_Types].xml": "<a/>"}), "spreadsheet is damaged"),
        ("a.zip", lambda: nested(1)[:-30], "truncated"),
        ("a.zip", lambda: zipped({}), "empty"),
        ("a.zip", encrypted_zip, "password"),
        ("a.zip", lambda: nested(5), "nested deeper"),
        ("a.zip", lambda: zipped({"a.xml": bytes(60_000_000)}), "would unpack to 60 MB"),
        ("a.zip", lambda: packed_by(zipfile.ZIP_LZMA), "unpack it first"),
        ("a.zip", lambda: zipped({"ä.xml": EP_XML}).replace("ä".encode(), b"\xa4\xa4", 1), "damaged"),
        ("a.zip", lambda: zipped({"a.xml": EP_XML}).replace(b"a.xml", b"\0.xml"), "empty"),
        ("a.tar.gz", lambda: gzip.compress(tarred(EP_XML)), "unpack it first"),
        ("a.tar", lambda: tarred("", EP_XML)[:600], "truncated"),
        ("a.xml", '<ep-patent-document lang="en"><ep-patent-document>', "truncated"),
        ("a.pdf", lambda: encrypted_pdf() + b"9 0 obj <<", "truncated"),
        ("a.zip", lambda: zipped({"Pag.lst": PAGE_LIST, "1.tif": picture()}), "lacks the page 2.tif"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_a_bad_file_is_named_with_its_cause_and_the_rest_go_on(stores, bring, name, content, cause):
    outcomes = bring({name: content() if callable(content) else content, "z.xml": us_grant()})
    (failed,) = (outcome for outcome in outcomes if outcome.result is Result.FAILED)
    assert name in failed.file
    assert cause in failed.detail
    assert stores.library.count() == 1


def test_archives_within_an_archive_share_its_limit(bring, monkeypatch):
    monkeypatch.setattr("patviewer.system.files._RATIO_FROM", 1_500_000)
    inner = zipped({"a.xml": EP_XML + " " * 1_000_000})
    first, *rest = sorted(bring({"a.zip": zipped({f"{n}.zip": inner for n in range(3)})}), key=lambda each: each.file)
    assert first.result is Result.IMPORTED
    assert [outcome.detail for outcome in rest] == ["The archive would unpack to 2 MB, beyond the limit."] * 2


@pytest.mark.parametrize(
    "content",
    [EP_XML + "\0\0\x1a", f"<!-- {'licence ' * 500} -->" + EP_XML[EP_XML.index("<ep-patent-document") :]],
    ids=["padding", "long comment"],
)
def test_what_surrounds_an_xml_document_does_not_matter(bring, content):
    assert [outcome.detail for outcome in bring({"a.xml": content})] == ["EP9000001A1"]


def test_a_pdf_with_a_web_page_appended_is_whole(bring, pdf):
    assert bring({"a.pdf": pdf(["A peg."]) + b"<html>" + b"<p>Thanks" * 1000})[0].result is Result.IMPORTED


def test_a_number_from_a_name_is_marked(bring):
    assert bring({"EP9000001B1.tif": picture()})[0].detail == "EP9000001B1, going by the file's name."


def test_an_open_quote_does_not_swallow_the_rows_after_it(stores, bring):
    table = 'Publication number;Title\nEP9000001A1;"Peg\nEP9000002A1;Bolt\nEP9000003A1;"Oak\nnut"\n'
    (kept,) = bring({"hits.csv": table})
    titles = [row.bibliography.title.split() for row in saved_lists.load(stores.library, kept.hit_list).rows]
    assert titles == [["Peg"], ["Bolt"], ["Oak", "nut"]]


def test_a_table_that_only_mentions_numbers_is_a_hit_list_only_if_asked_for(home, bring, tmp_path):
    table = "EP9000001A1\t1234567\t7654321\n" * 3
    assert [outcome.result for outcome in bring({"index.tsv": table})] == [Result.SKIPPED]
    kept, *rejected = import_paths(home, [tmp_path / "in/index.tsv"], Progress())
    assert (kept.result, len(rejected)) == (Result.IMPORTED, 3)


def test_a_page_with_too_many_pixels_is_refused(bring, monkeypatch):
    monkeypatch.setattr(images, "MAX_PIXELS", 8100)
    assert "million pixels" in bring({"a.tif": picture(80, 82)})[0].detail


def test_no_archive_path_leaves_its_archive(bring, tmp_path):
    before = set(tmp_path.iterdir())
    outcomes = bring({"a.zip": zipped({"../../up.xml": EP_XML, "/abs.xml": us_grant(), "__MACOSX/._x": "?"})})
    assert {outcome.file for outcome in outcomes} == {str(tmp_path / "in/a.zip" / n) for n in ("up.xml", "abs.xml")}
    assert {path.name for path in set(tmp_path.iterdir()) - before} == {"in", "home"}


def test_what_is_no_patent_is_skipped_in_a_folder_and_fails_by_name(home, bring, tmp_path):
    assert bring({"readme.txt": "hello"})[0].result is Result.SKIPPED
    paths = [tmp_path / "in/readme.txt", tmp_path / "missing.pdf"]
    assert [outcome.result for outcome in import_paths(home, paths, Progress())] == [Result.FAILED] * 2


def weekly(tmp_path, count):
    return write_files(tmp_path / "in", {"ipg.xml": "".join(map(us_grant, range(9000000, 9000000 + count)))})


def test_progress_is_told_and_a_cancel_keeps_what_is_done(stores, tmp_path, monkeypatch):
    monkeypatch.setattr("patviewer.library.importing._BATCH_SECONDS", -1)
    steps = []
    progress = Progress(lambda step: (steps.append(step), len(steps) == 5 and progress.cancel()))
    with pytest.raises(CancelledError):
        import_paths(stores.home, [weekly(tmp_path, 10)], progress)
    assert steps[-1].done / steps[-1].total == pytest.approx(0.5, abs=0.1)
    assert stores.library.count() == 7  # with the one that was being stored


def test_another_writer_gets_its_turn_during_an_import(stores, tmp_path, monkeypatch):
    monkeypatch.setattr("patviewer.library.importing._BATCH_SECONDS", -1)
    monkeypatch.setattr("patviewer.library.importing._REST_AFTER_SECONDS", 0.2)
    # A slow disk: storing takes far longer than reading.
    monkeypatch.setattr("patviewer.library.rows.PublicationWriter.flush", lambda self: time.sleep(0.05))
    progress = Progress()
    with ThreadPoolExecutor() as pool:
        running = pool.submit(import_paths, stores.home, [weekly(tmp_path, 200)], progress)
        while stores.library.count() < 2 and not running.done():
            time.sleep(0.01)
        with stores.library.database.writing():
            progress.cancel()
    assert stores.library.count() < 40


def test_a_failure_to_store_ends_the_import(stores, tmp_path, monkeypatch):
    def full(*_):
        raise sqlite3.OperationalError("database or disk is full")

    monkeypatch.setattr("patviewer.library.search_vocabulary.learn", full)
    with pytest.raises(PatviewerError, match="disk is full"):
        import_paths(stores.home, [weekly(tmp_path, 3)], Progress())
    assert stores.library.count() == 0


def test_a_kill_leaves_whole_documents(stores, tmp_path):
    folder = weekly(tmp_path, 3000)
    write_files(folder, {f"US0{9000000 + n}-20150407-D00001.TIF": picture(80 + n) for n in range(300)})
    library = stores.library
    library.count()
    with subprocess.Popen([sys.executable, "-m", "patviewer", "import", folder], stdout=subprocess.DEVNULL) as process:
        while not library.count() and process.poll() is None:
            time.sleep(0.01)
        time.sleep(0.1)
        process.kill()
    assert 0 < library.count() < 3000
    for key in library.documents(library.keys()):
        n = int(key.serial) - 9000000
        assert (len(library.text(key).claims), widths(stores, key)) == (2, [80 + n] if n < 300 else [])


def test_a_library_from_a_newer_version_is_refused_untouched(home, bring):
    bring({"a.xml": EP_XML})
    with Stores(home) as stores, stores.library.database.writing() as db:
        db.execute("PRAGMA user_version = 99")
    before = (path := stores.library.database.path).read_bytes()
    with pytest.raises(PatviewerError, match="newer patviewer"):
        bring({"b.xml": us_grant()})
    assert path.read_bytes() == before


def test_the_real_documents(real_documents, shared):
    home, outcomes = real_documents
    assert {outcome.result for outcome in outcomes} == {Result.IMPORTED, Result.UNCHANGED}
    keys = {outcome.file: outcome.key for outcome in outcomes}
    rows = [line.split("\t") for line in (shared / "data/SOURCES.tsv").read_text(encoding="utf-8").splitlines()]
    with Stores(home) as stores:
        for name, *_, facts in (row for row in rows if row[0].startswith("documents/pdf")):
            key = keys[str(shared / "data" / name)]
            if "text layer yes" in facts:
                assert facts.partition(";")[0] in (str(key), str(key.without_kind()))
            structure = stores.library.documents([key])[key].structure
            for section, mark in ((Section.CLAIMS, "cla|ansp"), (Section.DESCRIPTION, "des|besch")):
                if start := re.search(rf"(?i)\b(?:{mark})\w*@(\d+)", facts):
                    assert structure.pages(section)[0] == int(start[1]), name
        assert document(stores, "EP1577413A1").structure.pages(Section.CLAIMS) == (19, 20, 21)
        assert document(stores, "WO2026044310A1").structure.pages(Section.DRAWINGS) == (7, 8, 9)
        assert document(stores, "EP2716170B2").bibliography.published.year == 2021
