import errno
import random

import pytest
from PIL import Image

from patviewer.cli.main import main
from patviewer.model.rotations import Rotation
from patviewer.services.rotations import RotationStore
from tests.support.files import write_pdf


@pytest.fixture
def pdf(tmp_path):
    return write_pdf(tmp_path / "XX1234567A1.pdf", ["one", "two"])


def test_a_page_is_written_the_way_up_that_the_user_left_it(run_json, pdf, home, tmp_path):
    RotationStore(home).save([Rotation("XX1234567A1", 2, 90, own=True), Rotation("XX1234567A1", 2, 180, own=False)])
    for page, size in ((1, (595, 842)), (2, (842, 595))):
        run_json("page", pdf, page, "-o", tmp_path / "out.png", "--dpi", 72)
        with Image.open(tmp_path / "out.png") as image:
            assert image.size == size


@pytest.mark.parametrize(
    ("page", "output", "dpi", "status", "cause"),
    [
        (3, "out.png", 72, 2, "no page 3"),
        (1, "out.png", 0, 2, "0 dpi"),
        (1, "out.png", 5000, 2, "too large"),
        (1, "XX1234567A1.pdf", 72, 2, "the document itself"),
        (1, "absent/out.png", 72, 1, "absent"),
    ],
)
def test_what_cannot_be_written_is_refused_and_harms_nothing(run, pdf, tmp_path, page, output, dpi, status, cause):
    before = pdf.read_bytes()
    found, _, errors = run("page", pdf, page, "-o", tmp_path / output, "--dpi", dpi)
    assert (found, pdf.read_bytes()) == (status, before)
    assert cause in errors
    assert not (tmp_path / "out.png").exists()


def test_a_damaged_scan_gets_one_sentence_however_many_rows_are_wrong(tmp_path, capfd):
    scan = tmp_path / "scan.tif"
    Image.frombytes("1", (800, 1100), random.Random(1).randbytes(110_000)).save(scan, compression="group4")
    command = ["page", str(scan), "1", "-o", str(tmp_path / "out.png")]
    assert (main(command), capfd.readouterr().err) == (0, "")
    content = bytearray(scan.read_bytes())
    content[1000:200_000:1000] = b"\x02" * 199
    scan.write_bytes(content)
    assert main(command) == 0
    assert capfd.readouterr().err == "The page's image is damaged, so parts of it may be wrong.\n"


def test_a_full_disk_names_the_file_and_keeps_the_earlier_one(run, pdf, tmp_path, monkeypatch):
    def fsync(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    (output := tmp_path / "out.png").write_bytes(b"earlier")
    monkeypatch.setattr("os.fsync", fsync)
    assert run("page", pdf, 1, "-o", output) == (1, "", f"{output} cannot be written: No space left on device.\n")
    assert output.read_bytes() == b"earlier"
