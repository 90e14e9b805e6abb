import pytest

from patviewer.text.citations import citations_in


@pytest.mark.parametrize(
    ("written", "number"),
    [
        ("EP 1 234 567 A1", "EP1234567A1"),
        ("EP1234567B1", "EP1234567B1"),
        ("EP-A-0 123 456", "EP0123456A"),
        ("EP-B1-0 123 456", "EP0123456B1"),
        ("DE 199 61 501 A1", "DE19961501A1"),
        ("DE 10 2004 012 345 B4", "DE102004012345B4"),
        ("DE-OS 27 12 345", "DE2712345"),
        ("JP-A- 2000 328 214", "JP2000328214A"),
        ("US 5,123,456", "US5123456"),
        ("U.S. Pat. No. 5,123,456", "US5123456"),
        ("U.S. Patent Application Publication No. 2004/0123456 A1", "US20040123456A1"),
        ("WO 98/12345", "WO1998012345"),
        ("WO2004/012345 A2", "WO2004012345A2"),
    ],
)
def test_numbers_as_descriptions_write_them(written, number):
    text = f"As known from {written}, bolts break."
    assert [(text[each.start : each.end], str(each.number)) for each in citations_in(text)] == [(written, number)]


def test_a_list_of_us_patents_names_the_office_once():
    found = citations_in("See U.S. Pat. Nos. 4,111,222, 5,333,444 and 6,555,666.")
    assert [str(each.number) for each in found] == ["US4111222", "US5333444", "US6555666"]


@pytest.mark.parametrize(
    "text",
    ["heated AT 1000 K", "U.S. Application No. 10/123,456", "PCT/EP2004/012345", "EP 04012345.6", "STEP 1234567"],
)
def test_what_is_no_publication(text):
    assert not list(citations_in(text))
