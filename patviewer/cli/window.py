"""Opens the window. Whatever is imported before the first page is shown delays it."""

import functools
import gc
import os
import sys
from argparse import ArgumentParser, Namespace
from contextlib import ExitStack, closing
from typing import TYPE_CHECKING

from patviewer.cli.conventions import add_source
from patviewer.model.errors import PatviewerError
from patviewer.pages.workers import PageWorkers
from patviewer.system.home import Home
from patviewer.system.locales import choose_language
from patviewer.system.settings import Settings

if TYPE_CHECKING:
    from patviewer.workspace.core import Workspace


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("documents", nargs="*", metavar="FILE|NUMBER", help="several form the hit list")
    add_source(parser)
    parser.add_argument("--demo", action="store_true", help="try sample documents, in a throwaway home")


def run(arguments: Namespace) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        raise PatviewerError("There is no display to open the window on; “patviewer --help” lists what works without.")
    gc.disable()  # until the window is up: the launch makes many objects and no garbage
    home = Home.locate()
    settings = Settings.of(home)
    language = choose_language(settings)
    source, documents, query = arguments.source, tuple(arguments.documents), ""
    with ExitStack() as stack:
        if arguments.demo:
            from patviewer.demo import archive

            demo = stack.enter_context(archive.demo_workspace())
            home, settings, workers = demo.home, demo.settings, demo.workers
            source, query = archive.SOURCE, archive.QUERY
        else:
            workers = stack.enter_context(closing(PageWorkers(at_launch=True)))  # now, so that it is ready when Qt is

        @functools.cache
        def open_workspace() -> "Workspace":
            from patviewer.workspace.core import Workspace

            return demo if arguments.demo else stack.enter_context(Workspace(home, settings, workers))

        if source != "library":
            open_workspace().sources.source(source)  # a wrong name is told before any window is shown
        from patviewer.workspace.head_start import HeadStart  # only now, while the worker loads

        head_start = HeadStart.on(workers, documents)
        try:
            from patviewer.ui.launch.application import run_window
            from patviewer.ui.launch.stages import Start
        except ImportError as error:
            raise PatviewerError(f"Qt cannot be loaded: {error}.") from error
        return run_window(Start(home, settings, open_workspace, language, source, documents, query, head_start))
