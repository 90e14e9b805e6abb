"""Gets the model and the dictionary from their publishers, from a mirror that keeps their paths, or from a folder."""

import shutil
from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path

from patviewer.language import ding, origins
from patviewer.language.data import PREPARED_DICTIONARY, DataState, LanguageData, installed_dictionary, is_whole
from patviewer.language.dictionary import is_sound
from patviewer.language.origins import PublishedFile
from patviewer.model.errors import CancelledError, InputError, PatviewerError
from patviewer.model.language import tr
from patviewer.model.outcomes import Outcome, Result
from patviewer.model.progress import Progress
from patviewer.system.atomic import replacing, scratch_folder
from patviewer.system.failures import writing_to
from patviewer.system.locks import exclusively
from patviewer.system.transport import Transport, check_address

_LARGEST = 100 << 20
_Getter = Callable[[PublishedFile, Path], None]


def hosts_for(data: LanguageData) -> list[str]:
    """Those that a download would contact now."""
    aids = data.aids()
    files = [] if aids.model_state is DataState.READY else list(origins.MODEL_FILES)
    files += [] if dictionary_state(data) is DataState.READY or installed_dictionary() else [origins.DICTIONARY_FILE]
    return list(dict.fromkeys(file.host for file in files))


def fetch(data: LanguageData, mirror: str, transport: Transport | None, progress: Progress) -> list[Outcome]:
    """One outcome for the model and one for the dictionary. A failure of either leaves the other."""
    get: _Getter = partial(_download, mirror.rstrip("/"), transport, progress)
    if "://" in mirror:
        check_address(mirror)
    elif mirror:
        if not (folder := Path(mirror).expanduser()).is_dir():
            raise InputError(tr("There is no folder {folder}.", folder=mirror))
        get = partial(_copy, folder)
    outcomes = []
    with exclusively(data.folder / "lock", progress):
        for name, work in ((origins.MODEL_NAME, _fetch_model), ("Ding", _fetch_dictionary)):
            try:
                outcomes.append(Outcome(name, *work(data, get, progress)))
            except CancelledError:
                raise
            except PatviewerError as error:
                outcomes.append(Outcome(name, Result.FAILED, str(error)))
    return outcomes


def _fetch_model(data: LanguageData, get: _Getter, progress: Progress) -> tuple[Result, str]:
    if data.aids().model_state is DataState.READY:
        return Result.UNCHANGED, origins.MODEL_CREDIT
    for file in origins.MODEL_FILES:
        if not is_whole(target := data.folder / file.name, file):
            progress.check()
            with writing_to(target), replacing(target) as scratch:
                get(file, scratch)
                if not is_whole(scratch, file):
                    raise InputError(tr("{file} is damaged or incomplete.", file=file.name))
    return Result.IMPORTED, origins.MODEL_CREDIT


def _fetch_dictionary(data: LanguageData, get: _Getter, progress: Progress) -> tuple[Result, str]:
    if dictionary_state(data) is DataState.READY:
        return Result.UNCHANGED, origins.DICTIONARY_CREDIT
    data.release()
    target = data.folder / PREPARED_DICTIONARY
    with writing_to(target), scratch_folder(data.folder / "download") as folder:
        if (source := installed_dictionary()) is None:
            get(origins.DICTIONARY_FILE, source := folder / origins.DICTIONARY_FILE.name)
        ding.build(source, target, progress)
    return Result.IMPORTED, origins.DICTIONARY_CREDIT


def dictionary_state(data: LanguageData) -> DataState:
    """After reading the whole file."""
    aids = data.aids()
    return DataState.DAMAGED if aids.dictionary_file and not is_sound(aids.dictionary_file) else aids.dictionary_state


def _download(mirror: str, transport: Transport | None, progress: Progress, file: PublishedFile, target: Path) -> None:
    from patviewer.system.web import Web

    with closing(Web(mirror or file.host, transport)) as web:
        web.download((mirror or file.site) + file.path, target, progress, _LARGEST)


def _copy(folder: Path, file: PublishedFile, target: Path) -> None:
    """It may lie deeper, as in a clone of the model's repository, and a browser may have unpacked the dictionary."""
    names = dict.fromkeys([file.name, file.name.removesuffix(".gz"), file.name.removesuffix(".txt.gz")])
    found = [path for name in names for path in sorted(folder.rglob(name)) if path.is_file()]
    if not found:
        raise InputError(tr("{folder} does not have {file}.", folder=folder, file=file.name))
    shutil.copyfile(next((path for path in found if file.sha256 and is_whole(path, file)), found[0]), target)
