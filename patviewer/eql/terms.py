"""What a term means in each kind of scope. Shared by the EQL and Ikofax readers."""

import re
import unicodedata

from patviewer.eql.dates import read_period
from patviewer.eql.filings import filing_number, has_filing_form, pack
from patviewer.eql.spelling import WILDCARDS, has_wildcard, is_invisible, is_letter, tokens
from patviewer.eql.tree import (
    PUBLICATION_SCOPES,
    Class,
    ClassReach,
    Dates,
    Node,
    Number,
    Phrase,
    QueryError,
    Scope,
    ScopeKind,
    SetReference,
    Span,
    Words,
    any_of,
)
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.number_finder import number_in, numbers_in
from patviewer.model.numbers import RefusedNumberError
from patviewer.model.symbols import ClassSymbol

_RUN = re.compile(r"[*?#]+")
_LEGAL_RUN = re.compile(r"#*(?:\?*|\*)")
_MOST_OPTIONS = 8  # each multiplies the ways in which a word can match
_LONGEST_QUOTED = 40
_REACH = re.compile(r"(.*?)\s?(/\s?low|/?\*|)[,;]?", re.IGNORECASE | re.DOTALL)
_ONE_DIGIT_SUBGROUP = re.compile(r"[A-Z].*/\s?\d", re.IGNORECASE)


def read_term(scope: Scope, text: str, span: Span, sign: str = ":") -> Node:
    if sign != ":" and scope.kind is not ScopeKind.DATE:
        raise QueryError(tr("Only dates can be compared."), span)
    match scope.kind:
        case ScopeKind.TEXT:
            return Words(scope, read_words(text, span), span=span)
        case ScopeKind.NUMBER:
            return _numbers(scope, text.strip(" ,;"), span)
        case ScopeKind.DATE:
            return Dates(scope, *read_period(text, span, sign), span=span)
        case ScopeKind.CLASS:
            return _class(scope, text.strip(), span)


def read_set(text: str, span: Span, sign: str = ":") -> SetReference:
    if sign != ":" or not re.fullmatch(r"[1-9][0-9]{0,8}", text):
        raise QueryError(tr("Expected the number of an earlier search, as in set:3."), span)
    return SetReference(int(text), span=span)


def legal_wildcards(text: str) -> str:
    """With each run of wildcards in the order that EQL takes."""
    return _RUN.sub(lambda found: _legal(found[0]), text)


def read_words(text: str, span: Span) -> Phrase:
    """Punctuation parts words, so DVB-T is a phrase."""
    visible = unicodedata.normalize("NFC", "".join(each for each in text if not is_invisible(each)))
    words = tuple("".join(each if is_letter(each) or each in WILDCARDS else " " for each in visible).split())
    if not words or not all(tokens([word]) for word in words):
        raise QueryError(tr("Expected a word with a letter or a digit."), span)
    _check_wildcards(visible, span)
    return words


def lacks_kind_digit(term: Number) -> bool:
    """As in EP-A-1 000 000, where the letter stands for A1, A2 and the rest."""
    return term.scope in PUBLICATION_SCOPES and bool(re.fullmatch(r"[A-Z\d]+\d[A-Z]", term.text))


def _check_wildcards(text: str, span: Span) -> None:
    if any(len(re.findall(r"\?+", word)) > _MOST_OPTIONS for word in text.split()):
        raise QueryError(tr("A word can have ? in at most {count} places.", count=_MOST_OPTIONS), span)
    for run in _RUN.findall(text):
        if not _LEGAL_RUN.fullmatch(run):
            reason = tr("The wildcards {run} cannot be combined; expected # first, then ? or one *.", run=run)
            mended = legal_wildcards(text)
            raise QueryError(reason, span, f'"{mended}"' if " " in mended else mended)


def _legal(run: str) -> str:
    return "#" * run.count("#") + ("*" if "*" in run else "?" * run.count("?"))


def _numbers(scope: Scope, text: str, span: Span) -> Node:
    """A text with wildcards is a pattern, and cites nothing. `with_numbers_checked` judges what is no number."""
    if scope in PUBLICATION_SCOPES and (not has_wildcard(text) or re.match(r"(?i)https?://|www\.", text)):
        try:
            return Number(scope, str(number_in(text)), span=span)
        except InputError as error:
            if cited := numbers_in(text):
                return any_of(Number(scope, str(number), span=span) for number in cited)
            packed = _number(scope, text, span)
            if packed != text and not isinstance(error, RefusedNumberError) and not has_filing_form(text):
                return _numbers(scope, packed, span)
    return Number(scope, _number(scope, text, span), span=span, written=text)


def _number(scope: Scope, text: str, span: Span) -> str:
    text = unicodedata.normalize("NFKC", text).strip(" ,;")
    packed = pack(text)
    is_country = re.fullmatch("[A-Z]{2}", packed)
    if scope is Scope.COUNTRY:
        if not is_country:
            raise QueryError(tr("Expected a country code of two letters, such as DE or EP."), span)
        return packed
    if scope is Scope.KIND:
        if not re.fullmatch(r"[A-Z][0-9*?#]?", packed):
            raise QueryError(tr("Expected a kind code such as A1 or B."), span)
        return packed
    if not packed.isascii() or not packed.strip(WILDCARDS):
        raise QueryError(tr("Expected a number such as EP1000000."), span)
    _check_wildcards(packed, span)
    if is_country:
        return f"{packed}*"
    if has_wildcard(packed):
        return packed
    return packed if scope in PUBLICATION_SCOPES else filing_number(text)


def _class(scope: Scope, text: str, span: Span) -> Class:
    parts = _REACH.fullmatch(text)
    assert parts, "the pattern takes any text"
    written, suffix = parts.groups()
    if has_wildcard(written) or (suffix == "*" and _ONE_DIGIT_SUBGROUP.fullmatch(written)):
        reason = tr("A class needs no wildcard: F16B35 is the whole main group, and /low adds what is below a group.")
        raise QueryError(reason, span, re.sub(r"/\s?\d?[*?#].*|[*?#].*", "", text) or None)
    symbol = ClassSymbol.try_parse(written)
    if scope is Scope.USPC:
        if symbol is None or not (symbol.is_uspc or re.fullmatch(r"D\d\d", symbol.text)):
            raise QueryError(tr("“{text}” is not a USPC class such as 106/287.1.", text=text[:_LONGEST_QUOTED]), span)
    elif symbol is None or symbol.is_uspc:
        raise QueryError(tr("“{text}” is not a class symbol such as F16B35/04.", text=text[:_LONGEST_QUOTED]), span)
    # Above the main groups, all that starts like a symbol is under it anyway.
    if suffix == "*" and ("/" in symbol.text or (len(symbol.text) > len("F16B") and scope is not Scope.USPC)):
        return Class(scope, symbol, ClassReach.TRUNCATED, span=span)
    return Class(scope, symbol, ClassReach.LOW if suffix.lower().endswith("low") else ClassReach.POSTED, span=span)
