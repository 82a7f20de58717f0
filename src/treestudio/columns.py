"""How wide text is in a fixed-width font."""

from unicodedata import category, east_asian_width


def display_width(text: str) -> int:
    """Two columns for a Chinese character, none for a combining mark."""
    if text.isascii():
        return len(text)
    return sum(0 if category(c) in ("Mn", "Me", "Cf") else 1 + (east_asian_width(c) in "WF") for c in text)
