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
from patviewer.system.files import walk
from patviewer.system.transport import MissingError, SourceError, Transport, check_address
from patviewer.system.web import Web

_CPC_PAGE = "/cpcSchemeAndDefinitions/bulk"
_CPC_LINK = r"""href\s*=\s*["']([^"']*{name}(\d{{6}})\.zip)["']"""
_IPC_AREAS = ("/classifications/data/ipc/ITSupport_and_download_area", "/ipc/itos4ipc/ITSupport_and_download_area")


@dataclass(frozen=True)
class _Package:
    addresses: tuple[str, ...]  # the first that exists counts
    held: str | None  # the edition of it that the index has
    optional: bool = False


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
                for package in _packages(web, site, scheme, _holding(index, scheme), progress):
                    outcomes += _get(web, package, index, progress)
            except SourceError as error:
                outcomes.append(Outcome(scheme.name, Result.FAILED, str(error)))
    return outcomes


def _holding(index: ClassIndex, scheme: Scheme) -> SchemeContents | None:
    with suppress(UnreadableIndexError):
        return ClassIndex(index.folder, "en").contents(scheme)
    return None


def _packages(
    web: Web, site: str, scheme: Scheme, contents: SchemeContents | None, progress: Progress
) -> Iterator[_Package]:
    whole = contents and contents.is_whole and contents.edition == Edition(scheme, contents.edition.name)
    tree = contents.edition.name if contents and whole else None
    if scheme is Scheme.CPC:
        page = web.get(site + _CPC_PAGE, progress).decode(errors="replace")
        yield _Package(_newest_link(page, site, "CPCSchemeXML"), tree)
        yield _Package(_newest_link(page, site, "FullCPCDefinitionXML"), contents.definitions if contents else None)
    else:
        yield _Package(_ipc_addresses(site, "ipc_scheme"), tree)
        yield _Package(_ipc_addresses(site, "ipc_scheme_images"), tree, optional=True)
        yield _Package(_ipc_addresses(site, "ipc_catchwordindex"), contents.catchwords if contents else None)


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
    with tempfile.TemporaryDirectory(prefix="patviewer-") as folder:
        for address, name in zip(package.addresses, names, strict=True):
            if package.held and package.held >= edition_name(name):
                return [Outcome(name, Result.UNCHANGED, tr("Edition {edition} is here already.", edition=package.held))]
            try:
                web.download(address, Path(folder, name), progress)
            except MissingError:
                continue
            return [Outcome(name, each.result, each.detail) for each in _import(Path(folder, name), index, progress)]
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
