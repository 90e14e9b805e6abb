"""What to try where a query has found nothing."""

from patviewer.eql.tree import And, Class, ClassReach, Dates, Near, Number, Query, Scope, Words, terms
from patviewer.model.language import tr


def ways_to_widen(query: Query) -> list[str]:
    """Only those that apply to this query."""
    found = list(terms(query.root))
    words = [term for term in found if isinstance(term, Words)]
    ways = {
        tr("All terms must match. Leave one out, or join alternatives with “or”."): isinstance(query.root, And),
        tr("Search claims and description too, with “fullText:”."): words
        and not any(term.scope is Scope.DESCRIPTION for term in words),
        tr("Cut a word short with *, and add its synonyms and translations."): words,
        tr("Loosen a phrase or a distance."): any(isinstance(term, Near) for term in found)
        or any(len(term.words) > 1 for term in words),
        tr("Add /low to a class to take in its subgroups."): any(
            isinstance(term, Class) and term.reach is ClassReach.POSTED and "/" in str(term.symbol) for term in found
        ),
        tr("Widen the dates."): any(isinstance(term, Dates) for term in found),
        tr("Check the number, and leave its kind code out."): any(isinstance(term, Number) for term in found),
    }
    return [way for way, applies in ways.items() if applies]
