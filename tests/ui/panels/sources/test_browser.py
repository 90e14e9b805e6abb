import sys

import pytest

from patviewer.ui.panels.sources.browser import open_in_browser


@pytest.mark.skipif(sys.platform != "linux", reason="only there does the package set a library path")
@pytest.mark.parametrize("original", ["", "/opt/lib"])
def test_the_packaged_program_keeps_its_libraries_from_the_browser(qtbot, tmp_path, monkeypatch, original):
    opener, heard = tmp_path / "xdg-open", tmp_path / "heard"
    opener.write_text(f'#!/bin/sh\necho "$1 [$LD_LIBRARY_PATH]" > "{heard}"\n')
    opener.chmod(0o755)
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("LD_LIBRARY_PATH", str(tmp_path))
    monkeypatch.setenv("LD_LIBRARY_PATH_ORIG", original)
    assert open_in_browser("http://127.0.0.1/x")
    qtbot.waitUntil(lambda: heard.exists() and heard.read_text() == f"http://127.0.0.1/x [{original}]\n")
    opener.unlink()
    assert not open_in_browser("http://127.0.0.1/x")
