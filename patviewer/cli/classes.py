"""The `class` command: shows a class, or finds classes by words."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from patviewer.classification.article import Article
from patviewer.classification.entries import Entry, EntryFlag
from patviewer.classification.rendering import plain_text
from patviewer.classification.search.request import ClassHit, ClassRequest, MarkedText
from patviewer.cli.conventions import emit, open_services, shown_progress
from patviewer.cli.main import DONE
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.finding.patience import Patience
from patviewer.services.schemes import SchemeService
from patviewer.sources.source import LIBRARY


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("symbol", nargs="*", metavar="SYMBOL")
    parser.add_argument(
        "--scheme",
        type=str.lower,
        choices=[scheme.value for scheme in Scheme],
        help="default: the CPC if it is imported, or the IPC",
    )
    parser.add_argument("--language", type=str.lower, metavar="CODE", help="such as fr, where the scheme has several")
    parser.add_argument("--source", help="ask another patviewer: its URL, or its name among the sources")
    finding = parser.add_argument_group("finding classes")
    finding.add_argument("--find", metavar="TEXT", help="the start of a symbol, words, or a whole abstract")
    finding.add_argument("--notes", action="store_true", help="also search notes and definitions")
    finding.add_argument("--exact", action="store_true", help="no other forms of the words")
    finding.add_argument("--within", metavar="SYMBOL", help="only this class and those under it")
    finding.add_argument("--limit", type=int, default=ClassRequest.limit, metavar="N", help="default: %(default)s")


def run(arguments: Namespace) -> int:
    if any(arguments.symbol) == bool(arguments.find):
        raise InputError("Give either a symbol or --find with words.")
    written = " ".join(arguments.symbol) or arguments.within
    symbol = ClassSymbol.parse(written) if written else None
    with open_services() as services:
        schemes = services.schemes if arguments.source is None else services.schemes.from_source(arguments.source)
        _run(arguments, schemes.in_language(arguments.language) if arguments.language else schemes, symbol)
    return DONE


def _run(arguments: Namespace, schemes: SchemeService, symbol: ClassSymbol | None) -> None:
    schemes.adopt_bundle()
    scheme = Scheme(arguments.scheme or _likely_scheme(schemes, symbol or _symbol_in(arguments.find)))
    if scheme is Scheme.IPC:
        schemes.provide_starter()
    if arguments.language and schemes.edition(scheme) and arguments.language not in schemes.languages(scheme):
        raise NotFoundError(f"The {scheme.name} is only here in: {', '.join(schemes.languages(scheme))}.")
    if symbol and not arguments.find:
        _show(arguments, schemes, scheme, symbol)
    else:
        _find(arguments, schemes, scheme, symbol)


def _symbol_in(text: str) -> ClassSymbol | None:
    return ClassSymbol.try_parse(text) if "/" in text else None


def _likely_scheme(schemes: SchemeService, symbol: ClassSymbol | None) -> Scheme:
    if symbol and symbol.is_uspc:
        return Scheme.USPC
    held = [scheme for scheme in Scheme if schemes.languages(scheme)]
    if symbol and (holder := next((scheme for scheme in held if schemes.title(scheme, symbol)), None)):
        return holder
    return held[0] if held and (held[0] is not Scheme.USPC or not symbol) else Scheme.IPC


def _show(arguments: Namespace, schemes: SchemeService, scheme: Scheme, symbol: ClassSymbol) -> None:
    article = schemes.article(scheme, symbol)
    entry, children = article.entry, schemes.children(scheme, article.entry.symbol)
    notice, successors = article.notice, article.successors
    if _passed_over_the_cpc(arguments, schemes, scheme):
        notice, successors = _why_not_the_cpc(schemes, symbol)
    data = {
        **_briefly(entry),
        "ancestors": [_briefly(level.entry) for level in article.levels[:-1]],
        "children": list(map(_briefly, children)),
        "illustrations": article.figures,
        "scheme": scheme,
        "edition": article.edition.name if article.edition else "",
        "dots": entry.dots,
        "heading": entry.heading,
        "notes": plain_text(article.levels[-1].notes),
        "definition": plain_text(article.definition),
        "catchwords": article.catchwords,
        "ipc_concordant": article.concordance,
        "parent_inferred": EntryFlag.PARENT_INFERRED in entry.traits,
        "nested_by_cpc": EntryFlag.NESTED_BY_CPC in entry.traits,
        "notice": notice,
        "successors": list(map(str, successors)),
        "source": schemes.source or LIBRARY,
    }
    emit(arguments, data, _lines(article, children))
    if notice:
        print(notice, file=sys.stderr)


def _passed_over_the_cpc(arguments: Namespace, schemes: SchemeService, scheme: Scheme) -> bool:
    return not arguments.scheme and scheme is Scheme.IPC and bool(schemes.languages(Scheme.CPC))


def _why_not_the_cpc(schemes: SchemeService, symbol: ClassSymbol) -> tuple[str, tuple[ClassSymbol, ...]]:
    try:
        article = schemes.article(Scheme.CPC, symbol)
    except NotFoundError as error:
        return f"{error} The answer is the IPC's.", ()
    return f"{article.notice} The answer is the IPC's.".strip(), article.successors


def _lines(article: Article, children: list[Entry]) -> Iterator[str]:
    for level in article.levels:
        yield from _entry_lines([level.entry], "")
    yield from _entry_lines(children, "  ")
    facts = (
        plain_text(article.levels[-1].notes),
        plain_text(article.definition),
        article.catchwords and f"Catchwords: {'; '.join(article.catchwords)}",
        article.figures and f"Illustrations: {', '.join(article.figures)}",
        article.concordance and f"IPC concordance: {article.concordance}",
        EntryFlag.PARENT_INFERRED in article.entry.traits and "Its file names no parent; the one shown is inferred.",
        EntryFlag.NESTED_BY_CPC in article.entry.traits and "Its file is flat; the levels shown are the CPC's.",
        article.edition and article.edition.label,
    )
    yield from (f"\n{fact}" for fact in facts if fact)


def _entry_lines(entries: list[Entry], indent: str) -> Iterator[str]:
    heading = ""
    for entry in entries:
        if entry.heading and entry.heading != heading:
            yield f"{'':18}— {entry.heading} —"
        heading = entry.heading
        yield f"{indent + entry.symbol.printed:17} {'. ' * entry.dots}{entry.title}"


def _find(arguments: Namespace, schemes: SchemeService, scheme: Scheme, within: ClassSymbol | None) -> None:
    if arguments.limit < 1:
        raise InputError("The limit must be at least 1.")
    request = ClassRequest(
        scheme,
        arguments.find,
        not arguments.exact,
        arguments.notes,
        within=within,
        limit=arguments.limit,
        with_candidates=True,
    )
    with shown_progress() as progress:
        found = schemes.find(request, Patience.COMMAND, progress)
    hits = [
        {
            **_briefly(hit.entry),
            "snippet": _marked(hit.snippet),
            "exact": hit.is_exact or not hit.reasons,
            "why": list(hit.reasons),
        }
        for hit in found.hits
    ]
    lines = [line for hit in found.hits for line in _hit_lines(hit)] or ["No class found."]
    lines += [f"The best {len(hits)} of {found.total}; see --limit."] if found.total > len(hits) else []
    lines += [f"Did you mean: {found.correction}"] if found.correction else []
    data = {"hits": hits, "total": found.total, "candidates": found.are_candidates, "did_you_mean": found.correction}
    notice = found.notice
    if (symbol := within or _symbol_in(arguments.find)) and _passed_over_the_cpc(arguments, schemes, scheme):
        notice = f"{_why_not_the_cpc(schemes, symbol)[0]} {notice}".strip()
    emit(
        arguments,
        {**data, "scheme": scheme, "notice": notice, "advice": found.advice},
        [*lines, *filter(None, [found.advice])],
    )
    if notice:
        print(notice, file=sys.stderr)


def _hit_lines(hit: ClassHit) -> Iterator[str]:
    yield f"{hit.entry.symbol.printed:17} {_marked(hit.title)}"
    if hit.snippet.spans:
        yield f"{'':20}{hit.place}: {_marked(hit.snippet)}"
    if hit.reasons and not hit.is_exact:
        yield f"{'':20}candidate: {'; '.join(hit.reasons)}"


def _marked(marked: MarkedText) -> str:
    text = marked.text
    for start, end in reversed(marked.spans):
        text = f"{text[:start]}«{text[start:end]}»{text[end:]}"
    return text


def _briefly(entry: Entry) -> dict[str, str]:
    return {"symbol": str(entry.symbol), "title": entry.title}
