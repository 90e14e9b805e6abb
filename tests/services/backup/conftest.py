import shutil

import pytest

from patviewer.cli.main import main
from patviewer.system.home import Home
from tests.support import homes


@pytest.fixture(scope="session")
def model_home(tmp_path_factory):
    folder = tmp_path_factory.mktemp("model")
    homes.fill(home := Home.under(folder / "home"), folder / "originals")
    return home, folder / "originals", homes.work_in(home)


@pytest.fixture
def work(home, model_home):
    """Fills the test's home, and gives what it then holds."""
    shutil.copytree(model_home[0].data, home.data)
    return model_home[2]


@pytest.fixture
def originals(model_home):
    return model_home[1]


@pytest.fixture
def run(capsys):
    return lambda *words: (main([str(word) for word in words]), *capsys.readouterr())
