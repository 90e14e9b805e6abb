"""Gives Qt one font family from a Python package in place of the machine's, here and in every child process."""

import atexit
import os
import shutil
import tempfile
from pathlib import Path
from xml.sax.saxutils import escape

import pymupdf_fonts

FAMILY = "Noto Sans"
# Set this to run the tests on whatever fonts the machine has, which shows that none of them relies on a width.
MACHINE_FONTS = "TEST_MACHINE_FONTS"
_STYLES = ("notos", "notosbo", "notosit", "notosbi")


def use_test_fonts():
    """Must come before the first QApplication."""
    if os.environ.get(MACHINE_FONTS):
        return
    folder = Path(tempfile.mkdtemp(prefix="patviewer-fonts-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for style in _STYLES:
        (folder / f"{style}.ttf").write_bytes(pymupdf_fonts.myfont(style))
    place = escape(str(folder))
    (folder / "fonts.conf").write_text(f"<fontconfig><dir>{place}</dir><cachedir>{place}</cachedir></fontconfig>")
    os.environ["FONTCONFIG_FILE"] = str(folder / "fonts.conf")
    os.environ["QT_QPA_FONTDIR"] = str(folder)  # where there is no fontconfig
