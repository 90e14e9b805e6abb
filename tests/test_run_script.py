"""`packaging/run.py` on a machine that lacks a font."""

import runpy
import sys
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[1] / "packaging/run.py"


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have fonts")
@pytest.mark.parametrize(("files", "installed"), [([], [["fonts-dejavu-core"]]), (["Any.TTF"], [])])
def test_a_font_is_installed_only_where_there_is_none(tmp_path, monkeypatch, files, installed):
    provide = runpy.run_path(str(SCRIPT))["provide_qt_libraries"]
    asked = []
    for name in files:
        (tmp_path / name).touch()
    monkeypatch.setenv("PATH", "")
    provide.__globals__.update(
        QT_LIBRARIES={}, FONT_FOLDERS=[tmp_path], provide_debian_packages=lambda packages, _: asked.append(packages)
    )
    provide()
    assert asked == installed
