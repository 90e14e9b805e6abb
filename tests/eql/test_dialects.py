import pytest

from patviewer.eql.forms import ADVANCED, OTHER, conjoin, decompose
from patviewer.eql.parser import parse
from patviewer.eql.reading import read_query
from patviewer.eql.syntax import Syntax
from patviewer.eql.tree import QueryError, Scope

ESPACENET = {
    'ti all "a b" and ab any "c, d"': "ti:(a b) ab:(c or d)",
    'ta any (a b) not pa all "Procter & Gamble"': "ta:(a or b) not pa:(Procter Gamble)",
    "ti any bolt": "ti:bolt",
    'pd within "2005, 200703"': "pd:2005-200703",
    'ctxt="a b" and pd="2005:2007"': '(ta:"a b" or claims:"a b") pd:2005-2007',
    "ftxt=a and nftxt=b and txt=c and desc:d": "fullText:a (fullText:b or ia:b) (ta:c or ia:c) description:d",
    "num=EP 1 000 000": "pn:EP1000000 or ap:EP1000000 or pr:EP1000000",
    'cl any "A01D 34/00 F16B"': "ipc:A01D34/00 or cpc:A01D34/00 or ipc:F16B or cpc:F16B",
    "cpc=/low A01D34/00 and ai=F16B": "cpc:A01D34/00/low ipcai:F16B",
    "a prox/distance<3 b": "a near/2 b",
    "(ta=a prox/distance<=3/ordered=true ta=b)": "ta:(a before/3 b)",
    'claims=("a" prox/distance<1/ordered "b")': 'claims:"a b"',
    "ia=Apple prox/ordered ia=Corp": "ia:(Apple before/0 Corp)",
    "ab=((a or b) prox/unit=sentence c prox/unit=paragraph d)": "ab:((a or b) near/sentence c near/paragraph d)",
    "database:ops and ctxt=a -ti=b": "database:ops (ta:a or claims:a) not ti:b",
}
IKOFAX = {
    "SEARCH Schraub?/TI,AB UND M!ller/IN": "ta:Schraub* in:M#ller",
    "(Bolzen# ODER Niet)/BI NICHT DE/PC": "fullText:(Bolzen? or Niet) not country:DE",
    "'A01B 3/16'/IC und F04D13/?/ICM": "ipc:A01B3/16 ipcMain:F04D13",
    "Bolzen/(TI,AB)": "ta:Bolzen",
    "Bolzen/TI/AB": "ta:Bolzen",
    "(Bolzen oder Niet) und Mutter nicht Stift": "(Bolzen or Niet) Mutter not Stift",
    "Bolzen ODER Niet?": "Bolzen or Niet*",
    "ti:Bolzen? UND NICHT pa:Bosch": "ti:Bolzen? not pa:Bosch",
    "PA=siemens UND IN=Braun UND PUB>=01.03.2010": "pa:siemens in:Braun pd:201003-",
    "(pc=DE) and (bi=vibrat?) and (ic=G01F1/84)": "country:DE fullText:vibrat* ipc:G01F1/84",
    "IC=F17D5-00 ODER IC=F17D0005020000 ODER ICS=F17D 5/06": "ipc:F17D5/00 or ipc:F17D5/02 or ipcSecondary:F17D5/06",
    "IC=F04D13/? UND PC=DE": "ipc:F04D13 country:DE",
    "CL=Bolzen": "claims:Bolzen",
    "PA=(Anna(L)Huber)": 'pa:"Anna Huber"',
    "DE=(a (2W) b (3A) (c ODER d))": "description:((a before/2 b) near/3 (c or d))",
    "AB=(a(P)b(A)c)": "ab:(a near/paragraph b near/0 c)",
    "TI=(Kugel(D)Lager?)": 'ti:("Kugel Lager*" or KugelLager*)',
    "Bolzen(3W)Mutter": "Bolzen before/3 Mutter",
    "PUB=M11-2009 ODER AD=Q3-2009 ODER PRD=KW12-2009": "pd:200911 or ad:200907-200909 or prd:20090316-20090322",
    "PY=201? UND AY<2010 UND PRY=2008 UND PCOD=U1": "pd:2010-2019 ad:-2009 prd:2008 kind:U1",
    "Bolzen/TI and ipc:F16B 35/04/low and set:2": "ti:Bolzen ipc:F16B35/04/low set:2",
    "TI=M!ller": "ti:M#ller",
    "PN=DE 10 2006 032 425 A1 UND PY>2000": "pn:DE102006032425A1 pd:2001-",
}
USPTO = {
    "bolt$ and nut$2 and wom?n and screw*1": "fullText:(bolt* nut?? wom#n screw?)",
    "(a adj b).ti,ab.": 'ta:"a b"',
    "(a ADJ3 b). CLM.": "claims:(a before/2 b)",
    "(a).ti.and(b).ab.": "ti:a ab:b",
    "a near b.ab.": "ab:(a near/0 b)",
    "bolt NEAR nut": "fullText:(bolt near/0 nut)",
    "bolt WITH nut SAME washer near2 lock": "fullText:(bolt near/sentence nut near/paragraph washer near/1 lock)",
    "(a or b) with (c or d)": "fullText:((a or b) near/sentence (c or d))",
    "(a not with b).ab.": "ab:(a near/sentence (not b))",
    "(a not b adj c).ab.": 'ab:(a not "b c")',
    "(a or b and c xor d).ti.": "ti:(a or (b c not d) or (d not (b c)))",
    '"lock washer".ab. not smith-john.in.': 'ab:"lock washer" not in:"smith john"',
    "(john adj smith).in.": 'in:"john smith"',
    '@pd>="20240101"<=20240131 and @ad<20200101 and @py=2024': "pd:202401 and ad:-2019 and pd:2024",
    "@pd>=20240101<=20240131 and @prad<>2001": "pd:202401 not prd:2001",
    '("7664130" | RE38134 | D475502).pn.': "pn:(7664130 USRE38134 USD475502)",
    '"US 3769742 A".did. or US-20210180562-A1.did.': "pn:(US3769742A US20210180562A1)",
    "13/965626.app. or 999900.ap.": "ap:(US13965626 US*999900)",
    "(411/378 or 411/$).ccls. and G06F17/$.cpc. and G06F017/30.ipc.": "uspc:(411/378 or 411) cpc:G06F17 ipc:G06F17/30",
    "A01D34/8$.cpc.": " or ".join(f"cpc:A01D34/8{digit}*" for digit in range(10)),
    "ti:(a adj2 b$)": "ti:(a before/1 b*)",
    'TTL/(bolt$ ANDNOT nut) AND ABST/"lock washer"': 'ti:(bolt* not nut) ab:"lock washer"',
    "ttl/needle and in/Doe-John and an/Acme": 'ti:needle in:"Doe John" pa:Acme',
    "ISD/1/3/2002->12/31/2002 AND APD/Jan-$-2001": "pd:20020103-20021231 ad:200101",
    "ISD/20020101->20021231 AND CCL/427/2.31 AND PN/5,146,634": "pd:2002 uspc:427/2.31 pn:5146634",
    "IN/Smith": "in:Smith",
}


@pytest.mark.parametrize(
    ("syntax", "text", "eql"),
    [
        (syntax, *pair)
        for syntax, table in {"espacenet": ESPACENET, "ikofax": IKOFAX, "uspto": USPTO}.items()
        for pair in table.items()
    ],
)
def test_a_dialect_is_told_and_read(syntax, text, eql):
    query = read_query(text)
    assert (query, query.syntax, query.warnings) == (parse(eql), syntax, ())
    assert read_query(text, Syntax(syntax)) == query


@pytest.mark.parametrize(
    ("text", "eql", "warning"),
    [
        ("TI=mow?", "ti:mow?", "read as EQL. In DEPATISnet it means title:mow*;"),
        ("ti=a or ti=b and ab=c", "ti:a or (ti:b ab:c)", "In Espacenet it means (title:a or title:b) and abstract:c;"),
        ("cl=A01D34", "ipc:A01D34 or cpc:A01D34", "read as Espacenet. In DEPATISnet it means claims:A01D34;"),
        ("ti any a or ti=b and ab=c", "ti:(a or b) ab:c", "from left to right"),
        ("TTL/a OR TTL/b AND ABST/c", "ti:(a or b) ab:c", "from left to right"),
        ("TI=a ODER TI=b UND AB=c", "ti:a or (ti:b ab:c)", "“and” was taken before “or”"),
        ("Bolzen/TI Mutter/AB", "ti:Bolzen ab:Mutter", "joined by “and”"),
        ("(a b).ti.", "ti:(a or b)", "joined by “or”"),
        ("L3 and 4 and a.ti.", "set:3 set:4 ti:a", "L3 is taken for set 3"),
        ("(a with3 b).ab.", "ab:(a b)", "with3 is searched as “and”"),
        ("bolt~2.ti.", 'ti:"bolt 2"', "looks like the syntax of another tool"),
        ("a.detd.", "description:a", "detd is searched as description, which holds more"),
        ("cpci=A01D", "cpc:A01D", "which holds more"),
        ("ab=(a prox/unit=sentence/ordered b)", "ab:(a near/sentence b)", "in either order"),
        ("pn:PCT/US 2019/016142", "ap:PCT/US19/16142 or pr:PCT/US19/16142", "is an application number"),
        ("WO2003EP12345", "ap:WO2003EP12345 or pr:WO2003EP12345", "is an application number"),
        ("US 15/892,232", "ap:US15892232 or pr:US15892232", "is an application number"),
        ("EP19750349/PN", "ap:EP19750349 or pr:EP19750349", "is an application number"),
        ("pn:EP1000000 and pn:US5123456", "pn:EP1000000 and pn:US5123456", "No document has two"),
        ("pn:Example", "pn:EXAMPLE", "not a publication number"),
    ],
)
def test_what_was_taken_is_said(text, eql, warning):
    query = read_query(text)
    assert query == parse(eql)
    assert warning in " ".join(query.warnings)


def test_a_chosen_syntax_leaves_no_doubt():
    readings = [read_query("TI=mow?", syntax) for syntax in (Syntax.EQL, Syntax.IKOFAX)]
    assert [(each, each.warnings) for each in readings] == [(parse("ti:mow?"), ()), (parse("ti:mow*"), ())]
    assert read_query("a with b", Syntax.USPTO) == parse("fullText:(a near/sentence b)")


@pytest.mark.parametrize(
    "text",
    [
        "Al/Ti",
        "lb/in",
        "MOWER WITH BLADE",
        "mower with blade",
        "nicht linear nicht stetig",
        "ti:(Verfahren und Vorrichtung)",
        "Verfahren und Vorrichtung zur nicht invasiven Messung",
        "BOLZEN UND MUTTER NICHT ROSTENDER ART",
        "logic XOR gate",
        "poly(A)tail",
        "component (D) mixed",
        "bolt w/3 nut",
        "(bolt or screw) 3D nut*",
        "bolt 3W nut",
        "schraub+",
        '"lock washer"~3',
        "bolt^2",
        "claims all bolt",
        "smith.xa.",
        "washer.ti",
        "EN_TI:washer",
        "bolt AROUND(5) nut",
        "Bolzen/XY",
        "EXP/Smith",
        ">2005 bolt",
        'famn any "1 2"',
        "bolt -2007",
        "L1 and L2",
    ],
)
def test_what_only_looks_like_syntax_is_searched_with_a_warning(text):
    query = read_query(text)
    assert (query, query.syntax) == (parse(text), "eql")
    assert query.warnings


@pytest.mark.parametrize(
    "text",
    [
        "ti=a and pa=b and pd>=2005",
        "AC/DC TCP/IP PET/CT I/O km/h and/or",
        "method 3D printer C++ Na+ e.g. U.S.",
        '"bolt adj2 nut" "Bolzen/TI" "UND"',
        "they all fail in any case",
        "pa:(Procter & Gamble Co., Ltd.)",
        "https://patents.google.com/patent/US7853881B1/en?q=x",
        "U.S. Pat. No. 5,123,456 or 特開2018-146308",
        "accessionNumber:DE10001499.2 or ap:DE10001499.2 or pn:DE10001499.2",
    ],
)
def test_plain_eql_is_left_alone(text):
    query = read_query(text)
    assert (query, query.syntax, query.warnings) == (parse(text), "eql", ())


@pytest.mark.parametrize(
    ("text", "reason", "underlined"),
    [
        ("(a or b).xa.", "no field xa", ".xa."),
        ("a.ti. and @xy>2000", "no field xy", "@xy>"),
        ("(a or b)/XYZ", "no field XYZ", "/XYZ"),
        ("TTL/a AND EXP/b", "no field EXP", "EXP/"),
        ('famn any "1 2" or ti any a', "no field famn", "famn any"),
        ("a.ti. and titel:b", "no field titel", "titel:"),
        ("a(W)XY=b", "no field XY", "XY="),
        ("TI=(a(NOTW)b)", "cannot be searched", "(NOTW)"),
        ("a prox/distance>3 b", "cannot be searched", "prox/distance>3"),
        ("ctxt=a sortby pd", "cannot be searched", "sortby"),
        ("(a not adj b).ti.", "cannot be searched", "not adj"),
        ('ti within "a b"', "Only dates", '"a b"'),
        ("411/378-400.ccls.", "not a USPC", "411/378-400"),
        ("a.ti. adj b.ab.", "same scope", "a.ti. adj b"),
        ("(a adj2).ti.", "Expected a word", ")"),
        ("(a.ti. and b", "closing bracket", ""),
        ("a.ti. and b)", "closes nothing", ")"),
        ("pn:EP12345678901234", "14 digits", "EP12345678901234"),
    ],
)
def test_what_is_not_understood_is_refused(text, reason, underlined):
    with pytest.raises(QueryError, match=reason) as caught:
        read_query(text)
    assert text[slice(*caught.value.span)] == underlined


@pytest.mark.parametrize(
    "text",
    ["a.ti." + " xor b.ti." * 40, "a.ti." + " near2 b" * 40, "(" * 500 + "a.ti.", "ctxt=a" + " or b and c" * 2000],
    ids=["xor", "near", "brackets", "mixtures"],
)
def test_too_much_is_refused(text):
    with pytest.raises(QueryError, match=r"too many|too deeply"):
        read_query(text)


@pytest.mark.parametrize("text", ["a/" + "f" * 150 + "9", "a." + "f" * 150 + "9."], ids=["slash", "dots"])
def test_a_long_word_that_ends_unlike_a_field_is_no_field(text):
    """These once took time that doubled with each letter."""
    assert read_query(text).syntax is Syntax.EQL


@pytest.mark.parametrize(
    ("text", "eql"),
    [
        ("pn:U.S. Pub. No. 2011/0002889 bolt", "pn:US20110002889 ti:bolt"),
        ("pn:Re. 35,123", "pn:USRE35123"),
        ("pn:US:3625104", "pn:US3625104"),
        ("pn:CN 1148 1562 2A", "pn:CN114815622A"),
        ("European patent application 0021165 A1", "pn:EP0021165A1"),
        ("ct:https://patents.google.com/patent/US7853881B1/en?q=networks", "ct:US7853881B1"),
        ('pn:"EP-A-0 123 456 und DE-OS 27 12 345"', "pn:EP0123456A or pn:DE2712345"),
    ],
)
def test_a_number_may_be_cited_in_any_style(text, eql):
    assert read_query(text, None, [Scope.TITLE]) == parse(eql)


def test_the_window_adds_terms_to_a_dialect_without_changing_it():
    assert read_query(conjoin(["Bolz?/TI ODER Niet/TI", "ipc:F16B"])) == parse("ti:(Bolz* or Niet) ipc:F16B")
    assert decompose(ADVANCED, "TI=mow? AND PY=2020") == {OTHER: "TI=mow? AND PY=2020"}
