import pytest

from treestudio.gui import dialogs

ADVERB = {
    "stb": "[[rule]]\nid = 'mine'\nstage = 'component'\nmatch = '{}'\ndo = ['make it ind']\n",
    "ccg": "[[rule]]\nid = 'mine'\nstage = '{stage}'\nmatch = '{}'\ndo = ['fix it as PP']\n",
}


def spoil(user, target="stb", match="ADVP"):
    user.write(ADVERB[target].format(match, stage=user.window.rules.rule_set(target).stages[-1]), target)


def numbers(changes):
    return sorted(row[0] for row in changes.effect.table.rows)


@pytest.mark.parametrize("target", ["stb", "ccg"])
def test_a_bad_edit_shows_as_worse_and_is_reverted(user, target):
    user.accept_all(target)
    user.window.panes[target].canvas.choose([0])
    text = user.window.rules.draft(target).text
    changes = user.panel("changes")
    assert not changes.keep_button.isEnabled()
    spoil(user, target)
    user.wait()
    assert numbers(changes) == [2, 3, 4]
    assert changes.status.text().startswith("3 changed: 0 better, 3 worse. F1 100.00 →")
    assert changes.labels.rows[0][0] == "all"
    assert changes.labels.rows[1][-1] < 0
    user.click_row(changes.effect.table, 3)
    assert user.window.selection.index == 2
    assert changes.effect.pictures.left.canvas.marks
    assert changes.effect.pictures.right.canvas.marks

    user.press(changes.revert_button)
    assert (user.window.rules.draft(target).text, numbers(changes)) == (text, [])
    user.press(changes.undo_button)
    assert numbers(changes) == [2, 3, 4]


def test_keep_makes_the_edit_the_new_baseline(user):
    changes = user.panel("changes")
    spoil(user)
    user.wait()
    assert changes.status.text() == "3 changed. There is no gold to score them."
    user.press(changes.keep_button)
    assert (numbers(changes), changes.revert_button.isEnabled()) == ([], False)
    assert "mine" in user.window.rules.rule_set("stb").by_id


def test_only_the_last_of_two_edits_is_ever_shown(user, qtbot):
    changes = user.panel("changes")
    shown = []
    changes.effect.table.view.model().modelReset.connect(lambda: shown.append(numbers(changes)))
    user.window.runs.updated.connect(lambda: spoil(user, match="ADVP << 很"))  # while the first is compared
    spoil(user)
    user.wait()
    assert shown == [[3]]


def test_any_two_rule_sets_are_compared_and_reported(user, monkeypatch, tmp_path, save_as):
    file = tmp_path / "other.toml"
    file.write_text(
        "version = 1\nextends = 'paper'\n" + ADVERB["stb"].format("ADVP << 已经"), encoding="utf-8"
    )
    monkeypatch.setattr(dialogs, "open_files", lambda *_: [file])
    changes = user.panel("changes")
    user.choose(changes.old_box, "paper")
    user.choose(changes.new_box, "A file…")
    assert numbers(changes) == [4]
    assert not changes.keep_button.isEnabled()
    report = save_as("report.html")
    user.press(changes.export_button)
    assert "&lt;b&gt;客人已经走了" in report.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("text", "cause"),
    [("version = 1\nextends = 'ccg'", "cannot be used here"), ("version = ", "other.toml:1")],
)
def test_a_rule_file_that_does_not_fit_is_reported(user, monkeypatch, tmp_path, text, cause):
    (tmp_path / "other.toml").write_text(text, encoding="utf-8")
    monkeypatch.setattr(dialogs, "open_files", lambda *_: [tmp_path / "other.toml"])
    changes = user.panel("changes")
    user.choose(changes.new_box, "A file…")
    assert cause in changes.status.text()


def test_a_cancelled_run_says_how_to_go_on(user):
    changes = user.window.drawer.show_panel("changes")
    user.window.jobs.cancel_all()
    user.wait()
    assert "F5" in changes.effect.table.view.empty
    user.window.commands["run"].trigger()
    user.wait()
    assert changes.status.text().startswith("No edits")


def test_next_difference_scrolls_through_a_long_sentence(use, tmp_path):
    clause = "(VP (ADVP (AD {})) (VP (VV 整理) (NP-OBJ (NN 图书馆) (NN 阅览室) (NN 旧报纸))))"
    verbs = " ".join(map(clause.format, ("先", "再", "又", "还")))
    (tmp_path / "long.mrg").write_text(f"(IP (NP-SBJ (PN 我)) (VP {verbs}))", encoding="utf-8")
    user = use(tmp_path / "long.mrg")
    spoil(user, match="ADVP << 先|还")
    pictures = user.panel("changes").effect.pictures
    canvas = pictures.right.canvas

    def in_sight():
        shown = [n for n in canvas.marks if canvas.viewport().rect().contains(canvas.node_center(n))]
        return [canvas.model.nodes()[n].text() for n in shown]

    assert in_sight() == ["先"]
    user.press(pictures.next_button)
    assert in_sight() == ["还"]
