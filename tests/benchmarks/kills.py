"""Kills imports, casework, migrations, backups and restores at seeded moments, and looks for anything that was lost.

    python -m tests.benchmarks.kills [--kills 1000] [--seed 1]

Each trial forks a process on a fresh home, which acknowledges each step once it has returned, and sends it SIGKILL at a
random share of the time that the work takes. A process that was done by then does not count. Afterwards `check` must
find no fault, every acknowledged step must be there, and the same work must then run to its end. A kill leaves the
system's cache intact, so this says nothing about power cuts. It needs fork, and so not Windows.
"""

import argparse
import os
import random
import shutil
import signal
import sys
import tempfile
import time
import traceback
from datetime import date
from pathlib import Path

from patviewer.casework.cases import FIRST_CASE, Case, CaseDetails
from patviewer.model.outcomes import Result
from patviewer.model.progress import Progress
from patviewer.services.backup.checking import check_home
from patviewer.services.backup.daily import keep_daily_copies
from patviewer.services.backup.restoring import restore_backup
from patviewer.services.backup.writing import write_backup
from patviewer.services.imports import import_paths
from patviewer.services.stores import Stores
from patviewer.system.home import Home
from tests.support import case_writer, homes
from tests.support.cases import ep
from tests.support.patents import picture, us_grant, write_files
from tests.support.queries import reading

RELEASED = Path(__file__).parents[1] / "released"


class Trial:
    """`prepare` fills the home that each trial gets a copy of. `before` and `after` are what it holds."""

    def __init__(self, folder):
        self.folder = folder
        self.prepare(model := Home.under(folder / "model"))
        model.data.mkdir(parents=True, exist_ok=True)
        self.before = homes.work_in(self.fresh_home())
        self.work(home := self.fresh_home(), lambda step: None)
        self.after = homes.work_in(home)

    def fresh_home(self):
        shutil.rmtree(self.folder / "trial", ignore_errors=True)
        return Home.under(shutil.copytree(self.folder / "model", self.folder / "trial/home"))

    def finish(self, home):
        self.work(home, lambda step: None)
        assert homes.work_in(home) == self.after, "the work, run again, ends differently"


class Importing(Trial):
    def prepare(self, home):
        files = {f"{step}/EP000000{step + 1}A1.tif": picture(60 + step, 70) for step in range(3)}
        files |= {
            f"{step}/weekly.xml": "".join(us_grant(9000001 + 4 * step + n) for n in range(4)) for step in range(3)
        }
        write_files(self.folder / "originals", files)

    def work(self, home, acknowledge):
        for step in range(3):
            import_paths(home, [self.folder / f"originals/{step}"], Progress())
            acknowledge(step)

    def verify(self, home, steps):
        for step in steps:
            outcomes = import_paths(home, [self.folder / f"originals/{step}"], Progress())
            assert {each.result for each in outcomes} == {Result.UNCHANGED}, f"import {step} was lost"
        self.finish(home)
        assert not list(home.data.glob("library/files/**/*.part")), "a scratch folder is left"


class Casework(Trial):
    def prepare(self, home):
        pass

    def work(self, home, acknowledge):
        def done(step):
            acknowledge(step)
            if step % 4 == 0:
                with Stores(home) as stores:
                    keep_daily_copies(stores, date(2030, 1, 1 + step))

        case_writer.write(home.data / "cases.sqlite", range(1, 13), done)

    def verify(self, home, steps):
        with Stores(home) as stores:
            case = stores.cases.load(FIRST_CASE)
        assert {int(each.query) for each in case.sets} >= {step for step in steps if not step % 3}, "a set was lost"
        assert set(case.seen) >= {ep(step) for step in steps if step % 3}, "a note was lost"
        assert set(case.document_notes) == {case_writer.notes_of(int(key.serial)) for key in case.seen}
        for copy in home.data.glob("daily/*/cases.sqlite"):
            assert check_home(Home.under(copy.parent), False, Progress()) == [], "a daily copy is damaged"


class Migration(Trial):
    def prepare(self, home):
        shutil.unpack_archive(RELEASED / "0.1.0.zip", home.data)

    def work(self, home, acknowledge):
        with Stores(home) as stores:
            stores.library.update_index()
            stores.cases.summaries()
        acknowledge(0)

    def verify(self, home, steps):
        self.finish(home)
        assert self.after == self.before


class Backup(Trial):
    """Over an earlier backup, which must stay until the new one is whole."""

    def prepare(self, home):
        homes.fill(home, self.folder / "originals")
        write_backup(Home.under(self.folder / "empty"), home.data / "b.patbackup", Progress())
        self.earlier = (home.data / "b.patbackup").read_bytes()

    def work(self, home, acknowledge):
        write_backup(home, home.data / "b.patbackup", Progress())
        acknowledge(0)

    def verify(self, home, steps):
        assert homes.work_in(home) == self.before, "the backup changed the home"
        if not steps and (home.data / "b.patbackup").read_bytes() == self.earlier:
            return
        restore_backup(other := Home.under(home.data.parent / "other"), home.data / "b.patbackup", Progress())
        assert homes.work_in(other) == self.before, "the backup lacks something"


class Restore(Trial):
    """Into a home with work of its own."""

    def prepare(self, home):
        homes.fill(other := Home.under(self.folder / "other"), self.folder / "originals")
        write_backup(other, self.folder / "b.patbackup", Progress())
        with Stores(home) as stores:
            stores.library.add(reading(ep(77), "A wedge of its own"))
            stores.cases.use(stores.cases.add(Case("", CaseDetails("Its own"), seen=(ep(77),))))

    def work(self, home, acknowledge):
        assert restore_backup(home, self.folder / "b.patbackup", Progress()).is_whole
        acknowledge(0)

    def verify(self, home, steps):
        now = homes.work_in(home)
        assert self.before["cases"][0] in now["cases"], "a case was lost"
        assert self.before["library"][0][0] in now["library"][0], "a document was lost"
        assert not steps or now == self.after, "the restore lacks something"
        self.finish(home)


def run_until(trial, home, seconds):
    """Whether it was killed, the steps that it acknowledged, and how long it ran."""
    heard, told = os.pipe()
    if (child := os.fork()) == 0:
        try:
            os.write(told, b"\xff")
            trial.work(home, lambda step: os.write(told, bytes([step])))
        except BaseException:  # noqa: BLE001 - the child must never return into the parent's code
            traceback.print_exc()
            os._exit(1)
        os._exit(0)
    os.close(told)
    os.read(heard, 1)
    began = time.monotonic()
    if seconds is not None:
        time.sleep(seconds)
        os.kill(child, signal.SIGKILL)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    with os.fdopen(heard, "rb") as pipe:
        steps = list(pipe.read())
    assert status in (0, -signal.SIGKILL), "the work failed by itself"
    return bool(status), steps, time.monotonic() - began


def measure(trial, kills, chance):
    """Returns the number of failures."""
    done = acknowledged = failures = 0
    while done < kills:
        if done % 25 == 0:  # the machine's speed drifts
            seconds = run_until(trial, trial.fresh_home(), None)[2]
        was_killed, steps, _ = run_until(trial, home := trial.fresh_home(), chance.random() * seconds)
        done += was_killed
        acknowledged += was_killed * len(steps)
        try:
            assert (faults := check_home(home, False, Progress())) == [], faults
            trial.verify(home, steps)
        except Exception:  # noqa: BLE001 - counted, and the next trial goes on
            failures += 1
            traceback.print_exc()
    print(f"{type(trial).__name__:10}{done:6}{acknowledged:14}{failures:10}", flush=True)
    return failures


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    kinds, chance = (Importing, Casework, Migration, Backup, Restore), random.Random(arguments.seed)
    print(f"{'':10} kills  acknowledged  failures")
    with tempfile.TemporaryDirectory() as folder:
        trials = (kind(Path(folder) / kind.__name__) for kind in kinds)
        failures = sum(measure(trial, arguments.kills // len(kinds), chance) for trial in trials)
    sys.exit(bool(failures))


if __name__ == "__main__":
    main()
