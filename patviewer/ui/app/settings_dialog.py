"""The one settings dialog. Panels supply its pages."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QListWidget,
    QStackedWidget,
    QWidget,
)

from patviewer.model.language import tr
from patviewer.services.settings import SettingsService
from patviewer.system.locales import LANGUAGE, LANGUAGES
from patviewer.system.settings import Setting
from patviewer.ui.app.context import AppContext
from patviewer.ui.framework.controls import plain_label
from patviewer.ui.framework.theme import THEME, apply_theme


class SettingsDialog(QDialog):
    def __init__(self, context: AppContext, topic: str = "") -> None:
        super().__init__(context.window)
        self.setWindowTitle(tr("Settings"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.topics = QListWidget()
        self.topics.setAccessibleName(tr("Settings"))
        self.topics.setSpacing(2)
        self._makers = makers = {tr("General"): lambda: _general_page(context), **context.settings_pages}
        self._made: dict[str, QWidget] = {}
        self._pages = pages = QStackedWidget()
        self.topics.addItems(list(makers))
        self.topics.setFixedWidth(self.topics.sizeHintForColumn(0) + 32)
        self.topics.currentTextChanged.connect(self._turn_to)
        self.topics.setCurrentRow(list(makers).index(topic) if topic else 0)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        grid = QGridLayout(self)
        grid.addWidget(self.topics, 0, 0)
        grid.addWidget(pages, 0, 1)
        grid.addWidget(buttons, 1, 0, 1, 2)
        self.resize(820, 560)

    def _turn_to(self, topic: str) -> None:
        """Each page is built when it is first wanted; all at once would stall the window."""
        if topic in self._makers:
            if topic not in self._made:
                self._made[topic] = self._makers[topic]()
                self._pages.addWidget(self._made[topic])
            self._pages.setCurrentWidget(self._made[topic])


def _general_page(context: AppContext) -> QWidget:
    def retheme() -> None:
        if isinstance(application := QApplication.instance(), QApplication):
            apply_theme(application, theme.currentData())

    settings, system = context.services.settings, {"": tr("As the system")}
    theme = _choice(settings, THEME, {**system, "light": tr("Light"), "dark": tr("Dark")})
    theme.currentIndexChanged.connect(retheme)
    language = _choice(settings, LANGUAGE, system | LANGUAGES)
    page = QWidget()
    form = QFormLayout(page)
    for title, box in ((tr("Theme"), theme), (tr("Language"), language)):
        box.setAccessibleName(title)
        form.addRow(title, box)
    form.addRow("", plain_label(tr("The language changes at the next start."), quiet=True))
    form.addRow(tr("Your files"), plain_label(str(context.services.settings.data_folder), wrap=True))
    return page


def _choice(settings: SettingsService, setting: Setting[str], options: Mapping[str, str]) -> QComboBox:
    box = QComboBox()
    for value, title in options.items():
        box.addItem(title, value)
    box.setCurrentIndex(max(0, box.findData(settings.get(setting))))
    box.currentIndexChanged.connect(lambda: settings.set(setting, box.currentData()))
    return box
