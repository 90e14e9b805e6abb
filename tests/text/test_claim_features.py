import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from patviewer.text.claim_features import key_words, split_features, substance
from patviewer.text.typed_claims import typed_claims


@pytest.mark.parametrize(
    "marked",
    [
        "A peg comprising: |a shaft; |a head; |and a cap, |wherein the cap is red.",
        "A peg comprising:\n|a shaft; and\n|a head,\n|wherein:\nthe head is flat.",
        "A peg (1; 2) with a ratio of 1:2, |characterised in that it is oak |and in that it is dry.",
        "A steel containing: |C: 0.01% or less; |REM: none; |and Si: at least 2%.",
        "A method with the steps of |(i) drilling, |(ii) gluing and |(iii) pressing.",
        "A peg comprising:\n|a head; and\n|a thread of 1.5 mm\npitch.",
        "Dübel nach Anspruch 1, |ferner dadurch gekennzeichnet, dass er rund ist.",
        "A gauge with a processor that is coupled to each of the sensors and is configured to receive, from the bus, "
        "the readings that the sensors have taken of the pegs during one turn of the table.",
        "The peg of claim 1, |further comprising a cap.",
        "A hole in which a peg sits, |in which the peg is oak.",
        "A method comprising |a) drilling, |b) gluing and |c) pressing.",
        "Dübel mit einem Schaft, |wobei er rund ist, |dadurch gekennzeichnet,\ndass er so lang ist, dass er hält.",
        "Dübel |dadurch gekennzeichnet, daß er rund ist, |daß er hohl ist |und daß er hält.",
        "Dübel nach Anspruch 1, |bei dem der Kopf flach ist.",
        "Cheville avec : |une tige ; |une tête, |caractérisée en ce qu’elle est creuse |et en ce que la tête brille.",
        "Cheville selon la revendication 1, |dans laquelle la tige est ronde.",
        "A peg with a long and slender\nshaft that is made of\nseasoned oak;\n|a head on top of\nthe shaft.",
        "A peg for holding two boards of a cabinet together in a cellar, |a first end of the peg being pointed so as "
        "to enter a bore, |and a second end of the peg being blunt so as to take the blow of a mallet.",
    ],
)
def test_a_claim_is_split_at_its_indents_and_joints(marked):
    assert split_features(marked.replace("|", "")) == marked.split("|")


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.sampled_from(["wherein", " ", "\n", ";", ":", ", ", "(", ")", "a) ", "and", "peg", "dass", "İ"])))
def test_the_features_are_the_claim_exactly(parts):
    features = split_features(claim := "".join(parts))
    assert "".join(features) == claim
    assert all(features)


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("wherein the cap is red.", "characterised in that the  cap is red; and\n", True),
        ("b) gluing,", "Gluing", True),
        ("a gap < 1.5 mm", "a gap > 1.5 mm", False),
        ("a gap of 1.5 mm", "a gap of 15 mm", False),
    ],
)
def test_what_a_feature_says_ignores_only_its_joints(one, other, same):
    assert (substance(one) == substance(other)) is same


def test_key_words_leave_out_grammar_and_signs():
    assert key_words("wherein said oak peg (12) has at least one cross-bore") == ["oak", "peg", "cross-bore"]


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("1. A peg.\n2. The peg of claim 1.\n4. The peg of\nclaim 2.\n3. The peg of claim 1.", [1, 2, 3, 4]),
        ("1. A method of\n    1. drilling\n    2. gluing.\n\n2. The method of claim 1.", [1, 2]),
        ("1. (Currently amended) A peg.\n2. (Cancelled)\n3. (New) The peg of claim 1.", [1, 3]),
    ],
)
def test_typed_claims_come_by_number(text, numbers):
    claims = typed_claims(text)
    assert (list(claims), claims[1][:2]) == (numbers, "A ")
