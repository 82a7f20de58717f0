import sys

import pytest

from treestudio.gui.input_method import choose_plugin


@pytest.mark.parametrize(
    ("given", "module", "portal"),
    [
        ({"QT_IM_MODULE": "fcitx"}, "ibus", "1"),
        ({"XMODIFIERS": "@im=fcitx"}, "ibus", "1"),
        ({"XMODIFIERS": "@im=ibus"}, "ibus", None),
        ({"QT_IM_MODULE": "wayland"}, "wayland", None),
        ({}, None, None),
    ],
)
def test_linux_input_methods_go_through_the_bundled_plugin(monkeypatch, given, module, portal):
    monkeypatch.setattr(sys, "platform", "linux")
    choose_plugin(given)
    assert (given.get("QT_IM_MODULE"), given.get("IBUS_USE_PORTAL")) == (module, portal)
