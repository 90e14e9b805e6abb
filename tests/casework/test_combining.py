from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from patviewer.casework.arranging import fold_families, leave_out, sort_hits
from patviewer.casework.cases import CaseDetails, SortOrder
from patviewer.casework.combining import combine
from patviewer.eql.tree import And, Not, Number, Or, Scope, SetReference, Words
from patviewer.model.bibliography import Bibliography, Wording
from patviewer.model.errors import InputError
from patviewer.model.hits import Cut, HitList
from patviewer.model.numbers import LocalId, PublicationNumber
from tests.support.cases import ep

UNIVERSE = [ep(serial) for serial in range(1, 61)]


def holds(node, key):
    """Set n, like the word "n", holds the multiples of n."""
    match node:
        case And(parts):
            return all(holds(part, key) for part in parts)
        case Or(parts):
            return any(holds(part, key) for part in parts)
        case Not(part):
            return not holds(part, key)
        case Number():
            return node.text == str(key)
    return int(key.serial) % (node.number if isinstance(node, SetReference) else int(node.words[0])) == 0


def answer(node, limit=100):
    keys = tuple(key for key in UNIVERSE if holds(node, key))
    return HitList(keys[:limit], len(keys), Cut.HITS if len(keys) > limit else None)


def word(number):
    return Words(Scope.TITLE, (str(number),))


def whole_set(number):
    return answer(SetReference(number))


trees = st.recursive(
    st.builds(SetReference, st.integers(2, 5)) | st.builds(word, st.integers(2, 5)),
    lambda parts: (
        st.builds(Not, parts) | st.builds(And, st.tuples(parts, parts)) | st.builds(Or, st.tuples(parts, parts))
    ),
    max_leaves=6,
)


@given(trees)
def test_a_combination_equals_the_naive_answer(tree):
    root = And((tree, SetReference(1)))
    assert set(combine(root, whole_set, answer).keys) == set(answer(root).keys)


def test_a_term_with_too_many_hits_is_tried_on_the_set_itself():
    hits = combine(And((word(2), SetReference(15))), whole_set, lambda node: answer(node, limit=5))
    assert hits == HitList.of((ep(30), ep(60)))


@pytest.mark.parametrize(("second", "cut"), [(SetReference(3), Cut.HITS), (Not(SetReference(3)), None)])
def test_a_cut_set_warns(second, cut):
    hits = combine(And((SetReference(20), second)), lambda number: answer(SetReference(number), limit=5), answer)
    assert hits.warnings == ("Set 3 was cut, so this result is not exact.",)
    assert hits.cut is cut


def test_a_number_without_its_kind_meets_the_one_with_it():
    sets = {1: HitList.of((ep(1, ""), ep(2, "A1"))), 2: HitList.of((ep(1, "B1"), ep(2, "B1")))}
    both = (SetReference(2), SetReference(1))
    assert combine(And(both), sets.get, answer).keys == (ep(1, "B1"),)
    assert combine(Or(both), sets.get, answer).keys == (ep(1, "B1"), ep(2, "B1"), ep(2, "A1"))


def test_not_needs_something_to_take_from():
    with pytest.raises(InputError, match="taken from"):
        combine(Not(SetReference(2)), whole_set, answer)


US, SCAN = PublicationNumber("US", "999", "A"), LocalId("ab")
FRONTS = {
    ep(2): Bibliography((Wording("Zange"),), applicants=("acme",), published=date(2020, 1, 1), family="7"),
    US: Bibliography((Wording("Öse"),), applicants=("Bolt Co",), published=date(2001, 1, 1), family="7"),
    ep(1): Bibliography((Wording("bolt"),), published=date(2010, 1, 1)),
}


@pytest.mark.parametrize(
    ("order", "keys"),
    [
        (SortOrder.FOUND, [SCAN, ep(2), US, ep(1)]),
        (SortOrder.NEWEST, [ep(2), ep(1), US, SCAN]),
        (SortOrder.OLDEST, [US, ep(1), ep(2), SCAN]),
        (SortOrder.NUMBER, [ep(1), ep(2), US, SCAN]),
        (SortOrder.TITLE, [ep(1), US, ep(2), SCAN]),
        (SortOrder.APPLICANT, [ep(2), US, SCAN, ep(1)]),
    ],
)
def test_sorting(order, keys):
    assert sort_hits([SCAN, *FRONTS], order, FRONTS) == keys


def test_a_family_is_shown_by_its_first_member_that_is_prior_art():
    assert fold_families(list(FRONTS), FRONTS, CaseDetails()) == {ep(2): (US,)}
    folded = fold_families(list(FRONTS), FRONTS, CaseDetails(priority=date(2015, 1, 1)))
    assert folded == {US: (ep(2),)}
    rows = leave_out([SCAN, *FRONTS], {SCAN}, folded)
    assert (rows.keys, rows.gaps) == ((US, ep(1)), {SCAN: 0, ep(2): 1})
