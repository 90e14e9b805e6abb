import pytest
from hypothesis import given
from hypothesis import strategies as st

from patviewer.model.errors import InputError
from patviewer.model.numbers import ApplicationNumberError, LocalId, PublicationNumber, parse_key

# The normal form, DEPATIS's, and ways of writing it.
TABLE = [
    ("DE10156274A1", "DE000010156274A1", "“DE 101 56 274 A1”", "[DE10156274A1]", "DE 101 56 274 A1 2003.06.05"),
    ("GB2123456A", "GB000002123456A", "UK 2 123 456 A", "UK Patent No. 2123456 A, 01.02.1984"),
    ("JP2004123456", "JP002004123456", "特開2004-123456", "特開２００４－１２３４５６号公報"),
    ("JPH08179521A", "JP000H08179521A", "特開平8-179521"),
    ("US20110002889", "US020110002889", "U.S. Patent Application Publication No. 2011/0002889"),
    ("DE19961501A1", "DE000019961501A1", "DE 199 61 501 A1", "DE0019961501A1", "de19961501a1", "DE-A1- 19 961 501"),
    ("DE102006032425A1", "DE102006032425A1", "DE 10 2006 032 425 A1", "DE\u00a010\u202f2006 032 425 A 1"),
    ("DE3100442C1", "DE000003100442C1", "DE31 00 442C1", "DE 3.100.442 C1"),
    ("DE1954764", "DE000001954764", "DE-OS 1 954 764"),
    ("DE9412976U1", "DE000009412976U1", "DE-GM 94 12 976"),
    ("DEP0001770BAZ", "DE000P0001770BAZ"),
    ("DD114348A5", "DD000000114348A5", "DD 114 348 A5"),
    ("EP0240590B1", "EP000000240590B1", "EP0 240 590B1", "ep240590b1", "EP-0240590-B1", "EP.0240590.B1"),
    ("EP1000000A1", "EP000001000000A1", "EP1000000 (A1)", "ＥＰ１００００００Ａ１", "EP01000000A1", " EP1000000A1.\n"),
    ("EP1157794B8", "EP000001157794B8", "EP 1157794 B8 20120523", "EP1157794 (B8) 2012-05-23"),
    ("WO1999013800", "WO001999013800", "WO99/13800", "WO 99 13800", "WO9913800", "WO09913800", "WO WO 99/13800"),
    ("WO2001098623A1", "WO002001098623A1", "WO0198623A1", "WO01098623A1", "WO200198623A1", "WO-A1-01/98623"),
    ("WO2000033421", "WO002000033421", "WO0033421", "WO 00/33421", "WO0000033421"),
    ("WO2003043359", "WO002003043359", "WO 03043359", "W02003/043359", "WO/2003/043359"),
    ("US20110002889A1", "US020110002889A1", "US 2011/0002889 A1", "US2011002889A1", "US-A1- 2011 002 889"),
    ("US7318131B2", "US000007318131B2", "US 7,318,131 B2", "US07318131B2", "US-7318131-B2"),
    ("US2548918", "US000002548918", "U.S. Pat. No. 2,548,918", "US- - 2 548 918", "US-PS 2 548 918"),
    ("US10526338B2", "US000010526338B2", "US 10,526,338 B2"),
    ("USD668832", "US00000D668832", "USD0668832", "US D668,832", "US Des. 668,832"),
    ("USD374176S", "US00000D374176S", "USDES374176S"),
    ("USRE36154E", "US000000036154E", "US RE36,154 E", "US-E- R E36 154"),
    ("USPP12345P2", "US00000PP12345P2", "US PP12,345 P2"),
    ("USX72", "US000000000X72"),
    ("JPH08179521", "JP000H08179521", "JP8-179521", "JP H8-179521", "JP08179521", "JP 08–179521", "JPH8179521"),
    ("JPS582167U", "JP00000S582167U", "JP58002167U", "JP 58-2167 U", "JPS58002167U"),
    ("JPH10100907A", "JP000H10100907A", "JP A-10-100907", "JP410100907A"),
    ("JPH0284198A", "JP0000H0284198A", "JP2084198A"),
    ("JP2002076111A", "JP002002076111A", "JP P2002-76111 A", "JP200276111A"),
    ("JP6349734B2", "JP000006349734B2", "JP06349734B2", "JP 6 349 734 B2"),
    ("GB2000685A", "GB000002000685A", "GB2 000 685A"),
    ("GB123456A", "GB000000123456A", "GB 0000123456 A "),
    ("KR20150124192A", "KR020150124192A", "KR1020150124192A", "KR 10-2015-0124192 A"),
    ("KR101602379B1", "KR000101602379B1", "KR 10-1602379 B1"),
    ("CN111938604A", "CN000111938604A", "CN 111938604 A"),
    ("AU2009352250A1", "AU002009352250A1", "AU 2009/352250 A1"),
    ("BRPI0507004A", "BR000PI0507004A", "BR PI0507004 A"),
    ("ITVR20130124A", "ITVR0020130124A", "IT VR20130124 A"),
    ("TWI854998B", "TW00000I854998B", "TW-I854998-B"),
    ("IN9148DEN2014A", "IN09148DEN2014A", "IN 9148DEN2014 A"),
]


@pytest.mark.parametrize("row", TABLE, ids=lambda row: row[0])
def test_numbers_as_people_write_them(row):
    for written in row:
        number = PublicationNumber.parse(written)
        assert (str(number), number.depatis()) == row[:2], written
    assert PublicationNumber.parse(number.depatis(10)) == number


@pytest.mark.parametrize(
    "text",
    [
        *("DE10001499.2", "DE 10 2006 032 425.0", "DE P 44 46 098.8-12", "EP08290305.5", "EP00962770", "EP 94114498 A"),
        *("EP20000962770", "PCT/US99/009417", "PCT/EP2017/071381", "WO2014US51801", "EP 2011000716 W"),
        *("US 09/953,159", "US 13/974,256", "US201313974256", "US 18806302 A", "CN201910960132.1", "CN201810358967"),
        *("CN201510708735.X", "JP 22746395 A"),
    ],
)
def test_an_application_is_named_as_one(text):
    assert PublicationNumber.try_parse(text) is None
    with pytest.raises(ApplicationNumberError, match="application number"):
        PublicationNumber.parse(text)


@pytest.mark.parametrize(
    "text", ["", "bolt", "EP", "EP0", "7318131", "F16B35", "QQ12345", "WO12", "EP 000633755-0027", "DE" + "1" * 5000]
)
def test_what_is_no_number_is_refused(text):
    with pytest.raises(InputError, match="not a publication number such as"):
        PublicationNumber.parse(text)


@given(st.from_regex(r"(DE|EP|WO|US|JP|KR|IT|CN) ?[DHS]?[0-9]{1,5}[ /-]?[0-9]{1,7}(A|A1|B2|U|S)?", fullmatch=True))
def test_the_normal_form_and_the_padded_one_read_as_themselves(text):
    if number := PublicationNumber.try_parse(text):
        assert PublicationNumber.parse(str(number)) == PublicationNumber.parse(number.depatis()) == number


@pytest.mark.parametrize(
    ("number", "kinds"),
    [("DE121107A", ["B", "C"]), ("DE1200000B", ["A"]), ("DE4337430A", ["A1"]), ("USD1S", ["S1"]), ("EP1000000A1", [])],
)
def test_other_databases_use_other_kind_codes(number, kinds):
    assert [alias.kind for alias in PublicationNumber.parse(number).aliases()] == kinds


def test_a_local_id_survives_as_text():
    assert parse_key(str(LocalId("0a1b"))) == LocalId("0a1b")
