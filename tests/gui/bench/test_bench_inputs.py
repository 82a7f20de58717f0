"""All panels on files that give the rules nothing, or not everything, to work on."""

from treestudio.gui.opening import SAMPLE
from treestudio.gui.panels import PANELS

BENCH = [panel.id for panel in PANELS if panel.widget.startswith("bench.")]


def test_a_file_of_diagrams_can_be_searched_though_no_rules_run(use, answers):
    user = use(next(path for path in SAMPLE if path.suffix == ".xml"))
    user.window.panes["stb"].canvas.choose([2])
    panels = {id: user.panel(id) for id in BENCH}
    for id in ("why", "step"):
        assert "no source tree" in panels[id].table.view.empty
    user.choose(user.panel("search").scope_box, "STB diagrams")
    user.enter(panels["search"].field, "obj < att")
    assert panels["search"].table.rows
    assert not answers.messages


def test_a_broken_tree_is_skipped_and_named(use, tmp_path):
    file = tmp_path / "broken.mrg"
    file.write_text("(IP (NP (NN 雨)) (VP (VV 停)\n(IP (NP-SBJ (NN 风)) (VP (VV 起)))\n", encoding="utf-8")
    user = use(file)
    for id in BENCH:
        user.panel(id)
    search = user.panel("search")
    user.enter(search.field, "NN")
    assert [row[2].part for row in search.table.rows] == ["风"]
    assert "broken.mrg:1" in search.status.text()


def test_results_go_when_other_files_are_opened_and_every_panel_fits_a_laptop(use, tmp_path):
    user = use()
    for id in BENCH:
        panel = user.panel(id)
        assert panel.width() <= user.window.drawer.width(), id
    search, gold = user.panel("search"), user.window.drawer.panel("gold")
    user.enter(search.field, "VV")
    assert search.table.rows
    assert gold.table.rows
    (tmp_path / "one.mrg").write_text("(IP (NP-SBJ (NN 风)) (VP (VV 起)))", encoding="utf-8")
    user.window.opener.load([tmp_path / "one.mrg"])
    user.wait()
    assert not search.table.rows
    assert not user.panel("gold").table.rows
