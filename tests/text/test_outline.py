from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from patviewer.library.store import Library
from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.text.claim_splitting import split_claims
from patviewer.text.claim_tree import claim_tree
from patviewer.text.claims import with_claims
from patviewer.text.locating import place_of_spans
from patviewer.text.outline import BlockKind, outline_of


def shown(text, abstract=""):
    return outline_of(with_claims(text), abstract)


def rows(outline, kind):
    return [(block.number, block.text) for block in outline.blocks if block.kind is kind]


def test_a_run_of_claims_in_three_languages():
    pages = (
        "and so it ends. Claims 1. A bolt with the head. 2. The bolt of claim 1. Patentansprüche 1. Bolzen mit Kopf.",
        "2. Bolzen nach Anspruch 1. Revendications 1. Boulon et une tête. 2. Boulon selon la revendication 1. Report",
    )
    outline = shown(FullText((), tuple(Claim(0, page) for page in pages)))
    assert outline.languages == ("en", "de", "fr")
    german = [block for block in outline.select("de") if block.branch]
    assert [(block.text, block.branch.depth) for block in german] == [
        ("Bolzen mit Kopf.", 0),
        ("Bolzen nach Anspruch 1.", 1),
    ]
    assert [text for _, text in rows(outline, BlockKind.PARAGRAPH)] == ["and so it ends.", "Report"]
    assert [block.number for block in outline.select("fr", independent_only=True) if block.branch] == ["1"]


def test_one_claim_that_holds_them_all_is_split():
    outline = shown(FullText((), (Claim(1, "1. A bolt.\n2. The bolt of claim 1.", "en"),)))
    assert rows(outline, BlockKind.CLAIM) == [("1", "A bolt."), ("2", "The bolt of claim 1.")]


def test_claims_at_the_end_of_the_description_are_found():
    text = FullText((Paragraph("So it ends. We claim: 1. A bolt. 2. The bolt of claim 1.", "0040", page=7),))
    outline = shown(text)
    assert rows(outline, BlockKind.PARAGRAPH) == [("0040", "So it ends.")]
    assert rows(outline, BlockKind.CLAIM) == [("1", "A bolt."), ("2", "The bolt of claim 1.")]
    assert with_claims(text).claims[-1].page == 7


def test_a_claim_whose_number_was_misread_gets_it_back():
    claims = (Claim(0, "1. A bolt. Z. The bolt of claim 1. 3. A nut."),)
    assert rows(shown(FullText((), claims)), BlockKind.CLAIM) == [
        ("1", "A bolt."),
        ("2", "The bolt of claim 1."),
        ("3", "A nut."),
    ]


def test_the_markup_serves_where_the_wording_is_not_understood():
    claims = (Claim(1, "Un perno."), Claim(2, "El perno de la reivindicación 1.", depends_on=(1,)))
    assert shown(FullText((), claims)).blocks[-1].branch.depth == 1


def test_claims_that_cannot_be_told_apart_are_still_shown():
    assert rows(shown(FullText((), (Claim(0, "A bolt, in red."),))), BlockKind.PARAGRAPH) == [("", "A bolt, in red.")]


def test_a_long_paragraph_is_chopped_without_loss():
    text = "Bolts hold things together. " * 500 + "x" * 7000
    blocks = shown(FullText((Paragraph(text, "0001"),))).blocks[1:]
    assert "".join(block.text for block in blocks) == text
    assert max(len(block.text) for block in blocks) <= 3000
    assert {block.number for block in blocks} == {"0001"}


def test_places_as_one_cites_them():
    text = FullText((Paragraph("a", "0001"), Paragraph("b", "0002")), (Claim(1, "A bolt."), Claim(2, "A nut.")))
    place = place_of_spans(text, [(index, 0, 1) for index in range(4)])
    assert replace(place, abstract=True).citation == "abstract, paragraphs [0001]-[0002], claims 1–2"
    assert place_of_spans(text, [(3, 0, 1)]).citation == "claim 2"


_pieces = st.lists(st.sampled_from(["1.", "2.", "3.", "A bolt.", "claim 1", "Claims", "\n", ""]))
_texts = _pieces.map(" ".join)


@given(st.lists(_texts, max_size=3), st.lists(st.tuples(st.integers(0, 3), _texts), max_size=3))
def test_every_block_lies_where_it_says_and_no_word_is_lost(paragraphs, claims):
    given = FullText(tuple(map(Paragraph, paragraphs)), tuple(Claim(*claim) for claim in claims))
    run = " ".join(piece.text for piece in with_claims(given).pieces)
    assert run.count("bolt") == sum(piece.text.count("bolt") for piece in given.pieces)
    outline = shown(given)
    blocks = [block for block in outline.blocks if block.kind is not BlockKind.SECTION]
    assert all(block.text and run[block.start :].startswith(block.text) for block in blocks)
    assert sum(block.text.count("bolt") for block in blocks) == run.count("bolt")


def test_real_claims_against_the_offices_markup(real_documents):
    library = Library(real_documents[0].data / "library")
    texts = [library.text(key) for key in library.keys()]  # noqa: SIM118
    library.close()
    agreed, split = [], []
    for text in texts:
        for language in {claim.language for claim in text.claims if not claim.page}:
            claims = [claim for claim in text.claims if claim.language == language]
            run = " ".join(f"{claim.number}. {' '.join(claim.text.split())}" for claim in claims)
            split.append([[cut.number for cut in cuts] for cuts in split_claims(run)] == [[c.number for c in claims]])
            if any(claim.depends_on for claim in claims):
                for branch in claim_tree([(claim.number, claim.text) for claim in claims]):
                    stated = set(claims[branch.index].depends_on)
                    agreed.append(stated <= set(branch.refers_to) and bool(stated) == bool(branch.refers_to))
    print(f"References: {sum(agreed)} of {len(agreed)} claims. Split: {sum(split)} of {len(split)} sets.")
    assert sum(agreed) > 0.99 * len(agreed) > 500
    assert sum(split) > 0.99 * len(split) > 200
