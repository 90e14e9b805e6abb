"""The texts at hand from which a search for similar documents can start."""

from patviewer.casework.cases import Case
from patviewer.casework.sets import SimilarQuery
from patviewer.model.documents import Document, FullText
from patviewer.model.language import tr
from patviewer.text.claims import in_force


def starting_points(
    case: Case, selected: str, document: Document | None, gist: str, text: FullText
) -> list[SimilarQuery]:
    """The likeliest first. No document is offered as similar to itself."""
    application = case.details.application.key
    own = (application,) if application else ()
    here = (*own, document.key) if document else own
    points = [SimilarQuery(selected, tr("the selected words"), without=here)]
    claims = [
        SimilarQuery(wording, tr("claim {number} of the application", number=number), without=own)
        for number, wording in case.details.wordings.items()
    ]
    points += claims[:1]
    marked = [(notes.key, each.text) for notes in case.document_notes for each in notes.passages if each.text]
    if document:
        name = str(document.number or document.label or document.key)
        in_it = "\n".join(words for key, words in marked if key == document.key)
        points += [
            SimilarQuery(gist, name, without=here),
            SimilarQuery(in_it, tr("the passages marked in {document}", document=name), without=here),
        ]
        claims += [
            SimilarQuery(
                claim.text, tr("claim {number} of {document}", number=claim.number, document=name), without=here
            )
            for claim in in_force(text.claims)
            if claim.number and not claim.depends_on and document.key != application
        ]
    sources = tuple(dict.fromkeys((*own, *(key for key, _ in marked))))
    points += [SimilarQuery("\n".join(words for _, words in marked), tr("all marked passages"), without=sources)]
    rest = claims[1:] if case.details.wordings else claims
    unique = {point.label: point for point in reversed([*points, *rest]) if point.text.strip()}
    return [*reversed(unique.values()), SimilarQuery("", without=own)]
