"""Qt counts places in a text in UTF-16, where a rare character takes two."""


def units(text: str) -> int:
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def up_to(text: str, position: int) -> str:
    """The text before one of Qt's positions."""
    return text.encode("utf-16-le", "surrogatepass")[: 2 * position].decode("utf-16-le", "surrogatepass")
