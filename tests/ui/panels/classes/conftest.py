import pytest

from patviewer.model.progress import Progress
from patviewer.services.imports import import_paths
from patviewer.system.home import Home
from tests.support import schemes as files


@pytest.fixture
def starter_folder(stocked_folder):
    """In place of the bundled list, these tests start with every kind of scheme file imported."""
    return stocked_folder


@pytest.fixture(scope="session")
def stocked_folder(tmp_path_factory):
    home = Home.under(tmp_path_factory.mktemp("stocked"))
    brought = files.cpc_files() | files.uspc_files() | files.illustration_files()
    brought |= {"en": files.ipc_xml(), "fr": files.ipc_xml("FR", "Bêches"), "d": files.definitions()}
    import_paths(home, [files.write(home.data / "in", brought)], Progress())
    return home.data / "schemes"
