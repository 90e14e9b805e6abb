"""A query's way to its target: read, validated, enhanced, given the scheme's subgroups, and compiled."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from patviewer.eql.compilers import COMPILERS
from patviewer.eql.freeform import DEFAULT_TEXT_SCOPES
from patviewer.eql.printer import print_node, to_eql
from patviewer.eql.reading import read_query
from patviewer.eql.rules import adapt
from patviewer.eql.syntax import Syntax
from patviewer.eql.targets import RULES, Rules, Target
from patviewer.eql.tree import (
    TEXT_SCOPES,
    Class,
    ClassReach,
    Node,
    Query,
    QueryError,
    Scope,
    SetReference,
    Term,
    any_of,
    rewrite,
    terms,
)
from patviewer.model.codecs import FLAG, ListOf, member_of
from patviewer.model.errors import NotFoundError, PatviewerError
from patviewer.model.language import tr
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.schemes import SchemeService
from patviewer.services.search.queries import reading_note
from patviewer.services.search.synonyms import thesaurus
from patviewer.services.stores import Stores
from patviewer.system.settings import Setting

FREE_TEXT_SCOPES = Setting("search.text_scopes", ListOf(member_of(Scope)), DEFAULT_TEXT_SCOPES)
ENHANCE = Setting("search.synonyms", FLAG, True)

_MAIN_GROUP = re.compile(r"([A-Z]\d\d[A-Z]\d+)(?:/00)?")


@dataclass(frozen=True)
class CompileResult:
    query: Query
    eql: str
    text: str  # empty where the target takes the tree, and while the query refers to a set
    additions: tuple[str, ...] = ()

    @property
    def notes(self) -> tuple[str, ...]:
        return (
            *filter(None, [reading_note(self.query, self.eql)]),
            *self.query.warnings,
            *(tr("Synonyms: {added}", added=each) for each in self.additions),
        )


def translate(stores: Stores, text: str, target: Target | None, syntax: Syntax | None = None) -> CompileResult:
    """For showing: `text` is the target's, or without a target the canonical EQL."""
    compiled = compile_query(stores, typed_query(stores, text, syntax), target)
    # Only a search can resolve a set, which the compiler then says.
    return replace(compiled, text=(compiled.text or COMPILERS[target](compiled.query)) if target else compiled.eql)


def typed_query(stores: Stores, text: str, syntax: Syntax | None) -> Query:
    return read_query(text, syntax, free_text_scopes(stores))


def free_text_scopes(stores: Stores) -> Sequence[Scope]:
    return [scope for scope in stores.settings.get(FREE_TEXT_SCOPES) if scope in TEXT_SCOPES] or DEFAULT_TEXT_SCOPES


def compile_query(stores: Stores, query: Query, target: Target | None) -> CompileResult:
    """Synonyms that cannot be used are left out with a warning: they never cost the user the search."""
    plain = _compiled(SchemeService(stores), query, target)
    if not stores.settings.get(ENHANCE):
        return plain
    try:
        enhanced, additions = thesaurus(stores.home).enhance(query)
        if not additions:
            return plain
        return replace(_compiled(SchemeService(stores), enhanced, target), additions=tuple(map(str, additions)))
    except PatviewerError as error:
        warning = tr(
            "No synonyms were added. {reason}", reason=error.reason if isinstance(error, QueryError) else error
        )
        return replace(plain, query=replace(plain.query, warnings=(*plain.query.warnings, warning)))


def _compiled(classes: SchemeService, query: Query, target: Target | None) -> CompileResult:
    if target is None:
        return CompileResult(query, to_eql(query), "")
    adapted = _with_subgroups(classes, adapt(query, RULES[target]), RULES[target])
    has_sets = any(isinstance(term, SetReference) for term in terms(adapted.root))
    return CompileResult(
        adapted, to_eql(query), COMPILERS[target](adapted) if target in COMPILERS and not has_sets else ""
    )


def _with_subgroups(classes: SchemeService, query: Query, rules: Rules) -> Query:
    warnings = list(query.warnings)

    def expanded(term: Term) -> Node:
        if not isinstance(term, Class) or term.reach is not ClassReach.LOW or term.scope in rules.knows_low:
            return term
        return any_of(replace(term, symbol=each, reach=ClassReach.POSTED) for each in _below(classes, term, warnings))

    root = rewrite(query.root, expanded)
    return replace(query, root=root, warnings=tuple(dict.fromkeys(warnings)))


def _below(classes: SchemeService, term: Class, warnings: list[str]) -> list[ClassSymbol]:
    scheme, text = term.scope.scheme, term.symbol.text
    if scheme is not Scheme.USPC and (main_group := _MAIN_GROUP.fullmatch(text)):
        return _whole_group(classes, scheme, main_group[1])
    if "/" not in text:
        return [term.symbol]
    if scheme is Scheme.IPC:
        classes.provide_starter()
    try:
        subtree = classes.below(scheme, term.symbol)
    except NotFoundError as error:
        raise QueryError(str(error), term.span, text) from error
    if subtree.is_flat:
        message = tr("This edition of the {scheme} has no levels of subgroups, so {term} finds that group alone.")
        warnings.append(message.format(scheme=scheme.name, term=print_node(term)))
    if subtree.nested_by_cpc:
        warnings.append(tr("The subgroups for {term} follow the CPC, since this IPC is flat.", term=print_node(term)))
    if subtree.undecided:
        message = tr("The CPC lacks {groups}, so {term} leaves them out, though they may lie under it.")
        warnings.append(message.format(groups=", ".join(map(str, subtree.undecided)), term=print_node(term)))
    return list(subtree.symbols)


def _whole_group(classes: SchemeService, scheme: Scheme, group: str) -> list[ClassSymbol]:
    """Autoposting covers it in one term, but for the CPC's 2000 series, which hangs in it under other numbers."""
    symbols = [ClassSymbol(group)]
    with suppress(NotFoundError):
        below = classes.below(scheme, symbols[0]).symbols
        symbols += (each for each in below if each.text.partition("/")[0] != group)
    return symbols
