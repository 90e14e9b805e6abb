"""Tells hit lists from other tables and texts in a folder."""

from patviewer.formats.import_items import ImportItem, ItemsRead, ReadOptions, failure
from patviewer.formats.lists import tables
from patviewer.formats.lists.workbooks import is_workbook
from patviewer.formats.registry import complaint_about
from patviewer.formats.saved_list import SavedList
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.outcomes import Outcome, Result
from patviewer.system.encodings import is_text
from patviewer.system.files import File, Folder
from patviewer.system.markup import root_name


def find(folder: Folder, options: ReadOptions) -> ItemsRead:
    taken = []
    for file in folder:
        try:
            if not _is_list(file, options):
                continue
            item = ImportItem(file.path, _read(file, options), file.size * file.share)
        except (InputError, OSError) as error:
            item = failure(file.path, error, file.size * file.share)
        taken.append(file)
        yield item
    return taken


def _is_list(file: File, options: ReadOptions) -> bool:
    """Text that the user names is tried in any case, so that the answer says what is wrong with it."""
    if is_workbook(file):
        return True
    if root_name(file.head) or complaint_about(file.path.suffix):
        return False
    is_named = file.path in options.named and file.path.suffix.lower() in (".csv", ".tsv", ".txt")
    return bool(is_named and file.head.strip() and is_text(file.head)) or tables.is_list(file)


def _read(file: File, options: ReadOptions) -> SavedList | Outcome:
    is_named = file.path in options.named
    try:
        saved = tables.read_list(file)
    except tables.NoNumbersError as error:
        result = Result.FAILED if is_named else Result.SKIPPED
        return Outcome(str(file.path), result, str(error), in_doubt=is_named and error.is_table)
    if len(saved.rejected) <= len(saved.rows) or is_named:
        return saved
    cause = tr("Most of its rows were not understood. If it is a hit list, import it by itself.")
    return Outcome(str(file.path), Result.SKIPPED, cause)
