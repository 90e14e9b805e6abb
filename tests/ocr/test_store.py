from contextlib import closing

from patviewer.model.documents import FullText, Paragraph
from patviewer.ocr.store import RecognitionStore


def test_a_damaged_file_costs_only_the_reading(tmp_path):
    (path := tmp_path / "recognised.sqlite").write_bytes(b"not SQLite" * 99)
    with closing(RecognitionStore(path)) as store:
        assert store.get(FullText, "scan") is None
        store.put("scan", text := FullText((Paragraph("A bolt."),)))
        assert store.get(FullText, "scan") == text
