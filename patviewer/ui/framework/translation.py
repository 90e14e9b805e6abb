"""Installs the Qt translators for the user's language."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from patviewer.model.language import use_translator
from patviewer.system.locales import CONTEXT, catalogue_path

_installed: list[QTranslator] = []


def install_translation(application: QCoreApplication, code: str) -> None:
    """Our texts, and Qt's own for its dialogs and key names. Widgets that exist already keep their language."""
    while _installed:
        application.removeTranslator(_installed.pop())
    use_translator(str)
    QLocale.setDefault(QLocale.system() if QLocale.system().name()[:2] == code else QLocale(code))
    if code == "en":
        return
    qt_texts = f"{QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)}/qtbase_{code}.qm"
    for path in (qt_texts, str(catalogue_path(code).with_suffix(".qm"))):
        translator = QTranslator(application)
        if translator.load(path):
            application.installTranslator(translator)
            _installed.append(translator)
    use_translator(lambda text: QCoreApplication.translate(CONTEXT, text))
