"""A change in the library that the user's marks, citations and rotations have to follow."""

from dataclasses import dataclass

from patviewer.model.documents import FileRef
from patviewer.model.number_matching import contradicts
from patviewer.model.numbers import DocumentKey, LocalId


@dataclass(frozen=True)
class Move:
    """With the same key twice, it says only that `shown` is about to give way to other pages."""

    id: str  # random, so that a store can tell that it has applied this one
    old: DocumentKey
    new: DocumentKey
    shown: FileRef | None = None  # what page numbers under the old key have meant so far
    only_file: str = ""  # the id of the one file that leaves; empty where the whole publication goes
    by_user: bool = False

    @property
    def changes_identity(self) -> bool:
        """Whether the old key goes on to mean a publication, and another one than the new key."""
        if self.old == self.new or isinstance(self.old, LocalId):
            return bool(self.only_file)
        return isinstance(self.new, LocalId) or contradicts(self.new, self.old)
