from PySide6.QtWidgets import QFileDialog, QMessageBox

from patviewer.ui.panels.backup.faults_dialog import FaultsDialog
from tests.support.cases import worked_case


def shown(examiner, kind):
    def find():
        return next((each for each in examiner.window.findChildren(kind) if each.isVisible()), None)

    examiner.until(find)
    return find()


def choose(examiner, command, path):
    examiner.context.commands.action(command).trigger()
    (dialog := shown(examiner, QFileDialog)).fileSelected.emit(str(path))
    dialog.reject()
    examiner.settle()


def test_a_damaged_store_is_offered_repair_and_a_backup_brings_its_case_back(start, stores, tmp_path):
    stores.cases.use(stores.cases.add(worked_case()))
    examiner = start()
    choose(examiner, "backup.write", tmp_path / "b.patbackup")
    assert "cases: 1" in examiner.window.statusBar().currentMessage()
    stores.cases.close()
    stores.cases.database.path.write_bytes(b"")
    examiner.context.case.reload()
    box = shown(examiner, QMessageBox)
    assert "cases.sqlite" in box.text()
    examiner.click(next(button for button in box.buttons() if button.text() == "Repair"))
    dialog = shown(examiner, FaultsDialog)
    assert "restore a backup" in dialog.details.toPlainText()
    dialog.reject()
    choose(examiner, "backup.restore", tmp_path / "b.patbackup")
    assert "cases: 1" in shown(examiner, QMessageBox).text()
    assert worked_case().details in [each.details for each in examiner.context.case.all]
