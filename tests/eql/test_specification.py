"""Every example of the EQL specification, and every cell of its table of wildcards."""

import pytest

from patviewer.eql.compilers import COMPILERS
from patviewer.eql.forms import ADVANCED, NUMBER, QUICK, compose
from patviewer.eql.matching import concepts, find
from patviewer.eql.parser import parse
from patviewer.eql.printer import to_eql
from patviewer.eql.tree import QueryError


def canonical(text):
    return to_eql(parse(text))


@pytest.mark.parametrize(
    ("wildcards", "lengths"),
    [
        ("?", {0, 1}),
        ("#", {1}),
        ("*", {0, 1, 2, 3, 4, 5, 6}),
        ("????", {0, 1, 2, 3, 4}),
        ("###?", {3, 4}),
        ("##", {2}),
        ("###*", {3, 4, 5, 6}),
    ],
)
def test_legal_wildcards(wildcards, lengths):
    wanted = concepts(parse(f"title:bolt{wildcards}"))
    assert {length for length in range(7) if find(wanted, "bolt" + "x" * length)} == lengths


@pytest.mark.parametrize(
    ("wildcards", "instead"), [("?#", "#?"), ("???*", "*"), ("*?", "*"), ("*#", "#*"), ("***", "*")]
)
@pytest.mark.parametrize("word", ["title:bolt", "pn:EP100"])
def test_illegal_wildcards_are_refused_with_the_legal_form(word, wildcards, instead):
    with pytest.raises(QueryError, match="cannot be combined") as caught:
        parse(word + wildcards)
    assert caught.value.fix == word.partition(":")[2] + instead


# The specification's single letters stand for values; a date and a class must be real ones.
ADVANCED_EXAMPLE = (
    "database:x and (title:a and abstract:b and applicationNumber:c and publicationNumber:d and priorityNumber:e and "
    "publicationDate:2007 and applicant:g and inventor:h and ecla:B65D and icci:A and iccn:B and ican:C and icai:D and "
    "preIpc:F)"
)
FLAVOURS = {
    "database:x and (title:y or abstract:y)": "database:x and (title:y or abstract:y)",
    "database:x and (inventor:y or applicant:y)": "database:x and (inventor:y or applicant:y)",
    "database:x and (accessionNumber:y or applicationNumber:y or publicationNumber:y or priorityNumber:y)": (
        "database:x and (accessionNumber:Y or applicationNumber:Y or publicationNumber:Y or priorityNumber:Y)"
    ),
    ADVANCED_EXAMPLE: (
        "database:x and title:a and abstract:b and applicationNumber:C and publicationNumber:D and priorityNumber:E "
        "and publicationDate:2007 and applicant:g and inventor:h and cpc:B65D and ipcci:A and ipccn:B and ipcan:C and "
        "ipcai:D and preIpc:F"
    ),
}


@pytest.mark.parametrize(("text", "printed"), FLAVOURS.items())
def test_the_flavours_parse_and_compile_for_every_target(text, printed):
    assert canonical(text) == printed
    # The German register has neither priorities nor the CPC to search.
    assert all(compile_(parse(text)) for target, compile_ in COMPILERS.items() if target != "dpma")


def test_the_forms_write_the_flavours():
    fields = [*QUICK.fields, *NUMBER.fields]
    assert [f"database:x and ({compose({field: 'y'})})" for field in fields] == list(FLAVOURS)[:3]
    assert {term.scope for term in parse(ADVANCED_EXAMPLE).root.parts} <= {f.scopes[0] for f in ADVANCED.fields}


def test_a_whole_statement_of_the_grammar():
    query = parse(
        "userLocale:EN_gb and systemLocale:de_DE and dataSourceLocale:fr_FR and dataSourceName:epodoc and "
        'title:not (bolt* or not "lock washer") and abstract:not nut#'
    )
    assert to_eql(query) == (
        "userLocale:en_GB and systemLocale:de_DE and dataSourceLocale:fr_FR and database:epodoc and "
        'not (title:bolt* or not title:"lock washer") and not abstract:nut#'
    )


@pytest.mark.parametrize(
    ("keywords", "value", "scope"),
    [
        ("title ti", "a", "title"),
        ("abstract ab", "a", "abstract"),
        ("claims", "a", "claims"),
        ("description", "a", "description"),
        ("inventor in", "a", "inventor"),
        ("applicant pa", "a", "applicant"),
        ("accessionNumber", "XP002123456", "accessionNumber"),
        ("applicationNumber ap", "DE19961501", "applicationNumber"),
        ("publicationNumber pn", "EP1000000", "publicationNumber"),
        ("priorityNumber pr", "DE19961501", "priorityNumber"),
        ("citation ct", "EP1000000", "citation"),
        ("publicationDate pd", "2007", "publicationDate"),
        ("country", "GB", "country"),
        ("ecla eclai cpc", "B65D", "cpc"),
        ("ipc ic", "B65D", "ipc"),
        *((f"ipc{part} ic{part}", "B65D", f"ipc{part}") for part in ("c", "a", "ci", "cn", "ai", "an")),
        ("preIpc", "B65D", "preIpc"),
        ("uspc", "106/287.1", "uspc"),
    ],
)
def test_keywords_in_every_spelling(keywords, value, scope):
    typed = [f"{each}{sign}{value}" for word in keywords.split() for each in (word, word.upper()) for sign in ":="]
    assert {canonical(text) for text in typed} == {f"{scope}:{value}"}


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("title:(a b)", "title:a and title:b"),
        ("ipc:(A63B B65D)", "ipc:A63B and ipc:B65D"),
        ("pn:(EP1000000 EP2000000)", "publicationNumber:EP1000000 or publicationNumber:EP2000000"),
        ("pd:(2005 2007)", "publicationDate:2005 or publicationDate:2007"),
    ],
)
def test_implied_operators(text, printed):
    assert canonical(text) == printed


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("20071024", "2007-10-24", "2007-10-24"),
        ("200802", "2008-02-01", "2008-02-29"),
        ("2007", "2007-01-01", "2007-12-31"),
        ("24/10/2007", "2007-10-24", "2007-10-24"),
        ("10/2007", "2007-10-01", "2007-10-31"),
        ("20071024-20080105", "2007-10-24", "2008-01-05"),
        ("200710-200802", "2007-10-01", "2008-02-29"),
        ("2005-2007", "2005-01-01", "2007-12-31"),
        ("24/10/2007-05/01/2008", "2007-10-24", "2008-01-05"),
        ("10/2007-02/2008", "2007-10-01", "2008-02-29"),
        ("24.10.2007", "2007-10-24", "2007-10-24"),
        ("1.2.2007 – 3.4.2007", "2007-02-01", "2007-04-03"),
        ("2007-10-24", "2007-10-24", "2007-10-24"),
        ("2007-10", "2007-10-01", "2007-10-31"),
        ("2007-10-24-2008-01-05", "2007-10-24", "2008-01-05"),
        ("2007-10..2008", "2007-10-01", "2008-12-31"),
    ],
)
def test_dates(text, first, last):
    days = parse(f"publicationDate:{text}").root
    assert (str(days.first), str(days.last)) == (first, last)


@pytest.mark.parametrize(
    "text", ["October 2007", '"October 2007"', "(October 2007)", "20070229", "200713", "31/04/2007"]
)
def test_dates_in_words_and_impossible_ones_are_refused(text):
    with pytest.raises(QueryError, match="date"):
        parse(f"publicationDate:{text}")


@pytest.mark.parametrize(
    "symbol", ["B", "B65", "B65D", "B65D81", "B65D81/38", "B65D81/32B", "B65D81/38*", "B65D81/38B4"]
)
def test_ecla_symbols(symbol):
    assert canonical(f"ecla:{symbol}") == f"cpc:{symbol}"


@pytest.mark.parametrize("symbol", ["A", "A63", "A63B", "A63B49", "A63B49/00", "A63B49/02"])
def test_ipc_symbols(symbol):
    assert canonical(f"ipc:{symbol}") == f"ipc:{symbol}"


def test_numbers_in_free_form():
    assert canonical("1000000") == "publicationNumber:1000000"
    assert canonical("GB2000685A") == "publicationNumber:GB2000685A"
    assert canonical("GB").startswith("title:GB or")
    assert canonical("ap:WO2005EP01234 ap:IT2001MI01234") == (
        "applicationNumber:WO2005EP01234 or applicationNumber:IT2001MI01234"
    )


def test_the_legacy_limits_are_gone():
    assert len(parse("title:(" + " ".join(f"*w{n}" for n in range(25)) + ")").root.parts) == 25
