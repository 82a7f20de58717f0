import json

import pytest

from treestudio.cli import main
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TREES

SAMPLE = [str(SAMPLE_TREES), "--gold", str(SAMPLE_GOLD)]


def result(capsys, *arguments):
    assert main(["rules", *arguments, "--json"]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.fixture
def without_pivot(tmp_path):
    path = tmp_path / "mine.toml"
    path.write_text('version = 1\nextends = "paper"\ndisable = ["pattern.pivot"]\n')
    return str(path)


def test_show(capsys, without_pivot):
    assert [rule["id"] for rule in result(capsys, "show", without_pivot) if rule["off"]] == ["pattern.pivot"]
    assert main(["rules", "show", "paper", "pattern.pivot"]) == 0
    assert 'id = "pattern.pivot"' in capsys.readouterr().out


def test_a_failing_example_gives_its_place(tmp_path, capsys):
    path = tmp_path / "mine.toml"
    rule = 'id = "x"\nstage = "component"\nmatch = "VV"\ndo = ["make it adv"]\n'
    example = 'example = { tree = "(IP (VV 来))", gives = "(prd" }'
    path.write_text(f'version = 1\nextends = "paper"\n[[rule]]\n{rule}{example}', encoding="utf-8")
    assert main(["rules", "test", "paper"]) == 0
    assert main(["rules", "test", str(path)]) == 1
    output = capsys.readouterr().out
    assert "mine.toml:4: x: The output does not hold (prd" in output
    assert " 1 failed" in output


def test_why(capsys, without_pivot):
    why = ["why", "pattern.pivot", str(SAMPLE_TREES), "--sentence", "4", "--rules"]
    assert result(capsys, *why, "paper")[0]["verdict"] == "fired"
    assert main(["rules", *why, without_pivot]) == 0
    assert "switched off" in capsys.readouterr().out
    assert main(["rules", "why", "no.such", str(SAMPLE_TREES)]) == 2


def test_diff(capsys, without_pivot):
    assert result(capsys, "diff", "paper", "paper", str(SAMPLE_TREES))["changed"] == 0
    changes = result(capsys, "diff", "paper", without_pivot, *SAMPLE)
    assert changes["changed"] >= changes["worse"] > 0
    assert changes["labels"]["PVT"]["after"]["f1"] < changes["labels"]["PVT"]["before"]["f1"]
    assert main(["rules", "diff", "paper", "ccg", str(SAMPLE_TREES)]) == 2


def test_stats(capsys, tmp_path):
    stats = result(capsys, "stats", *SAMPLE, "--rules", "paper")
    assert any(rule["wrong"] for rule in stats["rules"])
    assert main(["rules", "stats", *SAMPLE, "-o", str(tmp_path / "report.html")]) == 0
    assert "<h2>Confusions</h2>" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_suggestion_can_be_pasted_into_a_rule_file(capsys, tmp_path):
    assert main(["rules", "suggest", *SAMPLE, "--rules", "paper", "--limit", "1"]) == 0
    path = tmp_path / "mine.toml"
    path.write_text('version = 1\nextends = "paper"\n' + capsys.readouterr().out, encoding="utf-8")
    changes = result(capsys, "diff", "paper", str(path), *SAMPLE)
    assert changes["after"]["f1"] > changes["before"]["f1"]
