"""From an empty process to the open window: the frame and the first page at once, then the panels."""

import builtins
import importlib

# PySide hooks every later import, and reads each module's source, to serve `from __feature__ import ...`.
# Nothing here uses that, and it slows the launch.
_plain_import = builtins.__import__
importlib.import_module("PySide6")
builtins.__import__ = _plain_import
