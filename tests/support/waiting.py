"""Work for another process, which can only be given what it can import."""

import os
import time


def wait_for(path):
    while not path.exists():
        time.sleep(0.005)


def count_to(last, progress):
    """Reports each step, and returns the id of its process."""
    for done in range(1, last + 1):
        progress.report(done, last)
    return os.getpid()
