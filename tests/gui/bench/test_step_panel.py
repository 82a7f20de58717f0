import pytest
from PySide6.QtCore import Qt

from treestudio.workbench.targets import brackets


@pytest.mark.parametrize("view", ["stb", "ccg"])
def test_the_steps_lead_to_the_output_and_back(user, view):
    user.window.panes[view].canvas.choose([0])
    step = user.panel("step")
    conversion = user.window.selection.analysis.conversion(view)
    drawn = [brackets(step.picture.canvas.model)]
    while step.next_button.isEnabled():
        user.press(step.next_button)
        drawn.append(brackets(step.picture.canvas.model))
    assert len(drawn) == len(conversion.run.firings) + 1
    assert drawn[0] != drawn[-1] == brackets(conversion.output)
    user.press(step.back_button)
    assert brackets(step.picture.canvas.model) == drawn[-2]
    user.key(step.slider, Qt.Key_Home)
    assert brackets(step.picture.canvas.model) == drawn[0]


def test_the_step_that_makes_the_selected_node_is_marked_on_both_sides(user):
    node = user.click_node("NP-OBJ")
    step = user.panel("step")
    user.press(step.node_button)
    assert "role=obj" in step.heading.text()
    assert node in user.window.panes["source"].canvas.marks
    canvas = step.picture.canvas
    assert "obj" in [canvas.model.nodes()[number].tag for number in canvas.marks]


def test_another_sentence_starts_at_the_beginning(user):
    step = user.panel("step")
    user.click_row(step.table, 3)
    assert step.slider.value() == 3
    user.window.selection.open(1)
    assert (step.slider.value(), step.picture.canvas.model.text()) == (0, "弟弟常常画小猫。")
