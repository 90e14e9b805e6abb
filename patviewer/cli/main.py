"""The entry point. Render workers import it too, so it loads next to nothing."""

import argparse
import importlib
import sys
from collections.abc import Sequence
from typing import NoReturn

from patviewer import __version__
from patviewer.cli.terminal import plain_output
from patviewer.model.errors import InputError, PatviewerError
from patviewer.system.failures import sentence_of

DONE, FAILED, BAD_INPUT = 0, 1, 2

# A command's module has `add_arguments(parser)` and `run(arguments) -> int`.
COMMANDS = {
    "import": ("importing", "import schemes and documents: files, folders, ZIPs"),
    "read": ("reading", "read what is still unread in the library"),
    "class": ("classes", "show a class, or find classes by their words"),
    "eql": ("eql", "compile a query"),
    "search": ("search", "search a source"),
    "similar": ("similar", "rank the library's documents by their nearness to a text"),
    "passages": ("passages", "find the paragraphs of a document that match a feature"),
    "info": ("info", "show a document's bibliography and sections"),
    "family": ("family", "list a document's family and legal events"),
    "text": ("text", "show a document's description, claims and figures"),
    "locate": ("locate", "tell where words stand in a document"),
    "page": ("page", "write a page as PNG"),
    "number": ("number", "put a publication number into its normal form"),
    "list": ("hit_list", "read a saved hit list"),
    "features": ("features", "break a document's claims into features"),
    "case": ("case", "list, fill and export cases"),
    "schemes": ("schemes", "show the classification editions, or get the current ones"),
    "language-data": ("language_data", "show or get the dictionary and the language model"),
    "backup": ("backup", "write all your work into one file"),
    "restore": ("restore", "add what a backup holds; nothing is replaced"),
    "check": ("check", "look for damage, or repair it"),
    "serve": ("serve", "offer the library over DEPATISconnect"),
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message[0].upper()}{message[1:]}; see “{self.prog} --help”.")


def main(argv: Sequence[str] | None = None) -> int:
    with plain_output():
        return _status_of(list(sys.argv[1:] if argv is None else argv))


def _status_of(words: list[str]) -> int:
    try:
        return _run(words)
    except InputError as error:
        return _fail(str(error), BAD_INPUT)
    except PatviewerError as error:
        return _fail(str(error), FAILED)
    except BrokenPipeError:
        return FAILED
    except OSError as error:
        return _fail(sentence_of(error), FAILED)
    except KeyboardInterrupt:
        return _fail("Cancelled.", FAILED)
    except Exception as error:  # noqa: BLE001 - users get a sentence, and the log the trace
        return _fail(_logged(error), FAILED)


def _logged(error: Exception) -> str:
    import logging

    from patviewer.system.home import Home
    from patviewer.system.logs import log_path, start_log

    start_log(Home.locate())
    logging.getLogger(__name__).error("Unexpected error", exc_info=error)
    return f"Something unexpected went wrong ({type(error).__name__}); the details are in {log_path(Home.locate())}."


def _run(words: list[str]) -> int:
    if words and words[0] in COMMANDS:
        name = words.pop(0)
        module, summary = COMMANDS[name]
        parser = _Parser(f"patviewer {name}", description=summary)
        parser.add_argument("--json", action="store_true", help="print JSON")
    else:
        module = "window"
        listing = "\n".join(f"  {name:15}{summary}" for name, (_, summary) in COMMANDS.items())
        parser = _Parser(
            "patviewer",
            description="Open the window, or run a command.",
            epilog=f"commands (each has its own --help):\n{listing}",
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        parser.add_argument("--version", action="version", version=f"patviewer {__version__}")
    command = importlib.import_module(f"patviewer.cli.{module}")
    command.add_arguments(parser)
    return int(command.run(parser.parse_intermixed_args(words)))


def _fail(message: str, status: int) -> int:
    print(message, file=sys.stderr)
    return status
