"""The folder with the model and the dictionary, and what is loaded from it."""

import hashlib
import os
import shutil
import sqlite3
import threading
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from patviewer.language import ding, origins
from patviewer.language.dictionary import Dictionary
from patviewer.language.texts import OTHER, TextReader
from patviewer.language.words import GERMAN
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.system.failures import writing_to
from patviewer.system.home import resource
from patviewer.system.locks import exclusively

if TYPE_CHECKING:
    from patviewer.language.embedding import Embedder, Vector

PREPARED_DICTIONARY = f"dictionary-{ding.FORMAT}.sqlite"


class DataState(StrEnum):
    READY = "ready"
    MISSING = "missing"
    DAMAGED = "damaged"
    UNPREPARED = "unprepared"  # an installed dictionary, which is prepared when it is first needed


class LanguageAids:
    """The dictionary and the model as they were at one moment. Each is loaded when it is first used."""

    def __init__(self, model: tuple[Path, ...], dictionary: Path | None, *, is_installed: bool = False) -> None:
        self.model_files = model
        self.dictionary_file = dictionary
        self._is_installed = is_installed

    @cached_property
    def reader(self) -> TextReader:
        with suppress(sqlite3.DatabaseError):
            if self.dictionary_file and not (dictionary := Dictionary(self.dictionary_file)).is_damaged:
                return TextReader(dictionary)
        return TextReader()

    @cached_property
    def embedder(self) -> "Embedder | None":
        if self.model_state is not DataState.READY:
            return None
        from patviewer.language.embedding import Embedder

        return Embedder(*self.model_files)

    @cached_property
    def model_state(self) -> DataState:
        if not self.model_files:
            return DataState.MISSING
        pairs = zip(self.model_files, origins.MODEL_FILES, strict=True)
        return DataState.READY if all(is_whole(path, file) for path, file in pairs) else DataState.DAMAGED

    @property
    def dictionary_state(self) -> DataState:
        if self.dictionary_file:
            dictionary = self.reader.dictionary
            return DataState.READY if dictionary and not dictionary.is_damaged else DataState.DAMAGED
        return DataState.UNPREPARED if self._is_installed else DataState.MISSING

    def vector(self, text: str, language: str) -> "Vector | None":
        if self.embedder and (english := self.reader.for_model(text, language)):
            return self.embedder.embed(english)
        return None

    def notes(self, language: str, *, crosses_languages: bool = False, needs_model: bool = True) -> list[str]:
        """What would make a result for a text in that language better."""
        notes = []
        if language == OTHER:
            return [tr("Only German and English are covered, so this text was compared by its own words alone.")]
        if needs_model and self.model_state is DataState.DAMAGED:
            notes.append(tr("The language model is damaged or incomplete, so only words were compared."))
        elif needs_model and self.model_state is DataState.MISSING:
            notes.append(tr("Only words were compared; the language model also finds other wordings."))
        if language == GERMAN or crosses_languages:
            if self.dictionary_state is DataState.UNPREPARED:
                return [*notes, tr("The dictionary is not ready yet, so nothing was translated.")]
            if self.dictionary_state is DataState.DAMAGED:
                notes.append(tr("The dictionary is damaged, so nothing was translated."))
            elif self.dictionary_state is DataState.MISSING:
                notes.append(tr("Without the dictionary, nothing is translated between German and English."))
        advice = tr("Get it with Search > Language Data, or “patviewer language-data --download”.")
        return [" ".join([*notes, advice])] if notes else []


_loaded: dict[tuple[object, ...], LanguageAids] = {}
_loading = threading.Lock()


@dataclass(frozen=True)
class LanguageData:
    """Holds no open file, so it may be sent to another process. A desktop build's own copies count too."""

    folder: Path

    def aids(self) -> LanguageAids:
        """The same until a file changes."""
        names = [file.name for file in origins.MODEL_FILES]
        folders = self.folder, resource("language")
        home = next((folder for folder in folders if any((folder / name).exists() for name in names)), None)
        model = tuple(home / name for name in names) if home else ()
        dictionary = next(filter(Path.exists, (folder / PREPARED_DICTIONARY for folder in folders)), None)
        is_installed = installed_dictionary() is not None
        key = (*map(_stamp, model), dictionary and _stamp(dictionary), is_installed)
        with _loading:
            if key not in _loaded:
                _loaded.clear()
                _loaded[key] = LanguageAids(model, dictionary, is_installed=is_installed)
            return _loaded[key]

    def prepare(self, progress: Progress) -> None:
        """Makes an installed dictionary ready for use, once."""
        if self.aids().dictionary_state is DataState.UNPREPARED and (installed := installed_dictionary()):
            with exclusively(self.folder / "lock", progress), suppress(InputError):
                if not (self.folder / PREPARED_DICTIONARY).exists():
                    ding.build(installed, self.folder / PREPARED_DICTIONARY, progress)

    def release(self) -> None:
        """Windows neither replaces nor deletes a file that is open."""
        with _loading:
            for aids in _loaded.values():
                if "reader" in vars(aids) and aids.reader.dictionary:
                    aids.reader.dictionary.close()
            _loaded.clear()

    def remove(self) -> None:
        self.release()
        if self.folder.exists():
            with writing_to(self.folder):
                shutil.rmtree(self.folder)


def installed_dictionary() -> Path | None:
    named = os.environ.get("PATVIEWER_DICTIONARY")
    places = origins.INSTALLED_DICTIONARIES if named is None else filter(None, [named])
    return next(filter(Path.is_file, map(Path, places)), None)


def is_whole(path: Path, published: origins.PublishedFile) -> bool:
    with suppress(OSError), path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest() == published.sha256
    return False


def _stamp(path: Path) -> tuple[object, ...]:
    with suppress(OSError):
        status = path.stat()
        return path, status.st_size, status.st_mtime_ns
    return (path,)
