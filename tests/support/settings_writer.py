from patviewer.model.codecs import INTEGER
from patviewer.system.settings import Setting
from patviewer.system.settings_store import SettingsStore


def write_settings(path, prefix, count):
    settings = SettingsStore(path, ())
    for number in range(count):
        settings.set(Setting(f"{prefix}{number}", INTEGER, -1), number)
