"""The options that choose rule sets, for every command that converts."""

import argparse
import shutil
import stat
import tempfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path

from treestudio.cli.common import Reporter, input_records, nth_record
from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS, SOURCE_KINDS, Record, read_records
from treestudio.i18n import tr
from treestudio.pipeline import BUNDLED, Converter, count_frames
from treestudio.rules import load_rules
from treestudio.storage import Copy, display_name, open_binary, read_text


def add_rules(parser: argparse.ArgumentParser, frames: bool = True) -> None:
    parser.add_argument(
        "--rules",
        action="append",
        default=[],
        metavar="SET",
        help=tr("a rule file, or a bundled name such as paper (default: the best bundled set)"),
    )
    parser.add_argument(
        "--set",
        dest="settings",
        action="append",
        default=[],
        type=_setting,
        metavar="NAME=VALUE",
        help=tr("choose a setting of the rule set, such as words=off; can be repeated"),
    )
    parser.add_argument(
        "--no-restore",
        action="store_true",
        help=tr("do not restore function tags on trees that have none"),
    )
    if frames:
        parser.add_argument(
            "--frames",
            default="corpus",
            metavar="corpus|bundled|off|FILE",
            help=tr("where the verb frames for CCG come from (default: counted over the input)"),
        )


def _setting(text: str) -> tuple[str, str]:
    name, _, value = map(str.strip, text.partition("="))
    if not name or not value:
        raise argparse.ArgumentTypeError(tr("“{text}” is not of the form NAME=VALUE").format(text=text))
    return name, value


def make_converter(args: argparse.Namespace, targets: Collection[str]) -> Converter:
    """For output in `targets` ("stb", "ccg"). Corpus frames are left to `converter_and_records`."""
    given = [load_rules(name) for name in args.rules]
    for rules in given:
        if rules.target not in (*targets, "tags"):
            message = tr("the rule set “{name}” makes {target}, which is not what is asked for")
            raise TreeStudioError(message.format(name=rules.name, target=rules.target.upper()))
    converter = Converter(given, settings=dict(args.settings), restore=not args.no_restore)
    if converter.settings:
        sets = (converter.rules(*key) for key in BUNDLED if key[0] in (*targets, "tags"))
        known = {name for rules in sets for name in rules.choices}
        for name in converter.settings.keys() - known:
            message = tr("there is no setting “{name}”; these rule sets have: {known}")
            raise TreeStudioError(message.format(name=name, known=", ".join(sorted(known)) or "-"))
    frames = getattr(args, "frames", "bundled")
    if "ccg" not in targets or frames in ("corpus", "bundled"):
        return converter
    if frames == "off":
        return converter.with_frames(False)
    from treestudio.ccg import VerbFrames

    return converter.with_frames(VerbFrames.from_text(read_text(frames).text, frames))


@contextmanager
def converter_and_records(
    args: argparse.Namespace, reporter: Reporter, targets: Collection[str], kinds: Collection[str] = KINDS
) -> Iterator[tuple[Converter, Iterator[Record]]]:
    """The converter that the options ask for, and the sentences of `args.files` that it can take."""
    converter = make_converter(args, targets)
    for target in targets:  # a set that was asked for must not be passed over in silence
        sources = [source for made, source in converter.given if made == target]
        kinds = [kind for kind in kinds if not sources or kind in sources or kind not in SOURCE_KINDS]
    with _frames_counted(args, converter, reporter, targets) as (converter, files):
        yield converter, input_records(args, reporter, kinds, files)


def converter_and_sentence(
    args: argparse.Namespace, targets: Collection[str], kinds: Collection[str] = KINDS
) -> tuple[Converter, Record]:
    """Sentence `args.sentence`, and a converter that gives it the same result as `convert` would."""
    with _frames_counted(args, make_converter(args, targets), Reporter(), targets) as (converter, files):
        return converter, nth_record(args, args.sentence, kinds, files)


@contextmanager
def _frames_counted(
    args: argparse.Namespace, converter: Converter, reporter: Reporter, targets: Collection[str]
) -> Iterator[tuple[Converter, list[str | Copy]]]:
    """The converter with the verb frames of the input, if it needs them, and the files to read after that."""
    if "ccg" not in targets or getattr(args, "frames", "") != "corpus":
        yield converter, args.files
        return
    with _readable_twice(args.files) as copies:
        files: list[str | Copy] = [copies.get(file, file) for file in args.files]
        first_pass = read_records(files, args.kind, args.encoding, report=lambda error: None)
        frames = count_frames(first_pass, converter, getattr(args, "jobs", None), reporter.progress)
        yield converter.with_frames(frames), files


def _is_pipe(file: str) -> bool:
    with suppress(OSError):
        return stat.S_ISFIFO(Path(file).stat().st_mode)
    return False


@contextmanager
def _readable_twice(files: list[str]) -> Iterator[dict[str, Copy]]:
    """Copies of the inputs that are streams: standard input, and pipes with a name."""
    streams = [file for file in files if file == "-" or _is_pipe(file)]
    with tempfile.TemporaryDirectory(prefix="treestudio-") if streams else nullcontext("") as folder:
        copies = {file: Copy(Path(folder, str(n)), display_name(file)) for n, file in enumerate(streams)}
        for file, copy in copies.items():
            with open_binary(file) as stream, copy.path.open("wb") as target:
                shutil.copyfileobj(stream, target)
        yield copies
