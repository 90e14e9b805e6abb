"""The user's settings. The launch loads this before the first page, so it needs little."""

from patviewer.system.home import Home
from patviewer.system.settings_store import SettingsStore

# Every setting, so that a mistyped one can be named without loading the modules that declare the others.
NAMES = (
    "classes.language",
    "classes.last",
    "classes.mirror",
    "classes.source",
    "classes.stemming",
    "classes.with_catchwords",
    "classes.with_notes",
    "hits.fold_families",
    "hits.frequent",
    "hits.one_line",
    "keys.chosen",
    "library.folder",
    "reading.own_terms",
    "reading.text_size",
    "reading.text_with_pages",
    "recognition.automatic",
    "recognition.frame_numerals",
    "recognition.upright",
    "search.hits",
    "search.seconds",
    "search.synonyms",
    "search.text_scopes",
    "sources.cache_megabytes",
    "sources.endpoints",
    "sources.read_languages",
    "sources.save_folder",
    "viewer",
    "window.language",
    "window.theme",
)


class SettingsService(SettingsStore):
    """The settings of one home."""

    def __init__(self, home: Home) -> None:
        super().__init__(home.config / "settings.json", NAMES)
        self.data_folder = home.data
