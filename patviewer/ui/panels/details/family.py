"""The part of Details that shows a document's family and legal events, once they are asked for."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtCore import QObject, Signal

from patviewer.model.errors import PatviewerError
from patviewer.model.families import Family, FamilyMember, LegalEvent
from patviewer.model.language import day_text, tr
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.sources.source import LIBRARY
from patviewer.ui.framework.controls import as_html
from patviewer.ui.framework.tasks import TaskLane
from patviewer.ui.panels.details.context import DetailsContext
from patviewer.ui.panels.details.markup import link

_SHORT_LISTS = {"members": 8, "events": 3}
_ANNOUNCEMENT = re.compile(r"\s*\[ANNOUNCED [^]]*]")  # three lines on how the EPO learnt of it
_REMEMBERED = 50


class FamilySection(QObject):
    """Nothing is looked up unasked: reading a document of the library contacts nobody."""

    changed = Signal()

    def __init__(self, context: DetailsContext, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self._answers: dict[PublicationNumber, Family | PatviewerError | None] = {}  # None while it is on its way
        self._unfolded: set[tuple[PublicationNumber, str]] = set()

    def markup(self, grey: str) -> str:
        if (number := self._number()) is None:
            return ""
        if number not in self._answers:
            body = _line(link("family:show", tr("Show family and legal events")))
        elif isinstance(answer := self._answers[number], Family):
            body = "".join(self._parts(number, answer, grey))
        else:
            body = _line(as_html(str(answer or tr("Finding the family"))))
        if self._answers.get(number) is not None:
            unasked = self._context.families.unasked(self._context.metadata.route, number)
            again = link("family:allow", tr("Ask {source}", source=unasked)) if unasked else ""
            again = again or link("family:show", tr("Look it up again"))
            body += _line(f"{again}&nbsp; &nbsp; {link('family:hide', tr('Hide'))}")
        return f'<div style="margin-top: 8px">{body}</div>'

    def follow(self, target: str) -> None:
        context = self._context
        if (number := self._number()) is None:
            return
        if target == "show":
            self._look_up(number)
        elif target == "hide":
            self._answers.pop(number, None)
            self.changed.emit()
        elif target != "allow":
            self._unfolded.add((number, target))
            self.changed.emit()
        elif unasked := context.families.unasked(context.metadata.route, number):
            context.events.consent_wanted.emit(unasked, partial(self._look_up, number))

    def _number(self) -> PublicationNumber | None:
        cursor = self._context.cursor
        key = cursor.document.key if cursor.document else cursor.key
        return key if isinstance(key, PublicationNumber) else None

    def _look_up(self, number: PublicationNumber) -> None:
        def work(progress: Progress) -> Family:
            return families.of(route, number, progress, shown)

        def keep(answer: Family | PatviewerError | None) -> None:
            self._answers = {**dict(list(self._answers.items())[-_REMEMBERED:]), number: answer}
            self.changed.emit()

        families, route = self._context.families, self._context.metadata.route
        shown = self._context.cursor.document if number == self._number() else None
        keep(None)
        self._context.tasks.run(work, keep, keep, lane=TaskLane.NETWORK)

    def _parts(self, number: PublicationNumber, family: Family, grey: str) -> Iterator[str]:
        def quiet(text: str) -> str:
            return f'<span style="color: {grey}">{as_html(text)}</span>'

        origin = tr("the library") if family.origin == LIBRARY else family.origin
        yield _line(quiet(tr("Family ({count}), from {source}", count=len(family.members), source=origin)))
        yield from (_line(f"<i>{as_html(warning)}</i>") for warning in family.warnings)
        readable = family.readable(self._context.families.languages())
        offers = ((tr("Earliest"), family.earliest), (tr("In your language"), readable))
        yield _table([(as_html(label), _member_link(member, number)) for label, member in offers if member])
        members = [
            (quiet(day_text(each.published)), f"{_member_link(each, number)}&nbsp; {quiet(each.language.upper())}")
            for each in family.members
        ]
        yield self._folded(number, "members", members)
        if family.events:
            yield f'<p style="margin: 8px 0 2px 0">{quiet(tr("Legal events ({count})", count=len(family.events)))}</p>'
            rows = [(quiet(day_text(each.day)), _event_text(each, number, quiet)) for each in reversed(family.events)]
            yield self._folded(number, "events", rows)

    def _folded(self, number: PublicationNumber, name: str, rows: list[tuple[str, str]]) -> str:
        if len(rows) <= _SHORT_LISTS[name] + 2 or (number, name) in self._unfolded:
            return _table(rows)
        more = link(f"family:{name}", tr("Show all {count}", count=len(rows)))
        return _table(rows[: _SHORT_LISTS[name]]) + _line(f"<i>{more}</i>")


def _member_link(member: FamilyMember, shown: PublicationNumber) -> str:
    name = str(member.number)
    return f"<b>{as_html(name)}</b>" if member.number == shown else link(f"document:{name}", name)


def _event_text(event: LegalEvent, shown: PublicationNumber, quiet: Callable[[str], str]) -> str:
    other = "" if event.number.without_kind() == shown.without_kind() else str(event.number)
    subject = " ".join(filter(None, (other, event.country)))
    text = as_html(": ".join(filter(None, (subject, _ANNOUNCEMENT.sub("", event.text)))))
    return f"{text} {quiet('; '.join(filter(None, (event.code, *event.details))))}"


def _line(html: str) -> str:
    return f'<p style="margin: 2px 0">{html}</p>'


def _table(rows: list[tuple[str, str]]) -> str:
    cells = "".join(
        f'<tr><td style="padding: 0 8px 2px 0; white-space: nowrap">{label}</td><td>{value}</td></tr>'
        for label, value in rows
    )
    return f'<table cellspacing="0" style="margin-top: 4px">{cells}</table>' if cells else ""
