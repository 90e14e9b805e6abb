import os

import pytest

from patviewer.system.locales import LANGUAGE, choose_language


@pytest.mark.parametrize(
    ("chosen", "system", "expected"),
    [
        ("", {"LANG": "de_AT.UTF-8"}, "de"),
        ("", {"LANGUAGE": "fr:de", "LANG": "en_GB"}, "de"),
        ("", {"LANG": "ja_JP"}, "en"),
        ("en", {"LANG": "de_DE"}, "en"),
    ],
)
def test_the_language_follows_the_system_unless_chosen(stores, monkeypatch, chosen, system, expected):
    monkeypatch.setattr(os, "environ", dict(system))
    stores.settings.set(LANGUAGE, chosen)
    assert choose_language(stores.settings.get(LANGUAGE)) == expected
