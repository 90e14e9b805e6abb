import multiprocessing
import threading

import pytest

from patviewer.system.receiving import receive


def test_answers_of_any_size_arrive_whole_and_apart():
    answers = [None, bytes(range(256)) * 20_000, [(row, str(row)) for row in range(50_000)], "last"]
    ours, theirs = multiprocessing.Pipe()
    with ours, theirs:
        sender = threading.Thread(target=lambda: [theirs.send(each) for each in answers])
        sender.start()
        assert [ours.poll(30) and receive(ours) for _ in answers] == answers
        sender.join()


def test_a_sender_that_is_gone_ends_the_wait():
    ours, theirs = multiprocessing.Pipe()
    theirs.close()
    with ours, pytest.raises((EOFError, OSError)):
        receive(ours)
