"""Builds the self-contained application for this platform, in dist/."""

import argparse
import os
import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from patviewer import __version__

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
STAGE, DIST = ROOT / "build" / "stage", ROOT / "dist"
ICON = ROOT / "resources" / "icons" / "patviewer.svg"
NAME = f"patviewer-{__version__}-{platform.system()}-{platform.machine()}".lower()


def run(*command: str | Path, **environment: str) -> None:
    if subprocess.run(command, env=os.environ | environment, stdout=sys.stderr, check=False).returncode:
        sys.exit("The build failed at: " + " ".join(map(str, command)))


def draw_icons() -> None:
    image = QImage(1024, 1024, QImage.Format.Format_RGBA8888)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    for suffix in ("ico", "icns"):
        Image.frombytes("RGBA", (1024, 1024), bytes(image.constBits())).save(STAGE / f"patviewer.{suffix}")


def index_schemes(folder: Path) -> None:
    with tempfile.TemporaryDirectory() as home:
        run(sys.executable, "-m", "patviewer", "import", folder, PATVIEWER_HOME=home)
        if not (Path(home) / "schemes").is_dir():
            sys.exit(f"{folder} holds no scheme files.")
        shutil.copytree(Path(home) / "schemes", STAGE / "schemes")


def fetch_language_data(mirror: str) -> None:
    with tempfile.TemporaryDirectory() as home:
        run(sys.executable, "-m", "patviewer", "language-data", "--download", f"--mirror={mirror}", PATVIEWER_HOME=home)
        shutil.copytree(Path(home) / "language", STAGE / "language", ignore=shutil.ignore_patterns("lock"))


def pack_for_linux() -> Path:
    for file in (HERE / "linux" / "install.sh", HERE / "linux" / "patviewer.desktop", ICON):
        shutil.copy(file, DIST / "patviewer")
    return Path(shutil.make_archive(str(DIST / NAME), "gztar", DIST, "patviewer"))


def pack_for_windows() -> Path:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", "")) / "Inno Setup 6"
    compiler = shutil.which("iscc") or shutil.which("iscc", path=usual)
    if not compiler:
        sys.exit("The program is in dist/patviewer. Its installer needs Inno Setup 6, which was not found.")
    run(compiler, f"/DVersion={__version__}", f"/O{DIST}", f"/F{NAME}", HERE / "windows" / "patviewer.iss")
    return DIST / f"{NAME}.exe"


def pack_for_macos() -> Path:
    image = DIST / f"{NAME}.dmg"
    run("hdiutil", "create", "-volname", "patviewer", "-srcfolder", DIST / "patviewer.app", "-ov", image)
    return image


def main() -> None:
    parser = argparse.ArgumentParser("run.py build", description=__doc__)
    parser.add_argument("--schemes", type=Path, metavar="FOLDER", help="bundle a ready index of these scheme files")
    parser.add_argument(
        "--language-data", nargs="?", const="", metavar="URL|FOLDER", help="bundle model and dictionary"
    )
    arguments = parser.parse_args()
    shutil.rmtree(STAGE, ignore_errors=True)
    STAGE.mkdir(parents=True)
    draw_icons()
    if arguments.schemes:
        index_schemes(arguments.schemes)
    if arguments.language_data is not None:
        fetch_language_data(arguments.language_data)
    places = ("--distpath", DIST, "--workpath", ROOT / "build")
    run(sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN", *places, HERE / "patviewer.spec")
    print({"win32": pack_for_windows, "darwin": pack_for_macos}.get(sys.platform, pack_for_linux)())


if __name__ == "__main__":
    main()
