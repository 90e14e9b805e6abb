"""The fields of one source."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFileDialog, QFormLayout, QLineEdit, QSpinBox, QTabWidget, QWidget

from patviewer.model.language import later, tr
from patviewer.pages.rasters import ImageFormat
from patviewer.sources.configuration import Endpoint, Interface
from patviewer.sources.logins import Login
from patviewer.system.transport import Transport
from patviewer.ui.shell.controls import plain_label
from patviewer.ui.shell.icons import icon

_ABOUT = {
    Interface.DEPATIS: later(
        "DPMA’s interface for customers with a contract, or a library that “patviewer serve” offers. "
        "The address and the login come with the contract."
    ),
    Interface.OPS: later("Search, pages and families worldwide. Register at developers.epo.org for a free key."),
    Interface.EPS: later("Opens any EP document by its number. It needs no key, and cannot be searched."),
}


class EndpointForm(QTabWidget):
    renamed = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setDocumentMode(True)  # in the dark theme, quiet text cannot be read on a tab's own pane
        self._shown = Endpoint("")
        self.about = plain_label(wrap=True, quiet=True)
        self.name, self.url, self.user, self.key, self.field, self.proxy = (QLineEdit() for _ in range(6))
        self.secret, self.password = (QLineEdit(echoMode=QLineEdit.EchoMode.Password) for _ in range(2))
        self.certificate, self.private_key, self.ca_bundle = (self._file_field() for _ in range(3))
        self.agreed = QCheckBox(tr("Contact it without asking"))
        self.no_access_control = QCheckBox(tr("Ask to lift the country restriction (NoAccessControl)"))
        self.image_format = _choice({each.name: each.value for each in ImageFormat})
        self.id_width = _choice({"12: DE000019961501A1": 12, "10: DE0019961501A1": 10})
        self.language = _choice({"Deutsch": "de", "English": "en"})
        self.max_hits = QSpinBox(maximum=1_000_000)
        self.max_seconds = QSpinBox(maximum=3600, suffix=" s")
        self.patience = QSpinBox(minimum=1, maximum=600, suffix=" s")
        for limit in (self.max_hits, self.max_seconds):
            limit.setSpecialValueText(tr("Not known"))
        for hidden in (self.key, self.secret, self.password):
            hidden.setPlaceholderText(tr("Empty keeps what is stored"))
        self.field.setPlaceholderText(tr("Empty sends the XML as the body"))
        self.proxy.setPlaceholderText(tr("Empty uses the system’s"))
        self._general = self._add_tab(
            tr("General"),
            (tr("Name"), self.name),
            (tr("Address"), self.url),
            (tr("User name"), self.user),
            (tr("Password"), self.password),
            (tr("Consumer key"), self.key),
            (tr("Consumer secret"), self.secret),
            ("", self.agreed),
        )
        self._general.insertRow(0, self.about)
        self._add_tab(
            tr("Connection"),
            (tr("Proxy"), self.proxy),
            (tr("CA bundle"), self.ca_bundle),
            (tr("Client certificate"), self.certificate),
            (tr("Its private key"), self.private_key),
            (tr("Give up after"), self.patience),
        )
        self._add_tab(
            tr("Messages"),
            (tr("Form field"), self.field),
            (tr("Digits of an id"), self.id_width),
            (tr("Page format"), self.image_format),
            (tr("Language of bookmarks"), self.language),
            (tr("Most hits allowed"), self.max_hits),
            (tr("Longest search allowed"), self.max_seconds),
            ("", self.no_access_control),
        )
        self.name.textEdited.connect(self.renamed)
        self.url.textEdited.connect(lambda: self.agreed.setChecked(False))  # it was given for another address

    def load(self, endpoint: Endpoint, login: Login | None) -> None:
        """`login` is what has been typed and not yet saved; what is stored is never shown."""
        self._shown, transport = endpoint, endpoint.transport
        depatis, ops = endpoint.interface is Interface.DEPATIS, endpoint.interface is Interface.OPS
        secret = login.secret if login else ""
        texts = {
            self.name: endpoint.name,
            self.url: endpoint.url,
            self.user: endpoint.user,
            self.password: secret,
            self.key: login.user if login else "",
            self.secret: secret,
            self.field: endpoint.form_field,
            self.proxy: transport.proxy,
            self.ca_bundle: transport.ca_bundle,
            self.certificate: transport.certificate,
            self.private_key: transport.private_key,
        }
        for field, text in texts.items():
            field.setText(text)
        self.about.setText(tr(_ABOUT[endpoint.interface]))
        self.url.setPlaceholderText("https://" if depatis else replace(endpoint, url="").address)
        self.agreed.setChecked(endpoint.agreed)
        self.no_access_control.setChecked(endpoint.no_access_control)
        self.image_format.setCurrentIndex(self.image_format.findData(endpoint.image_format.value))
        self.id_width.setCurrentIndex(max(self.id_width.findData(endpoint.id_width), 0))
        self.language.setCurrentIndex(max(self.language.findData(endpoint.bookmark_language), 0))
        self.max_hits.setValue(endpoint.max_hits)
        self.max_seconds.setValue(endpoint.max_seconds)
        self.patience.setValue(round(transport.patience))
        for field in (self.name, self.user, self.password):
            self._general.setRowVisible(field, depatis)
        for field in (self.key, self.secret):
            self._general.setRowVisible(field, ops)
        self.setTabVisible(self.count() - 1, depatis)

    def endpoint(self) -> Endpoint:
        files = (field.text().strip() for field in (self.certificate, self.private_key, self.ca_bundle))
        certificate, private_key, ca_bundle = files
        return replace(
            self._shown,
            name=self.name.text().strip(),
            url=self.url.text().strip(),
            image_format=ImageFormat(self.image_format.currentData()),
            agreed=self.agreed.isChecked(),
            transport=Transport(certificate, private_key, ca_bundle, self.proxy.text().strip(), self.patience.value()),
            user=self.user.text().strip(),
            form_field=self.field.text().strip(),
            id_width=self.id_width.currentData(),
            no_access_control=self.no_access_control.isChecked(),
            bookmark_language=self.language.currentData(),
            max_hits=self.max_hits.value(),
            max_seconds=self.max_seconds.value(),
        )

    def login(self) -> Login | None:
        """As far as it has been typed."""
        if self._shown.interface is Interface.OPS:
            typed = Login(self.key.text().strip(), self.secret.text().strip())
            return typed if typed.user or typed.secret else None
        return Login(self.user.text().strip(), self.password.text()) if self.password.text() else None

    def _add_tab(self, title: str, *rows: tuple[str, QWidget]) -> QFormLayout:
        form = QFormLayout(page := QWidget())
        for label, field in rows:
            field.setAccessibleName(label)
            form.addRow(label, field)
        self.addTab(page, title)
        return form

    def _file_field(self) -> QLineEdit:
        def choose() -> None:
            dialog = QFileDialog(self, field.accessibleName(), field.text(), fileMode=QFileDialog.FileMode.ExistingFile)
            dialog.fileSelected.connect(field.setText)
            dialog.open()

        field = QLineEdit(placeholderText=tr("A PEM file"))
        action = field.addAction(icon("folder-open-outline"), QLineEdit.ActionPosition.TrailingPosition)
        action.setToolTip(tr("Choose a file"))
        action.triggered.connect(choose)
        return field


def _choice(options: dict[str, object]) -> QComboBox:
    box = QComboBox()
    for label, value in options.items():
        box.addItem(label, value)
    return box
