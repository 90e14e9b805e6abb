from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from patviewer.library.opening import scan_files
from patviewer.model.errors import InputError
from patviewer.model.numbers import PublicationNumber
from patviewer.model.outcomes import Result
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.pages.bacon import is_bacon, read_frames
from patviewer.pages.encoding import image_of
from patviewer.pages.rasters import RenderRequest, Resolution
from patviewer.pages.rendering import render
from patviewer.services.imports import import_paths
from tests.support.bacon import records, strip
from tests.support.schemes import write, zipped

NUMBER = PublicationNumber("DE", "19900001", "A1")
ONE = records()


def two_pages(**options):
    return records(1, 2, "1000010", **options), records(2, 2, "0110000", **options)


def scanned(tmp_path, files):
    return scan_files([write(tmp_path / "in", files)])


def ink(page):
    """The page's size at 100 dpi, and the box around what is black."""
    image = image_of(render(RenderRequest(page, Resolution(100)))).convert("L")
    return image.size, image.point(lambda grey: 255 * (grey < 128)).getbbox()


@pytest.mark.parametrize(
    "files",
    [
        {"x.bac": b"".join(two_pages())},
        {"no suffix": b"".join(two_pages(encoding="ascii", pieces=3))},
        {"x.dat": b"".join(two_pages(lead=b"\x01\x20\0\0\x01\x1c\0\0", pieces=2))},
        {"x.zip": zipped(dict(zip("ba", two_pages(), strict=True)))},
        {"EP1000000.bac": b"".join(two_pages(fields={9: "99999999", 33: "    19900001"}))},
        {"x.bac": b"".join(two_pages()), "copy of x.bac": b"".join(two_pages())},
    ],
)
def test_every_form_gives_the_same_document(tmp_path, files):
    scan = scanned(tmp_path, files)
    ((found,), problems) = scan.documents, scan.problems
    document = found.document
    assert (document.key, document.page_count, problems) == (NUMBER, 2, ())
    assert document.bibliography.published == date(2000, 7, 13)
    assert dict(document.structure.parts) == {
        Section.BIBLIOGRAPHY: (1,),
        Section.ABSTRACT: (1,),
        Section.CLAIMS: (2,),
        Section.DRAWINGS: (2,),
    }
    assert ink(found.pages[1]) == ((80, 120), (0, 0, 40, 10))


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (records(fields={201: "2"}), ((120, 80), (110, 0, 120, 40))),
        (records(fields={201: "3"}), ((80, 120), (40, 110, 80, 120))),
        (records(fields={201: "4"}), ((120, 80), (0, 40, 10, 80))),
        (records(fields={187: "061020"}), ((78, 240), (0, 0, 39, 20))),
        (records(fields={187: "061020", 201: "2"}), ((240, 78), (220, 0, 240, 39))),
        (records(fields={21: "0002"}) + records(fields={21: "0001"}), ((80, 240), (0, 0, 40, 130))),
    ],
    ids=["right", "over", "left", "fax", "turned fax", "frames"],
)
def test_a_page_is_shown_upright_whole_and_in_its_true_shape(tmp_path, content, expected):
    (page,) = scanned(tmp_path, {"x.bac": content}).documents[0].pages
    assert ink(page) == expected


@pytest.mark.parametrize(
    ("content", "offset", "cause"),
    [
        (b"%" + ONE[1:], 0, "does not begin"),
        (ONE + ONE[:100], len(ONE), "ends within"),
        (ONE + ONE[:-1], len(ONE), "ends within"),
        (ONE + records(2, fields={0: "00999"}), len(ONE), "length is 999"),
        (ONE + records(2, fields={0: "x"}), len(ONE), "byte 0 is not a number"),
        (ONE + records(2, fields={195: "-"}), len(ONE), "byte 193 is not a number"),
        (ONE + records(2, fields={197: "0000"}), len(ONE), "empty"),
        (ONE + records(2, fields={201: "7"}), len(ONE), "rotation"),
        (ONE + records(image=strip(bar=20)), len(ONE), "page 1 has come before"),
        (ONE[:85] + b"\2" + ONE[86:] + records(2), 0, "only 1 of 2 records"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_record_that_does_not_fit_is_refused_with_its_offset(tmp_path, content, offset, cause):
    scan = scanned(tmp_path, {"x.bac": content})
    assert (scan.documents, scan.problems[0].result) == ((), Result.FAILED)
    assert f"offset {offset} " in scan.problems[0].detail
    assert cause in scan.problems[0].detail


@given(st.integers(0, 251), st.integers(0, 255))
def test_any_damage_to_a_prefix_is_read_or_refused_in_words(place, byte):
    try:
        assert len(read_frames(ONE[:place] + bytes([byte]) + ONE[place + 1 :])) == 1
    except InputError as error:
        assert "offset 0" in str(error)  # noqa: PT017 - either outcome is right


def test_missing_pages_are_named_at_the_import_and_ever_after(stores, tmp_path):
    (outcome,) = import_paths(stores.home, [write(tmp_path / "in", {"x": records(1, 4) + records(3, 4)})], Progress())
    told = "The file has 2 of 4 pages. Missing: 2, 4."
    assert told in outcome.detail
    assert told in stores.library.documents([NUMBER])[NUMBER].remarks


def test_an_import_keeps_each_document_with_its_records_and_says_that_the_layout_is_untried(stores, tmp_path):
    folder = write(tmp_path / "in", {"week.bac": ONE + records(fields={16: "2"})})
    first, second = import_paths(stores.home, [folder], Progress())
    assert (first.key, str(second.key)) == (NUMBER, "DE19900002A1")
    assert "has not been tried" in first.detail
    assert stores.library.original(first.file_id) == ONE
    assert {each.result for each in import_paths(stores.home, [folder], Progress())} == {Result.UNCHANGED}


def test_text_that_begins_like_a_record_is_not_taken_for_one():
    assert is_bacon(ONE)
    assert not is_bacon(b"00001EP 1000000A10001\n" * 20)
