"""A document's bibliography as compact markup. Every value is escaped here."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from patviewer.model.bibliography import Bibliography, EarlierPublication, Wording
from patviewer.model.documents import Document
from patviewer.model.field_origins import FrontField
from patviewer.model.language import day_text, tr
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.ui.framework.controls import as_html
from patviewer.ui.state.highlights import INK

WARNING_SIGN = "⚠"
_SHORT_LIST = 12  # a US patent may cite a thousand documents


@dataclass(frozen=True)
class DetailsMarkup:
    grey: str
    spans: Callable[[str], list[tuple[int, int, str]]]
    unfolded: frozenset[str] = frozenset()  # the lists that are shown in full
    family: str = ""  # markup of its own

    def of(self, document: Document) -> str:
        return "".join(self._parts(document, document.bibliography))

    def _parts(self, document: Document, bibliography: Bibliography) -> Iterator[str]:
        def marked(value: str, *fields: FrontField) -> str:
            return "&nbsp; ".join(filter(None, (value, *(_doubt(bibliography, field, value) for field in fields))))

        name = marked(f"<b>{as_html(str(document.number or document.label or tr('No number')))}</b>", FrontField.NUMBER)
        day = marked(
            self._quiet(day_text(bibliography.published)) if bibliography.published else "", FrontField.PUBLISHED
        )
        yield f'<p style="margin: 0">{name}&nbsp; {day}</p>'
        yield from (f'<p style="margin: 4px 0"><i>{as_html(remark)}</i></p>' for remark in document.remarks)
        if document.file_count > 1:
            files = link("files:", tr("Files: {count}", count=document.file_count))
            shown = self._quiet(tr("shown: {file}", file=document.label) if document.page_count else "")
            yield f'<p style="margin: 2px 0 0 0">{files}&nbsp; {shown}</p>'
        title = f"<big><b>{self._marked(bibliography.title)}</b></big>" if bibliography.title else ""
        if title := marked(title, FrontField.TITLE):
            yield f'<p style="margin: 4px 0">{title}</p>'
        yield from (self._wording(title) for title in bibliography.titles if title.text != bibliography.title)
        applicants, inventors = (
            list(map(self._marked, names)) for names in (bibliography.applicants, bibliography.inventors)
        )
        filing = _filing(
            bibliography.filed,
            bibliography.application_country,
            bibliography.application_number,
            bibliography.application_kind,
        )
        priorities = [_filing(each.filed, each.country, each.number, each.kind) for each in bibliography.priorities]
        yield self._table(
            (tr("Applicants"), marked(self._list("applicants", applicants, "; "), FrontField.APPLICANTS)),
            (tr("Inventors"), marked(self._list("inventors", inventors, "; "), FrontField.INVENTORS)),
            (tr("Filed"), marked(filing, FrontField.FILED, FrontField.APPLICATION)),
            (tr("Priorities"), marked(self._list("priorities", priorities, "<br>"), FrontField.PRIORITIES)),
            (tr("Earlier"), marked("<br>".join(map(_earlier, bibliography.earlier)), FrontField.EARLIER)),
            ("IPC", marked(self._classes("ipc", Scheme.IPC, bibliography.ipc, main=True), FrontField.IPC)),
            (tr("IPC, additional"), self._classes("additional", Scheme.IPC, bibliography.ipc_additional)),
            (tr("IPC, index"), self._classes("index", Scheme.IPC, bibliography.ipc_index)),
            (tr("Search file"), self._classes("file", Scheme.IPC, bibliography.ipc_search_file)),
            ("CPC", marked(self._classes("cpc", Scheme.CPC, bibliography.cpc), FrontField.CPC)),
            ("USPC", self._classes("uspc", Scheme.USPC, bibliography.uspc)),
        )
        yield self.family
        if abstract := marked(self._marked(bibliography.abstract), FrontField.ABSTRACT):
            yield self._heading(tr("Abstract")) + f'<p style="margin: 0">{abstract}</p>'
        if bibliography.citations or FrontField.CITATIONS in bibliography.uncertain:
            yield self._heading(tr("Cited documents ({count})", count=len(bibliography.citations)))
            links = [link(f"document:{cited}", str(cited)) for cited in bibliography.citations]
            yield f'<p style="margin: 0">{marked(self._list("citations", links, "&nbsp; "), FrontField.CITATIONS)}</p>'
        if bibliography.literature:
            yield self._heading(tr("Cited literature ({count})", count=len(bibliography.literature)))
            items = [f"– {as_html(item)}" for item in bibliography.literature]
            yield f'<p style="margin: 0">{self._list("literature", items, "<br>", 4)}</p>'
        if others := [abstract for abstract in bibliography.abstracts if abstract.text != bibliography.abstract]:
            yield self._heading(tr("Abstract in other languages")) + "".join(map(self._wording, others))
        yield self._table(
            (tr("Language"), as_html(bibliography.language.upper())),
            (tr("IPC version"), as_html(bibliography.ipc_version)),
            (tr("Family"), as_html(bibliography.family)),
            (tr("Correction"), as_html(bibliography.correction)),
            (tr("Pages"), str(document.page_count or "")),
            (tr("File"), as_html(document.label if document.number else "")),
        )
        if bibliography.origins:
            yield f'<p style="margin: 6px 0 0 0">{link("check:", tr("Check against the page…"))}</p>'

    def _table(self, *rows: tuple[str, str]) -> str:
        cells = "".join(
            f'<tr><td style="padding: 0 8px 3px 0">{self._quiet(label)}</td>'
            f'<td style="padding-bottom: 3px">{value}</td></tr>'
            for label, value in rows
            if value
        )
        return f'<table cellspacing="0" style="margin-top: 8px">{cells}</table>' if cells else ""

    def _list(self, name: str, items: Sequence[str], between: str, length: int = _SHORT_LIST) -> str:
        if len(items) > length * 4 // 3 and name not in self.unfolded:
            more = link(f"unfold:{name}", tr("Show all {count}", count=len(items)))
            items = [*items[:length], f"<i>{more}</i>"]
        return between.join(items)

    def _classes(self, name: str, scheme: Scheme, symbols: Iterable[ClassSymbol], *, main: bool = False) -> str:
        links = [link(f"{scheme}:{symbol}", symbol.printed) for symbol in symbols]
        if main and len(links) > 1:
            links[0] = f"<b>{links[0]}</b>"
        return self._list(name, links, "&nbsp; ")

    def _heading(self, title: str) -> str:
        return f'<p style="margin: 10px 0 2px 0">{self._quiet(title)}</p>'

    def _wording(self, wording: Wording) -> str:
        return f'<p style="margin: 0 0 2px 0">{self._quiet(wording.language.upper())} {self._marked(wording.text)}</p>'

    def _quiet(self, text: str) -> str:
        return f'<span style="color: {self.grey}">{as_html(text)}</span>'

    def _marked(self, text: str) -> str:
        pieces: list[str] = []
        done = 0
        for start, end, colour in sorted(self.spans(text)):
            if end > (start := max(start, done)):
                style = f"color: {INK}; background-color: {colour}"
                pieces += as_html(text[done:start]), f'<span style="{style}">{as_html(text[start:end])}</span>'
                done = end
        return "".join((*pieces, as_html(text[done:])))


def link(target: str, text: str) -> str:
    return f'<a href="{as_html(target)}">{as_html(text).replace(" ", "&nbsp;")}</a>'


def _doubt(bibliography: Bibliography, field: FrontField, value: str) -> str:
    """A link to the field's crop from the page."""
    if field not in bibliography.uncertain:
        return ""
    text = tr("uncertain") if value else tr("{field}: illegible", field=field.label)
    return f"<b>{link(f'check:{field}', f'{WARNING_SIGN} {text}')}</b>"


def _earlier(publication: EarlierPublication) -> str:
    number = link(f"document:{publication.number}", str(publication.number)) if publication.number else ""
    return "&nbsp; ".join(
        filter(None, (f"<nobr>{day_text(publication.published)}</nobr>" if publication.published else "", number))
    )


def _filing(day: date | None, country: str, number: str, kind: str) -> str:
    reference = " ".join(filter(None, ("" if number.startswith(country) else country, number, kind)))
    return "&nbsp; ".join(f"<nobr>{as_html(part)}</nobr>" for part in (day_text(day), reference) if part)
