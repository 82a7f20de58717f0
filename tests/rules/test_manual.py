import re
from pathlib import Path

from treestudio.cli import main


def test_the_rule_file_in_the_manual_passes_its_examples(tmp_path, capsys):
    page = (Path(__file__).parents[2] / "docs" / "rules.md").read_text("utf-8")
    path = tmp_path / "mine.toml"
    path.write_text(re.search(r"```toml\n(.*?)```", page, re.DOTALL)[1], "utf-8")
    assert main(["rules", "test", "--rules", str(path)]) == 0, capsys.readouterr()
