"""Finds a document's family and legal events: at a source that has them, and in the library."""

from dataclasses import replace
from functools import partial

from patviewer.model.codecs import TEXT, ListOf
from patviewer.model.documents import Document
from patviewer.model.errors import InputError, NotFoundError, PatviewerError
from patviewer.model.families import Family
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.services.documents import key_for
from patviewer.services.lanes import PAGES
from patviewer.services.stores import Stores
from patviewer.sources.remote import RemoteSource
from patviewer.sources.routing import Route
from patviewer.sources.source import LIBRARY, ConsentNeededError, not_found
from patviewer.system.locales import LANGUAGE, preferred_language
from patviewer.system.settings import Setting

READ_LANGUAGES = Setting("sources.read_languages", ListOf(TEXT), ())  # empty: the window's, and English


class FamilyService:
    def __init__(self, stores: Stores) -> None:
        self._stores = stores

    def languages(self) -> tuple[str, ...]:
        """Those that the user reads, the favourite first."""
        settings = self._stores.settings
        return settings.get(READ_LANGUAGES) or tuple(dict.fromkeys((preferred_language(settings.get(LANGUAGE)), "en")))

    def find(self, name: str, source: str, progress: Progress) -> Family:
        """Of the document that a file or a number stands for. Its pages are not fetched."""
        key = key_for(self._stores, name, partial(self._stores.pool.run, PAGES))
        route = self._stores.sources.route(source)
        number = key if isinstance(key, PublicationNumber) else route.local().document(key, progress).number
        if number is None:
            raise InputError(tr("{file} has no known publication number, so its family cannot be found.", file=name))
        return self.of(route, number, progress)

    def unasked(self, route: Route, number: PublicationNumber) -> str:
        """The source that would be asked first, if it has yet to be allowed."""
        return next((each.name for each in _sources(route, number)[:1] if not each.allowed), "")

    def of(self, route: Route, number: PublicationNumber, progress: Progress, shown: Document | None = None) -> Family:
        """From the first allowed source that has it, joined with what the library knows, and what `shown` tells."""
        from patviewer.library.families import relatives

        own = shown or route.local().info([number], progress)[number]
        known = relatives(self._stores.library, number, own if isinstance(own, Document) else None, progress)
        errors: list[PatviewerError] = []
        for source in _sources(route, number):
            try:
                family = source.family(number, progress)
            except ConsentNeededError:
                continue
            except PatviewerError as error:
                progress.check()
                errors.append(error)
                continue
            family = replace(family, members=Family.of((*family.members, *known)).members)
            return _with_caveats(family, errors)
        if not known:
            failures = (error for error in errors if type(error) is not NotFoundError)
            raise next(failures, None) or next(iter(errors), None) or not_found(number, tr("the library"))
        warning = tr("This is only what the library knows, without legal events; the whole family comes from EPO OPS.")
        return _with_caveats(replace(Family.of(known), origin=LIBRARY).with_warning(warning), errors)


def _sources(route: Route, number: PublicationNumber) -> list[RemoteSource]:
    return [each for each in route.remotes if each.endpoint.kind.has_families and each.covers(number)]


def _with_caveats(family: Family, errors: list[PatviewerError]) -> Family:
    family = replace(family, warnings=(*map(str, errors), *family.warnings))
    undated = [str(each.number) for each in family.members if not each.published]
    if undated and family.earliest:
        return family.with_warning(
            tr("No date is known of {documents}, which may be earlier.", documents=", ".join(undated))
        )
    return family
