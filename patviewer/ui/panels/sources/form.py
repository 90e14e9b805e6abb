"""The fields of one source."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QFileDialog,
    QFormLayout,
    QLabel,
    QLineEdit,
    QSpinBox,
    QTabWidget,
    QWidget,
)

from patviewer.model.language import tr
from patviewer.sources.configuration import Endpoint
from patviewer.sources.logins import Login
from patviewer.system.transport import Transport
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.framework.icons import icon
from patviewer.ui.panels.sources.option_editor import OptionEditor


class EndpointForm(QTabWidget):
    """The fields that all sources have, and those that the source's kind declares."""

    renamed = Signal(str)
    key_typed = Signal()  # for a service that is of no use without one

    def __init__(self) -> None:
        super().__init__()
        self.setDocumentMode(True)  # in the dark theme, quiet text cannot be read on a tab's own pane
        self._shown = Endpoint("")
        self.about = plain_label(wrap=True, quiet=True)
        self.name, self.url, self.user, self.proxy = (QLineEdit() for _ in range(4))
        self.secret = QLineEdit(echoMode=QLineEdit.EchoMode.Password, placeholderText=tr("Empty keeps what is stored"))
        self.certificate, self.private_key, self.ca_bundle = (self._file_field() for _ in range(3))
        self.agreed = QCheckBox(tr("Contact it without asking"))
        self.timeout = QSpinBox(minimum=1, maximum=600, suffix=" s")
        self.proxy.setPlaceholderText(tr("Empty uses the system’s"))
        self.options: list[OptionEditor] = []

        self._general = self._add_tab(
            tr("General"),
            (tr("Name"), self.name),
            (tr("Address"), self.url),
            (tr("User name"), self.user),
            (tr("Password"), self.secret),
            ("", self.agreed),
        )
        self._general.insertRow(0, self.about)
        self._add_tab(
            tr("Connection"),
            (tr("Proxy"), self.proxy),
            (tr("CA bundle"), self.ca_bundle),
            (tr("Client certificate"), self.certificate),
            (tr("Its private key"), self.private_key),
            (tr("Give up after"), self.timeout),
        )
        self._options_form = self._add_tab(tr("Messages"))
        self.name.textEdited.connect(self.renamed)
        self.url.textEdited.connect(lambda: self.agreed.setChecked(False))  # it was given for another address
        for field in (self.user, self.secret):
            field.textEdited.connect(lambda: self.key_typed.emit() if self._shown.user_variable else None)

    def load(self, endpoint: Endpoint, login: Login | None) -> None:
        """`login` is what has been typed and not yet saved; what is stored is never shown."""
        self._shown, transport, kind = endpoint, endpoint.transport, endpoint.kind
        texts = {
            self.name: endpoint.name,
            self.url: endpoint.url,
            self.user: login.user if login else endpoint.user,
            self.secret: login.secret if login else "",
            self.proxy: transport.proxy,
            self.ca_bundle: transport.ca_bundle,
            self.certificate: transport.certificate,
            self.private_key: transport.private_key,
        }
        for field, text in texts.items():
            field.setText(text)
        self.about.setText(tr(kind.about))
        self.url.setPlaceholderText(replace(endpoint, url="").address or "https://")
        self.agreed.setChecked(endpoint.agreed)
        self.timeout.setValue(round(min(transport.timeout, self.timeout.maximum())))
        self._general.setRowVisible(self.name, not kind.address)
        self._show_login_fields()
        self._show_options()

    def endpoint(self) -> Endpoint:
        files = (field.text().strip() for field in (self.certificate, self.private_key, self.ca_bundle))
        certificate, private_key, ca_bundle = files
        endpoint = replace(
            self._shown,
            name=self.name.text().strip(),
            url=self.url.text().strip(),
            agreed=self.agreed.isChecked(),
            transport=Transport(certificate, private_key, ca_bundle, self.proxy.text().strip(), self.timeout.value()),
            user=self._shown.user if self._shown.user_variable else self.user.text().strip(),
        )
        for editor in self.options:
            endpoint = endpoint.with_option(editor.option, editor.value())
        return endpoint

    def login(self) -> Login | None:
        """As far as it has been typed."""
        if self._shown.user_variable:
            typed = Login(self.user.text().strip(), self.secret.text().strip())
            return typed if typed.user or typed.secret else None
        return Login(self.user.text().strip(), self.secret.text()) if self.secret.text() else None

    def _show_login_fields(self) -> None:
        fields = self._shown.kind.login
        self.user.setPlaceholderText(self.secret.placeholderText() if self._shown.user_variable else "")
        for field in (self.user, self.secret):
            self._general.setRowVisible(field, fields is not None)
        for field, title in ((self.user, fields.user_label), (self.secret, fields.secret_label)) if fields else ():
            field.setAccessibleName(tr(title))
            if isinstance(label := self._general.labelForField(field), QLabel):
                label.setText(tr(title))

    def _show_options(self) -> None:
        while self._options_form.rowCount():
            self._options_form.removeRow(0)
        self.options = [OptionEditor(option, self._shown.option(option)) for option in self._shown.kind.options]
        for editor in self.options:
            self._options_form.addRow(editor.label, editor.widget)
        self.setTabVisible(self.count() - 1, bool(self.options))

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
