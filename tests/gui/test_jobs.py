import threading
import time

import pytest

from treestudio.errors import TreeStudioError
from treestudio.gui.jobs import Jobs


@pytest.fixture
def jobs(qapp):
    made = Jobs()
    yield made
    made.shut_down()


def test_a_stale_result_never_follows_a_newer_one(jobs, qtbot):
    go, results = threading.Event(), []
    jobs.start("run", "Old", lambda progress: go.wait() and "old", results.append)
    old = jobs.latest
    jobs.start("run", "New", lambda progress: "new", results.append)
    qtbot.waitUntil(lambda: not jobs.busy)
    go.set()
    old.over.wait()
    qtbot.wait(10)
    assert results == ["new"]


def test_partial_results_arrive_in_order_and_unchanged_even_when_waited_for(jobs):
    found, first = [], {1: ("a",)}

    def work(progress):
        progress.send(first)
        progress.send([2])
        return "end"

    jobs.start("search", "Search", work, found.append, partial=found.append)
    assert jobs.wait("search", 5)
    assert found == [first, [2], "end"]
    assert found[0] is first


def test_cancel_stops_work_that_never_reports_progress(jobs, qtbot):
    def runaway(progress):
        while True:
            pass

    jobs.start("run", "Runaway", runaway, pytest.fail)
    job = jobs.latest
    jobs.cancel("run")
    assert not jobs.busy
    qtbot.waitUntil(job.over.is_set)


def test_an_error_reaches_the_interface_thread(jobs, qtbot):
    def work(progress):
        raise TreeStudioError("bad")

    with qtbot.waitSignal(jobs.unhandled) as signal:
        jobs.start("run", "Run", work, pytest.fail)
    assert str(signal.args[0]) == "bad"


def test_work_pauses_while_the_interface_is_busy(qtbot):
    jobs, steps = Jobs(), []

    def work(progress):
        while True:
            progress(0, 0)
            steps.append(None)

    jobs.start("work", "Working", work, print)
    qtbot.waitUntil(lambda: len(steps) > 0)
    before = -1
    for _ in range(100):  # the interface never comes to rest here
        if before == (before := len(steps)):
            break
        time.sleep(0.05)
    else:
        pytest.fail("the work never paused")
    qtbot.waitUntil(lambda: len(steps) > before)
    jobs.shut_down()
