"""Holds a query against a target's rules. What the target lacks is refused or warned about, and never dropped."""

import re
from collections import Counter
from dataclasses import replace

from patviewer.eql.printer import print_node
from patviewer.eql.proximity import MAX_PAIRS, loosened
from patviewer.eql.shapes import span_of, subtractive
from patviewer.eql.spelling import WILDCARDS, has_wildcard, tokens
from patviewer.eql.targets import Rules
from patviewer.eql.tree import (
    NAME_SCOPES,
    PROSE_SCOPES,
    And,
    Class,
    ClassReach,
    Near,
    NestedNear,
    Node,
    Not,
    Number,
    Or,
    Query,
    QueryError,
    Scope,
    SetReference,
    Span,
    Term,
    TextTerm,
    TextUnit,
    Together,
    Words,
    all_of,
    alternatives,
    any_of,
    rewrite,
    rewrite_inner,
    terms,
)
from patviewer.model.language import tr
from patviewer.model.symbols import ClassSymbol

_ECLA = re.compile(r"(.+/\d+)[A-Z].*")


def adapt(query: Query, rules: Rules) -> Query:
    """The query as the target will search it. Adapting it again changes nothing."""
    warnings = list(query.warnings)
    root = rewrite(query.root, lambda term: _adapted(term, rules, warnings))
    if not rules.whole_names and typed_names(root):
        warnings.append(
            tr("{target} finds a name in either order, but not with another word between.", target=tr(rules.name))
        )
    if not rules.bare_not and isinstance(negative := subtractive(root), Not):
        reason = tr("{target} can only use “not” to narrow something down, as in “a and not b”.", target=tr(rules.name))
        raise QueryError(reason, span_of(negative))
    return replace(query, root=root, warnings=tuple(dict.fromkeys(warnings)))


def ready(query: Query, rules: Rules) -> Node:
    """The tree for a compiler, which knows neither the case's sets nor the schemes."""
    root = adapt(query, rules).root
    for term in terms(root):
        if isinstance(term, SetReference):
            raise QueryError(tr("{term} has a meaning only within a case.", term=print_node(term)), term.span)
        if isinstance(term, Class) and term.reach is ClassReach.LOW and term.scope not in rules.knows_low:
            raise QueryError(tr("{term} needs the classification scheme.", term=print_node(term)), term.span)
    return root if rules.bare_not else subtractive(root)


def typed_names(root: Node) -> set[Words]:
    """The names of several words, but for those that are only a free-form phrase searched among the names too."""
    phrases = [term for term in terms(root) if isinstance(term, Words) and len(term.words) > 1]
    prose = {term.words for term in phrases if term.scope in PROSE_SCOPES}
    return {term for term in phrases if term.scope in NAME_SCOPES and term.words not in prose}


def check_size(root: Node, rules: Rules, text: str, fields: Counter[str] | None = None, negations: int = 0) -> None:
    """`fields` counts the terms in each field of the compiled `text`."""
    target, counts = tr(rules.name), fields or Counter()
    if len(text) > rules.characters:
        reason = tr("The query is too long for {target}.", target=target)
    elif rules.terms and counts.total() > rules.terms:
        reason = tr(
            "{target} takes at most {limit} terms, and this makes {count}.",
            target=target,
            limit=rules.terms,
            count=counts.total(),
        )
    elif rules.terms_in_field and (most := max(counts.values())) > rules.terms_in_field:
        reason = tr(
            "{target} takes at most {limit} terms in one scope, and this makes {count}.",
            target=target,
            limit=rules.terms_in_field,
            count=most,
        )
    elif rules.negations and negations > rules.negations:
        reason = tr("{target} takes only one “not”; gather them as in “a and not (b or c)”.", target=target)
    else:
        return
    raise QueryError(reason, span_of(root))


def _adapted(term: Term, rules: Rules, warnings: list[str]) -> Node:
    if isinstance(term, SetReference):
        return term
    target = tr(rules.name)
    if term.scope in rules.missing:
        raise QueryError(tr("{target} cannot search {scope}.", target=target, scope=term.scope), term.span)
    if other := rules.stand_ins.get(term.scope):
        warnings.append(
            tr("{target} has no {scope}; {other} is searched.", target=target, scope=term.scope, other=other)
        )
        term = replace(term, scope=other)
    if isinstance(term, TextTerm) and (other_term := _approximation(term, rules)) != term:
        warnings += filter(None, [_loss(term, rules)])
        return rewrite(other_term, lambda each: _adapted(each, rules, warnings))
    match term:
        case NestedNear() | Together():
            return rewrite_inner(term, lambda each: _adapted(each, rules, warnings))
        case Class():
            return _class(term, rules, warnings)
        case Number(_, text) if not re.fullmatch(r"[A-Z]{2}\*", text):
            _check_words((text,), rules, term.span)
        case Words(_, words):
            _check_words(words, rules, term.span)
        case Near(_, left, right, _):
            if not rules.phrases_beside_near and len(left + right) > 2:
                raise QueryError(tr("{target} takes only single words beside “near”.", target=target), term.span)
            if not rules.counts_beside_near and not term.ordered and tokens(left) == tokens(right):
                warnings.append(tr("{target} finds a word near itself even if it stands there once.", target=target))
            _check_words(left + right, rules, term.span)
    return term


def _approximation(term: TextTerm, rules: Rules) -> Node:
    """The term itself if the target has it, and else the nearest thing that finds at least as much."""
    match term:
        case Near() if not rules.orders:
            return loosened(term)
        case NestedNear(_, left, right) if not rules.nests:
            return all_of((left, right))
        case Together(_, unit, parts):
            if not rules.negates_in_units and any(map(_negates, parts)):
                reason = tr("{target} cannot ask for a sentence or paragraph without a word.", target=tr(rules.name))
                raise QueryError(reason, term.span)
            if unit not in rules.units:
                return replace(term, unit=TextUnit.PARAGRAPH) if TextUnit.PARAGRAPH in rules.units else all_of(parts)
            if not rules.nests:
                return any_of(_word_pairs(term) or [all_of(parts)])
    return term


def _word_pairs(term: Together) -> list[Together]:
    """None unless it has two parts, each a word or alternatives of words."""
    sides = list(map(alternatives, term.parts))
    is_plain = all(isinstance(each, Words) and len(each.words) == 1 for side in sides for each in side)
    if len(sides) != 2 or not is_plain or len(sides[0]) * len(sides[1]) > MAX_PAIRS:
        return []
    return [replace(term, parts=(one, other)) for one in sides[0] for other in sides[1]]


def _loss(term: TextTerm, rules: Rules) -> str:
    """What the approximation does not ask for; empty if it only says the same in other words."""
    target = tr(rules.name)
    match term:
        case Near():
            return tr("{target} cannot ask for an order, so the words are found in either.", target=target)
        case Together(_, TextUnit.SENTENCE) if rules.units == (TextUnit.PARAGRAPH,):
            return tr("{target} knows no sentences, so the words are found in one paragraph.", target=target)
        case Together(_, unit) if unit in rules.units and _word_pairs(term):
            return ""
        case _:
            return tr("{target} cannot keep those words together, so they are joined by “and”.", target=target)


def _negates(node: Node) -> bool:
    return any(map(_negates, node.parts)) if isinstance(node, And | Or | Together) else isinstance(node, Not)


def _check_words(words: tuple[str, ...], rules: Rules, span: Span) -> None:
    target = tr(rules.name)
    for word in filter(has_wildcard, words):
        stem = word.rstrip(WILDCARDS)
        if len(words) > 1 and not rules.wildcards_in_phrases:
            raise QueryError(tr("{target} takes no wildcard in a phrase or beside “near”.", target=target), span)
        if has_wildcard(stem) and not rules.wildcards_anywhere:
            raise QueryError(tr("{target} takes wildcards only at the end of a word.", target=target), span)
        for wildcard, count in rules.letters_before.items():
            if wildcard in word and len(stem) < count:
                reason = tr(
                    "{target} needs {count} characters before {wildcard}.",
                    target=target,
                    count=count,
                    wildcard=wildcard,
                )
                raise QueryError(reason, span)


def _class(term: Class, rules: Rules, warnings: list[str]) -> Class:
    adapted = term
    if term.scope is not Scope.USPC and (ecla := _ECLA.fullmatch(term.symbol.text)):
        # The CPC turned ECLA's letters into digits, by a table rather than a rule.
        adapted = replace(term, symbol=ClassSymbol(ecla[1]), reach=ClassReach.TRUNCATED)
    if adapted.reach is ClassReach.TRUNCATED and not rules.truncates_classes:
        adapted = replace(adapted, reach=ClassReach.LOW)
    if adapted != term:
        values = {"target": tr(rules.name), "scope": print_node(term), "other": print_node(adapted)}
        warnings.append(tr("{target} has no {scope}; {other} is searched.", **values))
    return adapted
