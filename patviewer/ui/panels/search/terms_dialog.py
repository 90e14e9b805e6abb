"""Offers further terms for one word of the query. Only those that are ticked are added."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHeaderView, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from patviewer.model.language import tr, tr_noop
from patviewer.services.finding.terms import OfferKind, TermOffers
from patviewer.ui.framework.controls import plain_label

_KINDS = {
    OfferKind.TRANSLATION: tr_noop("Translation"),
    OfferKind.SYNONYM: tr_noop("Synonym"),
    OfferKind.COMPOUND: tr_noop("Compound"),
}


class TermsDialog(QDialog):
    def __init__(self, offers: TermOffers, put: Callable[[str], object], parent: QWidget) -> None:
        super().__init__(parent)
        self._offers, self._put = offers, put
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Further terms"))
        self.terms = QTreeWidget()
        self.terms.setRootIsDecorated(False)
        self.terms.setAccessibleName(tr("Further terms"))
        self.terms.setHeaderLabels([tr("Term"), tr("In the library"), tr("Kind of term")])
        self.terms.header().setStretchLastSection(False)
        self.terms.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.terms.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for offer in offers.offers:
            kind = f"{tr(_KINDS[offer.kind])} ({offer.language})"
            item = QTreeWidgetItem(self.terms, [offer.text, str(offer.count), kind])
            item.setCheckState(0, Qt.CheckState.Unchecked)
            item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.terms.setCurrentIndex(self.terms.model().index(0, 0))
        head = tr("Documents in the library with {word}: {count}.", word=offers.typed, count=offers.count)
        advice = tr("Tick what should be searched too.") if offers.offers else tr("There are no further terms.")
        self.notes = plain_label(" ".join([head, advice, *offers.notes]), wrap=True)
        self.preview = plain_label(offers.typed, wrap=True, quiet=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        column = QVBoxLayout(self)
        for widget in (self.notes, self.terms, self.preview, buttons):
            column.addWidget(widget)
        self.resize(520, 520)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.terms.itemChanged.connect(lambda: self.preview.setText(self._wording()))

    def accept(self) -> None:
        self._put(self._wording())
        super().accept()

    def _wording(self) -> str:
        items = ((offer, self.terms.topLevelItem(row)) for row, offer in enumerate(self._offers.offers))
        ticked = [offer for offer, item in items if item and item.checkState(0) is Qt.CheckState.Checked]
        return self._offers.with_chosen(ticked)
