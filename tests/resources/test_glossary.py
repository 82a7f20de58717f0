import tomllib

import pytest

from treestudio.ccg.combinators import NAMES
from treestudio.paths import RESOURCES
from treestudio.rules.vocabulary import stb
from treestudio.trees.tagsets import tag_set

GLOSSARY = tomllib.loads((RESOURCES / "glossary.toml").read_text("utf-8"))
CTB, TCT = tag_set("ctb"), tag_set("tct")


@pytest.mark.parametrize(
    ("table", "labels"),
    [
        ("ctb", CTB.phrases + CTB.tags),
        ("ctb_function", CTB.function_tags),
        ("ctb_empty", CTB.empty_categories),
        ("tct", TCT.phrases),
        ("tct_relation", TCT.function_tags),
        ("tct_tag", TCT.tags),
        ("stb", stb.COMPONENTS + stb.SLOTS + stb.LINKS + stb.WORD_CLASSES),
        ("stb_relation", stb.RELATIONS),
        ("combinator", tuple(NAMES)),
    ],
)
def test_every_known_label_is_explained(table, labels):
    assert set(labels) - set(GLOSSARY[table]) == set()


def test_every_entry_is_in_both_languages():
    entries = [entry for name, table in GLOSSARY.items() if name != "version" for entry in table.values()]
    assert entries
    assert [entry for entry in entries if not (entry.get("en") and entry.get("zh"))] == []
