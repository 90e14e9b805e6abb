"""Changes a case until it is killed, and acknowledges each change once the store has returned."""

import os
import sys
from dataclasses import replace
from itertools import count
from pathlib import Path

from patviewer.casework.cases import FIRST_CASE, Revision, SeenChange
from patviewer.casework.document_notes import DocumentNotes
from patviewer.casework.store import CaseStore
from patviewer.casework.write_queue import WriteQueue
from tests.support.cases import cited, ep, search_set


def notes_of(step):
    return replace(cited(ep(step), ("X", [1, 2])), tags=(1, 5), note=f"note {step} " * 300, d_number=step + 1)


def write(path, steps, acknowledge):
    store = CaseStore(path)
    queue = WriteQueue(store)
    for step in steps:
        if step % 3:
            queue.put(FIRST_CASE, Revision(DocumentNotes(ep(step)), notes_of(step)))
            queue.put(FIRST_CASE, SeenChange((ep(step),)))
            queue.flush()
        else:
            store.add_set(FIRST_CASE, search_set(0, [ep(step)] * 200, query=str(step)))
        acknowledge(step)
    store.close()


if __name__ == "__main__":
    # Each line of input asks for one more writer, forked so that fifty of them cost only one start of Python.
    for line in sys.stdin:
        if (writer := os.fork()) == 0:
            try:
                print("writer", os.getpid(), flush=True)
                write(Path(sys.argv[1]), count(int(line)), lambda step: os.write(1, b"%d\n" % step))
            finally:
                os._exit(1)
        print("ended", os.waitstatus_to_exitcode(os.waitpid(writer, 0)[1]), flush=True)
