"""Where the bundled rule sets, samples, translations and icons are."""

from pathlib import Path

_INSTALLED = Path(__file__).parent / "resources"
RESOURCES = _INSTALLED if _INSTALLED.is_dir() else Path(__file__).parents[2] / "resources"

SAMPLE_TREES = RESOURCES / "samples" / "sample.mrg"
SAMPLE_GOLD = RESOURCES / "samples" / "sample.xml"
SAMPLE_TCT = RESOURCES / "samples" / "tct-sample.tct"
SAMPLE_TCT_GOLD = RESOURCES / "samples" / "tct-sample.xml"
SAMPLE_TRAINING = RESOURCES / "samples" / "training"

TRANSLATIONS = RESOURCES / "translations" / "treestudio_zh_CN.ts"


def sample_files() -> list[Path]:
    """All the bundled CTB trees, which the parser and the studies learn from."""
    return [SAMPLE_TREES, *sorted(SAMPLE_TRAINING.glob("[!.]*.mrg"))]
