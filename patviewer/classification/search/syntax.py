"""Reads the class search: Lucene's classic syntax with the fields of the t3as services, and operators in any case.

Unlike there, words side by side must all occur.
"""

import re
from dataclasses import dataclass, replace

from patviewer.classification.lexicon import fold, words_of
from patviewer.classification.search.query import (
    ClassGroup,
    ClassNot,
    ClassTerm,
    LevelFilter,
    Query,
    SymbolFilter,
    TextField,
    stop_words,
    wanted_leaves,
)
from patviewer.model.errors import InputError
from patviewer.model.language import tr

_TEXT_FIELDS = {
    "ClassTitle": TextField.TITLE,
    "SubClassTitle": TextField.TITLE,
    "HText": TextField.PATH,
    "TextBody": TextField.TITLE_AND_NOTES,
    "NotesAndWarnings": TextField.NOTES,
    "SubClassDescription": TextField.NOTES,
    "Text": TextField.NOTES,
}
_BY_NAME = {name.lower(): field for name, field in _TEXT_FIELDS.items()}
_FILTERS = ("Symbol", "Level", "Kind")
_FIELD = rf"(?:(?:{'|'.join(_TEXT_FIELDS)})(?:Unstemmed)?|{'|'.join(_FILTERS)}|SymbolRaw)"
_LEVELS_OF_KINDS = {"s": 2, "c": 4, "u": 5, "m": 7} | {str(dots): 7 + dots for dots in range(1, 10)}
_DEEPEST_LEVEL = 99

_NUMBER = r"\d{1,6}(?:\.\d{1,6})?"
_SUFFIXES = rf"(?:~(?:{_NUMBER})?|\^{_NUMBER})*"
# Not the bond of a formula such as -N=C=O or -CO-.
_SIGN = r"""(?<![^\s(:])[-+!–−](?=[\w"(*?\\])(?!\S{0,40}(?:[=≡]|-(?!\S)))"""
_TOKEN = re.compile(
    rf"""(?P<sign>{_SIGN}) | (?P<field>{_FIELD}): | (?P<open>\() | (?P<close>\){_SUFFIXES})
    | (?P<range>[\[{{]\s*[^\s\[{{]+\s+(?-i:TO)\s+[^\s\]}}]+\s*[\]}}])
    | (?P<phrase>"[^"]*"?\*?{_SUFFIXES}) | (?P<word>(?:\\.|[^\s()"])+)""",
    re.VERBOSE | re.IGNORECASE,
)
_SUFFIXED = re.compile(rf"(.*?)(?<!\\)({_SUFFIXES})", re.DOTALL)
_PATTERN_WORD = re.compile(r"(?:[^\W_]|[*?])+")
_SYNTAX = re.compile(rf"""["*~]|\?\w|\^\d|&&|\|\||{_SIGN}|\b{_FIELD}:""", re.IGNORECASE)
_QUOTES = str.maketrans(dict.fromkeys("“”„«»", '"'))
_OPERATORS = {"and": "and", "&&": "and", "or": "or", "||": "or", "not": "not", "!": "not"}
_MOST_TOKENS = 120
_MOST_EDITS = 2
_PARAGRAPH_WORDS = 12


@dataclass(frozen=True)
class _SearchToken:
    kind: str  # a group of the pattern, or an operator
    text: str


@dataclass(frozen=True)
class _Clause:
    joiner: str  # "and", "or", or empty where it only stands beside the one before
    sign: str
    query: Query


def is_paragraph(text: str) -> bool:
    """Running text, such as an abstract or a claim, and not a query."""
    words = words_of(text)
    syntax = sum(word in _OPERATORS for word in words) + len(_SYNTAX.findall(text.translate(_QUOTES)))
    return len(words) >= _PARAGRAPH_WORDS and syntax * 4 < len(words)


def has_syntax(text: str) -> bool:
    return bool(_SYNTAX.search(text.translate(_QUOTES)) or re.search(r"\(|\b(?:or|not)\b", text, re.IGNORECASE))


def plain_words(text: str) -> list[tuple[int, int]]:
    """Where the words stand that are searched as they are written: no field, operator, pattern or symbol."""
    spans, field = [], ""
    for token in _TOKEN.finditer(text.translate(_QUOTES)):
        is_text = token.lastgroup in ("word", "phrase") and token[0].lower() not in _OPERATORS
        if is_text and field.removesuffix("raw").capitalize() not in _FILTERS:
            found = re.finditer(r"(?<![\w*?])[^\W_]+(?![\w*?~])", token[0])
            spans += [(token.start() + word.start(), token.start() + word.end()) for word in found]
        field = (token["field"] or "").lower()
    return spans


def unknown_field_notice(text: str) -> str:
    """Such a name is searched as a word, since a title may have `Nd:YAG`."""
    words = (token["word"] or "" for token in _TOKEN.finditer(text))
    if name := next((found[1] for word in words if (found := re.match(r"([^\W\d_]{2,}):", word))), None):
        fields = ", ".join((*_TEXT_FIELDS, *_FILTERS))
        return tr("“{name}” was searched as a word, since the fields are: {fields}.", name=name, fields=fields)
    return ""


def parse(text: str, language: str) -> Query:
    tokens = [token for match in _TOKEN.finditer(text.translate(_QUOTES)) if (token := _token(match))]
    if len(tokens) > _MOST_TOKENS:
        raise InputError(tr("The search is too long."))
    tokens.reverse()
    query = _without(stop_words(language), _group(tokens, ""))
    if tokens:
        raise InputError(tr("The brackets of the search do not match."))
    if not any(wanted_leaves(query)):
        raise InputError(tr("Name at least one word that the class should have."))
    return query


def _token(match: re.Match[str]) -> _SearchToken | None:
    kind, text = str(match.lastgroup), match[0]
    if kind == "word" and text.lower() in _OPERATORS:
        return _SearchToken(_OPERATORS[text.lower()], text)
    return None if kind in ("word", "phrase") and not words_of(_split(text)[0]) else _SearchToken(kind, text)


def _take(tokens: list[_SearchToken], *kinds: str) -> _SearchToken | None:
    return tokens.pop() if tokens and tokens[-1].kind in kinds else None


def _group(tokens: list[_SearchToken], field: str) -> Query:
    clauses: list[_Clause] = []
    while not clauses or (tokens and tokens[-1].kind != "close"):
        joiner = _take(tokens, "and", "or") if clauses else None
        sign = _take(tokens, "sign")
        clauses.append(_Clause(joiner.kind if joiner else "", sign.text if sign else "", _operand(tokens, field)))
    return _combined(clauses)


def _combined(clauses: list[_Clause]) -> Query:
    """A sign holds for its whole bracket. Beside a +, the words that no `and` binds only raise the rank."""
    signed = [each.query if each.sign == "+" else ClassNot(each.query) for each in clauses if each.sign]
    if any(each.sign == "+" for each in clauses):
        optional: list[Query] = []
        for clause, after in zip(clauses, [*(each.joiner for each in clauses[1:]), ""], strict=True):
            if not clause.sign:
                is_bound = "and" in (clause.joiner, after) or isinstance(clause.query, ClassNot)
                (signed if is_bound else optional).append(clause.query)
        return ClassGroup(tuple(signed), any_of=False, optional=tuple(optional))
    runs: list[list[Query]] = [[]]
    for clause in clauses:
        runs += [[]] if clause.joiner == "or" else []
        runs[-1] += [] if clause.sign else [clause.query]
    alternatives = tuple(ClassGroup(tuple(run), any_of=False) for run in runs if run)
    return ClassGroup((*([ClassGroup(alternatives, any_of=True)] if alternatives else []), *signed), any_of=False)


def _operand(tokens: list[_SearchToken], field: str) -> Query:
    if _take(tokens, "not"):
        return ClassNot(_operand(tokens, field))
    if sign := _take(tokens, "sign"):
        return _operand(tokens, field) if sign.text == "+" else ClassNot(_operand(tokens, field))
    if named := _take(tokens, "field"):
        return _operand(tokens, named.text[:-1].lower())
    if _take(tokens, "open"):
        inside = _group(tokens, field)
        if not (close := _take(tokens, "close")):
            raise InputError(tr("The brackets of the search do not match."))
        return _boosted(inside, _boost(close.text))
    if not (token := _take(tokens, "word", "phrase", "range")):
        raise InputError(tr("A word is missing in the search."))
    if field in ("symbol", "symbolraw"):
        return SymbolFilter(*_bounds(token))
    return _level_filter(token, field) if field in ("level", "kind") else _term(token, field)


def _split(text: str) -> tuple[str, str]:
    """A word or phrase, and its ~ and ^."""
    match = _SUFFIXED.fullmatch(text)
    return (match[1], match[2]) if match else (text, "")


def _boost(suffixes: str) -> float:
    written = re.search(rf"\^({_NUMBER})", suffixes)
    return max(float(written[1]), 0.01) if written else 1.0


def _boosted(query: Query, factor: float) -> Query:
    if isinstance(query, ClassGroup):
        operands, optional = (
            tuple(_boosted(each, factor) for each in part) for part in (query.operands, query.optional)
        )
        return ClassGroup(operands, query.any_of, optional)
    return replace(query, boost=min(query.boost * factor, 1e6)) if isinstance(query, ClassTerm) else query


def _term(token: _SearchToken, field: str) -> ClassTerm:
    text, suffixes = _split(token.text)
    if token.kind == "range":
        raise InputError(tr("A range needs the field Symbol or Level."))
    if re.fullmatch(r"/.+/", text):
        raise InputError(tr("Regular expressions are not searched; use * and ?."))
    text = re.sub(r"\\(.)", lambda escaped: escaped[1] if escaped[1].isalnum() else " ", text)
    text = text.replace("?", " ").replace('"', "") if token.kind == "phrase" else text
    is_prefix = text.endswith("*") and not re.search(r"[*?][^\W_]*$", text.rstrip("*"))
    words = tuple(filter(words_of, _PATTERN_WORD.findall(fold(text.rstrip("*") if is_prefix else text))))
    place = _BY_NAME.get(field.removesuffix("unstemmed"), TextField.ANY)
    term = ClassTerm(words, is_prefix, place, field.endswith("unstemmed"), boost=_boost(suffixes))
    if not (tilde := re.search(rf"~({_NUMBER})?", suffixes)):
        return term
    if token.kind == "phrase":
        return replace(term, slop=int(float(tilde[1] or 0)) if len(words) > 1 else 0)
    if len(words) > 1 or re.search(r"[*?]", text):
        raise InputError(tr("A ~ can only follow a phrase, or one word without wildcards."))
    amount = float(tilde[1] or _MOST_EDITS)
    edits = int((1 - amount) * len(words[0]) + 1e-6) if 0 < amount < 1 else int(amount)  # the older form, a similarity
    return replace(term, edits=min(edits, _MOST_EDITS, len(words[0]) - 1))


def _bounds(token: _SearchToken) -> tuple[str, str, tuple[bool, bool]]:
    text = _split(token.text)[0].replace("\\", "").replace('"', "")
    if token.kind != "range":
        return text, "", (True, True)
    first, _, last = text[1:-1].split()
    return first, last, (text[0] == "[", text[-1] == "]")


def _level_filter(token: _SearchToken, field: str) -> LevelFilter:
    def level(written: str, if_open: int) -> int:
        if field == "kind" and written.lower() in _LEVELS_OF_KINDS:
            return _LEVELS_OF_KINDS[written.lower()]
        if field == "level" and re.fullmatch(r"[0-9]{1,2}", written):
            return int(written)
        if written == "*":
            return if_open
        raise InputError(
            tr("Level is a number, and Kind is s, c, u, m or a number of dots; not “{text}”.", text=written)
        )

    first, last, (with_first, with_last) = _bounds(token)
    return LevelFilter(range(level(first, -1) + (not with_first), level(last or first, _DEEPEST_LEVEL) + with_last))


def _without(words: list[str], query: Query) -> Query:
    """Such a word stays where it stands alone, or in a phrase."""

    def is_idle(each: Query) -> bool:
        is_word = isinstance(each, ClassTerm) and not (each.is_prefix or each.edits)
        return is_word and isinstance(each, ClassTerm) and " ".join(each.words) in words

    if isinstance(query, ClassNot):
        return ClassNot(_without(words, query.operand))
    if not isinstance(query, ClassGroup):
        return query
    operands = [_without(words, operand) for operand in query.operands]
    kept = [each for each in operands if not is_idle(each)]
    optional = tuple(_without(words, each) for each in query.optional if not is_idle(each))
    return ClassGroup(tuple(kept or operands), query.any_of, optional)
