"""Which language the window speaks, and its texts for the processes that have no Qt."""

import functools
import os
import sys
from collections.abc import Callable
from pathlib import Path

from patviewer.model.codecs import TEXT
from patviewer.model.language import use_translator
from patviewer.system.home import resource
from patviewer.system.settings import Setting

CONTEXT = "patviewer"
LANGUAGES = {"en": "English", "de": "Deutsch"}
LANGUAGE = Setting("window.language", TEXT, "")  # empty follows the system

_INHERITED = "PATVIEWER_WINDOW_LANGUAGE"


def choose_language(chosen: str) -> str:
    """Decide before any worker starts, since each inherits the choice for its messages."""
    os.environ[_INHERITED] = code = preferred_language(chosen)
    return code


def preferred_language(chosen: str) -> str:
    return next(each[:2] for each in (chosen, *_system_languages(), "en") if each[:2] in LANGUAGES)


def inherit_language() -> None:
    if (code := spoken_language()) != "en":
        use_translator(translator_for(code))


def spoken_language() -> str:
    return os.environ.get(_INHERITED, "en")


def translator_for(code: str) -> Callable[[str], str]:
    """English for a language that has no catalogue."""
    return (lambda text: read_catalogue(code).get(text, text)) if code in LANGUAGES.keys() - {"en"} else str


def catalogue_path(code: str) -> Path:
    return resource(f"translations/patviewer_{code}.ts")


@functools.cache
def read_catalogue(code: str) -> dict[str, str]:
    from xml.etree import ElementTree

    messages = ElementTree.parse(catalogue_path(code)).iter("message")
    return {each.findtext("source", ""): text for each in messages if (text := each.findtext("translation"))}


def _system_languages() -> list[str]:
    named = ":".join(os.environ.get(name, "") for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")).split(":")
    if sys.platform == "win32":
        import ctypes
        import locale

        named.append(locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), ""))
    elif sys.platform == "darwin" and (path := Path.home() / "Library/Preferences/.GlobalPreferences.plist").is_file():
        import plistlib

        named += plistlib.loads(path.read_bytes()).get("AppleLanguages", [])
    return named
