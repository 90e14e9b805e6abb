import os

import pytest
from PySide6.QtGui import QFontInfo

from tests.support.fonts import FAMILY, MACHINE_FONTS


@pytest.mark.skipif(bool(os.environ.get(MACHINE_FONTS)), reason="the machine's fonts were asked for")
def test_the_window_is_tested_in_the_tests_own_font(qapp):
    assert QFontInfo(qapp.font()).family() == FAMILY
