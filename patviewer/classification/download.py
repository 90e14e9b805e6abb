"""Gets the current CPC and IPC from their publishers, or from a mirror that keeps the same paths."""

import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path, PurePath
from urllib.parse import urljoin

from patviewer.classification.drafts import edition_name
from patviewer.classification.entries import Edition, SchemeContents
from patviewer.classification.importing import import_schemes, scheme_files
from patviewer.classification.index import ClassIndex
from patviewer.classification.settings import PUBLISHERS
from patviewer.classification.storage import UnreadableIndexError
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.outcomes import Outcome, Result
from patviewer.model.progress import Progress
from patviewer.model.symbols import Scheme
from patviewer.system.failures import writing_to
from patviewer.system.files import walk
from patviewer.system.transport import MissingError, SourceError, Transport, UnreachableError, check_address
from patviewer.system.web import Web

_CPC_PAGE = "/cpcSchemeAndDefinitions/bulk"
_CPC_LINK = r"""href\s*=\s*["']([^"']*{name}(\d{{6}})\.zip)["']"""
_IPC_AREAS = ("/classifications/data/ipc/ITSupport_and_download_area", "/ipc/itos4ipc/ITSupport_and_download_area")


@dataclass(frozen=True)
class _Package:
    name: str  # without its date
    addresses: tuple[str, ...]  # the first that exists counts
    held: str | None  # the edition of it that the index has
    optional: bool = False
    of_figures: bool = False


def download_schemes(
    index: ClassIndex, schemes: Sequence[Scheme], mirror: str, progress: Progress, transport: Transport | None = None
) -> list[Outcome]:
    """Each package is imported as soon as it is here, so a cancel or a failure keeps the earlier ones."""
    if mirror:
        check_address(mirror)
    index.adopt_bundle()
    outcomes = []
    for scheme in schemes:
        site = (mirror or PUBLISHERS[scheme]).rstrip("/")
        with closing(Web(site, transport)) as web:
            try:
                for package in _packages(web, site, scheme, index, progress):
                    outcomes += _get(web, package, index, progress)
            except SourceError as error:
                outcomes.append(Outcome(scheme.name, Result.FAILED, str(error)))
    return outcomes


def _holding(index: ClassIndex, scheme: Scheme) -> SchemeContents | None:
    with suppress(UnreadableIndexError):
        return ClassIndex(index.folder, "en").contents(scheme)
    return None


def _packages(web: Web, site: str, scheme: Scheme, index: ClassIndex, progress: Progress) -> Iterator[_Package]:
    contents = _holding(index, scheme)
    whole = contents and contents.is_whole and contents.edition == Edition(scheme, contents.edition.name)
    tree = contents.edition.name if contents and whole else None
    definitions, catchwords = (contents.definitions, contents.catchwords) if contents else (None, None)
    if scheme is Scheme.CPC:
        page = web.get(site + _CPC_PAGE, progress).decode(errors="replace")
        for name, held in (("CPCSchemeXML", tree), ("FullCPCDefinitionXML", definitions)):
            yield _Package(name, _newest_link(page, site, name), held)
        return

    def package(name: str, held: str | None, *, optional: bool = True, of_figures: bool = False) -> _Package:
        return _Package(name, _ipc_addresses(site, name), held, optional, of_figures)

    yield package("ipc_scheme", tree, optional=False)
    yield package("ipc_catchwordindex", catchwords, optional=False)
    yield package("ipc_definitions", definitions)
    yield package("ipc_illustrations", index.pictures.listed_edition())
    for name in ("ipc_scheme_images", "ipc_definitions_images"):
        yield package(name, index.pictures.package_edition(name), of_figures=True)


def _newest_link(page: str, site: str, name: str) -> tuple[str]:
    links = re.findall(_CPC_LINK.format(name=name), page)
    if not links:
        raise SourceError(tr("{source} no longer offers {file}.", source=site, file=name))
    return (urljoin(site + _CPC_PAGE, max(links, key=lambda link: link[1])[0]),)


def _ipc_addresses(site: str, name: str) -> tuple[str, ...]:
    """Next year's edition is published before it is in force, and is not asked for."""
    days = [f"{date.today().year - age}0101" for age in (0, 1)]
    return tuple(f"{site}{area}/{day}/MasterFiles/{name}_{day}.zip" for day in days for area in _IPC_AREAS)


def _get(web: Web, package: _Package, index: ClassIndex, progress: Progress) -> list[Outcome]:
    names = [PurePath(address).name for address in package.addresses]
    # A package may be imported in part, such as in one language of two, and then looks as if it were there.
    unfinished = index.folder / f"unfinished-{package.name}"
    held = None if unfinished.exists() else package.held
    with tempfile.TemporaryDirectory(prefix="patviewer-") as folder:
        for address, name in zip(package.addresses, names, strict=True):
            if held and held >= edition_name(name):
                return [Outcome(name, Result.UNCHANGED, tr("Edition {edition} is here already.", edition=held))]
            try:
                web.download(address, Path(folder, name), progress)
            except MissingError:
                continue
            except UnreachableError:
                raise  # the other packages would wait for it in turn
            except SourceError as error:
                return [Outcome(name, Result.FAILED, str(error))]
            with writing_to(index.folder):
                index.folder.mkdir(parents=True, exist_ok=True)
                unfinished.touch()
            outcomes = _import(Path(folder, name), index, progress)
            if all(each.result is not Result.FAILED for each in outcomes):
                if package.of_figures:
                    index.pictures.note_package(package.name, edition_name(name))
                unfinished.unlink(missing_ok=True)
            return [Outcome(name, each.result, each.detail) for each in outcomes]
    result = Result.SKIPPED if package.optional else Result.FAILED
    return [Outcome(names[0], result, tr("The publisher has no such file."))]


def _import(path: Path, index: ClassIndex, progress: Progress) -> list[Outcome]:
    def fail(_: PurePath, cause: str) -> None:
        raise InputError(cause)

    try:
        files = [file for folder in walk([path], fail) for file in scheme_files(folder)]
        if not files:
            raise InputError(tr("The file holds no classes."))
    except InputError as error:
        return [Outcome(path.name, Result.FAILED, str(error))]
    return import_schemes(index, files, progress)
