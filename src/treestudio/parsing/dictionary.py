"""What jieba's general dictionary says of text. It stands in for the words that a small treebank lacks."""

import unicodedata
from functools import lru_cache
from itertools import groupby


def cut(text: str) -> list[tuple[str, str]]:
    """Words with jieba's word classes. Their lengths add up to that of `text`."""
    import rjieba  # loads its dictionary, so not before it is needed

    words: list[tuple[str, str]] = rjieba.tag(text.encode("utf-8", "replace").decode("utf-8"))
    return words


def known_words(text: str) -> list[str]:
    """The cut with no guess at words that the dictionary lacks."""
    import rjieba

    words: list[str] = rjieba.cut(text.encode("utf-8", "replace").decode("utf-8"), False)
    return words


@lru_cache(maxsize=65536)
def word_class(word: str) -> str:
    """The class of the word, or of its first and last part if the dictionary splits it."""
    parts = cut(word) or [("", "")]
    return parts[0][1] if len(parts) == 1 else f"{parts[0][1]}+{parts[-1][1]}"


@lru_cache(maxsize=16384)
def character_kind(character: str) -> str:
    """Digit, other numeral, cased letter, other letter (so a Chinese character), or punctuation or symbol."""
    category = unicodedata.category(character)
    if category == "Nd":
        return "9"
    if character.isnumeric():
        return "N"
    if category[0] == "L":
        return "H" if category == "Lo" else "A"
    return "P"


def shape(word: str) -> str:
    return "".join(kind for kind, _ in groupby(map(character_kind, word)))[:4]


@lru_cache(maxsize=65536)
def folded(word: str) -> str:
    """One form for full and half width, and for all digits."""
    return "".join("0" if c.isdecimal() else c for c in unicodedata.normalize("NFKC", word)) or word
