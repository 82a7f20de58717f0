"""The command line. A command is a module here with `configure(parser)` and `run(args) -> int`."""

import _thread
import argparse
import importlib
import io
import os
import re
import signal
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from types import FrameType
from typing import Any

from treestudio import __version__
from treestudio.cli.commands import COMMANDS
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr

_FAILED = 2
_SIGNALLED = 128  # plus the signal's number, as shells have it
_SIGPIPE = 13
_DASHED_LABEL = re.compile(r"-[A-Z]+-")
_DISPLAYS = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, or open the window if none is named. Gives the exit status."""
    if getattr(sys, "frozen", False):  # there, a worker process starts as another copy of this program
        import multiprocessing

        multiprocessing.freeze_support()
    arguments = list(sys.argv[1:] if argv is None else argv)
    _use_utf8()
    try:
        if arguments and arguments[0] in COMMANDS:
            if argv is None:
                signal.signal(signal.SIGTERM, _terminate)
                sys.unraisablehook = _signal_again
            status = _run_command(arguments[0], arguments[1:])
        else:
            status = _open_window(arguments)
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        return _SIGNALLED + signal.SIGINT
    except BrokenPipeError:
        _drop_output()
        return _SIGNALLED + _SIGPIPE
    except TreeStudioError as error:
        message = str(error)
    except MemoryError:
        message = tr("there is not enough memory")
    except OSError as error:
        _drop_output()
        message = str(TreeStudioError(error.strerror or str(error), str(error.filename or "")))
    print(f"treestudio: {message}", file=sys.stderr)
    return _FAILED


def _run_command(name: str, arguments: list[str]) -> int:
    command = importlib.import_module(f"treestudio.cli.{name}")
    parser = argparse.ArgumentParser(prog=f"treestudio {name}", description=tr(COMMANDS[name]))
    command.configure(parser)
    # argparse would take the pattern -NONE- for an option, but not with a space in front.
    shielded = [f" {one}" if name == "search" and _DASHED_LABEL.match(one) else one for one in arguments]
    args, left_over = parser.parse_known_args(shielded)
    if shielded != arguments and args.pattern not in arguments:
        args.pattern = args.pattern[1:]
    if left_over:  # argparse stops taking files at the first option
        if not isinstance(getattr(args, "files", None), list) or any(a[:1] == "-" != a for a in left_over):
            parser.error(tr("unrecognised arguments: {arguments}").format(arguments=" ".join(left_over)))
        args.files += left_over
    status: int = command.run(args)
    return status


def _open_window(arguments: list[str]) -> int:
    commands = "".join(f"\n  {name:<9}{tr(about)}" for name, about in COMMANDS.items())
    parser = argparse.ArgumentParser(
        prog="treestudio",
        usage="treestudio [FILE ...]\n       treestudio COMMAND ...",
        description=tr(
            "A tree editor and converter for Chinese treebanks. With no command, opens the window."
        ),
        epilog=tr("commands (each has --help):") + commands,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("files", nargs="*", metavar="FILE", help=tr("files, folders or a project to open"))
    parser.add_argument("--version", action="version", version=f"treestudio {__version__}")
    if arguments and arguments[0].isalpha() and not os.path.exists(arguments[0]):  # noqa: PTH110
        from difflib import get_close_matches

        close = get_close_matches(arguments[0], COMMANDS) or COMMANDS
        message = tr("“{name}” is neither a file nor a command; try {commands}")
        parser.error(message.format(name=arguments[0], commands=", ".join(close)))
    files = parser.parse_args(arguments).files
    if sys.platform == "linux" and not any(map(os.environ.get, _DISPLAYS)):  # Qt would abort the process
        raise TreeStudioError(tr("there is no display for the window; --help lists the commands"))

    from treestudio.gui.app import run

    return run(files)


def _use_utf8() -> None:
    """Results are UTF-8 with "\\n" in any locale. A windowed build has no standard streams at all."""
    for name, errors in (("stdout", "replace"), ("stderr", "backslashreplace")):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors=errors, newline="\n")


def _terminate(number: int, frame: FrameType | None) -> None:
    """Unwind, so that workers end and unfinished output files are removed."""
    raise SystemExit(_SIGNALLED + number)


def _signal_again(unraisable: Any) -> None:
    """Python drops an exception that is raised inside a finaliser, and Ctrl-C with it."""
    if unraisable.exc_type not in (KeyboardInterrupt, SystemExit):
        sys.__unraisablehook__(unraisable)
        return
    number = signal.SIGINT if unraisable.exc_type is KeyboardInterrupt else signal.SIGTERM
    threading.Timer(0.02, _thread.interrupt_main, [number]).start()


def _drop_output() -> None:
    """Python flushes standard output again at exit, and would complain."""
    try:
        sys.stdout.flush()
    except OSError:
        with suppress(OSError, ValueError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
