"""Runs the command line as `python -m patviewer`."""

import sys

from patviewer.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
