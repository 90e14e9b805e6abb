import pytest

from patviewer.eql.compilers import COMPILERS
from patviewer.eql.dialects.depatis import read_ikofax
from patviewer.eql.ikofax import to_ikofax
from patviewer.eql.parser import MAX_LENGTH, parse
from patviewer.eql.printer import to_eql
from patviewer.eql.tree import QueryError, Scope


def short(text):
    printed = to_eql(parse(text, [Scope.TITLE])).replace("title:", "")
    return printed.replace("publicationNumber", "pn").replace("publicationDate", "pd")


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("a or b and not c", "a or (b and not c)"),
        ("not a and b OR c", "(not a and b) or c"),
        ("a b or c not d", "(a and b) or (c and not d)"),
        ("not not a", "a"),
        ("((a)) and (b and c)", "a and b and c"),
        ("abstract:a b", "abstract:a and b"),
        ("abstract:(a claims:b c)", "abstract:a and claims:b and abstract:c"),
        ("ta = a", "a or abstract:a"),
        ('ti:"and" android nothing near', '"and" and android and nothing and near'),
        ("DVB-T 1:2", '"DVB T" and "1 2"'),
        ("pa:(Procter & Gamble)", "applicant:Procter and applicant:Gamble"),
        ("Größe Ωμέγα 螺栓 हिन्दी", "Größe and Ωμέγα and 螺栓 and हिन्दी"),
        ("“a b” „c d“ «e f» ‘g h’ 'i j'", '"a b" and "c d" and "e f" and "g h" and "i j"'),
        ("\ufeffa\u00a0or\u202fb\nor\tSchrau\u00adbe", "a or b or Schraube"),
        ("Mu\u0308ller's", '"Müller s"'),
        ("abstract:a NEAR/3 b", "abstract:(a near/3 b)"),
        ('(a or b) near/0 "c d"', '(a near/0 "c d") or (b near/0 "c d")'),
        ("not 2007 near/1 a b", "not (2007 near/1 a) and b"),
        ("set:1 not set:12", "set:1 and not set:12"),
        ("a and DATABASE:http://127.0.0.1:1/depatis", "database:http://127.0.0.1:1/depatis and a"),
        ("pd>=2007 and pd<200903", "pd:2007- and pd:-200902"),
        ("pd:(2005 2006 not 200503)", "(pd:2005 or pd:2006) and not pd:200503"),
        ("pn:EP 1 000 000 A1 bolt", "pn:EP1000000A1 and bolt"),
        ("pn:ep666666 2007", "pn:EP0666666 and pd:2007"),
        ("pn:(DE 10 2006 032 425 A1, US 7,318,131 B2)", "pn:DE102006032425A1 or pn:US7318131B2"),
        ("pn:(DE31 00 442C1 EP0 240 590B1 WO 03043359)", "pn:DE3100442C1 or pn:EP0240590B1 or pn:WO2003043359"),
        ("pn:(1000000 2000000 EP)", "pn:1000000 or pn:2000000 or pn:EP*"),
        ('pn:"WO 99/13800"', "pn:WO1999013800"),
        ("ap:DE 10 2006 032 425.1", "applicationNumber:DE102006032425"),
        ("pr:PCT/US99/09417", "priorityNumber:PCTUS1999009417"),
        ("ipc:f16b 35/04 (2006.01) a", "ipc:F16B35/04 and a"),
        ("ipc:(F16B 35, A 63 B 49/02/LOW)", "ipc:F16B35 and ipc:A63B49/02/low"),
        ("ipc:(F16B* F16B35/*)", "ipc:F16B and ipc:F16B35"),
        ("uspc:(106/FOR100 D12 106/287.1/low)", "uspc:106/FOR100 and uspc:D12 and uspc:106/287.1/low"),
        ("Siemens 2007 F16B35 Bolzen", "Siemens and pd:2007 and (ipc:F16B35 or cpc:F16B35) and Bolzen"),
        ("2005 bolt 24.10.2007", "(pd:2005 or pd:20071024) and bolt"),
        ("EP 1 000 000 US7318131B2", "pn:EP1000000 or pn:US7318131B2"),
        ("F16B 35/04", "ipc:F16B35/04 or cpc:F16B35/04"),
        ('M10 RS232 B12 1024 "2007" in 10000', "M10 and RS232 and B12 and 1024 and 2007 and in and 10000"),
        ("a || b|c && d", "a or b or (c and d)"),
        ('a -b -"c d" -(e | f) -ti:g !h', 'a and not b and not "c d" and not (e or f) and not g and not h'),
        ("(R)-isomer a - b", "R and isomer and a and b"),
        ("pd≥2005 and pd ≤ 2007 and pd:>2001 and pd=<2009", "pd:2005- and pd:-2007 and pd:2002- and pd:-2009"),
        ("pd>=2005 pd<=2007", "pd:2005- and pd:-2007"),
        ("pd<2005 pd>2007", "pd:-2004 or pd:2008-"),
        ("pd>=2005<2008 a", "pd:2005-2007 and a"),
        ("pd:(2001 bis 2002 2019-03-01 to 2021) a", "(pd:2001-2002 or pd:201903-202112) and a"),
        ("pd:[2019 TO *] or pd:[* TO 20010630]", "pd:2019- or pd:-200106"),
        ("a 2019 to 2021 or [2001 TO 2002]", "(a and pd:2019-2021) or pd:2001-2002"),
        ("1000 to 2000", "1000 and to and pd:2000"),
        ("ad:2007 prd<2007 kind:(a1 B)", "filingDate:2007 and priorityDate:-2006 and (kind:A1 or kind:B)"),
        ("FULLTEXT:(a (b or c) near/1 d)", "fullText:a and (fullText:(b near/1 d) or fullText:(c near/1 d))"),
        ("a before/2 b", "(a before/2 b)"),
        ("(a or b) before/0 c", '"a c" or "b c"'),
        ("(a near/1 b) before/2 (c or d)", "((a near/1 b) before/2 (c or d))"),
        ("a near/paragraph b near/sentence c near/1 d", "(a near/paragraph (b near/sentence (c near/1 d)))"),
        ("(a b) near/sentence (not c)", "(a near/sentence b near/sentence (not c))"),
        ("US 2007 2008", "US and (pd:2007 or pd:2008)"),
        ("DE10001499.2", "applicationNumber:DE10001499 or priorityNumber:DE10001499"),
    ],
)
def test_reading(text, printed):
    assert short(text) == printed


@pytest.mark.parametrize(
    ("text", "reason", "underlined", "mended"),
    [
        ("ti:((a or b", "closing bracket", "", "ti:((a or b))"),
        ("ti:a) b", "closes nothing", ")", "ti:a b"),
        ("ti:a and", "Expected a word", "", None),
        ("(a or) b", "Expected a word", "or", "(a ) b"),
        ("a and or b", "Expected a word", "or", "a and  b"),
        ("ti:and", "Expected a word", "and", 'ti:"and"'),
        ("", "Expected a word", "", None),
        ("()", "Expected a word", ")", None),
        ("a titel:b", "not a scope", "titel:", "a title:b"),
        ("assignee=b", "not a scope", "assignee=", "applicant:b"),
        ('ti:("a b)', "quotation mark", '"a b)', 'ti:("a b")'),
        ("ti:*", "a letter or a digit", "*", None),
        ("a ! b", "as words", "!", "a not b"),
        ("(not a) near/sentence (not b)", "must hold", "a) near/sentence (not b", None),
        ("a near/sentence pd:2007", "joins words", "2007", None),
        ("pd>2007<2005", "ends before", "2007<2005", None),
        ("kind:patent", "kind code", "patent", None),
        ("pd:2009-2007", "ends before", "2009-2007", "pd:2007-2009"),
        ("30.02.2007", "no date", "30.02.2007", None),
        ("ti>a", "Only dates", "a", None),
        ("ipc:F16B35/0*", "no wildcard", "F16B35/0*", "ipc:F16B35"),
        ("ipc:106/287", "not a class", "106/287", None),
        ("uspc:F16B", "not a USPC", "F16B", None),
        ("country:Germany", "country code", "Germany", None),
        ("set:x", "earlier search", "x", None),
        ("a near/100 b", "from 0 to 99", "near/100", "a near/3 b"),
        ("a near/1 b near/2 c", "two terms", "near/2", None),
        ("ti:a near/1 ab:b", "same scope", "a near/1 ab:b", None),
        ("(a and b) near/1 c", "joins words", "a and b", None),
        ("a or database:x", "whole query", "database:x", None),
        ("database:x a database:y", "twice", "database:y", "database:x a "),
        ("userLocale:english a", "locale", "english", None),
    ],
)
def test_a_mistake_has_a_reason_a_place_and_a_likely_fix(text, reason, underlined, mended):
    with pytest.raises(QueryError, match=reason) as caught:
        parse(text)
    (start, end), fix = caught.value.span, caught.value.fix
    assert text[start:end] == underlined
    assert (None if fix is None else text[:start] + fix + text[end:]) == mended


@pytest.mark.parametrize("level", ["(", "ti:ü or ti:b and not (", "not (ti:ü and ", "(ti:ü or not "])
def test_fifty_levels_work_everywhere(level):
    query = parse("ti:x and (" + level * 50 + "ti:c" + ")" * 51)
    assert parse(to_eql(query)) == query
    assert COMPILERS["lucene"](query)
    assert read_ikofax(to_ikofax(query))


def test_the_deepest_query_that_is_taken_can_be_compiled():
    query = parse("ti:x " + "not (ti:ü or not (ti:b and " * 55 + "ti:c" + ")" * 110)
    assert COMPILERS["lucene"](query)
    assert read_ikofax(to_ikofax(query))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("(" * 5000 + "a" + ")" * 5000, "nested too deeply"),
        ("a or b and (" * 100 + "c" + ")" * 100, "nested too deeply"),
        ("a?" * 30, "at most 8 places"),
        ("a " * MAX_LENGTH, "at most 30000 characters"),
        ("({0}) near/1 ({0})".format(" or ".join(f"w{n}" for n in range(40))), "too many alternatives"),
    ],
    ids=["brackets", "mixtures", "options", "length", "pairs"],
)
def test_too_much_is_refused(text, reason):
    with pytest.raises(QueryError, match=reason):
        parse(text)


def test_chains_that_do_not_nest_cost_no_depth():
    assert short("not " * 5000 + "ti:" * 3000 + "a") == "a"


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Bolzen/TI", ["ti:Bolzen"]),
        ("(bolt or nut)/ab", ["ab:(…)"]),
        ('pd within "2000 2005" and ti any "bolt nut"', ["pd:(2000-2005)", "ti:(bolt or nut)"]),
        ('title:Al/Ti "lb/in" title all', []),
    ],
)
def test_the_syntax_of_other_tools_is_pointed_out(text, meant):
    assert [warning.rpartition("written ")[2].removesuffix(".") for warning in parse(text).warnings] == meant
