"""Offers the files of one folder to each format in turn, and says what is wrong with those that none takes."""

from collections.abc import Iterator
from functools import partial

from patviewer.formats.import_items import ImportItem, ReadOptions, attempt
from patviewer.formats.registry import FORMATS, complaint_about
from patviewer.model.language import tr
from patviewer.model.outcomes import Outcome, Result
from patviewer.system.files import File, Folder


def read_folder(folder: Folder, options: ReadOptions) -> Iterator[ImportItem]:
    """A bad file costs only itself."""
    for each in FORMATS:
        if not folder:
            return
        taken = set(map(id, (yield from each.load()(folder, options))))
        folder = tuple(file for file in folder if id(file) not in taken)
    for file in folder:
        yield attempt([file], partial(_refusal, file, options))


def _refusal(file: File, options: ReadOptions) -> Outcome:
    from patviewer.system.markup import root_name

    complaint, root = complaint_about(file.path.suffix), root_name(file.head)
    if not file.head.strip():
        cause = tr("The file is empty.")
    elif root.lower() in ("html", "head", "body", "script", "meta"):
        cause = tr("This is a web page (HTML), perhaps an error page saved in place of the document.")
    elif complaint:
        cause = tr(complaint)
    elif root:
        cause = tr("This XML ({root}) is not a patent document of a kind that is read.", root=root)
    else:
        cause = tr("This is no PDF, page image, patent XML or list of publication numbers.")
    is_damaged = not root and file.path.suffix.lower() in (".xml", ".xls")
    wanted = complaint or is_damaged or file.path in options.named
    return Outcome(str(file.path), Result.FAILED if wanted else Result.SKIPPED, cause)
