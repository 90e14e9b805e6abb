"""Rules for the source that neither the type checker nor the import linter can hold."""

import ast
import re
from collections import Counter
from pathlib import Path

import pytest

import patviewer

ROOT = Path(patviewer.__file__).parent
TREES = {path.relative_to(ROOT).as_posix(): ast.parse(path.read_bytes()) for path in sorted(ROOT.rglob("*.py"))}


def test_every_module_says_what_it_is():
    assert [name for name, tree in TREES.items() if not ast.get_docstring(tree)] == []


def test_a_class_name_has_one_meaning():
    names = Counter(node.name for tree in TREES.values() for node in tree.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


@pytest.mark.parametrize("panel", sorted(path.parent.name for path in ROOT.glob("ui/panels/*/context.py")))
def test_a_panel_is_given_only_what_it_uses(panel):
    (context,) = (node for node in TREES[f"ui/panels/{panel}/context.py"].body if isinstance(node, ast.ClassDef))
    given = {node.target.id for node in context.body if isinstance(node, ast.AnnAssign)}
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "ui/panels" / panel).rglob("*.py"))
    assert given - set(re.findall(r"context\.(\w+)", source)) == set()
