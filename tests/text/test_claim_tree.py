import pytest
from hypothesis import given
from hypothesis import strategies as st

from patviewer.model.places import ranges
from patviewer.text.claim_tree import ClaimStatus, claim_tree, language_of, references

EARLIER = [(1, "A bolt with a head."), (2, "Bolzen mit Kopf."), (3, "Boulon comprenant une tête."), (4, "A nut.")]


def fifth(text):
    return next(branch for branch in claim_tree([*EARLIER, (5, text)]) if branch.index == 4)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The bolt of claim 1, wherein 2 pins are used.", (1,)),
        ("A bolt as claimed in claim 1 or claim 3, with a pin.", (1, 3)),
        ("Bolt according to any one of claims 1 to 3.", (1, 2, 3)),
        ("Bolt according to claims 1-2 and/or 4.", (1, 2, 4)),
        ("Bolt according to any of the preceding claims 1, 2, or 4.", (1, 2, 4)),
        ("Bolt according to any preceding claim.", (1, 2, 3, 4)),
        ("Nut according to the preceding claim.", (4,)),
        ("The bolt of claim 1, 2.5 mm long.", (1,)),
        ("The bolt of claim 1, 3-methyl butane being its coat.", (1,)),
        ("The bolt ofclaim 1,wherein it is red.", (1,)),
        ("The bolt of claim l, wherein it is red.", (1,)),
        ("Bolzen nach Anspruch 2, dadurch gekennzeichnet, dass er rot ist.", (2,)),
        ("Bolzen nach einem der Ansprüche 1 bis 3.", (1, 2, 3)),
        ("Bolzen nach Patentanspruch 1 oder 2.", (1, 2)),
        ("Bolzen nach An- spruch 2.", (2,)),
        ("Bolzen nach einem der vorhergehenden Ansprüche.", (1, 2, 3, 4)),
        ("Bolzen nach einem der vorstehenden Schutzansprüche.", (1, 2, 3, 4)),
        ("Mutter nach dem vorangehenden Anspruch.", (4,)),
        ("Boulon selon la revendication 3, caractérisé en ce qu'il est rouge.", (3,)),
        ("Boulon selon l'une quelconque des revendications 1 à 3.", (1, 2, 3)),
        ("Boulon selon la revendication 1 ou la revendication 3.", (1, 3)),
        ("Boulon selon l'une des revendications précédentes.", (1, 2, 3, 4)),
        ("根据权利要求1-3任一项所述的螺栓。", (1, 2, 3)),
        ("請求項１又は２に記載のボルト。", (1, 2)),
        ("The bolt of claim S, wherein OCR has misread the number.", ()),
    ],
)
def test_a_dependent_claim_tells_what_it_refers_to(text, expected):
    branch = fifth(text)
    assert (branch.status, branch.refers_to) == (ClaimStatus.DEPENDENT, expected)


@pytest.mark.parametrize(
    ("text", "refers_to"),
    [
        ("A method of settling an insurance claim, comprising 2 steps.", ()),
        ("A washer. The washer of claim 1, whose number was lost.", ()),
        ("A vehicle comprising a bolt according to claim 1.", (1,)),
        ("Use of a bolt according to claim 1 in a bridge.", (1,)),
        ("Verfahren zur Herstellung eines Bolzens nach Anspruch 2.", (2,)),
        ("Véhicule comprenant un boulon selon la revendication 3.", (3,)),
    ],
)
def test_a_claim_to_another_subject_is_independent(text, refers_to):
    branch = fifth(text)
    assert (branch.status, branch.refers_to, branch.depth) == (ClaimStatus.INDEPENDENT, refers_to, 0)


def test_a_long_preamble_does_not_make_a_claim_independent():
    assert fifth("Sicherungsbolzen mit Kopf nach Anspruch 2, der rot ist.").status is ClaimStatus.DEPENDENT


def test_a_cancelled_claim_is_not_independent():
    assert fifth("(canceled)").status is ClaimStatus.CANCELLED


def test_each_claim_stands_under_the_one_it_refers_to():
    texts = [
        "A bolt.",
        "Bolt of claim 1.",
        "A nut.",
        "Bolt of claim 2.",
        "Nut of any preceding claim.",
        "Bolt of claim 1.",
    ]
    tree = claim_tree(list(enumerate(texts, 1)))
    assert [(branch.index + 1, branch.depth) for branch in tree] == [(1, 0), (2, 1), (4, 2), (6, 1), (3, 0), (5, 1)]


@given(st.lists(st.integers(0, 12), max_size=12))
def test_no_claim_is_lost_whatever_refers_to_what(targets):
    claims = [(number, f"The bolt of claim {target}.") for number, target in enumerate(targets, 1)]
    assert sorted(branch.index for branch in claim_tree(claims)) == list(range(len(claims)))


def test_references_ranges_and_languages():
    text = "The bolt (10) of claim 1 or 12."
    assert [(text[each.start : each.end], each.number) for each in references(text)] == [("1", 1), ("12", 12)]
    assert ranges([5, 1, 2, 3]) == "1–3, 5"
    assert [language_of(text) for _, text in [(0, "The bolt of claim 1"), *EARLIER[1:3], (0, "螺栓")]] == [
        "en",
        "de",
        "fr",
        "zh",
    ]
