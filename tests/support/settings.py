import importlib
from pathlib import Path

import patviewer
from patviewer.system.settings import Setting


def declared_settings():
    """Every setting that the source declares, by its stored name."""
    root = Path(patviewer.__file__).parent
    files = (path for path in root.rglob("*.py") if "= Setting(" in path.read_text(encoding="utf-8"))
    modules = (importlib.import_module(".".join(path.relative_to(root.parent).with_suffix("").parts)) for path in files)
    return {each.name: each for module in modules for each in vars(module).values() if isinstance(each, Setting)}
