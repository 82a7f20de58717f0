"""The steps of docs/tutorial.md, as it gives them."""

from PySide6.QtCore import Qt

from treestudio.layout import Difference


def results(changes):
    return {row[0]: row[1] for row in changes.effect.table.rows}


def test_the_tutorial_raises_the_score_twice(use):
    user = use()
    window = user.window
    scores = [window.runs.latest().overall.f1]

    gold = user.panel("gold")
    user.click_row(gold.table, 23)
    assert list(gold.pair.right.canvas.marks.values()) == [Difference.EXTRA]
    form = user.press(gold.table.rule_button)
    assert form.fields.name.text() == "link.apposition"
    user.key(form.fields.pattern, Qt.Key_End, Qt.ControlModifier)
    user.type(form.fields.pattern, " !<- ETC")
    user.press(form.apply_button)
    changes = user.press(form.changes_button)
    assert results(changes) == {23: "▲ better"}
    assert "▲" in window.score.text()
    user.press(changes.keep_button)
    scores.append(window.runs.latest().overall.f1)

    gold = user.panel("gold")
    user.click_row(gold.table, 21)
    assert list(gold.pair.left.canvas.marks.values()) == [Difference.MISSING]
    why = user.press(gold.table.why_button)
    assert Difference.FAILED in window.panes["source"].canvas.marks.values()
    form = user.press(why.new_button)
    user.from_menu(form.fields.action_menu, "make …", "make it att")
    user.press(form.apply_button)
    changes = user.press(form.changes_button)
    assert results(changes) == {21: "▲ better", 23: "▼ worse", 41: "▼ worse"}

    count = user.panel("form").fields.count.text()
    user.tick(form.ticks, "consists of NR")
    user.tick(form.ticks, "precedes NP")
    assert (count, form.fields.count.text()) == ("Matches: 3. Sentences: 3.", "Matches: 1. Sentences: 1.")
    user.press(form.apply_button)
    changes = user.press(form.changes_button)
    assert "▼ worse" not in results(changes).values()
    user.press(changes.keep_button)

    assert scores[0] < scores[1] < window.runs.latest().overall.f1
    assert window.rules.draft("stb").text.count("[[rule]]") == 2
