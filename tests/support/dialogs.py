"""Goes through dialogs by keyboard."""

from PySide6.QtWidgets import QApplication, QDialog


def in_dialog(examiner, opener, *steps):
    """A step is text to type, a list of keys, or a function to call."""
    examiner.press(opener)
    examiner.until(lambda: isinstance(QApplication.activeWindow(), QDialog))
    for step in steps:
        if callable(step):
            step()
        else:
            examiner.type(step) if isinstance(step, str) else examiner.press(*step)
    examiner.press("Return")
    back_to_window(examiner)


def back_to_window(examiner):
    if not QApplication.activeModalWidget():
        examiner.window.activateWindow()  # a window manager would
        examiner.until(examiner.window.isActiveWindow)
    examiner.settle()


def dialog_of(examiner, title):
    """A step that waits for that dialog."""

    def wait():
        examiner.until(lambda: (dialog := QApplication.activeModalWidget()) and dialog.windowTitle() == title)
        QApplication.activeModalWidget().activateWindow()
        examiner.until(lambda: QApplication.activeWindow() is QApplication.activeModalWidget())

    return wait
