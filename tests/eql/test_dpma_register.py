import pytest

from patviewer.eql.dpma_register import to_dpma_register
from patviewer.eql.parser import parse
from patviewer.eql.tree import QueryError


@pytest.mark.parametrize(
    ("query", "compiled"),
    [
        ("title:leiter", "TI=leiter"),
        ("leiter", "TI=leiter OR AB=leiter OR IN=leiter OR INH=leiter"),
        ('abstract:"lock washer"', 'AB="lock washer"'),
        ("title:*rad? or title:b#lt", "TI=?rad# OR TI=b!lt"),
        ("applicant:Müller", "INH=Müller OR INH=Mueller"),
        ('title:"und"', 'TI="und"'),
        ("title:a and (title:b or title:c) and not title:d", "(TI=a AND (TI=b OR TI=c)) NOT TI=d"),
        ("ipc:F16B or ipc:F16C35 or ipc:F16D35/04", "IC=F16B? OR IC=F16C35/? OR IC=F16D35/04"),
        ('inventor:"Ada Muster"', 'IN="Ada Muster" OR IN="Muster Ada"'),
        ("ipcMain:F16B and kind:U1 and filingDate>=2020", "ICM=F16B? AND PCOD=U1 AND AT>=01.01.2020"),
        ("pn:DE19900001A", "PN=DE19900001A#"),
        ("pd:2009", "PUB>=01.01.2009 AND PUB<=31.12.2009"),
        ("pn:DE19900001A1 and country:DE", "PN=DE19900001A1 AND PC=DE"),
        ("applicationNumber:DE19900001.8", "AKZ=19900001#"),
    ],
)
def test_it_is_compiled(query, compiled):
    assert to_dpma_register(parse(query)) == compiled


@pytest.mark.parametrize(
    "query",
    [
        "claims:a",
        "description:a",
        "cpc:F16B",
        "not title:a",
        'title:"lock wash*"',
        "title:(a near/3 b)",
        "applicationNumber:US123456",
    ],
)
def test_what_the_register_lacks_is_refused(query):
    with pytest.raises(QueryError, match="DPMAregister"):
        to_dpma_register(parse(query))
