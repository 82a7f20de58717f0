"""The parser that works out of the box. It is learnt from the bundled sample, once, and then kept on disk."""

import hashlib
import os
import sys
from contextlib import suppress
from pathlib import Path

from treestudio import __version__
from treestudio.errors import TreeStudioError
from treestudio.parsing.facts import FACTS_FILE
from treestudio.parsing.model_file import SUFFIX, VERSION, load_model, save_model
from treestudio.parsing.parser import Parser
from treestudio.parsing.progress import Progress
from treestudio.parsing.treebanks import read_treebank
from treestudio.paths import sample_files


def cache_folder() -> Path:
    if chosen := os.environ.get("TREESTUDIO_CACHE"):
        return Path(chosen)
    if home := os.environ.get("TREESTUDIO_HOME"):
        return Path(home, "cache")
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home(), "TreeStudio", "cache")
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches" / "TreeStudio"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "treestudio")


def bundled_parser(progress: Progress | None = None) -> Parser:
    """A cache that is missing, damaged or cannot be written only costs the time to learn again."""
    digest = hashlib.sha256(f"{__version__} {VERSION}".encode())
    for source in (FACTS_FILE, *sample_files(), *sorted(Path(__file__).parent.glob("*.py"))):
        digest.update(source.read_bytes())
    name = f"sample-{digest.hexdigest()[:16]}{SUFFIX}"
    with suppress(TreeStudioError, RuntimeError):  # RuntimeError: there is no home folder
        return load_model(cache_folder() / name)
    parser = Parser.train(read_treebank(sample_files(), "ctb", "utf-8"), progress)
    with suppress(TreeStudioError, OSError, RuntimeError):
        cache_folder().mkdir(parents=True, exist_ok=True)
        for outdated in cache_folder().glob(f"sample-{'?' * 16}{SUFFIX}"):
            outdated.unlink()
        save_model(parser, cache_folder() / name)
    return parser
