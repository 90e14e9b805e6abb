"""An application number that was typed where a publication number belongs is searched as what it is, and named so."""

import re
from dataclasses import replace

from patviewer.eql.filings import filing_number, has_filing_form
from patviewer.eql.tree import FILING_SCOPES, Node, Number, Query, Scope, Term, any_of, rewrite, terms
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.numbers import ApplicationNumberError, PublicationNumber


def is_application(text: str) -> bool:
    if has_filing_form(text):
        return True
    try:
        PublicationNumber.parse(text)
    except InputError as error:
        return isinstance(error, ApplicationNumberError)
    return False


def with_applications_named(query: Query) -> Query:
    """Nothing is said where the query asks for the number as an application's too, as `num=` does."""
    numbers = [term for term in terms(query.root) if isinstance(term, Number)]
    asked = {term.text for term in numbers if term.scope is Scope.APPLICATION_NUMBER}
    warnings = dict.fromkeys(query.warnings)

    def named(term: Term) -> Node:
        if not isinstance(term, Number) or term.scope is not Scope.PUBLICATION_NUMBER:
            return term
        written = term.written or term.text
        if re.search(r"[*?#]", written) or not is_application(written) or filing_number(written) in asked:
            return term
        warning = tr("“{text}” is an application number, so it is searched as one, and as a priority.", text=written)
        warnings[warning] = None
        return any_of(Number(scope, filing_number(written), span=term.span) for scope in FILING_SCOPES)

    return replace(query, root=rewrite(query.root, named), warnings=tuple(warnings)) if numbers else query
