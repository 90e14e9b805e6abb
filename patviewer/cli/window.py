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
from patviewer.services.lanes import PAGES
from patviewer.services.settings import SettingsService
from patviewer.system.home import Home
from patviewer.system.locales import LANGUAGE, choose_language
from patviewer.system.pool import ProcessPool

if TYPE_CHECKING:
    from patviewer.services.application import Services


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("documents", nargs="*", metavar="FILE|NUMBER", help="several form the hit list")
    add_source(parser)
    parser.add_argument("--demo", action="store_true", help="try sample documents, in a throwaway home")


def run(arguments: Namespace) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        raise PatviewerError("There is no display to open the window on; “patviewer --help” lists what works without.")
    gc.disable()  # until the window is up: the launch makes many objects and no garbage
    home = Home.locate()
    settings = SettingsService(home)
    language = choose_language(settings.get(LANGUAGE))
    source, documents, query = arguments.source, tuple(arguments.documents), ""
    with ExitStack() as stack:
        if arguments.demo:
            from patviewer.demo import archive

            home = stack.enter_context(archive.demo_home())
            settings = SettingsService(home)
            source, query = archive.SOURCE, archive.QUERY
        pool = stack.enter_context(closing(ProcessPool()))
        pool.start(PAGES, at_launch=not arguments.demo)  # now, so that it is ready when Qt is

        @functools.cache
        def open_services() -> "Services":
            from patviewer.services.application import Services

            services = Services.open(home, settings, pool)
            stack.callback(services.backup.keep_daily_copies)  # once the stores are closed
            return stack.enter_context(services)

        if source != "library":
            open_services().sources.resolve(source)  # a wrong name is told before any window is shown
        from patviewer.services.preloader import FirstPagePreloader  # only now, while the worker loads

        preloader = FirstPagePreloader.on(pool, documents)
        try:
            from patviewer.ui.app.application import run_window
            from patviewer.ui.app.launch import LaunchOptions
        except ImportError as error:
            raise PatviewerError(f"Qt cannot be loaded: {error}.") from error
        return run_window(LaunchOptions(home, settings, open_services, language, source, documents, query, preloader))
