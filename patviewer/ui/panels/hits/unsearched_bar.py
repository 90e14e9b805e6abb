"""The strip above the hits that counts the documents which the search could not look at."""

from PySide6.QtCore import Qt

from patviewer.model.hits import HitList
from patviewer.model.language import tr, tr_noop
from patviewer.model.unsearched import Aspect, Unsearched
from patviewer.ui.framework.controls import as_html, plain_tip
from patviewer.ui.framework.warning_banner import WarningBanner
from patviewer.ui.panels.hits.context import HitsContext

_LABELS = {
    Aspect.TEXT: tr_noop("{count} lacking text"),
    Aspect.DATE: tr_noop("{count} without date"),
    Aspect.IPC: tr_noop("{count} without IPC"),
    Aspect.CPC: tr_noop("{count} without CPC"),
    Aspect.USPC: tr_noop("{count} without USPC"),
}
_SHOW, _READ, _AGAIN = "show", "read", "again"


class UnsearchedBar(WarningBanner):
    """Each count is a link to its documents. Beside it is one that reads them, if OCR has yet to try."""

    def __init__(self, context: HitsContext) -> None:
        super().__init__(room=1)
        self._context = context
        self._query = ""  # of the search that the counts belong to
        self._is_outdated = False
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(
            Qt.TextInteractionFlag.LinksAccessibleByMouse | Qt.TextInteractionFlag.LinksAccessibleByKeyboard
        )
        self.setAccessibleName(tr("Not searched"))
        self.linkActivated.connect(self._follow)
        context.results.replaced.connect(self._take_list)
        context.events.library_read.connect(self._outdate)
        self._take_list()

    @property
    def _counts(self) -> list[Unsearched]:
        hits = self._context.results.hits
        return [each for each in hits.unsearched if each.count] if hits else []

    def _take_list(self) -> None:
        search = self._context.results.search
        if search or not self._counts:
            self._query, self._is_outdated = search.text if search else "", False
        self._refresh()

    def _outdate(self) -> None:
        self._is_outdated = True
        self._refresh()

    def _refresh(self) -> None:
        counts, parts = self._counts, []
        for each in counts:
            part = _link(f"{_SHOW}:{each.aspect}", tr(_LABELS[each.aspect], count=each.count))
            offer = _link(f"{_READ}:{each.aspect}", tr("read {count}", count=each.readable))
            parts.append(f"{part}&nbsp;({offer})" if each.readable else part)
        text = f"{as_html(tr('Documents not searched in full:'))} {' · '.join(parts)}"
        if self._is_outdated and self._query:
            text += f"<br>{as_html(tr('More has been read since.'))} {_link(_AGAIN, tr('Search again'))}"
        self.setText(text)
        self.setToolTip(plain_tip("\n".join(map(str, counts))))
        self.setVisible(bool(counts))

    def _follow(self, link: str) -> None:
        context = self._context
        action, _, aspect = link.partition(":")
        chosen = next((each for each in self._counts if each.aspect == aspect), None)
        if action == _AGAIN:
            context.events.search_wanted.emit(self._query)
        elif chosen and action == _READ:
            context.events.reading_wanted.emit(chosen.lacks)
        elif chosen:
            context.tasks.run(lambda _: context.search.unsearched(chosen), self._show)

    def _show(self, hits: HitList) -> None:
        if hits.keys:
            self._context.results.show(hits)
        else:
            self._context.events.notice.emit(tr("No document lacks that any more."))
            self._outdate()


def _link(target: str, text: str) -> str:
    return f'<a href="{target}">{as_html(text).replace(" ", "&nbsp;")}</a>'
