import threading

from ftviz.ui import turns


def start_run():
    """Another visitor's run. The event is set once it has begun."""
    begun = threading.Event()
    threading.Thread(target=turns.turn()(begun.set), daemon=True).start()
    return begun


def test_a_run_waits_until_the_one_before_it_waits_for_a_worker(monkeypatch):
    monkeypatch.setattr(turns, "_MAX_TURN", 600)
    monkeypatch.setattr(turns, "_latest", None)
    with turns.turn():
        begun = start_run()
        assert not begun.wait(0.05)
        turns.end_turn()
        assert begun.wait(120)


def test_a_slow_run_holds_nobody_up():
    with turns.turn():
        assert start_run().wait(120)
