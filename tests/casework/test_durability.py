import os
import random
import signal
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import pytest

from patviewer.casework.cases import FIRST_CASE
from patviewer.casework.store import CaseStore
from tests.support.case_writer import notes_of
from tests.support.cases import ep


@pytest.mark.skipif(not hasattr(os, "fork"), reason="the writers are forked")
def test_every_acknowledged_change_outlasts_fifty_kills(tmp_path):
    path, chance, acknowledged = tmp_path / "cases.sqlite", random.Random(8), []
    command = [sys.executable, "-m", "tests.support.case_writer", path]
    root = Path(__file__).parents[2]
    with subprocess.Popen(command, cwd=root, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as parent:
        for kill in range(50):
            print(kill * 100_000, file=parent.stdin, flush=True)
            writer = int(parent.stdout.readline().removeprefix("writer"))
            # The first ones die while the file is being created; the others at any point of any change.
            for _ in range(chance.randrange(4) if kill > 4 else 0):
                acknowledged.append(int(parent.stdout.readline()))
            time.sleep(chance.uniform(0, 0.006))
            os.kill(writer, signal.SIGKILL)
            while not (line := parent.stdout.readline()).startswith("ended"):
                acknowledged.append(int(line))
            assert line.split() == ["ended", "-9"]

    with closing(sqlite3.connect(path)) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchone() == ("ok",)
    with closing(CaseStore(path)) as store:
        case = store.load(FIRST_CASE)
    assert len(acknowledged) > 50
    assert {int(each.query) for each in case.sets} >= {step for step in acknowledged if not step % 3}
    assert set(case.seen) >= {ep(step) for step in acknowledged if step % 3}
    # What was under way is there whole, or not at all.
    assert set(case.document_notes) == {notes_of(int(key.serial)) for key in case.seen}
    assert [each.number for each in case.sets] == list(range(1, len(case.sets) + 1))
