import json

import pytest

from treestudio.cli import main
from treestudio.formats import read_records
from treestudio.formats.stb_writer import write_stb
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TCT, SAMPLE_TREES
from treestudio.trees import parse_tree


def first(path, count, folder):
    """A file of the first sentences of a sample."""
    records, short = list(read_records(path))[:count], folder / path.name
    with short.open("w", encoding="utf-8") as stream:
        if path == SAMPLE_GOLD:
            write_stb(stream, [record.parse() for record in records])
        else:
            stream.writelines(f"{record.raw}\n" for record in records)
    return str(short)


def train(path, folder):
    assert main(["train", first(path, 12, folder), "-o", str(folder / "model")]) == 0
    return str(folder / "model")


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return train(SAMPLE_TREES, tmp_path_factory.mktemp("parser"))


@pytest.fixture
def parse(tmp_path, capsys):
    def run(text, model, *options, status=0):
        (tmp_path / "text").write_text(text, "utf-8")
        capsys.readouterr()
        assert main(["parse", str(tmp_path / "text"), "--model", model, *options]) == status
        return capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("form", "line"),
    [("raw", "他喜欢(书)"), ("segmented", "他 喜欢 ( 书 )"), ("tagged", "他/PN 喜欢/VV (/PU 书 )/PU")],
)
def test_each_line_gives_a_tree(parse, model, form, line):
    trees = parse(f"{line}\r\n\r\n{line}", model, "--input", form).out.splitlines()
    assert [parse_tree(tree).words() for tree in trees] == [["他", "喜欢", "(", "书", ")"]] * 2


def test_paragraphs_are_split_only_on_request(parse, model):
    assert [parse("好。走吧！", model, *split).out.count("\n") for split in ([], ["--split"])] == [1, 2]


def test_a_word_list_is_obeyed(parse, model, tmp_path):
    (tmp_path / "words").write_text("喜欢书 12 n\n", "utf-8")
    assert " 喜欢书)" in parse("他喜欢书", model, "--words", str(tmp_path / "words")).out


def test_a_line_that_is_not_text_is_reported_and_the_rest_written(parse, model):
    result = parse("今天天气很好。\n" * 9 + "他\x07来了\n", model, status=1)
    assert result.out.count("\n") == 9
    assert "text:10:2: there is a control character" in result.err


def test_a_tct_model_writes_tct(parse, tmp_path):
    assert parse("我喜欢书。", train(SAMPLE_TCT, tmp_path)).out.startswith("[zj-")


def test_an_stb_model_writes_stb(parse, tmp_path):
    model = train(SAMPLE_GOLD, tmp_path)
    assert parse("我喜欢书。", model).out.startswith("(ju (xj (sbj")
    assert 'txt="我喜欢书。"' in parse("我喜欢书。", model, "--xml").out


def test_a_broken_tree_is_reported_and_the_rest_learnt(tmp_path, capsys):
    (tmp_path / "trees").write_text("(NP (NN 书))\n(NP (NN 笔) (PU ))\n", "utf-8")
    assert main(["train", str(tmp_path / "trees"), "-o", str(tmp_path / "model")]) == 1
    assert "trees:2" in capsys.readouterr().err
    assert (tmp_path / "model").exists()


def test_the_model_never_replaces_the_treebank(tmp_path):
    trees = first(SAMPLE_TREES, 1, tmp_path)
    assert main(["train", trees, "-o", trees]) == 2
    assert len(list(read_records(trees))) == 1


def test_compare_tests_on_sentences_that_the_parsers_have_not_seen(tmp_path, capsys):
    trees, gold = first(SAMPLE_TREES, 8, tmp_path), first(SAMPLE_GOLD, 6, tmp_path)
    assert main(["compare", trees, "--gold", gold, "--folds", "2", "--json"]) == 0
    scores = json.loads(capsys.readouterr().out)
    assert {method: score["sentences"] for method, score in scores.items()} == {
        "direct": 6,
        "parsed": 6,
        "gold": 6,
    }
    assert 0 < scores["direct"]["f1"] < scores["gold"]["f1"]
