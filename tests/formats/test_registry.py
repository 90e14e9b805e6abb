from patviewer.formats import detection
from patviewer.formats.import_items import attempt
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.registry import FORMATS, FileFormat
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.services.imports import import_paths
from tests.support.patents import EP_XML, write_files


def find(folder, options):
    taken = [file for file in folder if file.head.startswith(b"CARD ")]
    for file in taken:
        yield attempt([file], lambda file=file: ParsedDocument("a1", PublicationNumber.parse(file.read()[5:].decode())))
    return taken


def test_a_format_is_one_module_and_one_entry(home, tmp_path, monkeypatch):
    monkeypatch.setattr(detection, "FORMATS", (FileFormat(f"{__name__}:find", (".card",)), *FORMATS))
    folder = write_files(tmp_path / "in", {"a.card": "CARD DE19900001A1", "b.xml": EP_XML})
    assert [each.detail for each in import_paths(home, [folder], Progress())] == ["DE19900001A1", "EP9000001A1"]
