import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace

import pytest

from patviewer.casework import schema
from patviewer.casework.cases import FIRST_CASE, Case, CaseDetails, Revision, SeenChange
from patviewer.casework.document_notes import DocumentNotes
from patviewer.casework.store import CaseStore
from patviewer.casework.write_queue import WriteQueue
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.moves import Move
from patviewer.model.numbers import LocalId
from tests.support.cases import ep, search_set, worked_case


@pytest.fixture
def open_store(tmp_path):
    stores = []

    def open_store():
        stores.append(CaseStore(tmp_path / "cases.sqlite"))
        return stores[-1]

    yield open_store
    for store in stores:
        store.close()


def test_a_case_comes_back_as_it_went_in(open_store):
    case = open_store().add(worked_case())
    assert open_store().load(case) == replace(worked_case(), id=case)


def test_there_is_a_case_before_one_is_created(open_store):
    store = open_store()
    assert store.load(store.current()) == Case(FIRST_CASE)
    assert [store.add_set(store.current(), search_set(0, [])).number for _ in range(3)] == [1, 2, 3]


def test_an_instance_keeps_to_its_case_and_the_next_start_takes_the_last(open_store):
    first, second = open_store(), open_store()
    first.use(one := first.add(Case("", CaseDetails("same"))))
    second.use(other := second.add(Case("", CaseDetails("Same"))))
    assert (first.current(), open_store().current()) == (one, other)
    assert [each.details.name for each in first.summaries()] == ["Same (2)", "same"]


def test_deleting_a_case_leaves_the_others(open_store):
    store = open_store()
    kept, deleted = store.add(worked_case()), store.add(worked_case())
    store.use(kept)
    store.use(deleted)
    store.delete(deleted)
    assert store.load(deleted) == Case(deleted)
    assert store.load(store.current()) == replace(worked_case(), id=kept)


@pytest.mark.parametrize("number", [0, 3, 10**30])
def test_a_set_that_is_not_there(open_store, number):
    store = open_store()
    with pytest.raises(InputError, match=f"no set {number}"):
        store.search_set(store.add(worked_case()), number)


def test_two_instances_number_their_sets_in_turn_and_keep_each_others_entries(open_store):
    def work(store, mine):
        for _ in range(20):
            store.add_set(FIRST_CASE, search_set(0, [ep(1)]))
        store.save(FIRST_CASE, [Revision(DocumentNotes(ep(1)), mine)])

    stores = [open_store(), open_store()]
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(work, stores, [DocumentNotes(ep(1), tags=(2,)), DocumentNotes(ep(1), note="mine")]))
    case = open_store().load(FIRST_CASE)
    assert [each.number for each in case.sets] == list(range(1, 41))
    assert case.document_notes == (DocumentNotes(ep(1), tags=(2,), note="mine"),)


def test_work_follows_a_document_to_its_number(open_store):
    store, old = open_store(), LocalId("abc123")
    case = store.add(worked_case())
    store.save(case, [Revision(DocumentNotes(old), DocumentNotes(old, note="scan")), SeenChange((old,))])
    store.save(case, [Revision(DocumentNotes(ep(3)), DocumentNotes(ep(3), note="listed"))])
    store.follow([Move("1", old, ep(3))])
    after = store.load(case)
    (moved,) = (each for each in after.document_notes if each.key in (old, ep(3)))
    assert (moved.key, moved.note, moved.categories) == (ep(3), "listed\n\nscan", "A")
    assert after.sets[1].keys == (ep(1), ep(3))
    assert ep(3) in after.seen


def test_the_store_is_backed_up_before_a_migration_and_a_newer_one_is_refused(open_store, tmp_path, monkeypatch):
    case = open_store().add(worked_case())
    with monkeypatch.context() as patch:
        patch.setattr(schema, "MIGRATIONS", (*schema.MIGRATIONS, ("DELETE FROM seen",)))
        assert open_store().load(case).seen == ()
    (backup,) = tmp_path.glob("*.backup")
    with closing(sqlite3.connect(backup)) as connection:
        assert connection.execute("SELECT count(*) FROM seen").fetchone() == (2,)
    with pytest.raises(PatviewerError, match="newer patviewer"):
        open_store().current()


def test_what_a_full_disk_refuses_is_written_later(open_store):
    store = open_store()
    queue, long = WriteQueue(store), DocumentNotes(ep(1), note="long " * 20_000)
    with store.database.reading() as connection:
        connection.execute("PRAGMA max_page_count = 1")
    queue.put("", SeenChange((ep(1),)))
    queue.put("", Revision(DocumentNotes(ep(1)), long))
    with pytest.raises(PatviewerError, match="disk is full"):
        queue.flush()
    assert queue
    store.close()
    queue.flush()
    assert not queue
    assert store.load(FIRST_CASE) == Case(FIRST_CASE, seen=(ep(1),), document_notes=(long,))
