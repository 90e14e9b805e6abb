#!/usr/bin/env python3
"""Run patviewer from a checkout, on a machine that has only Python.

python3 packaging/run.py [ARGUMENT ...]   the program
python3 packaging/run.py test [...]       the tests; further arguments go to pytest
python3 packaging/run.py lint             ruff, mypy and import-linter
python3 packaging/run.py build [...]      the self-contained application, in dist/
python3 packaging/run.py smoke            a trial of that application
python3 packaging/run.py libraries        the Debian packages that the window needs
"""

import ctypes.util
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
LOCK = ROOT / "requirements.lock"
OLDEST_PYTHON = (3, 11)

# What Qt loads on Linux beyond its own wheel, with the Debian package that holds each library.
QT_LIBRARIES = {
    "EGL": "libegl1",
    "GL": "libgl1",
    "X11-xcb": "libx11-xcb1",
    "dbus-1": "libdbus-1-3",
    "fontconfig": "libfontconfig1",
    "glib-2.0": "libglib2.0-0",
    "xcb-cursor": "libxcb-cursor0",
    "xcb-icccm": "libxcb-icccm4",
    "xcb-image": "libxcb-image0",
    "xcb-keysyms": "libxcb-keysyms1",
    "xcb-randr": "libxcb-randr0",
    "xcb-render-util": "libxcb-render-util0",
    "xcb-shape": "libxcb-shape0",
    "xcb-xfixes": "libxcb-xfixes0",
    "xcb-xkb": "libxcb-xkb1",
    "xkbcommon": "libxkbcommon0",
    "xkbcommon-x11": "libxkbcommon-x11-0",
}
FONT_PACKAGE = "fonts-dejavu-core"  # for a machine that has no font at all, where Qt would draw empty boxes
FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts")
FONT_SUFFIXES = (".ttf", ".ttc", ".otf")

TOOLS = {
    "test": ["-m", "pytest", "-n", "2"],
    "build": [str(ROOT / "packaging" / "desktop.py")],
    "smoke": [str(ROOT / "packaging" / "smoke.py")],
}
LINTERS = (("ruff", "check", "."), ("ruff", "format", "--check", "."), ("mypy",), ("lint-imports",))


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def set_up(*command: str | Path) -> None:
    """Run a set-up step. It prints to standard error, which keeps the program's JSON clean."""
    if subprocess.run(command, stdout=sys.stderr, cwd=ROOT, check=False).returncode:
        sys.exit("Set-up failed at: " + " ".join(map(str, command)))


def debian_root() -> bool:
    return sys.platform == "linux" and os.geteuid() == 0 and shutil.which("apt-get") is not None


def provide_debian_packages(packages: list[str], purpose: str) -> None:
    if not debian_root():
        say(f"{purpose} On Debian or Ubuntu:\n    sudo apt-get install {' '.join(packages)}")
        return
    os.environ["DEBIAN_FRONTEND"] = "noninteractive"
    set_up("apt-get", "update", "-qq")
    set_up("apt-get", "install", "-y", "-qq", *packages)


def has_font() -> bool:
    """Asks fontconfig where its tool is installed, and otherwise looks where it would."""
    if shutil.which("fc-list"):
        return bool(subprocess.run(["fc-list", ":lang=en"], capture_output=True, check=False).stdout.strip())
    files = (file for folder in FONT_FOLDERS for file in Path(folder).expanduser().rglob("*"))
    return any(file.suffix.lower() in FONT_SUFFIXES for file in files)


def provide_qt_libraries() -> bool:
    """True if nothing is missing afterwards."""
    if sys.platform != "linux":
        return True
    missing = [package for library, package in QT_LIBRARIES.items() if not ctypes.util.find_library(library)]
    missing += [] if has_font() else [FONT_PACKAGE]
    if missing:
        provide_debian_packages(missing, "The window needs system libraries or a font that are missing.")
    return not missing or debian_root()


def provide_environment(extras: str) -> None:
    """Install what is missing. A stamp per set of extras makes every later start immediate."""
    wanted = hashlib.sha256(LOCK.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = ENVIRONMENT / f"installed-{extras}"
    if stamp.is_file() and stamp.read_text() == wanted:
        return
    libraries_present = provide_qt_libraries()
    if not shutil.which("pip", path=SCRIPTS):
        if subprocess.run([sys.executable, "-c", "import ensurepip"], capture_output=True, check=False).returncode:
            provide_debian_packages(["python3-venv"], "This Python cannot make environments.")
        say(f"Making the environment in {ENVIRONMENT}; this happens once.")
        set_up(sys.executable, "-m", "venv", ENVIRONMENT)
    set_up(SCRIPTS / "python", "-m", "pip", "install", "--quiet", "--constraint", LOCK, "--editable", f".[{extras}]")
    if libraries_present:
        stamp.write_text(wanted)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("patviewer needs Python 3.11 or newer.")
    verb = arguments[0] if arguments else ""
    if verb == "libraries":
        print(*QT_LIBRARIES.values(), FONT_PACKAGE)
        return 0
    provide_environment("ocr,dev" if verb == "lint" or verb in TOOLS else "ocr")
    # As an installation does. Where Python may write no byte code, each worker would compile the package anew.
    if sys.dont_write_bytecode:
        subprocess.call([SCRIPTS / "python", "-m", "compileall", "-qq", ROOT / "patviewer"])
    if verb in TOOLS:
        return subprocess.call([SCRIPTS / "python", *TOOLS[verb], *arguments[1:]], cwd=ROOT if verb == "test" else None)
    if verb == "lint":
        return max(subprocess.call([SCRIPTS / tool, *options], cwd=ROOT) for tool, *options in LINTERS)
    command = [str(SCRIPTS / "python"), "-P", "-m", "patviewer", *arguments]
    if os.name != "nt":
        os.execv(command[0], command)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
