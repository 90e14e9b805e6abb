"""The specification's three search forms, and EQL text to and from their fields.

This works on the text, not the tree, so a field keeps what was typed and a query with a mistake still shows.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from patviewer.eql.lexer import Sort, Token, scan
from patviewer.eql.reading import is_foreign
from patviewer.eql.syntax import Syntax
from patviewer.eql.tree import NAME_SCOPES, Scope
from patviewer.model.language import tr_noop

SCOPE_TITLES = {
    Scope.TITLE: tr_noop("Title"),
    Scope.ABSTRACT: tr_noop("Abstract"),
    Scope.CLAIMS: tr_noop("Claims"),
    Scope.DESCRIPTION: tr_noop("Description"),
    Scope.APPLICANT: tr_noop("Applicant"),
    Scope.INVENTOR: tr_noop("Inventor"),
    Scope.PUBLICATION_DATE: tr_noop("Publication date"),
    Scope.FILING_DATE: tr_noop("Filing date"),
    Scope.PRIORITY_DATE: tr_noop("Priority date"),
    Scope.COUNTRY: tr_noop("Country"),
    Scope.KIND: tr_noop("Kind code"),
    Scope.PUBLICATION_NUMBER: tr_noop("Publication number"),
    Scope.APPLICATION_NUMBER: tr_noop("Application number"),
    Scope.PRIORITY_NUMBER: tr_noop("Priority number"),
    Scope.CITATION: tr_noop("Cited document"),
    Scope.IPC: "IPC",
    Scope.CPC: "CPC (ECLA)",
    Scope.USPC: "USPC",
    Scope.IPC_BEFORE_REFORM: tr_noop("IPC before 2006"),
    Scope.IPC_CORE_INVENTION: tr_noop("IPC core, invention"),
    Scope.IPC_CORE_ADDITIONAL: tr_noop("IPC core, additional"),
    Scope.IPC_ADVANCED_INVENTION: tr_noop("IPC advanced, invention"),
    Scope.IPC_ADVANCED_ADDITIONAL: tr_noop("IPC advanced, additional"),
    Scope.IPC_CORE: tr_noop("IPC core"),
    Scope.IPC_ADVANCED: tr_noop("IPC advanced"),
    Scope.ACCESSION_NUMBER: tr_noop("Accession number"),
}
_EXAMPLES = {
    Scope.TITLE: "bolt* or screw*",
    Scope.ABSTRACT: '"lock washer"',
    Scope.CLAIMS: "bolt near/3 nut",
    Scope.PUBLICATION_DATE: "2005-2007",
    Scope.COUNTRY: "DE EP",
    Scope.PUBLICATION_NUMBER: "EP 1 000 000",
    Scope.IPC: "F16B35",
    Scope.CPC: "F16B35/04/low",
    Scope.USPC: "106/287.1",
}


@dataclass(frozen=True)
class FormField:
    title: str
    scopes: tuple[Scope, ...]  # its text is searched in any of them
    example: str = ""


@dataclass(frozen=True)
class Form:
    title: str
    fields: tuple[FormField, ...]


OTHER = FormField(tr_noop("Other terms"), ())  # holds what no other field can, so switching forms loses nothing
_NUMBERS = (Scope.ACCESSION_NUMBER, Scope.APPLICATION_NUMBER, Scope.PUBLICATION_NUMBER, Scope.PRIORITY_NUMBER)
_RARE = (Scope.KIND, Scope.IPC_CORE, Scope.IPC_ADVANCED, Scope.ACCESSION_NUMBER)

QUICK = Form(
    tr_noop("Quick"),
    (
        FormField(tr_noop("Title or abstract"), (Scope.TITLE, Scope.ABSTRACT), _EXAMPLES[Scope.TITLE]),
        FormField(tr_noop("Inventor or applicant"), NAME_SCOPES, "Siemens"),
    ),
)
NUMBER = Form(tr_noop("Number"), (FormField(tr_noop("Any number"), _NUMBERS, _EXAMPLES[Scope.PUBLICATION_NUMBER]),))
ADVANCED = Form(
    tr_noop("Advanced"),
    tuple(
        FormField(title, (scope,), _EXAMPLES.get(scope, ""))
        for scope, title in SCOPE_TITLES.items()
        if scope not in _RARE
    ),
)
FORMS = (QUICK, NUMBER, ADVANCED)

_Tokens = Sequence[Token]
_TERMS = (Sort.WORD, Sort.PHRASE)


def compose(values: Mapping[FormField, str], syntax: Syntax | None = None) -> str:
    return conjoin((_clause(field, value.strip()) for field, value in values.items() if value.strip()), syntax)


def conjoin(clauses: Iterable[str], syntax: Syntax | None = None) -> str:
    """Joined by `and`, with brackets where they are needed."""
    given = [clause.strip() for clause in clauses if clause.strip()]
    if len(given) == 1:
        return given[0]
    closed = map(_closed, given)
    return " and ".join(
        f"({each})" if len(_split(list(scan(each)), Sort.OR)) > 1 or is_foreign(each, syntax) else each
        for each in closed
    )


def decompose(form: Form, text: str, syntax: Syntax | None = None) -> dict[FormField, str]:
    """Composed again, the fields mean what the text does."""
    if is_foreign(text, syntax):
        return {OTHER: text}
    fields = {frozenset(field.scopes): field for field in form.fields}
    values: dict[FormField, str] = {}
    others = []
    for conjunct in _conjuncts(list(scan(text))):
        scopes, value = _filled(conjunct, text)
        if scopes in fields and fields[scopes] not in values:
            values[fields[scopes]] = value
        else:
            others.append(_source(conjunct, text))
    return values | {OTHER: " and ".join(others)}


def _clause(field: FormField, value: str) -> str:
    if not field.scopes:
        return value
    value = _closed(value)
    is_term = [token.sort in _TERMS for token in scan(f"{field.scopes[0]}:{value}")] == [False, True]
    return " or ".join(f"{scope}:{value}" if is_term else f"{scope}:({value})" for scope in field.scopes)


def _closed(text: str) -> str:
    """With its brackets and quotation marks paired, so that it cannot reach into the clause beside it."""
    depth, pieces, position = 0, [], 0
    for token in scan(text):
        piece, position = text[position : token.span.end], token.span.end
        if token.sort is not Sort.CLOSE or depth:
            depth += (token.sort is Sort.OPEN) - (token.sort is Sort.CLOSE)
            pieces.append(piece + '"' * (token.sort is Sort.UNCLOSED))
        else:
            pieces.append(" ")
    return "".join(pieces) + ")" * depth


def _outermost(tokens: _Tokens) -> Iterator[tuple[int, Token]]:
    """Those outside all brackets, and the outermost brackets themselves."""
    depth = 0
    for place, token in enumerate(tokens):
        depth -= token.sort is Sort.CLOSE
        if depth <= 0:
            yield place, token
        depth += token.sort is Sort.OPEN


def _split(tokens: _Tokens, operator: Sort) -> list[_Tokens]:
    cuts = [place for place, token in _outermost(tokens) if token.sort is operator]
    return [tokens[start + 1 : end] for start, end in zip([-1, *cuts], [*cuts, len(tokens)], strict=True)]


def _is_bracketed(tokens: _Tokens) -> bool:
    return [token.sort for _, token in _outermost(tokens)] == [Sort.OPEN, Sort.CLOSE]


def _conjuncts(tokens: _Tokens) -> Iterator[_Tokens]:
    if len(_split(tokens, Sort.OR)) > 1:
        yield tokens
        return
    for part in filter(None, _split(tokens, Sort.AND)):
        if _is_bracketed(part) and len(_split(part[1:-1], Sort.OR)) == 1 and len(_split(part[1:-1], Sort.AND)) > 1:
            yield from filter(None, _split(part[1:-1], Sort.AND))
            continue
        # Side by side, clauses are joined by `and` too, unless they share a scope.
        starts = [place for place, token in _outermost(part) if token.sort is Sort.SCOPE]
        clauses = [part[start:end] for start, end in zip(starts, [*starts[1:], len(part)], strict=False)]
        distinct = len({clause[0].scopes for clause in clauses}) == len(clauses)
        yield from clauses if starts[:1] == [0] and distinct and all(map(_operand, clauses)) else [part]


def _operand(clause: _Tokens) -> _Tokens:
    """What a clause such as `title:(a b)` asks for; empty if it is anything else."""
    if len(clause) < 2 or clause[0].sort is not Sort.SCOPE or clause[0].sign != ":":
        return ()
    if _is_bracketed(clause[1:]):
        return clause[2:-1]
    return clause[1:] if len(clause) == 2 and clause[1].sort in _TERMS else ()


def _filled(conjunct: _Tokens, text: str) -> tuple[frozenset[Scope], str]:
    clauses = _split(conjunct[1:-1] if _is_bracketed(conjunct) else conjunct, Sort.OR)
    operands = list(map(_operand, clauses))
    if not all(operands) or not all(clause[0].scopes for clause in clauses):
        return frozenset(), ""
    values = {_source(operand, text) for operand in operands}
    # `ta:(a b)` lets a stand in the title and b in the abstract, which the field would not.
    spread = len(operands[0]) > 1 and any(len(clause[0].scopes) > 1 for clause in clauses)
    if len(values) > 1 or spread:
        return frozenset(), ""
    return frozenset(scope for clause in clauses for scope in clause[0].scopes), values.pop()


def _source(tokens: _Tokens, text: str) -> str:
    return text[tokens[0].span.start : tokens[-1].span.end]
