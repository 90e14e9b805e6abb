from datetime import date

import pytest
from lxml import etree

from patviewer.formats.xml import ep, st36

EP = """<ep-patent-document doc-number="9000001" kind="{}" date-publ="{}"><SDOBI>
<B400><B430><date>20100127</date></B430><B450><date>20150107</date></B450></B400>
<B800><B870><B871><dnum><pnum>WO2008900001</pnum></dnum><date>20081127</date></B871></B870></B800>
</SDOBI></ep-patent-document>"""
US = """<us-patent-grant date-publ="20150106"><us-bibliographic-data-grant><us-related-documents><related-publication>
<document-id><country>US</country><doc-number>20090000001</doc-number><kind>A1</kind><date>20090226</date></document-id>
</related-publication></us-related-documents></us-bibliographic-data-grant></us-patent-grant>"""
WO = ("WO2008900001", date(2008, 11, 27))


@pytest.mark.parametrize(
    ("reader", "xml", "earlier"),
    [
        (ep, EP.format("A1", "20100127"), [WO]),
        (ep, EP.format("B1", "20150107"), [WO, ("EP9000001A", date(2010, 1, 27))]),
        (st36, US, [("US20090000001A1", date(2009, 2, 26))]),
    ],
    ids=["application", "patent", "us"],
)
def test_earlier_publications_of_the_same_application(reader, xml, earlier):
    found = reader.read(etree.fromstring(xml)).bibliography.earlier
    assert [(str(each.number), each.published) for each in found] == earlier
