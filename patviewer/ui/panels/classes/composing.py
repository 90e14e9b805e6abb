"""A class as HTML: brief for the panel, spacious for the reading window."""

from collections.abc import Iterator
from pathlib import PurePath

from PySide6.QtGui import QPalette

from patviewer.classification.article import Level
from patviewer.classification.entries import Entry, EntryFlag, SchemeContents, flat_notice
from patviewer.classification.rendering import figures_in, link, linked, replace_figures
from patviewer.classification.titles import short_title
from patviewer.model.language import tr, tr_noop
from patviewer.model.symbols import Scheme
from patviewer.ui.framework.controls import as_html
from patviewer.ui.panels.classes.class_page import ClassPage

_TRAITS = {
    EntryFlag.PARENT_INFERRED: tr_noop("Its file names no parent; the one shown is inferred."),
    EntryFlag.INDEXING: tr_noop("For additional information only."),
    EntryFlag.FROZEN: tr_noop("No longer given to new documents."),
    EntryFlag.NESTED_BY_CPC: tr_noop("This title list has no dot levels; the ones shown are the CPC's."),
}


def style_sheet(palette: QPalette) -> str:
    quiet, line = palette.placeholderText().color().name(), palette.midlight().color().name()
    return f"""
        a {{ text-decoration: none; color: {palette.link().color().name()} }}
        p, ul, ol {{ margin-top: 0; margin-bottom: 5px }}
        li {{ margin-bottom: 2px }}
        h3 {{ font-size: large; margin-top: 14px; margin-bottom: 4px }}
        h4, h5 {{ font-size: medium; margin-top: 8px; margin-bottom: 2px }}
        h5 {{ color: {quiet} }}
        table {{ border-collapse: collapse }}
        td {{ border-bottom: 1px solid {line} }}
        pre {{ white-space: pre-wrap }}
        img {{ max-width: 100% }}
        .reference, .quiet {{ color: {quiet} }}
    """


def compose(page: ClassPage, contents: SchemeContents | None, *, spacious: bool, with_notes: bool = True) -> str:
    """A figure's link and source are `figure:` and its place among the page's figures."""
    names = list(page.figures)

    def figure(name: str) -> str:
        if page.figures[name].image is None:
            missing = f'<span class="quiet">[{as_html(tr("Figure not imported: {name}", name=name))}]</span>'
            return f'<a href="figure:{names.index(name)}">{missing}</a>' if page.figures[name].files else missing
        return '<a href="figure:{0}"><img src="figure:{0}" align="middle"></a>'.format(names.index(name))

    return replace_figures("".join(_sections(page, contents, spacious, with_notes)), figure)


def _sections(page: ClassPage, contents: SchemeContents | None, spacious: bool, with_notes: bool) -> Iterator[str]:
    article = page.article
    *above, own = article.levels
    if article.notice:
        yield f"<p><i>{linked(article.notice, own.entry.scheme)}</i></p>"
    if spacious:
        yield f'<table cellpadding="3" width="100%">{"".join(_row(level, level is own) for level in article.levels)}'
        yield "</table><p></p>"
    else:
        yield f"<p><b>{as_html(own.entry.symbol.printed)}</b>&nbsp; {_dots(own.entry)}{own.title}</p>"
        yield _as_one_text([level.entry for level in article.levels]) if above else ""
    yield _illustrations(page, of_definition=False)
    yield own.notes if with_notes else ""
    if definition := article.definition + _illustrations(page, of_definition=True):
        yield f"<h3>{as_html(tr('Definition'))}</h3>{definition}"
    if article.catchwords:
        yield f"<h4>{as_html(tr('Catchwords'))}</h4><p>{as_html('; '.join(article.catchwords))}</p>"
    yield from (f'<p class="quiet">{fact}</p>' for fact in _facts(page, contents))
    yield from _notes_above([level for level in reversed(above) if level.notes], spacious)


def _dots(entry: Entry) -> str:
    return "•&nbsp;" * entry.dots


def _link_to(entry: Entry, label: str = "") -> str:
    return link(entry.scheme, entry.symbol.text, label or entry.symbol.printed.replace(" ", "\xa0"))


def _row(level: Level, is_own: bool) -> str:
    heading = f"<tr><td></td><td><i>{level.heading}</i></td></tr>" if level.heading else ""
    title = f"<b>{level.title}</b>" if is_own else level.title
    return f'{heading}<tr><td width="120">{_link_to(level.entry)}</td><td>{_dots(level.entry)}{title}</td></tr>'


def _as_one_text(path: list[Entry]) -> str:
    """What leads to the entry. Far above a group, titles are long and say little, so they are cut short there."""
    *above, own = path
    steps = []
    for entry in above:
        title, symbol = short_title(entry.title), entry.symbol.text
        if own.scheme is not Scheme.USPC and "/" in own.symbol.text and "/" not in symbol:
            first, more, _ = title.partition(";")
            subject = f"&nbsp;{as_html(first)}{' …' if more else ''}" if len(symbol) == 4 else ""
            steps.append(_link_to(entry) + subject)
        else:
            steps += [*_heading(entry), f"{_link_to(entry)}&nbsp;{as_html(title)}"]
    return f'<p class="quiet">{" › ".join(steps + _heading(own))}</p>'


def _heading(entry: Entry) -> list[str]:
    return [f"<i>{as_html(short_title(entry.heading))}</i>"] if entry.heading else []


def _illustrations(page: ClassPage, *, of_definition: bool) -> str:
    chosen = (each for each in page.article.illustrations if each.files and each.of_definition == of_definition)
    # One that the definition or the title shows in its place is not repeated.
    texts = page.article.definition if of_definition else page.article.levels[-1].title
    placed = {PurePath(name).stem.lower() for name in figures_in(texts)}
    names = (each.files[0] for each in chosen if PurePath(each.files[0]).stem.lower() not in placed)
    return "".join(f'<p><img src="{as_html(name)}"></p>' for name in names)


def _facts(page: ClassPage, contents: SchemeContents | None) -> Iterator[str]:
    article = page.article
    yield from (as_html(tr(text)) for trait, text in _TRAITS.items() if trait in article.entry.traits)
    if article.concordance == "CPCONLY":
        yield as_html(tr("The IPC has no such group."))
    elif article.concordance:
        yield f"{as_html(tr('In the IPC:'))} {link(Scheme.IPC, article.concordance)}"
    if article.edition and contents and article.edition != contents.edition:
        yield as_html(tr("From {edition}.", edition=article.edition.label))
    is_nested = EntryFlag.NESTED_BY_CPC in article.entry.traits
    if article.edition and article.edition.flat and "/" in article.entry.symbol.text and not is_nested:
        yield as_html(flat_notice(contents))


def _notes_above(levels: list[Level], spacious: bool) -> Iterator[str]:
    """The notes of higher places govern this one too."""
    if spacious:
        yield from (f"<h3>{_link_to(level.entry)}</h3>{level.notes}" for level in levels)
    elif levels:
        links = ", ".join(_link_to(level.entry) for level in levels)
        yield f'<p class="quiet">{as_html(tr("Notes that also apply:"))} {links}</p>'
