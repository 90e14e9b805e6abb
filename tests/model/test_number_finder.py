import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from patviewer.model.errors import InputError
from patviewer.model.number_finder import mentions_in, mentions_in_line, number_in, numbers_in
from patviewer.model.numbers import ApplicationNumberError, PublicationNumber, stored_key

# A text, and the publications in it.
CITED = """
EP-A-0 123 456 und DE-OS 27 12 345 | EP0123456A DE2712345
U.S. Pat. Nos. 5,123,456 and 6,234,567 | US5123456 US6234567
U.S. Pub. No. 2011/0002889 | US20110002889
US PG Pub. No. 2015/0012345 A1 | US20150012345A1
再公表特許WO2010/084847、特許WO2011/123456 | JPWO2010084847A1 WO2011123456
特許公開2004-123456、特許出願2004-223456、インド特許第323456号、実用新案公開昭61-12345 | JP2004123456 JPS6112345U
DE 27 12 345 1A; US 5 123 456 2B | DE2712345 US5123456
US4123456/US4234567 | US4123456 US4234567
Re. 35,123 | USRE35123
RE46653 | USRE46653
Des. 456,854 | USD456854
PP11728 | USPP11728
US:3625104 | US3625104
D1: EP 1 000 000 A1 | EP1000000A1
EP0385810NWA1 | EP0385810A1
European patent application 0021165 A1 | EP0021165A1
GB Patent Specification 1060631 | GB1060631
US6915001[P/OL] | US6915001
特開2018-146308 | JP2018146308
特許6424293 | JP6424293
CN 1148 1562 2A | CN114815622A
A US-5,123,456 A 06-1992 Example; Ann 411/378 | US5123456A
DE 27 12 345 10/1978 | DE2712345
EP 1 000 000 17.05.2000 | EP1000000
X EP 1 000 000 A1 (EXAMPLE) 17 May 2000 1-5 | EP1000000A1
EP 0 123 456 X 1-3 | EP0123456
EP 0 123 456 A 1-3 | EP0123456
EP-A1 123 456 | EP1123456A
EP9000001A1EP9000002B1 | EP9000001A1 EP9000002B1
EP9000001, 9000002 and 20200311 | EP9000001 EP9000002
EP 9 000 001 A1; 5,123,456 | EP9000001A1
D1 EP 9 000 001 D2 DE 27 12 345 D3 US 5 123 456 D4: WO 99/13800 | EP9000001 DE2712345 US5123456 WO1999013800
US 5,123,456 100 pages; US 7,318,131 A device; US5123457 B. Example | US5123456 US7318131 US5123457
US 5,123,456 and 1,000,000 cycles | US5123456
U.S. Pat. Nos. 4,111,222 to Example et al.; 5,333,444 (Sample), D456,854 | US4111222 US5333444 USD456854
U.S. Patents Nos. 3,111,2223, 3,222,333 | US3222333
Ser. No. 09/953,159, now U.S. Pat. No. 6,555,666, issued Apr. 29, 2003 | US6555666
USPN 5,123,456; US PGPub 2011/0002889; U . S . Pat . No . 5 , 123 , 450 | US5123456 US20110002889 US5123450
U.S. Design Patent No. 456,854 and U.S. Plant Patent No. 11,728 | USD456854 USPP11728
Czech Patent No. 1,234,567, but see Pat. No. 5,123,456 and British Patent No. 1,060,631 | US5123456 GB1060631
Japanese Patent Application Laid-Open No. 2004-123456; Japanese Patent Application No. 2003-111222 | JP2004123456
JP-A-Hei 8-179521, JP-B-58-2167, Japanese Patent Publication No. 123456/1995 | JPH08179521A JPS582167B JPH07123456
米国特許第5123456号明細書、国際公開第2004/012345号、欧州特許出願公開第9000001号 | US5123456 WO2004012345 EP9000001
実開昭58-2167号 特公平7-12345号 特願2017-075202 再表2017/123456 | JPS582167U JPH0712345B JPWO2017123456A1
中国专利CN111938604A公开了，ZL201510708735.4 | CN111938604A
aus der deutschen Offenlegungsschrift 27 12 345 sowie der US-PS 2 548 918 | DE2712345 US2548918
DE 10 2006 032 425 A1 und 10 2007 008 604 B4 | DE102006032425A1 DE102007008604B4
BR 10 2024 008122-6 A2; BR PI0507004-0 A; PI 0507004-0 | BR102024008122A2 BRPI0507004A
DE199321178U1, CN1985100156A, KR2000000311A, IT2008PN0059A1 | DE9321178U1 CN85100156A KR20000000311A ITPN20080059A1
GB0913605D0 is not GB913605A | GB0913605D0 GB913605A
https://patents.google.com/patent/US7853881B1/en?q=networks&oq=US5123456 | US7853881B1
https://worldwide.espacenet.com/publicationDetails/biblio?date=20000517&CC=EP&NR=9000001&KC=A1 | EP9000001A1
https://data.epo.org/publication-server/document?cc=EP&pn=9000001&ki=B1 | EP9000001B1
(https://image-ppubs.uspto.gov/dirsearch-public/print/downloadPdf/7318131). | US7318131
https://patentscope.wipo.int/search/en/detail.jsf?docId=WO2017012345 | WO2017012345
https://patentscope.wipo.int/search/en/detail.jsf?docId=US11512345 |
https://www.j-platpat.inpit.go.jp/c1801/PU/JP-2018-146308/11/ja | JP2018146308
https://www.j-platpat.inpit.go.jp/c1801/PU/JP-2017-075202/10/ja |
JP S58 2167 U, at USD 123,456 | JPS582167U
Example 411/378 |
PY  - 2018 |
DE 10 2006 032 425.1 |
BR 10 2024 008122 6 |
see DIN EN 12345 |
Mountain View, CA 94043; DE-80331 München; Wilmington, DE 19801; DE89 3704 0044 0532 0130 00 |
HEATED AT 100 000 PA; ID 1234567; NO. 1234567; it cost us 1,234,567; US 1,000,000; China 1234567 |
INV123456 SKU123456 GB 50016-2014 AL2024 CO2 CR2032 NP_009390.1 pp. 12345; Re 35,000; US 2011-2012 |
3f2a9c1e-de11542b-4c7d-8e0f-1a2b3c4d5e6f |
"""


@pytest.mark.parametrize(("text", "numbers"), [line.split(" |") for line in CITED.strip().splitlines()])
def test_numbers_as_people_cite_them(text, numbers):
    expected = numbers.split()
    assert [str(found.number) for found in mentions_in_line(text) if found.number] == expected
    if len(expected) == 1:
        assert str(number_in(text)) == expected[0]
    else:
        with pytest.raises(InputError, match="several" if expected else "not a publication number"):
            number_in(text)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("EP 1 000", "4 digits"),
        ("EP 1 000 00", "not grouped"),
        ("US 5,123,45", "not grouped"),
        ("US 55,123,456", "not reached"),
        ("US 2011/2889", "8 digits"),
        ("US 1999/0123456", "year 1999"),
        ("USRE1234567", "USRE has no"),
        ("WO 2004/123", "7 digits"),
        ("WO2004123", "7 digits"),
        ("WO 2094/123456", "year 2094"),
        ("DE123456789", "9 digits"),
        ("DE 30 2006 032 425", "series 30"),
        ("JP H40-123456", "year H40"),
        ("FR 12345678", "8 digits"),
        ("CN 12345", "5 digits"),
        ("EP1000000X", "kind code X"),
    ],
)
def test_an_impossible_number_is_refused_with_the_reason(text, reason):
    with pytest.raises(InputError, match=reason):
        number_in(text)


@pytest.mark.parametrize(
    "text",
    ["US Application No. 09953159", "US13974256", "FR 99 12345", "AU19990051234", "特願2017-075202", "IT2001MI00123"],
)
def test_an_application_is_named_as_one(text):
    with pytest.raises(ApplicationNumberError):
        number_in(f"filed as {text}, in May")


def test_a_mention_covers_what_was_written():
    text = "a\u200b  b ＥＰ 9\u00a0000\u00ad  001 A1, c"
    (found,) = mentions_in(text)
    assert (text[found.start : found.end], str(found.number)) == (text[6:-3], "EP9000001A1")


WORDS = "at be by do in is it me my no to us de se es am an so May Dec. Mar Sep März Mai Seite Abs. Sp. Z. Anspruch"
WORDS += " col. page pp. p. Fig. FIG. claim line No. Nr. Vol. ch. DIN EN ISO AT IN NO IT BY ID PY D1 X A Y and und the"
SMALL = st.integers(0, 9999).map(str)
DATE_FORMS = ("%d.%m.%Y", "%m/%d/%Y", "%Y-%m-%d", "%b %d, %Y", "%d %B %Y", "%m/%Y", "%m-%Y")
DATES = st.builds(format, st.dates().filter(lambda day: day.year > 999), st.sampled_from(DATE_FORMS))
PLACES = st.from_regex(r"[1-9][0-9]?(-[1-9][0-9]?|:[0-9]{1,2})|\[0[0-9]{3}\]|[1-9][A-C]", fullmatch=True)
PHRASES = st.tuples(st.sampled_from(WORDS.split()), SMALL | DATES | PLACES).map(" ".join)
PROSE = st.builds(str.join, st.sampled_from([" ", ", ", "; "]), st.lists(PHRASES, min_size=1, max_size=6))


@settings(max_examples=250)
@given(PROSE)
def test_prose_dates_and_page_references_yield_no_number(text):
    assert not [found.number for found in mentions_in_line(text) if found.number]


@given(st.sampled_from(["EP 9 000 001 A1", "US 5,123,456", "DE 27 12 345", "WO 99/13800"]), DATES | PLACES, PROSE)
def test_nothing_is_glued_onto_a_number(written, neighbour, prose):
    assert numbers_in(f"{prose}; {written} {neighbour}, {prose}") == (PublicationNumber.parse(written),)


@pytest.mark.parametrize(
    "parts",
    [
        *(("MA", "Y17", ""), ("DE", "2712345101978", ""), ("EP", "0123456", "X"), ("US", "D1", ""), ("US", "X7", "S1")),
        *(("DE", "P0001770B", "AZ"), ("IN", "9148DEN2014", "A"), ("GB", "913605", "D0"), ("JP", "H08179521", "")),
    ],
)
def test_a_stored_key_loads_whatever_the_rules_say(parts):
    assert stored_key("".join(parts)) == PublicationNumber(*parts)


@pytest.mark.parametrize("text", ["EA012345B1", "AR047789A1", "GB0913605D0", "GB913605A", "HU0800739A2", "EP0123456"])
def test_zeros_that_docdb_keeps(text):
    number = PublicationNumber.parse(text)
    assert number.country + number.docdb_serial + number.kind == text
