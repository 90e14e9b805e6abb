import json

import pytest


@pytest.mark.parametrize(
    ("options", "printed"),
    [
        ((), "database:x and title:bol?en* and ipc:F16B35"),
        (("--to", "ikofax"), "bol#en?/TI AND 'F16B 35/?'/IC"),
        (("--to", "lucene"), r"title:/bol.?en.*/ AND ipc:F16B35\/*"),
    ],
)
def test_the_compiled_query_is_all_that_is_printed(run, options, printed):
    assert run("eql", "database:x ti=bol?en* ic=F16B35", *options) == (0, printed + "\n", "")


def test_warnings_go_to_standard_error(run):
    assert run("eql", "preIpc:F", "--to", "cql") == (0, "ipc=F\n", "OPS has no preIpc; ipc is searched.\n")


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("titel:a", "At position 1: “titel” is not a scope such as title, applicant or ipc. Try “title:”.\n"),
        ("ti:a claims:b", "At position 13: OPS cannot search claims.\n"),
        ("set:1", "At position 5: set:1 has a meaning only within a case.\n"),
    ],
)
def test_a_refusal_is_bad_input(run, query, message):
    assert run("eql", query, "--to", "cql") == (2, "", message)


def test_a_dialect_is_named_with_the_eql_that_it_became(run):
    assert run("eql", "Bolz?/TI", "--to", "cql") == (0, "ti=Bolz*\n", "Read as DEPATISnet: title:Bolz*\n")
    assert run("search", "bolt$.ti.")[2] == "Read as USPTO: title:bolt*\n"
    status, printed, _ = run("search", "TI=Bolz?", "--syntax", "Ikofax", "--json")
    assert (status, json.loads(printed)["eql"], json.loads(printed)["syntax"]) == (0, "title:Bolz*", "ikofax")
