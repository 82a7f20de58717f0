import pytest
from PySide6.QtCore import Qt

from treestudio.gui.bench import search as search_panel


def parts(panel):
    return [(row[0], row[2].part) for row in panel.table.rows]


@pytest.mark.parametrize(
    ("scope", "query", "view", "found"),
    [
        ("Source trees", "NP-OBJ $- VV", "source", [(1, "音乐"), (2, "小猫")]),
        ("STB diagrams", "adv", "stb", [(2, "常常"), (3, "很"), (4, "已经")]),
        ("CCG derivations", "NP < 小猫", "ccg", [(2, "小猫")]),
        ("Text", "很好", "source", [(3, "很好")]),
        ("Rule fired", "mine", "source", [(2, "画"), (4, "走")]),
    ],
)
def test_a_match_is_highlighted_and_opens_at_its_node(user, scope, query, view, found):
    user.write("[[rule]]\nid = 'mine'\nstage = 'note'\nmatch = 'VV < 画|走'\ndo = ['note it x']")
    panel = user.panel("search")
    user.choose(panel.scope_box, scope)
    panel.field.insert(query)
    user.key(panel.field, Qt.Key_Return)
    user.wait()
    assert parts(panel) == found
    user.click_cell(panel.table.view, len(found) - 1)
    selection = user.window.selection
    assert (selection.index + 1, selection.view) == (found[-1][0], view)
    assert selection.numbered(view).all[selection.node].text() in found[-1][1]


def test_gold_is_searched_apart_from_output(user):
    user.accept_all()
    user.write("[[rule]]\nid = 'mine'\nstage = 'component'\nmatch = 'ADVP'\ndo = ['make it ind']")
    panel = user.panel("search")
    user.choose(panel.scope_box, "STB gold")
    user.enter(panel.field, "adv")
    user.click_row(panel.table, 3)
    assert user.window.selection.shows_gold("stb")


def test_a_bad_pattern_is_explained_at_its_place(user):
    panel = user.panel("search")
    user.enter(panel.field, "VP < ) NP")
    assert "At character 6" in panel.status.text()
    assert panel.field.selectedText() == ")"


def test_a_new_search_drops_the_results_of_the_last(user):
    panel = user.panel("search")
    panel.search("__")
    user.window.jobs.wait("search", 0)
    user.enter(panel.field, "AS")
    assert parts(panel) == [(4, "了")]


def test_a_search_with_too_many_matches_says_where_it_stopped(user, monkeypatch):
    monkeypatch.setattr(search_panel, "MOST_HITS", 5)
    panel = user.panel("search")
    user.enter(panel.field, "__")
    assert len(panel.table.rows) == 5
    assert "stops here" in panel.status.text()


@pytest.mark.parametrize(
    ("entry", "file", "holds"),
    [
        ("Table, as a web page or CSV…", "out.html", "<mark>&lt;b&gt;客人</mark>"),
        ("Table, as a web page or CSV…", "out.csv", "【天气】很好。"),
        ("The matched parts of the trees…", "out.txt", "\n(NP-SBJ (NN 天气))\n"),
        ("The whole sentences' trees…", "out.mrg", "(IP (NP-SBJ (NN 天气)) (VP"),
    ],
)
def test_results_are_exported(user, save_as, entry, file, holds):
    user.window.selection.open(2)
    user.click_node("NP-SBJ")
    panel = user.from_node_menu("Search for others like this")
    path = save_as(file)
    user.from_menu(panel.export_menu, entry)
    assert holds in path.read_text(encoding="utf-8")


def test_a_file_that_cannot_be_written_is_reported(user, save_as, answers):
    panel = user.panel("search")
    user.enter(panel.field, "VV")
    save_as("trees.mrg/out.html")
    user.from_menu(panel.export_menu, "Table, as a web page or CSV…")
    assert "trees.mrg" in answers.messages[0]


def test_results_from_output_say_when_the_rules_have_changed(user):
    panel = user.panel("search")
    user.choose(panel.scope_box, "STB diagrams")
    user.enter(panel.field, "adv")
    user.write("disable = ['link.apposition']")
    assert "search again" in panel.status.text()
