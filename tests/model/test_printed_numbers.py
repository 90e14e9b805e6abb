import pytest

from patviewer.model.numbers import PublicationNumber
from patviewer.model.printed_numbers import as_printed


@pytest.mark.parametrize(
    "printed",
    [
        *("US 9,000,001 B2", "US 2016/0900001 A1", "US RE39,001 E", "US D500,001 S", "US 895,001"),
        *("DE 10 2013 900 001 A1", "DE 199 00 001 A1", "DE 36 00 001 C2", "DE 1 200 001 B", "EP 0 900 001 B1"),
        *("WO 98/90001 A1", "WO 02/40001 A2", "WO 02/060001 A1", "WO 03/000001 A1", "WO 2010/090001 A1"),
        *("JP 2005-90001 A", "JP H05-90001 A", "JP 4900001 B2", "KR 10-2005-0090001 A", "KR 10-0900001 B1"),
        *("CN 101900001 A", "GB 2 390 001 A", "FR 2 900 001 A1"),
    ],
)
def test_a_number_is_cited_as_its_office_prints_it(printed):
    assert as_printed(PublicationNumber.parse(printed)) == printed
