import json
import pickle
import zipfile

import pytest

from treestudio.errors import TreeStudioError
from treestudio.parsing import bundled, load_model, save_model
from treestudio.trees import format_tree


@pytest.fixture
def model(parser, tmp_path):
    save_model(parser, tmp_path / "模型")
    return tmp_path / "模型"


def rewrite(path, change):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    data = json.loads(members["model.json"])
    change(data)
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in (members | {"model.json": json.dumps(data)}).items():
            archive.writestr(name, content)


def test_a_loaded_model_parses_and_saves_as_before(parser, model, tmp_path):
    def parses(own):
        return [
            (format_tree(p.tree), p.score) for p in own.parse(own.tokens("他们明天去哪儿开会？"), count=3)
        ]

    assert parses(load_model(model)) == parses(parser)
    save_model(load_model(model), tmp_path / "again")
    assert (tmp_path / "again").read_bytes() == model.read_bytes()


def test_a_cut_or_garbled_file_is_called_damaged(model):
    whole = model.read_bytes()
    for content in (whole[:2], whole[:-500], whole[:9000] + b"x" * 9 + whole[9009:]):
        model.write_bytes(content)
        with pytest.raises(TreeStudioError, match="模型: the parser model is damaged"):
            load_model(model)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda data: data.update(version=2), "newer TreeStudio"),
        (lambda data: data.update(version="1"), "damaged"),
        (lambda data: data.pop("tagger"), "damaged"),
        (lambda data: data["tagger"]["labels"].pop(), "damaged"),
        (lambda data: data["tagger"]["weights"].update(shape=[10**12, 9]), "damaged"),
        (lambda data: data["engine_data"]["grammar"].update(labels=[""]), "damaged"),
        (lambda data: data["engine_data"]["scorer"]["labels"].pop(), "damaged"),
    ],
)
def test_wrong_contents_get_a_plain_error(model, change, message):
    rewrite(model, change)
    with pytest.raises(TreeStudioError, match=message):
        load_model(model)


def test_a_pickle_is_not_a_model(tmp_path):
    (tmp_path / "old").write_bytes(pickle.dumps({"version": 1}))
    with pytest.raises(TreeStudioError, match="not a parser model"):
        load_model(tmp_path / "old")


def test_the_bundled_parser_is_learnt_again_only_when_it_must_be(tmp_path, monkeypatch):
    def learns():
        calls = []
        assert bundled.bundled_parser(lambda done, total: calls.append(done)).size == 1
        return bool(calls)

    sample, cache = tmp_path / "sample.mrg", tmp_path / "cache"
    monkeypatch.setattr(bundled, "sample_files", lambda: [sample])
    monkeypatch.setenv("TREESTUDIO_CACHE", str(cache))
    sample.write_text("(NP (NN 书))", "utf-8")
    assert [learns(), learns()] == [True, False]
    sample.write_text("(NP (NN 笔))", "utf-8")
    assert [learns(), learns()] == [True, False]
    (kept,) = cache.iterdir()
    kept.write_bytes(b"PK")
    assert [learns(), learns()] == [True, False]
    monkeypatch.setenv("TREESTUDIO_CACHE", str(sample / "no folder"))
    assert [learns(), learns()] == [True, True]
