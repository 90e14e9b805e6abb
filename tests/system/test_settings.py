import json
import multiprocessing
from concurrent.futures import ProcessPoolExecutor

import pytest

from patviewer.model.codecs import INTEGER, TEXT, ListOf
from patviewer.system.settings import Setting
from patviewer.system.settings_store import SettingsStore
from tests.support.settings_writer import write_settings

WIDTH = Setting("width", INTEGER, 3)
NAMES = Setting("names", ListOf(TEXT), ())


@pytest.fixture
def path(tmp_path):
    return tmp_path / "s.json"


def opened(path):
    return SettingsStore(path, ("width", "names"))


def test_two_instances_keep_each_others_changes(path):
    first, second = opened(path), opened(path)
    first.set(WIDTH, 5)
    second.set(NAMES, ("Müller",))
    again = opened(path)
    assert (again.get(WIDTH), again.get(NAMES)) == (5, ("Müller",))


def test_processes_that_write_at_once_lose_no_key(path):
    with ProcessPoolExecutor(3, multiprocessing.get_context("spawn")) as pool:
        list(pool.map(write_settings, [path] * 3, "abc", [40] * 3))
    assert len(json.loads(path.read_text())) == 120


def test_a_value_of_the_wrong_type_gives_the_default_and_is_named(path):
    path.write_text('{"width": "wide"}')
    settings = opened(path)
    assert settings.get(WIDTH) == 3
    assert "“width”" in settings.notices[0]


def test_what_is_not_understood_is_named_and_stays_in_the_file(path):
    path.write_text('{"hieght": 7, "names": ["a", 2]}')
    settings = opened(path)
    assert settings.get(NAMES) == ("a",)
    settings.set(NAMES, ("a", "b"))
    assert [notice.split("“")[1].split("”")[0] for notice in settings.notices] == ["hieght", "names[2]"]
    assert json.loads(path.read_text()) == {"hieght": 7, "names": ["a", "b", 2]}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_an_editor_reads_as_a_clean_one(path, encoding):
    path.write_bytes('{"names": ["Müller"]}\r\n'.encode(encoding))
    assert opened(path).get(NAMES) == ("Müller",)


def test_a_damaged_file_is_set_aside_with_a_notice(path):
    for content in ("{broken", "[1]"):
        path.write_text(content)
        assert "set aside" in opened(path).notices[0]
    assert path.with_suffix(".damaged").read_text() == "{broken"
    assert path.with_suffix(".damaged-2").read_text() == "[1]"
