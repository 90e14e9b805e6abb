import json
from dataclasses import replace

import pytest

from patviewer.cli.main import main
from patviewer.services.settings import NAMES, SettingsService
from patviewer.sources.configuration import ENDPOINTS, Endpoint
from tests.support.settings import declared_settings

TEAM = {"name": "Team", "url": "http://127.0.0.1:9/a"}
OFFICE = {"name": "Office", "url": "http://127.0.0.1:9/b", "max_hits": "many", "colour": "red", "user": "erika"}
FUTURE = {"name": "Future", "interface": "telepathy"}


@pytest.fixture
def path(home):
    home.config.mkdir(parents=True)
    return home.config / "settings.json"


def test_the_list_of_names_is_that_of_the_declared_settings():
    assert sorted(NAMES) == sorted(declared_settings())


def test_a_bad_field_costs_that_field_alone_and_is_kept(home, path):
    path.write_text(json.dumps({"sources.endpoints": [TEAM, OFFICE, FUTURE]}))
    settings = SettingsService(home)
    team, office = settings.get(ENDPOINTS)
    assert (team.name, office.user, office.options) == ("Team", "erika", frozenset())
    named = [notice.split("“")[1].split("”")[0].removeprefix("sources.endpoints") for notice in settings.notices]
    assert named == ["[Office].max_hits", "[Office].colour", "[Future]"]
    settings.set(ENDPOINTS, (team, replace(office, agreed=True)))
    assert json.loads(path.read_text())["sources.endpoints"] == [TEAM, OFFICE | {"agreed": True}, FUTURE]


def test_two_windows_keep_each_others_sources(home):
    first, second = SettingsService(home), SettingsService(home)
    first.set(ENDPOINTS, (Endpoint("One", "http://127.0.0.1:9/1"),))
    second.set(ENDPOINTS, (Endpoint("Two", "http://127.0.0.1:9/2"),))
    assert {each.name for each in SettingsService(home).get(ENDPOINTS)} == {"One", "Two"}


@pytest.mark.parametrize(
    ("content", "told"), [("{broken", "set aside as"), ('{"search.hits": "all"}', "“search.hits”")]
)
def test_the_command_line_tells_of_bad_settings_and_goes_on(path, capsys, content, told):
    path.write_text(content)
    assert main(["search", "peg", "--json"]) == 0
    printed = capsys.readouterr()
    assert (json.loads(printed.out)["total"], printed.err.count(told)) == (0, 1)
