"""Makes Chinese input work on Linux, where Qt needs a plugin for the desktop's input method."""

import os
import sys
from collections.abc import MutableMapping


def choose_plugin(environment: MutableMapping[str, str] = os.environ) -> None:
    """Call before Qt starts. PySide6 ships the IBus plugin only, and cannot load the system's for Fcitx.

    Fcitx 5 also answers as IBus, through the portal interface, so its users are sent there.
    """
    if sys.platform != "linux":
        return
    wanted = environment.get("QT_IM_MODULE") or environment.get("XMODIFIERS", "")
    if "fcitx" in wanted:
        environment.setdefault("IBUS_USE_PORTAL", "1")
    if "fcitx" in wanted or "ibus" in wanted:
        environment["QT_IM_MODULE"] = "ibus"
