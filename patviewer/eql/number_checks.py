"""What was typed as a publication number and is none: an application's, an impossible one, or no number at all."""

import re
from dataclasses import replace

from patviewer.eql.filings import filing_number, has_filing_form
from patviewer.eql.spelling import has_wildcard
from patviewer.eql.tree import FILING_SCOPES, And, Node, Number, Query, QueryError, Scope, Term, any_of, rewrite, terms
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.number_finder import number_in
from patviewer.model.numbers import ApplicationNumberError, RefusedNumberError, refusal

_SERIAL = re.compile(r"[A-Z]{0,4}\d{3,}(?:[A-Z]\d?)?|\d+")


def is_application(text: str) -> bool:
    return has_filing_form(text) or isinstance(_refusal(text), ApplicationNumberError)


def with_numbers_checked(query: Query) -> Query:
    """Nothing is said where the query asks for the number as an application's too, as `num=` does."""
    numbers = [term for term in terms(query.root) if isinstance(term, Number)]
    filings = {term.written for term in numbers if term.scope is Scope.APPLICATION_NUMBER}
    warnings = dict.fromkeys(query.warnings)

    if isinstance(query.root, And) and len({each for each in map(_serial, query.root.parts) if each}) > 1:
        warnings[tr("No document has two publication numbers; join them with “or”.")] = None

    def checked(term: Term) -> Node:
        if not isinstance(term, Number) or term.scope is not Scope.PUBLICATION_NUMBER:
            return term
        written = term.written
        if not written or written in filings or has_wildcard(term.text):
            return term
        if is_application(written):
            warning = tr(
                "“{text}” is an application number, so it is searched as one, and as a priority.", text=written
            )
            warnings[warning] = None
            return any_of(Number(scope, filing_number(written), span=term.span) for scope in FILING_SCOPES)
        if error := _refusal(written):
            raise QueryError(str(error), term.span)
        if not _SERIAL.fullmatch(term.text):
            warnings[str(refusal(written))] = None
        return term

    return replace(query, root=rewrite(query.root, checked), warnings=tuple(warnings)) if numbers else query


def _serial(node: Node) -> str:
    """The digits of a whole publication number; empty for anything else."""
    if not isinstance(node, Number) or node.scope is not Scope.PUBLICATION_NUMBER or has_wildcard(node.text):
        return ""
    found = re.search(r"[1-9]\d*", node.text)
    return found[0] if found else ""


def _refusal(text: str) -> RefusedNumberError | None:
    """None for a publication's number, and for what is too little of one to tell, such as a serial alone."""
    try:
        number_in(text)
    except InputError as error:
        return error if isinstance(error, RefusedNumberError) else None
    return None
