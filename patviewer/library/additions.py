"""What became of one file that was added to the library, and the sentences that tell the user."""

from dataclasses import dataclass

from patviewer.model.documents import Document
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, LocalId, PublicationNumber


@dataclass(frozen=True)
class Addition:
    key: DocumentKey
    file_id: str
    is_new: bool = True
    mended: bool = False  # the library had it, but its copy of the pages was damaged or missing
    by_name: bool = False  # only its name gave the number
    refused: PublicationNumber | None = None  # the number in its name, which the library's files contradict
    replaced: Document | None = None  # the file whose pages were shown until now
    behind: Document | None = None  # the file that is shown instead of this one
    set_apart: tuple[Document, ...] = ()  # files that had the number only by their names, and have lost it

    @property
    def met_other_pages(self) -> bool:
        """Drawings that give way to a facsimile, or stay behind one, are the ordinary course of things."""
        rival = self.replaced or self.behind
        return bool(self.refused or self.set_apart or (rival and not rival.drawings_only))

    def __str__(self) -> str:
        if self.mended:
            return tr("{document}. The library’s copy of its pages has been mended.", document=self.key)
        if self.refused:
            return tr("Kept without a number: the library has other pages for {number}.", number=self.refused)
        if isinstance(self.key, LocalId):
            return tr("The number is not known ({id}).", id=self.key)
        remarks = []
        if self.replaced:
            remarks.append(tr("Its pages are shown now; the earlier file is kept ({file}).", file=self.replaced.file))
        if self.behind:
            remarks.append(tr("Kept as a further file; another is shown ({file}).", file=self.behind.file))
        for each in self.set_apart:
            message = tr("{file} had this number only by its name, and is now kept without one ({id}).")
            remarks.append(message.format(file=each.label, id=each.file_key))
        if self.by_name:
            return " ".join([tr("{number}, going by the file's name.", number=self.key), *remarks])
        return f"{self.key}. {' '.join(remarks)}" if remarks else str(self.key)
