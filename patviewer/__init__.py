"""A desktop patent viewer. The command line, its JSON and the server's routes are public; these modules are not."""

__version__ = "0.2.0"
