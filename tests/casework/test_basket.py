from dataclasses import replace
from datetime import date

import pytest

from patviewer.casework.basket import Basket, BasketClass
from patviewer.casework.cases import CaseDetails
from patviewer.casework.frequent import Facet, count_values
from patviewer.casework.records import DETAILS
from patviewer.eql.clause_editing import replace_clause
from patviewer.model.bibliography import Bibliography
from patviewer.model.symbols import ClassSymbol, Scheme

A, B, C = (
    BasketClass(Scheme.CPC, ClassSymbol(symbol), "", True, f"cpc:{symbol}", ipc)
    for symbol, ipc in (("A01B1/02", "ipc:A01B1/02"), ("A01B1/022", ""), ("F16B", ""))
)
ALL = Basket().adding(A).adding(B).adding(C)


@pytest.mark.parametrize(
    ("basket", "query"),
    [
        (Basket(), ""),
        (Basket().adding(B).adding(B), "cpc:A01B1/022"),
        (ALL, "(cpc:A01B1/02 or ipc:A01B1/02 or cpc:A01B1/022 or cpc:F16B)"),
        (replace(ALL, with_ipc=False).moving(C, 1), "(cpc:A01B1/02 or cpc:A01B1/022) and cpc:F16B"),
        (ALL.moving(A, 1).moving(C, 2).without(A), "cpc:A01B1/022 and cpc:F16B"),
        (ALL.without(A).moving(C, 1).adding(replace(B, term="cpc:A01B1/022/low")), "cpc:A01B1/022/low and cpc:F16B"),
    ],
)
def test_the_basket_makes_a_query_and_is_stored(basket, query):
    assert basket.query == query
    assert DETAILS.read(DETAILS.write(CaseDetails(basket=basket))).basket == basket


@pytest.mark.parametrize(
    ("text", "old", "new", "result"),
    [
        ("", "", "cpc:A", "cpc:A"),
        ("bolt or screw", "", "cpc:A", "(bolt or screw) and cpc:A"),
        ("bolt and cpc:A and nut", "cpc:A", "(cpc:A or cpc:B)", "bolt and (cpc:A or cpc:B) and nut"),
        ("cpc:A01B", "cpc:A", "cpc:B", "cpc:A01B and cpc:B"),
        ("bolt and cpc:A", "cpc:A", "cpc:A", "bolt and cpc:A"),
        ("bolt and not cpc:A", "cpc:A", "", "bolt"),
        ("cpc:A and anchor", "cpc:A", "", "anchor"),
        ("sensor cpc:A", "cpc:A", "", "sensor"),
        ("(cpc:A or nut) and bolt", "cpc:A", "", "(nut) and bolt"),
        ("bolt or cpc:A and nut", "cpc:A", "", "bolt or nut"),
        ("bolt and (cpc:A)", "cpc:A", "", "bolt"),
        ("bolt", "cpc:A", "", "bolt"),
    ],
)
def test_the_baskets_clause_is_replaced_and_the_rest_stays(text, old, new, result):
    assert replace_clause(text, old, new) == result


def test_frequent_values_count_each_document_once_and_narrow():
    spade, hoe = ClassSymbol("A01B1/02"), ClassSymbol("A01B1/06")
    known = {
        1: Bibliography(ipc=(spade,), applicants=("Dig, Inc.",), published=date(2001, 1, 1)),
        2: Bibliography(ipc=(spade, hoe), cpc=(spade,), applicants=("DIG INC [US]", "Hoe"), published=date(2003, 1, 1)),
        3: Bibliography(ipc=(hoe,), applicants=("Hoe",), published=date(2003, 5, 1)),
    }

    def listed(found):
        return [(value.label, count) for facet in Facet for value, count in found.values[facet]]

    found = count_values([1, 2, 3, 4], known.get, (), 1)
    assert listed(found) == [("A01B 1/02", 2), ("Dig, Inc.", 2), ("2003", 2)]
    assert (found.values[Facet.CLASS][0][0].place, found.counted, found.unknown) == ((Scheme.CPC, spade), 3, 1)
    narrowed = count_values([1, 2, 3, 4], known.get, [found.values[facet][0][0] for facet in Facet], 1)
    assert (narrowed.excluded, narrowed.counted) == ({1, 3, 4}, 1)
