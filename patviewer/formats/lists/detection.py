"""Tells hit lists from other tables and texts in a folder."""

from patviewer.formats.import_items import ImportItem, ItemsRead, ReadOptions, failure
from patviewer.formats.lists import tables
from patviewer.formats.registry import complaint_about
from patviewer.formats.saved_list import SavedList
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.outcomes import Outcome, Result
from patviewer.system.files import File, Folder
from patviewer.system.markup import root_name


def find(folder: Folder, options: ReadOptions) -> ItemsRead:
    taken = []
    for file in folder:
        try:
            if not _is_list(file):
                continue
            item = ImportItem(file.path, _read(file, options), file.size * file.share)
        except (InputError, OSError) as error:
            item = failure(file.path, error, file.size * file.share)
        taken.append(file)
        yield item
    return taken


def _is_list(file: File) -> bool:
    is_broken = complaint_about(file.path.suffix) and not tables.is_workbook(file)
    return not root_name(file.head) and not is_broken and tables.is_list(file)


def _read(file: File, options: ReadOptions) -> SavedList | Outcome:
    saved = tables.read_list(file)
    if len(saved.rejected) <= len(saved.rows) or file.path in options.named:
        return saved
    cause = tr("Most of its rows were not understood. If it is a hit list, import it by itself.")
    return Outcome(str(file.path), Result.SKIPPED, cause)
