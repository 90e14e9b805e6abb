import pytest

from patviewer.text.claim_splitting import split_claims


def split(run, **options):
    return [[(cut.number, run[cut.body : cut.end].strip()) for cut in cuts] for cuts in split_claims(run, **options)]


@pytest.mark.parametrize(
    "run",
    [
        "1. A bolt. 2. The bolt. 3. A nut.",
        "Claims\n1.\nA bolt.\n2.\nThe bolt.\n3.\nA nut.",
        "What is claimed is: 1 . A bolt. 2 . The bolt. 3 . A nut.",
        "CLAIMS 1) A bolt. 2) The bolt. 3) A nut.",
        "1.- A bolt. 2.) The bolt. 3.A nut.",
        "[Claim 1] A bolt. [Claim 2] The bolt. [Claim 3] A nut.",
        "I claim: l. A bolt. 2. The bolt. 3. A nut. * * * * * FIG. 1",
    ],
)
def test_numbers_as_offices_print_them(run):
    assert split(run) == [[(1, "A bolt."), (2, "The bolt."), (3, "A nut.")]]


@pytest.mark.parametrize(
    "first",
    [
        "A bolt as in Fig. 2. It is red.",
        "A bolt with a ratio of 1.2. It is red.",
        "A method with the steps: 1. Turning; 2. Pressing; 3. Waiting; 4. Stopping.",
    ],
)
def test_numbers_within_a_claim_do_not_cut_it(first):
    claims = split(f"1. A pin. 2. A rod. 3. A bar. 4. A cam. 5. {first} 6. The bolt as in claim 7. So. 7. A nut.")
    assert claims[0][4:] == [(5, first), (6, "The bolt as in claim 7. So."), (7, "A nut.")]


def test_a_granted_ep_has_three_sets():
    run = "Claims 1. A bolt. 2. A nut. Patentansprüche 1. Bolzen. 2. Mutter. Revendications 1. Boulon. 2. Écrou."
    assert split(run) == [
        [(1, "A bolt."), (2, "A nut.")],
        [(1, "Bolzen."), (2, "Mutter.")],
        [(1, "Boulon."), (2, "Écrou.")],
    ]


def test_lost_and_cancelled_numbers_are_bridged():
    assert [number for number, _ in split("1. A bolt. ?. The bolt. 3. A nut. 4. A pin.")[0]] == [1, 2, 3, 4]
    assert [number for number, _ in split("1. A bolt. 3. A nut. 4. A pin.")[0]] == [1, 3, 4]
    assert split("1.-20. (canceled) 21. A bolt. 22. A nut.") == [[(1, "(canceled)"), (21, "A bolt."), (22, "A nut.")]]


def test_chinese_and_japanese_numbers():
    assert split("1.一种螺栓。 2.根据权利要求1所述的螺栓。") == [[(1, "一种螺栓。"), (2, "根据权利要求1所述的螺栓。")]]
    assert split("【請求項１】ボルト。【請求項２】ナット。") == [[(1, "ボルト。"), (2, "ナット。")]]


def test_claims_without_a_heading_are_told_from_a_numbered_description():
    description = "1. Field Bolts. 2. Background Bolts break. 3. Summary Ours do not. "
    assert split(description, among_description=True) == []
    claims = split(description + "1. A bolt. 2. The bolt of claim 1, in red.", among_description=True)
    assert claims == [[(1, "A bolt."), (2, "The bolt of claim 1, in red.")]]
