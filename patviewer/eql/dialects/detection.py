"""Tells a query's dialect from what only that dialect writes.

It goes by EQL's tokens, so nothing in quotation marks counts. A sign that ordinary text has too, as in the alloy Al/Ti
or the title MOWER WITH BLADE, is not enough: `foreign_syntax` warns about those.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from patviewer.eql.dialects import depatis, espacenet, uspto
from patviewer.eql.dialects.dialect import QueryDialect
from patviewer.eql.foreign_syntax import is_between_terms
from patviewer.eql.keywords import SCOPES, is_keyword
from patviewer.eql.lexer import Sort, Token
from patviewer.eql.tree import Scope, ScopeKind
from patviewer.model.number_rules import OFFICES

_IKOFAX_FIELD = re.compile(r"(.*?)/([A-Z][A-Z,/]*|[a-z][a-z,/]*|)", re.ASCII)
_IKOFAX_PROXIMITY = re.compile(depatis.PROXIMITY, re.IGNORECASE)
_USPTO_FIELD = re.compile(r"(.*)\.([a-z]{2,5}(?:,[a-z]{2,5})*)\.", re.IGNORECASE | re.ASCII)
_USPTO_WILDCARD = re.compile(r"[^\W\d_]{2}\w*\$|\$[^\W\d_]{3}|/\d*\$")
_ENGLISH = {"a", "an", "in", "ex", "title", "abstract", "claims", "description", "inventor", "applicant", "kind"}
_GERMAN = ("UND", "ODER", "NICHT")
_UNITS_OF_MEASURE = re.compile(r"(?:out|outlet|sec|min|hr|rev|lbs?|psi|dots|lines|turns|threads)", re.IGNORECASE)
_LONGEST = 200  # of a token that is looked at


def marked_dialects(text: str, tokens: Sequence[Token]) -> list[QueryDialect]:
    """Those of which the text has a sure sign, the surest first. `text` is `lexer.plain`."""
    return list({id(dialect): dialect for dialect in _Signs(text, tokens).dialects()}.values())


def has_old_fields(tokens: Sequence[Token]) -> bool:
    return any(found and found["names"].lower() in uspto.OLD_INDEXES for found in map(_old_prefix, tokens))


def shares_fields(tokens: Sequence[Token]) -> bool:
    """Whether it writes a field as EQL, Espacenet and DEPATISnet all may, or has one that only Espacenet knows."""
    fields = (token for token in tokens if token.sort is Sort.SCOPE)
    return any(":" not in each.text or (each.keyword in espacenet.INDEXES and each.keyword[2:]) for each in fields)


def _old_prefix(token: Token) -> re.Match[str] | None:
    return uspto.OLD_PREFIX.match(token.text) if token.sort is Sort.WORD and not token.keyword else None


class _Signs:
    def __init__(self, text: str, tokens: Sequence[Token]) -> None:
        self._text = text
        self._tokens = tokens
        self._has_colons = any(
            each.sort is Sort.SCOPE and ":" in each.text and is_keyword(each.keyword) for each in tokens
        )
        self._has_equals = any(each.sort is Sort.SCOPE and ":" not in each.text for each in tokens)
        self._is_shouted = text.isupper()
        are_words = [each.sort is Sort.WORD and each.text.upper() not in _GERMAN for each in tokens]
        self._is_prose = any(map(all, pairwise(are_words)))

    def dialects(self) -> Iterator[QueryDialect]:
        words = [(place, each) for place, each in enumerate(self._tokens) if each.sort is Sort.WORD]
        words = [(place, each) for place, each in words if len(each.text) <= _LONGEST]
        for dialect, is_sign in (
            (uspto.PUBLIC_SEARCH, self._is_uspto_field),
            (depatis.DEPATIS, self._is_ikofax_field),
            (uspto.OLD_FORM, self._is_old_field),
            (espacenet.ESPACENET, self._is_cql),
            (depatis.DEPATIS, self._is_ikofax_operator),
            (uspto.PUBLIC_SEARCH, self._is_uspto_operator),
        ):
            if any(is_sign(place, token) for place, token in words):
                yield dialect

    def _follows_group(self, place: int) -> bool:
        return place > 0 and self._tokens[place - 1].sort in (Sort.CLOSE, Sort.PHRASE)

    def _is_uspto_field(self, place: int, token: Token) -> bool:
        if re.match(r"@[a-z]+\s*[<>=≤≥]", self._text[token.span.start : token.span.end + 2], re.IGNORECASE):
            return True
        following = self._tokens[place + 1].text if token.text == "." and token is not self._tokens[-1] else ""
        found = _USPTO_FIELD.fullmatch(token.text + following[:_LONGEST])  # its own examples have (a b). CLM.
        if not found or (token.keyword and found[1]):
            return False
        is_known = found[2].lower().split(",")[0] in uspto.INDEXES
        return is_known or (not found[1] and self._follows_group(place))

    def _is_old_field(self, place: int, token: Token) -> bool:
        if not (found := _old_prefix(token)):
            return False
        name, rest = found["names"], token.text[found.end() :]
        if not rest:
            return self._text[token.span.end : token.span.end + 1] in ("(", '"')
        is_ordinary = len(name) == 2 and (not name.isupper() or len(rest) < 3 or _UNITS_OF_MEASURE.fullmatch(rest))
        return name.lower() in uspto.OLD_INDEXES and not is_ordinary

    def _is_ikofax_field(self, place: int, token: Token) -> bool:
        found = _IKOFAX_FIELD.fullmatch(token.text)
        if not found or token.keyword:
            return False
        term, names = found.groups()
        if not term:
            return self._follows_group(place) and self._tokens[place - 1].span.end == token.span.start
        if not names:
            return bool(re.match(r"\([A-Z]{2,4},", self._text[token.span.end : token.span.end + 6], re.IGNORECASE))
        index = depatis.INDEXES.get(re.split("[,/]", names.lower())[0])
        if index is None:
            return False
        if term.startswith("'") or term.endswith("'"):
            return True
        if index.scopes[0] is Scope.COUNTRY:
            return term.upper() in OFFICES
        if index.scopes[0].kind is not ScopeKind.TEXT:
            return any(each.isdigit() for each in term)
        return len(term) > 2 and not _UNITS_OF_MEASURE.fullmatch(term)

    def _is_cql(self, place: int, token: Token) -> bool:
        word = token.text.lower()
        if word.startswith("prox/") or (word == "/low" and self._has_equals):
            return True
        if word == "prox" or token.keyword:
            return word == "prox" and self._has_equals and is_between_terms(self._tokens, place)
        following = self._tokens[place + 1 : place + 3]
        if len(following) < 2 or following[0].text.lower() not in espacenet.RELATIONS:
            return False
        is_known = word in espacenet.INDEXES or word in SCOPES
        return is_known and (following[1].sort in (Sort.PHRASE, Sort.OPEN) or word not in _ENGLISH)

    def _is_ikofax_operator(self, place: int, token: Token) -> bool:
        if self._has_equals and re.search(r"\w!", token.text):
            return True
        if token.text.upper() in _GERMAN:
            # Not in a pasted title, such as Verfahren und Vorrichtung zur nicht invasiven Messung.
            is_meant = self._has_equals or (token.text.isupper() and not (self._is_shouted and self._is_prose))
            is_meant = is_meant or not (self._has_colons or self._is_prose or token.text.lower() == "nicht")
            start = place - (place > 1 and self._tokens[place - 1].sort is Sort.AND)
            return is_meant and is_between_terms(self._tokens, place, start=start)
        found = token.span.start and _IKOFAX_PROXIMITY.match(self._text, token.span.start - 1)
        if not found or not is_between_terms(self._tokens, place, reach=2):
            return False
        # Chemists write poly(A)tail and component (D), and nobody writes (3W).
        is_glued = not self._text[found.start() - 1].isspace() and self._text[found.end() : found.end() + 1].isalnum()
        is_plain = found[0].upper() in ("(W)", "(NOTW)") or found["distance"]
        is_chemical = self._tokens[place - 2].text.lower().endswith(("poly", "oligo"))
        return bool(is_plain or self._has_equals or (is_glued and not is_chemical))

    def _is_uspto_operator(self, place: int, token: Token) -> bool:
        if _USPTO_WILDCARD.search(token.text) and not token.text.startswith("US$"):
            return True
        found = re.fullmatch(r"(adj)[0-9]*|(?:near|with|same)([0-9]*)", token.text, re.IGNORECASE)
        before = place - (place > 1 and self._tokens[place - 1].sort is Sort.NOT)
        if not found or not is_between_terms(self._tokens, place, start=before):
            return False
        is_bracketed = self._tokens[before - 1].sort is Sort.CLOSE and self._tokens[place + 1].sort is Sort.OPEN
        return bool(found[1] or found[2] or is_bracketed or (token.text.isupper() and not self._is_shouted))
