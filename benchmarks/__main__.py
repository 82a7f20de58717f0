"""Runs `run(bench)` of every topic in this folder: `python -m benchmarks [TOPIC ...]`."""

import argparse
import importlib
import os
import platform
import sys
import tempfile
import traceback
from pathlib import Path

from benchmarks.harness import Bench

HERE = Path(__file__).parent


def main() -> int:
    modules = sorted(path for path in HERE.glob("[a-z]*.py"))
    topics = [path.stem for path in modules if "\ndef run(bench" in path.read_text(encoding="utf-8")]
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description="Measures TreeStudio.")
    parser.add_argument(
        "topics", nargs="*", metavar="TOPIC", help=f"any of {', '.join(topics)} (default: all)"
    )
    parser.add_argument("--size", type=int, default=20_000, help="trees in the usual corpus")
    parser.add_argument("--full", action="store_true", help="also run on 130,000 sentences")
    args = parser.parse_args()
    if unknown := set(args.topics) - set(topics):
        parser.error(f"no topic {', '.join(unknown)}; there are {', '.join(topics)}")
    data = Path(os.environ.get("TREESTUDIO_DATA", HERE.parents[1] / "shared" / "data"))
    if not (data / "ctb").is_dir():
        parser.error("set TREESTUDIO_DATA to a folder that has real CTB trees under ctb/")

    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    failed = False
    with tempfile.TemporaryDirectory(prefix="treestudio-benchmarks-") as folder:
        bench = Bench(data, Path(folder), args.size, args.full)
        for topic in args.topics or topics:
            print(f"\n{topic}", flush=True)
            try:
                importlib.import_module(f"benchmarks.{topic}").run(bench)
            except Exception:
                traceback.print_exc()
                failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
