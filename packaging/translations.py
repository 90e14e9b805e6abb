"""Keeps the German catalogue in step with the source.

python packaging/translations.py update            add new texts to the .ts, drop old ones, and compile the .qm
python packaging/translations.py missing [PATH...] list the texts that have no translation

Translate the .ts with `pyside6-linguist`, then run `update` again. Qt's lupdate would file each text under its Python
class, and does not see `tr_noop`; here all share one context, so that the core needs no Qt to be translated.
"""

import ast
import json
import subprocess
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path

from lxml import etree
from lxml.builder import E

from patviewer.system.locales import CONTEXT, catalogue_path, read_catalogue

SOURCE = Path(__file__).resolve().parent.parent / "patviewer"


def texts_in(paths: Iterable[Path]) -> list[str]:
    files = (file for path in paths for file in (sorted(path.rglob("*.py")) if path.is_dir() else [path]))
    calls = (node for file in files for node in ast.walk(ast.parse(file.read_bytes())) if isinstance(node, ast.Call))
    marked = (call.args[0] for call in calls if isinstance(call.func, ast.Name) and call.func.id in ("tr", "tr_noop"))
    return list(dict.fromkeys(str(text.value) for text in marked if isinstance(text, ast.Constant)))


def update(known: Mapping[str, str]) -> None:
    messages = (
        E.message(E.source(text), E.translation(known[text]) if known.get(text) else E.translation(type="unfinished"))
        for text in sorted(texts_in([SOURCE]))
    )
    root = E.TS(E.context(E.name(CONTEXT), *messages), version="2.1", language="de", sourcelanguage="en")
    path = catalogue_path("de")
    path.write_bytes(
        etree.tostring(root, encoding="utf-8", xml_declaration=True, doctype="<!DOCTYPE TS>", pretty_print=True)
    )
    subprocess.run([Path(sys.executable).with_name("pyside6-lrelease"), path], check=True)


def main(arguments: list[str]) -> None:
    known = read_catalogue("de")
    match arguments:
        case ["update"]:
            update(known)
        case ["missing", *paths]:
            missing = (text for text in texts_in(map(Path, paths) if paths else [SOURCE]) if text not in known)
            print(json.dumps(dict.fromkeys(missing, ""), ensure_ascii=False, indent=0))
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main(sys.argv[1:])
