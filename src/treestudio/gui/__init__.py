"""The window. Each pane and panel is its own module; `main_window` only wires them together."""
