import pytest
from PySide6.QtWidgets import QApplication

from tests.support.reading import add_documents


@pytest.fixture
def examiner(start, stores):
    add_documents(stores.library)
    yield start()
    QApplication.clipboard().clear()
