import pytest

from patviewer.eql.compilers import COMPILERS
from patviewer.eql.dialects.depatis import read_ikofax
from patviewer.eql.parser import parse
from patviewer.eql.printer import to_eql
from patviewer.eql.rules import adapt
from patviewer.eql.targets import RULES
from patviewer.eql.tree import QueryError, UnknownFieldError

IKOFAX = {
    "title:Bolzen": "Bolzen/TI",
    "claims:*b#lz?n*": "?b!lz#n?/CL",
    'abstract:"lock washer"': "(lock(W)washer)/AB",
    'description:(a near/3 "b c")': "(a(3A)(b(W)c))/DE",
    "ti:(a or b and c)": "a/TI OR (b/TI AND c/TI)",
    "ti:(not a b not c d)": "(b/TI AND d/TI) NOT (a/TI OR c/TI)",
    "ti:(c and (a or not b))": "c/TI NOT (b/TI NOT a/TI)",
    "ti:(und Search)": "'und'/TI AND 'Search'/TI",
    "pa:Müller": "Müller/PA OR Mueller/PA",
    "in:Mueller": "Mueller/IN OR Müller/IN",
    "ti:(Mauer Quelle blue Maß)": "Mauer/TI AND Quelle/TI AND blue/TI AND (Maß/TI OR Mass/TI)",
    "ipc:(F16 F16B35 A01B3/16)": "'F16?'/IC AND 'F16B 35/?'/IC AND 'A01B 3/16'/IC",
    "ecla:B65D81/38*": "'B65D 81/38?'/CPC",
    "pn:(EP666666 DE1996*) country:de": "(EP0666666/PN OR DE1996?/PN) AND DE/PC",
    "pr:DE19961501.2": "19961501/PRN AND DE/PRC",
    "pd:200802": "PUB>=01.02.2008 AND PUB<=29.02.2008",
    "fullText:a": "a/TI OR a/AB OR a/CL OR a/DE",
    'in:"Eric Aston"': "(Eric(L)Aston)/IN",
    "in:(Eric before/0 Aston)": "(Eric(W)Aston)/IN",
    "ab:(a before/3 b)": "(a(3W)b)/AB",
    "ab:((a or b) near/paragraph (c near/1 d) before/2 e)": "((a OR b)(P)((c(1A)d)(2W)e))/AB",
    "ad:2008- prd:-2007 kind:A1 ipcMain:F16": "AD>=01.01.2008 AND PRD<=31.12.2007 AND A1/PCOD AND 'F16?'/ICM",
    "pn:EP1000000A": "EP1000000/PN AND A#/PCOD",
    "ap:DE200710030344": "102007030344/AN AND DE/AC",
    "ap:WO2003EP12345": "2003012345/AN AND EP/AC",
    "pd:2008-": "PUB>=01.01.2008",
    'ti:"a\'/TI OR (b/PA"': "(a(W)TI(W)'OR'(W)b(W)PA)/TI",
}
CQL = {
    "title:bolt*": "ti=bolt*",
    'ab:"lock washer" and in:co#?': 'ab="lock washer" and in=co#?',
    "Siemens ta:bolt ia:Braun": "txt=Siemens and ta=bolt and ia=Braun",
    "ti:(a or b and c)": "ti=a or (ti=b and ti=c)",
    "ti:(not a b not c)": "ti=b not (ti=a or ti=c)",
    "ti:(a near/3 b)": "(ti=a prox/distance<=3 ti=b)",
    "ti:(prox café)": 'ti="prox" and ti=cafe',
    "pa:Müller": "pa=Mueller or pa=Muller",
    "cpc:F16B35/04/low icai:A63B49": 'cpc=/low "F16B35/04" and ai=A63B49',
    "ti:(a before/3 b)": "(ti=a prox/distance<=3/ordered=true ti=b)",
    "ta:(a near/sentence (b or c))": "(ta=a prox/unit=sentence ta=b) or (ta=a prox/unit=sentence ta=c)",
    'in:"Eric Aston"': 'in="Eric Aston" or in="Aston Eric"',
    '"lock washer"': 'txt="lock washer"',
    "pd:2007": "pd=2007",
    "pd:2005-200702": 'pd within "20050101 20070228"',
    "pd<2007": "pd<=20061231",
    "pn:US20020066904A1": "pn=US20020066904A1 or pn=US2002066904A1",
    "pn:WO99/13800": "pn=WO1999013800 or pn=WO9913800",
    "ap:(PCT/US99/09417 EP05005678.3) country:DE": "(ap=WO1999US09417 or ap=EP20050005678) and pn=DE",
    'ti:"a\\) or pa=(b"': 'ti="a or pa b"',
}
LUCENE = {
    "title:b#lt*": "title:b?lt*",
    "title:(colo?r or *bolzen)": "title:/colo.?r/ OR title:/.*bolzen/",
    'ti:("a b" or "AND" and c)': 'title:"a b" OR (title:"AND" AND title:c)',
    "ti:(not a b)": "title:b AND NOT title:a",
    'in:"Eric Aston" ad:2007': '(inventor:"Eric Aston" OR inventor:"Aston Eric") AND filingDate:[20070101 TO 20071231]',
    "pn:EP1000000A": "publicationNumber:/EP1000000A.?/",
    "not ti:a": "*:* AND NOT title:a",
    "ti:(a or not b)": "title:a OR (*:* AND NOT title:b)",
    "ti:(a near/2 b)": 'title:"a b"~2 OR title:"b a"~2',
    "pd:(2007 2009-)": "publicationDate:[20070101 TO 20071231] OR publicationDate:[20090101 TO *]",
    "ipc:(A63B A63B49 A63B49/02)": r"ipc:A63B* AND ipc:A63B49\/* AND ipc:A63B49\/02",
    "uspc:(106 106/287.1)": r"uspc:106\/* AND uspc:106\/287.1",
    "ti:a^2~[b]+{c}": 'title:"a 2 b c"',
}


@pytest.mark.parametrize(
    ("target", "eql", "compiled"),
    [
        (target, *pair)
        for target, table in {"ikofax": IKOFAX, "cql": CQL, "lucene": LUCENE}.items()
        for pair in table.items()
    ],
)
def test_compilation(target, eql, compiled):
    assert COMPILERS[target](parse(eql)) == compiled


@pytest.mark.parametrize(
    ("target", "eql", "reason"),
    [
        ("ikofax", "not ti:a", "narrow"),
        ("ikofax", "ti:a or not ti:b", "narrow"),
        ("ikofax", "uspc:106", "cannot search uspc"),
        ("ikofax", "set:1", "within a case"),
        ("ikofax", "ipc:F16B35/04/low", "needs the classification"),
        ("cql", "ti:a and claims:b", "cannot search claims"),
        ("cql", "fullText:a", "cannot search claims"),
        ("cql", "prd:2007", "cannot search priorityDate"),
        ("ikofax", "ab:(a near/paragraph (not b))", "without a word"),
        ("cql", "ti:*bolzen", "only at the end"),
        ("cql", "ti:bol#en", "only at the end"),
        ("cql", "ti:bo*", r"3 characters before \*"),
        ("cql", "ti:b?", r"2 characters before \?"),
        ("cql", 'ti:("a b" near/1 c)', "single words"),
        ("cql", "ti:(a not b or c not d)", "only one"),
        ("cql", "ti:(a b c d e f g h i j k)", "10 terms in one scope, and this makes 11"),
        ("cql", "ti:(a b c d e f g) ab:(a b c d e f g) pa:(a b c d e f g)", "20 terms, and this makes 21"),
        ("lucene", 'ti:"a b*"', "no wildcard in a phrase"),
        ("lucene", "ti:(a* near/1 b)", "no wildcard in a phrase"),
    ],
)
def test_what_a_target_cannot_say_is_refused(target, eql, reason):
    with pytest.raises(QueryError, match=reason):
        COMPILERS[target](parse(eql))


@pytest.mark.parametrize(
    ("target", "eql", "searched", "warning"),
    [
        ("ikofax", "icai:A63B", "ipc:A63B", "DEPATIS has no ipcai; ipc is searched."),
        ("ikofax", "ab:(a near/sentence b)", "abstract:(a near/paragraph b)", "knows no sentences"),
        ("cql", "ab:(a near/sentence b near/sentence c)", "abstract:a and abstract:b and abstract:c", "joined by"),
        ("cql", "ab:((a near/1 b) near/2 c)", "abstract:(a near/1 b) and abstract:c", "joined by"),
        ("cql", 'in:"Eric Aston"', 'inventor:"Eric Aston"', "not with another word between"),
        ("lucene", "ab:(a before/1 b)", "abstract:(a near/1 b)", "cannot ask for an order"),
        ("lucene", "ab:(a near/paragraph b)", "abstract:a and abstract:b", "joined by"),
        ("ikofax", "accessionNumber:1", "publicationNumber:1", "DEPATIS has no accessionNumber"),
        ("library", "ti:(a near/1 A)", "title:(a near/1 A)", "near itself"),
        ("cql", "preIpc:A63B", "ipc:A63B", "OPS has no preIpc"),
        ("cql", "cpc:B65D81/38*", "cpc:B65D81/38/low", "cpc:B65D81/38/low is searched"),
        ("library", "ecla:B65D81/32B", "cpc:B65D81/32*", "cpc:B65D81/32* is searched"),
    ],
)
def test_a_stand_in_comes_with_one_warning(target, eql, searched, warning):
    adapted = adapt(adapt(parse(eql), RULES[target]), RULES[target])
    assert to_eql(adapted) == searched
    assert [warning in each for each in adapted.warnings] == [True]


@pytest.mark.parametrize(
    ("ikofax", "eql"),
    [
        ("Bolzen/ti", "ti:Bolzen"),
        ("SEARCH Schulte/PA und 'A01B 3/16'/IC", "pa:Schulte ipc:A01B3/16"),
        ("EP666666/pn ODER F04D13/?/ic", "pn:EP666666 or ipc:F04D13"),
        ("(a or b?)/ti,ab nicht c!/in", "ta:(a or b*) not in:c#"),
        ("a/ti UND NICHT b/ti and not c/ti and nothing/ti", "ti:(a not b not c nothing)"),
        ("DVB(W)T/TI", "ti:DVB-T"),
        ("a(A)b/CL", "claims:(a near/0 b)"),
        ("TI=(Cry1?(5A)tox?) and PY>=2010", "ti:(Cry1* near/5 tox*) pd:2010-"),
        ("7001/AN AND FR/AC", "ap:FR7001"),
        ("(Anna(L)Huber)/IN", 'in:"Anna Huber"'),
        ("(a(2W)b)/AB", "ab:(a before/2 b)"),
        ("'F16B 35/04'/ICM NOT F16B39/?/ICS", "ipcMain:F16B35/04 not ipcSecondary:F16B39"),
        ("AD>=01.03.2010 AND 2011/AY AND A1/PCOD", "ad:201003- and ad:2011 and kind:A1"),
        ("(" + "(W)".join("abcdefghijklmnopqrstuvwxyz") + ")/AB", f'ab:"{" ".join("abcdefghijklmnopqrstuvwxyz")}"'),
    ],
)
def test_the_reader_takes_what_people_write(ikofax, eql):
    assert read_ikofax(ikofax) == parse(eql)


@pytest.mark.parametrize(
    ("ikofax", "reason"),
    [
        ("Bolzen", "Expected Ikofax"),
        ("a/TI AND", "Expected a word"),
        ("(a(NOTW)b)/PA", "cannot be searched"),
        ("a/TI b/TI", "Expected an operator"),
        ("a/XY", "no field XY"),
        ("TI>a", "Only dates"),
        ("(" * 9000 + "a/TI" + ")" * 9000, "nested too deeply"),
    ],
    ids=lambda text: text[:20],
)
def test_the_reader_refuses(ikofax, reason):
    with pytest.raises(QueryError, match=reason):
        read_ikofax(ikofax)


@pytest.mark.parametrize(("ikofax", "term"), [("a/TI AND bolzen/BLA", "bolzen"), ("BLA=(a OR b)", "(a OR b)")])
def test_an_unknown_field_is_named_with_its_term(ikofax, term):
    with pytest.raises(UnknownFieldError) as caught:
        read_ikofax(ikofax)
    assert (caught.value.field, caught.value.term) == ("BLA", term)
