from datetime import date

import pytest
from lxml import etree

from patviewer.formats.xml.us_parents import with_us_parents
from patviewer.model.bibliography import Priority

PARENT = "<document-id><doc-number>60999999</doc-number><{0}>20000410</{0}></document-id>"
CHILD = "<document-id><doc-number>09999999</doc-number><{0}>20010410</{0}></document-id>"


@pytest.mark.parametrize(
    "related",
    [
        f"<us-related-documents><us-provisional-application>{PARENT}</us-provisional-application>"
        f"<related-publication>{CHILD}</related-publication></us-related-documents>".format("date"),
        f"<continuity-data><child>{CHILD}</child><parent>{PARENT}</parent></continuity-data>".format("document-date"),
        "<B600><B680US><DOC><DNUM>60999999</DNUM><DATE>20000410</DATE></DOC></B680US></B600>",
    ],
)
def test_a_provisional_or_parent_application_is_a_priority(related):
    head = etree.fromstring(f"<head>{related}</head>")
    assert with_us_parents((), head) == (Priority("US", "60999999", date(2000, 4, 10)),)
