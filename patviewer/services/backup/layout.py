"""The names of a home's files within a backup or a daily copy. Either, unpacked, is laid out as a home."""

from pathlib import Path

from patviewer.system.home import Home

CASES = "cases.sqlite"
ROTATIONS = "rotations.sqlite"
BOOKMARKS = "class-bookmarks.sqlite"
RECOGNISED = "recognised.sqlite"
LIBRARY = "library/library.sqlite"
PAGES = "library/files/"
SCHEMES = "schemes/"
SETTINGS, SYNONYMS, WINDOW = TEXT_FILES = "settings.json", "synonyms.txt", "window.ini"

DAILY = "daily"


def daily_folder(home: Home, day: str) -> Path:
    return home.data / DAILY / day


def daily_copies(home: Home, name: str) -> list[Path]:
    """Of that file, the newest first."""
    return sorted((home.data / DAILY).glob(f"????-??-??/{name}"), reverse=True)
