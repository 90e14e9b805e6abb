"""Key to finished page, the share of pages shown under a held key, and launch, beside qpdfview, Evince and Zathura.

It runs ../shared/tools/flip-latency, which presses real keys and reads the pixels of its own Xvfb screen.
That tool needs xvfb, openbox and xdotool, and a Python with numpy, python-xlib and Pillow.
"""

import argparse
import compileall
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
SHARED = PROJECT.parent / "shared"
PDFS = SHARED / "data/documents/pdf"
FILES = {"ccitt": "US20100284944A1.pdf", "jbig2": "US8357371.pdf", "digital": "EP1577413_A1.pdf"}
US = "patviewer"
# The command, and the tool's options that make the key turn one whole page.
VIEWERS = {
    US: ([sys.executable, "-m", "patviewer"], []),
    "qpdfview": (["qpdfview"], []),
    "evince": (["evince"], ["--setup-key", "c", "--setup-key", "f", "--key", "n"]),
    "zathura": (["zathura"], []),
}
QPDFVIEW_SETTINGS = "[documentView]\nprefetch=true\nscaleMode=2\n"
ZATHURA_SETTINGS = "set adjust-open best-fit\nset database null\nmap <PageDown> navigate next\n"
HIT_LIST = 18


def measure(python, command, options):
    """Each run has a home of its own, so that no viewer remembers the page or the user's settings."""
    with tempfile.TemporaryDirectory() as name:
        home = Path(name)
        for path, text in (("qpdfview/qpdfview.conf", QPDFVIEW_SETTINGS), ("zathura/zathurarc", ZATHURA_SETTINGS)):
            (home / path).parent.mkdir()
            (home / path).write_text(text)
        folders = dict.fromkeys(("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "PATVIEWER_HOME"), name)
        run = subprocess.run(
            [python, SHARED / "tools/flip-latency", *options, "--", *command],
            env=os.environ | folders | {"GSETTINGS_BACKEND": "memory", "NO_AT_BRIDGE": "1"},
            capture_output=True,
            text=True,
        )
    return json.loads(run.stdout) if run.returncode == 0 else run.stderr.strip().rpartition("\n")[2]


def report(file, viewer, results):
    """The median of the runs for each figure, then why any run failed."""
    good, said = [each for each in results if isinstance(each, dict)], []
    if good:
        medians = {name: statistics.median(each[name] for each in good) for name in good[0]}
        said.append("{paced_ms:8.1f} {paced_worst_ms:8.1f} {held:6.0%} {start_ms:9.0f}".format(**medians))
        starts = sorted(each["start_ms"] for each in good)
        said.append(f"({starts[0]} to {starts[-1]})")
    print(f"{file:9} {viewer:13}", *said, *(each for each in results if isinstance(each, str)), flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", nargs="*", choices=FILES, default=["ccitt"], help="each takes about a minute")
    parser.add_argument("--viewers", nargs="+", choices=VIEWERS, default=list(VIEWERS))
    parser.add_argument("--runs", type=int, default=1, help="the viewers take turns")
    parser.add_argument("--pages", default="15")
    parser.add_argument("--documents", action="store_true", help="also N, through a hit list of the shared PDFs")
    parser.add_argument("--python", default=sys.executable, help="the interpreter for flip-latency")
    parser.add_argument("--shots", type=Path, help="a folder for a screenshot of each run")
    arguments = parser.parse_args()
    if not PDFS.is_dir():
        sys.exit(f"The reference material is not in {SHARED}.")
    compileall.compile_dir(PROJECT / "patviewer", quiet=1)  # as an installation does

    print(f"{'file':9} {'viewer':13} {'key, ms':>8} {'worst':>8} {'held':>6} {'launch, ms':>9}")
    for file in arguments.files:
        results = {viewer: [] for viewer in arguments.viewers}
        for viewer in arguments.viewers * arguments.runs:
            command, options = VIEWERS[viewer]
            if not shutil.which(command[0]):
                results[viewer] = ["not installed"]
                continue
            shot = ["--shot", arguments.shots / f"{file}-{viewer}.png"] if arguments.shots else []
            options = [*options, *shot, "--pages", arguments.pages]
            results[viewer].append(measure(arguments.python, [*command, PDFS / FILES[file]], options))
        for viewer, runs in results.items():
            report(file, viewer, runs)
    if arguments.documents:
        hits = sorted(path for path in PDFS.glob("*.pdf") if path.name.startswith(("EP", "US")))[:HIT_LIST]
        # Three seconds of idle keys first, in which the other files are opened: this measures N, not the opening.
        options = ["--key", "n", *["--setup-key", "Shift_L"] * 5]
        command = [*VIEWERS[US][0], *hits]
        report("hit list", f"{US}, N", [measure(arguments.python, command, options) for _ in range(arguments.runs)])


if __name__ == "__main__":
    main()
