"""The classes that the user marked. They are the user's work, and so lie outside the index."""

from contextlib import closing
from pathlib import Path

from patviewer.model.language import tr_noop
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.system.database import Database, UserWork

_MIGRATIONS = (("CREATE TABLE bookmark (scheme TEXT, symbol TEXT, PRIMARY KEY (scheme, symbol))",),)


class Bookmarks:
    def __init__(self, folder: Path) -> None:
        work = UserWork(tr_noop("The store of class bookmarks"))
        self.database = Database(folder / "class-bookmarks.sqlite", _MIGRATIONS, work)

    def all(self) -> list[tuple[Scheme, ClassSymbol]]:
        if not self.database.path.exists():
            return []
        with closing(self.database), self.database.reading() as db:
            rows = db.execute("SELECT scheme, symbol FROM bookmark").fetchall()
        marks = [(Scheme(scheme), ClassSymbol(symbol)) for scheme, symbol in rows]
        return sorted(marks, key=lambda mark: (mark[0], mark[1].padded))

    def toggle(self, scheme: Scheme, symbol: ClassSymbol) -> None:
        with closing(self.database), self.database.writing() as db:
            if not db.execute("DELETE FROM bookmark WHERE scheme = ? AND symbol = ?", (scheme, symbol.text)).rowcount:
                db.execute("INSERT INTO bookmark VALUES (?, ?)", (scheme, symbol.text))
