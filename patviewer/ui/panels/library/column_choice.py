"""Offers the preview of each table whose columns or encoding are in doubt, one after the other."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from patviewer.model.progress import Progress
from patviewer.services.documents import OpenResult
from patviewer.ui.panels.library.context import LibraryContext

if TYPE_CHECKING:
    from patviewer.formats.lists.tables import ListPreview


class ColumnChoice:
    def __init__(self, context: LibraryContext, show_from: Callable[[Callable[[], OpenResult]], object]) -> None:
        self._context = context
        self._show_from = show_from
        self._reading = Progress()

    def offer(self, paths: Sequence[Path], *, keep: bool = False) -> None:
        """With `keep` they are imported. Cancelling one preview ends the series."""
        if paths:
            self._read(paths[0], "", partial(self._ask, paths[0], paths[1:], keep))

    def _read(self, path: Path, encoding: str, then: Callable[["ListPreview"], object]) -> None:
        self._reading.cancel()
        self._reading = self._context.tasks.run(lambda _: self._context.documents.preview_list(path, encoding), then)

    def _ask(self, path: Path, rest: Sequence[Path], keep: bool, preview: "ListPreview") -> None:
        from patviewer.ui.panels.library.columns_dialog import ColumnsDialog

        def finished(is_accepted: int) -> None:
            self._reading.cancel()
            if is_accepted:
                self._show_from(partial(self._context.documents.open_list, path, dialog.choice, keep))
                self.offer(rest, keep=keep)

        dialog = ColumnsDialog(self._context.window, path.name, preview, partial(self._read, path))
        dialog.finished.connect(finished)
        dialog.open()
